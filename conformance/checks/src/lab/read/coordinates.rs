//! Chromaticities that are no row of the datasheet as they stand: a bare x or y, and u' and v'.

use std::collections::{BTreeMap, VecDeque};

use panelspec_core::{Ratio, Unit};

use super::amount::{self, spells_amount};
use super::recorder::{Measurement, Recorder};
use crate::input::{Account, InputError};
use crate::lab::catalog::{Axis, Colour, Coordinate, Parameter};
use crate::lab::value::Value;
use crate::sheet::is_blank;

/// Each u' or v' that waits for the other, by sample, colour and condition. An empty cell waits
/// too, so that the next one is not paired with a value of another row.
pub(super) type Unpaired<'a> = BTreeMap<(usize, Colour, u32), VecDeque<Half<'a>>>;

pub(super) struct Half<'a> {
    axis: Axis,
    value: Option<Value>,
    measurement: Measurement<'a>,
}

/// More than this wait only in a file that has no pairs.
const MOST_UNPAIRED: usize = 100_000;

impl<'a> Recorder<'a> {
    pub(super) fn take_coordinate(
        &mut self,
        sample: usize,
        coordinate: Coordinate,
        measurement: Measurement<'a>,
        account: &mut Account,
    ) -> Result<(), InputError> {
        let text = measurement.value.cell.text;
        let named = coordinate.colour.or_else(|| Colour::in_condition(measurement.condition.text));
        let colour = named.unwrap_or(Colour::White);
        let catalog = self.catalog();
        let items = colour.measures().map(|both| both.map(|it| catalog.measuring(it)));
        let Some([Some(x), Some(y)]) = items else {
            if !is_blank(text) {
                leave(measurement, "the datasheet has no coordinates for this colour", account);
            }
            return Ok(());
        };
        let Measurement { value, uncertainty, notation, .. } = measurement;
        let value = match amount::read(value, uncertainty, Some(Unit::One), notation) {
            Ok(read) if read.is_none_or(|(value, _)| is_chromaticity(value)) => read,
            Err(error) if !spells_amount(text) => return Err(error),
            // A place on the screen, or a tristimulus value.
            _ => {
                leave(measurement, "it is no chromaticity, which lies between 0 and 1", account);
                return Ok(());
            }
        };
        let value = value.map(|(value, _)| value);
        if named.is_none() {
            self.note_once("coordinates that name no colour were taken for those of white");
        }
        match (coordinate.axis, value) {
            (Axis::X, Some(value)) => self.keep(sample, Parameter::Item(x), value, measurement),
            (Axis::Y, Some(value)) => self.keep(sample, Parameter::Item(y), value, measurement),
            (Axis::X | Axis::Y, None) => Ok(()),
            (axis @ (Axis::U | Axis::V), _) => {
                self.pair(sample, colour, Half { axis, value, measurement }, [x, y], account)
            }
        }
    }

    fn pair(
        &mut self,
        sample: usize,
        colour: Colour,
        half: Half<'a>,
        items: [usize; 2],
        account: &mut Account,
    ) -> Result<(), InputError> {
        let key = (sample, colour, half.measurement.condition.number);
        let waiting = self.unpaired.entry(key).or_default();
        let Some(other) = waiting.pop_front_if(|other| other.axis != half.axis) else {
            waiting.push_back(half);
            self.unpaired_count += 1;
            if self.unpaired_count > MOST_UNPAIRED {
                self.leave_unpaired(account);
            }
            return Ok(());
        };
        self.unpaired_count -= 1;
        if waiting.is_empty() {
            self.unpaired.remove(&key);
        }
        let [u, v] = if half.axis == Axis::U { [half, other] } else { [other, half] };
        let (Some(u_value), Some(v_value)) = (u.value, v.value) else {
            u.leave(account);
            v.leave(account);
            return Ok(());
        };
        let Some([x, y]) = xy(u_value, v_value) else {
            leave(u.measurement, "u' and v' are no colour", account);
            return Ok(());
        };
        self.note_once("u' and v' were converted exactly to x and y");
        self.keep(sample, Parameter::Item(items[0]), x, u.measurement)?;
        self.keep(sample, Parameter::Item(items[1]), y, v.measurement)
    }

    pub(super) fn leave_unpaired(&mut self, account: &mut Account) {
        for half in std::mem::take(&mut self.unpaired).into_values().flatten() {
            half.leave(account);
        }
        self.unpaired_count = 0;
    }
}

impl Half<'_> {
    fn leave(&self, account: &mut Account) {
        if self.value.is_some() {
            leave(self.measurement, "it takes both u' and v' to give x and y", account);
        }
    }
}

fn leave(measurement: Measurement, why: &str, account: &mut Account) {
    account.unjudged(measurement.name, why).at_line(measurement.value.cell.row().number());
}

fn is_chromaticity(value: Value) -> bool {
    Ratio::ZERO <= value.nominal && value.nominal <= Ratio::ONE
}

/// x = 9u' / (6u' - 16v' + 12) and y = 4v' / (6u' - 16v' + 12).
fn xy(u: Value, v: Value) -> Option<[Value; 2]> {
    let times = |value: Value, factor| value.times(Value::whole(factor));
    let divisor = times(u, 6)?.minus(times(v, 16)?)?.plus(Value::whole(12))?;
    Some([times(u, 9)?.over(divisor)?, times(v, 4)?.over(divisor)?])
}
