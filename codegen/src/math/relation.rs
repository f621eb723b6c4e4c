//! What the measures of any mode have to do with each other.

use panelspec_core::Interval;
use panelspec_core::tables::Measure::{self, *};

#[derive(Clone, Copy)]
pub(crate) enum Relation {
    /// The first is the sum of the others.
    Sum(Measure, Measure, Measure),
    /// The first is the product of the others.
    Product(Measure, Measure, Measure),
    Inverse(Measure, Measure),
}

pub(crate) const RELATIONS: [Relation; 10] = [
    Relation::Sum(HStart, HSync, HBackPorch),
    Relation::Sum(HTotal, HActive, HBlanking),
    Relation::Sum(HBlanking, HStart, HFrontPorch),
    Relation::Sum(VStart, VSync, VBackPorch),
    Relation::Sum(VTotal, VActive, VBlanking),
    Relation::Sum(VBlanking, VStart, VFrontPorch),
    Relation::Inverse(Clock, ClockPeriod),
    Relation::Inverse(LineRate, LinePeriod),
    Relation::Product(Clock, LineRate, HTotal),
    Relation::Product(LineRate, FrameRate, VTotal),
];

impl Relation {
    pub(crate) fn measures(self) -> impl Iterator<Item = Measure> {
        let (first, second, third) = match self {
            Self::Sum(whole, a, b) | Self::Product(whole, a, b) => (whole, a, Some(b)),
            Self::Inverse(a, b) => (a, b, None),
        };
        [first, second].into_iter().chain(third)
    }

    /// What `target` can be, given the other measures.
    pub(crate) fn solve(self, target: Measure, value: impl Fn(Measure) -> Interval) -> Interval {
        let other = |a, b| value(if a == target { b } else { a });
        match self {
            Self::Sum(whole, a, b) if whole == target => value(a) + value(b),
            Self::Sum(whole, a, b) => value(whole) - other(a, b),
            Self::Product(whole, a, b) if whole == target => value(a) * value(b),
            Self::Product(whole, a, b) => value(whole) * other(a, b).reciprocal(),
            Self::Inverse(a, b) => other(a, b).reciprocal(),
        }
    }

    /// How `solve` works `target` out, in words.
    pub(crate) fn formula(self, target: Measure) -> String {
        let other = |a, b| if a == target { b } else { a };
        match self {
            Self::Sum(whole, a, b) if whole == target => format!("{a} + {b}"),
            Self::Sum(whole, a, b) => format!("{whole} - {}", other(a, b)),
            Self::Product(whole, a, b) if whole == target => format!("{a} * {b}"),
            Self::Product(whole, a, b) => format!("{whole} / {}", other(a, b)),
            Self::Inverse(a, b) => format!("1 / {}", other(a, b)),
        }
    }
}
