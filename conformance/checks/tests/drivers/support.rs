use std::collections::HashMap;
use std::convert::Infallible;

use embedded_graphics::pixelcolor::Rgb888;
use embedded_graphics::prelude::*;
use panelspec::model::CommandModel;

pub(crate) type Model = CommandModel<Vec<u8>>;

/// What was drawn, kept with no driver or controller in between.
pub(crate) struct Canvas<C> {
    pub size: Size,
    pub pixels: HashMap<Point, C>,
}

impl<C> Canvas<C> {
    pub(crate) fn new(size: Size) -> Self {
        Self { size, pixels: HashMap::new() }
    }
}

impl<C> OriginDimensions for Canvas<C> {
    fn size(&self) -> Size {
        self.size
    }
}

impl<C: PixelColor> DrawTarget for Canvas<C> {
    type Color = C;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<C>>>(&mut self, pixels: I) -> Result<(), Infallible> {
        self.pixels.extend(pixels.into_iter().map(|Pixel(point, colour)| (point, colour)));
        Ok(())
    }
}

/// Asserts that the glass shows each pixel of `canvas` where `on_glass` puts it.
#[track_caller]
pub(crate) fn assert_shows<C: Copy + Into<Rgb888>>(
    model: &Model,
    canvas: &Canvas<C>,
    on_glass: impl Fn(Point) -> Point,
) {
    let compared = model.picture(|picture| {
        assert_eq!(canvas.pixels.len() as u32, picture.width() * picture.height());
        for (&point, &colour) in &canvas.pixels {
            let Point { x, y } = on_glass(point);
            let drawn: Rgb888 = colour.into();
            let shown = picture.pixel(x as u32, y as u32).expect("every pixel was written");
            // The two may round a level of five or six bits differently.
            let mut levels = shown.into_iter().zip([drawn.r(), drawn.g(), drawn.b()]);
            assert!(levels.all(|(a, b)| a.abs_diff(b) <= 1), "{point}: {shown:?}, not {drawn:?}");
        }
    });
    assert!(compared.is_some());
}

/// Reviews the findings, and every `step`-th pixel of the picture.
#[track_caller]
pub(crate) fn review(name: &str, model: &Model, step: usize) {
    let mut text = String::new();
    for fault in model.faults().iter() {
        text += &format!("{}: {fault}\n", fault.verdict);
    }
    text += &format!("verdict: {}\n\n", model.faults().verdict());
    let picture = model.picture(|picture| picture.to_string()).unwrap();
    for line in picture.lines().step_by(step) {
        text.extend(line.chars().step_by(step).chain(['\n']));
    }
    insta::with_settings!({ snapshot_path => "../../../snapshots/drivers", prepend_module_to_snapshot => false, omit_expression => true }, {
        insta::assert_snapshot!(name, text);
    });
}
