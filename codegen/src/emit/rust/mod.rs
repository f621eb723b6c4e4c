//! Rust: register types, validators and tables, and the harness that tests them.

mod accessors;
pub(crate) mod api;
mod bit_ops;
mod command_literals;
mod command_shape;
mod command_tables;
mod command_types;
mod conditions;
mod constants;
mod docs;
mod earlier_names;
mod enums;
mod harness;
mod limits;
mod literal;
mod module;
pub(crate) mod names;
pub(crate) mod names_unique;
mod registers;
pub(crate) mod spelling;
mod tables;
mod timings;

use panelspec_core::tables::Section;
use panelspec_core::{Named, Panel};
use quote::quote;

use docs::{Docs, escape};
pub(crate) use harness::Harness;
use module::{Module, Visibility};

fn panel_docs(panel: &Panel) -> Docs {
    let title = escape(&format!("{} {}", panel.vendor, panel.model));
    let date = if panel.date.is_empty() { String::new() } else { format!(" of {}", panel.date) };
    let mut docs = Docs::new(docs::titled(&title, panel.about))
        .and(format!("From version {}{date} of its datasheet.", escape(panel.revision)))
        .labelled("Compatible", &panel.compatible.join(" "));
    if !panel.unknown.is_empty() {
        let unknown = panel.unknown.iter().map(|fact| docs::titled(&escape(fact.name), fact.text));
        docs = docs.and("What is not known:").list(unknown);
    }
    docs.errata(panel.errata).errata(panel.revisions.iter().flat_map(|revision| revision.errata))
}

fn panel_module(panel: &Panel) -> Module {
    let mut module =
        Module::new(names::module(panel.model), Visibility::Public, &panel_docs(panel));
    let sections = Section::ALL.iter().map(|&section| limits::module(panel, section));
    let others = [
        tables::pins(panel),
        timings::module(panel),
        tables::link(panel),
        panel.serial.map(tables::serial),
        tables::grids(panel),
        tables::reliability(panel),
    ];
    let mut children: Vec<_> = sections.chain(others).flatten().collect();
    children.extend(command_tables::modules(panel));
    let mut gathered: Vec<_> = children.iter().map(|child| literal::ident(&child.name)).collect();
    gathered.extend(panel.controller.map(|_| literal::ident("controller")));
    gathered.sort();
    children.push(tables::panel(panel, &gathered));
    children.extend(panel.serial.and_then(|serial| tables::sequences(panel, serial)));
    children.extend(panel.serial.map(|serial| registers::module(panel, serial)));
    children.extend(conditions::module(panel));
    children.extend(panel.commands.map(|commands| command_types::module(panel, commands)));
    children.sort_by(|a, b| a.name.cmp(&b.name));
    children.into_iter().for_each(|child| module.add(child));
    let registers = panel.serial.map(|_| {
        quote!(
            pub use self::registers::*;
        )
    });
    module.push(quote!(pub use self::panel::PANEL; #registers));
    module.push(panel.controller.map(command_tables::controller_import).unwrap_or_default());
    command_types::device(panel).into_iter().for_each(|item| module.push(item));
    module
}

/// The Cargo feature that compiles the module of a panel, if it needs one.
pub(crate) type FeatureOf<'a> = &'a (dyn Fn(&Panel) -> Option<String> + Sync);

/// The panels and their catalogue.
fn catalogue(mut root: Module, panels: &[&Panel], feature: FeatureOf) -> Module {
    root.add_each(panels, |panel| panel_module(panel).behind(feature(panel)));
    let modules = panels.iter().map(|panel| names::module(panel.model));
    let gates = panels.iter().map(|panel| module::gate(feature(panel).as_deref()));
    let docs = Docs::new(match panels.iter().any(|panel| feature(panel).is_some()) {
        true => "Every panel that is compiled, in the order of their model names.",
        false => "Every panel, in the order of their model names.",
    });
    root.push(quote! {
        #docs
        pub static PANELS: &[&panelspec_core::Panel] = &[#(#gates &#modules::PANEL),*];
    });
    root.push(quote! {
        /// The panel with this model name, in any letter case.
        pub fn panel(model: &str) -> Option<&'static panelspec_core::Panel> {
            PANELS.iter().copied().find(|panel| panel.model.eq_ignore_ascii_case(model))
        }
    });
    root
}

/// The files of `src/` of a crate.
pub(crate) fn library_files(panels: &[&Panel], feature: FeatureOf) -> Vec<(String, String)> {
    let docs = Docs::new("LCD datasheets as code: register types, timing validators, limits, pins and tests.")
        .and("Each panel is a module. The types that they share are those of `panelspec-core`, which this crate re-exports.")
        .and("Start with your panel's module. Its `timing` checks video modes, its registers or `commands` go to a [`driver`], and a [`model`] stands in for it in tests.");
    let mut root = Module::new("lib", Visibility::Public, &docs);
    root.attributes([quote!(#![no_std]), quote!(#![forbid(unsafe_code)])]);
    root.push(quote!(
        pub use panelspec_core::*;
    ));
    let mut files = Vec::new();
    catalogue(root, panels, feature).crate_root("src", "lib.rs", &mut files);
    files
}

/// The files of `tests/` of a crate.
pub(crate) fn harness_files(panels: &[&Panel], harness: &Harness) -> Vec<(String, String)> {
    let mut files = Vec::new();
    harness::root(panels, harness).crate_root("tests/harness", "main.rs", &mut files);
    files
}

/// The panels as one file for `include!`.
pub(crate) fn included_file(panels: &[&Panel]) -> String {
    let root =
        catalogue(Module::new("lib", Visibility::Public, &Docs::default()), panels, &|_| None);
    root.included(
        quote!(#[allow(dead_code, unreachable_pub, unused_imports, reason = "few crates use a whole datasheet")]),
    )
}
