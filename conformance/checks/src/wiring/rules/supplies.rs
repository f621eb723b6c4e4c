//! Supply pins, and the voltage that the name of their net gives.

use panelspec_core::tables::{Input, Row, Section};
use panelspec_core::{Cause, Panel, Quantity, Ratio, Unit, Verdict};

use super::contact::Contact;
use super::mark::Mark;
use crate::report::choices;
use crate::wiring::names::Meaning;

/// How far a limit that rests on a supply, whose own limit rests on another, is followed.
const DEEPEST: usize = 4;

pub(super) fn judge(panel: &Panel, contact: &Contact, all: &[Contact]) -> Mark {
    let row = contact.pin.supply.and_then(|id| panel.row(id));
    match (contact.meaning, row) {
        (Meaning::Open, _) => contact.left_open("a supply pin"),
        (Meaning::Rail(Some(volts)), Some(row)) => {
            at_voltage(panel, row, volts, &contact.name(), all)
        }
        (Meaning::Rail(None), Some(_)) => Mark::unknown_voltage(&contact.name()),
        (Meaning::Rail(_), None) => Mark::unknown("the datasheet gives no voltage for this pin"),
        _ if contact.is_named_after_pin() => Mark::pass("on a net of its own name"),
        (Meaning::Unknown, _) => Mark::unrecognised(),
        _ => contact.mismatch("a supply"),
    }
}

/// Holds the voltage of `net` against a row, whose limits may depend on the other supplies of the
/// connector.
pub(super) fn at_voltage(
    panel: &Panel,
    row: &'static Row,
    volts: Ratio,
    net: &str,
    all: &[Contact],
) -> Mark {
    let volts = Quantity::new(volts, Unit::Volt);
    let known = known_supplies(all);
    let finding = row.judge_at(volts, &known, &[]);
    let rating = row.rating.and_then(|id| panel.row(id));
    let is_harmful =
        rating.is_some_and(|rating| rating.judge_at(volts, &known, &[]).verdict == Verdict::Fail);
    let harm = if is_harmful { ", and beyond its absolute maximum rating" } else { "" };
    let at_best = row.judge_at(volts, &highest_inputs(panel, row, DEEPEST), &[]);
    let mark = match finding.verdict {
        Verdict::Pass if is_rating(panel, row) => Mark::unknown(format!(
            "{volts} is within the absolute rating of {}, but the datasheet gives no operating range",
            row.symbol
        )),
        Verdict::Pass => Mark::pass(format!("{volts} is within the limits of {}", row.symbol)),
        _ if finding.cause == Cause::MissingInput && at_best.cause == Cause::AboveMax => {
            let message =
                format!("on {net}, even with the highest supply allowed, {at_best}{harm}");
            Mark::new(at_best.verdict, message)
        }
        _ if is_harmful => Mark::fail(format!("on {net}, {finding}{harm}")),
        verdict => {
            let advice = choices::advice(&finding).map(|advice| format!("; {advice}"));
            Mark::new(verdict, format!("on {net}, {finding}{}", advice.unwrap_or_default()))
        }
    };
    Mark { inferred: row.inferred, ..mark }
}

fn is_rating(panel: &Panel, row: &Row) -> bool {
    panel.rows_in(Section::Absolute).any(|rating| rating.id == row.id)
}

fn known_supplies(all: &[Contact]) -> Vec<(Input, Quantity)> {
    let mut known = Vec::new();
    for contact in all {
        if let (Some(id), Meaning::Rail(Some(volts))) = (contact.pin.supply, contact.meaning) {
            known.push((Input::Row(id), Quantity::new(volts, Unit::Volt)));
        }
    }
    known
}

/// The supplies that the limits of `row` rest on, each at the maximum of its operating range.
fn highest_inputs(panel: &Panel, row: &Row, depth: usize) -> Vec<(Input, Quantity)> {
    let highest = |input| {
        let Input::Row(id) = input else { return None };
        let supply = panel.row(id).filter(|supply| !is_rating(panel, supply))?;
        let known = highest_inputs(panel, supply, depth.checked_sub(1)?);
        let max = supply.judge(Quantity::new(Ratio::ZERO, supply.unit), &known).max?;
        Some((input, Quantity::new(max, supply.unit)))
    };
    row.inputs().filter_map(highest).collect()
}
