//! Prints what the reader makes of a datasheet: `cargo run --example tables -- FILE`.

use std::error::Error;
use std::io::Write;

fn main() -> Result<(), Box<dyn Error>> {
    let path = std::env::args_os().nth(1).ok_or("name a PDF or a text file")?;
    let document = panelspec_datasheet::read(&std::fs::read(path)?)?;
    Ok(write!(std::io::stdout(), "{document}")?)
}
