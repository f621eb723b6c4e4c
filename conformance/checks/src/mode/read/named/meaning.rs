//! What each setting does to a mode whose counts and clock are known.

use panelspec_core::tables::Signal;
use panelspec_core::{Counting, Ratio, Scan, Verdict};

use super::setting::Setting;
use crate::input::{Fate, InputError, InputPart};
use crate::mode::convention::{Bit, Effect, Key, Meaning, other_edge, other_polarity, polarity_of};
use crate::mode::file::{NamedMode, SignalTrouble};
use crate::mode::link_setting::{BusFormat, LinkSetting, LinkValue};
use crate::mode::number::ModeNumber;

/// The setting that counts for a key.
pub(super) struct Taken {
    pub(super) key: &'static Key,
    pub(super) setting: Setting,
    pub(super) is_default: bool,
}

pub(super) fn apply(one: &Taken, taken: &[Taken], named: &mut NamedMode) -> Result<(), InputError> {
    let setting = &one.setting;
    match one.key.meaning {
        Meaning::Clock(_) => named.origins.add(ModeNumber::Clock, setting.spot.origin()),
        Meaning::Count(number) => named.origins.add(number, setting.spot.origin()),
        Meaning::Bits(bits) => apply_bits(setting, bits, named)?,
        Meaning::DoubtfulSyncs(message) => named.signal_troubles.push(SignalTrouble {
            signals: &[Signal::Hsync, Signal::Vsync],
            verdict: Verdict::Unknown,
            subject: setting.name(),
            message,
        }),
        Meaning::Pin(signals) if setting.value == Ok(Ratio::whole(-1)) => {
            named.signal_troubles.push(SignalTrouble {
                signals,
                verdict: Verdict::Warn,
                subject: setting.name(),
                message: "it is -1, so the host does not send a signal that this timing goes by",
            });
        }
        Meaning::Pin(_) => {}
        Meaning::BitsPerPixel => serialise(setting, taken, named)?,
        // What a host sends is the first of its formats; any other is that of its memory.
        Meaning::PixelFormat if named.link.iter().any(is_format) => {}
        Meaning::DataLines | Meaning::Lanes | Meaning::PixelFormat => link(one, named),
    }
    Ok(())
}

fn is_format(setting: &LinkSetting) -> bool {
    matches!(setting.value, LinkValue::Format(_))
}

fn link(Taken { key, setting, .. }: &Taken, named: &mut NamedMode) {
    let Some(count) = setting.known(&mut named.account) else { return };
    let value = match (key.meaning, count) {
        (_, 0) => {
            let fate = Fate::PassedOver("0 leaves it to the driver".to_owned());
            return named.account.record(setting, fate);
        }
        (Meaning::DataLines, _) => LinkValue::Width(count),
        (Meaning::Lanes, _) => LinkValue::Lanes(count),
        (_, 16) => LinkValue::Format(BusFormat::Rgb([5, 6, 5])),
        (_, 18 | 24) => LinkValue::Format(BusFormat::Rgb([count / 3; 3])),
        _ => LinkValue::Format(BusFormat::Other(format!("the format {count}"))),
    };
    named.link.push(LinkSetting { name: setting.name(), line: setting.line(), value });
}

fn apply_bits(setting: &Setting, bits: &[Bit], named: &mut NamedMode) -> Result<(), InputError> {
    for aspect in bits.iter().filter_map(|bit| bit.effect.aspect()) {
        named.origins.add(aspect, setting.spot.origin());
    }
    let Some(value) = setting.known(&mut named.account) else { return Ok(()) };
    let others = bits.iter().fold(value, |left, bit| left & !bit.mask);
    if others != 0 {
        let reason = format!("what the bits {others:#x} do depends on the driver");
        named.account.record(setting, Fate::Unjudged(reason));
        if bits.len() == 1 {
            return Ok(());
        }
    }
    for bit in bits {
        let is_set = value & bit.mask != 0;
        match bit.effect {
            Effect::Active(signal, polarity) => {
                let polarity = if is_set { polarity } else { other_polarity(polarity) };
                *polarity_of(&mut named.mode, signal) = Some(polarity);
            }
            Effect::SampledOn(edge) => {
                named.sampling_edge = Some(if is_set { edge } else { other_edge(edge) });
            }
            Effect::Interlaced if is_set => named.mode.scan = Scan::Interlaced,
            Effect::DoubleScan if is_set => named.repeat_lines(2)?,
            Effect::Interlaced | Effect::DoubleScan => {}
        }
    }
    Ok(())
}

/// On a bus that is narrower than a pixel, only the width counts pixels. All else counts clocks.
fn serialise(bits: &Setting, taken: &[Taken], named: &mut NamedMode) -> Result<(), InputError> {
    let lines = taken.iter().find(|it| matches!(it.key.meaning, Meaning::DataLines));
    let Some(lines @ 1..=8) = lines.and_then(|it| it.setting.count().ok()) else {
        named.account.record(bits, Fate::PassedOver("the bus is not serial".to_owned()));
        return Ok(());
    };
    let clocks = (bits.count()? / lines).max(1);
    let mut mode = named.mode.counted_in(Counting::Clocks);
    mode.horizontal.active = mode.horizontal.active.saturating_mul(clocks);
    named.mode = NamedMode::new("", mode)?.mode;
    if let Some(spelling) = &mut named.spelling {
        spelling.clocks_per_pixel = clocks;
    }
    Ok(())
}
