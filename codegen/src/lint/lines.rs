//! A BT.656 line table covers each line of the frame once.

use panelspec_core::tables::{LineRange, Measure};
use panelspec_core::{Ratio, Timing};

use super::{Faults, Rule};
use crate::resolve::Resolved;

pub(super) fn check(reading: &Resolved, faults: &mut Faults) {
    for timing in reading.panel.timings.iter().filter(|timing| !timing.lines.is_empty()) {
        let ids = (1..).map(|number| format!("timings.{}.lines.{number}", timing.name));
        let mut ranges: Vec<_> = timing.lines.iter().zip(ids).collect();
        ranges.sort_by_key(|(range, _)| range.first);
        let before = faults.0.len();
        coverage(&ranges, faults);
        if faults.0.len() == before {
            count(timing, &ranges, Measure::VTotal, |_| true, faults);
            count(timing, &ranges, Measure::VActive, |range| !range.blanking, faults);
        }
    }
}

fn coverage(ranges: &[(&LineRange, String)], faults: &mut Faults) {
    let (mut covered, mut previous) = (0, None);
    for (range, id) in ranges {
        let (first, last) = (u32::from(range.first), u32::from(range.last));
        let items = [id].into_iter().chain(previous);
        if first <= covered {
            faults.add_fatal(Rule::Lines, items, format!("line {first} is in two ranges"));
        } else if first > covered + 1 {
            faults.add(Rule::Lines, items, format!("line {} is in no range", covered + 1));
        }
        (covered, previous) = (covered.max(last), Some(id));
    }
}

fn count(
    timing: &Timing,
    ranges: &[(&LineRange, String)],
    measure: Measure,
    counts: fn(&LineRange) -> bool,
    faults: &mut Faults,
) -> Option<()> {
    let row = timing.rows.iter().find(|row| row.is(measure))?;
    let counted = || ranges.iter().filter(|(range, _)| counts(range));
    let lines: i64 = counted().map(|(range, _)| i64::from(range.last - range.first) + 1).sum();
    let fields = 1 + i64::from(timing.lines.iter().any(|range| range.second_field));
    let (made, printed) = (Ratio::new(lines, fields)?, row.typ()?);
    if made != printed.value {
        let message = format!("`{}` is {printed}, but the line table makes {made}", row.id);
        let items = [row.id].into_iter().chain(counted().map(|(_, id)| id.as_str()));
        faults.add(Rule::Lines, items, message);
    }
    Some(())
}
