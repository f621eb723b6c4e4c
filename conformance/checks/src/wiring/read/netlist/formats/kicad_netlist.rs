//! A KiCad netlist: `(export (components (comp ...)) (nets (net (name ...) (node (ref ...) (pin ...)))))`.

use std::borrow::Cow;

use crate::input::{Account, Fate, InputError, InputPart, quoted};
use crate::wiring::limits;
use crate::wiring::read::netlist::graph::Graph;
use crate::wiring::read::netlist::part::{PinType, Terminal};
use crate::wiring::read::sexpr::List;

impl InputPart for List<'_, '_> {
    fn name(&self) -> String {
        format!("the list {}", quoted(&List::name(*self)))
    }

    /// To count the lines of each would take quadratic time.
    fn line(&self) -> Option<usize> {
        None
    }
}

pub(super) fn read<'a>(
    export: List<'_, 'a>,
    graph: &mut Graph<'a>,
    account: &mut Account,
) -> Result<(), InputError> {
    account.each(export.lists(), |&section, account| {
        match &*section.name() {
            "components" => {
                account.each(section.lists(), |&list, account| component(list, graph, account))?
            }
            "nets" => account.each(section.lists(), |&list, account| net(list, graph, account))?,
            // These describe the file and its libraries.
            "version" | "design" | "libparts" | "libraries" | "groups" | "variants" => {}
            _ => return Ok(not_understood()),
        }
        Ok(Fate::Read)
    })
}

fn not_understood() -> Fate {
    Fate::Unjudged("it is not part of KiCad's format there, and may hold connections".to_owned())
}

fn required<'a>(list: List<'_, 'a>, name: &'static str) -> Result<Cow<'a, str>, InputError> {
    let Some(value) = list.value(name) else {
        return Err(list.blame(InputError::new(format!("this has no `{name}`"))));
    };
    if list.all(name).nth(1).is_some() {
        return Err(list.blame(InputError::new(format!("this has `{name}` twice"))));
    }
    limits::check_name(&value).map_err(|error| list.blame(error))?;
    Ok(value)
}

/// The index of the part that `list` refers to.
fn part_of(list: List, graph: &mut Graph) -> Result<usize, InputError> {
    graph.part_named(&required(list, "ref")?).map_err(|error| list.blame(error))
}

fn component(comp: List, graph: &mut Graph, account: &mut Account) -> Result<Fate, InputError> {
    if comp.name() != "comp" {
        return Ok(not_understood());
    }
    let index = part_of(comp, graph)?;
    let part = &mut graph.parts[index];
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
        super::pass_over_variants(account);
    }
    Ok(Fate::Read)
}

fn net<'a>(
    net: List<'_, 'a>,
    graph: &mut Graph<'a>,
    account: &mut Account,
) -> Result<Fate, InputError> {
    if net.name() != "net" {
        return Ok(not_understood());
    }
    let mut name = required(net, "name")?;
    if name.is_empty() {
        // Old versions of KiCad leave every net without a label unnamed.
        name = format!("Net-({})", graph.nets.len() + 1).into();
    }
    let index = graph.net_named(&name).map_err(|error| net.blame(error))?;
    account.each(net.lists(), |&list, _| match &*list.name() {
        "node" => node(list, index, graph),
        "code" | "name" | "class" => Ok(Fate::Read),
        _ => Ok(not_understood()),
    })?;
    Ok(Fate::Read)
}

fn node<'a>(node: List<'_, 'a>, net: usize, graph: &mut Graph<'a>) -> Result<Fate, InputError> {
    let index = part_of(node, graph)?;
    let number = required(node, "pin")?;
    if node.all("node").next().is_some() {
        return Err(node.blame(InputError::new("this node is not closed before the next")));
    }
    let terminal = Terminal {
        number,
        function: node.value("pinfunction").unwrap_or_default(),
        pin_type: PinType::of(&node.value("pintype").unwrap_or_default()),
        net,
        position: None,
        offset: node.offset(),
    };
    graph.connect(index, terminal);
    Ok(Fate::Read)
}
