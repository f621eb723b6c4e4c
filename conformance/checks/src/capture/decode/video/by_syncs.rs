//! Finds lines and frames by the horizontal and vertical sync pulses.

use crate::capture::judge::tally::Spot;
use crate::capture::judge::video::canvas::{UNDEFINED, content};
use crate::capture::judge::video::choice;
use crate::capture::judge::video::line_starts::LineStarts;
use crate::capture::judge::video::observer::{Context, Observer, undefined_data};
use crate::capture::judge::video::shapes::{Extent, Frame, Line, Mark, Wholeness};
use crate::capture::read::pins::{DE, HSYNC, Pins, SYNCS, VSYNC};

/// Positions down a frame count in thousandths of a line.
const LINE: u64 = 1000;

#[derive(Default)]
pub(crate) struct BySyncs {
    /// Whether the capture has each sync, and a data enable that marks the picture.
    has_lines: bool,
    has_frames: bool,
    has_enable: bool,
    /// How many lines have begun, and the one under way.
    count: u64,
    line: Option<(Mark, Line)>,
    enabled: Option<Mark>,
    field: Option<FrameSoFar>,
    earlier_half_lines: Option<u64>,
}

/// The frame under way.
struct FrameSoFar {
    start: Mark,
    position: u64,
    /// The count of the line that is its line 0.
    top: u64,
    frame: Frame,
    line_starts: LineStarts,
    /// Whether any clock of it had a level on every data pin; `None` before the first clock.
    has_data: Option<bool>,
}

impl FrameSoFar {
    /// A line that is out of place is a fault of its own, and does not say where the picture is.
    fn into_frame(self, observer: &Observer, context: &mut Context) -> Frame {
        let timing = choice::by_line(&observer.timings, observer.usual());
        let usual = timing.and_then(|timing| {
            self.line_starts.judge(timing.active_clocks.into(), &mut context.tally)
        });
        Frame { across: usual.or(self.frame.across), ..self.frame }
    }
}

impl BySyncs {
    /// `syncs` are the pins to go by.
    pub(crate) fn new(syncs: Pins) -> Self {
        let [has_lines, has_frames, has_enable] = [HSYNC, VSYNC, DE].map(|pin| syncs & pin != 0);
        Self { has_lines, has_frames, has_enable, ..Self::default() }
    }

    pub(crate) fn hsync(
        &mut self,
        is_start: bool,
        mark: Mark,
        observer: &mut Observer,
        context: &mut Context,
    ) {
        if !is_start {
            if let Some((start, line)) = &mut self.line {
                line.sync = Some(mark.since(*start));
            }
            return;
        }
        if let Some((start, line)) = self.line.replace((mark, Line::default())) {
            self.end_line(
                start,
                Line { total: Some(mark.since(start)), ..line },
                observer,
                context,
            );
        }
        observer.canvas.drop_line();
        self.count += 1;
        context.at.line =
            self.field.as_ref().map_or(self.count, |field| self.count + 1 - field.top);
    }

    fn end_line(
        &mut self,
        start: Mark,
        mut line: Line,
        observer: &mut Observer,
        context: &mut Context,
    ) {
        let total = line.total.unwrap_or_default();
        let times = (start.time, start.time + total.ticks);
        // The source may have been let out of reset anywhere in its first line, and so in its frame.
        let is_first = self.count == 1;
        if is_first
            && observer
                .usual()
                .is_some_and(|usual| usual.length().abs_diff(total.length()) > usual.length() / 100)
        {
            self.field = None;
        }
        let samples = observer.canvas.samples();
        let picture = match line.start.zip(line.active) {
            Some((from, active)) => {
                let slack = i64::from(from.fewer || from.more);
                let first = from.clocks as i64;
                let end = (from.clocks + active.clocks) as i64;
                Some(Extent { first: first + slack, end: end - slack, is_marked: slack == 0 })
            }
            None if self.has_enable => None,
            None => content(samples, start.is_raced),
        };
        let is_whole = |extent: &Extent| {
            observer.timings.iter().any(|timing| extent.size() == i64::from(timing.active_clocks))
        };
        line.content = picture.filter(|extent| !self.has_enable && is_whole(extent));
        // With no data enable, X between the edges of the picture counts only if the blanking is not X.
        if let Some(picture) =
            picture.filter(|_| !is_first && (self.has_enable || samples[0] & UNDEFINED == 0))
        {
            undefined_data(
                samples.get(picture.first as usize..picture.end as usize).unwrap_or_default(),
                times,
                context,
            );
        }
        if let Some(field) = self.field.as_mut().filter(|field| self.count >= field.top) {
            if !samples.is_empty() && field.has_data != Some(true) {
                field.has_data = Some(samples.iter().any(|sample| sample & UNDEFINED == 0));
            }
            let frame = &mut field.frame;
            let row = (self.count - field.top) as i64;
            frame.line_sync =
                frame.line_sync.into_iter().chain(line.sync).max_by_key(|sync| sync.clocks);
            if let Some(picture) = picture {
                frame.down = Some(
                    Extent { first: row, end: row + 1, is_marked: self.has_enable }
                        .union(frame.down),
                );
                frame.active = frame.active.map(|active| active + 1);
                frame.has_whole_lines |= self.has_enable || line.content.is_some();
                if total.clocks > 0 && !is_first && (picture.is_marked || !self.has_enable) {
                    let spot = Spot { time: times.0, until: times.1, pins: SYNCS, ..context.at };
                    field.line_starts.add(picture, line.content.is_some(), spot);
                }
                if total.clocks > 0 && !(self.has_enable && frame.across.is_some()) {
                    frame.across = Some(picture.union(frame.across));
                }
            }
            observer.canvas.end_line();
        }
        if !is_first {
            observer.usual_line.vote(total);
            observer.line(line, times, context);
        }
    }

    pub(crate) fn enable(&mut self, is_start: bool, mark: Mark) {
        let enabled = std::mem::replace(&mut self.enabled, is_start.then_some(mark));
        if let Some(((start, line), enabled)) = self.line.as_mut().zip(enabled)
            && enabled.time >= start.time
        {
            line.start = Some(enabled.since(*start));
            line.active = Some(mark.since(enabled));
        }
    }

    pub(crate) fn vsync(
        &mut self,
        is_start: bool,
        mark: Mark,
        observer: &mut Observer,
        context: &mut Context,
    ) {
        if !is_start {
            if let Some(field) = &mut self.field {
                field.frame.sync = Some(mark.since(field.start));
            }
            return;
        }
        let phase = self.line.map(|(start, _)| mark.since(start));
        let within = phase.zip(observer.usual()).map_or(0, |(phase, usual)| {
            let (part, line) = if usual.clocks > 0 {
                (phase.clocks, usual.clocks)
            } else {
                (phase.ticks, usual.ticks)
            };
            (part.saturating_mul(LINE) / line.max(1)).min(LINE)
        });
        let position = self.count * LINE + within;
        match self.field.take() {
            Some(field) => {
                let half_lines = self
                    .has_lines
                    .then(|| (position.saturating_sub(field.position) + LINE / 4) / (LINE / 2));
                let earlier_half_lines =
                    std::mem::replace(&mut self.earlier_half_lines, half_lines);
                let start = field.start.time;
                let ticks = Some(mark.time - start);
                if field.has_data == Some(false) {
                    undefined_data(&[UNDEFINED], (start, mark.time), context);
                }
                let frame = Frame {
                    ticks,
                    half_lines,
                    earlier_half_lines,
                    line: observer.usual(),
                    ..field.into_frame(observer, context)
                };
                observer.end_frame(frame, (start, mark.time), context);
            }
            // No line came before it, so it starts the frame that the capture has been counting.
            None if self.count <= 1 => context.at.frame -= 1,
            None => {}
        }
        observer.start_frame(mark.time, context);
        // A picture is counted from the next line if the pulse starts in the middle of this one or later.
        let top = self.count + u64::from(within >= LINE * 2 / 5);
        let starts_mid_line = (LINE * 2 / 5..LINE * 3 / 5).contains(&within);
        let frame = Frame {
            phase,
            starts_mid_line,
            active: self.has_enable.then_some(0),
            ..Frame::default()
        };
        self.field = (phase.is_some() || !self.has_lines).then_some(FrameSoFar {
            start: mark,
            position,
            top,
            frame,
            line_starts: LineStarts::default(),
            has_data: None,
        });
    }

    /// The video or the capture ends at `time`. The source was seen to run until `ran`.
    pub(crate) fn stop(
        &mut self,
        time: u64,
        ran: Mark,
        observer: &mut Observer,
        context: &mut Context,
    ) {
        let so_far = |start| Some(ran.at_least_since(start));
        if let Some((start, seen)) = self.line.filter(|_| self.count > 1) {
            let sync = seen.sync.or(so_far(start));
            let active = self.enabled.and_then(so_far);
            let line = Line {
                total: so_far(start),
                sync,
                active: active.or(seen.active),
                ..Line::default()
            };
            observer.unfinished_line(line, (start.time, ran.time), context);
        }
        let field = self.field.take();
        let (top, start) = field.as_ref().map_or((1, None), |field| (field.top, Some(field.start)));
        // Lines with no vertical sync among them are one frame, if the capture could have shown it.
        if self.has_frames {
            let seen = field.map(|field| field.into_frame(observer, context)).unwrap_or_default();
            let seen = Frame { line: observer.usual(), wholeness: Wholeness::Partial, ..seen };
            let from = start.map_or(0, |start| start.time);
            let frame = Frame {
                ticks: start.map(|start| ran.time - start.time),
                half_lines: Some(2 * self.count.saturating_sub(top)),
                sync: seen.sync.or(start.and_then(so_far)),
                ..seen
            };
            observer.unfinished_frame(frame, (from, ran.time), context);
            if self.count > top {
                observer.end_frame(seen, (from, time), context);
            }
        }
        let Self { has_lines, has_frames, has_enable, .. } = *self;
        *self = Self { has_lines, has_frames, has_enable, ..Self::default() };
    }
}
