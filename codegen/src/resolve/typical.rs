//! Makes a timing's typical mode from the typical values of its rows.

use std::cmp::Reverse;

use panelspec_core::geometry::{self, Direction, Layout, Part};
use panelspec_core::tables::{Measure, Parity, Row};
use panelspec_core::{
    Axis, Cause, Dimension, Finding, Hertz, Mode, Named, Polarity, Quantity, Ratio, Scan, Timing,
    Unit, Verdict,
};

use super::own_rules::{self, TypicalRate};
use super::{Goal, Resolver};
use crate::diagnostics::{Diagnostic, Span};
use crate::rule::Rule;
use crate::written::{self, At, Text};

/// The values that the rows of a timing print, in base units.
#[derive(Clone, Copy)]
struct Printed<'a>(&'a Timing);

impl Printed<'_> {
    fn cell(self, measure: Measure, pick: impl Fn(&Row) -> Option<Quantity>) -> Option<Ratio> {
        let rows = self.0.rows.iter().copied().chain(self.0.rule_rows());
        let mut rows = rows.filter(|row| row.is(measure) && row.field != Some(Parity::Even));
        rows.find_map(|row| match (measure.dimension(), pick(row)?) {
            (Dimension::Clocks, time) if time.unit.dimension() == Dimension::Time => {
                time.in_unit(Unit::Second)?.checked_mul(self.clock()?)
            }
            (dimension, value) => value.in_unit(dimension.base_unit()),
        })
    }

    fn clock(self) -> Option<Ratio> {
        let of_period = || Ratio::ONE.checked_div(self.typical(Measure::ClockPeriod)?);
        self.typical(Measure::Clock).or_else(of_period).or_else(|| self.allowed(Measure::Clock))
    }

    /// A fixed value comes before a typical one, since the mode has to pass.
    fn typical(self, measure: Measure) -> Option<Ratio> {
        let only = |row: &Row| {
            if row.limits.fixed {
                row.typ()
            } else {
                row.min().filter(|min| Some(*min) == row.max())
            }
        };
        self.cell(measure, only).or_else(|| self.cell(measure, Row::typ))
    }

    /// The middle of the range, or its one end.
    fn allowed(self, measure: Measure) -> Option<Ratio> {
        match (self.cell(measure, Row::min), self.cell(measure, Row::max)) {
            (Some(min), Some(max)) => min.checked_add(max)?.checked_div(Ratio::whole(2)),
            (min, max) => min.or(max),
        }
    }

    /// Why there is no typical mode.
    fn obstacle(self) -> String {
        for direction in [Direction::Across, Direction::Down] {
            let [total, blanking, front_porch] =
                [Part::Total, Part::Blanking, Part::FrontPorch].map(|part| direction.measure(part));
            let unit = total.dimension().base_unit();
            match self.layout(direction, 1) {
                None => {
                    return format!(
                        "no row gives `{total}` or `{blanking}` in {unit}, nor `{front_porch}` and the start"
                    );
                }
                Some(Layout { active, blanking, start, .. }) if blanking < start.max(0) => {
                    let whole = active.saturating_add(blanking);
                    let start = start.max(0);
                    return format!(
                        "its `{total}` of {whole} {unit} cannot hold {active} active ones that start at {start}"
                    );
                }
                Some(_) => {}
            }
        }
        let rates = [Measure::Clock, Measure::ClockPeriod, Measure::FrameRate];
        match rates.into_iter().any(|rate| self.typical(rate).or(self.allowed(rate)).is_some()) {
            true => "a count or a rate is negative, 0 or too large".into(),
            false => "no row gives `clock`, `clock_period` or `frame_rate`".into(),
        }
    }

    fn scan(self) -> Scan {
        let has_half_line =
            self.typical(Measure::VTotal).is_some_and(|total| total.to_whole().is_none());
        match self.typical(Measure::Scan).map_or(has_half_line, |scan| scan == Ratio::ONE) {
            true => Scan::Interlaced,
            false => Scan::Progressive,
        }
    }

    /// One direction, with every count multiplied by `fields`.
    fn axis(self, direction: Direction, fields: i64) -> Option<Axis> {
        self.layout(direction, fields)?.axis()
    }

    fn layout(self, direction: Direction, fields: i64) -> Option<Layout> {
        let count = |value: Option<Ratio>| Some(value?.checked_mul(Ratio::whole(fields))?.ceil());
        let typical = |part| count(self.typical(direction.measure(part)));
        let least = |part| count(self.cell(direction.measure(part), Row::min));
        let allowed = |part| count(self.allowed(direction.measure(part)));

        let active = typical(Part::Active)?;
        let sync = typical(Part::Sync).or(least(Part::Sync).map(|least| least.max(fields)));
        let typical_start = typical(Part::Start).or(sum(sync, typical(Part::BackPorch)));
        let least_start = least(Part::Start).or(sum(sync, least(Part::BackPorch)));
        let blanking = sum(typical(Part::Total), Some(-active))
            .or(typical(Part::Blanking))
            .or(sum(typical_start, typical(Part::FrontPorch)))
            .or(sum(allowed(Part::Total), Some(-active)))
            .or(allowed(Part::Blanking))
            .or(sum(typical_start.or(least_start), least(Part::FrontPorch)))?;
        // Where only the blanking is printed, any split will do.
        let start = typical_start
            .or(typical(Part::FrontPorch).map(|front_porch| blanking - front_porch))
            .or(least_start)
            .unwrap_or(blanking - blanking / 4);
        let sync = sync.unwrap_or(if typical_start.is_some() { fields } else { start / 3 });
        Some(Layout { active, blanking, start, sync: sync.min(start) })
    }

    /// Whether typical values alone give the clock and both totals.
    fn has_typical_rate(self) -> bool {
        let has = |measure| self.typical(measure).is_some();
        let has_total = |direction: Direction| {
            let has = |part| has(direction.measure(part));
            let has_start = has(Part::Start) || has(Part::Sync) && has(Part::BackPorch);
            has(Part::Total) || has(Part::Blanking) || has(Part::FrontPorch) && has_start
        };
        (has(Measure::Clock) || has(Measure::ClockPeriod))
            && Direction::BOTH.into_iter().all(has_total)
    }

    fn mode(self) -> Option<Mode> {
        let scan = self.scan();
        let horizontal = self.axis(Direction::Across, 1)?;
        let vertical = self.axis(Direction::Down, geometry::fields(scan).into())?;
        let mut mode = Mode::progressive(Hertz::from_hz(0), horizontal, vertical);
        mode.scan = scan;
        for printed in [Self::typical, Self::allowed] {
            for measure in [Measure::Clock, Measure::ClockPeriod, Measure::FrameRate] {
                let Some(value) = printed(self, measure) else { continue };
                if let Some(clocked) = geometry::with_measure(mode, measure, value) {
                    return Some(clocked);
                }
            }
        }
        None
    }
}

fn sum(a: Option<i64>, b: Option<i64>) -> Option<i64> {
    a?.checked_add(b?)
}

/// The worst reason to refuse `mode` as the typical one. Being far off a lone typical value is
/// none: lint reports typical values that do not add up, and an erratum may answer it. Nor is
/// failing under one condition only, since one mode need not suit them all.
fn objection(timing: &Timing, mode: Mode) -> Option<Finding> {
    let findings = timing.check(mode).findings();
    let objections = findings.filter(|finding| {
        let least = if finding.row.case.is_some() { Verdict::Fail } else { Verdict::Unknown };
        finding.verdict >= least && finding.cause != Cause::OffTypical
    });
    objections.min_by_key(|finding| Reverse(finding.verdict))
}

/// Whether the typical mode depends on a condition.
fn has_several_typicals(timing: &Timing) -> bool {
    timing.rule_rows().any(|row| row.alternatives().iter().any(|other| other.typ() != row.typ()))
}

fn is_reversed(row: &Row) -> bool {
    row.min().zip(row.max()).is_some_and(|(min, max)| min.value > max.value)
}

impl Resolver<'_> {
    /// Fills in the active width, the typical mode and the rules that follow from it.
    pub(super) fn complete(
        &mut self,
        timing: &mut Timing,
        span: Span,
        written: Option<&At<written::Typical>>,
    ) -> Option<()> {
        let size = |measure| {
            Printed(timing)
                .typical(measure)?
                .to_whole()
                .and_then(|size| u32::try_from(size).ok())
                .filter(|size| *size > 0)
        };
        let sizes = size(Measure::HActive).zip(size(Measure::VActive));
        let (active_clocks, _) = sizes.or_else(|| {
            self.fail(
                span,
                "a timing needs rows that fix `h_active` and `v_active` at whole numbers",
            )
        })?;
        timing.active_clocks = active_clocks;
        let mode = match written {
            Some(written) => Some(self.written_mode(written)?),
            None => Printed(timing).mode(),
        };
        let mode = mode
            .and_then(|mode| geometry::as_people_count(mode, timing.clocks_per_pixel))
            .map(|mut mode| {
                mode.hsync = self.polarity(timing, Measure::HsyncPolarity);
                mode.vsync = self.polarity(timing, Measure::VsyncPolarity);
                mode.de = self.polarity(timing, Measure::DePolarity);
                mode
            });
        if let Some(mode) = mode {
            timing.typical = mode;
            let is_stated = written.is_some() || Printed(timing).has_typical_rate();
            let rate = if is_stated && !has_several_typicals(timing) {
                TypicalRate::Stated
            } else {
                TypicalRate::Picked
            };
            own_rules::add(timing, rate);
        }
        let message = match mode.map(|mode| (mode, objection(timing, mode))) {
            _ if matches!(self.goal, Goal::Inspection) => return Some(()),
            // Lint names a row that no value can meet, which is the cause.
            _ if timing.rule_rows().any(is_reversed) => return Some(()),
            Some((mode, Some(finding))) => {
                format!("the typical mode ({mode}) is rejected: {finding}")
            }
            Some(_) => return Some(()),
            None => format!(
                "the rows of this timing do not make a typical mode: {}",
                Printed(timing).obstacle()
            ),
        };
        let help =
            "correct the rows with an erratum, or give the timing a `typical` mode that passes";
        let error = Diagnostic::at(written.map_or(span, |written| written.span), message);
        self.report(error.code(Rule::Typical.name()).help(help))
    }

    /// What a row asks for, or else what the register that follows it has at reset.
    fn polarity(&self, timing: &Timing, measure: Measure) -> Option<Polarity> {
        let level = Printed(timing)
            .typical(measure)
            .or(Printed(timing).cell(measure, Row::min))
            .or_else(|| {
                let follower =
                    timing.followers.iter().find(|follower| follower.measures == measure)?;
                let field = self.fields.at(follower.address, follower.field)?;
                Some(field.value(field.reset)?.value)
            })?;
        Some(if level == Ratio::ZERO { Polarity::Negative } else { Polarity::Positive })
    }

    fn written_mode(&mut self, written: &written::Typical) -> Option<Mode> {
        let (horizontal, vertical) =
            (self.written_axis(&written.horizontal), self.written_axis(&written.vertical));
        let clock =
            Hertz::from_quantity(self.quantity_of(&written.clock, &[Dimension::Frequency])?);
        let mut mode = Mode::progressive(
            clock.or_else(|| self.too_large(&written.clock))?,
            horizontal?,
            vertical?,
        );
        mode.scan = self.optional_word(&written.scan).unwrap_or(Scan::Progressive);
        Some(mode)
    }

    fn written_axis(&mut self, text: &Text) -> Option<Axis> {
        let counts: Vec<_> = text.as_str().split('/').map(|count| count.trim().parse()).collect();
        match counts[..] {
            [Ok(active), Ok(front_porch), Ok(sync), Ok(back_porch)] => {
                Some(Axis { active, front_porch, sync, back_porch })
            }
            _ => self
                .fail(text.span, "expected active/front porch/sync/back porch, such as 480/2/41/2"),
        }
    }
}
