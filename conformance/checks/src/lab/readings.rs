//! All the values of a file, packed so that millions of them fit in memory.

use std::fmt;

use panelspec_core::{Interval, Ratio, Unit};

use super::catalog::{Catalog, Parameter};
use super::value::Value;
use crate::input::InputError;
use crate::sheet::more_than;

/// A value with an uncertainty takes the room of two.
const MOST_VALUES: usize = 16_000_000;

/// The row that a value stands in. Values that share it were taken together.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct Origin {
    pub(super) sheet: u16,
    pub(super) line: u32,
}

/// A condition, with a number that equal texts share.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Condition<'a> {
    pub(super) number: u32,
    pub(super) text: &'a str,
}

/// One value of one sample.
#[derive(Clone, Copy)]
pub(super) struct Reading<'a> {
    /// An index into [`Readings::samples`].
    pub(super) sample: usize,
    pub(super) parameter: Parameter,
    pub(super) value: Value,
    pub(super) unit: Unit,
    pub(super) condition: Condition<'a>,
    pub(super) origin: Origin,
    /// Whether the same cell is also read as a row of the datasheet.
    pub(super) is_copy: bool,
    /// Whether the sheet's own judgement of it is `OK` or the like.
    pub(super) is_approved: bool,
}

/// A [`Reading`] in 40 bytes.
#[derive(Clone, Copy)]
pub(super) struct Packed {
    nominal: Ratio,
    pub(super) sample: u32,
    pub(super) parameter: u32,
    pub(super) condition: u32,
    /// An index into [`Readings::ranges`], or `EXACT`.
    range: u32,
    line: u32,
    sheet: u16,
    unit: Unit,
    flags: u8,
}

const EXACT: u32 = u32::MAX;
const COPY: u8 = 1;
const APPROVED: u8 = 2;
const _: () = assert!(size_of::<Packed>() <= 40);

#[derive(Clone, Copy, Debug)]
pub(super) enum SampleName<'a> {
    Given(&'a str),
    /// A row that names no sample, on a sheet whose name may be empty.
    Row(&'a str, u32),
}

pub(super) struct Readings<'a> {
    pub(super) catalog: &'a Catalog,
    pub(super) packed: Vec<Packed>,
    ranges: Vec<Interval>,
    /// By their numbers.
    pub(super) conditions: Vec<&'a str>,
    /// In the order of the file.
    pub(super) samples: Vec<SampleName<'a>>,
    /// For each item, whether the file has a cell for it, if only an empty one.
    pub(super) listed: Vec<bool>,
}

impl Packed {
    pub(super) fn origin(&self) -> Origin {
        Origin { sheet: self.sheet, line: self.line }
    }
}

impl fmt::Display for SampleName<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Given(name) => f.write_str(name),
            Self::Row("", line) => write!(f, "row {line}"),
            Self::Row(sheet, line) => write!(f, "{sheet} row {line}"),
        }
    }
}

impl<'a> Readings<'a> {
    pub(super) fn new(catalog: &'a Catalog) -> Self {
        Self {
            catalog,
            packed: Vec::new(),
            ranges: Vec::new(),
            conditions: vec![""],
            samples: Vec::new(),
            listed: vec![false; catalog.items().len()],
        }
    }

    pub(super) fn push(&mut self, reading: Reading) -> Result<(), InputError> {
        let mut range = EXACT;
        if !reading.value.is_exact() {
            range = self.ranges.len() as u32;
            push_sparingly(&mut self.ranges, reading.value.range);
        }
        let packed = Packed {
            nominal: reading.value.nominal,
            sample: reading.sample as u32,
            parameter: self.catalog.number_of(reading.parameter),
            condition: reading.condition.number,
            range,
            line: reading.origin.line,
            sheet: reading.origin.sheet,
            unit: reading.unit,
            flags: (u8::from(reading.is_copy) * COPY) | (u8::from(reading.is_approved) * APPROVED),
        };
        push_sparingly(&mut self.packed, packed);
        if self.packed.len() + self.ranges.len() > MOST_VALUES {
            return Err(more_than(MOST_VALUES, "values and uncertainties"));
        }
        Ok(())
    }

    /// By sample, parameter, row and condition. Most files are in the order of their samples
    /// already, and sorting in place needs no more memory.
    pub(super) fn sort(&mut self) {
        self.packed.sort_unstable_by_key(|packed| packed.sample);
        for sample in self.packed.chunk_by_mut(|a, b| a.sample == b.sample) {
            sample.sort_unstable_by_key(|each| (each.parameter, each.origin(), each.condition));
        }
    }

    pub(super) fn value(&self, packed: &Packed) -> Value {
        match packed.range {
            EXACT => packed.nominal.into(),
            range => Value { nominal: packed.nominal, range: self.ranges[range as usize] },
        }
    }

    pub(super) fn unpack(&self, packed: &Packed) -> Reading<'a> {
        let text = self.conditions[packed.condition as usize];
        Reading {
            sample: packed.sample as usize,
            parameter: self.catalog.numbered(packed.parameter),
            value: self.value(packed),
            unit: packed.unit,
            condition: Condition { number: packed.condition, text },
            origin: packed.origin(),
            is_copy: packed.flags & COPY != 0,
            is_approved: packed.flags & APPROVED != 0,
        }
    }
}

/// Grows by an eighth, where doubling would reserve hundreds of megabytes in vain.
fn push_sparingly<T>(all: &mut Vec<T>, one: T) {
    if all.len() == all.capacity() {
        all.reserve_exact(64 + all.len() / 8);
    }
    all.push(one);
}
