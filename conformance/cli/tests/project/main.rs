//! `panelspec check` on a project file, and what single checks share with it.

mod files;
mod github;
mod limits;
mod mistakes;
mod modes;
#[path = "../support/mod.rs"]
mod support;
mod together;
mod waivers;

use std::fs;
use std::path::Path;

use serde_json::Value;
use support::Run;

const GOOD_MODE: &str = "Modeline \"good\" 9.2 480 488 529 533 272 276 286 288\n";
/// Its clock of 8 MHz gives a frame rate of 50.5 Hz, where the least is 55.
const SLOW_MODE: &str = "Modeline \"slow\" 8 480 488 492 535 272 280 284 296\n";

/// The repository of a product.
struct Product(tempfile::TempDir);

impl Product {
    /// `rest` is what the project file has after its `format` and its `part`.
    fn new(part: &str, rest: &str) -> Self {
        let product = Self(tempfile::tempdir().unwrap());
        product.with("panelspec.yaml", format!("format: 1\npart: {part}\n{rest}\n"))
    }

    fn with(self, path: &str, content: impl AsRef<[u8]>) -> Self {
        let path = self.path().join(path);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, content).unwrap();
        self
    }

    fn path(&self) -> &Path {
        self.0.path()
    }

    fn run_in(&self, folder: &str, line: &str) -> Run {
        let words = shlex::split(line).unwrap();
        let mut command = support::command(&Vec::from_iter(words.iter().map(String::as_str)));
        command.current_dir(self.path().join(folder)).env_remove("GITHUB_WORKSPACE");
        support::run(&mut command, b"")
    }

    fn run(&self, line: &str) -> Run {
        self.run_in("", line)
    }

    /// The strict report, which must come with this exit status.
    #[track_caller]
    fn strict(&self, status: i32) -> Value {
        self.run("check --strict --format json").exits(status).json()
    }
}

fn example(path: &str) -> String {
    fs::read_to_string(support::root().join("docs/examples").join(path)).unwrap()
}

fn list(value: &Value) -> &[Value] {
    value.as_array().map_or(&[], Vec::as_slice)
}

/// Every entry of a report and of its parts.
fn entries(report: &Value) -> Vec<&Value> {
    let reports = list(&report["parts"]).iter().chain([report]);
    reports.flat_map(|it| list(&it["groups"])).flat_map(|group| list(&group["entries"])).collect()
}

/// The first entry on the row of this id.
#[track_caller]
fn on_row<'a>(report: &'a Value, id: &str) -> &'a Value {
    let found = entries(report).into_iter().find(|entry| entry["row"] == id);
    found.unwrap_or_else(|| panic!("no entry on {id} in {report:#}"))
}

/// The check, the input and the verdict of each part.
fn parts(report: &Value) -> Vec<String> {
    let words = |part: &Value| ["check", "input", "verdict"].map(|key| part[key].to_string());
    let line = |part| words(part).join(" ").replace('"', "").replace("\\\\", "/");
    list(&report["parts"]).iter().map(line).collect()
}

#[track_caller]
fn assert_says(entry: &Value, text: &str) {
    assert!(entry["message"].as_str().unwrap().contains(text), "no {text:?} in {entry:#}");
}
