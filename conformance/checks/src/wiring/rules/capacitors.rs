//! Pins that take a capacitor and must not be driven.

use panelspec_core::Verdict;
use panelspec_core::tables::Io;

use super::contact::Contact;
use super::mark::Mark;
use crate::input::quoted;
use crate::wiring::board::{Island, Leg};
use crate::wiring::names::{self, Meaning};

pub(super) fn judge(contact: &Contact, all: &[Contact]) -> Mark {
    let meaning = contact.meaning;
    let name = contact.name();
    let is_own = contact.is_named_after_pin();
    let owner = owner(contact, all);
    let partner = partner(contact, all);
    let misnamed = |owner: &Contact| {
        format!("{name} is named after pin {} ({})", owner.pin.number, owner.pin.name)
    };
    match (contact.island(), owner) {
        _ if meaning == Meaning::Open => contact.left_open("a pin that needs a capacitor"),
        (Some(Island { driver: Some(driver), .. }), _) => {
            driven(&format!("{name} has an output of {driver} on it"))
        }
        (_, None) if meaning != Meaning::Unknown && !is_own => {
            driven(&format!("{name} is {}", meaning.in_words()))
        }
        // The parts say more than the name.
        (Some(island), _) => match (by_parts(contact, island, partner, all), owner) {
            (mark, Some(owner)) if mark.verdict == Verdict::Pass => {
                Mark::warn(format!("on a capacitor, but {}", misnamed(owner)))
            }
            (mark, _) => mark,
        },
        (None, Some(owner))
            if partner.is_some_and(|partner| partner.pin.number == owner.pin.number) =>
        {
            Mark::warn(format!(
                "{}, which is harmless only if the capacitor has no polarity",
                misnamed(owner)
            ))
        }
        (None, Some(owner)) => {
            Mark::fail(format!("it has the net of another capacitor pin: {}", misnamed(owner)))
        }
        (None, None) if !is_own => Mark::unrecognised(),
        (None, None) if names::is_common_rail(contact.net.id()) => Mark::unknown(format!(
            "{name} must lead to a capacitor alone, and not be the board's supply of that name"
        )),
        (None, None) => Mark::pass("each on a net of its own"),
    }
}

fn driven(by: &str) -> Mark {
    Mark::fail(format!("a capacitor pin must not be driven, but {by}"))
}

/// The other capacitor pin that the net is named after and is missing from. A name such as `VCC`
/// may be the board's supply, unless the two pins have each other's nets.
fn owner<'a>(contact: &Contact, all: &'a [Contact<'a>]) -> Option<&'a Contact<'a>> {
    let has_net_of = |a: &Contact, b: &Contact| names::is_named_after(a.net.id(), b.pin.name);
    all.iter().find(|other| {
        other.pin.io == Io::Capacitor
            && other.pin.name != contact.pin.name
            && other.net.id() != contact.net.id()
            && has_net_of(contact, other)
            && (contact.meaning == Meaning::Unknown || has_net_of(other, contact))
    })
}

/// The other end of a charge pump's flying capacitor, as `C1M` is to `C1P`.
fn partner<'a>(contact: &Contact, all: &'a [Contact<'a>]) -> Option<&'a Contact<'a>> {
    let is_pair = |plus: &str, minus: &str| {
        plus.strip_suffix(['P', '+']).is_some_and(|stem| {
            stem.contains(|char: char| char.is_ascii_digit())
                && minus.strip_suffix(['M', 'N', '-']) == Some(stem)
        })
    };
    let own = contact.pin.name;
    all.iter().find(|other| {
        other.pin.io == Io::Capacitor
            && (is_pair(own, other.pin.name) || is_pair(other.pin.name, own))
    })
}

fn by_parts(
    contact: &Contact,
    island: &Island,
    partner: Option<&Contact>,
    all: &[Contact],
) -> Mark {
    if let Some(tie) = contact.tie() {
        return driven(&tie);
    }
    let name = contact.name();
    let meaning = contact.meaning;
    let feed = island.resistors.iter().find(|leg| matches!(leg.meaning, Meaning::Rail(_)));
    let doubt = match (&island.active, feed) {
        (Some(part), _) if meaning.is_tied() => {
            return driven(&format!("{name} is {} that also goes to {part}", meaning.in_words()));
        }
        (Some(part), _) => Some(format!("{name} also goes to {part}, which must not drive it")),
        (None, Some(Leg { part, net, .. })) => {
            Some(format!("{part} leads from it to {}, which must not drive it", quoted(net)))
        }
        (None, None) => None,
    };
    let is_open = |leg: &Leg| leg.meaning == Meaning::Open;
    let mark = match (&island.capacitors[..], partner) {
        ([], _) => Mark::fail(format!("it needs a capacitor, but {name} has none")),
        (legs @ [first, ..], _) if legs.iter().all(is_open) => {
            Mark::fail(format!("it needs a capacitor, but the other leg of {} is open", first.part))
        }
        (_, Some(partner)) => flying(contact, partner, all),
        (_, None) => Mark::pass("on a capacitor"),
    };
    // An active part may be a capacitor under an unusual reference.
    let is_certain = mark.verdict == Verdict::Fail && island.active.is_none();
    doubt.filter(|_| !is_certain).map_or(mark, Mark::unknown)
}

fn flying(contact: &Contact, partner: &Contact, all: &[Contact]) -> Mark {
    let mut pair = [contact, partner];
    pair.sort_by_key(|each| each.pin.number);
    let [a, b] = pair.map(|each| each.island().map_or(&[][..], |island| &island.capacitors));
    if a.iter().any(|leg| b.iter().any(|other| other.part == leg.part)) {
        return Mark::pass("on a capacitor");
    }
    let may_lead_on = |leg: &Leg| {
        leg.meaning == Meaning::Unknown && all.iter().all(|each| each.net.id() != &*leg.net)
    };
    let needs = format!(
        "the charge pump needs a capacitor between {} and {}",
        pair[0].pin.name, pair[1].pin.name
    );
    match a.iter().chain(b).find(|leg| may_lead_on(leg)) {
        Some(leg) => {
            Mark::unknown(format!("{needs}, and {} goes to {}", leg.part, quoted(&leg.net)))
        }
        None => Mark::fail(format!("{needs}, and there is none")),
    }
}
