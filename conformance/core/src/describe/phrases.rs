//! How small things are written, wherever they are shown.

use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;

use crate::tables::{Bits, Bound, Code, Field, Firmness, Limits};
use crate::{Quantity, Ratio, Unit};

fn separated(items: impl IntoIterator<Item: ToString>, separator: &str) -> String {
    let items = items.into_iter().map(|item| item.to_string());
    items.filter(|item| !item.is_empty()).collect::<Vec<_>>().join(separator)
}

/// The items that are not empty, with commas between them.
pub fn list(items: impl IntoIterator<Item: ToString>) -> String {
    separated(items, ", ")
}

/// The parts that are not empty, with semicolons between them.
pub fn joined<'a>(parts: impl IntoIterator<Item = &'a str>) -> String {
    separated(parts, "; ")
}

/// The item, or nothing.
pub fn optional(item: Option<impl ToString>) -> String {
    list(item)
}

/// A list whose order means nothing.
pub(super) fn sorted(items: impl IntoIterator<Item: ToString>) -> String {
    let mut items: Vec<_> = items.into_iter().map(|item| item.to_string()).collect();
    items.sort();
    list(items)
}

/// `label text`, or nothing if there is no text.
pub(super) fn labelled(label: &str, text: &str) -> String {
    if text.is_empty() { String::new() } else { format!("{label} {text}") }
}

pub(super) fn only_if(condition: bool, text: &str) -> &str {
    if condition { text } else { "" }
}

pub(super) fn yes_or_no(flag: bool) -> &'static str {
    if flag { "yes" } else { "no" }
}

/// With every digit, where a ratio's display would round.
pub(super) fn exact(number: Ratio) -> String {
    format!("{number:?}")
}

/// The same text for the same quantity, in whatever unit.
pub(super) fn in_any_unit(quantity: Quantity) -> String {
    let base = quantity.unit.dimension().base_unit();
    match quantity.in_unit(base) {
        Some(value) => format!("{value:?} {base}"),
        None => format!("{:?} {}", quantity.value, quantity.unit),
    }
}

pub(super) fn hex(value: u32) -> String {
    format!("{value:#04X}")
}

/// `01X`.
pub(super) fn binary(field: &Field, code: u32, dont_care: u32) -> String {
    Code { code, dont_care, ..Code::BLANK }.pattern(field.width()).to_string()
}

/// `5..3`, or `2..0, 3` for a value that is split.
pub fn bits(runs: &[Bits]) -> String {
    list(runs.iter().map(|run| match run.high == run.low {
        true => run.low.to_string(),
        false => format!("{}..{}", run.high, run.low),
    }))
}

/// A cell as the spec has it, with the row's unit if it is a bare number.
pub fn with_unit(bound: &Bound, unit: Unit) -> String {
    let text = bound.text;
    let has_names = text.contains(char::is_alphabetic) && Ratio::parse(text).is_err();
    match unit {
        Unit::Line | Unit::Frame if text == "1" => Quantity::new(Ratio::ONE, unit).to_string(),
        _ if unit == Unit::One || has_names => text.into(),
        _ => format!("{text} {unit}"),
    }
}

named! {
    /// A column of a row of limits.
    pub enum LimitColumn {
        /// The minimum.
        Min = "min",
        /// The typical value.
        Typ = "typ",
        /// The maximum.
        Max = "max",
    }
}

impl LimitColumn {
    /// What holds in this column. A fixed value stands in all three.
    pub fn bound(self, limits: &Limits) -> Option<&Bound> {
        if limits.fixed { limits.typ.as_ref() } else { self.written(limits) }
    }

    /// What the spec has in this column.
    pub(super) fn written(self, limits: &Limits) -> Option<&Bound> {
        let Limits { min, typ, max, fixed: _, non_exhaustive: () } = limits;
        match self {
            Self::Min => min.as_ref(),
            Self::Typ => typ.as_ref(),
            Self::Max => max.as_ref(),
        }
    }

    /// `text`, which stands for `bound`, with what qualifies it: `< 900`, `0.3 (TBD)`.
    pub fn qualified(self, text: &str, bound: &Bound) -> String {
        let Bound { exclusive, firmness, text: _, offset: _, terms: _, non_exhaustive: () } = bound;
        let sign = match self {
            Self::Min if *exclusive => "> ",
            Self::Max if *exclusive => "< ",
            _ => "",
        };
        let firmness = match firmness {
            Firmness::Firm => "",
            Firmness::Tbd => " (TBD)",
            Firmness::Recommended => " (recommended)",
        };
        format!("{sign}{text}{firmness}")
    }

    /// `bound` where no column gives its unit: `< 900 mV`.
    pub fn in_full(self, bound: &Bound, unit: Unit) -> String {
        self.qualified(&with_unit(bound, unit), bound)
    }
}
