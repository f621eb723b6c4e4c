//! Supply pins, and the voltage that the name of their net gives.

use panelspec_core::tables::{Input, Row};
use panelspec_core::{Panel, Quantity, Unit, Verdict};

use super::{Contact, Mark};
use crate::wiring::names::Meaning;

pub(super) fn judge(panel: &Panel, contact: &Contact, all: &[Contact]) -> Mark {
    let row = contact.pin.supply.and_then(|id| panel.row(id));
    match (contact.meaning, row) {
        (Meaning::Open, _) => contact.left_open("a supply pin"),
        (Meaning::Rail(Some(volts)), Some(row)) => {
            at_voltage(panel, row, Quantity::new(volts, Unit::Volt), contact, all)
        }
        (Meaning::Rail(None), Some(_)) => {
            Mark::pass("on a supply whose name gives no voltage to check")
        }
        _ if contact.is_named_after_pin() => Mark::pass("on a net of its own name"),
        (Meaning::Rail(_), None) => Mark::unknown("the datasheet gives no voltage for this pin"),
        (Meaning::Unknown, _) => Mark::unrecognised(),
        _ => contact.mismatch("a supply"),
    }
}

/// Holds a voltage against a row, whose limits may depend on the other supplies of the connector.
pub(super) fn at_voltage(
    panel: &Panel,
    row: &'static Row,
    volts: Quantity,
    contact: &Contact,
    all: &[Contact],
) -> Mark {
    let supply = |other: &Contact| match other.meaning {
        Meaning::Rail(volts) => {
            Some((Input::Row(other.pin.supply?), Quantity::new(volts?, Unit::Volt)))
        }
        _ => None,
    };
    let known: Vec<_> = all.iter().filter_map(supply).collect();
    let finding = row.judge(volts, &known);
    let rating =
        row.rating.and_then(|id| panel.row(id)).map(|rating| rating.judge(volts, &known).verdict);
    let harm =
        if rating == Some(Verdict::Fail) { ", and beyond its absolute maximum rating" } else { "" };
    match finding.verdict {
        Verdict::Pass => Mark::pass(format!("{volts} is within the limits of {}", row.symbol)),
        verdict => Mark::new(verdict, format!("on {}, {finding}{harm}", contact.name())),
    }
}
