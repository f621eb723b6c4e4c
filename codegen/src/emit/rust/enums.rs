//! The enum of a coded field.

use std::collections::HashMap;

use panelspec_core::tables::{Code, Field};
use panelspec_core::{Quantity, Unit};
use proc_macro2::{Ident, TokenStream};
use quote::quote;

use super::bit_ops::Width;
use super::docs::{self, Docs};
use super::literal::{self, code, decimal, value_type};
use super::names;

/// The codes that share one meaning. The first is the one that is written.
pub(super) struct Meaning {
    pub(super) name: Ident,
    pub(super) codes: Vec<&'static Code>,
}

pub(super) fn meanings(field: &Field) -> Vec<Meaning> {
    let mut meanings: Vec<Meaning> = Vec::new();
    let mut places = HashMap::new();
    for (code, name) in field.codes.iter().zip(names::variants(field)) {
        let place = *places.entry(name.to_string()).or_insert(meanings.len());
        if place == meanings.len() {
            meanings.push(Meaning { name, codes: Vec::new() });
        }
        meanings[place].codes.push(code);
    }
    meanings
}

/// Whether every code of the field has a meaning. Lint guarantees that no two lines overlap.
pub(super) fn is_complete(field: &Field) -> bool {
    field.codes.iter().map(|line| 1_u64 << line.dont_care.count_ones()).sum::<u64>()
        == 1 << field.width()
}

/// The unit of the field, if its values convert to and from a `Value`.
pub(super) fn physical_unit(field: &Field) -> Option<Unit> {
    field.unit.filter(|unit| unit.words().is_empty())
}

/// The arms of a `match` from each defined code to its variant.
pub(super) fn arms(field: &Field, name: &Ident) -> TokenStream {
    let width = field.width();
    let complete = is_complete(field);
    let variants = names::variants(field);
    let arms = field.codes.iter().enumerate().map(|(index, line)| {
        let variant = &variants[index];
        let value = code(line.code, width);
        let cared = code(field.max_code() & !line.dont_care, width);
        let pattern = match line.dont_care {
            _ if complete && index + 1 == field.codes.len() => quote!(_),
            0 => quote!(#value),
            _ => quote!(code if code & #cared == #value),
        };
        if complete {
            quote!(#pattern => #name::#variant,)
        } else {
            quote!(#pattern => Ok(#name::#variant),)
        }
    });
    quote!(#(#arms)*)
}

/// Whether the codes count up from 0, as Rust's discriminants do by themselves. One that is written
/// out is a constant more to compile.
fn counts_up(meanings: &[Meaning]) -> bool {
    meanings.iter().zip(0..).all(|(meaning, place)| meaning.codes[0].code == place)
}

fn variant(field: &Field, meaning: &Meaning, is_implied: bool) -> TokenStream {
    let (name, first) = (&meaning.name, meaning.codes[0]);
    let patterns: Vec<_> =
        meaning.codes.iter().map(|line| format!("`{}`", line.pattern(field.width()))).collect();
    let what = match (first.value, field.unit) {
        (Some(value), Some(unit)) => Quantity::new(value, unit).to_string(),
        _ => first.name.to_owned(),
    };
    let docs = Docs::new(docs::titled(&patterns.join(" or "), &what));
    let discriminant = code(first.code, field.width());
    if is_implied { quote!(#docs #name,) } else { quote!(#docs #name = #discriminant,) }
}

/// The enum, then its conversions if its codes have physical values.
pub(super) fn items(field: &Field, name: &Ident, register: &Ident) -> [TokenStream; 3] {
    let meanings = meanings(field);
    let docs = Docs::new(format!("The codes of [`{register}::{}`].", names::getter(field, "")));
    let is_implied = counts_up(&meanings);
    let variants = meanings.iter().map(|meaning| variant(field, meaning, is_implied));
    // The default discriminant is an `isize`, which has 16 bits on some microcontrollers.
    let repr = (field.width() > 15)
        .then(|| Width::holding(field.width()).name())
        .map(|repr| quote!(#[repr(#repr)]));
    let definition = quote!(#docs #[derive(Clone, Copy, Debug, PartialEq, Eq)] #repr pub enum #name { #(#variants)* });
    let Some(unit) = physical_unit(field) else {
        return [definition, quote!(), quote!()];
    };
    let (value_type, count) = (value_type(unit), decimal(meanings.len() as u32));
    let variants: Vec<_> = meanings.iter().map(|meaning| &meaning.name).collect();
    let values = meanings
        .iter()
        .filter_map(|meaning| meaning.codes[0].value)
        .map(|value| literal::value(Quantity::new(value, unit)));
    let conversions = quote! {
        impl #name {
            /// Every variant, in the order of the datasheet.
            pub const ALL: [Self; #count] = [#(Self::#variants),*];

            /// The physical value.
            pub const fn value(self) -> #value_type {
                match self { #(Self::#variants => #values,)* }
            }
        }
    };
    [definition, conversions, quote!(panelspec_core::from_value!(#name, #value_type);)]
}
