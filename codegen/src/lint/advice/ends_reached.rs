//! Both ends of every range of a timing are reached by some mode that passes all its rows.

use std::collections::HashMap;
use std::fmt;

use panelspec_core::tables::{Firmness, Measure, Parity, Row};
use panelspec_core::{Interval, Quantity, Unit};

use crate::lint::cases;
use crate::lint::fault::Faults;
use crate::lint::numbers::{Cite, Numbers};
use crate::lint::phrases::{Joined, Name, WorkedOut};
use crate::lint::subject::Subject;
use crate::math::{Cell, Region, Side, in_unit_of};
use crate::resolve::Item;

fault! {
    #[rule(Unreachable)]
    #[message("no mode passes all rows of `timings.{timing}`")]
    struct NoMode { timing: Name }
}

phrase! {
    #[message("the {side} {cell}")]
    struct End { side: Side, cell: Cell }
}

fault! {
    #[rule(Unreachable)]
    #[message("no mode reaches {ends} of `{row}`: all rows together allow {allowed}")]
    struct EndMissed { ends: Joined<End>, row: Name, allowed: Allowed }
}

struct Allowed {
    low: Quantity,
    high: Option<Quantity>,
}

impl fmt::Display for Allowed {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.high {
            Some(high) if high == self.low => write!(f, "only {high}"),
            Some(high) => write!(f, "{} to {high}", self.low.value),
            None => write!(f, "{} and more", self.low),
        }
    }
}

impl Cite for Allowed {
    fn cite(&self, numbers: &mut Numbers) {
        WorkedOut(self.low).cite(numbers);
        if let Some(high) = self.high.filter(|high| *high != self.low) {
            WorkedOut(high).cite(numbers);
        }
    }
}

pub(super) fn check(subject: &Subject, faults: &mut Faults) {
    for timing in subject.panel.timings {
        let binding: Vec<_> = subject.binding(timing).collect();
        let cases = cases::all(&binding);
        let regions: Vec<_> = cases.iter().map(|case| Region::all(case.iter().copied())).collect();
        // A row that is empty on its own is a matter of order.
        if regions.iter().any(Vec::is_empty)
            && !binding.iter().any(|&row| Region::all([row]).is_empty())
        {
            let mut items = vec![Item::from(format!("timings.{}", timing.name))];
            items.extend(binding.iter().map(|row| Item::from(row.id)));
            faults.add(items, NoMode { timing: timing.name });
        }
        let printed: Vec<_> = cases.iter().map(|case| PrintedEnds::of(case)).collect();
        for row in timing.rows {
            // An end that is reached under some condition is not missed.
            let own = (0..cases.len()).filter(|&case| cases::includes(&cases[case], row));
            let missed: Option<Vec<_>> =
                own.map(|case| missed_ends(row, &regions[case], &printed[case])).collect();
            if let Some(fault) = missed.into_iter().flatten().next() {
                faults.add([row.id], fault);
            }
        }
    }
}

fn missed_ends(row: &'static Row, regions: &[Region], printed: &PrintedEnds) -> Option<EndMissed> {
    let reach = regions.iter().filter_map(|region| region.range_of(row)).reduce(Interval::hull)?;
    let mut ends = Vec::new();
    for side in Side::BOTH {
        if let Some(cell) = side.cell(row)
            && cell.bound.firmness == Firmness::Firm
            && !cell.bound.exclusive
            && cell.unrounded().is_some_and(|end| !end.meets(reach))
            && !printed.dispute(side, cell)
        {
            ends.push(End { side, cell });
        }
    }
    if ends.is_empty() {
        return None;
    }
    let low = in_unit_of(row, reach.low_end()?)?;
    let high = reach.high_end().and_then(|high| in_unit_of(row, high));
    Some(EndMissed { ends: Joined(ends, " or "), row: row.id, allowed: Allowed { low, high } })
}

type EndOfMeasure = (Option<Measure>, Option<Parity>, Side);

/// For each end of each measure, the lowest and the highest cell in each unit. If a cell agrees
/// with those, it agrees with all. A relative cell counts as the lowest.
struct PrintedEnds(HashMap<EndOfMeasure, HashMap<Unit, [Cell; 2]>>);

impl PrintedEnds {
    fn of(rows: &[&'static Row]) -> Self {
        let mut ends: HashMap<_, HashMap<_, _>> = HashMap::new();
        for row in rows {
            for side in Side::BOTH {
                let Some(cell) = side.cell(row) else { continue };
                let by_unit = ends.entry((row.measures, row.field, side)).or_default();
                let [lowest, highest] = by_unit.entry(row.unit).or_insert([cell; 2]);
                if cell.value() < lowest.value() {
                    *lowest = cell;
                } else if cell.value() > highest.value() {
                    *highest = cell;
                }
            }
        }
        Self(ends)
    }

    /// Whether another row prints this end differently, which is reported as a conflict.
    fn dispute(&self, side: Side, cell: Cell) -> bool {
        let Some(by_unit) = self.0.get(&(cell.row.measures, cell.row.field, side)) else {
            return false;
        };
        by_unit.values().flatten().any(|other| !other.agrees_with(cell))
    }
}
