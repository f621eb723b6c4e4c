//! Words the parts of an input that were passed over.

use std::collections::HashMap;

use super::Fact;
use crate::input::Remark;

/// The list of what was skipped, with the parts that were skipped for one reason under it.
pub(super) fn by_reason(skipped: &[Fact]) -> Vec<Fact> {
    let mut lists: Vec<Vec<&Fact>> = Vec::new();
    let mut places = HashMap::new();
    for fact in skipped {
        let reason = fact.remark.as_deref().map(|remark| (&remark.reason, &remark.advice));
        let place = match reason {
            Some(reason) => *places.entry(reason).or_insert(lists.len()),
            None => lists.len(),
        };
        match lists.get_mut(place) {
            Some(list) => list.push(fact),
            None => lists.push(vec![fact]),
        }
    }
    lists.iter().map(|list| merged(list)).collect()
}

fn merged(facts: &[&Fact]) -> Fact {
    let remarks = Vec::from_iter(facts.iter().filter_map(|fact| fact.remark.as_deref()));
    let [first, _, ..] = remarks[..] else { return facts[0].clone() };
    let parts = remarks.iter().map(|remark| format!("{}{}", remark.subject, occurrence(remark)));
    Fact::new(Vec::from_iter(parts).join(", "), format!("{}{}", first.reason, advice(first)))
}

/// ` (3 times, first on line 7)`, or as much of that as there is to say.
pub(super) fn occurrence(remark: &Remark) -> String {
    match (remark.count, remark.line) {
        (..=1, None) => String::new(),
        (..=1, Some(line)) => format!(" (line {line})"),
        (count, None) => format!(" ({count} times)"),
        (count, Some(line)) => format!(" ({count} times, first on line {line})"),
    }
}

pub(super) fn advice(remark: &Remark) -> String {
    remark.advice.as_ref().map(|advice| format!("; {advice}")).unwrap_or_default()
}
