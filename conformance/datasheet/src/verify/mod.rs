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
mod limits;
mod mend;
mod mentions;
mod opcodes;
mod pairs;
mod passages;
mod pins;
mod value;
mod words;

use panelspec_codegen::AsPrinted;
use panelspec_conformance::report::{Fact, Report};
use panelspec_core::{Panel, Verdict};

pub use binding::{Agreement, Binding, Difference, Found, Part};

use crate::document::Document;
use crate::printed::Printed;

/// For each row of `panel`, the place where `document` prints it and whether the two agree.
pub fn bind(panel: &'static Panel, document: &Document) -> Vec<Binding> {
    let document = &*mend::mended(document);
    let printed = Printed::of(document);
    limits::bind(panel, &printed, &passages::of(document, &printed)).bindings
}

/// Holds the limits, pins, registers and commands of `spec` against `document`.
pub fn verify(spec: &AsPrinted, document: &Document) -> Report {
    let panel = spec.panel();
    let document = &*mend::mended(document);
    let printed = Printed::of(document);
    let passages = passages::of(document, &printed);
    let limits = limits::bind(panel, &printed, &passages);
    let bit_rows = bit_tables::of(document);

    let mut groups =
        vec![entries::of_limits(spec, &limits), pins::check(spec, &printed, &passages)];
    groups.push(opcodes::check(spec, &printed, &passages));
    groups.push(fields::check(spec, &bit_rows));
    groups.push(codes::check(spec, document));
    groups.retain(|group| !group.entries.is_empty());

    let mut facts = Vec::new();
    for group in &groups {
        let of_spec = || group.entries.iter().filter(|entry| entry.verdict != Verdict::Warn);
        let confirmed = of_spec().filter(|entry| entry.verdict == Verdict::Pass).count();
        facts.push(Fact::new(
            &group.title,
            format!("{confirmed} of {} confirmed", of_spec().count()),
        ));
    }
    let mut report = Report::of_groups("verify", panel, groups, entries::pictures(&printed));
    report.facts.extend(facts);
    report.notes.push(entries::not_verified(panel));
    report
}
