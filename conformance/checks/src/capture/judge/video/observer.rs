//! Takes the lines and frames that a framer finds, and holds each against every likely timing.

use panelspec_core::tables::{Measure, Parity, Row};
use panelspec_core::{Cause, Finding, Timing, Verdict};

use super::agreement::SteadyRuns;
use super::canvas::{Canvas, UNDEFINED};
use super::measures::{active_lines, of_frame, of_line};
use super::shapes::{Extent, Frame, Line, Span, UsualLine, Wholeness};
use super::standard_lines::StandardLines;
use crate::capture::judge::device::{Device, Registers};
use crate::capture::judge::distances::Repeats;
use crate::capture::judge::tally::{Spot, Tally};
use crate::capture::judge::values::{Doubt, Values, undecided};
use crate::capture::read::pins::{self, Pins};

/// What everything that measures shares.
pub(crate) struct Context {
    pub tally: Tally,
    pub device: Device,
    /// The frame and line under way.
    pub at: Spot,
}

/// The frame that had the most lines, whole or not.
#[derive(Clone, Copy)]
pub(crate) struct LongestFrame {
    pub half_lines: u64,
    pub spot: Spot,
    pub never_ends: bool,
}

pub(crate) struct Observer {
    pub timings: Vec<&'static Timing>,
    /// The sync pulses that are too short for the analyser to be sure of.
    lossy: Pins,
    lines: Repeats<Line>,
    frames: Repeats<Frame>,
    pub canvas: Canvas,
    /// The registers that the frame under way is shown with.
    registers: Option<Registers>,
    pub runs: SteadyRuns,
    pub usual_line: UsualLine,
    /// The last line that had a picture, or else the last of all.
    pub last_line: Option<Line>,
    pub last_frame: Option<Frame>,
    pub longest_frame: Option<LongestFrame>,
    pub standard_lines: StandardLines,
    /// The most that differs from the blanking in any frame: across in clocks, and down in lines.
    pub largest_content: [i64; 2],
    pub line_count: u64,
    pub frame_count: u64,
    /// Whether a frame has started since this was last cleared.
    pub has_latched: bool,
}

impl Observer {
    pub(crate) fn new(timings: Vec<&'static Timing>, lossy: Pins, canvas: Canvas) -> Self {
        Self {
            timings,
            lossy,
            lines: Repeats::default(),
            frames: Repeats::default(),
            canvas,
            registers: None,
            runs: SteadyRuns::default(),
            usual_line: UsualLine::default(),
            last_line: None,
            last_frame: None,
            longest_frame: None,
            standard_lines: StandardLines::default(),
            largest_content: [0; 2],
            line_count: 0,
            frame_count: 0,
            has_latched: false,
        }
    }

    pub(crate) fn usual(&self) -> Option<Span> {
        self.usual_line.line
    }

    /// The line from `time` to `until`, which is the one that `context` is at.
    pub(crate) fn line(&mut self, line: Line, (time, until): (u64, u64), context: &mut Context) {
        self.line_count += 1;
        if line.active.is_some() || self.last_line.is_none_or(|last| last.active.is_none()) {
            self.last_line = Some(line);
        }
        let spot = Spot { time, until, pins: pins::SYNCS, ..context.at };
        let is_lossy = self.lossy & (pins::HSYNC | pins::DE) != 0;
        self.lines.count(line, &mut context.tally, |tally| {
            let mut records = Vec::new();
            for &timing in &self.timings {
                let values = of_line(&line, timing, &tally.timebase);
                records
                    .extend(judge(timing, &values, is_lossy, spot, tally, |_| Some(Seen::Whole)));
            }
            records
        });
    }

    /// A line that never ended. Only what is already too long in it is judged.
    pub(crate) fn unfinished_line(
        &self,
        line: Line,
        (time, until): (u64, u64),
        context: &mut Context,
    ) {
        use Measure::{HActive, HSync, HTotal, LinePeriod, LineRate};
        let spot = Spot { time, until, pins: pins::SYNCS, ..context.at };
        let is_lossy = self.lossy & (pins::HSYNC | pins::DE) != 0;
        for &timing in &self.timings {
            let values = of_line(&line, timing, &context.tally.timebase);
            judge(timing, &values, is_lossy, spot, &mut context.tally, |finding| {
                is_already_too_long(finding, &[HTotal, HActive, HSync, LinePeriod, LineRate])
                    .then_some(Seen::Part)
            });
        }
    }

    /// The length so far of a frame that never ended. Its picture is for [`end_frame`](Self::end_frame).
    pub(crate) fn unfinished_frame(
        &mut self,
        frame: Frame,
        (time, until): (u64, u64),
        context: &mut Context,
    ) {
        use Measure::{FrameRate, VBlanking, VFrontPorch, VSync, VTotal};
        let spot = Spot { time, until, line: 0, pins: pins::SYNCS, ..context.at };
        self.note_length(&frame, spot, true);
        for &timing in &self.timings {
            let values = of_frame(&frame, timing, &context.tally.timebase);
            judge(timing, &values, self.lossy != 0, spot, &mut context.tally, |finding| {
                let is_fault = is_of_field(finding.row, &frame, timing)
                    && is_already_too_long(
                        finding,
                        &[VTotal, VBlanking, VFrontPorch, VSync, FrameRate],
                    );
                is_fault.then_some(Seen::Part)
            });
        }
    }

    fn note_length(&mut self, frame: &Frame, spot: Spot, never_ends: bool) {
        if self.lossy == 0
            && frame.half_lines > self.longest_frame.map(|longest| longest.half_lines)
        {
            self.longest_frame =
                frame.half_lines.map(|half_lines| LongestFrame { half_lines, spot, never_ends });
        }
    }

    /// Vertical sync, or whatever stands for it: the registers latch, and a new picture begins.
    pub(crate) fn start_frame(&mut self, time: u64, context: &mut Context) {
        context.device.latch(time, &mut context.tally);
        self.registers = context.device.registers();
        self.canvas.clear();
        self.has_latched = true;
        context.at.frame += 1;
        context.at.line = 1;
    }

    pub(crate) fn end_frame(
        &mut self,
        frame: Frame,
        (time, until): (u64, u64),
        context: &mut Context,
    ) {
        let spot = Spot { time, until, line: 0, pins: pins::SYNCS, ..context.at };
        self.note_length(&frame, spot, false);
        for (largest, extent) in self.largest_content.iter_mut().zip([frame.across, frame.down]) {
            *largest =
                extent.filter(|extent| !extent.is_marked).map_or(0, Extent::size).max(*largest);
        }
        let is_whole = |timing: &Timing| match frame.wholeness {
            Wholeness::Whole => true,
            Wholeness::Doubtful => frame.active == Some(active_lines(timing) as u64),
            Wholeness::Partial => false,
        };
        self.frames.count(frame, &mut context.tally, |tally| {
            let mut records = Vec::new();
            for &timing in &self.timings {
                let values = of_frame(&frame, timing, &tally.timebase);
                let counts = |finding: &Finding| {
                    is_of_field(finding.row, &frame, timing).then_some(())?;
                    if is_whole(timing) || is_already_met(finding) {
                        return Some(Seen::Whole);
                    }
                    let counts = [Measure::VTotal, Measure::VActive, Measure::VBlanking];
                    is_already_too_long(finding, &counts).then_some(Seen::Part)
                };
                records.extend(judge(timing, &values, self.lossy != 0, spot, tally, counts));
            }
            records
        });
        let is_whole = self.timings.iter().any(|timing| is_whole(timing));
        if is_whole {
            self.frame_count += 1;
            self.last_frame = Some(frame).filter(|frame| frame.ticks.is_some()).or(self.last_frame);
        }
        if let Some(registers) = self
            .registers
            .as_ref()
            .filter(|_| (is_whole || frame.down.is_some()) && self.lossy == 0)
        {
            self.runs.add(registers, &frame, spot);
        }
        self.canvas.keep(is_whole, spot.frame, self.registers.take());
    }
}

fn is_of_field(row: &Row, frame: &Frame, timing: &Timing) -> bool {
    let has_even_field = timing.rule_rows().any(|row| row.field == Some(Parity::Even));
    row.field.is_none_or(|field| field == frame.parity() || !has_even_field)
}

/// Whether a part of a line or frame is longer, in one of `measures`, than the whole should be.
fn is_already_too_long(finding: &Finding, measures: &[Measure]) -> bool {
    let is_above = match finding.cause {
        Cause::AboveMax => true,
        Cause::BelowMin => false,
        Cause::OffFixed | Cause::OffTypical => finding.measured > finding.typ,
        _ => return false,
    };
    let is_rate = finding.row.is(Measure::FrameRate) || finding.row.is(Measure::LineRate);
    is_above != is_rate && measures.iter().any(|&measure| finding.row.is(measure))
}

/// Whether the start of a frame is enough to pass this.
fn is_already_met(finding: &Finding) -> bool {
    use Measure::{HStart, SyncPhase, VBackPorch, VStart, VSync};
    finding.passed()
        && matches!(finding.row.measures, Some(HStart | SyncPhase | VBackPorch | VStart | VSync))
}

/// How much the capture has of what a finding is about.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Seen {
    Whole,
    Part,
}

/// `counts` gives `None` for a finding that the capture does not bear out.
fn judge(
    timing: &'static Timing,
    values: &Values,
    is_lossy: bool,
    spot: Spot,
    tally: &mut Tally,
    counts: impl Fn(&Finding) -> Option<Seen>,
) -> Vec<usize> {
    // A mode cannot say where its sync pulses stand to each other, so that row is not a rule.
    let rows = timing
        .rule_rows()
        .chain(timing.rows.iter().copied().filter(|row| row.is(Measure::SyncPhase)));
    rows.filter_map(|row| values.judge(row))
        .filter_map(|(mut finding, mut value)| {
            if counts(&finding)? == Seen::Part {
                value.doubt = Doubt::Unfinished;
            }
            if is_lossy && finding.verdict != Verdict::Pass {
                finding = undecided(finding);
                value.doubt = Doubt::LostPulses;
            }
            Some(tally.note(Some(timing), finding, value, spot))
        })
        .collect()
}

/// X or Z in the picture of the line that lasts for `times`.
pub(crate) fn undefined_data(samples: &[u64], (time, until): (u64, u64), context: &mut Context) {
    if samples.iter().fold(0, |marks, sample| marks | sample) & UNDEFINED != 0 {
        let spot = Spot { time, until, pins: pins::DATA | pins::SYNCS, ..context.at };
        context.tally.remark(Verdict::Fail, "undefined pixel data", spot, || {
            "a data pin is X or Z within the picture".to_owned()
        });
    }
}
