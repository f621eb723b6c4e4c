//! What the model holds against a driver.

use crate::tables::{Field, Firmness, Format, Measure, Register, Requirement, StartShift};
use crate::{Finding, Quantity, Timing, Verdict};

/// Something wrong with the words that a panel was sent, or with the state that they left.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Fault {
    /// The frame that caused it, counted from 1. `None` if it is about the state as a whole.
    pub word: Option<u64>,
    /// What is wrong.
    pub problem: Problem,
}

/// The kinds of [`Fault`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[expect(missing_docs, reason = "each variant's sentence covers its fields")]
pub enum Problem {
    /// A frame of too few `clocks` for a `word` of that many bits. The panel ignores it.
    ShortFrame { clocks: u64, word: u8 },
    /// A frame of too many `clocks`. Unless it is `ignored`, a part of it counts.
    LongFrame { clocks: u64, word: u8, ignored: bool },
    /// The bits of a word that are neither address, data nor read flag are not as printed.
    FrameBits { word: u32 },
    /// The datasheet lists no register at `address`.
    UnknownAddress { address: u32 },
    /// A read, where the datasheet describes none.
    Unreadable { register: &'static Register },
    /// The reserved bits in `changed` are off their reset value, which may be `forbidden`.
    ReservedBits { register: &'static Register, changed: u32, forbidden: bool },
    /// A write that tries to change a read-only field. The field keeps its value.
    ReadOnly { register: &'static Register, field: &'static Field },
    /// A `code` that the field's table leaves out.
    UndefinedCode { register: &'static Register, field: &'static Field, code: u32 },
    /// A field whose physical value does not pass the row that limits it.
    OutOfRange { register: &'static Register, field: &'static Field, finding: Finding },
    /// A write that frame `by` replaced before it took effect.
    Overwritten { register: &'static Register, by: u64 },
    /// A write less than a frame `after` one that had to take effect first. Both did, but only
    /// because vertical sync happened to fall between them.
    TooSoon { register: &'static Register, after: u64 },
    /// A write that a global reset undid: the one in frame `by`, or else the reset pin.
    LostToReset { register: &'static Register, by: Option<u64> },
    /// A write that still waits for vertical sync.
    Pending { register: &'static Register },
    /// The panel is in standby.
    Standby { register: &'static Register, field: &'static Field },
    /// The fields that select the input format match no line of its table.
    UndefinedFormat,
    /// They match `format` only if an open erratum turns out the other way.
    DisputedFormat { format: &'static Format },
    /// The video is of `timing`, but another format is `selected`, or none.
    WrongFormat { timing: &'static Timing, selected: Option<&'static Format> },
    /// A field is at a `code` that rules `timing` out.
    Conflict {
        timing: &'static Timing,
        register: &'static Register,
        field: &'static Field,
        code: u32,
    },
    /// A field is not at the `code` that the datasheet advises for `timing`.
    NotAdvised {
        timing: &'static Timing,
        register: &'static Register,
        field: &'static Field,
        code: u32,
    },
    /// By `field` the panel expects one value of `measure`, and the mode has another.
    Disagrees {
        register: &'static Register,
        field: &'static Field,
        measure: Measure,
        panel: Quantity,
        mode: Quantity,
    },
    /// The mode fails a row of its timing, whatever the registers hold.
    Mode { finding: Finding },
    /// A write has set the global reset, and none has started the panel since.
    InReset { register: &'static Register, field: &'static Field },
    /// The panel is out of standby, but the charge pump for its gate voltages is off.
    PumpOff { register: &'static Register, field: &'static Field },
    /// A field is at a `code` other than the one that this module needs.
    Required {
        register: &'static Register,
        field: &'static Field,
        code: u32,
        requirement: &'static Requirement,
    },
    /// A field at `code` moves the picture, in a timing whose start no other register follows.
    Shifted {
        register: &'static Register,
        field: &'static Field,
        code: u32,
        shift: &'static StartShift,
    },
    /// A field at `code` moves one field of interlaced video against the other, as no mode does.
    FieldsApart {
        register: &'static Register,
        field: &'static Field,
        code: u32,
        shift: &'static StartShift,
    },
}

impl Fault {
    /// A failure if the datasheet forbids it or the picture cannot be right, else a warning.
    pub const fn verdict(&self) -> Verdict {
        match self.problem {
            Problem::OutOfRange { finding, .. } | Problem::Mode { finding } => finding.verdict,
            Problem::ShortFrame { .. }
            | Problem::LongFrame { ignored: true, .. }
            | Problem::ReservedBits { forbidden: true, .. }
            | Problem::WrongFormat { .. }
            | Problem::Conflict { .. }
            | Problem::Required {
                requirement: Requirement { firmness: Firmness::Firm, .. }, ..
            }
            | Problem::FieldsApart { .. }
            | Problem::Disagrees { .. } => Verdict::Fail,
            _ => Verdict::Warn,
        }
    }
}

impl Problem {
    /// The register that this is about, if it is about one.
    pub const fn register(&self) -> Option<&'static Register> {
        match *self {
            Self::Unreadable { register }
            | Self::ReservedBits { register, .. }
            | Self::Overwritten { register, .. }
            | Self::TooSoon { register, .. }
            | Self::LostToReset { register, .. }
            | Self::Pending { register } => Some(register),
            _ => Some(some!(self.place()).0),
        }
    }

    /// The field that this is about, if it is about one.
    pub const fn field(&self) -> Option<&'static Field> {
        Some(some!(self.place()).1)
    }

    /// Whether it only says that the panel does not run, as is right after power off.
    #[cfg(feature = "harness")]
    pub(crate) const fn is_stopped(&self) -> bool {
        matches!(self, Self::Standby { .. } | Self::InReset { .. } | Self::PumpOff { .. })
    }

    const fn place(&self) -> Option<(&'static Register, &'static Field)> {
        match *self {
            Self::ReadOnly { register, field }
            | Self::UndefinedCode { register, field, .. }
            | Self::OutOfRange { register, field, .. }
            | Self::Standby { register, field }
            | Self::InReset { register, field }
            | Self::PumpOff { register, field }
            | Self::Required { register, field, .. }
            | Self::Shifted { register, field, .. }
            | Self::FieldsApart { register, field, .. }
            | Self::Conflict { register, field, .. }
            | Self::NotAdvised { register, field, .. }
            | Self::Disagrees { register, field, .. } => Some((register, field)),
            _ => None,
        }
    }

    /// The name of this kind in reports, in snake case.
    pub const fn name(&self) -> &'static str {
        match self {
            Self::ShortFrame { .. } => "short_frame",
            Self::LongFrame { .. } => "long_frame",
            Self::FrameBits { .. } => "frame_bits",
            Self::UnknownAddress { .. } => "unknown_address",
            Self::Unreadable { .. } => "unreadable",
            Self::ReservedBits { .. } => "reserved_bits",
            Self::ReadOnly { .. } => "read_only",
            Self::UndefinedCode { .. } => "undefined_code",
            Self::OutOfRange { .. } => "out_of_range",
            Self::Overwritten { .. } => "overwritten",
            Self::TooSoon { .. } => "too_soon",
            Self::LostToReset { .. } => "lost_to_reset",
            Self::Pending { .. } => "pending",
            Self::Standby { .. } => "standby",
            Self::UndefinedFormat => "undefined_format",
            Self::DisputedFormat { .. } => "disputed_format",
            Self::WrongFormat { .. } => "wrong_format",
            Self::Conflict { .. } => "conflict",
            Self::NotAdvised { .. } => "not_advised",
            Self::Disagrees { .. } => "disagrees",
            Self::Mode { .. } => "mode",
            Self::InReset { .. } => "in_reset",
            Self::PumpOff { .. } => "pump_off",
            Self::Required { .. } => "required",
            Self::Shifted { .. } => "shifted",
            Self::FieldsApart { .. } => "fields_apart",
        }
    }
}
