//! Where each item of a spec is written.

use std::borrow::Cow;
use std::fmt;

use super::Resolved;
use crate::diagnostics::Span;

/// Something that an erratum may stand on. It displays as its id.
#[derive(Clone)]
pub(crate) enum Item {
    Id(Cow<'static, str>),
    /// Pins have no stored ids, since a few bytes of a spec can make thousands.
    Pin {
        connector: &'static str,
        number: u16,
    },
}

impl From<&'static str> for Item {
    fn from(id: &'static str) -> Self {
        Self::Id(id.into())
    }
}

impl From<String> for Item {
    fn from(id: String) -> Self {
        Self::Id(id.into())
    }
}

impl fmt::Display for Item {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Id(id) => f.write_str(id),
            Self::Pin { connector, number } => write!(f, "connectors.{connector}.{number}"),
        }
    }
}

/// The places of a connector's pins: each from its number up to that of the next.
pub(super) struct PinPlaces(Vec<(u16, Span)>);

impl PinPlaces {
    /// Of two pins with one number, the later is remembered.
    pub(super) fn new(mut pins: Vec<(u16, Span)>) -> Self {
        pins.reverse();
        pins.sort_by_key(|(number, _)| *number);
        pins.dedup_by_key(|(number, _)| *number);
        pins.dedup_by_key(|(_, span)| *span);
        Self(pins.to_vec())
    }

    pub(super) fn of(&self, number: u16) -> Option<Span> {
        let after = self.0.partition_point(|(first, _)| *first <= number);
        Some(self.0[after.checked_sub(1)?].1)
    }
}

impl Resolved {
    /// Where `item` is written, or else the start of the file.
    pub(crate) fn place(&self, item: &Item) -> Span {
        let span = match item {
            Item::Id(id) => self.places.get(&**id).copied(),
            Item::Pin { connector, number } => {
                self.pin_places.get(connector).and_then(|pins| pins.of(*number))
            }
        };
        span.unwrap_or_default()
    }
}
