//! The parameters of a command, and their fields.

use panelspec_core::tables::{Measure, Role};
use serde::Deserialize;

use super::{At, CodeReprint, Erratum, Pairs, Scale, Several, Text, TextOr, Word};

/// A parameter, or one of its fields. A parameter has `fields`, a `key` or a `count`, or else is
/// one field itself.
#[derive(Debug, Deserialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub(crate) struct Parameter {
    /// The name as printed. That of a field is unique in its command.
    pub(crate) name: Option<Text>,
    /// What it does.
    pub(crate) about: Option<Text>,
    /// For a parameter, how many bytes it has, up to 4. The default is 1.
    pub(crate) bytes: Option<Text>,
    /// For a parameter that is a run of plain bytes, how many.
    pub(crate) count: Option<Text>,
    /// For a parameter that must be one byte as printed, that byte.
    pub(crate) key: Option<Text>,
    /// For a parameter, the bits that are printed as constants.
    pub(crate) fixed: Option<FixedBits>,
    /// Whether the parameter and all later ones may be left off.
    #[serde(default)]
    pub(crate) optional: bool,
    /// The fields of the parameter.
    #[serde(default)]
    pub(crate) fields: Vec<At<Parameter>>,
    /// The bit of a field, or its highest and lowest as in 5..3. A parameter has all by default.
    pub(crate) bits: Option<Text>,
    /// In place of bits: the fields that this value is split over, most significant first.
    #[serde(default)]
    pub(crate) joins: Vec<Text>,
    /// Its code after any reset, or after each kind. The default is unknown.
    pub(crate) reset: Option<TextOr<Resets>>,
    /// What it does, for the model.
    pub(crate) role: Option<Word<Role>>,
    /// For a role that is a switch, the code at which it acts. The default is 1.
    pub(crate) active: Option<Text>,
    /// The settings that it has an effect under.
    #[serde(default)]
    pub(crate) when: Pairs<Text>,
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
    /// The only codes that the datasheet allows: a run such as 15..63, or a list of runs.
    #[serde(default)]
    pub(crate) valid: Several<Text>,
    /// The codes that the datasheet forbids: a run, or a list of runs.
    #[serde(default)]
    pub(crate) forbidden: Several<Text>,
    /// The measure of the video mode that the controller then expects to equal the field.
    pub(crate) measures: Option<Word<Measure>>,
    /// The states that the field changes, each with its value for each code.
    #[serde(default)]
    pub(crate) sets: Pairs<Pairs<Text>>,
    /// What other places of the datasheet print for its reset at power on, for lint.
    #[serde(default)]
    pub(crate) also: Vec<At<CodeReprint>>,
    /// The evidence for whatever here the datasheet does not print.
    pub(crate) inferred: Option<Text>,
    /// Mistakes of the datasheet in this item, and what is made of them.
    #[serde(default)]
    pub(crate) errata: Vec<At<Erratum>>,
}

impl Parameter {
    /// The first key that it has and only a parameter may.
    pub(crate) fn key_of_parameter(&self) -> Option<&'static str> {
        first_given(&[
            ("bytes", self.bytes.is_some()),
            ("count", self.count.is_some()),
            ("key", self.key.is_some()),
            ("fixed", self.fixed.is_some()),
            ("optional", self.optional),
            ("fields", !self.fields.is_empty()),
        ])
    }

    /// The first key that it has and only a field may.
    pub(crate) fn key_of_field(&self) -> Option<&'static str> {
        first_given(&[
            ("bits", self.bits.is_some()),
            ("joins", !self.joins.is_empty()),
            ("role", self.role.is_some()),
            ("active", self.active.is_some()),
            ("when", !self.when.is_empty()),
            ("unit", self.unit.is_some()),
            ("codes", !self.codes.is_empty()),
            ("values", !self.values.is_empty()),
            ("scale", self.scale.is_some()),
            ("limit", self.limit.is_some()),
            ("valid", !self.valid.is_empty()),
            ("forbidden", !self.forbidden.is_empty()),
            ("measures", self.measures.is_some()),
            ("sets", !self.sets.is_empty()),
            ("also", !self.also.is_empty()),
        ])
    }
}

fn first_given(keys: &[(&'static str, bool)]) -> Option<&'static str> {
    keys.iter().find(|(_, is_given)| *is_given).map(|(key, _)| *key)
}

/// Bits that are printed as constants.
#[derive(Debug, Deserialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub(crate) struct FixedBits {
    /// Which bits.
    pub(crate) mask: Text,
    /// What they are.
    pub(crate) value: Text,
}

/// The code after each kind of reset: a number, `unknown` or `kept`. The default is unknown.
#[derive(Debug, Deserialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub(crate) struct Resets {
    /// When the supplies come up.
    pub(crate) power: Option<Text>,
    /// By the reset pin.
    pub(crate) hardware: Option<Text>,
    /// By a command.
    pub(crate) software: Option<Text>,
}
