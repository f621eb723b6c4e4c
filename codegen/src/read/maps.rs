//! Where the keys and values of a spec stand, for an edit that leaves the rest of its text alone.

use std::ops::Range;

use super::node::{Content, Node};
use super::yaml;

/// One key of a map.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct WrittenKey {
    /// The key.
    pub name: String,
    /// Where it starts.
    pub start: usize,
    /// Its value, with any quotes, if that is a scalar with no anchor or alias.
    pub value: Option<Range<usize>>,
}

/// The keys of each map of a spec that has been read. An alias repeats the maps of its anchor.
pub fn written_maps(text: &str) -> Vec<Vec<WrittenKey>> {
    let mut maps = Vec::new();
    if let Ok(root) = yaml::parse(text) {
        collect(&root, text, &mut maps);
    }
    maps
}

fn collect(node: &Node, text: &str, maps: &mut Vec<Vec<WrittenKey>>) {
    match &node.content {
        Content::Empty | Content::Scalar(_) => {}
        Content::List(items) => items.iter().for_each(|item| collect(item, text, maps)),
        Content::Map(entries) => {
            let mut keys = Vec::new();
            for (key, value) in entries {
                let name = key.text().unwrap_or_default().to_owned();
                keys.push(WrittenKey {
                    name,
                    start: key.span.start,
                    value: place(key, value, text),
                });
                collect(value, text, maps);
            }
            maps.push(keys);
        }
    }
}

fn place(key: &Node, value: &Node, text: &str) -> Option<Range<usize>> {
    value.text()?;
    let between = text.get(key.span.end..value.span.start)?;
    match between.trim_start().strip_prefix(':')?.trim_start() {
        "" => Some(value.span.start..value.span.end),
        "\"" | "'" => Some(value.span.start - 1..value.span.end + 1),
        _ => None,
    }
}
