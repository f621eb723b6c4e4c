//! The names of the halves of differential pairs: `RxOIN0-`, `LVDS1_TX2_P`, `TXECLK+`.

use super::words::{Qualifier, SignalName, decimal, without_number};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct PairHalf {
    pub(crate) port: Option<Port>,
    pub(crate) lane: Lane,
    pub(crate) is_plus: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Port {
    Odd,
    Even,
    /// By a number or a letter, which does not say which pixels it carries.
    Numbered(u8),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Lane {
    Data(u8),
    Clock,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Piece {
    /// A word for a link or a lane.
    Filler,
    Port(Port),
    Clock,
    /// `C`, which is as often a capacitor or a connector.
    ClockLetter,
    Number(u8),
    Sign {
        is_plus: bool,
    },
}

/// A piece stands before any that it starts with.
#[rustfmt::skip]
const PIECES: &[(Piece, &[&str])] = &[
    (Piece::Filler, &["LVDS", "CH", "DATA", "DAT", "LANE", "OUT", "IN", "TX", "RX", "D", "Y"]),
    (Piece::Clock, &["CLOCK", "CLK", "CK"]),
    (Piece::ClockLetter, &["C"]),
    (Piece::Port(Port::Odd), &["ODD", "O"]),
    (Piece::Port(Port::Even), &["EVEN", "E"]),
    (Piece::Port(Port::Numbered(0)), &["A"]),
    (Piece::Port(Port::Numbered(1)), &["B"]),
    (Piece::Sign { is_plus: true }, &["+", "P"]),
    (Piece::Sign { is_plus: false }, &["-", "N", "M"]),
];

/// The piece that `text` starts with, and the rest.
fn first_piece(text: &str) -> Option<(Piece, &str)> {
    let after_number = text.trim_start_matches(|char: char| char.is_ascii_digit());
    if after_number.len() < text.len() {
        let number = decimal(&text[..text.len() - after_number.len()])?;
        return Some((Piece::Number(number), after_number));
    }
    for (piece, spellings) in PIECES {
        if let Some(rest) = spellings.iter().find_map(|spelling| text.strip_prefix(spelling)) {
            return Some((*piece, rest));
        }
    }
    None
}

/// Whether the sign stands where that of a pair does: `D0_N` or `DN0`. The letters of a numbered
/// name, such as `N1`, `PA5`, `PIN3` or `CN2`, are no sign.
fn has_sign_in_place(pieces: &[Piece]) -> bool {
    match pieces {
        [Piece::Number(_), Piece::Sign { .. }] => false,
        [.., Piece::Sign { .. }]
        | [.., Piece::Filler | Piece::Clock, Piece::Sign { .. }, Piece::Number(_)] => true,
        _ => false,
    }
}

impl SignalName {
    /// The half of a pair that this would be on a differential link.
    pub(crate) fn pair_half(&self) -> Option<PairHalf> {
        let mut pieces = Vec::new();
        for word in &self.words {
            let is_link = without_number(&word.text) == "LVDS";
            if (word.is_place() && !is_link) || word.qualifier == Some(Qualifier::Gpio) {
                continue;
            }
            let mut rest = word.text.as_str();
            while !rest.is_empty() {
                let (piece, after) = first_piece(rest)?;
                pieces.push(piece);
                rest = after;
            }
        }
        if self.mentions_lvds() || has_sign_in_place(&pieces) { half_of(&pieces) } else { None }
    }
}

fn half_of(pieces: &[Piece]) -> Option<PairHalf> {
    let mut numbers = Vec::new();
    let mut ports = Vec::new();
    let mut signs = Vec::new();
    let mut is_clock = false;
    for piece in pieces {
        match *piece {
            Piece::Filler => {}
            Piece::Port(port) => ports.push(port),
            Piece::Clock | Piece::ClockLetter => is_clock = true,
            Piece::Number(number) => numbers.push(number),
            Piece::Sign { is_plus } => signs.push(is_plus),
        }
    }
    let lane = if is_clock { Lane::Clock } else { Lane::Data(numbers.pop()?) };
    // Of `LVDS1_A0_P`, the number is the port and the letter part of the lane's name.
    let named = ports.iter().copied().find(|port| !matches!(port, Port::Numbered(_)));
    let port = named.or(numbers.first().copied().map(Port::Numbered)).or(ports.first().copied());
    let [is_plus] = signs[..] else { return None };
    (ports.len() <= 1 && numbers.len() <= 1).then_some(PairHalf { port, lane, is_plus })
}
