//! Where a file states a mode and its numbers, so that a finding can point at a line.

use panelspec_core::Verdict;
use panelspec_core::tables::Measure;

use super::number::ModeNumber;
use crate::report::{Entry, Origin};

#[derive(Clone, Debug, Default)]
pub(super) struct Origins {
    /// Where the mode starts. A binary file has no such line.
    pub(super) of_mode: Option<Origin>,
    /// For a format that gives each number a line.
    of_numbers: Vec<(ModeNumber, Origin)>,
}

impl Origins {
    /// A later statement of a number replaces an earlier one.
    pub(super) fn add(&mut self, number: ModeNumber, origin: Origin) {
        self.of_numbers.push((number, origin));
    }

    /// Points each finding at the number to change, or else at the mode.
    pub(super) fn point(&self, entries: &mut [Entry]) {
        for entry in entries {
            if entry.verdict == Verdict::Pass || entry.place.file_line.is_some() {
                continue;
            }
            let number = entry.finding.and_then(|it| it.row.measures).and_then(number_behind);
            let stated = self.of_numbers.iter().rfind(|(own, _)| Some(*own) == number);
            entry.origin = stated.map(|(_, origin)| origin).or(self.of_mode.as_ref()).cloned();
        }
    }
}

fn number_behind(measure: Measure) -> Option<ModeNumber> {
    match measure {
        Measure::ClockPeriod | Measure::LinePeriod | Measure::LineRate | Measure::FrameRate => {
            Some(ModeNumber::Clock)
        }
        Measure::HStart => Some(ModeNumber::HBackPorch),
        Measure::VStart => Some(ModeNumber::VBackPorch),
        _ => ModeNumber::ALL.into_iter().find(|number| number.measure() == measure),
    }
}
