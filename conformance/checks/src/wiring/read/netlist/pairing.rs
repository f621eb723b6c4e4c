//! Which two pins of a part belong together: of a resistor, an array of them, or a choke.

use super::part::{Part, Point, Role};
use crate::wiring::read::pads;

/// A part with more pins than this is not followed.
pub(super) const MOST_TERMINALS: usize = 32;

/// The other end of an element of a part.
#[derive(Clone, Copy)]
pub(super) struct OtherEnd {
    pub(super) net: usize,
    /// Whether parts of this kind come with other orders of pins too.
    pub(super) is_guess: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Layout {
    /// 1 and 8, 2 and 7: a chip array.
    Facing,
    /// 1 and 2, 3 and 4.
    Adjacent,
    /// Each pin and pin 1.
    Bussed,
}

impl Layout {
    fn partner(self, pin: u16, last: u16) -> Option<u16> {
        match self {
            Self::Facing => last.checked_sub(pin)?.checked_add(1),
            Self::Adjacent if pin % 2 == 1 => pin.checked_add(1),
            Self::Adjacent => pin.checked_sub(1),
            Self::Bussed => (pin != 1).then_some(1),
        }
    }
}

/// For each terminal of `part`, the net at its other end, where that can be told.
pub(super) fn other_ends(part: &Part, is_on_connector: &[bool]) -> Vec<Option<OtherEnd>> {
    let terminals = &part.terminals;
    let sure = |net| OtherEnd { net, is_guess: false };
    let is_array = part.symbol.contains("pack") || part.symbol.contains("network");
    match &terminals[..] {
        // A netlist may leave out the unused pins of an array. A board has every pad.
        [a, b] if !is_array || a.position.is_some() => {
            return vec![Some(sure(b.net)), Some(sure(a.net))];
        }
        all if all.len() > MOST_TERMINALS => return Vec::new(),
        _ => {}
    }
    let by_name: Vec<_> =
        (0..terminals.len()).map(|index| by_name(part, index).map(sure)).collect();
    if by_name.iter().any(Option::is_some) {
        return by_name;
    }
    if let Some(facing) = by_place(part) {
        return facing.into_iter().map(|net| Some(sure(net))).collect();
    }
    let numbers: Option<Vec<u16>> = terminals.iter().map(|end| pads::number(&end.number)).collect();
    let Some(numbers) = numbers else { return Vec::new() };
    let last = numbers.iter().copied().max().unwrap_or(0);
    let layouts: &[Layout] = match part.role {
        Role::Capacitor | Role::Diode | Role::Jumper { .. } => &[],
        _ if part.symbol.contains("network") => &[Layout::Bussed],
        _ if last % 2 == 1 => &[],
        _ if part.symbol.contains("sip") => &[Layout::Adjacent],
        _ => &[Layout::Facing, Layout::Adjacent],
    };
    let is_guess = !part.reference.starts_with('R');
    for &layout in layouts {
        let mut ends = Vec::new();
        for &number in &numbers {
            let partner = layout.partner(number, last);
            let index = numbers.iter().position(|&other| Some(other) == partner);
            ends.push(index.map(|index| OtherEnd { net: terminals[index].net, is_guess }));
        }
        // A layout that joins pins of the connector to each other is not the one that was meant.
        let joins_pins = terminals.iter().zip(&ends).any(|(near, far)| {
            is_on_connector[near.net] && far.is_some_and(|far| is_on_connector[far.net])
        });
        if layouts.len() == 1 || !joins_pins {
            return ends;
        }
    }
    Vec::new()
}

/// KiCad's arrays name the ends of their second resistor `R2.1` and `R2.2`.
fn by_name(part: &Part, index: usize) -> Option<usize> {
    let element = |index: usize| part.terminals[index].function.split_once('.').map(|name| name.0);
    let own = element(index)?;
    let other =
        (0..part.terminals.len()).find(|&other| other != index && element(other) == Some(own));
    other.map(|other| part.terminals[other].net)
}

/// The elements of a chip array lie across its two rows of pads, whatever those are called. Four
/// pads make two rows either way.
fn by_place(part: &Part) -> Option<Vec<usize>> {
    let is_resistor = matches!(part.role, Role::Resistor(_) | Role::Link);
    if !is_resistor || !part.reference.starts_with('R') || part.terminals.len() <= 4 {
        return None;
    }
    let points: Vec<Point> =
        part.terminals.iter().map(|end| end.position).collect::<Option<_>>()?;
    let xs: Vec<i32> = points.iter().map(|point| point.x).collect();
    let ys: Vec<i32> = points.iter().map(|point| point.y).collect();
    let partners = facing(&xs).or_else(|| facing(&ys))?;
    Some(partners.into_iter().map(|partner| part.terminals[partner].net).collect())
}

/// For each pad, the only other one that is as far along the part.
fn facing(along: &[i32]) -> Option<Vec<usize>> {
    let mut partners = Vec::new();
    for (own, place) in along.iter().enumerate() {
        let is_level = |&other: &usize| other != own && along[other].abs_diff(*place) <= 2;
        match Vec::from_iter((0..along.len()).filter(is_level))[..] {
            [partner] => partners.push(partner),
            _ => return None,
        }
    }
    Some(partners)
}
