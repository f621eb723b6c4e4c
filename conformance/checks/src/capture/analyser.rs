//! The one pass over a capture: every step goes to whatever measures its pins.

use panelspec_core::tables::Measure;
use panelspec_core::{Named, Panel, Timing};

use super::Options;
use super::device::Device;
use super::gaps::Gaps;
use super::ledger::{Ledger, Spot};
use super::lookahead::Lookahead;
use super::matching::Wiring;
use super::pins::{self, Step};
use super::serial::Decoder;
use super::timebase::Timebase;
use super::video::Video;
use super::video::observer::Bench;
use super::video::survey::Survey;
use super::waveform::History;
use crate::report::figure::Waveform;

pub(super) struct Analyser<'a> {
    pub panel: &'static Panel,
    pub options: &'a Options,
    pub wiring: &'a Wiring,
    pub bench: Bench,
    pub serial: Option<Decoder>,
    /// Until lines are found, this measures the clock alone.
    pub video: Option<Video>,
    /// The waveform of some serial frames, by their number.
    pub frames: Vec<(u64, Waveform)>,
    pub gaps: Gaps,
    timings: Vec<&'static Timing>,
    lookahead: Option<Lookahead>,
    history: History,
    last: Step,
}

impl<'a> Analyser<'a> {
    pub(super) fn new(
        panel: &'static Panel,
        options: &'a Options,
        wiring: &'a Wiring,
        timebase: Timebase,
    ) -> Self {
        let timings = options.timing.map_or_else(|| panel.timings.to_vec(), |timing| vec![timing]);
        let has_video = wiring.pins & pins::VIDEO != 0 && !timings.is_empty();
        Self {
            panel,
            options,
            wiring,
            bench: Bench {
                ledger: Ledger::new(timebase),
                device: Device::new(panel, wiring.pins),
                at: Spot::default(),
            },
            serial: Decoder::new(panel, wiring.pins),
            video: None,
            frames: Vec::new(),
            gaps: Gaps::default(),
            lookahead: has_video.then(|| Lookahead::new(&timings, wiring.pins)),
            timings,
            history: History::default(),
            last: Step::UNDEFINED,
        }
    }

    pub(super) fn push(&mut self, batch: &[Step]) {
        match self.lookahead.take() {
            Some(mut lookahead) => {
                lookahead.extend(batch);
                self.lookahead = self.look(lookahead, false);
            }
            None => self.measure(batch),
        }
    }

    /// Measures what need not wait any longer. Gives the lookahead back until there is video.
    fn look(&mut self, mut lookahead: Lookahead, is_over: bool) -> Option<Lookahead> {
        self.release(lookahead.idle_steps(), &mut lookahead);
        if !is_over && !lookahead.is_ripe() {
            return Some(lookahead);
        }
        let survey = self.survey(&lookahead.steps);
        if survey.sync.is_some() {
            // What the clock did before the video began is no concern of the panel's.
            let of_video: Vec<Measure> = Measure::ALL
                .iter()
                .copied()
                .filter(|&measure| measure < Measure::CsSetup)
                .collect();
            self.bench.ledger.forget(&of_video);
            self.start_video(survey);
            self.measure(&lookahead.steps);
            return None;
        }
        if is_over {
            self.release(lookahead.steps.len(), &mut lookahead);
        } else if lookahead.is_full() {
            self.release(lookahead.steps.len() - 1, &mut lookahead);
        }
        Some(lookahead)
    }

    fn release(&mut self, count: usize, lookahead: &mut Lookahead) {
        if count == 0 {
            return;
        }
        if self.video.as_ref().is_none_or(|video| !video.survey.has_clock()) {
            let survey = self.survey(&lookahead.steps);
            self.start_video(Survey { sync: None, syncs: 0, inverted: 0, ..survey });
        }
        self.measure(&lookahead.steps[..count]);
        lookahead.release(count);
    }

    fn survey(&self, steps: &[Step]) -> Survey {
        Survey::new(steps, &self.timings, self.wiring.pins, &self.bench.ledger.timebase)
    }

    fn start_video(&mut self, survey: Survey) {
        self.video = Some(Video::new(
            self.panel,
            survey,
            self.wiring.pins,
            self.options,
            &self.last,
            &self.bench,
        ));
    }

    fn measure(&mut self, steps: &[Step]) {
        for part in steps.chunks(History::STEPS) {
            let mut before = self.last;
            for now in part {
                let changes = now.changes(&before);
                if let Some(video) = &mut self.video {
                    video.step(&before, now, changes, &mut self.bench);
                }
                if changes & !(pins::CLOCK | pins::DATA) != 0 {
                    self.slow_step(&before, now, changes);
                }
                before = *now;
            }
            self.last = before;
            self.history.add(part);
            self.draw();
        }
    }

    #[inline(never)]
    fn slow_step(&mut self, before: &Step, now: &Step, changes: pins::Pins) {
        self.history.add_slow(now);
        if (now.high ^ before.high) & pins::HIDDEN != 0 {
            self.switch_dump(now);
        }
        if changes & pins::CONTROL != 0 && now.high & pins::HIDDEN == 0 {
            if let Some(video) =
                self.video.as_mut().filter(|_| now.edges(before) & before.high & pins::POWER != 0)
            {
                video.switch_off(now.time, &mut self.bench);
            }
            self.bench.device.control(before, now, &mut self.bench.ledger);
        }
        if let Some(serial) = self.serial.as_mut().filter(|_| changes & pins::SERIAL != 0) {
            serial.step(before, now, &mut self.bench.device, &mut self.bench.ledger);
        }
    }

    /// Anything may happen while the dump is off. A gap that never ends is as the end of the file.
    #[cold]
    fn switch_dump(&mut self, now: &Step) {
        self.bench.device.sequence.lose_track();
        if now.high & pins::HIDDEN != 0 {
            self.gaps.begin(now.time);
        } else {
            self.gaps.end(now.time);
            self.bench.device.lose_track();
            self.serial.iter_mut().for_each(Decoder::lose_track);
        }
    }

    /// Draws the new faults while the steps around them are still at hand.
    fn draw(&mut self) {
        let Ledger { records, undrawn, timebase, .. } = &mut self.bench.ledger;
        for number in undrawn.drain(..) {
            records[number].waveform =
                self.history.draw(&records[number].spot, self.wiring, timebase);
        }
        for spot in self.serial.iter_mut().flat_map(|serial| serial.undrawn.drain(..)) {
            self.frames.extend(
                self.history
                    .draw(&spot, self.wiring, timebase)
                    .map(|waveform| (spot.word, waveform)),
            );
        }
    }

    /// The capture ends at `time`.
    pub(super) fn finish(&mut self, time: u64) {
        if let Some(lookahead) = self.lookahead.take() {
            self.look(lookahead, true);
        }
        if let Some(video) = &mut self.video {
            video.finish(time, &mut self.bench);
        }
        self.bench.device.sequence.finish(time, &mut self.bench.ledger);
        self.draw();
    }
}
