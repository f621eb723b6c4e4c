//! The video pins: samples them as the panel would, and hands what it sees to a framer.

mod by_codes;
mod by_enable;
mod by_syncs;
mod sampling;
pub(crate) mod signalling;

use panelspec_core::geometry::typical;
use panelspec_core::tables::{Edge, Measure, Role, Sync};
use panelspec_core::{Panel, Ratio, Verdict};

use by_codes::ByCodes;
use by_enable::ByEnable;
use by_syncs::BySyncs;
use signalling::Signalling;

use crate::capture::judge::distances::SetupHold;
use crate::capture::judge::tally::Spot;
use crate::capture::judge::video::canvas::Canvas;
use crate::capture::judge::video::choice;
use crate::capture::judge::video::edges::{self, Clock, SAMPLED};
use crate::capture::judge::video::observer::{Context, Observer};
use crate::capture::judge::video::shapes::Mark;
use crate::capture::judge::video::sync_watch::SyncWatch;
use crate::capture::options::Options;
use crate::capture::read::pins::{CLOCK, DATA, HIDDEN, Pins, SYNCS, Step};

/// Video has stopped, rather than stumbled, once nothing has marked a line for this many frames.
const FRAMES_TO_STOP: u64 = 4;

enum Framer {
    Enable(ByEnable),
    Syncs(Box<BySyncs>),
    Codes(ByCodes),
    None,
}

pub(crate) struct Video {
    panel: &'static Panel,
    pub signalling: Signalling,
    pub observer: Observer,
    pub clock: Clock,
    setup_holds: [SetupHold; 4],
    sync_watches: [SyncWatch; 3],
    framer: Framer,
    captured: Pins,
    pub edge: Edge,
    is_edge_given: bool,
    /// The number of the last sampling edge.
    clocks: u64,
    /// The syncs as last sampled: those that are active, and those that have a level at all.
    active: Pins,
    defined: Pins,
    /// The pins that changed in the same sample as the last sampling edge, or as any of this line.
    raced: Pins,
    raced_in_line: Pins,
    frame_ticks: u64,
    /// The last time that a line or frame was marked, while the video runs.
    last_mark: Option<Mark>,
    stopped: Option<u64>,
    /// When the video counts as stopped if nothing more comes.
    deadline: u64,
}

impl Video {
    pub(crate) fn new(
        panel: &'static Panel,
        signalling: Signalling,
        captured: Pins,
        options: &Options,
        before: &Step,
        context: &Context,
    ) -> Self {
        let timings = &signalling.timings;
        let framer = match signalling.sync {
            Some(Sync::De) => Framer::Enable(ByEnable::default()),
            Some(Sync::Hv) => Framer::Syncs(BySyncs::new(signalling.syncs).into()),
            Some(_) => choice::by_line(timings, signalling.line)
                .map_or(Framer::None, |timing| Framer::Codes(ByCodes::new(timing))),
            None => Framer::None,
        };
        let mut observer = Observer::new(
            timings.clone(),
            signalling.lossy,
            Canvas::new(options.picture, captured),
        );
        signalling.line.into_iter().cycle().take(2).for_each(|line| observer.usual_line.vote(line));
        let rates = timings.iter().filter_map(|timing| typical(timing, Measure::FrameRate));
        let period = rates.min().and_then(|rate| Ratio::ONE.checked_div(rate));
        let mut video = Self {
            panel,
            observer,
            clock: Clock::new(panel, timings),
            setup_holds: edges::setup_holds(panel, timings),
            sync_watches: Default::default(),
            framer,
            captured,
            edge: options.edge.unwrap_or(signalling.quieter_edge),
            is_edge_given: options.edge.is_some(),
            clocks: 0,
            active: (before.high ^ signalling.inverted) & signalling.syncs,
            defined: !before.undefined & signalling.syncs,
            raced: 0,
            raced_in_line: 0,
            frame_ticks: period
                .map_or(u64::MAX / 8, |period| context.tally.timebase.ticks(period))
                .max(1),
            last_mark: None,
            stopped: None,
            deadline: u64::MAX,
            signalling,
        };
        video.edge = video.known_edge(context).unwrap_or(video.edge);
        video
    }

    /// The edge that the panel samples on, if the user or the datasheet says.
    pub(crate) fn known_edge(&self, context: &Context) -> Option<Edge> {
        let timing = self.signalling.timings.first()?;
        match context.device.state() {
            _ if self.is_edge_given => Some(self.edge),
            Some(state) => state.edge(timing),
            None => timing.edge,
        }
    }

    pub(crate) fn is_running(&self) -> bool {
        self.last_mark.is_some()
    }

    /// What was measured against the other edge, before the registers were set, no longer counts.
    fn follow_registers(&mut self, context: &mut Context) {
        if std::mem::take(&mut self.observer.has_latched)
            && let Some(edge) = self.known_edge(context).filter(|&edge| edge != self.edge)
        {
            self.edge = edge;
            self.setup_holds = edges::setup_holds(self.panel, &self.signalling.timings);
            if context.device.state().is_some_and(|state| state.is_active(Role::InvertClock)) {
                context.tally.forget(SAMPLED.map(|(_, measures)| measures).as_flattened());
            }
        }
    }

    /// The video starts again at `time`, or the capture ends there.
    fn end_pause(&mut self, time: u64, context: &mut Context) {
        if let Some(stopped) =
            self.stopped.take().filter(|_| !context.device.sequence.expects_no_video())
        {
            let spot = Spot { time: stopped, until: time, pins: SYNCS, ..Spot::default() };
            let pause = context.tally.timebase.duration(time - stopped);
            let ending = if self.is_running() { "" } else { " and is not seen again" };
            context.tally.remark(Verdict::Warn, "gap in the video", spot, || {
                format!("it stops for {pause}{ending}, though the panel was not put in standby")
            });
        }
    }

    fn marked(&mut self, mark: Mark, context: &mut Context) {
        let time = mark.time;
        if self.last_mark.replace(mark).is_none() {
            self.end_pause(time, context);
            let may_be_earlier = context.tally.timebase.blur > 0 && time < self.frame_ticks;
            context.device.sequence.video_starts(time, may_be_earlier, &mut context.tally);
            // The other framers find the start of a frame only after its first lines.
            context.at.frame += u64::from(!matches!(self.framer, Framer::Enable(_)));
        }
        self.deadline = time.saturating_add(self.frame_ticks.saturating_mul(FRAMES_TO_STOP));
    }

    /// X or Z on the clock or a sync. On all at once it is a source that let go, or a gap in the dump.
    #[cold]
    fn undefine(&mut self, before: &Step, now: &Step, context: &mut Context) {
        let watched = (CLOCK | self.signalling.syncs) & self.captured;
        if now.undefined & !before.undefined & watched == 0 {
            return;
        }
        if self.is_running()
            && now.undefined & self.captured & (CLOCK | SYNCS | DATA)
                != self.captured & (CLOCK | SYNCS | DATA)
        {
            let spot = Spot { time: now.time, until: now.time, pins: CLOCK | SYNCS, ..context.at };
            context.tally.remark(Verdict::Fail, "undefined level", spot, || {
                "the clock or a sync is X or Z while the video runs".to_owned()
            });
            self.end_framing(now.time, context);
            self.clock.stop(context);
        } else if now.high & HIDDEN != 0 {
            self.end_pause(now.time, context);
            context.device.sequence.lose_track();
            self.stop(now.time, context);
            // The gap has a warning of its own.
            self.stopped = None;
        } else {
            self.stop(now.time, context);
        }
    }

    fn end_framing(&mut self, time: u64, context: &mut Context) {
        // A clock that runs on makes the last line and frame longer, unless the panel no longer looks.
        let last = self.last_mark.unwrap_or_default();
        let rise = self.clock.last_rise().filter(|_| !context.device.sequence.expects_no_video());
        let ran = rise.map_or(last, |rise| Mark {
            time: rise.max(last.time),
            clock: self.clocks,
            ..last
        });
        match &mut self.framer {
            Framer::Enable(framer) => framer.stop(time, ran, &mut self.observer, context),
            Framer::Syncs(framer) => framer.stop(time, ran, &mut self.observer, context),
            Framer::Codes(framer) => framer.stop(time, ran, &mut self.observer, context),
            Framer::None => {}
        }
        self.setup_holds.iter_mut().for_each(SetupHold::restart);
    }

    /// The video is found to have stopped, at `time`.
    #[cold]
    pub(crate) fn stop(&mut self, time: u64, context: &mut Context) {
        self.end_framing(time, context);
        self.clock.stop(context);
        self.deadline = u64::MAX;
        if let Some(last) = self.last_mark.take() {
            context.device.sequence.video_stops(last.time, &mut context.tally);
            self.stopped = Some(last.time);
        }
    }

    /// The supply goes off at `time`. The power sequence says how long after the video that may be.
    pub(crate) fn switch_off(&mut self, time: u64, context: &mut Context) {
        self.clock.stop(context);
        self.stop(time, context);
    }

    /// The capture ends at `time`.
    pub(crate) fn finish(&mut self, time: u64, context: &mut Context) {
        if self.last_mark.is_some_and(|last| (time - last.time) / 2 > self.frame_ticks) {
            self.stop(time, context);
        } else {
            self.end_framing(time, context);
            self.clock.stop(context);
            if let Some(last) = self.last_mark {
                context.device.sequence.video.stop(last.time, false);
            }
        }
        self.end_pause(time, context);
    }
}
