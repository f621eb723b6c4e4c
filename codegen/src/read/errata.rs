//! Applies errata to the tree. An erratum whose `used` is a map replaces keys of the map that
//! its `errata` list stands in, so any value of any table can be corrected the same way.

use super::node::{Kind, Node};
use crate::diagnostics::Diagnostic;

/// A way of reading a spec.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Reading {
    /// With no erratum applied. Lint looks at this.
    Printed,
    /// With every erratum applied. Output is made from this.
    Used,
    /// With every open erratum turned the other way.
    Other,
}

/// The text that removes a key, as it marks an empty cell in a datasheet.
const NONE: &str = "-";

fn errata_of(node: &Node) -> &[Node] {
    match node.get("errata").map(|errata| &errata.kind) {
        Some(Kind::List(errata)) => errata,
        _ => &[],
    }
}

fn cells<'a>(erratum: &'a Node, key: &str) -> Option<&'a [(Node, Node)]> {
    erratum.get(key)?.entries()
}

pub(super) fn any_correction(node: &Node) -> bool {
    let corrects =
        |erratum| ["printed", "used", "other"].iter().any(|key| cells(erratum, key).is_some());
    match &node.kind {
        Kind::Empty | Kind::Scalar(_) => false,
        Kind::List(items) => items.iter().any(any_correction),
        Kind::Map(entries) => {
            errata_of(node).iter().any(corrects)
                || entries.iter().any(|(_, value)| any_correction(value))
        }
    }
}

pub(super) fn apply(node: &mut Node, reading: Reading, errors: &mut Vec<Diagnostic>) {
    let mut corrections = Vec::new();
    for erratum in errata_of(node) {
        check(erratum, node, errors);
        corrections.extend_from_slice(chosen(erratum, reading).unwrap_or_default());
    }
    match &mut node.kind {
        Kind::Empty | Kind::Scalar(_) => {}
        Kind::List(items) => items.iter_mut().for_each(|item| apply(item, reading, errors)),
        Kind::Map(entries) => {
            for (key, value) in corrections {
                entries.retain(|(old, _)| old.text() != key.text());
                if value.text() != Some(NONE) {
                    entries.push((key, value));
                }
            }
            let children = entries.iter_mut().filter(|(key, _)| key.text() != Some("errata"));
            children.for_each(|(_, value)| apply(value, reading, errors));
        }
    }
}

fn is_open(erratum: &Node) -> bool {
    erratum.get("status").and_then(Node::text) == Some("open")
}

fn chosen(erratum: &Node, reading: Reading) -> Option<&[(Node, Node)]> {
    match reading {
        Reading::Printed => None,
        Reading::Other if is_open(erratum) => cells(erratum, "other"),
        Reading::Used | Reading::Other => cells(erratum, "used"),
    }
}

/// An erratum must quote what it replaces. Then a revision cannot be overridden unnoticed.
fn check(erratum: &Node, item: &Node, errors: &mut Vec<Diagnostic>) {
    let printed = cells(erratum, "printed").unwrap_or_default();
    for (key, quoted) in printed {
        let now = key.text().and_then(|key| item.get(key)).map_or(NONE.into(), Node::to_string);
        if now != quoted.to_string() {
            let message = format!(
                "stale erratum: it quotes `{key} {quoted}`, but the spec has `{key} {now}`"
            );
            errors.push(
                Diagnostic::at(quoted.span, message)
                    .help("if a revision fixed the mistake, delete the erratum"),
            );
        }
    }
    for (key, _) in cells(erratum, "used").unwrap_or_default() {
        if !printed.iter().any(|(quoted, _)| quoted.text() == key.text()) {
            let error = Diagnostic::at(
                key.span,
                format!("this erratum replaces `{key}` without quoting it"),
            );
            errors.push(
                error.help(format!("write `printed: {{{key}: ...}}` with the value as printed")),
            );
        }
    }
    match erratum.get("other") {
        Some(other) if !is_open(erratum) => {
            errors.push(Diagnostic::at(other.span, "only an open erratum has an `other` reading"));
        }
        Some(other) if other.entries().is_none() => {
            errors.push(Diagnostic::at(
                other.span,
                "`other` must be a map of the keys that it replaces",
            ));
        }
        _ => {}
    }
}
