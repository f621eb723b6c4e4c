//! Pins that are joined and must not be. This needs no names: the same net is the same net.

use panelspec_core::tables::{Io, Pin, Signal};
use panelspec_core::{Panel, Verdict};

use super::{Contact, Mark};
use crate::input::quoted;
use crate::wiring::names::Meaning;

pub(super) fn judge(panel: &Panel, contacts: &[Contact], marks: &mut [Mark]) {
    // A net that is wrong on one of its pins has been blamed there already.
    let is_sound: Vec<_> = marks.iter().map(|mark| mark.verdict != Verdict::Fail).collect();
    let sound = || {
        contacts
            .iter()
            .zip(&is_sound)
            .filter(|(each, sound)| **sound && each.meaning != Meaning::Open)
            .map(|(each, _)| each)
    };
    for (at, contact) in contacts.iter().enumerate() {
        let joined: Vec<_> =
            sound().filter(|other| other.net.id == contact.net.id).map(|other| other.pin).collect();
        let is_tied = contact.meaning.is_tied() || joined.iter().any(|pin| is_rail(pin));
        let clashes = |pin: &Pin| {
            joined
                .iter()
                .any(|other| clash(panel, pin, other, is_tied) || clash(panel, other, pin, is_tied))
        };
        if let Some(other) = &contact.net.also {
            marks[at] = Mark::fail(format!(
                "it is on both {} and {}, which shorts them",
                contact.name(),
                quoted(other)
            ));
        } else if is_sound[at] && clashes(contact.pin) {
            let kind = if joined.iter().any(|pin| is_rail(pin) || pin.io == Io::Capacitor) {
                "rails"
            } else {
                "signals"
            };
            marks[at] =
                Mark::fail(format!("different {kind} are shorted by {}", quoted(&contact.net.id)));
        } else if let Some(mark) =
            fed_twice(contact, contacts).filter(|mark| mark.verdict >= marks[at].verdict)
        {
            marks[at] = mark;
        }
    }
}

fn is_rail(pin: &Pin) -> bool {
    matches!(pin.io, Io::Ground | Io::Power)
}

/// Whether a pin carries something of its own that keeps changing.
fn is_live(pin: &Pin) -> bool {
    matches!(pin.io, Io::Input | Io::Bidirectional)
        && pin.signal.is_some_and(|signal| !matches!(signal, Signal::Reset | Signal::Display))
}

fn clash(panel: &Panel, a: &Pin, b: &Pin, is_tied: bool) -> bool {
    let row = |pin: &Pin| panel.row(pin.supply?);
    let is_wholly_above = || {
        let (min, max) = (row(a)?.min()?, row(b)?.max()?);
        Some(min.in_unit(max.unit)? > max.value)
    };
    match (a.io, b.io) {
        _ if a.name == b.name => false,
        (Io::Capacitor, Io::Capacitor) => true,
        (Io::Capacitor | Io::Output, _) => is_rail(b) || is_live(b),
        (Io::Nc, _) => b.io == Io::Power || (is_live(b) && !is_tied),
        (Io::Power, Io::Ground) => a.signal != Some(Signal::LedCathode),
        (Io::Power, Io::Power) => {
            a.signal == Some(Signal::LedCathode) || is_wholly_above() == Some(true)
        }
        (Io::Power | Io::Ground, _) => {
            matches!(b.signal, Some(Signal::Clock | Signal::PairPlus | Signal::PairMinus))
        }
        // Low bits may repeat high ones of their colour.
        _ if a.signal == b.signal
            && matches!(a.signal, Some(Signal::Red | Signal::Green | Signal::Blue)) =>
        {
            false
        }
        _ => is_live(a) && is_live(b) && !is_tied,
    }
}

/// The pins of one supply are joined inside the panel, so two rails on them meet there.
fn fed_twice(contact: &Contact, all: &[Contact]) -> Option<Mark> {
    let is_fed =
        |each: &&Contact| each.pin.io == Io::Power && matches!(each.meaning, Meaning::Rail(_));
    let supply = Some(contact).filter(is_fed)?.pin.supply?;
    let mut rails: Vec<_> =
        all.iter().filter(is_fed).filter(|each| each.pin.supply == Some(supply)).collect();
    rails.sort_by_key(|each| &each.net.name);
    rails.dedup_by_key(|each| &each.net.name);
    let names = rails.iter().map(|each| quoted(&each.net.name)).collect::<Vec<_>>().join(" and ");
    let volts: Vec<_> = rails
        .iter()
        .map(|each| each.meaning)
        .filter(|&meaning| meaning != Meaning::Rail(None))
        .collect();
    match rails.len() {
        ..2 => None,
        _ if volts.iter().any(|each| *each != volts[0]) => {
            Some(Mark::fail(format!("different rails are shorted through the panel: {names}")))
        }
        _ => Some(Mark::warn(format!("the panel joins {names}"))),
    }
}
