//! A value that the datasheet prints twice, as `also` records, is the same both times.

use panelspec_core::tables::Row;

use crate::lint::fault::Faults;
use crate::lint::phrases::{Column, Hex, Name, Verbatim};
use crate::lint::subject::Subject;
use crate::math::Cell;
use crate::resolve::{Reprint, Reprinted};

fault! {
    #[rule(Reprint)]
    #[message("the {column} of `{row}` is {own}, but {other} in {source}")]
    struct CellReprinted { column: Column, row: Name, own: Cell, other: Cell, source: Name }
}

fault! {
    #[rule(Reprint)]
    #[message("the {what} of `{item}` is {own}, but {other} in {source}")]
    struct CodeReprinted { what: &'static str, item: Name, own: Hex, other: Verbatim, source: Name }
}

pub(super) fn check(subject: &Subject, faults: &mut Faults) {
    for &Reprint { item, ref holder, source, ref value } in &subject.resolved.reprints {
        let items = [item.to_owned()].into_iter().chain(holder.clone());
        match *value {
            Reprinted::Cells(other) => {
                if let Some(fault) = subject.rows.get(item).and_then(|row| difference(row, other)) {
                    faults.add(items, fault);
                }
            }
            Reprinted::Code { what, own, other, text } if !other.covers(own) => {
                faults.add(
                    items,
                    CodeReprinted { what, item, own: Hex(own), other: Verbatim(text), source },
                );
            }
            Reprinted::Code { .. } => {}
        }
    }
}

fn difference(row: &'static Row, reprint: &'static Row) -> Option<CellReprinted> {
    for column in Column::TYPICAL_FIRST {
        let Some((own, other)) = column.cell(row).zip(column.cell(reprint)) else { continue };
        // One of the two may have fewer digits.
        let roundings = own.unrounded().zip(other.unrounded());
        if !own.is_same_as(other) && !roundings.is_some_and(|(own, other)| own.meets(other)) {
            return Some(CellReprinted { column, row: row.id, own, other, source: reprint.source });
        }
    }
    None
}
