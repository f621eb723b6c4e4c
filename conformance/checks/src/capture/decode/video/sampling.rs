//! What is done for every step of the video pins.

use super::signalling::ClockUse;
use super::{Framer, Video, by_codes};
use crate::capture::judge::video::canvas::{RACED, UNDEFINED};
use crate::capture::judge::video::edges::{SAMPLED, level_after};
use crate::capture::judge::video::observer::Context;
use crate::capture::judge::video::shapes::Mark;
use crate::capture::read::pins::{CLOCK, DATA, DE, HSYNC, Pins, SYNCS, Step, VSYNC};

impl Video {
    #[inline(always)]
    pub(crate) fn step(&mut self, before: &Step, now: &Step, changes: Pins, context: &mut Context) {
        if now.time > self.deadline {
            self.stop(now.time, context);
        }
        if (now.undefined ^ before.undefined) & (CLOCK | self.signalling.syncs) != 0 {
            self.undefine(before, now, context);
        }
        if self.signalling.clock != ClockUse::Counted {
            if changes & SYNCS != 0 {
                self.syncs(now, Mark { time: now.time, ..Mark::default() }, 0, context);
            }
            return;
        }
        if now.edges(before) & CLOCK != 0 {
            self.clock.edge(now.high & CLOCK != 0, now.time, context);
            if now.high & CLOCK == level_after(self.edge) {
                self.sample(before, now.time, changes, context);
            }
        }
        if changes & DATA != 0 {
            self.setup_holds[0].change(now.time, &context.at, &mut context.tally);
        }
        if changes & SYNCS != 0 {
            self.sync_edges(now.edges(before), now.time, context);
        }
    }

    #[inline(never)]
    fn sync_edges(&mut self, edges: Pins, time: u64, context: &mut Context) {
        let mark = Mark { time, clock: self.clocks, is_raced: false };
        for (index, watch) in self.sync_watches.iter_mut().enumerate() {
            // Pixel data comes first among what is sampled.
            let (pin, _) = SAMPLED[index + 1];
            if edges & pin != 0 {
                self.setup_holds[index + 1].change(time, &context.at, &mut context.tally);
            }
            if edges & pin & self.signalling.syncs != 0 {
                watch.edge(pin, mark, self.observer.usual(), context);
            }
        }
    }

    /// A sampling edge takes the levels from just before it. `changes` are those at its own time.
    #[inline(always)]
    fn sample(&mut self, levels: &Step, time: u64, changes: Pins, context: &mut Context) {
        self.clocks += 1;
        let raced = std::mem::replace(
            &mut self.raced,
            if context.tally.timebase.blur > 0 { changes } else { 0 },
        );
        let mark = Mark { time, clock: self.clocks, is_raced: false };
        let syncs = self.signalling.syncs;
        if (levels.high ^ self.signalling.inverted) & syncs != self.active
            || !levels.undefined & syncs != self.defined
        {
            self.syncs(levels, mark, raced, context);
        }
        let is_blanking = syncs & !self.active & DE != 0;
        let [data, others @ ..] = &mut self.setup_holds;
        if is_blanking {
            data.restart();
        } else {
            data.sample(time, &context.at, &mut context.tally);
        }
        others.iter_mut().for_each(|window| window.sample(time, &context.at, &mut context.tally));
        let undefined = if levels.undefined & self.captured & DATA != 0 { UNDEFINED } else { 0 };
        let sample = levels.high & DATA | undefined | if raced & DATA != 0 { RACED } else { 0 };
        match &mut self.framer {
            Framer::Enable(_) if is_blanking => {}
            Framer::Codes(framer) => {
                self.observer.canvas.push(sample);
                self.raced_in_line |= raced;
                framer.last_bytes = framer.last_bytes << 8 | sample as u32 & 0xFF;
                if by_codes::is_code(framer.last_bytes) {
                    self.code(mark, context);
                }
            }
            _ => self.observer.canvas.push(sample),
        }
    }

    #[inline(never)]
    fn code(&mut self, mark: Mark, context: &mut Context) {
        self.marked(mark, context);
        let is_raced = std::mem::take(&mut self.raced_in_line) & DATA != 0;
        if let Framer::Codes(framer) = &mut self.framer {
            framer.code(Mark { is_raced, ..mark }, is_raced, &mut self.observer, context);
        }
        self.follow_registers(context);
    }

    /// Tells the framer of each sync that has gone from one level to the other.
    #[inline(never)]
    fn syncs(&mut self, levels: &Step, mark: Mark, raced: Pins, context: &mut Context) {
        let syncs = self.signalling.syncs;
        let active = (levels.high ^ self.signalling.inverted) & syncs;
        let defined = !levels.undefined & syncs;
        let edges = (active ^ self.active) & defined & self.defined;
        self.active = active;
        self.defined = defined;
        if edges & active != 0 || edges != 0 && self.is_running() {
            self.marked(mark, context);
        }
        // The end of a picture belongs to the line before a sync pulse at the same time.
        for pin in
            [DE & !active, HSYNC, VSYNC, DE & active].into_iter().filter(|pin| edges & pin != 0)
        {
            let mark = Mark { is_raced: raced & pin != 0, ..mark };
            let is_start = active & pin != 0;
            match (&mut self.framer, pin) {
                (Framer::Enable(framer), _) if is_start => {
                    framer.enable(mark, &mut self.observer, context)
                }
                (Framer::Enable(framer), _) => framer.disable(mark, &mut self.observer, context),
                (Framer::Syncs(framer), HSYNC) => {
                    framer.hsync(is_start, mark, &mut self.observer, context)
                }
                (Framer::Syncs(framer), VSYNC) => {
                    framer.vsync(is_start, mark, &mut self.observer, context)
                }
                (Framer::Syncs(framer), _) => framer.enable(is_start, mark),
                _ => {}
            }
        }
        self.follow_registers(context);
    }
}
