//! A mode as Linux's `display_timing` lists it, in C or in a device tree: each number a range.

use panelspec_core::{Axis, Hertz, Mode};

use crate::input::InputError;
use crate::mode::file::NamedMode;
use crate::mode::number::ModeNumber;

/// Minimum, typical, maximum.
pub(super) type Triplet = [u32; 3];

/// The triplet of one or of three values.
pub(super) fn triplet(name: &str, values: &[u32]) -> Result<Triplet, InputError> {
    match *values {
        [value] => Ok([value; 3]),
        [min, typ, max] => Ok([min, typ, max]),
        _ => Err(InputError::new(format!(
            "`{name}` has {} values, but takes one, or three for min, typ and max",
            values.len()
        ))),
    }
}

/// The mode of the typical values, which is the one that Linux uses. The triplets are in the
/// order of [`ModeNumber::ALL`].
pub(super) fn mode(name: String, triplets: &[Triplet]) -> Result<NamedMode, InputError> {
    let blank = Mode::progressive(Hertz::from_hz(0), Axis::default(), Axis::default());
    let numbers = || ModeNumber::ALL.into_iter().zip(triplets);
    let mode = numbers().fold(blank, |mode, (number, &[_, typ, _])| number.set(mode, typ));
    let mut named = NamedMode::new(name, mode)?;
    for (number, &[min, typ, max]) in numbers() {
        if min > typ || typ > max {
            named.account.doubt(
                number.name(),
                format!("{min}, {typ}, {max} is not in the order min, typ, max"),
            );
        } else if min < max && (named.has_clock || number != ModeNumber::Clock) {
            named.ranges.push((number, [min, max]));
        }
    }
    Ok(named)
}
