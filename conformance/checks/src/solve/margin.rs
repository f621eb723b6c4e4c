//! Margins, which only rank modes that are already known to meet their limits.

use std::cmp::Ordering;

use super::lattice::{Point, START, SYNC};

/// Above every margin of a datasheet, so that what is added to it only breaks ties.
pub(super) const TIE_BREAK: f64 = 1e9;

/// The factor between the two sides of a limit: 1 on it, above 1 inside.
pub(super) fn factor(large: f64, small: f64) -> f64 {
    if small > 0.0 {
        large / small
    } else {
        // There is no factor from zero, but more room must still count for more.
        (1.0 + large - small) * if large > 0.0 { 2.0 } else { 1.0 }
    }
}

/// The margin of one limit, as a function of the point.
#[derive(Clone, Copy)]
pub(super) struct Gauge {
    /// The coefficients of the side that must be the larger, and of the other.
    pub(super) sides: [[f64; 4]; 2],
}

impl Gauge {
    pub(super) fn at(&self, point: Point) -> f64 {
        let side = |[a, b, c, d]: [f64; 4]| {
            a * point[0] as f64 + b * point[1] as f64 + c * point[2] as f64 + d
        };
        factor(side(self.sides[0]), side(self.sides[1]))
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
