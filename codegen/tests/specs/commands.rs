//! The tables of a command controller, and the waits of any part.

use panelspec_codegen::Spec;
use panelspec_codegen::diff::Diff;
use panelspec_codegen::lint::Rule;
use panelspec_core::tables::{
    Command, CommandStep, Commands, Measure, PinChange, ResetKind, ResetValue, Transfer, Trigger,
};
use panelspec_core::{Quantity, Verdict};

use crate::{HEAD, draft, edited, snapshot, spec};

pub(crate) const KC128: &str = include_str!("../../../docs/examples/controller/kc128.yaml");

fn commands() -> &'static Commands {
    spec(KC128).panel().commands.unwrap()
}

fn command(name: &str) -> &'static Command {
    commands().named(name).unwrap()
}

fn quantity(text: &str) -> Quantity {
    text.parse().unwrap()
}

fn messages(text: &str) -> Vec<String> {
    let diagnostics = Spec::parse("spec.yaml", text.as_bytes()).unwrap_err();
    diagnostics.problems().map(|problem| problem.message.to_owned()).collect()
}

#[test]
fn an_opcode_means_the_command_of_its_page() {
    let commands = commands();
    let name = |opcode, page| commands.command(opcode, page).map(|command| command.name);
    assert_eq!(name(0xC0, 0), Some("LINES"));
    assert_eq!(name(0xC0, 1), Some("VCOM"));
    assert_eq!(name(0x11, 1), Some("SLPOUT"));
    assert_eq!(name(0x29, 0), Some("DISP"));
    assert_eq!(name(0x12, 0), None);
    assert_eq!(commands.named("WAKE").unwrap().opcode, 0x11);
}

#[test]
fn a_field_is_read_from_the_bytes_that_were_sent() {
    assert_eq!(command("CASET").code("XE", 0x2A, &[0, 1, 0x01, 0x3F]), Some(0x13F));
    assert_eq!(command("CASET").code("XE", 0x2A, &[0, 1, 0x01]), None);
    assert_eq!(command("DISP").code("SHOW", 0x29, &[]), Some(1));
    assert_eq!(command("BANK").code("EN", 0xFF, &[0x5A, 0xFE]), Some(0));
    let (_, level) = command("VCOM").field("LEVEL").unwrap();
    assert_eq!(level.code_of(quantity("1.1 V")), Some(0x28));
}

#[test]
fn a_command_takes_its_parameters_less_those_that_are_optional() {
    let taken = |name| (0..200).filter(|&bytes| command(name).takes(bytes)).collect::<Vec<_>>();
    assert_eq!(taken("SLPOUT"), [0]);
    assert_eq!(taken("CASET"), [4]);
    assert_eq!(taken("LINES"), [1, 2]);
    assert_eq!(taken("LUT"), [128]);
    assert_eq!(taken("RAMWR").len(), 200);
}

#[test]
fn a_reset_is_known_kept_or_unknown_by_its_kind() {
    let access = &command("MADCTL").params[0];
    assert_eq!(access.reset(ResetKind::Hardware), ResetValue { value: 0, known: 0x28, kept: 0 });
    assert_eq!(access.reset(ResetKind::Software), ResetValue { value: 0, known: 0x08, kept: 0x20 });
    let end = &command("CASET").params[1];
    assert_eq!(end.reset(ResetKind::Power), ResetValue { value: 0x83, known: 0xFFFF, kept: 0 });
    assert_eq!(end.reset(ResetKind::Software), ResetValue::UNKNOWN);
}

#[test]
fn what_valid_leaves_out_is_forbidden() {
    for (keys, expected) in [
        ("valid: 1..19", &[(0, 0), (20, 31)][..]),
        ("valid: [19..31, 0, 1..2]", &[(3, 18)]),
        ("valid: 0..31", &[]),
        ("valid: 19..4, forbidden: [3, 7]", &[(0, 3), (7, 7), (20, 31)]),
    ] {
        let panel = spec(&edited(KC128, &[("valid: 1..19", keys)])).panel();
        let runs = panel.commands.unwrap().named("LINES").unwrap().params[0].forbidden;
        let runs: Vec<_> = runs.iter().map(|run| (run.first, run.last)).collect();
        assert_eq!(runs, expected, "{keys}");
    }
}

#[test]
fn a_sum_is_unknown_until_its_fields_are_known() {
    let lines = command("LINES");
    let expected = lines.gives.iter().find(|each| each.measures == Measure::VActive).unwrap();
    let slot = lines.params[0].slot().unwrap();
    let mut values = vec![0; commands().slots.into()];
    let mut known = values.clone();
    values[slot] = 0xE0 | 19;
    known[slot] = 0x0F;
    assert_eq!(expected.equals.value(&values, &known), None);
    known[slot] = 0x1F;
    assert_eq!(expected.equals.value(&values, &known), Some(160));
}

#[test]
fn a_field_that_measures_counts_by_its_scale() {
    let scaled = "name: VBP, unit: lines, scale: {step: 2, points: {0: 1}},";
    let panel = spec(&edited(KC128, &[("name: VBP,", scaled)])).panel();
    assert_eq!(panel.commands.unwrap().named("LINES").unwrap().gives[0].text, "2 * VBP + 1");
}

#[test]
fn a_bus_has_rows_for_each_direction() {
    let bus = spec(KC128).panel().buses[0];
    let period = |transfer| bus.row_measuring(Measure::SclPeriod, transfer).unwrap().min();
    assert_eq!(period(Transfer::Write), Some(quantity("50 ns")));
    assert_eq!(period(Transfer::Read), Some(quantity("150 ns")));
}

#[test]
fn steps_hold_the_bytes_that_are_sent() {
    let sequences = spec(KC128).panel().command_sequences;
    let index = command("DISP").index;
    assert_eq!(sequences[0].steps[5], CommandStep::Raw { opcode: 0xEF, params: &[0x03, 0x80] });
    assert_eq!(sequences[0].steps[9], CommandStep::Command { index, opcode: 0x29, params: &[] });
    assert_eq!(sequences[1].steps[0], CommandStep::Command { index, opcode: 0x28, params: &[] });
}

#[test]
fn a_wait_is_a_row_with_its_errata() {
    let erratum =
        "errata: [{printed: {min: 10 us}, used: {min: 10 ms}, why: A guess., status: open}]";
    let text = edited(KC128, &[("min: 10 us,", &format!("min: 10 us, {erratum},"))]);
    let row = draft(&text).panel().row("waits.TRW").unwrap();
    let verdict = |time| row.judge(quantity(time), &[]).verdict;
    assert_eq!(verdict("9 us"), Verdict::Fail);
    assert_eq!(verdict("1 ms"), Verdict::Warn);
    assert_eq!(verdict("10 ms"), Verdict::Pass);
    assert_eq!(row.errata.len(), 1);
}

#[test]
fn a_part_without_commands_has_waits_between_its_pins() {
    let text = format!(
        "{HEAD}connectors: {{main: {{source: a, pins: [{{pin: 1, name: VGL, io: power}}]}}}}
waits:
  - {{after: VGL.on, before: video.on, needed: true, source: b}}
  - {{after: video.on, before: backlight.on, min: '> 4 frames', source: b}}
  - {{after: video.off, before: VGL.off, min: (1 ms), max: 0.5 s, source: b}}\n"
    );
    let waits = spec(&text).panel().waits;
    assert_eq!(waits[0].after, Trigger::Pin { name: "VGL", signal: None, change: PinChange::On });
    let verdict = |place: usize, time| waits[place].row.judge(quantity(time), &[]).verdict;
    assert_eq!([verdict(0, "-1 ns"), verdict(0, "0 s")], [Verdict::Fail, Verdict::Pass]);
    assert_eq!([verdict(1, "4 frames"), verdict(1, "5 frames")], [Verdict::Fail, Verdict::Pass]);
    assert_eq!([verdict(2, "0 ms"), verdict(2, "501 ms")], [Verdict::Warn, Verdict::Fail]);
    let with_command = text.replace("before: video.on", "before: any");
    assert_eq!(messages(&with_command), ["`any` is not an event of this part"]);
}

#[test]
fn a_sequence_that_breaks_a_wait_needs_an_erratum() {
    let hasty = edited(KC128, &[("SLPOUT\n      - {wait: 10 ms}", "SLPOUT\n      - {wait: 4 ms}")]);
    let found = messages(&hasty);
    assert!(
        matches!(&found[..], [only] if only.starts_with("step 9 of `sequences.start`")),
        "{found:?}"
    );
    let erratum = "{answers: [sequence], numbers: [9], printed: 4 ms, used: 5 ms, why: See 7.4., status: settled}";
    spec(&edited(&hasty, &[("    steps:\n", &format!("    errata: [{erratum}]\n    steps:\n"))]));
}

#[test]
fn a_sequence_for_power_off_starts_where_power_on_ends() {
    let found = messages(&edited(KC128, &[("[DISP, SLPIN]", "[{LINES: 19}]")]));
    assert!(found[0].starts_with("step 1 of `sequences.stop`"), "{found:?}");
    spec(&edited(KC128, &[("[DISP, SLPIN]", "[SLPIN, {LINES: 19}]")]));
}

#[test]
fn a_state_that_nothing_sets_gets_advice() {
    assert!(spec(KC128).advice().is_empty());
    let stuck = spec(&edited(KC128, &[("sets: {sleep: awake}, ", "")]));
    let advice: Vec<_> = stuck.advice().iter().map(|each| (each.rule, &*each.item)).collect();
    assert_eq!(advice, [(Rule::Unreachable, "waits.SWRESET_to_SLPOUT_while_awake")]);
}

#[test]
fn a_spec_past_a_limit_of_size_is_refused() {
    let with_rows = |count, row: &dyn Fn(usize) -> String| {
        let rows: Vec<_> = (0..count).map(row).collect();
        messages(&format!("{HEAD}commands: {{source: a, rows: [{}]}}", rows.join(", ")))
    };
    let plain = with_rows(1025, &|number| format!("{{name: C{number}, opcode: 0}}"));
    assert!(plain.contains(&"a spec may have at most 1024 commands".into()));
    let params = "[{name: A}, {name: B}, {name: C}]";
    let slots = with_rows(171, &|it| format!("{{name: C{it}, opcode: {it}, params: {params}}}"));
    assert_eq!(slots, ["a spec may have at most 512 parameters with fields"]);
    let long =
        with_rows(1, &|_| "{name: C, opcode: 0, params: [{count: 4096}, {count: 1}]}".into());
    assert_eq!(long, ["`params` may have at most 4096 bytes"]);
}

#[test]
fn a_revision_is_compared_by_meaning() {
    let respelt = [
        ("opcode: 2Ah", "opcode: 0x2A"),
        ("valid: 1..19", "forbidden: [0, 20..31]"),
        ("XS <= XE", "XS<=XE"),
    ];
    assert!(Diff::between(&draft(KC128), &draft(&edited(KC128, &respelt))).differences.is_empty());

    let revised = edited(
        KC128,
        &[
            ("min: 50,", "min: 66,"),
            ("min: 120 ms", "min: 150 ms"),
            ("opcode: 2Dh", "opcode: 2Eh"),
            ("software: kept", "software: 0"),
            ("{key: 5Ah}", "{key: A5h}"),
            (", optional: true", ""),
            ("XE <= 131", "XE <= 127"),
            ("    - {name: RDID", "    - {name: NOP, opcode: 00h}\n    - {name: RDID"),
        ],
    );
    let diff = Diff::between(&draft(KC128), &draft(&revised));
    let lines: Vec<_> = diff.differences.iter().map(ToString::to_string).collect();
    snapshot("diff_commands", &lines.join("\n"));
}
