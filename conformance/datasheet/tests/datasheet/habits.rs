//! What makers leave unsaid: headings, units, and which of two meanings a name has.

use panelspec_datasheet::{read, transcribe};

use crate::makers::of_text;
use crate::pdf::Page;
use crate::transcribing::{HEADINGS, assert_has, of};

fn table(title: &str, rows: &[&str]) -> Page {
    Page::new().line(title).table(&[&[HEADINGS], rows].concat())
}

const BARE_PINS: [&str; 6] =
    ["LEDK | Cathode", "LEDA | Anode", "GND | Ground", "R0 | Red", "CLK | Clock", "DE | Enable"];

#[test]
fn pins_with_no_headings_keep_their_numbers() {
    let first = of(Page::new().line("2 Pin Assignment").table(&[
        "1 | GND | P | Ground",
        "2 | VCC | P | Supply",
        "3~4 | R0~R1 | I | Red",
        "5 | DE | I | Enable",
        "6 | TE | O | Tearing",
        "7 | NC | - | Open",
    ]));
    assert_has(&first.yaml, &["{pin: 4, name: R1, io: input, signal: red", "{pin: 7, name: NC"]);
    assert_has(&first.summary, &["open erratum: its headings were not read"]);
}

#[test]
fn pins_with_no_numbers_are_counted_and_doubted() {
    let first = of(Page::new().line("2 Pin Assignment").table(&BARE_PINS));
    assert_has(&first.yaml, &["{pin: 3, name: GND", "{pin: 5, name: CLK, signal: clock"]);
    assert_has(&first.summary, &["open erratum: its headings and numbers were not read"]);
}

#[test]
fn rows_are_not_counted_under_another_title_or_past_a_run() {
    let with_run = [&BARE_PINS[..], &["G0~G7 | Green"]].concat();
    for (title, rows) in [("2 Block Diagram", &BARE_PINS[..]), ("2 Pin Assignment", &with_run)] {
        let page = table("1 DC Characteristics", &["Supply | VCC | 3 | 3.3 | 3.6 | V"]);
        assert_has(&of(page.line(title).table(rows)).summary, &["no pins were transcribed"]);
    }
}

#[test]
fn a_signal_needs_the_description_or_the_other_pins() {
    let first = of(Page::new().line("2 Pin Assignment").table(&[
        "Pin | Symbol | Remark",
        "1 | RxIN0- | Negative",
        "2 | RxIN0+ | Positive",
        "3 | RxIN1+ | Alone",
        "4 | SCL | EDID clock",
        "5 | VBL- | LED ground",
        "6 | RES | Reset",
        "7 | RES | Reserved",
        "8 | D3 | Green data",
        "9 | TP_VDD | Touch supply",
        "10 | LCD_CS | Select",
    ]));
    assert_has(
        &first.yaml,
        &[
            "pair_minus, about: Negative",
            "pair_plus, about: Positive",
            "name: RxIN1+, about",
            "name: SCL, about",
            "name: \"VBL-\", about",
            "reset, about: Reset",
            "name: RES, about: Reserved",
            "name: D3, signal: green",
            "name: TP_VDD, about",
            "name: LCD_CS, signal: cs",
        ],
    );
}

#[test]
fn an_active_width_is_the_pulse_or_the_picture_by_its_size() {
    let rows = [
        "Clock frequency | fCLK | - | 30 | - | MHz",
        "1 line scanning time | t1 | - | 950 | - | Tcph",
        "Hsync width-active | t2 | - | 800 | - | Tcph",
        "Vsync period | t3 | - | 525 | - | H",
        "Vsync width-active | t4 | - | 3 | - | H",
        "Vertical display | t5 | - | 480 | - | H",
    ];
    let first = of(table("5 Input Timing", &rows));
    assert_has(&first.yaml, &["h_total, typ: 950", "h_active, typ: 800", "v_sync, typ: 3"]);
    assert_has(&first.summary, &["rows of timings: 6"]);
}

#[test]
fn symbols_alone_make_a_timing() {
    let rows = [
        "DCLK | tclk | - | 33 | - | ns",
        "HSD | th | - | 950 | - | DCLK",
        "HSD | thd | - | 800 | - | DCLK",
        "HSD | thb | - | 100 | - | DCLK",
        "HSD | HFP | - | 50 | - | DCLK",
        "VSD | tv | - | 525 | - | H",
        "VSD | tvd | - | 480 | - | H",
        "VSD | tvb | - | 45 | - | H",
        "Frame period | tv | - | 60.7 | - | Hz",
    ];
    let first = of(table("5 Input Timing", &rows));
    assert_has(
        &first.yaml,
        &["clock_period, typ: 33", "h_start, typ: 100", "v_blanking, typ: 45", "frame_rate"],
    );
    assert_has(&first.summary, &["rows of timings: 9"]);
}

#[test]
fn porches_alone_take_the_resolution_and_a_syncs_porch_is_no_sum() {
    let page = Page::new().line("1 General").table(&["Pixels H x V | dots | 400 x 3 x 640"]);
    let first = of(page.line("5 Input Timing").table(&[
        HEADINGS,
        "Pixel clock | PCLK | - | 18 | - | MHz",
        "H sync. width | a | - | 10 | - | clk",
        "H sync. back porch | b | - | 20 | - | clk",
        "H sync. front porch | c | - | 30 | - | clk",
        "V sync. width | d | - | 4 | - | line",
        "V sync + back porch | e | - | 12 | - | line",
        "V sync. front porch | f | - | 16 | - | line",
    ]));
    assert_has(&first.yaml, &["h_back_porch, typ: 20", "v_start, typ: 12", "h_active, fixed: 400"]);
    assert_has(&first.summary, &["rows of timings: 9", "no sum shows whether this is h_back"]);
}

#[test]
fn one_value_beside_the_rise_and_the_fall_is_their_sum() {
    let rise = "Response time | TON | - | 30 | 40 | ms";
    let shared = of(table("7 Optical Characteristics", &[rise, "^ | TOFF | ^ | ^ | ^ | ^"]));
    assert_has(&shared.yaml, &["response_time, typ: 30", "TOFF, name: Response time, typ: 30"]);
    let own = of(table("7 Optical Characteristics", &[rise, "^ | TOFF | - | 30 | 40 | ^"]));
    assert_has(&own.yaml, &["rise_time, typ: 30", "fall_time, typ: 30"]);
}

#[test]
fn a_name_may_give_the_unit_or_withhold_the_measure() {
    let rows = [
        "Viewing angle | L | 70 | 80 | - | ",
        "Uniformity | U | 75 | - | - | ",
        "Uniformity | B | - | - | 1.25 | ",
        "Luminance of black | K | - | 0.5 | - | nit",
        "Response time | T | - | 25 | - | ms",
    ];
    let first = of(table("7 Optical Characteristics", &rows));
    assert_has(
        &first.yaml,
        &[
            "typ: 80, unit: deg, inferred",
            "uniformity, min: 75, unit: \"%\", inferred",
            "- {symbol: B, name: Uniformity, max: 1.25}",
            "of black, typ: 0.5",
            "response_time, typ: 25",
        ],
    );
    assert!(!first.summary.contains("left out"), "{}", first.summary);
}

#[test]
fn a_humidity_keeps_its_condition_and_a_rating_over_a_rail_is_a_maximum() {
    let rows = [
        "Supply | VDD | -0.3 | - | 4 | V",
        "Input | VI | VDD+0.3 | < | < | V",
        "Humidity | RH | - | - | 90%(Max 60°C) | RH",
    ];
    let first = of(table("2 Absolute Maximum Ratings", &rows));
    assert_has(&first.yaml, &["max: VDD+0.3", "max: 90, unit: \"%RH\", when: Max 60°C"]);
}

#[test]
fn symbols_in_one_cell_go_to_their_own_rows() {
    let mut page = Page::new().line("3 DC Characteristics");
    let top = page.top;
    page =
        page.table(&[HEADINGS, "Current | IIN | -10 | - | 10 | uA", "^ | ^ | 0.1 | - | 0.6 | V"]);
    page.text_at(52.0, top + 43.0, 6.0, "Swing");
    page.text_at(122.0, top + 43.0, 6.0, "VID");
    assert_has(&of(page).yaml, &["IIN, name: Current, min: -10", "VID, name: Swing, min: 0.1"]);
}

#[test]
fn beside_decimal_commas_three_places_have_two_readings() {
    let text = |supply: &str| {
        of_text(&format!(
            "3 DC Characteristics\nItem\tSymbol\tMin\tTyp\tMax\tUnit\n\
             Supply\tVCC\t{supply}\tV\nCurrent\tICC\t1\t1.200\t1,500\tmA\n"
        ))
    };
    let commas = text("3,0\t3,3\t3,6");
    assert_has(&commas.yaml, &["name: Current, min: 1, unit: mA, errata"]);
    assert_has(&commas.summary, &["`1.200` may be a fraction", "`1,500` may be a fraction"]);
    assert_has(&text("3.0\t3,3\t3.6").yaml, &["min: 1, typ: 1.200, max: 1500,"]);
}

#[test]
fn the_summary_fits_a_terminal() {
    let text = "3 DC Characteristics\nItem\tSymbol\tMin\tMax\tUnit\nLow\tVIL\t0\t1\tV\n\
                Supply\tVCC\t3,0\t3,6\tV\n";
    let summary = transcribe(&read(text.as_bytes()).unwrap(), "file", &[]).unwrap().summary;
    assert!(summary.contains("\n    "), "{summary}");
    assert!(summary.lines().all(|line| line.chars().count() <= 100), "{summary}");
}

#[test]
fn counts_may_have_only_typical_values_and_units_in_any_form() {
    let first = of(Page::new().line("5 Input Timing").table(&[
        "Item | Symbol | Typ | Unit",
        "Pixel clock | fc | 30 | MHz",
        "Clock high time | tch | 0.5 | Tc",
        "H-total | a | 950 | ",
        "H-active | b | 800 | Clock cycles",
        "V-total | c | 525 | -",
        "V-active | d | 480 | H (1)",
        "VS blanking | thb | 45 | H",
    ]));
    assert_has(&first.yaml, &["h_total, typ: 950, unit: clk", "v_total, typ: 525, unit: lines"]);
    assert_has(&first.summary, &["limits: 1, rows of timings: 6", "takes lines from its name"]);
}

#[test]
fn ratings_need_no_symbols() {
    let page = Page::new().line("1 General").table(&["Item | Value | Unit", "Weight | 50 | g"]);
    let first = of(page.line("2 Absolute Maximum Ratings").table(&[
        "Item | Ratings | Unit",
        "Supply | -0.3 ... 4 | V",
        "Storage temperature | -30 - +80 | °C",
    ]));
    assert_has(&first.yaml, &["min: -0.3, max: 4,", "storage_temperature, min: -30, max: 80,"]);
    assert_has(&first.summary, &["limits: 2,"]);
}

#[test]
fn shorthand_in_cells_and_units_is_spelt_out() {
    let rows = [
        "Life | L | 20K | 50k | - | Hrs",
        "Ripple | VR | - | - | 100 | mV(p-p)",
        "Power | P | - | 1.2 | - | Watts",
        "Contrast | CR | (400:1) | - | - | -",
    ];
    assert_has(
        &of(table("4 Backlight", &rows)).yaml,
        &["min: 20000, typ: 50000", "100, unit: mVp-p", "1.2, unit: W}", "min: (400)"],
    );
}

#[test]
fn a_unit_may_stand_in_the_headings_of_the_limits() {
    let with = |headings| {
        let rows = [headings, "Supply | VCC | 3.0 | 3.3 | 3.6", "Logic | VIO | 1.7 | 1.8 | 1.9"];
        of(Page::new().line("1 DC Characteristics").table(&rows))
    };
    let same = with("Item | Symbol | Min.(V) | Typ. (V) | Max [V]");
    assert_has(&same.yaml, &["min: 3.0, typ: 3.3, max: 3.6, unit: V}"]);
    let mixed = with("Item | Symbol | Min.(mV) | Typ. (V) | Max [V]");
    assert_has(&mixed.summary, &["VCC: left out"]);
}
