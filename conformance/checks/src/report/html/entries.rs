//! The entries of a group, as the rows of its table.

use minijinja::{Value, context};
use panelspec_core::{Cause, Verdict};

use super::{bar, close_up};
use crate::report::causes::{Run, runs};
use crate::report::cells::Cells;
use crate::report::citations::Citations;
use crate::report::{Entry, Group};

pub(super) fn of(group: &Group, citations: &mut Citations) -> Value {
    runs(&group.failures_first()).iter().map(|each| run(each, citations)).collect()
}

fn run(run: &Run, citations: &mut Citations) -> Value {
    let shares_cause = run.cause.is_some();
    context! {
        cause => run.cause.unwrap_or(""),
        advice => if shares_cause { run.advice() } else { Vec::new() },
        entries => run.entries.iter().map(|each| entry(each, shares_cause, citations)).collect::<Value>(),
    }
}

/// With `shares_cause`, the message and the advice stand once above the run.
fn entry(entry: &Entry, shares_cause: bool, citations: &mut Citations) -> Value {
    let numbers = entry.finding.as_ref().map(|finding| {
        let cells = Cells::of(finding, entry.range);
        let bar = bar::draw(finding, &cells).into_value();
        let close_up = close_up::draw(finding).map(|canvas| canvas.into_value());
        let unit = if entry.amount().is_some() { cells.unit } else { "" };
        context!(measured => cells.measured, unit, margin => cells.margin, bar, close_up)
    });
    let speaks_for_itself = entry.finding.is_some_and(|finding| {
        finding.verdict == Verdict::Pass || finding.cause == Cause::NotMeasured
    });
    let message = match shares_cause {
        true if entry.verdict == Verdict::Unknown => "".into(),
        true => entry.finding_statement().into(),
        false if speaks_for_itself => entry.message.as_str().into(),
        false => entry.statement(),
    };
    let (subject, when) = entry.subject_and_condition();
    context! {
        verdict => entry.standing(),
        judged => entry.verdict.name(),
        waiver => entry.waiver.as_deref().unwrap_or(""),
        is_team_limit => entry.is_team_limit,
        subject,
        when,
        message => &*message,
        occurrence => entry.occurrence(),
        advice => entry.advice.as_deref().filter(|_| !shares_cause).unwrap_or(""),
        source => entry.citation(),
        errata => entry.errata.iter().map(|erratum| citations.errata.cite(erratum)).collect::<Value>(),
        inferences => entry.inferred.iter().map(|&evidence| citations.inferences.cite(evidence)).collect::<Value>(),
        numbers,
    }
}
