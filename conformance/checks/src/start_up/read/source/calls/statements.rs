//! Blocks, branches and loops.

use super::names;
use super::run::Run;
use crate::input::InputError;
use crate::start_up::read::source::outline::Span;
use crate::start_up::sequence::Action;

/// How a statement ends.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Flow {
    Next,
    Break,
    Return,
}

impl Run<'_, '_> {
    pub(super) fn block(&mut self, span: &Span) -> Result<Flow, InputError> {
        let mut at = span.start;
        while at < span.end {
            let functions = &self.outline.functions;
            if let Some(function) = functions.get(functions.partition_point(|it| it.start < at))
                && function.start < self.outline.find(&(at..span.end), &[";", "{"])
            {
                at = function.body.end + 1;
                continue;
            }
            let end = self.end_of_statement(&(at..span.end));
            let flow = self.nested(at, |run| run.statement(&(at..end)))?;
            at = end;
            if flow == Flow::Return && self.may_send(&(at..span.end)) {
                let line = self.program.source.origin(&(at..at)).line();
                self.builder
                    .account()
                    .pass_over("code after a return", "it is not run")
                    .at_line(line);
            }
            if flow != Flow::Next {
                return Ok(flow);
            }
        }
        Ok(Flow::Next)
    }

    /// Where the statement that starts `span` ends. That is always past its start.
    fn end_of_statement(&self, span: &Span) -> usize {
        let outline = self.outline;
        let mut at = span.start;
        let mut open_ifs = 0_usize;
        while at < span.end {
            match outline.text(at) {
                word @ ("if" | "for" | "while" | "switch") => {
                    open_ifs += usize::from(word == "if");
                    at = outline.after(at + 1);
                    continue;
                }
                "do" => {
                    at += 1;
                    continue;
                }
                "{" => at = outline.after(at),
                "case" => return outline.find(&(at..span.end), &[":"]) + 1,
                _ if outline.is_name(at) && self.is_label(at) => return at + 2,
                _ if self.is_bare_macro(at) => at += 1,
                _ => at = self.end_of_simple(&(at..span.end)),
            }
            if open_ifs == 0 || outline.text(at) != "else" {
                break;
            }
            open_ifs -= 1;
            at += 1;
        }
        at.clamp(span.start + 1, span.end)
    }

    fn is_label(&self, at: usize) -> bool {
        self.outline.text(at + 1) == ":" && self.outline.text(at + 2) != ":"
    }

    /// An undefined macro that stands for a statement, with no `;`.
    fn is_bare_macro(&self, at: usize) -> bool {
        let outline = self.outline;
        outline.is_name(at)
            && !outline.text(at).contains(char::is_lowercase)
            && outline.is_name(at + 1)
            && outline.tokens[at + 1].starts_line
    }

    /// Up to a `;`, or to a brace that opens a block and no initialiser.
    fn end_of_simple(&self, span: &Span) -> usize {
        let outline = self.outline;
        let mut at = span.start;
        loop {
            at = outline.find(&(at..span.end), &[";", "{"]);
            if at >= span.end || outline.text(at) == ";" {
                return at + 1;
            }
            if !matches!(outline.before(at), "=" | ")" | "]") {
                return at;
            }
            at = outline.after(at);
        }
    }

    fn statement(&mut self, span: &Span) -> Result<Flow, InputError> {
        let outline = self.outline;
        let at = span.start;
        let head = outline.inside(at + 1);
        let body = outline.after(at + 1)..span.end;
        match outline.text(at) {
            "{" => self.block(&outline.inside(at)),
            "if" => self.conditional(span),
            "switch" => self.switch(&head, &outline.inside(body.start)),
            "for" | "while" => self.repeated(&head, &body),
            "do" => {
                let is_once = self.value(&outline.inside(span.end + 1)) == Some(0);
                let body = at + 1..span.end;
                if is_once {
                    self.block(&body).map(after_break)
                } else {
                    self.repeated(&(at..at), &body)
                }
            }
            "break" | "continue" => Ok(Flow::Break),
            "return" | "goto" => self.expression(span).map(|()| Flow::Return),
            _ => self.expression(span).map(|()| Flow::Next),
        }
    }

    fn conditional(&mut self, span: &Span) -> Result<Flow, InputError> {
        let outline = self.outline;
        let mut branches = Vec::new();
        let mut at = span.start;
        let mut is_exhaustive = false;
        while at < span.end && !is_exhaustive {
            let mut holds = Some(true);
            if outline.text(at) == "if" {
                let condition = outline.inside(at + 1);
                self.expression(&condition)?;
                holds = self.value(&condition).map(|value| value != 0);
                at = outline.after(at + 1);
            }
            let end = if at < span.end { self.end_of_statement(&(at..span.end)) } else { at };
            branches.extend((holds != Some(false)).then_some(at..end));
            is_exhaustive = holds == Some(true);
            at = end + 1;
        }
        self.one_of(&branches, is_exhaustive)
    }

    fn switch(&mut self, head: &Span, body: &Span) -> Result<Flow, InputError> {
        let outline = self.outline;
        let value = self.value(head);
        let mut labels = Vec::new();
        let mut at = outline.find(body, &["case", "default"]);
        while at < body.end {
            let colon = outline.find(&(at..body.end), &[":"]);
            let label = (outline.text(at) == "case").then(|| self.value(&(at + 1..colon)));
            let next = outline.find(&(colon..body.end), &["case", "default"]);
            labels.push((label, colon + 1..next));
            at = next;
        }
        let are_known = value.is_some() && labels.iter().all(|(label, _)| *label != Some(None));
        let start = if are_known {
            let matching = labels.iter().find(|(label, _)| *label == Some(value));
            matching.or(labels.iter().find(|(label, _)| label.is_none())).map(|(_, it)| it.start)
        } else {
            let branches: Vec<_> =
                labels.into_iter().map(|(_, it)| it).filter(|it| !it.is_empty()).collect();
            self.choose(&branches).map(|branch| branch.start)
        };
        // A case runs on into the next, up to a `break`.
        start.map_or(Ok(Flow::Next), |start| self.block(&(start..body.end)).map(after_break))
    }

    fn one_of(&mut self, branches: &[Span], is_exhaustive: bool) -> Result<Flow, InputError> {
        let chosen = match branches {
            [only] if is_exhaustive => Some(only.clone()),
            [first, ..] if is_exhaustive => self.choose(branches).or(Some(first.clone())),
            _ => self.choose(branches),
        };
        chosen.map_or(Ok(Flow::Next), |branch| self.block(&branch))
    }

    /// The branch to take where the file does not tell: one that an earlier run left, or else the
    /// first that does not leave the function, as the handling of an error does.
    fn choose(&mut self, branches: &[Span]) -> Option<Span> {
        let waits = |branch: &&Span| {
            self.coverage.waiting.range(branch.start..branch.end.max(branch.start)).next().is_some()
        };
        let is_new = |branch: &Span| !self.coverage.taken.contains(&branch.start);
        let left = branches.iter().filter(waits).find(|it| is_new(it) || !self.leaves(it));
        let chosen = left.or_else(|| branches.iter().find(|it| !self.leaves(it))).cloned();
        for branch in branches {
            if chosen.as_ref() == Some(branch) {
                self.coverage.taken.insert(branch.start);
                self.coverage.waiting.remove(&branch.start);
            } else if !self.coverage.taken.contains(&branch.start) && self.may_send(branch) {
                self.coverage.waiting.insert(branch.start);
            }
        }
        chosen
    }

    fn leaves(&self, branch: &Span) -> bool {
        let content = self.outline.braces(branch).unwrap_or(branch.clone());
        let exit = self.outline.find(&content, &["return", "goto", "if"]);
        exit < content.end && self.outline.text(exit) != "if"
    }

    fn may_send(&self, span: &Span) -> bool {
        self.program.spent.set(self.program.spent.get() + span.len());
        let outline = self.outline;
        let is_call = |at: &usize| outline.is_name(*at) && outline.text(at + 1) == "(";
        span.clone().filter(is_call).map(|at| outline.text(at)).any(|name| {
            names::is_known(name)
                || names::has_verb(name)
                || self.program.functions.contains_key(name)
        })
    }

    /// A loop is run once, with its variables unknown.
    fn repeated(&mut self, head: &Span, body: &Span) -> Result<Flow, InputError> {
        self.spend(body)?;
        if self.value(head) == Some(0) || self.play_walked_table(&(head.start..body.end)) {
            return Ok(Flow::Next);
        }
        self.expression(head)?;
        self.forget_assigned(&(head.start..body.end));
        let before = self.builder.sequence.steps.len();
        let bytes_before = self.builder.sequence.sent().last().map(|sent| sent.params.len());
        self.block(body)?;
        self.forget_assigned(&(head.start..body.end));
        let origin = self.program.source.origin(head);
        let new = &self.builder.sequence.steps[before..];
        let sends = new.iter().any(|step| matches!(step.action, Action::Send(_)));
        if sends {
            self.builder.unknown_params();
            self.builder.unread("loop", "only one turn of it is read", &origin);
        } else if !new.is_empty() {
            self.builder.wait(None, &origin);
        }
        if !sends && self.builder.sequence.sent().last().map(|it| it.params.len()) != bytes_before {
            self.builder.unknown_params();
        }
        Ok(Flow::Next)
    }

    fn forget_assigned(&mut self, span: &Span) {
        let outline = self.outline;
        for at in span.clone().filter(|&at| outline.is_name(at)) {
            let marks = [outline.text(at + 1), outline.text(at + 2)];
            if matches!(marks, ["=", _] | [_, "="] | ["+", "+"] | ["-", "-"])
                && let Some(value) = self.frame.variables.get_mut(outline.text(at))
            {
                *value = None;
            }
        }
    }
}

fn after_break(flow: Flow) -> Flow {
    if flow == Flow::Break { Flow::Next } else { flow }
}
