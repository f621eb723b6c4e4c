//! `cargo xtask review`: what the changes to specs/ mean, as Markdown.

use std::collections::{BTreeMap, BTreeSet};
use std::error::Error;
use std::fs;
use std::io::{self, Write};
use std::process::{Command, ExitCode};

use panelspec_codegen::diff::{Diff, Difference, Kind};
use panelspec_codegen::{Diagnostics, Draft};

use crate::Outcome;
use crate::regenerate::{is_spec, spec_paths};

/// The bytes of each spec, by its path from the root.
type Specs = BTreeMap<String, Vec<u8>>;

fn git(arguments: &[&str]) -> Result<Vec<u8>, Box<dyn Error>> {
    let output =
        Command::new("git").args(arguments).output().map_err(|error| format!("git: {error}"))?;
    match output.status.success() {
        true => Ok(output.stdout),
        false => {
            Err(format!("git {}: {}", arguments[0], String::from_utf8_lossy(&output.stderr).trim())
                .into())
        }
    }
}

fn git_line(arguments: &[&str]) -> Result<String, Box<dyn Error>> {
    Ok(String::from_utf8(git(arguments)?)?.trim().to_owned())
}

/// Where this branch left `base`, so that what has landed there since does not show as undone.
fn fork_point(base: Option<&str>) -> Result<String, Box<dyn Error>> {
    let commit = |name: &str| {
        git_line(&["rev-parse", "--verify", "--end-of-options", &format!("{name}^{{commit}}")])
    };
    let base = match base {
        Some(name) => {
            commit(name).map_err(|error| format!("`{name}` is not a revision here ({error})"))?
        }
        None => commit("main").or_else(|_| commit("origin/main")).map_err(|error| {
            format!("there is no `main` or `origin/main` to compare with; name a base ({error})")
        })?,
    };
    git_line(&["merge-base", &base, "HEAD"]).map_err(|_| {
        let help = "in a shallow clone, run `git fetch --unshallow`";
        format!("the commit where this branch left {base:.10} cannot be found; {help}").into()
    })
}

fn specs_at(commit: &str) -> Result<Specs, Box<dyn Error>> {
    let listing = String::from_utf8(git(&["ls-tree", "-z", "--name-only", commit, "specs/"])?)?;
    let paths = listing.split('\0').filter(|path| path.strip_prefix("specs/").is_some_and(is_spec));
    paths
        .map(|path| Ok((path.to_owned(), git(&["show", &format!("{commit}:./{path}")])?)))
        .collect()
}

fn specs_now() -> io::Result<Specs> {
    let read = |path: std::path::PathBuf| {
        Ok((path.to_string_lossy().replace('\\', "/"), fs::read(&path)?))
    };
    spec_paths()?.into_iter().map(read).collect()
}

/// `text` as a block of code that nothing in it can close.
fn fenced(text: &str) -> String {
    let longest = text.split(|char| char != '`').map(str::len).max().unwrap_or_default();
    let fence = "`".repeat(longest.max(2) + 1);
    format!("{fence}text\n{text}\n{fence}\n")
}

fn file_heading(what: &str, path: &str) -> String {
    format!("## {what} `{}`\n", path.replace(|char: char| char == '`' || char.is_control(), "?"))
}

fn refusal(diagnostics: &Diagnostics) -> String {
    format!("### Refused by lint\n\n{}", fenced(&diagnostics.to_string()))
}

/// Points out limits that differ although the spec claims the same revision of the datasheet.
fn unannounced_limits(diff: &Diff) -> String {
    let is_of_limit = |difference: &&Difference| match difference.kind {
        Kind::Tightened | Kind::Relaxed => true,
        Kind::Renamed | Kind::Reworded => false,
        _ => [diff.old, diff.new].iter().any(|panel| panel.row(&difference.item).is_some()),
    };
    let limits = diff.differences.iter().filter(is_of_limit);
    let items: BTreeSet<&str> = limits.map(|difference| difference.item.as_str()).collect();
    if diff.old.revision != diff.new.revision || items.is_empty() {
        return String::new();
    }
    format!(
        "\n### Limits changed under an unchanged revision number\n\n{}\n\
         Either a transcription is corrected, or `panel.revision` should change too.\n",
        fenced(&Vec::from_iter(items).join("\n"))
    )
}

/// The sections of the page, and whether lint refuses any of the changed specs.
fn sections(old: &Specs, new: &Specs) -> (Vec<String>, bool) {
    let draft = |(path, bytes): (&String, &Vec<u8>)| (path.clone(), Draft::parse(path, bytes));
    let mut before: BTreeMap<_, _> =
        old.iter().filter(|(path, bytes)| new.get(*path) != Some(bytes)).map(draft).collect();
    let mut sections = Vec::new();
    let mut is_refused = false;
    for (path, after) in new.iter().filter(|(path, bytes)| old.get(*path) != Some(bytes)).map(draft)
    {
        // A file that was moved is found by its model.
        let model = |draft: &Result<Draft, _>| draft.as_ref().ok().map(|draft| draft.panel().model);
        let moved = before.iter().find(|(from, old)| {
            !new.contains_key(*from) && model(&after).is_some() && model(old) == model(&after)
        });
        let from = moved.map(|(from, _)| from.clone()).filter(|_| !old.contains_key(&path));
        sections.push(match (before.remove(from.as_ref().unwrap_or(&path)), &after) {
            (Some(Ok(old)), Ok(new)) => {
                let diff = Diff::between(&old, new);
                diff.to_markdown() + &unannounced_limits(&diff)
            }
            (Some(Err(_)), Ok(_)) => {
                file_heading("Changed:", &path)
                    + "\nIts earlier text cannot be read, so it is not compared.\n"
            }
            (Some(_), Err(_)) => file_heading("Changed:", &path),
            (None, _) => file_heading("New:", &path),
        });
        match after.and_then(Draft::into_spec) {
            Ok(spec) if spec.advice().is_empty() => {}
            Ok(spec) => {
                let advice: Vec<_> = spec.warnings().collect();
                sections.push(format!("### Advice of lint\n\n{}", fenced(&advice.join("\n"))));
            }
            Err(diagnostics) => {
                sections.push(refusal(&diagnostics));
                is_refused = true;
            }
        }
    }
    sections.extend(before.keys().map(|path| file_heading("Removed:", path)));
    (sections, is_refused)
}

pub(crate) fn run(base: Option<&str>) -> Outcome {
    let commit = fork_point(base)?;
    let (mut sections, is_refused) =
        sections(&specs_at(&commit)?, &specs_now().map_err(|error| format!("specs: {error}"))?);
    if sections.is_empty() {
        sections.push("No spec has changed.\n".into());
    }
    let page = format!("# Specs since {commit:.10}\n\n{}", sections.join("\n"));
    match io::stdout().write_all(page.as_bytes()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => Err(error.into()),
        _ => Ok(if is_refused { ExitCode::FAILURE } else { ExitCode::SUCCESS }),
    }
}
