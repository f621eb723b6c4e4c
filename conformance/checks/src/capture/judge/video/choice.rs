//! Which timing the video is meant to be of. A fault must not move it to one with laxer rows, so
//! this goes by what most lines and frames are like, not by the verdicts.

use panelspec_core::geometry::typical;
use panelspec_core::tables::Measure;
use panelspec_core::{Ratio, Timing, Verdict};

use super::observer::Observer;
use super::shapes::Span;
use crate::capture::judge::tally::Tally;

/// How many times larger one is than the other, less one; 0 if either is unknown.
fn oddness(seen: Option<f64>, timing: &Timing, measure: Measure) -> f64 {
    let both = seen.filter(|&seen| seen > 0.0).zip(typical(timing, measure).map(Ratio::to_f64));
    both.map_or(0.0, |(seen, usual)| (seen / usual).max(usual / seen) - 1.0)
}

/// The timing whose line has the nearest count of clocks.
pub(crate) fn by_line(timings: &[&'static Timing], line: Option<Span>) -> Option<&'static Timing> {
    let distance =
        |timing: &Timing| oddness(line.map(|line| line.clocks as f64), timing, Measure::HTotal);
    timings.iter().copied().min_by(|a, b| distance(a).total_cmp(&distance(b)))
}

/// `selected` are the timings that the registers are known to select.
pub(crate) fn nearest(
    observer: &Observer,
    clock: Option<Ratio>,
    tally: &Tally,
    selected: &[&Timing],
) -> Option<&'static Timing> {
    let line = observer.usual();
    let tick = tally.timebase.clocking.tick.to_f64();
    let lines = observer
        .last_frame
        .and_then(|frame| frame.half_lines)
        .map(|half_lines| half_lines as f64 / 2.0);
    let distance = |timing: &Timing| {
        oddness(line.map(|line| line.clocks as f64), timing, Measure::HTotal)
            + oddness(line.map(|line| line.ticks as f64 * tick), timing, Measure::LinePeriod)
            + oddness(lines, timing, Measure::VTotal)
            + oddness(clock.map(Ratio::to_f64), timing, Measure::Clock)
    };
    let least =
        observer.timings.iter().map(|timing| distance(timing)).fold(f64::INFINITY, f64::min);
    let order = |timing: &&'static Timing| {
        let shape = [Measure::HTotal, Measure::HActive, Measure::VTotal, Measure::VActive];
        let missed = |measure: &&Measure| is_mostly_missed(timing, **measure, tally);
        let is_selected = selected.iter().any(|other| other.name == timing.name);
        let starts = [Measure::HStart, Measure::VStart];
        let is_far = distance(timing) > least + 0.5;
        (
            is_far,
            shape.iter().filter(missed).count(),
            !is_selected,
            starts.iter().filter(missed).count(),
            (distance(timing) * 1e6) as u64,
        )
    };
    observer.timings.iter().copied().min_by_key(order)
}

fn is_mostly_missed(timing: &Timing, measure: Measure, tally: &Tally) -> bool {
    let count = |verdicts: &[Verdict]| -> u64 {
        let own = tally
            .records
            .iter()
            .filter(|record| record.timing.is_some_and(|own| own.name == timing.name));
        let meant = own.filter(|record| {
            record.row().is_some_and(|row| row.is(measure))
                && verdicts.contains(&record.entry.verdict)
        });
        meant.map(|record| record.entry.count).sum()
    };
    count(&[Verdict::Fail, Verdict::Warn]) > count(&[Verdict::Pass])
}
