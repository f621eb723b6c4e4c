//! What lies between a pin and its source.

use panelspec_core::Ratio;
use panelspec_core::tables::{Io, Signal};

use super::contact::Contact;
use super::mark::Mark;
use crate::wiring::board::MOST_OHMS_IN_A_SUPPLY;
use crate::wiring::limits::MOST_FOLLOWED;
use crate::wiring::names::Meaning;

/// Video is damped by some tens of ohms. A resistor from this size up may have the wrong value.
const TOO_MANY_OHMS_IN_VIDEO: Ratio = Ratio::whole(1_000);

pub(super) fn judge(contacts: &[Contact], marks: &mut [Mark]) {
    for (contact, mark) in contacts.iter().zip(marks) {
        let Some(circuit) = &contact.net.circuit else { continue };
        if contact.meaning == Meaning::Open {
            continue;
        }
        if matches!(contact.pin.io, Io::Capacitor | Io::Output | Io::Nc) {
            if circuit.island.is_cut_short {
                let message = format!("its net has more parts than the limit of {MOST_FOLLOWED}");
                *mark = Mark::unknown(message);
            }
            continue;
        }
        if let Some(short) = &circuit.feed.short {
            mark.worsen(Mark::fail(short));
        }
        for doubt in contact.lack.iter().chain(&circuit.feed.doubt) {
            mark.worsen(Mark::unknown(doubt));
        }
        if let Some(doubt) = doubt_of_resistor(contact) {
            mark.worsen(doubt);
        }
    }
}

fn doubt_of_resistor(contact: &Contact) -> Option<Mark> {
    use Signal::{Clock, De, Hsync, PairMinus, PairPlus, Vsync};
    let resistor = contact.resistor?;
    let part = &resistor.part;
    match (contact.pin.io, contact.pin.signal) {
        (Io::Power | Io::Ground, None) if !resistor.is_at_most(MOST_OHMS_IN_A_SUPPLY) => Some(
            Mark::unknown(format!("its current flows through {part}, which may drop too much")),
        ),
        (_, Some(signal)) if !contact.meaning.is_tied() => {
            let is_video = signal.is_bus()
                || matches!(signal, Clock | De | Hsync | Vsync | PairPlus | PairMinus);
            let ohms = resistor.ohms.filter(|ohms| is_video && *ohms >= TOO_MANY_OHMS_IN_VIDEO)?;
            Some(Mark::unknown(format!("{part} has {ohms} ohms, which may be too slow for video")))
        }
        _ => None,
    }
}
