//! Turns the cells that a reader has made sense of into readings.

use std::collections::HashMap;

use panelspec_core::tables::Measure;
use panelspec_core::{Ratio, Unit};

use super::amount::{self, ValueCell, is_whole};
use super::sample_key::SampleKey;
use super::spare::QUOTE_IT;
use crate::input::{Account, InputError, InputPart, quoted};
use crate::lab::catalog::{Auxiliary, Catalog, Parameter};
use crate::lab::condition;
use crate::lab::judge::surely_fails;
use crate::lab::readings::{Condition, Origin, Reading, Readings, SampleName};
use crate::lab::value::Value;
use crate::sheet::{Cell, DecimalMark, Notation, Sheet, is_blank, more_than};

const MOST_SAMPLES: usize = 2_000_000;
const MOST_CONDITIONS: usize = 2_000_000;
pub(in crate::lab) const LONGEST_NAME: usize = 255;
const LONGEST_CONDITION: usize = 1000;

/// How many pairs of a name and a condition are remembered with their parameter.
const MOST_REMEMBERED: usize = 1 << 16;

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
}

pub(super) struct Recorder<'a> {
    readings: Readings<'a>,
    /// The number of the sheet that is being read.
    pub(super) sheet: u16,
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

    pub(super) fn finish(mut self, notes: &mut Vec<String>) -> Readings<'a> {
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
            if let Some(Parameter::Item(item)) = catalog.find_exactly(name, "")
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

    fn parameter(&mut self, name: &'a str, condition: Condition) -> Option<Parameter> {
        if self.parameters.len() == MOST_REMEMBERED {
            self.parameters.clear();
        }
        let catalog = self.catalog();
        let known = self.parameters.entry((name, condition.number));
        *known.or_insert_with(|| catalog.find(name, condition.text))
    }

    /// Records a value of a sample.
    pub(super) fn take(
        &mut self,
        sample: usize,
        measurement: Measurement<'a>,
        account: &mut Account,
    ) -> Result<(), InputError> {
        let Measurement { name, condition, .. } = measurement;
        let cell = measurement.value.cell;
        let catalog = self.catalog();
        let Some(parameter) = self.parameter(name, condition) else {
            // An empty cell need not say which of two rows it did not measure.
            if is_blank(cell.text) && catalog.knows(name) {
                return Ok(());
            }
            return Err(measurement.name_cell.blame(catalog.not_found(name, condition.text)));
        };
        if let Parameter::Item(item) = parameter {
            self.readings.listed[item] = true;
        }
        let Some((value, unit)) = self.read(measurement, parameter)? else { return Ok(()) };
        if measurement.may_spill {
            self.check_spill(measurement, parameter, value, account);
        }
        let origin = Origin { sheet: self.sheet, line: cell.row().number() as u32 };
        let mut reading =
            Reading { sample, parameter, value, unit, condition, origin, is_copy: false };
        // A row of luminance under the condition `white` serves the contrast, and is still itself.
        if parameter == Parameter::Auxiliary(Auxiliary::White)
            && let Some(Parameter::Item(item)) = self.parameter(name, Condition::default())
        {
            self.readings.push(Reading { is_copy: true, ..reading })?;
            reading.parameter = Parameter::Item(item);
        }
        self.readings.push(reading)
    }

    fn read(
        &self,
        measurement: Measurement,
        parameter: Parameter,
    ) -> Result<Option<(Value, Unit)>, InputError> {
        let Measurement { value, uncertainty, notation, .. } = measurement;
        let read = amount::read(value, uncertainty, self.catalog().unit(parameter), notation)?;
        if let Parameter::Item(item) = parameter
            && self.catalog().item(item).row.is(Measure::Uniformity)
            && read.is_some_and(|(value, _)| value.range.low > Ratio::whole(100))
        {
            let cause = "uniformity is the darkest point over the brightest, so at most 100 %";
            return Err(value.cell.error(cause));
        }
        Ok(read)
    }

    /// Doubts a whole number if the digits in the next cell, as its fraction, could make it fail.
    fn check_spill(
        &self,
        measurement: Measurement,
        parameter: Parameter,
        value: Value,
        account: &mut Account,
    ) {
        let cell = measurement.value.cell;
        let Some(fraction) = cell.possible_fraction() else { return };
        let joined = format!("{}.{fraction}", cell.text);
        let mut other = measurement;
        other.value.cell.text = &joined;
        other.notation = Notation::stated(DecimalMark::Point);
        let Ok(Some((other, _))) = self.read(other, parameter) else { return };
        let catalog = self.catalog();
        let matters = match parameter {
            Parameter::Item(item) if catalog.item(item).supplies.is_empty() => {
                surely_fails(catalog, item, other) && !surely_fails(catalog, item, value)
            }
            // Its limit is not known yet, but a fraction is much of a single digit.
            _ => cell.text.trim_start_matches('-').len() == 1 && other != value,
        };
        if matters {
            let both = quoted(&format!("{},{fraction}", cell.text));
            let why = format!("{both} may be one number, split in two by its decimal comma");
            account.unjudged(measurement.name, why).at_line(cell.row().number()).advising(QUOTE_IT);
        }
    }

    /// A mean or an extreme is no sample, but one that fails must not go unseen.
    pub(super) fn check_level(&mut self, measurement: Measurement<'a>, account: &mut Account) {
        let row = measurement.value.cell.row();
        if let Some(Parameter::Item(item)) = self.parameter(measurement.name, measurement.condition)
            && let Ok(Some((value, _))) = self.read(measurement, Parameter::Item(item))
            // A spreadsheet gives 0 for the extremes of an empty column.
            && value.nominal != Ratio::ZERO
            && surely_fails(self.catalog(), item, value)
        {
            let name = &self.catalog().item(item).short_name;
            let why = format!("it is not judged as a sample, but its {name} is outside the limits");
            account.unjudged(row.name(), why).at_line(row.number());
        }
    }
}
