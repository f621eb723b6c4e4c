//! What a document's tables print: limits, pins and commands, each as text with its place.

mod carried;
pub mod cells;
mod commands;
mod headings;
mod limits;
mod pins;
mod sections;
mod stacked;
pub(crate) mod words;

pub use commands::CommandRow;
pub use limits::LimitRow;
pub use pins::PinRow;
pub use sections::Section;

use crate::document::{Block, Document, Place, Row};
use carried::Carrier;
use headings::Headings;
use sections::Outline;

const LONGEST_TITLE: usize = 100;
/// How many lines above a table its title may be.
const FURTHEST_TITLE: usize = 3;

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
    /// A line such as `Table 4: Serial Timing` shortly above it. It may be empty.
    pub title: String,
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
        let mut carrier = Carrier::default();
        let mut line_above = "";
        let mut title = ("", 0);
        for (index, block) in document.blocks.iter().enumerate() {
            match block {
                Block::Line(line) => {
                    outline.follow(&line.text);
                    line_above = &line.text;
                    if line.text.starts_with("Table") && line.text.len() <= LONGEST_TITLE {
                        title = (&line.text, index + FURTHEST_TITLE);
                    }
                }
                Block::Picture(place) => printed.pictures.push((outline.section(), *place)),
                Block::Table(table) => {
                    let mut parts = headings::parts(&table.rows);
                    carrier.lend(&mut parts, table, &outline.section());
                    for (headings, body) in parts {
                        let Some(first) = body.first() else { continue };
                        let mut unplaced = Vec::new();
                        printed.tables.push(PrintedTable {
                            section: outline.section(),
                            line_above: line_above.to_owned(),
                            title: if index <= title.1 { title.0 } else { "" }.to_owned(),
                            place: first.place,
                            rows: rows(headings.as_ref(), body, &mut unplaced),
                            unplaced,
                        });
                    }
                    title.0 = "";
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
