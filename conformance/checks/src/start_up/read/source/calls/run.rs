//! One run of a function: its variables, and the calls in its expressions.

use std::collections::{HashMap, HashSet};

use super::names::{self, Meaning};
use super::{Coverage, Program};
use crate::input::{InputError, quoted};
use crate::start_up::read::builder::Builder;
use crate::start_up::read::item::Item;
use crate::start_up::read::source::outline::{Function, Outline, Span, is_keyword};
use crate::start_up::read::source::values::Variables;
use crate::start_up::read::{MAX_STEPS, too_many_steps};
use crate::start_up::sequence::{Action, Form};

/// How many tokens all runs of a file may take together.
const MAX_TOKENS: usize = 4_000_000;
/// Of calls and statements together.
const MAX_DEPTH: usize = 100;

pub(super) struct Run<'a, 'b> {
    pub(super) program: &'a Program<'a>,
    pub(super) outline: &'a Outline<'a>,
    pub(super) coverage: &'b mut Coverage,
    /// The arrays that were sent as data, by where their content starts.
    pub(super) sent_arrays: &'b mut HashSet<usize>,
    pub(super) builder: Builder,
    pub(super) frame: Frame<'a>,
    /// The steps that set the reset pin to a value whose level the board decides.
    pub(super) logical_resets: Vec<usize>,
    /// The functions that are being run, which are not entered again.
    open: Vec<&'a str>,
    depth: usize,
}

/// The variables of a function.
#[derive(Default)]
pub(super) struct Frame<'a> {
    pub(super) variables: Variables<'a>,
    /// `None` where the content is not known.
    pub(super) buffers: HashMap<&'a str, Option<Buffer>>,
}

#[derive(Clone)]
pub(super) struct Buffer {
    /// Where its content starts.
    pub(super) start: usize,
    pub(super) items: Vec<Item>,
}

impl<'a, 'b> Run<'a, 'b> {
    pub(super) fn new(
        program: &'a Program<'a>,
        name: &str,
        coverage: &'b mut Coverage,
        sent_arrays: &'b mut HashSet<usize>,
    ) -> Self {
        Self {
            program,
            outline: &program.source.outline,
            coverage,
            sent_arrays,
            builder: Builder::new(program.source.commands, name, Form::Calls),
            frame: Frame::default(),
            logical_resets: Vec::new(),
            open: Vec::new(),
            depth: 0,
        }
    }

    /// Runs a body whose parameters have no known values.
    pub(super) fn function(
        mut self,
        body: &Span,
        parameters: &[&'a str],
    ) -> Result<Builder, InputError> {
        for name in parameters {
            self.frame.variables.insert(name, None);
            self.frame.buffers.insert(name, None);
        }
        self.open.extend(
            self.program
                .functions
                .get_key_value(self.builder.sequence.name.as_str())
                .map(|(name, _)| *name),
        );
        self.block(body)?;
        self.settle_logical_resets();
        Ok(self.builder)
    }

    pub(super) fn value(&self, span: &Span) -> Option<i64> {
        self.program.source.value(span, &self.frame.variables)
    }

    pub(super) fn item(&self, span: &Span) -> Item {
        self.program.source.item(span, &self.frame.variables)
    }

    /// Runs `inner`, which takes `tokens` from `at` on, within the limits of work and depth.
    pub(super) fn nested<T>(
        &mut self,
        at: usize,
        inner: impl FnOnce(&mut Self) -> Result<T, InputError>,
    ) -> Result<T, InputError> {
        self.spend(&(at..at + 1))?;
        if self.depth >= MAX_DEPTH {
            let origin = self.program.source.origin(&(at..at));
            return Err(origin.error(format!("the code is nested more than {MAX_DEPTH} deep")));
        }
        self.depth += 1;
        let result = inner(self);
        self.depth -= 1;
        result
    }

    pub(super) fn spend(&self, span: &Span) -> Result<(), InputError> {
        let spent = &self.program.spent;
        spent.set(spent.get() + span.len());
        if self.builder.sequence.steps.len() > MAX_STEPS {
            return Err(too_many_steps());
        }
        if spent.get() > MAX_TOKENS {
            let cause = format!("running the functions takes more than {MAX_TOKENS} tokens");
            return Err(self.program.source.origin(span).error(cause));
        }
        Ok(())
    }

    /// Makes the calls and assignments of an expression or a declaration.
    pub(super) fn expression(&mut self, span: &Span) -> Result<(), InputError> {
        self.spend(span)?;
        let outline = self.outline;
        let mut at = span.start;
        while at < span.end {
            let is_declared = at > span.start
                && outline.is_name(at - 1)
                && !is_keyword(&outline.tokens[at - 1])
                && !outline.tokens[at].starts_line;
            if !outline.is_name(at) || is_keyword(&outline.tokens[at]) {
                at += 1;
            } else if outline.text(at + 1) == "(" {
                if !is_declared {
                    self.nested(at, |run| run.call(at))?;
                }
                at = outline.after(at + 1);
            } else if let Some(array) = outline.array_at(at) {
                let items = self.program.source.items(&array.content, &self.frame.variables);
                self.frame
                    .buffers
                    .insert(array.name, Some(Buffer { start: array.content.start, items }));
                at = array.content.end;
            } else {
                self.assignment(at, span.end);
                at += 1;
            }
        }
        Ok(())
    }

    /// Follows what is done to the name at `at`.
    fn assignment(&mut self, at: usize, end: usize) {
        let outline = self.outline;
        let name = outline.text(at);
        if matches!(outline.before(at), "." | ">") {
            return;
        }
        let is_element = outline.text(at + 1) == "[";
        let operator = if is_element { outline.after(at + 1) } else { at + 1 };
        let marks = [0, 1, 2].map(|offset| outline.text(operator + offset));
        let value_after = |count: usize| {
            let start = operator + count;
            self.value(&(start..outline.find(&(start..end), &[",", ")", ";"])))
        };
        let both = || self.value(&(at..at + 1)).zip(value_after(2));
        let value = match marks {
            ["=", "=", _] => return,
            ["=", ..] => value_after(1),
            ["|", "=", _] => both().map(|(old, new)| old | new),
            ["&", "=", _] => both().map(|(old, new)| old & new),
            ["+" | "-" | "*" | "/" | "%" | "^", "=", _] | ["+", "+", _] | ["-", "-", _] => None,
            ["<", "<", "="] | [">", ">", "="] => None,
            _ if outline.before(at) == "&" && matches!(outline.before(at - 1), "(" | ",") => None,
            _ if matches!(outline.before(at), "+" | "-")
                && outline.before(at - 1) == outline.before(at) =>
            {
                None
            }
            _ => return,
        };
        if is_element {
            self.frame.buffers.insert(name, None);
        } else if marks[0] == "=" && self.program.arrays.contains_key(outline.text(operator + 1)) {
            let buffer = self.buffer(&(operator + 1..operator + 2));
            self.frame.buffers.insert(name, buffer);
        } else {
            self.frame.variables.insert(name, value);
            // A pointer that moves no longer starts its array.
            if let Some(buffer) = self.frame.buffers.get_mut(name) {
                *buffer = None;
            }
        }
    }

    fn call(&mut self, at: usize) -> Result<(), InputError> {
        let outline = self.outline;
        let name = outline.text(at);
        let inside = outline.inside(at + 1);
        let arguments = outline.split(&inside);
        // `bus->begin()` is not this file's `begin`.
        let is_of_another = outline.before(at) == "."
            || outline.before(at) == ">" && outline.before(at.wrapping_sub(2)) != "this";
        let local = self.program.functions.get(name).filter(|_| !is_of_another);
        let local = local.map(|&place| &outline.functions[place]);
        let meaning = names::meaning(name).filter(|_| !self.program.senders.contains(name));
        // The body of a wait tells its unit, where the name does not.
        let is_vague = meaning == Some(Meaning::Wait(None)) && local.is_some();
        if self.play_table(meaning, local.is_some(), name, &arguments)
            || !is_vague && meaning.is_some_and(|meaning| self.send(meaning, at, &arguments))
        {
            return Ok(());
        }
        let steps = self.builder.sequence.steps.len();
        self.expression(&inside)?;
        match local {
            Some(function) if !self.open.contains(&name) => {
                self.enter(function, &arguments)?;
                if is_vague && self.builder.sequence.steps.len() == steps {
                    self.builder.wait(None, &self.program.source.origin(&inside));
                }
            }
            _ if self.builder.sequence.steps.len() > steps => {}
            _ => self.unknown_call(at, &arguments),
        }
        Ok(())
    }

    fn enter(&mut self, function: &'a Function<'a>, arguments: &[Span]) -> Result<(), InputError> {
        let mut frame = Frame::default();
        for (place, name) in function.parameters.iter().enumerate() {
            let argument = arguments.get(place);
            let item = argument.map(|span| self.item(span));
            frame
                .variables
                .insert(name, item.and_then(|it| it.value.or(it.as_opcode.map(i64::from))));
            if let Some(length) = argument.and_then(|span| self.length_of(span)) {
                frame.variables.insert(name, i64::try_from(length).ok());
            }
            frame.buffers.insert(name, argument.and_then(|span| self.buffer(span)));
        }
        let name = function.name.text();
        let steps = self.builder.sequence.steps.len();
        let outer = std::mem::replace(&mut self.frame, frame);
        self.open.push(name);
        self.block(&function.body)?;
        self.open.pop();
        self.frame = outer;
        let sequence = &mut self.builder.sequence;
        if sequence.steps.len() > steps
            && sequence.name != name
            && !sequence.plays.iter().any(|it| it == name)
        {
            sequence.plays.push(name.to_owned());
        }
        Ok(())
    }

    /// A call that is given a number or a command's name may well send it, or wait so long.
    fn unknown_call(&mut self, at: usize, arguments: &[Span]) {
        let outline = self.outline;
        let name = outline.text(at);
        let origin = self.program.source.origin(&(at..at));
        let is_suspect = |span: &Span| {
            let text = outline.text(span.start);
            span.len() == 1 && text.to_lowercase().starts_with("0x")
                || self.item(span).as_opcode.is_some()
        };
        let has_text = arguments.iter().any(|span| outline.text(span.start).starts_with('"'));
        let is_timed = matches!(arguments, [only] if self.value(only).is_some_and(|it| it > 3));
        let is_write = names::has_verb(name) && !arguments.is_empty();
        if !has_text && (is_write || is_timed || arguments.iter().any(is_suspect)) {
            self.builder.unread(
                &quoted(name),
                "this call may send or wait, and is not read",
                &origin,
            );
        } else {
            let reason = "they are not known to send or wait";
            self.builder.account().pass_over("other calls", reason).at_line(origin.line());
        }
        // It may fill a buffer that it is given.
        for span in arguments.iter().filter(|span| span.len() == 1 && !name.contains("SIZE")) {
            if let Some(buffer) = self.frame.buffers.get_mut(outline.text(span.start)) {
                *buffer = None;
            }
        }
    }

    /// Commands are sent out of reset, so the last value before the first of them is the high level.
    fn settle_logical_resets(&mut self) {
        let steps = &mut self.builder.sequence.steps;
        let Some(&first) = self.logical_resets.first() else { return };
        let is_sent = |place: &usize| matches!(steps[*place].action, Action::Send(_));
        let next_command = (first..steps.len()).find(is_sent);
        let release = self.logical_resets.iter().rfind(|&&place| Some(place) < next_command);
        // With no command after it, the usual meaning holds: 1 resets.
        let is_inverted =
            release.is_none_or(|&place| steps[place].action == Action::ResetPin { is_high: false });
        for &place in &self.logical_resets {
            if let Action::ResetPin { is_high } = &mut steps[place].action {
                *is_high ^= is_inverted;
            }
        }
    }
}
