//! Connectors and their pins.

use panelspec_core::tables::{Connector, Pin};

use super::{Resolver, keep_all, keep_str, optional, prose};
use crate::written::{self, At, Text};

/// `D7` as `D` and 7.
fn stem_and_number(name: &str) -> Option<(&str, u16)> {
    let stem = name.trim_end_matches(|char: char| char.is_ascii_digit());
    Some((stem, name[stem.len()..].parse().ok()?))
}

/// The numbers from `first` to `last`, up or down.
pub(super) fn counting(first: u16, last: u16) -> Vec<u16> {
    if first <= last { (first..=last).collect() } else { (last..=first).rev().collect() }
}

const MAX_PIN: u32 = 9_999;

impl Resolver<'_> {
    pub(super) fn connector(&mut self, name: &Text, connector: &written::Connector) -> Connector {
        let id = self.place(format!("connectors.{name}"), name.span);
        Connector {
            name: self.name(name),
            about: optional(&connector.about),
            source: prose(&connector.source),
            part: optional(&connector.part),
            mate: optional(&connector.mate),
            pins: keep_all(connector.pins.iter().filter_map(|pins| self.pins(id, pins)).flatten()),
            errata: self.errata(id, &connector.errata),
            ..Connector::BLANK
        }
    }

    fn pins(&mut self, connector: &str, pins: &At<written::Pins>) -> Option<Vec<Pin>> {
        let (io, signal, supply) =
            (self.word(&pins.io), self.optional_word(&pins.signal), self.row_id(&pins.supply));
        let (first, last) = self.run(&pins.pin, 0, MAX_PIN)?;
        let numbers = counting(first, last);
        let names = self.pin_names(&pins.name, numbers.len())?;
        let mut resolved = Vec::new();
        for (number, name) in numbers.into_iter().zip(names) {
            let bit = match signal {
                Some(signal) if signal.is_bus() => {
                    let bit = stem_and_number(name)
                        .and_then(|(_, bit)| u8::try_from(bit).ok())
                        .filter(|bit| *bit < 32);
                    Some(bit.or_else(|| {
                        self.fail(
                            pins.name.span,
                            "the name of a bit of a bus must end in its number, up to 31",
                        )
                    })?)
                }
                _ => None,
            };
            let id = self.place(format!("{connector}.{number}"), pins.span);
            // The errata of a run stand once, on its first pin.
            let errata = if resolved.is_empty() { self.errata(id, &pins.errata) } else { &[] };
            let (may_float, about) = (pins.may_float, optional(&pins.about));
            resolved.push(Pin {
                number,
                name,
                io: io?,
                signal,
                bit,
                supply,
                may_float,
                about,
                errata,
                ..Pin::BLANK
            });
        }
        Some(resolved)
    }

    /// One name for each of `count` pins: all the same, or a run such as `D7..D0`.
    fn pin_names(&mut self, text: &Text, count: usize) -> Option<Vec<&'static str>> {
        let name = self.name(text);
        let Some((first, last)) = name.split_once("..") else {
            return Some(vec![name; count]);
        };
        let digits = |end: &str| end.trim().bytes().rev().take_while(u8::is_ascii_digit).count();
        // `DB09..DB00` keeps its zeros.
        let width = digits(first).min(digits(last));
        match (stem_and_number(first.trim()), stem_and_number(last.trim())) {
            (Some((stem, first)), Some((same, last))) if stem == same => {
                match counting(first, last) {
                    numbers if numbers.len() == count => Some(
                        numbers
                            .iter()
                            .map(|number| keep_str(format!("{stem}{number:0width$}")))
                            .collect(),
                    ),
                    numbers => self.fail(
                        text.span,
                        format!("`{name}` is {} names, for {count} pins", numbers.len()),
                    ),
                }
            }
            _ => self.fail(text.span, format!("`{name}` is not a run of names such as `D7..D0`")),
        }
    }
}
