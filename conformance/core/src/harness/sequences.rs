//! Runs every power sequence of a panel through the driver into the model.

use core::cell::{Cell, RefCell};
use core::convert::Infallible;
use core::fmt::{self, Write};

use embedded_hal::delay::DelayNs;
use embedded_hal::spi::{ErrorType, Operation, SpiDevice};

use crate::driver::{Driver, Plan, Setup};
use crate::model::{Model, Problem};
use crate::tables::{Role, Variant};
use crate::{Device, Ratio, Timing, Verdict};

/// Writes the words, the waits and the final state for each timing's typical mode, with no variant
/// and with each.
///
/// # Panics
///
/// If a sequence has a fault. A warning on the values that the datasheet itself prints is only
/// written down.
pub(super) fn sequences<D: Device>(out: &mut impl Write) -> fmt::Result {
    let variants = D::PANEL.serial.map_or(&[][..], |serial| serial.variants);
    for timing in D::PANEL.timings {
        for variant in [None].into_iter().chain(variants.iter().copied().map(Some)) {
            run::<D>(timing, variant, out)?;
        }
    }
    Ok(())
}

fn run<D: Device>(
    timing: &'static Timing,
    variant: Option<&Variant>,
    out: &mut dyn Write,
) -> fmt::Result {
    let (name, board) = (timing.name, variant.map_or("", |variant| variant.name));
    writeln!(out, "{name}{}{board}", if board.is_empty() { "" } else { ", " })?;
    let setup = Plan::new(D::PANEL, timing, timing.typical)
        .and_then(|plan| variant.map_or(Ok(plan), |variant| plan.with(variant)))
        .and_then(|plan| Setup::<D>::new(&plan))
        .unwrap_or_else(|misfit| panic!("{name} {board}: {misfit}"));
    let model = Model::of::<D>().with_video(timing, timing.typical);
    let tap = Tap { model: &model, out: RefCell::new(out), result: Cell::new(Ok(())) };
    let mut driver = Driver::new(&tap, &tap, &setup);

    tap.print(format_args!("  on  "));
    let Ok(()) = driver.power_on();
    let state = model.state();
    let settings = variant.map_or(&[][..], |variant| variant.settings);
    assert!(settings.iter().all(|it| state.holds(it)), "{name} {board}: the variant is not set");
    tap.print_state(false);

    tap.print(format_args!("  off "));
    let Ok(()) = driver.power_off();
    tap.print_state(state.panel().serial.is_some_and(|it| it.field_with(Role::Standby).is_some()));

    for fault in model.faults().iter().filter(|it| !it.problem.is_stopped()) {
        let is_in_the_values = matches!(
            fault.problem,
            Problem::ReservedBits { .. }
                | Problem::UndefinedCode { .. }
                | Problem::OutOfRange { .. }
                | Problem::ReadOnly { .. }
        );
        assert!(is_in_the_values && fault.verdict() != Verdict::Fail, "{name} {board}: {fault}");
        tap.print(format_args!("  {fault}\n"));
    }
    if let Some(gap) = model.chip_select_gap() {
        assert!(!matches!(gap.verdict, Verdict::Fail) && !gap.disputed, "{name} {board}: {gap}");
    }
    tap.result.into_inner()
}

/// Passes words and waits on to the model, and writes them down.
struct Tap<'a> {
    model: &'a Model,
    out: RefCell<&'a mut dyn Write>,
    result: Cell<fmt::Result>,
}

impl Tap<'_> {
    fn print(&self, text: fmt::Arguments) {
        let result = self.out.borrow_mut().write_fmt(text);
        self.result.set(self.result.get().and(result));
    }

    /// The format, the switches that are off, and the registers that are not at reset.
    fn print_state(&self, standby: bool) {
        let state = self.model.state();
        assert_eq!(state.is_standby(), standby, "standby is wrong in {state:?}");
        state.audit(|fault| assert!(!matches!(fault.problem, Problem::Pending { .. }), "{fault}"));
        self.print(format_args!("\n    -> {}", if standby { "standby" } else { "running" }));
        if let Some(format) = state.format() {
            self.print(format_args!(", {}", format.name));
        }
        for role in [Role::BacklightOff, Role::PumpOff] {
            if state.is_active(role) {
                self.print(format_args!(", {role}"));
            }
        }
        let registers = state.panel().serial.into_iter().flat_map(|serial| serial.registers);
        for (register, value) in registers.zip(state.values()) {
            if value != register.reset {
                self.print(format_args!(", {} = {value:02X}h", register.name));
            }
        }
        self.print(format_args!("\n"));
    }
}

impl ErrorType for &Tap<'_> {
    type Error = Infallible;
}

impl SpiDevice for &Tap<'_> {
    fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), Infallible> {
        self.print(format_args!(" "));
        for operation in operations.iter() {
            if let Operation::Write(bytes) = operation {
                bytes.iter().for_each(|byte| self.print(format_args!("{byte:02X}")));
            }
        }
        { self.model }.transaction(operations)
    }
}

/// The driver waits in nanoseconds only for the chip-select gap, which the model judges.
impl DelayNs for &Tap<'_> {
    fn delay_ns(&mut self, ns: u32) {
        { self.model }.delay_ns(ns);
    }

    fn delay_us(&mut self, us: u32) {
        if us > 0 {
            self.print(format_args!(" ({:.1} ms)", Ratio::over(us.into(), 1_000)));
        }
        { self.model }.delay_us(us);
    }
}
