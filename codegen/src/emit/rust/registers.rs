//! The module of register types.

use std::collections::BTreeSet;

use panelspec_core::Panel;
use panelspec_core::tables::{Bits, Register, Serial};
use proc_macro2::{Delimiter, Group, TokenStream, TokenTree};
use quote::quote;

use super::accessors::Accessors;
use super::bit_ops::{Store, Width};
use super::docs::{self, Docs, escape};
use super::literal::{decimal, hex, ident, value_type};
use super::module::{Module, Visibility};
use super::names::{self, Enums};
use super::{earlier_names, enums};

fn imports(serial: &Serial) -> TokenStream {
    let fields = || serial.fields().map(|(_, field)| field);
    let mut names: BTreeSet<_> =
        fields().filter_map(enums::physical_unit).map(value_type).collect();
    names.extend([ident("Device"), ident("Panel")]);
    names.extend(
        fields()
            .any(|field| !field.codes.is_empty() && !enums::is_complete(field))
            .then(|| ident("UndefinedCode")),
    );
    let converter = fields().any(|field| field.scale.is_some()).then(|| {
        quote!(
            use panelspec_core::literal::Converter;
        )
    });
    quote!(#converter use panelspec_core::{#(#names),*};)
}

pub(super) fn lints_allowed() -> TokenStream {
    quote! {
        #![allow(
            clippy::enum_variant_names,
            clippy::len_without_is_empty,
            clippy::match_single_binding,
            clippy::new_ret_no_self,
            clippy::self_named_constructors,
            clippy::should_implement_trait,
            clippy::wrong_self_convention,
            reason = "the datasheet chose the names and the codes"
        )]
    }
}

pub(super) fn module(panel: &Panel, serial: &Serial) -> Module {
    let mut module = Module::new(
        "registers",
        Visibility::Private,
        &Docs::new("A type for each register, and an enum for each coded field."),
    );
    module.attributes([lints_allowed()]);
    module.push(imports(serial));
    if !serial.registers.is_empty() {
        module.push(quote!(
            use super::serial::{self, FRAME};
        ));
        module.push_text(register_macro(panel, serial));
    }
    device(panel, serial).into_iter().for_each(|item| module.push(item));
    let enums = Enums::new(panel, serial);
    module.push_each(serial.registers, |register| {
        let mut items = newtype(panel, serial, register);
        items.extend(fields(panel, serial, &enums, register));
        items
    });
    module
}

fn device(panel: &Panel, serial: &Serial) -> [TokenStream; 2] {
    let (device, count) = (names::device(panel), decimal(serial.registers.len() as u32));
    let docs =
        Docs::new(format!("The {} as a type, for its driver and its model.", escape(panel.model)))
            .source(format!("{}; {}", serial.citation(), serial.registers_citation()))
            .errata(serial.errata)
            .errata(serial.formats.iter().flat_map(|format| format.errata));
    let implementation = quote! {
        impl Device for #device {
            type Registers = [u32; #count];
            const PANEL: &'static Panel = &super::PANEL;
            const ZEROS: Self::Registers = [0; #count];
        }
    };
    [quote!(#docs #[derive(Clone, Copy, Debug, PartialEq, Eq)] pub enum #device {}), implementation]
}

fn data_width(serial: &Serial) -> Width {
    Width::holding(Bits::width(serial.frame.data))
}

/// The macro that each register calls. It states once what all of them share.
fn register_macro(panel: &Panel, serial: &Serial) -> String {
    let device = names::device(panel);
    let bits = data_width(serial).name();
    let word = Width::holding(serial.frame.bits.into()).name();
    // As text, since the formatter does not lay out the body of a macro.
    let lines = [
        &format!("panelspec_core::register_frame!(FRAME, bits = {bits}, word = {word});\n"),
        "/// Gives a register type its constants, its conversions, `Copy`, `Eq` and `Debug`.",
        "macro_rules! register {",
        "    ($($own:tt)*) => {",
        &format!(
            "        panelspec_core::register!(device = {device}, bits = {bits}, word = {word}; $($own)*);"
        ),
        "    };",
        "}\n",
    ];
    lines.join("\n")
}

fn newtype(panel: &Panel, serial: &Serial, register: &Register) -> Vec<TokenStream> {
    let idents = earlier_names::idents(panel, "registers", register.name, names::type_name);
    let name = &idents[0];
    let bits = data_width(serial).name();
    let address = hex(register.address);
    let reset = hex(register.reset);
    let table = names::constant(register.name);
    let after_reset = match register.unknown_bits {
        0 => format!("reset to `{reset}`"),
        _ => format!("whose reset is unknown, so set every field (`RESET` is only `{reset}`)"),
    };
    let title = format!("{} at `{address}`, {after_reset}", docs::code(register.name));
    let docs = Docs::new(docs::titled(&title, register.about)).errata(register.errata);
    let writable = (register.writable_bits() != 0).then(|| quote!(; Writable));
    vec![
        quote!(#docs #[derive(PartialEq)] #[must_use] pub struct #name(#bits);),
        quote!(register!(#name, address = #address, reset = #reset, table = serial::#table #writable);),
        earlier_names::aliases(&idents),
    ]
}

/// The methods of a register, then the enums of its fields.
fn fields(panel: &Panel, serial: &Serial, enums: &Enums, register: &Register) -> Vec<TokenStream> {
    let name = names::type_name(register.name);
    let store = Store::Number(data_width(serial));
    let table = names::constant(register.name);
    let table = quote!(serial::#table);
    let (mut methods, mut items) = (TokenStream::new(), Vec::new());
    for (index, field) in register.fields.iter().enumerate() {
        let enum_name = (!field.codes.is_empty()).then(|| {
            let idents = earlier_names::enums(panel, enums, register, field);
            items.extend(enums::items(field, &idents[0], &name));
            items.push(earlier_names::aliases(&idents));
            idents[0].clone()
        });
        for field in [field].into_iter().chain(&earlier_names::fields(panel, register, field)) {
            let accessors = Accessors { register, table: &table, store, index, field };
            methods.extend([accessors.methods(enum_name.as_ref())]);
        }
    }
    if !methods.is_empty() {
        items.insert(0, enclosed(quote!(impl #name), methods));
    }
    items
}

/// `head { body }`. Unlike `quote!`, it moves the body rather than copying it.
pub(super) fn enclosed(mut head: TokenStream, body: TokenStream) -> TokenStream {
    head.extend([TokenTree::Group(Group::new(Delimiter::Brace, body))]);
    head
}
