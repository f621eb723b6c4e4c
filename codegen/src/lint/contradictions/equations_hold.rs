//! A row is what its `equals` makes it: a total of its parts, or a power of V x I.

use panelspec_core::tables::Row;
use panelspec_core::{Interval, Ratio};

use crate::lint::fault::Faults;
use crate::lint::phrases::{Column, Name, Verbatim, WorkedOut};
use crate::lint::subject::Subject;
use crate::math::{Cell, Rows, Side, in_unit_of};
use crate::resolve::Equation;

fault! {
    #[rule(Equation)]
    #[message("the {column} of `{row}` is {cell}, but {equation} makes {made}")]
    struct Unequal { column: Column, row: Name, cell: Cell, equation: Verbatim, made: WorkedOut }
}

/// How a cell is taken: as printed, or as it may have been before rounding.
type Value = fn(Cell) -> Option<Interval>;

pub(super) fn check(subject: &Subject, faults: &mut Faults) {
    let rows = &subject.rows;
    for equation in &subject.resolved.equations {
        let Some(row) = rows.get(equation.row) else { continue };
        let mut columns = Column::TYPICAL_FIRST.into_iter();
        if let Some(fault) = columns.find_map(|column| mismatch(row, equation, column, rows)) {
            faults.add([row.id], fault);
        }
    }
}

fn mismatch(
    row: &'static Row,
    equation: &Equation,
    column: Column,
    rows: &Rows,
) -> Option<Unequal> {
    let cell = column.cell(row)?;
    if cell.unrounded()?.meets(sum(equation, column, rows, Cell::unrounded)?) {
        return None;
    }
    let made = sum(equation, column, rows, |cell| cell.value().map(Interval::point))?;
    let made = WorkedOut(in_unit_of(row, made.clamp(cell.value()?))?);
    Some(Unequal { column, row: row.id, cell, equation: Verbatim(equation.text), made })
}

fn sum(equation: &Equation, column: Column, rows: &Rows, value: Value) -> Option<Interval> {
    let mut sum = Interval::point(Ratio::ZERO);
    for (factor, ids) in &equation.products {
        let factors: Vec<_> = ids.iter().map(|id| rows.get(id)).collect::<Option<_>>()?;
        let product = match column {
            Column::Typical => multiply(&factors, |row| value(Cell::typical(row)?)),
            Column::End(side) if *factor < Ratio::ZERO => end(&factors, side.opposite(), value),
            Column::End(side) => end(&factors, side, value),
        };
        sum = sum + product?.scaled(*factor);
    }
    Some(sum)
}

fn multiply(
    factors: &[&'static Row],
    value: impl Fn(&'static Row) -> Option<Interval>,
) -> Option<Interval> {
    let mut product = Interval::point(Ratio::ONE);
    for row in factors {
        product = product * value(row)?;
    }
    Some(product)
}

/// A maximum power may be printed for the typical supply or for the highest, so an end of a
/// product is anything from one factor at that end to all of them.
fn end(factors: &[&'static Row], side: Side, value: Value) -> Option<Interval> {
    let typical = |row| value(Cell::typical(row)?);
    let end = |row| value(side.cell(row)?);
    let mut ends = multiply(factors, |row| end(row).or_else(|| Some(side.opened(typical(row)?))))?;
    for alone in factors {
        let single = multiply(factors, |row| match row.id == alone.id {
            true => end(row),
            false => typical(row).or_else(|| end(row)),
        });
        ends = single.map_or(ends, |single| ends.hull(single));
    }
    Some(ends)
}
