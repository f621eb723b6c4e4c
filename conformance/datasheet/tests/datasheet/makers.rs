//! The habits of makers that a first spec must get right.

use panelspec_codegen::Spec;
use panelspec_datasheet::{Transcription, read, transcribe};

use crate::pdf::Page;
use crate::transcribing::{HEADINGS, assert_has, of, transcribed};

pub(crate) fn of_text(text: &str) -> Transcription {
    let mut first = transcribe(&read(text.as_bytes()).unwrap(), "file", &[]).unwrap();
    first.yaml = Vec::from_iter(first.yaml.split_whitespace()).join(" ");
    first.summary = first.summary.replace("\n    ", " ");
    first
}

const DOWN: [&str; 2] =
    ["Vertical period | tv | - | 288 | - | H", "Vertical display | tvd | 272 | < | < | H"];

#[test]
fn a_choice_or_a_range_in_one_cell_is_never_worked_out_as_a_sum() {
    let first = of(Page::new().line("3 DC Characteristics").table(&[
        HEADINGS,
        "Logic | VIO | 0.5 | 1.8/2.8 | 3.3 | V",
        "Current | IDD | - | 20-10 | - | mA",
        "Bias | VB | - | 1/4 | - | V",
        "Gate | VGH | - | 12~15 | - | V",
        "Power | PD | 140 (Max.) | < | < | mW",
    ]));
    assert_has(
        &first.yaml,
        &[
            "name: Logic, min: 0.5, max: 3.3, unit: V, errata:",
            "# - {symbol: IDD",
            "name: Bias, typ: 1/4,",
            "name: Gate, min: 12, max: 15,",
            "name: Power, max: 140,",
        ],
    );
    assert_has(&first.summary, &["`1.8/2.8` may be several values", "`20-10` may be several"]);
}

#[test]
fn a_name_in_a_cell_finds_its_row_whatever_its_case() {
    let first = of(Page::new().line("3 DC Characteristics").table(&[
        HEADINGS,
        "Supply | Vcc | 3.0 | 3.3 | 3.6 | V",
        "Low | VIL | Vss | - | 0.2 V CC | V",
    ]));
    assert_has(&first.yaml, &["name: Low, min: VSS, max: 0.2 Vcc, unit: V}"]);
}

#[test]
fn colours_have_their_axes_and_their_tolerance() {
    let first = of(Page::new().line("7 Optical Characteristics").table(&[
        "Item | Symbol | < | Min. | Typ. | Max. | Unit",
        "CIE (x, y) | White | x | -0.03 | 0.31 | +0.03 | -",
        "^ | ^ | y | ^ | 0.33 | ^ | -",
        "Contrast ratio | CR | < | - | 500:1 | - | -",
        "Offset | dx | < | -2 | 0 | +2 | %",
    ]));
    assert_has(
        &first.yaml,
        &[
            "white_x, typ: 0.31±0.03",
            "white_y, typ: 0.33±0.03",
            "typ: 500}",
            "min: -2, typ: 0, max: 2",
        ],
    );
}

#[test]
fn each_set_of_limits_is_a_table_under_its_heading() {
    let first = of(Page::new().line("8 I2C Timing").table(&[
        "Symbol | Standard | < | Fast | < | Unit",
        "^ | Min | Max | Min | Max | ^",
        "tSU | 250 | - | 100 | 900 | ns",
    ]));
    assert_has(&first.yaml, &["when: Standard\n rows:\n - {symbol: tSU, min: 250, unit: ns}"]);
    assert_has(&first.yaml, &["when: Fast\n rows:\n", "min: 100, max: 900, unit: ns}"]);
    assert_has(&first.summary, &["several sets of limits"]);
}

#[test]
fn a_unit_may_be_on_each_value_and_a_measure_over_its_set() {
    let first = of_text(
        "2 Absolute Maximum Ratings\nItem\tStorage\t\tOperating\t\tNote\n\
         \tMin\tMax\tMin\tMax\t\nTemperature\t-30℃\t80℃\t-20℃\t70℃\t1\n",
    );
    assert_has(&first.yaml, &["storage_temperature, min: -30, max: 80, unit: \"℃\""]);
    assert_has(&first.yaml, &["operating_temperature, min: -20, max: 70, unit: \"℃\""]);
}

#[test]
fn limits_side_by_side_keep_their_own_names_and_units() {
    let first = of(Page::new().line("6 Power Sequence").table(&[
        "Item | Min | Max | Unit | Parameter | Min | Unit",
        "T1 | 0.5 | 10 | ms | T9 | 200 | us",
    ]));
    assert_has(
        &first.yaml,
        &["{name: T1, min: 0.5, max: 10, unit: ms}", "{name: T9, min: 200, unit: us}"],
    );
}

#[test]
fn min_typ_and_max_may_stand_one_under_the_other() {
    let first = of(Page::new()
        .line("5 Input Timing")
        .table(&[
            "Parameter | < | Symbol | Value | < | < | Unit",
            "Horizontal display | < | thd | 480 | < | < | DCLK",
            "DCLK frequency | < | fclk | Min. | Typ. | Max. | ",
            "^ | ^ | ^ | 8 | 9 | 12 | MHz",
            "1 Horizontal Line | < | th | 500 | 525 | 600 | DCLK",
            "HSYNC pulse width | Min. | thpw | 1 | < | < | ^",
            "^ | Typ. | ^ | 4 | < | < | ^",
            "^ | Max. | ^ | 20 | < | < | ^",
        ])
        .table(&[HEADINGS, DOWN[0], DOWN[1]]));
    assert_has(&first.yaml, &["measures: h_sync, min: 1, typ: 4, max: 20, unit: DCLK}"]);
    assert_has(
        &first.yaml,
        &["\n - {symbol: fclk, name: DCLK frequency, measures: clock, min: 8,"],
    );
}

#[test]
fn a_name_may_stand_under_symbol_and_a_symbol_may_tell_the_measure() {
    let first = of(Page::new()
        .line("5 Input Timing")
        .table(&[
            "Item | Symbol | < | Min | Typ | Max | Unit",
            "DCLK | Frequency | fCLK | 8 | 9 | 12 | MHz",
            "Hsync | Period | tHP | 500 | 525 | 600 | tCLK",
            "^ | Width-Active | tWH | 1 | 4 | 20 | ^",
            "^ | Period | THd | - | 480 | - | ^",
        ])
        .table(&[HEADINGS, DOWN[0], DOWN[1]]));
    assert_has(
        &first.yaml,
        &["\n - {symbol: tWH, name: \"Hsync, Width-Active\", measures: h_sync,"],
    );
    assert_has(&first.yaml, &["\n - {symbol: THd, name: \"Hsync, Period\", measures: h_active,"]);
}

#[test]
fn a_timing_with_no_active_size_takes_the_resolution_and_says_so() {
    let first = of(Page::new()
        .line("1 Features")
        .table(&["Item | Contents", "Resolution | 480 x 3 (RGB) x 272"])
        .line("5 Input Timing")
        .table(&[
            HEADINGS,
            "DCLK frequency | fclk | 8 | 9 | 12 | MHz",
            "Horizontal period | th | - | 525 | - | DCLK",
            "Horizontal blanking | thb | - | 45 | - | DCLK",
            DOWN[0],
        ]));
    assert_has(&first.yaml, &["\n - {measures: h_active, fixed: 480,", "v_active, fixed: 272,"]);
    assert_has(&first.summary, &["h_active: the timing lacks it"]);
}

#[test]
fn cells_that_slipped_a_column_are_moved_back_and_listed() {
    let first = of_text(
        "3 DC Characteristics\nItem\tSymbol\tMin.\tТур.\tMax.\tUnit\t\n\
         Supply\tInput\tV_{CC}\t4.75\t5.0\t5.25\tV\nDelay\ttD\t-\t3\t5\t㎳\n",
    );
    assert_has(&first.yaml, &["VCC, name: Supply Input, min: 4.75, typ: 5.0, max: 5.25, unit: V}"]);
    assert_has(&first.yaml, &["typ: 3, max: 5, unit: ms}"]);
    assert_has(&first.summary, &["and were moved: line 3"]);
}

#[test]
fn pins_may_have_chinese_headings_and_those_of_a_touch_screen_are_no_bus() {
    let first = of_text(
        "4 Pins\n引脚序号\t引脚名称\t功能说明\n1\tSCL\t时钟\n2\tLED Anode\tLED cathode (+)\n\
         5 Touch Connector\nPin\tTerminal name\n1\tSCL\n",
    );
    assert_has(&first.yaml, &["name: SCL, signal: scl", "signal: led_anode", "SCL, signal: touch"]);
}

#[test]
fn an_opcode_may_carry_data_or_be_printed_as_bits() {
    let first = of_text(
        "9 Commands\nHex Code\tCommand\n40~7F\tStart\nA[7:0]\tLine\nC0/C8\tScan\n29/2A\tScroll\n\
         E3\tNOP\nE4\tNOP\n\nCommand\tC/D\tD7\tD6\tD5\tD4\tD3\tD2\tD1\tD0\nRefresh\t0\t0\t0\t0\t1\t0\t0\t1\t0\n",
    );
    assert_has(
        &first.yaml,
        &[
            "START_LINE, opcode: 0x40, params: stream, fields: [{name: VALUE, bits: 5..0}]}",
            "SCAN, opcode: 0xC0, params: stream, fields: [{name: VALUE, bits: 3}]}",
            "SCROLL, opcode: 0x29,",
            "SCROLL_2A, opcode: 0x2A,",
            "NOP_E4, opcode: 0xE4,",
            "REFRESH, opcode: 0x12,",
        ],
    );
    assert_has(&first.summary, &["commands: 7"]);
}

#[test]
fn a_controller_is_known_without_its_last_letter() {
    let controller = "format: 1\npanel: {vendor: Acme, model: KC128V, revision: A}\n";
    let controller = Spec::parse("kc128v.yaml", controller.as_bytes()).unwrap().panel();
    let pages = [Page::new().line("Driver IC: KC128"), Page::new().line("6 Timing").picture()];
    let summary = transcribed(&pages, &[controller]).summary;
    assert_has(&summary, &["the text names KC128, and the spec of KC128V is built in"]);
}

#[test]
fn cells_may_be_wrapped_merged_in_part_or_ordered_by_size() {
    let first = of_text(
        "3 DC Characteristics\n|Symbol|Min|Typ|Max|Unit|\n|IOVCC|1.6|1.8|3.3|V|\n\
         |VIH|0.7*IO<br>VCC|-|-|V|\n|VGL|-7.6|-|-12|V|\n|Duty|40|50|60|% tDCLK|\n",
    );
    assert_has(&first.yaml, &["min: 0.7*IOVCC,", "used: {min: -12, max: -7.6,", "60, unit: \"%\""]);
    assert_has(&first.summary, &["limits: 4", "VGL: open erratum"]);
    let merged = of(Page::new().table(&[HEADINGS, "Supply | VDD | 3.0 | 3.3 | < | V"]));
    assert_has(&merged.yaml, &["min: 3.0, typ: 3.3, max: 3.3, unit: V, inferred:"]);
}

#[test]
fn a_display_period_with_a_range_may_be_the_total() {
    let timing = |page: Page| {
        of(page.line("5 Input Timing").table(&[
            HEADINGS,
            "DCLK frequency | fclk | 8 | 9 | 12 | MHz",
            "Horizontal display | thd | 500 | 525 | 600 | DCLK",
            "Horizontal blanking | thb | - | 45 | - | DCLK",
            DOWN[0],
            DOWN[1],
        ]))
    };
    let known = timing(Page::new().table(&["Item | Contents", "Resolution | 480 x 272"]));
    assert_has(&known.yaml, &["\n - {symbol: thd, name: Horizontal display, measures: h_total,"]);
    assert_has(&timing(Page::new()).summary, &["with a range, it may be the total"]);
}

#[test]
fn a_timing_whose_parts_overfill_its_total_gets_a_mode_that_passes() {
    let first = of(Page::new().line("5 Input Timing").table(&[
        HEADINGS,
        "DCLK frequency | fclk | 8 | 9 | 12 | MHz",
        "Horizontal period | th | 500 | 525 | 600 | DCLK",
        "Horizontal display | thd | 480 | < | < | DCLK",
        "HS pulse width | thpw | - | 40 | - | DCLK",
        "HS back porch | thb | - | 5 | - | DCLK",
        "HS front porch | thf | 2 | - | 40 | DCLK",
        DOWN[0],
        DOWN[1],
    ]));
    assert_has(&first.yaml, &["\n typical: {clock: 9.000 MHz, horizontal: 480/2/40/5,"]);
    assert_has(&first.summary, &["`typical` is worked out"]);
}

#[test]
fn the_title_of_a_table_comes_before_that_of_its_section() {
    let first = of(Page::new()
        .line("9 AC Characteristics")
        .line("Table 9-4: Serial Interface")
        .line("(at room temperature)")
        .table(&[HEADINGS, "Chip select setup | tCSS | 20 | - | - | ns"]));
    assert_has(&first.yaml, &["serial_ac:", "measures: cs_setup"]);
}

#[test]
fn the_bare_pins_of_a_package_give_way_to_the_pads() {
    let outputs: String = (1..=200).map(|pin| format!("{pin}\tSEG{pin}\n")).collect();
    let first =
        of_text(&format!("Pin\tName\n{outputs}\nName\tType\tDescription\nVDD\tP\tSupply\n"));
    assert_has(&first.summary, &["pins: 1,", "the 200 pins of a package"]);
}

#[test]
fn scanned_pages_behind_a_cover_are_named() {
    let pages = [0, 1, 2, 3].map(|page| match page {
        0 => Page::new().line("A cover"),
        _ => Page::new().picture(),
    });
    assert_has(&transcribed(&pages, &[]).summary, &["could not be read on pages 2-4"]);
}

#[test]
fn both_signs_of_a_limit_are_no_tolerance() {
    let first = of(Page::new().line("3 Characteristics").table(&[
        HEADINGS,
        "Leakage | II(1) | - | - | ±1 | uA",
        "Viewing angle | A | ±70 | ±80 | - | deg",
    ]));
    assert_has(
        &first.yaml,
        &["II, name: Leakage, min: -1, max: 1,", "min: 70, typ: 80, unit: deg"],
    );
}

#[test]
fn the_bits_of_a_parameter_are_not_taken_for_an_opcode() {
    let first = of_text(
        "Symbol\tMin\tMax\tUnit\nVDD\t3\t4\tV\n\n\
         Command\tAddress\tD7\tD6\tD5\tD4\tD3\tD2\tD1\tD0\nRDID\tDAh\t1\t1\t1\t1\t1\t1\t1\t1\n",
    );
    assert_has(&first.summary, &["commands: 0"]);
}
