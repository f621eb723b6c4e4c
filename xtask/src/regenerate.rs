//! `cargo xtask regenerate`.

use std::path::PathBuf;
use std::process::ExitCode;
use std::{fs, io};

use panelspec_codegen::Action;

use crate::Outcome;

/// Whether a file of specs/ is a spec: YAML, and not a hidden one that an editor left there.
pub(crate) fn is_spec(file_name: &str) -> bool {
    let name = file_name.to_lowercase();
    !name.starts_with('.') && (name.ends_with(".yaml") || name.ends_with(".yml"))
}

pub(crate) fn spec_paths() -> io::Result<Vec<PathBuf>> {
    let mut paths = Vec::new();
    for entry in fs::read_dir("specs")? {
        let entry = entry?;
        if is_spec(&entry.file_name().to_string_lossy()) {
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
