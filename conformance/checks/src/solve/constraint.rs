//! Rows, the request and the solver's own preferences, all as single limits on a measure.

use panelspec_core::geometry::{self, Direction, Part};
use panelspec_core::tables::{Bound, Firmness, Input, Limits, Measure, Parity, Row, Sync};
use panelspec_core::{BusMode, Dimension, Interval, Quantity, Ratio, Scan, Timing, Unit};

use super::condition::Condition;
use super::mode_space::ModeSpace;
use super::request::{Clock, Preference, Request};
use crate::mode::counts_both_fields;

/// Who asks for a constraint. Those of one origin are kept or given up together.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Origin {
    Condition(Condition),
    /// The typical total, where nothing else keeps a total from growing.
    Typical(Direction),
    CloseRefresh,
    /// A lone typical value to its printed digits, which passes where the value itself is out of reach.
    PrintedDigits(&'static Row),
    /// That a porch or a sync pulse is not empty, or a sync pulse no longer than a porch may be.
    Convention(Measure, End),
    /// What the registers expect after a reset.
    Reset(Measure),
    /// A sync pulse that no row limits is no wider than the typical one.
    TypicalSync(Direction),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum End {
    Lower,
    Upper,
}

#[derive(Clone, Copy)]
pub(super) struct Constraint {
    pub(super) origin: Origin,
    pub(super) measure: Measure,
    field: Option<Parity>,
    unit: Unit,
    pub(super) end: End,
    pub(super) bound: Bound,
    /// Whether a mode that breaks it fails. The others are met where that can be done.
    pub(super) is_firm: bool,
    /// Whether it is one end of a range, and so has a margin.
    pub(super) has_margin: bool,
    /// Whether it comes from the other reading of an open erratum.
    pub(super) is_other_reading: bool,
}

impl Constraint {
    fn new(origin: Origin, measure: Measure, end: End, limit: Ratio) -> Self {
        Self {
            origin,
            measure,
            field: None,
            unit: measure.dimension().base_unit(),
            end,
            bound: Bound { offset: limit, ..Bound::BLANK },
            is_firm: matches!(origin, Origin::Condition(_)),
            has_margin: false,
            is_other_reading: false,
        }
    }

    pub(super) fn row(&self) -> Option<&'static Row> {
        match self.origin {
            Origin::Condition(Condition::Row(row)) => Some(row),
            _ => None,
        }
    }

    /// The side that must be the larger, and the other.
    pub(super) fn sides(&self, mode: &BusMode) -> Option<[Ratio; 2]> {
        let measure = |measure| mode.measure(measure, self.field, self.unit);
        let limit = self.bound.terms.iter().try_fold(self.bound.offset, |sum, term| {
            let Input::Mode(input) = term.input else { return None };
            sum.checked_add(term.factor.checked_mul(measure(input)?)?)
        })?;
        let value = measure(self.measure)?;
        Some(if self.end == End::Lower { [value, limit] } else { [limit, value] })
    }

    pub(super) fn holds(&self, mode: &BusMode) -> bool {
        self.sides(mode)
            .is_none_or(|[large, small]| large > small || large == small && !self.bound.exclusive)
    }

    /// The measures that it depends on.
    pub(super) fn measures(&self) -> impl Iterator<Item = Measure> {
        let inputs = self.bound.terms.iter().filter_map(|term| match term.input {
            Input::Mode(measure) => Some(measure),
            _ => None,
        });
        std::iter::once(self.measure).chain(inputs)
    }

    fn caps(&self, measures: &[Measure], end: End) -> bool {
        // Twice a lone typical value is too far off to settle a total.
        let is_printed = self.row().is_none_or(|row| row.limits.has_range() || row.limits.fixed);
        self.is_firm && is_printed && self.end == end && measures.contains(&self.measure)
    }
}

/// The constraints of one row, in both readings if it has two.
pub(super) fn of_row(row: &'static Row) -> Vec<Constraint> {
    let Some(measure) = row.measures else { return Vec::new() };
    let reading = |limits: &'static Limits, is_other_reading| {
        let has_range = limits.has_range();
        let ends = if has_range { [limits.min, limits.max] } else { [limits.typ; 2] };
        let is_point = matches!(ends, [Some(min), Some(max)] if min.offset == max.offset && min.terms == max.terms);
        let origin = Origin::Condition(Condition::Row(row));
        [End::Lower, End::Upper].into_iter().zip(ends).filter_map(move |(end, bound)| {
            Some(Constraint {
                field: row.field,
                unit: row.unit,
                bound: bound?,
                is_firm: bound?.firmness == Firmness::Firm && (has_range || limits.fixed),
                has_margin: !is_point && !row.own_rule,
                is_other_reading,
                ..Constraint::new(origin, measure, end, Ratio::ZERO)
            })
        })
    };
    let other = row.other_reading.into_iter().flat_map(|other| reading(other, true));
    let mut all: Vec<_> = reading(&row.limits, false).chain(other).collect();
    all.extend(row.other_reading.into_iter().flat_map(|other| around_typical(row, other, true)));
    all.extend(around_typical(row, &row.limits, false));
    all
}

/// What else a lone typical value asks: never half or twice it, and best the same to its digits.
fn around_typical(row: &'static Row, limits: &Limits, is_other_reading: bool) -> Vec<Constraint> {
    let mut all = Vec::new();
    let cell = limits.typ.filter(|_| !limits.has_range() && !limits.fixed);
    let (Some(cell), Some(measure)) = (cell, row.measures) else { return all };
    let Some(typical) = cell.constant() else { return all };
    let mut add = |origin, ends: Interval, exclusive| {
        for (end, offset) in [(End::Lower, ends.low), (End::Upper, ends.high)] {
            let mut constraint = Constraint::new(origin, measure, end, offset);
            constraint.bound.exclusive = exclusive;
            all.push(Constraint {
                field: row.field,
                unit: row.unit,
                is_other_reading,
                ..constraint
            });
        }
    };
    if let Some(far) = row.half_and_twice(typical).filter(|_| cell.firmness == Firmness::Firm) {
        add(Origin::Condition(Condition::Row(row)), far, true);
    }
    let alike = row.printed_alike(&cell, typical);
    if !alike.is_point() {
        add(Origin::PrintedDigits(row), alike, false);
    }
    all
}

/// Every constraint, the soft ones in the order in which they are held on to.
pub(super) fn all(
    timing: &Timing,
    request: &Request,
    space: &ModeSpace,
    at_reset: &[(Measure, Quantity)],
) -> Vec<Constraint> {
    let applies = |row: &&Row| {
        let is_choice = matches!(row.unit.dimension(), Dimension::Polarity | Dimension::Scan);
        !is_choice && (row.field != Some(Parity::Even) || space.scan() == Scan::Interlaced)
    };
    let mut all: Vec<_> = timing.rule_rows().filter(applies).flat_map(of_row).collect();
    if space.scan() == Scan::Progressive {
        all.retain(|one| one.is_firm || !counts_both_fields(timing, one.measure));
    }
    let between = |origin, measure, ends: Interval| {
        [(End::Lower, ends.low), (End::Upper, ends.high)]
            .map(|(end, at)| Constraint::new(origin, measure, end, at))
    };
    let unbounded = Direction::BOTH.map(|direction| is_unbounded(timing, &all, direction));
    for (origin, narrowing) in
        [(Origin::Condition(Condition::Refresh), 1), (Origin::CloseRefresh, 10)]
    {
        let range = request.refresh_range(narrowing);
        all.extend(range.into_iter().flat_map(|range| between(origin, Measure::FrameRate, range)));
    }
    if let (Clock::Range(range), Some(scale)) = (&request.clock, space.on_bus(Direction::Across, 1))
    {
        for (end, clock) in [(End::Lower, range.start()), (End::Upper, range.end())] {
            let limit = clock.ratio().checked_mul(scale);
            let origin = Origin::Condition(Condition::Clock);
            all.extend(limit.map(|limit| Constraint::new(origin, Measure::Clock, end, limit)));
        }
    }
    for (direction, _) in Direction::BOTH.into_iter().zip(unbounded).filter(|&(_, is)| is) {
        let total = direction.measure(Part::Total);
        let Some(typical) = geometry::typical(timing, total) else { continue };
        // Progressive video has no half lines.
        let whole = Interval::between(Ratio::whole(typical.floor()), Ratio::whole(typical.ceil()));
        all.extend(between(Origin::Typical(direction), total, whole));
    }
    all.extend(
        Direction::BOTH.into_iter().flat_map(|direction| of_host(request, space, direction)),
    );
    if request.prefer == Preference::Datasheet {
        all.extend(of_reset(at_reset));
        all.extend(
            Direction::BOTH.into_iter().filter_map(|direction| typical_sync(timing, direction)),
        );
    }
    all
}

fn of_reset(at_reset: &[(Measure, Quantity)]) -> Vec<Constraint> {
    let mut all = Vec::new();
    for &(measure, count) in at_reset {
        for end in [End::Lower, End::Upper] {
            let limit = Constraint::new(Origin::Reset(measure), measure, end, count.value);
            all.push(Constraint { field: Some(Parity::Odd), unit: count.unit, ..limit });
        }
    }
    all
}

fn typical_sync(timing: &Timing, direction: Direction) -> Option<Constraint> {
    let sync = direction.measure(Part::Sync);
    if timing.rule_rows().any(|row| row.is(sync)) {
        return None;
    }
    let typical = geometry::typical(timing, sync)?;
    Some(Constraint::new(Origin::TypicalSync(direction), sync, End::Upper, typical))
}

/// Whether more blanking would always mean more margin. BT.656 leaves no choice of it either.
fn is_unbounded(timing: &Timing, rows: &[Constraint], direction: Direction) -> bool {
    let caps = |measures: &[Measure], end| rows.iter().any(|row| row.caps(measures, end));
    let by_rate = caps(&[Measure::FrameRate], End::Lower)
        && (caps(&[Measure::Clock], End::Upper) || caps(&[Measure::ClockPeriod], End::Lower));
    let totals: &[Measure] = match direction {
        Direction::Across => &[Measure::HTotal, Measure::HBlanking],
        Direction::Down => &[Measure::VTotal, Measure::VBlanking, Measure::FrameLines],
    };
    !caps(totals, End::Upper) && (timing.sync == Sync::Embedded || !by_rate)
}

fn of_host(request: &Request, space: &ModeSpace, direction: Direction) -> Vec<Constraint> {
    let host = request.host;
    let [front, sync, back] =
        [Part::FrontPorch, Part::Sync, Part::BackPorch].map(|part| direction.measure(part));
    let (porch_limit, sync_limit) = match direction {
        Direction::Across => {
            ((Condition::MaxHPorch, host.max_h_porch), (Condition::MaxHSync, host.max_h_sync))
        }
        Direction::Down => {
            ((Condition::MaxVPorch, host.max_v_porch), (Condition::MaxVSync, host.max_v_sync))
        }
    };
    let (least_porch, least) = match direction {
        Direction::Across => (Condition::MinHPorch, host.min_h_porch),
        Direction::Down => (Condition::MinVPorch, host.min_v_porch),
    };
    let limit = |origin, measure, end, count: Option<u32>| {
        Some(Constraint::new(origin, measure, end, space.on_bus(direction, count?)?))
    };
    let firm = [(front, porch_limit), (back, porch_limit), (sync, sync_limit)]
        .map(|(measure, (name, most))| limit(Origin::Condition(name), measure, End::Upper, most));
    let floors =
        [front, back].map(|porch| limit(Origin::Condition(least_porch), porch, End::Lower, least));
    let conventions =
        [(sync, End::Lower, Some(1)), (back, End::Lower, Some(1)), (front, End::Lower, Some(1))]
            .into_iter()
            .chain([(sync, End::Upper, porch_limit.1.filter(|_| sync_limit.1.is_none()))])
            .map(|(measure, end, count)| {
                limit(Origin::Convention(measure, end), measure, end, count)
            });
    firm.into_iter().chain(floors).chain(conventions).flatten().collect()
}
