//! Linear inequalities over the whole-number [`Point`]s of one direction.

use std::ops::RangeInclusive;

use panelspec_core::Ratio;

use super::mode_space::Point;

/// Where a linear function is sampled to learn it. Each point moves one more coordinate.
pub(super) const SAMPLES: [Point; 4] = [[0, 0, 0], [1, 0, 0], [1, 0, 1], [1, 1, 1]];

/// The factors of the three coordinates, then the constant, from the values at [`SAMPLES`].
pub(super) fn coefficients([zero, blanking, start, sync]: [Ratio; 4]) -> Option<[Ratio; 4]> {
    Some([
        blanking.checked_sub(zero)?,
        sync.checked_sub(start)?,
        start.checked_sub(blanking)?,
        zero,
    ])
}

/// `factors . point + constant >= 0`, in lowest terms.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Inequality {
    factors: [i64; 3],
    constant: i64,
}

fn gcd(mut a: i128, mut b: i128) -> i128 {
    while b != 0 {
        (a, b) = (b, a % b);
    }
    a.abs()
}

impl Inequality {
    /// What makes a point a mode: 0 <= sync <= start <= blanking <= `most`.
    pub(super) fn ordering(most: i64) -> [Self; 4] {
        [([0, 1, 0], 0), ([0, -1, 1], 0), ([1, 0, -1], 0), ([-1, 0, 0], most)]
            .map(|(factors, constant)| Self { factors, constant })
    }

    /// That a function with these coefficients is not negative, or if `strictly`, is positive.
    pub(super) fn new(coefficients: [Ratio; 4], strictly: bool) -> Option<Self> {
        let coefficients = coefficients.map(Ratio::reduced);
        let common = coefficients.iter().try_fold(1, |common: i128, coefficient| {
            let own = i128::from(coefficient.denominator());
            (common / gcd(common, own)).checked_mul(own).filter(|&common| common <= i64::MAX.into())
        })?;
        let [a, b, c, constant] = coefficients
            .map(|x| i128::from(x.numerator()) * (common / i128::from(x.denominator())));
        Self::tightened([a, b, c], constant - i128::from(strictly))
    }

    /// Rounding the constant down loses no whole-number point.
    fn tightened(factors: [i128; 3], constant: i128) -> Option<Self> {
        let (factors, constant) = match factors.into_iter().fold(0, gcd) {
            0 => (factors, constant.signum().min(0)),
            divisor => (factors.map(|factor| factor / divisor), constant.div_euclid(divisor)),
        };
        // Small enough that no sum of products with a point overflows.
        let small =
            |number: i128| i64::try_from(number).ok().filter(|number| number.abs() < 1 << 44);
        let [a, b, c] = factors.map(small);
        Some(Self { factors: [a?, b?, c?], constant: constant.clamp(-1 << 62, 1 << 62) as i64 })
    }

    pub(super) fn holds(&self, point: Point) -> bool {
        self.at(point) >= 0
    }

    fn at(&self, point: Point) -> i64 {
        self.constant + self.factors.iter().zip(point).map(|(factor, x)| factor * x).sum::<i64>()
    }
}

/// What `system` implies for the other coordinates (Fourier-Motzkin). Every point of the system
/// meets the result; a few that are not may too.
pub(super) fn eliminate(system: &[Inequality], coordinate: usize) -> Vec<Inequality> {
    let with_sign = |sign| system.iter().filter(move |x| x.factors[coordinate].signum() == sign);
    let mut result: Vec<_> = with_sign(0).copied().collect();
    for (lower, upper) in
        with_sign(1).flat_map(|lower| with_sign(-1).map(move |upper| (lower, upper)))
    {
        let weights = [-upper.factors[coordinate], lower.factors[coordinate]].map(i128::from);
        let sum = |a: i64, b: i64| weights[0] * i128::from(a) + weights[1] * i128::from(b);
        let factors = [0, 1, 2].map(|at| sum(lower.factors[at], upper.factors[at]));
        result.extend(Inequality::tightened(factors, sum(lower.constant, upper.constant)));
    }
    simplified(result)
}

/// Only the tightest of each set of parallel inequalities.
pub(super) fn simplified(mut system: Vec<Inequality>) -> Vec<Inequality> {
    system.sort_unstable();
    system.dedup_by_key(|inequality| inequality.factors);
    system
}

/// The values of one coordinate that meet `system`, with the others as in `point`.
pub(super) fn range(
    system: &[Inequality],
    coordinate: usize,
    mut point: Point,
) -> RangeInclusive<i64> {
    point[coordinate] = 0;
    let (mut low, mut high) = (0, i64::from(u32::MAX));
    for inequality in system {
        let (factor, rest) = (inequality.factors[coordinate], inequality.at(point));
        match factor.signum() {
            1 => low = low.max(-rest.div_euclid(factor)),
            -1 => high = high.min(rest.div_euclid(-factor)),
            _ if rest < 0 => high = -1,
            _ => {}
        }
    }
    low..=high
}
