//! `cargo xtask regenerate`.

use std::path::PathBuf;
use std::process::ExitCode;
use std::{fs, io};

use panelspec_codegen::Action;

use crate::Outcome;

/// The YAML files of specs/, less the hidden ones that editors leave there.
fn spec_paths() -> io::Result<Vec<PathBuf>> {
    let mut paths = Vec::new();
    for entry in fs::read_dir("specs")? {
        let entry = entry?;
        let name = entry.file_name().to_string_lossy().to_lowercase();
        if !name.starts_with('.') && (name.ends_with(".yaml") || name.ends_with(".yml")) {
            paths.push(entry.path());
        }
    }
    paths.sort();
    Ok(paths)
}

pub(crate) fn run(check: bool) -> Outcome {
    let specs = spec_paths().map_err(|error| format!("specs: {error}"))?;
    let output = panelspec_codegen::generate_repository(&specs)?;
    let changes = if check { output.changes(".")? } else { output.write(".")? };
    for change in &changes {
        match change.action {
            _ if !check => println!("{change}"),
            Action::Create => println!("missing {}", change.path.display()),
            Action::Update => println!("stale {}", change.path.display()),
            Action::Remove => println!("left over {}", change.path.display()),
        }
    }
    let summary = format!("specs: {}, generated files: {}", specs.len(), output.files().count());
    match changes.len() {
        0 => println!("up to date ({summary})"),
        count if check => {
            eprintln!("error: files out of date: {count}; run `cargo xtask regenerate`");
            return Ok(ExitCode::FAILURE);
        }
        count => {
            println!("changed {count} ({summary}); `cargo test` shows the snapshots to review")
        }
    }
    Ok(ExitCode::SUCCESS)
}
