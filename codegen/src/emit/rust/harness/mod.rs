//! The conformance harness: a test binary with a module per panel.

mod commands;
mod expected;
mod link;
mod modes;
mod probes;
mod registers;

use panelspec_core::describe::Page;
use panelspec_core::tables::{Measure, Row, Section};
use panelspec_core::{Axis, Mode, Panel, Scan, Timing, Verdict};
use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};

use super::docs::{Docs, escape};
use super::limits::is_typed;
use super::literal::{Literal, decimal, exact, ident, list};
use super::module::{Module, Visibility};
use super::names;
use probes::{Prober, Probes};

/// Where the harness finds what it tests, and keeps its snapshots.
pub(crate) struct Harness<'a> {
    /// The generated crate. Without it, the harness compiles `src/` as a module of its own.
    pub(crate) library: Option<&'a str>,
    /// The folder of snapshots, from the folder of the harness.
    pub(crate) snapshots: &'a str,
}

fn verdict_name(verdict: Verdict) -> Ident {
    ident(&format!("{verdict:?}"))
}

fn inputs(probes: &Probes) -> TokenStream {
    list(probes.inputs.iter().map(|&(_, value)| exact(value)))
}

fn verdicts(probes: &Probes) -> TokenStream {
    list(probes.expected.iter().map(|&(value, verdict)| {
        let value = exact(value);
        let verdict = verdict_name(verdict);
        quote!((#value, #verdict))
    }))
}

/// A probe's mode. It states a polarity only if that is what is tried.
fn mode_literal(mode: Mode, row: &Row) -> TokenStream {
    let counts = |Axis { active, front_porch, sync, back_porch }| {
        let counts = [active, front_porch, sync, back_porch].map(decimal);
        quote!([#(#counts),*])
    };
    let scan = if mode.scan == Scan::Interlaced { quote!(interlaced) } else { quote!(progressive) };
    let clock = exact(mode.clock.ratio());
    let across = counts(mode.horizontal);
    let down = counts(mode.vertical);
    let (setter, polarity) = match row.measures {
        Some(Measure::HsyncPolarity) => (quote!(with_hsync), mode.hsync),
        Some(Measure::VsyncPolarity) => (quote!(with_vsync), mode.vsync),
        Some(Measure::DePolarity) => (quote!(with_de), mode.de),
        _ => (quote!(), None),
    };
    let polarity = polarity.map(|polarity| ident(&format!("{polarity:?}")));
    let stated = polarity.map(|polarity| quote!(.#setter(#polarity)));
    quote!(#scan(#clock, #across, #down) #stated)
}

/// The step that tries a rule of a timing, with a mode for each value that can have one.
fn rule_step(prober: &Prober, timing: &Timing, row: &Row) -> TokenStream {
    let probes = prober.probes(Some(timing), row);
    let expected = list(probes.expected.iter().map(|&(value, verdict)| {
        let mode = match modes::having(timing, row, value, &probes.inputs) {
            Some(mode) => Some(mode_literal(mode, row)).literal(),
            None => quote!(None),
        };
        let value = exact(value);
        let verdict = verdict_name(verdict);
        quote!((#value, #verdict, #mode))
    }));
    let id = row.id;
    let inputs = inputs(&probes);
    quote!(page.modes(#id, #inputs, #expected);)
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

/// The step that tries the limit for `row` in `module`.
fn limit_step(prober: &Prober, module: &TokenStream, row: &Row) -> TokenStream {
    let name = names::constant(row.key());
    let probes = prober.probes(None, row);
    let inputs = inputs(&probes);
    let expected = verdicts(&probes);
    match (is_typed(row), row.inputs().next()) {
        (true, None) => quote!(page.limit(panel::#module::#name, #expected);),
        (true, Some(_)) => quote!(page.relative_limit(panel::#module::#name, #inputs, #expected);),
        (false, _) => quote!(page.row(panel::#module::#name, #inputs, #expected);),
    }
}

fn section_test(panel: &Panel, prober: &Prober, section: Section) -> TokenStream {
    let module = ident(section.name());
    let steps = panel.rows_in(section).map(|row| limit_step(prober, &quote!(#module), row));
    let variant = ident(&format!("{section:?}"));
    sheet_test(section.name(), quote!(Page::Section(Section::#variant)), &steps.collect::<Vec<_>>())
}

fn timing_test(prober: &Prober, timing: &Timing) -> TokenStream {
    let name = names::constant(timing.name);
    let mut steps = vec![quote!(page.typical_mode();)];
    steps.extend(timing.rule_rows().map(|row| rule_step(prober, timing, row)));
    for row in timing.rows.iter().filter(|row| !row.measures.is_some_and(Measure::is_of_mode)) {
        let id = row.id;
        let probes = prober.probes(Some(timing), row);
        let inputs = inputs(&probes);
        let expected = verdicts(&probes);
        steps.push(quote!(page.timing_row(#id, #inputs, #expected);));
    }
    sheet_test(
        &format!("timing_{}", names::test_suffix(timing.name)),
        quote!(Page::Timing(&panel::timing::#name)),
        &steps,
    )
}

fn page_test(panel: &Panel, prober: &Prober, page: Page) -> TokenStream {
    let mut steps = Vec::new();
    match page {
        Page::Section(section) => return section_test(panel, prober, section),
        Page::Timing(timing) => return timing_test(prober, timing),
        Page::Link => steps = link::link_steps(panel),
        Page::Edid => steps.extend(link::edid_step(panel)),
        Page::Sequences => {
            if panel.serial.is_some_and(|serial| serial.takes_bytes()) {
                let device = names::device(panel);
                steps.push(quote!(page.run_sequences::<panel::#device>();));
            }
        }
        Page::Buses => {
            for bus in panel.buses {
                let module = names::inner_module(bus.name);
                let module = quote!(buses::#module);
                steps.extend(bus.rows.iter().map(|line| limit_step(prober, &module, line.row)));
            }
        }
        Page::Waits => {
            for wait in panel.waits {
                let name = names::constant(wait.row.key());
                let probes = prober.probes(None, wait.row);
                let inputs = inputs(&probes);
                let expected = verdicts(&probes);
                steps.push(quote!(page.row(panel::waits::#name.row, #inputs, #expected);));
            }
        }
        // These have no limits to try. Each register has a test of its own.
        Page::Identity
        | Page::Pins
        | Page::Ycbcr
        | Page::Serial
        | Page::Registers
        | Page::Controller
        | Page::Memory
        | Page::Commands
        | Page::CommandSequences
        | Page::Grids
        | Page::Reliability
        | Page::Unknown => {}
    }
    let variant = ident(&format!("{page:?}"));
    sheet_test(&page.stem(), quote!(Page::#variant), &steps)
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
    let prober = Prober::new(panel);
    for page in Page::all(panel) {
        module.push(page_test(panel, &prober, page));
    }
    if let Some(serial) = panel.serial {
        registers::tests(panel, serial).for_each(|test| module.push(test));
    }
    commands::tests(panel).into_iter().for_each(|test| module.push(test));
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
