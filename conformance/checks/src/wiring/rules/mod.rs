//! Gives each pin of the panel a verdict: first on its own, then as part of a bus, a pair or a net.

mod buses;
mod capacitors;
mod inputs;
mod levels;
mod pairs;
mod pins;
mod shorts;
mod supplies;

use panelspec_core::tables::{Connector, Io, Pin};
use panelspec_core::{Panel, Verdict};

use super::board::{Island, Net};
use super::names::{self, Meaning};
use crate::input::quoted;

/// A verdict on a pin. Pins with the same one are reported together.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Mark {
    pub(super) verdict: Verdict,
    pub(super) message: String,
}

/// A pin of the panel, and the net that meets it.
#[derive(Clone, Copy)]
pub(super) struct Contact<'a> {
    pub(super) pin: &'static Pin,
    pub(super) net: &'a Net,
    /// The meaning of the net, or open if it leads nowhere.
    pub(super) meaning: Meaning,
}

/// One mark per pin of the connector, in its order.
pub(super) fn judge<'a>(
    panel: &Panel,
    connector: &Connector,
    net_on: impl Fn(u16) -> Option<&'a Net>,
) -> Vec<Mark> {
    let wired = || connector.pins.iter().filter_map(|pin| Some((pin, net_on(pin.number)?)));
    let contact = |(pin, net): (_, &'a Net)| {
        let is_fed = || wired().any(|(pin, other)| pin.io == Io::Output && other.id == net.id);
        let leads_nowhere = net.parts.as_ref().is_some_and(|parts| parts.is_empty) && !is_fed();
        Contact { pin, net, meaning: if leads_nowhere { Meaning::Open } else { net.meaning } }
    };
    let contacts: Vec<_> = wired().map(contact).collect();
    let mut marks: Vec<_> =
        contacts.iter().map(|contact| pins::judge(panel, contact, &contacts)).collect();
    buses::judge(&contacts, &mut marks);
    levels::judge(panel, &contacts, &mut marks);
    pairs::judge(connector, &contacts, &mut marks);
    shorts::judge(panel, &contacts, &mut marks);
    let mut marks = marks.into_iter();
    let mark = |pin: &Pin| {
        net_on(pin.number)
            .and_then(|_| marks.next())
            .unwrap_or_else(|| Mark::unknown("not in the file"))
    };
    connector.pins.iter().map(mark).collect()
}

impl Mark {
    fn new(verdict: Verdict, message: impl Into<String>) -> Self {
        Self { verdict, message: message.into() }
    }

    fn pass(message: impl Into<String>) -> Self {
        Self::new(Verdict::Pass, message)
    }

    fn warn(message: impl Into<String>) -> Self {
        Self::new(Verdict::Warn, message)
    }

    fn unknown(message: impl Into<String>) -> Self {
        Self::new(Verdict::Unknown, message)
    }

    fn fail(message: impl Into<String>) -> Self {
        Self::new(Verdict::Fail, message)
    }

    fn unrecognised() -> Self {
        Self::unknown("the name of the net does not say what it carries")
    }
}

impl Contact<'_> {
    /// The net, for a message.
    fn name(&self) -> String {
        let through = self.net.through.as_ref().map(|part| format!(" through {part}"));
        quoted(&self.net.name) + &through.unwrap_or_default()
    }

    /// The meaning of the net itself. A resistor to ground does not make a pin grounded.
    fn direct(&self) -> Meaning {
        if self.net.through.is_some() { Meaning::Unknown } else { self.meaning }
    }

    fn island(&self) -> Option<&Island> {
        self.net.parts.as_ref().map(|parts| &parts.island)
    }

    /// In words, the link that joins the net to ground or to a supply of the board.
    fn tie(&self) -> Option<String> {
        let mut links = self.island()?.links.iter();
        let link = links.find(|link| {
            link.meaning.is_tied() && !names::is_named_after(&link.net, self.pin.name)
        })?;
        Some(format!("{} joins it to {}", link.part, quoted(&link.net)))
    }

    fn is_named_after_pin(&self) -> bool {
        names::is_named_after(&self.net.name, self.pin.name)
    }

    /// The failure of a net that is something else than the pin takes.
    fn mismatch(&self, wanted: &str) -> Mark {
        Mark::fail(format!("it takes {wanted}, but {} is {}", self.name(), self.meaning.in_words()))
    }

    fn left_open(&self, what: &str) -> Mark {
        match self.net.meaning {
            Meaning::Open => Mark::fail(format!("{what} is left open")),
            _ => Mark::fail(format!("{what} is left open: its net leads to no other part")),
        }
    }
}

/// The value that most of `values` have. Of equals, the first by `rank` wins.
fn commonest<T: Copy + PartialEq, R: Ord>(values: &[T], rank: impl Fn(T) -> R) -> Option<T> {
    let count = |value: T| values.iter().filter(|&&other| other == value).count();
    values.iter().copied().min_by_key(|&value| (std::cmp::Reverse(count(value)), rank(value)))
}
