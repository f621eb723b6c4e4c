//! The faults in words.

use core::fmt;

use super::fault::{Fault, Problem};
use crate::tables::{Field, Register, StartShift};

/// A field at a code: `R5.FRAD = 0b11`.
struct FieldAtCode(&'static Register, &'static Field, u32);

impl fmt::Display for FieldAtCode {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self(register, field, code) = self;
        let digits = field.width() as usize;
        write!(f, "{}.{} = 0b{code:0digits$b}", register.name, field.name)
    }
}

/// One sentence, without the number of the frame.
impl fmt::Display for Problem {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::ShortFrame { clocks, word } | Self::LongFrame { clocks, word, ignored: true } => {
                write!(
                    f,
                    "the frame has {clocks} clocks instead of {word}, so the panel ignores it"
                )
            }
            Self::LongFrame { clocks, word, .. } => {
                write!(f, "the frame has {clocks} clocks, of which only {word} count")
            }
            Self::FrameBits { word } => {
                write!(f, "the fixed bits of {word:#X} are not as the datasheet prints them")
            }
            Self::UnknownAddress { address } => {
                write!(f, "the datasheet lists no register at address {address:#04X}")
            }
            Self::Unreadable { register } => {
                write!(f, "{} is read, but the datasheet describes no read", register.name)
            }
            Self::ReservedBits { register, changed, forbidden } => {
                let rule = if forbidden { "must stay" } else { "are" };
                let (name, reset) = (register.name, register.reset & changed);
                write!(f, "reserved bits {changed:#04X} of {name} are changed; they {rule} ")?;
                write!(f, "{reset:#04X}{}", if forbidden { "" } else { " at reset" })
            }
            Self::ReadOnly { register, field } => {
                write!(f, "{}.{} is read-only and keeps its value", register.name, field.name)
            }
            Self::UndefinedCode { register, field, code } => {
                write!(f, "the datasheet does not define {}", FieldAtCode(register, field, code))
            }
            Self::OutOfRange { register, field, finding } => {
                write!(f, "by {}.{}, {finding}", register.name, field.name)
            }
            Self::Overwritten { register, by } => {
                let name = register.name;
                write!(f, "the write to {name} is lost: word {by} replaces it before VSYNC")
            }
            Self::TooSoon { register, after } => {
                write!(f, "{} is written less than a frame after word {after}; ", register.name)?;
                f.write_str("one of the two is lost unless VSYNC falls between them")
            }
            Self::LostToReset { register, by: None } => {
                write!(f, "the write to {} is lost to the reset pin", register.name)
            }
            Self::LostToReset { register, by: Some(by) } => {
                write!(f, "the write to {} is lost to the global reset in word {by}", register.name)
            }
            Self::Pending { register } => {
                write!(f, "the write to {} has not taken effect: no VSYNC followed", register.name)
            }
            Self::Standby { register, field } => {
                let (name, code) = (field.name, field.active);
                write!(f, "the panel is left in standby: {}.{name} is {code}", register.name)
            }
            Self::UndefinedFormat => {
                f.write_str("the datasheet defines no input format for this combination of fields")
            }
            Self::DisputedFormat { format } => {
                write!(f, "whether these settings select {} rests on an open erratum", format.name)
            }
            Self::WrongFormat { timing, selected } => {
                let selected = selected.map_or("no defined format", |format| format.name);
                write!(f, "the video is `{}`, but the registers select {selected}", timing.name)
            }
            Self::Conflict { timing, register, field, code } => {
                write!(f, "{} rules out `{}`", FieldAtCode(register, field, code), timing.name)
            }
            Self::NotAdvised { timing, register, field, code } => {
                let setting = FieldAtCode(register, field, code);
                write!(f, "for `{}` the datasheet advises {setting}", timing.name)
            }
            Self::Disagrees { register, field, measure, panel, mode } => {
                write!(f, "by {}.{} the panel expects ", register.name, field.name)?;
                write!(f, "{} to be {panel}, but the mode has {mode}", measure.in_words())
            }
            Self::Mode { finding } => write!(f, "the mode does not fit: {finding}"),
            Self::InReset { register, field } => {
                let setting = FieldAtCode(register, field, field.active);
                write!(f, "the panel is left in global reset: no write follows up on {setting}")
            }
            Self::PumpOff { register, field } => {
                let setting = FieldAtCode(register, field, field.active);
                write!(f, "{setting} leaves the charge pump for the gate voltages off")
            }
            Self::Required { register, field, code, requirement } => {
                let setting = FieldAtCode(register, field, code);
                write!(f, "{setting} does not suit this module. {}", requirement.about)
            }
            Self::Shifted { register, field, code, shift } => {
                write_shift(f, FieldAtCode(register, field, code), shift)?;
                f.write_str(" from where the timing has them")
            }
            Self::FieldsApart { register, field, code, shift } => {
                write_shift(f, FieldAtCode(register, field, code), shift)?;
                f.write_str(", so only one of them can start where the mode has it")
            }
        }
    }
}

fn write_shift(f: &mut fmt::Formatter<'_>, cause: FieldAtCode, shift: &StartShift) -> fmt::Result {
    let StartShift { odd, even, .. } = shift;
    write!(f, "{cause} moves the odd and the even field by {odd} and {even} lines")
}

/// `warn: word 3: ...`.
impl fmt::Display for Fault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}: ", self.verdict())?;
        if let Some(word) = self.word {
            write!(f, "word {word}: ")?;
        }
        self.problem.fmt(f)
    }
}

#[cfg(feature = "defmt")]
impl defmt::Format for Fault {
    fn format(&self, f: defmt::Formatter<'_>) {
        defmt::write!(f, "{}: word {}: {=str}", self.verdict(), self.word, self.problem.name());
    }
}
