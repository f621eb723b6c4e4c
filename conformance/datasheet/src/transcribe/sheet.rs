//! A spec in the making: groups of entries, any of which may be left out as a comment.

use panelspec_core::tables::Section;

use crate::document::Place;

/// The keys of a row that hold its numbers.
pub(super) const CELLS: [&str; 4] = ["min", "typ", "max", "fixed"];

#[derive(Default)]
pub(super) struct Sheet {
    pub(super) identity: Entry,
    /// The names of ground that cells use.
    pub(super) grounds: Vec<&'static str>,
    pub(super) groups: Vec<Group>,
    /// Whether the document writes `3,3` for 3.3.
    pub(super) has_decimal_commas: bool,
    /// What needs a person and belongs to no entry.
    pub(super) doubts: Vec<Doubt>,
}

/// Something that a person must look at.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Doubt {
    pub(super) place: Option<Place>,
    pub(super) text: String,
}

/// A table, a timing, a connector or the commands.
pub(super) struct Group {
    pub(super) home: Home,
    /// The keys of the group itself.
    pub(super) head: Entry,
    pub(super) entries: Vec<Entry>,
    /// Typical modes to try for a timing whose typical values make none, from the last.
    pub(super) spare_modes: Vec<String>,
}

/// Where a group stands in the spec. They are written in this order.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Home {
    Table(Section),
    Timing,
    Connector,
    Commands,
}

/// A row, a pin or a command.
#[derive(Clone, Default)]
pub(super) struct Entry {
    /// What the summary calls it. For a timing or a connector, its name in the spec.
    pub(super) label: String,
    pub(super) place: Option<Place>,
    pub(super) keys: Vec<(&'static str, String)>,
    /// A comment at the end of its line.
    pub(super) remark: String,
    pub(super) errata: Vec<OpenErratum>,
    /// What was taken for granted in writing it.
    pub(super) doubts: Vec<String>,
    /// Why it is only a comment.
    pub(super) left_out: Option<String>,
}

#[derive(Clone)]
pub(super) struct OpenErratum {
    /// The rule of lint that it answers.
    pub(super) answers: Option<&'static str>,
    pub(super) printed: Reading,
    pub(super) used: Reading,
    pub(super) why: String,
}

#[derive(Clone)]
pub(super) enum Reading {
    Words(String),
    Unit(String),
    Range { min: String, max: String, unit: String },
}

impl Group {
    pub(super) fn new(home: Home, source: &str, place: Place) -> Self {
        let mut head = Entry::new(source, place);
        head.set("source", source);
        if let Place::Page(page) = place {
            head.set("page", page.to_string());
        }
        Self { home, head, entries: Vec::new(), spare_modes: Vec::new() }
    }

    /// Adds `entry`, with a page of its own if that is not the group's.
    pub(super) fn push(&mut self, mut entry: Entry) {
        if let Some(Place::Page(page)) = entry.place
            && entry.place != self.head.place
            && self.home != Home::Connector
        {
            entry.set("page", page.to_string());
        }
        self.entries.push(entry);
    }

    pub(super) fn kept(&self) -> impl Iterator<Item = &Entry> {
        self.entries.iter().filter(|entry| entry.left_out.is_none())
    }

    pub(super) fn is_kept(&self) -> bool {
        self.head.left_out.is_none() && self.kept().next().is_some()
    }
}

impl Entry {
    pub(super) fn new(label: &str, place: Place) -> Self {
        Self { label: label.to_owned(), place: Some(place), ..Self::default() }
    }

    /// A row that is only quoted, with the reason.
    pub(super) fn unplaced(row: &crate::document::Row, why: &str) -> Self {
        let texts = Vec::from_iter(row.cells.iter().map(|cell| cell.text.as_str()));
        let mut entry = Self::new(&shortened(&texts.join(" | "), 40), row.place);
        entry.remark = texts.join(" | ");
        entry.leave_out(why);
        entry
    }

    pub(super) fn get(&self, key: &str) -> Option<&str> {
        self.keys.iter().find(|(known, _)| *known == key).map(|(_, value)| value.as_str())
    }

    /// An empty value sets nothing.
    pub(super) fn set(&mut self, key: &'static str, value: impl AsRef<str>) {
        self.take(key);
        let value = one_line(value.as_ref());
        if !value.is_empty() {
            self.keys.push((key, value));
        }
    }

    pub(super) fn take(&mut self, key: &str) -> Option<String> {
        let index = self.keys.iter().position(|(known, _)| *known == key)?;
        Some(self.keys.remove(index).1)
    }

    /// The first reason stands.
    pub(super) fn leave_out(&mut self, why: &str) {
        self.left_out.get_or_insert_with(|| why.to_owned());
    }

    /// Takes out a cell that cannot be read, and quotes it. With no other cell, the row is left out.
    pub(super) fn set_aside(&mut self, key: &str, why: &str) {
        if CELLS.iter().filter(|cell| self.get(cell).is_some()).count() < 2 {
            return self.leave_out(why);
        }
        let printed = format!("{key} {}", self.take(key).unwrap_or_default());
        self.remark = format!("{printed}; {}", self.remark).trim_end_matches([';', ' ']).into();
        self.query(&printed, &format!("no {key}"), why);
    }

    /// Adds an open erratum in words.
    pub(super) fn query(&mut self, printed: &str, used: &str, why: &str) {
        self.errata.push(OpenErratum {
            answers: None,
            printed: Reading::Words(printed.to_owned()),
            used: Reading::Words(used.to_owned()),
            why: why.to_owned(),
        });
    }

    /// The plain number in a cell, provisional or not.
    pub(super) fn number(&self, key: &str) -> Option<f64> {
        let number: f64 = self.get(key)?.trim_matches(['(', ')']).parse().ok()?;
        number.is_finite().then_some(number)
    }
}

/// `text` with single spaces, and nothing that YAML or a terminal would act on.
pub(super) fn one_line(text: &str) -> String {
    let is_gap = |char: char| {
        char.is_whitespace()
            || char.is_control()
            || matches!(char, '\u{202A}'..='\u{202E}' | '\u{FEFF}' | '\u{FFFE}' | '\u{FFFF}')
    };
    Vec::from_iter(text.split(is_gap).filter(|word| !word.is_empty())).join(" ")
}

pub(super) fn shortened(text: &str, most: usize) -> String {
    let text = one_line(text);
    match text.char_indices().nth(most) {
        Some((end, _)) => format!("{}...", text[..end].trim_end()),
        None => text,
    }
}
