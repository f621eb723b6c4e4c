//! The times that a file says nothing of: a dump was turned off, or an analyser has no data.

use panelspec_core::Verdict;

use super::tally::Spot;
use crate::capture::read::timebase::{Sampling, Timebase};
use crate::report::Entry;

#[derive(Default)]
pub(crate) struct Gaps {
    first: Option<u64>,
    /// The start of the one under way.
    open: Option<u64>,
    /// How many have ended, and the ticks that they took.
    count: u64,
    ticks: u64,
}

impl Gaps {
    pub(crate) fn begin(&mut self, time: u64) {
        self.first.get_or_insert(time);
        self.open = Some(time);
    }

    pub(crate) fn end(&mut self, time: u64) {
        if let Some(start) = self.open.take() {
            self.count += 1;
            self.ticks += time - start;
        }
    }

    /// The warning on a capture that ends at `end`, if it has gaps.
    pub(crate) fn entry(&self, end: u64, has_serial: bool, timebase: &Timebase) -> Option<Entry> {
        let last = self.open.map_or(0, |start| end - start);
        let count = self.count + u64::from(last > 0);
        let ticks = self.ticks + last;
        let place =
            Spot { time: self.first.filter(|_| count > 0)?, ..Spot::default() }.place(timebase);
        let writes = if has_serial { "; serial writes may have been lost there" } else { "" };
        let length = timebase.duration(ticks);
        let entry = match timebase.clocking.sampling {
            Sampling::Exact | Sampling::Scaled(_) => {
                let message = format!(
                    "the dump is turned off for {length} in all, which is not shown and was not checked{writes}"
                );
                Entry::new(Verdict::Warn, "gap in the dump", message)
            }
            _ => {
                let message = format!(
                    "a pin has no data for {length} in all, in which nothing was checked{writes}"
                );
                Entry::new(Verdict::Warn, "gap in the capture", message)
                    .advising("if a channel was switched off, leave it out with --map PIN=none")
            }
        };
        Some(entry.at(place).repeated(count).about_the_input())
    }
}
