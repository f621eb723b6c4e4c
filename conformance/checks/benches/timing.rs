//! The cost of checking a mode at run time. Neither the timing nor the mode is known to the
//! optimiser, and the mode passes, so that every row is judged.

use std::hint::black_box;
use std::time::Instant;

const ROUNDS: u32 = 20_000;

/// The fastest of several batches, in nanoseconds per call.
fn nanoseconds(call: impl Fn()) -> f64 {
    let batch = |_| {
        let start = Instant::now();
        (0..ROUNDS).for_each(|_| call());
        start.elapsed().as_secs_f64() * 1e9 / f64::from(ROUNDS)
    };
    (0..15).map(batch).fold(f64::INFINITY, f64::min)
}

fn main() {
    println!("| Timing | Rows | Verdict | Every finding |\n|---|---|---|---|");
    for &timing in panelspec::PANELS.iter().flat_map(|panel| panel.timings) {
        let check = || black_box(timing).check(black_box(timing.typical));
        let verdict = nanoseconds(|| _ = black_box(check().verdict()));
        let findings =
            nanoseconds(|| check().findings().for_each(|finding| _ = black_box(finding)));
        println!(
            "| {} {} | {} | {verdict:.0} ns | {findings:.0} ns |",
            timing.panel,
            timing.name,
            timing.rules.len()
        );
    }
}
