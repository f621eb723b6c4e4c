//! The command set of a controller.

use panelspec_core::tables::{CommandRole, Firmness, Measure};
use serde::Deserialize;

use super::{At, Erratum, Pairs, Parameter, Several, Text, TextOr, Word};

/// The table of commands.
#[derive(Debug, Deserialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub(crate) struct Commands {
    /// The section of the datasheet.
    pub(crate) source: Text,
    /// The page of the PDF, counted from 1.
    pub(crate) page: Option<Text>,
    /// What holds for all commands.
    pub(crate) about: Option<Text>,
    /// Whether parameters are sent as opcodes are, with D/C low.
    #[serde(default)]
    pub(crate) params_as_commands: bool,
    /// The states that commands set and need, by name.
    #[serde(default)]
    pub(crate) states: Pairs<State>,
    /// Where the meaning of an opcode depends on a selection, the pages by name. The first is
    /// the one after a reset.
    #[serde(default)]
    pub(crate) pages: Pairs<CommandPage>,
    /// The commands.
    pub(crate) rows: Vec<At<Command>>,
    /// The evidence for whatever here the datasheet does not print.
    pub(crate) inferred: Option<Text>,
    /// Mistakes of the datasheet in this item, and what is made of them.
    #[serde(default)]
    pub(crate) errata: Vec<At<Erratum>>,
}

/// A state of the controller.
#[derive(Debug, Deserialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub(crate) struct State {
    /// What it is.
    pub(crate) about: Option<Text>,
    /// The names of its values.
    pub(crate) values: Vec<Text>,
    /// Its value after any reset.
    pub(crate) reset: Text,
}

/// One of several sets of meanings that the opcodes have.
#[derive(Debug, Deserialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub(crate) struct CommandPage {
    /// What its commands are for.
    pub(crate) about: Option<Text>,
    /// The settings that select it.
    pub(crate) select: Pairs<Text>,
}

/// One command.
#[derive(Debug, Deserialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub(crate) struct Command {
    /// The name, unique in the spec: the datasheet's mnemonic where it has one.
    pub(crate) name: Text,
    /// Other names that drivers know it by.
    #[serde(default)]
    pub(crate) aliases: Vec<Text>,
    /// What it does.
    pub(crate) about: Option<Text>,
    /// The section of the datasheet, if not that of the table.
    pub(crate) source: Option<Text>,
    /// The page of the PDF, counted from 1.
    pub(crate) page: Option<Text>,
    /// The opcode, with 0 for the bits that carry data.
    pub(crate) opcode: Text,
    /// The fields in the opcode.
    #[serde(default)]
    pub(crate) fields: Vec<At<Parameter>>,
    /// The command pages that it is on. The default is each that has no other at its opcode.
    #[serde(default)]
    pub(crate) on_page: Several<Text>,
    /// What it does, for the driver and the model.
    pub(crate) role: Option<Word<CommandRole>>,
    /// The parameters in the order sent, or `stream`. A list may end in `stream`.
    pub(crate) params: Option<Parameters>,
    /// The parts of its answer, or `stream`. A list may hold `dummy`, and end in `stream`.
    pub(crate) returns: Option<Parameters>,
    /// The states that it may only be sent in.
    #[serde(default)]
    pub(crate) needs: Pairs<Several<Text>>,
    /// The states that it changes.
    #[serde(default)]
    pub(crate) sets: Pairs<Text>,
    /// What must hold between fields once it is sent, such as `XS <= XE`.
    #[serde(default)]
    pub(crate) relations: Vec<TextOr<Relation>>,
    /// What the controller then expects of the video mode.
    #[serde(default)]
    pub(crate) gives: Vec<Expectation>,
    /// The evidence for whatever here the datasheet does not print.
    pub(crate) inferred: Option<Text>,
    /// Mistakes of the datasheet in this item, and what is made of them.
    #[serde(default)]
    pub(crate) errata: Vec<At<Erratum>>,
}

/// `stream`, or a list of parameters and words.
pub(crate) type Parameters = TextOr<Vec<TextOr<At<Parameter>>>>;

/// A relation that holds only under some settings.
#[derive(Debug, Deserialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub(crate) struct Relation {
    /// Two sums of multiples of fields and numbers, with <, <=, =, >= or > between them.
    pub(crate) holds: Text,
    /// The settings that it holds under.
    #[serde(default)]
    pub(crate) when: Pairs<Text>,
}

/// What the controller expects of the video mode.
#[derive(Debug, Deserialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub(crate) struct Expectation {
    /// The measure of the mode.
    pub(crate) measures: Word<Measure>,
    /// A sum of multiples of fields and numbers, in clocks or lines. A polarity is 0 for negative.
    pub(crate) equals: Text,
    /// Only a firm expectation, the default, fails another mode.
    pub(crate) firmness: Option<Word<Firmness>>,
    /// The settings that it holds under.
    #[serde(default)]
    pub(crate) when: Pairs<Text>,
}
