//! Limits on the clock, the line rate and the frame rate, all as limits on the clock.

use panelspec_core::tables::Measure;
use panelspec_core::{BusMode, Dimension, Ratio};

use super::constraint::{Constraint, End};
use super::margin::AMPLE;

/// Floats only narrow the search, so they are given this much benefit of the doubt.
const DOUBT: f64 = 1e-12;

/// What the clock is divided by to give a rate: 1, the line total, or both totals.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Period {
    Clock,
    Line,
    Frame,
}

/// The horizontal and the vertical total.
pub(super) type Totals = [i64; 2];

/// `clock >= limit * counts` or `clock <= limit * counts`, for the counts of a period.
#[derive(Clone, Copy)]
pub(super) struct RateLimit {
    pub(super) period: Period,
    is_lower: bool,
    is_exclusive: bool,
    limit: Ratio,
    approximately: f64,
}

impl Period {
    const ALL: [Self; 3] = [Self::Clock, Self::Line, Self::Frame];

    fn counts(self, [across, down]: Totals) -> i64 {
        match self {
            Self::Clock => 1,
            Self::Line => across,
            Self::Frame => across * down,
        }
    }
}

impl RateLimit {
    /// From a constraint with a constant limit, and a mode of 1 Hz with these totals.
    pub(super) fn new(constraint: &Constraint, probe: &BusMode, totals: Totals) -> Option<Self> {
        let period = match constraint.measure {
            Measure::Clock | Measure::ClockPeriod => Period::Clock,
            Measure::LineRate | Measure::LinePeriod => Period::Line,
            Measure::FrameRate => Period::Frame,
            _ => return None,
        };
        let [large, small] =
            constraint.sides(probe).filter(|_| constraint.bound.terms.is_empty())?;
        let is_frequency = constraint.measure.dimension() == Dimension::Frequency;
        let is_lower = (constraint.end == End::Lower) == is_frequency;
        // The clock at which the two sides would be equal.
        let clock = if is_lower { small.checked_div(large) } else { large.checked_div(small) }?;
        let limit = clock.checked_div(Ratio::whole(period.counts(totals)))?.reduced();
        let is_exclusive = constraint.bound.exclusive;
        Some(Self { period, is_lower, is_exclusive, limit, approximately: limit.to_f64() })
    }

    /// The clock that is exactly on the limit.
    pub(super) fn clock(&self, totals: Totals) -> Option<Ratio> {
        self.limit.checked_mul(Ratio::whole(self.period.counts(totals)))
    }

    pub(super) fn allows(&self, clock: Ratio, totals: Totals) -> bool {
        let Some(limit) = self.clock(totals) else {
            return false;
        };
        if clock == limit { !self.is_exclusive } else { (clock > limit) == self.is_lower }
    }

    /// The limit as a float. An open end moves inwards, or the search would try every pair of
    /// totals for a clock that is exactly on it.
    fn widened(&self) -> f64 {
        let is_lowered = self.is_lower != self.is_exclusive;
        self.approximately * if is_lowered { 1.0 - DOUBT } else { 1.0 + DOUBT }
    }

    pub(super) fn margin(&self, clock: f64, totals: Totals) -> f64 {
        let limit = self.approximately * self.period.counts(totals) as f64;
        if self.is_lower { clock / limit } else { limit / clock }.min(AMPLE)
    }
}

/// The lowest and highest rate of each period that some limits leave, a little widened.
#[derive(Clone, Copy)]
pub(super) struct RateRanges([[f64; 2]; 3]);

impl RateRanges {
    pub(super) fn of(limits: &[RateLimit]) -> Self {
        Self(Period::ALL.map(|period| {
            let ends = |is_lower| {
                let own =
                    limits.iter().filter(move |x| x.period == period && x.is_lower == is_lower);
                own.map(RateLimit::widened)
            };
            let (low, high) =
                (ends(true).fold(0.0, f64::max), ends(false).fold(f64::INFINITY, f64::min));
            [low, high]
        }))
    }

    pub(super) fn rate(&self, period: Period) -> [f64; 2] {
        self.0[period as usize]
    }

    pub(super) fn is_empty(&self) -> bool {
        self.0.iter().any(|[low, high]| low > high)
    }

    /// The clocks that some totals between `fewest` and `most` could have.
    pub(super) fn clocks(&self, fewest: Totals, most: Totals) -> [f64; 2] {
        let mut range = [0.0, f64::INFINITY];
        for (period, [low, high]) in Period::ALL.into_iter().zip(self.0) {
            range[0] = f64::max(range[0], low * period.counts(fewest) as f64);
            range[1] = f64::min(range[1], high * period.counts(most) as f64);
        }
        range
    }
}
