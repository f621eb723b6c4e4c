//! Every command and snippet of the README and docs/ is run, or is a part of something that is.

mod blocks;
mod html;
#[path = "../support/mod.rs"]
mod support;
mod width;

use std::fs;
use std::path::Path;
use std::process::Command;

use blocks::{Block, blocks, files, pages};
use support::root;

fn in_language(languages: &[&str]) -> Vec<Block> {
    let found: Vec<_> =
        blocks().into_iter().filter(|block| languages.contains(&block.language.as_str())).collect();
    assert!(!found.is_empty(), "the manual has no {languages:?} block");
    found
}

/// A copy of the files that commands read, so that what they write stays out of the repository.
fn scratch() -> tempfile::TempDir {
    let folder = tempfile::tempdir().unwrap();
    for path in ["specs", "docs/examples"].iter().flat_map(|part| files(&root().join(part))) {
        let copy = folder.path().join(path.strip_prefix(root()).unwrap());
        fs::create_dir_all(copy.parent().unwrap()).unwrap();
        fs::copy(path, copy).unwrap();
    }
    folder
}

/// Whether `actual` is `expected`, where a line `...` stands for any lines.
fn reads_as(expected: &[&str], actual: &[&str]) -> bool {
    match (expected, actual) {
        ([dots, rest @ ..], _) if dots.trim() == "..." => {
            (0..=actual.len()).any(|skip| reads_as(rest, &actual[skip..]))
        }
        ([line, rest @ ..], [same, others @ ..]) => {
            line.trim_end() == same.trim_end() && reads_as(rest, others)
        }
        _ => expected.is_empty() && actual.is_empty(),
    }
}

#[test]
fn commands_print_what_the_manual_says() {
    let (folder, mut wrong) = (scratch(), Vec::new());
    for block in in_language(&["console"]) {
        for example in format!("\n{}", block.text).split("\n$ ").skip(1) {
            let (command, expected) = example.split_once('\n').unwrap_or((example, ""));
            let words = shlex::split(command).unwrap();
            assert_eq!(words[0], "panelspec", "{}: {command}", block.page);
            let arguments: Vec<_> = words[1..].iter().map(String::as_str).collect();
            let run = support::run(support::command(&arguments).current_dir(folder.path()), b"");
            let is_refusal = run.status == 2 && !expected.contains("error");
            let actual = run.stdout + &run.stderr;
            if is_refusal
                || !reads_as(
                    &Vec::from_iter(expected.trim_end().lines()),
                    &Vec::from_iter(actual.trim_end().lines()),
                )
            {
                wrong.push(format!("{}: $ {command}\n{actual}", block.page));
            }
        }
    }
    assert!(wrong.is_empty(), "these print something else:\n\n{}", wrong.join("\n"));
}

fn shell_lines() -> Vec<(String, String)> {
    let lines =
        |block: Block| {
            Vec::from_iter(block.text.lines().map(|line| {
                (block.page.clone(), line.split(" #").next().unwrap().trim().to_owned())
            }))
        };
    in_language(&["sh"]).into_iter().flat_map(lines).collect()
}

fn text_of(paths: impl IntoIterator<Item = impl AsRef<Path>>) -> Vec<String> {
    paths.into_iter().filter_map(|path| fs::read_to_string(path).ok()).collect()
}

#[test]
fn cargo_commands_are_run_by_ci() {
    let scripts =
        text_of([".ci", ".github"].iter().flat_map(|folder| files(&root().join(folder)))).concat();
    for (page, line) in shell_lines().into_iter().filter(|(_, line)| line.starts_with("cargo ")) {
        assert!(scripts.contains(&line), "{page}: CI does not run `{line}`");
    }
}

#[test]
#[ignore = "needs sh and iverilog"]
fn other_shell_commands_run() {
    let folder = scratch();
    let binary = Path::new(env!("CARGO_BIN_EXE_panelspec")).parent().unwrap();
    let path = format!("{}:{}", binary.display(), std::env::var("PATH").unwrap());
    for (page, line) in shell_lines().into_iter().filter(|(_, line)| !line.starts_with("cargo ")) {
        let output = Command::new("sh")
            .args(["-c", &line])
            .env("PATH", &path)
            .current_dir(folder.path())
            .output()
            .unwrap();
        let is_verdict = line.starts_with("panelspec check") && output.status.code() == Some(1);
        assert!(output.status.success() || is_verdict, "{page}: `{line}`: {output:?}");
    }
}

#[test]
fn rust_blocks_are_doctests() {
    let library = fs::read_to_string(root().join("conformance/checks/src/lib.rs")).unwrap();
    for block in blocks()
        .iter()
        .filter(|block| block.language.starts_with("rust") && block.language != "rust,ignore")
    {
        assert!(
            library.contains(&format!("/{}\"", block.page)),
            "{} is not included as doctests",
            block.page
        );
    }
}

/// Spacing aside, since an excerpt is indented and aligned for the page.
fn words(text: &str) -> String {
    text.split_whitespace().collect::<Vec<_>>().join(" ")
}

#[test]
fn other_snippets_are_sound_specs_or_excerpts_of_tested_files() {
    let folders = [
        "specs",
        "docs/examples",
        "generated/include",
        "codegen/tests",
        "conformance/snapshots",
        ".github",
    ];
    let tested: Vec<_> = text_of(folders.iter().flat_map(|folder| files(&root().join(folder))))
        .iter()
        .map(|text| words(text))
        .collect();
    let is_run = |language: &str| {
        ["console", "sh", "text"].contains(&language)
            || (language.starts_with("rust") && language != "rust,ignore")
    };
    let is_sound = |block: &Block| {
        let excerpt = words(&block.text);
        tested.iter().any(|file| file.contains(&excerpt))
            || panelspec_codegen::Spec::parse("", block.text.as_bytes()).is_ok()
    };
    let untested =
        blocks().into_iter().filter(|block| !is_run(&block.language) && !is_sound(block));
    let untested: Vec<_> =
        untested.map(|block| format!("{}:\n{}", block.page, block.text)).collect();
    assert!(untested.is_empty(), "no test covers:\n\n{}", untested.join("\n"));
}

/// The anchor that GitHub gives a heading.
fn anchor(heading: &str) -> String {
    let title = heading.trim_start_matches('#').trim().to_lowercase().replace(' ', "-");
    title.chars().filter(|&char| char.is_alphanumeric() || "-_".contains(char)).collect()
}

#[test]
fn links_lead_somewhere() {
    let mut broken = Vec::new();
    for (page, text) in pages() {
        let own = root().join(&page);
        let targets = text.split("](").skip(1).filter_map(|rest| rest.split(')').next());
        for target in targets.filter(|target| !target.contains("://")) {
            let (file, wanted) = target.split_once('#').unwrap_or((target, ""));
            let path = if file.is_empty() { own.clone() } else { own.with_file_name(file) };
            let linked = fs::read_to_string(&path).unwrap_or_default();
            let has_anchor =
                linked.lines().any(|line| line.starts_with('#') && anchor(line) == wanted);
            if !path.exists() || !(wanted.is_empty() || has_anchor) {
                broken.push(format!("{page} links to {target}"));
            }
        }
    }
    assert!(broken.is_empty(), "{}", broken.join("\n"));
}

#[test]
fn the_readme_lists_every_part() {
    let readme = fs::read_to_string(root().join("README.md")).unwrap();
    let (_, rest) = readme.split_once("\n## Parts\n").unwrap();
    let (parts, _) = rest.split_once("\n## ").unwrap();
    for panel in panelspec::PANELS {
        assert!(parts.contains(panel.model), "{} is missing", panel.model);
    }
}

#[test]
fn the_tour_of_the_format_is_a_sound_spec() {
    panelspec_codegen::Spec::read(root().join("docs/examples/format-tour.yaml")).unwrap();
}

#[test]
#[ignore = "needs gcc"]
fn the_c_example_sends_its_word() {
    let folder = tempfile::tempdir().unwrap();
    let program = folder.path().join("standby");
    let arguments =
        "-Wall -Wextra -Werror -Igenerated/include docs/examples/standby.c -o".split(' ');
    assert!(
        Command::new("gcc")
            .args(arguments)
            .arg(&program)
            .current_dir(root())
            .status()
            .unwrap()
            .success()
    );
    assert!(Command::new(program).status().unwrap().success());
}
