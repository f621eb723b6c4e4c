//! What keeps a mode near the datasheet, where the request leaves it free.

use panelspec_core::model::Controller;
use panelspec_core::tables::Measure;
use panelspec_core::{Hertz, Panel, Percent, Quantity, Timing, Unit};

use super::mode_space::direction_of;
use super::request::{Preference, Request};

/// How near to the typical rate a mode is tried, in thousandths of a percent and nearest first.
/// A host with few clocks may not come nearer than the last.
const NEAR_TYPICAL: [i64; 2] = [500, 5_000];

/// `request` with the typical rate, for each nearness that is worth a try.
pub(super) fn at_typical_rate(timing: &'static Timing, request: &Request) -> Vec<Request> {
    let mut requests = Vec::new();
    if request.prefer == Preference::Margin || request.refresh.is_some() {
        return requests;
    }
    for nearness in NEAR_TYPICAL {
        let Some(rate) = typical_rate(timing) else { break };
        let tolerance = Percent::from_milli(nearness);
        let nearer = Request { refresh: Some(rate), tolerance, ..request.clone() };
        requests.extend(nearer.validate().is_ok().then_some(nearer));
    }
    requests
}

/// The rate that the datasheet prints as typical, or else that of its typical mode.
fn typical_rate(timing: &'static Timing) -> Option<Hertz> {
    let rows = timing.rule_rows().filter(|row| row.is(Measure::FrameRate) && !row.own_rule);
    if let Some(printed) = rows.filter_map(|row| row.typ()).next() {
        return Hertz::from_quantity(printed);
    }
    let rate = timing.on_bus(timing.typical).measure(Measure::FrameRate, None, Unit::Hertz)?;
    // To the millihertz, so that a share of it still has few digits.
    Some(Hertz::from_milli(rate.checked_mul(1_000.into())?.floor()))
}

/// The counts that the registers of `panel` expect of a mode after a reset.
pub(super) fn reset_counts(panel: &'static Panel, timing: &Timing) -> Vec<(Measure, Quantity)> {
    let mut counts = Vec::new();
    let Some(reset) = Controller::new(panel) else { return counts };
    for follower in timing.followers {
        if direction_of(follower.measures).is_some()
            && let Some(count) = reset.expects(timing, follower.measures)
        {
            counts.push((follower.measures, count));
        }
    }
    counts
}
