//! The names of the halves of differential pairs: `RxOIN0-`, `LVDS1_TX2_P`, `TXECLK+`.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::wiring) struct PairHalf {
    pub(in crate::wiring) port: Option<Port>,
    pub(in crate::wiring) lane: Lane,
    pub(in crate::wiring) is_plus: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(in crate::wiring) enum Port {
    Odd,
    Even,
    /// By a number or a letter, which does not say which pixels it carries.
    Numbered(u8),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::wiring) enum Lane {
    Data(u8),
    Clock,
}

#[derive(Clone, Copy)]
enum Piece {
    Filler,
    Port(Port),
    Clock,
    Sign(bool),
}

/// A piece stands before any that it starts with.
#[rustfmt::skip]
const PIECES: &[(Piece, &[&str])] = &[
    (Piece::Filler, &["LVDS", "CH", "DATA", "DAT", "LANE", "OUT", "IN", "TX", "RX", "D", "Y"]),
    (Piece::Clock, &["CLOCK", "CLK", "CK", "C"]),
    (Piece::Port(Port::Odd), &["ODD", "O"]),
    (Piece::Port(Port::Even), &["EVEN", "E"]),
    (Piece::Port(Port::Numbered(0)), &["A"]),
    (Piece::Port(Port::Numbered(1)), &["B"]),
    (Piece::Sign(true), &["+", "P"]),
    (Piece::Sign(false), &["-", "N", "M"]),
];

impl PairHalf {
    pub(super) fn of(words: &[&str]) -> Option<Self> {
        let (mut numbers, mut ports, mut signs, mut is_clock) =
            (Vec::new(), Vec::new(), Vec::new(), false);
        for mut rest in words.iter().copied() {
            while !rest.is_empty() {
                let after = rest.trim_start_matches(|char: char| char.is_ascii_digit());
                if after.len() < rest.len() {
                    numbers.push(rest[..rest.len() - after.len()].parse().ok()?);
                    rest = after;
                    continue;
                }
                let mut pieces = PIECES
                    .iter()
                    .flat_map(|(piece, names)| names.iter().map(move |name| (piece, name)));
                let (piece, after) =
                    pieces.find_map(|(piece, name)| Some((*piece, rest.strip_prefix(name)?)))?;
                match piece {
                    Piece::Filler => {}
                    Piece::Port(port) => ports.push(port),
                    Piece::Clock => is_clock = true,
                    Piece::Sign(is_plus) => signs.push(is_plus),
                }
                rest = after;
            }
        }
        let lane = if is_clock { Lane::Clock } else { Lane::Data(numbers.pop()?) };
        // Of `LVDS1_A0_P`, the number is the port and the letter part of the lane's name.
        let named = ports.iter().copied().find(|port| !matches!(port, Port::Numbered(_)));
        let port =
            named.or(numbers.first().copied().map(Port::Numbered)).or(ports.first().copied());
        let [is_plus] = signs[..] else { return None };
        (ports.len() <= 1 && numbers.len() <= 1).then_some(Self { port, lane, is_plus })
    }
}
