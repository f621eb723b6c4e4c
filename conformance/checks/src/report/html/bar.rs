//! A value inside its limits.

use panelspec_core::{Finding, Ratio};

use super::canvas::{Canvas, shortened};
use crate::report::cells::{Cells, missed_limit};

const WIDTH: f64 = 250.0;
const HEIGHT: f64 = 38.0;
const MIDDLE: f64 = 19.0;

/// Where the limits stand, so that they line up from row to row.
const MIN_AT: f64 = 0.2 * WIDTH;
const MAX_AT: f64 = 0.8 * WIDTH;
/// A value far outside is drawn this near the edge, with an arrow.
const EDGE: f64 = 16.0;

/// The bar closes in on a limit until a value beyond it stands this far off.
const LEAST_MISS: f64 = 14.0;

pub(super) fn draw(finding: &Finding, cells: &Cells) -> Canvas {
    let scale = Scale::of(finding, &[*finding]).map(|scale| scale.showing_miss(finding));
    draw_on(scale, finding, cells, &[*finding], 5.0)
}

/// The limits of `finding`, with a mark for each of `values`.
pub(super) fn draw_all(finding: &Finding, cells: &Cells, values: &[Finding]) -> Canvas {
    let mut values = values.to_vec();
    // The worst are drawn last, so that they stay on top.
    values.sort_by_key(|value| (value.verdict, value.measured));
    values.dedup_by_key(|value| (value.verdict, value.measured));
    draw_on(Scale::of(finding, &values), finding, cells, &values, 3.5)
}

fn draw_on(
    scale: Option<Scale>,
    finding: &Finding,
    cells: &Cells,
    values: &[Finding],
    radius: f64,
) -> Canvas {
    let mut canvas = Canvas::new(WIDTH, HEIGHT);
    let is_word = !finding.row.unit.words().is_empty();
    let Some(scale) = scale.filter(|_| !is_word) else {
        canvas.text("middle faint", (WIDTH / 2.0, MIDDLE + 4.0), shortened(&in_words(cells), 44));
        return canvas;
    };
    let band = |from, to| ((from, MIDDLE - 4.0), (to, MIDDLE + 4.0));
    let (from, to) = band(0.0, WIDTH);
    canvas.rectangle("track", from, to);
    let limits = &finding.row.limits;
    let is_known = (finding.min.is_some(), finding.max.is_some());
    if limits.has_range() && is_known == (limits.min.is_some(), limits.max.is_some()) {
        let end = |limit: Option<Ratio>, edge| {
            limit.map_or(edge, |limit| scale.x(limit).clamp(0.0, WIDTH))
        };
        let (from, to) = band(end(finding.min, 0.0), end(finding.max, WIDTH));
        canvas.rectangle("allowed", from, to);
    }
    let is_point = finding.min.is_some() && finding.min == finding.max;
    let ends = [(finding.min, &cells.min, "min", MIN_AT), (finding.max, &cells.max, "max", MAX_AT)];
    for (limit, text, word, usual) in ends.into_iter().skip(usize::from(is_point)) {
        let at = limit.map(|limit| scale.x(limit)).filter(|x| (0.0..=WIDTH).contains(x));
        let x = at.unwrap_or(usual);
        if at.is_some() {
            canvas.line("limit", [(x, MIDDLE - 7.0), (x, MIDDLE + 7.0)]);
        }
        if text != "-" {
            let label = format!("{} {text}", if is_point { "exactly" } else { word });
            let label = pointing(shortened(&label, 18), limit.map_or(x, |limit| scale.x(limit)));
            canvas.text("middle small", (x, HEIGHT - 1.0), label);
        }
    }
    if let Some(typical) = finding.typ.filter(|_| !is_point) {
        let x = scale.x(typical);
        let (class, word) = if limits.fixed { ("limit", "exactly") } else { ("typical", "typ") };
        if (0.0..=WIDTH).contains(&x) {
            canvas.line(class, [(x, MIDDLE - 7.0), (x, MIDDLE + 7.0)]);
        }
        let label = pointing(format!("{word} {}", cells.typ), x);
        canvas.text("middle small faint", (x.clamp(2.0 * EDGE, WIDTH - 2.0 * EDGE), 9.0), label);
    }
    for finding in values {
        let Some(value) = finding.measured else { continue };
        let (x, shown) = (scale.x(value), scale.x(value).clamp(EDGE, WIDTH - EDGE));
        if x != shown {
            let tip = shown + (x - shown).signum() * (EDGE - 1.0);
            let base = shown + (x - shown).signum() * (EDGE - 6.0);
            canvas.line("limit", [(base, MIDDLE - 4.0), (tip, MIDDLE), (base, MIDDLE + 4.0)]);
        }
        canvas.mark(finding.verdict, (shown, MIDDLE), radius);
    }
    canvas
}

/// `label`, with an arrow if its `x` is off the bar.
fn pointing(label: String, x: f64) -> String {
    match x {
        ..0.0 => format!("← {label}"),
        0.0..=WIDTH => label,
        _ => format!("{label} →"),
    }
}

/// The limits of a row that has no numbers to draw.
fn in_words(cells: &Cells) -> String {
    let named = [("min ", &cells.min), ("", &cells.typ), ("max ", &cells.max)];
    let printed = named.iter().filter(|(_, text)| *text != "-");
    let parts: Vec<_> = printed.map(|(word, text)| format!("{word}{text}")).collect();
    if parts.is_empty() { "no limit printed".to_owned() } else { parts.join(", ") }
}

/// Puts `origin` at `at`, with `span` as wide as the gap between two limits.
struct Scale {
    origin: f64,
    at: f64,
    span: f64,
}

impl Scale {
    fn of(finding: &Finding, values: &[Finding]) -> Option<Self> {
        let [min, typ, max] =
            [finding.min, finding.typ, finding.max].map(|cell| cell.map(Ratio::to_f64));
        let values = values.iter().filter_map(|value| value.measured).map(Ratio::to_f64);
        // With one limit there is no natural scale, so it is whatever fits the other numbers.
        let around = |origin: f64, at, stretch: f64| {
            let distances = values.clone().chain(typ).map(|other| (other - origin).abs());
            let span = distances.fold(origin.abs() / 5.0, f64::max) * stretch;
            Self { origin, at, span: if span > 0.0 { span } else { 1.0 } }
        };
        Some(match (min, max) {
            (Some(min), Some(max)) if min < max => {
                Self { origin: min, at: MIN_AT, span: max - min }
            }
            (Some(min), Some(_)) => around(min, WIDTH / 2.0, 2.0),
            (Some(min), None) => around(min, MIN_AT, 1.3),
            (None, Some(max)) => around(max, MAX_AT, 1.3),
            (None, None) => around(typ?, WIDTH / 2.0, 2.0),
        })
    }

    /// This scale, or a closer one if the value would stand on the limit that it misses.
    fn showing_miss(self, finding: &Finding) -> Self {
        let Some((limit, _)) = missed_limit(finding) else { return self };
        let Some(value) = finding.measured else { return self };
        let miss = (self.x(value) - self.x(limit)).abs();
        if miss == 0.0 || miss >= LEAST_MISS {
            return self;
        }
        Self { origin: limit.to_f64(), at: self.x(limit), span: self.span * miss / LEAST_MISS }
    }

    fn x(&self, value: Ratio) -> f64 {
        self.at + (value.to_f64() - self.origin) / self.span * (MAX_AT - MIN_AT)
    }
}
