//! Follows a net through the parts that conduct as a wire does.

use std::collections::BTreeSet;

use panelspec_core::tables::Connector;

use super::{Netlist, Node, SERIES, class, first, is_passive};
use crate::wiring::board::{Island, Leg};
use crate::wiring::names::{self, Meaning};

impl Netlist<'_> {
    /// The island of the net `start`. `own` is the connector.
    pub(super) fn island(&self, start: usize, own: &str, connector: &Connector) -> Island {
        let (mut island, mut nodes) = (Island::default(), Vec::new());
        let (mut joined, mut waiting) = (BTreeSet::from([start]), vec![start]);
        while let Some(net) = waiting.pop() {
            for node in self.others(net, own) {
                nodes.push(node);
                if let Some(far) = self.far_net(node).filter(|_| self.is_link(node.reference))
                    && joined.insert(far)
                {
                    island.links.push(self.leg(node, connector));
                    waiting.push(far);
                }
            }
        }
        let leads_off = |node: &&&Node| {
            is_passive(node.reference)
                && self.far_net(node).is_none_or(|far| !joined.contains(&far))
        };
        for node in nodes.iter().filter(leads_off) {
            match class(node.reference) {
                "C" => island.capacitors.push(self.leg(node, connector)),
                class if SERIES.contains(&class) => {
                    island.resistors.push(self.leg(node, connector))
                }
                _ => {}
            }
        }
        Island {
            active: first(&nodes, Node::is_active),
            driver: first(&nodes, Node::is_output),
            ..island
        }
    }

    /// A jumper may be open, so it counts as a resistor of unknown value.
    fn is_link(&self, part: &str) -> bool {
        match class(part) {
            "R" => self.values.get(part).is_some_and(|value| is_zero_ohms(value)),
            class => class != "JP" && SERIES.contains(&class),
        }
    }

    fn leg(&self, node: &Node, connector: &Connector) -> Leg {
        let far = self.far_net(node);
        let net = far.map_or("", |far| self.nets[far].0);
        let meaning = match (far, names::meaning(net, connector)) {
            // Of an array, the netlist does not say which pins belong together.
            (None, _) if self.pins[node.reference].len() > 2 => Meaning::Unknown,
            (Some(far), named) if self.others(far, node.reference).next().is_some() => {
                if named == Meaning::Open { Meaning::Unknown } else { named }
            }
            // A supply that comes from off the sheet has its symbol and no part.
            (_, rail @ Meaning::Rail(_)) if class(node.reference) != "C" => rail,
            _ => Meaning::Open,
        };
        Leg { part: node.reference.to_owned(), net: net.to_owned(), meaning }
    }
}

/// `0`, `0R`, `0R0`, `0.0 ohm` or `0R/0402`, but not `0R5` or `0402 10k`.
fn is_zero_ohms(value: &str) -> bool {
    let word = value.split([' ', '/', '_', '-']).next().unwrap_or("").to_lowercase();
    let number = word.trim_end_matches("ohms").trim_end_matches("ohm").trim_end_matches('ω');
    number.contains('0') && number.chars().all(|char| "0.,re".contains(char))
}
