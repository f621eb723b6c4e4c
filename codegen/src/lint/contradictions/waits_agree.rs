//! Two waits between the same events agree, and some event can come first.

use panelspec_core::tables::{Trigger, Wait};

use crate::lint::fault::Faults;
use crate::lint::phrases::{Column, Name};
use crate::lint::subject::Subject;
use crate::math::Cell;

fault! {
    #[rule(Conflict)]
    #[message("the {column} is {mine} in `{wait}`, but {theirs} in `{twin}`, between the same events")]
    struct WaitsDiffer { column: Column, mine: Cell, wait: Name, theirs: Cell, twin: Name }
}

fault! {
    #[rule(Sequence)]
    #[message("`{wait}` needs `{after}` before `{before}`, which the waits need before it")]
    struct OrderIsCircular { wait: Name, after: String, before: String }
}

pub(super) fn check(subject: &Subject, faults: &mut Faults) {
    let waits = subject.panel.waits;
    for (place, wait) in waits.iter().enumerate() {
        if let Some(twin) = waits[..place].iter().find(|other| is_same_case(wait, other)) {
            compare(wait, twin, faults);
        }
        if is_always_needed(wait) && leads_to(&waits[..place], wait.before, wait.after) {
            let after = wait.after.to_string();
            let before = wait.before.to_string();
            faults.add([wait.row.id], OrderIsCircular { wait: wait.row.id, after, before });
        }
    }
}

fn is_same_case(first: &Wait, second: &Wait) -> bool {
    let case = |wait: &Wait| (wait.after, wait.before, wait.during, wait.row.when);
    let kind = |wait: &Wait| {
        (wait.row.unit.dimension(), wait.row.limits.bounds().next().map(|it| it.firmness))
    };
    case(first) == case(second) && kind(first) == kind(second)
}

fn compare(wait: &Wait, twin: &Wait, faults: &mut Faults) {
    for column in Column::ALL {
        if let Some((mine, theirs)) = column.cell(wait.row).zip(column.cell(twin.row))
            && !mine.agrees_with(theirs)
        {
            let fault = WaitsDiffer { column, mine, wait: wait.row.id, theirs, twin: twin.row.id };
            return faults.add([wait.row.id, twin.row.id], fault);
        }
    }
}

/// A negative minimum lets the two events come in either order.
fn is_always_needed(wait: &Wait) -> bool {
    let may_be_negative = wait.row.min().is_some_and(|min| min.value.floor() < 0);
    wait.needed && wait.during.is_empty() && wait.row.when.is_empty() && !may_be_negative
}

/// Whether the waits need `first` before `last`, or the two are one event.
fn leads_to(waits: &[Wait], first: Trigger, last: Trigger) -> bool {
    let mut reached = vec![first];
    let mut next = 0;
    while let Some(&event) = reached.get(next) {
        for wait in waits.iter().filter(|wait| wait.after == event && is_always_needed(wait)) {
            if !reached.contains(&wait.before) {
                reached.push(wait.before);
            }
        }
        next += 1;
    }
    reached.contains(&last)
}
