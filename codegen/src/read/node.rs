//! A YAML document as a tree that keeps each scalar's own text and place.

use std::collections::HashSet;
use std::fmt;

use crate::diagnostics::Span;

#[derive(Clone, Debug)]
pub(crate) struct Node {
    /// For a list or a map, the place of its first scalar.
    pub(crate) span: Span,
    pub(crate) content: Content,
}

#[derive(Clone, Debug)]
pub(crate) enum Content {
    Empty,
    Scalar(String),
    List(Vec<Node>),
    Map(Vec<(Node, Node)>),
}

impl Node {
    pub(crate) fn text(&self) -> Option<&str> {
        match &self.content {
            Content::Scalar(text) => Some(text),
            _ => None,
        }
    }

    pub(crate) fn entries(&self) -> Option<&[(Node, Node)]> {
        match &self.content {
            Content::Map(entries) => Some(entries),
            _ => None,
        }
    }

    pub(crate) fn get(&self, key: &str) -> Option<&Node> {
        self.entries()?.iter().find(|(name, _)| name.text() == Some(key)).map(|(_, value)| value)
    }

    pub(crate) fn get_mut(&mut self, key: &str) -> Option<&mut Node> {
        let Content::Map(entries) = &mut self.content else { return None };
        entries.iter_mut().find(|(name, _)| name.text() == Some(key)).map(|(_, value)| value)
    }

    /// Adds every scalar in this, keys included.
    pub(crate) fn collect_words(&self, words: &mut HashSet<String>) {
        match &self.content {
            Content::Empty => {}
            Content::Scalar(text) => words.extend([text.clone()]),
            Content::List(items) => items.iter().for_each(|item| item.collect_words(words)),
            Content::Map(entries) => {
                entries
                    .iter()
                    .flat_map(|(key, value)| [key, value])
                    .for_each(|node| node.collect_words(words));
            }
        }
    }

    /// What this is, for "expected ..., found ...".
    pub(crate) fn description(&self) -> String {
        match &self.content {
            Content::Empty => "nothing".into(),
            Content::Scalar(text) => format!("`{text}`"),
            Content::List(_) => "a list".into(),
            Content::Map(_) => "a map".into(),
        }
    }
}

/// The node as words: `min 1, max 3`.
impl fmt::Display for Node {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let parts: Vec<_> = match &self.content {
            Content::Empty => return f.write_str("-"),
            Content::Scalar(text) => return f.write_str(text),
            Content::List(items) => items.iter().map(Node::to_string).collect(),
            Content::Map(entries) => {
                let entry = |(key, value): &(Node, Node)| match value.to_string().as_str() {
                    "-" => format!("no {key}"),
                    value => format!("{key} {value}"),
                };
                entries.iter().map(entry).collect()
            }
        };
        f.write_str(&parts.join(", "))
    }
}
