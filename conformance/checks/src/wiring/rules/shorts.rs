//! Pins that are joined and must not be. This needs no names: the same net is the same net.

use panelspec_core::tables::{Io, Pin, Signal};
use panelspec_core::{Panel, Verdict};

use super::contact::Contact;
use super::mark::Mark;
use crate::input::quoted;
use crate::wiring::names::Meaning;

pub(super) fn judge(panel: &Panel, contacts: &[Contact], marks: &mut [Mark]) {
    // A net that is wrong on one of its pins has been blamed there already.
    let mut sound = Vec::new();
    for (contact, mark) in contacts.iter().zip(&*marks) {
        if mark.verdict != Verdict::Fail && contact.meaning != Meaning::Open {
            sound.push(contact);
        }
    }
    for (contact, mark) in contacts.iter().zip(marks) {
        if let Some(other) = &contact.net.also {
            let own = quoted(contact.net.id());
            *mark =
                Mark::fail(format!("it is on both {own} and {}, which shorts them", quoted(other)));
        } else if mark.verdict != Verdict::Fail
            && let Some(short) = shorted(panel, contact, &sound)
        {
            *mark = short;
        } else if let Some(twice) = fed_twice(contact, contacts)
            && twice.verdict >= mark.verdict
        {
            *mark = twice;
        }
    }
}

fn shorted(panel: &Panel, contact: &Contact, sound: &[&Contact]) -> Option<Mark> {
    let pin = contact.pin;
    let mut joined = Vec::new();
    let mut by = contact.net.id();
    for other in sound {
        if other.net.id() == contact.net.id() {
            joined.push(other.pin);
        } else if is_live(pin) && is_live(other.pin) && contact.net.shares_origin(other.net) {
            joined.push(other.pin);
            by = contact.net.feed().map_or(by, |feed| &feed.origin);
        }
    }
    let is_tied = contact.meaning.is_tied() || joined.iter().any(|pin| is_rail(pin));
    let clashes =
        |other: &&Pin| clash(panel, pin, other, is_tied) || clash(panel, other, pin, is_tied);
    if contact.meaning == Meaning::Open || !joined.iter().any(clashes) {
        return None;
    }
    let has_rail = joined.iter().any(|pin| is_rail(pin) || pin.io == Io::Capacitor);
    let kind = if has_rail { "rails" } else { "signals" };
    Some(Mark::fail(format!("different {kind} are shorted by {}", quoted(by))))
}

fn is_rail(pin: &Pin) -> bool {
    matches!(pin.io, Io::Ground | Io::Power)
}

/// Whether a pin carries something of its own that keeps changing.
fn is_live(pin: &Pin) -> bool {
    matches!(pin.io, Io::Input | Io::Bidirectional)
        && pin.signal.is_some_and(|signal| {
            !matches!(signal, Signal::Reset | Signal::Display | Signal::Enable)
        })
}

fn clash(panel: &Panel, a: &Pin, b: &Pin, is_tied: bool) -> bool {
    let row = |pin: &Pin| panel.row(pin.supply?);
    let is_wholly_above = || {
        let min = row(a)?.min()?;
        let max = row(b)?.max()?;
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
    rails.sort_by_key(|each| &each.label.name);
    rails.dedup_by_key(|each| &each.label.name);
    let names = rails.iter().map(|each| quoted(&each.label.name)).collect::<Vec<_>>().join(" and ");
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
