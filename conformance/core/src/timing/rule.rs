//! A row of a timing, made ready for judging modes.

use core::fmt;

use super::BusMode;
use crate::limit::Gauge;
use crate::tables::{Bound, Limits, Measure, Parity, Row};
use crate::{Dimension, Interval, Ratio, Unit, Verdict};

/// A row that judges modes. Most rows then cost a look-up and two comparisons.
#[derive(Clone, Copy)]
pub struct Rule {
    row: &'static Row,
    shortcut: Option<Shortcut>,
    /// The readings of the row, if generated code has made them ahead. Else they are made from
    /// the row each time.
    gauges: &'static [Gauge],
}

/// Values that surely pass a row, in the base unit of the row. It never decides a failure:
/// any other value goes to the evaluator.
#[derive(Clone, Copy)]
struct Shortcut {
    measure: Measure,
    field: Option<Parity>,
    /// Set if the row is in another dimension than its measure, as with lines counted in clocks.
    converted_to: Option<Unit>,
    must_be_whole: bool,
    passing: Interval,
}

/// `open` if the cell is empty; `None` unless it is a constant that is itself allowed.
const fn end(cell: &Option<Bound>, row: &Row, open: Ratio) -> Option<Ratio> {
    match cell {
        None => Some(open),
        Some(Bound { exclusive: true, .. }) => None,
        Some(bound) => some!(bound.constant()).checked_mul(row.unit.factor()),
    }
}

/// The values that pass a lone typical value.
const fn near(cell: &Bound, row: &Row) -> Option<Interval> {
    let typical = some!(cell.constant());
    let mut alike = row.printed_alike(cell, typical);
    // Half of a typical 1 MHz is printed alike, but fails.
    if alike.low.compare(Ratio::ZERO).is_le()
        || matches!(row.half_and_twice(typical), Some(far) if alike.contains(far.low))
    {
        alike = Interval::point(typical);
    }
    let low = some!(alike.low.checked_mul(row.unit.factor()));
    Some(Interval::between(low, some!(alike.high.checked_mul(row.unit.factor()))))
}

const fn ends(limits: &Limits, row: &Row) -> Option<Interval> {
    let (low, high) = match (limits.has_range(), &limits.typ) {
        (true, _) => (&limits.min, &limits.max),
        (false, Some(_)) if limits.fixed => (&limits.typ, &limits.typ),
        (false, Some(typical)) => return near(typical, row),
        (false, None) => return None,
    };
    let low = some!(end(low, row, Interval::ALL.low));
    Some(Interval::between(low, some!(end(high, row, Interval::ALL.high))))
}

impl Shortcut {
    const fn of(row: &Row) -> Option<Self> {
        if row.case.is_some() {
            return None;
        }
        let measure = some!(row.measures);
        let printed = row.unit.dimension();
        let converts = measure.dimension() as u8 != printed as u8;
        let converted_to = if converts { Some(printed.base_unit()) } else { None };
        let mut passing = some!(ends(&row.limits, row));
        if let Some(other) = row.other_reading {
            passing = passing.intersection(some!(ends(other, row)));
        }
        let must_be_whole = matches!(printed, Dimension::Clocks);
        Some(Self { measure, field: row.field, converted_to, must_be_whole, passing })
    }

    #[inline(always)]
    const fn holds(&self, mode: &BusMode) -> bool {
        let value = match self.converted_to {
            Some(unit) => mode.measure(self.measure, self.field, unit),
            None => mode.in_base_unit(self.measure, self.field),
        };
        let Some(value) = value else { return false };
        self.passing.contains(value) && (!self.must_be_whole || value.is_whole())
    }
}

impl Rule {
    /// The rule that `row` makes.
    pub const fn new(row: &'static Row) -> Self {
        Self { row, shortcut: Shortcut::of(row), gauges: &[] }
    }

    /// Its row.
    #[inline]
    pub const fn row(&self) -> &'static Row {
        self.row
    }

    #[inline(always)]
    pub(super) const fn surely_admits(&self, mode: &BusMode) -> bool {
        matches!(&self.shortcut, Some(shortcut) if shortcut.holds(mode))
    }

    /// The verdict of its row, or a pass if that has no say on this mode.
    #[inline(always)]
    pub(super) const fn verdict(&self, mode: &BusMode) -> Verdict {
        match self.gauges {
            [] => mode.verdict_on(self.row),
            [used, other @ ..] => used.verdict(mode, other.first()),
        }
    }

    /// How many gauges stand for its row. None can for a row that has alternatives.
    const fn gauge_count(&self) -> usize {
        if self.row.case.is_some() { 0 } else { 1 + self.row.other_reading.is_some() as usize }
    }
}

/// How many [`gauges`] the rules have.
pub const fn gauge_count(rules: &[Rule]) -> usize {
    let mut count = 0;
    each!(rule in rules => { count += rule.gauge_count() });
    count
}

/// The readings of the rules' rows, in their order.
pub const fn gauges<const N: usize>(rules: &[Rule]) -> [Gauge; N] {
    let mut gauges = [Gauge::new(&Row::BLANK, &Limits::BLANK); N];
    let mut place = 0;
    each!(rule in rules => {
        if rule.gauge_count() > 0 {
            gauges[place] = Gauge::new(rule.row, &rule.row.limits);
            if let Some(other) = rule.row.other_reading {
                gauges[place + 1] = Gauge::new(rule.row, other);
            }
        }
        place += rule.gauge_count();
    });
    gauges
}

/// The rules, each tied to its share of their [`gauges`]. Those must be a constant of their own,
/// for the linker to keep them without the rows.
pub const fn gauged<const N: usize>(
    mut rules: [Rule; N],
    mut gauges: &'static [Gauge],
) -> [Rule; N] {
    let mut place = 0;
    while place < N {
        (rules[place].gauges, gauges) = gauges.split_at(rules[place].gauge_count());
        place += 1;
    }
    rules
}

/// All else in a rule follows from its row.
impl PartialEq for Rule {
    fn eq(&self, other: &Self) -> bool {
        self.row == other.row
    }
}

impl Eq for Rule {}

impl fmt::Debug for Rule {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Rule").field("row", self.row).finish_non_exhaustive()
    }
}
