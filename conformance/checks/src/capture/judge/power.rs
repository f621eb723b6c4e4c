//! The waits of the power sequence, each judged once the capture has shown both of its ends.

use panelspec_core::tables::Measure;
use panelspec_core::{Cause, Panel, Ratio, Unit};

use super::sequence::video_runs::VideoRuns;
use super::tally::{Spot, Tally};
use super::values::{Doubt, Value};
use crate::capture::read::pins;
use crate::capture::read::timebase::whole;

/// Frames that are being counted since the panel left or entered standby.
#[derive(Clone, Copy)]
struct Count {
    measure: Measure,
    since: u64,
    frames: u64,
}

#[derive(Clone, Copy)]
struct Start {
    time: u64,
    /// Whether the video may have been running before the capture began.
    may_be_earlier: bool,
}

pub(crate) struct Sequence {
    panel: &'static Panel,
    is_awake: bool,
    /// Whether the capture shows it being put in standby, rather than never leaving it.
    is_put_to_sleep: bool,
    count: Option<Count>,
    supply_on: Option<u64>,
    supply_off: Option<u64>,
    video_on: Option<Start>,
    video_off: Option<u64>,
    has_had_video: bool,
    /// Whether the video may have started in a gap of the capture.
    is_lost: bool,
    is_lit: bool,
    /// The first time that the backlight came on. Later ones may be its dimming.
    first_lit: Option<u64>,
    last_dark: Option<u64>,
    pub video: VideoRuns,
}

impl Sequence {
    pub(crate) fn new(panel: &'static Panel, is_awake: bool) -> Self {
        Self {
            panel,
            is_awake,
            is_put_to_sleep: false,
            count: None,
            supply_on: None,
            supply_off: None,
            video_on: None,
            video_off: None,
            has_had_video: false,
            is_lost: false,
            is_lit: false,
            first_lit: None,
            last_dark: None,
            video: VideoRuns::default(),
        }
    }

    pub(crate) fn has_had_video(&self) -> bool {
        self.has_had_video
    }

    /// A part of the capture is missing, so no wait that is under way can be judged.
    pub(crate) fn lose_track(&mut self) {
        let Self { is_put_to_sleep, has_had_video, .. } = *self;
        *self = Self {
            is_put_to_sleep,
            has_had_video,
            is_lost: true,
            video: std::mem::take(&mut self.video),
            ..Self::new(self.panel, self.is_awake)
        };
    }

    /// The state that the capture begins in, which starts no wait.
    pub(crate) fn assume_awake(&mut self, is_awake: bool) {
        self.is_awake = is_awake;
    }

    pub(crate) fn wake(&mut self, is_awake: bool, time: u64, tally: &mut Tally) {
        if std::mem::replace(&mut self.is_awake, is_awake) != is_awake {
            // Waking again cuts short no wait: the frames after standby are for powering off.
            if !is_awake {
                self.end_count(time, true, tally);
            }
            self.is_put_to_sleep = !is_awake;
            let measure = if is_awake { Measure::WakeTime } else { Measure::SleepTime };
            self.count = Some(Count { measure, since: time, frames: 0 });
        }
    }

    pub(crate) fn frame(&mut self, time: u64) {
        self.video.frame(time);
        if let Some(count) = &mut self.count {
            count.frames += 1;
        }
    }

    pub(crate) fn supply(&mut self, is_on: bool, time: u64, tally: &mut Tally) {
        if is_on {
            if let Some(off) = self.supply_off.take() {
                self.wait(Measure::PowerOffTime, off, time, false, tally);
            }
            match self.video_on {
                Some(video) => self.wait(Measure::PowerToData, time, video.time, false, tally),
                None => self.supply_on = Some(time),
            }
        } else {
            if let Some(off) = self.video_off.take() {
                self.wait(Measure::DataOffToPowerOff, off, time, false, tally);
            }
            self.end_count(time, true, tally);
            self.supply_on = None;
            self.supply_off = Some(time);
        }
    }

    /// `time` is `None` for the level that the capture begins with.
    pub(crate) fn backlight(&mut self, is_lit: bool, time: Option<u64>, tally: &mut Tally) {
        self.is_lit = is_lit;
        let Some(time) = time else { return };
        if !is_lit {
            self.last_dark = Some(time);
        } else if self.first_lit.is_none() {
            self.first_lit = Some(time);
            if let Some(video) = self.video_on {
                self.wait(Measure::DataToBacklight, video.time, time, video.may_be_earlier, tally);
            }
            if self.is_awake {
                self.end_count(time, true, tally);
            }
        }
    }

    pub(crate) fn video_starts(&mut self, time: u64, may_be_earlier: bool, tally: &mut Tally) {
        let supply_on = self.supply_on.take();
        let may_be_earlier = std::mem::take(&mut self.is_lost) || may_be_earlier;
        if let Some(on) = supply_on {
            self.wait(Measure::PowerToData, on, time, false, tally);
        }
        if let Some(lit) = self.first_lit {
            self.wait(Measure::DataToBacklight, time, lit, false, tally);
        }
        let may_be_earlier = may_be_earlier && supply_on.is_none();
        self.video_on = Some(Start { time, may_be_earlier });
        self.video.start(time, may_be_earlier);
        self.video_off = None;
        self.has_had_video = true;
    }

    /// Known only some time after `time`, so the backlight may have gone off in between.
    pub(crate) fn video_stops(&mut self, time: u64, tally: &mut Tally) {
        if let Some(dark) = if self.is_lit { Some(time) } else { self.last_dark } {
            self.wait(Measure::BacklightOffToDataOff, dark, time, false, tally);
        }
        self.end_count(time, true, tally);
        self.video.stop(time, !self.is_lost);
        self.video_on = None;
        self.video_off = Some(time);
        self.first_lit = None;
        self.last_dark = None;
    }

    /// Whether the panel has been put in standby or switched off, so that video may stop.
    pub(crate) fn expects_no_video(&self) -> bool {
        self.is_put_to_sleep || self.supply_off.is_some() || self.supply_on.is_some()
    }

    pub(crate) fn is_put_to_sleep(&self) -> bool {
        self.is_put_to_sleep
    }

    /// The capture has the syncs, and ends at `time`. The video may be overdue by then.
    pub(crate) fn miss_video(&mut self, time: u64, tally: &mut Tally) {
        if let Some(on) = self.supply_on {
            self.wait(Measure::PowerToData, on, time, true, tally);
        }
    }

    pub(crate) fn finish(&mut self, time: u64, tally: &mut Tally) {
        self.end_count(time, false, tally);
    }

    fn end_count(&mut self, time: u64, is_over: bool, tally: &mut Tally) {
        if let Some(Count { measure, since, frames }) = self.count.take() {
            let value = Value::exactly(whole(frames), Unit::Frame);
            self.judge(measure, value, (since, time.max(since)), !is_over, tally);
        }
    }

    /// A wait whose ends come in the wrong order is negative.
    fn wait(&self, measure: Measure, from: u64, to: u64, may_be_longer: bool, tally: &mut Tally) {
        let length = Value::time(from.abs_diff(to), &tally.timebase);
        let zero = Value::exactly(Ratio::ZERO, Unit::Second);
        if let Some(value) =
            if to < from { length.and_then(|length| zero.minus(length)) } else { length }
        {
            self.judge(measure, value, (from.min(to), from.max(to)), may_be_longer, tally);
        }
    }

    fn judge(
        &self,
        measure: Measure,
        value: Value,
        (time, until): (u64, u64),
        may_be_longer: bool,
        tally: &mut Tally,
    ) {
        let spot = Spot { time, until, pins: pins::CONTROL | pins::CS, ..Spot::default() };
        for row in self.panel.rows().filter(|row| row.is(measure)) {
            let finding = value.held_against(row);
            // A wait that the capture cuts off is judged only if no more of it could matter.
            let is_enough = finding.passed() && row.limits.max.is_none();
            if !may_be_longer || is_enough {
                tally.note(None, finding, value, spot);
            } else if finding.cause == Cause::AboveMax {
                tally.note(None, finding, Value { doubt: Doubt::Unfinished, ..value }, spot);
            }
        }
    }
}
