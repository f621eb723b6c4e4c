//! Registers, their fields, and what the codes of a field mean.

use core::fmt;

use super::Erratum;
use crate::const_text::same_text;
use crate::{Quantity, Ratio, Unit};

/// A run of adjacent bits. A list of runs holds one value, most significant run first.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Bits {
    /// The highest bit.
    pub high: u8,
    /// The lowest bit.
    pub low: u8,
}

impl Bits {
    #[inline]
    const fn len(self) -> u32 {
        self.high.saturating_sub(self.low) as u32 + 1
    }

    #[inline]
    const fn ones(self) -> u32 {
        !u32::MAX.unbounded_shl(self.len())
    }

    /// How many bits the runs have together.
    pub const fn width(runs: &[Self]) -> u32 {
        let mut width = 0;
        each!(run in runs => { width += run.len() });
        width
    }

    /// The value that the runs hold in `word`.
    #[inline]
    pub const fn gather(runs: &[Self], word: u32) -> u32 {
        let mut value: u32 = 0;
        each!(run in runs => {
            value = value.unbounded_shl(run.len()) | word.unbounded_shr(run.low as u32) & run.ones();
        });
        value
    }

    /// A word with the low bits of `value` in the runs, and zeros elsewhere.
    #[inline]
    pub const fn scatter(mut runs: &[Self], mut value: u32) -> u32 {
        let mut word = 0;
        while let [rest @ .., run] = runs {
            word |= (value & run.ones()).unbounded_shl(run.low as u32);
            (runs, value) = (rest, value.unbounded_shr(run.len()));
        }
        word
    }
}

named! {
    /// What the host may do with a field.
    #[non_exhaustive]
    pub enum Access {
        /// Write it, and read it if the interface can be read.
        ReadWrite = "read_write",
        /// Only read it.
        ReadOnly = "read_only",
    }
}

named! {
    /// What a field does, in terms that are the same for every maker.
    /// A switch acts while the field holds its [`active`](Field::active) code.
    #[non_exhaustive]
    pub enum Role {
        /// A switch: sets every register back to its reset value.
        GlobalReset = "global_reset",
        /// A switch: holds the panel in standby.
        Standby = "standby",
        /// A switch: turns the backlight converter off.
        BacklightOff = "backlight_off",
        /// A switch: turns the charge pump for the gate voltages off.
        PumpOff = "pump_off",
        /// A switch: scans from right to left.
        MirrorHorizontal = "mirror_horizontal",
        /// A switch: scans from bottom to top.
        MirrorVertical = "mirror_vertical",
        /// A switch: samples video on the other edge of the clock.
        InvertClock = "invert_clock",
        /// A switch: takes Cr before Cb.
        SwapChroma = "swap_chroma",
        /// A switch: takes each luma byte before its chroma byte.
        LumaFirst = "luma_first",
        /// The gain of all three colours.
        Contrast = "contrast",
        /// A further gain of red.
        ContrastRed = "contrast_red",
        /// A further gain of blue.
        ContrastBlue = "contrast_blue",
        /// The offset of all three colours.
        Brightness = "brightness",
        /// A further offset of red.
        BrightnessRed = "brightness_red",
        /// A further offset of blue.
        BrightnessBlue = "brightness_blue",
    }
}

table! {
    /// One line of a field's table of codes. Codes of one meaning share a name.
    pub struct Code {
        /// The code, with zeros for its don't-care bits.
        pub code: u32 = 0,
        /// The bits that may be either value.
        pub dont_care: u32 = 0,
        /// Its name, or its physical value as printed.
        pub name: &'static str = "",
        /// Its physical value, in the unit of the field.
        pub value: Option<Ratio> = None,
    }
}

impl Code {
    /// Whether this line covers `code`.
    pub const fn covers(&self, code: u32) -> bool {
        code & !self.dont_care == self.code
    }

    /// The code in binary as a datasheet prints it, such as `01X`, for a field of `width` bits.
    pub fn pattern(&self, width: u32) -> impl fmt::Display + use<> {
        Pattern { code: self.code, dont_care: self.dont_care, width }
    }
}

struct Pattern {
    code: u32,
    dont_care: u32,
    width: u32,
}

impl fmt::Display for Pattern {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        (0..self.width).rev().try_for_each(|bit| {
            let is_set = |bits: u32| bits.unbounded_shr(bit) & 1 == 1;
            f.write_str(if is_set(self.dont_care) {
                "X"
            } else if is_set(self.code) {
                "1"
            } else {
                "0"
            })
        })
    }
}

table! {
    /// A physical value that rises or falls by one step per code.
    pub struct Scale {
        /// The value of code 0, in the unit of the field.
        pub offset: Ratio = Ratio::ZERO,
        /// The change per code.
        pub step: Ratio = Ratio::ONE,
        /// The codes whose values the datasheet prints, rounded as printed.
        pub points: &'static [(u32, Ratio)] = &[],
    }
}

impl Scale {
    /// The exact value of `code`.
    pub const fn value(&self, code: u32) -> Option<Ratio> {
        self.offset.checked_add(some!(self.step.checked_mul(Ratio::whole(code as i64))))
    }

    /// The code with exactly this value, or the one that the datasheet prints it for.
    pub(crate) const fn code(&self, value: Ratio) -> Option<u32> {
        let steps = some!(some!(value.checked_sub(self.offset)).checked_div(self.step));
        if let Some(code @ 0..=0xFFFF_FFFF) = steps.to_whole() {
            return Some(code as u32);
        }
        each!(point in self.points => {
            if point.1.compare(value).is_eq() {
                return Some(point.0);
            }
        });
        None
    }
}

table! {
    /// A field at a code: something to write, or a condition on the registers.
    pub struct Setting {
        /// The name of the field.
        pub field: &'static str = "",
        /// The address of its register.
        pub address: u32 = 0,
        /// The bits of the register that matter: the field's, less any don't-care bits.
        pub mask: u32 = 0,
        /// What those bits are.
        pub bits: u32 = 0,
    }
}

impl Setting {
    /// Whether the register value `value` has this setting.
    pub const fn holds(&self, value: u32) -> bool {
        value & self.mask == self.bits
    }

    /// The register value `value` with this setting.
    pub const fn apply(&self, value: u32) -> u32 {
        value & !self.mask | self.bits
    }
}

table! {
    /// A field of a register.
    pub struct Field {
        /// The name as printed.
        pub name: &'static str = "",
        /// What it does.
        pub about: &'static str = "",
        /// Its place in the register.
        pub bits: &'static [Bits] = &[],
        /// Its code after a reset.
        pub reset: u32 = 0,
        /// What the host may do with it.
        pub access: Access = Access::ReadWrite,
        /// For one value split over other fields of the register, their names.
        pub joins: &'static [&'static str] = &[],
        /// Whether a write acts at once, where other writes wait for vertical sync.
        pub immediate: bool = false,
        /// What it does, if the driver and the model know that.
        pub role: Option<Role> = None,
        /// The code at which a role that is a switch acts.
        pub active: u32 = 0,
        /// The settings that it has an effect under.
        pub when: &'static [Setting] = &[],
        /// The timings that it has no effect in.
        pub ignored_in: &'static [&'static str] = &[],
        /// The unit of its physical value, if it has one.
        pub unit: Option<Unit> = None,
        /// Its table of codes. A code that the table leaves out is undefined.
        pub codes: &'static [Code] = &[],
        /// Its scale.
        pub scale: Option<Scale> = None,
        /// The id of the row that limits its physical value.
        pub limit: Option<&'static str> = None,
        /// Corrections to this field.
        pub errata: &'static [Erratum] = &[],
    }
}

impl Field {
    /// How many bits it has.
    pub const fn width(&self) -> u32 {
        Bits::width(self.bits)
    }

    /// Its highest code.
    pub const fn max_code(&self) -> u32 {
        !u32::MAX.unbounded_shl(self.width())
    }

    /// Its bits of the register.
    pub const fn mask(&self) -> u32 {
        Bits::scatter(self.bits, u32::MAX)
    }

    /// Its code in the register value `value`.
    pub const fn get(&self, value: u32) -> u32 {
        Bits::gather(self.bits, value)
    }

    /// The register value `value` with this field at `code`; `None` if the code does not fit.
    pub const fn set(&self, value: u32, code: u32) -> Option<u32> {
        if code > self.max_code() {
            return None;
        }
        Some(value & !self.mask() | Bits::scatter(self.bits, code))
    }

    /// The line of the table of codes that covers `code`.
    pub const fn meaning(&self, code: u32) -> Option<&'static Code> {
        each!(line in self.codes => {
            if line.covers(code) {
                return Some(line);
            }
        });
        None
    }

    /// The physical value of `code`.
    pub const fn value(&self, code: u32) -> Option<Quantity> {
        let value = match &self.scale {
            Some(scale) if code <= self.max_code() => scale.value(code),
            _ => some!(self.meaning(code)).value,
        };
        Some(Quantity::new(some!(value), some!(self.unit)))
    }

    /// The code of a physical value; `None` if the value is out of range or between two steps.
    pub const fn code_of(&self, value: Quantity) -> Option<u32> {
        let value = some!(value.in_unit(some!(self.unit)));
        if let Some(scale) = &self.scale {
            let code = some!(scale.code(value));
            return if code <= self.max_code() { Some(code) } else { None };
        }
        each!(line in self.codes => {
            if matches!(line.value, Some(known) if known.compare(value).is_eq()) {
                return Some(line.code);
            }
        });
        None
    }
}

table! {
    /// A register of the serial interface.
    pub struct Register {
        /// The name as printed. It need not match the address.
        pub name: &'static str = "",
        /// What it holds.
        pub about: &'static str = "",
        /// The address.
        pub address: u32 = 0,
        /// The value after a reset, reserved bits included.
        pub reset: u32 = 0,
        /// The fields.
        pub fields: &'static [Field] = &[],
        /// Corrections to this register.
        pub errata: &'static [Erratum] = &[],
    }
}

impl Register {
    /// The field of this name.
    pub const fn field(&self, name: &str) -> Option<&'static Field> {
        each!(field in self.fields => {
            if same_text(field.name, name) {
                return Some(field);
            }
        });
        None
    }

    /// The bits that belong to a field. The others are reserved and keep their reset value.
    pub const fn defined_bits(&self) -> u32 {
        let mut mask = 0;
        each!(field in self.fields => { mask |= field.mask() });
        mask
    }

    /// The bits that belong to a field that the host may write.
    pub const fn writable_bits(&self) -> u32 {
        let mut mask = 0;
        each!(field in self.fields => {
            if matches!(field.access, Access::ReadWrite) {
                mask |= field.mask();
            }
        });
        mask
    }
}
