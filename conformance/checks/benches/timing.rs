//! The cost of checking a mode at run time. Neither the timing nor the mode is known to the
//! optimiser, and the mode is accepted, so that every row is judged.

use std::hint::black_box;
use std::time::Instant;

const CALLS: u32 = 5_000;
const ROUNDS: u32 = 200;

fn nanoseconds_per_call(call: impl Fn()) -> f64 {
    let start = Instant::now();
    (0..CALLS).for_each(|_| call());
    start.elapsed().as_secs_f64() * 1e9 / f64::from(CALLS)
}

fn main() {
    let timings: Vec<_> = panelspec::PANELS.iter().flat_map(|panel| panel.timings).collect();
    let mut fastest = vec![(f64::INFINITY, f64::INFINITY); timings.len()];
    // The timings take turns, so that a busy spell of the machine slows them all alike.
    for _ in 0..ROUNDS {
        for (&&timing, (verdict, findings)) in timings.iter().zip(&mut fastest) {
            let check = || black_box(timing).check(black_box(timing.typical));
            let list = || check().findings().for_each(|finding| _ = black_box(finding));
            *verdict = verdict.min(nanoseconds_per_call(|| _ = black_box(check().verdict())));
            *findings = findings.min(nanoseconds_per_call(list));
        }
    }
    println!("| Timing | Rows | Verdict | Every finding |\n|---|---|---|---|");
    for (timing, (verdict, findings)) in timings.iter().zip(fastest) {
        let (panel, name, rows) = (timing.panel, timing.name, timing.rules.len());
        println!("| {panel} {name} | {rows} | {verdict:.0} ns | {findings:.0} ns |");
    }
}
