//! The vendor, model, revision and date, from the first pages and the margins.

use super::sheet::{Entry, one_line};
use crate::document::{Block, Document, Place};
use crate::printed::words::{Words, joined};

const COMPANIES: &str = "corporation|corp|inc|ltd|limited|gmbh|company limited|llc";
const MODELS: [&str; 9] = [
    "model name",
    "model number",
    "model no",
    "module no",
    "part number",
    "part no",
    "p/n",
    "product name",
    "model",
];
const REVISIONS: [&str; 4] = ["version", "revision", "rev", "ver"];

/// `file_stem` stands in for a model that no label gives.
pub(super) fn of(document: &Document, file_stem: &str) -> Entry {
    let lines = front_lines(document);
    let mut entry = Entry { label: "panel".to_owned(), ..Entry::default() };
    let vendor = lines.iter().find_map(|line| company(line));
    let mut model = labelled(&lines, &MODELS, |word| word.len() >= 5 && has_digit(word));
    if let (Some(model), Some(suffix)) =
        (&mut model, labelled(&lines, &["suffix"], |word| (1..=5).contains(&word.len())))
    {
        model.extend(["-", &suffix]);
    }
    if model.is_none() {
        model = named_by_file(&lines, file_stem);
        entry.doubts.push("no label gives its model, so that is from the file's name".to_owned());
    }
    let revision = labelled(&lines, &REVISIONS, is_revision);
    for (key, value) in [("vendor", vendor), ("model", model), ("revision", revision)] {
        if value.is_none() {
            entry.doubts.push(format!("its {key} was not found"));
        }
        entry.set(key, value.as_deref().unwrap_or("unknown"));
    }
    let date = labelled(&lines, &["date"], |word| date(word).is_some());
    entry.set("date", date.as_deref().and_then(self::date).unwrap_or_default());
    entry
}

/// The cover, the margins, and then the next two pages.
fn front_lines(document: &Document) -> Vec<String> {
    let mut cover = Vec::new();
    let mut next = Vec::new();
    let mut add = |place: Place, text: &str| match place {
        Place::Page(1) | Place::Line(..=40) => cover.push(one_line(text)),
        Place::Page(2..=3) | Place::Line(41..=60) => next.push(one_line(text)),
        _ => {}
    };
    for block in &document.blocks {
        match block {
            Block::Line(line) => add(line.place, &line.text),
            Block::Table(table) => {
                for row in &table.rows {
                    let texts = Vec::from_iter(row.cells.iter().map(|cell| cell.text.as_str()));
                    add(row.place, &texts.join(": "));
                }
            }
            Block::Picture(_) => {}
        }
    }
    cover.extend(document.margins.iter().map(|margin| one_line(margin)));
    cover.append(&mut next);
    cover
}

fn company(line: &str) -> Option<String> {
    let words = Vec::from_iter(line.split(' '));
    let last = words.iter().position(|word| Words::of(word).has(COMPANIES))?;
    let is_name = |word: &&&str| word.starts_with(char::is_uppercase) && !word.ends_with(':');
    let length = words[..last].iter().rev().take_while(is_name).count();
    (1..=5)
        .contains(&length)
        .then(|| words[last - length..=last].join(" ").trim_end_matches([':', ',']).to_owned())
}

fn has_digit(word: &str) -> bool {
    word.contains(|char: char| char.is_ascii_digit())
}

fn is_revision(word: &str) -> bool {
    word.len() <= 6 && has_digit(word) || matches!(word.as_bytes(), [b'A'..=b'Z'])
}

/// The first word that follows one of the labels, and fits.
fn labelled(lines: &[String], labels: &[&str], fits: impl Fn(&str) -> bool) -> Option<String> {
    for line in lines {
        let lower = line.to_ascii_lowercase();
        for (start, label) in labels.iter().flat_map(|label| lower.match_indices(label)) {
            let rest = &line[start + label.len()..];
            if line[..start].ends_with(char::is_alphabetic) || rest.starts_with(char::is_alphabetic)
            {
                continue;
            }
            // The label may go on in Chinese.
            let mut rest = rest
                .trim_start_matches(|char: char| " .:".contains(char) || !char.is_ascii())
                .to_owned();
            // A cover may space its letters out.
            if rest.split(' ').all(|word| word.len() == 1) {
                rest.retain(|char| char != ' ');
            }
            let word = rest.split(' ').next().unwrap_or_default().trim_end_matches([',', ':']);
            let word = if word.contains('(') { word } else { word.trim_end_matches(')') };
            if word.is_ascii() && fits(word) {
                return Some(word.to_owned());
            }
        }
    }
    None
}

/// The longest word of the front pages that starts as the name of the file does, or else that name.
fn named_by_file(lines: &[String], file_stem: &str) -> Option<String> {
    let stem = file_stem.to_ascii_uppercase();
    let words = lines.iter().flat_map(|line| line.split(' '));
    let printed = words.filter(|word| {
        word.len().min(stem.len()) >= 5 && (stem.starts_with(word) || word.starts_with(&stem))
    });
    let model = printed.max_by_key(|word| (stem.starts_with(word), word.len())).map(str::to_owned);
    Some(model.unwrap_or_else(|| joined(file_stem, "-"))).filter(|model| !model.is_empty())
}

/// Only a date that starts with its year has one reading.
fn date(word: &str) -> Option<String> {
    let parts: Option<Vec<u16>> = word.split(['/', '-', '.']).map(|it| it.parse().ok()).collect();
    match parts?[..] {
        [year @ 1980..=2999, month @ 1..=12, day @ 1..=31] => {
            Some(format!("{year}-{month:02}-{day:02}"))
        }
        [year @ 1980..=2999, month @ 1..=12] => Some(format!("{year}-{month:02}")),
        _ => None,
    }
}
