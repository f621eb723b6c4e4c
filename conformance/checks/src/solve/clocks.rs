//! The clocks that the host can make, in order.

use std::cell::RefCell;
use std::collections::HashMap;
use std::ops::RangeInclusive;
use std::rc::Rc;

use panelspec_core::{Hertz, Ratio};

use super::request::Clock;
use crate::input::InputError;

const MAX_PAIRS: u32 = 1 << 19;

#[derive(Clone)]
pub(super) enum ClockSet {
    Any,
    /// `source * multiplier / divider` for each pair, in rising order with no clock twice.
    Listed {
        source: Ratio,
        pairs: Rc<[Pair]>,
        is_derived: bool,
        /// The pairs that suit each range of frame rates. Naming a conflict asks dozens of times.
        by_frame_rates: RefCell<HashMap<[u64; 2], Rc<[Pair]>>>,
    },
}

#[derive(Clone, Copy)]
pub(super) struct Pair {
    factor: f64,
    multiplier: u32,
    divider: u32,
}

impl ClockSet {
    pub(super) fn new(clock: &Clock) -> Result<Self, InputError> {
        match clock {
            Clock::Any => Ok(Self::Any),
            // Its ends are limits like those of a row.
            Clock::Range(range) if range.is_empty() => {
                Err(InputError::new("the range of clocks must run upwards"))
            }
            Clock::Range(range) => ensure_running(*range.start()).map(|()| Self::Any),
            Clock::Fixed(clock) => Self::listed(*clock, &[1], &[1], false),
            Clock::Derived { source, multiplier, divider } => {
                let multipliers = all_of(multiplier, "multiplier")?;
                Self::listed(*source, &multipliers, &all_of(divider, "divider")?, true)
            }
            Clock::Divided { source, multiplier, dividers } => {
                if dividers.is_empty() || !dividers.iter().all(|it| (1..=MAX_PAIRS).contains(it)) {
                    let cause = format!("each divider must be from 1 to {MAX_PAIRS}");
                    return Err(InputError::new(cause));
                }
                Self::listed(*source, &all_of(multiplier, "multiplier")?, dividers, true)
            }
        }
    }

    fn listed(
        source: Hertz,
        multipliers: &[u32],
        dividers: &[u32],
        is_derived: bool,
    ) -> Result<Self, InputError> {
        ensure_running(source)?;
        let count = multipliers.len() as u64 * dividers.len() as u64;
        if count > MAX_PAIRS.into() {
            let cause =
                format!("{count} pairs of multiplier and divider are more than {MAX_PAIRS}");
            return Err(InputError::new(cause));
        }
        Ok(Self::Listed {
            source: source.ratio().reduced(),
            pairs: rising(multipliers, dividers).into(),
            is_derived,
            by_frame_rates: RefCell::default(),
        })
    }

    pub(super) fn is_single(&self) -> bool {
        matches!(self, Self::Listed { pairs, .. } if pairs.len() == 1)
    }

    /// The lowest and the highest clock between `low` and `high`; `None` if there is none.
    pub(super) fn span(&self, [low, high]: [f64; 2]) -> Option<[f64; 2]> {
        let Self::Listed { source, pairs, .. } = self else {
            return (low <= high).then_some([low.max(1.0), high]);
        };
        let hertz = |pair: &Pair| pair.factor * source.to_f64();
        let first = pairs.partition_point(|pair| hertz(pair) < low);
        let inside = &pairs[first..];
        let inside = &inside[..inside.partition_point(|pair| hertz(pair) <= high)];
        Some([hertz(inside.first()?), hertz(inside.last()?)])
    }

    /// The lowest clock from `low` up.
    pub(super) fn first_from(&self, low: f64) -> Option<f64> {
        let Self::Listed { source, pairs, .. } = self else { return Some(low) };
        let source = source.to_f64();
        Some(pairs.get(pairs.partition_point(|pair| pair.factor * source < low))?.factor * source)
    }

    /// The clocks at which some whole number of counts gives one of `rates`, if those are so close
    /// together that few clocks from `slowest` up do.
    pub(super) fn with_whole_frames(&self, slowest: f64, rates: [f64; 2]) -> Option<Self> {
        let Self::Listed { source, pairs, is_derived, by_frame_rates } = self else { return None };
        let is_narrow = slowest / rates[0] - slowest / rates[1] < 1.0;
        let select = || {
            let hertz = source.to_f64();
            let is_usable = |pair: &Pair| {
                let clock = pair.factor * hertz;
                (clock / rates[1]).ceil() <= clock / rates[0]
            };
            pairs.iter().copied().filter(is_usable).collect()
        };
        is_narrow.then(|| Self::Listed {
            source: *source,
            pairs: by_frame_rates
                .borrow_mut()
                .entry(rates.map(f64::to_bits))
                .or_insert_with(select)
                .clone(),
            is_derived: *is_derived,
            by_frame_rates: RefCell::default(),
        })
    }

    /// Adds to `found` the clocks next to `target` on both sides that `is_allowed`.
    pub(super) fn around(
        &self,
        target: f64,
        is_allowed: impl Fn(Ratio) -> bool,
        found: &mut Vec<Ratio>,
    ) {
        let before = found.len();
        match self {
            Self::Any => {
                for step in [1_000, 1] {
                    let below = (target.min(1e12) / step as f64) as i64;
                    let steps = (below - 1..=below + 2).filter(|&steps| steps > 0);
                    found.extend(
                        steps.map(|steps| Ratio::whole(steps * step)).filter(|&c| is_allowed(c)),
                    );
                    if found.len() > before {
                        return;
                    }
                }
            }
            Self::Listed { source, pairs, .. } => {
                let factor = target / source.to_f64();
                let above = pairs.partition_point(|pair| pair.factor < factor);
                let near = &pairs[above.saturating_sub(2)..pairs.len().min(above + 2)];
                found.extend(
                    near.iter().filter_map(|pair| pair.clock(*source)).filter(|&c| is_allowed(c)),
                );
            }
        }
    }

    /// The multiplier and the divider that make `clock`, if it is derived.
    pub(super) fn setting(&self, clock: Hertz) -> Option<[u32; 2]> {
        let Self::Listed { source, pairs, is_derived: true, .. } = self else { return None };
        let is_below = |pair: &Pair| pair.clock(*source).is_some_and(|own| own < clock.ratio());
        pairs.get(pairs.partition_point(is_below)).map(|pair| [pair.multiplier, pair.divider])
    }
}

impl Pair {
    fn clock(self, source: Ratio) -> Option<Ratio> {
        source.checked_mul(Ratio::new(self.multiplier.into(), self.divider.into())?)
    }
}

fn ensure_running(clock: Hertz) -> Result<(), InputError> {
    if clock.ratio() <= Ratio::ZERO {
        return Err(InputError::new("the clock must be above zero"));
    }
    Ok(())
}

fn all_of(range: &RangeInclusive<u32>, name: &str) -> Result<Vec<u32>, InputError> {
    if range.is_empty() || *range.start() == 0 || *range.end() > MAX_PAIRS {
        let cause = format!("the {name} must run upwards, from 1 to at most {MAX_PAIRS}");
        return Err(InputError::new(cause));
    }
    Ok(range.clone().collect())
}

/// Two different fractions of numbers this small are never the same float.
fn rising(multipliers: &[u32], dividers: &[u32]) -> Vec<Pair> {
    let mut pairs = Vec::with_capacity(multipliers.len() * dividers.len());
    for &divider in dividers {
        for &multiplier in multipliers {
            let factor = f64::from(multiplier) / f64::from(divider);
            pairs.push(Pair { factor, multiplier, divider });
        }
    }
    pairs.sort_unstable_by_key(|pair| pair.factor.to_bits());
    pairs.dedup_by(|later, kept| {
        let is_same = later.factor == kept.factor;
        if is_same && later.divider < kept.divider {
            *kept = *later;
        }
        is_same
    });
    pairs
}
