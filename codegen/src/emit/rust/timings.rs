//! The module of timings: a documented constant for each, over a private module of its rows.

use std::collections::HashSet;

use panelspec_core::tables::Row;
use panelspec_core::{Panel, Timing};
use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};

use super::docs::{self, Docs};
use super::limits::{row_of, summary};
use super::literal::{Literal, decimal, list, table};
use super::module::{Module, Visibility};
use super::{earlier_names, names};

/// The name of a constant of ours, beside those that the spec's rows have `taken`.
fn free_name(wanted: &str, taken: &HashSet<Ident>) -> Ident {
    let mut name = names::constant(wanted);
    while taken.contains(&name) {
        name = format_ident!("{name}_");
    }
    name
}

fn name_of(row: &Row, taken: &HashSet<Ident>) -> Ident {
    if row.own_rule { free_name(row.key(), taken) } else { names::constant(row.key()) }
}

fn rows_module(timing: &Timing) -> Module {
    let docs = Docs::new(format!("The rows of {}.", docs::code(timing.name)));
    let mut module = Module::of_tables(names::module(timing.name), Visibility::Private, &docs);
    let printed: HashSet<_> = timing.rows.iter().map(|row| row.id).collect();
    let taken: HashSet<_> = timing.rows.iter().map(|row| names::constant(row.key())).collect();
    let added: Vec<_> = timing.rule_rows().filter(|row| !printed.contains(row.id)).collect();
    if added.iter().any(|row| !row.own_rule) {
        module.push(quote!(
            use super::super::ac;
        ));
    }
    let local = |row: &Row| {
        let name = name_of(row, &taken);
        quote!(&#name)
    };
    let shared = |row: &Row| {
        let row = row_of(row);
        quote!(ac::#row)
    };
    let list_name = free_name("rows", &taken);
    let rules_name = free_name("rules", &taken);
    let gauges_name = free_name("gauges", &taken);
    let rule_count = decimal(timing.rules.len() as u32);
    let own_rows = list(timing.rows.iter().map(|row| local(row)));
    let others = list(added.iter().map(|row| if row.own_rule { local(row) } else { shared(row) }));
    let literal = table!(timing => Timing {
        panel, name, about, source, page, sync, pixels, clocks_per_pixel, active_clocks, edge,
        rows = quote!(#list_name),
        rules = quote!(&gauged(#rules_name, &#gauges_name)),
        chosen = quote!(&[]), typical, lines, followers, shifts, advised, conflicts, straps, inferred, errata,
    } always [sync, pixels, rules]);
    module.push(quote!(pub(super) const TIMING: Timing = #literal;));
    module.push(quote!(const #rules_name: [Rule; #rule_count] = rules_of(#list_name, #others);));
    module.push(quote! {
        const #gauges_name: [Gauge; gauge_count(&#rules_name)] = gauges(&#rules_name);
    });
    module.push(quote!(const #list_name: &[&Row] = #own_rows;));
    for row in timing.rows.iter().chain(added.iter().filter(|row| row.own_rule)) {
        let docs = Docs::new(summary(row));
        let name = name_of(row, &taken);
        let literal = row.literal();
        module.push(quote!(#docs const #name: Row = #literal;));
    }
    module
}

fn constant(timing: &Timing) -> TokenStream {
    let docs = Docs::new(docs::titled(&docs::code(timing.name), timing.about))
        .and(format!("Typical mode (active/front porch/sync/back porch): {}.", timing.typical))
        .list(timing.rule_rows().map(summary))
        .labelled("Inferred", timing.inferred)
        .source(timing.citation())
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
        module.push(earlier_names::constants(panel, "timings", timing.name));
        module.add(rows_module(timing));
    }
    Some(module)
}
