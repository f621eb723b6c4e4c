//! A netlist or a board: finds the connector, and follows each of its nets into the board.

mod formats;
mod graph;
mod island;
mod pairing;
mod part;
mod rail;
mod signal;
mod surroundings;
mod walk;

use std::collections::{BTreeSet, HashMap};
use std::rc::Rc;

use panelspec_core::tables::Connector;

pub(super) use formats::Format;
use graph::Graph;
use part::{Fitting, Part, Role, Terminal};
use rail::Rails;
use surroundings::Surroundings;

use super::{choice, pads};
use crate::input::{Account, Fate, InputError, InputPart, quoted};
use crate::wiring::board::{Board, Circuit, Feed, Net};
use crate::wiring::limits;
use crate::wiring::names::{Meaning, NetNames};

impl InputPart for &Terminal<'_> {
    fn name(&self) -> String {
        format!("pad {}", quoted(&self.number))
    }

    fn line(&self) -> Option<usize> {
        None
    }
}

pub(super) fn read(
    text: &str,
    format: Format,
    connector: &Connector,
    reference: Option<&str>,
    account: &mut Account,
) -> Result<Board, InputError> {
    let graph = format.read(text, account)?;
    let chosen = find_connector(&graph, connector, reference)?;
    let part = &graph.parts[chosen];
    limits::check_pins(part.terminals.len())?;

    let names = NetNames::new(connector);
    let around = Surroundings::new(&graph, chosen, &names);
    let rails = Rails::new(&around);
    let mut board = Board { reference: Some(part.reference.to_string()), ..Board::default() };
    let lines = lines_of(text, &part.terminals);
    let mut followed = HashMap::new();
    account.each(&part.terminals, |terminal, _| {
        let index = terminal.net;
        let name = around.name(index);
        let Some(number) = pads::number(&terminal.number) else {
            return Ok(pads::unnumbered(&terminal.number, &name, around.meaning(index)));
        };
        let net = followed.entry(index).or_insert_with(|| follow(&around, &rails, index));
        let line = lines.get(&terminal.offset).copied();
        let first = board.nets.entry(number).or_insert_with(|| Net { line, ..Net::clone(net) });
        if first.own.name != name {
            first.also = Some(name);
        }
        Ok::<_, InputError>(Fate::Read)
    })?;
    if board.nets.is_empty() {
        return Err(InputError::new(format!("{} has no numbered pins", quoted(&part.reference))));
    }
    // An unconnected pin may be left out of a netlist.
    for pin in connector.pins {
        board.nets.entry(pin.number).or_insert_with(|| Net::named("", None, &names));
    }
    list_parts_not_fitted(&around, chosen, account);
    Ok(board)
}

/// The line of each terminal, by its offset.
fn lines_of(text: &str, terminals: &[Terminal]) -> HashMap<usize, usize> {
    let offsets: BTreeSet<usize> = terminals.iter().map(|terminal| terminal.offset).collect();
    let mut lines = HashMap::new();
    let mut line = 1;
    let mut counted = 0;
    for offset in offsets {
        line += memchr::memchr_iter(b'\n', &text.as_bytes()[counted..offset]).count();
        counted = offset;
        lines.insert(offset, line);
    }
    lines
}

fn find_connector(
    graph: &Graph,
    connector: &Connector,
    wanted: Option<&str>,
) -> Result<usize, InputError> {
    let mut all = Vec::new();
    let mut likely = Vec::new();
    let mut flat = Vec::new();
    let mut possible = Vec::new();
    for part in graph.parts.iter().filter(|part| !part.terminals.is_empty()) {
        // An unconnected pin may be left out, and a footprint may have pads for its shell.
        let has_enough_pins = 3 * part.terminals.len() >= 2 * connector.pins.len();
        let is_connector = part.role == Role::Connector;
        all.push(&*part.reference);
        if is_connector && has_enough_pins {
            likely.push(&*part.reference);
            flat.extend(part.takes_a_flat_cable().then_some(&*part.reference));
        }
        if is_connector || (has_enough_pins && !part.is_passive()) {
            possible.push(&*part.reference);
        }
    }
    // An adapter has the panel on its one flat cable, and the host on a header.
    if flat.len() == 1 {
        likely = flat;
    }
    likely.sort_unstable();
    possible.sort_unstable();
    likely.dedup();
    let chosen = choice::choose(wanted, &all, &likely, &possible)?;
    let mut found = Vec::new();
    for (index, part) in graph.parts.iter().enumerate() {
        if *part.reference == *chosen && !part.terminals.is_empty() {
            found.push(index);
        }
    }
    match found[..] {
        [index] => Ok(index),
        _ => Err(InputError::new(format!(
            "{} parts have the reference {}; give the connector one of its own",
            found.len(),
            quoted(chosen)
        ))),
    }
}

fn follow(around: &Surroundings, rails: &Rails, index: usize) -> Net {
    let mut own = around.label(index, None);
    let is_empty = around.load(index).fitted.is_empty();
    let mut feed = if own.meaning.is_tied() {
        Feed::clone(&rails.feed(index))
    } else {
        signal::feed(around, rails, index)
    };
    // A signal that is tied to a ground with no name does not lend it its own.
    let is_signal = matches!(feed.nearest.meaning, Meaning::Signal(_) | Meaning::Bit(..));
    if own.meaning == Meaning::Unknown && is_signal && around.decouples_a_supply(index) {
        feed = Feed::of(&own, feed.source);
    }
    // A label `NC` joins its pins like any other.
    for label in [&mut own, &mut feed.nearest, &mut feed.farthest] {
        if label.meaning == Meaning::Open && !is_empty {
            label.meaning = Meaning::Unknown;
        }
    }
    let circuit = Circuit { is_empty, island: island::island(around, index), feed };
    Net { own, circuit: Some(Rc::new(circuit)), also: None, line: None }
}

/// Lists the parts that would be on a net that was followed, if they were fitted.
fn list_parts_not_fitted(around: &Surroundings, connector: usize, account: &mut Account) {
    const MOST_NAMED: usize = 12;
    let is_left_out = |&(index, part): &(usize, &Part)| {
        index != connector
            && part.fitting == Fitting::NotFitted
            && part.terminals.iter().any(|terminal| around.was_visited(terminal.net))
    };
    let left_out = around.graph.parts.iter().enumerate().filter(is_left_out);
    let references: Vec<&str> = left_out.map(|(_, part)| &*part.reference).collect();
    let mut subject = references[..references.len().min(MOST_NAMED)].join(", ");
    if references.len() > MOST_NAMED {
        subject += &format!(" and {} more", references.len() - MOST_NAMED);
    }
    if !references.is_empty() {
        account.pass_over(subject, "marked as not fitted");
    }
    let connector = &around.graph.parts[connector];
    if connector.fitting == Fitting::NotFitted {
        let reason = "the connector is marked as not fitted, and is judged as if it were";
        account.pass_over(format!("the mark on {}", connector.reference), reason);
    }
}
