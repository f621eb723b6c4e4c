//! A table that steps evenly, or runs one way, does so throughout.

use std::collections::HashSet;

use panelspec_core::tables::{Cell, Grid};
use panelspec_core::{Quantity, Ratio};

use crate::lint::fault::Faults;
use crate::lint::phrases::{Hex, Name, WorkedOut};
use crate::lint::subject::{PlacedField, Subject};
use crate::math::Series;

fault! {
    #[rule(Step)]
    #[message("the code {code} of `{field}` is {printed}, but the even steps of the others make {made}")]
    struct CodeOffStep { code: Hex, field: Name, printed: Quantity, made: WorkedOut }
}

fault! {
    #[rule(Step)]
    #[message("the code {code} of `{field}` is {printed}, which breaks the order of the others")]
    struct CodeOutOfOrder { code: Hex, field: Name, printed: Quantity }
}

fault! {
    #[rule(Step)]
    #[message("`{row}` has {printed} under `{column}`, but the even steps of the others make {made}")]
    struct CellOffStep { row: Name, printed: Quantity, column: Name, made: WorkedOut }
}

fault! {
    #[rule(Step)]
    #[message("`{row}` has {printed} under `{column}`, which breaks the order of the others")]
    struct CellOutOfOrder { row: Name, printed: Quantity, column: Name }
}

/// How many rows or columns must run one way to make one that does not stand out.
const ORDERED_PER_UNORDERED: usize = 4;

pub(super) fn check(subject: &Subject, faults: &mut Faults) {
    for placed in subject.fields() {
        check_values(placed, faults);
    }
    for grid in subject.panel.grids {
        // A grid with a short row is refused for that.
        if grid.rows.iter().all(|row| row.cells.len() == grid.columns.len()) {
            check_grid(grid, faults);
        }
    }
}

fn check_values(placed: PlacedField, faults: &mut Faults) {
    let field = placed.field.name;
    let Some(unit) = placed.field.unit else { return };
    let mut lines: Vec<_> = placed.field.codes.iter().collect();
    lines.sort_by_key(|line| line.code);
    // Values step only where their codes do.
    for run in lines.chunk_by(|a, b| a.code.checked_add(1) == Some(b.code)) {
        let Some(values) = run.iter().map(|line| line.value).collect::<Option<Vec<_>>>() else {
            continue;
        };
        let series = Series(&values);
        let off_step = series.off_step();
        for &(index, made) in &off_step {
            let printed = Quantity::new(values[index], unit);
            let made = WorkedOut(Quantity::new(made, unit));
            faults.add(
                placed.items(),
                CodeOffStep { code: Hex(run[index].code), field, printed, made },
            );
        }
        if let Some(index) = series.lone_misfit().filter(|_| off_step.is_empty()) {
            let printed = Quantity::new(values[index], unit);
            faults
                .add(placed.items(), CodeOutOfOrder { code: Hex(run[index].code), field, printed });
        }
    }
}

/// The row and the column of a cell.
type Position = (usize, usize);

fn check_grid(grid: &Grid, faults: &mut Faults) {
    let height = grid.rows.len();
    let width = grid.columns.len();
    let mut misfits = misfits_along(grid, width, height, |column, row| (row, column));
    misfits.extend(misfits_along(grid, height, width, |row, column| (row, column)));
    misfits.sort_by_key(|(_, made)| made.is_none());
    let mut reported = HashSet::new();
    for (position, made) in misfits {
        let Some(printed) = number(grid, position).filter(|_| reported.insert(position)) else {
            continue;
        };
        let printed = Quantity::new(printed, grid.unit);
        let row = grid.rows[position.0].id;
        let column = grid.columns[position.1];
        let items = [row.to_owned(), format!("grids.{}", grid.name)];
        match made.map(|made| WorkedOut(Quantity::new(made, grid.unit))) {
            Some(made) => faults.add(items, CellOffStep { row, printed, column, made }),
            None => faults.add(items, CellOutOfOrder { row, printed, column }),
        }
    }
}

fn number(grid: &Grid, (row, column): Position) -> Option<Ratio> {
    match grid.rows[row].cells[column] {
        Cell::Number(number) => Some(number),
        _ => None,
    }
}

/// The cells that break one of `count` parallel series, each with what even steps would make it.
fn misfits_along(
    grid: &Grid,
    count: usize,
    length: usize,
    position: fn(usize, usize) -> Position,
) -> Vec<(Position, Option<Ratio>)> {
    let mut misfits = Vec::new();
    let mut turning = Vec::new();
    let mut ordered = 0;
    for line in 0..count {
        let values = (0..length).map(|index| number(grid, position(line, index)));
        let Some(values) = values.collect::<Option<Vec<_>>>() else { continue };
        let series = Series(&values);
        let off_step = series.off_step();
        ordered += usize::from(series.is_strictly_monotonic());
        if !off_step.is_empty() {
            misfits
                .extend(off_step.iter().map(|&(index, made)| (position(line, index), Some(made))));
        } else if let Some(index) = series.lone_misfit() {
            misfits.push((position(line, index), None));
        } else if let Some(index) = series.first_turn() {
            turning.push((position(line, index), None));
        }
    }
    if ordered >= turning.len() * ORDERED_PER_UNORDERED {
        misfits.extend(turning);
    }
    misfits
}
