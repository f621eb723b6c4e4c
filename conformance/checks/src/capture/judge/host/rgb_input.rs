//! A controller's RGB input, whose mode is whatever its commands set.

use panelspec_core::geometry::{Direction, Part};
use panelspec_core::model::{CommandJudge, Observed};
use panelspec_core::tables::{Measure, Row, Section, Signal, Sync};
use panelspec_core::{Axis, Hertz, Mode, Panel, Polarity, Ratio, Rule, Timing};

use crate::capture::judge::values::Values;
use crate::commands::entry_of;
use crate::input::Account;
use crate::report::Entry;

/// A timing for a controller that has a video clock and prints none: it goes by the syncs, and its
/// only rules are the rows of the AC tables.
pub(crate) fn open_timing(panel: &Panel) -> Option<&'static Timing> {
    let mut pins = panel.connectors.iter().flat_map(|connector| connector.pins);
    if panel.chip().commands.is_none() || !pins.any(|pin| pin.signal == Some(Signal::Hsync)) {
        return None;
    }
    let is_of_mode = |row: &&Row| row.measures.is_some_and(Measure::is_of_mode);
    let rules: Vec<Rule> = panel.rows_in(Section::Ac).filter(is_of_mode).map(Rule::new).collect();
    let mut timing = Timing::BLANK;
    timing.panel = panel.model;
    timing.name = "as the commands set it";
    timing.sync = Sync::Hv;
    timing.rules = rules.leak();
    Some(Box::leak(Box::new(timing)))
}

/// Holds the `values` of a line and a frame against what the commands left the controller expecting.
pub(crate) fn hold(
    judge: &CommandJudge,
    values: &[Values],
    polarities: &[(Measure, Polarity)],
    account: &mut Account,
) -> Vec<Entry> {
    let count = |measure| values.iter().find_map(|values| values.count(measure));
    let polarity = |measure| polarities.iter().find(|seen| seen.0 == measure).map(|seen| seen.1);
    let axis = |direction: Direction| {
        let part = |part| count(direction.measure(part)).unwrap_or(0);
        let sync = part(Part::Sync);
        let back_porch = part(Part::Start).saturating_sub(sync);
        Axis { active: part(Part::Active), front_porch: part(Part::FrontPorch), sync, back_porch }
    };
    let mut mode =
        Mode::progressive(Hertz::from_mhz(1), axis(Direction::Across), axis(Direction::Down));
    mode.hsync = polarity(Measure::HsyncPolarity);
    mode.vsync = polarity(Measure::VsyncPolarity);
    mode.de = polarity(Measure::DePolarity);
    let mut entries = Vec::new();
    for finding in judge.clone().hold_mode(mode) {
        let Observed::Mode { command, expectation, mode: held, .. } = finding.about else {
            continue;
        };
        let measure = expectation.measures;
        let is_measured = count(measure).is_some_and(|count| Ratio::whole(count.into()) == held);
        if is_measured || polarity(measure).is_some() {
            entries.push(entry_of(finding));
        } else if finding.number.is_some() {
            let why = format!("{} sets it, and the capture does not show it exactly", command.name);
            account.unjudged(measure.in_words(), why);
        }
    }
    entries
}
