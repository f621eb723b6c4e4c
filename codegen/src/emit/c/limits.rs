//! The macros of the limits on time: video timings, AC characteristics and power sequence.

use panelspec_core::tables::{Firmness, Input, Row, Section};
use panelspec_core::{Axis, Counting, Dimension, Panel, Quantity, Ratio, Timing};

use super::{Header, part};
use crate::math::{Cell, Side};
use crate::reference::{self, joined};

/// The units that a macro may count in, coarsest first, with how many make the base unit.
fn units(dimension: Dimension) -> &'static [(&'static str, i64)] {
    match dimension {
        Dimension::Frequency => &[("HZ", 1), ("MILLIHZ", 1_000)],
        Dimension::Time => &[("NS", 1_000_000_000), ("PS", 1_000_000_000_000)],
        Dimension::Clocks => &[("CLK", 1), ("HALF_CLK", 2)],
        Dimension::Lines => &[("LINES", 1), ("HALF_LINES", 2)],
        Dimension::Frames => &[("FRAMES", 1), ("HALF_FRAMES", 2)],
        Dimension::Percentage => &[("PERCENT", 1), ("PERMILLE", 10)],
        _ => &[],
    }
}

/// A literal of a type that holds it where an `int` has only 16 bits.
fn literal(value: i64) -> String {
    let suffix = match value.unsigned_abs() {
        0..=0x7FFF => "",
        0x8000..=0x7FFF_FFFF => "L",
        _ => "LL",
    };
    if value < 0 { format!("({value}{suffix})") } else { format!("{value}{suffix}") }
}

pub(super) fn define(panel: &Panel, header: &mut Header) {
    for timing in panel.timings {
        typical(timing, header);
        for row in timing.rule_rows() {
            let shared = if row.id.starts_with("timings.") { "" } else { "AC_" };
            limits(&format!("{}_{shared}{}", part(timing.name), part(row.key())), row, header);
        }
    }
    for section in [Section::Ac, Section::SerialAc, Section::PowerSequence] {
        for row in panel.rows_in(section) {
            limits(&format!("{}_{}", part(section.name()), part(row.key())), row, header);
        }
    }
}

fn typical(timing: &Timing, header: &mut Header) {
    let (mode, name) = (timing.typical, format!("{}_MODE", part(timing.name)));
    let counted = if timing.counting(&mode) == Counting::Pixels { "pixels" } else { "clocks" };
    let about = format!(
        "a typical {} mode, in {counted} across and lines of a frame down. A back porch excludes its sync.",
        mode.scan
    );
    header.comment(&format!("Timing {} [{}]", timing.name, timing.source), &about, timing.errata);
    header.define(format!("{name}_CLOCK_HZ"), literal(nearest(mode.clock.ratio())));
    for (direction, Axis { active, front_porch, sync, back_porch }) in
        [("H", mode.horizontal), ("V", mode.vertical)]
    {
        let parts = [
            ("ACTIVE", active),
            ("FRONT_PORCH", front_porch),
            ("SYNC", sync),
            ("BACK_PORCH", back_porch),
        ];
        for (what, count) in parts {
            header.define(format!("{name}_{direction}_{what}"), literal(count.into()));
        }
    }
}

fn nearest(value: Ratio) -> i64 {
    Ratio::new(1, 2).and_then(|half| value.checked_add(half)).unwrap_or(value).floor()
}

fn limits(name: &str, row: &'static Row, header: &mut Header) -> Option<()> {
    let columns = [("MIN", Some(Side::Min)), ("TYP", None), ("MAX", Some(Side::Max))];
    let cells = columns.map(|(column, side)| {
        Some((column, side, side.map_or(Cell::typical(row), |side| side.cell(row))?))
    });
    let cells = || cells.iter().flatten();
    cells().next()?;
    let shown = cells().map(|(column, side, cell)| {
        format!("{} {}", column.to_lowercase(), reference::cell(cell, cell.bound, *side))
    });
    let field = reference::optional(row.field.map(|field| format!("{field} field")));
    let about = joined([&*reference::list(shown), &field, row.when]);
    header.comment(&format!("{} [{}]", row.name, row.source), &about, row.errata);

    let dimension = row.unit.dimension();
    let count = |cell: &Cell, per_base: i64| {
        Quantity::new(cell.bound.offset, row.unit)
            .in_unit(dimension.base_unit())?
            .checked_mul(per_base.into())
    };
    let is_exact = |per_base| {
        cells().all(|(_, _, cell)| count(cell, per_base).and_then(Ratio::to_whole).is_some())
    };
    let units = units(dimension);
    let &(unit, per_base) = units.iter().find(|unit| is_exact(unit.1)).or(units.last())?;
    for (column, side, cell) in cells() {
        let Some(count) = count(cell, per_base) else { continue };
        // Rounded inwards, so that a whole number passes here exactly if it passes the row.
        let offset = match (side, cell.bound.exclusive) {
            (Some(Side::Min), false) => count.ceil(),
            (Some(Side::Min), true) => count.floor().saturating_add(1),
            (Some(Side::Max), false) => count.floor(),
            (Some(Side::Max), true) => count.ceil().saturating_sub(1),
            (None, _) => nearest(count),
        };
        let firmness = match cell.bound.firmness {
            Firmness::Firm => String::new(),
            firmness => format!("{}_", part(firmness.name())),
        };
        if let Some((parameters, value)) = expression(cell, offset) {
            header.function(&format!("{name}_{firmness}{column}_{unit}"), &parameters, value);
        }
    }
    Some(())
}

/// The parameters and the value of a cell's macro; `None` if whole numbers cannot express it.
fn expression(cell: &Cell, offset: i64) -> Option<(String, String)> {
    let (mut parameters, mut parts) = (Vec::new(), Vec::new());
    for term in cell.bound.terms {
        let parameter = match term.input {
            Input::Mode(measure) => measure.name().to_owned(),
            Input::Row(id) => part(id).to_lowercase(),
            _ => return None,
        };
        parts.push(match term.factor.to_whole()? {
            1 => format!("({parameter})"),
            factor => format!("{}L * ({parameter})", factor),
        });
        if !parameters.contains(&parameter) {
            parameters.push(parameter);
        }
    }
    let value = match (parts.join(" + "), offset) {
        (sum, _) if sum.is_empty() => literal(offset),
        (sum, 0) => format!("({sum})"),
        (sum, ..0) => format!("({sum} - {})", literal(offset.saturating_neg())),
        (sum, _) => format!("({sum} + {})", literal(offset)),
    };
    Some((parameters.join(", "), value))
}
