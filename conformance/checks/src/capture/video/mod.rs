//! The video pins: samples them as the panel would, and hands what it sees to a framer.

mod by_codes;
mod by_enable;
mod by_syncs;
pub(super) mod canvas;
pub(super) mod choice;
pub(super) mod edges;
pub(super) mod measures;
pub(super) mod observer;
mod placings;
mod sampling;
pub(super) mod shapes;
pub(super) mod survey;

use panelspec_core::tables::{Edge, Measure, Role, Sync};
use panelspec_core::{Panel, Ratio, Verdict};

use by_codes::ByCodes;
use by_enable::ByEnable;
use by_syncs::BySyncs;
use canvas::{Canvas, UNDEFINED};
use edges::{Clock, SAMPLED};
use observer::{Bench, Observer};
use shapes::Mark;
use survey::Survey;

use super::Options;
use super::gauge::Window;
use super::ledger::Spot;
use super::pins::{CLOCK, DATA, HIDDEN, Pins, SYNCS, Step};

/// Video has stopped, rather than stumbled, once nothing has marked a line for this many frames.
const FRAMES_TO_STOP: u64 = 4;

enum Framer {
    Enable(ByEnable),
    Syncs(Box<BySyncs>),
    Codes(ByCodes),
    None,
}

pub(super) struct Video {
    panel: &'static Panel,
    pub survey: Survey,
    pub observer: Observer,
    pub clock: Clock,
    windows: [Window; 4],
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
    pub(super) fn new(
        panel: &'static Panel,
        survey: Survey,
        captured: Pins,
        options: &Options,
        before: &Step,
        bench: &Bench,
    ) -> Self {
        let timings = &survey.timings;
        let framer = match survey.sync {
            Some(Sync::De) => Framer::Enable(ByEnable::default()),
            Some(Sync::Hv) => Framer::Syncs(BySyncs::new(survey.syncs).into()),
            Some(_) => choice::by_line(timings, survey.line)
                .map_or(Framer::None, |timing| Framer::Codes(ByCodes::new(timing))),
            None => Framer::None,
        };
        let mut observer =
            Observer::new(timings.clone(), survey.lossy, Canvas::new(options.picture, captured));
        survey.line.into_iter().cycle().take(2).for_each(|line| observer.usual_line.vote(line));
        let rates =
            timings.iter().filter_map(|timing| measures::typical(timing, Measure::FrameRate));
        let period = rates.min().and_then(|rate| Ratio::ONE.checked_div(rate));
        let mut video = Self {
            panel,
            observer,
            clock: Clock::new(panel, timings),
            windows: edges::windows(panel, timings),
            framer,
            captured,
            edge: options.edge.unwrap_or(survey.quieter_edge),
            is_edge_given: options.edge.is_some(),
            clocks: 0,
            active: (before.high ^ survey.inverted) & survey.syncs,
            defined: !before.undefined & survey.syncs,
            raced: 0,
            raced_in_line: 0,
            frame_ticks: period
                .map_or(u64::MAX / 8, |period| bench.ledger.timebase.ticks(period))
                .max(1),
            last_mark: None,
            stopped: None,
            deadline: u64::MAX,
            survey,
        };
        video.edge = video.known_edge(bench).unwrap_or(video.edge);
        video
    }

    /// The edge that the panel samples on, if the user or the datasheet says.
    pub(super) fn known_edge(&self, bench: &Bench) -> Option<Edge> {
        let timing = self.survey.timings.first()?;
        match bench.device.state() {
            _ if self.is_edge_given => Some(self.edge),
            Some(state) => state.edge(timing),
            None => timing.edge,
        }
    }

    pub(super) fn is_running(&self) -> bool {
        self.last_mark.is_some()
    }

    /// What was measured against the other edge, before the registers were set, no longer counts.
    fn follow_registers(&mut self, bench: &mut Bench) {
        if std::mem::take(&mut self.observer.has_latched)
            && let Some(edge) = self.known_edge(bench).filter(|&edge| edge != self.edge)
        {
            self.edge = edge;
            self.windows = edges::windows(self.panel, &self.survey.timings);
            if bench.device.state().is_some_and(|state| state.is_active(Role::InvertClock)) {
                bench.ledger.forget(SAMPLED.map(|(_, measures)| measures).as_flattened());
            }
        }
    }

    /// The video starts again at `time`, or the capture ends there.
    fn end_pause(&mut self, time: u64, bench: &mut Bench) {
        if let Some(stopped) =
            self.stopped.take().filter(|_| !bench.device.sequence.expects_no_video())
        {
            let spot = Spot { time: stopped, until: time, pins: SYNCS, ..Spot::default() };
            let pause = bench.ledger.timebase.duration(time - stopped);
            let ending = if self.is_running() { "" } else { " and is not seen again" };
            bench.ledger.remark(Verdict::Warn, "gap in the video", spot, || {
                format!("it stops for {pause}{ending}, though the panel was not put in standby")
            });
        }
    }

    fn marked(&mut self, mark: Mark, bench: &mut Bench) {
        let time = mark.time;
        if self.last_mark.replace(mark).is_none() {
            self.end_pause(time, bench);
            let may_be_earlier = bench.ledger.timebase.blur > 0 && time < self.frame_ticks;
            bench.device.sequence.video_starts(time, may_be_earlier, &mut bench.ledger);
            // The other framers find the start of a frame only after its first lines.
            bench.at.frame += u64::from(!matches!(self.framer, Framer::Enable(_)));
        }
        self.deadline = time.saturating_add(self.frame_ticks.saturating_mul(FRAMES_TO_STOP));
    }

    /// X or Z on the clock or a sync. On all at once it is a source that let go, or a gap in the dump.
    #[cold]
    fn undefine(&mut self, before: &Step, now: &Step, bench: &mut Bench) {
        let watched = (CLOCK | self.survey.syncs) & self.captured;
        if now.undefined & !before.undefined & watched == 0 {
            return;
        }
        if self.is_running()
            && now.undefined & self.captured & (CLOCK | SYNCS | DATA)
                != self.captured & (CLOCK | SYNCS | DATA)
        {
            let spot = Spot { time: now.time, until: now.time, pins: CLOCK | SYNCS, ..bench.at };
            bench.ledger.remark(Verdict::Fail, "undefined level", spot, || {
                "the clock or a sync is X or Z while the video runs".to_owned()
            });
            self.end_framing(now.time, bench);
            self.clock.stop(bench);
        } else {
            if now.high & HIDDEN != 0 {
                self.end_pause(now.time, bench);
                bench.device.sequence.lose_track();
            }
            self.stop(now.time, bench);
            self.stopped = None;
        }
    }

    fn end_framing(&mut self, time: u64, bench: &mut Bench) {
        // A clock that runs on makes the last line and frame longer, unless the panel no longer looks.
        let last = self.last_mark.unwrap_or_default();
        let rise = self.clock.last_rise().filter(|_| !bench.device.sequence.expects_no_video());
        let ran = rise.map_or(last, |rise| Mark {
            time: rise.max(last.time),
            clock: self.clocks,
            ..last
        });
        match &mut self.framer {
            Framer::Enable(framer) => framer.stop(time, ran, &mut self.observer, bench),
            Framer::Syncs(framer) => framer.stop(time, ran, &mut self.observer, bench),
            Framer::Codes(framer) => framer.stop(time, ran, &mut self.observer, bench),
            Framer::None => {}
        }
        self.windows.iter_mut().for_each(Window::restart);
    }

    /// The video is found to have stopped, at `time`.
    #[cold]
    pub(super) fn stop(&mut self, time: u64, bench: &mut Bench) {
        self.end_framing(time, bench);
        self.clock.stop(bench);
        self.deadline = u64::MAX;
        if let Some(last) = self.last_mark.take() {
            bench.device.sequence.video_stops(last.time, &mut bench.ledger);
            self.stopped = Some(last.time);
        }
    }

    /// The supply goes off at `time`. The power sequence says how long after the video that may be.
    pub(super) fn switch_off(&mut self, time: u64, bench: &mut Bench) {
        self.clock.stop(bench);
        self.stop(time, bench);
    }

    /// The capture ends at `time`.
    pub(super) fn finish(&mut self, time: u64, bench: &mut Bench) {
        if self.last_mark.is_some_and(|last| (time - last.time) / 2 > self.frame_ticks) {
            self.stop(time, bench);
        } else {
            self.end_framing(time, bench);
            self.clock.stop(bench);
        }
        self.end_pause(time, bench);
    }
}

/// X or Z in the picture of the line that lasts for `times`.
fn undefined_data(samples: &[u64], (time, until): (u64, u64), bench: &mut Bench) {
    if samples.iter().fold(0, |marks, sample| marks | sample) & UNDEFINED != 0 {
        let spot = Spot { time, until, pins: DATA | SYNCS, ..bench.at };
        bench.ledger.remark(Verdict::Fail, "undefined pixel data", spot, || {
            "a data pin is X or Z within the picture".to_owned()
        });
    }
}
