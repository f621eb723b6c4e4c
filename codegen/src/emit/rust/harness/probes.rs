//! The values to try on a row, and the verdict that its spec gives each.
//!
//! Nothing here calls the evaluator. It is a second reading of the rules, so that the harness can
//! disagree with the first.

use panelspec_core::tables::{Bound, Firmness, Input, Limits, Row};
use panelspec_core::{Dimension, Panel, Quantity, Ratio, Timing, Verdict};

pub(super) struct Probes {
    /// The values taken for the row's inputs, in the unit of the row.
    pub(super) inputs: Vec<(Input, Ratio)>,
    pub(super) expected: Vec<(Ratio, Verdict)>,
}

fn work_out(bound: &Bound, inputs: &[(Input, Ratio)]) -> Option<Ratio> {
    bound.terms.iter().try_fold(bound.offset, |sum, term| {
        let (_, value) = inputs.iter().find(|(input, _)| *input == term.input)?;
        sum.checked_add(term.factor.checked_mul(*value)?)
    })
}

/// A plausible actual value for each input of a row: a typical one, or else one on a limit.
fn inputs(panel: &Panel, timing: Option<&Timing>, row: &Row) -> Vec<(Input, Ratio)> {
    let sample = |input: Input| match input {
        Input::Row(id) => {
            let other = panel.row(id)?;
            let bound = other.limits.typ.or(other.limits.max).or(other.limits.min)?;
            Quantity::new(work_out(&bound, &inputs(panel, timing, other))?, other.unit)
                .in_unit(row.unit)
        }
        Input::Mode(measure) => {
            let timing = timing.or(panel.timings.first().copied())?;
            timing.on_bus(timing.typical).measure(measure, row.field, row.unit)
        }
        _ => None,
    };
    row.inputs().map(|input| (input, sample(input).unwrap_or(Ratio::ONE).reduced())).collect()
}

fn verdict(limits: &Limits, value: Ratio, inputs: &[(Input, Ratio)]) -> Option<Verdict> {
    let broken = |bound: &Bound| {
        if bound.firmness == Firmness::Firm { Verdict::Fail } else { Verdict::Warn }
    };
    let mut verdicts = Vec::new();
    for (bound, is_max) in [(&limits.min, false), (&limits.max, true)] {
        if let Some(bound) = bound {
            let limit = work_out(bound, inputs)?;
            let is_inside =
                if value == limit { !bound.exclusive } else { (value < limit) == is_max };
            verdicts.push(if is_inside { Verdict::Pass } else { broken(bound) });
        }
    }
    Some(match (verdicts.into_iter().max(), &limits.typ) {
        (Some(of_range), _) => of_range,
        (None, None) => Verdict::Unknown,
        (None, Some(typical)) if work_out(typical, inputs)? == value => Verdict::Pass,
        (None, Some(typical)) if limits.fixed => broken(typical),
        (None, Some(_)) => Verdict::Warn,
    })
}

/// One for a count; otherwise a hundredth of the last digit of the value, or a thousandth if its
/// digits do not end.
fn step(row: &Row, value: Ratio) -> Option<Ratio> {
    if matches!(row.unit.dimension(), Dimension::Clocks | Dimension::Lines | Dimension::Frames) {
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

/// Each limit, and one step to either side of it. `timing` is the one that the row judges for.
pub(super) fn probes(panel: &Panel, timing: Option<&Timing>, row: &Row) -> Probes {
    let inputs = inputs(panel, timing, row);
    let readings: Vec<_> = [Some(&row.limits), row.other_reading].into_iter().flatten().collect();
    let deciding = readings.iter().flat_map(|limits| {
        if limits.has_range() { [limits.min, limits.max] } else { [limits.typ, None] }
    });
    let mut values: Vec<_> = match row.unit.words().len() as i64 {
        0 => deciding
            .flatten()
            .filter_map(|bound| around(row, work_out(&bound, &inputs)?))
            .flatten()
            .collect(),
        words => (0..words).map(Ratio::whole).collect(),
    };
    values.extend(values.is_empty().then_some(Ratio::ZERO));
    values.sort();
    values.dedup();
    let expect = |value: Ratio| {
        let verdicts = readings
            .iter()
            .map(|limits| verdict(limits, value, &inputs))
            .collect::<Option<Vec<_>>>()?;
        Some(match verdicts[..] {
            _ if verdicts.contains(&Verdict::Unknown) => (value, Verdict::Unknown),
            [used, other] if used != other => (value, Verdict::Warn),
            _ => (value, verdicts[0]),
        })
    };
    Probes { expected: values.into_iter().filter_map(expect).collect(), inputs }
}
