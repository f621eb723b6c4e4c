//! Documented constants, and modules of them.

use panelspec_core::Panel;
use proc_macro2::TokenStream;
use quote::quote;

use super::docs::Docs;
use super::literal::{Literal, ident};
use super::module::{Module, Visibility};
use super::{earlier_names, names};

/// A module of documented constants, unless there are none.
pub(super) fn constants(
    name: &str,
    about: &str,
    items: impl Iterator<Item = TokenStream>,
) -> Option<Module> {
    let mut items = items.peekable();
    items.peek()?;
    let mut module = Module::of_tables(name, Visibility::Public, &Docs::new(about));
    items.for_each(|item| module.push(item));
    Some(module)
}

/// The constant for the item with the id `parent.name`, and its aliases.
pub(super) fn constant(
    panel: &Panel,
    docs: Docs,
    (parent, name): (&str, &str),
    type_name: &str,
    value: &dyn Literal,
) -> TokenStream {
    let aliases = earlier_names::constants(panel, parent, name);
    let (name, type_name, value) = (names::constant(name), ident(type_name), value.literal());
    quote!(#docs pub const #name: #type_name = #value; #aliases)
}
