//! Margins, which only rank modes that are already known to meet their limits.

use std::cmp::Ordering;

use super::mode_space::{Point, START, SYNC};

/// More margin than this is worth nothing, so that a limit on one side only does not pull all of
/// the blanking into one porch.
pub(super) const AMPLE: f64 = 2.0;

/// The factor between the two sides of a limit: 1 on it, above 1 inside.
pub(super) fn factor(large: f64, small: f64) -> f64 {
    // There is no factor from zero, but any room is ample and none is not.
    if small > 0.0 { large / small } else { 1.0 + AMPLE * (large - small) }
}

/// The margin of one limit, as a function of the point.
#[derive(Clone, Copy)]
pub(super) struct MarginFormula {
    /// The coefficients of the side that must be the larger, and of the other.
    sides: [[f64; 4]; 2],
    ceiling: f64,
}

impl MarginFormula {
    pub(super) fn new(sides: [[f64; 4]; 2]) -> Self {
        Self { sides, ceiling: AMPLE }
    }

    /// A function that is above every margin and every tie-break of a lower `rank`, and so
    /// decides only between points that are equal in those.
    pub(super) fn tie_break(rank: u8, [a, b, c, constant]: [f64; 4]) -> Self {
        let lifted = constant + 1e6 * f64::from(rank);
        Self { sides: [[a, b, c, lifted], [0.0, 0.0, 0.0, 1.0]], ceiling: f64::INFINITY }
    }

    pub(super) fn at(&self, point: Point) -> f64 {
        let side = |[a, b, c, d]: [f64; 4]| {
            a * point[0] as f64 + b * point[1] as f64 + c * point[2] as f64 + d
        };
        factor(side(self.sides[0]), side(self.sides[1])).min(self.ceiling)
    }

    /// Whether it depends on how the blanking is split, not only on how much there is.
    pub(super) fn sees_split(&self) -> bool {
        self.sides.iter().any(|side| side[SYNC] != 0.0 || side[START] != 0.0)
    }
}

/// Margins in rising order.
#[derive(Clone, Default)]
pub(super) struct Margins(Vec<f64>);

impl Margins {
    pub(super) fn of(margins: impl IntoIterator<Item = f64>) -> Self {
        let mut all = Self::default();
        all.set(margins);
        all
    }

    pub(super) fn set(&mut self, margins: impl IntoIterator<Item = f64>) {
        self.0.clear();
        self.0.extend(margins);
        self.0.sort_unstable_by(f64::total_cmp);
    }

    pub(super) fn iter(&self) -> impl Iterator<Item = f64> {
        self.0.iter().copied()
    }

    pub(super) fn smallest(&self) -> f64 {
        self.0.first().copied().unwrap_or(f64::INFINITY)
    }

    /// Compares the smallest first. What is missing counts as infinite, so a part of a mode's
    /// margins never ranks below all of them.
    pub(super) fn beats(&self, other: &Self) -> bool {
        let mut pairs = self.iter().zip(other.iter()).map(|(mine, theirs)| mine.total_cmp(&theirs));
        let first = pairs.find(|order| order.is_ne()).unwrap_or(other.0.len().cmp(&self.0.len()));
        first == Ordering::Greater
    }
}
