//! Writes the verdicts, the coverage and the yield of a lot into a report.

use panelspec_core::tables::{Row, Section};
use panelspec_core::{Cause, Panel, Ratio, Verdict};

use super::catalog::Parameter;
use super::condition;
use super::judge::Judged;
use super::lot::{Lot, RowTally, SampleTally};
use crate::report::{Entry, Fact, Group, Place, Report, Table};

pub(super) fn write(lot: &Lot, report: &mut Report) {
    let names: Vec<_> =
        (0..lot.rows.len()).map(|item| lot.catalog.short_name(Parameter::Item(item))).collect();
    let is_lot = lot.samples.len() > 1;
    let mut group =
        Group::new(if is_lot { "Measurements, the worst of each row" } else { "Measurements" });
    group.entries.extend((0..lot.rows.len()).flat_map(|item| entries(lot, item)));
    group.figures.extend(lot.colours.figure());
    report.groups.push(group);

    match &lot.samples[..] {
        [] | [SampleTally { name: "", .. }] => {}
        [only] => report.facts.push(Fact::new("sample", only.name)),
        samples => {
            report.facts.push(Fact::new("yield", lot_yield(samples)));
            report.tables.push(margins(lot, &names));
            report.tables.extend(faulty_samples(lot, &names));
        }
    }
    let measured = lot.rows.iter().filter(|row| row.range.is_some()).count();
    let coverage = format!(
        "{measured} of {} rows measured, {} not",
        lot.rows.len(),
        lot.rows.len() - measured
    );
    report.facts.push(Fact::new("coverage", coverage));
    report.tables.extend(unmeasured(lot, &names));
}

/// The first few names, and how many more there are.
pub(super) fn listed(names: impl IntoIterator<Item = impl AsRef<str>>) -> String {
    const MOST: usize = 8;
    let mut names = names.into_iter();
    let first: Vec<_> = names.by_ref().take(MOST).map(|name| name.as_ref().to_owned()).collect();
    match names.count() {
        0 => first.join(", "),
        more => format!("{} and {more} more", first.join(", ")),
    }
}

fn entries(lot: &Lot, item: usize) -> Vec<Entry> {
    let (tally, row) = (&lot.rows[item], lot.catalog.items[item].row);
    let mut entries = Vec::new();
    for (count, shown) in tally.verdicts.iter().rev().filter(|(count, _)| *count > 0) {
        // A row that has a worse verdict is not shown as a pass as well.
        if shown[0].finding.passed() && !entries.is_empty() {
            break;
        }
        for (index, judged) in shown.iter().enumerate() {
            let others =
                match count - shown.len() {
                    0 => None,
                    _ if shown.len() == 1 => (!judged.finding.passed())
                        .then(|| format!("the worst of {count} such values")),
                    more => (index + 1 == shown.len())
                        .then(|| format!("{more} more values fail by less")),
                };
            entries.push(entry(lot, judged, others));
        }
    }
    if !tally.lacking.is_empty() {
        let samples = listed(tally.lacking.iter().map(|&sample| lot.samples[sample].name));
        entries.push(Entry::from(row.unmeasured()).saying(format!("not measured on {samples}")));
    } else if tally.listed && entries.is_empty() {
        entries.push(row.unmeasured().into());
    }
    entries
}

/// Whether the datasheet itself warns of damage beyond `row`.
fn may_damage(panel: &Panel, row: &Row) -> bool {
    let mut warning = panel.tables.iter().filter(|table| table.may_damage);
    warning.any(|table| table.rows.iter().any(|own| own.id == row.id))
}

fn entry(lot: &Lot, judged: &Judged, others: Option<String>) -> Entry {
    let Judged { finding, reading, .. } = judged;
    let is_absolute = lot.catalog.items[judged.item].section == Section::Absolute;
    let harm = match (finding.verdict, judged.rating) {
        (Verdict::Fail, _) if may_damage(lot.catalog.panel, finding.row) => {
            Some("beyond the absolute maximum rating: the panel may be damaged")
        }
        (Verdict::Fail, _) if is_absolute => Some("beyond the absolute maximum rating"),
        (Verdict::Fail, Some(Verdict::Fail)) => {
            Some("outside the operating range, and beyond the absolute maximum rating")
        }
        (Verdict::Fail, Some(Verdict::Pass)) => {
            Some("outside the operating range, but within the absolute maximum rating")
        }
        (Verdict::Fail, Some(_)) => {
            Some("outside the operating range, and perhaps beyond the absolute maximum rating")
        }
        _ => None,
    };
    let spread = judged.value.map(|value| (value.low.to_string(), value.high.to_string()));
    let spread = spread.filter(|(low, high)| low != high);
    let is_own_condition = judged.derived_from.is_none() && judged.value.is_some();
    let is_news =
        !reading.condition.is_empty() && !condition::same(reading.condition, finding.row.when);
    let parts = [
        harm.map(str::to_owned),
        judged.derived_from.map(|from| format!("derived from {from}")),
        spread.map(|(low, high)| {
            let straddles = finding.cause == Cause::TooCoarse && judged.doubt.is_none();
            let range = format!("between {low} and {high} {}", finding.row.unit);
            format!(
                "{}{}",
                range.trim_end(),
                if straddles { ", which straddles a limit" } else { "" }
            )
        }),
        judged.doubt.clone(),
        (finding.cause == Cause::NoLimit).then(|| "the datasheet prints no limit".to_owned()),
        (is_own_condition && is_news).then(|| format!("condition: {}", reading.condition)),
        others,
    ];
    let mut entry =
        Entry::from(*finding).saying(parts.into_iter().flatten().collect::<Vec<_>>().join("; "));
    if is_absolute {
        entry.subject.push_str(", absolute rating");
    }
    if finding.passed() {
        return entry;
    }
    let sample = Some(lot.samples[reading.sample].name).filter(|name| !name.is_empty());
    entry.at(Place {
        sample: sample.map(str::to_owned),
        file_line: Some(reading.line),
        ..Place::default()
    })
}

fn lot_yield(samples: &[SampleTally]) -> String {
    let with = |verdict| samples.iter().filter(|sample| sample.verdict == verdict).count();
    let good = with(Verdict::Pass) + with(Verdict::Warn);
    // Rounded down, so that one failure in a large lot does not read as 100 %.
    let per_mille = good as u64 * 1000 / samples.len() as u64;
    let mut text =
        format!("{}.{} % ({good} of {} samples)", per_mille / 10, per_mille % 10, samples.len());
    for (verdict, words) in [
        (Verdict::Fail, "failed"),
        (Verdict::Unknown, "unknown"),
        (Verdict::Warn, "good with warnings"),
    ] {
        if with(verdict) > 0 {
            text += &format!(", {} {words}", with(verdict));
        }
    }
    text
}

fn table(title: &str, headings: &[&str], rows: impl Iterator<Item = Vec<String>>) -> Table {
    let headings = headings.iter().map(|&heading| heading.to_owned()).collect();
    Table { title: title.to_owned(), headings, rows: rows.collect() }
}

fn margins(lot: &Lot, names: &[String]) -> Table {
    let line = |(item, tally): (usize, &RowTally)| {
        let ((low, high), of) = (tally.range?, &lot.catalog.items[item]);
        let rating = if of.section == Section::Absolute { ", absolute" } else { "" };
        let (margin, sample) = tally.worst.map_or(("-".to_owned(), "-"), |(margin, sample)| {
            (
                format!("{}{margin}", if margin > Ratio::ZERO { "+" } else { "" }),
                lot.samples[sample].name,
            )
        });
        let [pass, warn, unknown, fail] = [0, 1, 2, 3].map(|verdict| tally.verdicts[verdict].0);
        let counts =
            [pass, warn, unknown + tally.lacking.len(), fail].map(|count| count.to_string());
        let numbers =
            [of.row.unit.to_string(), low.to_string(), high.to_string(), margin, sample.to_owned()];
        Some(
            [format!("{}{rating}", names[item])].into_iter().chain(counts).chain(numbers).collect(),
        )
    };
    let headings = [
        "Row",
        "Pass",
        "Warn",
        "Unknown",
        "Fail",
        "Unit",
        "Lowest",
        "Highest",
        "Worst margin",
        "On sample",
    ];
    table("Worst margin per row", &headings, lot.rows.iter().enumerate().filter_map(line))
}

fn faulty_samples(lot: &Lot, names: &[String]) -> Option<Table> {
    let line = |sample: &SampleTally| {
        let with = |wanted| {
            let faults =
                sample.faults.iter().filter(|fault| fault.1 == wanted).map(|&(item, _, value)| {
                    let rating = if lot.catalog.items[item].section == Section::Absolute {
                        " (absolute)"
                    } else {
                        ""
                    };
                    match value {
                        Some(value) => format!("{} {value}{rating}", names[item]),
                        None => format!("{} not measured", names[item]),
                    }
                });
            faults.collect::<Vec<_>>().join(", ")
        };
        vec![
            sample.name.to_owned(),
            sample.verdict.to_string(),
            with(Verdict::Fail),
            with(Verdict::Unknown),
        ]
    };
    let with = |verdict| lot.samples.iter().filter(move |sample| sample.verdict == verdict);
    let rows = with(Verdict::Fail).chain(with(Verdict::Unknown)).map(line);
    Some(table("Samples that did not pass", &["Sample", "Verdict", "Failed", "Unknown"], rows))
        .filter(|table| !table.rows.is_empty())
}

fn unmeasured(lot: &Lot, names: &[String]) -> Option<Table> {
    let items: Vec<_> =
        (0..lot.rows.len()).filter(|&item| lot.rows[item].range.is_none()).collect();
    let section = |item: &usize| lot.catalog.items[*item].section;
    let rows = items.chunk_by(|a, b| section(a) == section(b)).map(|items| {
        let names: Vec<_> = items.iter().map(|&item| names[item].as_str()).collect();
        vec![section(&items[0]).to_string(), names.join(", ")]
    });
    Some(table("Rows not measured", &["Section", "Rows"], rows))
        .filter(|table| !table.rows.is_empty())
}
