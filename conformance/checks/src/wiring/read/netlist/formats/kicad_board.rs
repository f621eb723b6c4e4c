//! A KiCad board: `(kicad_pcb (footprint NAME (property ...) (pad NUMBER (net CODE NAME))))`.

use std::borrow::Cow;
use std::collections::HashMap;

use super::footprint::{self, Pad};
use crate::input::{Account, InputError};
use crate::wiring::read::netlist::graph::Graph;
use crate::wiring::read::netlist::part::{Part, PinType, Point};
use crate::wiring::read::sexpr::List;

/// The names of nets by their codes. From KiCad 10 there are no codes.
type NetNames<'a> = HashMap<Cow<'a, str>, Cow<'a, str>>;

pub(super) fn read<'a>(
    board: List<'_, 'a>,
    graph: &mut Graph<'a>,
    account: &mut Account,
) -> Result<(), InputError> {
    let mut names = NetNames::new();
    for net in board.all("net") {
        names.extend(net.atom(1).zip(net.atom(2)));
    }
    for list in board.lists() {
        match &*list.name() {
            // Before KiCad 6 a footprint was a module.
            "footprint" | "module" => place(list, &names, graph)?,
            "variants" => super::pass_over_variants(account),
            "pad" => return Err(list.blame(InputError::new("this pad is in no footprint"))),
            _ => {}
        }
    }
    super::pass_over_copper(account);
    Ok(())
}

fn place<'a>(
    list: List<'_, 'a>,
    names: &NetNames<'a>,
    graph: &mut Graph<'a>,
) -> Result<(), InputError> {
    let mut pads = Vec::new();
    let mut fields = Vec::new();
    for item in list.lists() {
        match &*item.name() {
            "pad" => pads.push(pad(item, names)?),
            "property" | "fp_text" => fields.extend(item.atom(1).zip(item.atom(2))),
            "footprint" | "module" => {
                let cause = "the footprint before this one is not closed";
                return Err(item.blame(InputError::new(cause)));
            }
            _ => {}
        }
    }
    let field = |wanted: &str| {
        let found = fields.iter().find(|(name, _)| name.eq_ignore_ascii_case(wanted));
        found.map_or("", |(_, text)| &**text)
    };
    let mut part = Part::new(field("reference"));
    // A user's text is drawn on the board, and says nothing for sure about the part.
    for (name, text) in fields.iter().filter(|(name, _)| name != "user") {
        part.read_field(name, Some(text));
    }
    for flag in list.all("attr").flat_map(List::atoms) {
        part.read_field(&flag, None);
    }
    let id = list.atom(1).unwrap_or_default();
    let name = id.rsplit(':').next().unwrap_or_default();
    footprint::place(graph, part, field("value"), name, pads).map_err(|error| list.blame(error))
}

fn pad<'a>(pad: List<'_, 'a>, names: &NetNames<'a>) -> Result<Pad<'a>, InputError> {
    if pad.all("net").nth(1).is_some() || pad.all("pad").next().is_some() {
        return Err(pad.blame(InputError::new("this pad has two nets, or is not closed")));
    }
    let mut net = Cow::default();
    if let Some(list) = pad.all("net").next() {
        let first = list.atom(1).unwrap_or_default();
        net = list.atom(2).or_else(|| names.get(&first).cloned()).unwrap_or(first);
    }
    let at = pad.all("at").next();
    Ok(Pad {
        name: pad.atom(1).unwrap_or_default(),
        net,
        function: pad.value("pinfunction").unwrap_or_default(),
        pin_type: PinType::of(&pad.value("pintype").unwrap_or_default()),
        position: at.and_then(|at| Point::parse(&at.atom(1)?, &at.atom(2)?)),
        offset: pad.offset(),
    })
}
