//! Findings as sentences, in `const fn` code so that the compiler prints the same ones.

use core::fmt;

use super::finding::{CommandFinding, Observed};
use crate::const_text::ConstText;
use crate::tables::{
    Command, Commands, Expectation, Field, Firmness, Parameter, ParameterKind, Trigger, Wait,
};
use crate::{Cause, Finding, Quantity, Ratio, Verdict};

/// Appends each piece in turn.
macro_rules! say {
    ($text:ident, $($piece:expr),+) => {{ $($text.push($piece);)+ }};
}

impl CommandFinding {
    /// The sentence without what it cites.
    #[doc(hidden)]
    pub fn statement(&self) -> impl fmt::Display {
        fmt::from_fn(move |f| {
            let mut text = ConstText::new();
            self.state(&mut text);
            f.write_str(text.as_str())
        })
    }

    pub(crate) const fn describe(&self, text: &mut ConstText) {
        self.state(text);
        if !self.inferred().is_empty() {
            text.push("; this rests on an inferred fact");
        }
        text.push(" [");
        self.citation().write(text);
        text.push("]");
    }

    const fn state(&self, text: &mut ConstText) {
        match self.about {
            Observed::Wait { wait, finding, is_open, may_not_bind } => {
                elapsed(wait, &finding, is_open, text);
                if may_not_bind {
                    text.push(" in a state that may not be this one");
                }
                if finding.disputed {
                    text.push("; this rests on an open erratum");
                }
            }
            Observed::Unordered { wait } => {
                trigger(wait.before, text);
                text.push(" comes with no ");
                trigger(wait.after, text);
                text.push(" before it");
            }
            Observed::ByteCount { command, bytes } => byte_count(command, bytes, text),
            Observed::WrongPage { commands, command, opcode, page } => {
                wrong_page(commands, command, opcode, page, text);
            }
            Observed::WrongState { command, state, value, needed } => {
                say!(text, command.name, " needs ", state.name, " to be ");
                say!(text, word(state.values, Some(needed)), ", and it is ");
                text.push(word(state.values, value));
            }
            Observed::Forbidden { command, field, code, .. } => {
                setting(command, field, code, text);
                text.push(", which the datasheet forbids");
            }
            Observed::UndefinedCode { command, field, code } => {
                setting(command, field, code, text);
                text.push(", which its table of codes leaves out");
            }
            Observed::OutOfRange { command, field, finding } => {
                say!(text, command.name, " sets ", field.name, " to ");
                out_of_range(&finding, text);
            }
            Observed::FixedBits { command, parameter, value } => {
                fixed_bits(command, parameter, value, text);
            }
            Observed::Relation { command, relation, left, right } => {
                say!(text, command.name, " needs ", relation.text, ", and the two sides are ");
                Ratio::whole(left).write(0, text);
                text.push(" and ");
                Ratio::whole(right).write(0, text);
            }
            Observed::Undocumented { opcode, .. } => {
                text.push("the datasheet lists no command ");
                text.push_hex(opcode as u32);
            }
            Observed::UnknownCommand { opcode: None, .. } => text.push("the opcode is not known"),
            Observed::UnknownCommand { opcode: Some(opcode), .. } => {
                text.push_hex(opcode as u32);
                text.push(" is sent on a page that is not known");
            }
            Observed::UnknownValue { command, parameter } => {
                place(command, parameter, text);
                text.push(" is not known");
            }
            Observed::StrayData { .. } => text.push("data comes with no command before it"),
            Observed::InReset { opcode, .. } => {
                match opcode {
                    Some(opcode) => text.push_hex(opcode as u32),
                    None => text.push("a command"),
                }
                text.push(" is sent while the reset pin is active, and is lost");
            }
            Observed::MissingSetting { requirement, command, field, code, needed } => {
                say!(text, demand(requirement.firmness), command.name, ".", field.name, " = ");
                text.push_digits(needed as u128, 1);
                text.push(", and it is ");
                match code {
                    Some(code) => text.push_digits(code as u128, 1),
                    None if self.number.is_none() => text.push("not set"),
                    None => text.push("not known"),
                }
            }
            Observed::MissingCommand { requirement, command } => {
                say!(text, demand(requirement.firmness), command.name);
                text.push(", which is not sent, or is undone");
            }
            Observed::Mode { command, expectation, panel, mode } => {
                say!(text, command.name, if self.number.is_some() { " sets " } else { " leaves " });
                say!(text, expectation.measures.in_words(), " at ");
                match panel {
                    Some(value) => measure(expectation, Ratio::whole(value), text),
                    None => text.push("a value that is not known"),
                }
                if matches!(self.verdict, Verdict::Pass) {
                    text.push(", as the mode has it");
                } else {
                    text.push(", and the mode has ");
                    measure(expectation, mode, text);
                }
            }
        }
        if self.disputed {
            text.push("; this rests on an open erratum");
        }
    }
}

const fn elapsed(wait: &Wait, finding: &Finding, is_open: bool, text: &mut ConstText) {
    let unit = finding.row.unit;
    let is_late = matches!(finding.cause, Cause::AboveMax) || finding.min.is_none();
    let (bound, limit) = if is_late {
        (&finding.row.limits.max, finding.max)
    } else {
        (&finding.row.limits.min, finding.min)
    };
    match wait.before {
        Trigger::AnyCommand => text.push("the next command"),
        before => trigger(before, text),
    }
    text.push(" comes ");
    if let Some(value) = finding.measured {
        text.push(if is_open { "at least " } else { "" });
        let apart_from = if let Some(limit) = limit { limit } else { value };
        Quantity::new(value, unit).write(value.places_apart_from(apart_from), text);
    } else {
        text.push("an unknown time");
    }
    text.push(" after ");
    trigger(wait.after, text);
    if matches!(finding.cause, Cause::NotChosen | Cause::NoRowHolds) {
        return text.push(", and no one limit is known to hold under the conditions");
    }
    let (Some(bound), Some(limit)) = (bound, limit) else {
        return;
    };
    text.push(match finding.cause {
        Cause::BelowMin | Cause::AboveMax => ", but the datasheet ",
        _ => ", and the datasheet ",
    });
    text.push(match bound.firmness {
        Firmness::Firm => "wants ",
        Firmness::Tbd => "provisionally wants ",
        Firmness::Recommended => "recommends ",
    });
    text.push(match (is_late, bound.exclusive) {
        (false, false) => "at least ",
        (false, true) => "more than ",
        (true, false) => "at most ",
        (true, true) => "less than ",
    });
    Quantity::new(limit, unit).write(limit.natural_places() as usize, text);
}

const fn out_of_range(finding: &Finding, text: &mut ConstText) {
    let (relation, limit) = match finding.cause {
        Cause::BelowMin => (", below the minimum of ", finding.min),
        Cause::AboveMax => (", above the maximum of ", finding.max),
        _ => (", off the typical ", finding.typ),
    };
    if let (Some(value), Some(limit)) = (finding.measured, limit) {
        Quantity::new(value, finding.row.unit).write(value.places_apart_from(limit), text);
        text.push(relation);
        Quantity::new(limit, finding.row.unit).write(limit.natural_places() as usize, text);
    }
    say!(text, " for ", finding.row.symbol);
}

const fn trigger(trigger: Trigger, text: &mut ConstText) {
    match trigger {
        Trigger::AnyCommand => text.push("a command"),
        Trigger::Command { name, .. } => text.push(name),
        Trigger::Pin { name, change, .. } => say!(text, name, ".", change.name()),
        Trigger::VideoOn => text.push("video.on"),
        Trigger::VideoOff => text.push("video.off"),
        Trigger::BacklightOn => text.push("backlight.on"),
        Trigger::BacklightOff => text.push("backlight.off"),
    }
}

const fn byte_count(command: &Command, bytes: u64, text: &mut ConstText) {
    let fewest = command.fewest_bytes();
    let most = command.most_bytes();
    say!(text, command.name, " takes ", if command.streams { "at least " } else { "" });
    if fewest != most {
        text.push_digits(fewest as u128, 1);
        text.push(" to ");
    }
    text.push_digits(most as u128, 1);
    say!(text, if most == 1 { " byte" } else { " bytes" }, " of parameters, and gets ");
    text.push_digits(bytes as u128, 1);
}

const fn wrong_page(
    commands: &Commands,
    command: &Command,
    opcode: u8,
    selected: Option<usize>,
    text: &mut ConstText,
) {
    text.push_hex(opcode as u32);
    match selected {
        Some(place) if place < commands.pages.len() => {
            say!(text, " is sent on page ", commands.pages[place].name);
        }
        _ => text.push(" is sent on an undocumented page"),
    }
    say!(text, ", and is ", command.name, " only on page ");
    let mut place = 0;
    let mut joint = "";
    each!(page in commands.pages => {
        if command.is_on_page(place) {
            say!(text, joint, page.name);
            joint = " or ";
        }
        place += 1;
    });
}

const fn fixed_bits(command: &Command, parameter: &Parameter, value: u32, text: &mut ConstText) {
    place(command, parameter, text);
    text.push(" is ");
    text.push_hex(value);
    if matches!(parameter.kind, ParameterKind::Key) {
        text.push(", but must be the key ");
    } else {
        text.push(", but the datasheet prints its bits ");
        text.push_hex(parameter.fixed_mask);
        text.push(" as ");
    }
    text.push_hex(parameter.fixed_value);
}

const fn place(command: &Command, parameter: &Parameter, text: &mut ConstText) {
    text.push(if parameter.bytes == 1 { "byte " } else { "the parameter at byte " });
    text.push_digits(parameter.offset as u128 + 1, 1);
    say!(text, " of ", command.name);
}

const fn setting(command: &Command, field: &Field, code: u32, text: &mut ConstText) {
    say!(text, command.name, " sets ", field.name, " to ");
    text.push_digits(code as u128, 1);
    if code > 9 {
        text.push(" (");
        text.push_hex(code);
        text.push(")");
    }
}

const fn measure(expectation: &Expectation, value: Ratio, text: &mut ConstText) {
    let unit = expectation.measures.dimension().base_unit();
    Quantity::new(value, unit).write(value.natural_places() as usize, text);
}

const fn word(words: &[&'static str], place: Option<u8>) -> &'static str {
    match place {
        Some(place) if (place as usize) < words.len() => words[place as usize],
        _ => "not known",
    }
}

const fn demand(firmness: Firmness) -> &'static str {
    match firmness {
        Firmness::Firm => "the module needs ",
        Firmness::Tbd | Firmness::Recommended => "the module's datasheet advises ",
    }
}

/// One sentence, and the section of the datasheet.
impl fmt::Display for CommandFinding {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut text = ConstText::new();
        self.describe(&mut text);
        f.write_str(text.as_str())
    }
}

/// The same sentence: the tables that a finding points into would fill pages.
impl fmt::Debug for CommandFinding {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}: {self}", self.verdict)
    }
}
