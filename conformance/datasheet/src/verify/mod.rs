//! Holds a spec against its datasheet, row by row, as printed.
//!
//! Each row of the spec is bound to the printed row that it was copied from, and only then are
//! their cells compared. What cannot be bound is unknown.

mod amounts;
mod binding;
mod bit_tables;
mod codes;
mod compare;
mod entries;
mod fields;
mod lacking;
mod limits;
mod mentioned;
mod mentions;
mod opcodes;
mod pairs;
mod passages;
mod pins;
mod reshape;
mod subject;
mod tables;
mod unclaimed;
mod value;
mod wanted;
mod words;

use panelspec_codegen::AsPrinted;
use panelspec_conformance::report::{Entry, Fact, Group, Report};
use panelspec_core::tables::Row;
use panelspec_core::{Panel, Verdict};

pub(crate) use binding::{Agreement, Binding, Difference, Part};

use crate::document::Document;
use crate::printed::Printed;
use crate::recover::recovered;
use limits::Limits;
use mentions::Mention;
use pairs::Candidate;
use passages::Passage;

/// A document, ready for any number of specs.
pub struct Index {
    document: Document,
    printed: Printed,
    passages: Vec<Passage>,
    candidates: Vec<Candidate>,
    mentions: Vec<Mention>,
}

impl Index {
    /// Finds the rows and passages of `document`.
    pub fn of(document: &Document) -> Self {
        let mut document = recovered(document).document.into_owned();
        reshape::reshape(&mut document);
        let mut printed = Printed::of(&document);
        reshape::drop_record_of_revision(&mut printed);
        let passages = passages::of(&document, &printed);
        let candidates = pairs::candidates(&printed);
        let mentions = passages.iter().filter_map(Mention::of).collect();
        Self { document, printed, passages, candidates, mentions }
    }

    /// For each row of `panel`, the place where it is printed and whether the two agree.
    pub(crate) fn bind(&self, panel: &'static Panel) -> Limits {
        limits::bind(panel, &self.printed, &self.candidates, &self.mentions)
    }

    /// The first two groups of a report.
    pub fn limits_and_pins(&self, spec: &AsPrinted) -> Vec<Group> {
        let limits = self.bind(spec.panel());
        let mut lacking = lacking::rows(&self.printed, &self.candidates, &limits);
        lacking.extend(lacking::of_timings(spec.panel(), &self.candidates, &limits));
        lacking.extend(unclaimed::amounts(spec.panel(), &self.mentions, &limits));
        let limits = entries::of_limits(spec, &limits.bindings, lacking);
        vec![limits, pins::check(spec, &self.printed, &self.passages)]
    }
}

/// The rows of `panel` that a document may print.
pub fn rows_of(panel: &Panel) -> Vec<&'static Row> {
    limits::tables_of(panel).concat()
}

/// Holds the limits, pins, registers and commands of `spec` against `document`.
pub fn verify(spec: &AsPrinted, document: &Document) -> Report {
    report(spec, &Index::of(document))
}

pub(crate) fn report(spec: &AsPrinted, index: &Index) -> Report {
    let panel = spec.panel();
    let mut groups = index.limits_and_pins(spec);
    groups.push(opcodes::check(spec, &index.printed, &index.passages));
    groups.push(fields::check(spec, &bit_tables::of(&index.document)));
    groups.push(codes::check(spec, &index.document));
    groups.retain(|group| !group.entries.is_empty());

    let mut facts = Vec::new();
    for group in &groups {
        // What the spec lacks cites no section of it.
        let is_of_spec =
            |entry: &&Entry| entry.verdict != Verdict::Warn || !entry.source.is_empty();
        let of_spec = || group.entries.iter().filter(is_of_spec);
        let confirmed = of_spec().filter(|entry| entry.verdict == Verdict::Pass).count();
        facts.push(Fact::new(
            &group.title,
            format!("{confirmed} of {} confirmed", of_spec().count()),
        ));
    }
    let mut report = Report::of_groups("verify", panel, groups, entries::pictures(&index.printed));
    report.facts.extend(facts);
    report.notes.push(entries::not_verified(panel));
    report
}
