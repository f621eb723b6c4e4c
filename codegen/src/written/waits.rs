//! The times that must pass between two events.

use panelspec_core::tables::Firmness;
use serde::Deserialize;

use super::{At, Erratum, Pairs, Several, Text, Word};

/// A limit on the time from the latest `after` to each `before`.
#[derive(Debug, Deserialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub(crate) struct Wait {
    /// The symbol as printed.
    pub(crate) symbol: Option<Text>,
    /// What it is, in a few words.
    pub(crate) name: Option<Text>,
    /// Its name in code. The default is its symbol, or else is made from its events.
    pub(crate) key: Option<Text>,
    /// What starts it: a command, any, PIN.on, PIN.off, PIN.rise, PIN.fall, video.on, video.off,
    /// backlight.on or backlight.off.
    pub(crate) after: Text,
    /// The event that must keep it.
    pub(crate) before: Text,
    /// Whether a `before` with no earlier `after` is a breach too.
    #[serde(default)]
    pub(crate) needed: bool,
    /// The states, just before `after`, in which it binds.
    #[serde(default, rename = "while")]
    pub(crate) during: Pairs<Several<Text>>,
    /// The shortest time, with its unit. With no cell at all, the wait gives only an order.
    pub(crate) min: Option<Text>,
    /// The typical time.
    pub(crate) typ: Option<Text>,
    /// The longest time.
    pub(crate) max: Option<Text>,
    /// The unit of the cells. The default is that of the first.
    pub(crate) unit: Option<Text>,
    /// How far the limits can be relied on. Only firm ones fail a value.
    pub(crate) firmness: Option<Word<Firmness>>,
    /// The condition that it holds under.
    pub(crate) when: Option<Text>,
    /// The section of the datasheet.
    pub(crate) source: Text,
    /// The page of the PDF, counted from 1.
    pub(crate) page: Option<Text>,
    /// The evidence for whatever here the datasheet does not print.
    pub(crate) inferred: Option<Text>,
    /// Mistakes of the datasheet in this item, and what is made of them.
    #[serde(default)]
    pub(crate) errata: Vec<At<Erratum>>,
}
