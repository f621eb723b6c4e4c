//! The columns that no value is read from. Each is listed, and each of their cells is looked at,
//! so that a value which has strayed into one is not lost.

use super::amount::{is_amount, is_whole};
use super::labels;
use crate::input::{Account, Remark, quoted};
use crate::sheet::{Cell, Row, Sheet};

#[derive(Clone, Copy, PartialEq, Eq)]
enum Content {
    /// The reader of the table takes care of it.
    Read,
    /// Its heading starts with `#`.
    LeftOut,
    /// Dates, lots, limits and the like, among which a number is no surprise.
    Bookkeeping,
    /// The sheet's own judgements, which the reader of the table weighs.
    Marks,
    /// Remarks, or something unknown.
    Words,
}

pub(in crate::lab) struct SpareColumns<'a> {
    header: Row<'a>,
    contents: Vec<Content>,
}

impl<'a> SpareColumns<'a> {
    /// Every column of `sheet` but those that are `read`.
    pub(in crate::lab) fn of(
        sheet: &'a Sheet,
        read: impl IntoIterator<Item = usize>,
        account: &mut Account,
    ) -> Self {
        let header = sheet.header();
        let mut contents = vec![Content::Words; header.len()];
        for column in read {
            contents.resize(contents.len().max(column + 1), Content::Words);
            contents[column] = Content::Read;
        }
        for heading in header.cells() {
            let content = &mut contents[heading.column()];
            if *content == Content::Read {
                continue;
            }
            account.pass_over(subject(heading), "no value is read from it");
            if heading.text.starts_with('#') {
                *content = Content::LeftOut;
            } else if labels::labels_bookkeeping(heading.text) || labels::heads_limits(heading.text)
            {
                *content = Content::Bookkeeping;
            }
        }
        Self { header, contents }
    }

    pub(super) fn expect_numbers(&mut self, columns: &[usize]) {
        self.expect(columns, Content::Bookkeeping);
    }

    pub(super) fn expect_marks(&mut self, columns: &[usize]) {
        self.expect(columns, Content::Marks);
    }

    fn expect(&mut self, columns: &[usize], content: Content) {
        for &column in columns {
            if let Some(own) = self.contents.get_mut(column).filter(|own| **own != Content::LeftOut)
            {
                *own = content;
            }
        }
    }

    fn content(&self, column: usize) -> Content {
        self.contents.get(column).copied().unwrap_or(Content::Words)
    }

    /// Whether a number in this column goes without remark.
    pub(super) fn takes_numbers(&self, column: usize) -> bool {
        matches!(self.content(column), Content::LeftOut | Content::Bookkeeping)
    }

    /// Notes what the spare cells of a row say about the panel.
    pub(in crate::lab) fn check(&self, row: Row, account: &mut Account) {
        for cell in row.cells() {
            let content = self.content(cell.column());
            if matches!(content, Content::Read | Content::LeftOut) {
                continue;
            }
            let heading = self.header.cell(cell.column());
            let is_index = cell.column() == 0 && heading.text.is_empty() && is_whole(cell.text);
            let remark = if labels::says_failure(cell.text) && content != Content::Marks {
                account.unjudged(subject(heading), "it marks a failure, whose cause is not judged")
            } else if content != Content::Bookkeeping && !is_index && is_amount(cell) {
                stray_number(cell, heading, account)
            } else if heading.text.is_empty() {
                account.pass_over(subject(heading), "it has no heading")
            } else {
                continue;
            };
            remark.at_line(row.number());
        }
    }
}

fn stray_number<'a>(cell: Cell, heading: Cell, account: &'a mut Account) -> &'a mut Remark {
    if cell.row().split_numbers().next().is_some_and(|whole| whole.column() < cell.column()) {
        let why = "it holds a number, so a decimal comma before it may have split a value in two";
        return account.unjudged(subject(heading), why).advising(QUOTE_IT);
    }
    account
        .unjudged(subject(heading), "it holds a number that is not judged")
        .advising("if that is no measurement, start the heading with `#`")
}

pub(super) const QUOTE_IT: &str = "write such a number with a point, or in quotes";

/// What a report calls the column under a heading.
pub(in crate::lab) fn subject(heading: Cell) -> String {
    let name = match heading.text {
        "" => (heading.column() + 1).to_string(),
        text => quoted(text),
    };
    format!("column {name}{}", heading.row().of_sheet())
}
