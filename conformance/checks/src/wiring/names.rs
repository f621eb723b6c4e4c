//! What the name of a net says about it, on one connector.

use std::collections::HashMap;

use panelspec_core::Ratio;
use panelspec_core::tables::{Connector, Io, Signal};

use crate::signal_names::{PairHalf, Purpose, Reading, SignalName, Supply, Tier};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Meaning {
    Open,
    Ground,
    /// A supply, with its voltage if the name gives one.
    Rail(Option<Ratio>),
    Signal(Signal),
    Bit(Signal, u8),
    Pair(PairHalf),
    /// An electrode of the touch screen, on the axis `X` or `Y`.
    Touch(char),
    Unknown,
}

/// Whether a schematic editor made the name up. `Net-(R1-Pad2)` has nothing to do with red.
fn is_automatic(name: &str) -> bool {
    name.starts_with("Net-(") || name.starts_with("N$")
}

/// Whether a net is named after a pin, as `LCD_C1P` is after `C1P`.
pub(super) fn is_named_after(net: &str, pin: &str) -> bool {
    !is_automatic(net) && SignalName::new(net).subject() == SignalName::new(pin).subject()
}

/// Whether the name is one that any board may have for its main supply.
pub(super) fn is_common_rail(name: &str) -> bool {
    ["VCC", "VDD"].iter().any(|rail| is_named_after(name, rail))
}

/// Whether the name is a clock that does not say which.
pub(super) fn is_any_clock(name: &str) -> bool {
    ["CLK", "CLOCK"].iter().any(|clock| is_named_after(name, clock))
}

/// Whether the name is one that `signal` often has, though other signals have it too: `LCD_EN`.
pub(super) fn may_be(name: &str, signal: Signal) -> bool {
    let is_it = |reading: &Reading| {
        reading.purpose == Purpose::Pin(signal) && reading.rank.tier == Tier::Vague
    };
    !signal.is_bus() && SignalName::new(name).readings().iter().any(is_it)
}

/// Reads the names of nets, which may also be named after the pins of the panel.
pub(super) struct NetNames {
    has_pairs: bool,
    /// What each pin takes, by the subject of its name.
    pins: HashMap<String, Meaning>,
}

impl NetNames {
    pub(super) fn new(connector: &Connector) -> Self {
        let mut pins = HashMap::new();
        for pin in connector.pins {
            let takes = match (pin.io, pin.signal, pin.bit) {
                (Io::Ground, ..) => Meaning::Ground,
                (Io::Power, None, _) if pin.supply.is_some() => Meaning::Rail(None),
                (_, Some(signal), Some(bit)) => Meaning::Bit(signal, bit),
                (_, signal, _) => signal.map_or(Meaning::Unknown, Meaning::Signal),
            };
            pins.entry(SignalName::new(pin.name).subject()).or_insert(takes);
        }
        let has_pairs = connector.pins.iter().any(|pin| pin.signal == Some(Signal::PairPlus));
        Self { has_pairs, pins }
    }

    pub(super) fn meaning(&self, name: &str) -> Meaning {
        if name.is_empty() {
            return Meaning::Open;
        }
        if is_automatic(name) {
            return Meaning::Unknown;
        }
        let name = SignalName::new(name);
        let by_pin = || self.pins.get(&name.subject()).copied();
        by_convention(&name, self.has_pairs).or_else(by_pin).unwrap_or(Meaning::Unknown)
    }
}

fn by_convention(name: &SignalName, has_pairs: bool) -> Option<Meaning> {
    if name.is_open() {
        return Some(Meaning::Open);
    }
    match name.supply() {
        Some(Supply::Ground) => return Some(Meaning::Ground),
        Some(Supply::Rail(volts)) => return Some(Meaning::Rail(volts)),
        None if name.is_gpio() => return None,
        None if name.mentions_lvds() => return name.pair_half().map(Meaning::Pair),
        None => {}
    }
    let signal = name.readings().iter().find_map(of_reading);
    let pair = name.pair_half().filter(|_| has_pairs);
    signal.or(name.touch_axis().map(Meaning::Touch)).or(pair.map(Meaning::Pair))
}

fn of_reading(reading: &Reading) -> Option<Meaning> {
    let Purpose::Pin(signal) = reading.purpose else { return None };
    let may_be_active_low = matches!(
        signal,
        Signal::Hsync | Signal::Vsync | Signal::Cs | Signal::Reset | Signal::Wr | Signal::Rd
    );
    if reading.port.is_some() || (reading.is_negated && !may_be_active_low) {
        return None;
    }
    if signal.is_bus() {
        return Some(Meaning::Bit(signal, reading.bit?));
    }
    // Whichever clock it is, it is wrong on a pin that takes none.
    (!reading.is_ambiguous || signal == Signal::Clock).then_some(Meaning::Signal(signal))
}

impl Meaning {
    /// Whether the net is held at one level.
    pub(super) fn is_tied(self) -> bool {
        matches!(self, Self::Ground | Self::Rail(_))
    }

    /// Whether it says what the net carries.
    pub(super) fn is_known(self) -> bool {
        !matches!(self, Self::Open | Self::Unknown)
    }

    /// Whether one wire cannot be both.
    pub(super) fn contradicts(self, other: Self) -> bool {
        match (self, other) {
            _ if !self.is_known() || !other.is_known() => false,
            (Self::Rail(None), Self::Rail(_)) | (Self::Rail(_), Self::Rail(None)) => false,
            // A source may number its bits straight through the colours.
            (Self::Bit(own, _), Self::Bit(theirs, _)) if own != theirs => {
                own != Signal::Data && theirs != Signal::Data
            }
            (Self::Pair(own), Self::Pair(theirs)) => {
                own.lane != theirs.lane || own.is_plus != theirs.is_plus
            }
            _ => self != other,
        }
    }

    /// What the net is taken for, to follow "is".
    pub(super) fn in_words(self) -> &'static str {
        match self {
            Self::Open => "open",
            Self::Ground => "ground",
            Self::Rail(_) => "a supply",
            Self::Signal(signal) | Self::Bit(signal, _) => signal_in_words(signal),
            Self::Pair(_) => signal_in_words(Signal::PairPlus),
            Self::Touch(_) => signal_in_words(Signal::Touch),
            Self::Unknown => "not recognised",
        }
    }
}

pub(super) fn signal_in_words(signal: Signal) -> &'static str {
    Purpose::Pin(signal).in_words()
}
