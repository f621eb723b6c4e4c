//! What a field's codes stand for agrees with its own scale, and with the rows that it sets.

use panelspec_core::tables::{Field, Follower, Parity, Register, Row};
use panelspec_core::{Cause, Interval, Quantity, Ratio, Timing};

use super::registers::field_items;
use super::{Faults, Rule};
use crate::math::{Cell, Rows, Side, half_last_digit};
use crate::resolve::Resolved;

pub(super) fn check(reading: &Resolved, faults: &mut Faults) {
    let Some(serial) = reading.panel.serial else { return };
    let rows = Rows::of(reading.panel);
    for (register, field) in serial.fields() {
        scale(register, field, faults);
        if let Some(row) = field.limit.and_then(|id| rows.get(id)) {
            limit(register, field, row, faults);
        }
    }
    for timing in reading.panel.timings {
        for follower in timing.followers {
            let register = serial.register_at(follower.address);
            let found =
                register.and_then(|register| Some((register, register.field(follower.field)?)));
            found.and_then(|(register, field)| follows(timing, follower, register, field, faults));
        }
    }
}

fn scale(register: &Register, field: &Field, faults: &mut Faults) -> Option<()> {
    let (scale, unit) = (field.scale?, field.unit?);
    let half_step =
        Ratio::new(scale.step.numerator().abs(), scale.step.denominator().checked_mul(2)?)?;
    for &(code, printed) in scale.points {
        // However few digits a point has, it may not be nearer to another code.
        let (exact, slack) = (scale.value(code)?, half_last_digit(printed).min(half_step));
        if Interval::around(printed, slack).clamp(exact) != exact {
            let [printed, exact] = [printed, exact].map(|value| Quantity::new(value, unit));
            let message = format!(
                "the code {code:#04X} of `{}` is printed as {printed}, but its scale makes {exact}",
                field.name
            );
            faults.add(Rule::Scale, field_items(register, field), message);
        }
    }
    Some(())
}

/// The lowest and highest physical value.
fn span(field: &Field) -> Option<(Quantity, Quantity)> {
    let codes = field.codes.iter().map(|line| line.code).chain([0, field.max_code()]);
    let values: Vec<_> = codes.filter_map(|code| field.value(code)).collect();
    Some((
        *values.iter().min_by_key(|low| low.value)?,
        *values.iter().max_by_key(|high| high.value)?,
    ))
}

fn limit(register: &Register, field: &Field, row: &'static Row, faults: &mut Faults) -> Option<()> {
    let ([own, _], name) = (field_items(register, field), field.name);
    let is_outside =
        |value| matches!(row.judge(value, &[]).cause, Cause::BelowMin | Cause::AboveMax);
    let (low, high) = span(field)?;
    if is_outside(low) || is_outside(high) {
        let message =
            format!("`{name}` sets {} to {high}, but `{}` allows less", low.value, row.id);
        faults.add(Rule::Conflict, [&own, row.id], message);
    }
    let reset = field.value(field.reset)?;
    let in_base = Interval::point(reset.in_unit(row.unit.dimension().base_unit())?);
    let typical = Cell::typical(row).filter(|_| !row.limits.has_range());
    let breach = match typical {
        Some(typical) if !typical.unrounded()?.meets(in_base) => format!("is typically {typical}"),
        _ if is_outside(reset) => "does not allow that".into(),
        _ => return None,
    };
    let message = format!("`{name}` is {reset} after a reset, but `{}` {breach}", row.id);
    faults.add(Rule::Typical, [&own, row.id], message);
    Some(())
}

/// A field that must follow the mode can follow it to both ends of its range.
fn follows(
    timing: &Timing,
    follower: &Follower,
    register: &Register,
    field: &Field,
    faults: &mut Faults,
) -> Option<()> {
    let (low, high) = span(field)?;
    let reach =
        |end: Quantity| Some(Quantity::new(end.value.checked_add(follower.base)?, end.unit));
    let (low, high) = (reach(low)?, reach(high)?);
    let rows = timing
        .rows
        .iter()
        .filter(|row| row.is(follower.measures) && row.field != Some(Parity::Even));
    for row in rows {
        let settable = Interval::between(low.in_unit(row.unit)?, high.in_unit(row.unit)?);
        let cells =
            Side::BOTH.into_iter().filter_map(|side| side.cell(row)).chain(Cell::typical(row));
        let mut cells = cells.filter(|cell| {
            cell.bound.constant().is_some_and(|value| settable.clamp(value) != value)
        });
        if let Some(cell) = cells.next() {
            let message = format!(
                "`{}` allows {cell}, but `{}` can only set {} to {high}",
                row.id, field.name, low.value
            );
            let [own, _] = field_items(register, field);
            faults.add(Rule::Conflict, [row.id, &own], message);
        }
    }
    Some(())
}
