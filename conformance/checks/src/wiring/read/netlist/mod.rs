//! A KiCad netlist: `(export (components (comp ...)) (nets (net (name ...) (node (ref ...) (pin ...)))))`.

mod island;

use std::collections::{BTreeMap, BTreeSet};

use panelspec_core::tables::Connector;

use super::sexpr::{self, List};
use crate::input::{InputError, quoted};
use crate::wiring::board::{Board, Net, Parts};
use crate::wiring::names::{self, Meaning};

const CONNECTORS: &[&str] = &["J", "P", "X", "CN", "CON", "CONN", "FPC", "LCD", "DS", "DISP"];
/// Resistors, beads, coils, fuses, jumpers and net ties.
const SERIES: &[&str] = &["R", "FB", "L", "F", "JP", "NT"];
const OTHER_PASSIVES: &[&str] = &["C", "D", "RN", "RV", "TVS"];

#[derive(Clone, Copy)]
struct Node<'a> {
    reference: &'a str,
    pin: &'a str,
    kind: &'a str,
}

struct Netlist<'a> {
    /// The name and the nodes of each net.
    nets: Vec<(&'a str, Vec<Node<'a>>)>,
    /// For each component, its pins and the index of the net on each.
    pins: BTreeMap<&'a str, Vec<(&'a str, usize)>>,
    not_fitted: BTreeSet<&'a str>,
    values: BTreeMap<&'a str, &'a str>,
}

/// The letters of a reference.
fn class(reference: &str) -> &str {
    reference.split(|char: char| !char.is_ascii_alphabetic()).next().unwrap_or("")
}

fn is_passive(reference: &str) -> bool {
    [SERIES, OTHER_PASSIVES].iter().any(|classes| classes.contains(&class(reference)))
}

impl Node<'_> {
    fn is_active(&self) -> bool {
        !is_passive(self.reference)
    }

    fn is_output(&self) -> bool {
        ["output", "power_out", "tri_state"].contains(&self.kind)
    }
}

/// The reference of the first of `nodes` that meets `test`.
fn first<'a>(nodes: &[&Node<'a>], test: fn(&Node<'a>) -> bool) -> Option<String> {
    nodes.iter().find(|node| test(node)).map(|node| node.reference.to_owned())
}

pub(super) fn read(
    text: &str,
    connector: &Connector,
    reference: Option<&str>,
) -> Result<Board, InputError> {
    let export = sexpr::parse(text)?;
    let netlist = Netlist::of(&export, text)?;
    let all: Vec<_> = netlist.pins.keys().copied().collect();
    // An unconnected pin may be left out, and a footprint may have pads for its shell.
    let has_enough_pins = |part: &str| 3 * netlist.pins[part].len() >= 2 * connector.pins.len();
    let is_connector = |part: &str| CONNECTORS.contains(&class(part));
    let with = |test: &dyn Fn(&str) -> bool| -> Vec<_> {
        all.iter().copied().filter(|part| test(part)).collect()
    };
    let likely = with(&|part| is_connector(part) && has_enough_pins(part));
    let possible = with(&|part| is_connector(part) || has_enough_pins(part) && !is_passive(part));
    let chosen = super::choose(reference, &all, &likely, &possible)?;

    let mut board = Board { reference: Some(chosen.to_owned()), ..Board::default() };
    let mut unnumbered = BTreeSet::new();
    for &(pin, index) in &netlist.pins[chosen] {
        let Ok(number) = pin.parse() else {
            unnumbered.insert(quoted(pin));
            continue;
        };
        let name = netlist.nets[index].0;
        let net = board.nets.entry(number).or_insert_with(|| netlist.net(index, chosen, connector));
        if net.id != name {
            net.also = Some(name.to_owned());
        }
    }
    if board.nets.is_empty() {
        return Err(InputError::new(format!("{} has no numbered pins", quoted(chosen))));
    }
    if !unnumbered.is_empty() {
        board.notes.push(format!(
            "pads with no number were not judged: {}",
            Vec::from_iter(unnumbered).join(", ")
        ));
    }
    for pin in connector.pins {
        board.nets.entry(pin.number).or_insert_with(|| Net::named("", connector));
    }
    Ok(board)
}

impl<'a> Netlist<'a> {
    fn of(export: &'a List<'a>, text: &str) -> Result<Self, InputError> {
        let required = |list: &'a List<'a>, name| {
            list.value(name).ok_or_else(|| {
                InputError::new(format!("this has no `{name}`")).at_offset(text, list.offset)
            })
        };
        let components = || export.all("components").flat_map(|components| components.all("comp"));
        let is_dnp = |comp: &&List| {
            comp.all("property").any(|property| property.value("name") == Some("dnp"))
        };
        let not_fitted = components().filter(is_dnp).filter_map(|comp| comp.value("ref")).collect();
        let values =
            components().filter_map(|comp| comp.value("ref").zip(comp.value("value"))).collect();
        let mut netlist = Self { nets: Vec::new(), pins: BTreeMap::new(), not_fitted, values };
        for net in export.all("nets").flat_map(|nets| nets.all("net")) {
            let mut nodes = Vec::new();
            for node in net.all("node") {
                let (reference, pin) = (required(node, "ref")?, required(node, "pin")?);
                nodes.push(Node { reference, pin, kind: node.value("pintype").unwrap_or("") });
                netlist.pins.entry(reference).or_default().push((pin, netlist.nets.len()));
            }
            netlist.nets.push((required(net, "name")?, nodes));
        }
        if netlist.pins.is_empty() {
            Err(InputError::new("the netlist has no nets"))
        } else {
            Ok(netlist)
        }
    }

    /// What is fitted on a net, less test points and the part `own`.
    fn others(&self, net: usize, own: &str) -> impl Iterator<Item = &Node<'a>> {
        self.nets[net].1.iter().filter(move |node| {
            node.reference != own
                && class(node.reference) != "TP"
                && !self.not_fitted.contains(node.reference)
        })
    }

    /// The net on the other pin of a part that has two.
    fn far_net(&self, node: &Node) -> Option<usize> {
        let [a, b] = self.pins[node.reference][..] else { return None };
        Some(if a.0 == node.pin { b.1 } else { a.1 })
    }

    fn net(&self, index: usize, own: &str, connector: &Connector) -> Net {
        let id = self.nets[index].0;
        let others: Vec<_> = self.others(index, own).collect();
        let parts = Some(Parts {
            is_empty: others.is_empty(),
            active: first(&others, Node::is_active),
            driver: first(&others, Node::is_output),
            island: self.island(index, own, connector),
        });
        let mut net = Net { parts, ..Net::named(id, connector) };
        if net.meaning == Meaning::Open && !others.is_empty() {
            // A label `NC` joins its pins like any other.
            net.meaning = Meaning::Unknown;
        }
        let in_series: Vec<_> = others.iter().filter(|node| class(node.reference) != "C").collect();
        if let ([part], true) = (&in_series[..], names::is_automatic(id))
            && SERIES.contains(&class(part.reference))
            && let Some(far) = self.far_net(part)
        {
            let far = Net::named(self.nets[far].0, connector);
            if far.meaning != Meaning::Unknown {
                net = Net {
                    name: far.name,
                    meaning: far.meaning,
                    through: Some(part.reference.to_owned()),
                    ..net
                };
            }
        }
        net
    }
}
