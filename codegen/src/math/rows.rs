//! The rows of a panel by id, and how far relative limits can go.

use std::collections::HashMap;

use panelspec_core::tables::{Input, Row};
use panelspec_core::{Panel, Quantity, Ratio};

use super::{Cell, Side};

pub(crate) struct Rows(HashMap<&'static str, &'static Row>);

/// A value in the base unit, as `row` would print it.
pub(crate) fn in_unit_of(row: &Row, value: Ratio) -> Option<Quantity> {
    let value = Quantity::new(value, row.unit.dimension().base_unit()).in_unit(row.unit)?;
    Some(Quantity::new(value, row.unit))
}

/// A constant plus multiples of inputs, in base units.
struct Sum {
    constant: Ratio,
    terms: Vec<(Input, Ratio)>,
}

impl Sum {
    fn add(&mut self, cell: Cell, factor: Ratio) -> Option<()> {
        let offset = cell.in_base_unit(cell.bound.offset)?;
        self.constant = self.constant.checked_add(offset.checked_mul(factor)?)?;
        for term in cell.bound.terms {
            let more = term.factor.checked_mul(factor)?;
            match self.terms.iter_mut().find(|(input, _)| *input == term.input) {
                Some((_, sum)) => *sum = sum.checked_add(more)?,
                None => self.terms.push((term.input, more)),
            }
        }
        self.terms.retain(|(_, factor)| *factor != Ratio::ZERO);
        Some(())
    }
}

/// Ends the search in a spec whose expressions are circular, which is reported elsewhere.
const MOST_INPUTS: usize = 64;

impl Rows {
    pub(crate) fn of(panel: &Panel) -> Self {
        Self(panel.rows().map(|row| (row.id, row)).collect())
    }

    pub(crate) fn get(&self, id: &str) -> Option<&'static Row> {
        self.0.get(id).copied()
    }

    /// The most that `a - b` can be, in the base unit, with every input inside its own row.
    /// `None` if nothing bounds it.
    pub(crate) fn greatest_difference(&self, a: Cell, b: Cell) -> Option<Ratio> {
        let mut sum = Sum { constant: Ratio::ZERO, terms: Vec::new() };
        sum.add(a, Ratio::ONE)?;
        sum.add(b, Ratio::whole(-1))?;
        for _ in 0..MOST_INPUTS {
            if sum.terms.len() > 2 * MOST_INPUTS {
                return None;
            }
            let ends = sum.terms.iter().map(|&(input, factor)| {
                let Input::Row(id) = input else { return None };
                let (row, side) =
                    (self.get(id)?, if factor > Ratio::ZERO { Side::Max } else { Side::Min });
                side.cell(row).or(Cell::typical(row))
            });
            // An input whose own limit is relative goes first, so that shared inputs cancel.
            let next = ends.enumerate().max_by_key(|(_, end)| end.map(|end| end.bound.terms.len()));
            let Some((index, end)) = next else { return Some(sum.constant) };
            let (_, factor) = sum.terms.remove(index);
            sum.add(end?, factor)?;
        }
        None
    }
}
