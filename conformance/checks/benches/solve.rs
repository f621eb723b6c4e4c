//! Times `solve` on every timing with several kinds of request, beside trying every pair of totals
//! with the evaluator for one fixed clock.

use std::hint::black_box;
use std::time::{Duration, Instant};

use panelspec::{Hertz, Mode, PANELS, Percent, Timing, m255uw02};
use panelspec_conformance::solve::{Clock, Request, solve, solve_any};

/// A change to the default request, given the typical clock.
type Change = fn(&mut Request, Hertz);

const REQUESTS: [(&str, Change); 11] = [
    ("any clock", |_, _| {}),
    ("fixed clock", |request, typical| request.clock = Clock::Fixed(typical)),
    ("refresh rate", |request, _| request.refresh = Some(Hertz::from_hz(60))),
    ("divider", |request, _| request.clock = derived(600, 1, 255)),
    ("PLL, 32,768 pairs", |request, _| request.clock = derived(24, 128, 256)),
    ("PLL, 524,288 pairs", |request, _| request.clock = derived(24, 512, 1024)),
    ("PLL, exact refresh", |request, _| {
        (request.clock, request.tolerance) = (derived(24, 64, 64), Percent::new(0));
        request.refresh = Some(Hertz::from_milli(59_940));
    }),
    ("large PLL, exact 60", |request, _| {
        (request.clock, request.tolerance) = (derived(24, 1024, 512), Percent::new(0));
        request.refresh = Some(Hertz::from_hz(60));
    }),
    ("large PLL, exact 59.94", |request, _| {
        (request.clock, request.tolerance) = (derived(24, 1024, 512), Percent::new(0));
        request.refresh = Some(Hertz::from_milli(59_940));
    }),
    ("host limits", |request, _| {
        (request.host.max_h_porch, request.host.max_v_porch) = (Some(255), Some(31));
        request.host.align = 2;
    }),
    ("no mode", |request, _| request.clock = Clock::Fixed(Hertz::from_mhz(400))),
];

fn derived(megahertz: u32, multipliers: u32, dividers: u32) -> Clock {
    let source = Hertz::from_mhz(megahertz);
    Clock::Derived { source, multiplier: 1..=multipliers, divider: 1..=dividers }
}

fn best_of_five<T>(mut run: impl FnMut() -> T) -> Duration {
    let once = |_| {
        let start = Instant::now();
        black_box(run());
        start.elapsed()
    };
    (0..5).map(once).min().unwrap_or_default()
}

fn main() {
    println!("The slowest of each timing alone and of each panel's timings together:");
    for (name, change) in REQUESTS {
        let groups = PANELS.iter().flat_map(|panel| panel.timings.chunks(1).chain([panel.timings]));
        let times = groups.map(|timings| {
            let mut request = Request::default();
            change(&mut request, timings[0].typical.clock);
            (best_of_five(|| solve_any(timings, &request)), timings[0].panel, timings.len())
        });
        let (time, panel, count) = times.max().unwrap_or_default();
        println!("  {name:22} {time:9.2?}  {panel}, {count} timing(s)");
    }

    let timing = &m255uw02::timing::DE;
    let mut request = Request::default();
    request.clock = Clock::Fixed(timing.typical.clock);
    let solved = best_of_five(|| solve(timing, &request));
    let tried = best_of_five(|| accepted_totals(timing));
    let ratio = tried.as_secs_f64() / solved.as_secs_f64();
    println!(
        "{}: solve {solved:.2?}, every pair of totals {tried:.2?} ({ratio:.0} times as long)",
        timing.panel
    );
}

fn accepted_totals(timing: &Timing) -> usize {
    let with_porches = |across, down| -> Mode {
        let mut mode = timing.typical;
        (mode.horizontal.front_porch, mode.vertical.front_porch) = (across, down);
        mode
    };
    let pairs = (0..2_200).step_by(2).flat_map(|across| (0..850).map(move |down| (across, down)));
    pairs.filter(|&(across, down)| timing.accepts(with_porches(across, down))).count()
}
