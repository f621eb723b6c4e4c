//! Turns the rows of a sheet into readings, whichever way the sheet is laid out.

mod long;
mod wide;

use std::collections::HashMap;

use panelspec_core::tables::Measure;
use panelspec_core::{Ratio, Unit};

use super::amount::{self, Field};
use super::catalog::{Catalog, Parameter};
use super::value::Value;
use crate::input::{InputError, quoted};
use crate::sheet::{Cell, DecimalMark, Likeness, Notation, Row, Sheet};

pub(super) const SAMPLE: &[&str] = &[
    "sample",
    "sampleid",
    "samplename",
    "sampleno",
    "samplenumber",
    "serial",
    "serialnumber",
    "serialno",
    "sn",
    "dut",
    "id",
];
const CONDITION: &[&str] = &["condition", "conditions", "testcondition"];

/// One value of one sample.
#[derive(Clone, Copy)]
pub(super) struct Reading<'a> {
    /// An index into [`Readings::samples`].
    pub(super) sample: usize,
    pub(super) parameter: Parameter,
    pub(super) value: Value,
    pub(super) unit: Unit,
    pub(super) condition: &'a str,
    /// Counts the rows of all sheets. Readings that share it were taken together.
    pub(super) record: usize,
    pub(super) line: usize,
}

pub(super) struct Readings<'a> {
    catalog: &'a Catalog,
    decimal: Option<DecimalMark>,
    pub(super) all: Vec<Reading<'a>>,
    /// The names, in the order of the file.
    pub(super) samples: Vec<String>,
    /// For each item, whether the file has a cell for it, if only an empty one.
    pub(super) listed: Vec<bool>,
    pub(super) notes: Vec<String>,
    sample_numbers: HashMap<&'a str, usize>,
    resolved: HashMap<(&'a str, &'a str), Parameter>,
    records: usize,
}

/// A cell to read, and all that the sheet says about it.
struct Slot<'a> {
    sample: usize,
    name: &'a str,
    /// Where the name is written.
    name_cell: Cell<'a>,
    condition: &'a str,
    value: Field<'a>,
    uncertainty: Option<Field<'a>>,
}

pub(super) fn likeness(row: Row, catalog: &Catalog) -> Likeness {
    if long::is_header(row) {
        return Likeness::Certain;
    }
    wide::likeness(row, catalog).max(long::likeness_without_value(row))
}

/// A note on the columns that nothing was read from, so that a misspelt heading is noticed.
pub(super) fn ignored<'a>(headings: impl Iterator<Item = Cell<'a>>) -> Option<String> {
    let names: Vec<_> = headings.map(|cell| quoted(cell.text)).collect();
    (!names.is_empty()).then(|| format!("columns that were not read: {}", names.join(", ")))
}

impl<'a> Readings<'a> {
    pub(super) fn new(catalog: &'a Catalog, decimal: Option<DecimalMark>) -> Self {
        Self {
            catalog,
            decimal,
            all: Vec::new(),
            samples: Vec::new(),
            listed: vec![false; catalog.items.len()],
            notes: Vec::new(),
            sample_numbers: HashMap::new(),
            resolved: HashMap::new(),
            records: 0,
        }
    }

    /// Of several sheets, one that names no sample is a sample itself.
    pub(super) fn add(&mut self, sheets: &[&'a Sheet]) -> Result<(), InputError> {
        sheets.iter().try_for_each(|sheet| {
            let unnamed = sheet.name.as_deref().filter(|_| sheets.len() > 1).unwrap_or("");
            if long::is_header(sheet.header()) {
                long::read(sheet, unnamed, self)
            } else {
                wide::read(sheet, unnamed, self)
            }
        })
    }

    fn note_unnamed(&mut self, unnamed: &str) {
        let note = "a sheet that names no sample was read as a sample of its own; to join sheets, give them a column `sample`";
        self.notes.extend((!unnamed.is_empty()).then(|| note.to_owned()));
    }

    /// By sample, then by parameter. Most files are in the order of their samples already.
    pub(super) fn sort(&mut self) {
        self.all.sort_by_key(|reading| reading.sample);
        for sample in self.all.chunk_by_mut(|a, b| a.sample == b.sample) {
            sample.sort_by_key(|reading| reading.parameter);
        }
    }

    fn sample(&mut self, name: &'a str) -> usize {
        *self.sample_numbers.entry(name).or_insert_with(|| {
            self.samples.push(name.to_owned());
            self.samples.len() - 1
        })
    }

    fn take(&mut self, row: Row, slot: Slot<'a>, notation: Notation) -> Result<(), InputError> {
        let Slot { sample, name, condition, .. } = slot;
        let is_blank = crate::sheet::is_blank(slot.value.cell.text);
        let parameter = match self.resolved.get(&(name, condition)) {
            Some(&parameter) => parameter,
            None => match self.catalog.find(name, condition) {
                Ok(parameter) => *self.resolved.entry((name, condition)).or_insert(parameter),
                // An empty cell need not say which of two rows it did not measure.
                Err(_) if is_blank && self.catalog.knows(name) => return Ok(()),
                Err(error) => return Err(slot.name_cell.blame(error)),
            },
        };
        let read =
            amount::read(slot.value, slot.uncertainty, self.catalog.unit(parameter), notation)?;
        if let Parameter::Item(item) = parameter {
            self.listed[item] = true;
            let is_inverted = read.is_some_and(|(value, _)| value.low > Ratio::whole(100));
            if is_inverted && self.catalog.items[item].row.is(Measure::Uniformity) {
                let cause = "uniformity is the darkest point over the brightest, so at most 100 %";
                return Err(slot.value.cell.error(cause));
            }
        }
        let (record, line) = (self.records, row.number());
        self.all.extend(read.map(|(value, unit)| Reading {
            sample,
            parameter,
            value,
            unit,
            condition,
            record,
            line,
        }));
        Ok(())
    }
}
