//! The module of timings: a documented constant for each, over a private module of its rows.

use panelspec_core::tables::Row;
use panelspec_core::{Panel, Timing};
use proc_macro2::TokenStream;
use quote::quote;

use super::docs::{self, Docs};
use super::limits::{row_of, summary};
use super::literal::{Literal, list, table};
use super::module::{Module, Visibility};
use super::{former, names};

fn is_own(timing: &Timing, row: &Row) -> bool {
    timing.rows.iter().any(|own| own.id == row.id)
}

fn reference(timing: &Timing, row: &Row) -> TokenStream {
    let (name, shared) = (names::constant(row.key()), row_of(row));
    if is_own(timing, row) { quote!(&#name) } else { quote!(ac::#shared) }
}

fn rows_module(timing: &Timing) -> Module {
    let docs = Docs::new(format!("The rows of {}.", docs::code(timing.name)));
    let mut module = Module::of_tables(names::module(timing.name), Visibility::Private, &docs);
    if timing.rule_rows().any(|row| !is_own(timing, row)) {
        module.push(quote!(
            use super::super::ac;
        ));
    }
    let references = |rows: &[&Row]| list(rows.iter().map(|row| reference(timing, row)));
    let literal = table!(timing => Timing {
        panel, name, about, source, sync, pixels, clocks_per_pixel, active_clocks, edge,
        rows = references(rows), rules = { let rows = rules.iter().map(|rule| reference(timing, rule.row())); quote!(&rules([#(#rows),*])) },
        typical, lines, followers, shifts, advised, conflicts, inferred, errata,
    } always [sync, pixels]);
    module.push(quote!(pub(super) const TIMING: Timing = #literal;));
    for row in timing.rows {
        let (docs, name, literal) =
            (Docs::new(summary(row)), names::constant(row.key()), row.literal());
        module.push(quote!(#docs const #name: Row = #literal;));
    }
    module
}

fn constant(timing: &Timing) -> TokenStream {
    let docs = Docs::new(docs::titled(&docs::code(timing.name), timing.about))
        .and(format!("Typical mode (active/front porch/sync/back porch): {}.", timing.typical))
        .list(timing.rule_rows().map(summary))
        .labelled("Inferred", timing.inferred)
        .source(timing.source)
        .errata(timing.errata)
        .errata(timing.rows.iter().flat_map(|row| row.errata))
        .errata(timing.lines.iter().flat_map(|range| range.errata));
    let (name, module) = (names::constant(timing.name), names::module(timing.name));
    quote!(#docs pub const #name: Timing = #module::TIMING;)
}

pub(super) fn module(panel: &Panel) -> Option<Module> {
    panel.timings.first()?;
    let docs = Docs::new("The video timings. Each checks a mode, at compile time or at run time.");
    let mut module = Module::new("timing", Visibility::Public, &docs);
    module.push(quote!(
        use panelspec_core::Timing;
    ));
    for timing in panel.timings {
        module.push(constant(timing));
        module.push(former::constants(panel, "timings", timing.name));
        module.add(rows_module(timing));
    }
    Some(module)
}
