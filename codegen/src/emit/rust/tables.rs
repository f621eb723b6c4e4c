//! The modules that are plain data: pins, sequences, grids, reliability tests, and the whole panel.

use std::collections::HashMap;

use panelspec_core::Panel;
use panelspec_core::tables::{Connector, MemoryShape, Serial, Step};
use proc_macro2::{Ident, TokenStream};
use quote::quote;

use super::constants::{constant, constants};
use super::docs::{self, Docs, escape, titled};
use super::literal::{Literal, decimal, ident, list, table};
use super::module::{Module, Visibility};
use super::{command_tables, earlier_names, names};

/// `&[&module::A, &module::B]`.
fn references<'a>(module: &str, items: impl Iterator<Item = &'a str>) -> TokenStream {
    let module = ident(module);
    list(items.map(names::constant).map(|name| quote!(&#module::#name)))
}

fn pins_of(connector: &Connector) -> Module {
    let docs = Docs::new(format!("The pins of the connector {}.", docs::code(connector.name)));
    let mut module =
        Module::of_tables(names::inner_module(connector.name), Visibility::Public, &docs);
    for (pin, name) in names::pins(connector) {
        let number = if connector.numbered { format!("{}, ", pin.number) } else { String::new() };
        let title = format!("Pin {number}{} ({})", docs::code(pin.name), pin.io);
        let (docs, pin) = (Docs::new(titled(&title, pin.about)).errata(pin.errata), pin.literal());
        module.push(quote!(#docs pub const #name: Pin = #pin;));
    }
    module
}

pub(super) fn pins(panel: &Panel) -> Option<Module> {
    let connectors = panel.connectors.iter().map(|&connector| {
        let title = format!("The connector {}, with {} pins", docs::code(connector.name), connector.pins.len());
        let docs = Docs::new(titled(&title, connector.about))
            .labelled("Part", connector.part)
            .labelled("Mates with", connector.mate)
            .source(connector.citation())
            .errata(connector.errata);
        let module = names::inner_module(connector.name);
        let named = list(names::pins(connector).iter().map(|(_, name)| quote!(#module::#name)));
        let literal = table!(connector => Connector { name, about, source, page, part, mate, numbered, pins = &named, errata });
        constant(panel, docs, ("connectors", connector.name), "Connector", &literal)
    });
    let mut module =
        constants("pins", "The connectors, and a module of the pins of each.", connectors)?;
    let with_pins = panel.connectors.iter().filter(|connector| !connector.pins.is_empty());
    for connector in with_pins {
        module.add(pins_of(connector));
        module.push(earlier_names::aliases(&earlier_names::idents(
            panel,
            "connectors",
            connector.name,
            names::inner_module,
        )));
    }
    Some(module)
}

pub(super) fn link(panel: &Panel) -> Option<Module> {
    let links = panel.links.iter().map(|link| {
        let docs = Docs::new(titled(&format!("The {} link", link.kind.title()), link.about))
            .labelled("Inferred", link.inferred)
            .source(link.source)
            .errata(link.errata);
        let name = names::constant(link.kind.name());
        let link = link.literal();
        quote!(#docs pub const #name: Link = #link;)
    });
    let edid = panel.edid.map(|edid| {
        let docs = Docs::new("The EDID that it holds.").source(edid.source).errata(edid.errata);
        let edid = edid.literal();
        quote!(#docs pub const EDID: Edid = #edid;)
    });
    constants("link", "How the video reaches the panel.", links.chain(edid))
}

pub(super) fn sequences(panel: &Panel, serial: &Serial) -> Option<Module> {
    let register_names: HashMap<_, _> =
        serial.registers.iter().map(|register| (register.address, register.name)).collect();
    let step = |step: &Step| match *step {
        Step::Write { address, value } => {
            let register = register_names.get(&address).copied().unwrap_or("");
            format!("{} = `{value:#04X}`", docs::code(register))
        }
        Step::Wait(wait) => format!("wait {wait}"),
        _ => String::new(),
    };
    let sequences = serial.sequences.iter().map(|sequence| {
        let steps: Vec<_> = sequence.steps.iter().map(step).collect();
        let docs = Docs::new(format!(
            "A sequence for {}: {}.",
            sequence.purpose.name().replace('_', " "),
            steps.join(", ")
        ))
        .labelled("Timings", &sequence.timings.join(", "))
        .labelled("Inferred", sequence.inferred)
        .source(sequence.citation())
        .errata(sequence.errata);
        constant(panel, docs, ("sequences", sequence.name), "Sequence", sequence)
    });
    let variants = serial.variants.iter().map(|variant| {
        let docs = Docs::new(titled("Settings for a variant of the board", variant.about))
            .source(variant.citation());
        constant(panel, docs, ("variants", variant.name), "Variant", variant)
    });
    constants(
        "sequences",
        "Command sequences, and settings for variants of the board.",
        sequences.chain(variants),
    )
}

pub(super) fn grids(panel: &Panel) -> Option<Module> {
    let grids = panel.grids.iter().map(|grid| {
        let errata = grid.errata.iter().chain(grid.rows.iter().flat_map(|row| row.errata));
        let docs = Docs::new(titled(&docs::code(grid.name), grid.about))
            .source(grid.citation())
            .errata(errata);
        constant(panel, docs, ("grids", grid.name), "Grid", grid)
    });
    constants("grids", "Look-up tables that set no limit.", grids)
}

pub(super) fn reliability(panel: &Panel) -> Option<Module> {
    let tests = panel.reliability.iter().map(|test| {
        let conditions = test.conditions.iter().map(|condition| {
            format!("{} {}", condition.stress.name().replace('_', " "), condition.value)
        });
        let docs =
            Docs::new(titled(&escape(test.name), &conditions.collect::<Vec<_>>().join(", ")))
                .and(docs::sentence(test.about))
                .source(test.citation())
                .errata(test.errata);
        constant(panel, docs, ("reliability", test.key()), "ReliabilityTest", test)
    });
    constants("reliability", "The stress tests that the panel is specified to survive.", tests)
}

pub(super) fn serial(serial: &Serial) -> Module {
    let docs = Docs::new("The serial interface and its registers, as data.");
    let mut module = Module::of_tables("serial", Visibility::Private, &docs);
    if !(serial.sequences.is_empty() && serial.variants.is_empty()) {
        module.push(quote!(
            use super::sequences;
        ));
    }
    let frame = serial.frame.literal();
    module.push(quote!(pub(super) const FRAME: &Frame = &#frame;));
    let literal = table!(serial => Serial {
        source, page, frame = quote!(*FRAME), edge, long_frame, latch, readable, registers_source, registers_page,
        registers = list(registers.iter().map(|register| names::constant(register.name)).map(|name| quote!(&#name))),
        reserved_fixed, required, formats,
        sequences = references("sequences", sequences.iter().map(|sequence| sequence.name)),
        variants = references("sequences", variants.iter().map(|variant| variant.name)),
        errata,
    } always [edge, long_frame, latch]);
    module.push(quote!(pub(super) const SERIAL: Serial = #literal;));
    module.push_each(serial.registers, |register| {
        let (name, literal) = (names::constant(register.name), register.literal());
        vec![quote!(pub(super) const #name: Register = #literal;)]
    });
    module
}

/// The module of `PANEL`, which gathers the tables of its `siblings`.
pub(super) fn panel(panel: &Panel, siblings: &[Ident]) -> Module {
    let mut module = Module::of_tables(
        "panel",
        Visibility::Private,
        &Docs::new("The whole datasheet as one value."),
    );
    if !siblings.is_empty() {
        module.push(quote!(use super::{#(#siblings),*};));
    }
    let table_references =
        panel.tables.chunk_by(|a, b| a.section == b.section).flat_map(|tables| {
            let section = ident(tables[0].section.name());
            (0..tables.len() as u32).map(decimal).map(move |index| quote!(#section::TABLES[#index]))
        });
    let literal = table!(panel => Panel {
        vendor, model, revision, date, about, compatible, chosen = quote!(None), revisions,
        connectors = references("pins", connectors.iter().map(|connector| connector.name)),
        tables = list(table_references),
        timings = references("timing", timings.iter().map(|timing| timing.name)),
        links = list(links.iter().map(|link| names::constant(link.kind.name())).map(|name| quote!(link::#name))),
        edid = quote!(Some(&link::EDID)),
        serial = quote!(Some(&serial::SERIAL)),
        buses = references("buses", buses.iter().map(|bus| bus.name)),
        commands = quote!(Some(&command_set::COMMANDS)),
        memory = memory.map(MemoryShape::literal).map(|memory| quote!(&#memory)).literal(),
        controller = controller.map(|it| command_tables::controller(panel, it)).literal(),
        command_sequences = references("sequences", command_sequences.iter().map(|it| it.name)),
        waits = command_tables::wait_references(waits),
        ycbcr,
        grids = references("grids", grids.iter().map(|grid| grid.name)),
        reliability = references("reliability", reliability.iter().map(|test| test.key())),
        unknown,
        renamed = list(renamed.iter().map(|(old, new)| quote!((#old, #new)))),
        errata,
    });
    let docs = Docs::new(format!("Every table of the {} datasheet.", escape(panel.model)));
    module.push(quote!(#docs pub const PANEL: Panel = #literal;));
    module
}
