//! What a page draws: glyphs, straight strokes and pictures. Units are points, from the top left.

use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};

use hayro_interpret::font::{self, GlyphRun};
use hayro_interpret::hayro_cmap::BfString;
use hayro_interpret::hayro_syntax::page::Page;
use hayro_interpret::kurbo::{Affine, BezPath, PathEl, Point, Rect};
use hayro_interpret::{
    BlendMode, ClipPath, Context, Device, DrawMode, DrawProps, Image, ImageDrawProps,
    InterpreterCache, InterpreterSettings, SoftMask, interpret_page,
};
use panelspec_conformance::report::InputError;

use super::symbols;

/// The most glyphs and segments in a file, and on one page. Forms that use one another can make
/// any number of them out of a few bytes.
pub(super) const MAX_MARKS: usize = 20_000_000;
const MAX_MARKS_OF_A_PAGE: usize = 2_000_000;
const MAX_GLYPHS_OF_A_PAGE: usize = 100_000;

/// A filled shape that is no thicker than this is a rule.
const THICKEST_RULE: f64 = 3.2;
/// A picture that is smaller than this is a logo or a symbol.
const SMALLEST_PICTURE: [f64; 2] = [200.0, 50.0];
/// Glyphs are drawn in thousandths of their size.
const UNITS_PER_EM: f64 = 1_000.0;

#[derive(Clone, Copy, Debug)]
pub(super) struct Glyph {
    pub(super) char: char,
    pub(super) left: f32,
    pub(super) right: f32,
    pub(super) baseline: f32,
    pub(super) size: f32,
    /// Whether it runs up or down the page, as the name of a group of rows may.
    pub(super) is_turned: bool,
}

/// A piece of a rule: `at` one coordinate, `from` and `to` along the other.
#[derive(Clone, Copy, Debug)]
pub(super) struct Stroke {
    pub(super) at: f32,
    pub(super) from: f32,
    pub(super) to: f32,
}

#[derive(Default)]
pub(super) struct Strokes {
    pub(super) across: Vec<Stroke>,
    pub(super) down: Vec<Stroke>,
}

#[derive(Default)]
pub(super) struct Marks {
    pub(super) glyphs: Vec<Glyph>,
    pub(super) strokes: Strokes,
    /// The top of each.
    pub(super) pictures: Vec<f32>,
    pub(super) height: f32,
    /// The last wide picture, with those that it goes on from: some are cut into strips.
    strips: Rect,
    /// How many more may be drawn.
    allowance: usize,
}

/// Ends the drawing of a page. It unwinds without a panic, so nothing is printed.
struct TooManyMarks;

pub(super) fn of<'a>(
    page: &Page<'a>,
    cache: &InterpreterCache<'a>,
    budget: &mut usize,
) -> Result<Marks, InputError> {
    let (width, height) = page.render_dimensions();
    let allowance = MAX_MARKS_OF_A_PAGE.min(*budget);
    let mut marks = Marks { height, allowance, ..Marks::default() };
    let upright = Affine::new(page.initial_transform(true).as_coeffs());
    let bounds = Rect::new(0.0, 0.0, width.into(), height.into());
    let settings = InterpreterSettings::default();
    let mut context = Context::new(upright, bounds, cache, page.xref(), settings);
    let drawn = catch_unwind(AssertUnwindSafe(|| {
        interpret_page(page, &mut context, &mut marks);
        if page.raw().contains_key(b"Contents") && page.page_stream().is_none() {
            marks.pictures.push(0.0);
        }
    }));
    *budget -= allowance - marks.allowance;
    match drawn {
        Ok(()) => Ok(marks),
        Err(cause) if cause.is::<TooManyMarks>() => Err(super::draws_too_much()),
        Err(_) => Err(InputError::new("it is damaged")),
    }
}

impl Marks {
    fn spend(&mut self, count: usize) {
        if self.allowance <= count || self.glyphs.len() > MAX_GLYPHS_OF_A_PAGE {
            resume_unwind(Box::new(TooManyMarks));
        }
        self.allowance -= count + 1;
    }

    /// Takes a box for a rule if it is thin. A dot of a dotted rule is one in both directions.
    fn thin_box(&mut self, area: Rect) {
        let middle = area.center();
        if area.height() <= THICKEST_RULE && area.width() >= area.height() * 0.6 {
            let (from, to) = (area.x0 as f32, area.x1 as f32);
            self.strokes.across.push(Stroke { at: middle.y as f32, from, to });
        }
        if area.width() <= THICKEST_RULE && area.height() >= area.width() * 0.6 {
            let (from, to) = (area.y0 as f32, area.y1 as f32);
            self.strokes.down.push(Stroke { at: middle.x as f32, from, to });
        }
    }

    fn wide_picture(&mut self, area: Rect) {
        let goes_on = area.y0 <= self.strips.y1 + 1.0 && self.strips.y0 <= area.y1 + 1.0;
        let was_large = goes_on && self.strips.height() >= SMALLEST_PICTURE[1];
        self.strips = if goes_on { self.strips.union(area) } else { area };
        let is_large = |area: Rect| area.height() >= SMALLEST_PICTURE[1];
        if is_large(area) {
            self.pictures.push(area.y0 as f32);
        } else if is_large(self.strips) && !was_large {
            self.pictures.push(self.strips.y0 as f32);
        }
    }

    fn stroked(&mut self, from: Point, to: Point) {
        let area = Rect::from_points(from, to);
        if area.width().min(area.height()) < 1.0 && area.width().max(area.height()) > 0.0 {
            self.thin_box(area);
        }
    }

    fn glyph(&mut self, glyph: &font::Glyph<'_>, transform: Affine) {
        let origin = transform * Point::ZERO;
        let along = transform * Point::new(UNITS_PER_EM, 0.0) - origin;
        let size = (transform * Point::new(0.0, UNITS_PER_EM) - origin).hypot();
        let is_upright = along.x > 0.0 && along.y.abs() < 0.1 * along.x;
        let is_turned = along.x.abs() < 0.1 * along.y.abs();
        // Anything else is a watermark, or a mark that Word hides around a subscript.
        if !(is_upright || is_turned) || !origin.is_finite() || !(1.5..60.0).contains(&size) {
            return;
        }
        let advance = match glyph {
            font::Glyph::Outline(outline) => outline.advance_width(),
            font::Glyph::Type3(_) => None,
        };
        let advance = along * f64::from(advance.unwrap_or(500.0)) / UNITS_PER_EM;
        let mut one = [0; 4];
        let unicode = glyph.as_unicode();
        let text = match &unicode {
            Some(BfString::Char(char)) => &*char.encode_utf8(&mut one),
            Some(BfString::String(text)) => text,
            None => "\u{FFFD}",
        };
        // The letters of a ligature share its width.
        let step = advance.x / text.chars().count().max(1) as f64;
        for (index, char) in text.chars().take(8).enumerate() {
            let left = origin.x + step * index as f64;
            self.glyphs.push(Glyph {
                char: symbols::plain(char),
                left: left as f32,
                right: (left + step) as f32,
                baseline: (origin.y + advance.y / 2.0) as f32,
                size: size as f32,
                is_turned,
            });
        }
    }
}

impl<'a> Device<'a> for Marks {
    fn draw_path(&mut self, path: &BezPath, props: DrawProps<'a>, mode: &DrawMode) {
        self.spend(path.elements().len());
        let is_filled = matches!(mode, DrawMode::Fill(_));
        for figure in path.elements().chunk_by(|_, next| !matches!(next, PathEl::MoveTo(_))) {
            let Some(start) = figure[0].end_point().map(|start| props.transform * start) else {
                continue;
            };
            let mut area = Rect::from_points(start, start);
            let mut from = start;
            for element in &figure[1..] {
                let to = element.end_point().map_or(start, |to| props.transform * to);
                if !is_filled && matches!(element, PathEl::LineTo(_) | PathEl::ClosePath) {
                    self.stroked(from, to);
                }
                area = area.union_pt(to);
                from = to;
            }
            if is_filled && area.is_finite() && figure.len() > 1 {
                self.thin_box(area);
            }
        }
    }

    fn draw_glyph_run(&mut self, run: &GlyphRun<'_, 'a>, props: DrawProps<'a>, _: &DrawMode) {
        self.spend(run.glyphs().len());
        for glyph in run.glyphs() {
            self.glyph(glyph, props.transform * glyph.transform());
        }
    }

    fn draw_image(&mut self, image: Image<'a, '_>, props: ImageDrawProps<'a>) {
        self.spend(1);
        let pixels = Rect::new(0.0, 0.0, image.width().into(), image.height().into());
        let area = props.transform.transform_rect_bbox(pixels);
        if !area.is_finite() {
            return;
        }
        if area.width() >= SMALLEST_PICTURE[0] {
            self.wide_picture(area);
        }
        self.thin_box(area);
    }

    fn push_clip_path(&mut self, _: &ClipPath) {
        self.spend(1);
    }

    fn push_transparency_group(&mut self, _: f32, _: Option<SoftMask<'a>>, _: BlendMode) {
        self.spend(1);
    }

    fn pop_clip(&mut self) {}

    fn pop_transparency_group(&mut self) {}
}
