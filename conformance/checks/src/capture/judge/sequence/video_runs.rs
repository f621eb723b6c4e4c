//! When there was video, and how long its frames were.

use super::timeline::{Stretch, Timeline};

#[derive(Default)]
pub(crate) struct VideoRuns {
    runs: Timeline,
    last_frame: Option<u64>,
    /// The ticks of the shortest and of the longest whole frame.
    pub frame_ticks: Option<(u64, u64)>,
}

impl VideoRuns {
    pub(crate) fn start(&mut self, time: u64, may_be_earlier: bool) {
        let frame = self.frame_ticks.map_or(0, |(_, longest)| longest);
        match self.runs.stretches.last() {
            // It was taken to have stopped since the supply went off, and it has not.
            Some(&Stretch { level: Some(false), time: stop, is_edge: true })
                if time.saturating_sub(stop) < frame =>
            {
                self.runs.stretches.pop();
                return;
            }
            _ if may_be_earlier => self.runs.set(time, None),
            None => self.runs.set(0, Some(false)),
            Some(_) => {}
        }
        self.runs.set(time, Some(true));
    }

    /// Unless the stop `is_seen`, the capture only loses sight of the video.
    pub(crate) fn stop(&mut self, time: u64, is_seen: bool) {
        self.runs.set(time, is_seen.then_some(false));
        self.last_frame = None;
    }

    pub(crate) fn frame(&mut self, time: u64) {
        if let Some(last) = self.last_frame.replace(time).filter(|&last| last < time) {
            let ticks = time - last;
            let (shortest, longest) = self.frame_ticks.unwrap_or((ticks, ticks));
            self.frame_ticks = Some((shortest.min(ticks), longest.max(ticks)));
        }
    }

    /// Its timeline in a capture that begins at `start`.
    pub(crate) fn timeline(&self, start: u64) -> Timeline {
        let mut timeline = self.runs.clone();
        match timeline.stretches.first_mut() {
            Some(first) => first.time = first.time.max(start),
            None => timeline.set(start, Some(false)),
        }
        timeline
    }
}
