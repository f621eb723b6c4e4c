//! A mode as the panel's pins see it.

use super::{Axis, Mode, Polarity, Scan};
use crate::tables::{Measure, Parity};
use crate::{Choice, Dimension, Ratio, Unit};

const MEASURES: usize = Measure::DePolarity as usize + 1;

/// A mode in the terms of a datasheet: bus clocks across, and lines of one field down.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct BusMode {
    /// Each measure of the odd field, in the base unit of its dimension.
    values: [Option<Ratio>; MEASURES],
    /// How much later the picture starts in the even field; `None` if there is no such field.
    even_delay: Option<Ratio>,
    /// The conditions that it is judged under.
    pub(super) chosen: &'static [Choice],
}

#[cfg_attr(not(target_os = "none"), inline(always))]
const fn clocks(count: u64, scale: Ratio) -> Option<Ratio> {
    Ratio::whole(count as i64).checked_mul(scale)
}

#[cfg_attr(not(target_os = "none"), inline(always))]
const fn over(top: Option<Ratio>, bottom: Option<Ratio>) -> Option<Ratio> {
    some!(top).checked_div(some!(bottom))
}

#[inline(always)]
const fn level(polarity: Option<Polarity>) -> Option<Ratio> {
    Some(Ratio::whole(some!(polarity) as i64))
}

impl BusMode {
    /// `scale` is the number of bus clocks per horizontal count of the mode.
    #[cfg_attr(not(target_os = "none"), inline(always))]
    #[doc(hidden)]
    pub const fn new(mode: Mode, scale: Ratio, chosen: &'static [Choice]) -> Self {
        let (across, down) = (mode.horizontal, mode.vertical);
        let fields = if matches!(mode.scan, Scan::Interlaced) { 2 } else { 1 };
        // With an odd total, one field's picture starts on a whole line after its sync and the
        // other's half a line later. A mode gives either, so 42 and 43 both mean 21 and 21.5.
        let half_lines = down.total() as i64 & (fields - 1);
        let Axis { sync, back_porch, .. } = down;
        let start = (sync as i64 + back_porch as i64) & !half_lines;

        let clock = mode.clock.ratio().checked_mul(scale);
        let line_rate = mode.clock.ratio().checked_div(Ratio::whole(across.total() as i64));
        let mut values = [None; MEASURES];
        macro_rules! measures {
            ($($measure:ident = $value:expr,)*) => { $(values[Measure::$measure as usize] = $value;)* };
        }
        measures! {
            Clock = clock,
            ClockPeriod = over(Some(Ratio::ONE), clock),
            HTotal = clocks(across.total(), scale),
            HActive = clocks(across.active as u64, scale),
            HBlanking = clocks(across.blanking(), scale),
            HFrontPorch = clocks(across.front_porch as u64, scale),
            HSync = clocks(across.sync as u64, scale),
            HBackPorch = clocks(across.back_porch as u64, scale),
            HStart = clocks(across.sync as u64 + across.back_porch as u64, scale),
            LinePeriod = over(Some(Ratio::ONE), line_rate),
            LineRate = line_rate,
            VTotal = Some(Ratio::over(down.total() as i64, fields)),
            VActive = Some(Ratio::over(down.active as i64, fields)),
            VBlanking = Some(Ratio::over(down.blanking() as i64, fields)),
            VFrontPorch = Some(Ratio::over(down.blanking() as i64 - start, fields)),
            VSync = Some(Ratio::over(sync as i64, fields)),
            VBackPorch = Some(Ratio::over(start - sync as i64, fields)),
            VStart = Some(Ratio::over(start, fields)),
            FrameLines = Some(Ratio::whole(down.total() as i64)),
            FrameRate = over(line_rate, Some(Ratio::over(down.total() as i64, fields))),
            Scan = Some(Ratio::whole(mode.scan as i64)),
            HsyncPolarity = level(mode.hsync),
            VsyncPolarity = level(mode.vsync),
            DePolarity = level(mode.de),
        }
        Self {
            values,
            chosen,
            even_delay: if fields == 2 { Some(Ratio::over(half_lines, 2)) } else { None },
        }
    }

    /// The value of `measure` in `unit`, for one field (the odd one, if `None`).
    ///
    /// Lines convert to clocks and clocks to time. `None` if the mode does not state it, as with
    /// a polarity, or it has no value, as with the period of a clock of 0 Hz.
    #[cfg_attr(not(target_os = "none"), inline(always))]
    pub const fn measure(
        &self,
        measure: Measure,
        field: Option<Parity>,
        unit: Unit,
    ) -> Option<Ratio> {
        if measure.dimension().base_unit() as u8 == unit as u8 {
            return self.in_base_unit(measure, field);
        }
        some!(self.in_dimension(measure, field, unit.dimension())).checked_div(unit.factor())
    }

    /// The value of `measure` in the base unit of `dimension`.
    #[cfg_attr(not(target_os = "none"), inline(always))]
    pub(crate) const fn in_dimension(
        &self,
        measure: Measure,
        field: Option<Parity>,
        dimension: Dimension,
    ) -> Option<Ratio> {
        let value = some!(self.in_base_unit(measure, field));
        let each = match (measure.dimension(), dimension) {
            (from, to) if from as u8 == to as u8 => return Some(value),
            (Dimension::Lines, Dimension::Clocks) => Measure::HTotal,
            (Dimension::Lines, Dimension::Time) => Measure::LinePeriod,
            (Dimension::Clocks, Dimension::Time) => Measure::ClockPeriod,
            _ => return None,
        };
        value.checked_mul(some!(self.of_odd_field(each)))
    }

    #[inline(always)]
    pub(super) const fn in_base_unit(
        &self,
        measure: Measure,
        field: Option<Parity>,
    ) -> Option<Ratio> {
        match (field, self.even_delay) {
            (Some(Parity::Even), Some(delay)) => self.of_even_field(measure, delay),
            _ => self.of_odd_field(measure),
        }
    }

    #[inline(always)]
    const fn of_odd_field(&self, measure: Measure) -> Option<Ratio> {
        if (measure as usize) < MEASURES { self.values[measure as usize] } else { None }
    }

    #[inline]
    const fn of_even_field(&self, measure: Measure, delay: Ratio) -> Option<Ratio> {
        let odd = some!(self.of_odd_field(measure));
        match measure {
            Measure::VStart | Measure::VBackPorch => odd.checked_add(delay),
            Measure::VFrontPorch => odd.checked_sub(delay),
            _ => Some(odd),
        }
    }

    /// Whether the mode has this field: only an interlaced one has an even field.
    #[inline]
    pub const fn has_field(&self, field: Option<Parity>) -> bool {
        !matches!(field, Some(Parity::Even)) || self.even_delay.is_some()
    }
}
