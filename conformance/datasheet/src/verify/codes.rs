//! The physical values of a field's codes against the table that lists them.

use panelspec_codegen::AsPrinted;
use panelspec_conformance::report::{Entry, Group};
use panelspec_core::tables::Field;
use panelspec_core::{Quantity, Ratio};

use super::bit_tables::stem;
use super::entries::{confirmed, contradicted, not_found};
use super::fields::{self, Owned};
use super::value::{self, Value};
use super::words::symbol_key;
use crate::document::{Block, Cell, Document, Place, Row};
use crate::printed::cells;

/// How many pages after its first a command's section may end.
const PAGES_OF_A_SECTION: u16 = 3;

/// One column of values beside a column of codes.
type Listed = Vec<(u32, Value, Place)>;

/// A cell that may head a column of codes, with the rows under it.
struct Heading<'a> {
    keys: [String; 2],
    cell: &'a Cell,
    place: Place,
    rows: &'a [Row],
}

pub(super) fn check(spec: &AsPrinted, document: &Document) -> Group {
    let mut group = Group::new("Codes");
    let mut fields = fields::all(spec.panel());
    fields.retain(|owned| {
        owned.field.scale.is_some() || owned.field.codes.iter().any(|code| code.value.is_some())
    });
    if fields.is_empty() {
        return group;
    }
    let headings = headings(document);
    for owned in fields {
        group.entries.push(of_field(spec, &owned, &headings).citing(owned.citation));
    }
    group
}

fn headings(document: &Document) -> Vec<Heading<'_>> {
    let mut headings = Vec::new();
    for block in &document.blocks {
        let Block::Table(table) = block else { continue };
        for (index, row) in table.rows.iter().enumerate() {
            for cell in row
                .cells
                .iter()
                .filter(|cell| cell.text.len() < 32 && cell.text.starts_with(char::is_alphabetic))
            {
                let keys =
                    [symbol_key(cell.text.split('[').next().unwrap_or_default()), stem(&cell.text)];
                headings.push(Heading {
                    keys,
                    cell,
                    place: row.place,
                    rows: &table.rows[index + 1..],
                });
            }
        }
    }
    headings
}

/// The code that the cells under a heading spell: `1Fh`, `0x1F`, or as many bits as the field has.
fn code(row: &Row, heading: &Cell, width: u32) -> Option<u32> {
    // A table within a cell lies over that cell, which is continued.
    let own = row.under(heading.columns.clone()).filter(|cell| !cell.is_continued);
    let text: String = own.map(|cell| cells::symbol(&cell.text)).collect();
    let text = text.split('(').next()?;
    if let Some(digits) = text.strip_prefix("0x").or(text.strip_suffix(['h', 'H'])) {
        return u32::from_str_radix(digits, 16).ok();
    }
    let digits = text.trim_end_matches('b');
    u32::from_str_radix(digits, 2).ok().filter(|_| digits.len() == width as usize)
}

fn listed(heading: &Heading, field: &Field) -> Listed {
    let mut listed = Listed::new();
    let mut rows_without_code = 0;
    for row in heading.rows {
        let next = row.cells.iter().find(|cell| cell.columns.start >= heading.cell.columns.end);
        match (code(row, heading.cell, field.width()), next) {
            (Some(code), _) if listed.last().is_some_and(|(last, ..)| code <= *last) => break,
            (Some(code), Some(next)) => {
                listed.push((code, Value::of(&next.text), row.place));
                rows_without_code = 0;
            }
            _ if rows_without_code == 1 => break,
            _ => rows_without_code += 1,
        }
    }
    listed
}

/// Whether `ours` is `theirs` to the digits that are printed.
fn rounds_to(ours: Quantity, theirs: Ratio) -> bool {
    let printed = format!("{theirs:?}");
    let places = printed.split_once('.').map_or(0, |(_, fraction)| fraction.len());
    places > 1 && format!("{:.places$}", ours.value) == printed
}

fn of_field(spec: &AsPrinted, owned: &Owned, headings: &[Heading]) -> Entry {
    let Owned { id, field, citation, .. } = owned;
    let key = symbol_key(field.name);
    let mut same = Vec::new();
    let mut other = Vec::new();
    for heading in headings.iter().filter(|heading| heading.keys.contains(&key)) {
        if let (Some(cited), Place::Page(page), Some(_)) =
            (citation.page, heading.place, owned.command)
            && !(cited..=cited.saturating_add(PAGES_OF_A_SECTION)).contains(&page)
        {
            continue;
        }
        for (code, theirs, place) in listed(heading, field) {
            let (Some(ours), Value::Number(number, unit)) = (field.value(code), theirs) else {
                continue;
            };
            if value::same_amount(ours, number, unit) || rounds_to(ours, number) {
                same.push((code, place));
            } else {
                other.push((code, ours, number, place));
            }
        }
    }
    other.retain(|(code, ..)| same.iter().all(|(confirmed, _)| confirmed != code));
    let is_listed = |code: u32| same.iter().any(|(confirmed, _)| *confirmed == code);
    let is_whole =
        field.codes.iter().filter(|code| code.value.is_some()).all(|code| is_listed(code.code));
    match (same.first(), other.first()) {
        // A column that mostly differs holds something else.
        (_, Some((code, ours, theirs, place)))
            if same.len() > other.len() && value::one_digit_apart(ours.value, *theirs) =>
        {
            contradicted(
                id,
                &format!("{ours} for {code:02X}h"),
                spec.line(&id.path),
                &format!("{theirs:?}"),
                *place,
            )
        }
        (Some((_, place)), None) if is_whole && same.len() > 1 => {
            confirmed(id, &format!("the values of {} codes", same.len()), *place)
        }
        _ => not_found(id, "a table of all its values"),
    }
}
