//! ST7789V started from a `const` sequence, with the commands and waits of mipidsi's start-up.

#![cfg_attr(target_os = "none", no_std, no_main)]

use panelspec::driver::{CommandDriver, Instruction, Program, SpiDcBus};
use panelspec::program;
use panelspec::st7789v::ST7789V;
use panelspec::st7789v::commands::{Dispon, Invoff, Madctl, Noron, Slpout};
use panelspec_no_std::{Board, Event, Pin};

const START: Program<ST7789V> = program!(
    ST7789V,
    [
        Instruction::RESET_LOW,
        Instruction::wait_us(10),
        Instruction::RESET_HIGH,
        Instruction::wait_ms(150),
        Slpout,
        Instruction::wait_ms(10),
        Madctl::new(),
        Invoff,
        Instruction::raw(0x3A, &[0x55]),
        Instruction::wait_ms(10),
        Noron,
        Instruction::wait_ms(10),
        Dispon,
        Instruction::wait_ms(120),
    ]
);

fn run() -> Option<()> {
    let bus = SpiDcBus { spi: Board, dc: Pin(Event::Dc) };
    CommandDriver::new(bus, Pin(Event::Reset), Board).play(&START).ok()
}

panelspec_no_std::main!(run);
