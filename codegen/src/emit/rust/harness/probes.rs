//! The values to try on a row: each place where its verdict changes, and a step to either side.

use std::cell::RefCell;
use std::collections::HashMap;

use panelspec_core::tables::{Input, Limits, Row};
use panelspec_core::{Panel, Quantity, Ratio, Timing, Verdict};

use super::expected::{self, Inputs, work_out};
use super::modes;

pub(super) struct Probes {
    /// The values taken for the row's inputs, in the unit of the row.
    pub(super) inputs: Vec<(Input, Ratio)>,
    pub(super) expected: Vec<(Ratio, Verdict)>,
}

/// Makes the probes of the rows of one panel.
pub(super) struct Prober {
    rows: HashMap<&'static str, &'static Row>,
    first_timing: Option<&'static Timing>,
    /// The value taken for each row that is an input, since many rows may share it.
    samples: RefCell<HashMap<&'static str, Option<Quantity>>>,
}

impl Prober {
    pub(super) fn new(panel: &Panel) -> Self {
        let rows = panel.tables.iter().flat_map(|table| table.rows);
        Self {
            rows: rows.map(|&row| (row.id, row)).collect(),
            first_timing: panel.timings.first().copied(),
            samples: RefCell::default(),
        }
    }

    /// A plausible actual value of a row: a typical one, or else one on a limit.
    fn sample(&self, id: &'static str) -> Option<Quantity> {
        if let Some(&known) = self.samples.borrow().get(id) {
            return known;
        }
        let row = self.rows.get(id)?;
        let bound = row.limits.typ.or(row.limits.max).or(row.limits.min)?;
        let value = work_out(&bound, &self.inputs(None, row));
        let sample = value.map(|value| Quantity::new(value, row.unit));
        self.samples.borrow_mut().insert(id, sample);
        sample
    }

    fn inputs(&self, timing: Option<&Timing>, row: &Row) -> Vec<(Input, Ratio)> {
        let sample = |input: Input| match input {
            Input::Row(id) => self.sample(id)?.in_unit(row.unit),
            Input::Mode(measure) => modes::typical(timing.or(self.first_timing)?, measure, row),
            _ => None,
        };
        row.inputs().map(|input| (input, sample(input).unwrap_or(Ratio::ONE).reduced())).collect()
    }

    /// `timing` is the one that the row judges for.
    pub(super) fn probes(&self, timing: Option<&Timing>, row: &Row) -> Probes {
        let inputs = self.inputs(timing, row);
        let mut values: Vec<_> = (0..row.unit.words().len() as i64).map(Ratio::whole).collect();
        if values.is_empty() {
            for limits in [Some(&row.limits), row.other_reading].into_iter().flatten() {
                values.extend(telling_values(row, limits, &inputs));
            }
        }
        if values.is_empty() {
            values.push(Ratio::ZERO);
        }
        values.sort();
        values.dedup();
        let expect = |value| Some((value, expected::verdict(row, value, &inputs)?));
        Probes { expected: values.into_iter().filter_map(expect).collect(), inputs }
    }
}

/// The values to try for one reading of a row.
fn telling_values(row: &Row, limits: &Limits, inputs: &Inputs) -> Vec<Ratio> {
    let mut values = Vec::new();
    if limits.has_range() {
        for bound in [limits.min, limits.max].iter().flatten() {
            let limit = work_out(bound, inputs);
            values.extend(limit.and_then(|limit| around(row, limit)).into_iter().flatten());
        }
        return values;
    }
    let Some(cell) = &limits.typ else { return values };
    let Some(typical) = work_out(cell, inputs) else { return values };
    match expected::rounding(row, cell).filter(|_| !limits.fixed) {
        Some(rounding) => {
            values.push(typical);
            let ends = [typical.checked_sub(rounding), typical.checked_add(rounding)];
            values.extend(on_and_beside(row, ends, [BELOW, ABOVE]));
        }
        None => values.extend(around(row, typical).into_iter().flatten()),
    }
    if let Some([low, high]) = expected::far_ends(row, typical).filter(|_| !limits.fixed) {
        let low = if expected::is_count(row) { Ratio::whole(low.floor()) } else { low };
        values.extend(on_and_beside(row, [Some(low), Some(high)], [ABOVE, BELOW]));
    }
    values
}

/// Places in the result of [`around`].
const BELOW: usize = 0;
const ABOVE: usize = 2;

/// Two ends, each with its neighbour on the side where the verdict is another.
fn on_and_beside(row: &Row, ends: [Option<Ratio>; 2], sides: [usize; 2]) -> Vec<Ratio> {
    let mut values = Vec::new();
    for (end, side) in ends.into_iter().zip(sides) {
        values.extend(end);
        values.extend(end.and_then(|end| around(row, end)).map(|near| near[side]));
    }
    values
}

/// One for a count; otherwise a hundredth of the last digit of the value, or a thousandth if its
/// digits do not end.
fn step(row: &Row, value: Ratio) -> Option<Ratio> {
    if expected::is_count(row) {
        return Some(Ratio::ONE);
    }
    let is_whole_at =
        |scale: &i64| value.checked_mul((*scale).into()).and_then(Ratio::to_whole).is_some();
    Ratio::new(1, 100 * (0..6).map(|places| 10_i64.pow(places)).find(is_whole_at).unwrap_or(10))
}

/// A limit, and a value close to it on each side. Those two are short decimals even if the limit
/// is not, so that they stay exact in the base unit.
fn around(row: &Row, limit: Ratio) -> Option<[Ratio; 3]> {
    let step = step(row, limit)?;
    if step == Ratio::ONE {
        return Some([limit.checked_sub(step)?, limit, limit.checked_add(step)?]);
    }
    let steps = limit.checked_div(step)?;
    let at = |count: i64| step.checked_mul(count.into());
    Some([at(steps.ceil().checked_sub(1)?)?, limit, at(steps.floor().checked_add(1)?)?])
}
