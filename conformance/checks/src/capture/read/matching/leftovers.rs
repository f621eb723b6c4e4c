//! The signals that were taken for no pin. One of them may be a pin under a name of its own.

use std::collections::HashSet;

use panelspec_core::Panel;

use super::PinMap;
use super::ports::{Port, PortShape};
use crate::capture::read::pins::{
    CLOCK, CS, DATA, DC, Pins, SERIAL, SYNCS, VIDEO, WR, marking_pins,
};
use crate::capture::read::{Signal, Signals};
use crate::input::Account;

const MOST_LISTED: usize = 12;

/// Accounts for every signal that no wire uses. `settled` are the pins that the user has named.
pub(super) fn account_for(
    panel: &Panel,
    ports: &[Port],
    signals: &Signals,
    pin_map: &PinMap,
    settled: Pins,
    account: &mut Account,
) {
    let used: HashSet<u32> = pin_map.wires.iter().map(|wire| wire.source).collect();
    let unused = signals.list.iter().filter(|signal| !used.contains(&signal.source));
    let (spare, without_levels): (Vec<&Signal>, Vec<&Signal>) =
        unused.partition(|signal| signal.width > 0);
    if !without_levels.is_empty() {
        let paths = signals.paths(without_levels.into_iter(), MOST_LISTED);
        account.pass_over("Not logic levels", paths);
    }
    if spare.is_empty() {
        return;
    }
    let found = pin_map.pins | pin_map.bus_pins;
    // With no chip select, what is sent to another device would be taken for the controller's.
    let select = if pin_map.bus_pins & (DC | WR) != 0 { CS } else { 0 };
    let needed = needed_beside(pin_map.pins, panel) | select;
    let mut open = Vec::new();
    for port in ports.iter().filter(|port| port.pins & (found | settled) == 0) {
        let name = &port.name;
        if port.pins & needed != 0 {
            account
                .unjudged(
                    format!("pin {name}"),
                    "no signal is named like it, and much cannot be judged without it",
                )
                .advising(format!(
                    "if the file has it, give --map {name}=SIGNAL; if not, --map {name}=none"
                ));
        }
        if port.shape != PortShape::Packed {
            open.push(name.as_str());
        }
    }
    open.extend(&pin_map.unfollowed);
    let paths = signals.paths(spare.into_iter(), MOST_LISTED);
    let remark = account.pass_over("Taken for no pin", paths);
    if !open.is_empty() {
        remark.advising(format!("--map PIN=SIGNAL takes one for {}", open.join(", ")));
    }
}

/// The pins without which those that were `found` say little.
fn needed_beside(found: Pins, panel: &Panel) -> Pins {
    let mut needed = if found & SERIAL != 0 { SERIAL } else { 0 };
    if found & VIDEO == 0 {
        return needed;
    }
    needed |= CLOCK;
    let mut of_any_timing = 0;
    for timing in panel.timings {
        let marks = marking_pins(timing.sync);
        // Data may as well go with syncs, so it does not show that codes are meant.
        if found & marks & SYNCS != 0 {
            return needed | marks;
        }
        of_any_timing |= marks;
    }
    let may_have_codes = found & of_any_timing & DATA != 0;
    if may_have_codes { needed } else { needed | of_any_timing & SYNCS }
}
