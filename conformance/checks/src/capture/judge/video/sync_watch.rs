//! What a sync does between two sampling edges, which the panel never sees.

use panelspec_core::Verdict;

use super::observer::Context;
use super::shapes::{Mark, Span};
use crate::capture::judge::tally::Spot;
use crate::capture::read::pins::{CLOCK, Pins, SYNCS};

/// No sync changes in this many clocks in a row.
const CLOCKS_OF_GATING: u64 = 16;
/// Two whole pulses.
const EDGES_WITHOUT_CLOCK: u64 = 4;

/// The edges of one sync, by the clock that they fall in.
#[derive(Default)]
pub(crate) struct SyncWatch {
    /// The first edge in the last clock that had any.
    first: Mark,
    edges_in_clock: u64,
    clocks_in_a_row: u64,
}

impl SyncWatch {
    /// `pin` changes at `mark`. `line` is the usual one.
    pub(crate) fn edge(
        &mut self,
        pin: Pins,
        mark: Mark,
        line: Option<Span>,
        context: &mut Context,
    ) {
        if mark.clock != self.first.clock {
            let follows = mark.clock == self.first.clock + 1;
            self.clocks_in_a_row = if follows { self.clocks_in_a_row + 1 } else { 1 };
            self.first = mark;
            self.edges_in_clock = 1;
            if self.clocks_in_a_row == CLOCKS_OF_GATING {
                let spot =
                    Spot { time: mark.time, until: mark.time, pins: CLOCK | pin, ..context.at };
                context.tally.remark(Verdict::Fail, "gated sync", spot, || {
                    "data enable or a sync changes in every clock, as if it were gated with the clock".to_owned()
                });
            }
            return;
        }
        self.edges_in_clock += 1;
        // Within less than a line they may be glitches, and before the first clock a start-up.
        let is_long = line.is_some_and(|line| mark.time - self.first.time > line.ticks);
        if self.edges_in_clock == EDGES_WITHOUT_CLOCK
            && is_long
            && mark.clock > 0
            && !context.device.sequence.expects_no_video()
        {
            let spot = Spot { time: self.first.time, until: mark.time, pins: SYNCS, ..context.at };
            context.tally.remark(Verdict::Fail, "stopped clock", spot, || {
                "the clock stands still while data enable or the syncs go on".to_owned()
            });
        }
    }
}
