//! Connectors, look-up tables and reliability tests.

use panelspec_core::tables::{Io, Signal, TestKind};
use serde::Deserialize;

use super::{At, Erratum, Pairs, Strap, Text, Word};

/// A connector or flexible cable.
#[derive(Debug, Deserialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub(crate) struct Connector {
    /// The section of the datasheet.
    pub(crate) source: Text,
    /// The page of the PDF, counted from 1.
    pub(crate) page: Option<Text>,
    /// What it is for.
    pub(crate) about: Option<Text>,
    /// The part on the panel.
    pub(crate) part: Option<Text>,
    /// The part that mates with it.
    pub(crate) mate: Option<Text>,
    /// False for the pads of a bare chip, which have names and no numbers.
    pub(crate) numbered: Option<bool>,
    /// The pins.
    pub(crate) pins: Vec<At<Pins>>,
    /// Mistakes of the datasheet in this item, and what is made of them.
    #[serde(default)]
    pub(crate) errata: Vec<At<Erratum>>,
}

/// One pin, or a run of like pins.
#[derive(Debug, Deserialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub(crate) struct Pins {
    /// The number, or a run such as 8..15. Required, unless the connector is not numbered.
    pub(crate) pin: Option<Text>,
    /// The name as printed, or a run such as D7..D0.
    pub(crate) name: Text,
    /// The electrical kind, seen from the panel. The default follows from its signal, supply or name.
    pub(crate) io: Option<Word<Io>>,
    /// What it carries. The name of a bit of a bus ends in its number.
    pub(crate) signal: Option<Word<Signal>>,
    /// The row that limits its voltage.
    pub(crate) supply: Option<Text>,
    /// Whether the datasheet allows leaving it open.
    #[serde(default)]
    pub(crate) may_float: bool,
    /// What its level chooses, if the board is to hold it at one.
    pub(crate) strap: Option<Strap>,
    /// What it is for.
    pub(crate) about: Option<Text>,
    /// Mistakes of the datasheet in this item, and what is made of them.
    #[serde(default)]
    pub(crate) errata: Vec<At<Erratum>>,
}

/// A look-up table that sets no limit.
#[derive(Debug, Deserialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub(crate) struct Grid {
    /// The section of the datasheet.
    pub(crate) source: Text,
    /// The page of the PDF, counted from 1.
    pub(crate) page: Option<Text>,
    /// What it lists.
    pub(crate) about: Option<Text>,
    /// The unit of its numbers.
    pub(crate) unit: Option<Text>,
    /// The column headings.
    pub(crate) columns: Vec<Text>,
    /// The rows.
    pub(crate) rows: Vec<At<GridRow>>,
    /// Mistakes of the datasheet in this item, and what is made of them.
    #[serde(default)]
    pub(crate) errata: Vec<At<Erratum>>,
}

/// One row of a look-up table.
#[derive(Debug, Deserialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub(crate) struct GridRow {
    /// The label at the left.
    pub(crate) name: Text,
    /// One number, text or "-" per column.
    pub(crate) cells: Vec<Text>,
    /// Mistakes of the datasheet in this item, and what is made of them.
    #[serde(default)]
    pub(crate) errata: Vec<At<Erratum>>,
}

/// One printed table of reliability tests.
#[derive(Debug, Deserialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub(crate) struct Tests {
    /// The section of the datasheet.
    pub(crate) source: Text,
    /// The page of the PDF, counted from 1.
    pub(crate) page: Option<Text>,
    /// The tests.
    pub(crate) tests: Vec<At<Test>>,
}

/// One reliability test.
#[derive(Debug, Deserialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub(crate) struct Test {
    /// The number that the datasheet gives it.
    pub(crate) number: Option<Text>,
    /// The name.
    pub(crate) name: Text,
    /// Its kind.
    pub(crate) kind: Word<TestKind>,
    /// Whether the panel is powered, if the datasheet says.
    pub(crate) powered: Option<bool>,
    /// The conditions, each with its unit: `high_temperature: 80 °C`.
    pub(crate) conditions: Pairs<Text>,
    /// The standard, the set-up, or how the result is judged.
    pub(crate) about: Option<Text>,
    /// Mistakes of the datasheet in this item, and what is made of them.
    #[serde(default)]
    pub(crate) errata: Vec<At<Erratum>>,
}
