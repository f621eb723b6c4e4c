//! A spec from an entry of Linux's panel-simple.c, for a panel whose datasheet is not at hand.

mod timing;

use panelspec_conformance::mode::DriverEntry;
use panelspec_conformance::report::{InputError, printable};
use panelspec_core::tables::LinkKind;

use crate::transcribe::Transcription;

/// Writes a spec from the entry for `compatible`. Its ranges are `recommended`, since working
/// boards exceed them. What the entry states and the spec does not is in the summary.
///
/// # Errors
///
/// `source` has no such entry, or the entry has no mode, or an interlaced one.
pub fn transcribe_driver(source: &[u8], compatible: &str) -> Result<Transcription, InputError> {
    let is_allowed = |char: char| char.is_ascii_alphanumeric() || ",._+-".contains(char);
    if !compatible.chars().all(is_allowed) {
        return Err(InputError::new("a compatible has only letters, digits and any of `,._+-`"));
    }
    let entry = DriverEntry::read(source, compatible)?;
    let mut left_out = entry.left_out.clone();
    let mut parts = vec![identity(compatible)];
    parts.push(physical(&entry));
    parts.push(power_sequence(&entry));
    parts.push(timing::all(&entry)?);
    parts.push(link(&entry, &mut left_out));
    parts.push(UNKNOWN.to_owned());
    parts.retain(|part| !part.is_empty());
    let mut yaml = "# From a Linux driver, not from a datasheet.\n".to_owned();
    let mut summary = String::new();
    if !left_out.is_empty() {
        summary = format!("needs a person ({}):\n", left_out.len());
    }
    for words in &left_out {
        summary += &format!("  {}\n", printable(words));
        yaml += &format!("# Check: {}\n", printable(words));
    }
    let summary = panelspec_core::layout::fitted(&summary);
    Ok(Transcription { yaml: yaml + &parts.join("\n"), summary })
}

const UNKNOWN: &str = "unknown:\n  datasheet: A driver has no supplies, ratings, pins or optics.\n";

fn identity(compatible: &str) -> String {
    let compatible = compatible.to_ascii_lowercase();
    let (vendor, model) = compatible.split_once(',').unwrap_or(("unknown", &compatible));
    // A model names a module in Rust, which cannot start with a digit.
    let model = match model.starts_with(char::is_alphabetic) {
        true => model.to_ascii_uppercase(),
        false => format!("{vendor}-{model}").to_ascii_uppercase(),
    };
    format!(
        "format: 1\npanel:\n  vendor: \"{vendor}\"\n  model: \"{model}\"\n  revision: Linux\n  \
         compatible: [\"{compatible}\"]\n"
    )
}

fn table(key: &str, entry: &DriverEntry, rows: &[String]) -> String {
    if rows.is_empty() {
        return String::new();
    }
    let mut text = format!("{key}:\n  - source: Linux {}\n    rows:\n", entry.variable);
    for row in rows {
        text += &format!("      - {{{row}}}\n");
    }
    text
}

fn physical(entry: &DriverEntry) -> String {
    let names = [("Active width", "active_width"), ("Active height", "active_height")];
    let mut rows = Vec::new();
    for ((name, measure), size) in names.into_iter().zip(entry.size) {
        if let Some(size @ 1..) = size {
            rows.push(format!("name: {name}, measures: {measure}, typ: {size}, unit: mm"));
        }
    }
    table("physical", entry, &rows)
}

fn power_sequence(entry: &DriverEntry) -> String {
    let mut rows = Vec::new();
    for (measure, milliseconds) in &entry.delays {
        let measure = measure.name();
        rows.push(format!(
            "measures: {measure}, min: {milliseconds}, unit: ms, firmness: recommended"
        ));
    }
    table("power_sequence", entry, &rows)
}

fn link(entry: &DriverEntry, left_out: &mut Vec<String>) -> String {
    let kind = match (entry.kind, entry.mapping) {
        (Some(LinkKind::Lvds) | None, Some(_)) => Some(LinkKind::Lvds),
        (Some(kind), Some(mapping)) => {
            let kind = kind.title();
            left_out.push(format!("the link: its connector is {kind}, but its format {mapping}"));
            return String::new();
        }
        (kind, None) => kind,
    };
    let Some(kind) = kind else {
        let words =
            |bits| format!("the link: it has {bits} bits to a colour, but no connector type");
        left_out.extend(entry.bits.map(words));
        return String::new();
    };
    let mut text = format!("link:\n  source: Linux {}\n  kind: {}\n", entry.variable, kind.name());
    if let Some(lanes) = entry.lanes {
        text += &format!("  lanes: {lanes}\n");
    }
    if let Some(bits) = entry.bits {
        text += &format!("  bits: {bits}\n");
    }
    if let Some(mapping) = entry.mapping {
        text += &format!("  mapping: {}\n", mapping.name());
    }
    text
}
