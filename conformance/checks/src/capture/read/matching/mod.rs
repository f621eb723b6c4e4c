//! Finds the panel's pins among the signals of a file.

mod bundle;
mod names;
mod overrides;

use std::collections::BTreeMap;

use panelspec_core::Panel;

use bundle::Bundle;
use names::{Port, PortShape, Rank, Tier, forms, split_index};

use super::pins::{self, Pins};
use super::{Signal, Signals, Wire};
use crate::input::InputError;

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
    /// The pins of pixel data that the panel has.
    pub data_pins: Pins,
}

type Candidate<'a> = (Rank, Bundle<'a>);

impl PinMap {
    /// `map` has pairs of a pin and a signal, which win over any match by name.
    pub(crate) fn new(
        panel: &Panel,
        signals: &Signals,
        map: &[(String, String)],
    ) -> Result<Self, InputError> {
        let ports = names::ports(panel);
        let data_pins = ports.iter().fold(0, |pins, port| pins | port.pins) & pins::DATA;
        let mut pin_map = Self { data_pins, ..Self::default() };
        let (mut settled, mut home) = (0, None);
        for (pin, wanted) in map {
            let port = overrides::port(&ports, pin)?;
            if settled & port.pins != 0 {
                return Err(InputError::new(format!("the pin {} is mapped twice", port.name)));
            }
            settled |= port.pins;
            if !matches!(wanted.as_str(), "" | "none") {
                let bundle = overrides::bundle(signals, wanted, &port)?;
                home = home.or(Some(signals.scopes_of(bundle.signal)));
                pin_map.join(&port, &bundle, signals, port.pins);
            }
        }
        let mut found = candidates(&ports, signals);
        // An analyser's channels are D0, D1 and so on. Once one is given another job, they are no bus.
        let is_taken = |&(_, source, _): &(u32, u32, u32)| {
            pin_map.wires.iter().any(|wire| wire.source == source)
        };
        found
            .iter_mut()
            .for_each(|list| list.retain(|(_, bundle)| !bundle.bits.iter().any(is_taken)));
        lend_clock_to_serial(&ports, &mut found, settled, pin_map.pins);
        let home = home.or_else(|| busiest_scope(&found, signals));
        for (port, list) in ports.iter().zip(&found) {
            let open = port.pins & !settled;
            let is_wanted = match port.shape {
                PortShape::Single => true,
                PortShape::Byte(_) => pin_map.has(pins::CLOCK),
                PortShape::Packed => pin_map.has(pins::CLOCK) && pin_map.pins & port.pins == 0,
            };
            if open != 0
                && is_wanted
                && let Some(bundle) = choose(port, list, home.as_deref(), signals)?
            {
                pin_map.join(port, bundle, signals, open);
            }
        }
        if pin_map.pins & (pins::CLOCK | pins::SYNCS | pins::CS | pins::POWER) == 0 {
            let names: Vec<&str> = ports.iter().map(|port| port.name.as_str()).collect();
            return Err(InputError::new(format!(
                "no signal is named like a clock, sync or chip select pin of the {}; use --map PIN=SIGNAL with the pins {}; {}",
                panel.model,
                names.join(", "),
                listing(signals)
            )));
        }
        Ok(pin_map)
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

/// For each port, everything that is named like it.
fn candidates<'a>(ports: &[Port], signals: &'a Signals) -> Vec<Vec<Candidate<'a>>> {
    let mut found = vec![Vec::new(); ports.len()];
    let mut buses = BTreeMap::new();
    for signal in signals.list.iter().filter(|signal| (1..=64).contains(&signal.width)) {
        for form in forms(&signal.name) {
            let bit = split_index(&form.text).filter(|_| signal.width == 1);
            for (number, port) in ports.iter().enumerate() {
                let is_bus = port.shape != PortShape::Single;
                if is_bus == (signal.width > 1)
                    && let Some(rank) = port.rank(&form.text, &form)
                {
                    found[number].push((rank, Bundle::slice(signal, signal.width - 1, 0)));
                } else if is_bus
                    && let Some((stem, index)) = bit
                    && let Some(rank) = port.rank(stem, &form)
                {
                    let key = (number, rank, signals.scopes_of(signal), stem.to_owned());
                    let bundle = buses.entry(key).or_insert(Bundle {
                        signal,
                        bits: Vec::new(),
                        is_indexed: true,
                    });
                    bundle.bits.push((index, signal.source, 0));
                }
            }
        }
    }
    for ((number, rank, ..), bundle) in buses {
        found[number].push((rank, bundle));
    }
    for (port, list) in ports.iter().zip(&mut found) {
        list.retain(|(_, bundle)| bundle.suits(port));
    }
    found
}

/// Beside chip select, a bare `CLK` is the serial clock, unless the video needs it.
fn lend_clock_to_serial(ports: &[Port], found: &mut [Vec<Candidate>], settled: Pins, mapped: Pins) {
    let at = |pin| ports.iter().position(|port| port.pins == pin);
    let (Some(clock), Some(scl)) = (at(pins::CLOCK), at(pins::SCL)) else { return };
    let has = |pin| {
        mapped & pin != 0 || settled & pin == 0 && at(pin).is_some_and(|at| !found[at].is_empty())
    };
    let has_video = [pins::DE, pins::HSYNC, pins::VSYNC].into_iter().any(has);
    let has_data = ports.iter().zip(&*found).any(|(port, list)| {
        port.shape != PortShape::Single && list.iter().any(|it| it.1.bits.len() >= 8)
    });
    let has_own_clock =
        settled & pins::CLOCK != 0 || found[clock].iter().any(|it| it.0.0 != Tier::Vague);
    if has(pins::CS) && (has_own_clock || !has_video && !has_data) {
        let is_lent = !has(pins::SCL);
        let vague: Vec<_> = found[clock].extract_if(.., |it| it.0.0 == Tier::Vague).collect();
        // With a serial clock of its own, it is the design's system clock, which is no pin at all.
        if is_lent {
            found[scl] = vague;
        }
    }
}

/// The scope that has signals for the most ports, or the outermost of several within each other.
fn busiest_scope<'a>(found: &[Vec<Candidate<'a>>], signals: &'a Signals) -> Option<Vec<&'a str>> {
    let mut counts: BTreeMap<Vec<&str>, usize> = BTreeMap::new();
    for list in found {
        let scopes: std::collections::BTreeSet<_> =
            list.iter().map(|it| signals.scopes_of(it.1.signal)).collect();
        scopes.into_iter().for_each(|scope| *counts.entry(scope).or_default() += 1);
    }
    let most = counts.values().copied().max()?;
    let mut busiest = counts.into_iter().filter(|entry| entry.1 == most).map(|entry| entry.0);
    let first = busiest.next()?;
    busiest.all(|other| other.starts_with(&first)).then_some(first)
}

/// The best name wins, then the home scope, then the outermost of scopes within each other.
fn choose<'a, 'b>(
    port: &Port,
    list: &'b [Candidate<'a>],
    home: Option<&[&str]>,
    signals: &Signals,
) -> Result<Option<&'b Bundle<'a>>, InputError> {
    let scope = |bundle: &Bundle| signals.scopes_of(bundle.signal);
    let order = |(rank, bundle): &Candidate| (rank.0, home != Some(&scope(bundle)), rank.1);
    let best = list.iter().map(order).min();
    let rivals: Vec<&Bundle> =
        list.iter().filter(|it| Some(order(it)) == best).map(|it| &it.1).collect();
    let Some(&outermost) = rivals.iter().min_by_key(|bundle| scope(bundle).len()) else {
        return Ok(None);
    };
    let outer = scope(outermost);
    let is_same = |other: &&Bundle| {
        other.bits == outermost.bits
            || scope(other).len() > outer.len() && scope(other).starts_with(&outer)
    };
    if rivals.iter().all(is_same) {
        return Ok(Some(outermost));
    }
    let (name, rivals) = (&port.name, paths(signals, rivals.iter().map(|bundle| bundle.signal)));
    Err(InputError::new(format!(
        "the pin {name} could be {rivals}; choose with --map {name}=SIGNAL, or leave it out with --map {name}=none; {}",
        listing(signals)
    )))
}

fn listing(signals: &Signals) -> String {
    let mut with_levels = signals.list.iter().filter(|signal| signal.width > 0).peekable();
    match with_levels.peek() {
        Some(_) => format!("the file has {}", paths(signals, with_levels)),
        None => "the file has no signals".to_owned(),
    }
}

fn paths<'a>(signals: &Signals, mut some: impl Iterator<Item = &'a Signal>) -> String {
    const MOST_LISTED: usize = 64;
    let listed: Vec<String> =
        some.by_ref().take(MOST_LISTED).map(|signal| signals.path(signal)).collect();
    match some.count() {
        0 => listed.join(", "),
        more => format!("{} and {more} more", listed.join(", ")),
    }
}
