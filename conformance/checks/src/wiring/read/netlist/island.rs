//! Follows a net through the parts that conduct as a wire does.

use std::collections::HashSet;

use super::part::Role;
use super::surroundings::{Hop, Surroundings};
use crate::wiring::board::{Island, Leg};
use crate::wiring::limits::MOST_FOLLOWED;
use crate::wiring::names::Meaning;

pub(super) fn island(around: &Surroundings, start: usize) -> Island {
    let mut island = Island::default();
    let mut joined = HashSet::from([start]);
    let mut nets = vec![start];
    let mut looked_at = 0;
    let mut next = 0;
    while let Some(&net) = nets.get(next) {
        let load = around.load(net);
        looked_at += load.links.len() + load.resistors.len() + load.capacitors.len();
        if looked_at > MOST_FOLLOWED {
            island.is_cut_short = true;
            nets.truncate(next);
            break;
        }
        for hop in &load.links {
            if joined.insert(hop.far.net) {
                island.links.push(leg(around, hop));
                nets.push(hop.far.net);
            }
        }
        next += 1;
    }
    let leads_off = |hop: &&Hop| !joined.contains(&hop.far.net);
    for net in nets {
        let load = around.load(net);
        island
            .resistors
            .extend(load.resistors.iter().filter(leads_off).map(|hop| leg(around, hop)));
        island
            .capacitors
            .extend(load.capacitors.iter().filter(leads_off).map(|hop| leg(around, hop)));
        island.capacitors.extend(load.odd_capacitor.map(|part| odd_leg(around, part)));
        if island.active.is_none() {
            island.active = load.strongest.map(|(_, part)| around.reference(part));
        }
        if island.driver.is_none() {
            island.driver = load.output.map(|part| around.reference(part));
        }
    }
    island
}

fn leg(around: &Surroundings, hop: &Hop) -> Leg {
    let far = hop.far.net;
    let has_others = around.has_others(hop);
    let meaning = match around.meaning(far) {
        Meaning::Open if has_others => Meaning::Unknown,
        named if has_others => named,
        // A supply that comes from off the sheet has its symbol and no part.
        rail @ Meaning::Rail(_) if around.role(hop.part) != Role::Capacitor => rail,
        _ => Meaning::Open,
    };
    Leg { part: around.reference(hop.part), net: around.name(far), meaning }
}

/// Of an array, the netlist does not say which pins belong together.
fn odd_leg(around: &Surroundings, part: usize) -> Leg {
    let is_array = around.graph.parts[part].terminals.len() > 2;
    let meaning = if is_array { Meaning::Unknown } else { Meaning::Open };
    Leg { part: around.reference(part), net: "".into(), meaning }
}
