//! Applies the fragments of an overlay to their targets.

use std::collections::HashMap;

use super::tree::{NodeId, ROOT, Tree};
use super::value::Property;
use crate::input::InputError;

pub(super) const CONTENT: &str = "__overlay__";
const MAX_FRAGMENTS: usize = 1_000;

/// A target that is not in the file gets an empty node, so that all its fragments meet there.
pub(super) fn apply(tree: &mut Tree) -> Result<(), InputError> {
    let contents: Vec<_> = tree.ids().filter(|&id| tree[id].name == CONTENT).collect();
    if let Some(&id) = contents.get(MAX_FRAGMENTS) {
        return Err(tree[id].origin.error(format!("there are over {MAX_FRAGMENTS} fragments")));
    }
    let fixups = fixups(tree);
    for content in contents {
        let (Some(fragment), origin) = (tree[content].parent, tree[content].origin) else {
            continue;
        };
        // A fragment inside another one has moved with it.
        if tree.find(fragment, CONTENT) != Some(content) {
            continue;
        }
        let Some(target) = target(tree, fragment, &fixups)? else { continue };
        if tree.is_within(target, content) {
            return Err(origin.error("the target of this fragment is inside the fragment"));
        }
        tree.is_overlay = true;
        tree.merge(content, target)?;
    }
    Ok(())
}

/// In a compiled overlay, the label that each `path:property:offset` refers to.
fn fixups(tree: &Tree) -> HashMap<String, String> {
    let labels = tree.find(ROOT, "__fixups__").into_iter().flat_map(|id| &tree[id].properties);
    let places = |(label, places): (&String, &Property)| {
        places.strings().into_iter().map(|place| (place, label.clone())).collect::<Vec<_>>()
    };
    labels.flat_map(places).collect()
}

fn target(
    tree: &mut Tree,
    fragment: NodeId,
    fixups: &HashMap<String, String>,
) -> Result<Option<NodeId>, InputError> {
    let (properties, origin) = (&tree[fragment].properties, tree[fragment].origin);
    let reference = match (properties.get("target"), properties.get("target-path")) {
        (Some(target), _) => {
            let fixup = fixups.get(&format!("{}:target:0", tree.path(fragment)));
            if let Some(id) = tree.referred_to(target).filter(|_| fixup.is_none()) {
                return Ok(Some(id));
            }
            let unnamed = || format!("target of {}", tree[fragment].name);
            fixup.cloned().or(target.reference()).unwrap_or_else(unnamed)
        }
        (None, Some(path)) => match path.strings().pop().or(path.reference()) {
            Some(path) => unaliased(tree, path),
            None => return Err(path.origin.error("`target-path` must be a string")),
        },
        (None, None) => return Ok(None),
    };
    let (start, path) = reference.split_once('/').unwrap_or((&reference, ""));
    let mut id = match tree.labelled(start) {
        _ if start.is_empty() => ROOT,
        Some(id) => id,
        None => tree.child(ROOT, &format!("&{start}"), origin)?,
    };
    for name in path.split('/').filter(|name| !name.is_empty()) {
        id = match tree.find(id, name) {
            Some(child) => child,
            None => tree.child(id, name, origin)?,
        };
    }
    Ok(Some(id))
}

/// A path may start with an alias.
fn unaliased(tree: &Tree, path: String) -> String {
    let (start, rest) = path.split_once('/').unwrap_or((&path, ""));
    let alias = tree.find(ROOT, "aliases").and_then(|id| tree[id].properties.get(start));
    let meant = alias.and_then(|alias| alias.strings().pop().or(alias.reference()));
    meant.map(|meant| format!("{meant}/{rest}")).unwrap_or(path)
}
