//! Tables of limits, and video timings.

use panelspec_core::Scan;
use panelspec_core::tables::{Edge, Firmness, Measure, Parity, Pixels, StrapLevel, Sync, Transfer};
use serde::Deserialize;

use super::{At, Current, Erratum, Pairs, RowReprint, Text, Word};

/// One printed table of limits.
#[derive(Debug, Deserialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub(crate) struct Table {
    /// The section of the datasheet.
    pub(crate) source: Text,
    /// The page of the PDF, counted from 1.
    pub(crate) page: Option<Text>,
    /// The conditions that all rows hold under.
    pub(crate) when: Option<Text>,
    /// Whether the datasheet says that a value beyond these rows may damage the panel.
    #[serde(default)]
    pub(crate) may_damage: bool,
    /// The rows that are numbers.
    #[serde(default)]
    pub(crate) rows: Vec<At<Row>>,
    /// The rows that are words.
    #[serde(default)]
    pub(crate) facts: Pairs<Text>,
    /// Mistakes of the datasheet in this item, and what is made of them.
    #[serde(default)]
    pub(crate) errata: Vec<At<Erratum>>,
}

/// One row of limits. It needs a symbol, a name or a measure.
#[derive(Debug, Default, Deserialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub(crate) struct Row {
    /// The symbol as printed.
    pub(crate) symbol: Option<Text>,
    /// What it is, in a few words.
    pub(crate) name: Option<Text>,
    /// The name of the row in code and in expressions, where its symbol will not do.
    pub(crate) key: Option<Text>,
    /// What it measures, so that checks can find it.
    pub(crate) measures: Option<Word<Measure>>,
    /// The one field of an interlaced signal that it holds for.
    pub(crate) field: Option<Word<Parity>>,
    /// In a bus, the one direction that it holds for.
    pub(crate) access: Option<Word<Transfer>>,
    /// The minimum: a number, a number with its own unit, or an expression over other rows.
    pub(crate) min: Option<Text>,
    /// The typical value. With a tolerance, as in 0.31±0.03, it gives the minimum and maximum too.
    pub(crate) typ: Option<Text>,
    /// The maximum.
    pub(crate) max: Option<Text>,
    /// The only value that works, in place of the other three.
    pub(crate) fixed: Option<Text>,
    /// The unit of the cells.
    pub(crate) unit: Option<Text>,
    /// How far the limits can be relied on. Only firm ones fail a value.
    pub(crate) firmness: Option<Word<Firmness>>,
    /// The condition that it holds under.
    pub(crate) when: Option<Text>,
    /// The section of the datasheet, if not that of its table.
    pub(crate) source: Option<Text>,
    /// The page of the PDF, counted from 1.
    pub(crate) page: Option<Text>,
    /// The absolute rating of the same quantity, if it has another symbol.
    pub(crate) rating: Option<Text>,
    /// How the row follows from others, for lint: `VDD * IDD`, `Tr + Tf`.
    pub(crate) equals: Option<Text>,
    /// The pins that the row cites, as name and number, for lint.
    #[serde(default)]
    pub(crate) pin: Pairs<Text>,
    /// Which current of a supply it is, for lint. The default goes by its name and condition.
    pub(crate) current: Option<Word<Current>>,
    /// What other places of the datasheet print for it, for lint.
    #[serde(default)]
    pub(crate) also: Vec<At<RowReprint>>,
    /// The evidence for whatever here the datasheet does not print.
    pub(crate) inferred: Option<Text>,
    /// Mistakes of the datasheet in this item, and what is made of them.
    #[serde(default)]
    pub(crate) errata: Vec<At<Erratum>>,
}

/// One way of sending video.
#[derive(Debug, Deserialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub(crate) struct Timing {
    /// The section of the datasheet.
    pub(crate) source: Text,
    /// The page of the PDF, counted from 1.
    pub(crate) page: Option<Text>,
    /// What it is, in a few words.
    pub(crate) about: Option<Text>,
    /// How the panel finds the picture.
    pub(crate) sync: Word<Sync>,
    /// How the bus carries colour. The default is parallel.
    pub(crate) pixels: Option<Word<Pixels>>,
    /// How many bus clocks a pixel takes, such as 4 or 1/2. The default is 1.
    pub(crate) clocks_per_pixel: Option<Text>,
    /// The edge of the clock that samples video, with the registers at reset.
    pub(crate) edge: Option<Word<Edge>>,
    /// The rows, in bus clocks across and in lines of one field down.
    pub(crate) rows: Vec<At<Row>>,
    /// A mode that passes, where the typical values of the rows do not make one.
    pub(crate) typical: Option<At<Typical>>,
    /// The BT.656 line table.
    #[serde(default)]
    pub(crate) lines: Vec<At<LineRange>>,
    /// The fields that must follow the mode.
    #[serde(default)]
    pub(crate) followers: Vec<At<Follower>>,
    /// The settings that move the start of the fields. The first that holds counts.
    #[serde(default)]
    pub(crate) shifts: Vec<At<StartShift>>,
    /// What the datasheet advises setting, beyond what selects the format.
    #[serde(default)]
    pub(crate) advised: Pairs<Text>,
    /// Settings of which any one rules this timing out.
    #[serde(default)]
    pub(crate) conflicts: Pairs<Text>,
    /// The levels at which pins must be held for this timing, by their names.
    #[serde(default)]
    pub(crate) straps: Pairs<Word<StrapLevel>>,
    /// The evidence for whatever here the datasheet does not print.
    pub(crate) inferred: Option<Text>,
    /// Mistakes of the datasheet in this item, and what is made of them.
    #[serde(default)]
    pub(crate) errata: Vec<At<Erratum>>,
}

/// A mode, in bus clocks across and in lines of a whole frame down.
#[derive(Debug, Deserialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub(crate) struct Typical {
    /// The bus clock, with its unit.
    pub(crate) clock: Text,
    /// Active, front porch, sync and back porch, as in 480/2/41/2.
    pub(crate) horizontal: Text,
    /// Active, front porch, sync and back porch, as in 272/2/10/2.
    pub(crate) vertical: Text,
    /// The default is progressive.
    pub(crate) scan: Option<Word<Scan>>,
}

/// Lines of a BT.656 frame that share their F and V bits.
#[derive(Debug, Deserialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub(crate) struct LineRange {
    /// The first and last line, as in 23..262.
    pub(crate) lines: Text,
    /// The F bit.
    pub(crate) f: Text,
    /// The V bit.
    pub(crate) v: Text,
    /// Mistakes of the datasheet in this item, and what is made of them.
    #[serde(default)]
    pub(crate) errata: Vec<At<Erratum>>,
}

/// A field that must follow the mode: the panel expects the measure to be the base plus the field.
#[derive(Debug, Deserialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub(crate) struct Follower {
    /// The field. It needs a physical value.
    pub(crate) field: Text,
    /// What it follows.
    pub(crate) measures: Word<Measure>,
    /// What the panel adds to the field.
    pub(crate) base: Option<Text>,
    /// The settings that the field has an effect under.
    #[serde(default)]
    pub(crate) when: Pairs<Text>,
    /// What the panel expects while those settings do not hold.
    pub(crate) otherwise: Option<Text>,
    /// The evidence for whatever here the datasheet does not print.
    pub(crate) inferred: Option<Text>,
}

/// Settings that move the start of the picture in each field, on top of any follower.
#[derive(Debug, Deserialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub(crate) struct StartShift {
    /// The settings.
    pub(crate) when: Pairs<Text>,
    /// How many lines later the odd field starts. The default is 0.
    pub(crate) odd: Option<Text>,
    /// How many lines later the even field starts. The default is 0.
    pub(crate) even: Option<Text>,
    /// The evidence for whatever here the datasheet does not print.
    pub(crate) inferred: Option<Text>,
}

/// Each colour is luma_gain * (Y - luma_offset) plus multiples of Cb - 128 and Cr - 128.
#[derive(Debug, Deserialize)]
#[cfg_attr(feature = "schema", derive(schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub(crate) struct YCbCr {
    /// The section of the datasheet.
    pub(crate) source: Text,
    /// The page of the PDF, counted from 1.
    pub(crate) page: Option<Text>,
    /// The multiplier of luma. The default is 1.
    pub(crate) luma_gain: Option<Text>,
    /// The luma of black. The default is 0.
    pub(crate) luma_offset: Option<Text>,
    /// Whether the two luma samples that share their chroma are averaged first.
    #[serde(default)]
    pub(crate) averages_luma: bool,
    /// The multiplier of Cr in red.
    pub(crate) red_cr: Text,
    /// The multiplier of Cr in green.
    pub(crate) green_cr: Text,
    /// The multiplier of Cb in green.
    pub(crate) green_cb: Text,
    /// The multiplier of Cb in blue.
    pub(crate) blue_cb: Text,
}
