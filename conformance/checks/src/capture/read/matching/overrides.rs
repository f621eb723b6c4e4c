//! `--map PIN=SIGNAL`.

use super::bundle::Bundle;
use super::names::{Port, PortShape, plain, split_index};
use super::{listing, paths};
use crate::capture::read::{Signal, Signals, split_range};
use crate::input::{InputError, quoted};

/// The port, or the one bit of a port, that `pin` names.
pub(super) fn port(ports: &[Port], pin: &str) -> Result<Port, InputError> {
    let text = plain(pin);
    let named = |text: &str| ports.iter().find(|port| port.is_called(text));
    let one_bit = || {
        let (stem, index) = split_index(&text).filter(|&(_, index)| index < 8)?;
        let mut port = named(stem)?.clone();
        let PortShape::Byte(lowest) = port.shape else { return None };
        port.pins &= 1 << (lowest + index);
        (port.name, port.shape) = (format!("{}{index}", port.name), PortShape::Single);
        (port.pins != 0).then_some(port)
    };
    let port = named(&text).cloned().or_else(one_bit);
    port.ok_or_else(|| InputError::unknown("pin", pin, ports.iter().map(|port| &port.name)))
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
                let empty = Bundle { signal, bits: Vec::new(), is_indexed: true };
                bundle.get_or_insert(empty).bits.push((index, signal.source, 0));
            }
        }
    }
    bundle.ok_or_else(|| format!("there is no such signal; {}", listing(signals)))
}

/// The whole path wins over an end of it, and the same letter case over another.
fn find<'a>(signals: &'a Signals, wanted: &str) -> Result<Option<&'a Signal>, String> {
    let lowered = wanted.to_ascii_lowercase();
    let ends_alike = |signal: &&Signal| {
        let tail =
            wanted.len().checked_sub(signal.name.len()).and_then(|start| wanted.get(start..));
        signal.width > 0 && tail.is_some_and(|tail| tail.eq_ignore_ascii_case(&signal.name))
    };
    let fit = |signal: &'a Signal| {
        let path = signals.path(signal);
        let outer = path.to_ascii_lowercase().strip_suffix(&lowered)?.to_owned();
        (outer.is_empty() || outer.ends_with('.'))
            .then(|| ((!outer.is_empty(), !path.ends_with(wanted)), signal))
    };
    let found: Vec<_> = signals.list.iter().filter(ends_alike).filter_map(fit).collect();
    let best = found.iter().map(|found| found.0).min();
    let found: Vec<&Signal> =
        found.iter().filter(|found| Some(found.0) == best).map(|found| found.1).collect();
    if found.iter().all(|signal| signal.source == found[0].source) {
        return Ok(found.first().copied());
    }
    Err(format!("it could be {}", paths(signals, found.into_iter())))
}
