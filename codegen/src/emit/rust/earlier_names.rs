//! Keeps the names of an earlier revision of a spec working, as aliases of today's.

use panelspec_core::Panel;
use panelspec_core::tables::{Field, Register};
use proc_macro2::{Ident, TokenStream};
use quote::quote;

use super::docs::Docs;
use super::names::{self, Enums};

/// The names that the item `name` of `parent` has had.
pub(super) fn names(panel: &Panel, parent: &str, name: &str) -> Vec<&'static str> {
    let id = format!("{parent}.{name}");
    // The resolver sorts them by today's id.
    let first = panel.renamed.partition_point(|&(_, new)| new < id.as_str());
    let of_item = panel.renamed[first..].iter().take_while(|&&(_, new)| new == id);
    of_item.filter_map(|(old, _)| old.strip_prefix(parent)?.strip_prefix('.')).collect()
}

/// Today's identifier, then each earlier one that differs from it.
pub(super) fn idents(
    panel: &Panel,
    parent: &str,
    name: &str,
    ident: fn(&str) -> Ident,
) -> Vec<Ident> {
    distinct([name].into_iter().chain(names(panel, parent, name)).map(ident))
}

fn distinct(idents: impl Iterator<Item = Ident>) -> Vec<Ident> {
    idents.fold(Vec::new(), |mut all, ident| {
        all.extend((!all.contains(&ident)).then_some(ident));
        all
    })
}

/// The field under each earlier name that gives it other methods.
pub(super) fn fields(panel: &Panel, register: &Register, field: &Field) -> Vec<Field> {
    let mut all = vec![*field];
    for name in names(panel, &format!("registers.{}", register.name), field.name) {
        let earlier = Field { name, ..*field };
        let is_new =
            all.iter().all(|known| names::getter(known, "") != names::getter(&earlier, ""));
        all.extend(is_new.then_some(earlier));
    }
    all.split_off(1)
}

/// Today's name of a field's enum, then those that earlier names of it or its register gave.
pub(super) fn enums(
    panel: &Panel,
    enums: &Enums,
    register: &Register,
    field: &Field,
) -> Vec<Ident> {
    let today = enums.name(register, field);
    if panel.renamed.is_empty() {
        return vec![today];
    }
    let is_short = today == names::type_name(field.name);
    let registers = [register.name].into_iter().chain(names(panel, "registers", register.name));
    let fields: Vec<_> = [*field].into_iter().chain(fields(panel, register, field)).collect();
    let named = |register: &str, field: &Field| {
        if is_short { names::type_name(field.name) } else { names::long_enum(register, field) }
    };
    distinct(registers.flat_map(|register| fields.iter().map(move |field| named(register, field))))
}

/// An alias for each of `idents` after the first.
pub(super) fn aliases(idents: &[Ident]) -> TokenStream {
    let Some((today, earlier)) = idents.split_first() else {
        return quote!();
    };
    let docs = Docs::new(format!("An earlier name of `{today}`."));
    quote!(#(#docs #[doc(hidden)] pub use self::#today as #earlier;)*)
}

/// The aliases of a constant.
pub(super) fn constants(panel: &Panel, parent: &str, name: &str) -> TokenStream {
    aliases(&idents(panel, parent, name, names::constant))
}
