//! What a document's tables print: limits, pins and commands, each as text with its place.

pub mod cells;
mod commands;
mod headings;
mod limits;
mod pins;
mod sections;

pub use commands::CommandRow;
pub use limits::LimitRow;
pub use pins::PinRow;
pub use sections::Section;

use crate::document::{Block, Document, Place, Row};
use headings::Headings;
use sections::Outline;

/// The tables and pictures of a document, in its order.
#[derive(Clone, Debug, Default)]
pub struct Printed {
    /// Its tables.
    pub tables: Vec<PrintedTable>,
    /// Its large pictures, which may be tables, each under its section.
    pub pictures: Vec<(Section, Place)>,
}

/// A table, or the part of one that stands under one row of headings.
#[derive(Clone, Debug)]
pub struct PrintedTable {
    /// The section that it stands in.
    pub section: Section,
    /// The line just above it, which may be its title or its conditions.
    pub line_above: String,
    /// Where it starts.
    pub place: Place,
    /// Its rows.
    pub rows: Rows,
    /// The rows that do not fit its kind.
    pub unplaced: Vec<Row>,
}

/// The rows of a table, by its kind.
#[derive(Clone, Debug)]
pub enum Rows {
    /// Under headings such as min and max.
    Limits(Vec<LimitRow>),
    /// Under headings such as pin and symbol.
    Pins(Vec<PinRow>),
    /// Under headings such as command and hex.
    Commands(Vec<CommandRow>),
    /// Any other table, as it was read.
    Other(Vec<Row>),
}

impl Printed {
    /// Tells the kind of each table from its headings.
    pub fn of(document: &Document) -> Self {
        let mut printed = Self::default();
        let mut outline = Outline::default();
        let mut line_above = "";
        for block in &document.blocks {
            match block {
                Block::Line(line) => {
                    outline.follow(&line.text);
                    line_above = &line.text;
                }
                Block::Picture(place) => printed.pictures.push((outline.section(), *place)),
                Block::Table(table) => {
                    for (headings, body) in headings::parts(&table.rows) {
                        let Some(first) = body.first() else { continue };
                        let mut unplaced = Vec::new();
                        printed.tables.push(PrintedTable {
                            section: outline.section(),
                            line_above: line_above.to_owned(),
                            place: first.place,
                            rows: rows(headings.as_ref(), body, &mut unplaced),
                            unplaced,
                        });
                    }
                }
            }
        }
        printed
    }
}

fn rows(headings: Option<&Headings>, body: &[Row], unplaced: &mut Vec<Row>) -> Rows {
    match headings {
        Some(headings) if headings.are_of_limits() => {
            Rows::Limits(limits::rows(headings, body, unplaced))
        }
        Some(headings) if headings.are_of_commands() => {
            Rows::Commands(commands::rows(headings, body, unplaced))
        }
        Some(headings) => Rows::Pins(pins::rows(headings, body, unplaced)),
        None => Rows::Other(body.to_vec()),
    }
}
