//! The bits of each field against the printed tables of bits.

use panelspec_codegen::AsPrinted;
use panelspec_conformance::report::{Entry, Group};
use panelspec_core::Panel;
use panelspec_core::tables::{Citation, Command, Field};

use super::bit_tables::BitRow;
use super::entries::{confirmed, contradicted, not_found};
use super::subject::Subject;
use super::words::symbol_key;

/// A field of a register or of a command.
pub(super) struct Owned {
    pub(super) id: Subject,
    pub(super) field: &'static Field,
    pub(super) command: Option<&'static Command>,
    pub(super) citation: Citation,
}

pub(super) fn all(panel: &Panel) -> Vec<Owned> {
    let mut all = Vec::new();
    if let Some(serial) = panel.serial {
        for register in serial.registers {
            for field in register.fields {
                let id = Subject::register(register.name).field(field.name);
                all.push(Owned { id, field, command: None, citation: serial.registers_citation() });
            }
        }
    }
    for command in panel.commands.iter().flat_map(|commands| commands.rows) {
        for field in command.all_sent().chain(command.returns).flat_map(|it| it.fields()) {
            let id = Subject::command(command.name).field(field.name);
            all.push(Owned { id, field, command: Some(command), citation: command.citation() });
        }
    }
    all
}

pub(super) fn check(spec: &AsPrinted, rows: &[BitRow]) -> Group {
    let mut group = Group::new("Bits");
    for owned in all(spec.panel()).iter().filter(|owned| owned.field.joins.is_empty()) {
        group.entries.push(of_field(spec, owned, rows).citing(owned.citation));
    }
    group
}

fn of_field(spec: &AsPrinted, owned: &Owned, rows: &[BitRow]) -> Entry {
    let Owned { id, field, command, .. } = owned;
    let key = symbol_key(field.name);
    let mut printed = Vec::new();
    for row in rows {
        let is_own =
            command.is_none_or(|it| row.opcodes.iter().any(|&opcode| it.has_opcode(opcode as u8)));
        let named = row.fields.iter().filter(|(name, _)| is_own && *name == key);
        printed.extend(named.map(|(_, mask)| (*mask, row)));
    }
    // A command prints a row for each byte.
    let mut masks = vec![field.mask()];
    if command.is_some() {
        masks = field
            .mask()
            .to_be_bytes()
            .into_iter()
            .map(u32::from)
            .filter(|mask| *mask != 0)
            .collect();
    }
    let ours = bits(field.mask());
    let row_of =
        |mask: &u32| printed.iter().find(|(theirs, _)| theirs == mask).map(|(_, row)| row.place);
    if let Some(places) = masks.iter().map(row_of).collect::<Option<Vec<_>>>()
        && let Some(place) = places.first()
    {
        return confirmed(id, &ours, *place);
    }
    // Some of its bits may be printed as constants, or under another name.
    match printed
        .iter()
        .find(|(theirs, row)| row.has_spans && masks.iter().all(|ours| theirs & !ours != 0))
    {
        Some((theirs, row)) if masks.len() == 1 => {
            contradicted(id, &ours, spec.line(&id.path), &bits(*theirs), row.place)
        }
        _ => not_found(id, &format!("its place at {ours}")),
    }
}

/// `bit 3` or `bits 5..3`.
fn bits(mask: u32) -> String {
    let high = mask.checked_ilog2().unwrap_or(0);
    let low = mask.trailing_zeros().min(high);
    if high == low {
        format!("bit {high}")
    } else if mask.count_ones() == high - low + 1 {
        format!("bits {high}..{low}")
    } else {
        format!("the bits of {mask:02X}h")
    }
}
