//! Pins that the board drives.

use panelspec_core::tables::{Io, Signal};
use panelspec_core::{Panel, Ratio};

use super::contact::Contact;
use super::mark::Mark;
use super::{controls, straps, supplies};
use crate::signal_names::SignalName;
use crate::wiring::names::{self, Meaning};

pub(super) fn judge(panel: &Panel, contact: &Contact, all: &[Contact]) -> Mark {
    let Contact { pin, meaning, .. } = *contact;
    let is_touch = pin.signal == Some(Signal::Touch);
    let as_strap = pin.strap.and_then(|strap| straps::judge_pin(contact, strap));
    let as_control = || controls::judge(panel, contact, pin.signal?);
    if let Some(mark) = as_strap.filter(|_| pin.signal.is_none()).or_else(as_control) {
        return mark;
    }
    match (meaning, pin.signal) {
        (Meaning::Open, _) if pin.may_float || is_touch => Mark::pass("open, which is allowed"),
        (Meaning::Open, _) => contact.left_open("an input"),
        (_, None) => other(panel, contact, all),
        (Meaning::Unknown, Some(signal)) if names::may_be(&contact.label.name, signal) => {
            Mark::pass("on the right signal")
        }
        (Meaning::Unknown, _) => Mark::unrecognised(),
        (Meaning::Ground | Meaning::Rail(_), Some(signal)) => tied(panel, contact, signal, all),
        (Meaning::Touch(axis), _) if is_touch => {
            if SignalName::new(pin.name).touch_axis().is_some_and(|own| own != axis) {
                Mark::warn(format!("{} is an electrode of the other axis", contact.name()))
            } else {
                Mark::pass("on the touch controller")
            }
        }
        // The order of bits and lanes is judged later, for all of them together.
        (Meaning::Bit(..), Some(signal)) if signal.is_bus() => Mark::unrecognised(),
        (Meaning::Pair(_), Some(Signal::PairPlus | Signal::PairMinus)) => Mark::unrecognised(),
        (Meaning::Signal(found), Some(signal)) if found == signal => {
            Mark::pass("on the right signal")
        }
        (Meaning::Signal(Signal::Clock), Some(Signal::Scl))
            if names::is_any_clock(&contact.label.name) =>
        {
            Mark::unknown(format!("{} does not say which clock it is", contact.name()))
        }
        // One line often does for both.
        (
            Meaning::Signal(Signal::Reset | Signal::Display),
            Some(Signal::Reset | Signal::Display),
        ) => {
            Mark::warn(format!("{} is {}, which may be meant", contact.name(), meaning.in_words()))
        }
        (_, Some(signal)) => contact.mismatch(names::signal_in_words(signal)),
    }
}

/// An input that no check knows the purpose of.
fn other(panel: &Panel, contact: &Contact, all: &[Contact]) -> Mark {
    let Contact { pin, meaning, .. } = *contact;
    let volts = match meaning {
        Meaning::Ground => Some(Ratio::ZERO),
        Meaning::Rail(volts) => volts,
        _ => None,
    };
    match (volts, pin.supply.and_then(|id| panel.row(id))) {
        (Some(volts), Some(row)) => supplies::at_voltage(panel, row, volts, &contact.name(), all),
        (None, Some(_)) if meaning.is_tied() => Mark::unknown_voltage(&contact.name()),
        _ if contact.is_named_after_pin() => Mark::pass("on a net of its own name"),
        _ if meaning == Meaning::Ground && pin.may_float => Mark::pass("strapped to ground"),
        _ if meaning.is_tied() && straps::is_needed(panel, contact) => {
            Mark::pass("held at a level")
        }
        _ if meaning == Meaning::Unknown => Mark::unrecognised(),
        _ if controls::is_control(meaning) && pin.strap.is_none() => contact.unexplained(),
        _ if meaning.is_tied() => {
            let risk = if pin.io == Io::Bidirectional {
                ", which the panel may drive against"
            } else {
                ""
            };
            Mark::unknown(format!(
                "tied to {}{risk}; see what the datasheet says of this pin",
                contact.name()
            ))
        }
        _ => contact.mismatch(pin.name),
    }
}

fn tied(panel: &Panel, contact: &Contact, signal: Signal, all: &[Contact]) -> Mark {
    let timings: Vec<_> =
        straps::timings_left(panel, all).iter().map(|timing| timing.name).collect();
    let name = contact.name();
    let is_high = contact.meaning != Meaning::Ground;
    match signal {
        Signal::De | Signal::Hsync | Signal::Vsync if !timings.is_empty() => {
            Mark::pass(format!("tied off, which leaves the timings {}", timings.join(", ")))
        }
        Signal::Cs | Signal::Scl | Signal::Sda => {
            Mark::warn("tied off, so no register can be written")
        }
        Signal::Reset | Signal::Display if is_high => Mark::pass("tied high"),
        Signal::Display => {
            Mark::warn(format!("tied to {name}, so only a register can end standby"))
        }
        Signal::Reset => Mark::fail(format!("tied to {name}, which holds the panel in reset")),
        _ => contact.mismatch(names::signal_in_words(signal)),
    }
}
