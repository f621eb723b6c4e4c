//! The pins of a panel that a capture can hold.

use panelspec_core::tables::{BusKind, Measure, Pin, Pixels, Signal, Sync};
use panelspec_core::{Panel, Ratio};

use crate::capture::read::pins::{self, Pins};
use crate::signal_names::{Port as LinkPort, Purpose, Reading, SignalName, Tier};

/// A pin, or a bus of pins.
#[derive(Clone, Debug)]
pub(super) struct Port {
    /// As the datasheet prints it, if it is on the connector.
    pub name: String,
    pub pins: Pins,
    pub shape: PortShape,
    purpose: Purpose,
    /// Which pixels it carries, on a link of two ports.
    link_port: Option<LinkPort>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum PortShape {
    Single,
    /// One byte of pixel data, whose bit 0 is this bit of [`Pins`].
    Byte(u32),
    /// Red, green and blue in one vector.
    Packed,
    /// The data lines of an 8080 bus, each at its own number.
    Lines,
}

const COLOURS: [(&str, Signal, u32); 3] = [
    ("R", Signal::Red, pins::RED),
    ("G", Signal::Green, pins::GREEN),
    ("B", Signal::Blue, pins::BLUE),
];

impl Port {
    fn new(name: &str, pins: Pins, shape: PortShape, purpose: Purpose) -> Self {
        Self { name: name.to_owned(), pins, shape, purpose, link_port: None }
    }

    /// A pin that goes by its name alone.
    pub(super) fn single(name: &str) -> Self {
        Self::new(name, 1, PortShape::Single, Purpose::PowerSwitch)
    }

    /// Whether `reading` stands for this port, or for one bit of it.
    pub(super) fn answers_to(&self, reading: &Reading) -> bool {
        let is_first = reading.port.is_none() && self.link_port == Some(LinkPort::Odd);
        reading.purpose == self.purpose && (reading.port == self.link_port || is_first)
    }

    /// Whether the vocabulary would not take its name for it, as with `GRB` for a reset.
    pub(super) fn has_name_of_its_own(&self) -> bool {
        let readings = SignalName::new(&self.name).readings();
        let is_known = |reading: &Reading| {
            self.answers_to(reading) && reading.rank.tier != Tier::OnlyOnConnector
        };
        self.shape == PortShape::Single && !readings.iter().any(is_known)
    }

    /// The same bus for the second pixel of a link of two ports.
    fn for_even_pixels(&self) -> Self {
        let shape = match self.shape {
            PortShape::Byte(lowest) => PortShape::Byte(lowest + pins::SECOND_PORT),
            other => other,
        };
        Self {
            name: format!("{}_EVEN", self.name),
            pins: self.pins << pins::SECOND_PORT,
            shape,
            purpose: self.purpose,
            link_port: Some(LinkPort::Even),
        }
    }
}

/// What a capture of this panel can hold.
pub(super) fn of(panel: &Panel) -> Vec<Port> {
    let mut ports = single_pins(panel);
    ports.extend(bus_ports(panel));
    if panel.timings.iter().any(|timing| timing.pixels != Pixels::Parallel) {
        let is_taken = ports.iter().any(|port| port.shape == PortShape::Lines);
        ports.push(byte(panel, if is_taken { "PD" } else { "D" }, Signal::Data, pins::BLUE));
    }
    let mut buses = Vec::new();
    let mut all = 0;
    for (letter, signal, lowest) in COLOURS {
        let bus = byte(panel, letter, signal, lowest);
        all |= bus.pins;
        buses.push(bus);
    }
    buses.push(Port::new("RGB", all, PortShape::Packed, Purpose::PackedRgb));
    let is_dual = panel.timings.iter().any(|timing| timing.clocks_per_pixel < Ratio::ONE)
        && panel.chip().commands.is_none();
    for bus in buses {
        if is_dual {
            let even = bus.for_even_pixels();
            ports.extend([Port { link_port: Some(LinkPort::Odd), ..bus }, even]);
        } else {
            ports.push(bus);
        }
    }
    ports.retain(|port| port.pins != 0);
    ports
}

/// The pins of a controller's buses. They go by their jobs, since one pad may have several.
fn bus_ports(panel: &Panel) -> Vec<Port> {
    if panel.chip().commands.is_none() {
        return Vec::new();
    }
    let single = |name, pin, signal| Port::new(name, pin, PortShape::Single, Purpose::Pin(signal));
    let mut ports = vec![
        single("SCL", pins::SCL, Signal::Scl),
        single("SDA", pins::SDA, Signal::Sda),
        single("DC", pins::DC, Signal::Dc),
        single("WR", pins::WR, Signal::Wr),
    ];
    if panel.host_buses().iter().any(|bus| bus.kind == BusKind::I8080) {
        ports.push(single("RD", pins::RD, Signal::Rd));
        ports.push(Port::new("D", pins::BUS_DATA, PortShape::Lines, Purpose::Pin(Signal::Data)));
    }
    ports
}

fn single_pins(panel: &Panel) -> Vec<Port> {
    let has_syncs = is_link(panel) && panel.timings.iter().any(|timing| timing.sync == Sync::Hv);
    let takes_commands = panel.chip().commands.is_some();
    // Each with the name that it has if it is on no connector.
    let singles = [
        (Signal::Clock, pins::CLOCK, Some("CLK")),
        // Where the panel has no such pin, the design's own data enable still marks the picture.
        (Signal::De, pins::DE, Some("DE")),
        (Signal::Hsync, pins::HSYNC, has_syncs.then_some("HSYNC")),
        (Signal::Vsync, pins::VSYNC, has_syncs.then_some("VSYNC")),
        (Signal::Cs, pins::CS, takes_commands.then_some("CS")),
        (Signal::Scl, pins::SCL, None),
        (Signal::Sda, pins::SDA, None),
        (Signal::Reset, pins::RESET, takes_commands.then_some("RESET")),
        (Signal::Display, pins::DISPLAY, None),
    ];
    let mut ports = Vec::new();
    for (signal, pin, otherwise) in singles {
        if takes_commands && pin & (pins::SCL | pins::SDA) != 0 {
            continue;
        }
        if let Some(name) = on_connector(panel, signal).next().map(|pin| pin.name).or(otherwise) {
            ports.push(Port::new(name, pin, PortShape::Single, Purpose::Pin(signal)));
        }
    }
    let is_wait = |measure| (Measure::PowerToData..=Measure::SleepTime).contains(&measure);
    if !panel.waits.is_empty() || panel.rows().any(|row| row.measures.is_some_and(is_wait)) {
        ports.push(Port::new("POWER", pins::POWER, PortShape::Single, Purpose::PowerSwitch));
        let purpose = Purpose::Pin(Signal::Enable);
        ports.push(Port::new("BACKLIGHT", pins::BACKLIGHT, PortShape::Single, purpose));
    }
    ports
}

fn byte(panel: &Panel, name: &str, signal: Signal, lowest: u32) -> Port {
    let mut bits: Pins = if is_link(panel) { 0xFF } else { 0 };
    for bit in on_connector(panel, signal).filter_map(|pin| pin.bit).filter(|&bit| bit < 8) {
        bits |= 1 << bit;
    }
    Port::new(name, bits << lowest, PortShape::Byte(lowest), Purpose::Pin(signal))
}

fn on_connector(panel: &Panel, signal: Signal) -> impl Iterator<Item = &'static Pin> {
    let pins = panel.connectors.iter().flat_map(|connector| connector.pins);
    pins.filter(move |pin| pin.signal == Some(signal))
}

/// Of a differential link it is the parallel side that is checked, which no connector names.
fn is_link(panel: &Panel) -> bool {
    on_connector(panel, Signal::PairPlus).next().is_some()
}
