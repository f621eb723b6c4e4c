//! Commands and states in the datasheet's terms.

use panelspec_core::model::CommandJudge;
use panelspec_core::tables::{Command, Commands, Field};

use crate::fields;
use crate::report::Fact;

/// `3A 55`, with `??` for a byte that is not known. A long run is cut.
pub(crate) fn hexadecimal(bytes: impl IntoIterator<Item = Option<u8>>) -> String {
    const MOST_SHOWN: usize = 24;
    let mut shown = Vec::new();
    for byte in bytes {
        if shown.len() == MOST_SHOWN {
            return shown.join(" ") + " ...";
        }
        shown.push(byte.map_or("??".to_owned(), |byte| format!("{byte:02X}")));
    }
    shown.join(" ")
}

/// A fact for each field whose bytes are known. Many plain numbers, as of a gamma curve, share one.
pub(super) fn fields(command: &Command, opcode: u8, params: &[Option<u8>]) -> Vec<Fact> {
    const MOST_APART: usize = 8;
    let bytes: Vec<u8> = params.iter().map(|byte| byte.unwrap_or(0)).collect();
    let mut codes: Vec<(&Field, u32)> = Vec::new();
    for (place, parameter) in command.all_sent().enumerate() {
        let is_in_opcode = place == 0 && command.in_opcode.is_some();
        let own = params.get(usize::from(parameter.offset)..parameter.end());
        let is_known = is_in_opcode || own.is_some_and(|own| own.iter().all(Option::is_some));
        if let Some(value) = command.value_of(parameter, opcode, &bytes).filter(|_| is_known) {
            codes.extend(parameter.fields().iter().map(|field| (field, field.get(value))));
        }
    }
    let is_plain = |(field, code): &(&Field, u32)| fields::meaning(field, *code).is_none();
    let mut plain = Vec::new();
    if codes.iter().filter(|it| is_plain(it)).count() > MOST_APART {
        let taken = codes.extract_if(.., |it| is_plain(it));
        plain.extend(taken.map(|(field, code)| format!("{}={code}", field.name)));
    }
    let mut facts = fields::facts(codes.into_iter());
    facts.extend((!plain.is_empty()).then(|| Fact::new("Codes", plain.join(" "))));
    facts
}

/// What the controller is left doing.
pub(crate) fn state(commands: &Commands, judge: &CommandJudge) -> Vec<Fact> {
    let mut facts = Vec::new();
    for (place, state) in commands.states.iter().enumerate() {
        let value = judge.state(place).and_then(|value| state.values.get(usize::from(value)));
        facts.push(Fact::new(state.name, value.unwrap_or(&"not known")));
    }
    if !commands.pages.is_empty() {
        let page = judge.page().and_then(|page| commands.pages.get(page));
        facts.push(Fact::new("page", page.map_or("undocumented, or not known", |page| page.name)));
    }
    facts
}
