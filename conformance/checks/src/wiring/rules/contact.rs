//! A pin of the panel, and what reaches it from the board.

use panelspec_core::tables::{Io, Pin, Signal};

use super::mark::Mark;
use crate::input::quoted;
use crate::wiring::board::{Feed, Island, Label, Net, Pull, Resistor, Source};
use crate::wiring::names::{self, Meaning};

/// Which name counts, where the nets on the way to a source have several.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum View {
    AtConnector,
    AtSource,
}

pub(super) struct Contact<'a> {
    pub(super) pin: &'static Pin,
    pub(super) net: &'a Net,
    /// The name that says what reaches the pin, which may be that of a net behind series parts.
    pub(super) label: &'a Label,
    /// The meaning of that name, or open if nothing reaches the pin.
    pub(super) meaning: Meaning,
    /// The largest resistor on the way.
    pub(super) resistor: Option<&'a Resistor>,
    /// Why it is open, or why it may be, although it has a net.
    pub(super) lack: Option<String>,
}

impl<'a> Contact<'a> {
    /// `outputs` are the nets that the panel itself drives.
    pub(super) fn new(pin: &'static Pin, net: &'a Net, view: View, outputs: &[&str]) -> Self {
        let meaning = net.own.meaning;
        let mut contact = Self { pin, net, label: &net.own, meaning, resistor: None, lack: None };
        let Some(circuit) = &net.circuit else { return contact };
        let feed = &circuit.feed;
        let is_fed = outputs.contains(&net.id())
            || feed.connector_nets.iter().any(|name| outputs.contains(&&**name));
        let takes_something = !matches!(pin.io, Io::Capacitor | Io::Output);
        if takes_something {
            contact.show(if view == View::AtSource { &feed.farthest } else { &feed.nearest });
            contact.resistor = feed.resistor.as_ref();
        }
        if !is_fed && (takes_something || circuit.is_empty) {
            contact.look_for_source(feed, circuit.is_empty);
        }
        contact
    }

    fn show(&mut self, label: &'a Label) {
        self.label = label;
        self.meaning = label.meaning;
    }

    fn look_for_source(&mut self, feed: &'a Feed, is_empty: bool) {
        // Drivers of backlights and of touch screens sense their nets, and feed them through diodes.
        let is_analogue = match self.pin.signal {
            Some(signal) => matches!(signal, Signal::LedAnode | Signal::LedCathode | Signal::Touch),
            None => self.pin.io != Io::Ground && !self.meaning.is_tied(),
        };
        let (lack, is_certain) = match &feed.source {
            Source::Present => return,
            Source::Doubtful(_) | Source::OnlyInputs { .. }
                if is_analogue && self.has_own_kind() =>
            {
                return;
            }
            Source::Doubtful(why) => {
                self.lack = Some(why.clone());
                return;
            }
            Source::OnlyInputs { part, is_certain } => {
                (format!("its net has no source, only an input of {part}"), *is_certain)
            }
            Source::Absent(why) => (why.clone(), true),
        };
        if let [first, others @ ..] = &feed.pulls[..] {
            return self.take_pull(first, others);
        }
        // Whatever is on a pin that is not to be connected is too much.
        if is_certain && (self.pin.io != Io::Nc || is_empty) {
            self.meaning = Meaning::Open;
        }
        self.lack = Some(lack).filter(|_| self.net.own.meaning != Meaning::Open);
    }

    /// With no source, the pin is at the level that resistors pull it to.
    fn take_pull(&mut self, first: &'a Pull, others: &[Pull]) {
        let is_how_it_is_set = match self.pin.signal {
            // The resistor that senses the backlight's current.
            Some(Signal::LedCathode) => first.to.meaning == Meaning::Ground,
            Some(_) => false,
            None => {
                self.pin.io == Io::Input && self.pin.supply.is_none() && self.pin.strap.is_none()
            }
        };
        if is_how_it_is_set && self.has_own_kind() {
            return;
        }
        self.show(&first.to);
        self.resistor = first.resistor.as_ref();
        if others.iter().any(|other| other.to.meaning.contradicts(first.to.meaning)) {
            self.meaning = Meaning::Rail(None);
            self.lack = Some("it is held by a divider, whose voltage is not worked out".to_owned());
        }
    }

    /// Whether the name of the net is that of the pin, or of what it takes.
    fn has_own_kind(&self) -> bool {
        self.is_named_after_pin()
            || matches!(self.meaning, Meaning::Touch(_))
            || self.pin.signal.is_some_and(|signal| self.meaning == Meaning::Signal(signal))
    }

    /// The net, for a message.
    pub(super) fn name(&self) -> String {
        self.label.in_words()
    }

    pub(super) fn island(&self) -> Option<&'a Island> {
        self.net.circuit.as_ref().map(|circuit| &circuit.island)
    }

    /// In words, the link that joins the net to ground or to a supply of the board.
    pub(super) fn tie(&self) -> Option<String> {
        let mut links = self.island()?.links.iter();
        let link = links.find(|link| {
            link.meaning.is_tied() && !names::is_named_after(&link.net, self.pin.name)
        })?;
        Some(format!("{} joins it to {}", link.part, quoted(&link.net)))
    }

    pub(super) fn is_named_after_pin(&self) -> bool {
        names::is_named_after(&self.label.name, self.pin.name)
    }

    /// The failure of a net that is something else than the pin takes.
    pub(super) fn mismatch(&self, wanted: &str) -> Mark {
        Mark::fail(format!("it takes {wanted}, but {} is {}", self.name(), self.meaning.in_words()))
    }

    /// The doubt about a known signal on a pin of which the spec does not say what it carries.
    pub(super) fn unexplained(&self) -> Mark {
        let found = self.meaning.in_words();
        Mark::unknown(format!(
            "{} is {found}; see what the datasheet says of this pin",
            self.name()
        ))
    }

    pub(super) fn left_open(&self, what: &str) -> Mark {
        match &self.lack {
            Some(why) => Mark::fail(format!("{what} is left open: {why}")),
            None => Mark::fail(format!("{what} is left open")),
        }
    }
}
