//! Mistakes in the keys of a map that YAML itself accepts.

use std::collections::BTreeSet;

use super::node::{Content, Node};
use crate::diagnostics::{Diagnostic, Span};

/// Reports each bad key, and drops it so that the rest of the spec can still be checked.
pub(super) fn check(node: &mut Node, source: &str, errors: &mut Vec<Diagnostic>) {
    match &mut node.content {
        Content::Empty | Content::Scalar(_) => {}
        Content::List(items) => items.iter_mut().for_each(|item| check(item, source, errors)),
        Content::Map(entries) => {
            let (mut seen, mut previous, mut faults) = (BTreeSet::new(), None, Vec::new());
            for (key, value) in entries.iter() {
                let split = previous.and_then(|previous| split_value(previous, key, value, source));
                faults.push(split.or_else(|| bad_key(key, &mut seen)));
                previous = Some(value);
            }
            let mut faults = faults.into_iter();
            entries.retain(|_| faults.next().flatten().map(|error| errors.push(error)).is_none());
            entries.iter_mut().for_each(|(_, value)| check(value, source, errors));
        }
    }
}

fn bad_key<'a>(key: &'a Node, seen: &mut BTreeSet<&'a str>) -> Option<Diagnostic> {
    let error = |message: &str| Diagnostic::at(key.span, message);
    match key.text() {
        None => Some(
            error("a key must be plain text")
                .help("put text that starts with a bracket or a brace in quotes"),
        ),
        Some("<<") => Some(
            error("merge keys are not read").help("write the keys out, or alias the whole value"),
        ),
        Some(name) => {
            (!seen.insert(name)).then(|| error(&format!("the key `{name}` is given twice")))
        }
    }
}

/// Inside braces a comma ends a value, so `max: 10,000` is `max: 10` and a key `000`.
fn split_value(previous: &Node, key: &Node, value: &Node, source: &str) -> Option<Diagnostic> {
    let span = Span { start: previous.span.start, end: key.span.end };
    let between = source.get(previous.span.end..key.span.start)?;
    let has_colon = source.get(key.span.end..)?.trim_start().starts_with(':');
    if !matches!(value.content, Content::Empty) || has_colon || between.trim() != "," {
        return None;
    }
    if key.text()?.split_once(':').is_some_and(|(name, _)| name.chars().all(char::is_lowercase)) {
        let error = Diagnostic::at(key.span, format!("YAML reads `{key}` as one word"));
        return Some(error.help("put a space after the colon"));
    }
    let written = source.get(span.start..span.end)?;
    let error = Diagnostic::at(span, format!("the comma splits `{written}` in two"));
    Some(if between == "," && key.text()?.starts_with(|first: char| first.is_ascii_digit()) {
        error.help("write a decimal point, and no separator between thousands")
    } else {
        error.help("inside braces, put text that has a comma in quotes")
    })
}
