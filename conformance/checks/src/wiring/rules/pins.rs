//! The verdict on a pin by its own net alone.

use panelspec_core::Panel;
use panelspec_core::tables::{Io, Signal};

use super::contact::Contact;
use super::mark::Mark;
use super::{capacitors, controls, inputs, supplies};
use crate::wiring::names::{self, Meaning};

pub(super) fn judge(panel: &Panel, contact: &Contact, all: &[Contact]) -> Mark {
    match (contact.pin.io, contact.pin.signal) {
        (Io::Ground, _) => ground(contact),
        (Io::Power, Some(end @ (Signal::LedAnode | Signal::LedCathode))) => backlight(contact, end),
        (Io::Power, _) => supplies::judge(panel, contact, all),
        (Io::Input | Io::Bidirectional, _) => inputs::judge(panel, contact, all),
        (Io::Capacitor, _) => capacitors::judge(contact, all),
        (Io::Output, _) => output(contact),
        (Io::Nc, _) => not_connected(contact),
        _ => Mark::unknown("the datasheet does not say what this pin is"),
    }
}

fn ground(contact: &Contact) -> Mark {
    match contact.meaning {
        Meaning::Ground => Mark::pass("on ground"),
        Meaning::Rail(_) => Mark::fail(format!("{} is a supply on a ground pin", contact.name())),
        Meaning::Open => contact.left_open("a ground pin"),
        Meaning::Unknown => Mark::unrecognised(),
        _ => contact.mismatch("ground"),
    }
}

fn backlight(contact: &Contact, end: Signal) -> Mark {
    let wanted = names::signal_in_words(end);
    match (contact.meaning, end) {
        (Meaning::Signal(signal), _) if signal == end => Mark::pass("on the backlight driver"),
        (Meaning::Open, _) => contact.left_open(wanted),
        (Meaning::Unknown, _) => Mark::unrecognised(),
        (Meaning::Rail(_), Signal::LedAnode) | (Meaning::Ground, Signal::LedCathode) => {
            Mark::unknown(format!(
                "on {}, which is right only if the current is set elsewhere",
                contact.name()
            ))
        }
        _ => contact.mismatch(wanted),
    }
}

fn output(contact: &Contact) -> Mark {
    if let Some(tie) = contact.tie() {
        return Mark::fail(format!("the panel drives this pin, but {tie}"));
    }
    let driver = contact.island().and_then(|island| island.driver.as_ref());
    match (contact.meaning, driver) {
        (Meaning::Open, _) => Mark::pass("an output that is not used"),
        (_, Some(driver)) => Mark::fail(format!("the panel drives this pin, and so does {driver}")),
        _ if contact.is_named_after_pin() => Mark::pass("on a net of its own name"),
        (Meaning::Signal(found), _) if contact.pin.signal == Some(found) => {
            Mark::pass("on the right signal")
        }
        (Meaning::Unknown, _) => Mark::unrecognised(),
        (meaning, _) if contact.pin.signal.is_none() && controls::is_control(meaning) => {
            contact.unexplained()
        }
        (meaning, _) => Mark::fail(format!(
            "the panel drives this pin, but {} is {}",
            contact.name(),
            meaning.in_words()
        )),
    }
}

fn not_connected(contact: &Contact) -> Mark {
    let name = contact.name();
    let active = contact.island().and_then(|island| island.active.as_ref());
    match (contact.meaning, active) {
        (Meaning::Open, _) => Mark::pass("open, as the datasheet requires"),
        (Meaning::Ground, _) => {
            Mark::warn(format!("a pin that is not to be connected is on {name}"))
        }
        (Meaning::Unknown, None) => {
            Mark::unknown(format!("{name} must lead nowhere, since the pin is not to be connected"))
        }
        _ => Mark::fail(format!("a pin that is not to be connected is driven by {name}")),
    }
}
