//! Pins that the board holds at a level, and the timings and buses that those levels leave.

use panelspec_core::describe::phrases::list;
use panelspec_core::tables::{PinLevel, Signal, Strap, StrapLevel, Sync};
use panelspec_core::{Panel, Timing, Verdict};

use super::contact::Contact;
use super::mark::Mark;
use crate::wiring::names::Meaning;

/// The level that the pin is held at; `None` if something may drive it, or nothing holds it.
fn level(contact: &Contact) -> Option<StrapLevel> {
    match contact.meaning {
        Meaning::Ground => Some(StrapLevel::Low),
        // A divider may make either level.
        Meaning::Rail(_) if contact.meaning == contact.label.meaning => Some(StrapLevel::High),
        Meaning::Open => contact.pin.strap?.pull,
        _ => None,
    }
}

/// The verdict on a strap pin by itself; `None` if it is on a signal.
pub(super) fn judge_pin(contact: &Contact, strap: &Strap) -> Option<Mark> {
    let how = if contact.meaning == Meaning::Open { "open, and pulled" } else { "held" };
    match level(contact) {
        Some(level) => Some(Mark::pass(format!("{how} {level}: {}", strap.meaning(level)))),
        None if contact.meaning == Meaning::Open && !contact.pin.may_float => {
            Some(contact.left_open("a strap pin"))
        }
        None => None,
    }
}

/// Whether a timing or a bus needs this pin at a level.
pub(super) fn is_needed(panel: &Panel, contact: &Contact) -> bool {
    let of_timings = panel.timings.iter().flat_map(|timing| timing.straps);
    let of_buses = panel.host_buses().iter().flat_map(|bus| bus.straps);
    of_timings.chain(of_buses).any(|held| held.pin == contact.pin.name)
}

/// The contacts that are at the other level than `straps` need, each with the level needed.
fn conflicts(straps: &[PinLevel], all: &[Contact]) -> Vec<(usize, StrapLevel)> {
    let mut found = Vec::new();
    for held in straps {
        for (index, contact) in all.iter().enumerate() {
            let is_other = level(contact).is_some_and(|level| level != held.level());
            if contact.pin.name == held.pin && is_other {
                found.push((index, held.level()));
            }
        }
    }
    found
}

/// The timings whose syncs are not tied off or open.
fn with_live_syncs(panel: &Panel, all: &[Contact]) -> Vec<&'static Timing> {
    let is_stuck = |signal| {
        let mut pins = all.iter().filter(|other| other.pin.signal == Some(signal));
        pins.any(|other| other.meaning.is_tied() || other.meaning == Meaning::Open)
    };
    let works = |timing: &&Timing| match timing.sync {
        Sync::De => !is_stuck(Signal::De),
        Sync::Hv => !is_stuck(Signal::Hsync) && !is_stuck(Signal::Vsync),
        _ => true,
    };
    panel.timings.iter().copied().filter(works).collect()
}

/// The timings that the board can send: those that its syncs allow, and of them those that the
/// straps are least against.
pub(super) fn timings_left(panel: &Panel, all: &[Contact]) -> Vec<&'static Timing> {
    let mut timings = with_live_syncs(panel, all);
    let against = |timing: &&Timing| conflicts(timing.straps, all).len();
    let fewest = timings.iter().map(against).min();
    timings.retain(|timing| Some(against(timing)) == fewest);
    timings
}

pub(super) fn judge(panel: &Panel, contacts: &[Contact], marks: &mut [Mark]) {
    if panel.timings.iter().any(|timing| !timing.straps.is_empty()) {
        judge_timings(panel, contacts, marks);
    }
    judge_buses(panel, contacts, marks);
}

fn judge_timings(panel: &Panel, contacts: &[Contact], marks: &mut [Mark]) {
    let left = timings_left(panel, contacts);
    let Some(nearest) = left.first() else { return };
    let against = conflicts(nearest.straps, contacts);
    for &(index, needed) in &against {
        let name = nearest.name;
        marks[index].worsen(Mark::fail(format!(
            "the straps and syncs leave no timing; the nearest, {name}, needs this pin {needed}"
        )));
    }
    if against.is_empty() {
        let names = list(left.iter().map(|timing| timing.name));
        say_what_is_left(nearest.straps, &format!("timings {names}"), contacts, marks);
    }
}

fn judge_buses(panel: &Panel, contacts: &[Contact], marks: &mut [Mark]) {
    let buses = panel.host_buses();
    let left: Vec<_> =
        buses.iter().filter(|bus| conflicts(bus.straps, contacts).is_empty()).collect();
    if let Some(first) = left.first() {
        let names = list(left.iter().map(|bus| bus.name));
        return say_what_is_left(first.straps, &format!("buses {names}"), contacts, marks);
    }
    // A chip may have more buses than its spec describes.
    for (index, _) in buses.iter().flat_map(|bus| conflicts(bus.straps, contacts)) {
        marks[index].worsen(Mark::unknown("these levels select none of the buses of the spec"));
    }
}

fn say_what_is_left(straps: &[PinLevel], left: &str, contacts: &[Contact], marks: &mut [Mark]) {
    for (contact, mark) in contacts.iter().zip(marks) {
        let chooses = contact.pin.signal.is_none() && level(contact).is_some();
        let is_named = straps.iter().any(|held| held.pin == contact.pin.name);
        if chooses && is_named && mark.verdict == Verdict::Pass {
            mark.message += &format!(", which leaves the {left}");
        }
    }
}
