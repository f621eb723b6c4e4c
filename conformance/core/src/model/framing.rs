//! How each bus tells a command from data. The model and the check of captures both use it.

use super::event::Event;

/// The event of a byte on a bus with a D/C pin or bit.
pub const fn byte_event(is_data: bool, byte: Option<u8>) -> Event {
    if is_data { Event::DataByte(byte) } else { Event::CommandByte(byte) }
}

/// The bytes of one I2C write, after its address.
#[derive(Clone, Copy, Debug, Default)]
pub struct I2cWrite {
    /// The latest control byte, while it holds.
    control: Option<u8>,
}

impl I2cWrite {
    /// Another control byte follows the next byte.
    const CONTINUES: u8 = 0x80;
    const IS_DATA: u8 = 0x40;

    /// The event of the next byte; `None` for a control byte.
    pub fn byte(&mut self, byte: u8) -> Option<Event> {
        let Some(control) = self.control else {
            self.control = Some(byte);
            return None;
        };
        if control & Self::CONTINUES != 0 {
            self.control = None;
        }
        Some(byte_event(control & Self::IS_DATA != 0, Some(byte)))
    }
}
