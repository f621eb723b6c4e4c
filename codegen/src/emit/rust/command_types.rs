//! The module of command types, and the type that stands for a part that takes commands.

use std::collections::BTreeSet;

use panelspec_core::Panel;
use panelspec_core::tables::{Command, Commands, Parameter, ParameterKind, ResetKind};
use proc_macro2::{Ident, TokenStream};
use quote::quote;

use super::accessors::Accessors;
use super::bit_ops::{Extent, Store};
use super::command_shape::{
    EnumNames, Placed, has_bytes, has_count, placed, run_as_field, sent_fields, sent_with,
};
use super::docs::{self, Docs, escape};
use super::literal::{decimal, hex, ident, list, value_type};
use super::module::{Module, Visibility};
use super::registers::{enclosed, lints_allowed};
use super::{earlier_names, enums, names};

/// The type that stands for a controller or a module.
pub(super) fn device(panel: &Panel) -> Vec<TokenStream> {
    let mut items = Vec::new();
    if panel.chip().commands.is_none() {
        return items;
    }
    let name = names::device(panel);
    // A part that also has registers has its type already.
    if panel.serial.is_none() {
        let model = escape(panel.model);
        let docs = Docs::new(format!("The {model} as a type, for its programs and its driver."));
        items.push(quote!(#docs #[derive(Clone, Copy, Debug, PartialEq, Eq)] pub enum #name {}));
    }
    if name != "Part" {
        items.push(quote! {
            /// The type of this part, under a name that is the same for every controller.
            pub type Part = #name;
        });
    }
    if panel.commands.is_none() {
        items.push(quote!(
            #[doc(no_inline)]
            pub use self::controller::commands;
        ));
    }
    let chip = if panel.commands.is_some() { quote!(Self) } else { quote!(controller::Part) };
    items.push(quote! {
        impl panelspec_core::CommandDevice for #name {
            type Chip = #chip;
            const PANEL: &'static panelspec_core::Panel = &PANEL;
        }
    });
    items
}

fn extent(command: &Command, at: u16) -> Extent {
    match sent_with(command, at) {
        _ if !has_count(command) => Extent::All,
        count if count == sent_with(command, 0) => Extent::Unchanged,
        count => Extent::AtLeast(count),
    }
}

fn imports(commands: &Commands) -> TokenStream {
    let fields = || commands.rows.iter().flat_map(|command| sent_fields(command));
    let mut names: BTreeSet<_> =
        fields().filter_map(enums::physical_unit).map(value_type).collect();
    if fields().any(|field| !field.codes.is_empty() && !enums::is_complete(field)) {
        names.insert(ident("UndefinedCode"));
    }
    let mut imports = TokenStream::new();
    if fields().any(|field| field.scale.is_some()) {
        imports.extend(quote!(
            use super::command_set;
            use panelspec_core::literal::Converter;
        ));
    }
    let mut parameters = commands.rows.iter().flat_map(|command| command.all_sent());
    if parameters.any(|it| !it.fields().is_empty() || it.kind == ParameterKind::Run) {
        imports.extend(quote!(
            use panelspec_core::typed_command::put;
        ));
    }
    if !names.is_empty() {
        imports.extend(quote!(use panelspec_core::{#(#names),*};));
    }
    imports
}

pub(super) fn module(panel: &Panel, commands: &Commands) -> Module {
    let docs = Docs::new("A type for each command, and an enum for each coded field.")
        .and("Byte 1 is the first after the opcode. `new` gives the values after power on.")
        .source(commands.citation())
        .errata(commands.errata);
    let mut module = Module::new("commands", Visibility::Public, &docs);
    module.attributes([lints_allowed()]);
    module.push(imports(commands));
    let enum_names = EnumNames::new(commands);
    module.push_each(commands.rows, |command| {
        let idents = earlier_names::idents(panel, "commands", command.name, names::type_name);
        let mut items = definition(commands, command, &idents[0]).to_vec();
        items.push(earlier_names::aliases(&idents));
        if has_bytes(command) {
            items.extend(members(commands, command, &idents[0], &enum_names));
        }
        items
    });
    module
}

fn command_docs(commands: &Commands, command: &Command) -> Docs {
    let title = format!("{}, `{}`", docs::code(command.name), hex(command.opcode.into()));
    let pages = commands.pages.iter().enumerate().filter(|&(place, _)| command.is_on_page(place));
    let mut pages: Vec<_> = pages.map(|(_, page)| page.name).collect();
    if pages.len() == commands.pages.len() {
        pages.clear();
    }
    let relations: Vec<_> = command.relations.iter().map(|relation| relation.text).collect();
    Docs::new(docs::titled(&title, command.about))
        .labelled("Also called", &command.aliases.join(", "))
        .labelled("Command page", &pages.join(", "))
        .labelled("It needs", &relations.join(", "))
        .labelled("Inferred", command.inferred)
        .source(command.citation())
        .errata(command.errata)
}

fn definition(commands: &Commands, command: &Command, name: &Ident) -> [TokenStream; 2] {
    let docs = command_docs(commands, command);
    let table = names::constant(command.name);
    let derives = quote!(#[derive(Clone, Copy, PartialEq, Eq)]);
    if !has_bytes(command) {
        let opcode = hex(command.opcode.into());
        return [
            quote!(#docs #derives pub struct #name;),
            quote!(panelspec_core::command!(#name, #table, opcode = #opcode);),
        ];
    }
    let count = decimal(command.most_bytes() as u32 + 1);
    let optional = has_count(command).then(|| quote!(, optional));
    let counter = has_count(command).then(|| quote!(, u16));
    let selects = selections(commands, command).map(|_| quote!(, selects = Self::PAGES));
    [
        quote!(#docs #derives #[must_use] pub struct #name([u8; #count] #counter);),
        quote!(panelspec_core::command!(#name, #table #optional #selects);),
    ]
}

/// The low `parameter.bytes` bytes of `value`, most significant first.
fn bytes_of(parameter: &Parameter, value: u32) -> impl Iterator<Item = u8> + use<> {
    (0..u32::from(parameter.bytes)).rev().map(move |place| value.unbounded_shr(8 * place) as u8)
}

/// If the command selects pages: for each page, what its bytes must be.
fn selections(commands: &Commands, command: &Command) -> Option<TokenStream> {
    let mut is_selector = false;
    let mut pages = Vec::new();
    for page in commands.pages {
        let mut tests = Vec::new();
        for setting in page.select {
            let own = placed(command).find(|it| it.parameter.register.address == setting.address);
            let Some(Placed { parameter, at }) = own else {
                // The page depends on another command too, so this one never surely selects it.
                tests.push(quote!((0, 0x00, 0xFF)));
                continue;
            };
            is_selector = true;
            let bytes = bytes_of(parameter, setting.mask).zip(bytes_of(parameter, setting.bits));
            for (place, (mask, bits)) in (at..).zip(bytes).filter(|(_, (mask, _))| *mask != 0) {
                let place = decimal(place);
                let [mask, bits] = [mask, bits].map(|byte| hex(byte.into()));
                tests.push(quote!((#place, #mask, #bits)));
            }
        }
        pages.push(list(tests));
    }
    is_selector.then(|| list(pages))
}

fn constructor(command: &Command) -> TokenStream {
    let mut bytes = vec![command.opcode];
    let mut unknown = Vec::new();
    for Placed { parameter, at } in placed(command) {
        let reset = parameter.reset(ResetKind::Power);
        let value = reset.value & !parameter.fixed_mask | parameter.fixed_value;
        match at {
            0 => bytes[0] |= value as u8,
            _ => bytes.extend(bytes_of(parameter, value)),
        }
        let fields = parameter.fields().iter().filter(|field| field.mask() & !reset.known != 0);
        unknown
            .extend(fields.copied().chain(run_as_field(parameter)).map(|it| docs::code(it.name)));
    }
    let docs = match unknown.as_slice() {
        [] => Docs::new("With the values after power on."),
        _ => Docs::new(format!(
            "With the values after power on, and zeros where those are not known: {}.",
            unknown.join(", ")
        )),
    };
    let bytes = bytes.into_iter().map(|byte| hex(byte.into()));
    if !has_count(command) {
        return quote!(#docs pub const fn new() -> Self { Self([#(#bytes),*]) });
    }
    let count = sent_with(command, 0);
    let docs =
        docs.and(format!("Byte {count} and any later ones are sent only once they are set."));
    let count = decimal(count);
    quote!(#docs pub const fn new() -> Self { Self([#(#bytes),*], #count) })
}

fn run_methods(Placed { parameter, at }: Placed, extent: Extent) -> Option<TokenStream> {
    let field = run_as_field(parameter)?;
    let name = docs::code(field.name);
    let title = format!("{name}, bytes {at} to {}", parameter.end());
    let docs = Docs::new(docs::titled(&title, parameter.register.about));
    let sets = Docs::new(format!("Sets {name}."));
    let getter = names::getter(&field, "");
    let setter = names::setter(&field, "");
    let count = decimal(parameter.bytes);
    let written = extent.holding(at, &quote!(value));
    let at = decimal(at);
    Some(quote! {
        #docs
        pub const fn #getter(self) -> [u8; #count] { panelspec_core::typed_command::part(&self.0, #at) }

        #sets
        pub const fn #setter(self, value: [u8; #count]) -> Self { #written }
    })
}

/// The methods of a command, then the enums of its fields.
fn members(
    commands: &Commands,
    command: &Command,
    name: &Ident,
    enum_names: &EnumNames,
) -> Vec<TokenStream> {
    let constant = names::constant(command.name);
    let mut methods = TokenStream::new();
    if let Some(tests) = selections(commands, command) {
        methods.extend(quote!(const PAGES: panelspec_core::typed_command::Selections = #tests;));
    }
    methods.extend(constructor(command));
    let mut items = Vec::new();
    for (place, placed @ Placed { parameter, at }) in placed(command).enumerate() {
        let extent = extent(command, at);
        methods.extend(run_methods(placed, extent));
        let table = if at == 0 {
            quote!(command_set::#constant.in_opcode.unwrap().register)
        } else {
            let place = decimal(place as u32 - u32::from(command.in_opcode.is_some()));
            quote!(command_set::#constant.params[#place].register)
        };
        let register = &parameter.register;
        let store = Store::Bytes { at, len: parameter.bytes, extent };
        for (index, field) in register.fields.iter().enumerate() {
            let enum_name = enum_names.of(command, field);
            items.extend(enum_name.iter().flat_map(|it| enums::items(field, it, name)));
            let accessors = Accessors { register, table: &table, store, index, field };
            methods.extend([accessors.methods(enum_name.as_ref())]);
        }
    }
    items.insert(0, enclosed(quote!(impl #name), methods));
    items
}
