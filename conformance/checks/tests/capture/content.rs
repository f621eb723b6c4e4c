//! Video with no data enable, whose picture shows only where it differs from the blanking.

use panelspec::tables::Measure::*;

use crate::source::{Axis, DOTS, Source};
use crate::wave::{MS, US, Wave};
use crate::*;

/// The start of a frame, after the panel was woken.
fn shown(source: Source) -> Report {
    let wave = source.lines(Wave::default().with_words(US, &[0x0557]), 3 * MS, 260..300);
    check(A025BN02, &wave.vcd())
}

#[test]
fn data_that_is_wider_than_the_picture_is_said_to_be() {
    let report = shown(Source { across: Axis { active: 660, ..DOTS.across }, ..DOTS });
    let says = |topic, words| {
        let entry = report.has_faults(&[]).about(topic);
        assert!(entry.verdict == Verdict::Unknown && entry.message.contains(words), "{entry:?}");
    };
    says("picture width", "the data changes over 660 clocks, and the panel takes 640");
    says("h_active", "more than a picture");
    says("horizontal position", "from 30 to 690, which is more than a picture");
}

#[test]
fn a_displaced_line_fails_and_leaves_the_position_known() {
    let picture = |x, y| u32::from(if y == 5 { 4..644 } else { 0..640 }.contains(&x));
    let report = shown(Source { across: Axis { active: 644, ..DOTS.across }, picture, ..DOTS });
    let entry = report.has_faults(&["fail displaced line"]).about("displaced line");
    assert_eq!(
        entry.message,
        "the picture starts at clock 34 in this line, and at 30 in most of its frame"
    );
    assert_eq!((entry.count, entry.place.line), (1, Some(27)));
    assert_eq!(report.about("horizontal position").verdict, Verdict::Pass);
}

#[test]
fn a_line_whose_data_enable_is_displaced_fails() {
    let source = Source { signals: "clk de hsync vsync", ..DOTS };
    let late = Source { across: Axis { start: 34, ..DOTS.across }, ..source };
    let at = |line: u64| (line - 260) * DOTS.line_time();
    let wave = late.lines(source.lines(Wave::default(), 0, 260..290), at(290), 290..291);
    check(A025BN02, &source.lines(wave, at(291), 291..300).vcd())
        .has_faults(&["fail displaced line"]);
}

#[test]
fn a_start_that_is_known_to_a_range_is_shown_as_that_range() {
    let report = shown(Source { picture: |x, _| u32::from((5..636).contains(&x)), ..DOTS });
    let entry = report.about(HStart.name());
    assert_eq!((entry.verdict, entry.finding.unwrap().measured), (Verdict::Pass, None));
    assert!(entry.description().contains("is 26 to 35 clk, within"), "{}", entry.description());
    assert!(report.to_text().contains("26 to 35 clk"), "{}", report.to_text());
    let json: serde_json::Value = serde_json::from_str(&report.to_json()).unwrap();
    let mut entries = json["groups"][0]["entries"].as_array().unwrap().iter();
    let start = entries.find(|entry| entry["measures"] == "h_start").unwrap();
    assert_eq!(start["between"], serde_json::json!([26, 35]));
}
