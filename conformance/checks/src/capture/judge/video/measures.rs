//! What the lines and frames come to, in the measures of a datasheet.

use panelspec_core::geometry::{Direction, Part, typical};
use panelspec_core::tables::{Measure, Parity};
use panelspec_core::{Ratio, Scan, Timing, Unit};

use super::shapes::{Extent, Frame, Line, Span};
use crate::capture::judge::values::{Doubt, Value, Values};
use crate::capture::read::timebase::{Timebase, whole};

/// How many lines of a frame or field carry the picture in `timing`.
pub(crate) fn active_lines(timing: &Timing) -> i64 {
    typical(timing, Measure::VActive).map_or(0, Ratio::floor)
}

fn clocks(span: Option<Span>) -> Option<Value> {
    let span = span.filter(|span| span.clocks > 0)?;
    let low = span.clocks - u64::from(span.fewer);
    let high = span.clocks + u64::from(span.more);
    Some(Value::between(whole(low), whole(high), Unit::Clock, Doubt::Race))
}

fn less(a: Option<Value>, b: Option<Value>) -> Option<Value> {
    a?.minus(b?)
}

/// The picture on one axis.
#[derive(Default)]
struct ActiveArea {
    start: Option<Value>,
    active: Option<Value>,
    /// Whether `active` is only what the panel will take, since the capture does not show it all.
    is_assumed: bool,
}

impl ActiveArea {
    fn within(extent: Extent, size: i64, unit: Unit, offset: Ratio) -> Self {
        let Some((earliest, latest)) = extent.starts(size) else { return Self::default() };
        let at = |count| Ratio::whole(count).checked_add(offset).unwrap_or(offset);
        let start = Some(Value::between(at(earliest), at(latest), unit, Doubt::Content));
        Self {
            start,
            active: Some(Value::exactly(Ratio::whole(size), unit)),
            is_assumed: extent.size() != size,
        }
    }

    fn add_to(
        self,
        values: &mut Values,
        direction: Direction,
        total: Option<Value>,
        sync: Option<Value>,
    ) {
        let blanking = less(total, self.active);
        if self.is_assumed {
            values.give(direction.measure(Part::Active), self.active);
        } else {
            values.add(direction.measure(Part::Active), self.active);
            values.add(direction.measure(Part::Blanking), blanking);
        }
        values.add(direction.measure(Part::Start), self.start);
        values.add(direction.measure(Part::BackPorch), less(self.start, sync));
        values.add(direction.measure(Part::FrontPorch), less(blanking, self.start));
    }
}

pub(crate) fn of_line(line: &Line, timing: &Timing, timebase: &Timebase) -> Values {
    let mut values = Values::default();
    let total = clocks(line.total);
    let sync = clocks(line.sync);
    for (measure, span) in [(Measure::HTotal, line.total), (Measure::HSync, line.sync)] {
        values.add(measure, clocks(span));
        values.add(measure, span.and_then(|span| Value::time(span.ticks, timebase)));
    }
    if let Some(total) = line.total {
        values.add(Measure::LinePeriod, Value::time(total.ticks, timebase));
        values.add(Measure::LineRate, Value::rate(1, total.ticks, timebase));
    }
    let size = i64::from(timing.active_clocks);
    let picture = match line.content.filter(|content| content.size() == size) {
        Some(content) => ActiveArea::within(content, size, Unit::Clock, Ratio::ZERO),
        None => ActiveArea {
            start: phase(line.start, line.total),
            active: clocks(line.active),
            is_assumed: false,
        },
    };
    picture.add_to(&mut values, Direction::Across, total, sync);
    values
}

/// A count of clocks within `line`, which unlike a width may be 0.
fn phase(span: Option<Span>, line: Option<Span>) -> Option<Value> {
    let is_clocked = line.is_some_and(|line| line.clocks > 0);
    clocks(span).or(span
        .filter(|_| is_clocked)
        .map(|span| Value::between(Ratio::ZERO, whole(span.more.into()), Unit::Clock, Doubt::Race)))
}

pub(crate) fn of_frame(frame: &Frame, timing: &Timing, timebase: &Timebase) -> Values {
    let mut values = Values::default();
    let lines =
        |half_lines: u64| Some(Value::exactly(Ratio::new(half_lines as i64, 2)?, Unit::Line));
    let total = frame.half_lines.and_then(lines);
    values.add(Measure::VTotal, total);
    values.add(Measure::FrameRate, frame.ticks.and_then(|ticks| Value::rate(1, ticks, timebase)));
    if let Some(half_lines) = frame.half_lines {
        let scan = if frame.is_interlaced() { Scan::Interlaced } else { Scan::Progressive };
        values.add(Measure::Scan, Value::exactly(Ratio::whole(scan as i64), Unit::Scan));
        let other_field = if frame.is_interlaced() { frame.earlier_half_lines } else { Some(0) };
        values.add(Measure::FrameLines, other_field.and_then(|other| lines(half_lines + other)));
    }
    let sync = frame.sync.zip(frame.line).and_then(|(sync, line)| sync_lines(sync, line, timebase));
    values.add(Measure::VSync, sync);
    values.add(Measure::VSync, clocks(frame.sync));
    values.add(Measure::VSync, frame.sync.and_then(|sync| Value::time(sync.ticks, timebase)));
    values.add(Measure::SyncPhase, phase(frame.phase, frame.line));
    values.give(Measure::HTotal, clocks(frame.line));

    // Where the datasheet knows no even field, a sync pulse within a line counts from that line.
    let has_even_field =
        frame.is_interlaced() || timing.rule_rows().any(|row| row.field == Some(Parity::Even));
    let offset = match (frame.starts_mid_line, has_even_field) {
        (false, _) => Some(Ratio::ZERO),
        (true, true) => Ratio::new(1, 2),
        (true, false) => Some(Ratio::ONE),
    };
    let within = |down| Some(ActiveArea::within(down, active_lines(timing), Unit::Line, offset?));
    let mut picture = frame.down.and_then(within).unwrap_or_default();
    if let Some(active) = frame.active {
        picture.active = lines(2 * active);
        picture.is_assumed = false;
    }
    picture.add_to(&mut values, Direction::Down, total, sync);
    if let Some(across) = frame.across.filter(|_| !frame.has_whole_lines) {
        let picture =
            ActiveArea::within(across, timing.active_clocks.into(), Unit::Clock, Ratio::ZERO);
        values.give(Measure::HSync, clocks(frame.line_sync));
        picture.add_to(&mut values, Direction::Across, clocks(frame.line), clocks(frame.line_sync));
    }
    values
}

/// The width of vertical sync in lines. With no clock, one within sampling of whole lines is whole.
fn sync_lines(sync: Span, line: Span, timebase: &Timebase) -> Option<Value> {
    let count = sync.in_lines(line);
    let (low, high, line) = match clocks(Some(sync)) {
        Some(width) => (width.ends.low, width.ends.high, line.clocks),
        // A simulated line may also have been rounded to the timescale.
        None if count > 0
            && sync.ticks.abs_diff(count * line.ticks)
                <= (count + 1).saturating_mul(timebase.blur.max(1)) =>
        {
            (whole(count), whole(count), 1)
        }
        None => {
            (whole(timebase.spread(sync.ticks).0), whole(timebase.spread(sync.ticks).1), line.ticks)
        }
    };
    Some(Value::between(
        low.checked_div(whole(line))?,
        high.checked_div(whole(line))?,
        Unit::Line,
        Doubt::Sampling,
    ))
}
