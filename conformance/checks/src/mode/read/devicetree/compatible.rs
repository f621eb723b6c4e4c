//! The `compatible` strings of a tree, by which it may name a panel in place of giving a timing.

use std::collections::HashSet;

use super::tree::{Node, NodeId, Tree};
use crate::mode::file::Compatible;

/// `with_timing` are the nodes that hold a timing or a list of them.
pub(super) fn of(
    tree: &Tree,
    disabled: &HashSet<NodeId>,
    with_timing: &HashSet<NodeId>,
) -> Vec<Compatible> {
    let mut all = Vec::new();
    for id in tree.ids().filter(|id| !disabled.contains(id)) {
        let Some(property) = tree[id].properties.get("compatible") else { continue };
        let strings = property.strings();
        let is_panel = is_panel(&tree[id]) && !strings.iter().any(|string| serves_one(string));
        let line = property.origin.line();
        all.push(Compatible { strings, line, is_panel, has_timing: with_timing.contains(&id) });
    }
    all
}

fn is_panel(node: &Node) -> bool {
    let name = node.base_name().trim_start_matches('&');
    // A display controller may have such a name too, but it has interrupts.
    let is_controller = node.properties.contains_key("interrupts");
    name.contains("panel")
        || node.properties.contains_key("backlight")
        || ["lcd", "display", "screen"].contains(&name) && !is_controller
}

/// Whether it is a part that is often named after the panel that it serves.
fn serves_one(string: &str) -> bool {
    ["backlight", "regulator", "touch"].iter().any(|word| string.contains(word))
}
