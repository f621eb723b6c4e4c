//! The parts and nets of a netlist:
//! `(export (components (comp ...)) (nets (net (name ...) (node (ref ...) (pin ...)))))`.

use std::borrow::Cow;
use std::collections::HashMap;
use std::rc::Rc;

use super::part::{Part, PinType, Terminal};
use crate::input::{Account, Fate, InputError, InputPart, quoted};
use crate::wiring::limits::{self, MOST_PARTS};
use crate::wiring::read::sexpr::List;

#[derive(Default)]
pub(super) struct Graph<'a> {
    pub(super) parts: Vec<Part<'a>>,
    pub(super) nets: Vec<Wire>,
    /// Whether any pin is typed as the output of a supply.
    pub(super) has_power_outputs: bool,
    part_named: HashMap<Rc<str>, usize>,
    net_named: HashMap<Rc<str>, usize>,
}

/// A net of the file.
pub(super) struct Wire {
    pub(super) name: Rc<str>,
    pub(super) nodes: Vec<Node>,
}

/// A terminal of a part, by their indexes.
#[derive(Clone, Copy)]
pub(super) struct Node {
    pub(super) part: usize,
    pub(super) terminal: usize,
}

impl InputPart for List<'_> {
    fn name(&self) -> String {
        format!("the list {}", quoted(&List::name(*self)))
    }

    /// To count the lines of each would take quadratic time.
    fn line(&self) -> Option<usize> {
        None
    }
}

fn not_understood() -> Fate {
    Fate::Unjudged("it is not part of KiCad's format there, and may hold connections".to_owned())
}

fn required<'a>(list: List<'a>, name: &'static str) -> Result<Cow<'a, str>, InputError> {
    let Some(value) = list.value(name) else {
        return Err(list.blame(InputError::new(format!("this has no `{name}`"))));
    };
    if list.all(name).nth(1).is_some() {
        return Err(list.blame(InputError::new(format!("this has `{name}` twice"))));
    }
    limits::check_name(&value).map_err(|error| list.blame(error))?;
    Ok(value)
}

fn check_count(count: usize, what: &str, list: List) -> Result<(), InputError> {
    if count == MOST_PARTS {
        let cause = format!("the netlist has more {what} than the limit of {MOST_PARTS}");
        return Err(list.blame(InputError::new(cause)));
    }
    Ok(())
}

impl<'a> Graph<'a> {
    pub(super) fn read(export: List<'a>, account: &mut Account) -> Result<Self, InputError> {
        let mut graph = Self::default();
        account.each(export.lists(), |&section, account| {
            match &*section.name() {
                "components" => account
                    .each(section.lists(), |&list, account| graph.component(list, account))?,
                "nets" => {
                    account.each(section.lists(), |&list, account| graph.net(list, account))?
                }
                // These describe the file and its libraries.
                "version" | "design" | "libparts" | "libraries" | "groups" | "variants" => {}
                _ => return Ok(not_understood()),
            }
            Ok::<_, InputError>(Fate::Read)
        })?;
        if graph.nets.iter().all(|net| net.nodes.is_empty()) {
            return Err(InputError::new("the netlist has no nets"));
        }
        Ok(graph)
    }

    /// The index of the part that `list` refers to, which is added if it is new.
    fn part_of(&mut self, list: List<'a>) -> Result<usize, InputError> {
        let reference = required(list, "ref")?;
        if let Some(&index) = self.part_named.get(&*reference) {
            return Ok(index);
        }
        check_count(self.parts.len(), "parts", list)?;
        let part = Part::new(&reference);
        self.part_named.insert(part.reference.clone(), self.parts.len());
        self.parts.push(part);
        Ok(self.parts.len() - 1)
    }

    fn component(&mut self, comp: List<'a>, account: &mut Account) -> Result<Fate, InputError> {
        if comp.name() != "comp" {
            return Ok(not_understood());
        }
        let index = self.part_of(comp)?;
        let part = &mut self.parts[index];
        let symbol = comp.all("libsource").next().and_then(|source| source.value("part"));
        part.read_value(&comp.value("value").unwrap_or_default(), &symbol.unwrap_or_default());
        for property in comp.all("property") {
            let name = property.value("name").unwrap_or_default();
            part.read_field(&name, property.value("value").as_deref());
        }
        for field in comp.all("fields").flat_map(|fields| fields.all("field")) {
            let name = field.value("name").unwrap_or_default();
            part.read_field(&name, Some(&field.atom(1).unwrap_or_default()));
        }
        if comp.all("variants").next().is_some() {
            account.pass_over("assembly variants", "only the default design is judged");
        }
        Ok(Fate::Read)
    }

    fn net(&mut self, net: List<'a>, account: &mut Account) -> Result<Fate, InputError> {
        if net.name() != "net" {
            return Ok(not_understood());
        }
        let mut name = required(net, "name")?;
        if name.is_empty() {
            // Old versions of KiCad leave every net without a label unnamed.
            name = format!("Net-({})", self.nets.len() + 1).into();
        }
        let index = match self.net_named.get(&*name) {
            Some(&index) => index,
            None => {
                check_count(self.nets.len(), "nets", net)?;
                let name: Rc<str> = name.into();
                self.net_named.insert(name.clone(), self.nets.len());
                self.nets.push(Wire { name, nodes: Vec::new() });
                self.nets.len() - 1
            }
        };
        account.each(net.lists(), |&list, _| match &*list.name() {
            "node" => self.node(list, index),
            "code" | "name" | "class" => Ok(Fate::Read),
            _ => Ok(not_understood()),
        })?;
        Ok(Fate::Read)
    }

    fn node(&mut self, node: List<'a>, net: usize) -> Result<Fate, InputError> {
        let index = self.part_of(node)?;
        let number = required(node, "pin")?;
        if node.all("node").next().is_some() {
            return Err(node.blame(InputError::new("this node is not closed before the next")));
        }
        let function = node.value("pinfunction").unwrap_or_default();
        let pin_type = PinType::of(&node.value("pintype").unwrap_or_default());
        let part = &mut self.parts[index];
        part.has_outputs |= matches!(pin_type, PinType::MayDrive | PinType::Output);
        self.has_power_outputs |= pin_type == PinType::PowerOut;
        self.nets[net].nodes.push(Node { part: index, terminal: part.terminals.len() });
        part.terminals.push(Terminal { number, function, pin_type, net });
        Ok(Fate::Read)
    }
}
