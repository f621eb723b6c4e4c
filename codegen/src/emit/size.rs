//! The largest spec that code is generated from. All output is made in memory before any is written.

use panelspec_core::Panel;
use panelspec_core::tables::Field;

/// About 2 KiB of memory each.
const MOST_ITEMS: usize = 600_000;
/// A row has its probes in the harness too.
const ITEMS_PER_ROW: usize = 10;
/// The codes of a field are formatted in one piece.
const MOST_CODES: usize = 65_536;

/// The limit that `panel` is past, if there is one.
pub(crate) fn exceeded_limit(panel: &Panel) -> Option<String> {
    let mut items = panel.rows().count() * ITEMS_PER_ROW;
    for connector in panel.connectors {
        items += connector.pins.len();
    }
    for grid_row in panel.grids.iter().flat_map(|grid| grid.rows) {
        items += 1 + grid_row.cells.len();
    }
    let mut fields: Vec<&Field> = Vec::new();
    for register in panel.serial.iter().flat_map(|serial| serial.registers) {
        items += 1;
        fields.extend(register.fields);
    }
    for command in panel.commands.iter().flat_map(|commands| commands.rows) {
        items += 1;
        fields.extend(command.all_sent().chain(command.returns).flat_map(|it| it.fields()));
    }
    for field in fields {
        if field.codes.len() > MOST_CODES {
            let name = field.name;
            return Some(format!(
                "`{name}` has more than the {MOST_CODES} codes that are generated"
            ));
        }
        items += 1 + field.codes.len();
    }
    (items > MOST_ITEMS).then(|| {
        format!(
            "code is generated for at most {MOST_ITEMS} pins, cells, registers, fields and codes, \
             with a row counted as {ITEMS_PER_ROW}; this spec has {items}"
        )
    })
}
