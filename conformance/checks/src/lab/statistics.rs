//! The spread of a row over a lot. No verdict rests on it, so floats will do.

use panelspec_core::Finding;

use crate::report::figure::Statistics;

/// Mean and variance in one pass, by Welford's method.
#[derive(Clone, Copy, Default)]
struct Moments {
    count: usize,
    mean: f64,
    squares: f64,
}

impl Moments {
    fn add(&mut self, value: f64) {
        self.count += 1;
        let step = value - self.mean;
        self.mean += step / self.count as f64;
        self.squares += step * (value - self.mean);
    }

    /// That of a sample, which divides by one less than the count.
    fn deviation(&self) -> Option<f64> {
        (self.count > 1).then(|| (self.squares / (self.count - 1) as f64).sqrt())
    }
}

#[derive(Clone, Copy, Default)]
pub(super) struct Spread {
    values: Moments,
    /// The distances to each limit, since a limit may follow the supply of each sample.
    margins: [Moments; 2],
}

impl Spread {
    pub(super) fn add(&mut self, finding: &Finding) {
        let Some(value) = finding.measured.map(|value| value.to_f64()) else { return };
        self.values.add(value);
        if let Some(min) = finding.min {
            self.margins[0].add(value - min.to_f64());
        }
        if let Some(max) = finding.max {
            self.margins[1].add(max.to_f64() - value);
        }
    }

    pub(super) fn statistics(&self) -> Statistics {
        let Moments { count, mean, .. } = self.values;
        Statistics { count, mean, deviation: self.values.deviation(), cpk: self.cpk() }
    }

    /// The lesser of the two sides, or the one side of a row with one limit.
    fn cpk(&self) -> Option<f64> {
        // What is left of equal margins after rounding is no spread.
        let noise = self.values.mean.abs() * 1e-12;
        let mut least: Option<f64> = None;
        for side in self.margins.iter().filter(|side| side.count > 0) {
            if side.count < self.values.count {
                return None;
            }
            if let Some(deviation) = side.deviation().filter(|&deviation| deviation > noise) {
                let index = side.mean / (3.0 * deviation);
                least = Some(least.map_or(index, |least| least.min(index)));
            }
        }
        least
    }
}
