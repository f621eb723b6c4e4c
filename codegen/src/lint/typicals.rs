//! The typical values of a timing add up, and what they make passes its other rows.

use std::collections::{BTreeMap, BTreeSet};

use panelspec_core::tables::{Input, Measure, Parity, Row};
use panelspec_core::{Cause, Interval, Quantity, Ratio, Timing, Verdict};

use super::{Faults, Rule};
use crate::math::{Cell, RELATIONS, Relation};
use crate::resolve::Resolved;

/// A typical value in the base unit, printed or worked out.
#[derive(Clone)]
struct Known {
    value: Ratio,
    /// What it may have been before it, or what it is made from, was rounded.
    unrounded: Interval,
    rows: BTreeSet<&'static str>,
}

struct Typicals<'a> {
    known: BTreeMap<Measure, Known>,
    /// The rows of the faults so far. One wrong number breaks several sums, and is one finding.
    blamed: &'a mut BTreeSet<&'static str>,
    faults: &'a mut Faults,
}

pub(super) fn check(reading: &Resolved, faults: &mut Faults) {
    for timing in reading.panel.timings {
        let mut blamed = BTreeSet::new();
        let has_even = timing.rows.iter().any(|row| row.field == Some(Parity::Even));
        for field in [Parity::Odd, Parity::Even].into_iter().take(1 + usize::from(has_even)) {
            let applies = |row: &&'static Row| row.field.is_none_or(|own| own == field);
            let known = timing.rows.iter().copied().filter(applies).rev().filter_map(printed);
            let mut typicals = Typicals { known: known.collect(), blamed: &mut blamed, faults };
            typicals.relate();
            timing.rule_rows().filter(applies).for_each(|row| _ = typicals.hold_against(row));
        }
        fields(timing, faults);
    }
}

fn printed(row: &'static Row) -> Option<(Measure, Known)> {
    let measure = row.measures.filter(|measure| measure.dimension() == row.unit.dimension())?;
    let cell = Cell::typical(row)?;
    Some((
        measure,
        Known { value: cell.value()?, unrounded: cell.unrounded()?, rows: [row.id].into() },
    ))
}

fn quantity(measure: Measure, value: Ratio) -> Quantity {
    Quantity::new(value, measure.dimension().base_unit())
}

impl Typicals<'_> {
    /// Uses each relation once: to work out its one unknown, or to check it if it has none.
    fn relate(&mut self) {
        let mut unused = RELATIONS.to_vec();
        loop {
            let unknowns = |relation: &Relation| {
                relation.measures().filter(|measure| !self.known.contains_key(measure)).count()
            };
            let next = (0..unused.len()).min_by_key(|&index| unknowns(&unused[index]));
            match next.filter(|&index| unknowns(&unused[index]) <= 1) {
                Some(index) => _ = self.apply(unused.remove(index)),
                None => return,
            }
        }
    }

    fn apply(&mut self, relation: Relation) -> Option<()> {
        let unknown = relation.measures().find(|measure| !self.known.contains_key(measure));
        let target = unknown.or(relation.measures().next())?;
        let solve = |value: fn(&Known) -> Interval| {
            relation.solve(target, |measure| self.known.get(&measure).map_or(Interval::ALL, value))
        };
        let known = relation.measures().filter_map(|measure| self.known.get(&measure));
        let made = Known {
            value: solve(|known| Interval::point(known.value)).low_end()?,
            unrounded: solve(|known| known.unrounded),
            rows: known.flat_map(|known| known.rows.iter().copied()).collect(),
        };
        let (formula, result) = (relation.formula(target), quantity(target, made.value));
        let message = match self.known.get(&target) {
            Some(own) if !own.unrounded.meets(made.unrounded) => {
                let own = quantity(target, own.value);
                format!("the typical {target} is {own}, but {formula} makes {result}")
            }
            Some(_) => return None,
            None if made.value < Ratio::ZERO => {
                format!("the typical values leave {result} for {target}, which is {formula}")
            }
            None => return self.known.insert(target, made).map(drop),
        };
        let first = self.known.get(&target).into_iter().flat_map(|own| own.rows.iter().copied());
        self.blame(Rule::Total, first.chain(made.rows).collect(), message)
    }

    fn hold_against(&mut self, row: &'static Row) -> Option<()> {
        let measure = row.measures?;
        let known = self.known.get(&measure)?;
        let inputs = self
            .known
            .iter()
            .map(|(&measure, known)| (Input::Mode(measure), quantity(measure, known.value)));
        let inputs: Vec<_> = inputs.collect();
        let judge = |value| row.judge(quantity(measure, value), &inputs);
        let finding = judge(known.value);
        let breaks = |value| {
            let end = judge(value);
            end.verdict == Verdict::Fail && end.cause == finding.cause
        };
        // A row against its own typical value is a matter of order, unless it is relative.
        let is_own = known.rows.contains(row.id) && row.inputs().next().is_none();
        let is_range = matches!(finding.cause, Cause::BelowMin | Cause::AboveMax);
        if is_own
            || !is_range
            || !breaks(known.unrounded.low_end()?)
            || !breaks(known.unrounded.high_end()?)
        {
            return None;
        }
        let rows = [row.id].into_iter().chain(known.rows.iter().copied()).collect();
        self.blame(Rule::Typical, rows, format!("the typical values break `{}`: {finding}", row.id))
    }

    fn blame(&mut self, rule: Rule, rows: Vec<&'static str>, message: String) -> Option<()> {
        if !rows.iter().any(|row| self.blamed.contains(row)) {
            self.blamed.extend(&rows);
            self.faults.add(rule, rows, message);
        }
        None
    }
}

/// Two fields make a frame, and they start half a line apart only if each has a half line.
fn fields(timing: &Timing, faults: &mut Faults) -> Option<()> {
    let typical = |measure, field| {
        let row = timing.rows.iter().find(|row| row.is(measure) && row.field == field)?;
        Some((row.id, printed(row)?.1.value))
    };
    let (id, total) = typical(Measure::VTotal, None)?;
    if let Some((frame_id, frame)) = typical(Measure::FrameLines, None)
        && frame != total
        && Some(frame) != total.checked_add(total)
    {
        let message = format!("the typical frame has {frame} lines, but its fields have {total}");
        faults.add(Rule::Total, [frame_id, id], message);
    }
    let (odd_id, odd) = typical(Measure::VStart, Some(Parity::Odd))?;
    let (even_id, even) = typical(Measure::VStart, Some(Parity::Even))?;
    if even.checked_sub(odd)?.to_whole().is_some() != total.to_whole().is_some() {
        let message = format!(
            "fields of {total} lines cannot start their pictures at {odd} and {even} lines"
        );
        faults.add(Rule::Total, [id, odd_id, even_id], message);
    }
    Some(())
}
