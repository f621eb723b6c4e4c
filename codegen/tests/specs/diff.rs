//! Comparing revisions. The earlier ones are rebuilt from the datasheets' records of revision.

use panelspec_codegen::diff::{Diff, Kind};
use panelspec_core::{Axis, Hertz, Mode, Verdict};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use crate::{MODELS, draft, edited, snapshot, spec, text_of};

fn between(old: &str, new: &str) -> Diff {
    let diff = Diff::between(&draft(old), &draft(new));
    for lost in &diff.lost_modes {
        let before = diff.old.timing(lost.timing).map(|timing| timing.check(lost.mode).verdict());
        assert!(before.is_none_or(|verdict| verdict == lost.before && verdict <= Verdict::Warn));
        assert_eq!(diff.new.timing(lost.timing).unwrap().check(lost.mode).verdict(), Verdict::Fail);
    }
    diff
}

#[track_caller]
fn after(model: &str, edits: &[(&str, &str)]) -> Diff {
    let text = text_of(model);
    between(&text, &edited(&text, edits))
}

fn lines(diff: &Diff) -> Vec<String> {
    let all = diff.differences.iter().chain(diff.api.iter().flatten());
    all.map(|each| each.to_string().split_whitespace().collect::<Vec<_>>().join(" ")).collect()
}

/// `text` without the items whose first line has one of `marks`.
fn without(text: &str, marks: &[&str]) -> String {
    assert!(marks.iter().all(|mark| text.contains(mark)));
    let indent = |line: &str| line.len() - line.trim_start().len();
    let mut dropped_at = None;
    let kept = text.lines().filter(|line| {
        dropped_at = dropped_at.filter(|at| indent(line) > *at);
        dropped_at =
            dropped_at.or(marks.iter().any(|mark| line.contains(mark)).then(|| indent(line)));
        dropped_at.is_none()
    });
    kept.map(|line| format!("{line}\n")).collect()
}

#[test]
fn m255uw02_from_0_1_to_0_2() {
    let new = text_of("m255uw02");
    let added = [
        "- version: \"0.2\"",
        "measures: mprt",
        "key: IDD_spd_on",
        "key: PDD_spd_on",
        "- measures: blue_y",
        "- name: Power consumption",
    ];
    let colours = ["red_x", "red_y", "green_x", "green_y", "blue_x", "white_x", "white_y"];
    let old = edited(
        &without(&new, &[&added[..], &colours].concat()),
        &[
            ("revision: \"0.2\"\n  date: 2007-09-11", "revision: \"0.1\"\n  date: 2007-07-12"),
            (
                "      - {name: Weight, ",
                "      - {name: Power consumption, key: power_spd_off, typ: 75, unit: W}\n      - {name: Weight, ",
            ),
            ("typ: 4200,", "max: 3450,"),
            ("Hard coating 2H, glare", "Hard coating 3H, anti-glare"),
            ("min: 160, typ: 170", "min: 150, typ: 160"),
            ("typ: 1.0, max: 1.4", "typ: TBD, max: TBD"),
            ("typ: 5.0, max: 7.0", "typ: TBD, max: TBD"),
            ("typ: 2.6,  max: 3.0", "typ: TBD, max: TBD"),
            ("typ: 62.4, max: 72.0", "typ: TBD, max: TBD"),
            ("min: 1210", "min: 1212"),
            ("min: 10,   typ: 12", "min: 12, typ: 12"),
            ("min: 90,   typ: 112", "min: 80, typ: 112"),
            ("min: 47,   typ: 60,   max: 65", "min: TBD, typ: 60, max: TBD"),
            (
                "{high_temperature: 50 °C, duration",
                "{high_temperature: 50 °C, humidity: 50 %RH, duration",
            ),
            (
                "high_frequency: 300 Hz, duration: 30 min, directions: 3}, about: Sine",
                "high_frequency: 200 Hz, duration: 30 min, directions: 3}, about: Half sine",
            ),
        ],
    );
    let diff = between(&old, &new);
    // Version 0.1 printed only a typical frame rate, so any other was a warning.
    // The line total already ruled out a blanking below 90, so only the frame rate loses modes.
    assert_eq!(diff.lost_modes[0].now.row.id, "timings.de.frame_rate");
    snapshot("diff_m255uw02", &diff.to_string());
}

#[test]
fn a201sn01_from_0_to_1() {
    let one = edited(
        &text_of("a201sn01"),
        &[
            ("revision: \"3.01\"\n  date: 2003-04-22", "revision: \"1\"\n  date: 2002-04-11"),
            ("typ: 5,   unit: ms", "typ: 6, max: 10, unit: ms"),
            ("typ: 11,  unit: ms", "typ: 16, max: 25, unit: ms"),
            ("min: 0.26, typ: 0.29, max: 0.32", "min: 0.25, typ: 0.28, max: 0.31"),
            ("min: 0.28, typ: 0.31, max: 0.34", "min: 0.27, typ: 0.30, max: 0.33"),
        ],
    );
    let zero = edited(
        &without(&one, &["  hv:", "- version: \"1\""]),
        &[
            ("revision: \"1\"\n  date: 2002-04-11", "revision: \"0\"\n  date: 2001-12-15"),
            ("typ: 347,", "typ: 345,"),
            ("typ: 23,", "typ: 25,"),
            ("min: 4.75, typ: 5.0, max: 5.25", "min: 4.7, typ: 5.0, max: 5.3"),
            ("typ: 800, max: 1000", "typ: 700, max: 800"),
            ("max: 1.5\n", "max: TBD\n"),
            ("min: 720, typ: 800,     max: 880", "min: 740, typ: 820, max: 900"),
            ("min: 4,   typ: 5.5", "min: 5, typ: 6"),
            ("typ: 4.4 * 6", "typ: 4.92"),
            ("typ: 52,", "typ: 50,"),
            ("typ: 6, max: 10", "typ: 4, max: 8"),
            ("typ: 16, max: 25", "typ: 12, max: 24"),
            ("min: 0.25, typ: 0.28, max: 0.31", "min: 0.283, typ: 0.313, max: 0.343"),
            ("min: 0.27, typ: 0.30, max: 0.33", "min: 0.299, typ: 0.329, max: 0.359"),
            ("{high_temperature: 60 °C", "{high_temperature: 70 °C"),
            ("high_temperature: 60 °C, dwell", "high_temperature: 70 °C, dwell"),
        ],
    );
    let diff = between(&zero, &one);
    assert!(diff.lost_modes.is_empty());
    snapshot("diff_a201sn01", &diff.to_markdown());
}

#[test]
fn a_spec_is_the_same_as_itself_with_its_rows_reversed() {
    for model in MODELS {
        let text = text_of(model);
        let mut lines: Vec<_> = text.lines().collect();
        let is_row = |line: &str| {
            ["- {symbol:", "- {name:", "- {pin:", "- {measures:", "- {lines:"]
                .iter()
                .any(|start| line.trim().starts_with(start))
                && !line.contains(": &")
                && !line.contains(": *")
        };
        lines.chunk_by_mut(|a, b| is_row(a) && is_row(b)).for_each(<[_]>::reverse);
        assert_ne!(lines.join("\n").trim(), text.trim());
        let diff = Diff::between(&spec(&text), &spec(&lines.join("\n")));
        assert!(diff.differences.is_empty() && diff.is_same_in_meaning(), "{diff}");
    }
}

#[test]
fn another_unit_or_spelling_is_no_change() {
    let edits = [
        ("min: 400, unit: ns", "min: 0.4, unit: us"),
        (
            "min: 3.0,   typ: 3.3, max: 3.6,         unit: V",
            "min: 3000, typ: 3300, max: 3.60 V, unit: mV",
        ),
        ("0.2 * VDDIO", "VDDIO / 5"),
        ("address: 0b0000101", "address: 05h"),
        ("step: 20 mV", "step: 0.02"),
        ("{CCIR601: \"off\", YUV: RGB, SEL: 0b00}", "{SEL: 0, YUV: RGB, CCIR601: 0}"),
        ("duration: 240 h", "duration: 14400 min"),
    ];
    assert_eq!(lines(&after("a025bn02", &edits)), [""; 0]);
}

#[test]
fn addresses_resets_pins_and_the_api() {
    let diff = after(
        "a050ftt04",
        &[
            ("address: 0b0000011", "address: 4"),
            ("reset: 40h, about: Offset", "reset: 41h, about: Offset"),
            ("{pin: 34, name: CSB,", "{pin: 34, name: CS,"),
            ("{0: four bit, 1: eight bit}", "{0: four bit, 1: fine}"),
            ("{CONTRAST_SW: eight bit}", "{CONTRAST_SW: fine}"),
            ("SUB_BRIGHTNESS_B, bits: 6..0,", "SUB_BRIGHTNESS_B, access: read_only, bits: 6..0,"),
            ("min: 1.65,                  max: VDD,", "min: 1.65, max: 3.6,"),
            ("0.7 * VDDIO", "0.8 * VDDIO"),
            ("max: < 2,", "max: 2,"),
            ("min: 400, typ: 500", "min: 400 (TBD), typ: 500"),
        ],
    );
    snapshot("diff_api", &diff.to_string());
}

#[test]
fn a_declared_rename_is_not_a_removal() {
    let diff = after(
        "a201sn01",
        &[
            ("  de:", "  enable:"),
            ("min: 38,   typ", "min: 39, typ"),
            ("unknown:\n  Power", "renamed: {timings.de: timings.enable}\nunknown:\n  Power"),
        ],
    );
    let kinds: Vec<_> = diff.differences.iter().map(|each| (each.kind, &*each.item)).collect();
    assert_eq!(
        kinds,
        [(Kind::Tightened, "timings.enable.clock"), (Kind::Renamed, "timings.enable")]
    );
    assert!(diff.api.unwrap().iter().all(|each| each.kind != Kind::Removed));
    assert_eq!(diff.lost_modes[0].timing, "enable");
}

#[test]
fn each_way_of_shrinking_a_timing_loses_a_mode() {
    let shrinkings = [
        ("a050ftt04", "max: 12\n", "max: 11.999\n", "de.clock"),
        ("a050ftt04", "min: 55,", "min: 55.1,", "de.frame_rate"),
        ("a050ftt04", "max: 800\n", "max: 772\n", "de.h_total"),
        ("a050ftt04", "max: 400, unit: lines", "max: < 400, unit: lines", "de.v_total"),
        ("a025bn02", "min: 60\n        typ: 63.56", "min: 60.1\n        typ: 63.56", "ac.Th"),
        ("a025bn02", "max: 6 lines", "max: 5 lines", "ac.Tvsw"),
        ("a025bn02", "max: thbp - 1\n", "max: thbp - 2\n", "ups051.h_sync"),
        ("a025bn02", "max: 31.5,", "max: 31,", "ups051.v_start_even"),
        ("a025cn05", "min: progressive, max: interlaced", "fixed: interlaced", "ups051.scan"),
        ("a025cn05", "unit: Hz, firmness: recommended", "unit: Hz", "ups051.frame_rate"),
        (
            "a201sn01",
            "hsync_polarity, fixed: negative",
            "hsync_polarity, fixed: positive",
            "hv.hsync_polarity",
        ),
        (
            "a201sn01",
            "other: {fixed: \"-\", min: 216, max: 218}",
            "other: {fixed: 218}",
            "hv.h_display_start",
        ),
        ("m255uw02", "min: 90, ", "min: 91, ", "de.h_blanking"),
    ];
    for (model, from, to, row) in shrinkings {
        let diff = after(model, &[(from, to)]);
        let lost = diff.lost_modes.first().unwrap_or_else(|| panic!("{to}: {diff}"));
        assert!(lost.now.row.id.ends_with(row), "{to}: {diff}");
    }
}

#[test]
fn a_tighter_limit_that_no_mode_reached_loses_none() {
    for edit in [("min: 5\n", "min: 8.1\n"), ("max: 800\n", "max: 773\n")] {
        let diff = after("a050ftt04", &[edit]);
        assert_eq!((diff.differences[0].kind, diff.lost_modes.len()), (Kind::Tightened, 0));
    }
}

/// A timing small enough to try every mode of: the ends of its clock, totals and frame rate.
fn small_timing(ends: [u32; 8]) -> String {
    let rows = [("clock", "Hz"), ("h_total", "clk"), ("v_total", "lines"), ("frame_rate", "Hz")];
    let rows = rows.iter().zip(ends.chunks(2)).map(|((measure, unit), ends)| {
        format!("    - {{measures: {measure}, min: {}, max: {}, unit: {unit}}}\n", ends[0], ends[1])
    });
    format!(
        "format: 1\npanel: {{vendor: Acme, model: X1, revision: A}}\ntimings:\n  de:\n    source: A\n    sync: de\n    rows:\n    \
         - {{measures: h_active, fixed: 2, unit: clk}}\n    - {{measures: v_active, fixed: 2, unit: lines}}\n    \
         - {{measures: scan, fixed: progressive}}\n{}",
        rows.collect::<String>()
    )
}

proptest! {
    #![proptest_config(Config { cases: 40, rng_seed: RngSeed::Fixed(3), failure_persistence: None, ..Config::default() })]

    #[test]
    fn a_lost_mode_is_found_whenever_a_search_of_all_modes_finds_one(
        ends in [20..60_u32, 60..120, 2..5, 5..8, 2..5, 5..8, 1..4, 4..9],
        end in 0..8_usize,
    ) {
        let mut tighter = ends;
        tighter[end] = if end % 2 == 0 { ends[end] + 1 } else { ends[end] - 1 };
        prop_assume!(tighter[end & !1] <= tighter[end | 1]);
        let diff = between(&small_timing(ends), &small_timing(tighter));
        let axis = |total: u32| Axis { active: 2, front_porch: total - 2, sync: 0, back_porch: 0 };
        let mut modes = (20..120).flat_map(|hz| (0..36).map(move |totals| {
            Mode::progressive(Hertz::from_hz(hz), axis(2 + totals / 6), axis(2 + totals % 6))
        }));
        let is_lost = modes.any(|mode| diff.old.timings[0].accepts(mode) && !diff.new.timings[0].accepts(mode));
        prop_assert!(!is_lost || !diff.lost_modes.is_empty(), "{diff}");
    }
}

#[test]
fn rms_is_not_peak_to_peak() {
    let diff = after("m255uw02", &[("min: 3600, unit: Vrms", "min: 3600, unit: Vp-p")]);
    assert_eq!(lines(&diff), ["changed backlight.VICFL_0C amplitude: rms -> peak_to_peak"]);
}

#[test]
fn a_fixed_value_changes_once() {
    let diff = after("a050ftt04", &[("v_active,   fixed: 272", "v_active,   fixed: 270")]);
    let mut lines = lines(&diff);
    lines.retain(|line| line.contains("timings.de.v_active"));
    assert_eq!(lines, ["changed timings.de.v_active fixed: 272 lines -> 270 lines"]);
}

#[test]
fn a_changed_constant_shows_its_value() {
    let lines = lines(&after("a050ftt04", &[("GND: 0 V", "GND: 0.1 V")]));
    let expected = "tightened electrical.VIL min: GND (0 V) -> GND (0.1 V)";
    assert!(lines.iter().any(|line| line == expected), "{lines:?}");
}

#[test]
fn errata_follow_a_rename() {
    let text = text_of("a050ftt04");
    let new =
        edited(&text, &[("\n  de:\n", "\n  rgb:\n")]).replace("timings: [de]", "timings: [rgb]");
    let lines = lines(&between(&text, &(new + "renamed: {timings.de: timings.rgb}\n")));
    assert!(lines.iter().any(|line| line.starts_with("renamed")), "{lines:?}");
    assert!(!lines.iter().any(|line| line.contains("erratum")), "{lines:?}");
}

#[test]
fn a_dont_care_code_is_the_codes_that_it_stands_for() {
    let spec = |codes: &str| {
        format!(
            "format: 1\npanel: {{vendor: Acme, model: X1, revision: A}}\n\
             serial: {{source: '1', frame: [A7..A0, D7..D0], edge: rising, long_frame: first, latch: vsync}}\n\
             registers: {{source: '2', rows: [{{name: R, address: 1, fields: [{{name: F, bits: 1..0, reset: 0, codes: {{{codes}}}}}]}}]}}"
        )
    };
    let short = spec("0b00: a, 0b1X: b");
    assert_eq!(lines(&between(&short, &spec("0b00: a, 0b10: b, 0b11: b"))), [""; 0]);
    assert!(!between(&short, &spec("0b00: a, 0b10: b")).differences.is_empty());
}

fn with_registers(rows: &str, rest: &str) -> String {
    format!(
        "format: 1\npanel: {{vendor: Acme, model: X1, revision: A}}\n\
         serial: {{source: '1', frame: [A7..A0, D7..D0], edge: rising, long_frame: first, latch: vsync}}\n\
         registers: {{source: '2', rows: [{rows}]}}\n{rest}"
    )
}

#[test]
fn a_renamed_field_of_a_renamed_register_is_followed() {
    let old = with_registers("{name: R, address: 1, fields: [{name: F, bits: 0, reset: 0}]}", "");
    let new = with_registers(
        "{name: S, address: 1, fields: [{name: G, bits: 0, reset: 0}]}",
        "renamed: {registers.R: registers.S, registers.S.F: registers.S.G}",
    );
    let differences = between(&old, &new).differences;
    let found: Vec<_> =
        differences.iter().map(|each| (each.kind, &*each.old, &*each.new)).collect();
    let expected = [
        (Kind::Renamed, "registers.R", "registers.S"),
        (Kind::Renamed, "registers.S.F", "registers.S.G"),
    ];
    assert_eq!(found, expected);
}

#[test]
fn both_of_two_facts_with_one_name_are_compared() {
    let spec = |first: &str| {
        format!(
            "format: 1\npanel: {{vendor: Acme, model: X1, revision: A}}\nphysical:\n\
             - {{source: '1', facts: {{Finish: {first}}}}}\n- {{source: '2', facts: {{Finish: black}}}}"
        )
    };
    assert_eq!(lines(&between(&spec("matt"), &spec("matt"))), [""; 0]);
    let expected = ["changed physical.facts.Finish text: matt -> glossy"];
    assert_eq!(lines(&between(&spec("matt"), &spec("glossy"))), expected);
}

#[test]
fn the_first_unknown_is_only_words() {
    let old = "format: 1\npanel: {vendor: Acme, model: X1, revision: A}\n";
    let new = format!("{old}unknown: {{Gamma: not printed}}");
    assert_eq!(lines(&between(old, &new)), ["reworded unknown Gamma: none -> not printed"]);
    assert_eq!(lines(&between(&new, old)), ["reworded unknown Gamma: not printed -> none"]);
}

#[test]
fn an_other_reading_that_becomes_fixed_differs() {
    let text = text_of("a201sn01");
    let with = |other| edited(&text, &[("{fixed: \"-\", min: 216, max: 218}", other)]);
    let lines = lines(&between(&with("{fixed: \"-\", typ: 217}"), &with("{fixed: 217}")));
    let expected = "changed timings.hv.h_display_start other: typ 217 clk -> fixed 217 clk";
    assert!(lines.iter().any(|line| line == expected), "{lines:?}");
}
