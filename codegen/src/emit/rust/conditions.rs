//! The module that makes the choices which the rows of a datasheet tell apart.

use std::collections::HashSet;

use panelspec_core::Panel;
use panelspec_core::describe::Choosable;
use panelspec_core::tables::Clause;
use proc_macro2::Ident;
use quote::quote;

use super::docs::{self, Docs, escape};
use super::literal::value_type;
use super::module::{Module, Visibility};
use super::names;

pub(super) const MODULE: &str = "conditions";

/// A function for each condition that is a quantity, and a constant for each word of the others.
pub(super) fn items(panel: &Panel) -> Vec<(Ident, &'static Clause)> {
    let mut taken = HashSet::new();
    let mut items = Vec::new();
    for clause in panel.clauses() {
        let name = match clause.word {
            "" => names::inner_module(clause.name),
            word => names::constant(&format!("{} {word}", clause.name)),
        };
        if taken.insert(name.clone()) {
            items.push((name, clause));
        }
    }
    items
}

pub(super) fn module(panel: &Panel) -> Option<Module> {
    let items = items(panel);
    items.first()?;
    let docs =
        Docs::new("The conditions that decide which rows hold, for `Timing::at` and `check_at`.")
            .list(Choosable::all(panel.clauses()).iter().map(|each| escape(&each.summary())));
    let mut module = Module::new(MODULE, Visibility::Public, &docs);
    module.push(quote!(
        use panelspec_core::Choice;
    ));
    for (item, &Clause { name, word, unit, .. }) in items {
        module.push(if word.is_empty() {
            let docs = Docs::new(format!("{} at `value`.", docs::code(name)));
            let value = value_type(unit);
            quote! {
                #docs
                pub const fn #item(value: panelspec_core::#value) -> Choice {
                    Choice::amount(#name, value.quantity())
                }
            }
        } else {
            let docs = Docs::new(format!("{}.", docs::code(&format!("{name} = {word}"))));
            quote!(#docs pub const #item: Choice = Choice::word(#name, #word);)
        });
    }
    Some(module)
}
