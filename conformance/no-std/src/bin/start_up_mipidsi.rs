//! The baseline of `start_up`: ST7789V started by mipidsi.

#![cfg_attr(target_os = "none", no_std, no_main)]

use mipidsi::{Builder, interface::SpiInterface, models::ST7789};
use panelspec_no_std::{Board, Event, Pin};

fn run() -> Option<()> {
    // A start-up draws nothing, and a larger buffer would add the code that clears it.
    let mut buffer = [0; 4];
    let bus = SpiInterface::new(Board, Pin(Event::Dc), &mut buffer);
    Builder::new(ST7789, bus).reset_pin(Pin(Event::Reset)).init(&mut Board).ok().map(drop)
}

panelspec_no_std::main!(run);
