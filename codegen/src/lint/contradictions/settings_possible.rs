//! A controller starts on its first page and within its own relations, and a selection means
//! one page.

use panelspec_core::tables::{Commands, ResetKind, Setting};

use crate::lint::fault::Faults;
use crate::lint::phrases::{Name, Verbatim};
use crate::lint::subject::{Subject, command_item};
use crate::resolve::Item;

fault! {
    #[rule(Overlap, fatal)]
    #[message("the same settings can select the pages `{page}` and `{twin}`")]
    struct PagesMeet { page: Name, twin: Name }
}

fault! {
    #[rule(Reset)]
    #[message("the reset values do not select `{page}`, the first page")]
    struct OffFirstPage { page: Name }
}

fault! {
    #[rule(Reset)]
    #[message("the reset values break `{relation}` of `{command}`")]
    struct ResetBreaksRelation { relation: Verbatim, command: Name }
}

pub(super) fn check(subject: &Subject, faults: &mut Faults) {
    let Some(commands) = subject.panel.commands else { return };
    for (place, page) in commands.pages.iter().enumerate() {
        let mut earlier = commands.pages[..place].iter();
        if let Some(twin) = earlier.find(|other| can_both_hold(page.select, other.select)) {
            faults.add(page_items(page.name), PagesMeet { page: page.name, twin: twin.name });
        }
    }
    let (values, known) = at_power_on(commands);
    if let Some(first) = commands.pages.first()
        && Setting::all_hold(first.select, &values, &known) == Some(false)
    {
        faults.add(page_items(first.name), OffFirstPage { page: first.name });
    }
    for &command in commands.rows {
        for relation in command.relations {
            if Setting::all_hold(relation.when, &values, &known) == Some(true)
                && let Some(left) = relation.left.value(&values, &known)
                && let Some(right) = relation.right.value(&values, &known)
                && !relation.comparison.holds(left, right)
            {
                let relation = Verbatim(relation.text);
                let fault = ResetBreaksRelation { relation, command: command.name };
                faults.add([command_item(command)], fault);
            }
        }
    }
}

/// A page has no errata of its own, so they stand on the command set.
fn page_items(name: &str) -> [Item; 2] {
    [format!("pages.{name}").into(), "commands".into()]
}

fn can_both_hold(first: &[Setting], second: &[Setting]) -> bool {
    let differ = |a: &Setting, b: &Setting| {
        a.address == b.address && (a.bits ^ b.bits) & a.mask & b.mask != 0
    };
    !first.iter().any(|a| second.iter().any(|b| differ(a, b)))
}

/// The value of each slot, and which of its bits are known.
fn at_power_on(commands: &Commands) -> (Vec<u32>, Vec<u32>) {
    let mut values = vec![0; commands.slots.into()];
    let mut known = values.clone();
    for parameter in commands.rows.iter().flat_map(|command| command.all_sent()) {
        if let Some(slot) = parameter.slot().filter(|slot| *slot < values.len()) {
            values[slot] = parameter.reset(ResetKind::Power).value;
            known[slot] = parameter.reset(ResetKind::Power).known;
        }
    }
    (values, known)
}
