//! Finds a connector that is wired well, but the wrong way round or in the wrong place.

use panelspec_core::tables::Connector;
use panelspec_core::{Panel, Verdict};

use super::board::Board;
use super::rules::{self, Mark};

const FURTHEST: i32 = 8;

/// Fewer failures than this are simpler to read one by one.
const FEWEST_FAILURES: usize = 3;

/// Which pin of the board has the net that is meant for a pin of the panel.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Placement {
    /// The pin this many higher.
    Offset(i32),
    /// The pin that adds up with it to this.
    Mirrored(i32),
    /// Its neighbour in the other row.
    RowsSwapped,
}

impl Placement {
    pub(super) const STRAIGHT: Self = Self::Offset(0);

    pub(super) fn board_pin(self, pin: u16) -> Option<u16> {
        let pin = i32::from(pin);
        let number = match self {
            Self::Offset(offset) => pin + offset,
            Self::Mirrored(sum) => sum - pin,
            Self::RowsSwapped => pin + if pin % 2 == 1 { 1 } else { -1 },
        };
        number.try_into().ok()
    }

    pub(super) fn judge(self, panel: &Panel, connector: &Connector, board: &Board) -> Vec<Mark> {
        rules::judge(panel, connector, |pin| board.nets.get(&self.board_pin(pin)?))
    }

    pub(super) fn in_words(self, connector: &Connector) -> String {
        let pins =
            |count: i32| format!("{} pin{}", count.abs(), if count.abs() == 1 { "" } else { "s" });
        match self {
            Self::Offset(offset) => format!("the connector is offset by {}", pins(offset)),
            Self::Mirrored(sum) => match sum - last_pin(connector) - 1 {
                0 => "the connector is mirrored".to_owned(),
                offset => format!("the connector is mirrored and offset by {}", pins(offset)),
            },
            Self::RowsSwapped => "the odd and even pins of the connector are swapped".to_owned(),
        }
    }
}

fn last_pin(connector: &Connector) -> i32 {
    connector.pins.iter().map(|pin| pin.number).max().unwrap_or(0).into()
}

pub(super) fn count(marks: &[Mark], verdict: Verdict) -> usize {
    marks.iter().filter(|mark| mark.verdict == verdict).count()
}

/// The placement that explains most of the failures among `straight`, with its own marks.
pub(super) fn misplacement(
    panel: &Panel,
    connector: &Connector,
    board: &Board,
    straight: &[Mark],
) -> Option<(Placement, Vec<Mark>)> {
    let failures = count(straight, Verdict::Fail);
    let passes = count(straight, Verdict::Pass);
    if failures < FEWEST_FAILURES || !connector.numbered {
        return None;
    }
    let last = last_pin(connector);
    let spare = i32::from(*board.nets.keys().next_back()?) - last;
    let offsets =
        (0..=FURTHEST).flat_map(|distance| [distance, -distance]).chain([spare, spare / 2]);
    let placements = offsets
        .flat_map(|offset| [Placement::Offset(offset), Placement::Mirrored(last + 1 + offset)]);
    placements
        .chain([Placement::RowsSwapped])
        .map(|placement| (placement, placement.judge(panel, connector, board)))
        .filter(|(_, marks)| {
            3 * count(marks, Verdict::Fail) <= failures && count(marks, Verdict::Pass) > passes + 1
        })
        .min_by_key(|(_, marks)| {
            count(marks, Verdict::Fail) + marks.len() - count(marks, Verdict::Pass)
        })
}
