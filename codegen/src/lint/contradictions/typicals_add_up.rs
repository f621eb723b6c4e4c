//! The typical values of a timing add up, and what they make passes its other rows.

use std::collections::{BTreeMap, BTreeSet};

use panelspec_core::tables::{Input, Measure, Parity, Row};
use panelspec_core::{Interval, Quantity, Ratio};

use crate::lint::cases;
use crate::lint::fault::{Fault, Faults};
use crate::lint::phrases::{Breach, Name, WorkedOut};
use crate::lint::subject::Subject;
use crate::math::{Cell, RELATIONS, Relation};

fault! {
    #[rule(Total)]
    #[message("the typical {target} is {printed}, but {formula} makes {made}")]
    struct DoNotAddUp { target: Measure, printed: Quantity, formula: String, made: WorkedOut }
}

fault! {
    #[rule(Total)]
    #[message("the typical values leave {left} for {target}, which is {formula}")]
    struct LeaveLessThanNothing { left: WorkedOut, target: Measure, formula: String }
}

fault! {
    #[rule(Typical)]
    #[message("the typical values break `{row}`: {breach}")]
    struct BreakRow { row: Name, breach: Breach }
}

/// A typical value in the base unit, printed or worked out.
#[derive(Clone)]
struct Known {
    value: Ratio,
    /// What it may have been before it, or what it is made from, was rounded.
    unrounded: Interval,
    rows: BTreeSet<Name>,
}

struct Typicals<'a, 'f> {
    known: BTreeMap<Measure, Known>,
    /// The rows of the faults so far. One wrong number breaks several sums, and is one finding.
    blamed: &'a mut BTreeSet<Name>,
    faults: &'a mut Faults<'f>,
}

pub(super) fn check(subject: &Subject, faults: &mut Faults) {
    for timing in subject.panel.timings {
        let mut blamed = BTreeSet::new();
        // The typical mode is made from the first of any alternatives.
        let first_case = cases::all(&subject.binding(timing).collect::<Vec<_>>()).remove(0);
        let has_even = timing.rows.iter().any(|row| row.field == Some(Parity::Even));
        for field in [Parity::Odd, Parity::Even].into_iter().take(1 + usize::from(has_even)) {
            let applies = |row: &&'static Row| row.field.is_none_or(|own| own == field);
            let mut known = BTreeMap::new();
            for row in timing.rows.iter().copied().filter(applies).rev() {
                known.extend(printed(row).map(|(measure, value)| (measure, (row, value))));
            }
            let known = known.into_iter().filter(|(_, (row, _))| cases::includes(&first_case, row));
            let known = known.map(|(measure, (_, value))| (measure, value)).collect();
            let mut typicals = Typicals { known, blamed: &mut blamed, faults };
            typicals.relate();
            for row in first_case.iter().copied().filter(applies) {
                typicals.hold_against(row);
            }
        }
    }
}

fn printed(row: &'static Row) -> Option<(Measure, Known)> {
    let measure = row.measures.filter(|measure| measure.dimension() == row.unit.dimension())?;
    let cell = Cell::typical(row)?;
    let known = Known { value: cell.value()?, unrounded: cell.unrounded()?, rows: [row.id].into() };
    Some((measure, known))
}

fn quantity(measure: Measure, value: Ratio) -> Quantity {
    Quantity::new(value, measure.dimension().base_unit())
}

impl Typicals<'_, '_> {
    /// Uses each relation once: to work out its one unknown, or to check it if it has none.
    fn relate(&mut self) {
        let mut unused = RELATIONS.to_vec();
        loop {
            let unknowns = |relation: &Relation| {
                relation.measures().filter(|measure| !self.known.contains_key(measure)).count()
            };
            let next = (0..unused.len()).min_by_key(|&index| unknowns(&unused[index]));
            let Some(index) = next.filter(|&index| unknowns(&unused[index]) <= 1) else { return };
            self.apply(unused.remove(index));
        }
    }

    fn apply(&mut self, relation: Relation) {
        let unknown = relation.measures().find(|measure| !self.known.contains_key(measure));
        let Some(target) = unknown.or(relation.measures().next()) else { return };
        let Some(made) = self.work_out(target, relation) else { return };
        let formula = relation.formula(target);
        let result = WorkedOut(quantity(target, made.value));
        match self.known.get(&target) {
            Some(own) if own.unrounded.meets(made.unrounded) => {}
            Some(own) => {
                let rows = own.rows.iter().copied().chain(made.rows).collect();
                let printed = quantity(target, own.value);
                self.blame(rows, DoNotAddUp { target, printed, formula, made: result });
            }
            None if made.value < Ratio::ZERO => {
                let rows = made.rows.into_iter().collect();
                self.blame(rows, LeaveLessThanNothing { left: result, target, formula });
            }
            None => drop(self.known.insert(target, made)),
        }
    }

    fn work_out(&self, target: Measure, relation: Relation) -> Option<Known> {
        let solve = |value: fn(&Known) -> Interval| {
            relation.solve(target, |measure| self.known.get(&measure).map_or(Interval::ALL, value))
        };
        let known = relation.measures().filter_map(|measure| self.known.get(&measure));
        Some(Known {
            value: solve(|known| Interval::point(known.value)).low_end()?,
            unrounded: solve(|known| known.unrounded),
            rows: known.flat_map(|known| known.rows.iter().copied()).collect(),
        })
    }

    fn hold_against(&mut self, row: &'static Row) {
        let Some(measure) = row.measures else { return };
        let Some(known) = self.known.get(&measure) else { return };
        // A row against its own typical value is a matter of order, unless it is relative.
        if known.rows.contains(row.id) && row.inputs().next().is_none() {
            return;
        }
        let mut inputs = Vec::new();
        for (&measure, known) in &self.known {
            inputs.push((Input::Mode(measure), quantity(measure, known.value)));
        }
        let judge = |value| Breach::of(row, quantity(measure, value), &inputs);
        let Some(breach) = judge(known.value) else { return };
        let breaks_alike = |end: Option<Ratio>| {
            end.and_then(judge).is_some_and(|end| end.fails() && end.side == breach.side)
        };
        if breaks_alike(known.unrounded.low_end()) && breaks_alike(known.unrounded.high_end()) {
            let rows = [row.id].into_iter().chain(known.rows.iter().copied()).collect();
            self.blame(rows, BreakRow { row: row.id, breach });
        }
    }

    fn blame(&mut self, rows: Vec<Name>, fault: impl Fault) {
        if !rows.iter().any(|row| self.blamed.contains(row)) {
            self.blamed.extend(&rows);
            self.faults.add(rows, fault);
        }
    }
}
