//! How much of each spec `verify` confirms, and how many seeded slips it and lint notice.
//!
//! `cargo run --example slips -- SPECS DOCUMENTS [SEED] [SLIPS]` takes two folders. A document is
//! named after its spec, or after its spec and revision. A spec gets `SLIPS` of each kind
//! for each hundred of its rows.

use std::collections::{BTreeMap, HashSet};
use std::error::Error;
use std::ops::Range;
use std::path::{Path, PathBuf};

use panelspec_codegen::{AsPrinted, Draft, WrittenKey, written_maps};
use panelspec_conformance::report::Entry;
use panelspec_core::tables::Row;
use panelspec_core::{Unit, Verdict};
use panelspec_datasheet::verify::{Index, rows_of};

const COLUMNS: [&str; 3] = ["min", "typ", "max"];

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Kind {
    Digit,
    Column,
    Prefix,
    Dropped,
    Pins,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Outcome {
    NoticedByVerify,
    NoticedByLint,
    /// The row was not confirmed before the slip, as when it is printed in a picture.
    MissedInUnknownRow,
    /// The row became unknown, or was dropped.
    Missed,
    /// The row is still confirmed.
    WronglyConfirmed,
}

/// SplitMix64.
struct Random(u64);

impl Random {
    fn pick<'a, T>(&mut self, items: &'a [T]) -> Option<&'a T> {
        self.0 = self.0.wrapping_add(0x9E37_79B9_7F4A_7C15);
        let mut bits = (self.0 ^ self.0 >> 30).wrapping_mul(0xBF58_476D_1CE4_E5B9);
        bits = (bits ^ bits >> 27).wrapping_mul(0x94D0_49BB_1331_11EB);
        items.get((bits ^ bits >> 31) as usize % items.len().max(1))
    }
}

/// A row or a pin, as the spec writes it.
struct Written<'a> {
    id: String,
    text: &'a str,
    keys: &'a [WrittenKey],
}

type Edits = Vec<(Range<usize>, String)>;

impl Written<'_> {
    fn key(&self, name: &str) -> Option<&WrittenKey> {
        let is_it = |key: &&WrittenKey| key.name == name || name == "typ" && key.name == "fixed";
        self.keys.iter().find(is_it)
    }

    fn value(&self, name: &str) -> Option<Range<usize>> {
        self.key(name)?.value.clone()
    }

    fn with_digit(&self, random: &mut Random) -> Option<Edits> {
        let mut digits = Vec::from_iter(COLUMNS.iter().filter_map(|it| self.value(it)).flatten());
        digits.retain(|&at| self.text.as_bytes()[at].is_ascii_digit());
        let at = *random.pick(&digits)?;
        let others = Vec::from_iter(('0'..='9').filter(|it| !self.text[at..].starts_with(*it)));
        Some(vec![(at..at + 1, random.pick(&others)?.to_string())])
    }

    /// A cell goes to another column, and what was there takes its place.
    fn with_column(&self, random: &mut Random) -> Option<Edits> {
        let from = *random.pick(&COLUMNS)?;
        let to = *random.pick(&COLUMNS).filter(|to| **to != from)?;
        let own = self.value(from)?;
        let Some(other) = self.value(to) else {
            let key = self.key(from)?;
            return Some(vec![(key.start..key.start + key.name.len(), to.to_owned())]);
        };
        let own_text = self.text[own.clone()].to_owned();
        let other_text = self.text[other.clone()].to_owned();
        (own_text != other_text).then_some(vec![(own, other_text), (other, own_text)])
    }

    /// The unit becomes a thousand times larger or smaller.
    fn with_prefix(&self, random: &mut Random) -> Option<Edits> {
        let value = self.value("unit").or_else(|| self.value(random.pick(&COLUMNS)?))?;
        let mut cells = COLUMNS.iter().filter_map(|column| self.value(column));
        // Zero is the same in any unit.
        cells.find(|cell| !matches!(&self.text[cell.clone()], "0" | "0.0"))?;
        let word = self.text[value.clone()].rsplit(' ').next()?;
        let unit: Unit = word.parse().ok()?;
        let is_next = |other: &&Unit| {
            let ratio = other.factor().to_f64() / unit.factor().to_f64();
            other.dimension() == unit.dimension()
                && other.amplitude() == unit.amplitude()
                && (ratio.log10().abs() - 3.0).abs() < 1e-6
        };
        let others = Vec::from_iter(Unit::ALL.iter().filter(is_next));
        Some(vec![(value.end - word.len()..value.end, random.pick(&others)?.symbol().to_owned())])
    }

    /// Without the lines from its dash to the next that is indented no further.
    fn dropped(&self) -> Option<Edits> {
        let start = self.text[..self.keys[0].start].rfind('\n')? + 1;
        let indent = |line: &str| line.len() - line.trim_start().len();
        let mut lines = self.text[start..].split_inclusive('\n');
        let first = lines.next().filter(|line| line.trim_start().starts_with('-'))?;
        let rest: usize = lines.take_while(|it| indent(it) > indent(first)).map(str::len).sum();
        Some(vec![(start..start + first.len() + rest, String::new())])
    }

    /// Two pins trade their numbers.
    fn swapped(&self, other: &Self) -> Option<Edits> {
        let name = |pin: &Self| Some(&self.text[pin.value("name")?]);
        let own = self.value("pin")?;
        let others = other.value("pin")?;
        let own_number: u16 = self.text[own.clone()].parse().ok()?;
        let other_number: u16 = self.text[others.clone()].parse().ok()?;
        (own_number < other_number && name(self)? != name(other)?)
            .then(|| vec![(own, other_number.to_string()), (others, own_number.to_string())])
    }
}

struct Trial<'a> {
    spec: &'a AsPrinted,
    index: &'a Index,
    /// The ids of the rows that are not confirmed, and have a value that the text lacks.
    not_in_text: HashSet<&'static str>,
    entries: Vec<Entry>,
    advice: usize,
}

fn entries(spec: &AsPrinted, index: &Index) -> Vec<Entry> {
    index.limits_and_pins(spec).into_iter().flat_map(|group| group.entries).collect()
}

/// Whether the text has each number or word of `row` somewhere, on its page or the next if it cites one.
fn is_in_text(row: &Row, document: &str) -> bool {
    let starts = row.page.map(|page| [format!("page {page}:"), format!("page {}:", page + 1)]);
    let mut printed = Vec::new();
    let mut cited = String::new();
    for line in document.lines() {
        let is_cited = starts.as_ref().is_none_or(|it| it.iter().any(|it| line.starts_with(it)));
        if is_cited || line.starts_with("line") {
            // Neither the place nor the number of a column is printed.
            let words = line.split(' ').skip(2).filter(|word| !word.starts_with('|'));
            printed.extend(words.flat_map(numbers));
            cited += &line.to_lowercase();
        }
    }
    let is_printed = |text: &str| match text.chars().all(char::is_lowercase) {
        true => cited.contains(text.trim_end_matches('d')),
        false => numbers(text).all(|number| printed.contains(&number)),
    };
    let mut cells = [row.limits.min, row.limits.typ, row.limits.max].into_iter().flatten();
    cells.all(|cell| is_printed(cell.text))
}

fn numbers(text: &str) -> impl Iterator<Item = f64> {
    text.split(|char: char| !char.is_ascii_digit() && char != '.').filter_map(|it| it.parse().ok())
}

fn is_confirmed(entries: &[Entry], id: &str) -> bool {
    entries.iter().any(|entry| entry.subject == id && entry.verdict == Verdict::Pass)
}

/// How much advice lint gives; `None` if it refuses the spec.
fn advice(text: &str) -> Option<usize> {
    Some(Draft::parse("spec", text.as_bytes()).ok()?.into_spec().ok()?.advice().len())
}

impl Trial<'_> {
    fn outcome(&self, id: &str, mut edits: Edits) -> Outcome {
        let mut text = self.spec.text().to_owned();
        edits.sort_by_key(|(range, _)| range.start);
        for (range, new) in edits.into_iter().rev() {
            text.replace_range(range, &new);
        }
        let Ok(spec) = self.spec.with_text(&text) else { return Outcome::NoticedByLint };
        let now = entries(&spec, self.index);
        let is_new = |entry: &Entry| {
            let is_same =
                |old: &&Entry| old.subject == entry.subject && old.message == entry.message;
            let count = |entries: &[Entry]| entries.iter().filter(is_same).count();
            matches!(entry.verdict, Verdict::Fail | Verdict::Warn)
                && count(&now) > count(&self.entries)
        };
        if now.iter().any(is_new) {
            return Outcome::NoticedByVerify;
        }
        if advice(&text).is_none_or(|advice| advice > self.advice) {
            return Outcome::NoticedByLint;
        }
        match (is_confirmed(&now, id), is_confirmed(&self.entries, id)) {
            (true, _) => Outcome::WronglyConfirmed,
            (false, true) => Outcome::Missed,
            (false, false) => Outcome::MissedInUnknownRow,
        }
    }

    /// Each slip, with whether its row is in the text.
    fn seed(&self, random: &mut Random, percent: usize) -> Vec<(Kind, Outcome, bool)> {
        let text = self.spec.text();
        let maps = written_maps(text);
        let mut rows = Vec::new();
        for row in rows_of(self.spec.panel()) {
            let Some(at) = self.spec.offset(row.id) else { continue };
            let is_there = |key: &WrittenKey| {
                key.start == at || key.value.as_ref().is_some_and(|it| it.contains(&at))
            };
            let keys = maps.iter().find(|keys| keys.iter().any(is_there));
            rows.extend(keys.map(|keys| Written { id: row.id.to_owned(), text, keys }));
        }
        let all = maps.iter().map(|keys| Written { id: "pins".to_owned(), text, keys });
        let pins =
            Vec::from_iter(all.filter(|it| it.key("pin").is_some() && it.key("unit").is_none()));
        let neighbours = Vec::from_iter(pins.windows(2));

        let each = (rows.len() * percent).div_ceil(100);
        let mut outcomes = Vec::new();
        for kind in [Kind::Digit, Kind::Column, Kind::Prefix, Kind::Dropped, Kind::Pins] {
            let mut slip = || {
                let row = random.pick(&rows)?;
                match kind {
                    Kind::Digit => Some((row, row.with_digit(random)?)),
                    Kind::Column => Some((row, row.with_column(random)?)),
                    Kind::Prefix => Some((row, row.with_prefix(random)?)),
                    Kind::Dropped => Some((row, row.dropped()?)),
                    Kind::Pins => random
                        .pick(&neighbours)
                        .and_then(|two| Some((&two[0], two[0].swapped(&two[1])?))),
                }
            };
            let mut seen = HashSet::new();
            let slips = (0..each * 100).filter_map(|_| slip());
            for (row, edits) in slips.filter(|(_, edits)| seen.insert(edits.clone())).take(each) {
                let (range, new) = edits[0].clone();
                let outcome = self.outcome(&row.id, edits);
                if outcome > Outcome::NoticedByLint {
                    let old = text[range].split_whitespace().take(12);
                    println!(
                        "  {outcome:?} {kind:?} {}: {} -> {new}",
                        row.id,
                        Vec::from_iter(old).join(" ")
                    );
                }
                outcomes.push((kind, outcome, !self.not_in_text.contains(row.id.as_str())));
            }
        }
        outcomes
    }
}

fn files(folder: &Path) -> std::io::Result<Vec<PathBuf>> {
    let mut all = Vec::new();
    for entry in std::fs::read_dir(folder)? {
        let path = entry?.path();
        all.extend(if path.is_dir() { files(&path)? } else { vec![path] });
    }
    all.sort();
    Ok(all)
}

fn stem(path: &Path) -> String {
    path.file_stem().unwrap_or_default().to_string_lossy().to_lowercase()
}

fn main() -> Result<(), Box<dyn Error>> {
    let arguments = Vec::from_iter(std::env::args().skip(1));
    let [specs, documents, numbers @ ..] = &arguments[..] else {
        return Err("name a folder of specs and a folder of documents".into());
    };
    let mut random = Random(numbers.first().map_or(Ok(1), |seed| seed.parse())?);
    let percent = numbers.get(1).map_or(Ok(5), |percent| percent.parse())?;
    let documents = files(Path::new(documents))?;
    let mut totals: BTreeMap<Kind, BTreeMap<Outcome, usize>> = BTreeMap::new();
    let mut of_text: BTreeMap<Outcome, usize> = BTreeMap::new();
    for path in files(Path::new(specs))? {
        if path.extension().is_none_or(|extension| extension != "yaml") {
            continue;
        }
        let spec = AsPrinted::read(&path).map_err(|error| error.to_string())?;
        let revision = spec.panel().revision.trim_start_matches(['V', 'v']).to_lowercase();
        let names = [stem(&path), format!("{}-{revision}", stem(&path))];
        let Some(document) = documents.iter().find(|it| names.contains(&stem(it))) else {
            println!("{}: no document", names[0]);
            continue;
        };
        let document = panelspec_datasheet::read(&std::fs::read(document)?)?;
        let index = Index::of(&document);
        let advice = advice(spec.text()).ok_or("lint refuses a spec with no slip")?;
        let entries = entries(&spec, &index);
        let text = document.to_string();
        let mut rows = rows_of(spec.panel());
        rows.retain(|row| !is_confirmed(&entries, row.id) && !is_in_text(row, &text));
        let not_in_text = HashSet::from_iter(rows.iter().map(|row| row.id));
        let trial = Trial { entries, spec: &spec, index: &index, not_in_text, advice };
        let mut verdicts = BTreeMap::new();
        for entry in &trial.entries {
            *verdicts.entry(entry.verdict.to_string()).or_insert(0) += 1;
        }
        println!("{}: {verdicts:?}, {} not in the text", names[0], rows.len());
        for (kind, outcome, is_in_text) in trial.seed(&mut random, percent) {
            if is_in_text {
                *of_text.entry(outcome).or_default() += 1;
            }
            *totals.entry(kind).or_default().entry(outcome).or_default() += 1;
        }
    }
    for (kind, outcomes) in totals {
        println!("{kind:?}: {outcomes:?} of {}", outcomes.values().sum::<usize>());
    }
    println!("In the text: {of_text:?} of {}", of_text.values().sum::<usize>());
    Ok(())
}
