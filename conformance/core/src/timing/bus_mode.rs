//! A mode as the panel's pins see it.

use super::{Axis, Mode, Polarity, Scan};
use crate::tables::{Measure, Parity};
use crate::{Dimension, Quantity, Ratio, Unit};

/// A mode in the terms of a datasheet: bus clocks across, and lines of one field down.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct BusMode {
    mode: Mode,
    /// Bus clocks per horizontal count of the mode.
    scale: Ratio,
}

impl BusMode {
    #[inline]
    pub(super) const fn new(mode: Mode, scale: Ratio) -> Self {
        Self { mode, scale }
    }

    /// The value of `measure` in `unit`, for one field (the odd one, if `None`).
    ///
    /// Lines convert to clocks and clocks to time. `None` if the mode does not state it, as with
    /// a polarity, or it has no value, as with the period of a clock of 0 Hz.
    #[inline]
    pub const fn measure(
        &self,
        measure: Measure,
        field: Option<Parity>,
        unit: Unit,
    ) -> Option<Ratio> {
        let value = some!(self.natural(measure, field));
        let natural_unit = measure.dimension().base_unit();
        if natural_unit as u8 == unit as u8 {
            Some(value)
        } else {
            self.convert(Quantity::new(value, natural_unit), unit)
        }
    }

    #[inline]
    const fn convert(&self, quantity: Quantity, unit: Unit) -> Option<Ratio> {
        let (value, from) = (quantity.value, quantity.unit.dimension());
        let seconds = match (from, unit.dimension()) {
            (Dimension::Lines, Dimension::Clocks) => {
                return value.checked_mul(some!(self.clocks(self.mode.horizontal.total())));
            }
            (Dimension::Lines, Dimension::Time) => value.checked_div(some!(self.line_rate())),
            (Dimension::Clocks, Dimension::Time) => value.checked_div(some!(self.clock())),
            _ => return quantity.in_unit(unit),
        };
        some!(seconds).checked_div(unit.factor())
    }

    #[inline(always)]
    const fn natural(&self, measure: Measure, field: Option<Parity>) -> Option<Ratio> {
        let (across, down) = (&self.mode.horizontal, &self.mode.vertical);
        match measure {
            Measure::Clock => self.clock(),
            Measure::ClockPeriod => Ratio::ONE.checked_div(some!(self.clock())),
            Measure::HTotal => self.clocks(across.total()),
            Measure::HActive => self.clocks(across.active as u64),
            Measure::HBlanking => self.clocks(across.blanking()),
            Measure::HFrontPorch => self.clocks(across.front_porch as u64),
            Measure::HSync => self.clocks(across.sync as u64),
            Measure::HBackPorch => self.clocks(across.back_porch as u64),
            Measure::HStart => self.clocks(across.sync as u64 + across.back_porch as u64),
            Measure::LinePeriod => Ratio::ONE.checked_div(some!(self.line_rate())),
            Measure::LineRate => self.line_rate(),
            Measure::VTotal => Some(self.lines(down.total() as i64)),
            Measure::VActive => Some(self.lines(down.active as i64)),
            Measure::VBlanking => Some(self.lines(down.blanking() as i64)),
            Measure::VFrontPorch => Some(self.lines(down.blanking() as i64 - self.start(field))),
            Measure::VSync => Some(self.lines(down.sync as i64)),
            Measure::VBackPorch => Some(self.lines(self.start(field) - down.sync as i64)),
            Measure::VStart => Some(self.lines(self.start(field))),
            Measure::FrameLines => Some(Ratio::whole(down.total() as i64)),
            Measure::FrameRate => {
                some!(self.line_rate()).checked_div(self.lines(down.total() as i64))
            }
            Measure::Scan => Some(Ratio::whole(self.mode.scan as i64)),
            Measure::HsyncPolarity => level(self.mode.hsync),
            Measure::VsyncPolarity => level(self.mode.vsync),
            Measure::DePolarity => level(self.mode.de),
            _ => None,
        }
    }

    /// Whether the mode has this field: only an interlaced one has an even field.
    #[inline]
    pub const fn has_field(&self, field: Option<Parity>) -> bool {
        !matches!((field, self.mode.scan), (Some(Parity::Even), Scan::Progressive))
    }

    #[inline]
    const fn clock(&self) -> Option<Ratio> {
        self.mode.clock.ratio().checked_mul(self.scale)
    }

    #[inline]
    const fn clocks(&self, count: u64) -> Option<Ratio> {
        Ratio::whole(count as i64).checked_mul(self.scale)
    }

    #[inline]
    const fn line_rate(&self) -> Option<Ratio> {
        self.mode.clock.ratio().checked_div(Ratio::whole(self.mode.horizontal.total() as i64))
    }

    /// The lines of one field, from a count over the whole frame.
    #[inline]
    const fn lines(&self, count: i64) -> Ratio {
        Ratio::over(count, if matches!(self.mode.scan, Scan::Interlaced) { 2 } else { 1 })
    }

    /// Sync plus back porch of one field, as a count over the whole frame.
    ///
    /// With an odd total, one field's picture starts on a whole line after its sync and the
    /// other's half a line later. A mode gives either, so 42 and 43 both mean 21 and 21.5 lines.
    #[inline]
    const fn start(&self, field: Option<Parity>) -> i64 {
        let Axis { sync, back_porch, .. } = self.mode.vertical;
        let start = sync as i64 + back_porch as i64;
        match (self.mode.scan, self.mode.vertical.total() % 2, field) {
            (Scan::Progressive, _, _) | (_, 0, _) => start,
            (_, _, Some(Parity::Even)) => start | 1,
            _ => start & !1,
        }
    }
}

#[inline]
const fn level(polarity: Option<Polarity>) -> Option<Ratio> {
    Some(Ratio::whole(some!(polarity) as i64))
}
