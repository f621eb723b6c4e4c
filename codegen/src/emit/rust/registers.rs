//! The module of register types.

use std::collections::BTreeSet;

use panelspec_core::Panel;
use panelspec_core::tables::{Bits, Register, Serial};
use proc_macro2::{Ident, TokenStream};
use quote::quote;

use super::accessors::Accessors;
use super::bit_ops::Width;
use super::docs::{self, Docs, escape};
use super::literal::{decimal, hex, ident, value_type};
use super::module::{Module, Visibility};
use super::names::{self, Enums};
use super::{enums, former};

struct Emitter<'a> {
    panel: &'a Panel,
    serial: &'a Serial,
    device: Ident,
    enums: Enums,
    module: Module,
}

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

pub(super) fn module(panel: &Panel, serial: &Serial) -> Module {
    let mut module = Module::new(
        "registers",
        Visibility::Private,
        &Docs::new("A type for each register, and an enum for each coded field."),
    );
    module.attributes([quote! {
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
    }]);
    module.push(imports(serial));
    module.push(
        match (serial.registers, serial.fields().any(|(_, field)| field.scale.is_some())) {
            ([], _) => quote!(),
            (_, true) => quote!(
                use super::serial::{self, FRAME};
            ),
            (_, false) => quote!(
                use super::serial::FRAME;
            ),
        },
    );
    let mut emitter = Emitter {
        panel,
        serial,
        device: names::device(panel),
        enums: Enums::new(panel, serial),
        module,
    };
    emitter.device();
    serial.registers.iter().for_each(|register| emitter.register(register));
    emitter.module
}

impl Emitter<'_> {
    fn device(&mut self) {
        let (device, serial, count) =
            (&self.device, self.serial, decimal(self.serial.registers.len() as u32));
        let docs = Docs::new(format!(
            "The {} as a type, for its driver and its model.",
            escape(self.panel.model)
        ))
        .source(&format!("{}; {}", serial.source, serial.registers_source))
        .errata(serial.errata)
        .errata(serial.formats.iter().flat_map(|format| format.errata));
        self.module
            .push(quote!(#docs #[derive(Clone, Copy, Debug, PartialEq, Eq)] pub enum #device {}));
        self.module.push(quote! {
            impl Device for #device {
                type Registers = [u32; #count];
                const PANEL: &'static Panel = &super::PANEL;
                const ZEROS: Self::Registers = [0; #count];
            }
        });
    }

    fn register(&mut self, register: &Register) {
        let (name, device, frame) =
            (names::type_name(register.name), &self.device, &self.serial.frame);
        let width = Width::holding(Bits::width(frame.data));
        let (bits, word) = (width.name(), Width::holding(frame.bits.into()).name());
        let (address, reset) = (hex(register.address), hex(register.reset));
        let title = format!("{} at `{address}`, reset to `{reset}`", docs::code(register.name));
        let docs = Docs::new(docs::titled(&title, register.about)).errata(register.errata);
        let writable = (register.writable_bits() != 0).then(|| quote!(, Writable));
        self.module.push(quote!(#docs #[derive(Clone, Copy, Debug, PartialEq, Eq)] #[must_use] pub struct #name(#bits);));
        self.module.push(quote!(panelspec_core::register!(#name, #bits, #word, #device, FRAME, #address, #reset #writable);));
        let (mut methods, mut enum_items) = (Vec::new(), Vec::new());
        for (index, field) in register.fields.iter().enumerate() {
            let enum_name = (!field.codes.is_empty()).then(|| {
                let idents = former::enums(self.panel, &self.enums, register, field);
                enum_items.extend(enums::items(field, &idents[0], &name));
                enum_items.push(former::aliases(&idents));
                idents[0].clone()
            });
            for field in [field].into_iter().chain(&former::fields(self.panel, register, field)) {
                let accessors = Accessors { register, width, index, field };
                methods.push(match (accessors.scaled(), &enum_name) {
                    (Some(scaled), _) => scaled,
                    (None, Some(enum_name)) => accessors.coded(enum_name),
                    (None, None) if field.width() == 1 => accessors.flag(),
                    (None, None) => accessors.number(),
                });
            }
        }
        self.module.push(former::aliases(&former::idents(
            self.panel,
            "registers",
            register.name,
            names::type_name,
        )));
        self.module.push(if methods.is_empty() {
            quote!()
        } else {
            quote!(impl #name { #(#methods)* })
        });
        enum_items.into_iter().for_each(|item| self.module.push(item));
    }
}
