//! A count that misses its limit by a few clocks or lines, with each of them drawn.

use panelspec_core::{Finding, Unit};

use super::canvas::Canvas;
use crate::report::cells::missed_limit;

/// How many clocks or lines are drawn, and by how many the count may be off.
const CELLS: i64 = 20;
const MOST_OFF: i64 = 12;

const CELL: f64 = 32.0;
const LEFT: f64 = 130.0;
const SWING: f64 = 14.0;

/// `None` unless the finding is on a count that is a little off.
pub(super) fn draw(finding: &Finding) -> Option<Canvas> {
    let counted = match finding.row.unit {
        Unit::Clock => "clock",
        Unit::Line => "line",
        _ => return None,
    };
    let (limit, limit_name) = missed_limit(finding)?;
    let limit = limit.to_f64();
    let value = finding.measured?.to_f64();
    let off = (value - limit).abs();
    if off == 0.0 || off > MOST_OFF as f64 || !(0.0..1e9).contains(&value.min(limit)) {
        return None;
    }
    let first = (((value + limit) / 2.0) as i64 - CELLS / 2).max(0);
    let x = |count: f64| LEFT + (count - first as f64) * CELL;
    let right = x((first + CELLS) as f64);
    let mut canvas = Canvas::new(right + 2.0, 86.0);

    canvas.rectangle("excess", (x(value.min(limit)), 0.0), (x(value.max(limit)), 84.0));
    let mut clock = Vec::new();
    for count in first..first + CELLS {
        let start = x(count as f64);
        let fall = start + if finding.row.unit == Unit::Clock { CELL / 2.0 } else { CELL * 0.8 };
        let low = 16.0 + SWING;
        clock.extend([(start, low), (start, 16.0), (fall, 16.0), (fall, low), (start + CELL, low)]);
        canvas.line("grid", [(start, 0.0), (start, 84.0)]);
        canvas.text("middle small faint", (start + CELL / 2.0, 11.0), (count + 1).to_string());
    }
    canvas.line("trace", clock);
    canvas.text("end faint", (LEFT - 8.0, 27.0), counted);
    for (top, class, name, count) in
        [(40.0, "allowed", limit_name, limit), (63.0, "busy", "measured", value)]
    {
        canvas.rectangle(class, (LEFT, top), (x(count), top + SWING));
        canvas.text("end", (LEFT - 8.0, top + 11.0), format!("{name} {count}"));
    }
    Some(canvas)
}
