//! Guarantees that no two items of a spec get the same Rust name.

use std::collections::HashMap;
use std::collections::hash_map::Entry;

use panelspec_core::Named;
use panelspec_core::tables::{Field, Section, Serial};
use proc_macro2::Ident;

use super::names::{self, Enums};
use crate::diagnostics::Diagnostic;
use crate::resolve::Resolved;

struct Checker<'a> {
    resolved: &'a Resolved,
    errors: Vec<Diagnostic>,
}

pub(crate) fn check(resolved: &Resolved) -> Vec<Diagnostic> {
    let (panel, mut checker) = (resolved.panel, Checker { resolved, errors: Vec::new() });
    let by_name = |kind: &str, name: &str| (names::constant(name), format!("{kind}.{name}"));
    checker.scope(panel.connectors.iter().map(|connector| by_name("connectors", connector.name)));
    checker.scope(panel.timings.iter().map(|timing| by_name("timings", timing.name)));
    checker.scope(panel.grids.iter().map(|grid| by_name("grids", grid.name)));
    checker
        .scope(panel.reliability.iter().map(|test| (names::constant(test.name), test.id.into())));
    for connector in panel.connectors {
        let id = |number| format!("connectors.{}.{number}", connector.name);
        checker.scope(names::pins(connector).into_iter().map(|(pin, name)| (name, id(pin.number))));
    }
    let sections = Section::ALL.iter().map(|&section| panel.rows_in(section).collect::<Vec<_>>());
    for rows in sections.chain(panel.timings.iter().map(|timing| timing.rows.to_vec())) {
        checker.scope(rows.iter().map(|row| (names::constant(row.key()), row.id.into())));
    }
    if let Some(serial) = panel.serial {
        let sequences = serial.sequences.iter().map(|sequence| by_name("sequences", sequence.name));
        checker.scope(
            sequences
                .chain(serial.variants.iter().map(|variant| by_name("variants", variant.name))),
        );
        checker.scope(serial.registers.iter().map(|register| by_name("registers", register.name)));
        checker.registers(serial);
    }
    checker.errors
}

impl Checker<'_> {
    fn registers(&mut self, serial: &Serial) {
        let enums = Enums::new(self.resolved.panel, serial);
        let mut types = vec![(names::device(self.resolved.panel), "panel".to_owned())];
        for register in serial.registers {
            types.push((names::type_name(register.name), format!("registers.{}", register.name)));
            let mut methods = Vec::new();
            for field in register.fields {
                let id = format!("registers.{}.{}", register.name, field.name);
                for suffix in [Some(""), field.scale.map(|_| "_code")].into_iter().flatten() {
                    methods.extend(
                        [names::getter(field, suffix), names::setter(field, suffix)]
                            .map(|name| (name, id.clone())),
                    );
                }
                if !field.codes.is_empty() {
                    self.variants(field, &id);
                    types.push((enums.name(register, field), id));
                }
            }
            self.scope(methods.into_iter());
        }
        self.scope(types.into_iter());
    }

    /// Codes may share a variant only if they mean the same.
    fn variants(&mut self, field: &Field, id: &str) {
        let mut seen = HashMap::new();
        for code in field.codes {
            let name = names::variant(field, code);
            let first = *seen.entry(name.to_string()).or_insert(code);
            if first.value != code.value || (code.value.is_none() && first.name != code.name) {
                self.clash(id, first.name, code.name, &name);
            }
        }
    }

    fn scope(&mut self, items: impl Iterator<Item = (Ident, String)>) {
        let mut seen: HashMap<String, String> = HashMap::new();
        let mut reported = None;
        for (name, id) in items {
            match seen.entry(name.to_string()) {
                Entry::Occupied(first) if reported.as_ref() != Some(&id) => {
                    self.clash(&id, first.get(), &id, &name);
                    reported = Some(id);
                }
                Entry::Occupied(_) => {}
                Entry::Vacant(free) => drop(free.insert(id)),
            }
        }
    }

    fn clash(&mut self, at: &str, first: &str, second: &str, name: &Ident) {
        let span = self.resolved.places.get(at).copied().unwrap_or_default();
        let error = Diagnostic::at(
            span,
            format!("`{first}` and `{second}` would both be `{name}` in Rust"),
        );
        self.errors
            .push(error.help("rename one of them; a row can keep its symbol and take a `key`"));
    }
}
