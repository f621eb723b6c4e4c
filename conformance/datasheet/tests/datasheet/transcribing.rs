//! From a document to a first spec.

use panelspec_codegen::Spec;
use panelspec_core::Panel;
use panelspec_datasheet::{Transcription, read, transcribe};

use crate::pdf::{Page, pdf};

pub(crate) const HEADINGS: &str = "Item | Symbol | Min. | Typ. | Max. | Unit";

/// The transcription with single spaces, once it has been seen to load.
pub(crate) fn transcribed(pages: &[Page], built_in: &[&Panel]) -> Transcription {
    let mut first = transcribe(&read(&pdf(pages)).unwrap(), "file", built_in).unwrap();
    if let Err(errors) = Spec::parse("first.yaml", first.yaml.as_bytes()) {
        panic!("{errors}");
    }
    first.yaml = Vec::from_iter(first.yaml.split(' ').filter(|word| !word.is_empty())).join(" ");
    first.summary = first.summary.replace("\n    ", " ");
    first
}

pub(crate) fn of(page: Page) -> Transcription {
    transcribed(&[page], &[])
}

#[track_caller]
pub(crate) fn assert_has(text: &str, parts: &[&str]) {
    for part in parts {
        assert!(text.contains(part), "no `{part}` in:\n{text}");
    }
}

fn timing(clock: &str, line: &str) -> Page {
    Page::new().line("5 Input Timing").table(&[
        HEADINGS,
        &format!("DCLK frequency | fclk | - | {clock} | - | MHz"),
        &format!("Horizontal period | th | - | {line} | - | DCLK"),
        "Horizontal display | thd | 480 | < | < | DCLK",
        "HS front porch | thf | 2 | 8 | 80 | DCLK",
        "HS pulse width | thp | 1 | 4 | 40 | DCLK",
        "HS back porch | thb | 6 | 40 | 60 | DCLK",
        "Vertical period | tv | - | 288 | - | H",
        "Vertical display | tvd | 272 | < | < | H",
        "Vertical blanking | tvb | - | 16 | - | H",
    ])
}

#[test]
fn identity_and_tables_come_with_their_sections_and_pages() {
    let cover =
        Page::new().line("Acme Displays Inc.").line("Model No.: KX2440").line("Version: 1.2");
    let tables = Page::new()
        .line("2 Absolute Maximum Ratings")
        .table(&["Item | Symbol | Rating | Unit", "Supply | VDD | -0.3 ~ +4.6 | V"])
        .line("3 DC Characteristics")
        .table(&[
            HEADINGS,
            "Supply | VDD | 3.0 | (3.3) | 3.6 | V",
            "Input low | VIL | GND | - | 0.3VDD | ^",
        ]);
    let first = transcribed(&[cover.line("Date: 2020/3/14"), tables], &[]);
    assert_has(
        &first.yaml,
        &[
            "vendor: Acme Displays Inc.\n model: KX2440\n revision: 1.2\n date: 2020-03-14",
            "absolute:\n - source: 2 Absolute Maximum Ratings\n page: 2",
            "{symbol: VDD, name: Supply, min: -0.3, max: 4.6, unit: V}",
            "electrical:\n - source: 3 DC Characteristics\n page: 2",
            "{symbol: VDD, name: Supply, min: 3.0, typ: (3.3), max: 3.6, unit: V}",
            "{symbol: VIL, name: Input low, min: GND, max: 0.3VDD, unit: V}",
        ],
    );
}

#[test]
fn arithmetic_settles_whether_a_back_porch_includes_the_sync() {
    let includes = of(timing("9", "528"));
    assert_has(&includes.yaml, &["HS back porch, measures: h_start", "480 + 8 + 40 = 528"]);
    let excludes = of(timing("9", "532"));
    assert_has(&excludes.yaml, &["measures: h_back_porch", "480 + 8 + 4 + 40 = 532"]);
    assert!(!excludes.summary.contains("erratum"), "{}", excludes.summary);
    let neither = of(timing("9", "560"));
    assert_has(&neither.summary, &["thb: open erratum: no sum shows"]);
}

#[test]
fn half_a_frame_rate_is_a_clock_for_each_port_only_if_the_text_has_two() {
    let two = of(timing("4.56", "528").line("The interface is dual channel LVDS."));
    assert_has(&two.yaml, &["clocks_per_pixel: 1/2", "used: {unit: Pixel}"]);
    let one = of(timing("4.56", "528"));
    assert!(!one.yaml.contains("used: {unit: Pixel}"));
    assert_has(&one.summary, &["give 30.0 Hz"]);
}

#[test]
fn what_cannot_be_placed_stays_in_the_file_and_is_listed() {
    let first = of(Page::new().line("3 DC Characteristics").table(&[
        HEADINGS,
        "Supply | VDD | 3.0 | 3.3 | 3.6 | V",
        "Ripple | VRP | - | 5 | - | furlong",
        "Gate on | VGH | see text | 15 | 16 | V",
        "Gate off | VGL | -9 | -10 | -7 | V",
        "Say \"a\": {b} #c | VX | 1 | 2 | 3 | V",
    ]));
    assert_has(&first.yaml, &["# - {symbol: VRP", "printed: min see text", "answers: [order]"]);
    assert_has(&first.yaml, &[r#"name: "Say \"a\": {b} #c""#]);
    let listed =
        ["page 1: VRP: left out", "page 1: VGH: open erratum", "page 1: VGL: open erratum"];
    assert_has(&first.summary, &listed);
}

#[test]
fn runs_of_pins_are_spread_and_given_signals() {
    let first = of(Page::new().line("4 Pin Assignment").table(&[
        "Pin | Symbol | I/O | Function",
        "1 | GND | P | Ground",
        "2~3 | R0~R1 | I | Red data",
        "4 | MODE | I | Mode",
    ]));
    assert_has(
        &first.yaml,
        &[
            "{pin: 1, name: GND, io: ground, about: Ground}",
            "{pin: 3, name: R1, io: input, signal: red, about: Red data}",
            "{pin: 4, name: MODE, io: input, about: Mode}",
        ],
    );
}

#[test]
fn a_pictured_timing_is_named_with_the_controller() {
    let controller = "format: 1\npanel: {vendor: Acme, model: KC128, revision: A}\n";
    let controller = Spec::parse("kc128.yaml", controller.as_bytes()).unwrap().panel();
    let pages = [Page::new().line("Driver IC: KC128A"), Page::new().line("6 Timing").picture()];
    let first = transcribed(&pages, &[controller]);
    let picture =
        "page 2: 6 Timing: a picture, which could not be read; it may be the timing table";
    assert_has(&first.summary, &[picture, "`panelspec show KC128`"]);
    assert_has(&first.yaml, &[picture]);
}

#[test]
fn a_controller_lists_its_commands() {
    let first = of(Page::new().line("7 Command List").table(&[
        "Command | Hex | Function",
        "SLPOUT | (11h) | Sleep out",
        "CASET | 2Ah | Columns",
    ]));
    assert_has(&first.yaml, &["{name: SLPOUT, opcode: 0x11, ", "{name: CASET, opcode: 0x2A, "]);
}

#[test]
fn commands_are_found_in_the_headings_of_their_sections() {
    let page = Page::new()
        .line("7.1 NOP (00h) ........ 9")
        .line("7.2 SLPOUT (11h): Sleep Out")
        .line("7.3 GAMMA (B0h/B000h): Gamma")
        .line("7.4 VOP (B0h/B000h): Amplitude");
    let first = of(page);
    assert_has(&first.yaml, &["{name: SLPOUT, opcode: 0x11, ", "# - {name: VOP, opcode: 0xB0, "]);
    assert_has(&first.summary, &["commands: 2", "GAMMA has its opcode"]);
}

#[test]
fn single_spaced_values_are_taken_only_if_they_fill_the_columns() {
    let text = "3. DC Characteristics\nItem Symbol Min. Typ. Max. Unit\n\
                Supply voltage VDD 3.0 3.3 3.6 V\nInput low VIL GND - 0.2xVDD V\n\
                LED current IL - 25 mA\n";
    let first = transcribe(&read(text.as_bytes()).unwrap(), "file", &[]).unwrap();
    let yaml = Vec::from_iter(first.yaml.split_whitespace()).join(" ");
    assert_has(&yaml, &["min: 3.0, typ: 3.3, max: 3.6, unit: V", "min: GND, max: 0.2 * VDD"]);
    assert_has(&first.summary, &["line 5: LED current IL | - 25 mA: left out"]);
}

#[test]
fn a_document_with_no_table_is_refused() {
    let document = read(&pdf(&[Page::new().line("A letter")])).unwrap();
    assert_has(&transcribe(&document, "letter", &[]).unwrap_err().to_string(), &["no table"]);
}

/// `INSTA_UPDATE=always` writes it anew.
#[test]
fn the_example_of_the_manual_is_made_here() {
    let cover = Page::new().line("Example Displays Ltd").line("Model No.: KX4827").line("Rev. 1.0");
    let tables = Page::new()
        .line("3 DC Characteristics")
        .table(&[
            HEADINGS,
            "Supply | VDD | 3.0 | 3.3 | 3.6 | V",
            "Input high | VIH | 0.7VDD | - | VDD | ^",
            "Ripple | VRP | - | - | 100 | ",
        ])
        .line("4 Pin Assignment")
        .table(&[
            "Pin | Symbol",
            "1 | GND",
            "2 | VDD",
            "3 | DCLK",
            "4 | HS",
            "5 | VS",
            "6~13 | D0~D7",
        ]);
    let bytes = pdf(&[cover, tables, timing("9", "528")]);
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/../../docs/examples/kx4827.pdf");
    if std::env::var("INSTA_UPDATE").is_ok_and(|update| update == "always") {
        std::fs::write(path, &bytes).unwrap();
    }
    assert!(std::fs::read(path).unwrap() == bytes);
}
