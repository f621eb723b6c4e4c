//! `--map PIN=SIGNAL`.

use super::bundle::Bundle;
use super::ports::{Port, PortShape};
use crate::capture::read::{Signal, Signals, split_range};
use crate::input::{InputError, quoted};
use crate::signal_names::SignalName;

/// The port, or the one bit of a port, that `pin` names. `others` are the pins that are no ports.
pub(super) fn port(ports: &[Port], others: &[&str], pin: &str) -> Result<Port, InputError> {
    if let Some(port) = ports.iter().find(|port| port.name.eq_ignore_ascii_case(pin)) {
        return Ok(port.clone());
    }
    let name = SignalName::new(pin);
    for reading in name.readings() {
        for port in ports.iter().filter(|port| port.answers_to(&reading)) {
            let Some(bit) = reading.bit else { return Ok(port.clone()) };
            if let Some(single) = one_bit(port, bit.into()) {
                return Ok(single);
            }
        }
    }
    let port = ports.iter().find(|port| name.rank_as(&port.name).is_some()).cloned();
    let known = ports.iter().map(|port| port.name.as_str()).chain(others.iter().copied());
    port.ok_or_else(|| InputError::unknown("pin", pin, known))
}

fn one_bit(bus: &Port, index: u32) -> Option<Port> {
    let lowest = match (bus.shape, index) {
        (PortShape::Byte(lowest), ..8) => lowest,
        (PortShape::Lines, ..24) => bus.pins.trailing_zeros(),
        _ => return None,
    };
    let mut port = bus.clone();
    port.pins &= 1 << (lowest + index);
    port.name = format!("{}{index}", bus.name);
    port.shape = PortShape::Single;
    (port.pins != 0).then_some(port)
}

/// What `wanted` names: a signal by its path or the end of it, `data[3]` or `data[7:2]`.
pub(super) fn bundle<'a>(
    signals: &'a Signals,
    wanted: &str,
    port: &Port,
) -> Result<Bundle<'a>, InputError> {
    let refuse = |cause: String| {
        InputError::new(format!("cannot map {} to {}: {cause}", quoted(wanted), port.name))
    };
    let bundle = if let Some(signal) = find(signals, wanted).map_err(refuse)? {
        slice(signal, signal.range).map_err(refuse)?
    } else if let Some((name, range)) = selection(wanted)
        && let Some(signal) = find(signals, name).map_err(refuse)?
    {
        slice(signal, range).map_err(refuse)?
    } else {
        single_bits(signals, wanted).map_err(refuse)?
    };
    match port.shape {
        PortShape::Single if !bundle.suits(port) => Err(refuse(format!(
            "it has {} bits; choose one, as in `{wanted}[0]`",
            bundle.bits.len()
        ))),
        PortShape::Packed if !bundle.suits(port) => {
            Err(refuse("a vector of all three colours has 16, 18 or 24 bits".to_owned()))
        }
        _ => Ok(bundle),
    }
}

fn selection(wanted: &str) -> Option<(&str, (i32, i32))> {
    split_range(wanted).or_else(|| {
        let (name, index) = wanted.strip_suffix(']')?.rsplit_once('[')?;
        index.parse().ok().map(|index| (name, (index, index)))
    })
}

fn slice(signal: &Signal, (first, last): (i32, i32)) -> Result<Bundle<'_>, String> {
    let (left, right) = signal.range;
    let bit = |index: i32| {
        (left.min(right)..=left.max(right)).contains(&index).then(|| index.abs_diff(right))
    };
    match (bit(first), bit(last)) {
        (Some(high), Some(low)) if high >= low && high < 64 => Ok(Bundle::slice(signal, high, low)),
        (Some(64..), Some(_)) => Err("only the last 64 bits of a vector can be used".to_owned()),
        _ => Err(format!("its bits are [{left}:{right}]")),
    }
}

/// A bus that the file has as `name0`, `name1` or `name[0]`, `name[1]`.
fn single_bits<'a>(signals: &'a Signals, name: &str) -> Result<Bundle<'a>, String> {
    let mut bundle: Option<Bundle> = None;
    for index in 0..24 {
        for spelt in
            [format!("{name}{index}"), format!("{name}[{index}]"), format!("{name}_{index}")]
        {
            if let Some(signal) = find(signals, &spelt)?.filter(|signal| signal.width == 1) {
                let bundle = bundle.get_or_insert_with(|| Bundle::indexed(signal));
                if !bundle.add_bit(index, signal) {
                    return Err(format!("two signals could be its bit {index}"));
                }
            }
        }
    }
    bundle.ok_or_else(|| format!("there is no such signal; {}", signals.listing()))
}

/// The whole path wins over an end of it, and the same letter case over another.
fn find<'a>(signals: &'a Signals, wanted: &str) -> Result<Option<&'a Signal>, String> {
    let mut found = Vec::new();
    for signal in signals.list.iter().filter(|signal| signal.width > 0) {
        found.extend(signals.fit(signal, wanted).map(|fit| (fit, signal)));
    }
    let best = found.iter().map(|found| found.0).min();
    let found: Vec<&Signal> =
        found.iter().filter(|found| Some(found.0) == best).map(|found| found.1).collect();
    if found.iter().all(|signal| signal.source == found[0].source) {
        return Ok(found.first().copied());
    }
    Err(format!("it could be {}", signals.paths(found.into_iter(), Signals::MOST_LISTED)))
}
