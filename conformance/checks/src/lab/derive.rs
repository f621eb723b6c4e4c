//! The optical values that a datasheet defines in terms of others.

use panelspec_core::tables::Measure;
use panelspec_core::{Ratio, Unit};

use super::catalog::{Catalog, Parameter};
use super::part::{POINTS, Part};
use super::read::Reading;
use super::sample::Sample;
use super::value::Value;

/// The primaries of NTSC (1953) as x and y in hundredths. A gamut is a share of their triangle.
const NTSC: [i64; 6] = [67, 33, 21, 71, 14, 8];

type Formula = fn(&[Value]) -> Option<Value>;

/// How one row is worked out.
pub(super) struct Recipe {
    pub(super) item: usize,
    /// The ingredients, in words.
    pub(super) from: &'static str,
    ingredients: Vec<Parameter>,
    /// The unit of each ingredient.
    units: Vec<Option<Unit>>,
    /// Takes the ingredients and gives the result, all in the base units of their dimensions.
    formula: Formula,
    unit: Unit,
}

/// A derived value, or why there is none, with the reading that gives it its place.
pub(super) type Derived<'a> = (&'a Reading<'a>, Result<Value, String>);

impl Recipe {
    pub(super) fn all(catalog: &Catalog) -> Vec<Self> {
        use Measure::*;
        let parts =
            |parts: &[Part]| Some(parts.iter().copied().map(Parameter::Part).collect::<Vec<_>>());
        let rows = |measures: &[Measure]| {
            measures
                .iter()
                .map(|&measure| catalog.measuring(measure).map(Parameter::Item))
                .collect()
        };
        let points =
            Some((1..=POINTS).map(|point| Parameter::Part(Part::Point(point))).collect::<Vec<_>>());
        let edges = catalog
            .parts
            .iter()
            .copied()
            .filter(|part| matches!(part, Parameter::Part(Part::Edge(_))));
        let recipes: [(Measure, &str, Option<Vec<Parameter>>, Formula); 8] = [
            (
                Contrast,
                "white over black",
                Some(vec![catalog.white(), Parameter::Part(Part::Black)]),
                |v| v[0].over(v[1]),
            ),
            (Uniformity, "nine points", points.clone(), uniformity),
            (MeanLuminance, "nine points", points, mean),
            (ResponseTime, "rise plus fall", rows(&[RiseTime, FallTime]), |v| v[0].plus(v[1])),
            (CrossTalk, "YA and YB", parts(&[Part::Plain, Part::Patterned]), cross_talk),
            (Flicker, "the AC and DC levels", parts(&[Part::AcLevel, Part::DcLevel]), flicker),
            (Mprt, "the edge times", Some(edges.collect()), mean),
            (Gamut, "the primaries", rows(&[RedX, RedY, GreenX, GreenY, BlueX, BlueY]), gamut),
        ];
        let recipe = |(measure, from, ingredients, formula): (_, _, Option<Vec<_>>, _)| {
            let (item, ingredients) = (catalog.measuring(measure)?, ingredients?);
            let units = ingredients.iter().map(|&ingredient| catalog.unit(ingredient)).collect();
            Some(Self {
                item,
                from,
                ingredients,
                units,
                formula,
                unit: catalog.items[item].row.unit,
            })
        };
        recipes.into_iter().filter_map(recipe).collect()
    }

    /// One result for each reading of the ingredient that was measured most often.
    pub(super) fn apply<'a>(&self, sample: &Sample<'a>, catalog: &Catalog) -> Vec<Derived<'a>> {
        let each =
            || self.ingredients.iter().map(|&ingredient| (ingredient, sample.of(ingredient)));
        let Some((_, leads @ [first, ..])) = each().max_by_key(|(_, readings)| readings.len())
        else {
            return Vec::new();
        };
        if each().any(|(_, readings)| readings.is_empty()) {
            // Rows are measured for their own sake; a part is only ever meant for this.
            let is_begun = each().any(|(part, readings)| {
                matches!(part, Parameter::Part(part) if part != Part::White) && !readings.is_empty()
            });
            if !is_begun || !sample.of(Parameter::Item(self.item)).is_empty() {
                return Vec::new();
            }
            let missing = each().filter(|(_, readings)| readings.is_empty());
            let names = super::summary::listed(missing.map(|(part, _)| catalog.short_name(part)));
            return vec![(first, Err(format!("it cannot be derived without {names}")))];
        }
        if each()
            .flat_map(|(_, readings)| readings)
            .any(|reading| reading.unit.dimension() != first.unit.dimension())
        {
            return vec![(first, Err(format!("{} are in different kinds of unit", self.from)))];
        }
        let unusable =
            || format!("it cannot be derived from {}: one may be zero or less", self.from);
        leads.iter().map(|lead| (lead, self.work_out(sample, lead).ok_or_else(unusable))).collect()
    }

    fn work_out(&self, sample: &Sample, lead: &Reading) -> Option<Value> {
        let value = |(&ingredient, unit): (&Parameter, &Option<Unit>)| {
            let value = match ingredient == lead.parameter {
                true => lead.value,
                false => sample.taken_with(ingredient, lead).or_else(|| sample.any(ingredient))?,
            };
            (value.nominal >= Ratio::ZERO).then_some(())?;
            value.times(unit.map_or(Ratio::ONE, Unit::factor).into())
        };
        let values: Option<Vec<_>> = self.ingredients.iter().zip(&self.units).map(value).collect();
        (self.formula)(&values?)?.over(self.unit.factor().into())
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
            if corner >> index & 1 == 0 { primaries[index].low } else { primaries[index].high }
        };
        area = area.spanning(twice_area(std::array::from_fn(|index| end(index).into()))?);
    }
    let whole = twice_area(NTSC.map(Value::whole))?.over(Value::whole(100 * 100))?;
    percent(area.magnitude()?, whole)
}
