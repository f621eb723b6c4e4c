//! The public items of a panel's module, as data. A test holds them against the emitted Rust.

mod command_types;
#[cfg(test)]
mod tests;

use std::collections::BTreeMap;

use panelspec_core::Panel;
use panelspec_core::describe::Page;
use panelspec_core::tables::{Access, Bits, Field, Register, Row, Serial};
use proc_macro2::Ident;

use super::bit_ops::Width;
use super::limits::is_typed;
use super::literal::value_type;
use super::names::{self, Enums};
use super::{conditions, earlier_names, enums};

/// The items of a module or a type, by name.
pub(crate) type Scope = BTreeMap<String, PublicItem>;

#[derive(Clone, Debug)]
pub(crate) struct PublicItem {
    /// Its type, or what sort of item it is.
    pub(crate) signature: String,
    pub(crate) members: Scope,
}

fn add(scope: &mut Scope, name: impl ToString, signature: impl Into<String>) {
    add_parent(scope, name, signature, Scope::new());
}

fn add_parent(
    scope: &mut Scope,
    name: impl ToString,
    signature: impl Into<String>,
    members: Scope,
) {
    scope.insert(name.to_string(), PublicItem { signature: signature.into(), members });
}

/// Adds an item under today's name and under each earlier one.
fn add_aliased(scope: &mut Scope, idents: &[Ident], signature: &str, members: &Scope) {
    for ident in idents {
        add_parent(scope, ident, signature, members.clone());
    }
}

struct Lister<'a> {
    panel: &'a Panel,
    root: Scope,
}

pub(crate) fn of(panel: &Panel) -> Scope {
    let mut lister = Lister { panel, root: Scope::new() };
    for page in Page::all(panel) {
        lister.page(page);
    }
    for (name, clause) in conditions::items(panel) {
        let signature = match clause.word {
            "" => format!("fn(value: panelspec_core::{}) -> Choice", value_type(clause.unit)),
            _ => "Choice".into(),
        };
        add(lister.module(conditions::MODULE), name, signature);
    }
    command_types::add_to(&mut lister.root, panel);
    lister.root
}

impl Lister<'_> {
    fn page(&mut self, page: Page) {
        let panel = self.panel;
        match page {
            Page::Identity => {
                add(&mut self.root, "self", format!("mod {}", names::module(panel.model)));
                add(&mut self.root, "PANEL", "Panel");
            }
            Page::Pins => self.pins(),
            Page::Section(section) => {
                for row in panel.rows_in(section) {
                    self.constant(section.name(), section.name(), row.key(), &limit_type(row));
                }
                self.module(section.name());
            }
            Page::Timing(timing) => self.constant("timing", "timings", timing.name, "Timing"),
            Page::Link => {
                for link in panel.links {
                    add(self.module("link"), names::constant(link.kind.name()), "Link");
                }
            }
            Page::Edid => add(self.module("link"), "EDID", "Edid"),
            Page::Registers => {
                if let Some(serial) = panel.serial {
                    self.registers(serial);
                }
            }
            Page::Sequences => {
                for sequence in panel.serial.iter().flat_map(|serial| serial.sequences) {
                    self.constant("sequences", "sequences", sequence.name, "Sequence");
                }
                for variant in panel.serial.iter().flat_map(|serial| serial.variants) {
                    self.constant("sequences", "variants", variant.name, "Variant");
                }
            }
            Page::Buses => self.buses(),
            Page::Waits => {
                for wait in panel.waits {
                    self.constant("waits", "waits", wait.row.key(), "Wait");
                }
            }
            Page::CommandSequences => {
                for sequence in panel.command_sequences {
                    self.constant("sequences", "sequences", sequence.name, "CommandSequence");
                }
            }
            Page::Grids => {
                for grid in panel.grids {
                    self.constant("grids", "grids", grid.name, "Grid");
                }
            }
            Page::Reliability => {
                for test in panel.reliability {
                    self.constant("reliability", "reliability", test.key(), "ReliabilityTest");
                }
            }
            // These are only fields of `PANEL`.
            Page::Ycbcr
            | Page::Serial
            | Page::Controller
            | Page::Memory
            | Page::Commands
            | Page::Unknown => {}
        }
    }

    fn module(&mut self, name: &str) -> &mut Scope {
        let empty = || PublicItem { signature: "mod".into(), members: Scope::new() };
        &mut self.root.entry(name.into()).or_insert_with(empty).members
    }

    /// The constant for the item with the id `parent.name`.
    fn constant(&mut self, module: &str, parent: &str, name: &str, type_name: &str) {
        let idents = earlier_names::idents(self.panel, parent, name, names::constant);
        add_aliased(self.module(module), &idents, type_name, &Scope::new());
    }

    fn buses(&mut self) {
        for bus in self.panel.buses {
            self.constant("buses", "buses", bus.name, "HostBus");
            let id = format!("buses.{}", bus.name);
            let mut limits = Scope::new();
            for line in bus.rows {
                let idents =
                    earlier_names::idents(self.panel, &id, line.row.key(), names::constant);
                add_aliased(&mut limits, &idents, &limit_type(line.row), &Scope::new());
            }
            if !limits.is_empty() {
                let idents =
                    earlier_names::idents(self.panel, "buses", bus.name, names::inner_module);
                add_aliased(self.module("buses"), &idents, "mod", &limits);
            }
        }
    }

    fn pins(&mut self) {
        for connector in self.panel.connectors {
            self.constant("pins", "connectors", connector.name, "Connector");
            let mut pins = Scope::new();
            for (_, name) in names::pins(connector) {
                add(&mut pins, name, "Pin");
            }
            if !pins.is_empty() {
                let idents = earlier_names::idents(
                    self.panel,
                    "connectors",
                    connector.name,
                    names::inner_module,
                );
                add_aliased(self.module("pins"), &idents, "mod", &pins);
            }
        }
    }

    fn registers(&mut self, serial: &Serial) {
        add(&mut self.root, names::device(self.panel), "enum");
        let enums = Enums::new(self.panel, serial);
        let newtype = format!("struct({})", Width::holding(Bits::width(serial.frame.data)).name());
        let to_word = format!("fn(self) -> {}", Width::holding(serial.frame.bits.into()).name());
        for register in serial.registers {
            let mut members = Scope::new();
            add(&mut members, "to_word", &to_word);
            if register.writable_bits() != 0 {
                add(&mut members, "<impl Writable>", "impl");
            }
            for field in register.fields {
                self.field(register, field, &enums, &mut members);
            }
            let idents =
                earlier_names::idents(self.panel, "registers", register.name, names::type_name);
            add_aliased(&mut self.root, &idents, &newtype, &members);
        }
    }

    fn field(&mut self, register: &Register, field: &Field, enums: &Enums, methods: &mut Scope) {
        let mut enum_name = None;
        if !field.codes.is_empty() {
            let idents = earlier_names::enums(self.panel, enums, register, field);
            add_aliased(&mut self.root, &idents, "enum", &enum_members(field));
            enum_name = idents.into_iter().next();
        }
        let pairs = accessor_pairs(field, enum_name);
        for pair in &pairs {
            pair.add(field, "", methods);
        }
        for earlier in earlier_names::fields(self.panel, register, field) {
            for pair in &pairs {
                pair.add(&earlier, "deprecated ", methods);
            }
        }
    }
}

fn limit_type(row: &Row) -> String {
    let dimension = row.unit.dimension();
    match row.inputs().count() {
        _ if !is_typed(row) => "&Row".into(),
        0 => format!("Limit<dimension::{dimension:?}>"),
        inputs => format!("RelativeLimit<dimension::{dimension:?}, {inputs}>"),
    }
}

fn enum_members(field: &Field) -> Scope {
    let mut members = Scope::new();
    for meaning in enums::meanings(field) {
        add(&mut members, meaning.name, "variant");
    }
    if let Some(unit) = enums::physical_unit(field) {
        let count = members.len();
        add(&mut members, "ALL", format!("[Self; {count}]"));
        add(&mut members, "value", format!("fn(self) -> {}", value_type(unit)));
    }
    members
}

/// A getter and its setter.
struct AccessorPair {
    suffix: &'static str,
    gives: String,
    takes: String,
    can_refuse: bool,
}

impl AccessorPair {
    fn of(value_type: impl ToString) -> Self {
        let takes = value_type.to_string();
        Self { suffix: "", gives: takes.clone(), takes, can_refuse: false }
    }

    fn add(&self, field: &Field, mark: &str, methods: &mut Scope) {
        let Self { suffix, gives, takes, can_refuse } = self;
        add(methods, names::getter(field, suffix), format!("{mark}fn(self) -> {gives}"));
        if field.access != Access::ReadOnly {
            let result = if *can_refuse { "Option<Self>" } else { "Self" };
            let signature = format!("{mark}fn(self, value: {takes}) -> {result}");
            add(methods, names::setter(field, suffix), signature);
        }
    }
}

fn accessor_pairs(field: &Field, enum_name: Option<Ident>) -> Vec<AccessorPair> {
    let width = Width::holding(field.width());
    let number = AccessorPair {
        can_refuse: field.width() != width.bits(),
        ..AccessorPair::of(width.name())
    };
    match (field.scale.and(field.unit), enum_name) {
        (Some(unit), _) => vec![
            AccessorPair { can_refuse: true, ..AccessorPair::of(value_type(unit)) },
            AccessorPair { suffix: "_code", ..number },
        ],
        (None, Some(name)) if enums::is_complete(field) => vec![AccessorPair::of(name)],
        (None, Some(name)) => {
            vec![AccessorPair {
                gives: format!("Result<{name}, UndefinedCode>"),
                ..AccessorPair::of(name)
            }]
        }
        (None, None) if field.width() == 1 => vec![AccessorPair::of("bool")],
        (None, None) => vec![number],
    }
}
