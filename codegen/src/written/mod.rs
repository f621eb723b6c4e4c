//! A spec as it is written. The doc comments here become the descriptions of the JSON schema.

mod claims;
mod commands;
mod controller;
mod hardware;
mod limits;
mod link;
mod parameters;
mod scalars;
#[cfg(feature = "schema")]
pub(crate) mod schema;
mod serial;
mod text_or;
mod waits;

use std::collections::HashSet;

use panelspec_core::tables::{Section, Status};
use serde::Deserialize;

pub(crate) use claims::*;
pub(crate) use commands::*;
pub(crate) use controller::*;
pub(crate) use hardware::*;
pub(crate) use limits::*;
pub(crate) use link::*;
pub(crate) use parameters::*;
pub(crate) use scalars::{AT, At, Pairs, SEVERAL, Several, Text, WORDS, Word, Words};
pub(crate) use serial::*;
pub(crate) use text_or::{TEXT_OR, TextOr};
pub(crate) use waits::*;

use crate::rule::Rule;

/// Defines `Document`, with a key for each section of limits.
macro_rules! define_document {
    ($($variant:ident = $key:ident, $title:literal, c_header: $in_c:literal, $about:literal;)*) => {
        /// The transcription of one datasheet.
        #[derive(Debug, Deserialize)]
        #[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
        #[serde(deny_unknown_fields)]
        pub(crate) struct Document {
            /// The version of the spec format: 1.
            #[expect(dead_code, reason = "it is checked in the tree, before this is filled")]
            pub(crate) format: Text,
            /// Which datasheet this is.
            pub(crate) panel: At<Identity>,
            /// The record of revision.
            #[serde(default)]
            pub(crate) revisions: Vec<At<Revision>>,
            /// Names that limits may use, such as `GND: 0 V`.
            #[serde(default)]
            pub(crate) constants: Pairs<Text>,
            /// The connectors by name, with the one that carries the video first.
            #[serde(default)]
            pub(crate) connectors: Pairs<Connector>,
            $(
                #[doc = $about]
                #[serde(default)]
                pub(crate) $key: Vec<At<Table>>,
            )*
            /// The video timings by name.
            #[serde(default)]
            pub(crate) timings: Pairs<Timing>,
            /// The interface that carries the video; a list if there are several.
            #[serde(default)]
            pub(crate) link: Several<At<Link>>,
            /// The panel's own EDID, where the datasheet prints it.
            pub(crate) edid: Option<At<Edid>>,
            /// The conversion from YCbCr to RGB.
            pub(crate) ycbcr: Option<YCbCr>,
            /// The frame of the serial interface.
            pub(crate) serial: Option<At<Serial>>,
            /// The registers. They need `serial`.
            pub(crate) registers: Option<At<Registers>>,
            /// The buses that carry commands, by name. A module's replace its controller's.
            #[serde(default)]
            pub(crate) buses: Pairs<Bus>,
            /// The frame memory.
            pub(crate) memory: Option<At<Memory>>,
            /// The commands of a controller.
            pub(crate) commands: Option<At<Commands>>,
            /// The controller of a module, which has a spec of its own.
            pub(crate) controller: Option<At<Controller>>,
            /// The order of rails, pins, video and commands, and the times between them.
            #[serde(default)]
            pub(crate) waits: Vec<At<Wait>>,
            /// The command sequences by name.
            #[serde(default)]
            pub(crate) sequences: Pairs<Sequence>,
            /// Settings for other ways of building the board, by name.
            #[serde(default)]
            pub(crate) variants: Pairs<Variant>,
            /// Look-up tables by name.
            #[serde(default)]
            pub(crate) grids: Pairs<Grid>,
            /// The reliability tests.
            #[serde(default)]
            pub(crate) reliability: Vec<Tests>,
            /// What users may look for and the datasheet does not say.
            #[serde(default)]
            pub(crate) unknown: Pairs<Text>,
            /// Ids of an earlier revision, each with its id now. Old code keeps building, with a warning.
            #[serde(default)]
            pub(crate) renamed: Pairs<Text>,
            /// The words of the items that had the wrong shape, and are left out.
            #[serde(skip)]
            pub(crate) unread: HashSet<String>,
        }

        impl Document {
            /// Whether the part, or its controller, takes commands.
            pub(crate) fn takes_commands(&self) -> bool {
                self.commands.is_some() || self.controller.is_some()
            }

            /// Every table of limits, with its section.
            pub(crate) fn tables(&self) -> impl Iterator<Item = (Section, &At<Table>)> {
                let sections = [$((Section::$variant, &self.$key)),*];
                sections
                    .into_iter()
                    .flat_map(|(section, tables)| tables.iter().map(move |table| (section, table)))
            }
        }
    };
}

panelspec_core::with_sections!(define_document);

/// Which datasheet this is.
#[derive(Debug, Deserialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub(crate) struct Identity {
    /// The maker.
    pub(crate) vendor: Text,
    /// The model name. It names the generated module.
    pub(crate) model: Text,
    /// The version of the datasheet.
    pub(crate) revision: Text,
    /// The date of the datasheet, as year-month-day or year-month.
    pub(crate) date: Option<Text>,
    /// What the panel is, in a few words.
    pub(crate) about: Option<Text>,
    /// The `compatible` strings by which device trees name it, each in quotes.
    #[serde(default)]
    pub(crate) compatible: Vec<Text>,
    /// Mistakes of the datasheet in this item, and what is made of them.
    #[serde(default)]
    pub(crate) errata: Vec<At<Erratum>>,
}

/// One entry of the record of revision.
#[derive(Debug, Deserialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub(crate) struct Revision {
    /// The version.
    pub(crate) version: Text,
    /// The date, as year-month-day or year-month.
    pub(crate) date: Option<Text>,
    /// What changed.
    pub(crate) changes: Text,
    /// Mistakes of the datasheet in this item, and what is made of them.
    #[serde(default)]
    pub(crate) errata: Vec<At<Erratum>>,
}

/// A mistake or contradiction in the datasheet.
#[derive(Debug, Deserialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub(crate) struct Erratum {
    /// The lint rules whose findings on this item it answers.
    #[serde(default)]
    pub(crate) answers: Vec<Word<Rule>>,
    /// Numbers that a finding must have to be answered, so that a different one is not.
    #[serde(default)]
    pub(crate) numbers: Vec<Text>,
    /// What the datasheet prints: words, or a map that quotes keys of this item.
    pub(crate) printed: Words,
    /// What is used: words, or a map of keys to replace, where "-" removes one.
    pub(crate) used: Words,
    /// For an open erratum, a map of keys as they would be if it turned out the other way.
    #[expect(dead_code, reason = "it is applied to the tree, before this is filled")]
    pub(crate) other: Option<Words>,
    /// The reason.
    pub(crate) why: Text,
    /// The cells of other rows that the reason depends on, by id. If one changes, it is stale.
    #[serde(default)]
    pub(crate) rests_on: Pairs<Premise>,
    /// Whether the right reading is known.
    pub(crate) status: Word<Status>,
}
