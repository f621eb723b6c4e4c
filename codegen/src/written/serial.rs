//! The serial interface and its registers.

use panelspec_core::tables::{Access, Byte, Edge, Firmness, Latch, LongFrame, Purpose, Role};
use serde::Deserialize;

use super::{At, CodeReprint, Erratum, Pairs, Several, Text, TextOr, Word};

/// The frame of the serial interface.
#[derive(Debug, Deserialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub(crate) struct Serial {
    /// The section of the datasheet.
    pub(crate) source: Text,
    /// The page of the PDF, counted from 1.
    pub(crate) page: Option<Text>,
    /// The bits in the order sent: A6..A0, D7..D0, R/W (1 reads), W/R (0 reads), 0, 1 or X.
    pub(crate) frame: Vec<Text>,
    /// The edge of the serial clock that samples a bit.
    pub(crate) edge: Word<Edge>,
    /// What the panel makes of a frame with too many clocks.
    pub(crate) long_frame: Word<LongFrame>,
    /// When a write takes effect.
    pub(crate) latch: Word<Latch>,
    /// Whether the panel answers a read.
    #[serde(default)]
    pub(crate) readable: bool,
    /// Mistakes of the datasheet in this item, and what is made of them.
    #[serde(default)]
    pub(crate) errata: Vec<At<Erratum>>,
}

/// The table of registers.
#[derive(Debug, Deserialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub(crate) struct Registers {
    /// The section of the datasheet.
    pub(crate) source: Text,
    /// The page of the PDF, counted from 1.
    pub(crate) page: Option<Text>,
    /// Whether the datasheet forbids changing reserved bits.
    #[serde(default)]
    pub(crate) reserved_fixed: bool,
    /// The registers.
    pub(crate) rows: Vec<At<Register>>,
    /// The input formats that the registers select.
    #[serde(default)]
    pub(crate) formats: Vec<At<Format>>,
    /// The settings that this module needs, of a chip that could also drive another glass.
    #[serde(default)]
    pub(crate) required: Vec<At<Requirement>>,
}

/// Settings that the module needs.
#[derive(Debug, Deserialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub(crate) struct Requirement {
    /// What must be set, wherever the field has an effect.
    pub(crate) settings: Pairs<Text>,
    /// Why the module needs them.
    pub(crate) about: Text,
    /// Only a firm requirement, the default, fails another setting.
    pub(crate) firmness: Option<Word<Firmness>>,
    /// The evidence for whatever here the datasheet does not print.
    pub(crate) inferred: Option<Text>,
}

/// One register.
#[derive(Debug, Deserialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub(crate) struct Register {
    /// The name as printed.
    pub(crate) name: Text,
    /// What it holds.
    pub(crate) about: Option<Text>,
    /// The address: 30, 0x1E, 1Eh or 0b11110.
    pub(crate) address: Text,
    /// The value after a reset, or `unknown`. The default is that of the fields, with reserved bits 0.
    pub(crate) reset: Option<Text>,
    /// The fields.
    #[serde(default)]
    pub(crate) fields: Vec<At<RegisterField>>,
    /// What other places of the datasheet print for it, for lint.
    #[serde(default)]
    pub(crate) also: Vec<At<CodeReprint>>,
    /// Mistakes of the datasheet in this item, and what is made of them.
    #[serde(default)]
    pub(crate) errata: Vec<At<Erratum>>,
}

/// One field. It may have one of codes, values and scale.
#[derive(Debug, Deserialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
#[cfg_attr(feature = "schema", schemars(rename = "Field"))]
pub(crate) struct RegisterField {
    /// The name as printed.
    pub(crate) name: Text,
    /// What it does.
    pub(crate) about: Option<Text>,
    /// Its bit, or its highest and lowest as in 5..3.
    pub(crate) bits: Option<Text>,
    /// In place of bits: the fields that this value is split over, most significant first.
    #[serde(default)]
    pub(crate) joins: Vec<Text>,
    /// Its code after a reset. The default is that of the register.
    pub(crate) reset: Option<Text>,
    /// The default is read_write.
    pub(crate) access: Option<Word<Access>>,
    /// Whether a write acts at once, where others wait for vertical sync.
    #[serde(default)]
    pub(crate) immediate: bool,
    /// What it does, for the driver and the model.
    pub(crate) role: Option<Word<Role>>,
    /// For a role that is a switch, the code at which it acts.
    pub(crate) active: Option<Text>,
    /// The settings that it has an effect under.
    #[serde(default)]
    pub(crate) when: Pairs<Text>,
    /// The timings that it has no effect in.
    #[serde(default)]
    pub(crate) ignored_in: Vec<Text>,
    /// The unit of its values or scale.
    pub(crate) unit: Option<Text>,
    /// A name for each code. X in a binary code is a don't-care bit.
    #[serde(default)]
    pub(crate) codes: Pairs<Text>,
    /// A physical value for each code.
    #[serde(default)]
    pub(crate) values: Pairs<Text>,
    /// A physical value that changes by one step per code.
    pub(crate) scale: Option<At<Scale>>,
    /// The row that limits its physical value.
    pub(crate) limit: Option<Text>,
    /// What other places of the datasheet print for it, for lint.
    #[serde(default)]
    pub(crate) also: Vec<At<CodeReprint>>,
    /// Mistakes of the datasheet in this item, and what is made of them.
    #[serde(default)]
    pub(crate) errata: Vec<At<Erratum>>,
}

/// A physical value that changes by one step per code.
#[derive(Clone, Debug, Deserialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub(crate) struct Scale {
    /// The change per code.
    pub(crate) step: Text,
    /// The codes whose values are printed. The first one anchors the scale.
    pub(crate) points: Pairs<Text>,
}

/// One line of the table of input formats.
#[derive(Debug, Deserialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub(crate) struct Format {
    /// The name.
    pub(crate) name: Text,
    /// The settings that select it.
    pub(crate) when: Pairs<Text>,
    /// Its timings.
    #[serde(default)]
    pub(crate) timings: Vec<Text>,
    /// The order of its bytes, with no swap set.
    #[serde(default)]
    pub(crate) bytes: Vec<Word<Byte>>,
    /// Mistakes of the datasheet in this item, and what is made of them.
    #[serde(default)]
    pub(crate) errata: Vec<At<Erratum>>,
}

/// A command sequence.
#[derive(Debug, Deserialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub(crate) struct Sequence {
    /// What it is for.
    pub(crate) purpose: Word<Purpose>,
    /// The section of the datasheet.
    pub(crate) source: Text,
    /// The page of the PDF, counted from 1.
    pub(crate) page: Option<Text>,
    /// The timings that it is for. The default is all.
    #[serde(default)]
    pub(crate) timings: Vec<Text>,
    /// For a sequence of commands, what it does.
    pub(crate) about: Option<Text>,
    /// Each a write such as {R5: 57h}, or a wait such as {wait: 5 frames}. For a part that takes
    /// commands: SLPOUT, {COLMOD: [55h]}, {raw: [EFh, 03h]}, {RESX: low} or a wait.
    pub(crate) steps: Vec<At<Step>>,
    /// The evidence for whatever here the datasheet does not print.
    pub(crate) inferred: Option<Text>,
    /// Mistakes of the datasheet in this item, and what is made of them.
    #[serde(default)]
    pub(crate) errata: Vec<At<Erratum>>,
}

/// A name, or a name with one value or a list of them.
pub(crate) type Step = TextOr<Pairs<Several<Text>>>;

/// Settings that some way of building the board needs.
#[derive(Debug, Deserialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub(crate) struct Variant {
    /// The section of the datasheet.
    pub(crate) source: Text,
    /// The page of the PDF, counted from 1.
    pub(crate) page: Option<Text>,
    /// The way of building the board.
    pub(crate) about: Text,
    /// What must be set.
    pub(crate) settings: Pairs<Text>,
}
