//! How well a mode fits a timing.

use panelspec_core::tables::{Measure, Pixels, Row, Sync};
use panelspec_core::{
    Counting, Dimension, Finding, Mode, Quantity, Ratio, Scan, Timing, Unit, Verdict,
};

use super::file::NamedMode;

pub(super) const SIZES: [Measure; 2] = [Measure::HActive, Measure::VActive];

/// A mode of a file, held against one timing.
#[derive(Clone, Copy)]
pub(super) struct Fit {
    pub(super) timing: &'static Timing,
    pub(super) mode: Mode,
    pub(super) has_clock: bool,
}

/// How far a mode is from meeting a timing. Less is nearer.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Distance {
    /// How many of the width and the height are wrong.
    wrong_sizes: usize,
    pub(super) failures: usize,
    pub(super) warnings: usize,
    unknowns: usize,
    /// The misses as parts per million of their values, added up.
    misses: u64,
}

/// The timing that `mode` meets, or else the one that it is nearest to; `None` if there are none.
/// A YCbCr timing is taken only where no RGB one has the resolution. Of several that it meets, it
/// is the first with sync or data enable on a pin.
pub fn nearest_timing(
    timings: impl IntoIterator<Item = &'static Timing>,
    mode: Mode,
) -> Option<&'static Timing> {
    let fits = timings.into_iter().map(|timing| Fit { timing, mode, has_clock: true });
    fits.min_by_key(Fit::rank).map(|fit| fit.timing)
}

/// Whether a pixel of the panel's width is spread over several ports.
pub(crate) fn has_several_ports(timing: &Timing) -> bool {
    timing.clocks_per_pixel < Ratio::ONE
}

pub(crate) fn is_ycbcr(timing: &Timing) -> bool {
    timing.pixels == Pixels::Ycbcr
}

/// Whether `mode` has the active size of `timing`.
pub(crate) fn has_resolution(timing: &'static Timing, mode: Mode) -> bool {
    Fit { timing, mode, has_clock: true }.has_resolution()
}

/// Whether `timing` means both fields of interlaced video by `measure`. A progressive mode that
/// aimed at such a typical value would have half the refresh rate.
pub(crate) fn counts_both_fields(timing: &Timing, measure: Measure) -> bool {
    measure == Measure::FrameLines && timing.typical.scan == Scan::Interlaced
}

impl Fit {
    pub(super) fn new(timing: &'static Timing, named: &NamedMode) -> Self {
        let mut mode = named.mode;
        // A host sends the whole picture, and its transmitter deals the pixels to the ports.
        if has_several_ports(timing) {
            mode.counting.get_or_insert(Counting::Pixels);
        }
        let mode = named.clock_step.map_or(mode, |step| step.unrounded(timing, mode));
        Self { timing, mode, has_clock: named.has_clock }
    }

    pub(super) fn with(self, mode: Mode) -> Self {
        Self { mode, ..self }
    }

    pub(super) fn judge(&self, row: &'static Row) -> Finding {
        if !self.has_clock && matches!(row.unit.dimension(), Dimension::Frequency | Dimension::Time)
        {
            row.unmeasured()
        } else {
            self.timing.on_bus(self.mode).judge(row)
        }
    }

    pub(super) fn findings(self) -> impl Iterator<Item = Finding> {
        self.timing.check(self.mode).findings().map(move |finding| self.judge(finding.row))
    }

    pub(super) fn failures(self) -> impl Iterator<Item = Finding> {
        self.findings().filter(|finding| finding.verdict == Verdict::Fail)
    }

    pub(super) fn verdict(self) -> Verdict {
        if self.has_unknown_scan() {
            return Verdict::Fail;
        }
        self.findings().map(|finding| finding.verdict).max().unwrap_or(Verdict::Unknown)
    }

    pub(super) fn measure(&self, measure: Measure, unit: Unit) -> Option<Quantity> {
        let value = self.timing.on_bus(self.mode).measure(measure, None, unit)?;
        Some(Quantity::new(value, unit))
    }

    /// Whether the rows allow this active size. With no row for it, it must be the typical one.
    pub(super) fn has_size(&self, measure: Measure) -> bool {
        let mut rows = self.timing.rule_rows().filter(|row| row.is(measure)).peekable();
        if rows.peek().is_some() {
            return rows.all(|row| self.judge(row).verdict != Verdict::Fail);
        }
        let unit = measure.dimension().base_unit();
        self.measure(measure, unit) == self.with(self.timing.typical).measure(measure, unit)
    }

    pub(super) fn has_resolution(&self) -> bool {
        SIZES.into_iter().all(|size| self.has_size(size))
    }

    /// Whether the mode is interlaced, though nothing in the datasheet allows that.
    pub(super) fn has_unknown_scan(&self) -> bool {
        self.mode.scan == Scan::Interlaced
            && self.timing.typical.scan == Scan::Progressive
            && !self.timing.rule_rows().any(|row| row.is(Measure::Scan))
    }

    pub(super) fn distance(&self) -> Distance {
        let count = |verdict| self.findings().filter(|finding| finding.verdict == verdict).count();
        Distance {
            wrong_sizes: SIZES.into_iter().filter(|&size| !self.has_size(size)).count(),
            failures: count(Verdict::Fail) + usize::from(self.has_unknown_scan()),
            warnings: count(Verdict::Warn),
            unknowns: count(Verdict::Unknown),
            misses: self.findings().filter_map(miss).sum(),
        }
    }

    /// A mode does not say what its bus carries, and the rows of YCbCr timings are loose enough to
    /// take an RGB mode that is wrong. So RGB comes first however it fails, and embedded sync last.
    pub(super) fn rank(&self) -> (bool, bool, Distance, bool) {
        let (distance, is_embedded) = (self.distance(), self.timing.sync == Sync::Embedded);
        (distance.wrong_sizes > 0, is_ycbcr(self.timing), distance, is_embedded)
    }
}

/// It only orders timings, so a float will do.
fn miss(finding: Finding) -> Option<u64> {
    let (margin, value) = (finding.margin()?.to_f64(), finding.measured?.to_f64());
    (margin < 0.0).then(|| (1e6 * -margin / (value.abs() - margin)) as u64)
}
