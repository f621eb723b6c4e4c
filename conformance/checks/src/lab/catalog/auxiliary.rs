//! Readings that have no limit of their own, and from which a row is derived.

use panelspec_core::tables::{Cell, Measure};
use panelspec_core::{Panel, Unit};

/// The grid whose ordered pairs of grey levels are the edges of the moving picture response time.
const GREY_LEVELS: &str = "mprt_grey_levels";

/// A larger grid has no edges: their number grows with its square.
const MOST_GREY_LEVELS: usize = 64;

pub(in crate::lab) const POINTS: u16 = 9;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(in crate::lab) enum Auxiliary {
    White,
    Black,
    /// White luminance at one of the nine points, from 1.
    Point(u16),
    /// Luminance of a spot without the cross talk pattern.
    Plain,
    /// Luminance of the same spot with the pattern.
    Patterned,
    AcLevel,
    DcLevel,
    /// The blurred edge time between two grey levels, from 1.
    Edge(u16),
}

/// The start and end level of each edge, in the order that they are numbered.
pub(in crate::lab) fn edges(panel: &Panel) -> Vec<(i64, i64)> {
    let rows = panel.grid(GREY_LEVELS).map_or(&[][..], |grid| grid.rows);
    if rows.len() > MOST_GREY_LEVELS {
        return Vec::new();
    }
    let levels = || {
        rows.iter().filter_map(|row| match row.cells.first()? {
            Cell::Number(level) => level.to_whole(),
            _ => None,
        })
    };
    let pairs = levels().flat_map(|start| levels().map(move |end| (start, end)));
    pairs.filter(|(start, end)| start != end).collect()
}

impl Auxiliary {
    /// Those that some row of the panel is derived from, in their order.
    pub(in crate::lab) fn all_of(panel: &Panel) -> Vec<Self> {
        let has = |measure| panel.row_measuring(measure).is_some();
        let groups: [(bool, Vec<Self>); 5] = [
            (has(Measure::Contrast), vec![Self::White, Self::Black]),
            (
                has(Measure::Uniformity) || has(Measure::MeanLuminance),
                (1..=POINTS).map(Self::Point).collect(),
            ),
            (has(Measure::CrossTalk), vec![Self::Plain, Self::Patterned]),
            (has(Measure::Flicker), vec![Self::AcLevel, Self::DcLevel]),
            (
                has(Measure::Mprt),
                (1..).zip(edges(panel)).map(|(edge, _)| Self::Edge(edge)).collect(),
            ),
        ];
        groups.into_iter().filter(|(needed, _)| *needed).flat_map(|(_, group)| group).collect()
    }

    pub(in crate::lab) fn name(self) -> String {
        self.names().swap_remove(0)
    }

    /// What it may be called, with its usual name first.
    pub(in crate::lab) fn names(self) -> Vec<String> {
        let fixed = |names: &[&str]| names.iter().map(|&name| name.to_owned()).collect();
        let numbered =
            |stems: &[&str], number| stems.iter().map(|stem| format!("{stem}{number}")).collect();
        match self {
            Self::White => fixed(&["white", "white luminance", "luminance white", "L white", "Lw"]),
            Self::Black => fixed(&[
                "black",
                "black luminance",
                "luminance black",
                "L black",
                "Lb",
                "Lk",
                "Lv black",
                "black Lv",
            ]),
            Self::Point(point) => {
                numbered(&["point ", "L", "P", "luminance ", "luminance point ", "Lv"], point)
            }
            Self::Plain => fixed(&["YA"]),
            Self::Patterned => fixed(&["YB"]),
            Self::AcLevel => fixed(&["AC level", "flicker AC"]),
            Self::DcLevel => fixed(&["DC level", "flicker DC"]),
            Self::Edge(edge) => numbered(&["BET"], edge),
        }
    }

    /// The unit that it is kept in. The levels of flicker may be in any unit, if both are.
    pub(in crate::lab) fn unit(self) -> Option<Unit> {
        match self {
            Self::AcLevel | Self::DcLevel => None,
            Self::Edge(_) => Some(Unit::Millisecond),
            _ => Some(Unit::Nit),
        }
    }
}
