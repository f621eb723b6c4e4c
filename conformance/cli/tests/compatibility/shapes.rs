//! The shape of all JSON, and the text of every `--help`. Keys and flags may be added, not removed.

use std::collections::BTreeSet;

use serde_json::Value;

use crate::support::panelspec;

const FROZEN: &str = "conformance/cli/tests/compatibility/frozen/specs";

fn snapshot(name: &str, text: &str) {
    let mut settings = insta::Settings::clone_current();
    settings.set_snapshot_path("../../../snapshots/compatibility");
    settings.set_prepend_module_to_snapshot(false);
    settings.set_omit_expression(true);
    settings.bind(|| insta::assert_snapshot!(name, text));
}

/// A line for each path in `value`, with the type found there.
fn shape(path: &str, value: &Value, lines: &mut BTreeSet<String>) {
    let kind = match value {
        Value::Object(entries) => {
            return entries
                .iter()
                .for_each(|(key, value)| shape(&format!("{path}.{key}"), value, lines));
        }
        Value::Array(items) => {
            items.iter().for_each(|item| shape(&format!("{path}[]"), item, lines));
            "array"
        }
        Value::Null => "null",
        Value::Bool(_) => "boolean",
        Value::Number(_) => "number",
        Value::String(_) => "string",
    };
    lines.insert(format!("{path}: {kind}\n"));
}

#[test]
fn json() {
    let folder = tempfile::tempdir().unwrap();
    let [revised, out] =
        ["revised.yaml", "out"].map(|name| folder.path().join(name).display().to_string());
    let spec = "docs/examples/own-panel/specs/kx2440.yaml";
    let text = std::fs::read_to_string(crate::support::root().join(spec)).unwrap();
    std::fs::write(
        &revised,
        text.replace("max: 90,", "max: 80,").replace("name: DRIVE", "name: STRENGTH"),
    )
    .unwrap();
    let checks = [
        "check mode A050FTT04 docs/examples/board.dts",
        "check mode M255UW02 --modeline '154 1920 1968 2000 2080 1200 1203 1209 1235'",
        "check writes A025BN02 0516 044B 0557",
        "check capture A025BN02 docs/examples/captures/serial.vcd",
        "check capture A050FTT04 docs/examples/captures/enable.csv --map 'DE=Channel 0'",
        "check lab A050FTT04 docs/examples/lab-lot.csv",
        "check wiring M255UW02 docs/examples/wiring-pins.csv",
    ];
    let commands = [
        ("list", vec!["list".to_owned()]),
        ("show", vec!["show A025BN02".into()]),
        ("lint", vec![format!("lint {spec}"), "lint docs/examples/board.dts".into()]),
        ("diff", vec![format!("diff {spec} '{revised}'")]),
        ("generate", vec![format!("generate {spec} --out '{out}'")]),
        ("check", checks.map(String::from).to_vec()),
        (
            "project",
            vec![
                "check --project docs/examples/product".into(),
                "check --project docs/examples/fast-spi".into(),
                "check mode A050FTT04 docs/examples/board.dts missing.dts".into(),
            ],
        ),
        (
            "commands",
            vec![
                "check writes ST7789V docs/examples/st7789v-start.c".into(),
                "check capture ILI9341 docs/examples/fast-spi/bus.vcd".into(),
            ],
        ),
        ("verify", vec!["verify docs/examples/tiny-a.yaml docs/examples/tiny-b.pdf".into()]),
        (
            "show_other_parts",
            ["kc128", "km18", "kv800"].map(|part| format!("show {FROZEN}/{part}.yaml")).to_vec(),
        ),
        (
            "solve",
            vec!["solve A050FTT04 --refresh 60".into(), "solve A050FTT04 --clock 5MHz".into()],
        ),
        (
            "encode",
            vec!["encode A025CN05 VCSL=4.8V DDL=-1".into(), "encode ST7789V VCOMS=1.1V".into()],
        ),
    ];
    for (name, runs) in commands {
        let mut lines = BTreeSet::new();
        for run in runs {
            let words = shlex::split(&format!("{run} --format json")).unwrap();
            let run = panelspec(&words.iter().map(String::as_str).collect::<Vec<_>>());
            assert!(!run.stdout.is_empty(), "{words:?}: {}", run.stderr);
            shape("", &run.json(), &mut lines);
        }
        snapshot(&format!("json_{name}"), &String::from_iter(lines));
    }
}

/// The help of a command, then that of each command that it lists.
fn help(command: &[&str]) -> String {
    let text = panelspec(&[command, &["--help"]].concat()).exits(0).prints("Examples:").stdout;
    let listed = text
        .lines()
        .skip_while(|line| *line != "Commands:")
        .skip(1)
        .map_while(|line| line.split_whitespace().next());
    let below: String = listed
        .filter(|name| *name != "help")
        .map(|name| help(&[command, &[name]].concat()))
        .collect();
    format!(
        "$ {} --help\n{}\n{below}",
        [&["panelspec"], command].concat().join(" "),
        text.replace("panelspec.exe", "panelspec")
    )
}

#[test]
fn every_help() {
    snapshot("help", &help(&[]));
}
