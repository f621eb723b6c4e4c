//! One module of typed limits per section.

use panelspec_core::tables::{Bound, Firmness, Input, Row, Section, Table};
use panelspec_core::{Panel, Unit};
use proc_macro2::TokenStream;
use quote::quote;

use super::docs::{self, Docs, escape};
use super::literal::{Literal, decimal, ident, list, table};
use super::module::{Module, Visibility};
use super::{earlier_names, names};

fn cell(label: &str, bound: &Bound, unit: Unit) -> String {
    let is_bare =
        bound.terms.is_empty() && bound.text.ends_with(|last: char| last.is_ascii_digit());
    let value = match bound.constant() {
        Some(value) if !is_bare => escape(&panelspec_core::Quantity::new(value, unit).to_string()),
        Some(_) => escape(format!("{} {unit}", bound.text).trim_end()),
        None => docs::code(bound.text),
    };
    let note = match bound.firmness {
        Firmness::Tbd => " (TBD)",
        Firmness::Recommended => " (recommended)",
        _ => "",
    };
    format!("{label} {value}{note}")
}

/// `at least 3.0 V, typically 3.3 V, at most 3.6 V`.
pub(super) fn cells(row: &Row) -> String {
    let limits = &row.limits;
    if let (false, Some(min), Some(max)) = (is_typed(row), limits.min, limits.max) {
        return if min.text == max.text {
            min.text.into()
        } else {
            format!("{} or {}", min.text, max.text)
        };
    }
    let label = |bound: &Option<Bound>, exclusive, inclusive| {
        if bound.is_some_and(|bound| bound.exclusive) { exclusive } else { inclusive }
    };
    let labelled = [
        (label(&limits.min, "above", "at least"), &limits.min),
        (if limits.fixed { "exactly" } else { "typically" }, &limits.typ),
        (label(&limits.max, "below", "at most"), &limits.max),
    ];
    let cells: Vec<_> = labelled
        .iter()
        .filter_map(|(label, bound)| Some(cell(label, bound.as_ref()?, row.unit)))
        .collect();
    if cells.is_empty() { "no limit is printed".into() } else { cells.join(", ") }
}

/// `Supply voltage (`VDD`): at least 3.0 V.`
pub(super) fn summary(row: &Row) -> String {
    let symbol = if row.symbol == row.name {
        String::new()
    } else {
        format!(" ({})", docs::code(row.symbol))
    };
    let field = row.field.map(|field| format!(", {field} field")).unwrap_or_default();
    let rule = if row.own_rule { format!(", by {}", escape(row.source)) } else { String::new() };
    format!("{}{symbol}{field}: {}{rule}.", escape(row.name), cells(row))
}

/// A choice between words has no `Value`, so its constant is the bare row.
pub(super) fn is_typed(row: &Row) -> bool {
    row.unit.words().is_empty()
}

/// The row behind a constant of a section's module.
pub(super) fn row_of(row: &Row) -> TokenStream {
    let name = names::constant(row.key());
    if is_typed(row) { quote!(#name.row()) } else { quote!(#name) }
}

pub(super) fn limit(row: &Row, table: &Table) -> TokenStream {
    let inputs: Vec<_> = row.inputs().collect();
    let input_names = inputs.iter().map(|input| match input {
        Input::Row(id) => docs::code(id),
        Input::Mode(measure) => format!("the mode's {}", docs::code(measure.name())),
        _ => String::new(),
    });
    let takes =
        Some(input_names.collect::<Vec<_>>().join(", then ")).filter(|names| !names.is_empty());
    let when: Vec<_> = [row.when, table.when].into_iter().filter(|when| !when.is_empty()).collect();
    let docs = Docs::new(summary(row))
        .and(
            takes
                .map(|names| format!("`check` also takes the actual value of {names}."))
                .unwrap_or_default(),
        )
        .labelled("Conditions", &when.join("; "))
        .labelled("Inferred", row.inferred)
        .source(row.citation())
        .errata(row.errata);
    let (name, literal) = (names::constant(row.key()), row.literal());
    let dimension = ident(&format!("{:?}", row.unit.dimension()));
    let (count, inputs) = (inputs.len(), inputs.iter().map(Input::literal));
    let (count, is_relative) = (decimal(count as u32), count > 0);
    match (is_typed(row), is_relative) {
        (false, _) => quote!(#docs pub const #name: &Row = &#literal;),
        (true, false) => {
            quote!(#docs pub const #name: Limit<dimension::#dimension> = Limit::new(&#literal);)
        }
        (true, true) => quote! {
            #docs
            pub const #name: RelativeLimit<dimension::#dimension, #count> = RelativeLimit::new(&#literal, [#(#inputs),*]);
        },
    }
}

pub(super) fn module(panel: &Panel, section: Section) -> Option<Module> {
    let tables: Vec<_> = panel.tables.iter().filter(|table| table.section == section).collect();
    tables.first()?;
    let facts = tables.iter().flat_map(|table| table.facts);
    let docs = facts.fold(Docs::new(section.about()), |docs, fact| {
        docs.labelled(&escape(fact.name), fact.text)
    });
    let docs = docs.errata(tables.iter().flat_map(|table| table.errata));
    let mut module = Module::of_tables(section, Visibility::Public, &docs);
    for table in &tables {
        for row in table.rows {
            module.push(limit(row, table));
            module.push(earlier_names::constants(panel, section.name(), row.key()));
        }
    }
    let count = decimal(tables.len() as u32);
    let tables = tables.iter().map(|&table| table!(table => Table { section, source, page, when, may_damage, rows = list(rows.iter().map(|row| row_of(row))), facts, errata }));
    module.push(quote!(pub(super) const TABLES: [Table; #count] = [#(#tables),*];));
    Some(module)
}
