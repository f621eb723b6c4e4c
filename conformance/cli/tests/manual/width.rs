//! Whatever is written for a person to read fits the page.

use std::fs;

use panelspec::PANELS;
use panelspec_core::layout::{PAGE_WIDTH, width_of};

use crate::blocks::files;
use crate::support::{self, Run, panelspec, panelspec_with_input, root};

#[track_caller]
fn assert_fits(run: &Run) {
    let mut lines = run.stdout.lines().chain(run.stderr.lines()).peekable();
    assert!(lines.peek().is_some());
    for line in lines {
        assert!(width_of(line) <= PAGE_WIDTH, "too wide:\n{line}\nin:\n{}", run.stdout);
    }
}

/// The arguments of each command of the manual that gives a report as text.
pub(crate) fn reports() -> Vec<Vec<String>> {
    let mut reports = Vec::new();
    for block in crate::in_language(&["console"]) {
        for command in block.text.lines().filter_map(|line| line.strip_prefix("$ panelspec ")) {
            let mut words = shlex::split(command).unwrap();
            let is_text = !words.iter().any(|word| word == "--format" || word == "--template");
            if is_text && ["check", "verify"].contains(&words[0].as_str()) {
                words.retain(|word| word != "--verbose" && word != "--strict");
                reports.push(words);
            }
        }
    }
    assert!(reports.len() >= 10);
    reports
}

#[test]
fn the_manuals_reports_fit() {
    let folder = crate::scratch();
    for words in reports() {
        let mut words = Vec::from_iter(words.iter().map(String::as_str));
        assert_fits(&support::run(support::command(&words).current_dir(&folder), b""));
        words.extend(["--verbose", "--strict"]);
        assert_fits(&support::run(support::command(&words).current_dir(&folder), b""));
    }
}

#[test]
fn every_part_fits() {
    assert_fits(&panelspec(&["list"]));
    for panel in PANELS {
        let model = panel.model;
        assert_fits(&panelspec(&["show", model]));
        let modeline = "123.456789 1234 1235 1240 1999 77 78 79 99 +hsync -vsync";
        assert_fits(&panelspec(&["check", "mode", model, "--modeline", modeline, "--strict"]));
        assert_fits(&panelspec(&["check", "wiring", model, "docs/examples/wiring-pins.csv"]));
        let lot = filled(&panelspec(&["check", "lab", model, "--template"]).stdout);
        for flag in ["--strict", "--verbose"] {
            assert_fits(&panelspec_with_input(&["check", "lab", model, "-", flag], &lot));
        }
    }
}

/// A template with a value in every row that has a plain name.
fn filled(template: &str) -> String {
    let mut lot = "sample,parameter,value,unit\n".to_owned();
    for line in template.lines().skip(1).filter(|line| !line.contains('"')) {
        if let [_, parameter, _, unit, ..] = Vec::from_iter(line.split(','))[..] {
            lot += &format!("A,{parameter},1.2345,{unit}\nB,{parameter},98765.4321,{unit}\n");
        }
    }
    lot
}

#[test]
fn lint_diff_and_conflicts_fit() {
    let specs = files(&root().join("specs"));
    let specs = specs.iter().filter_map(|path| path.to_str()).filter(|it| it.ends_with(".yaml"));
    assert_fits(&panelspec(&[vec!["lint", "--strict"], specs.collect()].concat()));
    assert_fits(&panelspec(&["diff", "A025BN02", "A025CN05"]));
    assert_fits(&panelspec(&["solve", "A025BN02", "--clock", "1MHz"]).exits(1));
    let broken = format!("format: 1\n{}: {}\n", "key ".repeat(40), "value ".repeat(40));
    assert_fits(&panelspec_with_input(&["lint", "-"], broken).exits(2));
    assert_fits(&panelspec(&["show", &"x".repeat(200)]).exits(2));
    assert_fits(&panelspec(&["solve", "A050FTT04", "--clock", &"x".repeat(200)]).exits(2));
}

#[test]
fn long_paths_and_unbreakable_words_fit() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join(format!("{}.csv", "lot".repeat(50)));
    let arguments = ["check", "lab", "A050FTT04", path.to_str().unwrap(), "--strict"];
    assert_fits(&panelspec(&arguments).exits(2));
    let wide = "試料".repeat(70);
    let long = "x".repeat(200);
    let lot =
        format!("sample,VDD (V),YL (cd/m2)\n{wide},3.123456789012,1\n{long},123456789012345,400\n");
    fs::write(&path, lot).unwrap();
    assert_fits(&panelspec(&arguments).exits(1));
}
