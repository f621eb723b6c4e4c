//! Looks for a mode that a timing accepted and now rejects.
//!
//! For each limit of the new timing, the old region is cut down to the part beyond that limit, and
//! a mode is picked from what is left. The evaluator has the last word on it.

use panelspec_core::geometry::{self, Direction, Layout, Part};
use panelspec_core::tables::{Firmness, Measure, Row};
use panelspec_core::{Finding, Hertz, Mode, Polarity, Ratio, Timing, Verdict};

use crate::math::{Cell, Constraint, Region, Side};

/// A mode that a timing accepted, and now rejects.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct LostMode {
    /// The name of the timing now.
    pub timing: &'static str,
    /// The mode.
    pub mode: Mode,
    /// What it got before: a pass, unless only modes with a warning were lost.
    pub before: Verdict,
    /// The row that it fails now.
    pub now: Finding,
}

/// The measures that make a mode, in the order that they are picked.
const PICKED: [Measure; 9] = [
    Measure::HActive,
    Measure::VActive,
    Measure::HTotal,
    Measure::VTotal,
    Measure::Clock,
    Measure::HStart,
    Measure::HSync,
    Measure::VStart,
    Measure::VSync,
];

/// How many values one search may try. Ranges are tight, so the first choices nearly always do.
const MOST_TRIES: usize = 200;

pub(super) fn lost_mode(old: &Timing, new: &Timing) -> Option<LostMode> {
    let is_kept = |row: &Row| old.rule_rows().any(|before| judges_alike(before, row));
    let changed: Vec<_> = new.rule_rows().filter(|row| !is_kept(row)).collect();
    if changed.is_empty()
        && (old.clocks_per_pixel, old.active_clocks) == (new.clocks_per_pixel, new.active_clocks)
    {
        return None;
    }
    let is_settled = |row: &&'static Row| row.other_reading.is_none();
    let accepted = Region::all(old.rule_rows());
    let free_of_warnings =
        accepted.iter().filter_map(|region| region.within(old.rule_rows().flat_map(to_pass)));
    // A mode that passed is the best evidence. The last regions add those that open errata warn of.
    let regions =
        [free_of_warnings.collect(), accepted, Region::all(old.rule_rows().filter(is_settled))];
    let breaches = || {
        [Vec::new()].into_iter().chain(
            changed.iter().flat_map(|row| Side::BOTH.map(|side| breach(row, side))).flatten(),
        )
    };
    let parts = regions
        .iter()
        .flatten()
        .flat_map(|region| breaches().filter_map(|breach| region.within(breach)));
    let picked = parts.filter_map(|part| pick(&part, &PICKED, old, &mut { MOST_TRIES }));
    let modes = [old.typical].into_iter().chain(picked).flat_map(with_polarities);
    let mut lost = modes.filter(|mode| old.accepts(*mode)).filter_map(|mode| {
        let now = new.check(mode).worst().filter(|finding| finding.verdict == Verdict::Fail)?;
        Some(LostMode { timing: new.name, mode, before: old.check(mode).verdict(), now })
    });
    let first = lost.next()?;
    if first.before == Verdict::Pass {
        Some(first)
    } else {
        lost.find(|lost| lost.before == Verdict::Pass).or(Some(first))
    }
}

fn judges_alike(a: &Row, b: &Row) -> bool {
    (a.measures, a.field, a.unit, a.limits, a.other_reading)
        == (b.measures, b.field, b.unit, b.limits, b.other_reading)
}

/// What it takes to pass `row` with no warning: soft limits count, as does a lone typical value.
fn to_pass(row: &'static Row) -> impl Iterator<Item = Constraint> {
    Side::BOTH.into_iter().filter_map(move |side| {
        let cell = if row.limits.has_range() { side.cell(row) } else { Cell::typical(row) }?;
        Some(Constraint { cell, side, is_exclusive: cell.bound.exclusive })
    })
}

/// What it takes to fail `row` on one side, under both readings if it has two.
fn breach(row: &'static Row, side: Side) -> Option<Vec<Constraint>> {
    let own = side.cell(row).filter(|cell| cell.bound.firmness == Firmness::Firm)?;
    let other = row.other_reading.and_then(|limits| {
        if side == Side::Min { limits.min.as_ref() } else { limits.max.as_ref() }
    });
    let cells = [own].into_iter().chain(other.map(|bound| Cell { row, bound }));
    Some(
        cells
            .map(|cell| Constraint {
                cell,
                side: side.opposite(),
                is_exclusive: !cell.bound.exclusive,
            })
            .collect(),
    )
}

/// `mode`, then `mode` with each polarity stated each way.
fn with_polarities(mode: Mode) -> impl Iterator<Item = Mode> {
    let stated = [Polarity::Negative, Polarity::Positive].map(Some).map(|polarity| {
        let mut modes = [mode; 3];
        (modes[0].hsync, modes[1].vsync, modes[2].de) = (polarity, polarity, polarity);
        modes
    });
    [mode].into_iter().chain(stated.into_iter().flatten())
}

/// A mode in `region` that `timing` accepts, as near to its typical mode as the region allows.
fn pick(region: &Region, open: &[Measure], timing: &Timing, tries: &mut usize) -> Option<Mode> {
    let [measure, rest @ ..] = open else {
        return mode_of(region, timing).filter(|mode| timing.accepts(*mode));
    };
    candidates(region, *measure, timing).into_iter().find_map(|value| {
        *tries = tries.checked_sub(1)?;
        pick(&region.at(*measure, value)?, rest, timing, tries)
    })
}

fn candidates(region: &Region, measure: Measure, timing: &Timing) -> Vec<Ratio> {
    let typical = geometry::typical(timing, measure).unwrap_or(Ratio::ONE);
    // A clock is given in as few digits as will do.
    let round_clocks = [100_000, 1_000, 1].map(|step| (Ratio::whole(step), Ratio::ZERO));
    let spacings = region.steps(measure).map_or(round_clocks.to_vec(), |steps| vec![steps]);
    let mut values = Vec::new();
    for (step, phase) in spacings {
        let range = region.range(measure).on_steps(step, phase);
        let from_typical = panelspec_core::Interval::point(typical).on_steps(step, phase).low_end();
        let near = [
            Some(typical).filter(|_| measure == Measure::Clock),
            from_typical,
            range.low_end(),
            range.high_end(),
        ];
        for value in near.into_iter().flatten().map(|value| range.clamp(value)) {
            if !range.is_empty() && !values.contains(&value) {
                values.push(value);
            }
        }
    }
    values
}

fn mode_of(region: &Region, timing: &Timing) -> Option<Mode> {
    let axis = |direction: Direction, fields: u32| {
        let count = |part| {
            let value = region.range(direction.measure(part)).low_end()?;
            value.checked_mul(Ratio::whole(fields.into()))?.to_whole()
        };
        let active = count(Part::Active)?;
        let blanking = count(Part::Total)?.checked_sub(active)?;
        Layout { active, blanking, start: count(Part::Start)?, sync: count(Part::Sync)? }.axis()
    };
    let mut mode = timing.typical;
    mode.scan = region.scan();
    mode.counting = None;
    mode.clock = Hertz::from_ratio(region.range(Measure::Clock).low_end()?);
    mode.horizontal = axis(Direction::Across, 1)?;
    mode.vertical = axis(Direction::Down, geometry::fields(mode.scan))?;
    geometry::as_people_count(mode, timing.clocks_per_pixel)
}
