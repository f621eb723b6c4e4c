//! What the codes of a field mean.

use core::fmt;

use crate::Ratio;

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
