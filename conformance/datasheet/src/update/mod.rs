//! A spec with the cells of a newer datasheet, and the rest of its text as it was.

mod edit;
mod row;

use panelspec_codegen::{AsPrinted, WrittenKey, written_maps};
use panelspec_core::Verdict;
use panelspec_core::tables::Row;

use crate::document::{Document, Place};
use crate::verify::{self, Agreement, Binding, Difference, Index};
use edit::Edit;
use row::{Change, WrittenRow};

/// A spec that has been brought up to date, as far as that needs no judgement.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Update {
    /// The spec.
    pub yaml: String,
    /// Each cell that changed, in words.
    pub changes: Vec<String>,
    /// What needs a person.
    pub to_review: Vec<String>,
}

/// A row that the document prints otherwise.
struct Moved {
    row: &'static Row,
    place: Place,
    /// All its new cells, or why it gets none.
    changes: Result<Vec<Change>, &'static str>,
}

/// Gives the rows of `spec` the cells that `document` prints.
pub fn update(spec: &AsPrinted, document: &Document) -> Update {
    let index = Index::of(document);
    let mut moved = moved_rows(spec, &index);
    withdraw_unconfirmed(spec, &index, &mut moved);
    let mut update = Update::default();
    for Moved { row, place, changes } in &moved {
        let id = row.id;
        match changes {
            Ok(changes) => {
                update
                    .changes
                    .extend(changes.iter().map(|it| format!("{id} {} ({place})", it.words)));
                if !row.errata.is_empty() {
                    update.to_review.push(format!("{id} changed, so its errata may be stale"));
                }
            }
            Err(why) => update.to_review.push(format!("{id} is left as it was: {why}")),
        }
    }
    let edits = edits_of(&moved);
    let text = edit::apply(spec.text(), &edits);
    match spec.with_text(&text) {
        Ok(updated) => update.to_review.extend(remainder(&updated, &index)),
        Err(_) => {
            update.to_review.push("the new cells do not fit one another: run lint".to_owned())
        }
    }
    update.yaml = edit::apply_as_saved(spec.text(), spec.saved(), &edits).unwrap_or_else(|| {
        update.to_review.push("the spec was not saved as UTF-8, and now is".to_owned());
        text
    });
    update
}

fn moved_rows(spec: &AsPrinted, index: &Index) -> Vec<Moved> {
    let maps = written_maps(spec.text());
    let mut moved = Vec::new();
    for Binding { row, found } in index.bind(spec.panel()).bindings {
        // A module's spec does not hold the rows of its controller.
        if let Some(offset) = spec.offset(row.id)
            && let Some(found) = found
            && let Agreement::Differs(differences) = &found.agreement
        {
            let changes = match found.is_sure {
                true => changes(spec, &maps, offset, differences),
                false => Err("it is not sure which printed row is its own"),
            };
            moved.push(Moved { row, place: found.place, changes });
        }
    }
    moved
}

fn changes(
    spec: &AsPrinted,
    maps: &[Vec<WrittenKey>],
    offset: usize,
    differences: &[Difference],
) -> Result<Vec<Change>, &'static str> {
    let row = WrittenRow::at(spec.text(), maps, offset)?;
    let mut changes = Vec::new();
    for difference in differences {
        changes.push(row.change(difference)?);
    }
    let edits = Vec::from_iter(changes.iter().map(|change| change.edit.clone()));
    match spec.with_text(&edit::apply(spec.text(), &edits)) {
        Ok(_) => Ok(changes),
        Err(_) => Err("a spec cannot hold its new cells"),
    }
}

fn edits_of(moved: &[Moved]) -> Vec<Edit> {
    let changes = moved.iter().flat_map(|moved| moved.changes.iter().flatten());
    changes.map(|change| change.edit.clone()).collect()
}

/// A new unit would change the meaning of a cell that stays, so each row is held against the
/// document once more.
fn withdraw_unconfirmed(spec: &AsPrinted, index: &Index, moved: &mut [Moved]) {
    let Ok(updated) = spec.with_text(&edit::apply(spec.text(), &edits_of(moved))) else { return };
    let bindings = index.bind(updated.panel()).bindings;
    for moved in moved.iter_mut().filter(|moved| moved.changes.is_ok()) {
        let binding = bindings.iter().find(|binding| binding.row.id == moved.row.id);
        let found = binding.and_then(|binding| binding.found.as_ref());
        if found.is_none_or(|found| found.agreement != Agreement::Same) {
            moved.changes = Err("new cells alone do not make it the printed row");
        }
    }
}

/// What `verify` still has against the spec.
fn remainder(updated: &AsPrinted, index: &Index) -> Vec<String> {
    let report = verify::report(updated, index);
    let mut left = Vec::new();
    for entry in report.entries().filter(|it| matches!(it.verdict, Verdict::Fail | Verdict::Warn)) {
        left.push(format!("{}: {}", entry.subject, entry.message));
    }
    if let count @ 1.. = report.count(Verdict::Unknown) {
        left.push(format!(
            "items that could not be confirmed: {count}; `panelspec verify` lists them"
        ));
    }
    left.push("`revision`, `date`, `revisions`, `source` and `page` are as they were".to_owned());
    left
}
