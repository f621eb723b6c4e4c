//! The outcome of judging one row.

use core::fmt;

use crate::const_text::{ConstText, same_text};
use crate::tables::{Bound, Firmness, Parity, Row};
use crate::{Quantity, Ratio};

named! {
    /// The outcome of a check, ordered from best to worst.
    pub enum Verdict {
        /// Inside a printed limit, or a typical value that has no range to its printed digits.
        Pass = "pass",
        /// Off a typical value that has no range, outside a TBD limit or a recommendation, or
        /// resting on an open erratum.
        Warn = "warn",
        /// Not measured, or measured too coarsely to tell. Never counted as a pass.
        Unknown = "unknown",
        /// Outside a printed limit, off a fixed value, or a clock, total or rate at least twice or
        /// at most half a typical value that has no range.
        Fail = "fail",
    }
}

impl Verdict {
    /// The worse of the two.
    #[inline]
    pub const fn worst(self, other: Self) -> Self {
        if self as u8 >= other as u8 { self } else { other }
    }
}

named! {
    /// How a value stands to the cells of its row.
    #[non_exhaustive]
    pub enum Cause {
        /// Inside the range, or on the typical value of a row with no range to its printed digits.
        Within = "within",
        /// Below the minimum.
        BelowMin = "below_min",
        /// Above the maximum.
        AboveMax = "above_max",
        /// Off the typical value of a row with no range. It fails if off by a factor of two.
        OffTypical = "off_typical",
        /// Off the one value that works.
        OffFixed = "off_fixed",
        /// A count of clocks that is not whole.
        NotWhole = "not_whole",
        /// A clock that is not above 0 Hz, where the datasheet gives only a typical one.
        Stopped = "stopped",
        /// There is no value, or it is of another dimension.
        NotMeasured = "not_measured",
        /// The value is too uncertain to tell which side of a limit it is on.
        TooCoarse = "too_coarse",
        /// The limit depends on a value that is not known.
        MissingInput = "missing_input",
        /// The datasheet prints no limit.
        NoLimit = "no_limit",
        /// The rows for different conditions disagree on it, and none was chosen.
        NotChosen = "not_chosen",
        /// Neither the row nor an alternative to it holds under the chosen conditions.
        NoRowHolds = "no_row_holds",
    }
}

/// A verdict on one row, with the numbers that led to it. All are in the unit of the row.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[must_use]
pub struct Finding {
    /// The row.
    pub row: &'static Row,
    /// The verdict.
    pub verdict: Verdict,
    /// How the value stands to the cells.
    pub cause: Cause,
    /// Whether the verdict would differ if an open erratum turned out the other way.
    pub disputed: bool,
    /// The value; the middle of the interval, if it is uncertain.
    pub measured: Option<Ratio>,
    /// The minimum, worked out from its inputs.
    pub min: Option<Ratio>,
    /// The typical value, worked out from its inputs.
    pub typ: Option<Ratio>,
    /// The maximum, worked out from its inputs.
    pub max: Option<Ratio>,
}

impl Finding {
    /// Whether the verdict is [`Verdict::Pass`].
    pub const fn passed(&self) -> bool {
        matches!(self.verdict, Verdict::Pass)
    }

    /// The distance to the nearest limit: positive inside, negative outside. For a row with no
    /// range, the distance from the typical value, as a negative number, or 0 if it passes.
    pub const fn margin(&self) -> Option<Ratio> {
        if !self.row.unit.words().is_empty() {
            return None;
        }
        let value = some!(self.measured);
        if self.passed() && !self.row.limits.has_range() {
            return Some(Ratio::ZERO);
        }
        let (min, max) =
            if self.row.limits.has_range() { (self.min, self.max) } else { (self.typ, self.typ) };
        match (min, max) {
            (Some(min), Some(max)) => {
                let (above, below) = (some!(value.checked_sub(min)), some!(max.checked_sub(value)));
                Some(if above.compare(below).is_le() { above } else { below })
            }
            (Some(min), None) => value.checked_sub(min),
            (None, Some(max)) => max.checked_sub(value),
            (None, None) => None,
        }
    }

    /// The words that join the value to the limit it is held against, with that limit.
    const fn comparison(&self) -> (&'static str, Option<Ratio>, &'static Option<Bound>) {
        let limits = &self.row.limits;
        match self.cause {
            Cause::Within => (", within its limits", None, &None),
            Cause::BelowMin if matches!(limits.min, Some(Bound { exclusive: true, .. })) => {
                (", but must be above ", self.min, &limits.min)
            }
            Cause::AboveMax if matches!(limits.max, Some(Bound { exclusive: true, .. })) => {
                (", but must be below ", self.max, &limits.max)
            }
            Cause::BelowMin => (", below the minimum of ", self.min, &limits.min),
            Cause::AboveMax => (", above the maximum of ", self.max, &limits.max),
            Cause::OffTypical => (", off the typical ", self.typ, &limits.typ),
            Cause::OffFixed => (", but must be ", self.typ, &limits.typ),
            Cause::Stopped => (", so nothing runs", None, &None),
            Cause::NotWhole => (", which is not a whole number of clocks", None, &None),
            Cause::NotMeasured if limits.fixed => (", but must be ", self.typ, &limits.typ),
            Cause::NotMeasured => ("", None, &None),
            Cause::TooCoarse => (", too uncertain to hold against its limits", None, &None),
            Cause::MissingInput => (", but its limit depends on a value not given", None, &None),
            Cause::NotChosen => (", and its verdict depends on ", None, &None),
            Cause::NoRowHolds => (", but no row limits it at the chosen ", None, &None),
            Cause::NoLimit => (", and the datasheet prints no limit", None, &None),
        }
    }

    const fn describe_row(&self, text: &mut ConstText) {
        let row = self.row;
        text.push(row.name);
        if !same_text(row.name, row.symbol) {
            text.push(" (");
            text.push(row.symbol);
            text.push(")");
        }
        text.push(match row.field {
            Some(Parity::Odd) => " of the odd field",
            Some(Parity::Even) => " of the even field",
            None => "",
        });
    }

    /// One sentence that names the row, the value, the limit and the section of the datasheet.
    pub(crate) const fn describe(&self, text: &mut ConstText) {
        self.state("not given", text);
        if !self.row.inferred.is_empty() {
            text.push("; this rests on an inferred fact");
        }
        text.push(" [");
        self.row.citation().write(text);
        text.push("]");
    }

    /// That sentence without what it cites. `no_value` stands for a value that is not measured.
    #[doc(hidden)]
    pub fn statement<'a>(&'a self, no_value: &'a str) -> impl fmt::Display + 'a {
        fmt::from_fn(move |f| {
            let mut text = ConstText::new();
            self.state(no_value, &mut text);
            f.write_str(text.as_str())
        })
    }

    const fn name_conditions(&self, text: &mut ConstText) {
        let mut previous = "";
        each!(clause in self.row.clauses() => {
            if !same_text(clause.name, previous) {
                text.push(if previous.is_empty() { "" } else { " and " });
                text.push(clause.name);
            }
            previous = clause.name;
        });
    }

    const fn state(&self, no_value: &str, text: &mut ConstText) {
        let (joint, limit, bound) = self.comparison();
        self.describe_row(text);
        text.push(" is ");
        match self.measured {
            Some(value) => {
                let apart_from = if let Some(limit) = limit { limit } else { value };
                Quantity::new(value, self.row.unit)
                    .write(value.places_apart_from(apart_from), text);
            }
            None => text.push(no_value),
        }
        text.push(joint);
        if matches!(self.cause, Cause::NotChosen | Cause::NoRowHolds) {
            self.name_conditions(text);
        }
        if let (Some(limit), Some(bound)) = (limit, bound) {
            Quantity::new(limit, self.row.unit).write(limit.natural_places() as usize, text);
            if !bound.terms.is_empty() {
                text.push(" = ");
                text.push(bound.text);
            }
            if matches!((self.verdict, self.cause), (Verdict::Fail, Cause::OffTypical)) {
                text.push(" by a factor of two or more, which fails by panelspec's rule");
            }
            text.push(match bound.firmness {
                _ if self.row.own_rule => "",
                Firmness::Firm => "",
                Firmness::Tbd => ", which is still to be determined",
                Firmness::Recommended => ", which is a recommendation",
            });
        }
        if self.disputed {
            text.push("; this rests on an open erratum");
        }
    }
}

/// One sentence that names the row, the value, the limit and the section of the datasheet.
impl fmt::Display for Finding {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut text = ConstText::new();
        self.describe(&mut text);
        f.write_str(text.as_str())
    }
}
