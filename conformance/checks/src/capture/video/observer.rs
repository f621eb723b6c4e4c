//! Takes the lines and frames that a framer finds, and holds each against every likely timing.

use panelspec_core::tables::{Measure, Parity, Row};
use panelspec_core::{Cause, Finding, Timing, Verdict};

use super::canvas::Canvas;
use super::measures::{active_lines, of_frame, of_line};
use super::shapes::{Frame, Line, Span, UsualLine, Wholeness};
use crate::capture::agreement::Epochs;
use crate::capture::device::{Device, Registers};
use crate::capture::gauge::Memo;
use crate::capture::ledger::{Ledger, Spot};
use crate::capture::pins::{self, Pins};
use crate::capture::values::{Doubt, Values, undecided};

/// What everything that measures shares.
pub(in crate::capture) struct Bench {
    pub ledger: Ledger,
    pub device: Device,
    /// The frame and line under way.
    pub at: Spot,
}

pub(in crate::capture) struct Observer {
    pub timings: Vec<&'static Timing>,
    /// The sync pulses that are too short for the analyser to be sure of.
    lossy: Pins,
    lines: Memo<Line>,
    frames: Memo<Frame>,
    pub canvas: Canvas,
    /// The registers that the frame under way is shown with.
    registers: Option<Registers>,
    pub epochs: Epochs,
    pub usual_line: UsualLine,
    pub last_frame: Option<Frame>,
    pub line_count: u64,
    pub frame_count: u64,
    /// Whether a frame has started since this was last cleared.
    pub has_latched: bool,
}

impl Observer {
    pub(crate) fn new(timings: Vec<&'static Timing>, lossy: Pins, canvas: Canvas) -> Self {
        let (lines, frames, epochs, usual_line) = Default::default();
        Self {
            timings,
            lossy,
            lines,
            frames,
            canvas,
            registers: None,
            epochs,
            usual_line,
            last_frame: None,
            line_count: 0,
            frame_count: 0,
            has_latched: false,
        }
    }

    pub(crate) fn usual(&self) -> Option<Span> {
        self.usual_line.line
    }

    /// The line from `time` to `until`, which is the one that `bench` is at.
    pub(crate) fn line(&mut self, line: Line, (time, until): (u64, u64), bench: &mut Bench) {
        self.line_count += 1;
        let spot = Spot { time, until, pins: pins::SYNCS, ..bench.at };
        let is_lossy = self.lossy & (pins::HSYNC | pins::DE) != 0;
        self.lines.count(line, &mut bench.ledger, |ledger| {
            let mut records = Vec::new();
            for &timing in &self.timings {
                let values = of_line(&line, timing, &ledger.timebase);
                records.extend(judge(timing, &values, is_lossy, spot, ledger, |_| true));
            }
            records
        });
    }

    /// Vertical sync, or whatever stands for it: the registers latch, and a new picture begins.
    pub(crate) fn start_frame(&mut self, time: u64, bench: &mut Bench) {
        bench.device.latch(time, &mut bench.ledger);
        self.registers = bench.device.registers();
        self.canvas.clear();
        self.has_latched = true;
        (bench.at.frame, bench.at.line) = (bench.at.frame + 1, 1);
    }

    pub(crate) fn end_frame(&mut self, frame: Frame, (time, until): (u64, u64), bench: &mut Bench) {
        let spot = Spot { time, until, line: 0, pins: pins::SYNCS, ..bench.at };
        let is_whole = |timing: &Timing| match frame.wholeness {
            Wholeness::Whole => true,
            Wholeness::Doubtful => frame.active == Some(active_lines(timing) as u64),
            Wholeness::Partial => false,
        };
        self.frames.count(frame, &mut bench.ledger, |ledger| {
            let mut records = Vec::new();
            for &timing in &self.timings {
                let values = of_frame(&frame, timing, &ledger.timebase);
                let counts = |finding: &Finding| {
                    is_of_field(finding.row, &frame, timing)
                        && (is_whole(timing)
                            || is_already_too_long(finding)
                            || is_already_met(finding))
                };
                records.extend(judge(timing, &values, self.lossy != 0, spot, ledger, counts));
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
            self.epochs.add(registers, &frame, spot);
        }
        self.canvas.keep(is_whole, spot.frame, self.registers.take());
    }
}

fn is_of_field(row: &Row, frame: &Frame, timing: &Timing) -> bool {
    let has_even_field = timing.rule_rows().any(|row| row.field == Some(Parity::Even));
    row.field.is_none_or(|field| field == frame.parity() || !has_even_field)
}

/// Whether a part of a frame has more lines than the whole of one may have.
fn is_already_too_long(finding: &Finding) -> bool {
    let is_count = finding.row.is(Measure::VTotal) || finding.row.is(Measure::VActive);
    is_count
        && (finding.cause == Cause::AboveMax
            || finding.cause == Cause::OffFixed && finding.measured > finding.typ)
}

/// Whether the start of a frame is enough to pass this.
fn is_already_met(finding: &Finding) -> bool {
    use Measure::{HStart, SyncPhase, VBackPorch, VStart, VSync};
    finding.passed()
        && matches!(finding.row.measures, Some(HStart | SyncPhase | VBackPorch | VStart | VSync))
}

fn judge(
    timing: &'static Timing,
    values: &Values,
    is_lossy: bool,
    spot: Spot,
    ledger: &mut Ledger,
    counts: impl Fn(&Finding) -> bool,
) -> Vec<usize> {
    // A mode cannot say where its sync pulses stand to each other, so that row is not a rule.
    let rows = timing
        .rule_rows()
        .chain(timing.rows.iter().copied().filter(|row| row.is(Measure::SyncPhase)));
    let judged = rows.filter_map(|row| values.judge(row)).filter(|(finding, _)| counts(finding));
    judged
        .map(|(mut finding, mut value)| {
            if is_lossy && finding.verdict != Verdict::Pass {
                (finding, value.doubt) = (undecided(finding), Doubt::LostPulses);
            }
            ledger.note(Some(timing), finding, value, spot)
        })
        .collect()
}
