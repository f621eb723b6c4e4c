//! Lines, frames and edges.

use panelspec::Verdict;
use panelspec::tables::{Edge, Measure::*};

use crate::source::{Axis, DOTS, SVGA, Source, WIDE};
use crate::wave::{MS, NS, US, Wave};
use crate::*;

const ENABLE_ONLY: Source = Source { signals: "de", ..WIDE };

/// A few lines of the picture, which is enough for whatever is not of a whole frame.
fn some_lines(source: Source) -> Wave {
    source.lines(Wave::default(), 0, 30..42)
}

#[test]
fn a_clean_frame_passes_every_row() {
    let report = check(A050FTT04, &WIDE.frames(1).vcd());
    assert_eq!(report.verdict(), Verdict::Pass, "{}", report.to_text());
    let measures =
        [Clock, HTotal, HActive, VTotal, VActive, FrameRate, ClockDuty, DataSetup, DeHold];
    let values = ["9.6154", "550", "480", "288", "272", "60.703", "50", "52", "52"];
    assert_eq!(measures.map(|measure| report.passed(measure)), values);
}

#[test]
fn one_short_line_fails_with_its_time_frame_and_line() {
    let source = Source { stretch: |line| if line == 288 + 8 + 9 { -26 } else { 0 }, ..WIDE };
    let report = check(A050FTT04, &source.lines(Wave::default(), 0, 288..320).vcd());
    let entry = report.has_faults(&["fail h_total", "fail h_blanking"]).about("h_total");
    // 17 lines, then the 40 clocks before data enable and the one that samples it.
    assert_eq!(
        (entry.count, entry.place.to_string()),
        (1, "976.664 us, frame 1, line 10".to_owned())
    );
}

#[test]
fn one_short_line_among_hundreds_of_frames_is_found() {
    let stretch = |line| if line == 263 * 150 + 99 { -60 } else { 0 };
    let report =
        check(A025BN02, &Source { signals: "hsync vsync", stretch, ..DOTS }.frames(200).vcd());
    let entry = report.about("line_period");
    assert_eq!((entry.verdict, entry.count), (Verdict::Fail, 1));
    assert_eq!((entry.place.frame, entry.place.line), (Some(151), Some(100)));
}

#[test]
fn repeats_are_one_finding_with_a_count_and_the_worst_value() {
    let stretch = |line| [-26, 0, -28, 0][line as usize % 4];
    let report = check(A050FTT04, &some_lines(Source { stretch, ..WIDE }).vcd());
    let entry = report.about("h_total");
    assert_eq!((entry.count, entry.message.as_str()), (5, "the worst is 522 clk"));
}

#[test]
fn each_edge_fault_fails_its_own_row() {
    let faults = |source: Source, expected: &[&str]| {
        check(A050FTT04, &some_lines(source).vcd()).has_faults(expected);
    };
    faults(Source { delay: 98 * NS, ..WIDE }, &[]);
    faults(Source { delay: 98 * NS + 1, ..WIDE }, &["fail data_setup", "fail de_setup"]);
    faults(Source { delay: 6 * NS, ..WIDE }, &[]);
    faults(Source { delay: 6 * NS - 1, ..WIDE }, &["fail data_hold", "fail de_hold"]);
    faults(Source { high: 63 * NS, ..WIDE }, &["fail clock_duty"]);
    faults(Source { period: 80 * NS, high: 39 * NS, ..WIDE }, &["fail clock", "fail clock_pulse"]);
}

#[test]
fn a_zero_delay_simulation_samples_the_old_value_and_has_unknown_hold() {
    let report = check(A050FTT04, &some_lines(Source { delay: 0, ..WIDE }).vcd());
    assert_eq!(
        [HActive, DataSetup].map(|measure| report.has_faults(&[]).passed(measure)),
        ["480", "104"]
    );
    assert_eq!([DataHold, DeHold].map(|measure| report.verdict_on(measure)), [Verdict::Unknown; 2]);
}

#[test]
fn a_capture_may_begin_and_end_anywhere() {
    let (wave, frame) = (ENABLE_ONLY.frames(3), 288 * WIDE.line_time());
    for start in (0..frame).step_by(frame as usize / 23) {
        let report =
            check(A050FTT04, &wave.clone().between(start, start + 2 * frame + start / 2).vcd());
        assert_eq!(report.has_faults(&[]).passed(VTotal), "288");
    }
}

#[test]
fn a_part_of_a_frame_passes_no_row_of_a_frame() {
    let report = check(A050FTT04, &some_lines(WIDE).vcd());
    assert_eq!(
        [VTotal, VActive, FrameRate].map(|measure| report.verdict_on(measure)),
        [Verdict::Unknown; 3]
    );
}

#[test]
fn a_frame_of_the_wrong_height_fails() {
    let with = |down| check(A050FTT04, &Source { down, ..ENABLE_ONLY }.frames(2).vcd());
    with(Axis { active: 271, ..WIDE.down }).has_faults(&["fail v_active"]);
    with(Axis { total: 281, ..WIDE.down }).has_faults(&["fail v_total", "fail v_blanking"]);
    let endless = Source { down: Axis { start: 0, active: 288, ..WIDE.down }, ..ENABLE_ONLY };
    check(A050FTT04, &endless.frames(2).vcd()).has_faults(&[
        "fail frame_rate",
        "fail v_total",
        "fail v_active",
    ]);
}

#[test]
fn a_short_line_within_the_blanking_leaves_a_remainder() {
    let source = Source { stretch: |line| if line == 283 { -30 } else { 0 }, ..WIDE };
    let report = check(A050FTT04, &source.lines(Wave::default(), 0, 270..300).vcd());
    let entry =
        report.has_faults(&["warn uneven vertical blanking"]).about("uneven vertical blanking");
    assert!(entry.message.contains("30 clocks fewer than 17 lines of 550"), "{}", entry.message);
}

#[test]
fn x_is_a_fault_only_once_the_video_runs() {
    let late = WIDE.lines(Wave::default(), 10 * US, 30..42);
    check(A050FTT04, &late.vcd()).has_faults(&[]);
    let line = |count: u64| 10 * US + count * WIDE.line_time();
    check(A050FTT04, &late.clone().with_x("rgb", line(5) + US, 0).vcd()).has_faults(&[]);
    check(A050FTT04, &late.clone().with_x("rgb", line(5) + 41 * 104 * NS + 60 * NS, 0).vcd())
        .has_faults(&["fail undefined pixel data"]);
    check(A050FTT04, &late.with_x("de", line(5) + US, 0).vcd())
        .has_faults(&["fail undefined level"]);
}

#[test]
fn a_gap_in_the_video_is_one_warning() {
    let wave = ENABLE_ONLY.lines(ENABLE_ONLY.frames(2), 500 * MS, 100..900);
    check(A050FTT04, &wave.vcd()).has_faults(&["warn gap in the video"]);
}

#[test]
fn syncs_alone_give_the_frame_and_the_polarities() {
    let report = check(A201SN01, &SVGA.frames(2).vcd());
    assert_eq!([VTotal, VSync].map(|measure| report.has_faults(&[]).passed(measure)), ["628", "4"]);
    assert_eq!(
        [HsyncPolarity, HTotal].map(|measure| report.verdict_on(measure)),
        [Verdict::Pass, Verdict::Unknown]
    );
    check(A201SN01, &Source { inverted: "vsync", ..SVGA }.frames(2).vcd())
        .has_faults(&["fail hsync_polarity"]);
    check(A201SN01, &Source { inverted: "hsync", ..SVGA }.frames(2).vcd())
        .has_faults(&["fail vsync_polarity"]);
}

#[test]
fn a_vertical_sync_that_never_comes_fails() {
    let source = Source { down: Axis { sync: 0, ..SVGA.down }, ..SVGA };
    let report = check(A201SN01, &source.frames(2).vcd());
    assert_eq!(report.has_faults(&["fail v_total"]).verdict_on(VsyncPolarity), Verdict::Unknown);
}

#[test]
fn porches_are_measured_from_data_enable_or_from_the_picture() {
    for signals in ["clk de hsync vsync", "clk hsync vsync rgb"] {
        let file = some_lines(Source { signals, ..SVGA }).vcd();
        let report =
            check_with(A201SN01, &file, |options| options.timing = A201SN01.timing("hv")).report;
        let measures = [HSync, HBackPorch, HActive, HFrontPorch, HBlanking];
        assert_eq!(
            measures.map(|measure| report.passed(measure)),
            ["128", "90", "800", "38", "256"]
        );
    }
}

#[test]
fn a_driven_data_enable_selects_the_de_timing_even_from_within_the_blanking() {
    let source = Source {
        signals: "de hsync vsync",
        down: Axis { start: 100, total: 720, ..SVGA.down },
        ..SVGA
    };
    assert!(
        check(A201SN01, &source.frames(1).vcd()).has_faults(&[]).fact("Timing").starts_with("de")
    );
}

#[test]
fn interlaced_fields_have_half_lines_and_their_own_porches() {
    let source = Source {
        is_interlaced: true,
        down: Axis { total: 525, ..DOTS.down },
        signals: "de hsync vsync",
        ..DOTS
    };
    let report = check_with(A025BN02, &source.frames(2).vcd(), |options| {
        options.timing = A025BN02.timing("ups051")
    })
    .report;
    assert_eq!(
        [VTotal, Scan].map(|measure| report.has_faults(&[]).passed(measure)),
        ["262.5", "1"]
    );
    let of = |measure| {
        let findings = report
            .entries()
            .filter_map(|entry| entry.finding)
            .filter(|finding| finding.row.is(measure));
        findings.map(|finding| finding.measured.unwrap().to_string()).collect::<Vec<_>>()
    };
    assert_eq!([of(VStart), of(VFrontPorch)], [["21", "21.5"], ["1.5", "1"]]);
}

#[test]
fn a_fault_does_not_move_the_video_to_a_timing_with_laxer_rows() {
    let report = check(
        A025BN02,
        &some_lines(Source { across: Axis { total: 880, ..DOTS.across }, ..DOTS }).vcd(),
    );
    assert_eq!(
        (report.fact("Timing"), report.verdict_on(HTotal)),
        ("ups051, the nearest to the capture", Verdict::Fail)
    );
}

#[test]
fn setup_is_not_passed_where_the_datasheet_gives_no_edge() {
    let across = Axis { sync: 1, start: 100, active: 480, total: 617 };
    let file =
        some_lines(Source { period: 104 * NS, high: 52 * NS, delay: 52 * NS, across, ..DOTS })
            .vcd();
    let with = |edge| {
        check_with(A025CN05, &file, |options| options.edge = edge).report.verdict_on(DataHold)
    };
    assert_eq!(
        [None, Some(Edge::Rising), Some(Edge::Falling)].map(with),
        [Verdict::Unknown, Verdict::Pass, Verdict::Unknown]
    );
}

#[test]
fn a_dual_port_link_is_checked_on_its_parallel_side() {
    let across = Axis { sync: 1, start: 60, active: 960, total: 1072 };
    let source = Source {
        period: 13 * NS,
        high: 6_500,
        delay: 6_500,
        across,
        signals: "clk de rgb",
        ..SVGA
    };
    assert_eq!(check(M255UW02, &some_lines(source).vcd()).has_faults(&[]).passed(HActive), "960");
    check(M255UW02, &some_lines(Source { inverted: "de", ..source }).vcd())
        .has_faults(&["fail DE polarity"]);
    let fast = Source { period: 11_700, ..source };
    check(M255UW02, &some_lines(fast).vcd()).has_faults(&["fail clock_period", "fail clock"]);
}

#[test]
fn setup_rests_on_the_inferred_edge_unless_the_user_gives_one() {
    let file = some_lines(WIDE).vcd();
    let inferred = |edge, topic| {
        let report = check_with(A050FTT04, &file, |options| options.edge = edge).report;
        report.about(topic).inferred.clone()
    };
    assert_eq!(inferred(None, "data_setup"), [A050FTT04.timings[0].inferred]);
    assert!(inferred(None, "h_total").is_empty());
    assert!(inferred(Some(Edge::Rising), "data_setup").is_empty());
}
