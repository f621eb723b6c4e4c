//! Keeps the samples, conditions and readings that the readers of all tables find.

use std::collections::{HashMap, HashSet};

use super::amount::{ValueCell, is_whole};
use super::coordinates::Unpaired;
use super::limits::Differences;
use super::marks::Covering;
use super::sample_key::SampleKey;
use crate::input::{Account, InputError, quoted};
use crate::lab::catalog::{Catalog, Parameter};
use crate::lab::condition;
use crate::lab::judge::surely_fails;
use crate::lab::readings::{Condition, Readings, SampleName};
use crate::sheet::{Cell, Notation, Sheet, more_than};

const MOST_SAMPLES: usize = 2_000_000;
const MOST_CONDITIONS: usize = 2_000_000;
pub(in crate::lab) const LONGEST_NAME: usize = 255;
const LONGEST_CONDITION: usize = 1000;

/// How many pairs of a name and a condition are remembered with their parameter.
pub(super) const MOST_REMEMBERED: usize = 1 << 16;

/// A cell to read, and all that the sheet says about it.
#[derive(Clone, Copy)]
pub(super) struct Measurement<'a> {
    pub(super) name: &'a str,
    /// Where the name is written.
    pub(super) name_cell: Cell<'a>,
    pub(super) condition: Condition<'a>,
    pub(super) value: ValueCell<'a>,
    pub(super) uncertainty: Option<ValueCell<'a>>,
    pub(super) notation: Notation,
    /// Whether the fraction of a number with a bare comma would go unnoticed in the next column.
    pub(super) may_spill: bool,
    pub(super) marks: Covering<'a>,
}

pub(super) struct Recorder<'a> {
    pub(super) readings: Readings<'a>,
    /// The number of the table that is being read.
    pub(super) sheet: u16,
    /// Whether a name that the datasheet lacks is unknown, and no error. A supplier's form has
    /// items of its own.
    pub(super) takes_any_name: bool,
    /// Why each such name is not judged.
    pub(super) unlisted: HashMap<(&'a str, u32), String>,
    pub(super) differences: Differences<'a>,
    /// The rows and columns of the rejections that a failed value accounts for.
    pub(super) explained: HashSet<(usize, usize)>,
    pub(super) unpaired: Unpaired<'a>,
    pub(super) unpaired_count: usize,
    said: Vec<&'static str>,
    pub(super) notes: Vec<String>,
    samples: HashMap<SampleKey<'a>, u32>,
    conditions: HashMap<&'a str, u32>,
    parameters: HashMap<(&'a str, u32), Option<Parameter>>,
    /// The first name that was taken for another spelling of it, with that spelling.
    respelt: Option<(&'a str, &'a str)>,
}

/// An error if the text of a cell is longer than `most` characters.
pub(in crate::lab) fn check_length(cell: Cell, most: usize, what: &str) -> Result<(), InputError> {
    if cell.text.len() > most && cell.text.chars().count() > most {
        return Err(
            cell.error(format!("this {what} is longer than the limit of {most} characters"))
        );
    }
    Ok(())
}

/// Whether the column after `column` has numbers of its own: it has one beside a value that is
/// complete without it.
pub(super) fn is_followed_by_numbers(sheet: &Sheet, column: usize) -> bool {
    const ROWS: usize = 100;
    sheet.body().take(ROWS).any(|row| {
        let next = row.cell(column + 1).text;
        row.cell(column).text.contains('.') && !next.is_empty() && is_whole(next)
    })
}

impl<'a> Recorder<'a> {
    pub(super) fn new(catalog: &'a Catalog) -> Self {
        Self {
            readings: Readings::new(catalog),
            sheet: 0,
            takes_any_name: false,
            unlisted: HashMap::new(),
            differences: Differences::default(),
            explained: HashSet::new(),
            unpaired: Unpaired::new(),
            unpaired_count: 0,
            said: Vec::new(),
            notes: Vec::new(),
            samples: HashMap::new(),
            conditions: HashMap::new(),
            parameters: HashMap::new(),
            respelt: None,
        }
    }

    pub(super) fn catalog(&self) -> &'a Catalog {
        self.readings.catalog
    }

    pub(super) fn begin_table(&mut self, number: u16) {
        self.sheet = number;
        self.takes_any_name = false;
        self.explained.clear();
    }

    pub(super) fn note_once(&mut self, note: &'static str) {
        if !self.said.contains(&note) {
            self.said.push(note);
            self.notes.push(note.to_owned());
        }
    }

    pub(super) fn finish(mut self, notes: &mut Vec<String>) -> Readings<'a> {
        notes.append(&mut self.differences.notes);
        notes.append(&mut self.notes);
        if let Some((name, known)) = self.respelt {
            notes.push(format!(
                "names that differ only in spaces, dashes or letter case are one sample, such as {} and {}",
                quoted(known),
                quoted(name)
            ));
        }
        self.readings.sort();
        self.readings
    }

    /// The number of the sample that a cell names.
    pub(super) fn sample_in(&mut self, cell: Cell<'a>) -> Result<usize, InputError> {
        check_length(cell, LONGEST_NAME, "name")?;
        self.sample_named(cell.text)
    }

    /// The number of the sample that the headings above `cell` name.
    pub(super) fn sample_called(
        &mut self,
        name: &'a str,
        mut cell: Cell<'a>,
    ) -> Result<usize, InputError> {
        cell.text = name;
        self.sample_in(cell)
    }

    /// The number of the sample that is a whole sheet. The name is empty for the only sheet.
    pub(super) fn sample_of_sheet(&mut self, name: &'a str) -> Result<usize, InputError> {
        if !name.is_empty() {
            let note = "a sheet that names no sample was read as a sample of its own; to join \
                        sheets, give them a column `sample`";
            self.notes.push(note.to_owned());
        }
        self.sample_named(name)
    }

    fn sample_named(&mut self, name: &'a str) -> Result<usize, InputError> {
        if let Some((&SampleKey(known), &number)) = self.samples.get_key_value(&SampleKey(name)) {
            if known != name {
                self.respelt.get_or_insert((name, known));
            }
            return Ok(number as usize);
        }
        let number = self.new_sample(SampleName::Given(name))?;
        self.samples.insert(SampleKey(name), number as u32);
        Ok(number)
    }

    pub(super) fn new_sample(&mut self, name: SampleName<'a>) -> Result<usize, InputError> {
        if self.readings.samples.len() == MOST_SAMPLES {
            return Err(more_than(MOST_SAMPLES, "samples"));
        }
        self.readings.samples.push(name);
        Ok(self.readings.samples.len() - 1)
    }

    /// The condition `text`, which is written in `cell`.
    pub(super) fn condition(
        &mut self,
        text: &'a str,
        cell: Cell,
        account: &mut Account,
    ) -> Result<Condition<'a>, InputError> {
        if text.is_empty() {
            return Ok(Condition::default());
        }
        if let Some(&number) = self.conditions.get(text) {
            return Ok(Condition { number, text });
        }
        check_length(cell, LONGEST_CONDITION, "condition")?;
        if self.conditions.len() == MOST_CONDITIONS {
            return Err(more_than(MOST_CONDITIONS, "different conditions"));
        }
        self.check_stated_supplies(text, cell, account);
        let number = self.readings.conditions.len() as u32;
        self.readings.conditions.push(text);
        self.conditions.insert(text, number);
        Ok(Condition { number, text })
    }

    /// A limit may rest on a supply that only a condition gives, so that supply must be legal.
    fn check_stated_supplies(&self, text: &str, cell: Cell, account: &mut Account) {
        let catalog = self.catalog();
        for (name, stated) in condition::statements(text) {
            if let Some(Parameter::Item(item)) = catalog.find_exactly(&name, "")
                && catalog.item(item).is_supply
                && let Some(value) = stated.in_unit(catalog.item(item).row.unit)
                && surely_fails(catalog, item, value.into())
            {
                let why = format!("{name} at {stated} is outside the limits of the datasheet");
                account
                    .doubt(format!("condition {}", quoted(text)), why)
                    .at_line(cell.row().number());
            }
        }
    }

    pub(super) fn parameter(&mut self, name: &'a str, condition: Condition) -> Option<Parameter> {
        if self.parameters.len() == MOST_REMEMBERED {
            self.parameters.clear();
        }
        let catalog = self.catalog();
        let known = self.parameters.entry((name, condition.number));
        *known.or_insert_with(|| catalog.find(name, condition.text))
    }
}
