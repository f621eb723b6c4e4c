//! Collects the shapes of one SVG drawing. Their looks come from their classes in `style.css`.

use std::fmt::Write;

use minijinja::{Value, context};
use panelspec_core::Verdict;

/// The width of a drawing that fills the page.
pub(super) const PAGE_WIDTH: f64 = 900.0;

pub(super) type Point = (f64, f64);

pub(super) struct Canvas {
    size: Point,
    shapes: Vec<Value>,
}

/// To a tenth of a pixel, which keeps the page small and the same on every machine.
fn rounded(value: f64) -> f64 {
    (value * 10.0).round() / 10.0 + 0.0
}

fn path_through(points: impl IntoIterator<Item = Point>) -> String {
    let mut path = String::new();
    for (x, y) in points {
        let _ = write!(
            path,
            "{}{} {}",
            if path.is_empty() { 'M' } else { 'L' },
            rounded(x),
            rounded(y)
        );
    }
    path
}

/// `text`, cut to at most `most` characters.
pub(super) fn shortened(text: &str, most: usize) -> String {
    match text.chars().nth(most) {
        Some(_) => text.chars().take(most - 1).chain(['…']).collect(),
        None => text.to_owned(),
    }
}

impl Canvas {
    pub(super) fn new(width: f64, height: f64) -> Self {
        Self { size: (width, height), shapes: Vec::new() }
    }

    fn path(&mut self, class: &str, path: String) {
        self.shapes.push(context!(class, path));
    }

    pub(super) fn line(&mut self, class: &str, points: impl IntoIterator<Item = Point>) {
        self.path(class, path_through(points));
    }

    pub(super) fn polygon(&mut self, class: &str, points: impl IntoIterator<Item = Point>) {
        self.path(class, path_through(points) + "Z");
    }

    /// The rectangle between two opposite corners.
    pub(super) fn rectangle(&mut self, class: &str, from: Point, to: Point) {
        self.polygon(class, [from, (to.0, from.1), to, (from.0, to.1)]);
    }

    pub(super) fn text(&mut self, class: &str, at: Point, text: impl Into<String>) {
        self.label(class, at, text.into(), false);
    }

    /// Text that reads upwards.
    pub(super) fn upright_text(&mut self, class: &str, at: Point, text: impl Into<String>) {
        self.label(class, at, text.into(), true);
    }

    fn label(&mut self, class: &str, (x, y): Point, text: String, upright: bool) {
        let (x, y) = (rounded(x).to_string(), rounded(y).to_string());
        self.shapes.push(context!(class, x, y, text, upright));
    }

    /// A mark whose shape tells the verdict without its colour.
    pub(super) fn mark(&mut self, verdict: Verdict, (x, y): Point, radius: f64) {
        let class = format!("mark {verdict}");
        let corners: &[Point] = match verdict {
            Verdict::Pass => {
                let (start, r) = (path_through([(x - radius, y)]), rounded(radius));
                let arcs = format!("a{r} {r} 0 1 0 {0} 0a{r} {r} 0 1 0 -{0} 0Z", 2.0 * r);
                return self.path(&class, start + &arcs);
            }
            Verdict::Warn => &[(0.0, -1.3), (1.25, 0.95), (-1.25, 0.95)],
            Verdict::Unknown => &[(0.0, -1.1), (1.1, 0.0), (0.0, 1.1), (-1.1, 0.0)],
            Verdict::Fail => &CROSS,
        };
        self.polygon(&class, corners.iter().map(|(dx, dy)| (x + dx * radius, y + dy * radius)));
    }

    /// What the marks mean, in a line that starts at `at`.
    pub(super) fn legend(&mut self, (x, y): Point) {
        for (index, verdict) in super::SHOWN_ORDER.into_iter().rev().enumerate() {
            let x = x + 6.0 + index as f64 * 88.0;
            self.mark(verdict, (x, y - 4.0), 4.5);
            self.text("", (x + 11.0, y), verdict.name());
        }
    }

    pub(super) fn into_value(self) -> Value {
        context!(width => self.size.0.ceil() as u32, height => self.size.1.ceil() as u32, shapes => self.shapes)
    }
}

#[rustfmt::skip]
const CROSS: [Point; 12] = [
    (0.0, -0.55), (0.75, -1.3), (1.3, -0.75), (0.55, 0.0), (1.3, 0.75), (0.75, 1.3),
    (0.0, 0.55), (-0.75, 1.3), (-1.3, 0.75), (-0.55, 0.0), (-1.3, -0.75), (-0.75, -1.3),
];
