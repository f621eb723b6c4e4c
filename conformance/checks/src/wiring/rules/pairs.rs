//! The polarity, lane and port of differential pairs.

use panelspec_core::tables::{Connector, Signal};

use super::{Contact, Mark, commonest};
use crate::signal_names::{Lane, PairHalf, Port};
use crate::wiring::names::{self, Meaning};

/// A pin, with what it takes and what it has.
type Half = (usize, PairHalf, PairHalf);

pub(super) fn judge(connector: &Connector, contacts: &[Contact], marks: &mut [Mark]) {
    let half = |(at, contact): (usize, &Contact)| {
        let is_plus = contact
            .pin
            .signal
            .filter(|signal| matches!(signal, Signal::PairPlus | Signal::PairMinus))?
            == Signal::PairPlus;
        match (names::meaning(contact.pin.name, connector), contact.meaning) {
            (Meaning::Pair(wanted), Meaning::Pair(found)) => {
                Some((at, PairHalf { is_plus, ..wanted }, found))
            }
            _ => None,
        }
    };
    let mut halves: Vec<Half> = contacts.iter().enumerate().filter_map(half).collect();
    renumber(connector, &mut halves);
    let usual_port = |port| {
        let found = halves.iter().filter(|half| half.1.port == port).filter_map(|half| half.2.port);
        let found: Vec<_> = found.filter(|port| matches!(port, Port::Numbered(_))).collect();
        commonest(&found, |port| port)
    };
    let ports = usual_port(Some(Port::Odd)).zip(usual_port(Some(Port::Even)));
    let are_crossed = ports.is_some_and(|(odd, even)| odd > even);
    for &(at, wanted, found) in &halves {
        let is_other_port = match (wanted.port, found.port) {
            (Some(Port::Odd | Port::Even), Some(Port::Odd | Port::Even)) => {
                wanted.port != found.port
            }
            (_, Some(Port::Numbered(_))) => found.port != usual_port(wanted.port),
            _ => false,
        };
        let partners = halves
            .iter()
            .filter(|other| (other.1.port, other.1.lane) == (wanted.port, wanted.lane));
        let nets = partners.map(|other| contacts[other.0].name()).collect::<Vec<_>>().join(" and ");
        marks[at] = if is_other_port {
            Mark::fail(format!("the pair is from the other port: {nets}"))
        } else if found.lane != wanted.lane {
            Mark::fail(format!("the pair is from another lane: {nets}"))
        } else if found.is_plus != wanted.is_plus {
            Mark::fail(format!("plus and minus of the pair are swapped: {nets}"))
        } else if are_crossed && matches!(found.port, Some(Port::Numbered(_))) {
            Mark::warn("the odd pixels are on the source's second port, so it must swap its ports")
        } else {
            Mark::pass("each on its lane, with the right polarity")
        };
    }
}

/// Makes lanes that count from 1, or on through a second port, count as the panel's do.
fn renumber(connector: &Connector, halves: &mut [Half]) {
    let number =
        |half: PairHalf| if let Lane::Data(number) = half.lane { Some(number) } else { None };
    let of_pin = |name| {
        if let Meaning::Pair(half) = names::meaning(name, connector) { number(half) } else { None }
    };
    let lanes = || connector.pins.iter().filter_map(|pin| of_pin(pin.name));
    let found = || halves.iter().filter_map(|half| number(half.2));
    let (Some(first), Some(last), Some(lowest), Some(highest)) =
        (lanes().min(), lanes().max(), found().min(), found().max())
    else {
        return;
    };
    let count = (last - first).saturating_add(1);
    let base = if lowest <= 1 && highest - lowest >= count - 1 { lowest } else { first };
    let runs_on = highest.saturating_sub(base) >= count;
    for (.., found) in halves {
        let Some(index) = number(*found).and_then(|number| number.checked_sub(base)) else {
            continue;
        };
        if runs_on && matches!(found.port, None | Some(Port::Numbered(0))) && index / count < 2 {
            // The first lanes are the first port, which carries the odd pixels.
            found.port = Some(if index < count { Port::Odd } else { Port::Even });
            found.lane = Lane::Data(first + index % count);
        } else {
            found.lane = Lane::Data(first.saturating_add(index));
        }
    }
}
