//! What differs between the items of two panels.

use std::cmp::Ordering;
use std::collections::HashMap;

use panelspec_core::describe::Value;
use panelspec_core::describe::phrases::LimitColumn;
use panelspec_core::tables::Firmness;
use panelspec_core::{Panel, Quantity};

use super::difference::{Difference, Kind};
use super::items::{Item, Items};
use super::renames::Renames;
use crate::math::Cell;

pub(super) fn panels(old: &Panel, new: &Panel, renames: &Renames) -> Vec<Difference> {
    let old = Items::of(old, renames);
    let new = Items::of(new, &Renames::default());
    let mut differences = Vec::new();
    for item in old.iter() {
        if let Some(was) = item.renamed_from {
            differences.push(Difference::whole(Kind::Renamed, &item.id, was, &item.id));
        }
        match &item.summary {
            _ if new.get(&item.id).is_some() => {}
            None => values(item, &Item::empty(&item.id), &mut differences),
            Some(summary) if new.has_parent_of(item) => {
                differences.push(Difference::whole(Kind::Removed, &item.id, summary, ""));
            }
            Some(_) => {}
        }
    }
    for item in new.iter().filter(|item| old.get(&item.id).is_none()) {
        match &item.summary {
            None => values(&Item::empty(&item.id), item, &mut differences),
            Some(summary) if old.has_parent_of(item) => {
                differences.push(Difference::whole(Kind::Added, &item.id, "", summary));
            }
            Some(_) => {}
        }
    }
    for item in new.iter() {
        if let Some(before) = old.get(&item.id) {
            values(before, item, &mut differences);
        }
    }
    differences.sort_by_key(|difference| difference.kind);
    differences
}

fn by_key(item: &Item) -> HashMap<&str, &Value> {
    item.values.iter().map(|(key, value)| (key.as_ref(), value)).collect()
}

fn values(old: &Item, new: &Item, differences: &mut Vec<Difference>) {
    let before = by_key(old);
    let after = by_key(new);
    let gone = old.values.iter().filter(|(key, _)| !after.contains_key(key.as_ref()));
    for (key, _) in new.values.iter().chain(gone) {
        let mut key = key.as_ref();
        let was = before.get(key).copied();
        let is = after.get(key).copied();
        let mut kind = change(was, is);
        // A fixed value stands in every column, but is one change.
        if is_fixed(was) && is_fixed(is) {
            kind = kind.filter(|_| key == LimitColumn::Typ.name());
            key = "fixed";
        }
        let Some(kind) = kind else { continue };
        let mut texts = [was, is].map(|value| value.map(Value::text).unwrap_or_default());
        if texts[0] == texts[1] {
            texts = [was, is].map(|value| value.map(worked_out).unwrap_or_default());
        }
        let [old, shown] = texts;
        differences.push(Difference {
            kind,
            item: new.id.clone(),
            key: key.into(),
            old,
            new: shown,
        });
    }
}

fn is_fixed(value: Option<&Value>) -> bool {
    matches!(value, Some(Value::Limit { row, .. }) if row.limits.fixed)
}

/// With the value of the constants in it, for when only those changed.
fn worked_out(value: &Value) -> String {
    match value {
        Value::Limit { row, bound, .. } => {
            format!("{} ({})", value.text(), Quantity::new(bound.offset, row.unit))
        }
        Value::Words(_) | Value::Data { .. } => value.text(),
    }
}

fn change(old: Option<&Value>, new: Option<&Value>) -> Option<Kind> {
    use LimitColumn::{Max, Min};
    use Value::{Data, Limit, Words};
    match (old, new) {
        (Some(Words(old)), Some(Words(new))) => (old != new).then_some(Kind::Reworded),
        (Some(Words(_)), None) | (None, Some(Words(_))) => Some(Kind::Reworded),
        (Some(Data { text: was, meaning: meant }), Some(Data { text, meaning })) => {
            let is_same = meant.as_ref().unwrap_or(was) == meaning.as_ref().unwrap_or(text);
            (!is_same).then_some(Kind::Changed)
        }
        (
            Some(Limit { row: old_row, bound: old_bound, .. }),
            Some(Limit { row, column, bound }),
        ) => limit(Cell { row: old_row, bound: old_bound }, Cell { row, bound }, *column),
        (None, Some(Limit { column: Min | Max, .. })) => Some(Kind::Tightened),
        (Some(Limit { column: Min | Max, .. }), None) => Some(Kind::Relaxed),
        (None, _) => Some(Kind::Added),
        (_, None) => Some(Kind::Removed),
        _ => Some(Kind::Changed),
    }
}

fn limit(old: Cell, new: Cell, column: LimitColumn) -> Option<Kind> {
    let traits = |cell: Cell| (cell.bound.exclusive, cell.bound.firmness);
    if old.is_same_as(new) && traits(old) == traits(new) {
        return None;
    }
    let inwards = match (column, rise(old, new)) {
        (LimitColumn::Min, Some(rise)) => rise,
        (LimitColumn::Max, Some(rise)) => rise.reverse(),
        (LimitColumn::Typ, _) | (_, None) => return Some(Kind::Changed),
    };
    // Only a firm limit fails a value, so a limit that becomes firm is tighter wherever it is.
    let is_firm = |cell: Cell| cell.bound.firmness == Firmness::Firm;
    let tightening = (is_firm(new).cmp(&is_firm(old)))
        .then(inwards)
        .then(new.bound.exclusive.cmp(&old.bound.exclusive));
    Some(match tightening {
        Ordering::Greater => Kind::Tightened,
        Ordering::Less => Kind::Relaxed,
        Ordering::Equal => Kind::Changed,
    })
}

/// How `new` compares with `old` for all inputs, which are taken to be positive; `None` if that
/// depends on them.
fn rise(old: Cell, new: Cell) -> Option<Ordering> {
    let offset =
        Quantity::new(new.bound.offset, new.row.unit).in_unit(old.row.unit)?.cmp(&old.bound.offset);
    let before = old.terms();
    let after = new.terms();
    if !before.keys().eq(after.keys()) {
        return None;
    }
    let factors = after.values().zip(before.values()).map(|(new, old)| new.cmp(old));
    let mut moves = factors.chain([offset]).filter(|order| order.is_ne());
    let first = moves.next().unwrap_or(Ordering::Equal);
    moves.all(|order| order == first).then_some(first)
}
