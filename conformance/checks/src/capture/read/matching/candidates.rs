//! The signals that are named like each port, and the choice among them.

use std::collections::{BTreeMap, BTreeSet};

use super::bundle::Bundle;
use super::ports::{Port, PortShape};
use crate::capture::read::pins::{self, Pins};
use crate::capture::read::{ScopeId, Signal, Signals};
use crate::input::InputError;
use crate::signal_names::{Rank, SignalName, Tier};

pub(super) struct Candidate<'a> {
    rank: Rank,
    pub bundle: Bundle<'a>,
}

impl<'a> Candidate<'a> {
    fn whole(signal: &'a Signal, rank: Rank) -> Self {
        Self { rank, bundle: Bundle::slice(signal, signal.width - 1, 0) }
    }

    fn is_vague(&self) -> bool {
        self.rank.tier == Tier::Vague
    }

    fn scope(&self) -> ScopeId {
        self.bundle.signal.scope
    }
}

/// For each port, everything that is named like it. The pins `on_connector` take generic names too.
pub(super) fn find<'a>(
    ports: &[Port],
    signals: &'a Signals,
    on_connector: Pins,
) -> Vec<Vec<Candidate<'a>>> {
    let mut found: Vec<Vec<Candidate>> = ports.iter().map(|_| Vec::new()).collect();
    let has_own_name: Vec<bool> = ports.iter().map(Port::has_name_of_its_own).collect();
    let mut buses: BTreeMap<_, Bundle> = BTreeMap::new();
    for signal in signals.list.iter().filter(|signal| (1..=64).contains(&signal.width)) {
        let name = SignalName::new(&signal.name);
        let readings = name.readings();
        for (number, port) in ports.iter().enumerate() {
            if has_own_name[number] {
                let rank = name.rank_as(&port.name);
                found[number].extend(rank.map(|rank| Candidate::whole(signal, rank)));
            }
            for reading in readings.iter().filter(|reading| port.answers_to(reading)) {
                let rank = reading.rank;
                let is_vector = signal.width > 1;
                match reading.bit {
                    None if is_vector == (port.shape != PortShape::Single) => {
                        found[number].push(Candidate::whole(signal, rank));
                    }
                    Some(bit) if !is_vector => {
                        let key = (number, rank, signal.scope, reading.stem.clone());
                        let bundle = buses.entry(key).or_insert_with(|| Bundle::indexed(signal));
                        if !bundle.add_bit(bit.into(), signal) {
                            // Two signals claim one bit, which the user must settle.
                            found[number].push(Candidate::whole(signal, rank));
                        }
                    }
                    _ => {}
                }
            }
        }
    }
    for ((number, rank, ..), bundle) in buses {
        found[number].push(Candidate { rank, bundle });
    }
    for (port, list) in ports.iter().zip(&mut found) {
        let takes_any = port.pins & on_connector != 0;
        list.retain(|it| {
            (takes_any || it.rank.tier != Tier::OnlyOnConnector) && it.bundle.suits(port)
        });
    }
    found
}

/// Beside chip select, a bare `CLK` is the serial clock and `lcd_en` is no data enable, unless
/// there is video that needs them.
pub(super) fn lend_clock_to_serial(
    ports: &[Port],
    found: &mut [Vec<Candidate>],
    settled: Pins,
    mapped: Pins,
) {
    let at = |pin| ports.iter().position(|port| port.pins == pin);
    let (Some(clock), Some(scl)) = (at(pins::CLOCK), at(pins::SCL)) else { return };
    let mut sure = mapped;
    let mut has_data = false;
    for (port, list) in ports.iter().zip(&*found) {
        if list.iter().any(|it| !it.is_vague() || port.pins & (pins::HSYNC | pins::VSYNC) != 0) {
            sure |= port.pins & !settled;
        }
        has_data |=
            port.shape != PortShape::Lines && list.iter().any(|it| it.bundle.bits.len() >= 8);
    }
    let has_own_clock = (settled | sure) & pins::CLOCK != 0;
    let has_video = sure & pins::SYNCS != 0 || has_data;
    if sure & (pins::CS | pins::DC) != 0 && (has_own_clock || !has_video) {
        if let Some(enable) = at(pins::DE).filter(|_| !has_own_clock) {
            found[enable].clear();
        }
        let vague: Vec<_> = found[clock].extract_if(.., |it| it.is_vague()).collect();
        // With a serial clock of its own, it is the design's system clock, which is no pin at all.
        if sure & pins::SCL == 0 {
            found[scl] = vague;
        }
    }
}

/// The scope that has signals for the most ports, or the outermost of several within each other.
pub(super) fn busiest_scope(found: &[Vec<Candidate>], signals: &Signals) -> Option<ScopeId> {
    let mut counts: BTreeMap<ScopeId, usize> = BTreeMap::new();
    for list in found {
        for scope in list.iter().map(Candidate::scope).collect::<BTreeSet<_>>() {
            *counts.entry(scope).or_default() += 1;
        }
    }
    let most = counts.values().copied().max()?;
    counts.retain(|_, count| *count == most);
    let outermost = *counts.keys().min_by_key(|&&scope| signals.depth(scope))?;
    let is_inside = |&scope: &ScopeId| scope == outermost || signals.is_within(scope, outermost);
    counts.keys().all(is_inside).then_some(outermost)
}

/// The best name wins, then the home scope, then the outermost of scopes within each other.
pub(super) fn choose<'a, 'b>(
    port: &Port,
    list: &'b [Candidate<'a>],
    home: Option<ScopeId>,
    signals: &Signals,
) -> Result<Option<&'b Bundle<'a>>, InputError> {
    let order = |it: &Candidate| (it.rank.tier, home != Some(it.scope()), it.rank.left_out);
    let best = list.iter().map(order).min();
    let rivals: Vec<&Candidate> = list.iter().filter(|it| Some(order(it)) == best).collect();
    let Some(&outermost) = rivals.iter().min_by_key(|it| signals.depth(it.scope())) else {
        return Ok(None);
    };
    let is_copy = |other: &&Candidate| {
        other.bundle.bits == outermost.bundle.bits
            || signals.is_within(other.scope(), outermost.scope())
    };
    if rivals.iter().all(is_copy) {
        return Ok(Some(&outermost.bundle));
    }
    let name = &port.name;
    let rivals = signals.paths(rivals.iter().map(|it| it.bundle.signal), Signals::MOST_LISTED);
    Err(InputError::new(format!(
        "the pin {name} could be {rivals}; choose with --map {name}=SIGNAL, or leave it out with --map {name}=none; {}",
        signals.listing()
    )))
}
