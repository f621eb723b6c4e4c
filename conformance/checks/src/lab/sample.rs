//! The readings of one sample, and which of them belong together.

use std::collections::HashMap;

use super::catalog::Parameter;
use super::read::Reading;
use super::value::Value;

pub(super) struct Sample<'a> {
    /// In the order of their parameters, then of the file.
    pub(super) readings: &'a [Reading<'a>],
    /// What the readings of a repeated parameter span: under each condition, and under any.
    spans: HashMap<(Parameter, Option<&'a str>), Value>,
}

impl<'a> Sample<'a> {
    pub(super) fn new(readings: &'a [Reading<'a>]) -> Self {
        let mut spans = HashMap::<_, Value>::new();
        let repeated =
            readings.chunk_by(|a, b| a.parameter == b.parameter).filter(|run| run.len() > 1);
        for &Reading { parameter, condition, value, .. } in repeated.flatten() {
            for key in [(parameter, Some(condition)), (parameter, None)] {
                spans.entry(key).and_modify(|span| *span = span.spanning(value)).or_insert(value);
            }
        }
        Self { readings, spans }
    }

    pub(super) fn of(&self, parameter: Parameter) -> &'a [Reading<'a>] {
        let start = self.readings.partition_point(|reading| reading.parameter < parameter);
        let rest = &self.readings[start..];
        &rest[..rest.partition_point(|reading| reading.parameter == parameter)]
    }

    /// The value of `parameter` in the same row as `beside`, or else under the same condition.
    pub(super) fn taken_with(&self, parameter: Parameter, beside: &Reading) -> Option<Value> {
        let all = self.of(parameter);
        let start = all.partition_point(|reading| reading.record < beside.record);
        let in_row: Vec<_> =
            all[start..].iter().take_while(|reading| reading.record == beside.record).collect();
        let alike = in_row.iter().find(|reading| reading.condition == beside.condition);
        let in_row = alike
            .map(|reading| reading.value)
            .or(in_row.iter().map(|reading| reading.value).reduce(Value::spanning));
        in_row.or_else(|| match all {
            [only] => (only.condition == beside.condition).then_some(only.value),
            _ => self.spans.get(&(parameter, Some(beside.condition))).copied(),
        })
    }

    /// The value of `parameter`; if it has several, a range that takes in all of them.
    pub(super) fn any(&self, parameter: Parameter) -> Option<Value> {
        match self.of(parameter) {
            [only] => Some(only.value),
            _ => self.spans.get(&(parameter, None)).copied(),
        }
    }
}
