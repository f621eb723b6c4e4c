//! Settings and stray text in the plain formats.

use panelspec::tables::Sync;
use panelspec::{Polarity, Timing, Verdict, a025cn05, a050ftt04, a201sn01};
use panelspec_conformance::solve::{Request, Syntax, solve};

use crate::plain_formats::{FBSET, XORG, XRANDR};
use crate::support::{
    all_timings, assert_has, checked, judged, mode, modes, refusal, subjects, verdict_saying,
};

const NUMBERS: &str = "9.2 480 488 529 533 272 276 286 288";

fn solved(syntax: Syntax) -> String {
    solve(&a050ftt04::timing::DE, &Request::default()).unwrap().write(syntax).unwrap()
}

#[test]
fn what_may_change_the_signal_and_is_not_judged_is_unknown() {
    let verilog = solved(Syntax::Verilog);
    for (text, part) in [
        (format!("{NUMBERS} hskew 4"), "`hskew`"),
        (format!("{NUMBERS} composite"), "another kind of sync"),
        (format!("{NUMBERS} (17 kHz) interlace"), "belongs to no mode"),
        (format!("{XORG}Modelin \"a\" 1 480 481 482 483 272 273 274 275"), "`Modelin`"),
        (XRANDR.replacen("skew    0", "skew    3", 1), "`skew`"),
        (format!("{XRANDR}Modeline \"a\" {NUMBERS}"), "may be a mode"),
        (FBSET.replace("accel false", "csync high"), "`csync`"),
        (FBSET.replace("accel false", "sync 0x80000000"), "0x80000000"),
        (verilog.replace("INTERLACED", "INTERLACE"), "slip for `INTERLACED`"),
        (verilog.clone() + "localparam H_SYNC = 900;", "given again"),
        (verilog.clone() + "defparam lcd.H_SYNC = 900;", "given again"),
        (verilog.clone() + "timing #(.H_SYNC(900)) lcd ();", "given again"),
        (verilog + "localparam H_TOTAL = 900;", "`H_TOTAL`"),
        (solved(Syntax::Rust) + "fn f() { mode.horizontal.sync += 900; }", "`horizontal`"),
        (solved(Syntax::Rust) + "const B: Mode = MODE.with_de(low);", "`with_de`"),
    ] {
        assert_eq!(verdict_saying(&text, part), Verdict::Unknown, "{text}");
    }
}

#[test]
fn what_is_beside_the_point_is_listed_and_passes() {
    let more = "localparam H_TOTAL = H_ACTIVE + H_SYNC, BAUD = 9600; t #(.H_SYNC(H_SYNC)) u ();";
    for (text, part) in [
        (XORG.to_owned(), "other text"),
        (XRANDR.to_owned(), "other text"),
        (FBSET.replace("accel false", "csync low bcast false"), "`rgba`"),
        (solved(Syntax::Verilog) + more, "`BAUD`"),
        (solved(Syntax::Rust) + "fn f() { let a = MODE.horizontal.sync == 1; }", "other code"),
    ] {
        assert_eq!(verdict_saying(&text, part), Verdict::Pass, "{text}");
    }
}

#[test]
fn every_command_of_a_line_is_read() {
    let text = format!("xrandr --newmode a {NUMBERS} && xrandr --newmode b {NUMBERS} interlace");
    assert_eq!(modes(text).len(), 2);
}

#[test]
fn a_value_that_would_be_lost_is_refused() {
    let long =
        "Mode \"a\"\nDotClock 9.2\nHTimings 480 488 529 533\nVTimings 272 276 286 288\nEndMode";
    let verilog = solved(Syntax::Verilog);
    for (text, cause) in [
        (long.replace("DotClock", "DotClock 1\nDotClock"), "has `DotClock` twice"),
        (long.replace("288", "288 interlace"), "one value too many"),
        (FBSET.replace("accel false", "timings 1 1 1 1 1 1 1"), "has `timings` twice"),
        (FBSET.replace("endmode", "endmode laced true"), "belongs between"),
        (verilog.replace("= 480", "= 8'd480"), "its 8 bits cannot hold"),
        (verilog.replace("localparam H_ACTIVE", "localparam [7:0] H_ACTIVE"), "its 8 bits"),
        (verilog.replace("= 480", "= 0400 + 80"), "without its leading zero"),
    ] {
        assert_has(&refusal(&text), cause);
    }
}

#[test]
fn a_polarity_that_the_datasheet_does_not_give_is_unknown_if_it_is_unusual() {
    let small = mode(9_700, [480, 37, 1, 99], [240, 9, 1, 12]);
    let with = |level| judged(&a025cn05::timing::UPS051, small.with_hsync(level));
    assert_eq!(with(Polarity::Negative).verdict(), Verdict::Pass);
    assert_eq!(subjects(&with(Polarity::Positive), Verdict::Unknown), ["hsync polarity"]);
    let svga = mode(40_000, [800, 40, 128, 88], [600, 1, 4, 23]).with_de(Polarity::Negative);
    assert_eq!(judged(&a201sn01::timing::DE, svga).verdict(), Verdict::Unknown);
}

#[test]
fn syncs_that_are_ignored_by_inference_say_so() {
    let report = checked(&a201sn01::PANEL, "40 800 840 968 1056 600 601 605 628 +hsync +vsync");
    assert_eq!(report.verdict(), Verdict::Pass);
    assert_has(&report.to_json(), a201sn01::timing::DE.inferred);
}

#[test]
fn a_sync_pulse_of_no_length_fails_a_timing_that_counts_from_it() {
    for timing in all_timings().into_iter().filter(|timing| timing.sync == Sync::Hv) {
        let mut mode = solve(timing, &Request::default()).unwrap().mode;
        mode.vertical.back_porch += std::mem::take(&mut mode.vertical.sync);
        assert_eq!(judged(timing, mode).verdict(), Verdict::Fail, "{}", timing.name);
    }
    let without_rows = Box::leak(Box::new(Timing { rules: &[], ..a201sn01::timing::HV }));
    let mut mode = without_rows.typical;
    mode.horizontal.sync = 0;
    assert_eq!(subjects(&judged(without_rows, mode), Verdict::Fail), ["horizontal sync"]);
}
