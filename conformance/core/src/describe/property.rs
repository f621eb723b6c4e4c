//! One thing that is said of an item: where and how it is shown, and what it means.

use alloc::borrow::Cow;
use alloc::string::{String, ToString};

use super::phrases::{LimitColumn, in_any_unit};
use crate::Quantity;
use crate::tables::{Bound, Row};

/// What `diff` compares.
#[derive(Clone, Debug)]
pub enum Value {
    /// Words for people. Other words are a rewording, and no change of meaning.
    Words(String),
    /// Anything that has a meaning.
    Data {
        /// As it is shown.
        text: String,
        /// A form that is the same however the spec spells it, where `text` is not.
        meaning: Option<String>,
    },
    /// A cell of a row of limits, which can be tightened or relaxed.
    Limit {
        /// The row.
        row: &'static Row,
        /// Where in the row.
        column: LimitColumn,
        /// What stands there.
        bound: &'static Bound,
    },
}

impl Value {
    /// As a difference shows it.
    pub fn text(&self) -> String {
        match self {
            Self::Words(text) | Self::Data { text, .. } => text.clone(),
            Self::Limit { row, column, bound } => column.in_full(bound, row.unit),
        }
    }
}

/// One thing that is said of an item. Unless a method says otherwise, the reference and the
/// listing show it under its key, and `diff` compares it. An empty one is not there.
#[derive(Clone, Debug)]
pub struct Property {
    /// What `diff` calls it: as a rule, its key in the spec.
    pub key: Cow<'static, str>,
    /// What `diff` compares.
    pub value: Option<Value>,
    /// The label of its note, or the heading of its column. Properties may share a column.
    pub(super) heading: &'static str,
    /// Its column, where the spec chooses the headings and two may be alike.
    pub(super) column: Option<usize>,
    /// Its text in the reference.
    pub(super) shown: String,
    /// Its text in the listing, if that differs.
    pub(super) listed: Option<String>,
}

/// Text that is shown and not compared, since it follows from what is.
pub(super) fn remark(heading: &'static str, text: impl ToString) -> Property {
    let shown = text.to_string();
    Property { key: heading.into(), value: None, heading, column: None, shown, listed: None }
}

/// Words for people.
pub(super) fn words(key: &'static str, text: impl ToString) -> Property {
    remark(key, text).valued(Value::Words)
}

/// A value whose text is its meaning.
pub(super) fn data(key: &'static str, text: impl ToString) -> Property {
    remark(key, text).valued(|text| Value::Data { text, meaning: None })
}

/// A value that can be spelt in several ways, all of which give the same `meaning`.
pub(super) fn spelt(key: &'static str, text: impl ToString, meaning: String) -> Property {
    remark(key, text).valued(|text| Value::Data { text, meaning: Some(meaning) })
}

/// A quantity, which means the same in any unit.
pub(super) fn quantity(key: &'static str, value: Quantity) -> Property {
    spelt(key, value, in_any_unit(value))
}

impl Property {
    fn valued(mut self, value: impl FnOnce(String) -> Value) -> Self {
        if !self.shown.is_empty() {
            self.value = Some(value(self.shown.clone()));
        }
        self
    }

    /// Shows it under another heading than its key.
    pub(super) fn under(self, heading: &'static str) -> Self {
        Self { heading, ..self }
    }

    pub(super) fn in_column(self, column: usize) -> Self {
        Self { column: Some(column), ..self }
    }

    /// Gives it a key that is made from the spec's own names.
    pub(super) fn keyed(self, key: impl Into<Cow<'static, str>>) -> Self {
        Self { key: key.into(), ..self }
    }

    /// Shows it in other words than `diff` uses.
    pub(super) fn shown_as(self, text: impl ToString) -> Self {
        Self { shown: text.to_string(), ..self }
    }

    /// Gives the listing a text of its own, where the reference's would hide a digit.
    pub(super) fn listed_as(self, text: impl ToString) -> Self {
        Self { listed: Some(text.to_string()), ..self }
    }

    /// Leaves it out of the reference, and not out of the listing.
    pub(super) fn detail(self) -> Self {
        Self { listed: Some(self.listed.unwrap_or(self.shown)), shown: String::new(), ..self }
    }

    /// Leaves it to `diff`, since a title or a remark already shows it.
    pub(super) fn compared_only(self) -> Self {
        Self { shown: String::new(), listed: None, ..self }
    }
}
