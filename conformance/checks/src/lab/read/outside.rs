//! Rows that are in no table: titles, footers, a block of settings, or data that lost its header.

use std::collections::BTreeMap;

use panelspec_core::Verdict;

use super::amount::{self, ValueCell, is_amount, is_whole, spells_amount};
use super::heading::Heading;
use super::labels;
use super::marks::approves_all;
use crate::input::{Account, Fate, InputError, quoted};
use crate::lab::catalog::{Catalog, Parameter};
use crate::lab::condition;
use crate::lab::judge::{Judgement, for_rating, judge};
use crate::lab::units::unit_named;
use crate::lab::value::Value;
use crate::report::{Entry, Group, Place};
use crate::sheet::{self, Cell, DecimalMark, Notation, Row};

/// The values outside the tables that name their own parameter. They belong to no sample.
pub(in crate::lab) struct OutsideValues<'a> {
    catalog: &'a Catalog,
    decimal: Option<DecimalMark>,
    /// The last value of each item, for the limits that depend on it.
    latest: Vec<Option<Value>>,
    /// The first value of each item and verdict.
    entries: BTreeMap<(usize, Verdict), Entry>,
    /// The line of the first `Result: OK` or the like, which is about all that the file holds.
    pub(in crate::lab) approval: Option<usize>,
}

/// What the cells of one row came to.
#[derive(Default)]
struct Outcome {
    has_judged: bool,
    /// Why the first number that was not judged was not.
    unjudged: Option<String>,
}

/// Numbers in a row, with the cells of text around them.
#[derive(Clone, Copy)]
struct Run<'a, 'b> {
    before: &'b [Cell<'a>],
    numbers: &'b [Cell<'a>],
    after: &'b [Cell<'a>],
}

/// How many cells to either side of a number may hold its name, unit and condition.
const REACH: usize = 3;

impl<'a> OutsideValues<'a> {
    pub(in crate::lab) fn new(catalog: &'a Catalog, decimal: Option<DecimalMark>) -> Self {
        Self {
            catalog,
            decimal,
            latest: vec![None; catalog.items().len()],
            entries: BTreeMap::new(),
            approval: None,
        }
    }

    /// Judges what a row states. It is unjudged if it has a number that nothing explains.
    pub(in crate::lab) fn read(&mut self, row: Row) -> Fate {
        let cells: Vec<_> = row.cells().collect();
        if approves_all(row) {
            self.approval.get_or_insert(row.number());
        }
        let runs: Vec<_> = cells.chunk_by(|&a, &b| is_amount(a) == is_amount(b)).collect();
        let notation = Notation::of(row.sheet, row.cells(), self.decimal);
        let mut outcome = Outcome::default();
        for (index, &cells) in runs.iter().enumerate() {
            if !is_amount(cells[0]) {
                for &cell in cells {
                    self.read_text(cell, notation, &mut outcome);
                }
                continue;
            }
            let before = if index > 0 { runs[index - 1] } else { &[] };
            let after = runs.get(index + 1).copied().unwrap_or(&[]);
            let run = Run {
                before: &before[before.len().saturating_sub(REACH)..],
                numbers: cells,
                after: &after[..after.len().min(REACH)],
            };
            self.read_numbers(run, notation, &mut outcome);
        }
        match outcome.unjudged {
            Some(why) => Fate::Unjudged(why),
            None if outcome.has_judged => Fate::Read,
            None => sheet::title(),
        }
    }

    fn read_numbers(&mut self, run: Run, notation: Notation, outcome: &mut Outcome) {
        let first = run.numbers[0];
        let label = run.before.last().map_or("", |cell| cell.text);
        let is_bookkeeping = labels::labels_bookkeeping(label) && self.heading(label).is_none();
        let is_counted = label.ends_with(':') && is_whole(first.text);
        let named =
            run.before.iter().rev().find_map(|&cell| Some((cell, self.heading(cell.text)?)));
        let Some((mut name_cell, mut heading)) = named.filter(|_| !is_bookkeeping) else {
            let explained = usize::from(is_bookkeeping || is_counted);
            if let Some(cell) = run.numbers.get(explained) {
                outcome.leave(format!("{} stands outside the table", quoted(cell.text)));
            }
            return;
        };
        // `W` after a name is its unit, though it is a symbol too.
        if is_unit(name_cell)
            && let Some(earlier) = run.before.iter().find(|cell| !is_unit(**cell))
            && let Some(own) = self.heading(earlier.text)
        {
            name_cell = *earlier;
            heading = own;
        }
        let mut around =
            run.before.iter().filter(|cell| cell.column() > name_cell.column()).chain(run.after);
        let unit = match heading.unit {
            "" => around.clone().find(|&&cell| is_unit(cell)).map(|&cell| (cell.text, cell)),
            unit => Some((unit, name_cell)),
        };
        let find = |condition| self.catalog.find(heading.name, condition);
        let parameter = find(heading.condition).or_else(|| around.find_map(|cell| find(cell.text)));
        for &cell in run.numbers {
            self.read_value(parameter, ValueCell { cell, unit }, notation, outcome);
        }
    }

    /// Text may hold values too: `VDD 3.9 V`, `Ta = 25 °C, IL = 20 mA`, or `S3;3.9;300`.
    fn read_text(&mut self, cell: Cell, notation: Notation, outcome: &mut Outcome) {
        if labels::says_failure(cell.text) {
            return outcome.leave("it marks a failure, whose cause is not judged".to_owned());
        }
        if let Some((name, number)) = name_and_number(cell.text)
            && let Some(heading) = self.heading(name)
        {
            let parameter = self.catalog.find(heading.name, heading.condition);
            let mut value = ValueCell { cell, unit: Some((heading.unit, cell)) };
            value.cell.text = number;
            return self.read_value(parameter, value, notation, outcome);
        }
        for (name, stated) in condition::statements(cell.text) {
            // A bare number, as in `at CR = 10`, is part of how something else was measured.
            if let Some(Parameter::Item(item)) = self.catalog.find_exactly(&name, "")
                && !stated.unit.symbol().is_empty()
                && let Some(value) = stated.in_unit(self.catalog.item(item).row.unit)
            {
                self.add(item, value.into(), cell.row().number());
                outcome.has_judged = true;
            }
        }
        if is_unsplit_row(cell.text) {
            outcome.leave("it looks like a row of values with another delimiter".to_owned());
        }
    }

    fn read_value(
        &mut self,
        parameter: Option<Parameter>,
        written: ValueCell,
        notation: Notation,
        outcome: &mut Outcome,
    ) {
        let cell = written.cell;
        let Some(Parameter::Item(item)) = parameter else {
            return outcome.leave(format!("{} stands outside the table", quoted(cell.text)));
        };
        match amount::read(written, None, Some(self.catalog.item(item).row.unit), notation) {
            Ok(Some((value, _))) => {
                self.add(item, value, cell.row().number());
                outcome.has_judged = true;
            }
            Ok(None) => {}
            Err(error) => outcome.leave(error.cause().to_owned()),
        }
    }

    fn heading<'t>(&self, text: &'t str) -> Option<Heading<'t>> {
        let heading =
            Heading::parse(text.trim_end_matches([':', '=', ' ']), |name| self.catalog.knows(name));
        (self.catalog.knows(heading.name) && !heading.is_uncertainty).then_some(heading)
    }

    fn add(&mut self, item: usize, value: Value, line: usize) {
        self.latest[item] = Some(value);
        let judgement = judge(self.catalog, item, value, "", &|supply| self.latest[supply]);
        self.keep(item, judgement, line);
        if let Some((rating, value)) = for_rating(self.catalog, item, value, "") {
            let judgement = judge(self.catalog, rating, value, "", &|supply| self.latest[supply]);
            if judgement.finding.verdict == Verdict::Fail {
                self.keep(rating, judgement, line);
            }
        }
    }

    fn keep(&mut self, item: usize, Judgement { finding, reason }: Judgement, line: usize) {
        let place = Place { file_line: Some(line), ..Place::default() };
        let entry = self.entries.entry((item, finding.verdict)).or_insert_with(|| {
            Entry::from(finding).saying(reason.unwrap_or_default()).at(place).repeated(0)
        });
        entry.count += 1;
    }

    /// The verdicts. In a file with no sample only a failure counts: a title alone is no pass.
    pub(in crate::lab) fn group(self, has_samples: bool, account: &mut Account) -> Option<Group> {
        let mut group = Group::new("Values outside the table");
        for entry in self.entries.into_values() {
            if has_samples || entry.verdict == Verdict::Fail {
                group.entries.push(entry);
            } else {
                let why = "it stands outside the table, and belongs to no sample";
                account.unjudged(entry.subject, why).at_line(entry.place.file_line);
            }
        }
        (!group.entries.is_empty()).then_some(group)
    }
}

impl Outcome {
    fn leave(&mut self, why: String) {
        self.unjudged.get_or_insert(why);
    }
}

/// The error for a row that would be data if it stood under the header.
pub(in crate::lab) fn above_the_header(row: Row) -> InputError {
    row.cell(0).error(
        "this row looks like data, but stands above the header; move it below, or start it with \
         `# ` if it is a remark",
    )
}

fn is_unit(cell: Cell) -> bool {
    unit_named(cell.text, None).is_some()
}

/// The two parts of a text that ends in a number and its unit.
fn name_and_number(text: &str) -> Option<(&str, &str)> {
    const LONGEST: usize = 80;
    if text.len() > LONGEST {
        return None;
    }
    let mut splits = text
        .match_indices([' ', '=', ':'])
        .map(|(at, _)| (&text[..at], text[at + 1..].trim_start_matches([' ', '=', ':'])));
    splits.find(|(_, number)| !number.starts_with(['<', '>', '≤', '≥']) && spells_amount(number))
}

/// Whether a text is a name and numbers with delimiters that are not those of its file.
fn is_unsplit_row(text: &str) -> bool {
    let mut delimited = text.split([';', '\t', '|']).skip(1);
    let spaced = || text.split([' ', ',']).filter(|word| !word.is_empty()).skip(1);
    let is_number = |word: &str| spells_amount(word.trim());
    let has_fraction = spaced().any(|word| word.contains('.'));
    delimited.any(is_number)
        || (spaced().all(is_number)
            && has_fraction
            && !labels::labels_bookkeeping(text.split(' ').next().unwrap_or("")))
}
