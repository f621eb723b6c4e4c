//! The ways in which makers lay a table out.

use panelspec_datasheet::document::Place;
use panelspec_datasheet::printed::{Printed, Rows, cells};
use panelspec_datasheet::read;

use crate::pdf::{COLUMN_WIDTH, LEFT, Page, ROW_HEIGHT, pdf};
use crate::reading::limits;

const HEADINGS: &str = "Symbol | Min | Typ | Max | Unit";
const TABLE: [&str; 3] = [HEADINGS, "VDD | 3.0 | 3.3 | 3.6 | V", "IDD | | 12 | 20 | mA"];
const READ: [&str; 2] = ["2 VDD|3.0|3.3|3.6||V", "2 IDD||12|20||mA"];
/// Where the table of `titled` starts.
const TOP: f32 = 60.0 + ROW_HEIGHT;

fn titled() -> Page {
    Page::new().line("2 Supplies")
}

fn edge(column: u8) -> f32 {
    LEFT + COLUMN_WIDTH * f32::from(column)
}

fn level(row: u8) -> f32 {
    TOP + ROW_HEIGHT * f32::from(row)
}

/// The words of `TABLE`, with rules only at these edges and levels.
fn ruled(edges: &[u8], levels: &[u8], draw: fn(&mut Page, [f32; 2], [f32; 2])) -> Vec<u8> {
    let mut page = titled().table(&TABLE);
    page.content = page.content.split_inclusive('\n').filter(|it| it.starts_with("BT")).collect();
    for &column in edges {
        draw(&mut page, [edge(column), level(0)], [edge(column), level(3)]);
    }
    for &row in levels {
        draw(&mut page, [edge(0), level(row)], [edge(5), level(row)]);
    }
    pdf(&[page])
}

fn dots(page: &mut Page, from: [f32; 2], to: [f32; 2]) {
    let length = to[0] - from[0] + to[1] - from[1];
    for step in (0..=length as u16).step_by(2) {
        let share = f32::from(step) / length;
        let x = from[0] + (to[0] - from[0]) * share;
        let y = from[1] + (to[1] - from[1]) * share;
        page.content += &format!("{x} {} 0.5 0.5 re f\n", 842.0 - y);
    }
}

#[test]
fn rules_may_be_dotted() {
    assert_eq!(limits(&ruled(&[0, 1, 2, 3, 4, 5], &[0, 1, 2, 3], dots)), READ);
}

#[test]
fn rules_may_be_missing() {
    let cases: [(&[u8], &[u8]); 8] = [
        (&[], &[]),
        (&[0, 1, 2, 3, 4, 5], &[0, 1, 2]),
        (&[0, 1, 2, 3, 4, 5], &[1, 2, 3]),
        (&[], &[0, 1, 2, 3]),
        (&[0, 5], &[0, 1, 2, 3]),
        (&[1, 2, 3, 4], &[0, 1, 2, 3]),
        (&[0, 1, 2, 3, 4, 5], &[0, 1, 3]),
        (&[0, 1, 2, 3, 4, 5], &[0, 3]),
    ];
    for (edges, levels) in cases {
        assert_eq!(limits(&ruled(edges, levels, Page::rule)), READ, "{edges:?} {levels:?}");
    }
}

#[test]
fn a_frame_around_the_page_is_no_cell() {
    let mut page = titled().table(&TABLE).line("Measured in the dark.");
    page.content += "30 30 535 782 re S\n";
    let bytes = pdf(&[page]);
    assert_eq!(limits(&bytes), READ);
    assert!(read(&bytes).unwrap().to_string().contains("page 1: Measured in the dark."));
}

#[test]
fn a_table_continues_past_headers_with_or_without_its_headings() {
    let page = |number: u8| {
        let mut page = Page::new();
        page.text_at(LEFT, 30.0, 8.0, "Example Displays");
        page.text_at(LEFT, 820.0, 8.0, &format!("Page {number} of 3"));
        page
    };
    let bytes = pdf(&[
        page(1).line("2 Supplies").table(&TABLE[..2]),
        page(2).table(&TABLE[2..]),
        page(3).table(&[HEADINGS, "VGH | 14 | 15 | 16 | V"]),
    ]);
    assert_eq!(limits(&bytes), [READ[0], READ[1], "2 VGH|14|15|16||V"]);
    let document = read(&bytes).unwrap();
    assert_eq!(document.margins, ["Example Displays", "Page 1 of 3"]);
    let Rows::Limits(rows) = &Printed::of(&document).tables[0].rows else { panic!() };
    assert_eq!(Vec::from_iter(rows.iter().map(|row| row.place)), [1, 2, 3].map(Place::Page));
}

fn pins(page: Page) -> Vec<String> {
    let mut all = Vec::new();
    for table in Printed::of(&read(&pdf(&[page])).unwrap()).tables {
        let Rows::Pins(rows) = table.rows else { continue };
        all.extend(rows.iter().map(|row| format!("{} {}", row.numbers, row.names)));
    }
    all
}

#[test]
fn tables_may_stand_side_by_side() {
    let joined = ["Pin | Symbol | Pin | Symbol", "1 | GND | 3 | CS", "2 | VDD | 4 | SCL"];
    assert_eq!(pins(Page::new().table(&joined)), ["1 GND", "2 VDD", "3 CS", "4 SCL"]);

    let mut apart = Page::new().table(&["Pin | Symbol", "1 | GND", "2 | VDD"]);
    let right = Page::new().table(&["Pin | Symbol", "3 | CS", "4 | SCL"]);
    apart.content += &format!("q 1 0 0 1 200 0 cm\n{}Q\n", right.content);
    assert_eq!(pins(apart), ["1 GND", "2 VDD", "3 CS", "4 SCL"]);
}

#[test]
fn a_subscript_joins_its_symbol_and_a_note_mark_stays_out_of_its_number() {
    let mut page = titled().table(&[HEADINGS, "V | 3.0 | 3.3 | 3.6 | V"]);
    let baseline = level(2) - 5.0;
    page.text_at(edge(0) + 6.0, baseline + 1.5, 4.0, "DD");
    page.text_at(edge(1) + 10.4, baseline - 2.5, 4.0, "(1)");
    page.text_at(edge(3) + 10.4, baseline - 2.5, 4.0, "2");
    assert_eq!(limits(&pdf(&[page])), ["2 VDD|3.0^(1)|3.3|3.6^2||V"]);
    assert_eq!(cells::cell("3.0^(1)"), "3.0");
}

#[test]
fn headings_may_be_misspelt_or_in_two_languages() {
    for headings in ["Symbal | MIN. | Tpy | Maximun | Uint", "Symbol | Mim | Typ. | Max. | Unit"] {
        let page = titled().table(&[headings, TABLE[1], TABLE[2]]);
        assert_eq!(limits(&pdf(&[page])), READ, "{headings}");
    }
    for headings in [
        "符号 Symbol | 最小 Min | 典型 Typ | 最大 Max | 单位 Unit",
        "Symbol / Zeichen | Min. | Typ. | Max. | Einheit / Unit",
    ] {
        let text = format!("2 Supplies\n| {headings}\n| {}\n| {}\n", TABLE[1], TABLE[2]);
        assert_eq!(limits(text.as_bytes()), READ, "{headings}");
    }
}

#[test]
fn glyphs_that_are_drawn_twice_are_read_once() {
    let mut page = titled().table(&[HEADINGS, "VDD | 1100 | 3.3 | 3.6 | V"]);
    page.content += &format!("q 1 0 0 1 0.2 0.1 cm\n{}Q\n", page.content);
    assert_eq!(limits(&pdf(&[page])), ["2 VDD|1100|3.3|3.6||V"]);
}

#[test]
fn a_picture_is_named_by_its_section_and_page() {
    let bytes = pdf(&[titled().table(&TABLE), Page::new().line("3 Input Timing").picture()]);
    let pictures = Printed::of(&read(&bytes).unwrap()).pictures;
    let [(section, place)] = &pictures[..] else { panic!("{pictures:?}") };
    assert_eq!((section.title.as_str(), *place), ("Input Timing", Place::Page(2)));
}

#[test]
fn tables_that_differ_only_in_their_numbers_are_no_headers() {
    let page = |max: &str| titled().table(&[HEADINGS, &format!("tCS | 1 | 2 | {max} | ns")]);
    assert_eq!(limits(&pdf(&["3", "4", "5"].map(page))).len(), 3);
}

#[test]
fn a_figure_under_a_table_is_no_part_of_it() {
    let mut page = titled().table(&TABLE);
    page.rule([edge(1), level(6)], [edge(4), level(6)]);
    for column in [1, 2, 3] {
        page.rule([edge(column), level(5)], [edge(column), level(6)]);
        page.text_at(edge(column) + 9.0, level(6) - 4.0, 6.0, "50");
    }
    assert_eq!(limits(&pdf(&[page])), READ);
}

#[test]
fn a_table_inside_a_cell_does_not_cut_its_text() {
    let mut page = Page::new().table(&["Pin | Symbol | Function", "1 | IM | ", "^ | ^ | ^"]);
    page.text_at(edge(2) + 2.0, TOP + 8.0, 6.0, "Selects the interface");
    for y in [TOP + 14.0, TOP + 28.0] {
        page.rule([edge(2) + 20.0, y], [edge(2) + 50.0, y]);
    }
    for x in [20.0, 35.0, 50.0] {
        page.rule([edge(2) + x, TOP + 14.0], [edge(2) + x, TOP + 28.0]);
    }
    let text = read(&pdf(&[page])).unwrap().to_string();
    assert!(text.contains("|0 1 |1 IM |2 Selects the interface\n"), "{text}");
}

#[test]
fn a_picture_may_be_cut_into_strips() {
    let mut page = Page::new().line("3 Input Timing");
    for strip in 0..6 {
        let bottom = 700 - 20 * strip;
        page.content += &format!(
            "q 400 0 0 20 50 {bottom} cm BI /W 1 /H 1 /BPC 8 /CS /G /F /AHx ID 80> EI Q\n"
        );
    }
    assert_eq!(Printed::of(&read(&pdf(&[page])).unwrap()).pictures.len(), 1);
}

#[test]
fn left_and_right_pages_may_have_their_own_footers() {
    let mut pages = Vec::new();
    for (number, letter) in (1..).zip('A'..='H') {
        let mut page = Page::new().line(&format!("Chapter {letter}"));
        page.text_at(LEFT, 820.0, 8.0, if number % 2 == 0 { "Acme KX1" } else { "KX1 Acme" });
        pages.push(page);
    }
    assert_eq!(read(&pdf(&pages)).unwrap().margins, ["KX1 Acme", "Acme KX1"]);
}

#[test]
fn sections_are_numbered_in_many_ways() {
    let table = "符号\t最小值\t典型值\t最大值\t单位\nVDD\t3.0\t3.3\t3.6\tV";
    for (title, number) in [
        ("2.0 SUPPLIES", "2.0"),
        ("2、SUPPLIES", "2"),
        ("2 .Supplies", "2"),
        ("2 Supplies\nTable 1 DC Characteristics", "2"),
        ("2 Supplies\n3.0 V is the least", "2"),
    ] {
        let read = limits(format!("{title}\n{table}\n").as_bytes());
        assert_eq!(read, [format!("{number} VDD|3.0|3.3|3.6||V")], "{title}");
    }
}

#[test]
fn a_table_goes_on_after_a_note_if_its_rows_fit() {
    let other = ["Colour | 1 | 2 | 3 | Level", "Red | 4 | 5 | 6 | V"];
    let page = titled().table(&TABLE[..2]).line("(in the dark)").table(&TABLE[2..]).table(&other);
    assert_eq!(limits(&pdf(&[page])), READ);
    let page =
        Page::new().table(&["Pin | Symbol", "1 | GND"]).table(&["2 | VDD"]).table(&["7 | X"]);
    assert_eq!(pins(page), ["1 GND", "2 VDD"]);
}
