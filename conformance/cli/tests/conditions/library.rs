//! Which rows are alternatives, and how the evaluator and lint treat them.

use std::time::Duration;

use panelspec_codegen::{Draft, Spec};
use panelspec_conformance::conditions;
use panelspec_core::model::{CommandJudge, Event};
use panelspec_core::{Cause, Choice, Hertz, Panel, Timing, Verdict};

const HEAD: &str = "format: 1\npanel: {vendor: Acme, model: X1, revision: A}\n";

#[track_caller]
fn panel(text: &str) -> &'static Panel {
    Spec::parse("spec.yaml", format!("{HEAD}{text}").as_bytes()).unwrap().panel()
}

fn at(texts: &[&str]) -> &'static [Choice] {
    texts.iter().map(|text| conditions::read(text).unwrap()).collect::<Vec<_>>().leak()
}

/// A current of at most 1 mA under one condition, and 2 mA under the other.
fn two_rows(first: &str, second: &str) -> &'static Panel {
    panel(&format!(
        "electrical: [{{source: '1', rows: [{{symbol: I, key: a, max: 1, unit: mA, when: '{first}'}}, \
         {{symbol: I, key: b, max: 2000, unit: uA, when: '{second}'}}]}}]"
    ))
}

#[test]
fn only_clauses_that_exclude_each_other_make_alternatives() {
    for (first, second, expected) in [
        ("VDD = 1.8 V", "vdd=3300mV", true),
        ("VDD = 1.8 V", "VDD = 1800 mV", false),
        ("VDD = 1.8 V", "VCC = 3.3 V", false),
        ("VDD = 1.8 V", "VDD = 1.8 to 3.3 V", false),
        ("VDD = 1.65 to 2.4 V", "VDD = 2.4~3.3 V", true),
        ("Ta <= 40 °C", "40 < Ta <= 60 °C", true),
        ("CR >= 10", "CR >= 5", false),
        ("no load and SPD = on", "SPD = off, no load", true),
        ("SPD = on", "SPD = ON", false),
        ("VDD = 1.8 V or 2.8 V", "VDD = 2.8 V", false),
        ("VDD = 1.8 V/2.8 V", "VDD = 2.8 V", false),
        ("0 °C", "25 °C", false),
    ] {
        let has_any = two_rows(first, second).clauses().next().is_some();
        assert_eq!(has_any, expected, "{first} against {second}");
    }
}

#[test]
fn a_row_alone_and_among_its_alternatives() {
    let row = two_rows("VDD = 1.65 to 2.4 V", "VDD = 2.4 to 3.3 V").row("electrical.a").unwrap();
    let value = "1.5 mA".parse().unwrap();
    let judged = |texts: &[&str]| {
        let finding = row.judge_at(value, &[], at(texts));
        (finding.row.key(), finding.verdict, finding.cause)
    };
    assert_eq!(row.judge(value, &[]).verdict, Verdict::Fail);
    assert_eq!(judged(&[]), ("a", Verdict::Unknown, Cause::NotChosen));
    assert_eq!(judged(&["VDD=2V"]), ("a", Verdict::Fail, Cause::AboveMax));
    assert_eq!(judged(&["VDD=2.4V"]), ("a", Verdict::Fail, Cause::AboveMax));
    assert_eq!(judged(&["VDD=3V"]), ("b", Verdict::Pass, Cause::Within));
    assert_eq!(judged(&["VDD=5V"]), ("a", Verdict::Unknown, Cause::NoRowHolds));
}

const SIZES: &str = "
      - {measures: h_active, fixed: 480, unit: clk}
      - {measures: h_total, min: 500, typ: 525, max: 600, unit: clk}
      - {measures: v_active, fixed: 272, unit: lines}
      - {measures: v_total, min: 280, typ: 288, max: 300, unit: lines}
";

/// The clocks of the two supplies have no value in common, and the tables of `ac` give them.
fn apart(errata: &str) -> String {
    format!(
        "
ac:
  - source: '3'
    when: VDD = 1.8 V, Ta = 25 °C
    rows: [{{key: slow, measures: clock, min: 4, typ: 5, max: 6, unit: MHz{errata}}}]
  - source: '4'
    when: VDD = 3.3 V, Ta = 25 °C
    rows: [{{key: fast, measures: clock, min: 8, typ: 9, max: 12, unit: MHz}}]
timings:
  de:
    source: '5'
    sync: de
    rows:{SIZES}"
    )
}

fn verdict(timing: &Timing, megahertz: u32) -> Verdict {
    let mut mode = timing.typical;
    mode.clock = Hertz::from_mhz(megahertz);
    timing.check(mode).verdict()
}

#[test]
fn a_timing_at_a_choice_is_that_of_the_narrowed_panel() {
    let panel = panel(&apart(""));
    let whole = panel.timings[0];
    let fast = at(&["VDD=3.3V"]);
    for timing in [&whole.at(fast), conditions::choose(panel, fast).unwrap().timings[0]] {
        assert_eq!([5, 9].map(|clock| verdict(timing, clock)), [Verdict::Fail, Verdict::Pass]);
    }
    assert_eq!([5, 7].map(|clock| verdict(whole, clock)), [Verdict::Unknown, Verdict::Fail]);
    assert_eq!(verdict(&whole.at(at(&["VDD=2.5V"])), 5), Verdict::Unknown);
}

#[test]
fn lint_does_not_hold_alternatives_against_each_other() {
    let draft = Draft::parse("spec.yaml", format!("{HEAD}{}", apart("")).as_bytes()).unwrap();
    let found = draft.findings().iter().chain(draft.advice());
    let messages: Vec<_> = found.map(|finding| &finding.message).collect();
    assert!(messages.iter().all(|message| !message.contains("ac.fast")), "{messages:?}");
    assert!(draft.findings().is_empty(), "{messages:?}");
}

#[test]
fn an_erratum_that_answered_such_a_finding_is_not_stale() {
    let errata =
        ", errata: [{answers: [conflict], printed: two, used: both, why: x, status: settled}]";
    assert_eq!(panel(&apart(errata)).all_errata().count(), 1);
}

#[test]
fn a_lone_typical_value_binds_in_its_own_case() {
    let clocks = "
      - {key: a, measures: clock, typ: 5, unit: MHz, when: VDD = 1.8 V}
      - {key: b, measures: clock, min: 4, max: 12, unit: MHz, when: VDD = 3.3 V}";
    let text = format!("timings:\n  de:\n    source: '5'\n    sync: de\n    rows:{clocks}{SIZES}");
    assert_eq!(verdict(&panel(&text).timings[0].at(at(&["VDD=1.8V"])), 11), Verdict::Fail);
}

const CHIP: &str = "
buses:
  spi:
    source: '7'
    kind: spi_dc
    rows:
      - {key: slow, measures: scl_period, access: write, min: 100, unit: ns, when: VDD = 1.8 V}
      - {key: fast, measures: scl_period, access: write, min: 50, unit: ns, when: VDD = 3.3 V}
      - {key: read, measures: scl_period, access: read, min: 150, unit: ns, when: VDD = 2.5 V}
commands:
  source: '9'
  rows: [{name: WAKE, opcode: 11h}, {name: SHOW, opcode: 29h}]
waits:
  - {key: long, after: WAKE, before: SHOW, min: 120 ms, source: '9', when: VDD = 1.8 V}
  - {key: short, after: WAKE, before: SHOW, min: 50 ms, source: '9', when: VDD = 3.3 V}
";

#[test]
fn a_bus_has_alternatives_for_each_direction() {
    let keys =
        |panel: &Panel| panel.buses[0].rows.iter().map(|line| line.row.key()).collect::<Vec<_>>();
    let whole = panel(CHIP);
    assert_eq!(keys(conditions::choose(whole, at(&["VDD=3.3V"])).unwrap()), ["fast", "read"]);
    let slow = whole.buses[0].rows[0].row;
    assert_eq!(slow.judge_at("70 ns".parse().unwrap(), &[], &[]).cause, Cause::NotChosen);
}

#[test]
fn waits_are_chosen_among() {
    let verdicts = |texts: &[&str]| {
        let mut judge = CommandJudge::new(conditions::choose(panel(CHIP), at(texts)).unwrap());
        judge.send(Some(0x11), &[]);
        judge.apply(Event::Wait(Duration::from_millis(80)));
        judge.send(Some(0x29), &[]).iter().map(|finding| finding.verdict).max()
    };
    assert_eq!(verdicts(&[]), Some(Verdict::Unknown));
    assert_eq!(verdicts(&["VDD=1.8V"]), Some(Verdict::Fail));
    assert_eq!(verdicts(&["VDD=3.3V"]).unwrap_or(Verdict::Pass), Verdict::Pass);
}

#[test]
fn a_case_with_no_printed_limit_is_unknown() {
    let clocks = "
      - {key: a, measures: clock, max: TBD, unit: MHz, when: VDD = 1.8 V}
      - {key: b, measures: clock, min: 4, typ: 9, max: 12, unit: MHz, when: VDD = 3.3 V}";
    let text = format!("timings:\n  de:\n    source: '5'\n    sync: de\n    rows:{clocks}{SIZES}");
    let timing = panel(&text).timings[0];
    assert_eq!(verdict(&timing.at(at(&["VDD=1.8V"])), 9), Verdict::Unknown);
    assert_eq!(verdict(&timing.at(at(&["VDD=3.3V"])), 9), Verdict::Pass);
}
