//! The modules that hold a controller's tables, and the waits of any part.

use panelspec_core::Panel;
use panelspec_core::tables::{
    BusRow, CommandSequence, Commands, HostBus, ModuleController, Table, Wait,
};
use proc_macro2::TokenStream;
use quote::quote;

use super::command_literals::bytes;
use super::constants::{constant, constants};
use super::docs::{self, Docs, escape, titled};
use super::limits::{limit, row_of, summary};
use super::literal::{Literal, list, table};
use super::module::{Module, Visibility};
use super::{earlier_names, names};

/// Those that `PANEL` gathers.
pub(super) fn modules(panel: &Panel) -> Vec<Module> {
    let modules = [panel.commands.map(command_set), buses(panel), sequences(panel), waits(panel)];
    modules.into_iter().flatten().collect()
}

fn command_set(commands: &Commands) -> Module {
    let docs = Docs::new("The commands, as data.");
    let mut module = Module::of_tables("command_set", Visibility::Private, &docs);
    let literal = table!(commands => Commands {
        source, page, about, params_as_commands, states, pages,
        rows = list(rows.iter().map(|command| names::constant(command.name)).map(|name| quote!(&#name))),
        slots, inferred, errata,
    });
    module.push(quote!(pub(super) const COMMANDS: Commands = #literal;));
    module.push_each(commands.rows, |command| {
        let name = names::constant(command.name);
        let literal = command.literal();
        vec![quote!(pub(super) const #name: Command = #literal;)]
    });
    module
}

fn bus(panel: &Panel, bus: &HostBus) -> TokenStream {
    let docs = Docs::new(titled(&format!("The bus {}", docs::code(bus.name)), bus.about))
        .labelled("Kind", bus.kind.name())
        .labelled("Conditions", bus.when)
        .labelled("Inferred", bus.inferred)
        .source(bus.citation())
        .errata(bus.errata);
    let module = names::inner_module(bus.name);
    let line = |line: &BusRow| {
        let limit = row_of(line.row);
        table!(line => BusRow { row = quote!(#module::#limit), access } always [row])
    };
    let literal = table!(bus => HostBus {
        name, about, source, page, kind, edge, addresses = bytes(addresses), widths, straps, when,
        rows = list(rows.iter().map(line)), inferred, errata,
    } always [kind, edge]);
    constant(panel, docs, ("buses", bus.name), "HostBus", &literal)
}

fn buses(panel: &Panel) -> Option<Module> {
    let about = "The buses that carry commands, and a module of the limits of each.";
    let mut module = constants("buses", about, panel.buses.iter().map(|each| bus(panel, each)))?;
    for bus in panel.buses.iter().filter(|bus| !bus.rows.is_empty()) {
        let docs = Docs::new(format!("The limits of the bus {}.", docs::code(bus.name)));
        let mut limits =
            Module::of_tables(names::inner_module(bus.name), Visibility::Public, &docs);
        for line in bus.rows {
            limits.push(limit(line.row, &Table { when: bus.when, ..Table::BLANK }));
            limits.push(earlier_names::constants(
                panel,
                &format!("buses.{}", bus.name),
                line.row.key(),
            ));
        }
        module.add(limits);
        module.push(earlier_names::aliases(&earlier_names::idents(
            panel,
            "buses",
            bus.name,
            names::inner_module,
        )));
    }
    Some(module)
}

fn sequence(panel: &Panel, sequence: &CommandSequence) -> TokenStream {
    let title = format!("A sequence for {}", sequence.purpose.name().replace('_', " "));
    let docs = Docs::new(titled(&title, sequence.about))
        .labelled("Inferred", sequence.inferred)
        .source(sequence.citation())
        .errata(sequence.errata);
    constant(panel, docs, ("sequences", sequence.name), "CommandSequence", sequence)
}

fn sequences(panel: &Panel) -> Option<Module> {
    let sequences = panel.command_sequences.iter().map(|each| sequence(panel, each));
    constants("sequences", "The sequences of commands that the datasheet gives.", sequences)
}

fn wait(panel: &Panel, wait: &Wait) -> TokenStream {
    let after = docs::code(&wait.after.to_string());
    let before = docs::code(&wait.before.to_string());
    let needed = if wait.needed { format!(" {after} must come first.") } else { String::new() };
    let docs = Docs::new(summary(wait.row))
        .and(format!("It runs from {after} to {before}.{needed}"))
        .labelled("Conditions", wait.row.when)
        .labelled("Inferred", wait.row.inferred)
        .source(wait.row.citation())
        .errata(wait.row.errata);
    let limits = wait.row.literal();
    let literal = table!(wait => Wait { after, before, needed, during, row = quote!(&#limits) }
        always [after, before]);
    constant(panel, docs, ("waits", wait.row.key()), "Wait", &literal)
}

fn waits(panel: &Panel) -> Option<Module> {
    let waits = panel.waits.iter().map(|each| wait(panel, each));
    constants("waits", "The times that must pass between events, and their order.", waits)
}

pub(super) fn wait_references(waits: &[Wait]) -> TokenStream {
    list(waits.iter().map(|wait| names::constant(wait.row.key())).map(|name| quote!(waits::#name)))
}

/// The field of `PANEL`, which refers to the tables of the controller's own module.
pub(super) fn controller(panel: &Panel, controller: &ModuleController) -> TokenStream {
    let bus = |bus: &&HostBus| {
        let name = names::constant(bus.name);
        let is_own = panel.buses.iter().any(|own| own.name == bus.name);
        if is_own { quote!(&buses::#name) } else { quote!(&controller::buses::#name) }
    };
    let literal = table!(controller => ModuleController {
        part = quote!(&controller::PANEL), source, page, about, buses = list(buses.iter().map(bus)),
        glass, required, inferred, errata,
    });
    quote!(&#literal)
}

/// Makes the module of its controller a part of a module's own.
pub(super) fn controller_import(controller: &ModuleController) -> TokenStream {
    let name = names::module(controller.part.model);
    let docs = Docs::new(format!("Its controller, the {}.", escape(controller.part.model)));
    quote!(#docs #[doc(no_inline)] pub use super::#name as controller;)
}
