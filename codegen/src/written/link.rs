//! The link, the EDID, and strap pins.

use panelspec_core::tables::{LinkKind, LvdsMapping, StrapLevel};
use serde::Deserialize;

use super::{At, Erratum, Several, Text, Word};

/// An interface on which the panel takes video.
#[derive(Debug, Deserialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub(crate) struct Link {
    /// The section of the datasheet.
    pub(crate) source: Text,
    /// The page of the PDF, from 1.
    pub(crate) page: Option<Text>,
    /// What it is, in a few words.
    pub(crate) about: Option<Text>,
    /// The interface.
    pub(crate) kind: Word<LinkKind>,
    /// How many ports share the pixels. The default is 1.
    pub(crate) ports: Option<Text>,
    /// The data lanes or pairs of a port; a list if several numbers are allowed.
    #[serde(default)]
    pub(crate) lanes: Several<Text>,
    /// The fixed rates of a lane, with their unit. A range is a row that measures lane_rate.
    #[serde(default)]
    pub(crate) lane_rates: Several<Text>,
    /// The bits of a colour; a list if several numbers are allowed.
    #[serde(default)]
    pub(crate) bits: Several<Text>,
    /// The mapping of LVDS; a list if several are allowed.
    #[serde(default)]
    pub(crate) mapping: Several<Word<LvdsMapping>>,
    /// The timings that it carries, if that is not all.
    #[serde(default)]
    pub(crate) timings: Vec<Text>,
    /// The evidence for whatever here the datasheet does not print.
    pub(crate) inferred: Option<Text>,
    /// Mistakes of the datasheet in this item, and what is made of them.
    #[serde(default)]
    pub(crate) errata: Vec<At<Erratum>>,
}

/// The EDID that the panel holds.
#[derive(Debug, Deserialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub(crate) struct Edid {
    /// The section of the datasheet.
    pub(crate) source: Text,
    /// The page of the PDF, from 1.
    pub(crate) page: Option<Text>,
    /// The bytes in hex, with spaces between them: 128 to a block.
    pub(crate) bytes: Text,
    /// Mistakes of the datasheet in this item, and what is made of them.
    #[serde(default)]
    pub(crate) errata: Vec<At<Erratum>>,
}

/// What the levels of a pin choose.
#[derive(Debug, Deserialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub(crate) struct Strap {
    /// What a low level chooses.
    pub(crate) low: Text,
    /// What a high level chooses.
    pub(crate) high: Text,
    /// The level of the open pin, if the panel pulls it itself.
    pub(crate) pull: Option<Word<StrapLevel>>,
}
