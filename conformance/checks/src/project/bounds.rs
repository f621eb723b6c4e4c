//! The `min` and `max` of a waiver or of a team's limit.

use panelspec_core::tables::{Measure, Row};
use panelspec_core::{Dimension, Quantity, Ratio, Unit};

use crate::input::quoted;

/// One end of a range.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum End {
    /// The lowest value.
    Min,
    /// The highest value.
    Max,
}

impl End {
    pub(super) const BOTH: [Self; 2] = [Self::Min, Self::Max];

    pub(super) fn name(self) -> &'static str {
        match self {
            Self::Min => "minimum",
            Self::Max => "maximum",
        }
    }

    pub(super) fn other(self) -> Self {
        match self {
            Self::Min => Self::Max,
            Self::Max => Self::Min,
        }
    }

    /// Whether `value` lies outside `limit`, which is this end.
    pub(super) fn excludes(self, limit: Ratio, value: Ratio) -> bool {
        match self {
            Self::Min => value < limit,
            Self::Max => value > limit,
        }
    }
}

/// The ends that a team gives one row.
#[derive(Clone, Copy, Debug, Default)]
pub struct Bounds {
    min: Option<Quantity>,
    max: Option<Quantity>,
}

impl Bounds {
    /// Reads one end. A period may be given as a frequency, whose maximum is the period's minimum.
    pub fn set(&mut self, row: &Row, end: End, text: &str) -> Result<(), String> {
        let symbol = quoted(row.symbol);
        if !row.unit.words().is_empty() {
            return Err(format!("{symbol} is a word, which has no {}", end.name()));
        }
        let given: Quantity = text.parse().map_err(|error| format!("{}: {error}", quoted(text)))?;
        let (end, value) = match period_of(given, row) {
            Some(period) => (end.other(), period),
            None => (end, given),
        };
        let fits = !value.unit.contradicts(row.unit)
            && (value.unit == Unit::One) == (row.unit == Unit::One);
        let Some(number) = value.in_unit(row.unit).filter(|_| fits) else {
            return Err(match row.unit {
                Unit::One => format!("{symbol} takes a plain number"),
                unit => format!("{symbol} takes a number with a unit such as {unit}"),
            });
        };
        if self.get(end.other(), row).is_some_and(|other| end.other().excludes(other, number)) {
            return Err("the minimum is above the maximum".to_owned());
        }
        let slot = if end == End::Min { &mut self.min } else { &mut self.max };
        if slot.replace(Quantity::new(number, row.unit)).is_some() {
            return Err(format!("this gives the {} of {symbol} a second time", end.name()));
        }
        Ok(())
    }

    /// Whether neither end is given.
    pub fn is_empty(&self) -> bool {
        self.min.is_none() && self.max.is_none()
    }

    /// One end, in the unit of `row`.
    pub(super) fn get(&self, end: End, row: &Row) -> Option<Ratio> {
        let given = if end == End::Min { self.min } else { self.max };
        given?.in_unit(row.unit)
    }
}

fn period_of(frequency: Quantity, row: &Row) -> Option<Quantity> {
    let periods = [Measure::ClockPeriod, Measure::LinePeriod, Measure::SclPeriod];
    let is_period = periods.into_iter().any(|measure| row.is(measure));
    if !is_period || row.unit.dimension() != Dimension::Time {
        return None;
    }
    let seconds = Ratio::ONE.checked_div(frequency.in_unit(Unit::Hertz)?)?;
    Some(Quantity::new(seconds, Unit::Second))
}
