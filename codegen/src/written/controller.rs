//! A controller's buses and frame memory, and what a module adds to its controller.

use panelspec_core::tables::{BusKind, Edge, Firmness, MemoryLayout};
use serde::Deserialize;

use super::{At, Erratum, Pairs, Row, Text, Word};

/// A bus over which the host sends commands.
#[derive(Debug, Deserialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub(crate) struct Bus {
    /// The section of the datasheet.
    pub(crate) source: Text,
    /// The page of the PDF, counted from 1.
    pub(crate) page: Option<Text>,
    /// What it is, in a few words.
    pub(crate) about: Option<Text>,
    /// How it carries bytes.
    pub(crate) kind: Word<BusKind>,
    /// The edge of the clock or write strobe that samples. The default is rising.
    pub(crate) edge: Option<Word<Edge>>,
    /// For I2C, the 7-bit addresses.
    #[serde(default)]
    pub(crate) addresses: Vec<Text>,
    /// For 8080, the numbers of data lines that it may have.
    #[serde(default)]
    pub(crate) widths: Vec<Text>,
    /// The pins that select it, each low or high.
    #[serde(default)]
    pub(crate) straps: Pairs<Text>,
    /// The conditions that all rows hold under.
    pub(crate) when: Option<Text>,
    /// Its AC table.
    #[serde(default)]
    pub(crate) rows: Vec<At<Row>>,
    /// The evidence for whatever here the datasheet does not print.
    pub(crate) inferred: Option<Text>,
    /// Mistakes of the datasheet in this item, and what is made of them.
    #[serde(default)]
    pub(crate) errata: Vec<At<Erratum>>,
}

/// The frame memory.
#[derive(Debug, Deserialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub(crate) struct Memory {
    /// The section of the datasheet.
    pub(crate) source: Text,
    /// The page of the PDF, counted from 1.
    pub(crate) page: Option<Text>,
    /// What else there is to know.
    pub(crate) about: Option<Text>,
    /// Pixels across.
    pub(crate) columns: Text,
    /// Pixels down.
    pub(crate) rows: Text,
    /// How it holds them.
    pub(crate) layout: Word<MemoryLayout>,
    /// The evidence for whatever here the datasheet does not print.
    pub(crate) inferred: Option<Text>,
    /// Mistakes of the datasheet in this item, and what is made of them.
    #[serde(default)]
    pub(crate) errata: Vec<At<Erratum>>,
}

/// The controller of a module, and what the module adds to it.
#[derive(Debug, Deserialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub(crate) struct Controller {
    /// The model name of a built-in controller, or of one whose spec is beside this one.
    pub(crate) name: Text,
    /// The section of the datasheet.
    pub(crate) source: Text,
    /// The page of the PDF, counted from 1.
    pub(crate) page: Option<Text>,
    /// What else there is to know.
    pub(crate) about: Option<Text>,
    /// The buses that the module brings out, by the controller's names. The default is all.
    #[serde(default)]
    pub(crate) buses: Vec<Text>,
    /// The part of the frame memory that shows.
    pub(crate) glass: Option<At<Glass>>,
    /// What the module needs to be set or sent.
    #[serde(default)]
    pub(crate) required: Vec<At<ModuleRequirement>>,
    /// The evidence for whatever here the datasheet does not print.
    pub(crate) inferred: Option<Text>,
    /// Mistakes of the datasheet in this item, and what is made of them.
    #[serde(default)]
    pub(crate) errata: Vec<At<Erratum>>,
}

/// The part of the frame memory that a module shows, and how.
#[derive(Debug, Deserialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub(crate) struct Glass {
    /// Pixels across.
    pub(crate) columns: Text,
    /// Pixels down.
    pub(crate) rows: Text,
    /// The first column of the memory that shows. The default is 0.
    pub(crate) column_offset: Option<Text>,
    /// The first row of the memory that shows. The default is 0.
    pub(crate) row_offset: Option<Text>,
    /// Whether red and blue are the other way round. The default is unknown.
    pub(crate) bgr: Option<bool>,
    /// Whether it shows a negative unless the controller inverts. The default is unknown.
    pub(crate) inverted: Option<bool>,
}

/// Settings, or a command, that a module needs of its controller.
#[derive(Debug, Deserialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub(crate) struct ModuleRequirement {
    /// What must be set.
    #[serde(default)]
    pub(crate) settings: Pairs<Text>,
    /// What must be sent.
    pub(crate) command: Option<Text>,
    /// Why the module needs it.
    pub(crate) about: Option<Text>,
    /// The section of the datasheet.
    pub(crate) source: Text,
    /// The page of the PDF, counted from 1.
    pub(crate) page: Option<Text>,
    /// Only a firm requirement, the default, fails.
    pub(crate) firmness: Option<Word<Firmness>>,
    /// The evidence for whatever here the datasheet does not print.
    pub(crate) inferred: Option<Text>,
    /// Mistakes of the datasheet in this item, and what is made of them.
    #[serde(default)]
    pub(crate) errata: Vec<At<Erratum>>,
}
