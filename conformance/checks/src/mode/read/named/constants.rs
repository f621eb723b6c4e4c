//! Works out a value in C that names constants, or variables that can have but one value.

use std::cell::Cell;

use panelspec_core::Ratio;

use crate::c::{self, Cursor, Number, Token, TokenKind, Writes, Written};
use crate::input::{InputError, quoted};
use crate::mode::convention::Convention;

const MAX_DEPTH: usize = 16;
const MAX_WRITES: usize = 256;
/// How many tokens of other constants one value may take.
const MAX_TOKENS: usize = 4_096;

/// Keeps constants that name each other from taking for ever.
#[derive(Default)]
pub(super) struct Budget(Cell<usize>);

impl Budget {
    pub(super) fn spend(
        &self,
        name: &Token,
        value: &[Token],
        depth: usize,
    ) -> Result<(), InputError> {
        self.0.set(self.0.get() + value.len());
        if depth >= MAX_DEPTH || self.0.get() > MAX_TOKENS {
            return Err(name.error(format!("{} rests on too many constants", quoted(name.text()))));
        }
        Ok(())
    }
}

struct Evaluation<'a> {
    writes: &'a Writes<'a>,
    convention: &'a Convention,
    budget: Budget,
}

/// The value of the write with this number.
pub(super) fn value(
    writes: &Writes,
    convention: &Convention,
    index: usize,
) -> Result<Ratio, InputError> {
    let evaluation = Evaluation { writes, convention, budget: Budget::default() };
    evaluation.of_write(index, 0).map(Number::ratio)
}

impl Evaluation<'_> {
    fn of_write(&self, index: usize, depth: usize) -> Result<Number, InputError> {
        let write = &self.writes.all[index];
        let name = quoted(write.at.text());
        match write.value {
            Written::Value([]) | Written::Braces => {
                Err(write.at.error(format!("{name} is given no number")))
            }
            Written::Changed => Err(write.at.error(format!("{name} is changed at run time"))),
            Written::Value(tokens) => {
                self.budget.spend(write.at, tokens, depth)?;
                c::evaluate_with(tokens, &|cursor| self.operand(cursor, index, depth))
            }
        }
    }

    fn operand(
        &self,
        cursor: &mut Cursor,
        user: usize,
        depth: usize,
    ) -> Option<Result<Number, InputError>> {
        let first = cursor.peek()?;
        if first.kind != TokenKind::Name {
            return c::fraction(cursor).map(Ok);
        }
        if let Some(value) = self.convention.constant(first.text()) {
            cursor.next();
            return Some(Ok(Number::Whole(value)));
        }
        let path = self.writes.find(cursor);
        Some(match path.and_then(|path| self.only_write(path, user)) {
            Some(index) => self.of_write(index, depth + 1),
            None if path.is_none() && !first.text().contains(char::is_lowercase) => {
                Err(first.error(format!("unknown macro {}", quoted(first.text()))))
            }
            None => Err(first.error(format!("{} is not a constant here", quoted(first.text())))),
        })
    }

    /// The write that gives `path` its value at the write `user`, unless some other may.
    fn only_write(&self, path: c::PathId, user: usize) -> Option<usize> {
        let writes = self.writes;
        let all = Some(writes.to(path)).filter(|all| all.len() <= MAX_WRITES)?;
        let block_of = |index: usize| writes.all[index].block;
        let reaches =
            |&index: &usize| index < user && writes.is_within(block_of(user), block_of(index));
        let last = all.iter().copied().rfind(reaches)?;
        let is_rival = |&other: &usize| {
            block_of(other) != block_of(last) && writes.is_within(block_of(other), block_of(last))
        };
        (!all.iter().any(is_rival)).then_some(last)
    }
}
