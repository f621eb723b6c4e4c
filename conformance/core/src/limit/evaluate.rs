//! The one evaluator. Every verdict on a limit, wherever it is asked for, comes from here.

use core::cmp::Ordering;

use super::{Cause, Finding, Verdict};
use crate::const_text::same_text;
use crate::tables::{Bound, Firmness, Input, Limits, Measure, Row};
use crate::{BusMode, Dimension, Interval, Quantity, Ratio, Unit};

/// Where the inputs of relative limits come from.
#[derive(Clone, Copy)]
pub(crate) enum Context<'a> {
    Known(&'a [(Input, Quantity)]),
    Mode(&'a BusMode),
}

impl Context<'_> {
    #[inline(always)]
    const fn input(self, input: Input, row: &Row) -> Option<Ratio> {
        match (self, input) {
            (Self::Mode(mode), Input::Mode(measure)) => mode.measure(measure, row.field, row.unit),
            (Self::Mode(_), Input::Row(_)) => None,
            (Self::Known(known), _) => {
                each!(entry in known => {
                    if same_input(entry.0, input) {
                        return entry.1.in_unit(row.unit);
                    }
                });
                None
            }
        }
    }

    #[inline(always)]
    const fn work_out(self, bound: &Option<Bound>, row: &Row) -> Option<Ratio> {
        let bound = some!(bound.as_ref());
        if bound.terms.is_empty() { Some(bound.offset) } else { self.sum(bound, row) }
    }

    #[inline(never)]
    const fn sum(self, bound: &Bound, row: &Row) -> Option<Ratio> {
        let mut sum = bound.offset;
        each!(term in bound.terms => {
            let part = some!(term.factor.checked_mul(some!(self.input(term.input, row))));
            sum = some!(sum.checked_add(part));
        });
        Some(sum)
    }
}

const fn same_input(a: Input, b: Input) -> bool {
    match (a, b) {
        (Input::Row(a), Input::Row(b)) => same_text(a, b),
        (Input::Mode(a), Input::Mode(b)) => a.is(b),
        _ => false,
    }
}

type Outcome = (Verdict, Cause);

const WITHIN: Outcome = (Verdict::Pass, Cause::Within);
const TOO_COARSE: Outcome = (Verdict::Unknown, Cause::TooCoarse);

#[inline(always)]
const fn worse(a: Outcome, b: Outcome) -> Outcome {
    if a.0 as u8 >= b.0 as u8 { a } else { b }
}

#[inline(always)]
const fn breach(bound: &Bound, cause: Cause) -> Outcome {
    match bound.firmness {
        Firmness::Firm => (Verdict::Fail, cause),
        Firmness::Tbd | Firmness::Recommended => (Verdict::Warn, cause),
    }
}

#[inline(always)]
const fn is_beyond(value: Ratio, limit: Ratio, bound: &Bound, outward: Ordering) -> bool {
    let order = value.compare(limit);
    order as i8 == outward as i8 || (bound.exclusive && order.is_eq())
}

impl Row {
    /// Judges an exact value by this row alone, whatever its condition. `known` gives the inputs of
    /// relative limits.
    pub const fn judge(&'static self, value: Quantity, known: &[(Input, Quantity)]) -> Finding {
        self.judge_between(value, value, known)
    }

    /// Judges a value that is only known to lie between two others. It is unknown if that
    /// interval has values on both sides of a limit.
    pub const fn judge_between(
        &'static self,
        low: Quantity,
        high: Quantity,
        known: &[(Input, Quantity)],
    ) -> Finding {
        let interval = match (low.in_unit(self.unit), high.in_unit(self.unit)) {
            _ if low.unit.contradicts(self.unit) || high.unit.contradicts(self.unit) => None,
            (Some(a), Some(b)) => Some(Interval::spanning(a, b)),
            _ => None,
        };
        self.finding(interval, Context::Known(known))
    }

    /// The finding for a row that was not measured.
    pub const fn unmeasured(&'static self) -> Finding {
        self.finding(None, Context::Known(&[]))
    }

    pub(crate) const fn finding(
        &'static self,
        value: Option<Interval>,
        context: Context,
    ) -> Finding {
        let ((verdict, cause), disputed) = self.outcome(value, context);
        Finding {
            row: self,
            verdict,
            cause,
            disputed,
            measured: if let Some(value) = value { Some(value.middle()) } else { None },
            min: context.work_out(&self.limits.min, self),
            typ: context.work_out(&self.limits.typ, self),
            max: context.work_out(&self.limits.max, self),
        }
    }

    /// The verdict of the [`finding`](Self::finding), without the rest of it.
    #[inline]
    pub(crate) const fn verdict(&self, value: Option<Interval>, context: Context) -> Verdict {
        self.outcome(value, context).0.0
    }

    /// The outcome, and whether the two readings of an open erratum disagree on it.
    #[inline(always)]
    const fn outcome(&self, value: Option<Interval>, context: Context) -> (Outcome, bool) {
        let Some(value) = value else {
            return ((Verdict::Unknown, Cause::NotMeasured), false);
        };
        if matches!((context, self.unit), (Context::Mode(_), Unit::Clock))
            && matches!(self.measures, Some(measure) if matches!(measure.dimension(), Dimension::Clocks))
            && value.low.to_whole().is_none()
        {
            return ((Verdict::Fail, Cause::NotWhole), false);
        }
        let used = self.against(&self.limits, value, context);
        match self.other_reading {
            None => (used, false),
            Some(other) => self.reconcile(used, other, value, context),
        }
    }

    #[inline(never)]
    const fn reconcile(
        &self,
        used: Outcome,
        other: &Limits,
        value: Interval,
        context: Context,
    ) -> (Outcome, bool) {
        match (used.0, self.against(other, value, context)) {
            (mine, (theirs, _)) if mine as u8 == theirs as u8 => (used, false),
            (Verdict::Unknown, _) => (used, true),
            (_, (Verdict::Unknown, cause)) => ((Verdict::Unknown, cause), true),
            _ => ((Verdict::Warn, used.1), true),
        }
    }

    #[inline(always)]
    const fn against(&self, limits: &Limits, value: Interval, context: Context) -> Outcome {
        if limits.has_range() {
            let below = self.against_end(&limits.min, value, Ordering::Less, context);
            let above = self.against_end(&limits.max, value, Ordering::Greater, context);
            return worse(below, above);
        }
        let Some(bound) = &limits.typ else {
            return (Verdict::Unknown, Cause::NoLimit);
        };
        let Some(typical) = context.work_out(&limits.typ, self) else {
            return (Verdict::Unknown, Cause::MissingInput);
        };
        let Interval { low, high } = value;
        match (low.compare(typical), high.compare(typical)) {
            (Ordering::Equal, Ordering::Equal) => WITHIN,
            (Ordering::Greater, _) | (_, Ordering::Less) if limits.fixed => {
                breach(bound, Cause::OffFixed)
            }
            _ if limits.fixed => TOO_COARSE,
            (_, Ordering::Less) if self.is(Measure::Clock) && high.compare(Ratio::ZERO).is_le() => {
                (Verdict::Fail, Cause::Stopped)
            }
            _ => self.against_typical(bound, typical, value),
        }
    }

    /// Holds an interval against a typical value that has no range.
    #[inline(never)]
    const fn against_typical(&self, cell: &Bound, typical: Ratio, value: Interval) -> Outcome {
        let mut may_fail = false;
        if let Some(far) = self.half_and_twice(typical) {
            if value.high.compare(far.low).is_le() || value.low.compare(far.high).is_ge() {
                return breach(cell, Cause::OffTypical);
            }
            may_fail = matches!(cell.firmness, Firmness::Firm)
                && (value.low.compare(far.low).is_le() || value.high.compare(far.high).is_ge());
        }
        let alike = self.printed_alike(cell, typical);
        if may_fail {
            TOO_COARSE
        } else if alike.contains(value.low) && alike.contains(value.high) {
            WITHIN
        } else if alike.intersection(value).is_empty() {
            (Verdict::Warn, Cause::OffTypical)
        } else {
            TOO_COARSE
        }
    }

    /// Holds an interval against one end of a range.
    #[inline(always)]
    const fn against_end(
        &self,
        end: &Option<Bound>,
        value: Interval,
        outward: Ordering,
        context: Context,
    ) -> Outcome {
        let Some(bound) = end else {
            return WITHIN;
        };
        let Some(limit) = context.work_out(end, self) else {
            return (Verdict::Unknown, Cause::MissingInput);
        };
        let outer = if outward.is_lt() { value.low } else { value.high };
        let inner = if outward.is_lt() { value.high } else { value.low };
        if !is_beyond(outer, limit, bound, outward) {
            WITHIN
        } else if !is_beyond(inner, limit, bound, outward) {
            TOO_COARSE
        } else {
            breach(bound, if outward.is_lt() { Cause::BelowMin } else { Cause::AboveMax })
        }
    }
}
