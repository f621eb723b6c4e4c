//! Mistakes in the keys of a map that YAML itself accepts.

use std::collections::HashSet;

use super::node::{Kind, Node};
use crate::diagnostics::{Diagnostic, Span};

pub(super) fn check(node: &Node, source: &str, errors: &mut Vec<Diagnostic>) {
    match &node.kind {
        Kind::Empty | Kind::Scalar(_) => {}
        Kind::List(items) => items.iter().for_each(|item| check(item, source, errors)),
        Kind::Map(entries) => {
            let (mut seen, mut previous) = (HashSet::new(), None);
            for (key, value) in entries {
                match key.text() {
                    None => errors.push(Diagnostic::at(key.span, "a key must be plain text")),
                    Some(name) => match previous
                        .and_then(|previous| split_value(previous, key, value, source))
                    {
                        Some(error) => errors.push(error),
                        None if seen.insert(name) => {}
                        None => errors.push(Diagnostic::at(
                            key.span,
                            format!("the key `{name}` is given twice"),
                        )),
                    },
                }
                check(value, source, errors);
                previous = Some(value);
            }
        }
    }
}

/// Inside braces a comma ends a value, so `max: 10,000` is `max: 10` and a key `000`.
fn split_value(previous: &Node, key: &Node, value: &Node, source: &str) -> Option<Diagnostic> {
    let span = Span { start: previous.span.start, end: key.span.end };
    let between = source.get(previous.span.end..key.span.start)?;
    let has_colon = source.get(key.span.end..)?.trim_start().starts_with(':');
    if !matches!(value.kind, Kind::Empty) || has_colon || between.trim() != "," {
        return None;
    }
    let written = source.get(span.start..span.end)?;
    let error = Diagnostic::at(span, format!("the comma splits `{written}` in two"));
    Some(if between == "," && key.text()?.starts_with(|first: char| first.is_ascii_digit()) {
        error.help("write a decimal point, and no separator between thousands")
    } else {
        error.help("inside braces, put text that has a comma in quotes")
    })
}
