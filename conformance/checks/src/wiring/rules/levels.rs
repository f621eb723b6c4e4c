//! Logic inputs that are tied to a rail, held against the input high level.

use panelspec_core::tables::{Input, Io, Row, Section, Signal};
use panelspec_core::{Cause, Panel, Quantity, Ratio, Unit, Verdict};

use super::{Contact, Mark, supplies};
use crate::wiring::names::Meaning;

/// How far a limit that rests on a supply, whose own limit rests on another, is followed.
const DEEPEST: usize = 4;

pub(super) fn judge(panel: &Panel, contacts: &[Contact], marks: &mut [Mark]) {
    for (contact, mark) in contacts.iter().zip(marks) {
        let is_logic = matches!(contact.pin.io, Io::Input | Io::Bidirectional)
            && contact.pin.signal.is_some_and(|signal| signal != Signal::Touch);
        if let (true, Meaning::Rail(Some(volts))) = (is_logic, contact.meaning) {
            let level = high_level(panel, Quantity::new(volts, Unit::Volt), contact, contacts);
            if level.verdict > mark.verdict {
                *mark = level;
            }
        }
    }
}

fn high_level(panel: &Panel, volts: Quantity, contact: &Contact, all: &[Contact]) -> Mark {
    // No measure stands for this row, but every maker gives it the symbol of the JEDEC standards.
    let mut rows = panel.rows_in(Section::Electrical);
    let Some(row) = rows.find(|row| row.symbol.eq_ignore_ascii_case("VIH")) else {
        return Mark::unknown(format!(
            "tied to {}, and the datasheet gives no input high level",
            contact.name()
        ));
    };
    let mark = supplies::at_voltage(panel, row, volts, contact, all);
    let at_best = row.judge(volts, &highest_inputs(panel, row, DEEPEST));
    if mark.verdict == Verdict::Unknown && at_best.cause == Cause::AboveMax {
        let message =
            format!("on {}, even with the highest supply allowed, {at_best}", contact.name());
        return Mark::new(at_best.verdict, message);
    }
    mark
}

/// The supplies that the limits of `row` rest on, each at its maximum.
fn highest_inputs(panel: &Panel, row: &Row, depth: usize) -> Vec<(Input, Quantity)> {
    let highest = |input| {
        let Input::Row(id) = input else { return None };
        let supply = panel.row(id)?;
        let known = highest_inputs(panel, supply, depth.checked_sub(1)?);
        let max = supply.judge(Quantity::new(Ratio::ZERO, supply.unit), &known).max?;
        Some((input, Quantity::new(max, supply.unit)))
    };
    row.inputs().filter_map(highest).collect()
}
