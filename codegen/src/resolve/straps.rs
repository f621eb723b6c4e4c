//! Strap pins, and the levels that a timing needs of them.

use std::collections::HashMap;

use panelspec_core::tables::{Connector, Io, PinLevel, Strap, StrapLevel};

use super::{Resolver, keep, keep_all, prose};
use crate::written::{self, Pairs, Text, Word};

/// The kind of the pins of each name.
pub(super) struct PinKinds(HashMap<&'static str, Io>);

impl Resolver<'_> {
    pub(super) fn strap(&mut self, strap: &written::Strap) -> &'static Strap {
        keep(Strap {
            low: prose(&strap.low),
            high: prose(&strap.high),
            pull: self.optional_word(&strap.pull),
            ..Strap::BLANK
        })
    }

    /// Empty unless a timing has straps, since there may be millions of pins.
    pub(super) fn pin_kinds(&self, connectors: &[&'static Connector]) -> PinKinds {
        let mut kinds = HashMap::new();
        if self.document.timings.iter().any(|(_, timing)| !timing.straps.is_empty()) {
            let pins = connectors.iter().flat_map(|connector| connector.pins);
            kinds.extend(pins.map(|pin| (pin.name, pin.io)));
        }
        PinKinds(kinds)
    }

    pub(super) fn strap_settings(
        &mut self,
        straps: &Pairs<Word<StrapLevel>>,
        pins: &PinKinds,
    ) -> &'static [PinLevel] {
        keep_all(straps.iter().filter_map(|(pin, level)| self.strap_setting(pin, level, pins)))
    }

    fn strap_setting(
        &mut self,
        name: &Text,
        level: &Word<StrapLevel>,
        PinKinds(pins): &PinKinds,
    ) -> Option<PinLevel> {
        let level = self.word(level)?;
        match pins.get_key_value(name.as_str()) {
            Some((&pin, Io::Input | Io::Bidirectional | Io::Unknown)) => {
                Some(PinLevel { pin, high: level == StrapLevel::High })
            }
            Some((_, io)) => {
                self.fail(name.span, format!("`{name}` cannot be held at a level: it is `{io}`"))
            }
            None => {
                let mut known: Vec<_> = pins.keys().copied().collect();
                known.sort_unstable();
                let error = self.unknown("pin", name.as_str(), name.span, known)?;
                self.report(error)
            }
        }
    }
}
