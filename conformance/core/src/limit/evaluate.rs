//! The one evaluator. Every verdict on a limit, wherever it is asked for, comes from here.

use core::cmp::Ordering;

use super::gauge::{Cell, Cells, Gauge};
use super::typical::{half_and_twice, printed_alike};
use super::{Cause, Finding, Verdict};
use crate::const_text::same_text;
use crate::tables::{Bound, Input, Measure, Row, Term};
use crate::{BusMode, Dimension, Interval, Quantity, Ratio};

/// Where the inputs of relative limits come from.
#[derive(Clone, Copy)]
pub(crate) enum Context<'a> {
    /// With a thin reference a context travels in registers. The optimiser can then drop this
    /// kind, and the tables of units with it, from firmware that judges only modes.
    Known(&'a &'a [(Input, Quantity)]),
    Mode(&'a BusMode),
}

impl Context<'_> {
    #[inline(always)]
    const fn input(self, input: Input, gauge: &Gauge) -> Option<Ratio> {
        match (self, input) {
            (Self::Mode(mode), Input::Mode(measure)) => gauge.measure(measure, mode),
            (Self::Mode(_), Input::Row(_)) => None,
            (Self::Known(known), _) => {
                each!(entry in *known => {
                    if same_input(entry.0, input) {
                        return entry.1.in_unit(gauge.unit);
                    }
                });
                None
            }
        }
    }

    #[cfg_attr(not(target_os = "none"), inline(always))]
    const fn work_out(self, cell: &Cell, gauge: &Gauge) -> Option<Ratio> {
        let mut sum = cell.offset;
        each!(term in cell.terms => {
            sum = some!(self.add(term, sum, gauge));
        });
        Some(sum)
    }

    #[cfg_attr(not(target_os = "none"), inline(always))]
    const fn add(self, term: &Term, sum: Ratio, gauge: &Gauge) -> Option<Ratio> {
        sum.checked_add(some!(term.factor.checked_mul(some!(self.input(term.input, gauge)))))
    }

    #[inline(always)]
    const fn work_out_bound(self, bound: &Option<Bound>, gauge: &Gauge) -> Option<Ratio> {
        self.work_out(&some!(Cell::of(bound)), gauge)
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
const MISSING_INPUT: Outcome = (Verdict::Unknown, Cause::MissingInput);

#[inline(always)]
const fn worse(a: Outcome, b: Outcome) -> Outcome {
    if a.0 as u8 >= b.0 as u8 { a } else { b }
}

#[inline(always)]
const fn breach(is_firm: bool, cause: Cause) -> Outcome {
    (if is_firm { Verdict::Fail } else { Verdict::Warn }, cause)
}

#[inline(always)]
const fn is_beyond(value: Ratio, limit: Ratio, cell: &Cell, outward: Ordering) -> bool {
    let order = value.compare(limit);
    order as i8 == outward as i8 || (cell.exclusive && order.is_eq())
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
        self.finding(interval, Context::Known(&known))
    }

    /// The finding for a row that was not measured.
    pub const fn unmeasured(&'static self) -> Finding {
        self.finding(None, Context::Known(&[].as_slice()))
    }

    pub(crate) const fn finding(
        &'static self,
        value: Option<Interval>,
        context: Context,
    ) -> Finding {
        let gauge = Gauge::new(self, &self.limits);
        let other = match self.other_reading {
            Some(limits) => Some(&Gauge::new(self, limits)),
            None => None,
        };
        let ((verdict, cause), disputed) = gauge.outcome(other, value, context);
        Finding {
            row: self,
            verdict,
            cause,
            disputed,
            measured: if let Some(value) = value { Some(value.middle()) } else { None },
            min: context.work_out_bound(&self.limits.min, &gauge),
            typ: context.work_out_bound(&self.limits.typ, &gauge),
            max: context.work_out_bound(&self.limits.max, &gauge),
        }
    }
}

impl Gauge {
    /// The verdict of its row's [`finding`](Row::finding) on a mode, without the rest of it.
    /// `other` is the other reading of that row.
    #[inline(never)]
    pub(crate) const fn verdict(&self, mode: &BusMode, other: Option<&Self>) -> Verdict {
        if !mode.has_field(self.field) {
            return Verdict::Pass;
        }
        self.outcome(other, self.value_in(mode), Context::Mode(mode)).0.0
    }

    #[inline(always)]
    const fn value_in(&self, mode: &BusMode) -> Option<Interval> {
        Some(Interval::point(some!(self.measure(some!(self.measures), mode))))
    }

    #[cfg_attr(not(target_os = "none"), inline(always))]
    const fn measure(&self, measure: Measure, mode: &BusMode) -> Option<Ratio> {
        let value = some!(mode.in_dimension(measure, self.field, self.dimension));
        match (self.factor.numerator(), self.factor.denominator()) {
            (1, 1) => Some(value),
            _ => value.checked_div(self.factor),
        }
    }

    /// The outcome, and whether the two readings of an open erratum disagree on it.
    #[inline(always)]
    const fn outcome(
        &self,
        other: Option<&Self>,
        value: Option<Interval>,
        context: Context,
    ) -> (Outcome, bool) {
        let Some(value) = &value else {
            return ((Verdict::Unknown, Cause::NotMeasured), false);
        };
        if matches!((context, self.dimension), (Context::Mode(_), Dimension::Clocks))
            && matches!(self.measures, Some(measure) if matches!(measure.dimension(), Dimension::Clocks))
            && !value.low.is_whole()
        {
            return ((Verdict::Fail, Cause::NotWhole), false);
        }
        let used = self.against(value, context);
        let Some(other) = other else { return (used, false) };
        match (used.0, other.against(value, context)) {
            (mine, (theirs, _)) if mine as u8 == theirs as u8 => (used, false),
            (Verdict::Unknown, _) => (used, true),
            (_, (Verdict::Unknown, cause)) => ((Verdict::Unknown, cause), true),
            _ => ((Verdict::Warn, used.1), true),
        }
    }

    #[cfg_attr(not(target_os = "none"), inline(always))]
    const fn against(&self, value: &Interval, context: Context) -> Outcome {
        let cell = match &self.cells {
            Cells::Empty => return (Verdict::Unknown, Cause::NoLimit),
            Cells::Range { min, max } => {
                let below = self.against_end(min, value, Ordering::Less, context);
                let above = self.against_end(max, value, Ordering::Greater, context);
                return worse(below, above);
            }
            Cells::Fixed(cell) | Cells::Typical { cell, .. } => cell,
        };
        let Some(typical) = context.work_out(cell, self) else { return MISSING_INPUT };
        let is_stopped =
            matches!(self.measures, Some(Measure::Clock)) && value.high.numerator() <= 0;
        match (value.low.compare(typical), value.high.compare(typical), &self.cells) {
            (Ordering::Equal, Ordering::Equal, _) => WITHIN,
            (_, Ordering::Less, Cells::Typical { .. }) if is_stopped => {
                (Verdict::Fail, Cause::Stopped)
            }
            (_, _, Cells::Typical { rounding, .. }) => {
                against_typical(cell.is_firm, typical, *rounding, self.measures, value)
            }
            (Ordering::Greater, ..) | (_, Ordering::Less, _) => {
                breach(cell.is_firm, Cause::OffFixed)
            }
            _ => TOO_COARSE,
        }
    }

    /// Holds an interval against one end of a range.
    #[cfg_attr(not(target_os = "none"), inline(always))]
    const fn against_end(
        &self,
        end: &Option<Cell>,
        value: &Interval,
        outward: Ordering,
        context: Context,
    ) -> Outcome {
        let Some(cell) = end else { return WITHIN };
        let Some(limit) = context.work_out(cell, self) else { return MISSING_INPUT };
        let outer = if outward.is_lt() { &value.low } else { &value.high };
        let inner = if outward.is_lt() { &value.high } else { &value.low };
        if !is_beyond(*outer, limit, cell, outward) {
            WITHIN
        } else if !is_beyond(*inner, limit, cell, outward) {
            TOO_COARSE
        } else {
            breach(cell.is_firm, if outward.is_lt() { Cause::BelowMin } else { Cause::AboveMax })
        }
    }
}

/// Holds an interval against a typical value that has no range.
#[inline(never)]
const fn against_typical(
    is_firm: bool,
    typical: Ratio,
    rounding: Option<Ratio>,
    measure: Option<Measure>,
    value: &Interval,
) -> Outcome {
    if let Some(far) = half_and_twice(typical, measure) {
        if value.high.compare(far.low).is_le() || value.low.compare(far.high).is_ge() {
            return breach(is_firm, Cause::OffTypical);
        }
        if is_firm && (value.low.compare(far.low).is_le() || value.high.compare(far.high).is_ge()) {
            return TOO_COARSE;
        }
    }
    let alike = printed_alike(typical, rounding);
    if alike.contains(value.low) && alike.contains(value.high) {
        WITHIN
    } else if alike.intersection(*value).is_empty() {
        (Verdict::Warn, Cause::OffTypical)
    } else {
        TOO_COARSE
    }
}
