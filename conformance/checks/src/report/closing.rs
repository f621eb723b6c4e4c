//! The one way to finish a report: with the account of its input.

use std::collections::HashSet;
use std::ops::{Deref, DerefMut};

use panelspec_core::tables::Row;
use panelspec_core::{Panel, Verdict};

use super::skipped::{advice, occurrence};
use super::{Entry, Fact, Group, Obstacle, Place, Report, choices};
use crate::input::{Account, Remark, Weight};

/// The title of the group that [`OpenReport::close`] adds.
const REST_OF_THE_INPUT: &str = "Rest of the input";

/// A report that a check is still filling in.
#[must_use]
pub(crate) struct OpenReport(Report);

impl OpenReport {
    pub(crate) fn new(check: &'static str, panel: &'static Panel) -> Self {
        let mut report = Report::new(check, panel);
        report.facts.extend(choices::fact(panel));
        Self(report)
    }

    /// Puts the account of one part of the input, such as a mode, into that part's group.
    pub(crate) fn add_group(&mut self, mut group: Group, account: &Account) {
        let unjudged = unjudged_rows(account, group.entries.iter());
        group.entries.extend(unjudged);
        self.enter(account, &mut group);
        self.0.groups.push(group);
    }

    /// The report, with all that `account` holds.
    pub(crate) fn close(mut self, account: &Account) -> Report {
        let mut rest = Group::new(REST_OF_THE_INPUT);
        rest.entries = unjudged_rows(account, self.0.entries());
        self.enter(account, &mut rest);
        if !rest.entries.is_empty() {
            self.0.groups.push(rest);
        }
        self.0
    }

    fn enter(&mut self, account: &Account, group: &mut Group) {
        for remark in account.remarks() {
            match remark.weight {
                Weight::PassedOver => self.0.skipped.push(listed(remark)),
                Weight::Doubt => group.entries.push(entry(Verdict::Warn, remark)),
                Weight::Unjudged => group.entries.push(entry(Verdict::Unknown, remark)),
            }
        }
    }
}

impl Report {
    /// The report of a check in another crate, with what it passed over in its input.
    #[doc(hidden)]
    pub fn of_groups(
        check: &'static str,
        panel: &'static Panel,
        groups: Vec<Group>,
        passed_over: Vec<Fact>,
    ) -> Self {
        let mut account = Account::default();
        for Fact { name, text, .. } in passed_over {
            account.pass_over(name, text);
        }
        let mut report = OpenReport::new(check, panel);
        report.groups = groups;
        report.close(&account)
    }
}

impl Deref for OpenReport {
    type Target = Report;

    fn deref(&self) -> &Report {
        &self.0
    }
}

impl DerefMut for OpenReport {
    fn deref_mut(&mut self) -> &mut Report {
        &mut self.0
    }
}

/// An unknown for each row that the input shows and none of `entries` judges.
fn unjudged_rows<'a>(account: &Account, entries: impl Iterator<Item = &'a Entry>) -> Vec<Entry> {
    let mut unjudged = Vec::new();
    if account.shown().is_empty() {
        return unjudged;
    }
    let findings = entries.filter_map(|entry| entry.finding);
    let mut settled: HashSet<&str> = findings.map(|finding| finding.row.id).collect();
    for &row in account.shown() {
        if settled.insert(row.id) {
            unjudged.push(unjudged_row(row));
        }
    }
    unjudged
}

fn unjudged_row(row: &'static Row) -> Entry {
    Entry::from(row.unmeasured()).hindered_by(Obstacle::BeyondTheCheck)
}

fn entry(verdict: Verdict, remark: &Remark) -> Entry {
    let mut entry = Entry::new(verdict, &remark.subject, &remark.reason)
        .at(Place { file_line: remark.line, ..Place::default() })
        .repeated(remark.count)
        .about_the_input();
    entry.advice.clone_from(&remark.advice);
    entry
}

fn listed(remark: &Remark) -> Fact {
    let text = format!("{}{}{}", remark.reason, occurrence(remark), advice(remark));
    Fact { remark: Some(Box::new(remark.clone())), ..Fact::new(&remark.subject, text) }
}
