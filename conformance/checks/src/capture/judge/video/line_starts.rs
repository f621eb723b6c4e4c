//! Where the picture starts in each line of a frame. The panel takes it from one place in all.

use std::cmp::Reverse;

use panelspec_core::Verdict;

use super::shapes::Extent;
use crate::capture::judge::tally::{Spot, Tally};

/// Lines in yet other places are taken for mere content, which bounds the memory.
const MOST_PLACES: usize = 32;

struct Start {
    picture: Extent,
    lines: u64,
    first_line: Spot,
}

#[derive(Default)]
pub(crate) struct LineStarts {
    /// Those of the lines that data enable marks, or that are as wide as some timing's picture.
    places: Vec<Start>,
    /// All that differs from the blanking in the other lines.
    rest: Option<Extent>,
}

impl LineStarts {
    pub(crate) fn add(&mut self, picture: Extent, is_whole: bool, spot: Spot) {
        let is_here = |place: &Start| {
            place.picture.first == picture.first && (picture.is_marked || place.picture == picture)
        };
        match self.places.iter().position(is_here) {
            Some(index) => self.places[index].lines += 1,
            None if (is_whole || picture.is_marked) && self.places.len() < MOST_PLACES => {
                self.places.push(Start { picture, lines: 1, first_line: spot });
            }
            None if picture.is_marked => {}
            None => self.rest = Some(picture.union(self.rest)),
        }
    }

    /// Fails the lines that start elsewhere than most, and gives the place of those. `None` unless
    /// lines of the whole `width` show it, and all other data lies within it.
    pub(crate) fn judge(self, width: i64, tally: &mut Tally) -> Option<Extent> {
        let (whole, others): (Vec<_>, Vec<_>) = self
            .places
            .iter()
            .partition(|place| place.picture.is_marked || place.picture.size() == width);
        let usual = whole.iter().min_by_key(|place| Reverse(place.lines))?.picture;
        let all = others
            .iter()
            .map(|place| place.picture)
            .chain(self.rest)
            .fold(usual, |all, other| all.union(Some(other)));
        (all == usual).then_some(())?;
        for place in whole.iter().filter(|place| place.picture != usual) {
            let message = || {
                format!(
                    "the picture starts at clock {} in this line, and at {} in most of its frame",
                    place.picture.first, usual.first
                )
            };
            (0..place.lines).for_each(|_| {
                tally.remark(Verdict::Fail, "displaced line", place.first_line, message)
            });
        }
        Some(usual)
    }
}
