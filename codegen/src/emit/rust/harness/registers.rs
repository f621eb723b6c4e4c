//! The tests of the register types.

use panelspec_core::Panel;
use panelspec_core::tables::{Access, Field, Register, Serial};
use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};

use crate::emit::rust::enums;
use crate::emit::rust::literal::{code, exact, hex, list};
use crate::emit::rust::names::{self, Enums};

/// The lowest code that the field leaves undefined, among its first 65,536.
fn undefined(field: &Field) -> Option<u32> {
    // No two lines overlap, so each code is marked at most once.
    let defined: u64 = field.codes.iter().map(|line| 1_u64 << line.dont_care.count_ones()).sum();
    let last = u64::from(field.max_code()).min(defined).min(0xFFFF) as u32;
    let mut is_defined = vec![false; last as usize + 1];
    for line in field.codes {
        let mut free_bits = 0;
        while let Some(mark) = is_defined.get_mut((line.code | free_bits) as usize) {
            *mark = true;
            // The next higher choice of the don't-care bits.
            free_bits = free_bits.wrapping_sub(line.dont_care) & line.dont_care;
            if free_bits == 0 {
                break;
            }
        }
    }
    (0..=last).find(|&code| !is_defined[code as usize])
}

fn coded(field: &Field, register: &Ident, name: &Ident) -> TokenStream {
    let (label, getter, setter) = (field.name, names::getter(field, ""), names::setter(field, ""));
    let meanings = enums::meanings(field);
    let case = |number: u32, variant: &Ident| {
        let number = code(number, field.width());
        quote!((#number, panel::#name::#variant))
    };
    let cases = list(
        meanings
            .iter()
            .flat_map(|meaning| meaning.codes.iter().map(|line| case(line.code, &meaning.name))),
    );
    let mut checks = match (
        enums::is_complete(field),
        undefined(field).map(|number| code(number, field.width())),
    ) {
        (true, _) => quote!(harness::reads(#label, panel::#register::#getter, codes);),
        (false, number) => {
            let undefined = number.map(|number| quote!(harness::reads_undefined(#label, panel::#register::#getter, #number);));
            quote!(harness::reads_defined(#label, panel::#register::#getter, codes); #undefined)
        }
    };
    if field.access != Access::ReadOnly {
        checks.extend(quote!(harness::writes(#label, panel::#register::#setter, codes);));
    }
    if let Some(unit) =
        enums::physical_unit(field).map(|unit| crate::emit::rust::literal::Literal::literal(&unit))
    {
        let values = list(meanings.iter().filter_map(|meaning| meaning.codes[0].value).map(exact));
        checks.extend(quote!(harness::converts(&panel::#name::ALL, panel::#name::value, panel::#name::from_value, panelspec_core::#unit, #values);));
    }
    quote!(let codes = #cases; #checks)
}

fn uncoded(field: &Field, register: &Ident) -> TokenStream {
    let (label, writable) = (field.name, field.access != Access::ReadOnly);
    let method = |name: Ident| quote!(panel::#register::#name);
    let pair = |suffix, read: TokenStream, write: TokenStream, extra: Option<TokenStream>| {
        let (getter, setter) =
            (method(names::getter(field, suffix)), method(names::setter(field, suffix)));
        let writes = writable.then(|| quote!(harness::#write(#label, #setter #extra);));
        quote!(harness::#read(#label, #getter #extra); #writes)
    };
    let numbers = |suffix| pair(suffix, quote!(reads_numbers), quote!(writes_numbers), None);
    match field.scale {
        Some(_) => [numbers("_code"), pair("", quote!(reads_scale), quote!(writes_scale), None)]
            .into_iter()
            .collect(),
        None if field.width() == 1 => {
            pair("", quote!(reads), quote!(writes), Some(quote!(, &[(0, false), (1, true)])))
        }
        None => numbers(""),
    }
}

/// The word of a write, put together bit by bit rather than by the code under test.
fn word(serial: &Serial, register: &Register) -> u32 {
    let frame = &serial.frame;
    let place = |runs: &[panelspec_core::tables::Bits], value: u32| {
        let places = runs.iter().rev().flat_map(|run| run.low..=run.high);
        places.enumerate().map(|(bit, place)| (value >> bit & 1) << place).sum::<u32>()
    };
    let flag = frame.read_flag.map_or(0, |flag| u32::from(!flag.high) << flag.bit);
    frame.ones | flag | place(frame.address, register.address) | place(frame.data, register.reset)
}

/// One test per register.
pub(super) fn tests(panel: &Panel, serial: &Serial) -> impl Iterator<Item = TokenStream> {
    let enums = Enums::new(panel, serial);
    serial.registers.iter().map(move |register| {
        let name = names::type_name(register.name);
        let test = format_ident!("register_{}", names::test_suffix(register.name));
        let (reset, word) = (hex(register.reset), hex(word(serial, register)));
        let fields = register.fields.iter().map(|field| match field.codes {
            [] => uncoded(field, &name),
            _ => coded(field, &name, &enums.name(register, field)),
        });
        quote! {
            #[test]
            fn #test() {
                harness::resets(panel::#name::RESET, #reset);
                harness::encodes(panel::#name::RESET, panel::#name::to_word, panel::#name::from_word, #word);
                #(#fields)*
            }
        }
    })
}
