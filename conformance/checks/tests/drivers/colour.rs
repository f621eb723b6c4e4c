//! mipidsi on ST7789V, ILI9341 and GC9A01A.

use std::fmt::Debug;

use embedded_graphics::pixelcolor::{Rgb565, Rgb666};
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::{Circle, PrimitiveStyle, Rectangle, Triangle};
use mipidsi::Builder;
use mipidsi::interface::{Generic8BitBus, Generic16BitBus, ParallelInterface, SpiInterface};
use mipidsi::models::{GC9A01, ILI9341Rgb565, ILI9341Rgb666, ST7789};
use mipidsi::options::{ColorInversion, ColorOrder, Orientation, Rotation};
use panelspec::tables::{Glass, ModuleController};
use panelspec::{Panel, Verdict, gc9a01a, ili9341, st7789v};

use crate::support::{Canvas, Model, assert_shows, review};

/// A scene that looks different in every rotation and mirror.
fn draw<T: DrawTarget<Color: RgbColor, Error: Debug>>(target: &mut T) {
    let fill = PrimitiveStyle::with_fill;
    target.clear(T::Color::BLACK).unwrap();
    let bar = Rectangle::new(Point::new(8, 8), Size::new(112, 24));
    bar.into_styled(fill(T::Color::RED)).draw(target).unwrap();
    Circle::new(Point::new(8, 48), 48).into_styled(fill(T::Color::GREEN)).draw(target).unwrap();
    let corner = Triangle::new(Point::new(72, 48), Point::new(128, 48), Point::new(72, 120));
    corner.into_styled(fill(T::Color::BLUE)).draw(target).unwrap();
    Pixel(Point::zero(), T::Color::WHITE).draw(target).unwrap();
}

fn drawn<C: RgbColor>(size: Size) -> Canvas<C> {
    let mut canvas = Canvas::new(size);
    draw(&mut canvas);
    canvas
}

/// Starts the driver over SPI, with any further options, and draws the scene.
macro_rules! run {
    ($model:ident, $part:expr $(, $option:ident($($value:expr),*))*) => {{
        let mut buffer = [0; 512];
        let bus = SpiInterface::new($model.spi(), $model.dc(), &mut buffer);
        let builder = Builder::new($part, bus)$(.$option($($value),*))*;
        let mut display = builder.init(&mut $model.delay()).unwrap();
        draw(&mut display);
        display.size()
    }};
}

#[test]
fn st7789v_starts_cleanly() {
    let model = Model::new(&st7789v::PANEL, Vec::new());
    let size = run!(model, ST7789, reset_pin(model.reset()));
    assert_eq!(model.faults().verdict(), Verdict::Pass, "{}", model.faults());
    assert_shows(&model, &drawn::<Rgb565>(size), |point| point);
    review("mipidsi_st7789v", &model, 8);
}

#[test]
fn ili9341_takes_both_depths() {
    let model = Model::new(&ili9341::PANEL, Vec::new());
    let size = run!(model, ILI9341Rgb565, reset_pin(model.reset()));
    assert_shows(&model, &drawn::<Rgb565>(size), |point| point);
    review("mipidsi_ili9341", &model, 8);

    let model = Model::new(&ili9341::PANEL, Vec::new());
    let size = run!(model, ILI9341Rgb666);
    model.assert_no_failures();
    assert_shows(&model, &drawn::<Rgb666>(size), |point| point);
}

#[test]
fn gc9a01a_is_sent_undocumented_commands() {
    let model = Model::new(&gc9a01a::PANEL, Vec::new());
    let size = run!(model, GC9A01, reset_pin(model.reset()));
    // The driver reverses the source outputs, which suits the round glass that it was written for.
    assert_shows(&model, &drawn::<Rgb565>(size), |point| Point::new(239 - point.x, point.y));
    review("mipidsi_gc9a01a", &model, 8);
}

/// A made-up module whose glass covers a part of the memory, with red and blue exchanged.
const SMALL: Panel = Panel {
    model: "SMALL",
    controller: Some(&ModuleController {
        part: &st7789v::PANEL,
        buses: st7789v::PANEL.buses,
        glass: Some(Glass {
            columns: 135,
            rows: 240,
            column_offset: 52,
            row_offset: 40,
            bgr: Some(true),
            inverted: Some(true),
            ..Glass::BLANK
        }),
        ..ModuleController::BLANK
    }),
    ..Panel::BLANK
};

#[test]
fn a_small_glass_shows_every_rotation() {
    type OnGlass = fn(Point) -> Point;
    let turns: [(Rotation, OnGlass); 4] = [
        (Rotation::Deg0, |point| point),
        (Rotation::Deg90, |point| Point::new(134 - point.y, point.x)),
        (Rotation::Deg180, |point| Point::new(134 - point.x, 239 - point.y)),
        (Rotation::Deg270, |point| Point::new(point.y, 239 - point.x)),
    ];
    for (rotation, on_glass) in turns {
        let model = Model::new(&SMALL, Vec::new());
        let size = run!(
            model,
            ST7789,
            display_size(135, 240),
            display_offset(52, 40),
            orientation(Orientation::new().rotate(rotation)),
            color_order(ColorOrder::Bgr),
            invert_colors(ColorInversion::Inverted)
        );
        model.assert_no_failures();
        assert_shows(&model, &drawn::<Rgb565>(size), on_glass);
    }
}

#[test]
fn a_driver_that_ignores_the_glass_shows_its_mistakes() {
    let model = Model::new(&SMALL, Vec::new());
    run!(model, ST7789, display_size(135, 240));
    let pixels = model.picture(|picture| [picture.pixel(25, 10), picture.pixel(100, 0)]).unwrap();
    // Blue as a negative with red and blue exchanged, and then memory that was never written.
    assert_eq!(pixels, [Some([0, 255, 255]), None]);
}

#[test]
fn the_parallel_bus_gives_the_same_picture() {
    let model = Model::new(&st7789v::PANEL, Vec::new());
    let lines = Generic8BitBus::new(model.data::<8>().into());
    let bus = ParallelInterface::new(lines, model.dc(), model.wr());
    let builder = Builder::new(ST7789, bus).reset_pin(model.reset());
    draw(&mut builder.init(&mut model.delay()).unwrap());
    model.assert_no_failures();
    assert_shows(&model, &drawn::<Rgb565>(Size::new(240, 320)), |point| point);

    let model = Model::new(&st7789v::PANEL, Vec::new());
    let [a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p] = model.data();
    let lines = Generic16BitBus::new((a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p));
    let bus = ParallelInterface::new(lines, model.dc(), model.wr());
    draw(&mut Builder::new(ST7789, bus).init(&mut model.delay()).unwrap());
    model.assert_no_failures();
    assert_shows(&model, &drawn::<Rgb565>(Size::new(240, 320)), |point| point);
}
