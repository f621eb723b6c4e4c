//! A controller's commands, by name and opcode.

use super::sheet::{Entry, Group, Home, Sheet, shortened};
use super::{opcodes, source};
use crate::document::{Block, Document, Line, Place};
use crate::printed::words::{Words, joined};
use crate::printed::{CommandRow, PrintedTable, cells};

/// Fewer headings with an opcode are no chapter of commands.
const FEWEST_HEADINGS: usize = 3;

const USUAL_COMMANDS: &str = "nop|swreset|slpout|sleep out|software reset|display on";

pub(super) fn add(sheet: &mut Sheet, table: &PrintedTable, rows: &[CommandRow]) {
    for row in rows {
        for entry in entries(&row.name, &row.opcode, &row.description, row.place) {
            push(group(sheet, &source(table), table.place), entry);
        }
    }
    // A row with one cell is a title within the table.
    for row in table.unplaced.iter().filter(|row| !rows.is_empty() && row.cells.len() > 1) {
        let entry = Entry::unplaced(row, "it has no name or no opcode");
        group(sheet, &source(table), table.place).entries.push(entry);
    }
}

/// Adds the commands that have a section of their own, and are in no list that could be read.
pub(super) fn add_from_headings(sheet: &mut Sheet, document: &Document) {
    let mut headed = Vec::new();
    for block in &document.blocks {
        if let Block::Line(line) = block {
            headed.extend(heading(line).into_iter().flatten().map(|entry| (line, entry)));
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
fn heading(line: &Line) -> Option<Vec<Entry>> {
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
    is_marked.then(|| entries(name.trim(), code, about.trim_start_matches([':', ' ']), line.place))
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

/// One command, or one for each of a few opcodes that share no field.
fn entries(name: &str, code: &str, about: &str, place: Place) -> Vec<Entry> {
    let mut common = Entry::new(&shortened(name, 40), place);
    common.set("name", joined(&cells::without_notes(name), "_").to_ascii_uppercase());
    common.set("params", "stream");
    common.set("about", shortened(about, 60));
    let mut entries = Vec::new();
    for opcode in opcodes::of(code) {
        let mut entry = common.clone();
        entry.set("opcode", format!("0x{:02X}", opcode.byte));
        if let Some((high, low)) = opcode.field {
            let bits = if high == low { high.to_string() } else { format!("{high}..{low}") };
            entry.set("fields", format!("[{{name: VALUE, bits: {bits}}}]"));
        }
        entries.push(entry);
    }
    if entries.is_empty() {
        common.set("opcode", code);
        common.leave_out("its opcode is not one byte");
        entries.push(common);
    }
    entries
}

fn push(group: &mut Group, mut entry: Entry) {
    let name = entry.get("name").unwrap_or_default().to_owned();
    let opcode = entry.get("opcode").unwrap_or_default().to_owned();
    // Several opcodes may have one name, such as NOP.
    let longer = format!("{name}_{}", opcode.trim_start_matches("0x"));
    let earlier = group.kept().find(|it| it.get("opcode") == Some(&opcode));
    if let Some(earlier) = earlier.and_then(|earlier| earlier.get("name")) {
        if earlier == name || earlier == longer {
            return;
        }
        entry.leave_out(&format!("{earlier} has its opcode; it may be on another page"));
    } else if entry.left_out.is_none() && group.kept().any(|it| it.get("name") == Some(&name)) {
        entry.set("name", longer);
    }
    group.push(entry);
}
