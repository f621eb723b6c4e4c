//! The modes of a driver's entry as timings.

use panelspec_conformance::mode::{DriverEntry, DriverMode, DriverNumber};
use panelspec_conformance::report::InputError;
use panelspec_core::tables::{LinkKind, Measure};
use panelspec_core::{Scan, Unit};

pub(super) fn all(entry: &DriverEntry) -> Result<String, InputError> {
    let mut text = "timings:\n".to_owned();
    for (number, mode) in (1..).zip(&entry.modes) {
        if mode.mode.scan != Scan::Progressive {
            let cause = format!("{} is interlaced, and does not give its two fields", mode.name);
            return Err(InputError::new(cause));
        }
        let is_parallel =
            entry.mapping.is_none() && entry.kind.is_none_or(|it| it == LinkKind::Rgb);
        let (sync, evidence) = match (is_parallel, mode.mode.de) {
            (false, _) => ("de", "Its link carries data enable."),
            (true, Some(_)) => ("de", "The driver gives data enable a polarity."),
            (true, None) => ("hv", "The driver says nothing of data enable."),
        };
        let suffix = if entry.modes.len() > 1 { format!("_{number}") } else { String::new() };
        text += &format!("  {sync}{suffix}:\n    source: Linux {}\n", mode.name);
        text += &format!("    sync: {sync}\n    inferred: {evidence}\n");
        if let Some(edge) = mode.edge.filter(|_| is_parallel) {
            text += &format!("    edge: {}\n", edge.name());
        }
        text += "    rows:\n";
        for (measure, cells) in rows(mode) {
            text +=
                &format!("      - {{measures: {:15} {cells}}}\n", format!("{},", measure.name()));
        }
    }
    Ok(text)
}

fn rows(mode: &DriverMode) -> Vec<(Measure, String)> {
    let mut rows = Vec::from_iter(mode.numbers.iter().map(|it| (it.measure, cells(it))));
    let polarities = [
        (Measure::HsyncPolarity, mode.mode.hsync),
        (Measure::VsyncPolarity, mode.mode.vsync),
        (Measure::DePolarity, mode.mode.de),
    ];
    for (measure, polarity) in polarities {
        if let Some(polarity) = polarity.map(|it| it.name()) {
            rows.push((
                measure,
                format!("fixed: {polarity}, unit: polarity, firmness: recommended"),
            ));
        }
    }
    rows
}

fn cells(number: &DriverNumber) -> String {
    let is_clock = number.unit == Unit::Hertz;
    let unit = if is_clock { Unit::Megahertz } else { number.unit };
    let digits = |value: u32| if is_clock { megahertz(value) } else { value.to_string() };
    let typ = digits(number.typ);
    if matches!(number.measure, Measure::HActive | Measure::VActive) {
        return format!("fixed: {typ}, unit: {unit}");
    }
    let values = match number.range {
        Some([min, max]) => format!("min: {}, typ: {typ}, max: {}", digits(min), digits(max)),
        None => format!("typ: {typ}"),
    };
    format!("{values}, unit: {unit}, firmness: recommended")
}

fn megahertz(hertz: u32) -> String {
    let digits = format!("{}.{:06}", hertz / 1_000_000, hertz % 1_000_000);
    digits.trim_end_matches('0').trim_end_matches('.').to_owned()
}
