//! The polarity, lane and port of differential pairs.

use panelspec_core::tables::{Connector, Signal};

use super::contact::Contact;
use super::majority::commonest;
use super::mark::Mark;
use crate::signal_names::{Lane, PairHalf, Port, SignalName};
use crate::wiring::names::Meaning;

/// A pin, with what it takes and what it has.
struct Half {
    /// An index into the contacts.
    at: usize,
    wanted: PairHalf,
    found: PairHalf,
}

fn half(at: usize, contact: &Contact) -> Option<Half> {
    let is_plus = match contact.pin.signal? {
        Signal::PairPlus => true,
        Signal::PairMinus => false,
        _ => return None,
    };
    let Meaning::Pair(found) = contact.meaning else { return None };
    let by_name = SignalName::new(contact.pin.name).pair_half()?;
    Some(Half { at, wanted: PairHalf { is_plus, ..by_name }, found })
}

/// The numbered port of the source that most pins of a port of the panel are on.
fn usual_port(halves: &[Half], port: Option<Port>) -> Option<Port> {
    let of_port = halves.iter().filter(|half| half.wanted.port == port);
    let mut found: Vec<Port> = of_port.filter_map(|half| half.found.port).collect();
    found.retain(|port| matches!(port, Port::Numbered(_)));
    commonest(&found, |port| port)
}

pub(super) fn judge(connector: &Connector, contacts: &[Contact], marks: &mut [Mark]) {
    let mut halves = Vec::new();
    for (at, contact) in contacts.iter().enumerate() {
        halves.extend(half(at, contact));
    }
    renumber(connector, &mut halves);
    let odd = usual_port(&halves, Some(Port::Odd));
    let even = usual_port(&halves, Some(Port::Even));
    let are_crossed = even.is_some() && odd > even;
    let are_one_port = even.is_some() && odd == even;
    for &Half { at, wanted, found } in &halves {
        let is_numbered = matches!(found.port, Some(Port::Numbered(_)));
        let is_other_port = match (wanted.port, found.port) {
            (Some(Port::Odd | Port::Even), Some(Port::Odd | Port::Even)) => {
                wanted.port != found.port
            }
            _ => is_numbered && found.port != usual_port(&halves, wanted.port),
        };
        let mut nets = Vec::new();
        for other in &halves {
            if other.wanted.port == wanted.port && other.wanted.lane == wanted.lane {
                nets.push(contacts[other.at].name());
            }
        }
        let nets = nets.join(" and ");
        marks[at] = if is_other_port {
            Mark::fail(format!("the pair is from the other port: {nets}"))
        } else if found.lane != wanted.lane {
            Mark::fail(format!("the pair is from another lane: {nets}"))
        } else if found.is_plus != wanted.is_plus {
            Mark::fail(format!("plus and minus of the pair are swapped: {nets}"))
        } else if are_crossed && is_numbered {
            Mark::warn("the odd pixels are on the source's second port, so it must swap its ports")
        } else if are_one_port && is_numbered {
            Mark::unknown("the names give the odd and the even pixels one port of the source")
        } else {
            Mark::pass("each on its lane, with the right polarity")
        };
    }
}

fn lane_number(half: PairHalf) -> Option<u8> {
    match half.lane {
        Lane::Data(number) => Some(number),
        Lane::Clock => None,
    }
}

/// The lowest and the highest number among the lanes of `halves`.
fn lane_span(halves: impl Iterator<Item = PairHalf>) -> Option<(u8, u8)> {
    let numbers: Vec<u8> = halves.filter_map(lane_number).collect();
    Some((*numbers.iter().min()?, *numbers.iter().max()?))
}

/// Makes lanes that count from 1, or on through a second port, count as the panel's do.
fn renumber(connector: &Connector, halves: &mut [Half]) {
    let Some((lowest, highest)) = lane_span(halves.iter().map(|half| half.found)) else { return };
    let is_half = |signal| matches!(signal, Some(Signal::PairPlus | Signal::PairMinus));
    let pins = connector.pins.iter().filter(|pin| is_half(pin.signal));
    let of_pins = pins.filter_map(|pin| SignalName::new(pin.name).pair_half());
    let Some((first, last)) = lane_span(of_pins) else { return };
    let count = (last - first).saturating_add(1);
    let base = if lowest <= 1 && highest - lowest >= count - 1 { lowest } else { first };
    let runs_on = highest.saturating_sub(base) >= count;
    for Half { found, .. } in halves {
        let Some(index) = lane_number(*found).and_then(|number| number.checked_sub(base)) else {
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
