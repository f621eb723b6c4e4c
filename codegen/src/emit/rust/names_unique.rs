//! Guarantees that no two items of a spec get the same Rust name.

use std::collections::hash_map::Entry;
use std::collections::{HashMap, HashSet};

use panelspec_core::Named;
use panelspec_core::tables::{Commands, Field, Section, Serial};
use proc_macro2::Ident;

use super::command_shape::{EnumNames, run_as_field, sent_fields};
use super::earlier_names;
use super::names::{self, Enums};
use crate::diagnostics::{Diagnostic, Span};
use crate::resolve::Resolved;

struct Checker<'a> {
    resolved: &'a Resolved,
    errors: Vec<Diagnostic>,
}

/// Each of an item's identifiers, with its id.
fn with_id(idents: Vec<Ident>, id: String) -> impl Iterator<Item = (Ident, String)> {
    idents.into_iter().map(move |ident| (ident, id.clone()))
}

pub(crate) fn check(resolved: &Resolved) -> Vec<Diagnostic> {
    let (panel, mut checker) = (resolved.panel, Checker { resolved, errors: Vec::new() });
    let constant = |parent: &str, name: &str| {
        with_id(
            earlier_names::idents(panel, parent, name, names::constant),
            format!("{parent}.{name}"),
        )
    };
    checker.scope(
        panel.connectors.iter().flat_map(|connector| constant("connectors", connector.name)),
    );
    checker.scope(panel.timings.iter().flat_map(|timing| constant("timings", timing.name)));
    checker.scope(panel.grids.iter().flat_map(|grid| constant("grids", grid.name)));
    checker.scope(panel.reliability.iter().flat_map(|test| constant("reliability", test.key())));
    // Like connectors share their pins.
    let mut seen = HashSet::new();
    for connector in
        panel.connectors.iter().filter(|connector| seen.insert(connector.pins.as_ptr()))
    {
        let id = |number| format!("connectors.{}.{number}", connector.name);
        let before = checker.errors.len();
        checker.scope(names::pins(connector).into_iter().map(|(pin, name)| (name, id(pin.number))));
        // Only the first pin of a run has a place under its id.
        for error in &mut checker.errors[before..] {
            if error.span == Some(Span::default()) {
                error.span = Some(resolved.place(&format!("connectors.{}", connector.name).into()));
            }
        }
    }
    for &section in Section::ALL {
        checker.scope(panel.rows_in(section).flat_map(|row| constant(section.name(), row.key())));
    }
    for timing in panel.timings {
        checker.scope(timing.rows.iter().map(|row| (names::constant(row.key()), row.id.into())));
    }
    checker.scope(panel.buses.iter().flat_map(|bus| constant("buses", bus.name)));
    for bus in panel.buses {
        let id = format!("buses.{}", bus.name);
        checker.scope(bus.rows.iter().flat_map(|line| constant(&id, line.row.key())));
    }
    checker.scope(panel.waits.iter().flat_map(|wait| constant("waits", wait.row.key())));
    checker.scope(panel.command_sequences.iter().flat_map(|it| constant("sequences", it.name)));
    if let Some(commands) = panel.commands {
        let of_set = (super::literal::ident("COMMANDS"), "commands".to_owned());
        let each = commands.rows.iter().flat_map(|command| constant("commands", command.name));
        checker.scope([of_set].into_iter().chain(each));
        checker.commands(commands);
    }
    if let Some(serial) = panel.serial {
        let sequences =
            serial.sequences.iter().flat_map(|sequence| constant("sequences", sequence.name));
        checker.scope(
            sequences.chain(
                serial.variants.iter().flat_map(|variant| constant("variants", variant.name)),
            ),
        );
        checker.scope(
            serial.registers.iter().flat_map(|register| constant("registers", register.name)),
        );
        checker.registers(serial);
    }
    checker.errors
}

impl Checker<'_> {
    fn registers(&mut self, serial: &Serial) {
        let panel = self.resolved.panel;
        let enums = Enums::new(panel, serial);
        let mut types = vec![(names::device(panel), "panel".to_owned())];
        for register in serial.registers {
            let idents = earlier_names::idents(panel, "registers", register.name, names::type_name);
            types.extend(with_id(idents, format!("registers.{}", register.name)));
            let mut methods = Vec::new();
            for field in register.fields {
                let id = format!("registers.{}.{}", register.name, field.name);
                for named in
                    [field].into_iter().chain(&earlier_names::fields(panel, register, field))
                {
                    for suffix in [Some(""), field.scale.map(|_| "_code")].into_iter().flatten() {
                        methods.extend(with_id(
                            vec![names::getter(named, suffix), names::setter(named, suffix)],
                            id.clone(),
                        ));
                    }
                }
                if !field.codes.is_empty() {
                    self.variants(field, &id);
                    types.extend(with_id(earlier_names::enums(panel, &enums, register, field), id));
                }
            }
            self.scope(methods.into_iter());
        }
        self.scope(types.into_iter());
    }

    fn commands(&mut self, commands: &Commands) {
        let enum_names = EnumNames::new(commands);
        let mut types = Vec::new();
        for command in commands.rows {
            let own_id = format!("commands.{}", command.name);
            let idents = earlier_names::idents(
                self.resolved.panel,
                "commands",
                command.name,
                names::type_name,
            );
            types.extend(with_id(idents, own_id.clone()));
            let shared = ["as_bytes", "instruction", "new"].map(super::literal::ident);
            let mut methods: Vec<_> = with_id(shared.into(), own_id.clone()).collect();
            let runs = command.params.iter().filter_map(run_as_field);
            for field in sent_fields(command).copied().chain(runs) {
                let id = format!("{own_id}.{}", field.name);
                for suffix in [Some(""), field.scale.map(|_| "_code")].into_iter().flatten() {
                    let pair = vec![names::getter(&field, suffix), names::setter(&field, suffix)];
                    methods.extend(with_id(pair, id.clone()));
                }
                if let Some(name) = enum_names.of(command, &field) {
                    self.variants(&field, &id);
                    types.push((name, id));
                }
            }
            self.scope(methods.into_iter());
        }
        self.scope(types.into_iter());
    }

    /// Codes may share a variant only if they mean the same.
    fn variants(&mut self, field: &Field, id: &str) {
        let mut seen = HashMap::new();
        for (code, name) in field.codes.iter().zip(names::variants(field)) {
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
