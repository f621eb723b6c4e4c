//! What differs between two lists of items.

use std::cmp::Ordering;
use std::collections::{HashMap, HashSet};

use panelspec_core::Quantity;
use panelspec_core::tables::Firmness;

use super::items::{ERRATUM_ON, Item, Value};
use super::{Difference, Kind};
use crate::math::{Cell, Side};

/// The id that an item of the old revision has now, if it or what holds it was renamed.
pub(super) fn current_id(id: &str, renamed: &[(&str, &str)]) -> String {
    if let Some((item, rest)) = id.strip_prefix(ERRATUM_ON).and_then(|rest| rest.split_once(" (")) {
        return format!("{ERRATUM_ON}{} ({rest}", current_id(item, renamed));
    }
    let apply = |id: String| {
        let rest =
            |old| id.strip_prefix(old).filter(|rest| rest.is_empty() || rest.starts_with('.'));
        let found = renamed.iter().find_map(|(old, new)| Some(format!("{new}{}", rest(old)?)));
        found.unwrap_or(id)
    };
    // Twice, for a renamed field of a renamed register.
    apply(apply(id.to_owned()))
}

pub(super) fn items(
    mut old: Vec<Item>,
    new: Vec<Item>,
    renamed: &[(&str, &str)],
) -> Vec<Difference> {
    let mut differences = Vec::new();
    let mut whole = |kind, item: &str, old: &str, new: &str| {
        differences.push(Difference {
            kind,
            item: item.into(),
            key: String::new(),
            old: old.into(),
            new: new.into(),
        });
    };
    for item in old.iter_mut().filter(|_| !renamed.is_empty()) {
        let (id, parent) =
            (current_id(&item.id, renamed), item.parent.as_ref().map(|id| current_id(id, renamed)));
        if let Some((was, _)) = renamed
            .iter()
            .find(|(_, now)| *now == id && item.id.rsplit('.').next() != id.rsplit('.').next())
        {
            whole(Kind::Renamed, &id, was, &id);
        }
        (item.id, item.parent) = (id, parent);
    }
    let before: HashMap<_, _> = old.iter().map(|item| (&item.id, item)).collect();
    let after: HashSet<_> = new.iter().map(|item| &item.id).collect();
    for item in old.iter().filter(|item| !after.contains(&item.id)) {
        if item.parent.as_ref().is_none_or(|parent| after.contains(parent)) {
            whole(Kind::Removed, &item.id, &item.summary, "");
        }
    }
    for item in new.iter().filter(|item| !before.contains_key(&item.id)) {
        if item.parent.as_ref().is_none_or(|parent| before.contains_key(parent)) {
            whole(Kind::Added, &item.id, "", &item.summary);
        }
    }
    for item in &new {
        before.get(&item.id).into_iter().for_each(|old| values(old, item, &mut differences));
    }
    differences.sort_by_key(|difference| difference.kind);
    differences
}

fn values(old: &Item, new: &Item, differences: &mut Vec<Difference>) {
    let [before, after] = [old, new]
        .map(|item| item.values.iter().map(|(key, value)| (key, value)).collect::<HashMap<_, _>>());
    let gone = old.values.iter().filter(|(key, _)| !after.contains_key(key));
    for (key, _) in new.values.iter().chain(gone) {
        let (was, is) = (before.get(key).copied(), after.get(key).copied());
        let (key, kind) = match (was, is) {
            // A fixed value stands in every column, but is one change.
            (Some(Value::Limit(old, side)), Some(Value::Limit(new, _)))
                if old.row.limits.fixed && new.row.limits.fixed =>
            {
                ("fixed", limit(*old, *new, None).filter(|_| *side == Some(Side::Min)))
            }
            _ => (key.as_str(), change(was, is)),
        };
        if let Some(kind) = kind {
            let show =
                |how: fn(&Value) -> String| [was, is].map(|it| it.map(how).unwrap_or_default());
            let [old, shown] = match show(Value::shown) {
                [old, new] if old == new => show(Value::worked_out),
                different => different,
            };
            differences.push(Difference {
                kind,
                item: new.id.clone(),
                key: key.into(),
                old,
                new: shown,
            });
        }
    }
}

fn change(old: Option<&Value>, new: Option<&Value>) -> Option<Kind> {
    use Value::{Data, Limit, Words};
    match (old, new) {
        (Some(Words(old)), Some(Words(new))) => (old != new).then_some(Kind::Reworded),
        (Some(Words(_)), None) | (None, Some(Words(_))) => Some(Kind::Reworded),
        (Some(Data { meaning: old, .. }), Some(Data { meaning: new, .. })) => {
            (old != new).then_some(Kind::Changed)
        }
        (Some(Limit(old, side)), Some(Limit(new, _))) => limit(*old, *new, *side),
        (None, Some(Limit(_, Some(_)))) => Some(Kind::Tightened),
        (Some(Limit(_, Some(_))), None) => Some(Kind::Relaxed),
        (None, _) => Some(Kind::Added),
        (_, None) => Some(Kind::Removed),
        _ => Some(Kind::Changed),
    }
}

fn limit(old: Cell, new: Cell, side: Option<Side>) -> Option<Kind> {
    let traits = |cell: Cell| (cell.bound.exclusive, cell.bound.firmness);
    if old.is_same_as(new) && traits(old) == traits(new) {
        return None;
    }
    let Some((side, rise)) = side.zip(rise(old, new)) else { return Some(Kind::Changed) };
    // Only a firm limit fails a value, so a limit that becomes firm is tighter wherever it is.
    let is_firm = |cell: Cell| cell.bound.firmness == Firmness::Firm;
    let tightening = (is_firm(new).cmp(&is_firm(old)))
        .then(if side == Side::Min { rise } else { rise.reverse() })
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
    let (before, after) = (old.terms(), new.terms());
    if !before.keys().eq(after.keys()) {
        return None;
    }
    let factors = after.values().zip(before.values()).map(|(new, old)| new.cmp(old));
    let mut moves = factors.chain([offset]).filter(|order| order.is_ne());
    let first = moves.next().unwrap_or(Ordering::Equal);
    moves.all(|order| order == first).then_some(first)
}
