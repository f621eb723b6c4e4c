//! Programs and single commands, through each bus into the model.

use std::cell::RefCell;
use std::convert::Infallible;

use embedded_hal::digital::OutputPin;
use panelspec::driver::{
    AsyncCommandDriver, CommandBus, CommandDriver, CommandError, I2cBus, Instruction as I, NoPin,
    ParallelBus, Program, Spi9BitBus, SpiDcBus,
};
use panelspec::ili9341::{self, ILI9341};
use panelspec::model::CommandModel;
use panelspec::nhd_2_4_240320af as nhd;
use panelspec::ssd1306::{self, SSD1306};
use panelspec::st7701s::commands::{Cnd2bkxsel, Lneset};
use panelspec::st7701s::{self, ST7701S};
use panelspec::st7789v::commands::{Caset, Dispoff, Dispon, Invon, Ramwr, Slpin, Slpout, Swreset};
use panelspec::st7789v::{self, ST7789V};
use panelspec::{Panel, program};

use crate::support::block_on;

const START: Program<ST7789V> = program!(
    ST7789V,
    [
        I::RESET_LOW,
        I::wait_us(10),
        I::RESET_HIGH,
        I::wait_ms(120),
        Slpout,
        I::wait_ms(5),
        I::raw(0x3A, &[0x55]),
        Dispon,
    ]
);
const SLEEP: Program<ST7789V> = program!(ST7789V, after[START], [Dispoff, Slpin]);

/// More red pixels than one transfer of 9-bit words holds.
const RED: [[u8; 2]; 20] = [[0xF8, 0x00]; 20];

type Model = CommandModel<Vec<u8>>;

fn model(panel: &'static Panel) -> Model {
    CommandModel::new(panel, Vec::new())
}

#[track_caller]
fn assert_red_line(model: &Model) {
    assert_eq!(model.faults().to_string(), "");
    let pixel = |x| model.picture(|picture| picture.pixel(x, 0)).flatten();
    assert_eq!([pixel(3), pixel(22)], [Some([255, 0, 0]); 2]);
    assert_ne!(pixel(23), Some([255, 0, 0]));
}

/// Draws over a bus of a new model, with the blocking driver and with the async one.
macro_rules! draw_over {
    (|$model:ident| $bus:expr) => {
        let $model = model(&st7789v::PANEL);
        let mut driver = CommandDriver::new($bus, $model.reset(), $model.delay());
        driver.play(&START).unwrap();
        driver.send(Caset::new().with_xs(3)).unwrap();
        driver.send(Ramwr).unwrap();
        driver.send_data(RED.as_flattened()).unwrap();
        assert_red_line(&$model);

        let $model = model(&st7789v::PANEL);
        let mut driver = AsyncCommandDriver::new($bus, $model.reset(), $model.delay());
        block_on(driver.play(&START)).unwrap();
        block_on(driver.send(Caset::new().with_xs(3))).unwrap();
        block_on(driver.send(Ramwr)).unwrap();
        block_on(driver.send_data(RED.as_flattened())).unwrap();
        assert_red_line(&$model);
    };
}

#[test]
fn draws_over_spi_with_a_dc_pin() {
    draw_over!(|model| SpiDcBus { spi: model.spi(), dc: model.dc() });
}

#[test]
fn draws_over_nine_bit_spi() {
    draw_over!(|model| Spi9BitBus { spi: model.spi_9bit() });
}

#[test]
fn draws_over_the_8080_bus() {
    draw_over!(|model| {
        let mut wr = model.wr();
        wr.set_high().unwrap();
        ParallelBus { data: model.data(), dc: model.dc(), wr }
    });
}

#[test]
fn plays_the_datasheets_own_sequence_over_i2c() {
    const EXAMPLE: Program<SSD1306> = program!(SSD1306, [ssd1306::sequences::EXAMPLE]);
    let check = |model: &Model| {
        assert_eq!(model.faults().to_string(), "");
        assert_eq!(model.picture(|picture| picture.is_shown()), Some(true));
    };
    let blocking = model(&ssd1306::PANEL);
    let bus = I2cBus { i2c: blocking.i2c(), address: 0x3C };
    CommandDriver::new(bus, blocking.reset(), blocking.delay()).play(&EXAMPLE).unwrap();
    check(&blocking);

    let other = model(&ssd1306::PANEL);
    let bus = I2cBus { i2c: other.i2c(), address: 0x3D };
    block_on(AsyncCommandDriver::new(bus, other.reset(), other.delay()).play(&EXAMPLE)).unwrap();
    check(&other);
}

#[test]
fn a_module_takes_its_controllers_commands() {
    const ON: Program<nhd::Part> = program!(nhd::Part, [Slpout, I::wait_ms(5), Invon, Dispon]);
    let model = model(&nhd::PANEL);
    let mut driver = CommandDriver::new(Spi9BitBus { spi: model.spi_9bit() }, NoPin, model.delay());
    driver.play(&ON).unwrap();
    driver.send(nhd::commands::Slpin).unwrap();
    assert_eq!(model.faults().to_string(), "");
}

/// A bus and a delay that write down what they are asked.
#[derive(Default)]
struct Log {
    lines: RefCell<Vec<String>>,
    fails_at: Option<u8>,
}

impl Log {
    fn take(&self) -> String {
        self.lines.take().join(", ")
    }
}

impl CommandBus for &Log {
    type Error = ();

    fn write(&mut self, command: &[u8], data: &[u8]) -> Result<(), ()> {
        let hex = |bytes: &[u8]| String::from_iter(bytes.iter().map(|it| format!("{it:02X}")));
        let line = format!("{} {}", hex(command), hex(data));
        self.lines.borrow_mut().push(line.trim().into());
        if command.first().copied() == self.fails_at { Err(()) } else { Ok(()) }
    }
}

impl embedded_hal::delay::DelayNs for &Log {
    fn delay_ns(&mut self, _: u32) {
        unreachable!("the driver waits for microseconds");
    }

    fn delay_us(&mut self, time: u32) {
        self.lines.borrow_mut().push(format!("{time} us"));
    }
}

impl embedded_hal::digital::ErrorType for &Log {
    type Error = Infallible;
}

impl OutputPin for &Log {
    fn set_low(&mut self) -> Result<(), Infallible> {
        self.lines.borrow_mut().push("low".into());
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        self.lines.borrow_mut().push("high".into());
        Ok(())
    }
}

#[test]
fn only_what_needs_a_long_wait_pays_for_it() {
    let log = Log::default();
    let mut driver = CommandDriver::new(&log, &log, &log);
    driver.play(&START).unwrap();
    assert_eq!(log.take(), "low, 10 us, high, 120000 us, 11, 5000 us, 3A 55, 29");
    driver.send(Invon).unwrap();
    assert_eq!(log.take(), "21");
    // 120 ms from SLPOUT to SLPIN, and 5 ms after it, though the program has neither.
    driver.play(&SLEEP).unwrap();
    assert_eq!(log.take(), "115000 us, 28, 10, 5000 us");
}

#[test]
fn single_commands_keep_their_waits() {
    let log = Log::default();
    let mut driver = CommandDriver::<ST7789V, _, _, _>::new(&log, NoPin, &log);
    driver.send(Swreset).unwrap();
    driver.send(Slpout).unwrap();
    driver.send(Dispon).unwrap();
    assert_eq!(log.take(), "01, 5000 us, 115000 us, 11, 5000 us, 29");
}

#[test]
fn after_an_error_any_wait_may_be_running() {
    let log = Log { fails_at: Some(0x11), ..Log::default() };
    let mut driver = CommandDriver::<ST7789V, _, _, _>::new(&log, NoPin, &log);
    assert_eq!(driver.send(Slpout), Err(CommandError::Bus(())));
    driver.send(Dispon).unwrap();
    assert_eq!(log.take(), "11, 120000 us, 29");
}

#[test]
fn a_reset_with_no_pin_is_an_error() {
    let log = Log::default();
    let mut driver = CommandDriver::new(&log, NoPin, &log);
    assert_eq!(driver.play(&START), Err(CommandError::ResetPin(NoPin)));
    assert_eq!(log.take(), "");
}

#[test]
fn a_program_is_checked_in_the_state_that_earlier_ones_leave() {
    use ili9341::commands::{Slpout, Swreset};
    use ili9341::sequences;
    const ON: Program<ILI9341> = program!(ILI9341, [sequences::START]);
    const OFF: Program<ILI9341> = program!(ILI9341, after[ON], [sequences::STOP]);
    // After `ON` alone this would need 120 ms.
    const AGAIN: Program<ILI9341> =
        program!(ILI9341, after [ON, OFF], [Swreset, I::wait_ms(5), Slpout]);
    let model = model(&ili9341::PANEL);
    let bus = SpiDcBus { spi: model.spi(), dc: model.dc() };
    let mut driver = CommandDriver::new(bus, model.reset(), model.delay());
    for program in [ON, OFF, AGAIN] {
        driver.play(&program).unwrap();
    }
    assert_eq!(model.faults().to_string(), "");
}

#[test]
fn nothing_is_sent_on_the_wrong_page() {
    const BK0: Cnd2bkxsel = Cnd2bkxsel::new().with_cn2(st7701s::commands::Cn2::On);
    const SELECT: Program<ST7701S> = program!(ST7701S, [BK0]);
    const LINES: Program<ST7701S> = program!(ST7701S, after[SELECT], [Lneset::new()]);
    let log = Log::default();
    let mut driver = CommandDriver::new(&log, NoPin, &log);
    assert_eq!(driver.send(Lneset::new()), Err(CommandError::WrongPage));
    assert_eq!(driver.play(&LINES), Err(CommandError::WrongPage));
    assert_eq!(log.take(), "");

    driver.play(&SELECT).unwrap();
    assert_eq!(driver.page(), Some(1));
    driver.send(Cnd2bkxsel::new()).unwrap();
    assert_eq!(driver.page(), Some(0));
    driver.send(BK0).unwrap();
    log.take();
    driver.play(&LINES).unwrap();
    driver.send(Lneset::new()).unwrap();
    assert_eq!(log.take(), "C0 6B00, C0 6B00");

    driver.send(st7701s::commands::Swreset).unwrap();
    assert_eq!(driver.page(), Some(0));
}

#[test]
fn parameters_go_as_commands_where_the_controller_wants_that() {
    let log = Log::default();
    let mut driver = CommandDriver::<SSD1306, _, _, _>::new(&log, NoPin, &log);
    driver.send(ssd1306::commands::Multiplex::new()).unwrap();
    assert_eq!(log.take(), "A83F");
}

/// The compiler stops a `const` that takes too long. Opcodes that are not listed take the longest.
#[test]
fn a_program_may_have_hundreds_of_steps() {
    macro_rules! doubled {
        ([$($step:expr),*]) => { program!(ST7701S, [$($step),*]) };
        ([$($step:expr),*] twice $($more:ident)*) => { doubled!([$($step,)* $($step),*] $($more)*) };
    }
    const LONG: Program<ST7701S> =
        doubled!([I::raw(0xF7, &[0; 16])] twice twice twice twice twice twice twice twice);
    let log = Log::default();
    CommandDriver::new(&log, NoPin, &log).play(&LONG).unwrap();
    assert_eq!(log.lines.borrow().len(), 256);
}
