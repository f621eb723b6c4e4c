//! The order of data bits.

use std::cmp::Reverse;

use panelspec_core::tables::Signal;

use super::contact::Contact;
use super::majority::commonest;
use super::mark::Mark;
use crate::wiring::names::{Meaning, signal_in_words};

/// A pin of a bus whose net is a numbered bit.
#[derive(Clone, Copy)]
struct BusBit {
    /// An index into the contacts.
    at: usize,
    pin_bit: i32,
    net_bus: Signal,
    net_bit: i32,
}

pub(super) fn judge(contacts: &[Contact], marks: &mut [Mark]) {
    for bus in [Signal::Data, Signal::Red, Signal::Green, Signal::Blue] {
        let mut pins: Vec<_> =
            (0..contacts.len()).filter(|&at| contacts[at].pin.signal == Some(bus)).collect();
        pins.sort_by_key(|&at| Reverse(contacts[at].pin.bit));
        judge_bus(bus, &pins, contacts, marks);
    }
}

/// `pins` start with the highest bit.
fn judge_bus(bus: Signal, pins: &[usize], contacts: &[Contact], marks: &mut [Mark]) {
    let line = |&at: &usize| match contacts[at].meaning {
        Meaning::Bit(net_bus, bit) => {
            Some(BusBit { at, pin_bit: contacts[at].pin.bit?.into(), net_bus, net_bit: bit.into() })
        }
        _ => None,
    };
    // A source with fewer bits ties the lowest ones off, or repeats its highest ones there.
    let is_filler = |&(index, &at): &(usize, &usize)| {
        let repeats = line(&at).is_some()
            && pins[..index]
                .iter()
                .any(|&higher| contacts[higher].net.shares_origin(contacts[at].net));
        bus != Signal::Data
            && 2 * index >= pins.len()
            && (contacts[at].meaning.is_tied() || repeats)
    };
    let fillers = pins.iter().enumerate().rev().take_while(is_filler).count();
    let (used, fillers) = pins.split_at(pins.len() - fillers);
    fillers
        .iter()
        .for_each(|&at| marks[at] = Mark::pass("low bits that are tied off or repeat higher ones"));

    let all: Vec<_> = used.iter().filter_map(line).collect();
    let named = if all.iter().any(|line| line.net_bus == bus) { bus } else { Signal::Data };
    let (lines, strangers): (Vec<BusBit>, Vec<BusBit>) =
        all.iter().partition(|line| line.net_bus == named);
    let wiring = |lines: &[BusBit]| {
        let pairs = lines
            .iter()
            .map(|line| format!("{} has {}", contacts[line.at].pin.name, contacts[line.at].name()));
        pairs.collect::<Vec<_>>().join(", ")
    };
    let mut mark =
        |lines: &[BusBit], mark: Mark| lines.iter().for_each(|line| marks[line.at] = mark.clone());
    let words = signal_in_words(bus);
    for other in strangers.chunk_by(|a, b| a.net_bus == b.net_bus) {
        // An 8-bit bus is often fed from one colour of a wider port.
        match (bus, other[0].net_bus) {
            (Signal::Data, _) | (_, Signal::Data) => mark(
                other,
                Mark::unknown(format!("the names are of another bus: {}", wiring(other))),
            ),
            (_, found) => mark(
                other,
                Mark::fail(format!("{} is on pins for {words}", signal_in_words(found))),
            ),
        }
    }

    let shifts: Vec<_> = lines.iter().map(|line| line.net_bit - line.pin_bit).collect();
    let Some(shift) = commonest(&shifts, i32::abs) else { return };
    let (ordered, misplaced): (Vec<BusBit>, Vec<BusBit>) =
        lines.iter().partition(|line| line.net_bit - line.pin_bit == shift);
    if lines.len() > 2 && lines.is_sorted_by(|a, b| a.net_bit < b.net_bit) {
        return mark(&lines, Mark::fail(format!("the bits of {words} are in reverse order")));
    }
    mark(
        &misplaced,
        Mark::fail(format!("the bits of {words} are out of order: {}", wiring(&misplaced))),
    );
    let top = wiring(&ordered[..1]);
    let verdict = match shift {
        _ if ordered[0].net_bus != bus => {
            Mark::unknown(format!("in order, but the names do not say that this is {words}: {top}"))
        }
        0 => Mark::pass(format!("{words} in order")),
        _ => Mark::unknown(format!(
            "in order, but {top}, which is right only if the highest bits meet"
        )),
    };
    mark(&ordered, verdict);
}
