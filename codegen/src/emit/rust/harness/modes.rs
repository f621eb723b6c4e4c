//! The mode that a probe is tried on, so that a limit is tried the way users try it.
//!
//! Nothing here asks a timing to measure a mode. If it did, a wrong measure would agree with itself.

use panelspec_core::geometry::{self, Direction, Layout, Part};
use panelspec_core::tables::{Input, Measure, Parity, Row};
use panelspec_core::{Dimension, Mode, Quantity, Ratio, Scan, Timing};

/// A part of a line, or of one field.
fn part_of(mut mode: Mode, direction: Direction, part: Part, field: Parity) -> Option<Ratio> {
    let Layout { active, blanking, mut start, sync } = Layout::of(*direction.axis_mut(&mut mode));
    let fields = if direction == Direction::Down { geometry::fields(mode.scan) } else { 1 };
    if fields == 2 && (active + blanking) % 2 == 1 {
        // The odd field starts on a whole line, and the even one half a line later.
        start = start / 2 * 2 + i64::from(field == Parity::Even);
    }
    let count = match part {
        Part::Total => active + blanking,
        Part::Active => active,
        Part::Blanking => blanking,
        Part::FrontPorch => blanking - start,
        Part::Sync => sync,
        Part::BackPorch => start - sync,
        Part::Start => start,
    };
    Ratio::new(count, fields.into())
}

/// A measure of a mode that counts bus clocks, in its natural unit.
fn natural(mode: Mode, measure: Measure, field: Parity) -> Option<Ratio> {
    if let Some((direction, part)) = Part::of(measure) {
        return part_of(mode, direction, part, field);
    }
    let other = |measure| natural(mode, measure, field);
    match measure {
        Measure::Clock => Some(mode.clock.ratio()),
        Measure::ClockPeriod => Ratio::ONE.checked_div(other(Measure::Clock)?),
        Measure::LinePeriod => other(Measure::HTotal)?.checked_div(other(Measure::Clock)?),
        Measure::LineRate => other(Measure::Clock)?.checked_div(other(Measure::HTotal)?),
        Measure::FrameRate => other(Measure::LineRate)?.checked_div(other(Measure::VTotal)?),
        Measure::FrameLines => Some(Ratio::whole(mode.vertical.total().try_into().ok()?)),
        Measure::Scan => Some(Ratio::whole(mode.scan as i64)),
        Measure::HsyncPolarity => Some(Ratio::whole(mode.hsync? as i64)),
        Measure::VsyncPolarity => Some(Ratio::whole(mode.vsync? as i64)),
        Measure::DePolarity => Some(Ratio::whole(mode.de? as i64)),
        _ => None,
    }
}

/// How many of the unit of `row` make one of the natural unit of `measure`, in `mode`.
fn exchange_rate(mode: Mode, measure: Measure, row: &Row) -> Option<Ratio> {
    let printed = row.unit.dimension();
    let each = match (measure.dimension(), printed) {
        (own, _) if own == printed => Ratio::ONE,
        (Dimension::Lines, Dimension::Clocks) => natural(mode, Measure::HTotal, Parity::Odd)?,
        (Dimension::Lines, Dimension::Time) => natural(mode, Measure::LinePeriod, Parity::Odd)?,
        (Dimension::Clocks, Dimension::Time) => natural(mode, Measure::ClockPeriod, Parity::Odd)?,
        _ => return None,
    };
    Quantity::new(each, printed.base_unit()).in_unit(row.unit)
}

/// A measure of a mode that counts bus clocks, in the unit and the field of `row`.
fn as_row_counts(mode: Mode, measure: Measure, row: &Row) -> Option<Ratio> {
    let value = natural(mode, measure, row.field.unwrap_or(Parity::Odd))?;
    value.checked_mul(exchange_rate(mode, measure, row)?)
}

/// A measure of the typical mode, in the unit and the field of `row`.
pub(super) fn typical(timing: &Timing, measure: Measure, row: &Row) -> Option<Ratio> {
    as_row_counts(geometry::in_bus_clocks(timing, timing.typical)?, measure, row)
}

/// The modes to change into a probe's, the most typical first. Other rows may fail them.
fn starting_points(timing: &Timing) -> Vec<Mode> {
    let mut modes = Vec::new();
    let Some(typical) = geometry::in_bus_clocks(timing, timing.typical) else { return modes };
    for scan in [typical.scan, Scan::Progressive, Scan::Interlaced] {
        let Some(mode) = geometry::with_scan(typical, scan) else { continue };
        // The other parity of the total decides whether the fields differ by half a line.
        let mut longer = mode;
        longer.vertical.back_porch = mode.vertical.back_porch.saturating_add(1);
        // A total can be short only if the picture is.
        let mut tiny = mode;
        tiny.horizontal.active = 1;
        tiny.vertical.active = geometry::fields(scan);
        modes.extend([mode, longer, tiny]);
    }
    modes
}

/// `changed` with the totals of `original`, at the cost of the picture. A limit may depend on them.
fn with_totals_of(original: Mode, mut changed: Mode) -> Option<Mode> {
    let active = |total: u64, blanking| u32::try_from(total.checked_sub(blanking)?).ok();
    changed.horizontal.active = active(original.horizontal.total(), changed.horizontal.blanking())?;
    changed.vertical.active = active(original.vertical.total(), changed.vertical.blanking())?;
    Some(changed)
}

/// A mode in bus clocks that has `value` for `row`, and these `inputs`. Some values have none: a
/// mode cannot have a negative porch, or a vertical sync of one clock.
pub(super) fn having(
    timing: &Timing,
    row: &Row,
    value: Ratio,
    inputs: &[(Input, Ratio)],
) -> Option<Mode> {
    let measure = row.measures?;
    let is_right = |&mode: &Mode| {
        let has = |&(input, given): &(Input, Ratio)| match input {
            Input::Mode(input) => as_row_counts(mode, input, row) == Some(given),
            _ => false,
        };
        let has_field = row.field != Some(Parity::Even) || mode.scan == Scan::Interlaced;
        has_field && has(&(Input::Mode(measure), value)) && inputs.iter().all(has)
    };
    starting_points(timing).into_iter().find_map(|start| {
        let natural = value.checked_div(exchange_rate(start, measure, row)?)?;
        let changed = geometry::with_measure(start, measure, natural)?;
        Some(changed).filter(is_right).or(with_totals_of(start, changed).filter(is_right))
    })
}
