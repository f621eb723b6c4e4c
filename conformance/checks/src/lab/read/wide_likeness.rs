//! Whether a row heads a table with a column for each parameter.

use super::heading::is_parameter;
use super::labels::SAMPLE;
use crate::lab::catalog::Catalog;
use crate::sheet::{Cell, Likeness, Row};

pub(super) fn of(row: Row, catalog: &Catalog) -> Likeness {
    // An `x` with no `y` is a tick in a box, and a `Y` with no `x` a yes.
    let is = |cell: Cell, letter| cell.text.eq_ignore_ascii_case(letter);
    let has_both = ["x", "y"].iter().all(|letter| row.cells().any(|cell| is(cell, letter)));
    let is_letter = |cell: Cell| is(cell, "x") || is(cell, "y");
    let knows = |cell: &Cell| is_parameter(*cell, catalog) && (!is_letter(*cell) || has_both);
    let cells = row.cells().count();
    let known = row.cells().filter(knows).count();
    match (row.column(SAMPLE).is_some(), known) {
        (true, 1..) => Likeness::Certain,
        (false, 2..) if 2 * known > cells => Likeness::Certain,
        (true, 0) if cells > 1 => Likeness::Possible,
        (false, 1..) => Likeness::Possible,
        _ => Likeness::Unlike,
    }
}
