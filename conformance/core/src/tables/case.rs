//! Rows that hold only under a condition, and the choices that pick among them.

use core::fmt;

use super::{Panel, Row};
use crate::const_text::same_text;
use crate::{Interval, Quantity, Ratio, Unit};

/// What a condition is set to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ChoiceValue {
    /// A voltage, a temperature or another quantity.
    Amount(Quantity),
    /// A word, in any letter case.
    Word(&'static str),
}

/// The value of one condition, such as a supply voltage. It displays as `VDDI = 3.3 V`.
///
/// The `conditions` module of a generated part makes those that its datasheet tells apart.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Choice {
    /// The name of the condition, in any letter case.
    pub name: &'static str,
    /// Its value.
    pub value: ChoiceValue,
}

impl Choice {
    /// The condition `name` at a quantity.
    pub const fn amount(name: &'static str, amount: Quantity) -> Self {
        Self { name, value: ChoiceValue::Amount(amount) }
    }

    /// The condition `name` at a word.
    pub const fn word(name: &'static str, word: &'static str) -> Self {
        Self { name, value: ChoiceValue::Word(word) }
    }
}

impl fmt::Display for Choice {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.value {
            ChoiceValue::Amount(amount) => write!(f, "{} = {amount}", self.name),
            ChoiceValue::Word(word) => write!(f, "{} = {word}", self.name),
        }
    }
}

table! {
    /// What a row asks of one condition: a word, or a range of values.
    pub struct Clause {
        /// The name of the condition.
        pub name: &'static str = "",
        /// The word that it must be; empty if it is a quantity.
        pub word: &'static str = "",
        /// Its lowest value.
        pub low: Option<Ratio> = None,
        /// Its highest value.
        pub high: Option<Ratio> = None,
        /// Whether the ends are themselves outside, as with `Ta < 40 °C`.
        pub exclusive: bool = false,
        /// The unit of the ends.
        pub unit: Unit = Unit::One,
    }
}

impl Clause {
    /// Whether `choice` is about the same condition.
    #[doc(hidden)]
    pub const fn concerns(&self, choice: &Choice) -> bool {
        self.name.eq_ignore_ascii_case(choice.name)
    }

    /// Whether the condition may have this value.
    pub const fn admits(&self, value: ChoiceValue) -> bool {
        let amount = match value {
            ChoiceValue::Word(word) => {
                return !self.word.is_empty() && self.word.eq_ignore_ascii_case(word);
            }
            ChoiceValue::Amount(amount) => amount.in_unit(self.unit),
        };
        let Some(amount) = amount else { return false };
        let range = Interval::from_ends(self.low, self.high);
        let is_on_end = amount.compare(range.low).is_eq() || amount.compare(range.high).is_eq();
        self.word.is_empty() && range.contains(amount) && !(self.exclusive && is_on_end)
    }

    /// Whether the two are cases of one condition. Ranges that only share an end count as such,
    /// since datasheets print `1.65 to 2.4 V` beside `2.4 to 3.3 V`.
    #[doc(hidden)]
    pub fn excludes(&self, other: &Self) -> bool {
        if !self.name.eq_ignore_ascii_case(other.name)
            || self.word.is_empty() != other.word.is_empty()
        {
            return false;
        }
        if !self.word.is_empty() {
            return !self.word.eq_ignore_ascii_case(other.word);
        }
        self.lies_below(other) || other.lies_below(self)
    }

    fn lies_below(&self, other: &Self) -> bool {
        let top = self.high.and_then(|high| Quantity::new(high, self.unit).in_unit(other.unit));
        let Some((top, bottom)) = top.zip(other.low) else { return false };
        let are_ranges = self.low != self.high && other.low != other.high;
        top < bottom || top == bottom && (are_ranges || self.exclusive || other.exclusive)
    }

    /// What it admits, without the name: `on`, `1.65 to 3.3 V`, `below 40 °C`.
    #[doc(hidden)]
    pub fn values(&self) -> impl fmt::Display + use<> {
        let Self { word, low, high, exclusive, unit, .. } = *self;
        let amount = move |value| Quantity::new(value, unit);
        fmt::from_fn(move |f| match (low, high) {
            (None, None) => f.write_str(word),
            (Some(low), Some(high)) if low == high => write!(f, "{}", amount(low)),
            (Some(low), Some(high)) => write!(f, "{low} to {}", amount(high)),
            (Some(low), None) if exclusive => write!(f, "above {}", amount(low)),
            (Some(low), None) => write!(f, "at least {}", amount(low)),
            (None, Some(high)) if exclusive => write!(f, "below {}", amount(high)),
            (None, Some(high)) => write!(f, "at most {}", amount(high)),
        })
    }
}

table! {
    /// The condition of a row that has alternatives: rows for the same quantity that hold under
    /// other conditions.
    pub struct Case {
        /// What tells the row from its alternatives. All must hold.
        pub clauses: &'static [Clause] = &[],
        /// Copies of those rows, which list no alternatives in turn.
        pub alternatives: &'static [&'static Row] = &[],
        /// What has been chosen for the panel that the row is in.
        #[doc(hidden)]
        pub chosen: &'static [Choice] = &[],
    }
}

table! {
    /// How a panel was narrowed to the rows that hold under some conditions.
    pub struct Chosen {
        /// The conditions.
        pub choices: &'static [Choice] = &[],
        /// The panel with all its rows.
        pub whole: &'static Panel = &Panel::BLANK,
    }
}

/// Whether a row holds under some choices.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Standing {
    /// Each of its clauses is met, or it has none.
    Holds,
    /// None is broken, but one is not chosen.
    Open,
    /// One is broken.
    RuledOut,
}

impl Row {
    /// What tells it from its alternatives; empty if it has none.
    pub const fn clauses(&self) -> &'static [Clause] {
        match self.case {
            Some(case) => case.clauses,
            None => &[],
        }
    }

    /// The rows for the same quantity that hold under other conditions.
    pub const fn alternatives(&self) -> &'static [&'static Row] {
        match self.case {
            Some(case) => case.alternatives,
            None => &[],
        }
    }

    /// Whether it holds under the choices `at`.
    #[doc(hidden)]
    pub const fn standing(&self, at: &[Choice]) -> Standing {
        let mut standing = Standing::Holds;
        each!(clause in self.clauses() => {
            let mut is_chosen = false;
            each!(choice in at => {
                if clause.concerns(choice) && !clause.admits(choice.value) {
                    return Standing::RuledOut;
                }
                is_chosen |= clause.concerns(choice);
            });
            if !is_chosen {
                standing = Standing::Open;
            }
        });
        standing
    }

    /// This row, or else the first of its alternatives, that `at` does not rule out.
    #[doc(hidden)]
    pub const fn in_force(&'static self, at: &[Choice]) -> Option<&'static Row> {
        if !matches!(self.standing(at), Standing::RuledOut) {
            return Some(self);
        }
        each!(other in self.alternatives() => {
            if !matches!(other.standing(at), Standing::RuledOut) {
                return Some(other);
            }
        });
        None
    }

    /// Whether `at` leaves its quantity to an alternative. Where it rules all of them out, none
    /// gives way, so that the quantity is unknown and not passed over.
    #[doc(hidden)]
    #[inline]
    pub const fn gives_way(&'static self, at: &[Choice]) -> bool {
        self.case.is_some()
            && matches!(self.standing(at), Standing::RuledOut)
            && self.in_force(at).is_some()
    }

    /// Whether it has this id, or has taken the place of the row that has.
    pub(crate) const fn stands_for(&self, id: &str) -> bool {
        if let Some(case) = self.case {
            each!(other in case.alternatives => {
                if same_text(other.id, id) && matches!(other.standing(case.chosen), Standing::RuledOut) {
                    return true;
                }
            });
        }
        same_text(self.id, id)
    }

    /// Whether the two can never hold at once.
    #[doc(hidden)]
    pub fn excludes(&self, other: &Row) -> bool {
        self.clauses().iter().any(|own| other.clauses().iter().any(|theirs| own.excludes(theirs)))
    }
}

impl Panel {
    /// The clauses of every row that has alternatives, those of a module's controller included.
    pub fn clauses(&self) -> impl Iterator<Item = &'static Clause> + use<> {
        let of_chip = self.controller.into_iter().flat_map(|controller| controller.part.rows());
        self.rows().chain(of_chip).flat_map(|row| row.clauses())
    }
}
