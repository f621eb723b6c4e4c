//! The one pass over a capture: every step goes to whatever measures its pins.

use panelspec_core::tables::Measure;
use panelspec_core::{Named, Panel, Timing};

use super::host::HostPort;
use super::lookahead::Lookahead;
use super::serial::Decoder;
use super::video::Video;
use super::video::signalling::Signalling;
use crate::capture::judge::activity::Activity;
use crate::capture::judge::device::Device;
use crate::capture::judge::gaps::Gaps;
use crate::capture::judge::host::rgb_input::open_timing;
use crate::capture::judge::sequence::{SlowPins, straps, waits};
use crate::capture::judge::tally::{Spot, Tally};
use crate::capture::judge::video::observer::Context;
use crate::capture::judge::waveform::History;
use crate::capture::options::Options;
use crate::capture::read::matching::PinMap;
use crate::capture::read::pins::{self, Step};
use crate::capture::read::timebase::Timebase;
use crate::report::figure::Waveform;

pub(crate) struct Analyser<'a> {
    pub panel: &'static Panel,
    pub options: &'a Options,
    pub pin_map: &'a PinMap,
    pub context: Context,
    pub serial: Option<Decoder>,
    pub host: Option<HostPort<'a>>,
    /// Until lines are found, this measures the clock alone.
    pub video: Option<Video>,
    /// The waveform of some serial frames, by their number.
    pub frames: Vec<(u64, Waveform)>,
    pub gaps: Gaps,
    pub activity: Activity,
    pub slow_pins: SlowPins<'a>,
    pub waits: waits::Outcome,
    timings: Vec<&'static Timing>,
    lookahead: Option<Lookahead>,
    history: History,
    last: Step,
}

impl<'a> Analyser<'a> {
    pub(crate) fn new(
        panel: &'static Panel,
        options: &'a Options,
        pin_map: &'a PinMap,
        timebase: Timebase,
    ) -> Self {
        let timings = match (options.timing, panel.timings) {
            (Some(timing), _) => vec![timing],
            (None, []) if pin_map.pins & pins::SYNCS != 0 => Vec::from_iter(open_timing(panel)),
            (None, timings) => timings.to_vec(),
        };
        let has_video = pin_map.pins & pins::VIDEO != 0 && !timings.is_empty();
        Self {
            panel,
            options,
            pin_map,
            context: Context {
                tally: Tally::new(timebase),
                device: Device::new(panel, pin_map.pins),
                at: Spot::default(),
            },
            serial: Decoder::new(panel, pin_map.pins),
            host: HostPort::new(panel, options, pin_map, timebase),
            video: None,
            frames: Vec::new(),
            gaps: Gaps::default(),
            activity: Activity::new(&timings, &timebase),
            slow_pins: SlowPins::new(panel, pin_map, &timebase),
            waits: waits::Outcome::default(),
            lookahead: has_video.then(|| Lookahead::new(&timings, pin_map.pins)),
            timings,
            history: History::default(),
            last: Step::UNDEFINED,
        }
    }

    pub(crate) fn push(&mut self, batch: &[Step]) {
        let mut rest = self.slow_pins.sift(batch, &mut self.context.tally);
        if let Some(host) = &mut self.host {
            host.push(batch);
            rest = host.without_bus(&rest).into();
        }
        let batch = &*rest;
        if batch.is_empty() {
            return;
        }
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
        let signalling = self.signalling(&lookahead.steps);
        if signalling.sync.is_some() {
            // What the clock did before the video began is no concern of the panel's.
            let of_video: Vec<Measure> = Measure::ALL
                .iter()
                .copied()
                .filter(|&measure| measure < Measure::CsSetup)
                .collect();
            self.context.tally.forget(&of_video);
            self.start_video(signalling);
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
        if self.video.as_ref().is_none_or(|video| !video.signalling.has_clock()) {
            let signalling = self.signalling(&lookahead.steps);
            self.start_video(Signalling { sync: None, syncs: 0, inverted: 0, ..signalling });
        }
        self.measure(&lookahead.steps[..count]);
        lookahead.release(count);
    }

    /// Video that suits a timing which the strap pins select is taken for that one.
    fn signalling(&self, steps: &[Step]) -> Signalling {
        let timebase = &self.context.tally.timebase;
        let time = steps.get(steps.len() / 2).map_or(0, |middle| middle.time);
        let selected = straps::selected(self.panel, &self.timings, &self.slow_pins, time);
        if selected.len() < self.timings.len() {
            let signalling = Signalling::new(steps, &selected, self.pin_map.pins, timebase);
            if signalling.sync.is_some() {
                return signalling;
            }
        }
        Signalling::new(steps, &self.timings, self.pin_map.pins, timebase)
    }

    fn start_video(&mut self, signalling: Signalling) {
        self.video = Some(Video::new(
            self.panel,
            signalling,
            self.pin_map.pins,
            self.options,
            &self.last,
            &self.context,
        ));
    }

    fn measure(&mut self, steps: &[Step]) {
        for part in steps.chunks(History::STEPS) {
            let mut before = self.last;
            for now in part {
                let changes = now.changes(&before);
                if let Some(video) = &mut self.video {
                    video.step(&before, now, changes, &mut self.context);
                }
                if changes & !(pins::CLOCK | pins::DATA) != 0 {
                    self.slow_step(&before, now, changes);
                }
                before = *now;
            }
            self.watch_clock(part);
            self.last = before;
            self.history.add(part);
            self.draw();
        }
    }

    /// Once the clock runs and there are lines, no signal can be dead from the start.
    fn watch_clock(&mut self, part: &[Step]) {
        let has_lines = self.video.as_ref().is_some_and(|video| video.observer.line_count > 0);
        let has_run = self.activity.pulsed & pins::CLOCK != 0;
        if self.pin_map.has(pins::CLOCK) && !(has_lines && has_run) {
            let is_asleep = self.context.device.sequence.is_put_to_sleep();
            self.activity.watch_clock(self.last, part, pins::CLOCK | pins::DATA, is_asleep);
        }
    }

    #[inline(never)]
    fn slow_step(&mut self, before: &Step, now: &Step, changes: pins::Pins) {
        self.history.add_slow(now);
        self.activity.note(before, now, !(pins::CLOCK | pins::DATA));
        if (now.high ^ before.high) & pins::HIDDEN != 0 {
            self.switch_dump(now);
        }
        if changes & pins::CONTROL != 0 && now.high & pins::HIDDEN == 0 {
            if let Some(video) =
                self.video.as_mut().filter(|_| now.edges(before) & before.high & pins::POWER != 0)
            {
                video.switch_off(now.time, &mut self.context);
            }
            self.context.device.control(before, now, &mut self.context.tally);
        }
        if let Some(serial) = self.serial.as_mut().filter(|_| changes & pins::SERIAL != 0) {
            serial.step(before, now, &mut self.context.device, &mut self.context.tally);
        }
    }

    /// Anything may happen while the dump is off. A gap that never ends is as the end of the file.
    #[cold]
    fn switch_dump(&mut self, now: &Step) {
        self.context.device.sequence.lose_track();
        if now.high & pins::HIDDEN != 0 {
            self.gaps.begin(now.time);
        } else {
            self.gaps.end(now.time);
            self.context.device.lose_track();
            self.serial.iter_mut().for_each(Decoder::lose_track);
        }
    }

    /// Draws the new faults while the steps around them are still at hand.
    fn draw(&mut self) {
        let Tally { records, undrawn, timebase, .. } = &mut self.context.tally;
        for number in undrawn.drain(..) {
            records[number].waveform =
                self.history.draw(&records[number].spot, self.pin_map, timebase);
        }
        for spot in self.serial.iter_mut().flat_map(|serial| serial.undrawn.drain(..)) {
            self.frames.extend(
                self.history
                    .draw(&spot, self.pin_map, timebase)
                    .map(|waveform| (spot.word, waveform)),
            );
        }
    }

    /// The capture ends at `time`.
    pub(crate) fn finish(&mut self, time: u64) {
        self.host.iter_mut().for_each(HostPort::finish);
        if let Some(lookahead) = self.lookahead.take() {
            self.look(lookahead, true);
        }
        if let Some(video) = &mut self.video {
            video.finish(time, &mut self.context);
        }
        let Context { device, tally, .. } = &mut self.context;
        if let Some(serial) = &mut self.serial {
            serial.finish(time, tally);
        }
        if self.pin_map.pins & pins::SYNCS != 0 {
            device.sequence.miss_video(time, tally);
        }
        device.sequence.finish(time, tally);
        self.slow_pins.finish(time);
        let shows_video = self.pin_map.pins & pins::SYNCS != 0 || device.sequence.has_had_video();
        let video = shows_video.then_some(&device.sequence.video);
        self.waits = waits::judge(self.panel, &self.slow_pins, video, time, tally);
        self.draw();
    }
}
