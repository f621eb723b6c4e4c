//! Signals around a fault.

use panelspec_core::Seconds;

use super::canvas::{Canvas, PAGE_WIDTH, shortened};
use crate::report::figure::{Trace, Waveform};

const LEFT: f64 = 90.0;
const RIGHT: f64 = PAGE_WIDTH - 24.0;
const TOP: f64 = 24.0;
const PITCH: f64 = 28.0;
const SWING: f64 = 17.0;

/// Changes closer than this are drawn as one block.
const NARROWEST: f64 = 1.5;

#[derive(Clone, Copy, PartialEq)]
enum State {
    Value(u64),
    Undefined,
    Busy,
}

/// A pulse narrower than this gets a close-up, if there are no more than so many of them.
const TOO_NARROW: f64 = 5.0;
const MOST_LONE_PULSES: usize = 2;

/// How many widths of the pulse its close-up shows on each side.
const AROUND_PULSE: f64 = 5.0;

pub(super) fn draw(waveform: &Waveform) -> Canvas {
    let mark = seconds(waveform.mark);
    let window = [waveform.start, waveform.end].map(|time| seconds(time) - mark);
    draw_window(waveform, mark, window, "fault")
}

/// The shortest pulse, if it is a lone one that [`draw`] shows as little more than a line.
pub(super) fn draw_lone_pulse(waveform: &Waveform) -> Option<Canvas> {
    let pixel = (seconds(waveform.end) - seconds(waveform.start)) / (RIGHT - LEFT);
    let mut narrow = Vec::new();
    for trace in waveform.traces.iter().filter(|trace| trace.bits <= 1) {
        // The first value is no edge.
        for pair in trace.changes.windows(2).skip(1) {
            let width = seconds(pair[1].0) - seconds(pair[0].0);
            if width > 0.0 && width < TOO_NARROW * pixel {
                narrow.push((width, seconds(pair[0].0)));
            }
        }
    }
    let &(width, start) = narrow.iter().min_by(|a, b| a.0.total_cmp(&b.0))?;
    let window = [-AROUND_PULSE * width, (AROUND_PULSE + 1.0) * width];
    (narrow.len() <= MOST_LONE_PULSES)
        .then(|| draw_window(waveform, start, window, "the narrow pulse, close up"))
}

fn seconds(time: Seconds) -> f64 {
    time.ratio().to_f64()
}

/// The traces from `start` to `end`, which count from the `mark`.
fn draw_window(waveform: &Waveform, mark: f64, [start, end]: [f64; 2], label: &str) -> Canvas {
    let bottom = TOP + PITCH * waveform.traces.len() as f64;
    let mut canvas = Canvas::new(PAGE_WIDTH, bottom + 22.0);
    let from_mark = |time: Seconds| seconds(time) - mark;
    let span = (end - start).max(1e-12);
    let x = |offset: f64| (LEFT + (offset - start) / span * (RIGHT - LEFT)).clamp(LEFT, RIGHT);
    for (offset, label) in ticks(start, span) {
        canvas.line("grid", [(x(offset), TOP - 4.0), (x(offset), bottom)]);
        canvas.text("middle small faint", (x(offset), bottom + 14.0), label);
    }
    for (index, trace) in waveform.traces.iter().enumerate() {
        let changes = trace.changes.iter().map(|&(time, value)| (x(from_mark(time)), value));
        draw_trace(&mut canvas, TOP + PITCH * index as f64, trace, &stretches(changes));
    }
    canvas.line("fault", [(x(0.0), TOP - 8.0), (x(0.0), bottom)]);
    canvas.text("middle strong", (x(0.0), TOP - 12.0), label);
    canvas
}

/// Round distances from the mark, with their labels.
fn ticks(start: f64, span: f64) -> impl Iterator<Item = (f64, String)> {
    let steps =
        (0..6).flat_map(|unit| [1, 2, 5, 10, 20, 50, 100, 200, 500].map(|step| (unit, step)));
    let seconds =
        |(unit, step): (usize, i64)| step as f64 * [1e-12, 1e-9, 1e-6, 1e-3, 1.0, 1e3][unit];
    let (unit, step) =
        steps.into_iter().find(|&step| span / seconds(step) < 10.5).unwrap_or((5, 500));
    let (size, symbol) = (seconds((unit, step)), ["ps", "ns", "µs", "ms", "s", "ks"][unit]);
    let numbers = (start / size).ceil() as i64..=((start + span) / size).floor() as i64;
    numbers.take(12).map(move |number| match number.saturating_mul(step) {
        0 => (0.0, "0".to_owned()),
        count => (number as f64 * size, format!("{count:+} {symbol}")),
    })
}

/// From where to where a trace holds each state.
fn stretches(changes: impl Iterator<Item = (f64, Option<u64>)>) -> Vec<(f64, f64, State)> {
    let mut changes = changes.peekable();
    let mut all: Vec<(f64, f64, State)> = Vec::new();
    while let Some((from, value)) = changes.next() {
        let to = changes.peek().map_or(RIGHT, |next| next.0);
        let state = value.map_or(State::Undefined, State::Value);
        if to <= LEFT || from >= RIGHT {
            continue;
        }
        let is_narrow = to - from < NARROWEST;
        match all.last_mut() {
            Some(last) if last.2 == state => last.1 = to,
            Some(last) if is_narrow && (last.2 == State::Busy || last.1 - last.0 < NARROWEST) => {
                (last.1, last.2) = (to, State::Busy);
            }
            _ if to > from => all.push((from, to, state)),
            _ => {}
        }
    }
    all
}

fn draw_trace(canvas: &mut Canvas, high: f64, trace: &Trace, stretches: &[(f64, f64, State)]) {
    let (low, middle) = (high + SWING, high + SWING / 2.0);
    canvas.text("end", (LEFT - 8.0, low - 4.0), shortened(&trace.name, 11));
    let mut wire = Vec::new();
    for &(from, to, state) in stretches {
        match state {
            State::Value(value) if trace.bits <= 1 => {
                let y = if value == 0 { low } else { high };
                wire.extend([(from, y), (to, y)]);
            }
            State::Value(value) => {
                let slant = ((to - from) / 2.0).min(2.5);
                let (left, right) = (from + slant, to - slant);
                let corners = [
                    (from, middle),
                    (left, high),
                    (right, high),
                    (to, middle),
                    (right, low),
                    (left, low),
                ];
                canvas.polygon("bus", corners);
                let text = format!("{value:0digits$X}", digits = trace.bits.div_ceil(4) as usize);
                // At the start, since the middle is often under the line of the fault.
                if to - from > 6.5 * text.len() as f64 + 7.0 {
                    canvas.text("small mono", (from + 4.5, low - 5.0), text);
                }
            }
            State::Undefined | State::Busy => {
                if !wire.is_empty() {
                    canvas.line("trace", wire.drain(..));
                }
                let class = if state == State::Busy { "busy" } else { "undefined" };
                canvas.rectangle(class, (from, high), (to, low));
            }
        }
    }
    if !wire.is_empty() {
        canvas.line("trace", wire);
    }
}
