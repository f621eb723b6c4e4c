//! Seeded random specs, full of names and text that break generators.

use std::fmt::Write;

use panelspec_codegen::Spec;
use proptest::prelude::*;
use proptest::sample::{select, subsequence};
use proptest::strategy::ValueTree;
use proptest::test_runner::TestRunner;

const NAMES: &[&str] = &[
    "type",
    "gen",
    "self",
    "Self",
    "super",
    "crate",
    "3wire",
    "NTSC/PAL",
    "LED+",
    "LED-",
    "-5V",
    "bits",
    "default",
    "RESET",
    "ADDRESS",
    "new",
    "len",
    "next",
    "from_word",
    "from x",
    "is_on",
    "to_x_mut",
    "as x",
    "Option",
    "Some",
    "Ok",
    "Result",
    "Volts",
    "Panel",
    "PANEL",
    "FRAME",
    "TIMING",
    "serial",
    "timing",
    "ac",
    "core",
    "u8",
    "main",
    "Row",
    "Pin",
    "Limit",
    "value",
    "code",
    "ALL",
    "A",
    "x",
    "R1",
    "r2",
    "T_0",
    "a.b",
    "GAMMA2.2",
    "VCOM DC",
    "__x__",
    "foo",
    "0",
    "9",
    "Copy",
    "Sync",
    "Debug",
    "Writable",
];

const TEXTS: &[&str] = &[
    "",
    "bits [7:0]",
    "<K> and </p>",
    "a */ b /* c",
    "x | y",
    "{{ z }} {% if %}",
    "`tick",
    "# heading",
    "- item",
    "1. first",
    "> quote",
    "see https://example.com/a_b",
    "a\\b \"c\"",
    "**bold** _it_",
    "&amp; &#38;",
    "[link](x) [^1]",
    "```",
    "    indented",
    "θ = 0° µs",
    "===",
    "a sentence that is long enough to be wrapped somewhere near - or + or 1. or # or > so that one - of + these 2) starts # a > line - here + or 3. there",
];

const UNITS: &[&str] =
    &["V", "mV", "mA", "%", "deg", "clk", "lines", "-", "kHz", "°C", "ns", "cd/m2"];

fn quoted(text: &str) -> String {
    format!("'{}'", text.replace('\'', "''"))
}

fn text() -> impl Strategy<Value = String> {
    select(TEXTS).prop_map(quoted)
}

fn names(most: usize) -> impl Strategy<Value = Vec<String>> {
    subsequence(NAMES, 0..=most)
        .prop_shuffle()
        .prop_map(|names| names.into_iter().map(quoted).collect())
}

/// What a field of `width` bits means: nothing, codes, values or a scale.
fn meaning(width: u32, (kind, names, unit): (u8, Vec<String>, &str)) -> String {
    let count = 1_usize << width.min(3);
    let table = |values: Vec<String>| {
        values
            .iter()
            .take(count)
            .enumerate()
            .map(|(code, value)| format!("{code}: {value}"))
            .collect::<Vec<_>>()
            .join(", ")
    };
    match kind {
        1 if !names.is_empty() => format!(", codes: {{{}}}", table(names)),
        2 => format!(
            ", unit: '{unit}', values: {{{}}}",
            table(["-1.5", "0", "1/3", "12.5", "1.25"].map(String::from).to_vec())
        ),
        3 => format!(
            ", unit: '{unit}', values: {{{}}}",
            table(["1", "2.0", "1e3"].map(String::from).to_vec())
        ),
        4 => format!(", unit: '{unit}', scale: {{step: -1/64, points: {{0: 0.75}}}}"),
        5 => format!(", codes: {{0b{}: any}}", "X".repeat(width as usize)),
        6 if width > 1 => {
            format!(", codes: {{0b0{0}: low, 0b1{0}: high}}", "X".repeat(width as usize - 1))
        }
        _ => String::new(),
    }
}

/// The fields of one register of `data` bits.
fn fields(data: u32) -> impl Strategy<Value = String> {
    let field = (1..=data, 0..8_u8, names(8), select(UNITS), text(), prop::bool::weighted(0.15));
    (names(4), prop::collection::vec(field, 4)).prop_map(move |(names, shapes)| {
        let (mut yaml, mut low) = (String::new(), 0);
        for (name, (width, kind, codes, unit, about, read_only)) in names.iter().zip(shapes) {
            let width = if kind % 2 == 0 { width } else { width.min(3) }.min(data - low);
            if width > 0 {
                let (high, access) = (low + width - 1, if read_only { "read_only" } else { "read_write" });
                let meaning = meaning(width, (kind, codes, unit));
                write!(yaml, "{{name: {name}, bits: {high}..{low}, reset: 0, access: {access}, about: {about}{meaning}}}, ").unwrap();
                low += width;
            }
        }
        yaml
    })
}

fn serial() -> impl Strategy<Value = String> {
    (8..=32_u32, 2..=5_u32, any::<bool>()).prop_flat_map(|(bits, address, lsb_first)| {
        let data = bits - address - 1;
        (names(4), prop::collection::vec((fields(data), text()), 4)).prop_map(move |(names, registers)| {
            let run = |letter: char, count: u32| if lsb_first { format!("{letter}0..{letter}{}", count - 1) } else { format!("{letter}{}..{letter}0", count - 1) };
            let rows = names.iter().zip(registers).enumerate();
            let rows: String = rows.map(|(address, (name, (fields, about)))| format!("{{name: {name}, address: {address}, about: {about}, fields: [{fields}]}}, ")).collect();
            format!(
                "serial: {{source: s, frame: [{}, W/R, {}], edge: rising, long_frame: ignored, latch: immediate}}\nregisters: {{source: r, rows: [{rows}]}}\n",
                run('A', address),
                run('D', data)
            )
        })
    })
}

fn tables() -> impl Strategy<Value = String> {
    let cells = select(
        &[
            "min: 1",
            "typ: 2.50",
            "max: < 3",
            "min: -1, typ: 0, max: 1",
            "fixed: 7",
            "typ: TBD",
            "max: 1e3 (TBD)",
        ][..],
    );
    (names(4), names(4), names(2), names(2), prop::collection::vec((text(), cells, select(UNITS)), 4)).prop_map(|(rows, pins, timings, others, details)| {
        let each = |names: &[String], line: &dyn Fn(usize, &str, &str) -> String| -> String {
            names.iter().zip(&details).enumerate().map(|(index, (name, detail))| line(index, name, &detail.0) + ", ").collect()
        };
        let rows = each(&rows, &|index, name, text| format!("{{symbol: {name}, when: {text}, {}, unit: '{}'}}", details[index].1, details[index].2));
        let pins = each(&pins, &|index, name, text| format!("{{pin: {}, name: {name}, io: input, about: {text}}}", index + 1));
        let timing_rows = "[{measures: clock, min: 1, max: 9, unit: MHz}, {measures: h_active, fixed: 64, unit: clk}, {measures: h_total, min: 70, unit: clk}, \
            {measures: v_active, fixed: 32, unit: lines}, {measures: v_blanking, min: 2, max: 8, unit: lines}]";
        let timings = each(&timings, &|_, name, text| format!("{name}: {{source: {text}, about: {text}, sync: de, rows: {timing_rows}}}"));
        let connectors = each(&others, &|_, name, text| format!("{name}: {{source: {text}, pins: [{pins}]}}"));
        let grids = each(&others, &|_, name, text| format!("{name}: {{source: s, about: {text}, columns: [{text}], rows: [{{name: {name}, cells: [1]}}]}}"));
        let tests = each(&others, &|_, name, text| format!("{{name: {name}, kind: drop, about: {text}, conditions: {{height: 1 m}}}}"));
        format!(
            "touch: [{{source: s, rows: [{rows}]}}]\ntimings: {{{timings}}}\nconnectors: {{{connectors}}}\ngrids: {{{grids}}}\nreliability: [{{source: s, tests: [{tests}]}}]\n"
        )
    })
}

/// Those of `count` random specs that lint accepts. Each is of a panel with a name of its own.
pub(crate) fn accepted_specs(count: usize) -> Vec<String> {
    let mut runner = TestRunner::deterministic();
    let parts =
        (text(), prop::option::weighted(0.8, serial()), prop::option::weighted(0.7, tables()));
    let specs = (0..count).map(|index| {
        let (about, serial, tables) = parts.new_tree(&mut runner).unwrap().current();
        let panel = format!(
            "panel: {{vendor: {about}, model: P{index}, revision: {about}, about: {about}}}"
        );
        format!("format: 1\n{panel}\n{}{}", serial.unwrap_or_default(), tables.unwrap_or_default())
    });
    specs.filter(|spec| Spec::parse("random.yaml", spec.as_bytes()).is_ok()).collect()
}
