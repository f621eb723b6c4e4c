//! A controller's commands, by name and opcode.

use super::sheet::{Entry, Group, Home, Sheet, shortened};
use super::source;
use super::words::{Words, joined};
use crate::document::{Block, Document, Line, Place};
use crate::printed::{CommandRow, PrintedTable, cells};

/// Fewer headings with an opcode are no chapter of commands.
const FEWEST_HEADINGS: usize = 3;

const USUAL_COMMANDS: &str = "nop|swreset|slpout|sleep out|software reset|display on";

pub(super) fn add(sheet: &mut Sheet, table: &PrintedTable, rows: &[CommandRow]) {
    for row in rows {
        let entry = entry(&row.name, &row.opcode, &row.description, row.place);
        push(group(sheet, &source(table), table.place), entry);
    }
}

/// Adds the commands that have a section of their own, and are in no list that could be read.
pub(super) fn add_from_headings(sheet: &mut Sheet, document: &Document) {
    let mut headed = Vec::new();
    for block in &document.blocks {
        if let Block::Line(line) = block {
            headed.extend(heading(line).map(|entry| (line, entry)));
        }
    }
    let Some(&(first, _)) = headed.first().filter(|_| headed.len() >= FEWEST_HEADINGS) else {
        return;
    };
    // Registers have such headings too, with their addresses.
    if !headed.iter().any(|(line, _)| Words::of(&line.text).has(USUAL_COMMANDS)) {
        return;
    }
    let group = group(sheet, &first.text, first.place);
    let listed = Vec::from_iter(group.kept().filter_map(|it| it.get("opcode")).map(str::to_owned));
    for (line, mut entry) in headed {
        if !listed.iter().any(|opcode| entry.get("opcode") == Some(opcode.as_str())) {
            entry.set("source", shortened(&line.text, 60));
            push(group, entry);
        }
    }
}

/// The command of a heading such as `9.1.2 SWRESET (01h): Software Reset`.
fn heading(line: &Line) -> Option<Entry> {
    let title = line.text.trim_start_matches(|char: char| char.is_ascii_digit() || char == '.');
    let number = &line.text[..line.text.len() - title.len()];
    let is_in_contents = title.contains("...") || title.contains('…');
    if !number.trim_end_matches('.').contains('.') || is_in_contents {
        return None;
    }
    let (name, rest) =
        title.rsplit_once('(').filter(|_| !title.contains("):")).or(title.split_once('('))?;
    let (code, about) = rest.split_once(')')?;
    // A second, longer code is that of a 16-bit bus.
    let code = code.split_once('/').filter(|(_, wide)| wide.len() > 4).map_or(code, |it| it.0);
    let is_marked = code.contains(['h', 'H'])
        && code.len() <= 9
        && code.starts_with(|it: char| it.is_ascii_hexdigit());
    is_marked.then(|| entry(name.trim(), code, about.trim_start_matches([':', ' ']), line.place))
}

fn group<'a>(sheet: &'a mut Sheet, source: &str, place: Place) -> &'a mut Group {
    let known = sheet.groups.iter().position(|group| group.home == Home::Commands);
    let index = known.unwrap_or(sheet.groups.len());
    if known.is_none() {
        let mut group = Group::new(Home::Commands, source, place);
        let doubt = "parameters, roles and waits are not transcribed, so each takes any bytes";
        group.head.doubts.push(doubt.to_owned());
        sheet.groups.push(group);
    }
    &mut sheet.groups[index]
}

fn entry(name: &str, code: &str, about: &str, place: Place) -> Entry {
    let mut entry = Entry::new(&shortened(name, 40), place);
    entry.set("name", joined(&cells::without_notes(name), "_").to_ascii_uppercase());
    match opcode(code) {
        Some(byte) => entry.set("opcode", format!("0x{byte:02X}")),
        None => {
            entry.set("opcode", code);
            entry.leave_out("its opcode is not one byte");
        }
    }
    entry.set("params", "stream");
    entry.set("about", shortened(about, 60));
    entry
}

fn push(group: &mut Group, mut entry: Entry) {
    let earlier = group.kept().find(|it| it.get("opcode") == entry.get("opcode"));
    if let Some(earlier) = earlier.and_then(|earlier| earlier.get("name")) {
        if entry.get("name") == Some(earlier) {
            return;
        }
        entry.leave_out(&format!("{earlier} has its opcode; it may be on another page"));
    }
    group.push(entry);
}

/// The byte of `2Ah`, `(2Ah)`, `0x2A` or `2A`.
fn opcode(text: &str) -> Option<u8> {
    let text = cells::plain(text).replace(['(', ')', ' '], "");
    let digits = text.strip_prefix("0x").unwrap_or(&text).trim_end_matches(['h', 'H']);
    u8::from_str_radix(digits, 16).ok().filter(|_| digits.len() == 2)
}
