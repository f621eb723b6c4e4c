//! The buses that carry commands. Each is blocking or async, as the device under it is.

use embedded_hal::digital::OutputPin;
use embedded_hal::i2c::Operation;

/// A way to get bytes to a controller. Implement it for a peripheral that has no bus here.
pub trait CommandBus {
    /// Why a write failed.
    type Error;

    /// Sends `command` as with D/C low, then `data` as with D/C high. Either may be empty.
    fn write(&mut self, command: &[u8], data: &[u8]) -> Result<(), Self::Error>;
}

/// [`CommandBus`], async.
#[expect(async_fn_in_trait, reason = "as in embedded-hal-async, whose futures need not be Send")]
pub trait AsyncCommandBus {
    /// Why a write failed.
    type Error;

    /// Sends `command` as with D/C low, then `data` as with D/C high. Either may be empty.
    async fn write(&mut self, command: &[u8], data: &[u8]) -> Result<(), Self::Error>;
}

/// The failure of a bus that has pins of its own.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum BusError<Data, Control> {
    /// The SPI device failed, or a data pin did.
    Data(Data),
    /// The D/C pin or the write strobe failed.
    Control(Control),
}

/// SPI with a D/C pin.
#[derive(Debug)]
pub struct SpiDcBus<Spi, Dc> {
    /// The SPI device, with its chip select.
    pub spi: Spi,
    /// The pin that is low for a command.
    pub dc: Dc,
}

/// SPI with nine bits a word, of which the first is 0 for a command.
#[derive(Debug)]
pub struct Spi9BitBus<Spi> {
    /// An SPI device that is set to send the low nine bits of each `u16`.
    pub spi: Spi,
}

/// An 8080 bus of eight bits, on plain pins. Hold chip select low and the read strobe high.
///
/// It adds no delay, so the time to set a pin must keep the bus's AC table.
#[derive(Debug)]
pub struct ParallelBus<Data, Dc, Wr> {
    /// D0 to D7.
    pub data: [Data; 8],
    /// The pin that is low for a command.
    pub dc: Dc,
    /// The write strobe, which must start high. The controller samples as it rises.
    pub wr: Wr,
}

/// I2C, where a control byte tells commands from data.
#[derive(Debug)]
pub struct I2cBus<I2c> {
    /// The bus.
    pub i2c: I2c,
    /// The controller's 7-bit address.
    pub address: u8,
}

/// The bytes of a write that are there, each run with its level of D/C.
#[inline]
fn runs<'a>(command: &'a [u8], data: &'a [u8]) -> impl Iterator<Item = (bool, &'a [u8])> {
    [(false, command), (true, data)].into_iter().filter(|(_, bytes)| !bytes.is_empty())
}

/// How many 9-bit words go in one transfer.
const WORDS: usize = 32;

/// The control bytes after which all the rest of a transfer is commands, or data.
const I2C_COMMANDS: u8 = 0x00;
const I2C_DATA: u8 = 0x40;

macro_rules! buses {
    ($bus:ident on $hal:ident $(, $async:ident, $await:ident)?) => {
        impl<Spi: $hal::spi::SpiDevice, Dc: OutputPin> $bus for SpiDcBus<Spi, Dc> {
            type Error = BusError<Spi::Error, Dc::Error>;

            $($async)? fn write(&mut self, command: &[u8], data: &[u8]) -> Result<(), Self::Error> {
                if !command.is_empty() {
                    self.dc.set_low().map_err(BusError::Control)?;
                    self.spi.write(command)$(.$await)?.map_err(BusError::Data)?;
                }
                if !data.is_empty() {
                    self.dc.set_high().map_err(BusError::Control)?;
                    self.spi.write(data)$(.$await)?.map_err(BusError::Data)?;
                }
                Ok(())
            }
        }

        impl<Spi: $hal::spi::SpiDevice<u16>> $bus for Spi9BitBus<Spi> {
            type Error = Spi::Error;

            $($async)? fn write(&mut self, command: &[u8], data: &[u8]) -> Result<(), Self::Error> {
                let commands = command.iter().map(|&byte| u16::from(byte));
                let mut words = commands.chain(data.iter().map(|&byte| 0x100 | u16::from(byte)));
                let mut buffer = [0; WORDS];
                loop {
                    let mut count = 0;
                    for (place, word) in buffer.iter_mut().zip(&mut words) {
                        *place = word;
                        count += 1;
                    }
                    match buffer.get(..count) {
                        Some([]) | None => return Ok(()),
                        Some(filled) => self.spi.write(filled)$(.$await)??,
                    }
                }
            }
        }

        impl<Data, Dc, Wr> $bus for ParallelBus<Data, Dc, Wr>
        where
            Data: OutputPin,
            Dc: OutputPin,
            Wr: OutputPin<Error = Dc::Error>,
        {
            type Error = BusError<Data::Error, Dc::Error>;

            $($async)? fn write(&mut self, command: &[u8], data: &[u8]) -> Result<(), Self::Error> {
                for (is_data, bytes) in runs(command, data) {
                    self.dc.set_state(is_data.into()).map_err(BusError::Control)?;
                    for &byte in bytes {
                        self.strobe(byte)?;
                    }
                }
                Ok(())
            }
        }

        impl<I2c: $hal::i2c::I2c> $bus for I2cBus<I2c> {
            type Error = I2c::Error;

            $($async)? fn write(&mut self, command: &[u8], data: &[u8]) -> Result<(), Self::Error> {
                for (is_data, bytes) in runs(command, data) {
                    let control = [if is_data { I2C_DATA } else { I2C_COMMANDS }];
                    let mut operations = [Operation::Write(&control), Operation::Write(bytes)];
                    self.i2c.transaction(self.address, &mut operations)$(.$await)??;
                }
                Ok(())
            }
        }
    };
}

buses!(CommandBus on embedded_hal);
buses!(AsyncCommandBus on embedded_hal_async, async, await);

impl<Data: OutputPin, Dc, Wr: OutputPin> ParallelBus<Data, Dc, Wr> {
    fn strobe(&mut self, mut byte: u8) -> Result<(), BusError<Data::Error, Wr::Error>> {
        self.wr.set_low().map_err(BusError::Control)?;
        for pin in &mut self.data {
            pin.set_state((byte & 1 == 1).into()).map_err(BusError::Data)?;
            byte >>= 1;
        }
        self.wr.set_high().map_err(BusError::Control)
    }
}
