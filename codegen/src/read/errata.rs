//! Applies errata to the tree. An erratum whose `used` is a map replaces keys of the map that
//! its `errata` list stands in, so any value of any table can be corrected the same way.

use std::collections::{HashMap, HashSet};

use panelspec_core::digits::{Digits, Notation, Radix};
use panelspec_core::{Quantity, Ratio, Unit};

use super::node::{Content, Node};
use crate::diagnostics::{Diagnostic, STALE, Span};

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

pub(super) fn is_correction(erratum: &Node) -> bool {
    ["printed", "used", "other"].iter().any(|key| cells(erratum, key).is_some())
}

pub(super) fn is_open_correction(erratum: &Node) -> bool {
    is_open(erratum) && ["used", "other"].iter().any(|key| cells(erratum, key).is_some())
}

/// Whether any erratum in `node` passes `test`.
pub(super) fn any(node: &Node, test: fn(&Node) -> bool) -> bool {
    match &node.content {
        Content::Empty | Content::Scalar(_) => false,
        Content::List(items) => items.iter().any(|item| any(item, test)),
        Content::Map(entries) => {
            errata_of(node).iter().any(test) || entries.iter().any(|(_, value)| any(value, test))
        }
    }
}

/// The errata at `withdrawn` are known to be stale.
pub(super) fn apply(
    node: &mut Node,
    reading: Reading,
    withdrawn: &HashSet<Span>,
    errors: &mut Vec<Diagnostic>,
) {
    if !errata_of(node).is_empty() {
        apply_own(node, reading, withdrawn, errors);
    }
    match &mut node.content {
        Content::Empty | Content::Scalar(_) => {}
        Content::List(items) => {
            for item in items {
                apply(item, reading, withdrawn, errors);
            }
        }
        Content::Map(entries) => {
            for (key, value) in entries {
                if key.text() != Some("errata") {
                    apply(value, reading, withdrawn, errors);
                }
            }
        }
    }
}

fn apply_own(
    node: &mut Node,
    reading: Reading,
    withdrawn: &HashSet<Span>,
    errors: &mut Vec<Diagnostic>,
) {
    let mut corrections = Vec::new();
    let mut stale = Vec::new();
    let mut item = Quoted::of(node);
    for (index, erratum) in errata_of(node).iter().enumerate() {
        check(erratum, errors);
        check_unit(erratum, item.value("unit"), errors);
        if !withdrawn.contains(&erratum.span) && is_current(erratum, &mut item, errors) {
            corrections.extend_from_slice(chosen(erratum, reading).unwrap_or_default());
        } else {
            stale.push(index);
        }
    }
    withdraw(node, &stale);
    if let Content::Map(entries) = &mut node.content {
        replace_keys(entries, corrections);
    }
}

/// Of two corrections of one key, the later counts.
fn replace_keys(entries: &mut Vec<(Node, Node)>, corrections: Vec<(Node, Node)>) {
    let mut replaced = HashSet::new();
    let mut kept = Vec::new();
    for (key, value) in corrections.into_iter().rev() {
        if replaced.insert(key.to_string()) && value.text() != Some(NONE) {
            kept.push((key, value));
        }
    }
    if !replaced.is_empty() {
        entries.retain(|(key, _)| !key.text().is_some_and(|key| replaced.contains(key)));
        entries.extend(kept.into_iter().rev());
    }
}

/// A stale erratum answers nothing, so it is reported once and whatever is wrong now is found.
fn withdraw(item: &mut Node, stale: &[usize]) {
    let Some(Node { content: Content::List(errata), .. }) = item.get_mut("errata") else { return };
    for &index in stale {
        if let Some(answers) = errata[index].get_mut("answers") {
            answers.content = Content::List(Vec::new());
        }
    }
}

/// The keys of an item that has errata. Many errata may quote one long value.
struct Quoted<'a> {
    values: HashMap<&'a str, &'a Node>,
    words: HashMap<&'a str, String>,
}

impl<'a> Quoted<'a> {
    fn of(item: &'a Node) -> Self {
        let entries = item.entries().unwrap_or_default();
        let values = entries.iter().filter_map(|(key, value)| Some((key.text()?, value)));
        Self { values: values.collect(), words: HashMap::new() }
    }

    fn value(&self, key: &str) -> Option<&'a Node> {
        self.values.get(key).copied()
    }

    fn words(&mut self, key: &Node) -> &str {
        match key.text().and_then(|key| self.values.get_key_value(key)) {
            Some((key, value)) => self.words.entry(key).or_insert_with(|| value.to_string()),
            None => NONE,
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

/// Whether the item still has what the erratum quotes. A stale one must not override a revision.
fn is_current(erratum: &Node, item: &mut Quoted, errors: &mut Vec<Diagnostic>) -> bool {
    let before = errors.len();
    for (key, quoted) in cells(erratum, "printed").unwrap_or_default() {
        let now = item.words(key);
        if !says_the_same(now, &quoted.to_string()) {
            let message = format!(
                "stale erratum: it quotes `{key} {quoted}`, but the spec has `{key} {now:.200}`"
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
    let code =
        Digits::marked(word, Notation::Datasheet).and_then(|digits| digits.value::<i64>().ok());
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
        let plain =
            match (Digits::marked(word, Notation::Datasheet), word.parse().ok().filter(is_alike)) {
                (Some(Digits { text, radix: Radix::Hexadecimal }), _) => {
                    format!("0x{}", text.to_ascii_uppercase())
                }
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
    let quoted: HashSet<_> = printed.iter().map(|(key, _)| key.text()).collect();
    for (key, _) in cells(erratum, "used").unwrap_or_default() {
        if !quoted.contains(&key.text()) {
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
fn check_unit(erratum: &Node, unit: Option<&Node>, errors: &mut Vec<Diagnostic>) {
    let Some(unit) = unit else { return };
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
