//! One timing of the `panel-timing` and `display-timings` bindings of Linux, U-Boot and Zephyr.

use panelspec_core::tables::{Edge, Signal};
use panelspec_core::{Polarity, Scan};

use super::ltdc;
use super::tree::{Node, NodeId, Tree};
use super::value::{NamedProperty, Property, Replaced};
use crate::input::{Account, InputError, InputPart, Parts, nearest};
use crate::mode::convention::Aspect;
use crate::mode::file::{NamedMode, Size};
use crate::mode::number::ModeNumber;
use crate::mode::read::listed::{self, Triplet};
use crate::mode::read::stray;

pub(super) const SINGLE: &str = "panel-timing";
pub(super) const LIST: &str = "display-timings";

pub(super) const CLOCK: &str = "clock-frequency";
pub(super) const NUMBERS: [&str; 9] = [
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

const LEVELS: [&str; 5] =
    ["hsync-active", "vsync-active", "de-active", "pixelclk-active", "syncclk-active"];
const LEVEL_ASPECTS: [Aspect; 4] = [
    Aspect::Polarity(Signal::Hsync),
    Aspect::Polarity(Signal::Vsync),
    Aspect::Polarity(Signal::De),
    Aspect::ClockEdge,
];
const SWITCHES: [&str; 3] = ["interlaced", "doublescan", "doubleclk"];

/// Properties that any node may have.
pub(super) const STRUCTURAL: [&str; 8] = [
    "phandle",
    "linux,phandle",
    "name",
    "reg",
    "compatible",
    "status",
    "#address-cells",
    "#size-cells",
];

pub(super) fn names() -> impl Iterator<Item = &'static str> {
    NUMBERS.into_iter().chain(LEVELS).chain(SWITCHES)
}

pub(super) fn is_known(property: &str) -> bool {
    names().any(|name| name == property)
}

/// Whether it has a porch or a sync pulse.
pub(super) fn has_blanking(node: &Node) -> bool {
    NUMBERS[1..].iter().any(|name| name.contains('-') && node.properties.contains_key(*name))
}

/// A mark for U-Boot's build, which says in which of its stages a node is kept.
pub(super) fn is_boot_mark(property: &str) -> bool {
    property.starts_with("bootph-") || property.starts_with("u-boot,dm-")
}

pub(super) fn size(node: &Node) -> Size {
    ["hactive", "vactive"].map(|name| Some(triplet(name, node.properties.get(name)?).ok()?[1]))
}

/// The first number that Linux would not find, or find with the wrong count of values.
pub(super) fn missing_for_linux(node: &Node) -> Option<&'static str> {
    let is_missing = |name: &&str| match node.properties.get(*name) {
        Some(property) => property.cells(name).is_ok_and(|cells| !matches!(cells.len(), 1 | 3)),
        None => node.unknown_macro.is_none(),
    };
    NUMBERS.into_iter().find(is_missing)
}

/// Whether another file may hold more of this node.
pub(super) fn may_be_amendment(tree: &Tree, id: NodeId) -> bool {
    tree.is_overlay || tree.lineage(id).any(|node| node.name.starts_with('&'))
}

fn triplet(name: &str, property: &Property) -> Result<Triplet, InputError> {
    listed::triplet(name, &property.cells(name)?).map_err(|error| property.origin.blame(error))
}

/// Claims the property `name`, and notes any value that it replaces.
fn take<'a>(parts: &mut Parts<NamedProperty<'a>>, name: &str) -> Option<NamedProperty<'a>> {
    let taken = parts.take(|it| it.name == name)?;
    match taken.property.replaces {
        Some(Replaced::InSameBlock) => {
            let reason = "is given twice, and the last is judged";
            parts.account().doubt(taken.name(), reason).at_line(taken.line());
        }
        Some(Replaced::InEarlierBlock { line }) => {
            parts.account().pass_over(taken.name(), "a later value replaces it").at_line(line);
        }
        None => {}
    }
    Some(taken)
}

/// Like Linux, it takes any value but 0 as high.
fn level(parts: &mut Parts<NamedProperty>, name: &str) -> Result<Option<bool>, InputError> {
    let Some(taken) = take(parts, name) else { return Ok(None) };
    let [value] = taken.property.cells(name)?[..] else {
        return Err(taken.property.origin.error(format!("`{name}` takes one value, 0 or 1")));
    };
    if value > 1 {
        let reason = format!("is {value}, which the binding forbids and Linux takes for 1");
        parts.account().doubt(taken.name(), reason).at_line(taken.line());
    }
    Ok(Some(value != 0))
}

fn switch(parts: &mut Parts<NamedProperty>, name: &str) -> bool {
    let Some(taken) = take(parts, name) else { return false };
    if !taken.property.is_empty() {
        let reason = "takes no value, and is on whatever value it has";
        parts.account().doubt(taken.name(), reason).at_line(taken.line());
    }
    true
}

/// `is_read_elsewhere` accepts the properties that the node has for another reason.
pub(super) fn mode(
    tree: &Tree,
    id: NodeId,
    is_read_elsewhere: impl Fn(&str) -> bool,
) -> Result<NamedMode, InputError> {
    let node = &tree[id];
    if let Some(name) = node.unknown_macro {
        return Err(name.error(format!("unknown macro `{}`", name.text())));
    }
    let read = |parts: &mut Parts<NamedProperty>| {
        let mut named = numbers(tree, id, parts)?;
        flags(parts, &mut named).map_err(|error| match error.location() {
            Some(_) => error,
            None => node.origin.blame(error),
        })?;
        parts.take_all(|it| {
            STRUCTURAL.contains(&it.name) || is_boot_mark(it.name) || is_read_elsewhere(it.name)
        });
        Ok::<_, InputError>(named)
    };
    let mut account = Account::default();
    let why_left = |it: &NamedProperty| stray::not_read(it.name, names());
    let mut named = account.read(node.named_properties(), read, why_left)?;
    named.account.merge(&account);
    if is_of_zephyr(node) {
        ltdc::apply(tree, id, &mut named);
    }
    for (aspect, name) in LEVEL_ASPECTS.into_iter().zip(LEVELS) {
        if let Some(origin) = node.properties.get(name).and_then(|it| it.origin.in_source()) {
            named.origins.add(aspect, origin);
        }
    }
    named.origins.of_mode = node.origin.in_source();
    for (number, name) in ModeNumber::ALL.into_iter().zip(NUMBERS) {
        if let Some(origin) = node.properties.get(name).and_then(|it| it.origin.in_source()) {
            named.origins.add(number, origin);
        }
    }
    Ok(named)
}

fn numbers(
    tree: &Tree,
    id: NodeId,
    parts: &mut Parts<NamedProperty>,
) -> Result<NamedMode, InputError> {
    let node = &tree[id];
    let path = tree.path(id);
    let is_zephyr = is_of_zephyr(node);
    let controller = &tree[node.parent.unwrap_or(id)];
    let mut triplets = Vec::new();
    for name in NUMBERS {
        triplets.push(match (take(parts, name), name) {
            (Some(taken), _) => triplet(name, taken.property)?,
            (None, CLOCK) if is_zephyr => [0; 3],
            (None, "hactive" | "vactive") if is_zephyr => {
                let size = if name == "hactive" { "width" } else { "height" };
                let missing = || lacks(controller, &format!("the parent of {path}"), size);
                triplet(size, controller.properties.get(size).ok_or_else(missing)?)?
            }
            (None, _) if may_be_amendment(tree, id) => {
                let hint = "if it amends a node of another file, check the merged tree";
                return Err(lacks(node, &path, name).adding(hint));
            }
            (None, _) => return Err(lacks(node, &path, name)),
        });
    }
    listed::mode(path, &triplets).map_err(|error| node.origin.blame(error))
}

/// Zephyr keeps the size in the controller's node, and may set the clock elsewhere.
fn is_of_zephyr(node: &Node) -> bool {
    let compatible = node.properties.get("compatible");
    compatible.is_some_and(|names| names.has_string("zephyr,panel-timing"))
        || node.base_name() == LIST && !node.properties.contains_key("hactive")
}

fn flags(parts: &mut Parts<NamedProperty>, named: &mut NamedMode) -> Result<(), InputError> {
    let [hsync, vsync, de, pixel_clock, sync_clock] = LEVELS.map(|name| level(parts, name));
    let polarity = |is_high| if is_high { Polarity::Positive } else { Polarity::Negative };
    named.mode.hsync = hsync?.map(polarity);
    named.mode.vsync = vsync?.map(polarity);
    named.mode.de = de?.map(polarity);
    let sampling = |drives_on_rising| if drives_on_rising { Edge::Falling } else { Edge::Rising };
    named.sampling_edge = pixel_clock?.map(sampling);
    named.sync_edge = sync_clock?.map(sampling);
    let [is_interlaced, doubles_lines, doubles_pixels] = SWITCHES.map(|name| switch(parts, name));
    if is_interlaced {
        named.mode.scan = Scan::Interlaced;
    }
    if doubles_lines {
        named.repeat_lines(2)?;
    }
    if doubles_pixels {
        named.double_pixels()?;
    }
    Ok(())
}

fn lacks(node: &Node, owner: &str, name: &str) -> InputError {
    let error = InputError::new(format!("{owner} has no `{name}`"));
    node.origin.blame(match nearest(name, node.properties.keys().filter(|key| !is_known(key))) {
        Some(slip) => error.adding(&format!("is `{slip}` a slip for it?")),
        None => error,
    })
}
