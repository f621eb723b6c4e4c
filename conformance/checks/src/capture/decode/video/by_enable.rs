//! Finds lines and frames by data enable alone.

use panelspec_core::Verdict;

use crate::capture::judge::tally::Spot;
use crate::capture::judge::video::observer::{Context, Observer, undefined_data};
use crate::capture::judge::video::shapes::{Frame, Line, Mark, Span, Wholeness};
use crate::capture::read::pins;

#[derive(Default)]
pub(crate) struct ByEnable {
    /// Where the line under way began, and its picture once that has ended.
    line: Option<(Mark, Option<Span>)>,
    frame: Mark,
    active: u64,
    /// Whether a vertical blanking came before this frame, so that it is whole.
    has_start: bool,
    /// Whether every line of this frame had one length.
    is_even: bool,
}

impl ByEnable {
    pub(crate) fn enable(&mut self, mark: Mark, observer: &mut Observer, context: &mut Context) {
        let is_new_frame = match self.line {
            Some((start, active)) => self.end_line(start, active, mark, observer, context),
            None => true,
        };
        if is_new_frame {
            observer.start_frame(mark.time, context);
            self.frame = mark;
            self.active = 0;
            self.is_even = true;
        }
        self.active += 1;
        context.at.line = self.active;
        self.line = Some((mark, None));
        observer.canvas.drop_line();
    }

    pub(crate) fn disable(&mut self, mark: Mark, observer: &mut Observer, context: &mut Context) {
        if let Some((start, active)) = &mut self.line {
            *active = Some(mark.since(*start));
            undefined_data(observer.canvas.samples(), (start.time, mark.time), context);
            observer.canvas.end_line();
        }
    }

    /// Returns whether the vertical blanking came after it.
    fn end_line(
        &mut self,
        start: Mark,
        active: Option<Span>,
        next: Mark,
        observer: &mut Observer,
        context: &mut Context,
    ) -> bool {
        let total = next.since(start);
        let usual = observer.usual().unwrap_or(total);
        let is_last = total.length() / 7 >= usual.length().div_ceil(4);
        // The source may have been let out of reset anywhere in its first line.
        if self.has_start || self.active > 1 {
            let line = Line { total: (!is_last).then_some(total), active, ..Line::default() };
            let until = if is_last { start.time + usual.ticks.min(total.ticks) } else { next.time };
            observer.line(line, (start.time, until), context);
            if !is_last {
                observer.usual_line.vote(total);
                self.is_even &= total.clocks == usual.clocks;
            }
        }
        if is_last {
            let lines = total.in_lines(usual);
            let frame = Frame {
                ticks: Some(next.time - self.frame.time),
                half_lines: Some(2 * (self.active - 1 + lines)),
                active: Some(self.active),
                line: Some(usual),
                wholeness: if self.has_start { Wholeness::Whole } else { Wholeness::Doubtful },
                ..Frame::default()
            };
            if self.is_even && !(total.fewer || total.more || usual.fewer || usual.more) {
                check_blanking(total, lines, usual, start, context);
            }
            observer.end_frame(frame, (self.frame.time, next.time), context);
            self.has_start = true;
        }
        is_last
    }

    /// The video or the capture ends at `time`. The source was seen to run until `ran`.
    pub(crate) fn stop(
        &mut self,
        time: u64,
        ran: Mark,
        observer: &mut Observer,
        context: &mut Context,
    ) {
        if let Some((start, active)) = self.line {
            let length = ran.at_least_since(start);
            if active.is_none() {
                let line = Line { total: Some(length), active: Some(length), ..Line::default() };
                observer.unfinished_line(line, (start.time, ran.time), context);
            } else if let Some(usual) = observer.usual() {
                let frame = Frame {
                    ticks: Some(ran.time - self.frame.time),
                    half_lines: Some(2 * (self.active - 1 + length.whole_lines(usual))),
                    active: Some(self.active),
                    ..Frame::default()
                };
                observer.unfinished_frame(frame, (self.frame.time, ran.time), context);
            }
            // Only a blanking after it shows that no more lines were to come.
            let is_over = active.is_some()
                && observer.usual().is_some_and(|usual| (time - start.time) / 2 >= usual.ticks);
            let wholeness = if is_over { Wholeness::Doubtful } else { Wholeness::Partial };
            let frame = Frame { active: Some(self.active), wholeness, ..Frame::default() };
            observer.end_frame(frame, (self.frame.time, time), context);
        }
        *self = Self::default();
    }
}

/// Data enable hides the lines of the blanking, but one of another length leaves a remainder.
fn check_blanking(gap: Span, lines: u64, usual: Span, start: Mark, context: &mut Context) {
    let expected = lines * usual.clocks;
    if gap.clocks != expected {
        let spot = Spot {
            time: start.time,
            until: start.time + gap.ticks,
            pins: pins::SYNCS,
            ..context.at
        };
        context.tally.remark(Verdict::Warn, "uneven vertical blanking", spot, || {
            let way = if gap.clocks < expected { "fewer" } else { "more" };
            format!(
                "the last line and the blanking after it have {} clocks {way} than {lines} lines of {}",
                gap.clocks.abs_diff(expected), usual.clocks
            )
        });
    }
}
