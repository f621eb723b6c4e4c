//! The blocking and the async driver. One macro holds their logic, and is expanded with and without `async`.

use core::fmt;

use embedded_hal::spi::Operation;

use super::script::Op;
use super::setup::Setup;
use super::shadow::{Constants, Shadow};
use crate::register_state::Edit;
use crate::{Device, TypedRegister, Writable};

macro_rules! driver {
    ($(#[$doc:meta])* $name:ident on $hal:ident $(, $async:ident, $await:ident)?) => {
        $(#[$doc])*
        ///
        /// It keeps a shadow of the registers, so the bus may be wired write-only. A write takes
        /// effect at the next vertical sync, so video must be running. The driver keeps the
        /// chip-select gap, and waits a frame before a write that would cancel an earlier one.
        /// The `SpiDevice` must keep the [setup](super::SpiSettings::CS_SETUP_NS) and
        /// [hold](super::SpiSettings::CS_HOLD_NS) times of chip select.
        ///
        /// Every error is the bus's own. The shadow holds only what was sent without one.
        pub struct $name<'a, D: Device, Spi, Delay> {
            spi: Spi,
            delay: Delay,
            setup: &'a Setup<D>,
            shadow: Shadow<D>,
        }

        impl<'a, D: Device, Spi, Delay> $name<'a, D, Spi, Delay>
        where
            Spi: $hal::spi::SpiDevice,
            Delay: $hal::delay::DelayNs,
        {
            /// Sends nothing, and takes the registers to be at their reset values.
            /// See [`SpiSettings`](super::SpiSettings) for how to set up the bus.
            pub const fn new(spi: Spi, delay: Delay, setup: &'a Setup<D>) -> Self {
                Self { spi, delay, setup, shadow: Shadow::new() }
            }

            /// Gives back the bus and the delay.
            pub fn release(self) -> (Spi, Delay) {
                (self.spi, self.delay)
            }

            /// Resets the registers, sets those of the mode and starts the panel. It returns when
            /// the datasheet's waits are over. The supplies and the video must be on.
            pub $($async)? fn power_on(&mut self) -> Result<(), Spi::Error> {
                let script = &self.setup.script;
                let steps = (0..).map_while(|place| script.on(place));
                if !steps.clone().any(|step| step.sets(Constants::<D>::RESET)) {
                    // Such a sequence counts on the reset that comes with the supplies.
                    self.shadow.forget();
                }
                self.run(steps)$(.$await)?
            }

            /// Stops the panel. When it returns, the video and then the supplies may go.
            pub $($async)? fn power_off(&mut self) -> Result<(), Spi::Error> {
                let script = &self.setup.script;
                self.run((0..).map_while(|place| script.off(place)))$(.$await)?
            }

            /// Puts the panel in standby, where it keeps its registers. When it returns, the video
            /// may stop. It does not compile for a panel without a standby field.
            pub $($async)? fn standby(&mut self) -> Result<(), Spi::Error> {
                let steps = [Op::Write(Constants::<D>::STANDBY), Op::Wait(self.setup.script.sleep)];
                self.run(steps)$(.$await)?
            }

            /// Leaves standby. The video must be running again.
            pub $($async)? fn wake(&mut self) -> Result<(), Spi::Error> {
                let steps = [Op::Write(Constants::<D>::RUN), Op::Wait(self.setup.script.wake)];
                self.run(steps)$(.$await)?
            }

            /// The value that was last written to a register, or else its reset value.
            pub fn get<R: TypedRegister<Device = D>>(&self) -> R {
                let word = self.shadow.word(&const { Constants::<D>::register(R::ADDRESS) });
                R::from_raw(Constants::<D>::WIRE.frame.data_of(word))
            }

            /// Writes a register. If that sets the global reset, the shadow is reset too.
            pub $($async)? fn write<R>(&mut self, value: R) -> Result<(), Spi::Error>
            where
                R: Writable<Device = D>,
            {
                let bits = Constants::<D>::WIRE.frame.word(R::ADDRESS, value.into_raw(), false);
                let register = const { Constants::<D>::register(R::ADDRESS) };
                self.send(&register.writing(bits))$(.$await)?
            }

            /// Writes what `change` makes of the register's [shadow](Self::get).
            pub $($async)? fn modify<R>(&mut self, change: impl FnOnce(R) -> R) -> Result<(), Spi::Error>
            where
                R: Writable<Device = D>,
            {
                self.write(change(self.get()))$(.$await)?
            }

            /// Reads a register from the panel, once the last write to it has taken effect. The
            /// shadow stays as it is. It does not compile unless the datasheet describes a read.
            ///
            /// The panel answers on its data pin. If the value starts on a byte, this is a write
            /// and then a read, which a three-wire bus can do. Otherwise it is one transfer.
            pub $($async)? fn read<R>(&mut self) -> Result<R, Spi::Error>
            where
                R: TypedRegister<Device = D>,
            {
                if !self.shadow.can_take(&const { Constants::<D>::register(R::ADDRESS) }) {
                    self.settle()$(.$await)?;
                }
                let wire = &Constants::<D>::WIRE;
                let mut buffer = [0; 4];
                let bytes = wire.pack(const { Constants::<D>::read_word(R::ADDRESS) }, &mut buffer);
                self.delay.delay_ns(wire.gap_ns)$(.$await)?;
                match wire.header.and_then(|header| bytes.split_at_mut_checked(header)) {
                    Some((header, data)) => {
                        let mut halves = [Operation::Write(header), Operation::Read(data)];
                        self.spi.transaction(&mut halves)$(.$await)??;
                    }
                    None => self.spi.transfer_in_place(bytes)$(.$await)??,
                }
                Ok(R::from_raw(wire.frame.data_of(wire.unpack(buffer))))
            }

            /// Waits a frame if any write may not have taken effect yet.
            pub $($async)? fn settle(&mut self) {
                if !self.shadow.is_settled() {
                    self.delay.delay_us(self.setup.script.frame)$(.$await)?;
                    self.shadow.settle();
                }
            }

            /// Tells the driver that vertical sync has come since its last write, which saves it
            /// the wait. It has no clock of its own.
            pub fn vsync_passed(&mut self) {
                self.shadow.settle();
            }

            /// Tells the driver that the reset pin or a loss of power has reset the registers.
            pub fn reset_happened(&mut self) {
                self.shadow.forget();
                self.shadow.settle();
            }

            $($async)? fn run(&mut self, steps: impl IntoIterator<Item = Op>) -> Result<(), Spi::Error> {
                for step in steps {
                    match step {
                        Op::Write(edit) => self.send(&edit)$(.$await)??,
                        Op::Wait(micros) => {
                            self.settle()$(.$await)?;
                            self.delay.delay_us(micros)$(.$await)?;
                        }
                    }
                }
                self.settle()$(.$await)?;
                Ok(())
            }

            $($async)? fn send(&mut self, edit: &Edit) -> Result<(), Spi::Error> {
                if !self.shadow.can_take(edit) {
                    self.settle()$(.$await)?;
                }
                let wire = &Constants::<D>::WIRE;
                let word = edit.apply(self.shadow.word(edit));
                // Before the word, so that neither an error nor a dropped future can skip it, and
                // outside the transaction, whose own delays run with chip select low.
                self.delay.delay_ns(wire.gap_ns)$(.$await)?;
                self.shadow.sending(edit, word);
                self.spi.write(wire.pack(word, &mut [0; 4]))$(.$await)??;
                self.shadow.sent(edit, word);
                Ok(())
            }
        }

        impl<D: Device, Spi, Delay> fmt::Debug for $name<'_, D, Spi, Delay> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.debug_struct(stringify!($name)).finish_non_exhaustive()
            }
        }
    };
}

driver! {
    /// A blocking driver for the panel `D`.
    Driver on embedded_hal
}

driver! {
    /// An async driver for the panel `D`. It sends the same words and waits as [`Driver`].
    ///
    /// A call that is dropped may have sent some of its words and cut its last wait short. The word
    /// on the bus at that moment may have arrived, though the shadow lacks it, and the `SpiDevice`
    /// may leave chip select low. Raise chip select, then make the same call again.
    AsyncDriver on embedded_hal_async, async, await
}
