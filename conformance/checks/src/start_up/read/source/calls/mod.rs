//! Functions that send commands one call at a time. Each is run, as far as the file tells values.

mod names;
mod run;
mod send;
mod statements;

use std::cell::Cell;
use std::collections::{BTreeSet, HashMap, HashSet};

pub(super) use names::{is_known, is_plain_write};

use super::outline::Span;
use super::values::{Source, Variables};
use crate::input::{Account, InputError, quoted};
use crate::start_up::read::builder::Builder;
use crate::start_up::sequence::{Action, Byte, Sequence};
use names::Meaning;
use run::Run;

/// How many ways through the branches of one function are followed.
const MOST_PATHS: usize = 16;

/// What every run of a file's functions shares.
struct Program<'a> {
    source: &'a Source<'a>,
    /// The arrays that hold commands, by where their content starts.
    tables: &'a HashMap<usize, Sequence>,
    /// The place of each function among the outline's, by name.
    functions: HashMap<&'a str, usize>,
    /// The content of each array, by name.
    arrays: HashMap<&'a str, Span>,
    /// The functions that send commands of their own, and so are run whatever their names say.
    senders: HashSet<&'a str>,
    /// How many tokens have been run.
    spent: Cell<usize>,
}

/// The branches that runs of a function have come across, each by where it starts.
#[derive(Default)]
struct Coverage {
    waiting: BTreeSet<usize>,
    taken: HashSet<usize>,
}

/// The functions that send commands, each with its place. Adds to `buffers` the arrays that they send.
pub(super) fn read(
    source: &Source,
    tables: &HashMap<usize, Sequence>,
    buffers: &mut HashSet<usize>,
    account: &mut Account,
) -> Result<Vec<(usize, Sequence)>, InputError> {
    let outline = &source.outline;
    let functions = outline.functions.iter().enumerate();
    let mut program = Program {
        source,
        tables,
        functions: functions.map(|(place, function)| (function.name.text(), place)).collect(),
        arrays: outline.arrays.iter().map(|array| (array.name, array.content.clone())).collect(),
        senders: HashSet::new(),
        spent: Cell::new(0),
    };
    for function in outline.functions.iter().filter(|it| names::meaning(it.name.text()).is_some()) {
        let name = function.name.text();
        let sequence =
            program.sequence(name, &function.body, &function.parameters, &mut HashSet::new())?;
        // One that passes its arguments on may add a prefix of its own.
        if sequence.sent().next().is_some() && sequence.sent().all(|it| it.opcode.known().is_some())
        {
            program.senders.insert(name);
        }
    }

    let mut found = Vec::new();
    // Calls may be pasted with no function around them.
    let loose = program.sequence("", &(0..outline.tokens.len()), &[], buffers)?;
    if is_sequence(&loose) {
        found.push((0, loose));
    }
    for function in &outline.functions {
        let Some(line) = function.name.input_line() else { continue };
        let name = function.name.text();
        let sequence = program.sequence(name, &function.body, &function.parameters, buffers)?;
        if is_sequence(&sequence) {
            found.push((function.start, sequence));
        } else if sequence.sent().next().is_some() {
            account.pass_over(quoted(name), "it sends only what it is given").at_line(line);
        } else if sequence.steps.iter().any(|step| step.action == Action::Unread) {
            account
                .pass_over(quoted(name), "none of its calls is known to send a command")
                .at_line(line);
        }
    }
    Ok(found)
}

/// The names among the arguments that calls send as parameters.
pub(super) fn names_of_data<'a>(source: &Source<'a>) -> HashSet<&'a str> {
    let outline = &source.outline;
    let mut found = HashSet::new();
    for at in
        (0..outline.tokens.len()).filter(|&at| outline.is_name(at) && outline.text(at + 1) == "(")
    {
        let inside = outline.inside(at + 1);
        let start = match names::meaning(outline.text(at)) {
            Some(Meaning::Data(_)) => inside.start,
            Some(Meaning::Command(_)) => {
                let is_opcode =
                    |span: &Span| source.item(span, &Variables::new()).opcode().is_some();
                outline
                    .split(&inside)
                    .into_iter()
                    .find(is_opcode)
                    .map_or(inside.end, |opcode| opcode.end)
            }
            _ => continue,
        };
        found.extend(
            (start..inside.end).filter(|&at| outline.is_name(at)).map(|at| outline.text(at)),
        );
    }
    found
}

/// Whether it sends a command of its own: a number, or a macro that is not defined.
fn is_sequence(sequence: &Sequence) -> bool {
    let is_own = |opcode: &Byte| match opcode {
        Byte::Known(_) => true,
        Byte::Unknown(text) => !text.contains(char::is_lowercase),
    };
    sequence.sent().any(|sent| is_own(&sent.opcode)) || !sequence.other_paths.is_empty()
}

impl<'a> Program<'a> {
    /// Runs `body` until each of its branches that may send has been taken.
    fn sequence(
        &'a self,
        name: &str,
        body: &Span,
        parameters: &[&'a str],
        buffers: &mut HashSet<usize>,
    ) -> Result<Sequence, InputError> {
        let mut coverage = Coverage::default();
        let mut first = Run::new(self, name, &mut coverage, buffers).function(body, parameters)?;
        for _ in 1..MOST_PATHS {
            let taken = coverage.taken.len();
            if coverage.waiting.is_empty() {
                break;
            }
            let other = Run::new(self, name, &mut coverage, buffers).function(body, parameters)?;
            add_path(&mut first, other.sequence);
            if coverage.taken.len() == taken {
                break;
            }
        }
        for &start in &coverage.waiting {
            let line = self.source.origin(&(start..start)).line();
            first.account().unjudged("branch", "it may send, and was not followed").at_line(line);
        }
        Ok(first.sequence)
    }
}

fn add_path(first: &mut Builder, other: Sequence) {
    first.adopt_remarks(&other);
    let known = &mut first.sequence;
    if !is_sequence(&other)
        || other.steps == known.steps
        || known.other_paths.contains(&other.steps)
    {
        return;
    }
    known.other_paths.push(other.steps);
}
