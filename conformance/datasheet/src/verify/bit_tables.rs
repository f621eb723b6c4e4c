//! The tables that say which bits of a command or a register each field has.

use std::ops::Range;

use super::value::opcodes_of;
use super::words::symbol_key;
use crate::document::{Block, Document, Place, Row};
use crate::printed::cells;

/// The fields that one printed row names.
pub(super) struct BitRow {
    /// The opcodes of the command that it stands under.
    pub(super) opcodes: Vec<u32>,
    /// The key of each name, with the bits that it stands under.
    pub(super) fields: Vec<(String, u32)>,
    /// Whether each cell covers all of its bits. A text does not say how far a cell is merged.
    pub(super) has_spans: bool,
    pub(super) place: Place,
}

/// The columns of each bit.
type BitColumns = Vec<(u32, Range<usize>)>;

pub(super) fn of(document: &Document) -> Vec<BitRow> {
    let mut rows = Vec::new();
    for block in &document.blocks {
        let Block::Table(table) = block else { continue };
        let mut columns = BitColumns::new();
        let mut opcodes = Vec::new();
        let mut is_description = false;
        for row in &table.rows {
            if let Some(heading) = bit_columns(row) {
                columns = heading;
                is_description = false;
            } else if let Some(listed) = listed(row) {
                rows.push(listed);
            } else if is_description || reaches_out(row, &columns) {
                is_description = is_description || row.cells.len() > 1;
            } else {
                opcodes = opcodes_in(row, &columns).unwrap_or(opcodes);
                rows.push(under(row, &columns, &opcodes));
            }
        }
    }
    rows.retain(|row| !row.fields.is_empty());
    rows
}

/// Whether a cell runs from before the bits past the first, as a title or a description does.
fn reaches_out(row: &Row, columns: &BitColumns) -> bool {
    let Some((_, first)) = columns.first() else { return false };
    row.cells
        .iter()
        .any(|cell| cell.columns.start + 1 < first.start && cell.columns.end > first.end)
}

fn bit_columns(row: &Row) -> Option<BitColumns> {
    let mut columns = BitColumns::new();
    for cell in &row.cells {
        let text = cells::symbol(&cell.text);
        let bit =
            text.strip_prefix("DB").or(text.strip_prefix('D')).and_then(|bit| bit.parse().ok());
        columns.extend(bit.filter(|bit| *bit < u32::BITS).map(|bit| (bit, cell.columns.clone())));
    }
    // A row of data may name its bits as the heading does.
    let is_heading = columns.len() >= 8
        && !row.cells.iter().any(|cell| ["0", "1"].contains(&cell.text.as_str()));
    is_heading.then_some(columns)
}

/// The opcodes that a command's row prints beside its bits.
fn opcodes_in(row: &Row, columns: &BitColumns) -> Option<Vec<u32>> {
    let first_bit = columns.first()?.1.start;
    let beside = || {
        row.cells
            .iter()
            .filter(|cell| !columns.iter().any(|(_, it)| it.contains(&cell.columns.start)))
    };
    let strobes = Vec::from_iter(
        row.under(0..first_bit).filter(|cell| ["0", "1", "↑"].contains(&cell.text.as_str())),
    );
    // Of D/C, WR and RD, the first is 0 for a command.
    if strobes.len() == 3 && strobes[0].text != "0" {
        return None;
    }
    beside().map(|cell| opcodes_of(&cell.text)).find(|opcodes| !opcodes.is_empty())
}

/// `VBP` of `VBP6`, `VBP[6:0]` or `VBP (40h)`.
pub(super) fn stem(name: &str) -> String {
    let name = cells::symbol(name);
    let name = name.split(['[', '(', '<']).next().unwrap_or_default();
    symbol_key(name.trim_end_matches(|char: char| char.is_ascii_digit()))
}

fn under(row: &Row, columns: &BitColumns, opcodes: &[u32]) -> BitRow {
    let mut fields: Vec<(String, u32)> = Vec::new();
    for (bit, range) in columns {
        for cell in row.under(range.clone()).filter(|cell| !cell.is_continued) {
            let name = cells::symbol(&cell.text);
            let whole = name.split(['[', '(', '<']).next().unwrap_or_default();
            let mut keys = vec![symbol_key(whole), stem(whole)];
            // `ID17` is bit 7 of `ID1`.
            if whole.len() == name.len()
                && let Some(shorter) = whole.strip_suffix(char::is_numeric)
            {
                keys.push(symbol_key(shorter));
            }
            for key in keys
                .into_iter()
                .filter(|key| !key.is_empty() && whole.starts_with(char::is_alphabetic))
            {
                match fields.iter_mut().find(|(known, _)| *known == key) {
                    Some((_, mask)) => *mask |= 1 << bit,
                    None => fields.push((key, 1 << bit)),
                }
            }
        }
    }
    let is_full = columns.iter().all(|(_, range)| row.under(range.clone()).next().is_some());
    let has_spans = is_full || matches!(row.place, Place::Page(_));
    BitRow { opcodes: opcodes.to_vec(), fields, has_spans, place: row.place }
}

/// A row such as `Bit[3:0] | CONTRAST[3:0]`.
fn listed(row: &Row) -> Option<BitRow> {
    let [bits, name, ..] = &row.cells[..] else { return None };
    let bits = cells::symbol(&bits.text).to_lowercase();
    let bits = bits.strip_prefix("bit")?.trim_matches(['[', ']']);
    let (high, low) = bits.split_once(':').unwrap_or((bits, bits));
    let high: u32 = high.parse().ok().filter(|high| *high < u32::BITS)?;
    let mask = (low.parse().ok()?..=high).fold(0, |mask, bit: u32| mask | 1 << bit);
    let key = symbol_key(name.text.split('[').next()?);
    Some(BitRow {
        opcodes: Vec::new(),
        fields: vec![(key, mask)],
        has_spans: true,
        place: row.place,
    })
}
