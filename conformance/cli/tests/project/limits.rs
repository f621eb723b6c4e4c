//! The team's own limits.

use crate::{GOOD_MODE, Product, assert_says, on_row};

const LIMITS: &str = "lab: lot.csv\nlimits:\n\
    - {row: Tr, max: 12 ms}\n\
    - {row: Fall time, max: 0.035 s, reason: agreed with the supplier}";

/// Thirty samples around the typical 7 ms and 23 ms, and then `more`.
fn lot(more: &str) -> String {
    let sample = |number: u32| format!("S{number},{}.6,{}.7\n", 6 + number % 3, 21 + number % 5);
    format!("sample,Tr [ms],Tf [ms]\n{}{more}", String::from_iter((1..=30).map(sample)))
}

#[test]
fn good_samples_pass_and_each_verdict_says_whose_limit_it_is() {
    Product::new("A050FTT04", "lab: lot.csv").with("lot.csv", lot("")).strict(1);
    let report = Product::new("A050FTT04", LIMITS).with("lot.csv", lot("")).strict(0);
    let fall = on_row(&report, "optical.Tf");
    assert_eq!([&fall["typ"], &fall["max"]], [23, 35]);
    assert_eq!(fall["team_limit"], true);
    assert_says(fall, "the maximum is the team's own (agreed with the supplier)");
}

#[test]
fn a_fall_time_ten_times_too_long_fails() {
    let product = Product::new("A050FTT04", LIMITS).with("lot.csv", lot("S31,7,230\n"));
    let report = product.run("check --format json").exits(1).json();
    assert_eq!(on_row(&report, "optical.Tf")["cause"], "above_max");
    product.run("check lab A050FTT04 lot.csv --project panelspec.yaml").exits(1).prints("team's");
    product.run("check lab A050FTT04 lot.csv").exits(0);
}

#[test]
fn an_open_side_is_closed_and_the_printed_one_stays() {
    let limit = "lab: a.csv\nlimits: [{row: YL, max: 500 cd/m2}]";
    for (luminance, status) in [(319, 1), (320, 0), (500, 0), (501, 1)] {
        let sheet = format!("sample,YL [cd/m2]\nS1,{luminance}\n");
        Product::new("A050FTT04", limit).with("a.csv", sheet).strict(status);
    }
}

#[test]
fn a_tighter_limit_judges_modes_too() {
    let limit = "mode: a.mode\nlimits: [{row: timings.de.frame_rate, min: 60 Hz}]";
    let report = Product::new("A050FTT04", limit).with("a.mode", GOOD_MODE).strict(1);
    assert_says(on_row(&report, "timings.de.frame_rate"), "the minimum is the team's own");
}

#[test]
fn no_printed_limit_can_be_loosened() {
    for (limits, cause) in [
        ("{row: YL, min: 300 cd/m2}", "would loosen the printed minimum"),
        ("{row: YL, max: 300 cd/m2}", "no value could meet"),
        ("{row: electrical.VDD, max: 3601 mV}", "would loosen the printed maximum"),
        ("{row: Gy, max: 0.65}", "would loosen the printed maximum"),
        ("{row: VIH, min: 3 V}", "already"),
        ("{row: absolute.VDD, max: 5 V}", "absolute rating"),
        ("{row: Columns, max: 481}", "fixes"),
        ("{row: Tf}", "needs `min`, `max` or both"),
        ("{row: Tf, max: 30 ms}, {row: optical.Tf, min: 1 ms}", "has a limit already"),
    ] {
        Product::new("A050FTT04", &format!("limits: [{limits}]")).run("check").refuses(cause);
    }
}
