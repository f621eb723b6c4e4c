//! Where each table of a sheet starts, how many heading rows it has, and which way it runs.

use std::ops::Range;

use super::label::{self, Label};
use crate::lab::catalog::{Catalog, Colour};
use crate::lab::read::amount::is_amount;
use crate::lab::read::heading::is_parameter;
use crate::lab::read::labels::{self, RowRole, SAMPLE};
use crate::lab::read::{limits, long, wide_likeness};
use crate::lab::units::unit_named;
use crate::sheet::{Cell, Likeness, Row};

const MOST_HEADING_ROWS: usize = 3;

/// How far under its headings a table must show what it is.
const FIRST_ROWS: usize = 12;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Kind {
    /// A row per sample.
    Wide,
    /// A row per value.
    Long,
    /// A row per parameter, and a column per sample.
    Across,
    /// A row per run of a reliability test.
    Log,
}

pub(super) struct Head {
    pub(super) kind: Kind,
    /// The indices of its heading rows.
    pub(super) rows: Range<usize>,
}

/// Whether a header, with the first rows under it, is that of a reliability log.
pub(in crate::lab) type IsLog<'a> = &'a dyn Fn(Row, &[Row]) -> bool;

struct Search<'a, 'b> {
    rows: &'b [Row<'a>],
    catalog: &'b Catalog,
    is_log: IsLog<'b>,
    /// Whether one column of values makes a table. Above another table, it is a block of settings.
    takes_one_column: bool,
    heads: Vec<Head>,
}

pub(super) fn find(rows: &[Row], catalog: &Catalog, is_log: IsLog) -> Vec<Head> {
    let mut search = Search { rows, catalog, is_log, takes_one_column: false, heads: Vec::new() };
    search.run();
    if search.heads.is_empty() {
        search.takes_one_column = true;
        search.run();
    }
    search.heads
}

impl Search<'_, '_> {
    fn run(&mut self) {
        let mut index = 0;
        while index < self.rows.len() {
            match self.head_at(index) {
                Some(head) => {
                    index = head.rows.end;
                    self.heads.push(head);
                }
                None => index += 1,
            }
        }
    }

    fn head_at(&self, index: usize) -> Option<Head> {
        let row = self.rows[index];
        let is_data = row.cell(0).text.ends_with(|char: char| char.is_ascii_digit())
            && !self.heads.is_empty()
            && !row.follows_a_gap();
        if is_data || row.is_comment() || self.repeats_plain_header(row) {
            return None;
        }
        if (self.is_log)(row, self.first_rows(index + 1)) {
            return Some(Head { kind: Kind::Log, rows: index..index + 1 });
        }
        self.by_item_heading(index).or_else(|| self.wide(index)).or_else(|| self.by_shape(index))
    }

    /// The reader of a table passes over a repeat of its one heading row.
    fn repeats_plain_header(&self, row: Row) -> bool {
        let Some(head) = self.heads.last().filter(|head| head.rows.len() == 1) else {
            return false;
        };
        let header = self.rows[head.rows.start];
        let is_same = |column| row.cell(column).text == header.cell(column).text;
        head.kind != Kind::Across && (0..row.len().max(header.len())).all(is_same)
    }

    fn first_rows(&self, start: usize) -> &[Row<'_>] {
        &self.rows[start..self.rows.len().min(start + FIRST_ROWS)]
    }

    /// Whether a table may start here without a heading that says so.
    fn is_set_apart(&self, index: usize) -> bool {
        self.heads.is_empty()
            || self.rows[index].follows_a_gap()
            || self.rows[index - 1].cells().count() == 1
    }

    /// A table with a column such as `Item`, down which the parameters run.
    fn by_item_heading(&self, start: usize) -> Option<Head> {
        let item_in = |row: Row| {
            let item = row.cells().find(|cell| labels::heads_names(cell.text));
            item.map(Cell::column).filter(|_| row.cells().count() > 1)
        };
        let mut main = start;
        if item_in(self.rows[start]).is_none() && !long::is_header(self.rows[start]) {
            // A row of groups may stand above it.
            main += 1;
            let below = *self.rows.get(main).filter(|row| !row.follows_a_gap())?;
            let item = item_in(below)?;
            let is_of_groups = |cell: Cell| cell.column() > item && !is_amount(cell);
            let values = below.cells().filter(|cell| long::heads_values(cell.text)).count();
            let is_whole_alone = long::is_header(below) && values == 1;
            if is_whole_alone || !self.rows[start].cells().all(is_of_groups) {
                return None;
            }
        }
        let header = self.rows[main];
        let mut end = main + 1;
        while end - start < MOST_HEADING_ROWS
            && self.rows.get(end).is_some_and(|&row| continues_item_heading(row, header))
        {
            end += 1;
        }
        let is_long = long::is_header(header);
        let sample = header.column(SAMPLE);
        let is_by_sample = sample.is_some()
            && (is_long
                || sample < item_in(header)
                    && header.cells().any(|cell| labels::heads_results(cell.text)));
        let is_plain = is_long && end - start == 1 && self.has_plain_names(header, end);
        let kind = if is_by_sample || is_plain { Kind::Long } else { Kind::Across };
        let stacks = label::stacks(&self.rows[start..end]);
        let names_its_values = stacks.iter().flatten().any(|text| labels::heads_results(text));
        let least = if self.takes_one_column || names_its_values { 1 } else { 2 };
        let has_values = |row: &Row| self.values_of_parameter(*row).len() >= least;
        (is_long || self.first_rows(end).iter().any(has_values))
            .then_some(Head { kind, rows: start..end })
    }

    /// Whether no row of a table of single values needs more than its one cell to be named.
    fn has_plain_names(&self, header: Row, body: usize) -> bool {
        const ROWS: usize = 200;
        let parameter = header.column(long::PARAMETER);
        let needs_more = |row: &Row| {
            !self.catalog.knows(row.text(parameter)) && !self.values_of_parameter(*row).is_empty()
        };
        let mut in_table =
            self.rows[body..].iter().take(ROWS).take_while(|row| !row.follows_a_gap());
        !in_table.any(needs_more)
    }

    /// The numbers of a row that starts with the name of a parameter.
    fn values_of_parameter<'a>(&self, row: Row<'a>) -> Vec<Cell<'a>> {
        let is_number = |cell: &Cell| is_amount(*cell) || limits::is_in_words(cell.text);
        // A row may be numbered.
        let mut cells = row.cells().skip_while(is_number).peekable();
        let mut parts = Vec::new();
        while let Some(cell) = cells.next_if(|cell| !is_number(cell)) {
            parts.push(cell.text);
        }
        let values: Vec<Cell> = cells.filter(is_number).collect();
        let is_named = !values.is_empty() && Label::of(&parts, self.catalog).is_known;
        if is_named { values } else { Vec::new() }
    }

    /// A table whose parameters run down a column that has no telling heading.
    fn by_shape(&self, start: usize) -> Option<Head> {
        let header = self.rows[start];
        let corner = header.cells().next()?;
        let names_samples = labels::heads_samples(corner.text);
        if header.cells().count() < 2 || !(names_samples || self.is_set_apart(start)) {
            return None;
        }
        let is_of_names = names_samples || numbers_in_turn(header);
        if !is_of_names || !self.values_of_parameter(header).is_empty() {
            return None;
        }
        let keeps_books =
            |row: &&Row| row.cells().next().is_some_and(|first| labels::is_bookkeeping(first.text));
        let first = self.first_rows(start + 1).iter().find(|row| !keeps_books(row))?;
        let values = self.values_of_parameter(*first);
        let least = if self.takes_one_column && names_samples { 1 } else { 2 };
        let is_headed = |cell: &Cell| !header.cell(cell.column()).text.is_empty();
        let mut after = first.cells().filter(|cell| cell.column() > values[0].column());
        let is_table = values.len() >= least
            && values.iter().all(is_headed)
            && !after.any(|cell| is_parameter(cell, self.catalog) && !is_unit(cell));
        is_table.then_some(Head { kind: Kind::Across, rows: start..start + 1 })
    }

    /// A table whose parameters run along its headings.
    fn wide(&self, start: usize) -> Option<Head> {
        let top = self.rows[start];
        if top.cells().any(|cell| is_amount(cell) || limits::is_in_words(cell.text)) {
            return None;
        }
        let mut end = start + 1;
        while end - start < MOST_HEADING_ROWS && self.continues_wide_heading(start..end) {
            end += 1;
        }
        let is_certain = wide_likeness::of(top, self.catalog) == Likeness::Certain;
        // The reader of a plain table knows a row of units.
        if end == start + 2 && is_certain && self.rows[start + 1].cells().all(is_unit_or_label) {
            end -= 1;
        }
        let head = Head { kind: Kind::Wide, rows: start..end };
        if self.heads.is_empty() && is_certain && end == start + 1 {
            return Some(head);
        }
        let stacks = label::stacks(&self.rows[start..end]);
        let known = self.known_columns(&stacks);
        let has_samples = stacks.iter().any(|stack| labels::heads_samples(&label::title(stack)));
        let columns = stacks.iter().filter(|stack| !stack.is_empty()).count();
        let is_headed = match has_samples {
            true => !known.is_empty(),
            false => self.is_set_apart(start) && known.len() > 1 && 2 * known.len() > columns,
        };
        let has_values = |row: &Row| known.iter().any(|&column| is_amount(row.cell(column)));
        let is_table = is_headed && self.first_rows(end).iter().any(has_values);
        (is_table && (end == start + 1 || self.top_row_counts(start..end))).then_some(head)
    }

    fn continues_wide_heading(&self, above: Range<usize>) -> bool {
        let Some(&row) = self.rows.get(above.end).filter(|row| !row.follows_a_gap()) else {
            return false;
        };
        let top = self.rows[above.start];
        let samples = top.cells().find(|cell| labels::heads_samples(cell.text));
        let first = row.cell(samples.map_or(0, Cell::column)).text;
        let is_under_merged = first.is_empty() || samples.is_some_and(|cell| cell.text == first);
        let is_label = labels::heads_samples(first) || labels::heads_units(first);
        let has_numbers = row.cells().any(is_amount);
        let numbers_points = is_under_merged && samples.is_some() && numbers_from_one(row);
        let is_of_limits = RowRole::of(first, RowRole::Sample) != RowRole::Sample
            || row.cells().any(|cell| limits::is_in_words(cell.text));
        let has_names = || row.cells().filter(|&it| is_parameter(it, self.catalog)).count() > 1;
        (is_under_merged || is_label || samples.is_none() && has_names())
            && !is_of_limits
            && !row.is_comment()
            && (!has_numbers || numbers_points)
    }

    fn known_columns(&self, stacks: &[Vec<&str>]) -> Vec<usize> {
        let is_known = |column: &usize| {
            Label::of_column(&stacks[*column], self.catalog).is_some_and(|label| label.is_known)
        };
        (0..stacks.len()).filter(is_known).collect()
    }

    /// Whether the first of several heading rows says something of the columns, and is no title.
    fn top_row_counts(&self, rows: Range<usize>) -> bool {
        let top = self.rows[rows.start];
        let lower = label::stacks(&self.rows[rows.start + 1..rows.end]);
        let heads_alone = |cell: Cell| {
            let is_alone = lower.get(cell.column()).is_none_or(Vec::is_empty);
            is_alone && (labels::heads_samples(cell.text) || labels::heads_judgement(cell.text))
        };
        let is_colour = |cell: Cell| Colour::named(cell.text).is_some();
        let settled = |stacks: &[Vec<&str>]| {
            let labels = stacks.iter().filter_map(|stack| Label::of_column(stack, self.catalog));
            labels.filter(|it| self.catalog.settles(&it.name, &it.condition)).count()
        };
        let below = self.rows[rows.start + 1];
        let is_merged_down = |cell: Cell| {
            labels::heads_samples(cell.text) && cell.text == below.cell(cell.column()).text
        };
        let start = |row: Row| row.cells().next().map(Cell::column);
        let is_telling = |cell: Cell| {
            is_colour(cell) || RowRole::of(cell.text, RowRole::Sample) == RowRole::Limit
        };
        start(top) > start(below) && top.cells().any(is_telling)
            || top.cells().any(|cell| heads_alone(cell) || is_merged_down(cell))
            || top.cells().all(is_colour)
            || settled(&label::stacks(&self.rows[rows])) > settled(&lower)
    }
}

/// Whether `row` is a further heading row under `header`, which has the heading of the parameters.
fn continues_item_heading(row: Row, header: Row) -> bool {
    let mut is_after_names = false;
    let mut is_under_samples = false;
    let mut has_serials = true;
    for column in 0..row.len() {
        let above = header.cell(column).text;
        let cell = row.cell(column);
        let is_own = labels::heads_names(above) || labels::heads_units(above);
        is_after_names |= is_own;
        if !above.is_empty() {
            is_under_samples = labels::heads_samples(above);
        }
        let is_merged = cell.text.is_empty() || cell.text == above;
        if !is_merged && (is_own || !is_after_names) {
            return false;
        }
        has_serials &= is_under_samples || !is_amount(cell);
    }
    !row.follows_a_gap() && (has_serials || numbers_in_turn(row))
}

/// Whether the numbers of a row, if any, count up as those of samples do.
fn numbers_in_turn(row: Row) -> bool {
    let numbers = row.cells().filter(|&cell| is_amount(cell));
    let numbers: Option<Vec<u32>> = numbers.map(|cell| cell.text.parse().ok()).collect();
    let follows = |pair: &[u32]| pair[1] == 1 || pair[0].checked_add(1) == Some(pair[1]);
    numbers.is_some_and(|numbers| numbers.len() != 1 && numbers.windows(2).all(follows))
}

fn numbers_from_one(row: Row) -> bool {
    let first = row.cells().find(|&cell| is_amount(cell));
    first.is_some_and(|first| first.text == "1") && numbers_in_turn(row)
}

fn is_unit(cell: Cell) -> bool {
    cell.text == "-" || unit_named(cell.text, None).is_some()
}

fn is_unit_or_label(cell: Cell) -> bool {
    is_unit(cell) || labels::heads_units(cell.text)
}
