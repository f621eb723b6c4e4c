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
    pub(super) has_capacitor: bool,
    /// One that is not passive, and so may drive the net.
    pub(super) active: Option<String>,
    /// One that has an output on the net.
    pub(super) driver: Option<String>,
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
