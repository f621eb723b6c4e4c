//! The modes that pass a set of rows, as a range for each measure.
//!
//! Each row and each relation between measures narrows the ranges until none changes. No mode
//! that passes is ever ruled out, so a value outside a range is truly out of reach.

use panelspec_core::tables::{Firmness, Input, Measure, Parity, Row};
use panelspec_core::{Dimension, Interval, Ratio, Scan};

use super::{Cell, RELATIONS, Side};

/// The ways that a frame divides into fields. Each has its own steps for counts of lines.
#[derive(Clone, Copy, PartialEq, Eq)]
enum FrameSplit {
    One,
    TwoWhole,
    TwoWithHalfLines,
}

/// A cell that limits its row's measure on one side.
#[derive(Clone, Copy)]
pub(crate) struct Constraint {
    pub(crate) cell: Cell,
    pub(crate) side: Side,
    pub(crate) is_exclusive: bool,
}

const MEASURES: usize = Measure::Scan as usize + 1;
/// Ranges settle in a few rounds; only relative limits that contradict each other creep on.
const MOST_ROUNDS: usize = 24;
/// How far inside an exclusive limit a measure that has no steps must stay, as a share of it.
const CLEARANCE: i64 = 100_000;

#[derive(Clone)]
pub(crate) struct Region {
    fields: FrameSplit,
    /// In base units, of the odd field.
    ranges: [Interval; MEASURES],
    constraints: Vec<Constraint>,
}

fn half() -> Ratio {
    Ratio::new(1, 2).unwrap_or(Ratio::ZERO)
}

impl Region {
    /// The modes that no firm limit of `rows` fails: one region for each kind of frame that has any.
    pub(crate) fn all(rows: impl IntoIterator<Item = &'static Row>) -> Vec<Self> {
        let cells =
            rows.into_iter().flat_map(|row| Side::BOTH.map(|side| Some((side.cell(row)?, side))));
        let firm = cells.flatten().filter(|(cell, _)| cell.bound.firmness == Firmness::Firm);
        let constraints: Vec<_> = firm
            .map(|(cell, side)| Constraint { cell, side, is_exclusive: cell.bound.exclusive })
            .collect();
        let regions =
            [FrameSplit::One, FrameSplit::TwoWithHalfLines, FrameSplit::TwoWhole].map(|fields| {
                let mut ranges = [Interval::from_ends(Some(Ratio::ZERO), None); MEASURES];
                ranges[Measure::Scan as usize] =
                    Interval::point(Ratio::whole((fields != FrameSplit::One).into()));
                Self { fields, ranges, constraints: constraints.clone() }.settled()
            });
        regions.into_iter().flatten().collect()
    }

    pub(crate) fn scan(&self) -> Scan {
        if self.fields == FrameSplit::One { Scan::Progressive } else { Scan::Interlaced }
    }

    pub(crate) fn range(&self, measure: Measure) -> Interval {
        self.ranges.get(measure as usize).copied().unwrap_or(Interval::ALL)
    }

    /// The range of what `row` measures, in the base unit, if the row applies and counts that way.
    pub(crate) fn range_of(&self, row: &Row) -> Option<Interval> {
        let measure = row.measures.filter(|measure| measure.dimension() == row.unit.dimension())?;
        Some(self.range(measure) + self.shift(measure, row.field)?)
    }

    /// The part of this region where `measure` is `value`.
    pub(crate) fn at(&self, measure: Measure, value: Ratio) -> Option<Self> {
        let mut region = self.clone();
        region.narrow(measure, Interval::point(value));
        region.settled()
    }

    /// The part of this region that also meets `constraints`.
    pub(crate) fn within(&self, constraints: impl IntoIterator<Item = Constraint>) -> Option<Self> {
        let mut region = self.clone();
        region.constraints.extend(constraints);
        region.settled()
    }

    /// The step and the phase of a measure that is a count.
    pub(crate) fn steps(&self, measure: Measure) -> Option<(Ratio, Ratio)> {
        use FrameSplit::{One, TwoWhole, TwoWithHalfLines};
        match (measure.dimension(), self.fields, measure) {
            (Dimension::Clocks | Dimension::Scan, _, _)
            | (Dimension::Lines, One, _)
            | (_, _, Measure::FrameLines)
            | (_, TwoWhole, Measure::VTotal)
            | (_, TwoWithHalfLines, Measure::VStart) => Some((Ratio::ONE, Ratio::ZERO)),
            (_, TwoWithHalfLines, Measure::VTotal) => Some((Ratio::ONE, half())),
            (Dimension::Lines, _, _) => Some((half(), Ratio::ZERO)),
            _ => None,
        }
    }

    /// What a measure of `field` has more than that of the odd one; `None` if there is no such field.
    fn shift(&self, measure: Measure, field: Option<Parity>) -> Option<Interval> {
        let shift = match (field, self.fields, measure) {
            (Some(Parity::Even), FrameSplit::One, _) => return None,
            (
                Some(Parity::Even),
                FrameSplit::TwoWithHalfLines,
                Measure::VStart | Measure::VBackPorch,
            ) => half(),
            (Some(Parity::Even), FrameSplit::TwoWithHalfLines, Measure::VFrontPorch) => {
                Ratio::new(-1, 2)?
            }
            _ => Ratio::ZERO,
        };
        Some(Interval::point(shift))
    }

    fn narrow(&mut self, measure: Measure, to: Interval) {
        let steps = self.steps(measure);
        if let Some(range) = self.ranges.get_mut(measure as usize) {
            let narrowed = range.intersection(to);
            if narrowed != *range || narrowed.low == Ratio::ZERO {
                let reduced = narrowed.reduced();
                *range = steps.map_or(reduced, |(step, phase)| reduced.on_steps(step, phase));
            }
        }
    }

    fn settled(mut self) -> Option<Self> {
        let fields =
            Interval::point(Ratio::whole(if self.fields == FrameSplit::One { 1 } else { 2 }));
        for _ in 0..MOST_ROUNDS {
            let before = self.ranges;
            for index in 0..self.constraints.len() {
                self.apply(self.constraints[index]);
            }
            for relation in RELATIONS {
                for target in relation.measures() {
                    self.narrow(target, relation.solve(target, |measure| self.range(measure)));
                }
            }
            self.narrow(Measure::FrameLines, self.range(Measure::VTotal) * fields);
            self.narrow(Measure::VTotal, self.range(Measure::FrameLines) * fields.reciprocal());
            if self.ranges.iter().any(|range| range.is_empty()) {
                return None;
            }
            if self.ranges == before {
                break;
            }
        }
        Some(self)
    }

    /// The measure that says how many of `to` one of `from` is, unless they are the same.
    fn converter(from: Dimension, to: Dimension) -> Option<Measure> {
        match (from, to) {
            (Dimension::Lines, Dimension::Clocks) => Some(Measure::HTotal),
            (Dimension::Lines, Dimension::Time) => Some(Measure::LinePeriod),
            (Dimension::Clocks, Dimension::Time) => Some(Measure::ClockPeriod),
            _ => None,
        }
    }

    fn apply(&mut self, Constraint { cell, side, is_exclusive }: Constraint) -> Option<()> {
        let (measure, field, printed) =
            (cell.row.measures?, cell.row.field, cell.row.unit.dimension());
        let rate = |from: Measure| {
            Self::converter(from.dimension(), printed)
                .map_or(Interval::point(Ratio::ONE), |rate| self.range(rate))
        };
        let (converter, per_printed) =
            (Self::converter(measure.dimension(), printed), rate(measure).reciprocal());
        // The limit in the natural unit of the measure: a fixed part, and like measures.
        let offset = cell.in_base_unit(cell.bound.offset)?;
        let mut fixed = Interval::point(offset)
            * if offset == Ratio::ZERO { Interval::point(Ratio::ONE) } else { per_printed };
        let mut like = Vec::new();
        for term in cell.bound.terms {
            let (Input::Mode(input), factor) = (term.input, Interval::point(term.factor)) else {
                return None;
            };
            let value = self.range(input) + self.shift(input, field)?;
            if Some(input) == converter {
                fixed = fixed + factor;
            } else if input.dimension() == measure.dimension() {
                like.push((input, term.factor, value * factor));
            } else {
                fixed = fixed + value * rate(input) * per_printed * factor;
            }
        }
        let sum = |except: Option<Measure>| {
            like.iter().filter(|term| Some(term.0) != except).fold(fixed, |sum, term| sum + term.2)
        };
        let clearance = match (is_exclusive, self.steps(measure)) {
            (false, _) => Ratio::ZERO,
            (true, Some(_)) => Ratio::new(1, CLEARANCE)?,
            (true, None) => sum(None).low_end()?.checked_div(Ratio::whole(CLEARANCE))?,
        };
        let inward =
            if side == Side::Min { clearance } else { Ratio::ZERO.checked_sub(clearance)? };
        let slack = side.opposite().opened(Interval::point(inward)) - self.shift(measure, field)?;
        self.narrow(measure, sum(None) + slack);
        for &(input, factor, _) in
            like.iter().filter(|term| like.iter().filter(|other| other.0 == term.0).count() == 1)
        {
            let share = self.range(measure) - slack - sum(Some(input));
            let inverse = Ratio::ONE.checked_div(factor)?;
            self.narrow(input, share.scaled(inverse) - self.shift(input, field)?);
        }
        Some(())
    }
}
