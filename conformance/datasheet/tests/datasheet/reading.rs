//! From a file to its tables.

use panelspec_datasheet::printed::{Printed, Rows};
use panelspec_datasheet::read;

use crate::pdf::{Page, pdf};

/// Each row of limits, as its section, symbol and cells.
pub(crate) fn limits(bytes: &[u8]) -> Vec<String> {
    let mut all = Vec::new();
    for table in Printed::of(&read(bytes).unwrap()).tables {
        let Rows::Limits(rows) = table.rows else { continue };
        for row in rows {
            let cells = [row.symbol, row.min, row.typ, row.max, row.merged, row.unit].join("|");
            all.push(format!("{} {cells}", table.section.number));
        }
    }
    all
}

#[test]
fn merged_cells_reach_each_of_their_rows_and_columns() {
    let page = Page::new().line("3.1 DC Characteristics").table(&[
        "Item   | Symbol | Values | <    | <    | Unit",
        "^      | ^      | Min.   | Typ. | Max. | ^",
        "Supply | VDD    | 3.0    | 3.3  | 3.6  | V",
        "^      | VGH    | 15     | <    | <    | ^",
    ]);
    let bytes = pdf(&[page, Page::new().picture()]);
    assert_eq!(limits(&bytes), ["3.1 VDD|3.0|3.3|3.6||V", "3.1 VGH||||15|V"]);
    assert_eq!(Printed::of(&read(&bytes).unwrap()).pictures.len(), 1);
}

#[test]
fn tabs_bars_and_spaces_give_the_same_row() {
    for table in [
        "Symbol\tMin\tTyp\tMax\tUnit\nVDD\t3.0\t\t3.6\tV",
        "| Symbol | Min | Typ | Max | Unit |\n|---|---|---|---|---|\n| V<sub>DD</sub> | 3.0 | | 3.6 | V |",
        "Symbol | Min | Typ | Max | Unit\n--- | --- | --- | --- | ---\n$V_{\\text{DD}}$ | 3.0 | | 3.6 | <b>V</b>",
        "Symbol\tMin\tTyp\tMax\tUnit\r\"VDD\"\t\"3.0\"\t\"\"\t3.6\tV",
        "Symbol\tMin\tTyp\tMax\tUnit\n \nVDD\t3.0\t\t3.6\tV",
        "Symbol   Min   Typ   Max   Unit\nVDD      3.0         3.6   V",
    ] {
        assert_eq!(limits(format!("2. Supplies\n{table}\n").as_bytes()), ["2 VDD|3.0||3.6||V"]);
    }
}
