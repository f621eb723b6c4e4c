//! Files to fill in.

use std::collections::BTreeMap;

use panelspec_core::{Panel, Unit};

use super::catalog::{Catalog, Parameter};
use super::reliability::{required, stress_name};
use crate::input::printable;

/// A CSV file with a line for each thing that can be measured on the panel, and no values.
pub fn template(panel: &'static Panel) -> String {
    let catalog = Catalog::of(panel);
    let mut text = line(["sample", "parameter", "value", "unit", "condition"]);
    for (index, item) in catalog
        .items()
        .iter()
        .enumerate()
        .filter(|(_, item)| item.rates.is_empty() && !item.is_undecided)
    {
        // Excel reads a CSV file as a legacy code page, so this keeps to ASCII where it can.
        let row = item.row;
        let when =
            Some(row.when.replace("°C", "C")).filter(|when| when.is_ascii()).unwrap_or_default();
        let finds_it = |name: &&str| {
            name.is_ascii()
                && catalog.find_exactly(&printable(name), &printable(&when))
                    == Some(Parameter::Item(index))
        };
        let name = [row.symbol, row.name, row.key()].into_iter().find(finds_it).unwrap_or(row.id);
        text += &line(["", name, "", in_ascii(row.unit), &when]);
    }
    for auxiliary in &catalog.auxiliaries {
        let unit = auxiliary.unit().unwrap_or(Unit::Volt);
        text += &line(["", &auxiliary.name(), "", in_ascii(unit), ""]);
    }
    text
}

/// A CSV file with a line for each reliability test of the panel, and no results.
pub fn reliability_template(panel: &'static Panel) -> String {
    let mut units = BTreeMap::new();
    for condition in panel.reliability.iter().flat_map(|test| test.conditions) {
        units.entry(condition.stress).or_insert(condition.value.unit);
    }
    let columns = units.into_iter().map(|(stress, unit)| match in_ascii(unit) {
        "" => stress_name(stress),
        unit => format!("{} [{unit}]", stress_name(stress)),
    });
    let header: Vec<_> = ["sample", "test", "required", "result", "powered"]
        .map(str::to_owned)
        .into_iter()
        .chain(columns)
        .collect();
    let mut text = line(header.iter().map(String::as_str));
    for test in panel.reliability {
        let required = required(test).replace("°C", "degC");
        text += &line(
            ["", test.name, &required].into_iter().chain(std::iter::repeat_n("", header.len() - 3)),
        );
    }
    text
}

fn in_ascii(unit: Unit) -> &'static str {
    unit.spellings().iter().find(|spelling| spelling.is_ascii()).unwrap_or(&unit.symbol())
}

fn line<'a>(cells: impl IntoIterator<Item = &'a str>) -> String {
    let cell = |text: &str| {
        // A spreadsheet takes these for the start of a formula, unless an apostrophe comes first.
        let guard = if text.trim_start().starts_with(['=', '+', '-', '@']) { "'" } else { "" };
        let text = printable(text);
        match text.contains([',', ';', '"']) {
            true => format!("\"{guard}{}\"", text.replace('"', "\"\"")),
            false => format!("{guard}{text}"),
        }
    };
    cells.into_iter().map(cell).collect::<Vec<_>>().join(",") + "\n"
}
