//! A controller's states, and what names them.

use panelspec_core::tables::{Commands, StateValue, StateVariable};

use crate::diagnostics::Diagnostic;
use crate::resolve::{Resolver, keep_all, optional};
use crate::written::{self, Pairs, Several, Text};

const MOST_VALUES: usize = 32;

impl Resolver<'_> {
    pub(super) fn states(&mut self, written: &Pairs<written::State>) -> &'static [StateVariable] {
        let written = self.at_most(written, Commands::MOST_STATES, "states", |state| state.0.span);
        keep_all(written.iter().map(|(name, state)| self.state(name, state)))
    }

    fn state(&mut self, name: &Text, written: &written::State) -> StateVariable {
        let mut values = Vec::new();
        for text in self.at_most(&written.values, MOST_VALUES, "values of a state", |it| it.span) {
            let value = self.name(text);
            if values.contains(&value) {
                self.fail::<()>(text.span, format!("`{name}` has the value `{value}` twice"));
            }
            values.push(value);
        }
        let mut state = StateVariable {
            name: self.name(name),
            about: optional(&written.about),
            values: keep_all(values),
            ..StateVariable::BLANK
        };
        state.reset = self.place_of_value(&state, &written.reset).unwrap_or(0);
        state
    }

    fn place_of_value(&mut self, state: &StateVariable, value: &Text) -> Option<u8> {
        let place = state.values.iter().position(|known| *known == value.as_str());
        place.map(|place| place as u8).or_else(|| {
            let message = format!("the state `{}` has no value `{value}`", state.name);
            let error = Diagnostic::at(value.span, message);
            self.report(error.suggest(value.as_str(), state.values.iter().copied()))
        })
    }

    pub(super) fn state_value(
        &mut self,
        states: &[StateVariable],
        name: &Text,
        value: &Text,
    ) -> Option<StateValue> {
        let Some(place) = states.iter().position(|state| state.name == name.as_str()) else {
            let known = states.iter().map(|state| state.name);
            let error = self.unknown("state", name.as_str(), name.span, known)?;
            return self.report(error);
        };
        Some(StateValue { state: place as u8, value: self.place_of_value(&states[place], value)? })
    }

    /// States that each have one value, or a list of alternatives.
    pub(super) fn state_values(
        &mut self,
        states: &[StateVariable],
        written: &Pairs<Several<Text>>,
    ) -> &'static [StateValue] {
        let mut all = Vec::new();
        for (name, values) in written.iter() {
            if values.is_empty() {
                self.fail::<()>(name.span, format!("`{name}` needs a value"));
            }
            for value in values.iter() {
                all.extend(self.state_value(states, name, value));
            }
        }
        keep_all(all)
    }
}
