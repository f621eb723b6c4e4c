//! Why no registers fit a mode.

use core::fmt;

use crate::const_text::ConstText;
use crate::tables::Field;
use crate::{Finding, Quantity};

/// Why there is no [`Plan`](super::Plan).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Misfit {
    /// The panel has no registers.
    NoRegisters,
    /// The timing, variant or plan of this name belongs to another panel.
    OtherPanel(&'static str),
    /// The timing does not accept the mode.
    Rejected(Finding),
    /// The mode has no frame rate, since its clock or a total is zero.
    NoFrameRate,
    /// No line of the table of input formats selects the timing.
    NoFormat,
    /// A field would need a physical value that none of its codes has.
    NoCode {
        /// The field.
        field: &'static Field,
        /// The value.
        value: Quantity,
    },
    /// The field of this name ends up at a code that rules the timing out.
    Conflict(&'static str),
    /// The panel has no switch for its backlight.
    NoBacklightSwitch,
    /// A sequence has more steps than a plan can hold, or one that is not of this panel.
    Sequence,
}

impl Misfit {
    const fn describe(&self, text: &mut ConstText) {
        match self {
            Self::NoRegisters => text.push("the panel has no registers"),
            Self::OtherPanel(name) => {
                text.push(name);
                text.push(" belongs to another panel");
            }
            Self::Rejected(finding) => finding.describe(text),
            Self::NoFrameRate => text.push("the mode has no frame rate"),
            Self::NoFormat => text.push("no input format selects this timing"),
            Self::NoCode { field, value } => {
                text.push(field.name);
                text.push(" has no code for ");
                value.write(value.value.natural_places() as usize, text);
            }
            Self::Conflict(field) => {
                text.push(field);
                text.push(" is at a code that rules this timing out");
            }
            Self::NoBacklightSwitch => text.push("the panel has no switch for its backlight"),
            Self::Sequence => {
                text.push("a sequence is too long, or has a step that cannot be sent")
            }
        }
    }

    #[track_caller]
    pub(super) const fn panic(&self, model: &str) -> ! {
        let mut text = ConstText::new();
        text.push("no registers of ");
        text.push(model);
        text.push(" fit: ");
        self.describe(&mut text);
        panic!("{}", text.as_str())
    }
}

impl fmt::Display for Misfit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut text = ConstText::new();
        self.describe(&mut text);
        f.write_str(text.as_str())
    }
}

impl core::error::Error for Misfit {}

#[cfg(feature = "defmt")]
impl defmt::Format for Misfit {
    fn format(&self, f: defmt::Formatter<'_>) {
        let mut text = ConstText::new();
        self.describe(&mut text);
        defmt::write!(f, "{=str}", text.as_str());
    }
}
