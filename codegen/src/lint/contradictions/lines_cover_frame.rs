//! A BT.656 line table covers each line of the frame once.

use panelspec_core::tables::{LineRange, Measure};
use panelspec_core::{Quantity, Ratio, Timing};

use crate::lint::fault::Faults;
use crate::lint::phrases::Name;
use crate::lint::subject::Subject;
use crate::resolve::Item;

fault! {
    #[rule(Lines, fatal)]
    #[message("line {line} is in two ranges")]
    struct LineTwice { line: u32 }
}

fault! {
    #[rule(Lines)]
    #[message("line {line} is in no range")]
    struct LineMissing { line: u32 }
}

fault! {
    #[rule(Lines)]
    #[message("`{row}` is {printed}, but the line table makes {made}")]
    struct WrongCount { row: Name, printed: Quantity, made: Ratio }
}

type Ranges = [(&'static LineRange, Item)];

pub(super) fn check(subject: &Subject, faults: &mut Faults) {
    for timing in subject.panel.timings.iter().filter(|timing| !timing.lines.is_empty()) {
        let ids = (1..).map(|number| format!("timings.{}.lines.{number}", timing.name).into());
        let mut ranges: Vec<(_, Item)> = timing.lines.iter().zip(ids).collect();
        ranges.sort_by_key(|(range, _)| range.first);
        if follow_each_other(&ranges, faults) {
            count(timing, &ranges, Measure::VTotal, faults);
            ranges.retain(|(range, _)| !range.blanking);
            count(timing, &ranges, Measure::VActive, faults);
        }
    }
}

fn follow_each_other(ranges: &Ranges, faults: &mut Faults) -> bool {
    let mut next = 1;
    let mut previous = None;
    let mut all_follow = true;
    for (range, id) in ranges {
        let first = u32::from(range.first);
        let items = [id].into_iter().chain(previous).cloned();
        if first < next {
            faults.add(items, LineTwice { line: first });
        } else if first > next {
            faults.add(items, LineMissing { line: next });
        }
        all_follow &= first == next;
        next = next.max(u32::from(range.last) + 1);
        previous = Some(id);
    }
    all_follow
}

fn count(timing: &Timing, ranges: &Ranges, measure: Measure, faults: &mut Faults) {
    let Some(row) = timing.rows.iter().find(|row| row.is(measure)) else { return };
    let lines: i64 = ranges.iter().map(|(range, _)| i64::from(range.last - range.first) + 1).sum();
    let fields = 1 + i64::from(timing.lines.iter().any(|range| range.second_field));
    if let Some((made, printed)) = Ratio::new(lines, fields).zip(row.typ())
        && made != printed.value
    {
        let items = [Item::from(row.id)].into_iter().chain(ranges.iter().map(|(_, id)| id.clone()));
        faults.add(items, WrongCount { row: row.id, printed, made });
    }
}
