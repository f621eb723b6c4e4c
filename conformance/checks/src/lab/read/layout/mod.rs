//! Finds the tables of a sheet that was laid out for people to read.
//!
//! `heads` finds where each table starts and which way it runs. Each is then cut out as a sheet
//! of its own with one heading row, and its titles and `footer` go above that row, where nothing
//! is a sample. A [`Plan`] keeps what the merged headings said. A sheet that is one plain table is
//! left as it is.

mod footer;
mod heads;
mod label;
mod role;
mod roles;

use std::collections::HashMap;
use std::ops::Range;

use super::amount::is_amount;
use super::{labels, long};
use crate::input::InputError;
use crate::lab::catalog::Catalog;
use crate::sheet::{Cell, Likeness, Row, Sheet};
use footer::Sorted;
use heads::{Head, IsLog, Kind};
pub(super) use label::Label;
pub(super) use role::Role;

/// A larger sheet was written by a program, and is read as one plain table without being copied.
const MOST_CELLS: usize = 1_000_000;

/// What the headings of a table come to, beyond the text of its header.
#[derive(Default)]
pub(in crate::lab) struct Plan {
    pub(super) shape: Shape,
    /// Whether its sheet has other tables, which may go on with the same samples.
    pub(super) has_neighbours: bool,
}

#[derive(Default)]
pub(super) enum Shape {
    /// The header says it all.
    #[default]
    Plain,
    /// A row per sample, under several heading rows. It has the label of each column.
    Stacked(Vec<Option<Label>>),
    /// A row per parameter, and a column per sample. The labels are by the numbers of their rows.
    Across { roles: Vec<Role>, labels: HashMap<usize, Label> },
}

impl Plan {
    pub(in crate::lab) fn is_plain(&self) -> bool {
        matches!(self.shape, Shape::Plain)
    }
}

/// The tables of `sheet`. There are none if it is one plain table, or has no table that we know.
pub(in crate::lab) fn tables(
    sheet: &Sheet,
    catalog: &Catalog,
    is_log: IsLog,
) -> Result<Vec<(Sheet, Plan)>, InputError> {
    if sheet.cell_count() > MOST_CELLS {
        return Ok(Vec::new());
    }
    let mut tables = Vec::new();
    let rows: Vec<Row> = sheet.rows().collect();
    let heads = heads::find(&rows, catalog, is_log);
    if let [head] = &heads[..]
        && is_plain(head, &rows, catalog)
    {
        return Ok(tables);
    }
    for (head, span) in heads.iter().zip(spans(&heads, &rows)) {
        let strips = side_by_side(head, &rows[head.rows.start..span.end]);
        if strips.len() == 1 {
            tables.push(cut_out(head, &rows, span, catalog)?);
            continue;
        }
        for columns in strips {
            let mut strip = sheet.piece();
            for (index, &row) in span.clone().zip(&rows[span.clone()]) {
                match (index < head.rows.start, columns.start) {
                    (true, 0) => strip.push_row(row, 0..usize::MAX)?,
                    (true, _) => {}
                    (false, _) => strip.push_row(row, columns.clone())?,
                }
            }
            tables.push(cut_out_strip(
                &strip,
                catalog,
                is_log,
                rows[head.rows.start],
                columns.start,
            )?);
        }
    }
    let has_neighbours = tables.len() > 1;
    for (_, plan) in &mut tables {
        plan.has_neighbours = has_neighbours;
    }
    Ok(tables)
}

fn is_plain(head: &Head, rows: &[Row], catalog: &Catalog) -> bool {
    let header = rows[head.rows.start];
    let body = &rows[head.rows.end..];
    head.kind != Kind::Across
        && head.rows.len() == 1
        && (head.kind == Kind::Log || super::likeness(header, catalog) == Likeness::Certain)
        && side_by_side(head, &rows[head.rows.start..]).len() == 1
        && footer::sorted(body, head.kind, header, catalog).outside.is_empty()
}

/// The rows of each table, from its title to its last footer.
fn spans(heads: &[Head], rows: &[Row]) -> Vec<Range<usize>> {
    let mut spans = Vec::new();
    let mut start = 0;
    for (index, head) in heads.iter().enumerate() {
        let mut end = rows.len();
        if let Some(next) = heads.get(index + 1) {
            end = next.rows.start;
            while end > head.rows.end && rows[end - 1].cells().count() == 1 {
                end -= 1;
            }
        }
        spans.push(start..end);
        start = end;
    }
    spans
}

/// The columns of each table of `rows`. Another begins after an empty column, under the same
/// first heading.
fn side_by_side(head: &Head, rows: &[Row]) -> Vec<Range<usize>> {
    const MOST_STRIPS: usize = 16;
    let mut strips = Vec::new();
    let mut start = 0;
    let leads = |cell: &Cell| labels::heads_samples(cell.text) || labels::heads_names(cell.text);
    let first = rows[0].cells().next().filter(|cell| leads(cell) && head.kind != Kind::Log);
    let repeats =
        rows[0].cells().skip(1).filter(|cell| first.is_some_and(|it| it.text == cell.text));
    for column in repeats.map(Cell::column).take(MOST_STRIPS - 1) {
        if rows.iter().all(|row| row.cell(column - 1).text.is_empty()) {
            strips.push(start..column);
            start = column;
        }
    }
    strips.push(start..usize::MAX);
    strips
}

fn cut_out_strip(
    strip: &Sheet,
    catalog: &Catalog,
    is_log: IsLog,
    header: Row,
    column: usize,
) -> Result<(Sheet, Plan), InputError> {
    let rows: Vec<Row> = strip.rows().collect();
    match heads::find(&rows, catalog, is_log).first() {
        Some(head) => cut_out(head, &rows, 0..rows.len(), catalog),
        None => Err(header.cell(column).error("the table that starts here has no known parameter")),
    }
}

fn cut_out(
    head: &Head,
    rows: &[Row],
    span: Range<usize>,
    catalog: &Catalog,
) -> Result<(Sheet, Plan), InputError> {
    let headings = &rows[head.rows.clone()];
    let under = &rows[head.rows.end..span.end];
    let Sorted { body, outside } = footer::sorted(under, head.kind, headings[0], catalog);
    for heading in headings {
        heading.check_calculated(0..heading.len())?;
    }
    let stacks = label::stacks(headings);
    let mut header: Vec<String> = stacks.iter().map(|stack| label::title(stack)).collect();
    let shape = match head.kind {
        Kind::Across => {
            let roles = roles::of_columns(&stacks, &body, catalog);
            let labels = label::of_rows(&body, &roles, catalog);
            header.resize(roles.len(), String::new());
            Shape::Across { roles, labels }
        }
        Kind::Wide if headings.len() > 1 => {
            Shape::Stacked(stacks.iter().map(|stack| Label::of_column(stack, catalog)).collect())
        }
        Kind::Long => {
            use_plain_headings(&mut header, headings[0], &body);
            Shape::Plain
        }
        Kind::Wide | Kind::Log => Shape::Plain,
    };
    let mut table = headings[0].sheet.piece();
    for &row in rows[span.start..head.rows.start].iter().chain(&outside) {
        table.push_row(row, 0..usize::MAX)?;
    }
    table.push_header(headings[headings.len() - 1].number(), &header)?;
    for row in body {
        table.push_row(row, 0..usize::MAX)?;
    }
    Ok((table, Plan { shape, has_neighbours: false }))
}

/// Calls `Test item` and `Result` by the headings that the reader of single values knows.
fn use_plain_headings(header: &mut [String], row: Row, body: &[Row]) {
    let has_numbers = |cell: &Cell| body.iter().any(|row| is_amount(row.cell(cell.column())));
    let names = row.cells().find(|cell| labels::heads_names(cell.text));
    let values = row.cells().find(|cell| labels::heads_results(cell.text) && has_numbers(cell));
    for (plain, found) in [(long::PARAMETER, names), (long::VALUE, values)] {
        if let Some(cell) = found.filter(|_| row.column(plain).is_none()) {
            plain[0].clone_into(&mut header[cell.column()]);
        }
    }
}
