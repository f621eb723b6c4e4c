//! The macros of the serial word, the registers and their fields.

use std::collections::HashSet;

use panelspec_core::describe::phrases;
use panelspec_core::tables::{Access, Bits, Code, Field, Frame, Serial};

use super::{Header, part};

/// Literals of the type that holds a number of bits where an `int` has only 16.
#[derive(Clone, Copy)]
pub(super) struct Unsigned(&'static str);

impl Unsigned {
    pub(super) fn holding(bits: u32) -> Self {
        Self(if bits > 16 { "ul" } else { "u" })
    }

    pub(super) fn hex(self, value: u32) -> String {
        format!("{value:#04X}{}", self.0)
    }

    /// Moves `length` bits of the macro's parameter from one place to another.
    fn moved(self, parameter: &str, length: u32, from: u32, to: u32) -> String {
        let masked = format!("(({parameter}) & {})", self.hex(u32::MAX >> (32 - length) << from));
        match to.cmp(&from) {
            std::cmp::Ordering::Equal => masked,
            std::cmp::Ordering::Greater => format!("({masked} << {})", to - from),
            std::cmp::Ordering::Less => format!("({masked} >> {})", from - to),
        }
    }

    fn scatter(self, parameter: &str, runs: &[Bits]) -> Vec<String> {
        places(runs)
            .map(|(length, in_value, in_word)| self.moved(parameter, length, in_value, in_word))
            .collect()
    }

    fn gather(self, parameter: &str, runs: &[Bits]) -> Vec<String> {
        places(runs)
            .map(|(length, in_value, in_word)| self.moved(parameter, length, in_word, in_value))
            .collect()
    }
}

/// Each run's length, and the place of its lowest bit in the value and in the word.
fn places(runs: &[Bits]) -> impl Iterator<Item = (u32, u32, u32)> {
    (0..runs.len()).map(|index| {
        (Bits::width(&runs[index..=index]), Bits::width(&runs[index + 1..]), runs[index].low.into())
    })
}

fn or(parts: Vec<String>) -> String {
    if parts.len() == 1 { parts.concat() } else { format!("({})", parts.join(" | ")) }
}

pub(super) fn define(serial: &Serial, header: &mut Header) {
    words(serial, header);
    let unsigned = Unsigned::holding(Bits::width(serial.frame.data));
    for register in serial.registers {
        let name = part(register.name);
        header.comment(register.name, register.about, register.errata);
        header.define(format!("{name}_ADDRESS"), unsigned.hex(register.address));
        if register.unknown_bits == 0 {
            header.define(format!("{name}_RESET"), unsigned.hex(register.reset));
        }
        header.define(format!("{name}_WRITABLE"), unsigned.hex(register.writable_bits()));
        for each in register.fields {
            let reset = register.knows_reset_of(each).then_some(each.reset);
            field(register.name, each, reset, each.access, unsigned, header);
        }
    }
}

fn words(serial: &Serial, header: &mut Header) {
    let frame: &Frame = &serial.frame;
    let unsigned = Unsigned::holding(frame.bits.into());
    let constant =
        |word: Option<u32>| word.filter(|word| *word != 0).map(|word| unsigned.hex(word));
    let about = "its highest bit is sent first. Bits of an argument that do not fit are dropped.";
    header.comment("The serial word", about, serial.errata);
    header.define("WORD_BITS", frame.bits);
    let address = unsigned.scatter("address", frame.address);
    let mut write = [address.clone(), unsigned.scatter("value", frame.data)].concat();
    write.extend(constant(frame.write_word(0, 0)));
    header.function("WORD", "address, value", or(write));
    if serial.readable {
        header.function(
            "READ_WORD",
            "address",
            or(address.into_iter().chain(constant(frame.read_word(0))).collect()),
        );
    }
    header.function("WORD_ADDRESS", "word", or(unsigned.gather("word", frame.address)));
    header.function("WORD_VALUE", "word", or(unsigned.gather("word", frame.data)));
}

/// The macros of a field of the register or command `holder`.
pub(super) fn field(
    holder: &str,
    field: &Field,
    reset: Option<u32>,
    access: Access,
    unsigned: Unsigned,
    header: &mut Header,
) {
    let name = format!("{}_{}", part(holder), part(field.name));
    let title = format!("{holder} {}[{}]", field.name, phrases::bits(field.bits));
    header.comment(&title, field.about, field.errata);
    header.define(format!("{name}_MASK"), unsigned.hex(field.mask()));
    if let [run] = field.bits {
        header.define(format!("{name}_SHIFT"), run.low);
    }
    if let Some(reset) = reset {
        header.define(format!("{name}_RESET"), unsigned.hex(reset));
    }
    header.function(&format!("{name}_GET"), "value", or(unsigned.gather("value", field.bits)));
    if access != Access::ReadOnly {
        let kept = format!("((value) & ~{})", unsigned.hex(field.mask()));
        header.function(
            &format!("{name}_SET"),
            "value, code",
            or([vec![kept], unsigned.scatter("code", field.bits)].concat()),
        );
    }
    // Of the codes that share a meaning, the first is the one to write.
    let mut meanings = HashSet::new();
    for code in field.codes.iter().filter(|code| meanings.insert(code.name)) {
        header.define(format!("{name}_CODE_{}", code_name(field, code)), unsigned.hex(code.code));
    }
}

/// `RUN`, `4_8_V` or `MINUS_4_CLK`.
fn code_name(field: &Field, code: &Code) -> String {
    let unit = field.unit.filter(|unit| unit.words().is_empty()).map_or("", |unit| unit.symbol());
    part(&format!("{} {}", code.name.trim_start_matches('+'), unit.replace('%', "percent ")))
}
