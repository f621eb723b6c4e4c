//! Judges a value whose limits depend on a condition, such as the supply voltage.

use super::{Cause, Context, Finding, Verdict};
use crate::tables::{Choice, Input, Row, Standing};
use crate::{BusMode, Quantity};

/// What is held against a row and its alternatives.
#[derive(Clone, Copy)]
pub(crate) enum Trial<'a> {
    Between { low: Quantity, high: Quantity, known: &'a [(Input, Quantity)] },
    Mode(&'a BusMode),
}

impl Trial<'_> {
    const fn against(self, row: &'static Row) -> Finding {
        match self {
            Self::Between { low, high, known } => row.judge_between(low, high, known),
            Self::Mode(mode) => row.finding(mode.value_for(row), Context::Mode(mode)),
        }
    }

    /// Whether `row` is ruled out, or else gives `verdict` too.
    const fn concurs(self, row: &'static Row, verdict: Verdict, at: &[Choice]) -> bool {
        matches!(row.standing(at), Standing::RuledOut)
            || self.against(row).verdict as u8 == verdict as u8
    }

    #[inline(never)]
    pub(crate) const fn under(self, row: &'static Row, at: &[Choice]) -> Finding {
        let Some(case) = row.case else { return self.against(row) };
        let at = if at.is_empty() { case.chosen } else { at };
        let Some(in_force) = row.in_force(at) else {
            return unknown(self.against(row), Cause::NoRowHolds);
        };
        let finding = self.against(in_force);
        if matches!(in_force.standing(at), Standing::Holds)
            || matches!(finding.verdict, Verdict::Unknown)
        {
            return finding;
        }
        each!(other in case.alternatives => {
            if !self.concurs(other, finding.verdict, at) {
                return unknown(finding, Cause::NotChosen);
            }
        });
        finding
    }
}

const fn unknown(finding: Finding, cause: Cause) -> Finding {
    Finding { verdict: Verdict::Unknown, cause, disputed: false, ..finding }
}

impl Row {
    /// Like [`judge`](Self::judge), but by whichever of this row and its
    /// [alternatives](Self::alternatives) holds under the conditions `at`. If those leave several,
    /// the verdict is the one that they agree on, or else unknown. It is unknown too if none holds.
    pub const fn judge_at(
        &'static self,
        value: Quantity,
        known: &[(Input, Quantity)],
        at: &[Choice],
    ) -> Finding {
        self.judge_between_at(value, value, known, at)
    }

    /// Like [`judge_at`](Self::judge_at), for a value that is only known to lie between two others.
    pub const fn judge_between_at(
        &'static self,
        low: Quantity,
        high: Quantity,
        known: &[(Input, Quantity)],
        at: &[Choice],
    ) -> Finding {
        Trial::Between { low, high, known }.under(self, at)
    }
}
