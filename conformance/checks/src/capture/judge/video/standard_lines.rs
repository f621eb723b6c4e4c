//! Whether a stream numbers its lines as ITU-R BT.656 does, where a datasheet's table does not.

use panelspec_core::Timing;
use panelspec_core::pixels::TimingCode;

#[derive(Default)]
pub(crate) struct StandardLines {
    departs_from_datasheet: bool,
    departs_from_standard: bool,
}

impl StandardLines {
    /// The line that the table of `timing` numbers `number` opens with `code`.
    pub(crate) fn note(&mut self, timing: &Timing, number: u16, code: TimingCode) {
        let lines = timing.lines.iter().map(|range| range.last).max().unwrap_or(0);
        self.departs_from_datasheet |= TimingCode::eav(timing, number) != Some(code);
        self.departs_from_standard |= standard_eav(lines, number) != Some(code);
    }

    /// Whether the standard's table explains every line, and the datasheet's does not.
    pub(crate) fn explain_the_stream(&self) -> bool {
        self.departs_from_datasheet && !self.departs_from_standard
    }
}

/// The code that opens line `number` in the standard's system of so many `lines`.
fn standard_eav(lines: u16, number: u16) -> Option<TimingCode> {
    let (second_field, blanking) = match lines {
        525 => (!matches!(number, 4..=265), matches!(number, 1..=19 | 264..=282)),
        625 => (number >= 313, matches!(number, 1..=22 | 311..=335 | 624..)),
        _ => return None,
    };
    Some(TimingCode { second_field, blanking, end: true })
}
