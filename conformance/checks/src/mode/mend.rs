//! Finds the smallest change of one number that mends a row.

use panelspec_core::tables::{Measure, Row};
use panelspec_core::{Cause, Counting, Finding, Mode, Polarity, Ratio, Scan};

use super::file::{MAX_COUNT, scaled, with_width_scaled};
use super::fit::Fit;
use super::knob::Knob;

/// Clocks are changed in steps that every format can hold.
const KILOHERTZ: u32 = 1_000;
/// How far past the first value inside a limit to look for one that is also whole.
const WHOLE_STEPS: usize = 8;

/// Of two changes of one size, the earlier is advised.
const PORCHES_FIRST: [Knob; 9] = [
    Knob::HFrontPorch,
    Knob::HBackPorch,
    Knob::VFrontPorch,
    Knob::VBackPorch,
    Knob::HSync,
    Knob::VSync,
    Knob::Clock,
    Knob::HActive,
    Knob::VActive,
];

struct Change {
    mode: Mode,
    advice: String,
    /// How much of the clock, the line or the frame changes.
    share: f64,
}

/// What to change so that `row` passes.
pub(super) fn row(fit: Fit, row: &'static Row) -> Option<String> {
    nearest(fit, row).map(|change| change.advice).or_else(|| in_clocks(fit, row))
}

/// A limit in clocks may lie between two whole pixels.
fn in_clocks(fit: Fit, row: &'static Row) -> Option<String> {
    let clocks = u32::try_from(fit.timing.clocks_per_pixel.to_whole()?).ok()?;
    let counts_pixels = clocks > 1 && fit.timing.counting(&fit.mode) == Counting::Pixels;
    let mode = with_width_scaled(fit.mode, clocks).counted_in(Counting::Clocks);
    let change = nearest(fit.with(mode), row).filter(|_| counts_pixels)?;
    Some(format!("no whole number of pixels gives this; counted in clocks, {}", change.advice))
}

/// A mode near this one that has no failure, if mending one row does not give that already.
pub(super) fn whole(fit: Fit) -> Option<String> {
    const MOST_CHANGES: usize = 12;
    let mut mended = fit;
    for changes in 0..MOST_CHANGES {
        if mended.failures().next().is_none() {
            let is_news = changes > 1 && fit.has_clock;
            return is_news.then(|| format!("with every failure mended: {}", mended.mode));
        }
        // The rates follow from the counts, so they come last.
        let mut failures: Vec<_> = mended.failures().collect();
        failures.sort_by_key(|finding| finding.row.is(Measure::FrameRate));
        let changes = failures.iter().filter_map(|finding| nearest(mended, finding.row));
        match changes.min_by_key(|change| broken(mended, change.mode)) {
            Some(change) => mended = mended.with(change.mode),
            None => break,
        }
    }
    None
}

/// How many rows get a worse verdict.
fn broken(fit: Fit, mode: Mode) -> usize {
    fit.with(mode).findings().filter(|new| new.verdict > fit.judge(new.row).verdict).count()
}

/// Of the changes that break the fewest other rows, the smallest.
fn nearest(fit: Fit, row: &'static Row) -> Option<Change> {
    let changes = match row.measures? {
        Measure::HsyncPolarity | Measure::VsyncPolarity | Measure::DePolarity | Measure::Scan => {
            return flipped(fit.mode, row.measures?)
                .filter(|change| fit.with(change.mode).judge(row).passed());
        }
        _ => PORCHES_FIRST.into_iter().filter(|&knob| may_turn(fit, knob, row)),
    };
    let turned = changes.flat_map(|knob| [true, false].map(|upward| turn(fit, row, knob, upward)));
    let all = turned.flatten().flat_map(|change| {
        let shifted = keeping_totals(fit, &change).filter(|new| is_mended(fit, new.mode, row));
        [Some(change), shifted]
    });
    let rated = all.flatten().map(|change| ((broken(fit, change.mode), change.share), change));
    rated.reduce(|best, next| if next.0 < best.0 { next } else { best }).map(|(_, change)| change)
}

/// `change`, with a front porch that gives or takes the difference, so that the rates stay.
fn keeping_totals(fit: Fit, change: &Change) -> Option<Change> {
    let (old, new) = (fit.mode, change.mode);
    let (knob, before, after) = match old.horizontal == new.horizontal {
        true => (Knob::VFrontPorch, old.vertical, new.vertical),
        false => (Knob::HFrontPorch, old.horizontal, new.horizontal),
    };
    let porch = (u64::from(after.front_porch) + before.total()).checked_sub(after.total())?;
    let mode = knob.set(new, u32::try_from(porch).ok().filter(|_| before != after)?);
    let advice = format!("{}, and {}", change.advice, advice(knob, old, mode));
    Some(Change { mode, advice, share: 2.0 * change.share })
}

fn advice(knob: Knob, old: Mode, new: Mode) -> String {
    let verb = if knob.get(new) > knob.get(old) { "raise" } else { "lower" };
    format!("{verb} the {} from {} to {}", knob.name(), knob.show(old), knob.show(new))
}

/// Where two readings of a row exclude each other, a warning is the best there is.
fn is_mended(fit: Fit, mode: Mode, row: &'static Row) -> bool {
    let after = fit.with(mode.counted_in(fit.timing.counting(&fit.mode))).judge(row);
    let meets_used_reading = after.disputed && after.cause == Cause::Within;
    after.passed() || meets_used_reading && after.verdict < fit.judge(row).verdict
}

fn may_turn(fit: Fit, knob: Knob, row: &Row) -> bool {
    match knob {
        Knob::Clock => fit.has_clock,
        Knob::HActive | Knob::VActive => row.is(knob.measure()),
        _ => true,
    }
}

fn flipped(mut mode: Mode, measure: Measure) -> Option<Change> {
    let (signal, slot) = match measure {
        Measure::HsyncPolarity => ("horizontal sync", &mut mode.hsync),
        Measure::VsyncPolarity => ("vertical sync", &mut mode.vsync),
        Measure::DePolarity => ("data enable", &mut mode.de),
        _ => return Some(other_scan(mode)),
    };
    let (polarity, level) = match (*slot)? {
        Polarity::Negative => (Polarity::Positive, "high"),
        Polarity::Positive => (Polarity::Negative, "low"),
    };
    *slot = Some(polarity);
    Some(Change { mode, advice: format!("make {signal} {polarity} (active {level})"), share: 0.0 })
}

/// The same lines in each vertical period, with the other scan.
fn other_scan(mut mode: Mode) -> Change {
    if mode.scan == Scan::Progressive {
        (mode.scan, mode.vertical) = (Scan::Interlaced, scaled(mode.vertical, 2));
    } else {
        mode.scan = Scan::Progressive;
        for knob in [Knob::VActive, Knob::VFrontPorch, Knob::VSync, Knob::VBackPorch] {
            mode = knob.set(mode, knob.get(mode) / 2);
        }
    }
    Change { mode, advice: format!("send {} video", mode.scan), share: 0.0 }
}

/// Which way the value is off: it changes once as a knob is turned towards the limit.
fn side(finding: Finding) -> Option<bool> {
    let value = finding.measured?;
    match finding.cause {
        Cause::BelowMin => Some(false),
        Cause::AboveMax => Some(true),
        Cause::OffTypical | Cause::OffFixed => Some(value > finding.typ?),
        Cause::NotWhole if finding.margin()? < Ratio::ZERO => {
            Some(finding.max.or(finding.typ).is_some_and(|max| value > max))
        }
        _ => None,
    }
}

/// The first value of `knob` in one direction that mends the row.
fn turn(fit: Fit, row: &'static Row, knob: Knob, upward: bool) -> Option<Change> {
    let (step, lowest, highest) = match knob {
        Knob::Clock => (KILOHERTZ, 1, u32::MAX / KILOHERTZ),
        // Few controllers can do without a sync pulse or a porch.
        _ => (1, u32::from(!row.is(knob.measure())), MAX_COUNT),
    };
    let now = knob.get(fit.mode);
    let (start, room) = match upward {
        true => (now / step, highest.saturating_sub(now / step)),
        false => (now.div_ceil(step), now.div_ceil(step).saturating_sub(lowest)),
    };
    // Fixed, so that a new active width is not read as another way of counting.
    let counted = fit.mode.counted_in(fit.timing.counting(&fit.mode));
    let value =
        |steps: u32| if upward { start + steps } else { start - steps }.saturating_mul(step);
    let judged = |steps| fit.with(knob.set(counted, value(steps))).judge(row);
    let before = fit.judge(row);
    let (mut low, mut high) = (1, room + 1);
    while side(before).is_some() && low < high {
        let middle = low.midpoint(high);
        if side(judged(middle)) == side(before) { low = middle + 1 } else { high = middle }
    }
    let modes = (low..=room).map(|steps| knob.set(fit.mode, value(steps)));
    let mode = modes.take(WHOLE_STEPS).find(|&mode| is_mended(fit, mode, row))?;
    let whole = match knob {
        Knob::Clock => f64::from(now),
        _ if knob.is_horizontal() => fit.mode.horizontal.total() as f64,
        _ => fit.mode.vertical.total() as f64,
    };
    let share = f64::from(now.abs_diff(knob.get(mode))) / whole;
    Some(Change { mode, advice: advice(knob, fit.mode, mode), share })
}
