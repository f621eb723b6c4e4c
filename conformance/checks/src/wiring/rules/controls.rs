//! The pins that control the backlight and a command bus.

use panelspec_core::Panel;
use panelspec_core::describe::phrases::list;
use panelspec_core::tables::{BusKind, Signal, Trigger};

use super::contact::Contact;
use super::mark::Mark;
use crate::wiring::names::Meaning;

/// Whether a spec may well have a pin for this and not name its signal.
pub(super) fn is_control(meaning: Meaning) -> bool {
    use Signal::{Dc, Enable, HotPlug, Pwm, Rd, Sdo, Tearing, Wr};
    matches!(meaning, Meaning::Signal(Dc | Enable | HotPlug | Pwm | Rd | Sdo | Tearing | Wr))
}

/// The verdict on the input for `signal`, where that is tied off or on a related signal.
pub(super) fn judge(panel: &Panel, contact: &Contact, signal: Signal) -> Option<Mark> {
    use Signal::{Dc, Enable, Pwm, Rd, Scl, Wr};
    let name = contact.name();
    Some(match (signal, contact.meaning) {
        (Pwm | Enable, Meaning::Ground) => {
            Mark::fail(format!("tied to {name}, which keeps the backlight off"))
        }
        (Pwm | Enable, Meaning::Rail(_)) if must_wait(panel, contact) => Mark::warn(format!(
            "tied to {name}, so it keeps its place in the power sequence only if that rail does"
        )),
        (Pwm, Meaning::Rail(_)) => Mark::pass("tied high, for full brightness"),
        (Enable, Meaning::Rail(_)) => Mark::pass("tied high"),
        (Pwm, Meaning::Signal(Enable)) | (Enable, Meaning::Signal(Pwm)) => {
            Mark::warn(format!("{name} is {}, which may be meant", contact.meaning.in_words()))
        }
        (Dc | Wr | Rd, Meaning::Ground | Meaning::Rail(_)) => strobe_tied(panel, contact, signal)?,
        // Controllers give these pins each other's jobs from one bus to the next.
        (Dc | Wr | Scl, Meaning::Signal(found @ (Dc | Wr | Scl)))
            if found != signal && panel.host_buses().len() > 1 =>
        {
            let found = contact.meaning.in_words();
            Mark::unknown(format!("{name} is {found}, which this pin may take on another bus"))
        }
        _ => return None,
    })
}

fn must_wait(panel: &Panel, contact: &Contact) -> bool {
    let is_it = |end| matches!(end, Trigger::Pin { name, .. } if name == contact.pin.name);
    panel.waits.iter().any(|wait| is_it(wait.before))
}

fn strobe_tied(panel: &Panel, contact: &Contact, signal: Signal) -> Option<Mark> {
    if signal == Signal::Rd && contact.meaning != Meaning::Ground {
        return Some(Mark::pass("tied high, so nothing is read"));
    }
    let does_without = |kind| match kind {
        BusKind::I8080 => false,
        BusKind::SpiDc => signal != Signal::Dc,
        _ => true,
    };
    let left = panel.host_buses().iter().filter(|bus| does_without(bus.kind));
    let names = list(left.map(|bus| bus.name));
    (!names.is_empty()).then(|| Mark::pass(format!("tied off, which leaves the buses {names}")))
}
