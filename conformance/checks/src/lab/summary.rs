//! Writes the verdicts, the coverage and the yield of a lot into a report.

use std::collections::HashSet;

use panelspec_core::{Cause, Ratio, Verdict};

use super::catalog::Item;
use super::condition;
use super::lot::Lot;
use super::tally::{Excerpt, Fault, Judged};
use super::wording::first_of;
use crate::input::Account;
use crate::report::{Entry, Fact, Group, Place, Report, Table};

pub(super) fn write(lot: &Lot, report: &mut Report, account: &mut Account) {
    let sample_count = lot.readings.samples.len();
    let title =
        if sample_count > 1 { "Measurements, the worst of each row" } else { "Measurements" };
    let mut group = Group::new(title);
    for (index, item) in lot.catalog().items().iter().enumerate() {
        group.entries.extend(entries(lot, index));
        let has_only_a_rating = item.is_supply && item.is_absolute() && item.rates.is_empty();
        if has_only_a_rating && lot.rows[index].range.is_some() {
            let why = "the datasheet gives this supply a rating, but no range to operate in";
            account.unjudged(&item.short_name, why);
        }
    }
    group.figures.extend(lot.colours.figure());
    report.groups.push(group);
    report.lot = lot.listing.finish(lot.readings);

    if sample_count > 1 {
        report.facts.push(Fact::new("yield", lot_yield(lot)));
        report.tables.push(margins(lot));
        add_faulty_samples(lot, report);
    } else if sample_count == 1 && !lot.sample_name(0).is_empty() {
        report.facts.push(Fact::new("sample", lot.sample_name(0)));
    }
    let rows = lot.catalog().items().iter().filter(|item| !item.is_undecided).count();
    let left_out = unmeasured_items(lot);
    let measured = rows - left_out.len();
    let coverage = format!("{measured} of {rows} rows measured, {} not", left_out.len());
    report.facts.push(Fact::new("coverage", coverage));
    report.tables.extend(unmeasured(&left_out));
}

fn entries(lot: &Lot, item: usize) -> Vec<Entry> {
    let tally = &lot.rows[item];
    let mut entries = Vec::new();
    for Excerpt { shown, count } in tally.verdicts.iter().rev() {
        for (index, judged) in shown.iter().enumerate() {
            let passed = judged.judgement.finding.passed();
            // A row that has a worse verdict is not shown as a pass as well.
            if passed && !entries.is_empty() {
                break;
            }
            let more = count - shown.len();
            let others = if passed || more == 0 || index + 1 < shown.len() {
                None
            } else if shown.len() == 1 {
                Some(format!("the worst of {count} such values"))
            } else {
                Some(format!("{more} more values fail by less"))
            };
            let verdict = judged.judgement.finding.verdict;
            let extent = others.as_ref().and(tally.extents[verdict as usize]);
            entries.push(Entry { extent, ..entry(lot, judged, others) });
        }
    }
    let unmeasured = || Entry::from(lot.catalog().item(item).row.unmeasured());
    if tally.lacking.count > 0 {
        let names: Vec<_> = tally.lacking.shown.iter().map(|&each| lot.sample_name(each)).collect();
        let samples = first_of(&names, tally.lacking.count);
        entries.push(unmeasured().saying(format!("not measured on {samples}")));
    } else if lot.readings.listed[item] && entries.is_empty() {
        entries.push(unmeasured());
    }
    entries
}

/// How a failure stands to the absolute rating.
fn harm(item: &Item, rating: Option<Verdict>) -> Option<&'static str> {
    if item.table.may_damage {
        return Some("beyond the absolute maximum rating: the panel may be damaged");
    }
    if item.is_absolute() {
        return Some("beyond the absolute maximum rating");
    }
    Some(match rating? {
        Verdict::Fail => "outside the operating range, and beyond the absolute maximum rating",
        Verdict::Pass => "outside the operating range, but within the absolute maximum rating",
        _ => "outside the operating range, and perhaps beyond the absolute maximum rating",
    })
}

/// The range of a value that is not exact.
fn spread(judged: &Judged) -> Option<String> {
    let finding = judged.judgement.finding;
    let range = judged.value?.range;
    let low = range.low.to_string();
    let high = range.high.to_string();
    if low == high {
        return None;
    }
    let mut text = format!("between {low} and {high} {}", finding.row.unit).trim_end().to_owned();
    if finding.cause == Cause::TooCoarse && judged.judgement.reason.is_none() {
        text += ", which straddles a limit";
    }
    Some(text)
}

fn entry(lot: &Lot, judged: &Judged, others: Option<String>) -> Entry {
    let finding = judged.judgement.finding;
    let item = lot.catalog().item(judged.item);
    let mut remarks = Vec::new();
    if finding.verdict == Verdict::Fail {
        remarks.extend(harm(item, judged.rating).map(str::to_owned));
        remarks.extend(judged.reading.is_approved.then(|| "the sheet judges it OK".to_owned()));
    }
    remarks.extend(judged.derived_from.map(|from| format!("derived from {from}")));
    remarks.extend(spread(judged));
    remarks.extend(judged.judgement.reason.clone());
    if finding.cause == Cause::NoLimit {
        remarks.push("the datasheet prints no limit".to_owned());
    }
    let given = judged.reading.condition.text;
    let is_own = judged.derived_from.is_none() && judged.value.is_some();
    if is_own && !given.is_empty() && condition::key(given) != condition::key(finding.row.when) {
        remarks.push(format!("condition: {given}"));
    }
    remarks.extend(others);

    let mut entry = Entry::from(finding).saying(remarks.join("; "));
    if item.is_absolute() {
        entry.subject.push_str(", absolute rating");
    }
    if finding.passed() {
        return entry;
    }
    entry.at(Place {
        sample: Some(lot.sample_name(judged.reading.sample)).filter(|name| !name.is_empty()),
        file_line: Some(judged.reading.origin.line as usize),
        ..Place::default()
    })
}

fn lot_yield(lot: &Lot) -> String {
    let with = |verdict: Verdict| lot.samples[verdict as usize].count;
    let all = lot.readings.samples.len();
    let good = with(Verdict::Pass) + with(Verdict::Warn);
    // Rounded down, so that one failure in a large lot does not read as 100 %.
    let per_mille = good as u64 * 1000 / all as u64;
    let mut text = format!("{}.{} % ({good} of {all} samples)", per_mille / 10, per_mille % 10);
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

fn empty_table(title: &str, headings: &[&str]) -> Table {
    let headings = headings.iter().map(|&heading| heading.to_owned()).collect();
    Table { title: title.to_owned(), headings, rows: Vec::new() }
}

fn margins(lot: &Lot) -> Table {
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
    let mut table = empty_table("Worst margin per row", &headings);
    for (item, tally) in lot.catalog().items().iter().zip(&lot.rows) {
        let Some(range) = tally.range else { continue };
        let rating = if item.is_absolute() { ", absolute" } else { "" };
        let mut line = vec![format!("{}{rating}", item.short_name)];
        let mut counts = tally.verdicts.each_ref().map(|values| values.count);
        counts[Verdict::Unknown as usize] += tally.lacking.count;
        line.extend(counts.map(|count| count.to_string()));
        line.extend([item.row.unit.to_string(), range.low.to_string(), range.high.to_string()]);
        line.extend(match tally.worst {
            Some((margin, sample)) => {
                let sign = if margin > Ratio::ZERO { "+" } else { "" };
                [format!("{sign}{margin}"), lot.sample_name(sample)]
            }
            None => ["-", "-"].map(str::to_owned),
        });
        table.rows.push(line);
    }
    table
}

fn add_faulty_samples(lot: &Lot, report: &mut Report) {
    let headings = ["Sample", "Verdict", "Failed", "Unknown"];
    let mut table = empty_table("Samples that did not pass", &headings);
    for (verdict, word) in [(Verdict::Fail, "failed"), (Verdict::Unknown, "unknown")] {
        let Excerpt { shown, count } = &lot.samples[verdict as usize];
        for sample in shown {
            let name = lot.sample_name(sample.number);
            let failed = faults(lot, &sample.failed);
            table.rows.push(vec![name, verdict.to_string(), failed, faults(lot, &sample.unknown)]);
        }
        if *count > shown.len() {
            report
                .notes
                .push(format!("of {count} {word} samples, the first {} are listed", shown.len()));
        }
    }
    if !table.rows.is_empty() {
        report.tables.push(table);
    }
}

fn faults(lot: &Lot, faults: &Excerpt<Fault>) -> String {
    let mut texts = Vec::new();
    for fault in &faults.shown {
        let item = lot.catalog().item(fault.item);
        let rating = if item.is_absolute() { " (absolute)" } else { "" };
        texts.push(match fault.value {
            Some(value) => format!("{} {value}{rating}", item.short_name),
            None => format!("{} not measured", item.short_name),
        });
    }
    first_of(&texts, faults.count)
}

/// The rows with no value. One whose condition picks no row counts for all that it may be for.
fn unmeasured_items<'a>(lot: &Lot<'a>) -> Vec<&'a Item> {
    let items = lot.catalog().items();
    let mut measured = HashSet::new();
    for (item, _) in items.iter().zip(&lot.rows).filter(|(_, tally)| tally.range.is_some()) {
        measured.insert(item.row.id);
        if item.is_undecided {
            measured.extend(item.row.alternatives().iter().map(|other| other.id));
        }
    }
    items.iter().filter(|item| !item.is_undecided && !measured.contains(item.row.id)).collect()
}

fn unmeasured(items: &[&Item]) -> Option<Table> {
    let mut table = empty_table("Rows not measured", &["Section", "Rows"]);
    for items in items.chunk_by(|a, b| a.table.section == b.table.section) {
        let names: Vec<_> = items.iter().map(|item| item.short_name.as_str()).collect();
        table.rows.push(vec![items[0].table.section.title().to_owned(), names.join(", ")]);
    }
    (!table.rows.is_empty()).then_some(table)
}
