//! The methods that read and write one field.

use panelspec_core::tables::{Access, Field, Register};
use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};

use super::bit_ops::{self, Expr, Store, Width};
use super::docs::{self, Docs, escape};
use super::enums;
use super::literal::{decimal, hex, value_type};
use super::names;

pub(super) struct Accessors<'a> {
    pub(super) register: &'a Register,
    /// The path of the register's table.
    pub(super) table: &'a TokenStream,
    pub(super) store: Store,
    /// The place of the field in the register.
    pub(super) index: usize,
    /// The field, perhaps under an earlier name.
    pub(super) field: &'a Field,
}

/// `Bit 3`, `Bits 5..3`, `Bits 2..0, 3`.
fn place(field: &Field) -> String {
    let runs = field.bits.iter().map(|run| {
        if run.high == run.low { run.low.to_string() } else { format!("{}..{}", run.high, run.low) }
    });
    format!(
        "{} {}",
        if field.width() == 1 { "bit" } else { "bits" },
        runs.collect::<Vec<_>>().join(", ")
    )
}

/// Which bytes of a command a parameter is.
fn bytes(store: Store) -> String {
    match store {
        Store::Number(_) => String::new(),
        Store::Bytes { at: 0, .. } => " of the opcode".into(),
        Store::Bytes { at, len: 1, .. } => format!(" of byte {at}"),
        Store::Bytes { at, len, .. } => format!(" of bytes {at} to {}", at + len - 1),
    }
}

impl Accessors<'_> {
    /// The getters and setters of the field. `enum_name` is the enum of its codes, if it has one.
    pub(super) fn methods(&self, enum_name: Option<&Ident>) -> TokenStream {
        match (self.scaled(), enum_name) {
            (Some(scaled), _) => scaled,
            (None, Some(enum_name)) => self.coded(enum_name),
            (None, None) if self.field.width() == 1 => self.flag(),
            (None, None) => self.raw(self.docs(), ""),
        }
    }

    /// Marks the methods that an earlier name of the field gave.
    fn deprecation(&self) -> Option<TokenStream> {
        let today = self.register.fields[self.index].name;
        let note = format!("the field is now named {today}");
        (today != self.field.name).then(|| quote!(#[deprecated = #note]))
    }

    fn docs(&self) -> Docs {
        let field = self.field;
        let read_only = if field.access == Access::ReadOnly { ", read-only" } else { "" };
        let title =
            format!("{}, {}{}{read_only}", docs::code(field.name), place(field), bytes(self.store));
        let conditions: Vec<_> = field.when.iter().map(|setting| setting.field).collect();
        Docs::new(docs::titled(&title, field.about))
            .labelled("Joins", &field.joins.join(", "))
            .labelled("Its effect depends on", &conditions.join(", "))
            .labelled("It has no effect in", &field.ignored_in.join(", "))
            .and(if field.immediate {
                "A write acts at once, without waiting for vertical sync."
            } else {
                ""
            })
            .errata(field.errata)
    }

    /// A setter, unless the field is read-only.
    fn setter(
        &self,
        suffix: &str,
        refusal: &str,
        signature: TokenStream,
        body: TokenStream,
    ) -> Option<TokenStream> {
        let deprecation = self.deprecation();
        let field = self.field;
        let what = if suffix.is_empty() { "" } else { "the code of " };
        let docs = Docs::new(format!("Sets {what}{}{refusal}.", docs::code(field.name)));
        let name = names::setter(field, suffix);
        (field.access != Access::ReadOnly)
            .then(|| quote!(#docs #deprecation pub const fn #name #signature { #body }))
    }

    fn written(&self, code: Expr) -> TokenStream {
        bit_ops::written(self.field, self.store, code)
    }

    fn coded(&self, name: &Ident) -> TokenStream {
        let deprecation = self.deprecation();
        let (field, docs) = (self.field, self.docs());
        let getter = names::getter(field, "");
        let (result, undefined) = match enums::is_complete(field) {
            true => (quote!(#name), None),
            false => {
                let code =
                    Expr::atom(quote!(code)).resized(self.store.width(), Width::holding(32)).tokens;
                (
                    quote!(Result<#name, UndefinedCode>),
                    Some(quote!(code => Err(UndefinedCode(#code)),)),
                )
            }
        };
        let (raw, arms) = (bit_ops::read(field, self.store).tokens, enums::arms(field, name));
        let written = self.written(Expr::atom(quote!(value)).cast(self.store.width()));
        let setter = self.setter("", "", quote!((self, value: #name) -> Self), written);
        quote!(#docs #deprecation pub const fn #getter(self) -> #result { match #raw { #arms #undefined } } #setter)
    }

    fn flag(&self) -> TokenStream {
        let deprecation = self.deprecation();
        let (docs, getter, mask) =
            (self.docs(), names::getter(self.field, ""), hex(self.field.mask()));
        let written = self.written(Expr::atom(quote!(value)).cast(self.store.width()));
        let setter = self.setter("", "", quote!((self, value: bool) -> Self), written);
        let value = self.store.value().tokens;
        quote!(#docs #deprecation pub const fn #getter(self) -> bool { #value & #mask != 0 } #setter)
    }

    fn raw(&self, docs: Docs, suffix: &str) -> TokenStream {
        let deprecation = self.deprecation();
        let field = self.field;
        let (own, getter, max) = (
            Width::holding(field.width()),
            names::getter(field, suffix),
            decimal(field.max_code()),
        );
        let (name, raw) =
            (own.name(), bit_ops::read(field, self.store).resized(self.store.width(), own).tokens);
        let written = self.written(Expr::atom(quote!(value)).resized(own, self.store.width()));
        let setter = match field.width() == own.bits() {
            true => self.setter(suffix, "", quote!((self, value: #name) -> Self), written),
            false => self.setter(
                suffix,
                &format!("; `None` if it is above {}", field.max_code()),
                quote!((self, value: #name) -> Option<Self>),
                quote!(if value > #max { None } else { Some(#written) }),
            ),
        };
        quote!(#docs #deprecation pub const fn #getter(self) -> #name { #raw } #setter)
    }

    fn scaled(&self) -> Option<TokenStream> {
        let deprecation = self.deprecation();
        let field = self.field;
        let (unit, step) =
            (field.unit?, panelspec_core::Quantity::new(field.scale?.step, field.unit?));
        let range = format!(
            "From {} to {}, in steps of {step}.",
            field.value(0)?,
            field.value(field.max_code())?
        );
        let (docs, getter, value_type) =
            (self.docs().and(escape(&range)), names::getter(field, ""), value_type(unit));
        let converter = format_ident!(
            "{}_SCALE",
            names::constant(field.name).to_string().trim_end_matches('_')
        );
        let table = self.table;
        let index = decimal(self.index as u32);
        let raw =
            bit_ops::read(field, self.store).resized(self.store.width(), Width::holding(32)).tokens;
        let written =
            self.written(Expr::atom(quote!(code)).resized(Width::holding(32), self.store.width()));
        let setter = self.setter(
            "",
            "; `None` if the value is out of range or between two steps",
            quote!((self, value: #value_type) -> Option<Self>),
            quote!(match Self::#converter.code(value) { Some(code) => Some(#written), None => None }),
        );
        let codes =
            self.raw(Docs::new(format!("The code of {}.", docs::code(field.name))), "_code");
        Some(quote! {
            const #converter: Converter = Converter::new(&#table.fields[#index]);

            #docs
            #deprecation
            pub const fn #getter(self) -> #value_type { Self::#converter.value(#raw) }

            #setter
            #codes
        })
    }
}
