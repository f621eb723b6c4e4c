//! The opcodes of commands and the addresses of registers, against lists and headings.

use std::collections::HashSet;

use panelspec_codegen::AsPrinted;
use panelspec_conformance::report::{Entry, Group};
use panelspec_core::tables::{Command, Register};

use super::bit_tables::stem;
use super::entries::{confirmed, contradicted, lacking, not_found};
use super::passages::Passage;
use super::subject::Subject;
use super::value::{marked_hex, opcodes_of};
use super::words::{Words, symbol_key};
use crate::document::Place;
use crate::printed::{Printed, Rows, cells};

/// The longest line that is taken for the heading of a command.
const LONGEST_HEADING: usize = 100;

/// A name with its opcode: a row of a list, or the heading of a section.
struct Listing {
    text: String,
    keys: Vec<String>,
    words: Words,
    opcodes: Vec<u32>,
    place: Place,
    is_in_list: bool,
}

impl Listing {
    fn new(text: String, opcodes: Vec<u32>, place: Place, is_in_list: bool) -> Self {
        let words = text.split(|char: char| !char.is_alphanumeric() && char != '_');
        let keys = words.map(str::to_owned).collect();
        Self { keys, words: Words::of(&text), text, opcodes, place, is_in_list }
    }
}

fn listings(printed: &Printed, passages: &[Passage]) -> Vec<Listing> {
    let mut listings = Vec::new();
    for table in &printed.tables {
        let Rows::Commands(rows) = &table.rows else { continue };
        for row in rows {
            let text = cells::plain(&format!("{} {}", row.name, row.opcode));
            listings.push(Listing::new(text, opcodes_of(&row.opcode), row.place, true));
        }
    }
    for passage in passages {
        let text = passage.text();
        let is_heading = passage.table.is_none()
            && text.len() <= LONGEST_HEADING
            && text.starts_with(char::is_numeric);
        let is_title = passage.table.is_some()
            && passage.cells.len() == 2
            && marked_hex(&passage.cells[0]).is_some();
        if (is_heading || is_title) && !text.contains("...") {
            let opcodes = text.split([' ', '(', ')', '/', '~']).filter_map(marked_hex).collect();
            listings.push(Listing::new(text, opcodes, passage.place, false));
        }
    }
    listings.retain(|listing| !listing.opcodes.is_empty());
    listings
}

pub(super) fn check(spec: &AsPrinted, printed: &Printed, passages: &[Passage]) -> Group {
    let panel = spec.panel();
    let mut group = Group::new(if panel.commands.is_some() { "Opcodes" } else { "Addresses" });
    if let Some(commands) = panel.commands {
        let listings = listings(printed, passages);
        for command in commands.rows {
            group.entries.push(of_command(spec, command, &listings).citing(command.citation()));
        }
        let mut seen = HashSet::new();
        for listing in listings.iter().filter(|listing| listing.is_in_list) {
            let is_ours =
                |&opcode: &u32| commands.rows.iter().any(|it| it.has_opcode(opcode as u8));
            if !listing.opcodes.iter().any(is_ours) && seen.insert(&listing.opcodes) {
                group.entries.push(lacking("commands", &listing.text, listing.place));
            }
        }
    }
    if let Some(serial) = panel.serial {
        for register in serial.registers {
            group
                .entries
                .push(of_register(spec, register, passages).citing(serial.registers_citation()));
        }
    }
    group
}

fn of_command(spec: &AsPrinted, command: &Command, listings: &[Listing]) -> Entry {
    let id = Subject::command(command.name);
    let ours = format!("opcode {:02X}h", command.opcode);
    let has_opcode =
        |listing: &&Listing| listing.opcodes.iter().any(|&it| command.has_opcode(it as u8));
    let is_named = |listing: &&Listing| listing.keys.iter().any(|key| key == command.name);
    let section = command.source.split(' ').next().filter(|number| number.contains('.'));
    let is_cited = |listing: &&Listing| {
        let number = listing.text.split(' ').next().map(|number| number.trim_end_matches('.'));
        section.is_some() && number == section
    };
    let about = Words::long(command.about);
    let is_described = |listing: &&Listing| {
        let is_on_page = command.page.map(Place::Page) == Some(listing.place);
        about.share_in(&listing.words) >= if is_on_page { 1 } else { 50 }
    };

    let named = Vec::from_iter(listings.iter().filter(is_named));
    let cited = Vec::from_iter(listings.iter().filter(is_cited));
    let own = if named.is_empty() { &cited } else { &named };
    if let Some(listing) = own.iter().chain(&cited).copied().find(has_opcode) {
        return confirmed(id, &ours, listing.place);
    }
    if let Some(listing) = named.first() {
        let line = spec.line(&id.path);
        return contradicted(id, &ours, line, &format!("`{}`", listing.text), listing.place);
    }
    match listings.iter().filter(has_opcode).find(is_described) {
        Some(listing) => confirmed(id, &ours, listing.place),
        None => not_found(id, &ours),
    }
}

fn of_register(spec: &AsPrinted, register: &Register, passages: &[Passage]) -> Entry {
    let id = Subject::register(register.name);
    let ours = format!("address {:02X}h", register.address);
    let mut printed = Vec::new();
    for passage in passages.iter().filter(|passage| passage.table.is_some()) {
        // A register may have no printed name but those of its fields.
        let is_field =
            |cell: &String| register.fields.iter().any(|field| stem(cell) == stem(field.name));
        if address_in(&passage.cells) == Some(register.address)
            && passage.cells.iter().any(is_field)
        {
            printed.push((register.address, passage));
        }
        if passage.cells.first().is_some_and(|name| symbol_key(name) == symbol_key(register.name)) {
            printed.extend(address_in(&passage.cells[1..]).map(|address| (address, passage)));
        }
    }
    match (printed.iter().find(|(address, _)| *address == register.address), printed.first()) {
        (Some((_, passage)), _) => confirmed(id, &ours, passage.place),
        (None, Some((address, passage))) => {
            let line = spec.line(&id.path);
            contradicted(id, &ours, line, &format!("address {address:02X}h"), passage.place)
        }
        (None, None) => not_found(id, &ours),
    }
}

/// An address in hexadecimal, or as a bit in each cell up to that of R/W.
fn address_in(cells: &[String]) -> Option<u32> {
    let bits = cells.iter().take_while(|cell| ["0", "1"].contains(&cell.as_str())).count();
    if bits >= 3 && cells.get(bits).is_some_and(|next| next.contains("R/W")) {
        return u32::from_str_radix(&cells[..bits].concat(), 2).ok();
    }
    marked_hex(cells.first()?)
}
