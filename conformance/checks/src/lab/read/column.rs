//! The columns of a table that has one for each parameter.

use std::collections::HashMap;

use super::amount::ValueCell;
use super::heading::Heading;
use crate::input::{InputError, quoted};
use crate::lab::readings::Condition;
use crate::lab::units::unit_named;
use crate::sheet::{Cell, Row, folded, is_blank};

/// A column of values, or of their uncertainties.
pub(super) struct Column<'a> {
    pub(super) cell: Cell<'a>,
    pub(super) heading: Heading<'a>,
    /// The unit, and where it is written.
    pub(super) unit: (&'a str, Cell<'a>),
    pub(super) condition: Condition<'a>,
    pub(super) uncertainty: Option<Box<Column<'a>>>,
    pub(super) may_spill: bool,
}

impl<'a> Column<'a> {
    pub(super) fn index(&self) -> usize {
        self.cell.column()
    }

    pub(super) fn in_row(&self, row: Row<'a>) -> ValueCell<'a> {
        ValueCell { cell: row.cell(self.index()), unit: Some(self.unit) }
    }

    /// Takes its unit from a row of units, unless the heading has one.
    pub(super) fn take_unit(&mut self, units: Row<'a>) -> Result<(), InputError> {
        let below = units.cell(self.index());
        if self.heading.unit.is_empty() {
            self.unit = (below.text, below);
        } else if !is_blank(below.text)
            && unit_named(below.text, None) != unit_named(self.heading.unit, None)
        {
            let heading = quoted(self.heading.unit);
            return Err(below.error(format!("the heading gives this column the unit {heading}")));
        }
        Ok(())
    }
}

pub(super) fn is_row_of_units(row: Row, columns: &[Column]) -> bool {
    let values = columns.iter().filter(|column| !column.heading.is_uncertainty);
    let mut texts = values.map(|column| row.cell(column.index()).text);
    let is_unit = |text: &str| {
        !text.starts_with(|char: char| char.is_ascii_digit()) && unit_named(text, None).is_some()
    };
    texts.clone().all(is_unit) && texts.any(|text| !is_blank(text))
}

/// The columns of values, each with its column of uncertainties. One headed `±` alone belongs to
/// the column on its left.
pub(super) fn paired(columns: Vec<Column>) -> Result<Vec<Column>, InputError> {
    let key = |column: &Column| (folded(column.heading.name), folded(column.heading.condition));
    let (uncertainties, mut values): (Vec<_>, Vec<_>) =
        columns.into_iter().partition(|column| column.heading.is_uncertainty);
    let mut unpaired = HashMap::<_, Vec<usize>>::new();
    for (index, column) in values.iter().enumerate().rev() {
        unpaired.entry(key(column)).or_default().push(index);
    }
    for uncertainty in uncertainties {
        let is_free = |&index: &usize| values[index].uncertainty.is_none();
        let owner = if uncertainty.heading.name.is_empty() {
            let on_its_left = |column: &Column| column.index() + 1;
            values.binary_search_by_key(&uncertainty.index(), on_its_left).ok().filter(is_free)
        } else {
            let alike = unpaired.entry(key(&uncertainty)).or_default();
            std::iter::from_fn(|| alike.pop()).find(is_free)
        };
        let Some(owner) = owner else {
            let heading = uncertainty.cell;
            return Err(
                heading.error(format!("{} is the uncertainty of no column", quoted(heading.text)))
            );
        };
        values[owner].uncertainty = Some(Box::new(uncertainty));
    }
    Ok(values)
}
