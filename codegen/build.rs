//! Embeds the specs of the built-in controllers, so that a user's module can name one.

use std::fmt::Write;
use std::path::PathBuf;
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

    let out = PathBuf::from(env::var("OUT_DIR")?);
    let is_live = is_debug_build_in_repository();
    let mut list = String::new();
    for path in paths {
        let name = path.file_name().unwrap_or_default().to_string_lossy();
        let Some(stem) = name.strip_suffix(".yaml").filter(|_| !name.starts_with('.')) else {
            continue;
        };
        let bytes = fs::read(&path)?;
        if !has_commands(&bytes) {
            continue;
        }
        // Cargo would watch the file itself if it were included.
        let copy = out.join(&*name);
        fs::write(&copy, bytes)?;
        let live = is_live.then_some(&path);
        writeln!(
            list,
            "BuiltIn {{ stem: {stem:?}, bytes: include_bytes!({copy:?}), live: {live:?} }},"
        )?;
        if !is_live {
            println!("cargo::rerun-if-changed={}", path.display());
        }
    }
    fs::write(out.join("controllers.rs"), format!("&[\n{list}]\n"))?;

    // Watching the folder would rebuild the generator after an edit of any spec. This file
    // changes just when a part comes or goes.
    let parts = "../generated/src/lib.rs";
    let watched = if root.join(parts).is_file() { parts } else { "build.rs" };
    println!("cargo::rerun-if-changed={watched}");
    Ok(())
}

/// Such a build reads each spec when it runs, so that an edit of one does not rebuild the generator.
/// `.cargo/config.toml` sets the variable.
fn is_debug_build_in_repository() -> bool {
    println!("cargo::rerun-if-env-changed=PANELSPEC_LIVE_SPECS");
    env::var("PANELSPEC_LIVE_SPECS").is_ok_and(|value| value == "1")
        && env::var("PROFILE").is_ok_and(|profile| profile == "debug")
}

fn has_commands(spec: &[u8]) -> bool {
    spec.split(|byte| *byte == b'\n').any(|line| line.starts_with(b"commands:"))
}
