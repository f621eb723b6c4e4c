//! Connectors and their pins.

use std::collections::HashSet;

use panelspec_core::tables::{Connector, Io, Pin, Signal};

use super::budget::Cost;
use super::pin_run::{Errata, Names, PinRun, SharedStrap, count, stem_and_number};
use super::places::PinPlaces;
use super::{Resolver, optional, pin_kinds, prose};
use crate::diagnostics::{Diagnostic, Span};
use crate::written::{self, At, Text};

const MAX_PIN: u32 = 9_999;

impl Resolver<'_> {
    pub(super) fn connector(&mut self, name: &Text, connector: &written::Connector) -> Connector {
        let id = self.place(format!("connectors.{name}"), name.span);
        let own_name = self.name(name);
        let numbered = connector.numbered.unwrap_or(true);
        Connector {
            name: own_name,
            about: optional(&connector.about),
            source: prose(&connector.source),
            page: self.page(&connector.page),
            part: optional(&connector.part),
            mate: optional(&connector.mate),
            numbered,
            pins: self.pins(id, own_name, &connector.pins, numbered),
            errata: self.errata(id, &connector.errata),
            ..Connector::BLANK
        }
    }

    fn pins(
        &mut self,
        id: &str,
        name: &'static str,
        entries: &[At<written::Pins>],
        numbered: bool,
    ) -> &'static [Pin] {
        let mut runs = Vec::new();
        let mut written = Vec::new();
        for entry in entries {
            let last = runs.last().map_or(0, |run: &PinRun| run.last);
            let Some(numbers) = self.pin_numbers(entry, numbered, last) else { continue };
            if let Some((run, first_id)) = self.pin_run(id, entry, numbers) {
                written.push((first_id, run.first, run.last, entry.span));
                runs.push(run);
            }
        }
        let Some(pins) = entries.first().and_then(|first| self.spread(name, runs, first.span))
        else {
            return &[];
        };
        let mut spans = Vec::with_capacity(pins.len());
        for &(_, first, last, span) in &written {
            spans.extend((first.min(last)..=first.max(last)).rev().map(|number| (number, span)));
        }
        let places = PinPlaces::new(spans);
        // The errata of a run are found by the id of its first pin, which a later run may repeat.
        for (first_id, first, ..) in written {
            self.resolved.places.extend(places.of(first).map(|span| (first_id, span)));
        }
        if !numbered {
            self.check_names_differ(pins, &places);
        }
        self.resolved.pin_places.insert(name, places);
        pins
    }

    /// The first and last number of an entry. Pins with no numbers count on from `previous`.
    fn pin_numbers(
        &mut self,
        entry: &At<written::Pins>,
        numbered: bool,
        previous: u16,
    ) -> Option<(u16, u16)> {
        match (&entry.pin, numbered) {
            (Some(numbers), true) => self.run(numbers, 0, MAX_PIN),
            (Some(numbers), false) => {
                self.fail(numbers.span, "a connector with `numbered: false` has no pin numbers")
            }
            (None, true) => {
                let error = Diagnostic::at(entry.span, "the key `pin` is missing here");
                self.report(
                    error.help("for pads with no numbers, give the connector `numbered: false`"),
                )
            }
            (None, false) => {
                let number = |end: &str| Some(stem_and_number(end.trim())?.1);
                let ends = entry.name.as_str().split_once("..");
                let ends = ends.and_then(|(first, last)| number(first).zip(number(last)));
                let last =
                    usize::from(previous) + ends.map_or(1, |(first, last)| count(first, last));
                match u16::try_from(last).ok().filter(|&last| u32::from(last) <= MAX_PIN) {
                    Some(last) => Some((previous + 1, last)),
                    None => {
                        self.fail(entry.span, format!("a connector has at most {MAX_PIN} pins"))
                    }
                }
            }
        }
    }

    /// Where there are no numbers, only the name tells a pin from the next.
    fn check_names_differ(&mut self, pins: &[Pin], places: &PinPlaces) {
        let mut names = HashSet::new();
        if let Some(pin) = pins.iter().find(|pin| !names.insert(pin.name)) {
            let span = places.of(pin.number).unwrap_or_default();
            let error = Diagnostic::at(span, format!("`{}` is listed twice", pin.name));
            self.errors.push(error.help("list each name once in a connector with no numbers"));
        }
    }

    /// The pins of `runs`, which are made only once however often they are asked for.
    fn spread(
        &mut self,
        connector: &'static str,
        runs: Vec<PinRun>,
        span: Span,
    ) -> Option<&'static [Pin]> {
        let budget = &mut *self.budget;
        let total = runs.iter().map(|run| count(run.first, run.last)).sum();
        if let Some(&pins) = budget.pins.get(&runs) {
            let is_new = budget.counted.insert((connector, pins.as_ptr()));
            return budget.allows(Cost::Pins, if is_new { total } else { 0 }, span).then_some(pins);
        }
        let stem_bytes = |run: &PinRun| match run.names {
            Names::Same(_) => 0,
            Names::Counted { stem, width, .. } => (stem.len() + width) * count(run.first, run.last),
        };
        if !budget.allows(Cost::Pins, total, span)
            || !budget.allows(Cost::IdBytes, runs.iter().map(stem_bytes).sum(), span)
        {
            return None;
        }
        let mut pins = Vec::with_capacity(total);
        runs.iter().for_each(|run| run.spread(&mut pins));
        let pins: &'static [Pin] = pins.leak();
        budget.pins.insert(runs, pins);
        budget.counted.insert((connector, pins.as_ptr()));
        Some(pins)
    }

    /// The run, and the id of its first pin.
    fn pin_run(
        &mut self,
        connector: &str,
        pins: &At<written::Pins>,
        (first, last): (u16, u16),
    ) -> Option<(PinRun, &'static str)> {
        let io = pins.io.as_ref().map(|io| self.word(io));
        let signal = self.optional_word(&pins.signal);
        let supply = self.row_id(&pins.supply);
        let implied = || match pins.strap {
            Some(_) => Some(Io::Input),
            None => Some(pin_kinds::implied(pins.name.as_str(), signal, supply.is_some())),
        };
        self.resolved.pins_without_io.extend(io.is_none().then_some(pins.span));
        let io = io.unwrap_or_else(implied);
        let names = self.pin_names(&pins.name, count(first, last))?;
        if signal.is_some_and(Signal::is_bus) && names.highest_number().is_none_or(|bit| bit > 31) {
            let message = "the name of a bit of a bus must end in its number, up to 31";
            return self.fail(pins.name.span, message);
        }
        let id = self.place(format!("{connector}.{first}"), pins.span);
        let errata = Errata(self.errata(id, &pins.errata));
        let about = optional(&pins.about);
        let may_float = pins.may_float;
        let strap = SharedStrap(pins.strap.as_ref().map(|strap| self.strap(strap)));
        Some((
            PinRun { first, last, names, io: io?, signal, supply, may_float, strap, about, errata },
            id,
        ))
    }

    /// The names of `pins` pins: all the same, or a run such as `D7..D0`.
    fn pin_names(&mut self, text: &Text, pins: usize) -> Option<Names> {
        let name = self.name(text);
        let Some((first, last)) = name.split_once("..") else { return Some(Names::Same(name)) };
        let digits = |end: &str| end.trim().bytes().rev().take_while(u8::is_ascii_digit).count();
        // `DB09..DB00` keeps its zeros.
        let width = digits(first).min(digits(last)).min(u16::MAX.into());
        let ends = stem_and_number(first.trim()).zip(stem_and_number(last.trim()));
        let Some(((stem, first), (_, last))) = ends.filter(|(first, last)| first.0 == last.0)
        else {
            return self
                .fail(text.span, format!("`{name}` is not a run of names such as `D7..D0`"));
        };
        match count(first, last) {
            names if names == pins => Some(Names::Counted { stem, first, last, width }),
            names => self.fail(text.span, format!("`{name}` is {names} names, for {pins} pins")),
        }
    }
}
