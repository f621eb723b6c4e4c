//! The modes that the solver chooses from, as whole-number points.

use panelspec_core::geometry::{self, Direction, Layout, Part};
use panelspec_core::tables::Measure;
use panelspec_core::{Axis, Counting, Dimension, Hertz, Mode, Polarity, Ratio, Scan, Timing};

use crate::input::InputError;
use crate::mode::file::MAX_COUNT;
use crate::mode::has_several_ports;

/// No total is tried that is more than this many times the typical one.
const REACH: u64 = 8;

/// The blanking, the sync pulse, and sync plus back porch, in steps.
pub(super) type Point = [i64; 3];

pub(super) const BLANKING: usize = 0;
pub(super) const SYNC: usize = 1;
pub(super) const START: usize = 2;

/// The choices in one direction.
#[derive(Clone, Copy)]
pub(super) struct AxisSteps {
    active: u32,
    step: u32,
    /// The half line of interlaced video, which is 1 over both fields.
    extra: u32,
    /// Bus clocks or lines of a field, per count of the mode.
    scale: Ratio,
    /// The most steps of blanking.
    pub(super) most: i64,
    /// The typical mode's point, as near as the steps allow.
    pub(super) typical: Point,
}

pub(super) struct ModeSpace {
    /// Everything but the clock and the blanking.
    base: Mode,
    steps: [AxisSteps; 2],
}

/// The direction of a count; `None` for a rate.
pub(super) fn direction_of(measure: Measure) -> Option<Direction> {
    match measure.dimension() {
        Dimension::Clocks => Some(Direction::Across),
        Dimension::Lines => Some(Direction::Down),
        _ => None,
    }
}

impl AxisSteps {
    fn new(
        timing: &Timing,
        direction: Direction,
        scale: Ratio,
        step: u32,
        extra: u32,
    ) -> Option<Self> {
        let count = |part| geometry::typical(timing, direction.measure(part))?.checked_div(scale);
        let [active, blanking, sync, start] =
            [Part::Active, Part::Blanking, Part::Sync, Part::Start].map(count);
        let active = u32::try_from(active?.to_whole()?).ok()?;
        let reach =
            (REACH * (u64::from(active) + blanking?.ceil().unsigned_abs())).min(MAX_COUNT.into());
        let most = (reach as i64 - i64::from(active) - i64::from(extra)) / i64::from(step);
        let typical = [blanking?, sync?, start?].map(|count| count.floor() / i64::from(step));
        Some(Self { active, step, extra, scale, most, typical })
    }

    /// In the counts of the mode.
    pub(super) fn total(&self, blanking: i64) -> i64 {
        i64::from(self.active + self.extra) + blanking * i64::from(self.step)
    }

    /// The steps of blanking that give `total`, as a fraction.
    pub(super) fn blanking(&self, total: f64) -> f64 {
        (total - self.total(0) as f64) / f64::from(self.step)
    }

    fn axis(&self, [blanking, sync, start]: Point) -> Axis {
        let step = i64::from(self.step);
        let layout = Layout {
            active: self.active.into(),
            blanking: blanking * step + i64::from(self.extra),
            start: start * step,
            sync: sync * step,
        };
        layout.axis().expect("every point has 0 <= sync <= start <= blanking")
    }
}

impl ModeSpace {
    /// Interlaced modes get an odd total, and whole lines of sync and back porch in the odd field.
    pub(super) fn new(
        timing: &Timing,
        scan: Scan,
        counting: Option<Counting>,
        align: u32,
    ) -> Result<Self, InputError> {
        let counting = match (counting, has_several_ports(timing)) {
            (Some(Counting::Clocks), true) => {
                return Err(InputError::new("a mode for several ports counts pixels, not clocks"));
            }
            (None, true) => Counting::Pixels,
            (counting, _) => counting.unwrap_or(Counting::Clocks),
        };
        let scale = if counting == Counting::Pixels { timing.clocks_per_pixel } else { Ratio::ONE };
        // A multiple of the alignment that is a whole number of clocks.
        let aligned = scale.checked_mul(Ratio::whole(align.into())).map(Ratio::reduced);
        let step =
            aligned.and_then(|clocks| u32::try_from(clocks.denominator()).ok()?.checked_mul(align));
        let across =
            step.and_then(|step| AxisSteps::new(timing, Direction::Across, scale, step, 0));
        let fields = geometry::fields(scan);
        let per_count = Ratio::new(1, fields.into());
        let down = per_count
            .and_then(|scale| AxisSteps::new(timing, Direction::Down, scale, fields, fields - 1));
        let (Some(across), Some(down)) = (across, down) else {
            let name = timing.name;
            let clocks = timing.active_clocks;
            let cause = format!(
                "the picture of `{name}`, {clocks} clocks wide, is not whole {counting} and lines"
            );
            return Err(InputError::new(cause));
        };
        let mut base = timing.typical.counted_in(counting);
        base.scan = scan;
        Ok(Self { base: with_polarities(timing, base), steps: [across, down] })
    }

    pub(super) fn scan(&self) -> Scan {
        self.base.scan
    }

    pub(super) fn steps(&self, direction: Direction) -> &AxisSteps {
        &self.steps[direction as usize]
    }

    /// A count of the mode, as the datasheet counts.
    pub(super) fn on_bus(&self, direction: Direction, count: u32) -> Option<Ratio> {
        self.steps(direction).scale.checked_mul(Ratio::whole(count.into()))
    }

    /// The typical bus clock, as a clock of the mode.
    pub(super) fn typical_clock(&self, timing: &Timing) -> f64 {
        let clock = geometry::typical(timing, Measure::Clock);
        clock.map_or(1.0, Ratio::to_f64) / self.steps[0].scale.to_f64()
    }

    pub(super) fn mode(&self, clock: Ratio, [across, down]: [Point; 2]) -> Mode {
        let mut mode = self.base;
        mode.clock = Hertz::from_ratio(clock);
        mode.horizontal = self.steps[0].axis(across);
        mode.vertical = self.steps[1].axis(down);
        mode
    }
}

/// The polarities that the rows ask for, and otherwise the usual ones.
fn with_polarities(timing: &Timing, mode: Mode) -> Mode {
    let usual = mode
        .with_sync(
            mode.hsync.unwrap_or(Polarity::Negative),
            mode.vsync.unwrap_or(Polarity::Negative),
        )
        .with_de(mode.de.unwrap_or(Polarity::Positive));
    let levels = [Polarity::Negative, Polarity::Positive];
    let syncs =
        levels.into_iter().flat_map(|hsync| levels.map(|vsync| mode.with_sync(hsync, vsync)));
    let all =
        std::iter::once(usual).chain(syncs.flat_map(|mode| levels.map(|de| mode.with_de(de))));
    let misses = |mode: &Mode| {
        let rows = timing.rule_rows().filter(|row| row.unit == panelspec_core::Unit::Polarity);
        rows.filter(|row| !timing.on_bus(*mode).judge(row).passed()).count()
    };
    all.min_by_key(misses).unwrap_or(usual)
}
