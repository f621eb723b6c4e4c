//! Rows that no datasheet prints, but that a timing needs so as not to pass what cannot work.

use panelspec_core::tables::{Bound, Firmness, Limits, Measure, Row, Sync};
use panelspec_core::{Ratio, Rule, Timing, Unit, geometry};

use super::{keep, keep_all, keep_str};

/// Two timing codes of four bytes: EAV and SAV.
const TIMING_CODES: Ratio = Ratio::whole(8);

/// Where the typical mode of a timing has its frame rate from.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum TypicalRate {
    /// Typical values, or the spec's own `typical`.
    Stated,
    /// The ends or the middles of ranges. Nothing is held against such a rate.
    Picked,
}

/// Adds to the rules of a timing that has its typical mode. That mode passes them.
pub(super) fn add(timing: &mut Timing, rate: TypicalRate) {
    let near_typical = if rate == TypicalRate::Stated { frame_rate(timing) } else { None };
    let added = near_typical.into_iter().chain(timing_codes(timing)).map(keep).map(Rule::new);
    timing.rules = keep_all(timing.rules.iter().copied().chain(added));
}

fn own_row(timing: &Timing, key: &str, name: &'static str, source: &'static str) -> Row {
    let id = keep_str(format!("timings.{}.rules.{key}", timing.name));
    Row { id, symbol: name, name, source, own_rule: true, ..Row::BLANK }
}

fn cell(offset: Ratio, firmness: Firmness) -> Option<Bound> {
    Some(Bound { text: keep_str(format!("{offset:?}")), offset, firmness, ..Bound::BLANK })
}

/// Warns of a rate over a quarter from the typical one, where no row judges the rate.
fn frame_rate(timing: &Timing) -> Option<Row> {
    if timing.rule_rows().any(|row| row.is(Measure::FrameRate)) {
        return None;
    }
    let typical = geometry::typical(timing, Measure::FrameRate)?;
    let hundredths = |percent| typical.checked_mul(Ratio::whole(percent));
    let advised = |hundredths| cell(Ratio::new(hundredths, 100)?, Firmness::Recommended);
    // Rounded outwards, so that exactly a quarter off passes.
    let limits = Limits {
        min: advised(hundredths(75)?.floor()),
        typ: advised(hundredths(100)?.checked_add(Ratio::new(1, 2)?)?.floor()),
        max: advised(hundredths(125)?.ceil()),
        ..Limits::BLANK
    };
    let source = "panelspec's rule: within a quarter of typical";
    let row = own_row(timing, "near_typical_rate", "Frame rate", source);
    Some(Row { measures: Some(Measure::FrameRate), unit: Unit::Hertz, limits, ..row })
}

/// Fails a line with embedded sync whose blanking cannot hold its timing codes.
fn timing_codes(timing: &Timing) -> Option<Row> {
    // A datasheet whose own typical line has less room embeds its sync in some other way.
    if timing.sync != Sync::Embedded
        || geometry::typical(timing, Measure::HBlanking)? < TIMING_CODES
    {
        return None;
    }
    let limits = Limits { min: cell(TIMING_CODES, Firmness::Firm), ..Limits::BLANK };
    let source = "panelspec's rule: room for EAV and SAV of BT.656";
    let row = own_row(timing, "timing_codes", "Horizontal blanking", source);
    Some(Row { measures: Some(Measure::HBlanking), unit: Unit::Clock, limits, ..row })
}
