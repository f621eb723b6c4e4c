//! Applies errata to the tree. An erratum whose `used` is a map replaces keys of the map that
//! its `errata` list stands in, so any value of any table can be corrected the same way.

use panelspec_core::{Quantity, Ratio, Unit};

use super::node::{Content, Node};
use crate::diagnostics::{Diagnostic, STALE, Span};
use crate::resolve::radix_form;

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
    match node.get("errata").map(|errata| &errata.content) {
        Some(Content::List(errata)) => errata,
        _ => &[],
    }
}

fn cells<'a>(erratum: &'a Node, key: &str) -> Option<&'a [(Node, Node)]> {
    erratum.get(key)?.entries()
}

pub(super) fn any_correction(node: &Node) -> bool {
    let corrects =
        |erratum| ["printed", "used", "other"].iter().any(|key| cells(erratum, key).is_some());
    match &node.content {
        Content::Empty | Content::Scalar(_) => false,
        Content::List(items) => items.iter().any(any_correction),
        Content::Map(entries) => {
            errata_of(node).iter().any(corrects)
                || entries.iter().any(|(_, value)| any_correction(value))
        }
    }
}

/// The errata at `withdrawn` are known to be stale.
pub(super) fn apply(
    node: &mut Node,
    reading: Reading,
    withdrawn: &[Span],
    errors: &mut Vec<Diagnostic>,
) {
    let mut corrections = Vec::new();
    for index in 0..errata_of(node).len() {
        let erratum = &errata_of(node)[index];
        check(erratum, errors);
        check_unit(erratum, node, errors);
        if !withdrawn.contains(&erratum.span) && is_current(erratum, node, errors) {
            corrections.extend_from_slice(chosen(erratum, reading).unwrap_or_default());
        } else {
            withdraw_answers(node, index);
        }
    }
    match &mut node.content {
        Content::Empty | Content::Scalar(_) => {}
        Content::List(items) => {
            items.iter_mut().for_each(|item| apply(item, reading, withdrawn, errors))
        }
        Content::Map(entries) => {
            for (key, value) in corrections {
                entries.retain(|(old, _)| old.text() != key.text());
                if value.text() != Some(NONE) {
                    entries.push((key, value));
                }
            }
            let children = entries.iter_mut().filter(|(key, _)| key.text() != Some("errata"));
            children.for_each(|(_, value)| apply(value, reading, withdrawn, errors));
        }
    }
}

/// A stale erratum answers nothing, so it is reported once and whatever is wrong now is found.
fn withdraw_answers(item: &mut Node, index: usize) -> Option<()> {
    let Content::List(errata) = &mut item.get_mut("errata")?.content else { return None };
    errata[index].get_mut("answers")?.content = Content::List(Vec::new());
    Some(())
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

/// Whether the item still has what the erratum quotes. A stale one must not override a revision.
fn is_current(erratum: &Node, item: &Node, errors: &mut Vec<Diagnostic>) -> bool {
    let before = errors.len();
    for (key, quoted) in cells(erratum, "printed").unwrap_or_default() {
        let now = key.text().and_then(|key| item.get(key)).map_or(NONE.into(), Node::to_string);
        if !says_the_same(&now, &quoted.to_string()) {
            let message = format!(
                "stale erratum: it quotes `{key} {quoted}`, but the spec has `{key} {now}`"
            );
            let help = "if a revision fixed the mistake, delete the erratum";
            errors.push(Diagnostic::at(quoted.span, message).code(STALE).help(help));
        }
    }
    errors.len() == before
}

/// Whether two texts differ at most in how they spell numbers and units: `1Eh` and `0x1E`.
fn says_the_same(a: &str, b: &str) -> bool {
    let words = |text| str::split(text, [' ', ',']).filter(|word| !word.is_empty()).map(meaning);
    words(a).eq(words(b))
}

fn meaning(word: &str) -> Result<Quantity, &str> {
    let code = radix_form(word).and_then(|(digits, radix)| i64::from_str_radix(digits, radix).ok());
    let code = code.map(|code| Quantity::new(code.into(), Unit::One));
    let unit = || word.parse().ok().filter(|unit| *unit != Unit::One);
    code.or(word.parse().ok()).or_else(|| Some(Quantity::new(Ratio::ONE, unit()?))).ok_or(word)
}

/// Text as it is, or quoted keys with one spelling for each code and unit.
pub(super) fn in_words(node: &Node) -> String {
    let respelt = |piece: &str| {
        let word = piece.trim_end_matches([' ', ',']);
        let is_alike =
            |unit: &Unit| word.replace(['µ', 'μ'], "u").eq_ignore_ascii_case(unit.symbol());
        let plain = match (radix_form(word), word.parse().ok().filter(is_alike)) {
            (Some((digits, 16)), _) => format!("0x{}", digits.to_ascii_uppercase()),
            (_, Some(unit)) => unit.to_string(),
            _ => word.to_owned(),
        };
        plain + &piece[word.len()..]
    };
    node.text()
        .map_or_else(|| node.to_string().split_inclusive(' ').map(respelt).collect(), String::from)
}

/// An erratum must quote what it replaces. Then a revision cannot be overridden unnoticed.
fn check(erratum: &Node, errors: &mut Vec<Diagnostic>) {
    let printed = cells(erratum, "printed").unwrap_or_default();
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

/// A bare number says nothing without its unit, which a revision may change too.
fn check_unit(erratum: &Node, item: &Node, errors: &mut Vec<Diagnostic>) {
    let Some(unit) = item.get("unit") else { return };
    let is_bare_cell = |(key, value): &&(Node, Node)| {
        let number = value.text().map(|text| text.trim_matches(['<', '>', ' ']));
        let number = number.map(|text| text.trim_end_matches("(TBD)").trim_end());
        matches!(key.text(), Some("min" | "typ" | "max" | "fixed"))
            && number.is_some_and(|number| Ratio::parse(number).is_ok())
    };
    let mut all =
        ["printed", "used", "other"].into_iter().filter_map(|key| cells(erratum, key)).flatten();
    if let Some(printed) = erratum.get("printed").filter(|printed| printed.entries().is_some())
        && printed.get("unit").is_none()
        && all.any(|cell| is_bare_cell(&cell))
    {
        let error = Diagnostic::at(printed.span, "this erratum quotes a cell without its unit");
        errors.push(error.help(format!("add `unit: {unit}` to `printed`, if that is as printed")));
    }
}
