//! The board's side of a connector.

use std::collections::BTreeMap;

use panelspec_core::tables::Connector;

use super::names::{self, Meaning};

#[derive(Debug, Default)]
pub(super) struct Board {
    pub(super) reference: Option<String>,
    pub(super) nets: BTreeMap<u16, Net>,
    pub(super) notes: Vec<String>,
}

/// What one pin of the board's connector is wired to.
#[derive(Clone, Debug)]
pub(super) struct Net {
    /// The name in the file. Pins with the same one are joined.
    pub(super) id: String,
    /// The name that says what it carries, which may be that of a net behind a series part.
    pub(super) name: String,
    pub(super) meaning: Meaning,
    /// The reference of that series part.
    pub(super) through: Option<String>,
    /// What else is on the net, if the file says.
    pub(super) parts: Option<Parts>,
    /// A second net that the file puts on the same pin.
    pub(super) also: Option<String>,
}

/// The components on a net, other than the connector and test points.
#[derive(Clone, Debug, Default)]
pub(super) struct Parts {
    pub(super) is_empty: bool,
    /// One that is not passive, and so may drive the net.
    pub(super) active: Option<String>,
    /// One that has an output on the net.
    pub(super) driver: Option<String>,
    pub(super) island: Island,
}

/// A net together with those that links join it to: 0 ohm resistors, beads, coils and the like.
#[derive(Clone, Debug, Default)]
pub(super) struct Island {
    pub(super) links: Vec<Leg>,
    /// The parts that lead off the island.
    pub(super) resistors: Vec<Leg>,
    pub(super) capacitors: Vec<Leg>,
    /// As in [`Parts`], but anywhere on the island.
    pub(super) active: Option<String>,
    pub(super) driver: Option<String>,
}

/// The far end of a part that has two.
#[derive(Clone, Debug)]
pub(super) struct Leg {
    pub(super) part: String,
    pub(super) net: String,
    /// The meaning of the net, or open if no other part is on it.
    pub(super) meaning: Meaning,
}

impl Net {
    pub(super) fn named(name: &str, connector: &Connector) -> Self {
        let meaning = names::meaning(name, connector);
        Self {
            id: name.to_owned(),
            name: name.to_owned(),
            meaning,
            through: None,
            parts: None,
            also: None,
        }
    }
}
