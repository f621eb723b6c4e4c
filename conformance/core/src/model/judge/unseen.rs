//! A stream with a part missing, as a capture that begins in the middle of things.

use super::CommandJudge;
use super::receive::Reception;
use super::timers::Timers;
use crate::tables::Commands;

impl CommandJudge {
    /// Anything may have been sent unseen. Until it is set again or reset, no field, state or page
    /// is known. No wait runs, and data belongs to a command that is not known.
    pub const fn lose_track(&mut self) {
        let number = self.reception.sent.number;
        self.reception = Reception::NONE;
        self.reception.sent.number = number;
        self.reception.is_open = true;
        self.kept.known = [0; Commands::MOST_SLOTS];
        self.kept.written_by = [0; Commands::MOST_SLOTS];
        self.kept.lose_track(self.commands);
        let mut timers = Timers::new(self.panel);
        timers.resolution = self.timers.resolution;
        timers.frame_period = self.timers.frame_period;
        self.timers = timers;
    }
}
