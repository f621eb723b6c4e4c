//! The readings of one sample, and which of them belong together.

use std::cell::RefCell;
use std::collections::HashMap;

use super::catalog::Parameter;
use super::readings::{Origin, Packed, Reading, Readings};
use super::value::Value;

/// What more readings than this span is worked out once, and kept.
const FEW: usize = 16;

pub(super) struct Sample<'a> {
    /// An index into [`Readings::samples`].
    pub(super) number: usize,
    readings: &'a Readings<'a>,
    /// By parameter, row and condition.
    packed: &'a [Packed],
    /// For a parameter with many readings, their indices in the order of their conditions.
    by_condition: RefCell<HashMap<Parameter, Vec<u32>>>,
    spans: RefCell<HashMap<(Parameter, Among), Value>>,
}

/// Which readings of a parameter are meant: those of a row, of a condition, of both, or all.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
struct Among {
    row: Option<Origin>,
    condition: Option<u32>,
}

/// The run of `sorted` that has this key.
fn run_of<T, K: Ord>(sorted: &[T], wanted: K, key: impl Fn(&T) -> K) -> &[T] {
    let rest = &sorted[sorted.partition_point(|each| key(each) < wanted)..];
    &rest[..rest.partition_point(|each| key(each) == wanted)]
}

impl<'a> Sample<'a> {
    /// Every sample, also those with no value. The readings must be sorted.
    pub(super) fn all(readings: &'a Readings<'a>) -> impl Iterator<Item = Self> {
        let mut rest = &readings.packed[..];
        (0..readings.samples.len()).map(move |number| {
            let count = rest.iter().take_while(|each| each.sample as usize == number).count();
            let packed = &rest[..count];
            rest = &rest[count..];
            Self {
                number,
                readings,
                packed,
                by_condition: RefCell::default(),
                spans: RefCell::default(),
            }
        })
    }

    pub(super) fn readings(&self) -> impl Iterator<Item = Reading<'a>> {
        self.packed.iter().map(|packed| self.readings.unpack(packed))
    }

    /// The readings of one parameter, in the order of the file.
    pub(super) fn of(&self, parameter: Parameter) -> impl ExactSizeIterator<Item = Reading<'a>> {
        self.packed_of(parameter).iter().map(|packed| self.readings.unpack(packed))
    }

    /// The value of `parameter` in the same row as `beside`, or else under the same condition.
    pub(super) fn taken_with(&self, parameter: Parameter, beside: &Reading) -> Option<Value> {
        self.in_row(parameter, beside)
            .or_else(|| self.under_condition(parameter, beside.condition.number))
    }

    /// The value of `parameter` in the same row as `beside`, under the same condition if it has one.
    pub(super) fn in_row(&self, parameter: Parameter, beside: &Reading) -> Option<Value> {
        let in_row = run_of(self.packed_of(parameter), beside.origin, Packed::origin);
        let alike = run_of(in_row, beside.condition.number, |each| each.condition);
        let row = Some(beside.origin);
        let condition = Some(beside.condition.number);
        self.span(parameter, Among { row, condition }, alike.iter())
            .or_else(|| self.span(parameter, Among { row, condition: None }, in_row.iter()))
    }

    /// The value of `parameter`; if it has several, a range that takes in all of them.
    pub(super) fn any(&self, parameter: Parameter) -> Option<Value> {
        self.span(parameter, Among::default(), self.packed_of(parameter).iter())
    }

    fn packed_of(&self, parameter: Parameter) -> &'a [Packed] {
        run_of(self.packed, self.readings.catalog.number_of(parameter), |each| each.parameter)
    }

    fn under_condition(&self, parameter: Parameter, condition: u32) -> Option<Value> {
        let all = self.packed_of(parameter);
        if all.len() <= FEW {
            return self.spanned(all.iter().filter(|each| each.condition == condition));
        }
        let mut by_condition = self.by_condition.borrow_mut();
        let indices = by_condition.entry(parameter).or_insert_with(|| {
            let mut indices: Vec<_> = (0..all.len() as u32).collect();
            indices.sort_unstable_by_key(|&index| (all[index as usize].condition, index));
            indices
        });
        let alike = run_of(indices, condition, |&index| all[index as usize].condition);
        let among = Among { row: None, condition: Some(condition) };
        self.span(parameter, among, alike.iter().map(|&index| &all[index as usize]))
    }

    fn span(
        &self,
        parameter: Parameter,
        among: Among,
        readings: impl ExactSizeIterator<Item = &'a Packed>,
    ) -> Option<Value> {
        if readings.len() <= FEW {
            return self.spanned(readings);
        }
        let mut spans = self.spans.borrow_mut();
        if let Some(&known) = spans.get(&(parameter, among)) {
            return Some(known);
        }
        let span = self.spanned(readings)?;
        spans.insert((parameter, among), span);
        Some(span)
    }

    fn spanned(&self, readings: impl Iterator<Item = &'a Packed>) -> Option<Value> {
        readings.map(|packed| self.readings.value(packed)).reduce(Value::spanning)
    }
}
