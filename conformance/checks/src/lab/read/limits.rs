//! The limits that a supplier writes into a sheet. They judge nothing, and are only compared with
//! those of the datasheet.

use std::collections::HashSet;

use panelspec_core::tables::Row;
use panelspec_core::{Quantity, Ratio, Unit, when};

use super::amount::ValueCell;
use super::labels;
use crate::input::quoted;
use crate::lab::catalog::Item;
use crate::lab::condition::as_core_reads;
use crate::lab::units::unit_named;
use crate::sheet::Notation;

const LONGEST_LIMIT: usize = 64;
const MOST_NOTES: usize = 200;

/// The longer of two words that overlap comes first.
const SIDES: [(&str, Side); 20] = [
    ("minimum", Side::Min),
    ("maximum", Side::Max),
    ("min", Side::Min),
    ("max", Side::Max),
    ("typical", Side::Neither),
    ("typ", Side::Neither),
    ("at least", Side::Min),
    ("at most", Side::Max),
    ("or more", Side::Min),
    ("or less", Side::Max),
    ("not less than", Side::Min),
    ("not more than", Side::Max),
    ("more than", Side::Min),
    ("less than", Side::Max),
    ("up to", Side::Max),
    ("above", Side::Min),
    ("below", Side::Max),
    ("以上", Side::Min),
    ("以下", Side::Max),
    ("未満", Side::Max),
];

/// Which limit a bare number is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(in crate::lab) enum Side {
    Min,
    Max,
    /// As under `Spec`.
    Either,
    /// A typical value, a tolerance or a limit of control.
    Neither,
}

impl Side {
    /// The side that a heading such as `LSL` or `Spec (max)` names.
    pub(super) fn of(heading: &str) -> Self {
        if labels::says(heading, "tolerance tol lcl ucl typ typical nominal nom target 公差") {
            Self::Neither
        } else if labels::says(heading, "min minimum lower low lsl ll 下限 最小 最小值 最小値")
        {
            Self::Min
        } else if labels::says(heading, "max maximum upper high usl ul 上限 最大 最大值 最大値")
        {
            Self::Max
        } else {
            Self::Either
        }
    }

    pub(super) fn is_an_end(self) -> bool {
        matches!(self, Self::Min | Self::Max)
    }
}

/// Whether a cell is a bound or a range: `≥320`, `320 min`, `0.26~0.36`. `3.3 ± 0.3` may be a value.
pub(super) fn is_in_words(text: &str) -> bool {
    let is_plain = |byte: u8| byte.is_ascii_digit() || matches!(byte, b'.' | b',');
    if text.trim_start_matches('-').bytes().all(is_plain) || text.contains('±') {
        return false;
    }
    let is_date = text.matches(['-', '/']).count() > 1 && !text.starts_with('-');
    let has_other_words = || {
        let (rest, _) = without_sides(text);
        let is_word = |word: &&str| word.chars().count() > 2 && unit_named(word, None).is_none();
        rest.split(|char: char| !char.is_alphabetic()).any(|word| is_word(&word))
    };
    let limits = stated(text, Side::Either);
    !is_date && limits.iter().any(|limit| limit.side.is_an_end()) && !has_other_words()
}

#[derive(Clone, Copy)]
struct Limit {
    side: Side,
    value: Ratio,
    unit: Unit,
}

/// `text` with no words such as `min`, and the sides that those name, in their order.
fn without_sides(text: &str) -> (String, Vec<Side>) {
    let mut rest = text.replace(":1", " ");
    let mut sides = Vec::new();
    for (word, side) in SIDES {
        while let Some(at) = rest.to_ascii_lowercase().find(word) {
            let end = at + word.len() + usize::from(rest[at + word.len()..].starts_with('.'));
            rest.replace_range(at..end, &" ".repeat(end - at));
            sides.push((at, side));
        }
    }
    sides.sort_by_key(|&(at, _)| at);
    (rest, sides.into_iter().map(|(_, side)| side).collect())
}

/// The limits in `text`. A bare number is on the side `bare`.
fn stated(text: &str, bare: Side) -> Vec<Limit> {
    if text.len() > LONGEST_LIMIT || !text.contains(|char: char| char.is_ascii_digit()) {
        return Vec::new();
    }
    let (rest, sides) = without_sides(text);
    let rest = as_core_reads(&rest.replace("+/-", "±"));
    let amounts: Vec<_> = when::quantities(&rest).collect();
    let mut limits = Vec::new();
    for (index, amount) in amounts.iter().enumerate() {
        let unit = amount.unit;
        if amount.values.is_point() {
            let side = match (sides.len() == amounts.len(), amounts.len()) {
                (true, _) => sides[index],
                (false, 1) => bare,
                (false, _) => Side::Neither,
            };
            limits.push(Limit { side, value: amount.values.low, unit });
            continue;
        }
        limits.extend(amount.values.low_end().map(|value| Limit { side: Side::Min, value, unit }));
        limits.extend(amount.values.high_end().map(|value| Limit { side: Side::Max, value, unit }));
    }
    limits
}

/// How the limits of a sheet differ from those of the datasheet.
#[derive(Default)]
pub(super) struct Differences<'a> {
    compared: HashSet<(&'static str, &'a str, Side)>,
    pub(super) notes: Vec<String>,
}

impl<'a> Differences<'a> {
    pub(super) fn compare(
        &mut self,
        item: &Item,
        written: ValueCell<'a>,
        bare: Side,
        notation: Notation,
    ) {
        const MOST_COMPARED: usize = 1 << 16;
        let row = item.row;
        let text = written.cell.text;
        let is_full = self.notes.len() == MOST_NOTES || self.compared.len() == MOST_COMPARED;
        if is_full || !self.compared.insert((row.id, text, bare)) {
            return;
        }
        let beside = written.unit.map_or("", |(unit, _)| unit);
        let beside = unit_named(beside, Some(row.unit.dimension())).unwrap_or(row.unit);
        let mut differences = Vec::new();
        for limit in stated(&notation.in_cell(written.cell).with_points(text), bare) {
            let unit = if limit.unit == Unit::One { beside } else { limit.unit };
            let value = Quantity::new(limit.value, unit).in_unit(row.unit);
            differences.extend(value.and_then(|value| difference(row, limit.side, value)));
        }
        if !differences.is_empty() {
            self.notes.push(format!(
                "the sheet's limit {} for {} (line {}) differs from the datasheet, which alone judges: {}",
                quoted(text),
                item.short_name,
                written.cell.row().number(),
                differences.join(", and ")
            ));
        }
    }
}

/// A limit that depends on a supply is not compared.
fn difference(row: &Row, side: Side, value: Ratio) -> Option<String> {
    let (name, bound, own) = match side {
        Side::Min => ("minimum", &row.limits.min, row.min()),
        Side::Max => ("maximum", &row.limits.max, row.max()),
        Side::Neither => return None,
        Side::Either => {
            let cells = [row.min(), row.typ(), row.max()];
            let is_printed = cells.iter().flatten().any(|cell| cell.value == value);
            let is_relative = row.inputs().next().is_some();
            return (!is_printed && !is_relative).then(|| "it prints no such value".to_owned());
        }
    };
    if bound.is_none() {
        return Some(format!("it has no {name}"));
    }
    let own = own.filter(|own| own.value != value)?;
    let is_looser = (value < own.value) == (side == Side::Min);
    let how = if is_looser { "looser" } else { "tighter" };
    Some(format!("its {name} is {own}, so the sheet is {how}"))
}
