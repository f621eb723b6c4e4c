//! Each spec in advised/ opens, with the advice of the snapshot.

use std::collections::BTreeSet;
use std::fs;

use panelspec_codegen::lint::Rule;
use panelspec_codegen::{Part, Spec, generate_parts};
use panelspec_core::Named;

use crate::released::released;
use crate::{MODELS, draft, edited, root, snapshot, spec, text_of};

fn advised(name: &str) -> String {
    fs::read_to_string(root().join(format!("codegen/tests/specs/advised/{name}.yaml"))).unwrap()
}

#[test]
fn advice_stops_nothing_and_every_rule_gives_some() {
    let mut listing = String::new();
    let mut rules = BTreeSet::new();
    for name in ["slips", "unreachable", "link"] {
        let spec = spec(&advised(name));
        for advice in spec.advice() {
            listing += &format!("{name}:{} {}: {}\n", advice.line, advice.rule, advice.message);
            rules.insert(advice.rule);
        }
        generate_parts([Ok(spec)], &[Part::Markdown]).unwrap();
    }
    snapshot("advice", &listing);
    assert_eq!(rules, Rule::ALL.iter().copied().filter(|rule| rule.is_advice()).collect());
}

#[test]
fn sound_tables_get_none() {
    assert_eq!(spec(&advised("sound")).advice(), []);
    let other_makers =
        ["am-480272h2", "at070tn92", "ls029b3sx02", "n116bge-ea2", "n156hge-lg1", "st7262"];
    for model in MODELS.into_iter().chain(other_makers) {
        assert_eq!(spec(&text_of(model)).advice(), [], "{model}");
    }
}

#[test]
fn an_erratum_may_answer_advice_or_correct_its_cause() {
    let with = |erratum: &str| {
        let row = format!("min: 6, unit: us, errata: [{{{erratum}, why: A slip., status: open}}]");
        let spec: Spec = spec(&edited(&advised("sound"), &[("min: 6, unit: ns", &row)]));
        spec.advice().len()
    };
    assert_eq!(with("printed: 6 us, used: as printed"), 1);
    assert_eq!(with("answers: [plausible], numbers: [6], printed: 6 us, used: as printed"), 0);
    assert_eq!(with("printed: {min: 6, unit: us}, used: {min: 6 ns}"), 0);
}

#[test]
fn the_rows_of_a_bus_are_held_against_usual_values() {
    let text = text_of("st7789v");
    let row = text.lines().find(|line| line.contains("&tcss ")).unwrap();
    let spec = spec(&text.replace(row, &row.replace("unit: ns", "unit: ps")));
    assert!(spec.advice().iter().any(|advice| advice.item == "buses.spi4.TCSS"));
}

const FASTER: [(&str, &str); 1] = [("frame_rate, min: 55,", "frame_rate, min: 57,")];

#[test]
fn a_revision_that_changes_a_quoted_result_makes_its_erratum_stale() {
    let revisions = [
        ("a050ftt04", FASTER[0], 3),
        ("a050ftt04", ("typ: 18.6,  ", "typ: 18.61, "), 1),
        ("a201sn01", ("typ: 800, max: 1000", "typ: 900, max: 1000"), 1),
        ("a201sn01", ("min: 0.62, typ: 0.65, max: 0.68", "min: 0.61, typ: 0.64, max: 0.67"), 1),
        ("m255uw02", ("min: 47,", "min: 50,"), 2),
    ];
    for (model, edit, stale) in revisions {
        let errors = draft(&edited(&text_of(model), &[edit])).into_spec().unwrap_err();
        let count = errors.problems().filter(|problem| problem.code == Some("stale")).count();
        assert!(count >= stale, "{errors}");
    }
}

#[test]
fn a_stored_erratum_that_does_not_cite_its_result_gets_advice() {
    let spec = spec(&edited(&released("a050ftt04"), &FASTER));
    let outdated = spec.advice().iter().filter(|advice| advice.rule == Rule::Why);
    let items: Vec<_> = outdated.map(|advice| advice.item.as_str()).collect();
    assert_eq!(items, ["timings.de.clock", "timings.de.h_total", "timings.de.h_blanking"]);
}
