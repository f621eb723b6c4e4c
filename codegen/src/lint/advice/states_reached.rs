//! A state that a command needs, or in which a wait binds, can come about.

use std::collections::HashSet;

use panelspec_core::tables::StateValue;

use crate::lint::fault::Faults;
use crate::lint::phrases::Name;
use crate::lint::subject::{Subject, command_item};
use crate::resolve::Item;

fault! {
    #[rule(Unreachable)]
    #[message("no reset and no command makes `{state}` `{value}`")]
    struct NeverSet { state: Name, value: Name }
}

pub(super) fn check(subject: &Subject, faults: &mut Faults) {
    let Some(commands) = subject.panel.chip().commands else { return };
    let changes = commands.rows.iter().flat_map(|command| command.sets);
    let set: HashSet<_> = changes.map(|change| (change.to.state, change.to.value)).collect();
    let mut check = |item: Item, named: &[StateValue]| {
        for &StateValue { state: place, value } in named {
            let state = &commands.states[usize::from(place)];
            if state.reset != value && !set.contains(&(place, value)) {
                let value = state.values[usize::from(value)];
                faults.add([item.clone()], NeverSet { state: state.name, value });
            }
        }
    };
    for command in subject.panel.commands.iter().flat_map(|commands| commands.rows) {
        check(command_item(command), command.needs);
    }
    for wait in subject.panel.waits {
        check(wait.row.id.into(), wait.during);
    }
}
