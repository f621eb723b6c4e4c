//! The fields that several kinds of fault share.

use std::fmt;

use panelspec_core::tables::{Input, Row};
use panelspec_core::{Cause, Finding, Quantity, Ratio, Verdict};

use super::numbers::{Cite, Numbers, numbers_in};
use crate::math::{Cell, Side};

/// The id or the name of an item.
pub(super) type Name = &'static str;

/// A text of the spec whose numbers matter: a version, or an equation.
pub(super) struct Verbatim(pub(super) &'static str);

impl fmt::Display for Verbatim {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.0)
    }
}

impl Cite for Verbatim {
    fn cite(&self, numbers: &mut Numbers) {
        numbers.values.extend(numbers_in(self.0));
    }
}

/// A value that lint has worked out from others.
pub(super) struct WorkedOut(pub(super) Quantity);

impl fmt::Display for WorkedOut {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl Cite for WorkedOut {
    fn cite(&self, numbers: &mut Numbers) {
        self.0.cite(numbers);
        numbers.results.push(self.0);
    }
}

/// An address, a code or the value of a register.
pub(super) struct Hex(pub(super) u32);

impl fmt::Display for Hex {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:#04X}", self.0)
    }
}

impl Cite for Hex {}

phrase! {
    #[message("{low} to {high}")]
    pub(super) struct FromTo { low: Ratio, high: Quantity }
}

/// Several phrases, and the words between them.
pub(super) struct Joined<T>(pub(super) Vec<T>, pub(super) &'static str);

impl<T: fmt::Display> fmt::Display for Joined<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (index, part) in self.0.iter().enumerate() {
            write!(f, "{}{part}", if index == 0 { "" } else { self.1 })?;
        }
        Ok(())
    }
}

impl<T: Cite> Cite for Joined<T> {
    fn cite(&self, numbers: &mut Numbers) {
        self.0.iter().for_each(|part| part.cite(numbers));
    }
}

/// A column of a table of limits.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Column {
    End(Side),
    Typical,
}

impl Column {
    pub(super) const ALL: [Self; 3] = [Self::End(Side::Min), Self::End(Side::Max), Self::Typical];
    pub(super) const TYPICAL_FIRST: [Self; 3] =
        [Self::Typical, Self::End(Side::Min), Self::End(Side::Max)];

    pub(super) fn cell(self, row: &'static Row) -> Option<Cell> {
        match self {
            Self::End(side) => side.cell(row),
            Self::Typical => Cell::typical(row),
        }
    }
}

impl fmt::Display for Column {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::End(side) => side.fmt(f),
            Self::Typical => f.write_str("typical value"),
        }
    }
}

impl Cite for Column {}

/// A value that the evaluator finds beyond one end of a range.
pub(super) struct Breach {
    finding: Finding,
    pub(super) side: Side,
    pub(super) limit: Cell,
}

impl Breach {
    /// `None` unless `inputs` have all that the limit depends on. The evaluator may judge without
    /// them, but a spec that was accepted must not be refused because it has learnt to.
    pub(super) fn of(
        row: &'static Row,
        value: Quantity,
        inputs: &[(Input, Quantity)],
    ) -> Option<Self> {
        let finding = row.judge(value, inputs);
        let side = match finding.cause {
            Cause::BelowMin => Side::Min,
            Cause::AboveMax => Side::Max,
            _ => return None,
        };
        let limit = side.cell(row)?;
        let is_known = |wanted| inputs.iter().any(|(input, _)| *input == wanted);
        let has_inputs = limit.bound.terms.iter().all(|term| is_known(term.input));
        has_inputs.then_some(Self { finding, side, limit })
    }

    pub(super) fn fails(&self) -> bool {
        self.finding.verdict == Verdict::Fail
    }
}

impl fmt::Display for Breach {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.finding.fmt(f)
    }
}

impl Cite for Breach {
    fn cite(&self, numbers: &mut Numbers) {
        let Finding { row, measured, min, max, .. } = self.finding;
        let limit = if self.side == Side::Min { min } else { max };
        if let Some((value, limit)) = measured.zip(limit) {
            numbers.values.extend(value.rounded(value.places_apart_from(limit)));
            limit.cite(numbers);
        }
        if !self.limit.bound.terms.is_empty() {
            self.limit.cite(numbers);
        }
        for name in [row.name, row.symbol, row.source] {
            name.cite(numbers);
        }
    }
}
