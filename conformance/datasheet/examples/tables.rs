//! Prints what the reader makes of a datasheet: `cargo run --example tables -- FILE [--kinds]`.

use std::error::Error;
use std::io::Write;

use panelspec_datasheet::printed::Printed;

fn main() -> Result<(), Box<dyn Error>> {
    let path = std::env::args_os().nth(1).ok_or("name a PDF or a text file")?;
    let document = panelspec_datasheet::read(&std::fs::read(path)?)?;
    let mut output = std::io::stdout().lock();
    if std::env::args_os().nth(2).is_none() {
        return Ok(write!(output, "{document}")?);
    }
    for table in Printed::of(&document).tables {
        writeln!(output, "{table:?}")?;
    }
    Ok(())
}
