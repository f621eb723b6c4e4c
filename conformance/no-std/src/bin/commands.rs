//! Every function of the blocking driver of commands, on each bus.

#![cfg_attr(target_os = "none", no_std, no_main)]

use core::hint::black_box;

use panelspec::driver::{
    CommandBus, CommandDriver, I2cBus, Instruction, ParallelBus, Program, Spi9BitBus, SpiDcBus,
};
use panelspec::st7701s::commands::Cnd2bkxsel;
use panelspec::st7789v::commands::{Caset, Dispon, Slpout, Vcoms};
use panelspec::{CommandDevice, TypedCommand, Volts, program, ssd1306, st7701s, st7789v};
use panelspec_no_std::{Board, Event, Pin, record_number};

const START: Program<st7789v::Part> = program!(
    st7789v::Part,
    [
        Instruction::RESET_LOW,
        Instruction::wait_us(10),
        Instruction::RESET_HIGH,
        Instruction::wait_ms(120),
        Slpout,
        Instruction::wait_ms(5),
        Vcoms::new().with_vcoms(Volts::from_milli(1_100)).unwrap(),
        Dispon,
    ]
);
const PAGED: Program<st7701s::Part> = program!(st7701s::Part, [Cnd2bkxsel::new()]);
const OLED: Program<ssd1306::Part> = program!(ssd1306::Part, [ssd1306::sequences::EXAMPLE]);

fn drive<D: CommandDevice>(
    bus: impl CommandBus,
    program: &Program<D>,
    command: impl TypedCommand<Chip = D::Chip>,
) -> Option<()> {
    let mut driver = CommandDriver::new(bus, Pin(Event::Reset), Board);
    black_box(&mut driver).play(black_box(program)).ok()?;
    black_box(&mut driver).send(black_box(command)).ok()?;
    black_box(&mut driver).send_data(black_box(&[0; 4])).ok()?;
    black_box(&mut driver).settle();
    record_number(Event::Value, driver.page()? as u32);
    Some(())
}

fn run() -> Option<()> {
    let window = Caset::new().with_xs(black_box(1));
    let voltage = Vcoms::new().with_vcoms(black_box(Volts::new(1))).unwrap_or_default();
    let parallel = ParallelBus {
        data: [const { Pin(Event::Data) }; 8],
        dc: Pin(Event::Dc),
        wr: Pin(Event::Strobe),
    };
    drive(SpiDcBus { spi: Board, dc: Pin(Event::Dc) }, &START, window)?;
    drive(parallel, &START, voltage)?;
    drive(Spi9BitBus { spi: Board }, &PAGED, Cnd2bkxsel::new())?;
    drive(I2cBus { i2c: Board, address: 0x3C }, &OLED, ssd1306::commands::Multiplex::new())
}

panelspec_no_std::main!(run);
