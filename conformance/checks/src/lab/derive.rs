//! The optical values that a datasheet defines in terms of others.

use panelspec_core::tables::Measure;
use panelspec_core::{Named, Ratio, Unit};

use super::catalog::{Auxiliary, Catalog, POINTS, Parameter};
use super::readings::Reading;
use super::sample::Sample;
use super::value::Value;
use super::wording::listed;

/// The primaries of NTSC (1953) as x and y in hundredths. A gamut is a share of their triangle.
const NTSC: [i64; 6] = [67, 33, 21, 71, 14, 8];

type Formula = fn(&[Value]) -> Option<Value>;

/// How one row is worked out.
pub(super) struct Derivation {
    pub(super) item: usize,
    /// The inputs, in words.
    pub(super) from: &'static str,
    pub(super) inputs: Vec<Parameter>,
    /// Whether the result is so rough that it counts only where it fails.
    pub(super) is_rough: bool,
    /// Takes the inputs and gives the result, all in the base units of their dimensions.
    formula: Formula,
}

/// What a derivation gives for one reading.
pub(super) enum Derived {
    Value(Value),
    /// There is no value, for this reason.
    Impossible(String),
    /// The sample needs no value, but the reading is then judged by nothing, for this reason.
    Unused(String),
}

/// The inputs of a row's derivation, in words and as parameters, and its formula.
fn definition(
    measure: Measure,
    catalog: &Catalog,
) -> Option<(&'static str, Vec<Parameter>, Formula)> {
    use Auxiliary::{AcLevel, Black, DcLevel, Patterned, Plain};
    use Measure::*;
    let auxiliaries = |all: &[Auxiliary]| all.iter().copied().map(Parameter::Auxiliary).collect();
    let rows = |all: &[Measure]| -> Option<Vec<_>> {
        all.iter().map(|&measure| catalog.measuring(measure).map(Parameter::Item)).collect()
    };
    let points: Vec<_> = (1..=POINTS).map(Auxiliary::Point).collect();
    let mut edges = catalog.auxiliaries.clone();
    edges.retain(|auxiliary| matches!(auxiliary, Auxiliary::Edge(_)));
    Some(match measure {
        Contrast => {
            let inputs = vec![catalog.white(), Parameter::Auxiliary(Black)];
            ("white over black", inputs, |both| both[0].over(both[1]))
        }
        Uniformity => ("nine points", auxiliaries(&points), uniformity),
        MeanLuminance => ("nine points", auxiliaries(&points), mean),
        Luminance => ("nine points", auxiliaries(&points), centre),
        ResponseTime => {
            ("rise plus fall", rows(&[RiseTime, FallTime])?, |both| both[0].plus(both[1]))
        }
        CrossTalk => ("YA and YB", auxiliaries(&[Plain, Patterned]), cross_talk),
        Flicker => ("the AC and DC levels", auxiliaries(&[AcLevel, DcLevel]), flicker),
        Mprt => ("the edge times", auxiliaries(&edges), mean),
        Gamut => ("the primaries", rows(&[RedX, RedY, GreenX, GreenY, BlueX, BlueY])?, gamut),
        _ => return None,
    })
}

impl Derivation {
    pub(super) fn all(catalog: &Catalog) -> Vec<Self> {
        let mut all = Vec::new();
        for &measure in Measure::ALL {
            if let Some(item) = catalog.measuring(measure)
                && let Some((from, inputs, formula)) = definition(measure, catalog)
            {
                let is_rough = measure == Measure::Luminance;
                all.push(Self { item, from, inputs, is_rough, formula });
            }
        }
        all
    }

    /// Gives `take` a result for each reading of the input that was measured most often, and for
    /// each reading of another input that those results leave out.
    pub(super) fn apply<'a>(
        &self,
        sample: &Sample<'a>,
        catalog: &Catalog,
        mut take: impl FnMut(Reading<'a>, Derived),
    ) {
        let count = |input: &Parameter| sample.of(*input).len();
        let Some(lead) = self.inputs.iter().copied().max_by_key(count) else { return };
        let Some(first) = sample.of(lead).next() else { return };
        if self.inputs.iter().any(|input| count(input) == 0) {
            if let Some((reading, derived)) = self.incomplete(sample, catalog) {
                take(reading, derived);
            }
            return;
        }
        let mut readings = self.inputs.iter().flat_map(|&input| sample.of(input));
        if readings.any(|reading| reading.unit.dimension() != first.unit.dimension()) {
            let why = format!("{} are in different kinds of unit", self.from);
            return take(first, Derived::Impossible(why));
        }
        for reading in sample.of(lead) {
            take(reading, self.result(sample, &reading, catalog));
        }
        for &input in self.inputs.iter().filter(|&input| *input != lead && count(input) > 1) {
            let shares_rows = sample.of(input).any(|each| sample.in_row(lead, &each).is_some());
            for reading in sample.of(input) {
                let partner = match shares_rows {
                    true => sample.in_row(lead, &reading),
                    false => sample.taken_with(lead, &reading),
                };
                if partner.is_none() {
                    take(reading, self.result(sample, &reading, catalog));
                }
            }
        }
    }

    /// Rows are measured for their own sake, but an auxiliary is only ever meant for this.
    fn incomplete<'a>(
        &self,
        sample: &Sample<'a>,
        catalog: &Catalog,
    ) -> Option<(Reading<'a>, Derived)> {
        let auxiliaries = self.inputs.iter().filter(|input| input.item().is_none());
        let mut readings = auxiliaries.flat_map(|&input| sample.of(input));
        let reading = readings.find(|reading| !reading.is_copy)?;
        let missing = self.inputs.iter().filter(|&&input| sample.of(input).len() == 0);
        let missing = listed(missing.map(|&input| catalog.short_name(input)));
        let is_stated = sample.of(Parameter::Item(self.item)).len() > 0;
        let derived = if is_stated || reading.parameter == Parameter::Auxiliary(Auxiliary::White) {
            let row = &catalog.item(self.item).short_name;
            Derived::Unused(format!(
                "it has no limit, and {row} cannot be derived without {missing}"
            ))
        } else {
            Derived::Impossible(format!("it cannot be derived without {missing}"))
        };
        Some((reading, derived))
    }

    fn result(&self, sample: &Sample, lead: &Reading, catalog: &Catalog) -> Derived {
        match self.work_out(sample, lead, catalog) {
            Some(value) => Derived::Value(value),
            None => Derived::Impossible(format!(
                "it cannot be derived from {}: one may be zero or less",
                self.from
            )),
        }
    }

    fn work_out(&self, sample: &Sample, lead: &Reading, catalog: &Catalog) -> Option<Value> {
        let mut values = Vec::with_capacity(self.inputs.len());
        for &input in &self.inputs {
            let value = match input == lead.parameter {
                true => lead.value,
                false => sample.taken_with(input, lead).or_else(|| sample.any(input))?,
            };
            if value.nominal < Ratio::ZERO {
                return None;
            }
            values.push(value.times(catalog.unit(input).map_or(Ratio::ONE, Unit::factor).into())?);
        }
        (self.formula)(&values)?.over(catalog.item(self.item).row.unit.factor().into())
    }
}

fn percent(part: Value, whole: Value) -> Option<Value> {
    part.times(Value::whole(100))?.over(whole)
}

fn mean(values: &[Value]) -> Option<Value> {
    let sum = values.iter().try_fold(Value::whole(0), |sum, &value| sum.plus(value))?;
    sum.over(Value::whole(values.len().try_into().ok()?))
}

fn uniformity(points: &[Value]) -> Option<Value> {
    let extreme = |pick| points.iter().copied().reduce(|a, b| a.either(b, pick));
    Some(percent(extreme(Ratio::min)?, extreme(Ratio::max)?)?.either(Value::whole(100), Ratio::min))
}

/// One of the points is the centre, so its luminance is somewhere among theirs.
fn centre(points: &[Value]) -> Option<Value> {
    let brightest = points.iter().copied().max_by_key(|point| point.nominal)?;
    Some(points.iter().copied().fold(brightest, Value::spanning))
}

fn cross_talk(luminances: &[Value]) -> Option<Value> {
    percent(luminances[1], luminances[0])?.minus(Value::whole(100))?.magnitude()
}

fn flicker(levels: &[Value]) -> Option<Value> {
    levels[0].over(levels[1])?.log10()?.times(Value::whole(20))
}

fn gamut(primaries: &[Value]) -> Option<Value> {
    let twice_area = |[rx, ry, gx, gy, bx, by]: [Value; 6]| {
        gx.minus(rx)?.times(by.minus(ry)?)?.minus(bx.minus(rx)?.times(gy.minus(ry)?)?)
    };
    let mut area = twice_area(std::array::from_fn(|index| primaries[index].nominal.into()))?;
    // The area is linear in each coordinate, so it is at its extremes where they are at theirs.
    for corner in (0..1 << 6).filter(|_| !primaries.iter().all(|value| value.is_exact())) {
        let end = |index: usize| {
            if corner >> index & 1 == 0 {
                primaries[index].range.low
            } else {
                primaries[index].range.high
            }
        };
        area = area.spanning(twice_area(std::array::from_fn(|index| end(index).into()))?);
    }
    let whole = twice_area(NTSC.map(Value::whole))?.over(Value::whole(100 * 100))?;
    percent(area.magnitude()?, whole)
}
