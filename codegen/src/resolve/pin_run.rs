//! A run of pins, such as `D7..D0`, and how it is spread into single ones.

use panelspec_core::tables::{Erratum, Io, Pin, Signal, Strap};

use super::keep_str;

/// `D7` as `D` and 7.
pub(super) fn stem_and_number(name: &str) -> Option<(&str, u16)> {
    let stem = name.trim_end_matches(|char: char| char.is_ascii_digit());
    Some((stem, name[stem.len()..].parse().ok()?))
}

/// The numbers from `first` to `last`, up or down.
pub(super) fn counting(first: u16, last: u16) -> Vec<u16> {
    if first <= last { (first..=last).collect() } else { (last..=first).rev().collect() }
}

pub(super) fn count(first: u16, last: u16) -> usize {
    usize::from(first.abs_diff(last)) + 1
}

/// One entry of a pin table, before it is spread into its pins.
#[derive(PartialEq, Eq, Hash)]
pub(super) struct PinRun {
    pub(super) first: u16,
    pub(super) last: u16,
    pub(super) names: Names,
    pub(super) io: Io,
    pub(super) signal: Option<Signal>,
    pub(super) supply: Option<&'static str>,
    pub(super) may_float: bool,
    pub(super) strap: SharedStrap,
    pub(super) about: &'static str,
    /// They stand once, on the first pin.
    pub(super) errata: Errata,
}

#[derive(PartialEq, Eq)]
pub(super) struct Errata(pub(super) &'static [Erratum]);

impl std::hash::Hash for Errata {
    fn hash<H: std::hash::Hasher>(&self, state: &mut H) {
        self.0.first().map(|erratum| erratum.item).hash(state);
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct SharedStrap(pub(super) Option<&'static Strap>);

impl std::hash::Hash for SharedStrap {
    fn hash<H: std::hash::Hasher>(&self, state: &mut H) {
        self.0.map(|strap| strap.low).hash(state);
    }
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Names {
    Same(&'static str),
    /// Such as `D7..D0`. Each number has at least `width` digits.
    Counted {
        stem: &'static str,
        first: u16,
        last: u16,
        width: usize,
    },
}

impl Names {
    /// The highest number that a name ends in.
    pub(super) fn highest_number(self) -> Option<u16> {
        match self {
            Self::Same(name) => Some(stem_and_number(name)?.1),
            Self::Counted { first, last, .. } => Some(first.max(last)),
        }
    }

    fn spread(self, count: usize) -> Vec<&'static str> {
        let (stem, numbers, width) = match self {
            Self::Same(name) => return vec![name; count],
            Self::Counted { stem, first, last, width } => (stem, counting(first, last), width),
        };
        // One text for all, since an allocation is larger than a name.
        let names: Vec<_> =
            numbers.iter().map(|number| format!("{stem}{number:0width$}")).collect();
        keep_str(names.join("\n")).split('\n').collect()
    }
}

impl PinRun {
    pub(super) fn spread(&self, pins: &mut Vec<Pin>) {
        let Self { io, signal, supply, may_float, strap: SharedStrap(strap), about, .. } = *self;
        let numbers = counting(self.first, self.last);
        let mut errata = self.errata.0;
        for (&number, name) in numbers.iter().zip(self.names.spread(numbers.len())) {
            let on_bus = signal.filter(|signal| signal.is_bus());
            let bit = on_bus.and_then(|_| u8::try_from(stem_and_number(name)?.1).ok());
            pins.push(Pin {
                number,
                name,
                io,
                signal,
                bit,
                supply,
                may_float,
                strap,
                about,
                errata,
                ..Pin::BLANK
            });
            errata = &[];
        }
    }
}
