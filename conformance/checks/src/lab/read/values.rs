//! Records the value in a cell, or says why it is not judged.

use panelspec_core::tables::Measure;
use panelspec_core::{Ratio, Unit};

use super::amount::{self, ValueCell};
use super::marks::Mark;
use super::recorder::{MOST_REMEMBERED, Measurement, Recorder};
use super::spare::QUOTE_IT;
use crate::input::{Account, InputError, quoted};
use crate::lab::catalog::{Auxiliary, Colour, Coordinate, Parameter};
use crate::lab::judge::surely_fails;
use crate::lab::readings::{Condition, Origin, Reading};
use crate::lab::units::unit_named;
use crate::lab::value::Value;
use crate::sheet::{DecimalMark, Notation, is_blank};

impl<'a> Recorder<'a> {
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

/// Whether it is named `Lv`, as by a meter that prints no unit, and its column has none.
fn is_bare_lv(measurement: Measurement) -> bool {
    let is_lv = |word: &str| word.trim_end_matches(char::is_numeric).eq_ignore_ascii_case("lv");
    measurement.value.unit.is_none_or(|(unit, _)| is_blank(unit))
        && measurement.name.split([' ', '_']).any(is_lv)
}
