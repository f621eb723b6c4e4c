//! Makes a mode that has a given value for one row, so that a limit is tried the way users try it.

use crate::tables::{Measure, Row};
use crate::{Axis, Counting, Hertz, Mode, Polarity, Quantity, Ratio, Scan, Timing};

/// Gives a total the blanking it lacks in the front porch, or takes the excess from the porches.
fn with_total(mut axis: Axis, total: u32) -> Option<Axis> {
    let blanking = total.checked_sub(axis.active)?;
    axis.sync = axis.sync.min(blanking);
    axis.back_porch = axis.back_porch.min(blanking - axis.sync);
    axis.front_porch = blanking - axis.sync - axis.back_porch;
    Some(axis)
}

/// Moves the start of the picture, keeping the total if the front porch can make up for it.
fn with_start(axis: Axis, sync: u32, start: u32) -> Option<Axis> {
    let front_porch = u32::try_from(axis.blanking()).ok()?.saturating_sub(start);
    Some(Axis { front_porch, sync, back_porch: start.checked_sub(sync)?, ..axis })
}

fn with_count(axis: Axis, measure: Measure, count: u32) -> Option<Axis> {
    let start = axis.sync.checked_add(axis.back_porch)?;
    match measure {
        Measure::HTotal | Measure::VTotal | Measure::FrameLines => with_total(axis, count),
        Measure::HBlanking | Measure::VBlanking => {
            with_total(axis, axis.active.checked_add(count)?)
        }
        Measure::HActive | Measure::VActive => Some(Axis { active: count, ..axis }),
        Measure::HFrontPorch | Measure::VFrontPorch => Some(Axis { front_porch: count, ..axis }),
        Measure::HSync | Measure::VSync => with_start(axis, count, start.max(count)),
        Measure::HBackPorch | Measure::VBackPorch => {
            with_start(axis, axis.sync, axis.sync.checked_add(count)?)
        }
        Measure::HStart | Measure::VStart => with_start(axis, axis.sync.min(count), count),
        _ => None,
    }
}

/// The typical mode, counted in bus clocks.
fn typical(timing: &Timing) -> Option<Mode> {
    let bus = timing.on_bus(timing.typical);
    let value = |measure: Measure| bus.measure(measure, None, measure.dimension().base_unit());
    let count = |measure| u32::try_from(value(measure)?.to_whole()?).ok();
    let horizontal = Axis {
        active: count(Measure::HActive)?,
        front_porch: count(Measure::HFrontPorch)?,
        sync: count(Measure::HSync)?,
        back_porch: count(Measure::HBackPorch)?,
    };
    let clock = Hertz::from_ratio(value(Measure::Clock)?);
    Some(Mode { clock, horizontal, ..timing.typical }.counted_in(Counting::Clocks))
}

fn with_scan(mode: Mode, scan: Scan) -> Mode {
    let Axis { active, front_porch, sync, back_porch } = mode.vertical;
    let counts = [active, front_porch, sync, back_porch];
    let [active, front_porch, sync, back_porch] = match (mode.scan, scan) {
        (Scan::Interlaced, Scan::Progressive) => counts.map(|count| count / 2),
        (Scan::Progressive, Scan::Interlaced) => counts.map(|count| count.saturating_mul(2)),
        _ => counts,
    };
    Mode { vertical: Axis { active, front_porch, sync, back_porch }, scan, ..mode }
}

fn changed(mode: Mode, measure: Measure, value: Ratio) -> Option<Mode> {
    let fields = Ratio::whole(if mode.scan == Scan::Interlaced { 2 } else { 1 });
    let total = |axis: Axis| Some(Ratio::whole(i64::try_from(axis.total()).ok()?));
    let clocked =
        |clock: Option<Ratio>| Some(Mode { clock: Hertz::from_ratio(clock?.reduced()), ..mode });
    let count = |value: Ratio| u32::try_from(value.to_whole()?).ok();
    let polarity = if value == Ratio::ZERO { Polarity::Negative } else { Polarity::Positive };
    match measure {
        Measure::Clock => clocked(Some(value)),
        Measure::ClockPeriod => clocked(Ratio::ONE.checked_div(value)),
        Measure::LinePeriod => clocked(total(mode.horizontal)?.checked_div(value)),
        Measure::LineRate => clocked(total(mode.horizontal)?.checked_mul(value)),
        Measure::FrameRate => clocked(
            total(mode.horizontal)?
                .checked_mul(total(mode.vertical)?)?
                .checked_div(fields)?
                .checked_mul(value),
        ),
        Measure::Scan => Some(with_scan(
            mode,
            if value == Ratio::ZERO { Scan::Progressive } else { Scan::Interlaced },
        )),
        Measure::HsyncPolarity => Some(mode.with_hsync(polarity)),
        Measure::VsyncPolarity => Some(mode.with_vsync(polarity)),
        Measure::DePolarity => Some(mode.with_de(polarity)),
        Measure::FrameLines => {
            Some(Mode { vertical: with_count(mode.vertical, measure, count(value)?)?, ..mode })
        }
        _ if measure.dimension() == crate::Dimension::Clocks => {
            Some(Mode { horizontal: with_count(mode.horizontal, measure, count(value)?)?, ..mode })
        }
        _ => Some(Mode {
            vertical: with_count(mode.vertical, measure, count(value.checked_mul(fields)?)?)?,
            ..mode
        }),
    }
}

/// Modes near the typical one that may have `value` for `row`. Some values have none: a mode
/// cannot have a negative porch, or a vertical sync of one clock.
pub(super) fn candidates(timing: &Timing, row: &Row, value: Ratio) -> impl Iterator<Item = Mode> {
    let make = move |scan: Scan| {
        let (measure, mode) = (row.measures?, with_scan(typical(timing)?, scan));
        let natural = Quantity::new(value, row.unit).in_unit(measure.dimension().base_unit());
        let in_lines =
            || value.checked_div(Ratio::whole(i64::try_from(mode.horizontal.total()).ok()?));
        changed(mode, measure, natural.or_else(in_lines)?)
    };
    [timing.typical.scan, Scan::Progressive].into_iter().filter_map(make)
}
