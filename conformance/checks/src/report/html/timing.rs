//! A mode to scale: the whole raster, then a line and a frame as waveforms.

use panelspec_core::{Axis, Counting, Mode, Polarity, Scan};

use super::canvas::{Canvas, PAGE_WIDTH};

const RASTER: (f64, f64) = (250.0, 220.0);
const STRIP_LEFT: f64 = 340.0;
const STRIP_WIDTH: f64 = PAGE_WIDTH - STRIP_LEFT - 2.0;
const STRIP_HEIGHT: f64 = 145.0;

/// The parts of an axis in the order they are sent, as class, name and length.
fn parts(axis: &Axis) -> [(&'static str, &'static str, u32); 4] {
    [
        ("sync", "sync", axis.sync),
        ("porch", "back porch", axis.back_porch),
        ("active", "active", axis.active),
        ("porch", "front porch", axis.front_porch),
    ]
}

/// Where the parts start and end, if the whole axis is `length` long.
fn edges(axis: &Axis, from: f64, length: f64) -> [f64; 5] {
    let (mut edges, total) = ([from; 5], axis.total().max(1) as f64);
    for (index, (.., size)) in parts(axis).into_iter().enumerate() {
        edges[index + 1] = edges[index] + f64::from(size) / total * length;
    }
    edges
}

pub(super) fn draw(mode: &Mode) -> Canvas {
    let mut canvas = Canvas::new(PAGE_WIDTH, 2.0 * STRIP_HEIGHT - 15.0);
    raster(&mut canvas, mode);
    let unit = if mode.counting == Some(Counting::Clocks) { "clocks" } else { "pixels" };
    let title = format!("One line: {} {unit}", mode.horizontal.total());
    strip(&mut canvas, 0.0, &title, &mode.horizontal, [("HSYNC", mode.hsync), ("DE", mode.de)]);
    let fields = if mode.scan == Scan::Interlaced { ", sent as two fields" } else { "" };
    let title = format!("One frame: {} lines{fields}", mode.vertical.total());
    let signals = [("VSYNC", mode.vsync), ("picture", Some(Polarity::Positive))];
    strip(&mut canvas, STRIP_HEIGHT, &title, &mode.vertical, signals);
    canvas
}

fn raster(canvas: &mut Canvas, Mode { horizontal, vertical, .. }: &Mode) {
    let (columns, rows) = (horizontal.total().max(1) as f64, vertical.total().max(1) as f64);
    let scale = (RASTER.0 / columns).min(RASTER.1 / rows);
    let (x, y) = (edges(horizontal, 1.0, columns * scale), edges(vertical, 24.0, rows * scale));
    canvas.text("strong", (0.0, 13.0), "The raster");
    canvas.rectangle("porch", (x[0], y[0]), (x[4], y[4]));
    canvas.rectangle("sync", (x[0], y[0]), (x[1], y[4]));
    canvas.rectangle("sync", (x[0], y[0]), (x[4], y[1]));
    canvas.rectangle("active", (x[2], y[2]), (x[3], y[3]));
    let size = format!("{} × {}", horizontal.active, vertical.active);
    canvas.text("middle", ((x[2] + x[3]) / 2.0, (y[2] + y[3]) / 2.0 + 4.0), size);
}

fn strip(
    canvas: &mut Canvas,
    top: f64,
    title: &str,
    axis: &Axis,
    signals: [(&str, Option<Polarity>); 2],
) {
    let x = edges(axis, STRIP_LEFT, STRIP_WIDTH);
    canvas.text("strong", (STRIP_LEFT, top + 13.0), title);
    for (index, (name, polarity)) in signals.into_iter().enumerate() {
        let (high, start, end) = (top + 24.0 + 24.0 * index as f64, x[2 * index], x[2 * index + 1]);
        let low = high + 15.0;
        let (idle, active) =
            if polarity == Some(Polarity::Negative) { (high, low) } else { (low, high) };
        // A dashed line does not claim a polarity that the mode leaves open.
        let class = if polarity.is_some() { "trace" } else { "trace dashed" };
        let pulse = [(start, idle), (start, active), (end, active), (end, idle)];
        canvas.line(class, [(x[0], idle)].into_iter().chain(pulse).chain([(x[4], idle)]));
        canvas.text("end", (STRIP_LEFT - 8.0, low - 3.0), name);
    }
    // The labels stand at fixed places, since a porch may be far narrower than its name.
    for (index, (class, name, size)) in parts(axis).into_iter().enumerate() {
        canvas.rectangle(class, (x[index], top + 74.0), (x[index + 1], top + 92.0));
        let label = STRIP_LEFT + STRIP_WIDTH * [0.05, 0.27, 0.58, 0.9][index];
        canvas
            .line("leader", [((x[index] + x[index + 1]) / 2.0, top + 92.0), (label, top + 108.0)]);
        canvas.text("middle", (label, top + 121.0), format!("{name} {size}"));
    }
}
