//! On a parallel bus, a signal that is timed has a pin.

use std::collections::{BTreeSet, HashMap};

use panelspec_core::tables::{Measure, Row, Signal, Sync};

use crate::lint::fault::Faults;
use crate::lint::phrases::{Joined, Name};
use crate::lint::subject::Subject;
use crate::resolve::Item;

fault! {
    #[rule(PinRole)]
    #[message("no pin carries the signal of `{rows}`")]
    struct TimedWithoutPin { rows: Joined<Name> }
}

fault! {
    #[rule(PinRole)]
    #[message("`timings.{timing}` needs data enable, which the pins do not carry")]
    struct NoDataEnable { timing: Name }
}

fault! {
    #[rule(PinRole)]
    #[message("`timings.{timing}` needs both syncs, which the pins do not carry")]
    struct NoSyncs { timing: Name }
}

pub(super) fn check(subject: &Subject, faults: &mut Faults) {
    let panel = subject.panel;
    let mut carried = BTreeSet::new();
    for connector in panel.connectors {
        carried.extend(connector.pins.iter().filter_map(|pin| pin.signal));
    }
    let lacks = |signal| !carried.contains(&signal);
    if lacks(Signal::Clock) {
        return;
    }
    let mut numbers = HashMap::new();
    for table in panel.tables {
        let number = numbers.entry(table.section).and_modify(|number| *number += 1).or_insert(0);
        let lacking = table.rows.iter().filter(|row| timed_signal(row).is_some_and(lacks));
        let rows: Vec<_> = lacking.map(|row| row.id).collect();
        if !rows.is_empty() {
            let mut items = vec![Item::from(format!("{}[{number}]", table.section))];
            items.extend(rows.iter().map(|&id| Item::from(id)));
            faults.add(items, TimedWithoutPin { rows: Joined(rows, "`, `") });
        }
    }
    for timing in panel.timings {
        let items = [format!("timings.{}", timing.name)];
        match timing.sync {
            Sync::De if lacks(Signal::De) => {
                faults.add(items, NoDataEnable { timing: timing.name })
            }
            Sync::Hv if lacks(Signal::Hsync) || lacks(Signal::Vsync) => {
                faults.add(items, NoSyncs { timing: timing.name });
            }
            _ => {}
        }
    }
}

fn timed_signal(row: &Row) -> Option<Signal> {
    match row.measures? {
        Measure::HsyncSetup | Measure::HsyncHold => Some(Signal::Hsync),
        Measure::VsyncSetup | Measure::VsyncHold => Some(Signal::Vsync),
        Measure::DeSetup | Measure::DeHold => Some(Signal::De),
        _ => None,
    }
}
