//! The ssd1306 crate on SSD1306.

use std::fmt::Debug;

use embedded_graphics::mono_font::MonoTextStyle;
use embedded_graphics::mono_font::ascii::FONT_6X10;
use embedded_graphics::pixelcolor::BinaryColor;
use embedded_graphics::prelude::*;
use embedded_graphics::primitives::{Circle, PrimitiveStyle};
use embedded_graphics::text::Text;
use panelspec::ssd1306::PANEL;
use ssd1306::prelude::*;
use ssd1306::{I2CDisplayInterface, Ssd1306};

use crate::support::{Canvas, Model, assert_shows, review};

fn draw(target: &mut impl DrawTarget<Color = BinaryColor, Error: Debug>) {
    target.clear(BinaryColor::Off).unwrap();
    let font = MonoTextStyle::new(&FONT_6X10, BinaryColor::On);
    Text::new("panelspec", Point::new(2, 10), font).draw(target).unwrap();
    let stroke = PrimitiveStyle::with_stroke(BinaryColor::On, 1);
    Circle::new(Point::new(30, 20), 30).into_styled(stroke).draw(target).unwrap();
}

fn drawn(size: Size) -> Canvas<BinaryColor> {
    let mut canvas = Canvas::new(size);
    draw(&mut canvas);
    canvas
}

#[test]
fn over_i2c_the_picture_is_upright_when_the_driver_turns_it() {
    let model = Model::new(&PANEL, Vec::new());
    let bus = I2CDisplayInterface::new(model.i2c());
    let display = Ssd1306::new(bus, DisplaySize128x64, DisplayRotation::Rotate180);
    let mut display = display.into_buffered_graphics_mode();
    display.reset(&mut model.reset(), &mut model.delay()).unwrap();
    display.init().unwrap();
    draw(&mut display);
    display.flush().unwrap();
    assert_shows(&model, &drawn(display.size()), |point| point);
    review("ssd1306", &model, 1);
}

#[test]
fn over_spi_its_default_scans_from_the_last_outputs() {
    let model = Model::new(&PANEL, Vec::new());
    let bus = SPIInterface::new(model.spi(), model.dc());
    let display = Ssd1306::new(bus, DisplaySize128x64, DisplayRotation::Rotate0);
    let mut display = display.into_buffered_graphics_mode();
    display.init().unwrap();
    draw(&mut display);
    display.flush().unwrap();
    model.assert_no_failures();
    assert_shows(&model, &drawn(display.size()), |point| Point::new(127, 63) - point);
}

#[test]
fn another_address_is_not_acknowledged() {
    let model = Model::new(&PANEL, Vec::new());
    let bus = I2CDisplayInterface::new_custom_address(model.i2c(), 0x78);
    assert!(Ssd1306::new(bus, DisplaySize128x64, DisplayRotation::Rotate0).init().is_err());
}
