//! A parallel bus, held against the data pins.

use panelspec_core::tables::{Citation, Signal};
use panelspec_core::{Panel, Verdict};

use crate::mode::link_setting::{BusFormat, LinkSetting, LinkValue};
use crate::report::Entry;

/// The data pins of a panel with a parallel bus.
struct DataPins {
    /// Of red, green and blue.
    colours: [u32; 3],
    all: u32,
    source: Citation,
}

impl DataPins {
    fn of(panel: &Panel) -> Option<Self> {
        for connector in panel.connectors {
            let count = |signal| {
                connector.pins.iter().filter(|pin| pin.signal == Some(signal)).count() as u32
            };
            let colours = [Signal::Red, Signal::Green, Signal::Blue].map(count);
            let all = colours.iter().sum::<u32>() + count(Signal::Data);
            if all > 0 {
                return Some(Self { colours, all, source: connector.citation() });
            }
        }
        None
    }

    /// Whether `value` is just what these pins carry; `None` if pins do not tell.
    fn carry(&self, value: &LinkValue) -> Option<bool> {
        match *value {
            LinkValue::Width(lines) => Some(lines == self.all),
            _ if self.colours == [0; 3] => None,
            LinkValue::Format(BusFormat::Rgb(bits)) => Some(bits == self.colours),
            LinkValue::BitsPerColour(bits) => Some([bits; 3] == self.colours),
            _ => None,
        }
    }
}

/// A bus of another width than the panel's is no failure, since boards drop or repeat low bits.
pub(super) fn judge(panel: &Panel, setting: &LinkSetting) -> Entry {
    let LinkSetting { name, value, .. } = setting;
    match DataPins::of(panel).and_then(|pins| Some((pins.carry(value)?, pins))) {
        Some((true, pins)) => {
            let message = format!("{value}, as the panel's data pins are");
            Entry::new(Verdict::Pass, name, message).citing(pins.source)
        }
        Some((false, pins)) => {
            let message = format!("{value} on {} data pins: it depends on the wiring", pins.all);
            Entry::new(Verdict::Unknown, name, message).citing(pins.source)
        }
        None => Entry::new(Verdict::Unknown, name, format!("the file gives {value}: not judged")),
    }
}
