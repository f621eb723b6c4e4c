//! Embeds the built-in specs. `verify` needs them as printed, and generated tables are corrected.

use std::fmt::Write;
use std::path::PathBuf;
use std::{env, fs};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let root = PathBuf::from(env::var("CARGO_MANIFEST_DIR")?);
    // `specs` is a link, which a package holds as a folder and a checkout on Windows as a file.
    let folder = root.join(if root.join("specs").is_dir() { "specs" } else { "../../specs" });
    let mut paths = Vec::new();
    for entry in fs::read_dir(&folder)? {
        paths.push(entry?.path());
    }
    paths.sort();

    let mut list = String::new();
    for path in paths {
        let name = path.file_name().unwrap_or_default().to_string_lossy();
        if let Some(stem) = name.strip_suffix(".yaml").filter(|_| !name.starts_with('.')) {
            writeln!(list, "    ({stem:?}, include_bytes!({path:?})),")?;
        }
    }
    fs::write(PathBuf::from(env::var("OUT_DIR")?).join("specs.rs"), format!("&[\n{list}]\n"))?;
    println!("cargo::rerun-if-changed={}", folder.display());
    Ok(())
}
