//! Chooses which constraints to enforce: all firm ones, and as many of the others as can be met.

use panelspec_core::Mode;

use super::clocks::ClockSet;
use super::condition::Condition;
use super::constraint::{Constraint, Origin};
use super::problem::Problem;
use super::search::Search;

/// Beyond so many rows with two readings, the rest are taken in the reading that is used.
const MOST_DISPUTED: usize = 4;

/// For each constraint, whether it is enforced.
pub(super) type Selection = Vec<bool>;

fn select(problem: &Problem, keep: impl Fn(&Constraint) -> bool) -> Selection {
    problem.constraints.iter().map(|(constraint, _)| keep(constraint)).collect()
}

fn is_feasible(problem: &Problem, selection: &Selection, clocks: &ClockSet) -> bool {
    Search::new(problem, selection, clocks).any()
}

/// The firm constraints among `conditions`, if some mode meets them. A row with two readings
/// fails only a mode that breaks both, so either will do.
pub(super) fn least(
    problem: &Problem,
    conditions: impl Fn(Condition) -> bool,
    clocks: &ClockSet,
) -> Option<Selection> {
    if problem.against_scan.iter().any(|&row| conditions(Condition::Row(row))) {
        return None;
    }
    let rows = problem.timing.rule_rows().filter(|row| conditions(Condition::Row(row)));
    let disputed: Vec<_> =
        rows.filter(|row| row.other_reading.is_some()).take(MOST_DISPUTED).collect();
    let selections = (0..1 << disputed.len()).map(|readings: usize| {
        select(problem, |constraint| {
            let index = disputed
                .iter()
                .position(|row| constraint.row().is_some_and(|own| own.id == row.id));
            let takes_other = index.is_some_and(|index| readings >> index & 1 == 1);
            constraint.is_firm
                && constraint.is_other_reading == takes_other
                && matches!(constraint.origin, Origin::Condition(own) if conditions(own))
        })
    });
    selections.into_iter().find(|selection| is_feasible(problem, selection, clocks))
}

/// The best mode that meets the firm constraints and as many of the others as it can.
pub(super) fn solve(problem: &Problem, clocks: &ClockSet) -> Option<Mode> {
    let firm = least(problem, |_| true, clocks)?;
    let everything = select(problem, |_| true);
    if is_feasible(problem, &everything, clocks) {
        return Search::new(problem, &everything, clocks).best();
    }
    let exact = with_most(problem, firm.clone(), &[], clocks)?;
    // One typical value, met exactly, may put another beyond its printed digits.
    let mut rounded = Vec::new();
    for (constraint, _) in &problem.constraints {
        if let Origin::PrintedDigits(row) = constraint.origin {
            rounded.push(Origin::Condition(Condition::Row(row)));
        }
    }
    if rounded.is_empty() || problem.warnings(exact) == 0 {
        return Some(exact);
    }
    match with_most(problem, firm, &rounded, clocks) {
        Some(mode) if problem.warnings(mode) < problem.warnings(exact) => Some(mode),
        _ => Some(exact),
    }
}

/// The best mode once `selection` has gained, in order, whatever it can but `left_out`.
fn with_most(
    problem: &Problem,
    mut selection: Selection,
    left_out: &[Origin],
    clocks: &ClockSet,
) -> Option<Mode> {
    let mut start = 0;
    for group in problem.constraints.chunk_by(|a, b| a.0.origin == b.0.origin) {
        let mut more = selection.clone();
        if !left_out.contains(&group[0].0.origin) {
            more[start..start + group.len()].fill(true);
        }
        if more != selection && is_feasible(problem, &more, clocks) {
            selection = more;
        }
        start += group.len();
    }
    Search::new(problem, &selection, clocks).best()
}
