//! Finds the panel's pins among the signals of a file.

mod bundle;
mod candidates;
mod followed;
mod leftovers;
mod overrides;
mod ports;

use panelspec_core::Panel;
use panelspec_core::tables::Signal;

use bundle::Bundle;
pub(crate) use followed::waits_of_pins;
use followed::{Followed, Search};
use ports::{Port, PortShape};

use super::pins::{self, Pins};
use super::timebase::Sampling;
use super::{Signals, Wire};
use crate::input::{Account, InputError};

/// A port, and what in the file is taken for it.
pub(crate) struct Link {
    pub port: String,
    pub signal: String,
    pub pins: Pins,
}

/// What was matched.
#[derive(Default)]
pub(crate) struct PinMap {
    pub wires: Vec<Wire>,
    pub links: Vec<Link>,
    /// Every pin that the capture holds.
    pub pins: Pins,
    /// Those of a command controller's bus. They are not among `pins`.
    pub bus_pins: Pins,
    /// The pins of pixel data that the panel has.
    pub data_pins: Pins,
    /// The rails, straps and other pins that the spec names and the capture holds.
    pub followed: Vec<Followed>,
    /// The names of those that it does not hold.
    pub unfollowed: Vec<&'static str>,
    /// The bits that are lent to followed pins. They are not among `pins`.
    pub extra_pins: Pins,
}

impl PinMap {
    /// `map` has pairs of a pin and a signal, which win over any match by name.
    pub(crate) fn new(
        panel: &Panel,
        signals: &Signals,
        map: &[(String, String)],
        sampling: Sampling,
        account: &mut Account,
    ) -> Result<Self, InputError> {
        let ports = ports::of(panel);
        let of_ports = ports.iter().fold(0, |pins, port| pins | port.pins);
        let of_bus = if panel.chip().commands.is_some() { of_ports & pins::HOST_BUS } else { 0 };
        let data_pins = of_ports & pins::DATA & !of_bus;
        let mut pin_map = Self { data_pins, ..Self::default() };
        let mut settled = 0;
        let mut home = None;
        let named = followed::wanted(panel);
        let extra: Vec<_> = named.iter().filter(|it| it.is_extra()).map(|it| it.name).collect();
        let mut given = Vec::new();
        for (pin, wanted) in map {
            if let Some(&name) = extra.iter().find(|name| name.eq_ignore_ascii_case(pin)) {
                if given.iter().any(|&(other, _)| other == name) {
                    return Err(InputError::new(format!("the pin {name} is mapped twice")));
                }
                given.push((name, wanted.as_str()));
                continue;
            }
            let port = overrides::port(&ports, &extra, pin)?;
            if settled & port.pins != 0 {
                return Err(InputError::new(format!("the pin {} is mapped twice", port.name)));
            }
            settled |= port.pins;
            if !matches!(wanted.as_str(), "" | "none") {
                let bundle = overrides::bundle(signals, wanted, &port)?;
                home = home.or(Some(bundle.signal.scope));
                pin_map.join(&port, &bundle, signals, port.pins);
            }
        }
        // A design has a reset of its own, but one that is probed beside a bus is the controller's.
        let is_probed = of_bus != 0 && sampling != Sampling::Exact;
        let mut found = candidates::find(&ports, signals, if is_probed { pins::RESET } else { 0 });
        // An analyser's channels are D0, D1 and so on. Once one is given another job, they are no bus.
        let is_taken = |&(_, source, _): &(u32, u32, u32)| {
            pin_map.wires.iter().any(|wire| wire.source == source)
        };
        for list in &mut found {
            list.retain(|candidate| !candidate.bundle.bits.iter().any(is_taken));
        }
        candidates::lend_clock_to_serial(&ports, &mut found, settled, pin_map.pins);
        let home = home.or_else(|| candidates::busiest_scope(&found, signals));
        for (port, list) in ports.iter().zip(&found) {
            let open = port.pins & !settled;
            let is_wanted = match port.shape {
                PortShape::Single => true,
                PortShape::Byte(_) => pin_map.has(pins::CLOCK),
                PortShape::Lines => pin_map.has(pins::WR),
                PortShape::Packed => pin_map.has(pins::CLOCK) && pin_map.pins & port.pins == 0,
            };
            if open != 0
                && is_wanted
                && let Some(bundle) = candidates::choose(port, list, home, signals)?
            {
                pin_map.join(port, bundle, signals, open);
            }
        }
        let second_port = pins::DATA >> pins::SECOND_PORT << pins::SECOND_PORT;
        let free = pins::SPARE | if data_pins & second_port == 0 { second_port } else { 0 };
        let free = free & !of_bus;
        Search { signals, given, settled, home, free }.run(&named, &mut pin_map, account)?;
        let bus_clocks = of_bus & (pins::SCL | pins::WR);
        let telling = pins::CLOCK | pins::SYNCS | pins::CS | pins::POWER | bus_clocks;
        if pin_map.pins & telling == 0 && pin_map.followed.is_empty() {
            let names: Vec<&str> =
                ports.iter().map(|port| port.name.as_str()).chain(extra).collect();
            return Err(InputError::new(format!(
                "no signal is named like a clock, sync or chip select pin of the {}; use --map PIN=SIGNAL with the pins {}; {}",
                panel.model,
                names.join(", "),
                signals.listing()
            )));
        }
        pin_map.bus_pins = pin_map.pins & of_bus;
        pin_map.pins &= !of_bus;
        leftovers::account_for(panel, &ports, signals, &pin_map, settled, account);
        Ok(pin_map)
    }

    /// The bit of the followed pin that carries `signal`.
    pub(crate) fn followed_as(&self, signal: Signal) -> Option<Pins> {
        self.followed.iter().find(|it| it.signal == Some(signal)).map(|it| it.pin)
    }

    /// Whether the capture holds all of `pins`.
    pub(crate) fn has(&self, pins: Pins) -> bool {
        self.pins & pins == pins
    }

    fn join(&mut self, port: &Port, bundle: &Bundle, signals: &Signals, open: Pins) {
        let wires: Vec<Wire> =
            bundle.wires(port).into_iter().filter(|wire| wire.pin & open != 0).collect();
        let pins = wires.iter().fold(0, |pins, wire| pins | wire.pin);
        let signal = match (bundle.is_indexed, wires.len()) {
            (_, 0) => return,
            (true, count @ 2..) => {
                format!("{} and {} more", signals.path(bundle.signal), count - 1)
            }
            _ => signals.path(bundle.signal),
        };
        self.links.push(Link { port: port.name.clone(), signal, pins });
        self.pins |= pins;
        self.wires.extend(wires);
    }
}
