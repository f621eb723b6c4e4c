//! What the solver keeps near the datasheet, and the hosts that it can be told of.

use panelspec::{Hertz, Mode, Panel, a025bn02, a050ftt04, m255uw02};
use panelspec_conformance::solve::{
    Clock, Preference, Request, Solution, Syntax, solve, solve_for,
};

use crate::support::assert_has;

fn solved(panel: &'static Panel, request: &Request) -> Solution {
    solve_for(panel, panel.timings, request).unwrap()
}

fn rate(solution: &Solution) -> f64 {
    solution.refresh().unwrap().ratio().to_f64()
}

fn preferring_margin() -> Request {
    let mut request = Request::default();
    request.prefer = Preference::Margin;
    request
}

#[test]
fn with_no_request_the_rate_and_the_sync_stay_typical() {
    let near = solved(&m255uw02::PANEL, &Request::default());
    assert!((rate(&near) - 60.0).abs() < 0.03, "{}", near.mode);
    assert!(near.mode.vertical.sync <= m255uw02::timing::DE.typical.vertical.sync);
    let far = solved(&m255uw02::PANEL, &preferring_margin());
    assert!(rate(&far) < 55.0 && far.tightest().unwrap().1 > near.tightest().unwrap().1);
}

#[test]
fn with_no_request_no_register_needs_a_write() {
    let panel = &a025bn02::PANEL;
    let needs_writes = |request| {
        solved(panel, &request).write_for(panel, Syntax::Modeline).unwrap().contains("must be set")
    };
    assert!(!needs_writes(Request::default()));
    assert!(needs_writes(preferring_margin()));
}

#[test]
fn a_slow_clock_gives_up_the_typical_rate_and_not_the_mode() {
    let mut request = Request::default();
    request.clock = Clock::Fixed(Hertz::from_khz(8_300));
    assert!((55.0..57.0).contains(&rate(&solved(&a050ftt04::PANEL, &request))));
}

#[test]
fn the_clock_keeps_to_a_range_or_to_listed_dividers() {
    let timing = &a050ftt04::timing::DE;
    let mut request = Request::default();
    let range = Hertz::from_khz(8_900)..=Hertz::from_khz(9_100);
    request.clock = Clock::Range(range.clone());
    assert!(range.contains(&solve(timing, &request).unwrap().mode.clock));

    request.clock = Clock::Range(Hertz::from_mhz(6)..=Hertz::from_mhz(8));
    let conflict = solve(timing, &request).unwrap_err().to_string();
    assert_has(&conflict, "the clock is from 6 MHz to 8 MHz");
    assert_has(&conflict, "need a clock from 8.143 MHz to 12 MHz");

    let source = Hertz::from_mhz(72);
    request.clock = Clock::Divided { source, multiplier: 1..=1, dividers: vec![16, 2, 8, 4] };
    assert_eq!(solve(timing, &request).unwrap().divider, Some(8));
}

#[test]
fn no_porch_is_below_the_smallest_of_the_host() {
    let timing = &a050ftt04::timing::DE;
    let mut request = Request::default();
    request.host.min_h_porch = Some(70);
    request.host.min_v_porch = Some(20);
    let Mode { horizontal, vertical, .. } = solve(timing, &request).unwrap().mode;
    assert!(horizontal.front_porch.min(horizontal.back_porch) >= 70);
    assert!(vertical.front_porch.min(vertical.back_porch) >= 20);

    request.host.min_v_porch = Some(65);
    let conflict = solve(timing, &request).unwrap_err().to_string();
    assert_has(&conflict, "each vertical porch is at least 65");
}
