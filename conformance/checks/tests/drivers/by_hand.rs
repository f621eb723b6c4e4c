//! Mistakes, and ways of writing pixels, that those drivers do not have.

use embedded_hal::delay::DelayNs;
use embedded_hal::digital::OutputPin;
use embedded_hal::i2c::I2c;
use embedded_hal::spi::SpiDevice;
use panelspec::{Axis, Hertz, Mode, Panel, nhd_2_4_240320af, ssd1306, st7701s, st7789v};

use crate::support::Model;

/// Sends commands with nine bits a byte, and waits 200 ms for each empty one.
fn sent(panel: &'static Panel, commands: &[&[u8]]) -> Model {
    let model = Model::new(panel, Vec::new());
    for command in commands {
        let Some((&opcode, params)) = command.split_first() else {
            model.delay().delay_ms(200);
            continue;
        };
        let mut words = vec![u16::from(opcode)];
        words.extend(params.iter().map(|&byte| 0x100 | u16::from(byte)));
        model.spi_9bit().write(&words).unwrap();
    }
    model
}

fn kinds(model: &Model) -> Vec<&'static str> {
    model.faults().iter().map(|fault| fault.about.name()).collect()
}

#[test]
fn each_kind_of_mistake_is_reported() {
    let cases: [(&Panel, &[&[u8]], &str); 7] = [
        (&st7789v::PANEL, &[&[0x2A, 0, 0, 0]], "byte_count"),
        (&st7789v::PANEL, &[&[0x11], &[0x29]], "wait"),
        (&st7789v::PANEL, &[&[0x2A, 0, 9, 0, 8]], "relation"),
        (&st7789v::PANEL, &[&[0x3A, 0x51]], "undefined_code"),
        (&st7789v::PANEL, &[&[0xEF, 3]], "undocumented"),
        (&st7701s::PANEL, &[&[0xC0, 0x3B, 0]], "wrong_page"),
        (&nhd_2_4_240320af::PANEL, &[&[0x11], &[], &[0x29]], "missing_command"),
    ];
    for (panel, commands, kind) in cases {
        assert_eq!(kinds(&sent(panel, commands)), [kind]);
    }
}

#[test]
#[should_panic(expected = "10 us")]
fn a_short_reset_pulse_fails_the_test() {
    let model = Model::new(&st7789v::PANEL, Vec::new());
    model.reset().set_low().unwrap();
    model.delay().delay_us(9);
    model.reset().set_high().unwrap();
    model.assert_no_failures();
}

#[test]
fn the_line_count_is_held_against_the_video() {
    let across = Axis { active: 480, front_porch: 10, sync: 10, back_porch: 20 };
    let mode = Mode::progressive(Hertz::from_mhz(25), across, Axis { active: 800, ..across });
    let model = sent(&st7701s::PANEL, &[&[0xFF, 0x77, 1, 0, 0, 0x10], &[0xC0, 0x3B, 0]]);
    assert!(model.faults().is_empty());
    assert!(model.with_video(mode).faults().to_string().contains("LNESET"));
}

#[test]
fn twelve_bits_share_a_byte_and_a_write_goes_on_where_it_ended() {
    let window: [&[u8]; 5] = [&[0x11], &[], &[0x29], &[0x3A, 0x03], &[0x2A, 0, 1, 0, 3]];
    let pixels: [&[u8]; 2] = [&[0x2C, 0xF0, 0x00, 0xF0], &[0x3C, 0x00, 0xFF, 0xFF]];
    let model = sent(&st7789v::PANEL, &[&window[..], &pixels].concat());
    let picture = model.picture(|picture| picture.to_string()).unwrap();
    let corner: Vec<_> = picture.lines().take(2).map(|line| &line[..5]).collect();
    assert_eq!(corner, ["?RGB?", "?#???"]);
}

#[test]
fn nothing_shows_while_the_display_is_off_or_scrolled() {
    let first = |last: &[u8]| {
        let commands = [&[0x11][..], &[], &[0x29], &[0x2C, 0xFC, 0, 0], last];
        sent(&st7789v::PANEL, &commands).picture(|picture| picture.pixel(0, 0)).unwrap()
    };
    assert_eq!(first(&[0x00]), Some([255, 0, 0]));
    assert_eq!([first(&[0x28]), first(&[0x37, 0, 8])], [None, None]);
}

#[test]
fn page_addressing_and_the_start_line_place_a_byte() {
    let model = Model::new(&ssd1306::PANEL, Vec::new());
    // Column 0x13 of page 2, shown from row 8 of the memory; each with a control byte of its own.
    let commands = [0xAF, 0xB2, 0x03, 0x11, 0x48].map(|command| [0x80, command]).concat();
    model.i2c().write(0x3C, &[&commands[..], &[0x40, 0b101]].concat()).unwrap();
    let column = model.picture(|picture| [7, 8, 9, 10].map(|y| picture.pixel(0x13, y))).unwrap();
    assert_eq!(column, [None, Some([255; 3]), Some([0; 3]), Some([255; 3])]);
}
