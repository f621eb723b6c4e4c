//! A part as a board holds it: with all its pads, and where they are.

use std::borrow::Cow;
use std::collections::HashSet;

use crate::input::InputError;
use crate::wiring::limits;
use crate::wiring::read::netlist::graph::Graph;
use crate::wiring::read::netlist::part::{Part, PinType, Point, Terminal};
use crate::wiring::read::pads;

pub(super) struct Pad<'a> {
    pub(super) name: Cow<'a, str>,
    /// Empty if it is on none.
    pub(super) net: Cow<'a, str>,
    pub(super) function: Cow<'a, str>,
    pub(super) pin_type: PinType,
    pub(super) position: Option<Point>,
    /// Where it stands in the file.
    pub(super) offset: usize,
}

/// Adds a part whose fields have been read.
pub(super) fn place<'a>(
    graph: &mut Graph<'a>,
    mut part: Part<'a>,
    value: &str,
    footprint: &str,
    mut pads: Vec<Pad<'a>>,
) -> Result<(), InputError> {
    drop_repeats(&mut pads);
    number_by_names(&mut pads);
    part.read_value(value, footprint);
    part.read_footprint(pads.len());
    let index = graph.add_part(part)?;
    for pad in pads {
        limits::check_name(&pad.name)?;
        let net =
            if pad.net.is_empty() { graph.add_net("")? } else { graph.net_named(&pad.net)? };
        let Pad { name: number, function, pin_type, position, offset, .. } = pad;
        graph.connect(index, Terminal { number, function, pin_type, net, position, offset });
    }
    Ok(())
}

/// One pin may be drawn as several pads, and a hole or a patch of paste as a pad with no name.
fn drop_repeats(pads: &mut Vec<Pad>) {
    let mut wired = HashSet::new();
    for pad in pads.iter().filter(|pad| !pad.net.is_empty()) {
        wired.insert(pad.name.clone());
    }
    let mut seen = HashSet::new();
    pads.retain(|pad| {
        let is_idle = pad.net.is_empty() && (pad.name.is_empty() || wired.contains(&pad.name));
        !is_idle && seen.insert((pad.name.clone(), pad.net.clone()))
    });
}

/// Eagle names new pads `P$1`, `P$2` and so on. Beside numbered pads, those only hold the part down.
fn number_by_names(pads: &mut [Pad]) {
    if pads.iter().any(|pad| pads::number(&pad.name).is_some()) {
        return;
    }
    for pad in pads {
        let digits = pad.name.strip_prefix("P$").or(pad.name.strip_prefix('P'));
        if let Some(number) = digits.and_then(pads::number) {
            pad.name = number.to_string().into();
        }
    }
}
