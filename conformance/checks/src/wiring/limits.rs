//! The limits of size. docs/wiring.md states each.

use crate::input::{InputError, quoted};

/// The largest input that is read, in bytes.
pub const MAX_BYTES: u64 = 64 << 20;

/// Of one connector, on the board or on the panel.
pub(super) const MOST_PINS: usize = 1_000;

/// Of a design, and as many nets and pads.
const MOST_PARTS: usize = 1_000_000;

/// Of brackets or tags. It is far deeper than any design.
pub(super) const DEEPEST: usize = 64;

/// How many parts are looked at on the way from one pin. Past that the pin is unknown.
pub(super) const MOST_FOLLOWED: usize = 2_000;

/// How many rails one pin is pulled to. Past that it is unknown.
pub(super) const MOST_PULLS: usize = 8;

/// Of a net, a part or a pin, in bytes.
const LONGEST_NAME: usize = 1_000;

pub(super) fn check_name(name: &str) -> Result<(), InputError> {
    if name.len() > LONGEST_NAME {
        let cause = format!("{} is longer than the limit of {LONGEST_NAME} bytes", quoted(name));
        return Err(InputError::new(cause));
    }
    Ok(())
}

pub(super) fn check_pins(count: usize) -> Result<(), InputError> {
    if count > MOST_PINS {
        let cause = format!("the connector has more pins than the limit of {MOST_PINS}");
        return Err(InputError::new(cause));
    }
    Ok(())
}

pub(super) fn check_count(count: usize, what: &str) -> Result<(), InputError> {
    if count > MOST_PARTS {
        let cause = format!("the file has more {what} than the limit of {MOST_PARTS}");
        return Err(InputError::new(cause));
    }
    Ok(())
}
