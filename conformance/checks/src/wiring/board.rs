//! The board's side of a connector.

use std::collections::BTreeMap;
use std::rc::Rc;

use panelspec_core::Ratio;

use super::names::{Meaning, NetNames};
use crate::input::quoted;

#[derive(Debug, Default)]
pub(super) struct Board {
    pub(super) reference: Option<String>,
    pub(super) nets: BTreeMap<u16, Net>,
}

/// What one pin of the board's connector is wired to.
#[derive(Clone, Debug)]
pub(super) struct Net {
    /// Its name in the file. Pins with the same one are joined.
    pub(super) own: Label,
    /// What else is on the net, if the file says.
    pub(super) circuit: Option<Rc<Circuit>>,
    /// A second net that the file puts on the same pin.
    pub(super) also: Option<Rc<str>>,
    /// The line of the file, or the row of the sheet, that puts it on the pin.
    pub(super) line: Option<usize>,
}

/// The name of a net, as seen from a pin.
#[derive(Clone, Debug)]
pub(super) struct Label {
    pub(super) name: Rc<str>,
    pub(super) meaning: Meaning,
    /// The series part that the net is behind, if it is not on the pin itself.
    pub(super) through: Option<Rc<str>>,
}

/// The fitted parts on a net and behind it, other than the connector and test points.
#[derive(Debug)]
pub(super) struct Circuit {
    /// Whether the net itself has none.
    pub(super) is_empty: bool,
    pub(super) island: Island,
    pub(super) feed: Feed,
}

/// Where a net gets its signal or its supply from.
#[derive(Clone, Debug)]
pub(super) struct Feed {
    pub(super) source: Source,
    /// Of the names on the way to the source that say something, the first and the last.
    pub(super) nearest: Label,
    pub(super) farthest: Label,
    /// Pins with the same one get the same signal.
    pub(super) origin: Rc<str>,
    /// The rails and grounds that resistors lead to.
    pub(super) pulls: Vec<Pull>,
    /// The nets of the connector that are on the way, its own among them.
    pub(super) connector_nets: Vec<Rc<str>>,
    /// The largest resistor on the way to the source.
    pub(super) resistor: Option<Resistor>,
    /// In words, two things that are joined and must not be.
    pub(super) short: Option<String>,
    /// In words, why the rest may be wrong.
    pub(super) doubt: Option<String>,
}

#[derive(Clone, Debug)]
pub(super) enum Source {
    Present,
    /// The netlist does not tell, for this reason.
    Doubtful(String),
    /// Nothing but inputs, the first of them on this part.
    OnlyInputs {
        part: Rc<str>,
        /// Whether the part's symbol tells its inputs from its outputs.
        is_certain: bool,
    },
    /// There is none, for this reason.
    Absent(String),
}

#[derive(Clone, Debug)]
pub(super) struct Pull {
    pub(super) to: Label,
    pub(super) resistor: Option<Resistor>,
}

#[derive(Clone, Debug)]
pub(super) struct Resistor {
    pub(super) part: Rc<str>,
    /// `None` if its value cannot be read.
    pub(super) ohms: Option<Ratio>,
}

/// A net together with those that links join it to: 0 ohm resistors, beads, coils and the like.
#[derive(Debug, Default)]
pub(super) struct Island {
    pub(super) links: Vec<Leg>,
    /// The parts that lead off the island.
    pub(super) resistors: Vec<Leg>,
    pub(super) capacitors: Vec<Leg>,
    /// A part on it that is not passive, and so may drive it.
    pub(super) active: Option<Rc<str>>,
    /// A part that has an output on it.
    pub(super) driver: Option<Rc<str>>,
    /// Whether it has more parts than were looked at.
    pub(super) is_cut_short: bool,
}

/// The far end of a part that has two.
#[derive(Debug)]
pub(super) struct Leg {
    pub(super) part: Rc<str>,
    pub(super) net: Rc<str>,
    /// The meaning of the net, or open if no other part is on it.
    pub(super) meaning: Meaning,
}

impl Net {
    /// A net of which nothing is known but its name.
    pub(super) fn named(name: &str, line: Option<usize>, names: &NetNames) -> Self {
        let own = Label { name: name.into(), meaning: names.meaning(name), through: None };
        Self { own, circuit: None, also: None, line }
    }

    pub(super) fn id(&self) -> &str {
        &self.own.name
    }

    /// Its own name, or else that of a net behind it that says more.
    pub(super) fn telling_label(&self) -> &Label {
        self.feed().map_or(&self.own, |feed| &feed.nearest)
    }

    pub(super) fn feed(&self) -> Option<&Feed> {
        self.circuit.as_ref().map(|circuit| &circuit.feed)
    }

    /// Whether the two get the same signal, even if each through a resistor of its own.
    pub(super) fn shares_origin(&self, other: &Self) -> bool {
        match (self.feed(), other.feed()) {
            (Some(own), Some(theirs)) => own.origin == theirs.origin,
            _ => self.id() == other.id(),
        }
    }
}

impl Label {
    /// For a message: `` `+5V` through FB1 ``.
    pub(super) fn in_words(&self) -> String {
        match &self.through {
            Some(part) => format!("{} through {part}", quoted(&self.name)),
            None => quoted(&self.name),
        }
    }
}

impl Feed {
    /// The feed of a net before anything is found behind it.
    pub(super) fn of(own: &Label, source: Source) -> Self {
        Self {
            source,
            nearest: own.clone(),
            farthest: own.clone(),
            origin: own.name.clone(),
            pulls: Vec::new(),
            connector_nets: Vec::new(),
            resistor: None,
            short: None,
            doubt: None,
        }
    }
}

impl Resistor {
    /// Whether it is known to have at most this many ohms.
    pub(super) fn is_at_most(&self, limit: Ratio) -> bool {
        self.ohms.is_some_and(|ohms| ohms <= limit)
    }
}

/// A resistor up to this size filters a supply or measures its current. A larger one drops it.
pub(super) const MOST_OHMS_IN_A_SUPPLY: Ratio = Ratio::whole(10);
