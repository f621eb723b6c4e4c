//! Finds the smallest change of one number that mends a row with some room to spare.

use std::ops::RangeInclusive;

use panelspec_core::geometry::{in_bus_clocks, with_scan};
use panelspec_core::tables::{Measure, Row};
use panelspec_core::{
    Cause, Counting, Dimension, Finding, Mode, Panel, Polarity, Ratio, Scan, Verdict,
};

use super::file::{MAX_COUNT, NamedMode};
use super::fit::{Fit, SIZES, counts_both_fields};
use super::mistakes::across;
use super::number::ModeNumber;
use super::own_terms::spelled_out;
use super::remarks::{is_served, with_served_start};
use crate::report::label;

/// Clocks are changed in steps that every format can hold, where those reach the limit.
const KILOHERTZ: u32 = 1_000;
/// How far past the first value inside a limit to look for one that is also whole.
const WHOLE_STEPS: usize = 8;

/// How far inside a limit advice aims, as a share of the limit.
const SAFETY: Ratio = Ratio::new(1, 50).unwrap();

/// Of two changes of one size, the earlier is advised.
const PORCHES_FIRST: [ModeNumber; 9] = [
    ModeNumber::HFrontPorch,
    ModeNumber::HBackPorch,
    ModeNumber::VFrontPorch,
    ModeNumber::VBackPorch,
    ModeNumber::HSync,
    ModeNumber::VSync,
    ModeNumber::Clock,
    ModeNumber::HActive,
    ModeNumber::VActive,
];

/// Whether a value is above its aim; `None` if it is on it.
type Side = fn(Finding) -> Option<bool>;

struct Change {
    mode: Mode,
    advice: String,
    /// How much of the clock, the line or the frame changes.
    share: f64,
}

/// What to change so that `row` passes.
pub(super) fn row(fit: Fit, named: &NamedMode, row: &'static Row) -> Option<String> {
    let Some(change) = best_change(fit, row) else {
        // A wrong size or scan is mended before the way of counting.
        let is_shaped = fit.has_resolution() || SIZES.iter().any(|&size| row.is(size));
        return in_clocks(fit, row).filter(|_| is_shaped && !fit.has_unknown_scan());
    };
    let advice = spelled_out(named, change.advice, fit.mode, change.mode);
    Some(with_its_cost(fit, Change { advice, ..change }))
}

fn best_change(fit: Fit, row: &'static Row) -> Option<Change> {
    let aims_at_two_fields = fit.mode.scan == Scan::Progressive
        && counts_both_fields(fit.timing, row.measures?)
        && fit.judge(row).verdict == Verdict::Warn;
    if fit.has_unknown_scan() {
        return after(other_scan(fit), fit, row);
    }
    // Porches that made up for a wrong size would be wrong once the size is right.
    if !fit.has_resolution() && !SIZES.iter().any(|&size| row.is(size)) {
        return after(resized(fit)?, fit, row).filter(|_| !aims_at_two_fields);
    }
    if aims_at_two_fields {
        return after(other_scan(fit), fit, row);
    }
    nearest(fit, row)
}

/// What to change so that the mode has the other scan.
pub(super) fn scan(fit: Fit) -> String {
    other_scan(fit).advice
}

/// A change that no other is worth making before, and then what `row` still needs.
fn after(first: Change, fit: Fit, row: &'static Row) -> Option<Change> {
    let changed = fit.with(first.mode);
    if changed.judge(row).passed() {
        return Some(first);
    }
    let second = nearest(changed, row)?;
    let advice = format!("{}, then {}", first.advice, second.advice);
    Some(Change { advice, ..second })
}

/// The mode with the panel's active size.
fn resized(fit: Fit) -> Option<Change> {
    let mut mode = fit.mode;
    for finding in fit.failures().filter(|it| SIZES.iter().any(|&size| it.row.is(size))) {
        mode = nearest(fit.with(mode), finding.row)?.mode;
    }
    let advice = format!("make it {}x{}", mode.horizontal.active, mode.vertical.active);
    fit.with(mode).has_resolution().then_some(Change { mode, advice, share: 0.0 })
}

/// The advice, with the rows that would newly fail by it.
fn with_its_cost(fit: Fit, change: Change) -> String {
    let failures = fit.with(change.mode).failures();
    let new = failures.filter(|new| fit.judge(new.row).verdict != Verdict::Fail);
    match new.map(|new| label(new.row)).reduce(|list, row| format!("{list}; {row}")) {
        Some(rows) => format!("{}; that alone would fail {rows}", change.advice),
        None => change.advice,
    }
}

/// A limit in clocks may lie between two whole pixels.
fn in_clocks(fit: Fit, row: &'static Row) -> Option<String> {
    let clocks = fit.timing.clocks_per_pixel.to_whole()?;
    let counts_pixels = clocks > 1 && fit.timing.counting(&fit.mode) == Counting::Pixels;
    if !counts_pixels || row.measures?.dimension() != Dimension::Clocks {
        return None;
    }
    let fit = fit.with(in_bus_clocks(fit.timing, fit.mode)?);
    let advice = with_its_cost(fit, nearest(fit, row)?);
    Some(format!(
        "no whole number of pixels gives this; count clocks ({}), then {advice}",
        across(fit)
    ))
}

/// A mode near this one that has no failure, if mending one row does not give that already.
pub(super) fn whole(panel: &'static Panel, fit: Fit, named: &NamedMode) -> Option<String> {
    const MOST_CHANGES: usize = 12;
    let resized = resized(fit).filter(|it| it.mode != fit.mode && !fit.has_unknown_scan());
    let mut mended = resized.map_or(fit, |change| fit.with(change.mode));
    for changes in usize::from(mended.mode != fit.mode)..MOST_CHANGES {
        if mended.verdict() != Verdict::Fail {
            mended = with_served_start(panel, mended).unwrap_or(mended);
            let is_news =
                changes > 1 && fit.has_clock && mended.has_resolution() && is_served(panel, mended);
            let note = format!("with every failure mended: {}", mended.mode);
            return is_news.then(|| spelled_out(named, note, fit.mode, mended.mode));
        }
        if mended.has_unknown_scan() {
            mended = mended.with(other_scan(mended).mode);
            continue;
        }
        // The rates follow from the counts, so they come last.
        let mut failures: Vec<_> = mended.failures().collect();
        failures.sort_by_key(|finding| finding.row.is(Measure::FrameRate));
        let changes = failures.iter().filter_map(|finding| nearest(mended, finding.row));
        mended = mended.with(changes.min_by_key(|change| harm(mended, change.mode))?.mode);
    }
    None
}

/// How many rows newly fail or fail by more, and how many newly warn.
fn harm(fit: Fit, mode: Mode) -> [usize; 2] {
    let is_worse = |new: &Finding| {
        let old = fit.judge(new.row);
        new.verdict > old.verdict || new.verdict == Verdict::Fail && new.margin() < old.margin()
    };
    let worse: Vec<_> = fit.with(mode).findings().filter(is_worse).collect();
    let failures = worse.iter().filter(|new| new.verdict == Verdict::Fail).count();
    [failures, worse.len() - failures]
}

/// Of the changes that do the least harm to other rows, the smallest.
fn nearest(fit: Fit, row: &'static Row) -> Option<Change> {
    let passes = |change: &Change| fit.with(change.mode).judge(row).passed();
    let changes = match row.measures? {
        Measure::Scan => return Some(other_scan(fit)).filter(passes),
        measure @ (Measure::HsyncPolarity | Measure::VsyncPolarity | Measure::DePolarity) => {
            return flipped(fit.mode, measure).filter(passes);
        }
        _ => PORCHES_FIRST.into_iter().filter(|&number| may_change(fit, number, row)),
    };
    let stepped = changes
        .flat_map(|number| [true, false].map(|upward| step_to_limit(fit, row, number, upward)));
    let all = stepped.flatten().flat_map(|change| {
        let shifted = keeping_totals(fit, &change).filter(|new| is_mended(fit, new.mode, row));
        [Some(change), shifted]
    });
    let rated = all.flatten().map(|change| ((harm(fit, change.mode), change.share), change));
    rated.reduce(|best, next| if next.0 < best.0 { next } else { best }).map(|(_, change)| change)
}

/// `change`, with a front porch that gives or takes the difference, so that the rates stay.
/// The totals of another resolution are not worth keeping.
fn keeping_totals(fit: Fit, change: &Change) -> Option<Change> {
    let (old, new) = (Some(fit.mode).filter(|_| fit.has_resolution())?, change.mode);
    let (number, before, after) = match old.horizontal == new.horizontal {
        true => (ModeNumber::VFrontPorch, old.vertical, new.vertical),
        false => (ModeNumber::HFrontPorch, old.horizontal, new.horizontal),
    };
    let porch = (u64::from(after.front_porch) + before.total()).checked_sub(after.total())?;
    let mode = number.set(new, u32::try_from(porch).ok().filter(|_| before != after)?);
    let advice = format!("{}, and {}", change.advice, advice(number, old, mode));
    Some(Change { mode, advice, share: 2.0 * change.share })
}

fn advice(number: ModeNumber, old: Mode, new: Mode) -> String {
    let verb = if number.get(new) > number.get(old) { "raise" } else { "lower" };
    format!("{verb} the {} from {} to {}", number.name(), number.show(old), number.show(new))
}

/// Where two readings of a row exclude each other, a warning is the best there is.
fn is_mended(fit: Fit, mode: Mode, row: &'static Row) -> bool {
    let after = fit.with(mode.counted_in(fit.timing.counting(&fit.mode))).judge(row);
    let meets_used_reading = after.disputed && after.cause == Cause::Within;
    after.passed() || meets_used_reading && after.verdict < fit.judge(row).verdict
}

fn may_change(fit: Fit, number: ModeNumber, row: &Row) -> bool {
    match number {
        ModeNumber::Clock => fit.has_clock,
        ModeNumber::HActive | ModeNumber::VActive => row.is(number.measure()),
        _ => true,
    }
}

fn flipped(mut mode: Mode, measure: Measure) -> Option<Change> {
    let (signal, slot) = match measure {
        Measure::HsyncPolarity => ("horizontal sync", &mut mode.hsync),
        Measure::VsyncPolarity => ("vertical sync", &mut mode.vsync),
        _ => ("data enable", &mut mode.de),
    };
    let (polarity, level) = match (*slot)? {
        Polarity::Negative => (Polarity::Positive, "high"),
        Polarity::Positive => (Polarity::Negative, "low"),
    };
    *slot = Some(polarity);
    Some(Change { mode, advice: format!("make {signal} {polarity} (active {level})"), share: 0.0 })
}

/// The other scan, with the same numbers or with the same lines in each vertical period.
fn other_scan(fit: Fit) -> Change {
    let scan = match fit.mode.scan {
        Scan::Progressive => Scan::Interlaced,
        Scan::Interlaced => Scan::Progressive,
    };
    let mut same = fit.mode;
    same.scan = scan;
    let rescaled = with_scan(fit.mode, scan).unwrap_or(same);
    let mode = std::cmp::min_by_key(rescaled, same, |&mode| fit.with(mode).distance());
    Change { mode, advice: format!("send {scan} video with V {}", mode.vertical), share: 0.0 }
}

/// Which way the value is off: it changes once as a number is moved towards the limit.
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

/// Which way the value is off a lone typical one, even where it passes by the printed digits.
fn side_of_typical(finding: Finding) -> Option<bool> {
    let typical = finding.typ.filter(|_| finding.min.is_none() && finding.max.is_none())?;
    finding.measured.filter(|&value| value != typical).map(|value| value > typical)
}

/// The first value of `number` in one direction that mends the row.
fn step_to_limit(fit: Fit, row: &'static Row, number: ModeNumber, upward: bool) -> Option<Change> {
    let steps: &[u32] = if number == ModeNumber::Clock { &[KILOHERTZ, 1] } else { &[1] };
    let search =
        |side: Side| steps.iter().find_map(|&step| step_by(step, side, fit, row, number, upward));
    let has_lone_typical = side_of_typical(fit.judge(row)).is_some();
    has_lone_typical.then(|| search(side_of_typical)).flatten().or_else(|| search(side))
}

fn step_by(
    step: u32,
    side: Side,
    fit: Fit,
    row: &'static Row,
    number: ModeNumber,
    upward: bool,
) -> Option<Change> {
    let (lowest, highest) = match number {
        ModeNumber::Clock => (1, (u32::MAX - 1) / step),
        // Few controllers can do without a sync pulse or a porch.
        _ => (u32::from(!row.is(number.measure())), MAX_COUNT),
    };
    let now = number.get(fit.mode);
    let (start, room) = match upward {
        true => (now / step, highest.saturating_sub(now / step)),
        false => (now.div_ceil(step), now.div_ceil(step).saturating_sub(lowest)),
    };
    // Fixed, so that a new active width is not read as another way of counting.
    let counted = fit.mode.counted_in(fit.timing.counting(&fit.mode));
    let value =
        |steps: u32| if upward { start + steps } else { start - steps }.saturating_mul(step);
    let judged = |steps| fit.with(number.set(counted, value(steps))).judge(row);
    let before = fit.judge(row);
    let (mut low, mut high) = (1, room + 1);
    while side(before).is_some() && low < high {
        let middle = low.midpoint(high);
        if side(judged(middle)) == side(before) { low = middle + 1 } else { high = middle }
    }
    let mode_at = |steps| number.set(fit.mode, value(steps));
    let first =
        (low..=room).take(WHOLE_STEPS).find(|&steps| is_mended(fit, mode_at(steps), row))?;
    let mode = mode_at(safely_inside(fit, row, first..=room, mode_at));
    let whole = match number {
        ModeNumber::Clock => f64::from(now),
        _ if number.is_horizontal() => fit.mode.horizontal.total() as f64,
        _ => fit.mode.vertical.total() as f64,
    };
    let share = f64::from(now.abs_diff(number.get(mode))) / whole;
    Some(Change { mode, advice: advice(number, fit.mode, mode), share })
}

/// Of `steps`, whose first is on or just inside a limit, one that leaves some room: a real clock is
/// never exact. It comes back towards the first rather than harm another row.
fn safely_inside(
    fit: Fit,
    row: &'static Row,
    steps: RangeInclusive<u32>,
    mode_at: impl Fn(u32) -> Mode,
) -> u32 {
    let (first, last) = steps.into_inner();
    let before = fit.judge(row);
    let Some(goal) = goal(before) else { return first };
    let judged = |steps| fit.with(mode_at(steps)).judge(row);
    let is_short = |steps| {
        judged(steps).measured.is_some_and(|value| match before.cause {
            Cause::BelowMin => value <= goal,
            _ => value >= goal,
        })
    };
    let mut low = first;
    let mut high = last;
    while low < high {
        let middle = low.midpoint(high);
        if is_short(middle) { low = middle + 1 } else { high = middle }
    }
    let least_harm = harm(fit, mode_at(first));
    let mut beyond = low - first;
    while beyond > 0 {
        for steps in (first + beyond..=last).take(WHOLE_STEPS) {
            if is_mended(fit, mode_at(steps), row)
                && judged(steps).margin() > judged(first).margin()
                && harm(fit, mode_at(steps)) <= least_harm
            {
                return steps;
            }
        }
        beyond /= 2;
    }
    first
}

/// The value that is [`SAFETY`] inside the limit that `finding` breaks, or less in a narrow range.
fn goal(finding: Finding) -> Option<Ratio> {
    let limit = match finding.cause {
        Cause::BelowMin => finding.min?,
        Cause::AboveMax => finding.max?,
        _ => return None,
    };
    let mut room = limit.checked_mul(SAFETY)?;
    if let (Some(min), Some(max)) = (finding.min, finding.max) {
        room = room.min(max.checked_sub(min)?.checked_div(Ratio::whole(4))?);
    }
    if finding.cause == Cause::BelowMin { limit.checked_add(room) } else { limit.checked_sub(room) }
}
