//! Embeds the specs of the built-in controllers, so that a user's module can name one.

use std::fmt::Write;
use std::path::{Path, PathBuf};
use std::{env, fs};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let root = PathBuf::from(env::var("CARGO_MANIFEST_DIR")?);
    // `specs` is a link, which a package holds as a folder and a checkout on Windows as a file.
    let folder = if root.join("specs").is_dir() { "specs" } else { "../specs" };
    let mut paths = Vec::new();
    for entry in fs::read_dir(root.join(folder))? {
        paths.push(entry?.path());
    }
    paths.sort();

    let mut list = String::new();
    for path in paths {
        let name = path.file_name().unwrap_or_default().to_string_lossy();
        let Some(stem) = name.strip_suffix(".yaml").filter(|_| !name.starts_with('.')) else {
            continue;
        };
        if has_commands(&path)? {
            writeln!(list, "    ({stem:?}, include_bytes!({path:?})),")?;
            println!("cargo::rerun-if-changed={}", path.display());
        }
    }
    let out = PathBuf::from(env::var("OUT_DIR")?);
    fs::write(out.join("controllers.rs"), format!("&[\n{list}]\n"))?;

    // Watching the folder would rebuild the generator after an edit of any spec. This file
    // changes just when a part comes or goes.
    let parts = "../generated/src/lib.rs";
    let watched = if root.join(parts).is_file() { parts } else { "build.rs" };
    println!("cargo::rerun-if-changed={watched}");
    Ok(())
}

fn has_commands(path: &Path) -> std::io::Result<bool> {
    let bytes = fs::read(path)?;
    Ok(bytes.split(|byte| *byte == b'\n').any(|line| line.starts_with(b"commands:")))
}
