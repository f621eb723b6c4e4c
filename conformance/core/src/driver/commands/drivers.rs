//! The blocking and the async driver of commands. One macro holds their logic.

use core::fmt;
use core::marker::PhantomData;

use embedded_hal::digital::{self, ErrorType, OutputPin};

use super::buses::{AsyncCommandBus, CommandBus};
use super::instruction::Stored;
use super::program::Program;
use super::terms::{self, FIRST_PAGE, Pages, Terms};
use crate::{CommandDevice, TypedCommand};

/// Why a command or a program was not sent, or not all of it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum CommandError<Bus, Pin> {
    /// The bus failed.
    Bus(Bus),
    /// The reset pin failed, or there is none.
    ResetPin(Pin),
    /// The bytes would mean something else on the selected page. None were sent.
    WrongPage,
}

impl<Bus: fmt::Debug, Pin: fmt::Debug> fmt::Display for CommandError<Bus, Pin> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Bus(error) => write!(f, "the bus failed: {error:?}"),
            Self::ResetPin(error) => write!(f, "the reset pin failed: {error:?}"),
            Self::WrongPage => f.write_str("another command page is selected"),
        }
    }
}

impl<Bus: fmt::Debug, Pin: fmt::Debug> core::error::Error for CommandError<Bus, Pin> {}

/// Stands for a reset pin that is not wired to the host. To drive it is an error, and is this one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct NoPin;

impl digital::Error for NoPin {
    fn kind(&self) -> digital::ErrorKind {
        digital::ErrorKind::Other
    }
}

impl ErrorType for NoPin {
    type Error = Self;
}

impl OutputPin for NoPin {
    fn set_low(&mut self) -> Result<(), Self> {
        Err(Self)
    }

    fn set_high(&mut self) -> Result<(), Self> {
        Err(Self)
    }
}

/// The page that the bytes of a command select, if they select one.
#[inline]
fn selected_by<C: TypedCommand>(bytes: &[u8]) -> Option<Pages> {
    if C::SELECTS.is_empty() {
        return None;
    }
    let mut page = FIRST_PAGE;
    for tests in C::SELECTS {
        if tests.iter().all(|&(at, mask, bits)| bytes.get(at).is_some_and(|it| it & mask == bits)) {
            return Some(page);
        }
        page <<= 1;
    }
    Some(0)
}

macro_rules! driver {
    ($(#[$doc:meta])* $name:ident on $hal:ident, $bus:ident $(, $async:ident, $await:ident)?) => {
        $(#[$doc])*
        ///
        /// It has no clock, so it counts only its own delays. A wait that binds every command is
        /// over when a call returns. One that binds only some, such as that from waking to sleep,
        /// is kept before the first call that needs it.
        pub struct $name<D, Bus, Reset, Delay> {
            bus: Bus,
            reset: Reset,
            delay: Delay,
            page: Pages,
            /// Microseconds until all waits are over.
            owed: u32,
            /// Whether the last call failed or was dropped half way, so that any wait may be running.
            is_interrupted: bool,
            device: PhantomData<fn() -> D>,
        }

        impl<D, Bus, Reset, Delay> $name<D, Bus, Reset, Delay>
        where
            D: CommandDevice,
            Bus: $bus,
            Reset: OutputPin,
            Delay: $hal::delay::DelayNs,
        {
            /// Sends nothing, and takes the controller to be as after power on, with its reset pin
            /// high. Pass [`NoPin`] if that pin is not wired to the host.
            pub const fn new(bus: Bus, reset: Reset, delay: Delay) -> Self {
                let page = FIRST_PAGE;
                Self { bus, reset, delay, page, owed: 0, is_interrupted: false, device: PhantomData }
            }

            /// Gives back the bus, the reset pin and the delay, say for a crate that draws.
            pub fn release(self) -> (Bus, Reset, Delay) {
                (self.bus, self.reset, self.delay)
            }

            /// The place of the selected command page among the datasheet's. `None` if it is
            /// undocumented, or after an error while it was being selected.
            pub const fn page(&self) -> Option<usize> {
                if self.page == 0 { None } else { Some(self.page.trailing_zeros() as usize) }
            }

            /// Plays a program. The controller must be in the state that it was checked for.
            pub $($async)? fn play(
                &mut self,
                program: &Program<D>,
            ) -> Result<(), CommandError<Bus::Error, Reset::Error>> {
                self.begin(&program.terms)$(.$await)??;
                let mut bytes = program.bytes;
                while let Some((step, rest)) = Stored::first(bytes) {
                    match step {
                        Stored::Send(command) => self.write(command)$(.$await)??,
                        Stored::Wait { microseconds } => self.wait(microseconds)$(.$await)?,
                        Stored::Reset { high } => {
                            self.reset.set_state(high.into()).map_err(CommandError::ResetPin)?;
                        }
                    }
                    bytes = rest;
                }
                self.finish(&program.terms)$(.$await)?;
                Ok(())
            }

            /// Sends one command. Its page and its waits are seen to. Its values and the state that
            /// it needs are not: only a program has those checked.
            pub $($async)? fn send<C: TypedCommand<Chip = D::Chip>>(
                &mut self,
                command: C,
            ) -> Result<(), CommandError<Bus::Error, Reset::Error>> {
                let mut terms = const { Terms::of_command(D::PANEL, C::TABLE) };
                terms.selects = terms.selects.or(selected_by::<C>(command.as_bytes()));
                self.begin(&terms)$(.$await)??;
                self.write(command.as_bytes())$(.$await)??;
                self.finish(&terms)$(.$await)?;
                Ok(())
            }

            /// Sends bytes with D/C high, such as the pixels after a command that writes memory.
            pub $($async)? fn send_data(
                &mut self,
                data: &[u8],
            ) -> Result<(), CommandError<Bus::Error, Reset::Error>> {
                self.bus.write(&[], data)$(.$await)?.map_err(CommandError::Bus)
            }

            /// Returns when every wait is over. Call it before the supplies go, or before another
            /// driver takes over.
            pub $($async)? fn settle(&mut self) {
                let longest = const { terms::longest_wait(D::PANEL) };
                let left = if self.is_interrupted { longest } else { self.owed };
                self.wait(left)$(.$await)?;
                self.is_interrupted = false;
            }

            $($async)? fn begin(
                &mut self,
                terms: &Terms,
            ) -> Result<(), CommandError<Bus::Error, Reset::Error>> {
                if terms.needs_pages.is_some_and(|pages| pages & self.page == 0) {
                    return Err(CommandError::WrongPage);
                }
                if terms.is_guarded || self.is_interrupted {
                    self.settle()$(.$await)?;
                }
                self.is_interrupted = true;
                if terms.selects.is_some() {
                    self.page = 0;
                }
                Ok(())
            }

            $($async)? fn finish(&mut self, terms: &Terms) {
                self.page = terms.selects.unwrap_or(self.page);
                self.owed = self.owed.max(terms.owes);
                self.wait(terms.then_wait)$(.$await)?;
                self.is_interrupted = false;
            }

            $($async)? fn write(
                &mut self,
                command: &[u8],
            ) -> Result<(), CommandError<Bus::Error, Reset::Error>> {
                let (low, high) = match command.split_at_checked(1) {
                    Some(parts) if !const { terms::commands_of(D::PANEL).params_as_commands } => parts,
                    _ => (command, &[][..]),
                };
                self.bus.write(low, high)$(.$await)?.map_err(CommandError::Bus)
            }

            $($async)? fn wait(&mut self, microseconds: u32) {
                if microseconds > 0 {
                    self.delay.delay_us(microseconds)$(.$await)?;
                    self.owed = self.owed.saturating_sub(microseconds);
                }
            }
        }

        impl<D, Bus, Reset, Delay> fmt::Debug for $name<D, Bus, Reset, Delay> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.debug_struct(stringify!($name)).finish_non_exhaustive()
            }
        }
    };
}

driver! {
    /// A blocking driver for the controller, or the module, `D`.
    CommandDriver on embedded_hal, CommandBus
}

driver! {
    /// An async driver for the controller, or the module, `D`.
    AsyncCommandDriver on embedded_hal_async, AsyncCommandBus, async, await
}
