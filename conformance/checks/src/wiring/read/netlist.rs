//! A KiCad netlist: `(export (components (comp ...)) (nets (net (name ...) (node (ref ...) (pin ...)))))`.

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
}

/// The letters of a reference.
fn class(reference: &str) -> &str {
    reference.split(|char: char| !char.is_ascii_alphabetic()).next().unwrap_or("")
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
    let is_likely = |part: &&str| {
        CONNECTORS.contains(&class(part))
            && 3 * netlist.pins[part].len() >= 2 * connector.pins.len()
    };
    let likely: Vec<_> = all.iter().copied().filter(is_likely).collect();
    let chosen = super::choose(reference, &all, &likely)?;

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
        let components = export.all("components").flat_map(|components| components.all("comp"));
        let is_dnp = |comp: &&List| {
            comp.all("property").any(|property| property.value("name") == Some("dnp"))
        };
        let not_fitted = components.filter(is_dnp).filter_map(|comp| comp.value("ref")).collect();
        let mut netlist = Self { nets: Vec::new(), pins: BTreeMap::new(), not_fitted };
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

    fn net(&self, index: usize, own: &str, connector: &Connector) -> Net {
        let (id, nodes) = &self.nets[index];
        let is_part = |node: &&Node| {
            node.reference != own
                && class(node.reference) != "TP"
                && !self.not_fitted.contains(node.reference)
        };
        let others: Vec<_> = nodes.iter().filter(is_part).collect();
        let is_passive = |node: &Node| {
            [SERIES, OTHER_PASSIVES].iter().any(|classes| classes.contains(&class(node.reference)))
        };
        let first = |test: &dyn Fn(&Node) -> bool| {
            others.iter().find(|node| test(node)).map(|node| node.reference.to_owned())
        };
        let parts = Some(Parts {
            is_empty: others.is_empty(),
            has_capacitor: others.iter().any(|node| class(node.reference) == "C"),
            active: first(&|node| !is_passive(node)),
            driver: first(&|node| ["output", "power_out", "tri_state"].contains(&node.kind)),
        });
        let mut net = Net { parts, ..Net::named(id, connector) };
        if net.meaning == Meaning::Open && !others.is_empty() {
            // A label `NC` joins its pins like any other.
            net.meaning = Meaning::Unknown;
        }
        let in_series: Vec<_> = others.iter().filter(|node| class(node.reference) != "C").collect();
        if let ([part], true) = (&in_series[..], names::is_automatic(id))
            && SERIES.contains(&class(part.reference))
            && let [a, b] = self.pins[part.reference][..]
        {
            let far = Net::named(self.nets[if a.0 == part.pin { b.1 } else { a.1 }].0, connector);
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
