//! Pins are numbered once each, and are what the rest of the datasheet takes them for.

use std::collections::HashMap;

use panelspec_core::Panel;
use panelspec_core::tables::{Connector, Io, Measure, Pin, Signal, Sync};

use super::{Faults, Rule};
use crate::resolve::{Citation, Resolved};

pub(super) fn check(reading: &Resolved, faults: &mut Faults) {
    let panel = reading.panel;
    for connector in panel.connectors {
        numbers(connector, faults);
        roles(connector, panel, faults);
    }
    supplies(panel, faults);
    needed(panel, faults);
    reading.citations.iter().for_each(|citation| cited(citation, panel, faults));
}

fn id(connector: &Connector, pin: &Pin) -> String {
    format!("connectors.{}.{}", connector.name, pin.number)
}

fn numbers(connector: &Connector, faults: &mut Faults) {
    let mut pins: Vec<_> = connector.pins.iter().collect();
    pins.sort_by_key(|pin| pin.number);
    let (mut previous, whole) = (None::<&Pin>, format!("connectors.{}", connector.name));
    for pin in pins {
        let (number, items) = (pin.number, [id(connector, pin), whole.clone()]);
        let next = previous.map_or(1, |previous| previous.number + 1);
        if let Some(twin) = previous.filter(|previous| previous.number == number) {
            let message = format!("pin {number} is both `{}` and `{}`", twin.name, pin.name);
            faults.add_fatal(Rule::PinNumber, items, message);
        } else if number == next + 1 {
            faults.add(Rule::PinNumber, items, format!("`{whole}` has no pin {next}"));
        } else if number > next {
            let message = format!("`{whole}` has no pins {next} to {}", number - 1);
            faults.add(Rule::PinNumber, items, message);
        }
        previous = Some(pin);
    }
}

fn roles(connector: &Connector, panel: &Panel, faults: &mut Faults) {
    let is_readable = panel.serial.is_some_and(|serial| serial.readable);
    for pin in connector.pins {
        let (number, name) = (pin.number, pin.name);
        let fault = match (pin.signal, pin.io) {
            (_, Io::Unknown) => "has no printed function",
            (Some(Signal::PairPlus), _) if name.ends_with('-') => "is described as positive",
            (Some(Signal::PairMinus), _) if name.ends_with('+') => "is described as negative",
            (Some(Signal::Sda), Io::Input) if is_readable => {
                "is an input, but reads need an output"
            }
            (Some(_), Io::Nc) => "carries a signal, but is not to be connected",
            _ => continue,
        };
        faults.add(Rule::PinRole, [id(connector, pin)], format!("pin {number} (`{name}`) {fault}"));
    }
    let mut bits = HashMap::new();
    for pin in connector.pins.iter().filter(|pin| pin.bit.is_some()) {
        if let Some(twin) = bits.insert((pin.signal, pin.name), pin) {
            let message =
                format!("pins {} and {} are both `{}`", twin.number, pin.number, pin.name);
            faults.add(Rule::PinRole, [id(connector, pin), id(connector, twin)], message);
        }
    }
}

/// One name for two supplies invites joining them.
fn supplies(panel: &Panel, faults: &mut Faults) {
    let mut latest = HashMap::new();
    for connector in panel.connectors {
        for (pin, supply) in connector.pins.iter().filter_map(|pin| Some((pin, pin.supply?))) {
            let earlier = latest.insert(pin.name, (id(connector, pin), supply));
            if let Some((other_id, other)) = earlier.filter(|(_, other)| *other != supply) {
                let message =
                    format!("pins named `{}` take both `{other}` and `{supply}`", pin.name);
                faults.add(Rule::PinRole, [id(connector, pin), other_id], message);
            }
        }
    }
}

/// On a parallel bus, a signal that is timed has a pin.
fn needed(panel: &Panel, faults: &mut Faults) {
    let pins = || panel.connectors.iter().flat_map(|connector| connector.pins);
    let [clock, de, hsync, vsync] = [Signal::Clock, Signal::De, Signal::Hsync, Signal::Vsync]
        .map(|signal| pins().any(|pin| pin.signal == Some(signal)));
    if !clock {
        return;
    }
    let mut numbers = HashMap::new();
    for table in panel.tables {
        let number = numbers.entry(table.section).and_modify(|number| *number += 1).or_insert(0);
        let lacking = table.rows.iter().filter(|row| match row.measures {
            Some(Measure::HsyncSetup | Measure::HsyncHold) => !hsync,
            Some(Measure::VsyncSetup | Measure::VsyncHold) => !vsync,
            Some(Measure::DeSetup | Measure::DeHold) => !de,
            _ => false,
        });
        let ids: Vec<_> = lacking.map(|row| row.id).collect();
        if !ids.is_empty() {
            let message = format!("no pin carries the signal of `{}`", ids.join("`, `"));
            let table = format!("{}[{number}]", table.section);
            faults.add(Rule::PinRole, [table.as_str()].into_iter().chain(ids), message);
        }
    }
    for timing in panel.timings {
        let lacks = match timing.sync {
            Sync::De if !de => "data enable",
            Sync::Hv if !(hsync && vsync) => "both syncs",
            _ => continue,
        };
        let id = format!("timings.{}", timing.name);
        faults.add(
            Rule::PinRole,
            [&id],
            format!("`{id}` needs {lacks}, which the pins do not carry"),
        );
    }
}

fn cited(citation: &Citation, panel: &Panel, faults: &mut Faults) {
    let Citation { row, name, number } = citation;
    let named = panel.connectors.iter().flat_map(|connector| connector.pins_named(name));
    let numbers: Vec<_> = named.map(|pin| u32::from(pin.number)).collect();
    if !numbers.contains(number) {
        let truth =
            numbers.first().map_or("no pin has that name".into(), |pin| format!("it is pin {pin}"));
        let message = format!("`{row}` cites `{name}` as pin {number}, but {truth}");
        faults.add(Rule::PinCitation, [row], message);
    }
}
