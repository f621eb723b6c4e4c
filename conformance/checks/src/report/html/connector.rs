//! A connector, with the panel's pin above each contact and the board's net below it.

use panelspec_core::Verdict;
use panelspec_core::tables::Connector;

use super::canvas::{Canvas, PAGE_WIDTH, shortened};
use crate::report::figure::PinMark;

const LEFT: f64 = 52.0;
const PITCH: f64 = 24.5;
const MOST_PER_ROW: usize = 34;
const BODY: f64 = 44.0;
const LONGEST_NAME: usize = 20;

pub(super) fn draw(connector: &Connector, marks: &[PinMark]) -> Canvas {
    let mut pins: Vec<_> = connector.pins.iter().collect();
    pins.sort_by_key(|pin| pin.number);
    let rows = pins.len().div_ceil(MOST_PER_ROW).max(1);
    let above = room_for(pins.iter().map(|pin| pin.name));
    let below = room_for(marks.iter().map(|mark| mark.net.as_str()));
    let height = above + BODY + below + 14.0;
    let mut canvas = Canvas::new(PAGE_WIDTH, height * rows as f64 + 12.0);
    for (row, pins) in pins.chunks(pins.len().div_ceil(rows).max(1)).enumerate() {
        let top = height * row as f64 + above;
        let bottom = top + BODY;
        canvas.text("faint", (0.0, top - 8.0), "panel");
        canvas.text("faint", (0.0, bottom + 16.0), "board");
        canvas.rectangle(
            "housing",
            (LEFT - 4.0, top),
            (LEFT + PITCH * pins.len() as f64 + 4.0, bottom),
        );
        for (index, pin) in pins.iter().enumerate() {
            let x = LEFT + PITCH * (index as f64 + 0.5);
            let mark = marks.iter().find(|mark| mark.pin == pin.number);
            let verdict = mark.map_or(Verdict::Unknown, |mark| mark.verdict);
            let weight = if verdict == Verdict::Fail { "mono strong" } else { "mono" };
            canvas.rectangle(
                &format!("pad {verdict}"),
                (x - 10.0, top + 4.0),
                (x + 10.0, bottom - 4.0),
            );
            canvas.text("middle small", (x, top + 17.0), pin.number.to_string());
            canvas.mark(verdict, (x, bottom - 14.0), 4.5);
            canvas.upright_text(weight, (x + 4.0, top - 6.0), shortened(pin.name, LONGEST_NAME));
            let net = shortened(mark.map_or("", |mark| &mark.net), LONGEST_NAME);
            canvas.upright_text(&format!("end {weight}"), (x + 4.0, bottom + 6.0), net);
        }
    }
    canvas.legend((LEFT, height * rows as f64 + 6.0));
    canvas
}

/// The height that the longest of these names needs.
fn room_for<'a>(names: impl Iterator<Item = &'a str>) -> f64 {
    let longest = names.map(|name| name.chars().count()).max().unwrap_or(0);
    longest.clamp(3, LONGEST_NAME) as f64 * 7.3 + 10.0
}
