//! The macros of the limits on time: video timings, AC characteristics and power sequence.

use panelspec_core::describe::is_own_row;
use panelspec_core::describe::phrases::{LimitColumn, joined, list, optional};
use panelspec_core::tables::{Bound, Firmness, HostBus, Input, Row, Table, Wait};
use panelspec_core::{Axis, Counting, Dimension, Named, Quantity, Ratio, Timing};

use super::{Header, part};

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
pub(super) fn literal(value: i64) -> String {
    let suffix = match value.unsigned_abs() {
        0..=0x7FFF => "",
        0x8000..=0x7FFF_FFFF => "L",
        _ => "LL",
    };
    if value < 0 { format!("({value}{suffix})") } else { format!("{value}{suffix}") }
}

pub(super) fn define_timing(timing: &Timing, header: &mut Header) {
    typical(timing, header);
    for row in timing.rule_rows() {
        let shared = if row.own_rule || is_own_row(timing, row) { "" } else { "AC_" };
        limits(&format!("{}_{shared}{}", part(timing.name), part(row.key())), row, header);
    }
}

pub(super) fn define_table(table: &Table, header: &mut Header) {
    for row in table.rows {
        limits(&format!("{}_{}", part(table.section.name()), part(row.key())), row, header);
    }
}

pub(super) fn define_bus(bus: &HostBus, header: &mut Header) {
    for line in bus.rows {
        limits(&format!("{}_{}", part(bus.name), part(line.row.key())), line.row, header);
    }
}

/// Delays are given in microseconds, in which a long one still fits 32 bits.
pub(super) fn define_wait(wait: &Wait, header: &mut Header) {
    let units = match wait.row.unit.dimension() {
        Dimension::Time => &[("US", 1_000_000), ("NS", 1_000_000_000)],
        other => units(other),
    };
    limits_in(units, &format!("WAIT_{}", part(wait.row.key())), wait.row, header);
}

fn typical(timing: &Timing, header: &mut Header) {
    let mode = timing.typical;
    let name = format!("{}_MODE", part(timing.name));
    let counted = if timing.counting(&mode) == Counting::Pixels { "pixels" } else { "clocks" };
    let about = format!(
        "a typical {} mode, in {counted} across and lines of a frame down. A back porch excludes its sync.",
        mode.scan
    );
    header.comment(
        &format!("Timing {} [{}]", timing.name, timing.citation()),
        &about,
        timing.errata,
    );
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
    limits_in(units(row.unit.dimension()), name, row, header)
}

fn limits_in(
    units: &[(&str, i64)],
    name: &str,
    row: &'static Row,
    header: &mut Header,
) -> Option<()> {
    let mut cells = Vec::new();
    for &column in LimitColumn::ALL {
        cells.extend(column.bound(&row.limits).map(|bound| (column, bound)));
    }
    cells.first()?;
    let shown =
        cells.iter().map(|(column, bound)| format!("{column} {}", column.in_full(bound, row.unit)));
    let field = optional(row.field.map(|field| format!("{field} field")));
    let about = joined([&*list(shown), &field, row.when]);
    header.comment(&format!("{} [{}]", row.name, row.citation()), &about, row.errata);

    let dimension = row.unit.dimension();
    let count = |bound: &Bound, per_base: i64| {
        Quantity::new(bound.offset, row.unit)
            .in_unit(dimension.base_unit())?
            .checked_mul(per_base.into())
    };
    let is_exact = |per_base| {
        cells.iter().all(|(_, bound)| count(bound, per_base).and_then(Ratio::to_whole).is_some())
    };
    let &(unit, per_base) = units.iter().find(|unit| is_exact(unit.1)).or(units.last())?;
    for &(column, bound) in &cells {
        let Some(count) = count(bound, per_base) else { continue };
        // Rounded inwards, so that a whole number passes here exactly if it passes the row.
        let offset = match (column, bound.exclusive) {
            (LimitColumn::Min, false) => count.ceil(),
            (LimitColumn::Min, true) => count.floor().saturating_add(1),
            (LimitColumn::Max, false) => count.floor(),
            (LimitColumn::Max, true) => count.ceil().saturating_sub(1),
            (LimitColumn::Typ, _) => nearest(count),
        };
        let firmness = match bound.firmness {
            Firmness::Firm => String::new(),
            firmness => format!("{}_", part(firmness.name())),
        };
        if let Some((parameters, value)) = expression(bound, offset) {
            let column = part(column.name());
            header.function(&format!("{name}_{firmness}{column}_{unit}"), &parameters, value);
        }
    }
    Some(())
}

/// The parameters and the value of a cell's macro; `None` if whole numbers cannot express it.
fn expression(bound: &Bound, offset: i64) -> Option<(String, String)> {
    let mut parameters = Vec::new();
    let mut parts = Vec::new();
    for term in bound.terms {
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
