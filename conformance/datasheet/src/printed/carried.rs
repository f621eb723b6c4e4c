//! Tables that go on without their headings, after a gap or after something else.

use panelspec_core::Unit;

use super::headings::{Column, Headings};
use super::{Section, cells};
use crate::document::{Row, Table};

/// Remembers the last table that had headings.
#[derive(Default)]
pub(super) struct Carrier(Option<Earlier>);

struct Earlier {
    headings: Headings,
    width: usize,
    section: Section,
    last_pin: u32,
}

impl Carrier {
    /// Gives the rows that start `table` those headings, if they have none and plainly fit them.
    pub(super) fn lend(
        &mut self,
        parts: &mut [(Option<Headings>, &[Row])],
        table: &Table,
        section: &Section,
    ) {
        if let Some(earlier) = &self.0
            && let Some((headings @ None, body)) = parts.first_mut()
            && earlier.width == table.width()
            && earlier.section == *section
            && earlier.is_continued_by(body)
        {
            *headings = Some(earlier.headings.clone());
        }
        if let Some((Some(headings), body)) = parts.last() {
            self.0 = Some(Earlier {
                headings: headings.clone(),
                width: table.width(),
                section: section.clone(),
                last_pin: body.last().and_then(|row| pin_numbers(headings, row).pop()).unwrap_or(0),
            });
        }
    }
}

impl Earlier {
    fn is_continued_by(&self, body: &[Row]) -> bool {
        let Some(first) = body.first() else { return false };
        if self.headings.are_of_limits() {
            let has_unit = |row: &&Row| {
                let unit = cells::unit(&self.headings.text(row, Column::Unit));
                unit.parse::<Unit>().is_ok_and(|unit| unit != Unit::One)
            };
            has_unit(&first) && 2 * body.iter().filter(has_unit).count() > body.len()
        } else if self.headings.are_of_commands() {
            let opcode = self.headings.text(first, Column::Opcode);
            let digits = opcode.lines().next().unwrap_or_default().trim_end_matches('h');
            self.headings.bits().is_some()
                && digits.len() == 2
                && u8::from_str_radix(digits, 16).is_ok()
        } else {
            pin_numbers(&self.headings, first).first().copied() == self.last_pin.checked_add(1)
        }
    }
}

fn pin_numbers(headings: &Headings, row: &Row) -> Vec<u32> {
    cells::pin_numbers(&headings.text(row, Column::Pin)).unwrap_or_default()
}
