//! From the spec as written to the exact tables of `panelspec-core`.
//!
//! This stage asks only that a spec makes sense as text: that numbers are numbers and names name
//! something. Whether the datasheet agrees with itself is for lint, which needs tables to look at.
//! After an error it goes on without the item, to report all errors in one run.

mod alternatives;
mod budget;
mod cell;
mod claims;
mod clauses;
mod commands;
mod errata;
mod expression;
mod frame;
mod grids;
mod identity;
mod link;
mod literals;
mod own_rules;
mod pin_kinds;
mod pin_run;
mod pins;
mod places;
mod references;
mod registers;
mod reliability;
mod renamed;
mod row_index;
mod rows;
mod serial;
mod settings;
mod straps;
mod timing_units;
mod timings;
mod tolerance;
mod typical;

use std::collections::{BTreeMap, HashMap, HashSet};

use panelspec_core::tables::{Fact, Format, Panel, Revision, Row};
use panelspec_core::{Named, Quantity};

use crate::diagnostics::{Diagnostic, MOST_SHOWN, Span};
use crate::math::Rows;
use crate::written::{self, At, Current, Document, Pairs, Premise, Text, Word};
pub(crate) use budget::Budget;
use budget::Cost;
pub(crate) use claims::{Citation, Equation, Reprint, Reprinted};
pub(crate) use commands::{FindController, opcodes_meet};
pub(crate) use errata::WrittenErratum;
pub(crate) use places::Item;
use places::PinPlaces;
use row_index::RowIndex;
use settings::FieldIndex;

/// One reading of a spec as tables, with what lint needs beside them.
pub(crate) struct Resolved {
    pub(crate) panel: &'static Panel,
    /// Where each item is written, by id.
    pub(crate) places: HashMap<&'static str, Span>,
    /// Where the pins of each connector are written.
    pin_places: HashMap<&'static str, PinPlaces>,
    /// Where the pins are written that leave out `io`.
    pub(crate) pins_without_io: HashSet<Span>,
    /// Every erratum, with where it is written.
    pub(crate) errata: Vec<WrittenErratum>,
    pub(crate) equations: Vec<Equation>,
    pub(crate) citations: Vec<Citation>,
    /// The currents of `electrical`, and which each is.
    pub(crate) currents: Vec<(&'static Row, Current)>,
    pub(crate) reprints: Vec<Reprint>,
    /// Whether it was resolved without an error, so that every index in its tables is in range.
    pub(crate) is_whole: bool,
}

/// What a reading is resolved for.
#[derive(Clone, Copy)]
pub(crate) enum Goal {
    /// To be looked at. Its timings need not have a typical mode.
    Inspection,
    /// To be used, with the tables of the other reading if open errata make one.
    Use { other: Option<&'static Panel> },
}

impl Goal {
    fn other_reading(self) -> Option<&'static Panel> {
        match self {
            Self::Use { other } => other,
            Self::Inspection => None,
        }
    }
}

struct Resolver<'a> {
    document: &'a Document,
    goal: Goal,
    budget: &'a mut Budget,
    find_controller: &'a mut FindController<'a>,
    errors: &'a mut Vec<Diagnostic>,
    constants: BTreeMap<&'a str, Quantity>,
    index: RowIndex,
    /// The rows resolved so far, by id.
    rows: HashMap<&'static str, &'static Row>,
    /// The rows of the other reading.
    other_rows: Option<Rows>,
    other_formats: HashMap<&'static str, &'static Format>,
    /// The names of the timings.
    timings: HashSet<&'a str>,
    fields: FieldIndex,
    /// The names of the registers and fields that errors left out.
    unresolved: HashSet<&'a str>,
    /// What errata quote of other rows, by id.
    premises: Vec<(Text, Premise)>,
    resolved: Resolved,
}

pub(crate) fn resolve(
    document: &Document,
    goal: Goal,
    budget: &mut Budget,
    find_controller: &mut FindController,
    errors: &mut Vec<Diagnostic>,
) -> Resolved {
    budget.start_reading();
    let resolved = Resolved {
        panel: &Panel::BLANK,
        places: HashMap::new(),
        pin_places: HashMap::new(),
        pins_without_io: HashSet::new(),
        errata: Vec::new(),
        equations: Vec::new(),
        citations: Vec::new(),
        currents: Vec::new(),
        reprints: Vec::new(),
        is_whole: false,
    };
    let other_serial = goal.other_reading().and_then(|panel| panel.serial);
    let other_formats = other_serial.map_or(&[][..], |serial| serial.formats);
    let mut resolver = Resolver {
        document,
        goal,
        budget,
        find_controller,
        errors,
        constants: BTreeMap::new(),
        index: RowIndex::default(),
        rows: HashMap::new(),
        other_rows: goal.other_reading().map(Rows::of),
        other_formats: other_formats.iter().map(|format| (format.name, format)).collect(),
        timings: document.timings.iter().map(|(name, _)| name.as_str()).collect(),
        fields: FieldIndex::default(),
        unresolved: HashSet::new(),
        premises: Vec::new(),
        resolved,
    };
    let panel = keep(resolver.panel());
    resolver.budget.allows(Cost::Pairs, budget::pairs(panel), document.panel.span);
    resolver.check_cycles();
    resolver.check_premises();
    let is_whole = resolver.errors.iter().all(|error| error.code.is_some());
    Resolved { panel, is_whole, ..resolver.resolved }
}

// The tables hold `'static` references, so that generated constants and specs read at run time are
// the same types and need no lifetimes. What is read at run time therefore stays until exit.
fn keep<T>(value: T) -> &'static T {
    Box::leak(Box::new(value))
}

fn keep_all<T>(values: impl IntoIterator<Item = T>) -> &'static [T] {
    Box::leak(values.into_iter().collect())
}

fn keep_str(text: impl Into<Box<str>>) -> &'static str {
    Box::leak(text.into())
}

/// Free text on one line, with no control characters.
fn prose(text: &Text) -> &'static str {
    one_line(text.as_str())
}

/// Whether `text` is words of printable ASCII with one space between each two, as nearly all is.
fn is_plain_line(text: &str) -> bool {
    let mut last = b' ';
    for &byte in text.as_bytes() {
        if !matches!(byte, b' '..=b'~') || (byte == b' ' && last == b' ') {
            return false;
        }
        last = byte;
    }
    last != b' '
}

fn one_line(text: &str) -> &'static str {
    if is_plain_line(text) {
        return keep_str(text.to_owned());
    }
    // Rust refuses the bidirectional controls in literals and comments.
    let breaks = |char: char| {
        char.is_whitespace()
            || char.is_control()
            || matches!(char, '\u{202A}'..='\u{202E}' | '\u{2066}'..='\u{2069}')
    };
    keep_str(text.split(breaks).filter(|word| !word.is_empty()).collect::<Vec<_>>().join(" "))
}

fn optional(text: &Option<Text>) -> &'static str {
    text.as_ref().map_or("", prose)
}

fn facts(pairs: &Pairs<Text>) -> &'static [Fact] {
    keep_all(pairs.iter().map(|(name, text)| Fact {
        name: prose(name),
        text: prose(text),
        ..Fact::BLANK
    }))
}

impl Resolver<'_> {
    fn panel(&mut self) -> Panel {
        let document = self.document;
        for (name, value) in document.constants.iter() {
            if let Some(value) = self.quantity(value) {
                self.constants.insert(name.as_str(), value);
            }
        }
        self.index_rows();
        let tables = self.tables();
        let serial = self.serial();
        let identity = &document.panel;
        let id = self.place("panel", identity.model.span);
        let connectors = document.connectors.iter();
        let connectors =
            keep_all(connectors.map(|(name, connector)| keep(self.connector(name, connector))));
        let mut panel = Panel {
            vendor: prose(&identity.vendor),
            model: self.name(&identity.model),
            revision: prose(&identity.revision),
            date: self.date(&identity.date),
            about: optional(&identity.about),
            compatible: self.compatible(&identity.compatible),
            revisions: keep_all(document.revisions.iter().map(|revision| self.revision(revision))),
            connectors,
            tables,
            timings: self.timings(tables, connectors),
            links: self.links(),
            edid: self.edid(),
            serial,
            ycbcr: document.ycbcr.as_ref().and_then(|ycbcr| self.ycbcr(ycbcr)),
            grids: keep_all(document.grids.iter().map(|(name, grid)| keep(self.grid(name, grid)))),
            reliability: self.reliability(),
            unknown: facts(&document.unknown),
            errata: self.errata(id, &identity.errata),
            ..Panel::BLANK
        };
        self.command_tables(&mut panel);
        // Last, since it looks at the ids of all the rest.
        panel.renamed = self.renamed();
        panel
    }

    fn revision(&mut self, revision: &At<written::Revision>) -> Revision {
        let id = self.place(format!("revisions.{}", revision.version), revision.span);
        Revision {
            version: prose(&revision.version),
            date: self.date(&revision.date),
            changes: prose(&revision.changes),
            errata: self.errata(id, &revision.errata),
            ..Revision::BLANK
        }
    }

    /// Records where the item `id` is written. Of two with one id, the later is remembered.
    fn place(&mut self, id: impl AsRef<str>, span: Span) -> &'static str {
        if !self.budget.allows(Cost::IdBytes, id.as_ref().len(), span) {
            return "";
        }
        let id = one_line(id.as_ref());
        self.resolved.places.insert(id, span);
        id
    }

    /// Like `place`, for an item that must be the only one with its id.
    fn place_once(&mut self, id: String, span: Span, help: &str) -> &'static str {
        if self.resolved.places.contains_key(id.as_str()) {
            self.errors.push(Diagnostic::at(span, format!("`{id}` is defined twice")).help(help));
        }
        self.place(id, span)
    }

    /// The first `most` of `items`, with an error at the next if there are more.
    fn at_most<'i, T>(
        &mut self,
        items: &'i [T],
        most: usize,
        what: &str,
        span: fn(&T) -> Span,
    ) -> &'i [T] {
        let Some(extra) = items.get(most) else { return items };
        self.fail::<()>(span(extra), format!("a spec may have at most {most} {what}"));
        &items[..most]
    }

    fn report<T>(&mut self, error: Diagnostic) -> Option<T> {
        self.errors.push(error);
        None
    }

    /// The error for a `name` that no `kind` of item has; `None` if one has, but could not be read.
    fn unknown<'n>(
        &self,
        kind: &str,
        name: &str,
        span: Span,
        known: impl IntoIterator<Item = &'n str>,
    ) -> Option<Diagnostic> {
        let mut parts = [name].into_iter().chain(name.rsplit('.').next());
        if parts.any(|part| self.document.unread.contains(part) || self.unresolved.contains(part)) {
            return None;
        }
        let error = Diagnostic::at(span, format!("no {kind} is named `{name}`"));
        // Each suggestion looks at every name, which adds up in a large spec.
        Some(if self.errors.len() < MOST_SHOWN { error.suggest(name, known) } else { error })
    }

    fn fail<T>(&mut self, span: Span, message: impl Into<String>) -> Option<T> {
        self.report(Diagnostic::at(span, message))
    }

    fn word<T: Named>(&mut self, word: &Word<T>) -> Option<T> {
        self.variant(&word.text)
    }

    fn optional_word<T: Named>(&mut self, word: &Option<Word<T>>) -> Option<T> {
        self.word(word.as_ref()?)
    }

    fn variant<T: Named>(&mut self, text: &Text) -> Option<T> {
        T::from_name(text.as_str()).or_else(|| {
            let error = Diagnostic::at(text.span, format!("`{text}` is not known here"));
            self.report(error.suggest(text.as_str(), T::ALL.iter().map(|variant| variant.name())))
        })
    }
}
