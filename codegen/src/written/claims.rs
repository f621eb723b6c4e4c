//! What a spec says only so that lint can hold it against the rest.

use panelspec_core::Named;
use serde::Deserialize;

use super::Text;

/// Which current of a supply a row is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Current {
    Operating,
    Standby,
    Inrush,
}

impl Named for Current {
    const ALL: &'static [Self] = &[Self::Operating, Self::Standby, Self::Inrush];

    fn name(self) -> &'static str {
        match self {
            Self::Operating => "operating",
            Self::Standby => "standby",
            Self::Inrush => "inrush",
        }
    }
}

/// What another place of the datasheet prints for a row. A cell may have its own unit.
#[derive(Debug, Deserialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub(crate) struct RowReprint {
    /// That place.
    pub(crate) source: Text,
    /// The page of the PDF, counted from 1.
    pub(crate) page: Option<Text>,
    /// The minimum.
    pub(crate) min: Option<Text>,
    /// The typical or fixed value.
    pub(crate) typ: Option<Text>,
    /// The maximum.
    pub(crate) max: Option<Text>,
}

/// What another place of the datasheet prints for a register or a field.
#[derive(Debug, Deserialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub(crate) struct CodeReprint {
    /// That place.
    pub(crate) source: Text,
    /// The page of the PDF, counted from 1.
    pub(crate) page: Option<Text>,
    /// The value after a reset. X in a binary code is a don't-care bit.
    pub(crate) reset: Option<Text>,
    /// The address of a register.
    pub(crate) address: Option<Text>,
}

/// The cells of a row that the reason of an erratum depends on.
#[derive(Clone, Debug, Deserialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub(crate) struct Premise {
    /// The minimum.
    pub(crate) min: Option<Text>,
    /// The typical or fixed value.
    pub(crate) typ: Option<Text>,
    /// The maximum.
    pub(crate) max: Option<Text>,
}
