//! The rows of a table of commands.

use super::headings::{Column, Headings};
use crate::document::{Place, Row};

/// A command, as it is printed.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct CommandRow {
    /// Its mnemonic, or its name in words.
    pub name: String,
    /// Such as `(2Ah)` or `A4/A5`.
    pub opcode: String,
    /// What it does.
    pub description: String,
    /// The rows under it, which hold its parameters.
    pub parameters: Vec<Row>,
    /// Where it is.
    pub place: Place,
}

pub(super) fn rows(headings: &Headings, body: &[Row], unplaced: &mut Vec<Row>) -> Vec<CommandRow> {
    let mut rows: Vec<CommandRow> = Vec::new();
    for row in body {
        let mut names = headings.all(Column::Command).flat_map(|columns| row.under(columns));
        let name = names.find(|cell| !cell.is_continued);
        let opcode = opcode(headings, row);
        match (name, rows.last_mut()) {
            // A name may run on beside the parameters, such as `A[7:0]`.
            (Some(name), Some(command)) if opcode.contains('[') => {
                command.name += &format!("\n{}", name.text);
                command.parameters.push(row.clone());
            }
            (Some(name), _) if !opcode.is_empty() && opcode != name.text => rows.push(CommandRow {
                name: name.text.clone(),
                opcode,
                description: headings.text(row, Column::Description),
                parameters: Vec::new(),
                place: row.place,
            }),
            (None, Some(command)) => command.parameters.push(row.clone()),
            _ => unplaced.push(row.clone()),
        }
    }
    rows
}

/// Under its own heading, or else as its eight bits.
fn opcode(headings: &Headings, row: &Row) -> String {
    if headings.has(Column::Opcode) {
        return headings.text(row, Column::Opcode);
    }
    let mut bits = String::new();
    for columns in headings.bits().unwrap_or_default() {
        bits.extend(row.under(columns).map(|cell| cell.text.as_str()));
    }
    match u8::from_str_radix(&bits, 2) {
        Ok(byte) if bits.len() == 8 => format!("{byte:02X}h"),
        _ => String::new(),
    }
}
