//! From the tally's records to the entries of a report.

use panelspec_core::tables::Row;
use panelspec_core::{Dimension, Ratio, Verdict};

use crate::capture::judge::tally::Record;
use crate::capture::judge::values::Doubt;
use crate::capture::read::timebase::frequency;
use crate::input::Account;
use crate::report::figure::{Figure, Picture, Waveform};
use crate::report::{Entry, Group, Obstacle, Place, label};

/// Adds the records of one row or subject. A pass stands only if nothing else was found.
/// `false` if there were none.
pub(super) fn add(group: &mut Group, mut records: Vec<&Record>) -> bool {
    let has =
        |records: &[&Record], verdict| records.iter().any(|record| record.entry.verdict == verdict);
    // A dark frame takes nothing from what the others show.
    if records.iter().any(|record| record.doubt.is_none()) {
        records.retain(|record| record.doubt != Some(Doubt::Content));
    }
    if has(&records, Verdict::Fail) {
        records.retain(|record| record.entry.verdict != Verdict::Unknown);
    }
    if records.iter().any(|record| record.entry.verdict != Verdict::Pass) {
        records.retain(|record| record.entry.verdict != Verdict::Pass);
    }
    let mut doubts = records.iter().filter(|record| record.entry.verdict == Verdict::Unknown);
    let hardest =
        doubts.by_ref().max_by(|a, b| a.settling_rate.total_cmp(&b.settling_rate)).copied();
    records.retain(|record| record.entry.verdict != Verdict::Unknown);
    for record in records.iter().copied().chain(hardest) {
        let entry = entry(record);
        if let Some(waveform) = &record.waveform {
            add_waveform(group, &entry, waveform);
        }
        group.entries.push(entry);
    }
    !records.is_empty() || hardest.is_some()
}

pub(super) fn plural(count: u64, one: &str, many: &str) -> String {
    format!("{count} {}", if count == 1 { one } else { many })
}

/// Notes that the capture shows `rows`, so that each is unknown unless it is judged. A waveform
/// of levels shows times and counts, and no voltage or load.
pub(super) fn show(rows: impl Iterator<Item = &'static Row>, account: &mut Account) {
    use Dimension::{Clocks, Frames, Frequency, Lines, Percentage, Time};
    for row in rows {
        if matches!(row.unit.dimension(), Time | Frequency | Clocks | Lines | Frames | Percentage) {
            account.shows(row);
        } else {
            account.pass_over(label(row), "logic levels do not show it");
        }
    }
}

/// Adds the picture of a fault. One that breaks several rows is drawn once.
pub(super) fn add_waveform(group: &mut Group, entry: &Entry, waveform: &Waveform) {
    let is_same =
        |figure: &&mut Figure| matches!(&figure.picture, Picture::Waveform(it) if it == waveform);
    match group.figures.iter_mut().find(is_same) {
        Some(figure) => figure.caption = format!("{}; {}", entry.subject, figure.caption),
        None => {
            let caption = format!("{}, at {}", entry.subject, entry.place);
            group.figures.push(Figure { caption, picture: Picture::Waveform(waveform.clone()) });
        }
    }
}

/// The entry of a row that nothing in the capture measured.
pub(super) fn unmeasured(row: &'static Row, why: Obstacle) -> Entry {
    Entry::from(row.unmeasured()).hindered_by(why)
}

fn entry(record: &Record) -> Entry {
    let entry = record.entry.clone();
    let (Some(first), Some((worst, value))) = (record.first, record.worst) else {
        let is_pass = entry.verdict == Verdict::Pass;
        return if is_pass { entry.at(Place::default()).repeated(1) } else { entry };
    };
    let unit = worst.row.unit;
    let of_worst = Entry { extent: entry.extent, ..Entry::from(worst).between(value.range(unit)) };
    if !matches!(entry.verdict, Verdict::Fail | Verdict::Warn) {
        return record
            .doubt
            .into_iter()
            .fold(of_worst, |entry, doubt| explain(entry, doubt, record));
    }
    let entry = entry.between(first.range(unit));
    let mut parts = Vec::new();
    if first.doubt == Doubt::Unfinished {
        parts.push(Obstacle::Unfinished.words().to_owned());
    }
    if let Some(worst) = of_worst.amount().filter(|worst| Some(worst) != entry.amount().as_ref()) {
        let so_far = if value.doubt == Doubt::Unfinished { " so far" } else { "" };
        parts.push(format!("the worst is {worst}{so_far}"));
    }
    entry.saying(parts.join("; "))
}

fn explain(entry: Entry, doubt: Doubt, record: &Record) -> Entry {
    let is_fixed = record.row().is_some_and(|row| row.limits.fixed);
    let (why, is_of_rate) = match doubt {
        Doubt::Sampling if is_fixed => (Obstacle::WithinResolution, false),
        Doubt::Sampling => (Obstacle::CoarseSampling, true),
        Doubt::Race => (Obstacle::Race, true),
        Doubt::LostPulses => (Obstacle::LostPulses, true),
        Doubt::ZeroDelay => (Obstacle::ZeroDelay, false),
        Doubt::Unfinished => (Obstacle::Unfinished, false),
        Doubt::Content => (Obstacle::DarkEdges, false),
    };
    let entry = entry.hindered_by(why);
    match doubt {
        Doubt::Content => entry.advising(
            "send a picture with a bright border, or capture the source's data enable as DE",
        ),
        _ if is_of_rate && record.settling_rate > 0.0 => {
            entry.advising(sample_at(record.settling_rate))
        }
        _ => entry,
    }
}

/// Advice to use the next of 1, 2, 5, 10 and so on from `hertz`.
pub(super) fn sample_at(hertz: f64) -> String {
    let mut rates = (0..17).flat_map(|power| [1, 2, 5].map(|leading| leading * 10_i64.pow(power)));
    let rate = rates.find(|&rate| rate as f64 >= hertz * 0.999).unwrap_or(i64::MAX);
    format!("sample at {} or more to settle it", frequency(Ratio::whole(rate)))
}
