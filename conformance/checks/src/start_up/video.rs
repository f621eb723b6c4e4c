//! What start-up code sets, held against a video mode.

use panelspec_core::model::CommandJudge;
use panelspec_core::tables::{Measure, Section};
use panelspec_core::{BusMode, Mode, Panel, Quantity, Ratio, Verdict};

use super::judge::Judged;
use crate::commands::entry_of;
use crate::input::InputError;
use crate::mode::ModeFile;
use crate::report::{Entry, Fact, Group, OpenReport};

/// Adds a group for each sequence that sets something of the mode, or else for the first.
pub(super) fn add(
    report: &mut OpenReport,
    panel: &'static Panel,
    mut ends: Vec<(&str, Judged)>,
    modes: &ModeFile,
) -> Result<(), InputError> {
    let has_several = ends.len() > 1;
    let sets_any = |judge: &CommandJudge| judge.expectations().any(|it| it.number.is_some());
    if ends.iter().any(|(_, judged)| sets_any(&judged.judge)) {
        ends.retain(|(_, judged)| sets_any(&judged.judge));
    } else {
        ends.truncate(1);
    }
    for (name, mut judged) in ends {
        let is_lines = |measure| measure == Measure::VActive;
        let lines = judged.judge.expectations().find(|it| is_lines(it.expectation.measures));
        let (mode, title, account) = modes.picked_by_lines(lines.map(|it| it.value))?;
        let mut group = Group::new("Video mode");
        if has_several {
            group.title += &format!(" after {name}");
        }
        group.facts.push(Fact::new("Mode", mode));
        group.facts.extend(title.map(|title| Fact::new("From", title)));
        for finding in judged.judge.hold_mode(mode) {
            let place = finding.number.and_then(|number| judged.places.get(number as usize - 1));
            group.entries.push(entry_of(finding).at(place.cloned().unwrap_or_default()));
        }
        group.entries.extend(limits(panel, mode));
        if group.entries.is_empty() {
            let message = "the datasheet ties no command and no limit to a video mode";
            group.entries.push(Entry::new(Verdict::Unknown, "mode", message));
        }
        group.point_at_the_end(judged.places.last().and_then(|place| place.file_line));
        report.add_group(group, &account);
    }
    Ok(())
}

/// The rows that limit any mode, such as the shortest clock period, and those of the best timing.
fn limits(panel: &'static Panel, mode: Mode) -> Vec<Entry> {
    let on_bus = BusMode::new(mode, Ratio::ONE, &[]);
    let mut entries = Vec::new();
    for row in panel.chip().rows_in(Section::Ac) {
        if let Some(value) =
            row.measures.and_then(|measure| on_bus.measure(measure, None, row.unit))
        {
            entries.push(row.judge_at(Quantity::new(value, row.unit), &[], &[]).into());
        }
    }
    let timings = if panel.timings.is_empty() { panel.chip().timings } else { panel.timings };
    if let Some(timing) = crate::mode::nearest_timing(timings.iter().copied(), mode) {
        entries.extend(timing.check(mode).findings().map(Entry::from));
    }
    entries
}
