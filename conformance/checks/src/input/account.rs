//! The account of an input: what became of every part of it that got no verdict of its own.
//!
//! A reader hands the parts of its input (rows, lines, properties, fields) to
//! [`Account::each`] or [`Account::read`]. A part that it neither reads nor passes over with a
//! reason is unknown, so a reader that forgets something makes a doubt, never a pass. A check
//! notes each row of the datasheet that the input [shows](Account::shows), and cannot make its
//! report without the account.

use std::collections::HashMap;

use panelspec_core::tables::Row;

/// The most remarks of one sort that are kept apart. Further ones are only counted.
const MOST_REMARKS: usize = 200;

/// A part of an input.
pub(crate) trait InputPart {
    /// What the report calls it: `de-actve`, `row 3`.
    fn name(&self) -> String;

    /// Its line of the file or row of the sheet, from 1.
    fn line(&self) -> Option<usize>;
}

/// What a reader made of a part.
#[derive(Clone, Debug, PartialEq, Eq)]
#[must_use]
pub(crate) enum Fate {
    /// It goes on to be judged, or it is a heading or a comment that only shapes the input.
    Read,
    /// It says nothing about the panel, for this reason. The report lists it.
    PassedOver(String),
    /// It may say something about the panel and is not judged, for this reason: unknown.
    Unjudged(String),
}

/// What a remark does to the report.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Weight {
    /// It is listed, with no verdict.
    PassedOver,
    /// It is a warning about the input itself.
    Doubt,
    /// It is an unknown.
    Unjudged,
}

/// What there is to say about one part, or about several for one reason.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Remark {
    pub(crate) weight: Weight,
    pub(crate) subject: String,
    pub(crate) reason: String,
    pub(crate) advice: Option<String>,
    /// Where it was first seen.
    pub(crate) line: Option<usize>,
    pub(crate) count: u64,
}

impl Remark {
    pub(crate) fn at_line(&mut self, line: impl Into<Option<usize>>) -> &mut Self {
        self.line = self.line.or(line.into());
        self
    }

    pub(crate) fn advising(&mut self, advice: impl Into<String>) -> &mut Self {
        self.advice.get_or_insert_with(|| advice.into());
        self
    }
}

/// What an input holds beyond the values that are judged. Its size is bounded.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Account {
    remarks: Vec<Remark>,
    /// Where in `remarks` each subject and reason stands, by weight.
    places: [HashMap<(String, String), usize>; 3],
    shown: Vec<&'static Row>,
}

/// The parts that a reader has not claimed yet.
pub(crate) struct Parts<'a, T> {
    left: Vec<T>,
    account: &'a mut Account,
}

impl Account {
    /// Has `reader` say what it made of each of `parts`, in their order.
    pub(crate) fn each<T: InputPart, E>(
        &mut self,
        parts: impl IntoIterator<Item = T>,
        mut reader: impl FnMut(&T, &mut Self) -> Result<Fate, E>,
    ) -> Result<(), E> {
        for part in parts {
            let fate = reader(&part, self)?;
            self.record(&part, fate);
        }
        Ok(())
    }

    /// Lets `reader` claim what it knows of `parts`. What it leaves is unjudged, for the reason
    /// that `why_left` gives.
    pub(crate) fn read<T: InputPart, R>(
        &mut self,
        parts: impl IntoIterator<Item = T>,
        reader: impl FnOnce(&mut Parts<T>) -> R,
        why_left: impl Fn(&T) -> String,
    ) -> R {
        let mut parts = Parts { left: parts.into_iter().collect(), account: self };
        let result = reader(&mut parts);
        for part in parts.left {
            self.record(&part, Fate::Unjudged(why_left(&part)));
        }
        result
    }

    /// Notes the fate of one part.
    pub(crate) fn record(&mut self, part: &impl InputPart, fate: Fate) {
        let remark = match fate {
            Fate::Read => return,
            Fate::PassedOver(reason) => self.pass_over(part.name(), reason),
            Fate::Unjudged(reason) => self.unjudged(part.name(), reason),
        };
        remark.at_line(part.line());
    }

    /// Notes something that says nothing about the panel.
    pub(crate) fn pass_over(
        &mut self,
        subject: impl Into<String>,
        reason: impl Into<String>,
    ) -> &mut Remark {
        self.remark(Weight::PassedOver, subject.into(), reason.into(), 1)
    }

    /// Notes something that the input states, or may state, and that is not judged.
    pub(crate) fn unjudged(
        &mut self,
        subject: impl Into<String>,
        reason: impl Into<String>,
    ) -> &mut Remark {
        self.remark(Weight::Unjudged, subject.into(), reason.into(), 1)
    }

    /// Warns of the input itself, such as of a wrong checksum. That alone judges nothing.
    pub(crate) fn doubt(
        &mut self,
        subject: impl Into<String>,
        reason: impl Into<String>,
    ) -> &mut Remark {
        self.remark(Weight::Doubt, subject.into(), reason.into(), 1)
    }

    /// Notes that the input shows a row of the datasheet. If no entry judges it, it is unknown.
    pub(crate) fn shows(&mut self, row: &'static Row) {
        self.shown.push(row);
    }

    /// Takes over what `other` holds.
    pub(crate) fn merge(&mut self, other: &Self) {
        for theirs in &other.remarks {
            let subject = theirs.subject.clone();
            let mine = self.remark(theirs.weight, subject, theirs.reason.clone(), theirs.count);
            mine.at_line(theirs.line);
            if let Some(advice) = &theirs.advice {
                mine.advising(advice);
            }
        }
        self.shown.extend(&other.shown);
    }

    /// Takes over the remarks that it lacks, from an account of the same input.
    pub(crate) fn merge_new(&mut self, other: &Self) {
        let mut new = Self::default();
        for theirs in &other.remarks {
            let key = (theirs.subject.clone(), theirs.reason.clone());
            if !self.places[theirs.weight as usize].contains_key(&key) {
                new.remarks.push(theirs.clone());
            }
        }
        self.merge(&new);
    }

    pub(crate) fn remarks(&self) -> &[Remark] {
        &self.remarks
    }

    pub(crate) fn shown(&self) -> &[&'static Row] {
        &self.shown
    }

    fn remark(
        &mut self,
        weight: Weight,
        subject: String,
        reason: String,
        count: u64,
    ) -> &mut Remark {
        let places = &mut self.places[weight as usize];
        let mut key = (subject, reason);
        if places.len() >= MOST_REMARKS && !places.contains_key(&key) {
            let reason = format!("only the first {MOST_REMARKS} of this sort are listed");
            key = ("further parts of the input".to_owned(), reason);
        }
        let place = *places.entry(key).or_insert_with_key(|(subject, reason)| {
            let subject = subject.clone();
            let reason = reason.clone();
            self.remarks.push(Remark {
                weight,
                subject,
                reason,
                advice: None,
                line: None,
                count: 0,
            });
            self.remarks.len() - 1
        });
        self.remarks[place].count += count;
        &mut self.remarks[place]
    }
}

impl<T: InputPart> Parts<'_, T> {
    /// Claims the first part that `wanted` accepts. Any second one is left.
    pub(crate) fn take(&mut self, wanted: impl FnMut(&T) -> bool) -> Option<T> {
        let index = self.left.iter().position(wanted)?;
        Some(self.left.remove(index))
    }

    /// Claims every part that `wanted` accepts.
    pub(crate) fn take_all(&mut self, mut wanted: impl FnMut(&T) -> bool) -> Vec<T> {
        self.left.extract_if(.., |part| wanted(part)).collect()
    }

    /// Lists every part that `is_beside_the_point` accepts as passed over.
    pub(crate) fn pass_over(&mut self, is_beside_the_point: impl FnMut(&T) -> bool, reason: &str) {
        for part in self.take_all(is_beside_the_point) {
            self.account.record(&part, Fate::PassedOver(reason.to_owned()));
        }
    }

    /// The account, for a remark on a part that was claimed.
    pub(crate) fn account(&mut self) -> &mut Account {
        self.account
    }
}
