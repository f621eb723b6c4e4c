//! Pitch, resolution, active area and diagonal describe one picture.

use panelspec_core::tables::Measure;
use panelspec_core::{Interval, Quantity, Unit};

use crate::lint::fault::Faults;
use crate::lint::phrases::{Name, WorkedOut};
use crate::lint::subject::Subject;
use crate::math::Cell;

fault! {
    #[rule(Geometry)]
    #[message("{count} at a pitch of {pitch} make {made}, but `{row}` is {size}")]
    struct WrongExtent { count: Cell, pitch: Cell, made: WorkedOut, row: Name, size: Cell }
}

fault! {
    #[rule(Geometry)]
    #[message("an active area of {width} by {height} has no diagonal of {diagonal}")]
    struct WrongDiagonal { width: Cell, height: Cell, diagonal: Cell }
}

pub(super) fn check(subject: &Subject, faults: &mut Faults) {
    let panel = subject.panel;
    let typical = |measure| Cell::typical(panel.row_measuring(measure)?);
    let width = typical(Measure::ActiveWidth);
    let height = typical(Measure::ActiveHeight);
    let across = wrong_extent(typical(Measure::PitchX), typical(Measure::Columns), width);
    let down = wrong_extent(typical(Measure::PitchY), typical(Measure::Rows), height);
    for fault in across.into_iter().chain(down) {
        faults.add([fault.pitch, fault.size, fault.count].map(|cell| cell.row.id), fault);
    }
    let Some((width, height)) = width.zip(height) else { return };
    for diagonal in panel.rows().filter(|row| row.is(Measure::Diagonal)).filter_map(Cell::typical) {
        if is_diagonal(diagonal, width, height) == Some(false) {
            let items = [diagonal, width, height].map(|cell| cell.row.id);
            faults.add(items, WrongDiagonal { width, height, diagonal });
        }
    }
}

/// The count multiplies any rounding of the pitch, so that is allowed to add up to one dot.
fn wrong_extent(
    pitch: Option<Cell>,
    count: Option<Cell>,
    size: Option<Cell>,
) -> Option<WrongExtent> {
    let [pitch, count, size] = [pitch?, count?, size?];
    let made = pitch.value()?.checked_mul(count.value()?)?;
    if size.unrounded()?.meets(Interval::around(made, pitch.value()?)) {
        return None;
    }
    let made = WorkedOut(Quantity::new(made, Unit::Millimetre));
    Some(WrongExtent { count, pitch, made, row: size.row.id, size })
}

fn is_diagonal(diagonal: Cell, width: Cell, height: Cell) -> Option<bool> {
    let square = |cell: Cell| cell.unrounded().map(|length| length * length);
    Some(square(diagonal)?.meets(square(width)? + square(height)?))
}
