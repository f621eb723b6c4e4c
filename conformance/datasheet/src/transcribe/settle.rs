//! Holds a sheet against the reader of specs and against lint, until it loads.

use std::collections::HashSet;

use panelspec_codegen::lint::{Finding, Rule};
use panelspec_codegen::{Diagnostics, Draft, Problem};
use panelspec_conformance::report::InputError;
use panelspec_core::Named;

use super::sheet::{CELLS, Entry, OpenErratum, Reading, Sheet};
use super::yaml::{Owner, Yaml};

/// The reader reports up to a hundred errors in a round, and each one mends an entry.
const MOST_ROUNDS: usize = 60;

/// Keys that an entry can do without.
const OPTIONAL: [&str; 6] = ["when", "signal", "io", "supply", "date", "about"];

/// The text of a spec that loads.
pub(super) fn settle(sheet: &mut Sheet) -> Result<String, InputError> {
    let mut cause = String::new();
    for _ in 0..MOST_ROUNDS {
        let yaml = Yaml::of(sheet);
        let errors = match Draft::parse("the spec", yaml.text.as_bytes()) {
            Ok(draft) if answer_all(sheet, &yaml, draft.findings()) => continue,
            Ok(draft) => match draft.into_spec() {
                Ok(_) => return Ok(yaml.text),
                Err(errors) => errors,
            },
            Err(errors) => errors,
        };
        cause = errors.problems().next().map(|it| it.message.to_owned()).unwrap_or_default();
        if !mend_all(sheet, &yaml, &errors) {
            break;
        }
    }
    Err(InputError::new(format!("its tables make no spec that loads: {cause}")))
}

fn entry_of(sheet: &mut Sheet, owner: Owner) -> &mut Entry {
    match owner {
        Owner::Identity => &mut sheet.identity,
        Owner::Group(group) => &mut sheet.groups[group].head,
        Owner::Entry(group, entry) => &mut sheet.groups[group].entries[entry],
    }
}

/// Gives each contradiction an open erratum. Tells whether any was new.
fn answer_all(sheet: &mut Sheet, yaml: &Yaml, findings: &[Finding]) -> bool {
    let mut is_changed = false;
    for finding in findings.iter().filter(|finding| finding.erratum.is_none()) {
        let Some(owner) = yaml.owner(finding.line) else { continue };
        let errata = &mut entry_of(sheet, owner).errata;
        let answers = Some(finding.rule.name());
        if errata.iter().all(|open| open.answers != answers) {
            errata.push(OpenErratum {
                answers,
                printed: Reading::Words("values that lint doubts".to_owned()),
                used: Reading::Words("as printed".to_owned()),
                why: finding.message.clone(),
            });
            is_changed = true;
        }
    }
    is_changed
}

/// Takes out what the reader refuses. Tells whether there was anything to take.
fn mend_all(sheet: &mut Sheet, yaml: &Yaml, errors: &Diagnostics) -> bool {
    // What cannot be read comes first, and a row before its table: it may cause the rest.
    let mut faults = Vec::new();
    for problem in errors.problems() {
        let Some((line, column)) = problem.position else { continue };
        let Some(owner) = yaml.owner(line) else { continue };
        let rank = (problem.code.is_some(), !matches!(owner, Owner::Entry(..)));
        faults.push((rank, owner, yaml.key_at(line, column), problem));
    }
    let Some(first) = faults.iter().map(|fault| fault.0).min() else { return false };
    let mut seen = HashSet::new();
    for (rank, owner, key, problem) in faults {
        if rank == first && seen.insert((owner, key)) {
            mend(sheet, owner, key, problem);
        }
    }
    // The contradictions are others now, and an erratum for one that has gone would be stale.
    sheet.identity.errata.clear();
    for group in &mut sheet.groups {
        for entry in group.entries.iter_mut().chain([&mut group.head]) {
            entry.errata.retain(|open| open.answers.is_none());
        }
    }
    true
}

fn mend(sheet: &mut Sheet, owner: Owner, key: Option<&str>, problem: Problem) {
    let why = problem.message;
    if let Owner::Group(group) = owner
        && problem.code == Some(Rule::Typical.name())
        && let Some(mode) = sheet.groups[group].spare_modes.pop()
    {
        let head = &mut sheet.groups[group].head;
        if head.take("typical").is_none() {
            head.doubts.push(format!("`typical` is worked out, not printed, because {why}"));
        }
        return head.set("typical", mode);
    }
    let entry = entry_of(sheet, owner);
    match key.filter(|_| problem.code.is_none()) {
        Some(key) if OPTIONAL.contains(&key) => {
            let value = entry.take(key).unwrap_or_default();
            entry.doubts.push(format!("`{key}: {value}` is left out: {why}"));
        }
        Some(key) if CELLS.contains(&key) => entry.set_aside(key, why),
        _ => entry.leave_out(why),
    }
}
