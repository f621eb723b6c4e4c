//! Holds steps back until the first lines of video have shown how it is signalled.

use panelspec_core::Timing;
use panelspec_core::pixels::TimingCode;
use panelspec_core::tables::{Edge, Sync};

use super::video::signalling::{LINES, codes};
use crate::capture::read::pins::{DE, HSYNC, Pins, SYNCS, Step, VSYNC};

/// The most steps held: 14 MiB, or about 190 lines of 1056 clocks.
const MOST_STEPS: usize = 600_000;
/// The steps that lead up to the first mark, so that a timing code is whole.
const LEAD: usize = 32;

pub(crate) struct Lookahead {
    pub steps: Vec<Step>,
    captured: Pins,
    may_have_codes: bool,
    /// Where the first sync edge or timing code is.
    first_mark: Option<usize>,
    /// How many edges of data enable and of each sync there are, and how many timing codes.
    marks: [usize; 4],
    /// After a look that found nothing, the next waits for twice the steps.
    next_look: usize,
}

impl Lookahead {
    pub(crate) fn new(timings: &[&Timing], captured: Pins) -> Self {
        let may_have_codes =
            captured & 0xFF == 0xFF && timings.iter().any(|timing| timing.sync == Sync::Embedded);
        Self {
            steps: Vec::new(),
            captured,
            may_have_codes,
            first_mark: None,
            marks: [0; 4],
            next_look: 0,
        }
    }

    pub(crate) fn extend(&mut self, batch: &[Step]) {
        let start = self.steps.len().saturating_sub(1);
        self.steps.extend_from_slice(batch);
        let new = &self.steps[start..];
        let mut first = None;
        for (index, pair) in new.windows(2).enumerate() {
            let edges = pair[1].edges(&pair[0]) & SYNCS;
            if edges != 0 {
                first.get_or_insert(index);
                for (count, pin) in self.marks.iter_mut().zip([DE, HSYNC, VSYNC]) {
                    *count += usize::from(edges & pin != 0);
                }
            }
        }
        if self.may_have_codes {
            for index in codes(new, Edge::Rising)
                .filter(|&index| TimingCode::from_byte(new[index - 1].high as u8).is_some())
            {
                first = Some(first.map_or(index, |first| first.min(index)));
                self.marks[3] += 1;
            }
        }
        self.first_mark = self.first_mark.or(first.map(|index| start + index));
    }

    /// How many steps at the front come before any video.
    pub(crate) fn idle_steps(&self) -> usize {
        self.first_mark.unwrap_or(self.steps.len()).saturating_sub(LEAD)
    }

    pub(crate) fn is_full(&self) -> bool {
        self.steps.len() >= MOST_STEPS
    }

    /// Whether it is time to look for the signalling. Data enable, which rests in the blanking, is waited for.
    pub(crate) fn is_ripe(&mut self) -> bool {
        let [enable, hsync, vsync, codes] = self.marks;
        let has_lines = match (self.captured & DE != 0, self.captured & HSYNC != 0) {
            (true, _) => enable >= 2 * LINES,
            (false, true) => hsync >= 2 * LINES,
            (false, false) => vsync >= 4,
        };
        let is_ripe = self.is_full()
            || (has_lines || codes >= 2 * LINES) && self.steps.len() >= self.next_look;
        if is_ripe {
            self.next_look = 2 * self.steps.len();
        }
        is_ripe
    }

    pub(crate) fn release(&mut self, count: usize) {
        self.steps.drain(..count);
        self.first_mark = self.first_mark.and_then(|index| index.checked_sub(count));
        if self.first_mark.is_none() {
            (self.marks, self.next_look) = ([0; 4], 0);
        }
    }
}
