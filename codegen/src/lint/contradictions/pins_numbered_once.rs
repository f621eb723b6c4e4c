//! The pins of a connector count from 1, with no number missing or repeated.

use panelspec_core::tables::Pin;

use crate::lint::fault::Faults;
use crate::lint::phrases::Name;
use crate::lint::subject::Subject;
use crate::resolve::Item;

fault! {
    #[rule(PinNumber, fatal)]
    #[message("pin {number} is both `{first}` and `{second}`")]
    struct PinTwice { number: u16, first: Name, second: Name }
}

fault! {
    #[rule(PinNumber)]
    #[message("`connectors.{connector}` has no pin {number}")]
    struct PinMissing { connector: Name, number: u16 }
}

fault! {
    #[rule(PinNumber)]
    #[message("`connectors.{connector}` has no pins {first} to {last}")]
    struct PinsMissing { connector: Name, first: u16, last: u16 }
}

pub(super) fn check(subject: &Subject, faults: &mut Faults) {
    for connector in subject.panel.connectors {
        let mut pins: Vec<_> = connector.pins.iter().collect();
        pins.sort_by_key(|pin| pin.number);
        let connector = connector.name;
        let mut previous: Option<&Pin> = None;
        for pin in pins {
            let number = pin.number;
            let items =
                || [Item::Pin { connector, number }, format!("connectors.{connector}").into()];
            let next = previous.map_or(1, |previous| previous.number + 1);
            if let Some(twin) = previous.filter(|previous| previous.number == number) {
                faults.add(items(), PinTwice { number, first: twin.name, second: pin.name });
            } else if number == next + 1 {
                faults.add(items(), PinMissing { connector, number: next });
            } else if number > next {
                faults.add(items(), PinsMissing { connector, first: next, last: number - 1 });
            }
            previous = Some(pin);
        }
    }
}
