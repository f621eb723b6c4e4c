//! Each spec in refused/ gives the diagnostics of the .stderr file beside it.
//!
//! `INSTA_UPDATE=always` rewrites those files, as it does the snapshots.

use std::collections::BTreeSet;
use std::fs;

use panelspec_codegen::lint::Rule;
use panelspec_codegen::{Draft, Spec};
use panelspec_core::Named;

use crate::{HEAD, root};

#[test]
fn each_gives_its_diagnostics_and_every_rule_is_among_them() {
    let (mut codes, mut wrong) = (BTreeSet::new(), Vec::new());
    for entry in fs::read_dir(root().join("codegen/tests/specs/refused")).unwrap() {
        let path = entry.unwrap().path();
        if path.extension().is_some_and(|ending| ending == "stderr") {
            assert!(path.with_extension("yaml").exists(), "{} has no spec", path.display());
            continue;
        }
        let name = path.file_name().unwrap().to_str().unwrap();
        let diagnostics = Spec::parse(name, &fs::read(&path).unwrap()).expect_err(name);
        codes.extend(diagnostics.problems().filter_map(|problem| problem.code));
        let (shown, expected) = (format!("{diagnostics}\n"), path.with_extension("stderr"));
        if std::env::var("INSTA_UPDATE").is_ok_and(|mode| mode == "always") {
            fs::write(expected, shown).unwrap();
        } else if fs::read_to_string(expected).ok().as_ref() != Some(&shown) {
            wrong.push(shown);
        }
    }
    assert!(wrong.is_empty(), "these are not as expected:\n{}", wrong.join("\n"));
    let untried: Vec<_> =
        Rule::ALL.iter().filter(|rule| !rule.is_advice() && !codes.contains(rule.name())).collect();
    assert!(untried.is_empty(), "no spec breaks {untried:?}");
}

#[track_caller]
fn refuses(text: impl AsRef<[u8]>, cause: &str) {
    let diagnostics = Spec::parse("spec.yaml", text.as_ref()).unwrap_err();
    let messages: Vec<_> = diagnostics.problems().map(|problem| problem.message).collect();
    assert!(matches!(messages[..], [only] if only.contains(cause)), "{messages:?}");
}

#[test]
fn a_file_past_the_size_limit() {
    refuses(vec![b' '; Draft::MAX_BYTES as usize + 1], "at most 16 MiB");
}

#[test]
fn nesting_past_the_limit() {
    for depth in [33, 200, 1_000_000] {
        refuses(
            format!("{HEAD}unknown: {}{}", "[".repeat(depth), "]".repeat(depth)),
            "more than 32 levels",
        );
    }
    refuses(format!("{HEAD}unknown:\n  {}x", "- ".repeat(10_000)), "more than 32 levels");
}

#[test]
fn aliases_that_expand_past_the_limit() {
    let levels = (1..20)
        .map(|level| format!("a{level}: &a{level} [{}]\n", format!("*a{}, ", level - 1).repeat(9)));
    refuses(
        format!("{HEAD}a0: &a0 [{}]\n{}", "words, ".repeat(50), levels.collect::<String>()),
        "aliases expand",
    );
    refuses(format!("{HEAD}unknown: &self [*self]"), "more than 32 levels");
}

#[test]
fn bytes_that_are_not_text() {
    refuses([HEAD.as_bytes(), b"\x00\x01\x02"].concat(), "line 3: not UTF-8");
}

#[test]
fn a_long_chain_of_expressions_is_followed_to_its_circle() {
    let rows: String = (0..3_000)
        .map(|row| format!("  - {{symbol: V{row}, max: V{}, unit: V}}\n", (row + 1) % 3_000))
        .collect();
    refuses(format!("{HEAD}electrical:\n- source: A\n  rows:\n{rows}"), "circular expression");
}

#[test]
fn a_spec_cut_off_anywhere_is_refused_or_read_without_a_panic() {
    let text = crate::text_of("a050ftt04");
    let refused = (0..text.len())
        .step_by(997)
        .filter(|&end| Spec::parse("cut", &text.as_bytes()[..end]).is_err());
    assert!(refused.count() > 10);
}

#[test]
fn more_pins_than_the_limit() {
    let pins = "{source: A, pins: [{pin: 1..9999, name: NC, io: nc}]}";
    let connectors: String = (0..1_001).map(|number| format!("  c{number}: {pins}\n")).collect();
    refuses(format!("{HEAD}connectors:\n{connectors}"), "at most 10,000,000 pins");
}

#[test]
fn an_expression_past_the_limit() {
    let rows = format!(
        "[{{symbol: A, max: 1, unit: V}}, {{symbol: B, max: A{}, unit: V}}]",
        " + A".repeat(256)
    );
    refuses(format!("{HEAD}electrical: [{{source: A, rows: {rows}}}]"), "at most 256 numbers");
}

#[test]
fn a_unit_is_guessed_only_where_it_could_be_a_slip() {
    let help = |unit: &str| {
        let text =
            format!("{HEAD}ac: [{{source: A, rows: [{{symbol: B, max: 1, unit: {unit}}}]}}]");
        let diagnostics = Spec::parse("spec.yaml", text.as_bytes()).unwrap_err();
        diagnostics.problems().next().unwrap().help.map(String::from)
    };
    assert_eq!(help("MHs").as_deref(), Some("did you mean `MHz`?"));
    assert_eq!([help("fps"), help("Tbps"), help("rpm")], [None, None, None]);
}

#[test]
fn more_rules_than_the_limit() {
    let rows: String = (0..1_000).map(|key| format!("{{key: k{key}, min: 1}}, ")).collect();
    let timings: String =
        (0..1_001).map(|name| format!("  t{name}: {{source: A, sync: de, rows: []}}\n")).collect();
    refuses(
        format!("{HEAD}ac: [{{source: A, rows: [{rows}]}}]\ntimings:\n{timings}"),
        "at most 1,000,000 rows",
    );
}

#[test]
fn more_values_than_the_limit() {
    refuses(
        format!("{HEAD}unknown: [{}]", "1,".repeat(4_600_000)),
        "at most 4,000,000 keys and values",
    );
}
