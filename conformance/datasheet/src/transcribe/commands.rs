//! A controller's commands, by name and opcode.

use super::sheet::{Entry, Group, Home, Sheet, shortened};
use super::source;
use super::words::joined;
use crate::printed::{CommandRow, PrintedTable, cells};

pub(super) fn add(sheet: &mut Sheet, table: &PrintedTable, rows: &[CommandRow]) {
    if rows.is_empty() {
        return;
    }
    let known = sheet.groups.iter().position(|group| group.home == Home::Commands);
    let index = known.unwrap_or(sheet.groups.len());
    if known.is_none() {
        let mut group = Group::new(Home::Commands, &source(table), table.place);
        let doubt = "parameters, roles and waits are not transcribed, so each takes any bytes";
        group.head.doubts.push(doubt.to_owned());
        sheet.groups.push(group);
    }
    let group = &mut sheet.groups[index];
    for row in rows {
        let name = joined(&cells::without_notes(&row.name), "_").to_ascii_uppercase();
        let opcode = opcode(&row.opcode);
        let mut entry = Entry::new(&shortened(&row.name, 40), row.place);
        entry.set("name", &name);
        entry.set("opcode", opcode.map_or(row.opcode.clone(), |byte| format!("0x{byte:02X}")));
        entry.set("params", "stream");
        entry.set("about", shortened(&row.description, 60));
        let earlier = group.kept().find(|it| it.get("opcode") == entry.get("opcode"));
        match earlier.map(|earlier| earlier.get("name").unwrap_or_default()) {
            Some(earlier) if earlier == name => continue,
            Some(earlier) => {
                entry.leave_out(&format!("{earlier} has its opcode; it may be on another page"));
            }
            None if opcode.is_none() => entry.leave_out("its opcode is not one byte"),
            None => {}
        }
        group.push(entry);
    }
}

/// The byte of `2Ah`, `(2Ah)`, `0x2A` or `2A`.
fn opcode(text: &str) -> Option<u8> {
    let text = cells::plain(text).replace(['(', ')', ' '], "");
    let digits = text.strip_prefix("0x").unwrap_or(&text).trim_end_matches(['h', 'H']);
    u8::from_str_radix(digits, 16).ok().filter(|_| digits.len() == 2)
}
