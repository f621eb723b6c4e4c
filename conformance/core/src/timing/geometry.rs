//! How the measures of a datasheet make a mode. Whatever makes modes shares this.
//!
//! [`BusMode`](crate::BusMode) goes the other way and uses none of it, so that the harness can
//! hold one against the other.

use super::{Axis, Counting, Mode, Polarity, Scan, Timing};
use crate::tables::Measure;
use crate::{Hertz, Ratio};

/// One of the two directions of a mode.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    /// Along a line.
    Across,
    /// Down a frame.
    Down,
}

/// A stretch of a line or of a frame.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Part {
    /// The picture and the blanking.
    Total,
    /// The picture.
    Active,
    /// Both porches and the sync pulse.
    Blanking,
    /// From the picture to the sync pulse.
    FrontPorch,
    /// The sync pulse.
    Sync,
    /// From the sync pulse to the picture.
    BackPorch,
    /// The sync pulse and the back porch.
    Start,
}

impl Part {
    /// Every part.
    pub const ALL: [Self; 7] = [
        Self::Total,
        Self::Active,
        Self::Blanking,
        Self::FrontPorch,
        Self::Sync,
        Self::BackPorch,
        Self::Start,
    ];

    /// The part that `measure` is of a line or a field, if it is one.
    pub fn of(measure: Measure) -> Option<(Direction, Self)> {
        for direction in Direction::BOTH {
            for part in Self::ALL {
                if direction.measure(part) == measure {
                    return Some((direction, part));
                }
            }
        }
        None
    }

    /// `axis` with `count` for this part. The total stays if the front porch can make up for a
    /// moved start, and a shorter blanking comes out of the front porch first.
    pub fn set(self, axis: Axis, count: u32) -> Option<Axis> {
        let mut layout = Layout::of(axis);
        let count = i64::from(count);
        match self {
            Self::Active => layout.active = count,
            Self::Total => layout.blanking = count - layout.active,
            Self::Blanking => layout.blanking = count,
            Self::FrontPorch => layout.blanking = layout.start + count,
            Self::Sync => {
                layout.sync = count;
                layout.start = layout.start.max(count);
            }
            Self::BackPorch => layout.start = layout.sync + count,
            Self::Start => layout.start = count,
        }
        if matches!(self, Self::Total | Self::Blanking) {
            layout.start = layout.start.min(layout.blanking);
        }
        layout.sync = layout.sync.min(layout.start);
        layout.blanking = layout.blanking.max(layout.start);
        layout.axis()
    }
}

impl Direction {
    /// Across, then down.
    pub const BOTH: [Self; 2] = [Self::Across, Self::Down];

    /// What a datasheet calls `part` in this direction.
    pub const fn measure(self, part: Part) -> Measure {
        let (across, down) = match part {
            Part::Total => (Measure::HTotal, Measure::VTotal),
            Part::Active => (Measure::HActive, Measure::VActive),
            Part::Blanking => (Measure::HBlanking, Measure::VBlanking),
            Part::FrontPorch => (Measure::HFrontPorch, Measure::VFrontPorch),
            Part::Sync => (Measure::HSync, Measure::VSync),
            Part::BackPorch => (Measure::HBackPorch, Measure::VBackPorch),
            Part::Start => (Measure::HStart, Measure::VStart),
        };
        match self {
            Self::Across => across,
            Self::Down => down,
        }
    }

    /// The axis of `mode` in this direction.
    pub const fn axis_mut(self, mode: &mut Mode) -> &mut Axis {
        match self {
            Self::Across => &mut mode.horizontal,
            Self::Down => &mut mode.vertical,
        }
    }
}

/// An axis as datasheets give it: each of the last three holds the next.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Layout {
    /// The picture.
    pub active: i64,
    /// The front porch and the start.
    pub blanking: i64,
    /// The sync pulse and the back porch.
    pub start: i64,
    /// The sync pulse.
    pub sync: i64,
}

impl Layout {
    /// The layout of `axis`.
    pub fn of(axis: Axis) -> Self {
        let sync = i64::from(axis.sync);
        let start = sync + i64::from(axis.back_porch);
        let blanking = start + i64::from(axis.front_porch);
        Self { active: axis.active.into(), blanking, start, sync }
    }

    /// The axis; `None` if a part of it would be negative or too large.
    pub fn axis(self) -> Option<Axis> {
        Some(Axis {
            active: self.active.try_into().ok()?,
            front_porch: self.blanking.checked_sub(self.start)?.try_into().ok()?,
            sync: self.sync.try_into().ok()?,
            back_porch: self.start.checked_sub(self.sync)?.try_into().ok()?,
        })
    }
}

/// How many fields make a frame, and so how many vertical counts of a mode a line of a field is.
pub const fn fields(scan: Scan) -> u32 {
    match scan {
        Scan::Progressive => 1,
        Scan::Interlaced => 2,
    }
}

/// `axis` with every count multiplied; `None` unless each stays whole and fits.
pub fn scaled(axis: Axis, factor: Ratio) -> Option<Axis> {
    let times = |count: u32| {
        let product = factor.checked_mul(Ratio::whole(count.into()))?;
        u32::try_from(product.to_whole()?).ok()
    };
    Some(Axis {
        active: times(axis.active)?,
        front_porch: times(axis.front_porch)?,
        sync: times(axis.sync)?,
        back_porch: times(axis.back_porch)?,
    })
}

/// `mode` with its clock and its horizontal numbers multiplied, so that a line takes as long.
pub fn with_width_scaled(mut mode: Mode, factor: Ratio) -> Option<Mode> {
    mode.clock = Hertz::from_ratio(mode.clock.ratio().checked_mul(factor)?.reduced());
    mode.horizontal = scaled(mode.horizontal, factor)?;
    Some(mode)
}

/// The vertical axis of an interlaced frame, from that of one field and half a line.
pub fn both_fields(field: Axis) -> Option<Axis> {
    let frame = scaled(field, Ratio::whole(2))?;
    Some(Axis { back_porch: frame.back_porch.checked_add(1)?, ..frame })
}

/// The whole lines of one field of an interlaced frame. A sync pulse stays at least a line.
pub const fn one_field(frame: Axis) -> Axis {
    Axis {
        active: frame.active / 2,
        front_porch: frame.front_porch / 2,
        sync: frame.sync.div_ceil(2),
        back_porch: frame.back_porch / 2,
    }
}

/// `mode` with `scan`, and the same lines in each vertical period.
pub fn with_scan(mode: Mode, scan: Scan) -> Option<Mode> {
    let vertical = match (mode.scan, scan) {
        (Scan::Interlaced, Scan::Progressive) => one_field(mode.vertical),
        (Scan::Progressive, Scan::Interlaced) => both_fields(mode.vertical)?,
        _ => mode.vertical,
    };
    Some(Mode { vertical, scan, ..mode })
}

/// `mode` counted in the bus clocks of `timing`.
pub fn in_bus_clocks(timing: &Timing, mode: Mode) -> Option<Mode> {
    Some(with_width_scaled(mode, timing.scale(&mode))?.counted_in(Counting::Clocks))
}

/// A mode in bus clocks as people count it: in pixels if a clock carries whole pixels.
pub fn as_people_count(mode: Mode, clocks_per_pixel: Ratio) -> Option<Mode> {
    if clocks_per_pixel.numerator() != 1 {
        return Some(mode.counted_in(Counting::Clocks));
    }
    with_width_scaled(mode, Ratio::whole(clocks_per_pixel.denominator()))
}

/// A measure of the typical mode of `timing`, in its natural unit.
pub const fn typical(timing: &Timing, measure: Measure) -> Option<Ratio> {
    timing.on_bus(timing.typical).measure(measure, None, measure.dimension().base_unit())
}

/// The clock at which the totals of `mode` give `value` for a rate or a period.
pub fn clock_for(mode: Mode, measure: Measure, value: Ratio) -> Option<Hertz> {
    let line = Ratio::whole(mode.horizontal.total().try_into().ok()?);
    let field = Ratio::new(mode.vertical.total().try_into().ok()?, fields(mode.scan).into())?;
    let clock = match measure {
        Measure::Clock => value,
        Measure::ClockPeriod => Ratio::ONE.checked_div(value)?,
        Measure::LinePeriod => line.checked_div(value)?,
        Measure::LineRate => line.checked_mul(value)?,
        Measure::FrameRate => line.checked_mul(field)?.checked_mul(value)?,
        _ => return None,
    };
    Some(Hertz::from_ratio(clock.reduced()))
}

/// `mode`, which counts bus clocks, changed to have `value` in the natural unit of `measure`.
/// `None` for what no mode has, such as a negative porch or a part of a clock.
pub fn with_measure(mut mode: Mode, measure: Measure, value: Ratio) -> Option<Mode> {
    let is_zero = value == Ratio::ZERO;
    let polarity = if is_zero { Polarity::Negative } else { Polarity::Positive };
    let (direction, part, counts_each) = match (measure, Part::of(measure)) {
        (_, Some((Direction::Across, part))) => (Direction::Across, part, 1),
        (_, Some((Direction::Down, part))) => (Direction::Down, part, fields(mode.scan)),
        (Measure::FrameLines, _) => (Direction::Down, Part::Total, 1),
        (Measure::Scan, _) if is_zero => return with_scan(mode, Scan::Progressive),
        (Measure::Scan, _) => return with_scan(mode, Scan::Interlaced),
        (Measure::HsyncPolarity, _) => return Some(mode.with_hsync(polarity)),
        (Measure::VsyncPolarity, _) => return Some(mode.with_vsync(polarity)),
        (Measure::DePolarity, _) => return Some(mode.with_de(polarity)),
        _ => return Some(Mode { clock: clock_for(mode, measure, value)?, ..mode }),
    };
    let count = value.checked_mul(Ratio::whole(counts_each.into()))?.to_whole()?;
    let axis = direction.axis_mut(&mut mode);
    *axis = part.set(*axis, count.try_into().ok()?)?;
    Some(mode)
}
