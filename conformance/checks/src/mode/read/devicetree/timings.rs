//! The `panel-timing` and `display-timings` bindings of Linux, U-Boot and Zephyr.

use std::collections::HashSet;

use panelspec_core::tables::Edge;
use panelspec_core::{Polarity, Scan};

use super::tree::{Node, NodeId, Tree};
use crate::input::{InputError, nearest};
use crate::mode::file::{ModeFile, NamedMode, Standing};
use crate::mode::read::listed::{self, Triplet};
use crate::mode::unread::{Size, Unread};

const CLOCK: &str = "clock-frequency";
const NUMBERS: [&str; 9] = [
    CLOCK,
    "hactive",
    "hfront-porch",
    "hsync-len",
    "hback-porch",
    "vactive",
    "vfront-porch",
    "vsync-len",
    "vback-porch",
];

const FLAGS: [&str; 7] = [
    "hsync-active",
    "vsync-active",
    "de-active",
    "pixelclk-active",
    "interlaced",
    "doublescan",
    "doubleclk",
];

/// Nodes whose properties only point to others, and may have their names.
const BOOKKEEPING: [&str; 5] =
    ["__overrides__", "__symbols__", "__fixups__", "__local_fixups__", "aliases"];

pub(super) fn modes(tree: &Tree, format: &'static str) -> Result<ModeFile, InputError> {
    let (mut file, mut lists) = (ModeFile::new(format, Vec::new()), HashSet::new());
    for id in tree.ids().filter(|&id| is_timing(tree, id)) {
        let standing = standing(tree, id, lists.insert(tree[id].parent));
        match mode(tree, id) {
            Ok(named) => file.modes.push(NamedMode { standing, ..named }),
            Err(error) => {
                let (name, size) = (tree.path(id), size(tree, id));
                file.unread.push(Unread { name, size, standing, error });
            }
        }
    }
    if file.modes.is_empty() && file.unread.is_empty() {
        let error = InputError::new("the device tree has no `panel-timing` or `display-timings`");
        return Err(match tree.ids().find_map(|id| tree[id].unknown_macro) {
            Some(name) => name.blame(error.adding(&format!("unknown macro `{}`", name.text()))),
            None => error,
        });
    }
    Ok(file)
}

fn is_list(node: &Node) -> bool {
    node.base_name() == "display-timings"
}

fn is_known(property: &str) -> bool {
    NUMBERS.contains(&property) || FLAGS.contains(&property)
}

fn is_timing(tree: &Tree, id: NodeId) -> bool {
    let node = &tree[id];
    let has = |name: &str| node.properties.contains_key(name);
    let has_blanking = NUMBERS[1..].iter().any(|name| name.contains('-') && has(name));
    let is_named_so = node.base_name() == "panel-timing"
        || node.parent.is_some_and(|parent| is_list(&tree[parent]));
    // An overlay that changes only the clock or a flag of a timing elsewhere must not go unseen.
    let amends_one = node.name.starts_with('&')
        && node.name.contains("timing")
        && node.properties.keys().any(|key| is_known(key));
    (has_blanking || is_named_so || amends_one)
        && !tree.lineage(id).any(|node| BOOKKEEPING.contains(&node.name.as_str()))
}

fn standing(tree: &Tree, id: NodeId, is_first: bool) -> Standing {
    let is_off = |node: &Node| {
        let status = node.properties.get("status");
        node.name == "__dormant__" || status.is_some_and(|status| status.has_string("disabled"))
    };
    if tree.lineage(id).any(is_off) {
        return Standing::Disabled;
    }
    let Some(list) = tree[id].parent.map(|parent| &tree[parent]) else { return Standing::Listed };
    match list.properties.get("native-mode") {
        Some(native) if tree.referred_to(native) == Some(id) => Standing::Native,
        None if is_first && is_list(list) => Standing::First,
        _ => Standing::Listed,
    }
}

fn size(tree: &Tree, id: NodeId) -> Size {
    ["hactive", "vactive"].map(|name| Some(triplet(&tree[id], name).ok()??[1]))
}

fn triplet(node: &Node, name: &str) -> Result<Option<Triplet>, InputError> {
    let Some(property) = node.properties.get(name) else { return Ok(None) };
    let triplet = listed::triplet(name, &property.cells(name)?);
    triplet.map(Some).map_err(|error| property.origin.blame(error))
}

/// Like Linux, it takes any value but 0 as true.
fn flag(node: &Node, name: &str) -> Result<Option<bool>, InputError> {
    let Some(property) = node.properties.get(name) else { return Ok(None) };
    match property.cells(name)?[..] {
        [value] => Ok(Some(value != 0)),
        _ => Err(property.origin.error(format!("`{name}` takes one value, 0 or 1"))),
    }
}

fn mode(tree: &Tree, id: NodeId) -> Result<NamedMode, InputError> {
    let (node, path) = (&tree[id], tree.path(id));
    if let Some(name) = node.unknown_macro {
        return Err(name.error(format!("unknown macro `{}`", name.text())));
    }
    // Zephyr keeps the size in the controller's node, and may set the clock elsewhere.
    let compatible = node.properties.get("compatible");
    let is_zephyr = compatible.is_some_and(|names| names.has_string("zephyr,panel-timing"))
        || is_list(node) && !node.properties.contains_key("hactive");
    let controller = &tree[node.parent.unwrap_or(id)];
    let mut triplets = Vec::new();
    for name in NUMBERS {
        triplets.push(match (triplet(node, name)?, name) {
            (Some(triplet), _) => triplet,
            (None, CLOCK) if is_zephyr => [1; 3],
            (None, "hactive" | "vactive") if is_zephyr => {
                let size = if name == "hactive" { "width" } else { "height" };
                let owner = || format!("the parent of {path}");
                triplet(controller, size)?.ok_or_else(|| lacks(controller, &owner(), size))?
            }
            (None, _) if tree.is_overlay || path.starts_with('&') => {
                let hint = "if it amends a node of another file, check the merged tree";
                return Err(lacks(node, &path, name).adding(hint));
            }
            (None, _) => return Err(lacks(node, &path, name)),
        });
    }
    let mut named = listed::mode(path, &triplets).map_err(|error| node.origin.blame(error))?;
    named.has_clock = node.properties.contains_key(CLOCK);
    let level = |high| if high { Polarity::Positive } else { Polarity::Negative };
    named.mode.hsync = flag(node, "hsync-active")?.map(level);
    named.mode.vsync = flag(node, "vsync-active")?.map(level);
    named.mode.de = flag(node, "de-active")?.map(level);
    let sampling = |drives_on_rising| if drives_on_rising { Edge::Falling } else { Edge::Rising };
    named.sampling_edge = flag(node, "pixelclk-active")?.map(sampling);
    if node.properties.contains_key("interlaced") {
        named.mode.scan = Scan::Interlaced;
    }
    named.repeat_lines(1 + u32::from(node.properties.contains_key("doublescan")));
    if node.properties.contains_key("doubleclk") {
        named.double_pixels();
    }
    Ok(named)
}

fn lacks(node: &Node, owner: &str, name: &str) -> InputError {
    let error = InputError::new(format!("{owner} has no `{name}`"));
    node.origin.blame(match nearest(name, node.properties.keys().filter(|key| !is_known(key))) {
        Some(slip) => error.adding(&format!("is `{slip}` a slip for it?")),
        None => error,
    })
}
