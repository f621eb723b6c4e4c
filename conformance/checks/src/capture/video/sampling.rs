//! What is done for every step of the video pins.

use super::canvas::{RACED, UNDEFINED};
use super::edges::{SAMPLED, level_after};
use super::observer::Bench;
use super::shapes::Mark;
use super::survey::ClockUse;
use super::{Framer, Video, by_codes};
use crate::capture::pins::{CLOCK, DATA, DE, HSYNC, Pins, SYNCS, Step, VSYNC};

impl Video {
    #[inline(always)]
    pub(crate) fn step(&mut self, before: &Step, now: &Step, changes: Pins, bench: &mut Bench) {
        if now.time > self.deadline {
            self.stop(now.time, bench);
        }
        if (now.undefined ^ before.undefined) & (CLOCK | self.survey.syncs) != 0 {
            self.undefine(before, now, bench);
        }
        if self.survey.clock != ClockUse::Counted {
            if changes & SYNCS != 0 {
                self.syncs(now, Mark { time: now.time, ..Mark::default() }, 0, bench);
            }
            return;
        }
        if now.edges(before) & CLOCK != 0 {
            self.clock.edge(now.high & CLOCK != 0, now.time, bench);
            if now.high & CLOCK == level_after(self.edge) {
                self.sample(before, now.time, changes, bench);
            }
        }
        if changes & DATA != 0 {
            self.windows[0].change(now.time, &bench.at, &mut bench.ledger);
        }
        if changes & SYNCS != 0 {
            for (window, (pins, _)) in self.windows.iter_mut().zip(SAMPLED).skip(1) {
                if now.edges(before) & pins != 0 {
                    window.change(now.time, &bench.at, &mut bench.ledger);
                }
            }
        }
    }

    /// A sampling edge takes the levels from just before it. `changes` are those at its own time.
    #[inline(always)]
    fn sample(&mut self, levels: &Step, time: u64, changes: Pins, bench: &mut Bench) {
        self.clocks += 1;
        let raced = std::mem::replace(
            &mut self.raced,
            if bench.ledger.timebase.blur > 0 { changes } else { 0 },
        );
        let mark = Mark { time, clock: self.clocks, is_raced: false };
        let syncs = self.survey.syncs;
        if (levels.high ^ self.survey.inverted) & syncs != self.active
            || !levels.undefined & syncs != self.defined
        {
            self.syncs(levels, mark, raced, bench);
        }
        let is_blanking = syncs & !self.active & DE != 0;
        let [data, others @ ..] = &mut self.windows;
        if is_blanking {
            data.restart();
        } else {
            data.sample(time, &bench.at, &mut bench.ledger);
        }
        others.iter_mut().for_each(|window| window.sample(time, &bench.at, &mut bench.ledger));
        let undefined = if levels.undefined & self.captured & DATA != 0 { UNDEFINED } else { 0 };
        let sample = levels.high & DATA | undefined | if raced & DATA != 0 { RACED } else { 0 };
        match &mut self.framer {
            Framer::Enable(_) if is_blanking => {}
            Framer::Codes(framer) => {
                self.observer.canvas.push(sample);
                self.raced_in_line |= raced;
                framer.last_bytes = framer.last_bytes << 8 | sample as u32 & 0xFF;
                if by_codes::is_code(framer.last_bytes) {
                    self.code(mark, bench);
                }
            }
            _ => self.observer.canvas.push(sample),
        }
    }

    #[inline(never)]
    fn code(&mut self, mark: Mark, bench: &mut Bench) {
        self.marked(mark, bench);
        let is_raced = std::mem::take(&mut self.raced_in_line) & DATA != 0;
        if let Framer::Codes(framer) = &mut self.framer {
            framer.code(Mark { is_raced, ..mark }, is_raced, &mut self.observer, bench);
        }
        self.follow_registers(bench);
    }

    /// Tells the framer of each sync that has gone from one level to the other.
    #[inline(never)]
    fn syncs(&mut self, levels: &Step, mark: Mark, raced: Pins, bench: &mut Bench) {
        let syncs = self.survey.syncs;
        let (active, defined) =
            ((levels.high ^ self.survey.inverted) & syncs, !levels.undefined & syncs);
        let edges = (active ^ self.active) & defined & self.defined;
        (self.active, self.defined) = (active, defined);
        if edges & active != 0 || edges != 0 && self.is_running() {
            self.marked(mark, bench);
        }
        // The end of a picture belongs to the line before a sync pulse at the same time.
        for pin in
            [DE & !active, HSYNC, VSYNC, DE & active].into_iter().filter(|pin| edges & pin != 0)
        {
            let (mark, is_start) = (Mark { is_raced: raced & pin != 0, ..mark }, active & pin != 0);
            match (&mut self.framer, pin) {
                (Framer::Enable(framer), _) if is_start => {
                    framer.enable(mark, &mut self.observer, bench)
                }
                (Framer::Enable(framer), _) => framer.disable(mark, &mut self.observer, bench),
                (Framer::Syncs(framer), HSYNC) => {
                    framer.hsync(is_start, mark, &mut self.observer, bench)
                }
                (Framer::Syncs(framer), VSYNC) => {
                    framer.vsync(is_start, mark, &mut self.observer, bench)
                }
                (Framer::Syncs(framer), _) => framer.enable(is_start, mark),
                _ => {}
            }
        }
        self.follow_registers(bench);
    }
}
