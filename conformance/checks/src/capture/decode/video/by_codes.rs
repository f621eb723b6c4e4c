//! Finds lines and fields by the timing codes of BT.656 in the data.

use panelspec_core::pixels::TimingCode;
use panelspec_core::{Timing, Verdict};

use crate::capture::judge::tally::Spot;
use crate::capture::judge::video::observer::{Context, Observer, undefined_data};
use crate::capture::judge::video::shapes::{Frame, Line, Mark, Span, Wholeness};
use crate::capture::read::pins;

pub(crate) const PROTECTION: &str = "BT.656 protection bits";
pub(crate) const LINE_NUMBERS: &str = "BT.656 line numbers";
const ORDER: &str = "BT.656 code order";
const CODE_LENGTH: u64 = 4;

/// Whether the last four bytes are `FF 00 00 XY`.
#[inline(always)]
pub(crate) fn is_code(last_bytes: u32) -> bool {
    let [a, b, c] = TimingCode::PREAMBLE;
    last_bytes >> 8 == u32::from_be_bytes([0, a, b, c])
}

/// The picture between an SAV and the end of the next code.
fn without_code(span: Span) -> Span {
    Span { clocks: span.clocks.saturating_sub(CODE_LENGTH), ..span }
}

/// Each moment is that of a code's last byte. A line runs from one EAV to the next.
pub(crate) struct ByCodes {
    /// The timing whose table numbers the lines.
    timing: &'static Timing,
    pub last_bytes: u32,
    line: Option<(Mark, TimingCode)>,
    sav: Option<Mark>,
    /// The number of the line in the table, known from the first change of field on.
    number: Option<u16>,
    field: Option<FieldSoFar>,
    /// The start of the field before, and its lines.
    earlier: Option<(u64, u64)>,
    is_first: bool,
}

struct FieldSoFar {
    start: u64,
    lines: u64,
    active: u64,
}

impl ByCodes {
    pub(crate) fn new(timing: &'static Timing) -> Self {
        Self {
            timing,
            last_bytes: 0,
            line: None,
            sav: None,
            number: None,
            field: None,
            earlier: None,
            is_first: true,
        }
    }

    /// `is_raced` is whether the analyser may have caught a byte of this line as it changed.
    pub(crate) fn code(
        &mut self,
        mark: Mark,
        is_raced: bool,
        observer: &mut Observer,
        context: &mut Context,
    ) {
        let xy = self.last_bytes as u8;
        let width = observer.usual().map_or(0, |line| line.ticks / line.clocks.max(1));
        // An EAV, which is due after an SAV, opens the next line.
        let opened = self.number.filter(|_| self.sav.is_some()).map(|number| self.after(number));
        let spot = Spot {
            time: mark.time.saturating_sub(4 * width),
            until: mark.time,
            line: opened.map_or(context.at.line, u64::from),
            pins: pins::CLOCK | pins::DATA,
            ..context.at
        };
        let fail = if is_raced { Verdict::Unknown } else { Verdict::Fail };
        match TimingCode::from_byte(xy) {
            Some(_) => context.tally.remark(Verdict::Pass, PROTECTION, spot, || {
                "they are right in every timing code".to_owned()
            }),
            None => context.tally.remark(fail, PROTECTION, spot, || {
                format!("FF 00 00 {xy:02X} is not one of the eight timing codes")
            }),
        }
        // A code past repair is taken for the one that is due, so that one fault is one finding.
        let due = self.line.map(|(_, code)| TimingCode { end: self.sav.is_some(), ..code });
        let next = opened.and_then(|number| TimingCode::eav(self.timing, number));
        let Some(code) = TimingCode::nearest(xy).or(next).or(due) else { return };
        if due.is_some_and(|due| due.end != code.end) {
            let missing = if code.end { "SAV" } else { "EAV" };
            context.tally.remark(fail, ORDER, spot, || format!("a line has no {missing}"));
        } else if !code.end && due.is_some_and(|due| due != code) {
            context.tally.remark(fail, ORDER, spot, || {
                "F or V changes at an SAV, and may do so only at an EAV".to_owned()
            });
        }
        if code.end {
            self.end_line(mark, code, observer, context);
            self.number_line(code, Spot { frame: context.at.frame, ..spot }, fail, context);
            if let Some(number) = self.number {
                observer.standard_lines.note(self.timing, number, code);
            }
            self.line = Some((mark, code));
        }
        self.sav = (!code.end).then_some(mark);
        observer.canvas.drop_line();
    }

    fn after(&self, number: u16) -> u16 {
        if TimingCode::eav(self.timing, number.saturating_add(1)).is_some() {
            number + 1
        } else {
            1
        }
    }

    fn end_line(
        &mut self,
        mark: Mark,
        next: TimingCode,
        observer: &mut Observer,
        context: &mut Context,
    ) {
        let Some((start, code)) = self.line else { return };
        let active = self.sav.map(|sav| without_code(mark.since(sav)));
        let total = mark.since(start);
        observer.usual_line.vote(total);
        observer.line(
            Line { total: Some(total), active, ..Line::default() },
            (start.time, mark.time),
            context,
        );
        if !code.blanking {
            undefined_data(observer.canvas.samples(), (start.time, mark.time), context);
            observer.canvas.end_line();
        }
        if let Some(field) = &mut self.field {
            field.lines += 1;
            field.active += u64::from(!code.blanking);
        }
        if next.second_field != code.second_field {
            self.end_field(mark.time, observer, context);
            let ranges = || self.timing.lines.iter();
            let before = ranges().cycle().skip(self.timing.lines.len().saturating_sub(1));
            let change = before.zip(ranges()).find(|(a, b)| {
                a.second_field == code.second_field && b.second_field == next.second_field
            });
            let first = change.map(|(_, range)| range.first);
            if let Some((number, first)) =
                self.number.map(|number| self.after(number)).zip(first).filter(|(a, b)| a != b)
            {
                let spot = Spot {
                    time: mark.time,
                    until: mark.time,
                    line: number.into(),
                    pins: pins::CLOCK | pins::DATA,
                    ..context.at
                };
                context.tally.remark(Verdict::Fail, LINE_NUMBERS, spot, || {
                    format!("F changes at line {number}, and the line table has that at {first}")
                });
            }
            self.number = first.map(|first| first.saturating_sub(1));
        }
    }

    /// The two fields have whole lines each, and the datasheet gives their mean.
    fn end_field(&mut self, time: u64, observer: &mut Observer, context: &mut Context) {
        if let Some(field) = self.field.replace(FieldSoFar { start: time, lines: 0, active: 0 }) {
            let earlier = self.earlier.replace((field.start, field.lines));
            let half_lines = earlier.map(|(_, lines)| lines + field.lines);
            let ticks = earlier.map(|(start, _)| (time - start) / 2);
            let active = Some(field.active);
            let line = observer.usual();
            let frame = Frame {
                ticks,
                half_lines,
                earlier_half_lines: half_lines,
                active,
                line,
                ..Frame::default()
            };
            observer.end_frame(frame, (field.start, time), context);
        }
        self.is_first = false;
        observer.start_frame(time, context);
    }

    fn number_line(&mut self, code: TimingCode, spot: Spot, fail: Verdict, context: &mut Context) {
        self.number = self.number.map(|number| self.after(number));
        context.at.line = self.number.map_or(0, u64::from);
        let Some((number, wanted)) =
            self.number.and_then(|number| Some((number, TimingCode::eav(self.timing, number)?)))
        else {
            return;
        };
        let spot = Spot { line: number.into(), ..spot };
        if code == wanted {
            context.tally.remark(Verdict::Pass, LINE_NUMBERS, spot, || {
                "F and V follow the line table".to_owned()
            });
        } else {
            let bits = |code: TimingCode| {
                format!("F = {}, V = {}", u8::from(code.second_field), u8::from(code.blanking))
            };
            context.tally.remark(fail, LINE_NUMBERS, spot, || {
                format!("line {number} has {}, and the line table has {}", bits(code), bits(wanted))
            });
        }
    }

    /// The video or the capture ends at `time`. The source was seen to run until `ran`.
    pub(crate) fn stop(
        &mut self,
        time: u64,
        ran: Mark,
        observer: &mut Observer,
        context: &mut Context,
    ) {
        if let Some((start, _)) = self.line {
            let active = self.sav.map(|sav| without_code(ran.at_least_since(sav)));
            let line = Line { total: Some(ran.at_least_since(start)), active, ..Line::default() };
            observer.unfinished_line(line, (start.time, ran.time), context);
        }
        // Before the first change of field, every line so far belongs to one field.
        let (start, lines) = self
            .field
            .as_ref()
            .map_or((0, if self.is_first { observer.line_count } else { 0 }), |field| {
                (field.start, field.lines)
            });
        let frame = Frame {
            half_lines: Some((2 * lines).saturating_sub(1)),
            wholeness: Wholeness::Partial,
            ..Frame::default()
        };
        observer.end_frame(frame, (start, time), context);
        *self = Self { is_first: false, ..Self::new(self.timing) };
    }
}
