//! A pin's name, direction, signal and supply agree with each other and with the other pins.

use std::collections::HashMap;
use std::fmt;

use panelspec_core::tables::{Connector, Io, Pin, Signal};

use crate::lint::fault::Faults;
use crate::lint::numbers::Cite;
use crate::lint::phrases::Name;
use crate::lint::subject::Subject;
use crate::resolve::Item;

fault! {
    #[rule(PinRole)]
    #[message("pin {number} (`{name}`) {oddity}")]
    struct OddPin { number: u16, name: Name, oddity: Oddity }
}

fault! {
    #[rule(PinRole)]
    #[message("pins {first} and {second} are both `{name}`")]
    struct BitTwice { first: u16, second: u16, name: Name }
}

fault! {
    #[rule(PinRole)]
    #[message("pins named `{name}` take both `{first}` and `{second}`")]
    struct OneNameTwoSupplies { name: Name, first: Name, second: Name }
}

enum Oddity {
    NoFunction,
    MinusAsPositive,
    PlusAsNegative,
    InputThatIsRead,
    SignalNotConnected,
}

impl Oddity {
    fn of(pin: &Pin, is_readable: bool) -> Option<Self> {
        match (pin.signal, pin.io) {
            (_, Io::Unknown) => Some(Self::NoFunction),
            (Some(Signal::PairPlus), _) if pin.name.ends_with('-') => Some(Self::MinusAsPositive),
            (Some(Signal::PairMinus), _) if pin.name.ends_with('+') => Some(Self::PlusAsNegative),
            (Some(Signal::Sda), Io::Input) if is_readable => Some(Self::InputThatIsRead),
            (Some(_), Io::Nc) => Some(Self::SignalNotConnected),
            _ => None,
        }
    }
}

impl fmt::Display for Oddity {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::NoFunction => "has no printed function",
            Self::MinusAsPositive => "is described as positive",
            Self::PlusAsNegative => "is described as negative",
            Self::InputThatIsRead => "is an input, but reads need an output",
            Self::SignalNotConnected => "carries a signal, but is not to be connected",
        })
    }
}

impl Cite for Oddity {}

fn item(connector: &Connector, pin: &Pin) -> Item {
    Item::Pin { connector: connector.name, number: pin.number }
}

pub(super) fn check(subject: &Subject, faults: &mut Faults) {
    let is_readable = subject.panel.serial.is_some_and(|serial| serial.readable);
    for connector in subject.panel.connectors {
        for pin in connector.pins {
            // A table with no I/O column has not left this one pin unexplained.
            let place = || subject.resolved.place(&item(connector, pin));
            if let Some(oddity) = Oddity::of(pin, is_readable)
                && !(pin.io == Io::Unknown && subject.resolved.pins_without_io.contains(&place()))
            {
                let fault = OddPin { number: pin.number, name: pin.name, oddity };
                faults.add([item(connector, pin)], fault);
            }
        }
        bits_once(connector, faults);
    }
    one_supply_per_name(subject.panel.connectors, faults);
}

fn bits_once(connector: &Connector, faults: &mut Faults) {
    let mut bits = HashMap::new();
    for pin in connector.pins.iter().filter(|pin| pin.bit.is_some()) {
        if let Some(twin) = bits.insert((pin.signal, pin.name), pin) {
            let fault = BitTwice { first: twin.number, second: pin.number, name: pin.name };
            faults.add([item(connector, pin), item(connector, twin)], fault);
        }
    }
}

/// One name for two supplies invites joining them.
fn one_supply_per_name(connectors: &[&'static Connector], faults: &mut Faults) {
    let mut latest = HashMap::new();
    for &connector in connectors {
        for pin in connector.pins {
            let Some(second) = pin.supply else { continue };
            if let Some((other_connector, other)) = latest.insert(pin.name, (connector, pin))
                && let Some(first) = other.supply.filter(|first| *first != second)
            {
                let items = [item(connector, pin), item(other_connector, other)];
                faults.add(items, OneNameTwoSupplies { name: pin.name, first, second });
            }
        }
    }
}
