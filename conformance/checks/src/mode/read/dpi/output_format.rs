//! The bits of `dpi_output_format`.

use panelspec_core::tables::{Edge, Signal};
use panelspec_core::{Polarity, Verdict};

use super::sections::Setting;
use crate::input::InputError;
use crate::mode::file::{NamedMode, SignalTrouble};
use crate::mode::link_setting::{BusFormat, LinkSetting, LinkValue};

const NAME: &str = "dpi_output_format";

const COLOUR_BITS: u32 = 0xFF;
const INVERT_CLOCK: u32 = 1 << 9;
/// They invert sync pulses whose base level is not known anyway.
const INVERT_SYNCS: u32 = 0b11 << 16;
const INVERT_DE: u32 = 1 << 18;

const COMBINED: &str = "the pin of data enable carries the combined syncs instead";
const DISABLED: &str =
    "is documented to turn the signal off, though configurations that work often set it";
const PHASE: &str = "moves the signal to the other clock edge, which is not judged";

/// The bits that concern one signal.
const SIGNAL_BITS: [(u32, &[Signal], Verdict, &str); 7] = [
    (8, &[Signal::De], Verdict::Fail, COMBINED),
    (12, &[Signal::Hsync], Verdict::Unknown, DISABLED),
    (13, &[Signal::Vsync], Verdict::Unknown, DISABLED),
    (14, &[Signal::De], Verdict::Unknown, DISABLED),
    (20, &[Signal::Hsync], Verdict::Unknown, PHASE),
    (21, &[Signal::Vsync], Verdict::Unknown, PHASE),
    (22, &[Signal::De], Verdict::Unknown, PHASE),
];

pub(super) fn apply(setting: &Setting, named: &mut NamedMode) -> Result<(), InputError> {
    let bits = setting.number()?;
    let line = Some(setting.line.number);
    let value = LinkValue::Format(colours(bits & COLOUR_BITS));
    named.link.push(LinkSetting { name: NAME.to_owned(), line, value });
    named.sampling_edge = Some(if bits & INVERT_CLOCK == 0 { Edge::Falling } else { Edge::Rising });
    if bits & INVERT_DE == 0 {
        named.mode.de = Some(Polarity::Positive);
    } else {
        named.mode.de = Some(Polarity::Negative);
        named.notes.push(format!(
            "bit 18 of `{NAME}` is read as making data enable active low, though the manual's \
             own example sets it: measure the signal if in doubt"
        ));
    }
    let mut left = bits & !(COLOUR_BITS | INVERT_CLOCK | INVERT_SYNCS | INVERT_DE);
    for (bit, signals, verdict, message) in SIGNAL_BITS {
        if left >> bit & 1 == 1 {
            let subject = format!("bit {bit} of {NAME}");
            named.signal_troubles.push(SignalTrouble { signals, verdict, subject, message });
            left &= !(1 << bit);
        }
    }
    if left != 0 {
        named.account.doubt(NAME, format!("the bits {left:#x} are undocumented")).at_line(line);
    }
    Ok(())
}

/// The low four bits give the depth. The next four give the order: 1 is RGB, as is the default.
fn colours(bits: u32) -> BusFormat {
    match (bits >> 4, bits & 0xF) {
        (0 | 1, 2..=4) => BusFormat::Rgb([5, 6, 5]),
        (0 | 1, 5 | 6) => BusFormat::Rgb([6; 3]),
        (0 | 1, 7) => BusFormat::Rgb([8; 3]),
        (order, format) => BusFormat::Other(format!("output format {format} in order {order}")),
    }
}
