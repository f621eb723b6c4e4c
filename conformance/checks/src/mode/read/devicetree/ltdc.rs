//! A timing of Zephyr under the LTDC of an STM32.
//!
//! Its driver writes `de-active` and `pixelclk-active` straight to bits that mean the opposite of
//! their binding. Linux's driver turns them round, so its trees are read as any other.

use super::tree::{NodeId, Tree};
use crate::mode::convention::tables::ZEPHYR_LTDC;
use crate::mode::convention::{other_edge, other_polarity};
use crate::mode::file::{NamedMode, Spelling};

/// Properties that only the binding of the LTDC has, for a node that is amended by another label.
const OWN_PROPERTIES: [&str; 3] = ["def-back-color-red", "ext-sdram", "window0-x1"];

const NOTE: &str = "under Zephyr's LTDC, `de-active = <0>` is high on the wire, and \
                    `pixelclk-active = <0>` drives the data on the rising edge";

/// Makes `named`, which was read by the binding, what is on the wires.
pub(super) fn apply(tree: &Tree, timing: NodeId, named: &mut NamedMode) {
    if !tree[timing].parent.is_some_and(|controller| is_ltdc(tree, controller)) {
        return;
    }
    named.mode.de = named.mode.de.map(other_polarity);
    named.sampling_edge = named.sampling_edge.map(other_edge);
    let keys = ZEPHYR_LTDC.names().map(|name| (name, name.to_owned())).collect();
    named.spelling = Some(Spelling { convention: &ZEPHYR_LTDC, keys, clocks_per_pixel: 1 });
    named.notes.push(NOTE.to_owned());
}

fn is_ltdc(tree: &Tree, id: NodeId) -> bool {
    let node = &tree[id];
    if let Some(compatible) = node.properties.get("compatible") {
        return compatible.strings().iter().any(|name| name.ends_with("-ltdc"));
    }
    node.name.contains("ltdc")
        || tree.labelled("ltdc") == Some(id)
        || OWN_PROPERTIES.iter().any(|name| node.properties.contains_key(*name))
}
