//! The conformance harness: a test binary with a module per panel.

mod probes;
mod registers;

use panelspec_core::tables::{Measure, Row, Section};
use panelspec_core::{Named, Panel, Timing};
use proc_macro2::TokenStream;
use quote::{format_ident, quote};

use super::docs::{Docs, escape};
use super::limits::is_typed;
use super::literal::{exact, ident, list};
use super::module::{Module, Visibility};
use super::names;

/// Where the harness finds what it tests, and keeps its snapshots.
pub(crate) struct Harness<'a> {
    /// The generated crate. Without it, the harness compiles `src/` as a module of its own.
    pub(crate) library: Option<&'a str>,
    /// The folder of snapshots, from the folder of the harness.
    pub(crate) snapshots: &'a str,
}

/// The arguments that give a row its inputs and its expected verdicts.
fn arguments(panel: &Panel, timing: Option<&Timing>, row: &Row) -> (TokenStream, TokenStream) {
    let probes = probes::probes(panel, timing, row);
    let expected = probes.expected.iter().map(|&(value, verdict)| {
        let (value, verdict) = (exact(value), ident(&format!("{verdict:?}")));
        quote!((#value, #verdict))
    });
    (list(probes.inputs.iter().map(|&(_, value)| exact(value))), list(expected))
}

/// A test that fills a sheet and holds it against its snapshot.
fn sheet_test(name: &str, page: TokenStream, steps: &[TokenStream]) -> TokenStream {
    let (test, mutable) = (ident(name), (!steps.is_empty()).then(|| quote!(mut)));
    quote! {
        #[test]
        fn #test() {
            let #mutable page = Sheet::new(&panel::PANEL, #page);
            #(#steps)*
            crate::snapshot(&page);
        }
    }
}

fn section_test(panel: &Panel, section: Section) -> Option<TokenStream> {
    panel.tables.iter().find(|table| table.section == section)?;
    let module = ident(section.name());
    let steps = panel.rows_in(section).map(|row| {
        let (name, (inputs, expected)) = (names::constant(row.key()), arguments(panel, None, row));
        match (is_typed(row), row.inputs().next()) {
            (true, None) => quote!(page.limit(panel::#module::#name, #expected);),
            (true, Some(_)) => {
                quote!(page.relative_limit(panel::#module::#name, #inputs, #expected);)
            }
            (false, _) => quote!(page.row(panel::#module::#name, #inputs, #expected);),
        }
    });
    let variant = ident(&format!("{section:?}"));
    Some(sheet_test(
        section.name(),
        quote!(Page::Section(Section::#variant)),
        &steps.collect::<Vec<_>>(),
    ))
}

fn timing_test(panel: &Panel, timing: &Timing) -> TokenStream {
    let name = names::constant(timing.name);
    let of_signal = timing.rows.iter().filter(|row| !row.measures.is_some_and(Measure::is_of_mode));
    let rows = timing.rule_rows().chain(of_signal.copied()).map(|row| {
        let (id, (inputs, expected)) = (row.id, arguments(panel, Some(timing), row));
        quote!(page.timing_row(#id, #inputs, #expected);)
    });
    let steps: Vec<_> = [quote!(page.typical_mode();)].into_iter().chain(rows).collect();
    sheet_test(
        &format!("timing_{}", names::test_suffix(timing.name)),
        quote!(Page::Timing(&panel::timing::#name)),
        &steps,
    )
}

fn panel_module(panel: &Panel) -> Module {
    let name = names::module(panel.model);
    let mut module = Module::new(
        &name,
        Visibility::Private,
        &Docs::new(format!("Holds {} against its spec.", escape(panel.model))),
    );
    module.push(quote!(
        use panelspec_core::harness::prelude::*;
    ));
    module.push(quote!(use crate::generated::#name as panel;));
    let pages = [
        ("Identity", true),
        ("Pins", !panel.connectors.is_empty()),
        ("Registers", panel.serial.is_some()),
        ("Grids", !panel.grids.is_empty()),
        ("Reliability", !panel.reliability.is_empty()),
    ];
    for (page, _) in pages.into_iter().filter(|&(_, exists)| exists) {
        let variant = ident(page);
        module.push(sheet_test(&page.to_lowercase(), quote!(Page::#variant), &[]));
    }
    Section::ALL
        .iter()
        .filter_map(|&section| section_test(panel, section))
        .for_each(|test| module.push(test));
    panel.timings.iter().for_each(|timing| module.push(timing_test(panel, timing)));
    if let Some(serial) = panel.serial {
        let device = names::device(panel);
        let driven = serial.takes_bytes().then(|| quote!(page.run_sequences::<panel::#device>();));
        module.push(sheet_test("sequences", quote!(Page::Sequences), driven.as_slice()));
        registers::tests(panel, serial).for_each(|test| module.push(test));
    }
    module
}

pub(super) fn root(panels: &[&Panel], harness: &Harness) -> Module {
    let docs = Docs::new("The conformance harness. It tries every limit and every code of every panel.")
        .and("Each expected verdict was worked out from the spec. Review a changed snapshot against the datasheet.");
    let mut root = Module::new("harness", Visibility::Private, &docs);

    if panels.is_empty() {
        return root;
    }
    root.push(match harness.library.map(|library| format_ident!("{library}")) {
        Some(library) => quote!(use #library as generated;),
        None => quote!(
            #[path = "../../src/lib.rs"]
            #[allow(unused, reason = "a crate, compiled as a module")]
            mod generated;
        ),
    });
    let snapshots = harness.snapshots;
    root.push(quote! {
        fn snapshot(sheet: &panelspec_core::harness::Sheet) {
            let mut settings = insta::Settings::clone_current();
            settings.set_snapshot_path(#snapshots);
            settings.set_prepend_module_to_snapshot(false);
            settings.set_omit_expression(true);
            let (name, text) = (sheet.name(), sheet.to_string());
            settings.bind(|| insta::assert_snapshot!(name, text));
        }
    });
    root.add_each(panels, panel_module);
    root
}
