//! What lint finds in the five datasheets.

use panelspec_codegen::lint::Rule;
use panelspec_core::{Axis, Hertz, Mode};

use crate::{MODELS, draft, edited, snapshot, text_of};

#[test]
fn every_finding_is_answered() {
    let mut listing = String::new();
    for model in MODELS {
        let draft = draft(&text_of(model));
        for finding in draft.findings() {
            let status = finding.erratum.expect(&finding.message).status;
            listing += &format!("{model} {} ({status}): {}\n", finding.rule, finding.message);
        }
        draft.into_spec().unwrap();
    }
    assert!(listing.lines().count() > 50);
    snapshot("findings", &listing);
}

#[test]
fn no_finding_is_answered_once_the_answers_are_gone() {
    for model in MODELS {
        let text = text_of(model);
        let unanswered = text.split("answers: [").enumerate().map(|(index, part)| match index {
            0 => part.to_owned(),
            _ => format!("answers: [{}", &part[part.find(']').unwrap()..]),
        });
        let draft = draft(&unanswered.collect::<String>());
        let findings = draft.findings().len();
        assert!(draft.findings().iter().all(|finding| finding.erratum.is_none()));
        assert_eq!(draft.into_spec().unwrap_err().problems().count(), findings, "{model}");
    }
}

#[test]
fn a_revision_that_fixes_a_mistake_makes_its_erratum_stale() {
    let fixes = [
        ("a050ftt04", "high_temperature: 85 °C, duration", "high_temperature: 80 °C, duration"),
        ("a050ftt04", "min: 5\n", "min: 8.2\n"),
        ("a025bn02", "R14\n      address: 0b0001101", "R14\n      address: 0b0001110"),
    ];
    for (model, printed, fixed) in fixes {
        let revised = draft(&edited(&text_of(model), &[(printed, fixed)]));
        let diagnostics = revised.into_spec().unwrap_err();
        assert!(
            diagnostics.problems().all(|problem| problem.code == Some("stale")),
            "{diagnostics}"
        );
    }
}

#[test]
fn an_erratum_does_not_answer_what_a_revision_makes_of_its_mistake() {
    let revisions = [
        (
            "a050ftt04",
            "high_temperature: 85 °C, duration",
            "high_temperature: 850 °C, duration",
            "rating",
        ),
        ("a050ftt04", "max: 800\n", "max: 8000\n", "stale"),
        ("m255uw02", "typ: 0.287\n", "typ: 2.87\n", "geometry"),
        ("a025cn05", "max: 96,", "max: 9,", "conflict"),
        ("a050ftt04", "min: 400\n        unit: us", "min: 400\n        unit: ns", "stale"),
    ];
    for (model, printed, revised, code) in revisions {
        let diagnostics =
            draft(&edited(&text_of(model), &[(printed, revised)])).into_spec().unwrap_err();
        assert!(diagnostics.problems().any(|problem| problem.code == Some(code)), "{diagnostics}");
    }
}

#[test]
fn an_erratum_whose_finding_has_gone_is_not_applied() {
    let text = edited(&text_of("a201sn01"), &[("max: 1.5\n", "max: 1500\n")]);
    let row = draft(&text).panel().row("electrical.IRUSH").unwrap();
    assert_eq!(row.max().unwrap().to_string(), "1500 mApeak");
}

#[test]
fn a_stale_erratum_does_not_override_the_revision() {
    let text = edited(&text_of("a025cn05"), &[("typ: 262\n", "typ: 263.5\n")]);
    let row = draft(&text).panel().row("timings.ups052-360.v_total").unwrap();
    assert_eq!(row.typ().unwrap().to_string(), "263.5 lines");
}

#[test]
fn the_evaluator_agrees_with_a_reachable_range() {
    let draft = draft(&text_of("a050ftt04"));
    let unreachable = draft.findings().iter().filter(|finding| finding.rule == Rule::Unreachable);
    let ranges: Vec<_> =
        unreachable.map(|finding| finding.message.rsplit("allow ").next().unwrap()).collect();
    assert_eq!(ranges, ["8.14275 to 12 MHz", "525 to 773 clk", "45 to 293 clk"]);

    let accepts = |hz, h_total: u32| {
        let axis = |active, total: u32| Axis {
            active,
            front_porch: total - active,
            sync: 0,
            back_porch: 0,
        };
        draft.panel().timings[0].accepts(Mode::progressive(
            Hertz::from_hz(hz),
            axis(480, h_total),
            axis(272, 282),
        ))
    };
    assert!(accepts(8_142_750, 525) && !accepts(8_142_749, 525));
    assert!(accepts(12_000_000, 773) && !accepts(12_000_000, 774));
}

#[test]
fn the_schema_lists_the_keys_and_the_words_of_the_model() {
    let schema: serde_json::Value = serde_json::from_str(&panelspec_codegen::schema()).unwrap();
    assert_eq!(schema["required"], serde_json::json!(["format", "panel"]));
    let (row, erratum) = (&schema["definitions"]["Row"], &schema["definitions"]["Erratum"]);
    assert_eq!(row["additionalProperties"], false);
    assert!(row["properties"]["measures"].to_string().contains("h_front_porch"));
    assert!(erratum["properties"]["answers"].to_string().contains("unreachable"));
}
