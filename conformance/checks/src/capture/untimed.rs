//! What a simulation with no real time scale can be judged on, and how to tell one.

use panelspec_core::geometry::typical;
use panelspec_core::tables::Measure;
use panelspec_core::{Panel, Ratio, Verdict};

use super::read::pins::CLOCK;
use super::read::real_clock::ClockWatch;
use super::read::timebase::{Clocking, Sampling, frequency};
use crate::report::{Entry, Obstacle, Report};

/// No panel's bus runs outside these rates, in hertz.
const SLOWEST_BUS: f64 = 100.0;
const FASTEST_BUS: f64 = 100e6;

/// Makes every verdict unknown that the rate of the one clock does not settle.
pub(super) fn withhold(report: &mut Report, sampling: Sampling) {
    for group in &mut report.groups {
        let mut withheld = Vec::new();
        for entry in std::mem::take(&mut group.entries) {
            let row = entry.finding.map(|finding| finding.row);
            match row.filter(|row| sampling.cannot_judge(row)) {
                None => group.entries.push(entry),
                Some(row) if withheld.contains(&row.id) => {}
                Some(row) => {
                    withheld.push(row.id);
                    group
                        .entries
                        .push(Entry::from(row.unmeasured()).hindered_by(Obstacle::NoDelays));
                }
            }
        }
    }
}

/// Suggests `--clock` if the check failed on a simulation whose clock is far from any real one.
pub(super) fn hint(report: &mut Report, watch: &ClockWatch, clocking: Clocking) {
    let period = watch.period().and_then(|ticks| ticks.checked_mul(clocking.tick));
    let Some(rate) = period.and_then(|period| Ratio::ONE.checked_div(period)) else { return };
    let is_simulated = clocking.sampling == Sampling::Exact;
    if is_simulated && report.verdict() != Verdict::Pass && is_unreal(report.panel, watch, rate) {
        report.notes.push(format!(
            "the clock runs at {}; if the testbench has no real time scale, give the real rate with --clock",
            frequency(rate)
        ));
    }
}

fn is_unreal(panel: &Panel, watch: &ClockWatch, rate: Ratio) -> bool {
    let rate = rate.to_f64();
    let clocks = panel.timings.iter().filter_map(|timing| typical(timing, Measure::Clock));
    let clocks: Vec<f64> = clocks.map(Ratio::to_f64).collect();
    if watch.pin != CLOCK || clocks.is_empty() {
        return rate <= SLOWEST_BUS || rate >= FASTEST_BUS;
    }
    clocks.iter().all(|clock| rate >= 2.0 * clock || 2.0 * rate <= *clock)
}
