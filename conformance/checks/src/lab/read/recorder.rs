//! Turns the cells that a reader has made sense of into readings.

use std::collections::{HashMap, HashSet};

use panelspec_core::tables::Measure;
use panelspec_core::{Ratio, Unit};

use super::amount::{self, ValueCell, is_whole};
use super::coordinates::Unpaired;
use super::limits::Differences;
use super::marks::{Covering, Mark};
use super::sample_key::SampleKey;
use super::spare::QUOTE_IT;
use crate::input::{Account, InputError, quoted};
use crate::lab::catalog::{Auxiliary, Catalog, Colour, Coordinate, Parameter};
use crate::lab::condition;
use crate::lab::judge::surely_fails;
use crate::lab::readings::{Condition, Origin, Reading, Readings, SampleName};
use crate::lab::units::unit_named;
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
    pub(super) marks: Covering<'a>,
}

pub(super) struct Recorder<'a> {
    readings: Readings<'a>,
    /// The number of the table that is being read.
    sheet: u16,
    /// Whether a name that the datasheet lacks is unknown, and no error. A supplier's form has
    /// items of its own.
    pub(super) takes_any_name: bool,
    /// Why each such name is not judged.
    unlisted: HashMap<(&'a str, u32), String>,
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

/// Whether it is named `Lv`, as by a meter that prints no unit, and its column has none.
fn is_bare_lv(measurement: Measurement) -> bool {
    let is_lv = |word: &str| word.trim_end_matches(char::is_numeric).eq_ignore_ascii_case("lv");
    measurement.value.unit.is_none_or(|(unit, _)| is_blank(unit))
        && measurement.name.split([' ', '_']).any(is_lv)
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

    /// Records a value of a sample.
    pub(super) fn take(
        &mut self,
        sample: usize,
        measurement: Measurement<'a>,
        account: &mut Account,
    ) -> Result<(), InputError> {
        let Measurement { name, condition, .. } = measurement;
        let cell = measurement.value.cell;
        let Some(parameter) = self.parameter(name, condition) else {
            return match Coordinate::named(name) {
                Some(coordinate) => self.take_coordinate(sample, coordinate, measurement, account),
                None => self.take_unlisted(measurement, account),
            };
        };
        let mut why_not = None;
        if self.is_of_a_primary(parameter, condition) {
            why_not =
                Some("the datasheet limits the luminance of white, and not that of a primary");
        } else if self.takes_any_name && Mark::of(cell.text).is_some() {
            why_not = Some("the sheet gives its judgement, and no value");
        }
        if let Some(why) = why_not {
            if !is_blank(cell.text) {
                account.unjudged(name, why).at_line(cell.row().number());
            }
            return Ok(());
        }
        if let Parameter::Item(item) = parameter {
            self.readings.listed[item] = true;
        }
        let Some((value, unit)) = self.read(measurement, parameter)? else { return Ok(()) };
        if measurement.may_spill {
            self.check_spill(measurement, parameter, value, account);
        }
        if is_bare_lv(measurement) && cell.text.ends_with(|char: char| char.is_ascii_digit()) {
            self.note_once("`Lv` has no unit, and was taken in cd/m2");
        }
        self.keep_in(unit, sample, parameter, value, measurement)
    }

    /// A value whose name is that of no one parameter.
    fn take_unlisted(
        &mut self,
        measurement: Measurement<'a>,
        account: &mut Account,
    ) -> Result<(), InputError> {
        let Measurement { name, condition, value: ValueCell { cell, unit }, .. } = measurement;
        let catalog = self.catalog();
        // An empty cell need not say which of two rows it did not measure.
        if is_blank(cell.text) && (self.takes_any_name || catalog.knows(name)) {
            return Ok(());
        }
        let not_found = || {
            let unit = unit.and_then(|(text, _)| unit_named(text, None));
            let unit = unit.filter(|unit| !matches!(unit, Unit::One | Unit::Percent));
            catalog.not_found(name, condition.text, unit.map(Unit::dimension))
        };
        if !self.takes_any_name {
            return Err(measurement.name_cell.blame(not_found()));
        }
        let has_digits = cell.text.contains(|char: char| char.is_ascii_digit());
        let remark = if Mark::of(cell.text) == Some(Mark::Rejection) {
            account.unjudged(name, "it marks a failure, whose cause is not judged")
        } else if has_digits {
            let why = self.unlisted.entry((name, condition.number));
            account.unjudged(name, &*why.or_insert_with(|| not_found().cause().to_owned()))
        } else {
            account.pass_over(name, "it holds no number")
        };
        remark.at_line(cell.row().number());
        if self.unlisted.len() == MOST_REMEMBERED {
            self.unlisted.clear();
        }
        Ok(())
    }

    /// Whether it is a luminance under a red, green or blue pattern.
    pub(super) fn is_of_a_primary(&self, parameter: Parameter, condition: Condition) -> bool {
        let row = parameter.item().map(|item| self.catalog().item(item).row);
        row.is_some_and(|row| row.is(Measure::Luminance) || row.is(Measure::MeanLuminance))
            && !condition.text.is_empty()
            && Colour::in_condition(condition.text).is_some_and(Colour::is_primary)
    }

    /// Records a plain number that was worked out from the cell of `measurement`.
    pub(super) fn keep(
        &mut self,
        sample: usize,
        parameter: Parameter,
        value: Value,
        measurement: Measurement<'a>,
    ) -> Result<(), InputError> {
        if let Parameter::Item(item) = parameter {
            self.readings.listed[item] = true;
        }
        self.keep_in(Unit::One, sample, parameter, value, measurement)
    }

    fn keep_in(
        &mut self,
        unit: Unit,
        sample: usize,
        parameter: Parameter,
        value: Value,
        measurement: Measurement<'a>,
    ) -> Result<(), InputError> {
        let Measurement { name, condition, .. } = measurement;
        let line = measurement.value.cell.row().number() as u32;
        let origin = Origin { sheet: self.sheet, line };
        let is_approved = self.weigh_marks(measurement, parameter, value);
        let mut reading = Reading {
            sample,
            parameter,
            value,
            unit,
            condition,
            origin,
            is_copy: false,
            is_approved,
        };
        // A row of luminance under the condition `white` serves the contrast, and is still itself.
        if parameter == Parameter::Auxiliary(Auxiliary::White)
            && let Some(Parameter::Item(item)) = self.parameter(name, Condition::default())
        {
            self.readings.push(Reading { is_copy: true, ..reading })?;
            reading.parameter = Parameter::Item(item);
        }
        self.readings.push(reading)
    }

    pub(super) fn read(
        &self,
        measurement: Measurement,
        parameter: Parameter,
    ) -> Result<Option<(Value, Unit)>, InputError> {
        let Measurement { mut value, uncertainty, notation, .. } = measurement;
        if is_bare_lv(measurement) {
            value.unit = Some((Unit::Nit.symbol(), measurement.name_cell));
        }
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
}
