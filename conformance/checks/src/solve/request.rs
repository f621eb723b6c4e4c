//! What is asked of the solver.

use std::ops::RangeInclusive;

use panelspec_core::{Counting, Hertz, Interval, Percent, Ratio, Scan};

use crate::input::InputError;
use crate::mode::file::MAX_COUNT;

/// What the mode must be, besides acceptable to the panel. By default, anything.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Request {
    /// The clocks that the host can make. They are of what the mode counts: see `counting`.
    pub clock: Clock,
    /// The vertical rate: of fields, if the mode is interlaced.
    pub refresh: Option<Hertz>,
    /// How far the rate may be from `refresh`; 0.5 % by default. A tenth of that is tried first.
    pub tolerance: Percent,
    /// Progressive or interlaced.
    pub scan: Option<Scan>,
    /// What the horizontal numbers count. By default clocks, but pixels if a clock carries several.
    pub counting: Option<Counting>,
    /// The limits of the display controller.
    pub host: Host,
    /// What decides among the modes that meet all of this.
    pub prefer: Preference,
}

/// What makes one mode better than another.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Preference {
    /// The typical rate and the registers' reset values, and then the most margin.
    #[default]
    Datasheet,
    /// The most margin, at any rate.
    Margin,
}

/// The clocks that a host can make.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Clock {
    /// Any. The solver takes whole kilohertz where it can.
    #[default]
    Any,
    /// Only this one.
    Fixed(Hertz),
    /// `source * multiplier / divider`, for at most 524,288 pairs.
    Derived {
        /// The clock that goes in.
        source: Hertz,
        /// The multipliers.
        multiplier: RangeInclusive<u32>,
        /// The dividers.
        divider: RangeInclusive<u32>,
    },
    /// Any in this range.
    Range(RangeInclusive<Hertz>),
    /// As `Derived`, for a host that has only some dividers.
    Divided {
        /// The clock that goes in.
        source: Hertz,
        /// The multipliers.
        multiplier: RangeInclusive<u32>,
        /// The dividers, in any order.
        dividers: Vec<u32>,
    },
}

/// The limits of a display controller, in the numbers of the mode.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Host {
    /// The largest horizontal front or back porch.
    pub max_h_porch: Option<u32>,
    /// The largest vertical front or back porch.
    pub max_v_porch: Option<u32>,
    /// The widest horizontal sync pulse.
    pub max_h_sync: Option<u32>,
    /// The widest vertical sync pulse.
    pub max_v_sync: Option<u32>,
    /// What the horizontal porches and sync must be multiples of.
    pub align: u32,
    /// The smallest horizontal front or back porch.
    pub min_h_porch: Option<u32>,
    /// The smallest vertical front or back porch.
    pub min_v_porch: Option<u32>,
}

impl Default for Host {
    fn default() -> Self {
        Self {
            max_h_porch: None,
            max_v_porch: None,
            max_h_sync: None,
            max_v_sync: None,
            align: 1,
            min_h_porch: None,
            min_v_porch: None,
        }
    }
}

impl Default for Request {
    fn default() -> Self {
        Self {
            clock: Clock::Any,
            refresh: None,
            tolerance: Percent::from_milli(500),
            scan: None,
            counting: None,
            host: Host::default(),
            prefer: Preference::default(),
        }
    }
}

impl Request {
    pub(super) fn validate(&self) -> Result<(), InputError> {
        let tolerance = self.tolerance.ratio();
        let cause = if !(1..=MAX_COUNT).contains(&self.host.align) {
            format!("the alignment must be from 1 to {MAX_COUNT}")
        } else if tolerance < Ratio::ZERO || tolerance >= Ratio::whole(100) {
            "the tolerance must be at least 0 % and below 100 %".to_owned()
        } else if self.refresh.is_some_and(|refresh| refresh.ratio() <= Ratio::ZERO) {
            "the refresh rate must be above zero".to_owned()
        } else if self.refresh.is_some() && self.refresh_range(10).is_none() {
            "the refresh rate and its tolerance have too many digits".to_owned()
        } else {
            return Ok(());
        };
        Err(InputError::new(cause))
    }

    /// The lowest and highest rate, with the tolerance divided by `narrowing`.
    pub(super) fn refresh_range(&self, narrowing: i64) -> Option<Interval> {
        let refresh = self.refresh?.ratio().reduced();
        let share = self.tolerance.ratio().checked_div(Ratio::whole(100 * narrowing))?;
        let slack = refresh.checked_mul(share.reduced())?;
        Some(Interval::between(refresh.checked_sub(slack)?, refresh.checked_add(slack)?).reduced())
    }
}
