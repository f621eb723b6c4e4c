//! The CIE 1931 diagram, with a close-up of each tolerance box.

use std::collections::BTreeSet;

use super::canvas::{Canvas, PAGE_WIDTH, Point};
use crate::report::figure::Colour;

/// The spectral locus of the CIE 1931 2° observer, from violet to red.
#[rustfmt::skip]
const LOCUS: [Point; 29] = [
    (0.174, 0.005), (0.164, 0.011), (0.157, 0.018), (0.144, 0.030), (0.124, 0.058), (0.110, 0.087),
    (0.091, 0.133), (0.069, 0.201), (0.045, 0.295), (0.024, 0.413), (0.008, 0.538), (0.004, 0.655),
    (0.014, 0.750), (0.039, 0.812), (0.074, 0.834), (0.114, 0.826), (0.155, 0.806), (0.193, 0.782),
    (0.230, 0.754), (0.302, 0.692), (0.373, 0.625), (0.444, 0.555), (0.513, 0.487), (0.575, 0.424),
    (0.627, 0.373), (0.666, 0.334), (0.692, 0.308), (0.719, 0.281), (0.735, 0.265),
];

const CLOSE_UP: f64 = 165.0;

/// A window on the (x, y) plane, and the part of the canvas that shows it.
struct View {
    low: Point,
    high: Point,
    top_left: Point,
    size: Point,
}

pub(super) fn draw(colours: &[Colour]) -> Canvas {
    let mut canvas = Canvas::new(PAGE_WIDTH, 462.0);
    diagram(&mut canvas, colours);
    for (index, colour) in colours.iter().enumerate() {
        let top_left = (490.0 + 238.0 * (index % 2) as f64, 22.0 + 218.0 * (index / 2) as f64);
        close_up(&mut canvas, colour, top_left);
    }
    canvas.legend((490.0, 455.0));
    canvas
}

fn diagram(canvas: &mut Canvas, colours: &[Colour]) {
    let view =
        View { low: (0.0, 0.0), high: (0.8, 0.9), top_left: (44.0, 9.0), size: (368.0, 414.0) };
    for tint in ["tint-green", "tint-red", "tint-blue"] {
        canvas.polygon(tint, LOCUS.map(|point| view.place(point)));
    }
    for tenth in (0..=9).map(|tenth| f64::from(tenth) / 10.0) {
        view.rule(canvas, (tenth, tenth), 1);
    }
    canvas.text("middle", (228.0, 456.0), "x");
    canvas.text("middle", (6.0, 220.0), "y");
    canvas.polygon("outline", LOCUS.map(|point| view.place(point)));
    let primaries = colours.iter().filter(|colour| colour.is_primary);
    if let Ok(corners) =
        <[Point; 3]>::try_from(primaries.filter_map(|colour| colour.typical).collect::<Vec<_>>())
    {
        canvas.polygon("outline dashed", corners.map(|point| view.place(point)));
    }
    for colour in colours {
        view.plot(canvas, colour, 3.0);
        if let Some([low, high]) = colour.tolerance {
            let (x, y) = view.place(((low.0 + high.0) / 2.0, high.1));
            canvas.text("middle halo", (x, y - 6.0), colour.name);
        }
    }
}

fn close_up(canvas: &mut Canvas, colour: &Colour, top_left: Point) {
    let Some([low, high]) = colour.tolerance.or(colour.typical.map(|point| [point; 2])) else {
        return;
    };
    let reach = (high.0 - low.0).max(high.1 - low.1).max(0.02) * 0.85;
    let centre = ((low.0 + high.0) / 2.0, (low.1 + high.1) / 2.0);
    let view = View {
        low: (centre.0 - reach, centre.1 - reach),
        high: (centre.0 + reach, centre.1 + reach),
        top_left,
        size: (CLOSE_UP, CLOSE_UP),
    };
    canvas.text("strong", (top_left.0, top_left.1 - 7.0), colour.name);
    canvas.rectangle("window", view.place(view.low), view.place(view.high));
    view.rule(canvas, low, 3);
    view.rule(canvas, high, 3);
    view.plot(canvas, colour, 4.0);
}

impl View {
    /// A point outside the window is drawn on its edge.
    fn place(&self, (x, y): Point) -> Point {
        let across = ((x - self.low.0) / (self.high.0 - self.low.0)).clamp(0.0, 1.0);
        let down = ((self.high.1 - y) / (self.high.1 - self.low.1)).clamp(0.0, 1.0);
        (self.top_left.0 + across * self.size.0, self.top_left.1 + down * self.size.1)
    }

    /// The two grid lines through a point, with their values on the axes.
    fn rule(&self, canvas: &mut Canvas, point: Point, places: usize) {
        let ((x, y), (left, bottom), (right, top)) =
            (self.place(point), self.place(self.low), self.place(self.high));
        if point.0 <= self.high.0 {
            canvas.line("grid", [(x, top), (x, bottom)]);
            canvas.text("middle small faint", (x, bottom + 14.0), format!("{:.places$}", point.0));
        }
        canvas.line("grid", [(left, y), (right, y)]);
        canvas.text("end small faint", (left - 5.0, y + 4.0), format!("{:.places$}", point.1));
    }

    fn plot(&self, canvas: &mut Canvas, colour: &Colour, radius: f64) {
        if let Some([low, high]) = colour.tolerance {
            canvas.rectangle("tolerance", self.place(low), self.place(high));
        }
        if let Some((x, y)) = colour.typical.map(|point| self.place(point)) {
            canvas.line("typical", [(x - radius * 1.5, y), (x + radius * 1.5, y)]);
            canvas.line("typical", [(x, y - radius * 1.5), (x, y + radius * 1.5)]);
        }
        // A large lot is drawn with one mark to a spot, and the failures on top.
        let mut taken = BTreeSet::new();
        let placed = colour.measured.iter().map(|&(point, verdict)| (verdict, self.place(point)));
        let mut marks: Vec<_> = placed
            .filter(|&(verdict, (x, y))| {
                taken.insert((verdict, (x / radius) as i32, (y / radius) as i32))
            })
            .collect();
        marks.sort_by_key(|&(verdict, _)| verdict);
        marks.into_iter().for_each(|(verdict, at)| canvas.mark(verdict, at, radius));
    }
}
