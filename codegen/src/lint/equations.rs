//! A row is what its `equals` makes it: a total of its parts, or a power of V x I.

use panelspec_core::tables::Row;
use panelspec_core::{Interval, Quantity, Ratio};

use super::{Faults, Rule};
use crate::math::{Cell, Rows, Side};
use crate::resolve::{Equation, Resolved};

pub(super) fn check(reading: &Resolved, faults: &mut Faults) {
    let rows = Rows::of(reading.panel);
    for equation in &reading.equations {
        let Some(row) = rows.get(equation.row) else { continue };
        let mut columns = [None, Some(Side::Min), Some(Side::Max)].into_iter();
        if let Some(message) = columns.find_map(|side| mismatch(row, equation, side, &rows)) {
            faults.add(Rule::Equation, [row.id], message);
        }
    }
}

/// Compares the cells of one column: an end of the range, or else the typical values.
fn mismatch(
    row: &'static Row,
    equation: &Equation,
    side: Option<Side>,
    rows: &Rows,
) -> Option<String> {
    let cell = side.map_or(Cell::typical(row), |side| side.cell(row))?;
    let work_out = |value: fn(Cell) -> Option<Interval>| {
        equation.products.iter().try_fold(Interval::point(Ratio::ZERO), |sum, (factor, ids)| {
            let factors: Vec<_> = ids.iter().map(|id| rows.get(id)).collect::<Option<_>>()?;
            let side = side.map(|side| if *factor < Ratio::ZERO { side.opposite() } else { side });
            Some(sum + product(&factors, side, value)?.scaled(*factor))
        })
    };
    if cell.unrounded()?.meets(work_out(Cell::unrounded)?) {
        return None;
    }
    let made = work_out(|cell| cell.value().map(Interval::point))?;
    let nearest = made.clamp(cell.value()?);
    let nearest = Quantity::new(nearest, row.unit.dimension().base_unit()).in_unit(row.unit)?;
    let column = side.map_or("typical value".into(), |side| side.to_string());
    Some(format!(
        "the {column} of `{}` is {cell}, but {} makes {}",
        row.id,
        equation.text,
        Quantity::new(nearest, row.unit)
    ))
}

/// A maximum power may be printed for the typical supply or for the highest, so an end of a
/// product is anything from one factor at that end to all of them.
fn product(
    factors: &[&'static Row],
    side: Option<Side>,
    value: fn(Cell) -> Option<Interval>,
) -> Option<Interval> {
    let typical = |row| value(Cell::typical(row)?);
    let multiply = |mut values: &mut dyn Iterator<Item = Option<Interval>>| {
        Iterator::try_fold(&mut values, Interval::point(Ratio::ONE), |product, value| {
            Some(product * value?)
        })
    };
    let Some(side) = side else {
        return multiply(&mut factors.iter().map(|row| typical(row)));
    };
    let end = |row| value(side.cell(row)?);
    let unprinted = |row| Some(side.opened(typical(row)?));
    let all = multiply(&mut factors.iter().map(|row| end(row).or_else(|| unprinted(row))))?;
    let singles = factors.iter().filter_map(|alone| {
        let pick = |row: &&'static Row| match row.id == alone.id {
            true => end(row),
            false => typical(row).or_else(|| end(row)),
        };
        multiply(&mut factors.iter().map(pick))
    });
    Some(singles.fold(all, Interval::hull))
}
