//! How long a tick of a capture is, and how exactly the capture places an edge.

use panelspec_core::tables::{Measure, Row};
use panelspec_core::{Dimension, Quantity, Ratio, Unit};

use super::pins::{CLOCK, Pins, Step};

/// The latest time that a capture may hold, in ticks. Sums of two still fit a [`Ratio`].
pub(crate) const LAST_TICK: u64 = 1 << 61;

/// How the edges of a capture got their times.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Sampling {
    /// By simulation.
    Exact,
    /// By a simulation with no real time scale, whose ticks follow from the rate of this pin.
    Scaled(Pins),
    /// By an analyser that ran at this rate, in hertz.
    Stated(Ratio),
    /// By an analyser whose rate the file does not give.
    Unstated,
}

impl Sampling {
    /// Whether the times are too unreal to hold against `row`.
    pub(crate) fn cannot_judge(self, row: &Row) -> bool {
        use Dimension::{Frequency, Percentage, Time};
        let Self::Scaled(clock) = self else { return false };
        let follows_the_clock = match clock {
            CLOCK => row.measures.is_some_and(Measure::is_of_mode),
            _ => row.is(Measure::SclPeriod),
        };
        matches!(row.unit.dimension(), Time | Frequency | Percentage) && !follows_the_clock
    }
}

/// What a file says about its times.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Clocking {
    /// One tick, in seconds.
    pub tick: Ratio,
    /// The time that the file gives tick 0, in ticks.
    pub origin: i64,
    pub sampling: Sampling,
}

/// The times of a capture, with their uncertainty.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Timebase {
    pub clocking: Clocking,
    /// The sample rate in hertz; `None` for a simulation.
    pub rate: Option<Ratio>,
    /// How many ticks the distance between two edges may be off, either way.
    pub blur: u64,
}

impl Timebase {
    /// `first` is the start of the capture, which gives away a rate that the file does not state.
    pub(crate) fn new(clocking: Clocking, first: &[Step]) -> Self {
        let per_second = |ticks: Ratio| Ratio::ONE.checked_div(ticks.checked_mul(clocking.tick)?);
        // The first and last steps may be where the capture was cut, which need not be on a sample.
        let times = first.get(1..first.len().saturating_sub(1)).unwrap_or_default();
        let gaps: Vec<u64> = times.iter().map(|step| step.time - times[0].time).collect();
        let common = gaps.iter().copied().fold(0, gcd).max(1);
        let digit = (0..19).map(|power| 10_u64.pow(power)).rfind(|d| common.is_multiple_of(*d));
        let digit = digit.unwrap_or(1);
        let period = match clocking.sampling {
            Sampling::Exact | Sampling::Scaled(_) => return Self { clocking, rate: None, blur: 0 },
            Sampling::Stated(rate) => per_second(rate),
            Sampling::Unstated => usual_rates()
                .filter_map(per_second)
                .find(|&period| period > whole(common) && is_grid(&gaps, period, digit)),
        };
        let period = period.unwrap_or(whole(common));
        // A period that the file's digits cannot hold was rounded at each edge.
        let blur = match period.to_whole() {
            Some(ticks) if (ticks as u64).is_multiple_of(digit) || ticks as u64 <= digit => {
                ticks as u64
            }
            _ => period.ceil() as u64 + digit.min(period.ceil() as u64),
        };
        Self { clocking, rate: per_second(period), blur: blur.clamp(1, LAST_TICK) }
    }

    /// `ticks` in seconds.
    pub(crate) fn seconds(&self, ticks: u64) -> Option<Ratio> {
        whole(ticks).checked_mul(self.clocking.tick)
    }

    /// The whole ticks in `seconds`.
    pub(crate) fn ticks(&self, seconds: Ratio) -> u64 {
        seconds.checked_div(self.clocking.tick).map_or(LAST_TICK, |ticks| ticks.floor() as u64)
    }

    /// The time of a tick in seconds, as the file counts it.
    pub(crate) fn time_of(&self, tick: u64) -> Ratio {
        let ticks = Ratio::whole((tick as i64).saturating_add(self.clocking.origin));
        ticks.checked_mul(self.clocking.tick).unwrap_or(Ratio::whole(i64::MAX))
    }

    /// The least and the most ticks that a measured distance may really be.
    #[inline]
    pub(crate) fn spread(&self, ticks: u64) -> (u64, u64) {
        (ticks.saturating_sub(self.blur), ticks + self.blur)
    }

    /// A distance in the unit that suits its size.
    pub(crate) fn duration(&self, ticks: u64) -> Quantity {
        let units = [Unit::Second, Unit::Millisecond, Unit::Microsecond, Unit::Nanosecond];
        in_fitting_unit(self.seconds(ticks).unwrap_or(Ratio::whole(i64::MAX)), &units)
    }
}

/// A frequency in the unit that suits its size.
pub(crate) fn frequency(hertz: Ratio) -> Quantity {
    in_fitting_unit(hertz, &[Unit::Hertz, Unit::Kilohertz, Unit::Megahertz, Unit::Gigahertz])
}

/// `value` is in the first of `units`.
fn in_fitting_unit(value: Ratio, units: &[Unit]) -> Quantity {
    let given = Quantity::new(value, units[0]);
    let all = units.iter().filter_map(|&unit| Some(Quantity::new(given.in_unit(unit)?, unit)));
    all.min_by_key(|shown| match shown.value >= Ratio::ONE {
        true => (0, shown.value.floor()),
        false => (1, -(shown.value.to_f64() * 1e9) as i64),
    })
    .unwrap_or(given)
}

/// A rate as sigrok writes it, such as `24 MHz` or `1000000`, in hertz.
pub(crate) fn parse_rate(text: &str) -> Option<Ratio> {
    let rate = match Ratio::parse(text) {
        Ok(hertz) => hertz,
        Err(_) => text.trim().parse::<Quantity>().ok()?.in_unit(Unit::Hertz)?,
    };
    (rate >= Ratio::ONE).then_some(rate)
}

/// A count, which [`LAST_TICK`] keeps in range.
pub(crate) fn whole(count: u64) -> Ratio {
    Ratio::whole(count.min(i64::MAX as u64) as i64)
}

fn gcd(a: u64, b: u64) -> u64 {
    if b == 0 { a } else { gcd(b, a % b) }
}

/// The rates that analysers offer, slowest first, so that a guess errs on the coarse side.
fn usual_rates() -> impl Iterator<Item = Ratio> {
    const LEADING: [i64; 13] =
        [1000, 1200, 1250, 1600, 2000, 2400, 2500, 3125, 4000, 4800, 5000, 6250, 8000];
    (2..7).flat_map(|power| LEADING.map(|leading| Ratio::whole(leading * 10_i64.pow(power))))
}

/// Whether every gap is a whole number of periods, but for the rounding to `digit` ticks.
fn is_grid(gaps: &[u64], period: Ratio, digit: u64) -> bool {
    let (period, scale) = (period.numerator() as u128, period.denominator() as u128);
    let rounding = u128::from(digit) * scale;
    // Timestamps with a date are rounded twice. Only a coarse grid can still be told through that.
    let slack = u128::from(period > 8 * rounding);
    period > 2 * rounding
        && gaps.iter().all(|&gap| {
            let over = u128::from(gap) * scale % period;
            over.min(period - over) < rounding + slack
        })
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The rate inferred from samples at `rate` whose times were rounded to nanoseconds.
    fn inferred(rate: u64) -> (Option<Ratio>, u64) {
        let samples = [0, 3, 4, 9, 11, 18, 19, 40, 57, 58, 60, 1001];
        let time = |sample: u64| (sample * 1_000_000_000 + rate / 2) / rate * 1_000;
        let steps = samples.map(|sample| Step { time: time(sample), ..Step::UNDEFINED });
        let tick = Unit::Picosecond.factor();
        let timebase =
            Timebase::new(Clocking { tick, origin: 0, sampling: Sampling::Unstated }, &steps);
        (timebase.rate, timebase.blur)
    }

    #[test]
    fn an_unstated_rate_is_inferred_through_the_rounding() {
        assert_eq!(inferred(24_000_000), (Some(whole(24_000_000)), 42_667));
        assert_eq!(inferred(16_000_000), (Some(whole(16_000_000)), 63_500));
        assert_eq!(inferred(100_000_000), (Some(whole(100_000_000)), 10_000));
        assert_eq!(inferred(500_000_000), (Some(whole(500_000_000)), 2_000));
    }

    #[test]
    fn a_whole_digit_of_error_and_stray_ends_do_not_hide_the_rate() {
        let nanoseconds = [7, 1_000, 1_063, 1_251, 1_500, 2_188, 9_001, 13_312, 14_020];
        let steps = nanoseconds.map(|time| Step { time, ..Step::UNDEFINED });
        let clocking =
            Clocking { tick: Unit::Nanosecond.factor(), origin: 0, sampling: Sampling::Unstated };
        assert_eq!(Timebase::new(clocking, &steps).rate, Some(whole(16_000_000)));
    }

    #[test]
    fn rates_are_read_with_or_without_a_unit() {
        assert_eq!(parse_rate("1.5 MHz"), Some(whole(1_500_000)));
        assert_eq!(parse_rate("200000"), Some(whole(200_000)));
        assert_eq!(parse_rate("0 Hz"), None);
        assert_eq!(parse_rate("3 V"), None);
    }
}
