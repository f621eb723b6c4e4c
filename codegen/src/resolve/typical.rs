//! Makes a timing's typical mode from the typical values of its rows.

use panelspec_core::tables::{Measure, Parity, Row};
use panelspec_core::{
    Axis, Counting, Dimension, Hertz, Mode, Named, Polarity, Quantity, Ratio, Scan, Timing, Unit,
};

use super::{Goal, Resolver};
use crate::diagnostics::{Diagnostic, Span};
use crate::lint::Rule;
use crate::model::{self, At, Text};

/// The measures of one direction: total, active, blanking, front porch, sync, back porch, start.
type Direction = [Measure; 7];

const ACROSS: Direction = [
    Measure::HTotal,
    Measure::HActive,
    Measure::HBlanking,
    Measure::HFrontPorch,
    Measure::HSync,
    Measure::HBackPorch,
    Measure::HStart,
];
const DOWN: Direction = [
    Measure::VTotal,
    Measure::VActive,
    Measure::VBlanking,
    Measure::VFrontPorch,
    Measure::VSync,
    Measure::VBackPorch,
    Measure::VStart,
];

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

    fn scan(self) -> Scan {
        let has_half_line =
            self.typical(Measure::VTotal).is_some_and(|total| total.to_whole().is_none());
        match self.typical(Measure::Scan).map_or(has_half_line, |scan| scan == Ratio::ONE) {
            true => Scan::Interlaced,
            false => Scan::Progressive,
        }
    }

    /// One direction, with every count multiplied by `fields`.
    fn axis(
        self,
        [total, active, blanking, front, sync, back, start]: Direction,
        fields: i64,
    ) -> Option<Axis> {
        let count = |value: Option<Ratio>| Some(value?.checked_mul(Ratio::whole(fields))?.ceil());
        let typical = |measure| count(self.typical(measure));
        let least = |measure| count(self.cell(measure, Row::min));
        let active = typical(active)?;
        let sync_width = typical(sync).or(least(sync).map(|least| least.max(fields)));
        let typical_start = typical(start).or_else(|| Some(sync_width? + typical(back)?));
        let least_start = least(start).or_else(|| Some(sync_width? + least(back)?));
        let blanking = (typical(total).map(|total| total - active))
            .or(typical(blanking))
            .or_else(|| Some(typical_start? + typical(front)?))
            .or(count(self.allowed(total)).map(|total| total - active))
            .or(count(self.allowed(blanking)))
            .or_else(|| Some(typical_start.or(least_start)? + least(front)?))?;
        // Where only the blanking is printed, any split will do.
        let start = typical_start
            .or(typical(front).map(|front| blanking - front))
            .or(least_start)
            .unwrap_or(blanking - blanking / 4);
        let sync = sync_width
            .unwrap_or(if typical_start.is_some() { fields } else { start / 3 })
            .min(start);
        let unsigned = |count: i64| u32::try_from(count).ok();
        Some(Axis {
            active: unsigned(active)?,
            front_porch: unsigned(blanking - start)?,
            sync: unsigned(sync)?,
            back_porch: unsigned(start - sync)?,
        })
    }

    fn mode(self) -> Option<Mode> {
        let scan = self.scan();
        let fields = if scan == Scan::Interlaced { 2 } else { 1 };
        let (horizontal, vertical) = (self.axis(ACROSS, 1)?, self.axis(DOWN, fields)?);
        let per_field = Ratio::new(
            i64::try_from(horizontal.total().checked_mul(vertical.total())?).ok()?,
            fields,
        )?;
        let clock = |value: &dyn Fn(Measure) -> Option<Ratio>| {
            (value(Measure::Clock))
                .or_else(|| Ratio::ONE.checked_div(value(Measure::ClockPeriod)?))
                .or_else(|| value(Measure::FrameRate)?.checked_mul(per_field))
        };
        let clock = clock(&|measure| self.typical(measure))
            .or_else(|| clock(&|measure| self.allowed(measure)))?;
        let mut mode = Mode::progressive(Hertz::from_ratio(clock.reduced()), horizontal, vertical);
        mode.scan = scan;
        Some(mode)
    }
}

fn is_reversed(row: &Row) -> bool {
    row.min().zip(row.max()).is_some_and(|(min, max)| min.value > max.value)
}

/// People count a bus that carries several pixels per clock in pixels, and other buses in clocks.
pub(crate) fn as_people_count(mut mode: Mode, clocks_per_pixel: Ratio) -> Option<Mode> {
    if clocks_per_pixel.numerator() != 1 {
        return Some(mode.counted_in(Counting::Clocks));
    }
    let pixels = u32::try_from(clocks_per_pixel.denominator()).ok()?;
    let Axis { active, front_porch, sync, back_porch } = &mut mode.horizontal;
    for count in [active, front_porch, sync, back_porch] {
        *count = count.checked_mul(pixels)?;
    }
    mode.clock = Hertz::from_ratio(mode.clock.ratio().checked_div(clocks_per_pixel)?);
    Some(mode)
}

impl Resolver<'_> {
    /// Fills in the active width and the typical mode.
    pub(super) fn complete(
        &mut self,
        timing: &mut Timing,
        span: Span,
        written: Option<&At<model::Typical>>,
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
        let mode =
            mode.and_then(|mode| as_people_count(mode, timing.clocks_per_pixel)).map(|mut mode| {
                mode.hsync = self.polarity(timing, Measure::HsyncPolarity);
                mode.vsync = self.polarity(timing, Measure::VsyncPolarity);
                mode.de = self.polarity(timing, Measure::DePolarity);
                mode
            });
        timing.typical = mode.unwrap_or(timing.typical);
        let message = match mode.map(|mode| (mode, timing.check(mode).worst())) {
            _ if matches!(self.goal, Goal::Inspection) => return Some(()),
            // Lint names a row that no value can meet, which is the cause.
            _ if timing.rule_rows().any(is_reversed) => return Some(()),
            Some((mode, Some(finding))) if !timing.accepts(mode) => {
                format!("the typical mode ({mode}) is rejected: {finding}")
            }
            Some(_) => return Some(()),
            None => "the rows of this timing do not make a typical mode".into(),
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

    fn written_mode(&mut self, written: &model::Typical) -> Option<Mode> {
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
