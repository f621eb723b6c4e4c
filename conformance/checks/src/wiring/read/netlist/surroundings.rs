//! What is on each net, as seen from one connector. Each net is looked at once.

use std::cell::OnceCell;
use std::rc::Rc;

use super::graph::{Graph, Node};
use super::pairing::{self, MOST_TERMINALS, OtherEnd};
use super::part::{Fitting, PinType, Role};
use crate::wiring::board::{Label, Resistor, Source};
use crate::wiring::names::{Meaning, NetNames};

pub(super) struct Surroundings<'a> {
    pub(super) graph: &'a Graph<'a>,
    /// The index of the connector among the parts.
    connector: usize,
    names: &'a NetNames,
    pub(super) is_on_connector: Vec<bool>,
    meanings: Vec<OnceCell<Meaning>>,
    loads: Vec<OnceCell<Box<Load>>>,
    other_ends: Vec<OnceCell<Vec<Option<OtherEnd>>>>,
}

/// How well a pin can be the source of its net.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Drive {
    /// It is an input, or takes power.
    Takes,
    /// Its type does not say.
    Possible,
    Drives,
}

/// A way from a net through one part. Parts are given by their indexes.
#[derive(Clone, Copy)]
pub(super) struct Hop {
    pub(super) part: usize,
    pub(super) far: OtherEnd,
}

/// The parts on one net, less the connector and test points.
#[derive(Default)]
pub(super) struct Load {
    /// The first two that are fitted.
    pub(super) fitted: Vec<usize>,
    /// The active part that drives it best.
    pub(super) strongest: Option<(Drive, usize)>,
    /// One that has an output on it.
    pub(super) output: Option<usize>,
    pub(super) links: Vec<Hop>,
    /// Jumpers are among them.
    pub(super) resistors: Vec<Hop>,
    pub(super) capacitors: Vec<Hop>,
    /// Less those that are known to have their anode here.
    pub(super) diodes: Vec<Hop>,
    /// A passive part of several pins that cannot be followed.
    pub(super) opaque: Option<usize>,
    /// A capacitor that has one pin, or more than two.
    pub(super) odd_capacitor: Option<usize>,
    /// A series part with nothing on its other pin.
    pub(super) dead_end: Option<usize>,
    /// A part that could have fed the net.
    pub(super) not_fitted: Option<usize>,
    /// A series part to another signal, which is not fitted.
    pub(super) gap: Option<usize>,
}

fn cells<T>(count: usize) -> Vec<OnceCell<T>> {
    std::iter::repeat_with(OnceCell::new).take(count).collect()
}

impl<'a> Surroundings<'a> {
    pub(super) fn new(graph: &'a Graph<'a>, connector: usize, names: &'a NetNames) -> Self {
        let mut is_on_connector = vec![false; graph.nets.len()];
        for terminal in &graph.parts[connector].terminals {
            is_on_connector[terminal.net] = true;
        }
        Self {
            graph,
            connector,
            names,
            is_on_connector,
            meanings: cells(graph.nets.len()),
            loads: cells(graph.nets.len()),
            other_ends: cells(graph.parts.len()),
        }
    }

    pub(super) fn reference(&self, part: usize) -> Rc<str> {
        self.graph.parts[part].reference.clone()
    }

    pub(super) fn role(&self, part: usize) -> Role {
        self.graph.parts[part].role
    }

    pub(super) fn name(&self, net: usize) -> Rc<str> {
        self.graph.nets[net].name.clone()
    }

    pub(super) fn meaning(&self, net: usize) -> Meaning {
        *self.meanings[net].get_or_init(|| self.names.meaning(&self.graph.nets[net].name))
    }

    pub(super) fn label(&self, net: usize, through: Option<usize>) -> Label {
        let through = through.map(|part| self.reference(part));
        Label { name: self.name(net), meaning: self.meaning(net), through }
    }

    /// The larger of `so_far` and `part`, if that is a resistor. An unread value counts as large.
    pub(super) fn larger(&self, so_far: Option<&Resistor>, part: usize) -> Option<Resistor> {
        let Role::Resistor(ohms) = self.role(part) else { return so_far.cloned() };
        let stays = |old: &&Resistor| old.ohms.is_none() || (ohms.is_some() && old.ohms >= ohms);
        let new = Resistor { part: self.reference(part), ohms };
        Some(so_far.filter(stays).cloned().unwrap_or(new))
    }

    /// Why a way through `part` may not be there.
    pub(super) fn doubt_about(&self, part: usize) -> Option<String> {
        let part = &self.graph.parts[part];
        let reference = &part.reference;
        if part.role == (Role::Jumper { is_open: true }) {
            Some(format!("the way to it is through {reference}, a jumper that is open as drawn"))
        } else if part.fitting == Fitting::Unclear {
            Some(format!("the fields of {reference} do not say plainly whether it is fitted"))
        } else {
            None
        }
    }

    /// Why `nets` have no source. `last_part` is the farthest series part among them.
    pub(super) fn absence(&self, nets: &[usize], last_part: Option<usize>) -> Source {
        let loads = || nets.iter().map(|&net| self.load(net));
        let dead_end = last_part.or_else(|| loads().find_map(|load| load.dead_end));
        Source::Absent(match (loads().find_map(|load| load.not_fitted), dead_end) {
            (Some(part), _) => format!("{} is not fitted", self.reference(part)),
            (None, Some(part)) => format!("{} leads to no source", self.reference(part)),
            _ if loads().all(|load| load.fitted.is_empty()) => {
                "its net leads to no other part".to_owned()
            }
            _ => "its net has no source".to_owned(),
        })
    }

    /// Whether the connector or another fitted part is at the far end of `hop`.
    pub(super) fn has_others(&self, hop: &Hop) -> bool {
        self.is_on_connector[hop.far.net]
            || self.load(hop.far.net).fitted.iter().any(|&part| part != hop.part)
    }

    /// Whether a capacitor leads from this net to a supply, as from ground.
    pub(super) fn decouples_a_supply(&self, net: usize) -> bool {
        let mut capacitors = self.load(net).capacitors.iter();
        capacitors.any(|hop| matches!(self.meaning(hop.far.net), Meaning::Rail(_)))
    }

    /// Whether a walk has looked at this net.
    pub(super) fn was_visited(&self, net: usize) -> bool {
        self.loads[net].get().is_some()
    }

    pub(super) fn load(&self, net: usize) -> &Load {
        self.loads[net].get_or_init(|| {
            let mut load = Box::<Load>::default();
            for &node in &self.graph.nets[net].nodes {
                self.add(&mut load, node);
            }
            load
        })
    }

    fn add(&self, load: &mut Load, node: Node) {
        let part = &self.graph.parts[node.part];
        if node.part == self.connector || part.role == Role::Bare {
            return;
        }
        if part.fitting == Fitting::NotFitted {
            if part.role != Role::Capacitor {
                load.not_fitted.get_or_insert(node.part);
            }
            let is_series = matches!(part.role, Role::Link | Role::Coil | Role::Resistor(_));
            let is_pull = || part.terminals.iter().any(|end| self.meaning(end.net).is_tied());
            if is_series && self.may_lead_on(node) && (part.terminals.len() != 2 || !is_pull()) {
                load.gap.get_or_insert(node.part);
            }
            return;
        }
        if load.fitted.len() < 2 && !load.fitted.contains(&node.part) {
            load.fitted.push(node.part);
        }
        if part.is_passive() {
            return self.add_passive(load, node);
        }
        let pin_type = part.terminals[node.terminal].pin_type;
        let drive = match pin_type {
            // Whatever its symbol says, a connector may bring anything from another board.
            PinType::Input | PinType::PowerIn if part.role != Role::Connector => Drive::Takes,
            PinType::MayDrive | PinType::Output | PinType::PowerOut => Drive::Drives,
            _ => Drive::Possible,
        };
        if load.strongest.is_none_or(|(strongest, _)| drive > strongest) {
            load.strongest = Some((drive, node.part));
        }
        if pin_type.is_output() {
            load.output.get_or_insert(node.part);
        }
    }

    fn add_passive(&self, load: &mut Load, node: Node) {
        let part = &self.graph.parts[node.part];
        let ends = self.other_ends[node.part]
            .get_or_init(|| pairing::other_ends(part, &self.is_on_connector));
        let Some(far) = ends.get(node.terminal).copied().flatten() else {
            let slot = match part.role {
                Role::Capacitor => &mut load.odd_capacitor,
                _ if self.may_lead_on(node) => &mut load.opaque,
                Role::Diode => return,
                _ => &mut load.dead_end,
            };
            slot.get_or_insert(node.part);
            return;
        };
        let hops = match part.role {
            Role::Link | Role::Coil => &mut load.links,
            Role::Capacitor => &mut load.capacitors,
            Role::Diode if part.terminals[node.terminal].function == "A" => return,
            Role::Diode => &mut load.diodes,
            _ => &mut load.resistors,
        };
        hops.push(Hop { part: node.part, far });
    }

    /// Whether the part has another pin that a source could be on. A diode array that only
    /// protects the connector has none.
    fn may_lead_on(&self, node: Node) -> bool {
        let part = &self.graph.parts[node.part];
        let own = part.terminals[node.terminal].net;
        let is_clamp = part.role == Role::Diode && !self.meaning(own).is_tied();
        part.terminals.len() > MOST_TERMINALS
            || part.terminals.iter().any(|other| {
                let net = other.net;
                let is_clamped_to = is_clamp && self.meaning(net).is_tied();
                net != own
                    && !self.is_on_connector[net]
                    && !is_clamped_to
                    && self.graph.nets[net].nodes.len() > 1
            })
    }
}
