//! Macros and their expansion.

use std::cell::Cell;
use std::collections::HashMap;

use super::lexer::{Source, lex};
use super::{Cursor, Token, TokenKind};
use crate::input::{InputError, quoted};

/// How many tokens all expansions together may move.
const MAX_TOKENS: usize = 2_000_000;
const MAX_DEPTH: usize = 64;
const MAX_PARAMETERS: usize = 127;
const MAX_PASTED_LENGTH: usize = 1024;

struct Macro {
    name: Token,
    is_used: Cell<bool>,
    /// `None` if it is not called like a function.
    parameters: Option<Vec<String>>,
    is_variadic: bool,
    body: Vec<Token>,
}

#[derive(Default)]
pub(super) struct Macros {
    defined: HashMap<String, Macro>,
    spent: Cell<usize>,
}

/// What is still to be scanned, last first.
enum Pending {
    Token(Token),
    /// The end of the innermost macro, which may be used again from here on.
    End,
}

impl Macros {
    pub(super) fn has(&self, name: &str) -> bool {
        self.defined.contains_key(name)
    }

    pub(super) fn undefine(&mut self, name: &str) {
        self.defined.remove(name);
    }

    /// Takes what follows `#define`.
    pub(super) fn define(&mut self, name: &Token, rest: &[Token]) {
        let mut cursor = Cursor::new(rest);
        let is_function = rest.first().is_some_and(|next| next.is("(") && !next.spaced);
        let list = (is_function && cursor.eat("(")).then(|| cursor.until(&[")"]));
        let parameters = list.map(|list| {
            cursor.eat(")");
            let names = list.split(|token| token.is(",")).filter_map(<[Token]>::first);
            let name = |token: &Token| token.text().replace('.', "__VA_ARGS__");
            names.take(MAX_PARAMETERS).map(name).collect()
        });
        let is_variadic = list.and_then(<[Token]>::last).is_some_and(|last| last.is("."));
        let body = cursor.rest().to_vec();
        let is_used = Cell::new(false);
        let definition = Macro { name: name.clone(), is_used, parameters, is_variadic, body };
        self.defined.insert(name.text().to_owned(), definition);
    }

    /// The macros of the input itself that stand for an initialiser with named members and that
    /// nothing has used, each with its expanded body, in the order of the file.
    pub(super) fn unused_initialisers(&self) -> Result<Vec<(Token, Vec<Token>)>, InputError> {
        let mut unused = Vec::new();
        for definition in self.defined.values() {
            let mut pairs = definition.body.array_windows();
            if definition.name.input_line().is_some()
                && !definition.is_used.get()
                && pairs.any(|[brace, dot]| brace.is("{") && dot.is("."))
            {
                unused.push(definition);
            }
        }
        unused.sort_by_key(|definition| definition.name.input_line());
        let mut bodies = Vec::new();
        for definition in unused {
            bodies.push((definition.name.clone(), self.expand(&definition.body)?));
        }
        Ok(bodies)
    }

    pub(super) fn expand(&self, tokens: &[Token]) -> Result<Vec<Token>, InputError> {
        self.expand_inside(tokens, Vec::new(), 0)
    }

    /// `open` holds the macros being expanded, which do not expand again.
    fn expand_inside<'a>(
        &'a self,
        tokens: &[Token],
        mut open: Vec<&'a str>,
        depth: usize,
    ) -> Result<Vec<Token>, InputError> {
        let mut pending: Vec<_> = tokens.iter().rev().cloned().map(Pending::Token).collect();
        let mut output = Vec::new();
        while let Some(next) = pending.pop() {
            let Pending::Token(token) = next else {
                open.pop();
                continue;
            };
            let known = self.defined.get_key_value(token.text());
            let Some((name, definition)) = known.filter(|(name, definition)| {
                !open.contains(&name.as_str())
                    && (definition.parameters.is_none() || is_called(&pending))
            }) else {
                output.push(token);
                continue;
            };
            if depth + open.len() > MAX_DEPTH {
                return Err(token.error(format!("macros are nested more than {MAX_DEPTH} deep")));
            }
            definition.is_used.set(true);
            let arguments = take_arguments(&token, definition, &mut pending, &mut open)?;
            self.spend(&token, arguments.iter().map(Vec::len).sum())?;
            let mut body = self.substitute(&token, definition, &arguments, (&open, depth))?;
            if let Some(first) = body.first_mut() {
                first.spaced = token.spaced;
            }
            open.push(name);
            pending.push(Pending::End);
            pending.extend(body.into_iter().rev().map(Pending::Token));
        }
        Ok(output)
    }

    fn spend(&self, call: &Token, tokens: usize) -> Result<(), InputError> {
        self.spent.set(self.spent.get() + tokens + 1);
        if self.spent.get() > MAX_TOKENS {
            return Err(call.error(format!("macros expand to more than {MAX_TOKENS} tokens")));
        }
        Ok(())
    }

    fn substitute<'a>(
        &'a self,
        call: &Token,
        definition: &Macro,
        arguments: &[Vec<Token>],
        (open, depth): (&[&'a str], usize),
    ) -> Result<Vec<Token>, InputError> {
        let parameters = definition.parameters.as_deref().unwrap_or_default();
        let (mut output, mut body) = (Vec::<Token>::new(), Cursor::new(&definition.body));
        let (mut joins_previous, mut previous_is_empty) = (false, false);
        while let Some(token) = body.next() {
            let joins_next = body.eat_all(&["#", "#"]);
            let index = parameters.iter().position(|parameter| token.is(parameter));
            let mut piece = match index.map(|index| arguments.get(index).map_or(&[][..], |a| a)) {
                None => vec![token.used_at(call)],
                Some(argument) if joins_previous || joins_next => argument.to_vec(),
                Some(argument) => self.expand_inside(argument, open.to_vec(), depth + 1)?,
            };
            self.spend(call, piece.len())?;
            if let Some(first) = piece.first_mut() {
                first.spaced = token.spaced;
                if let Some(left) = output.pop_if(|_| joins_previous && !previous_is_empty) {
                    let pasted = paste(call, &left, first)?;
                    piece.splice(..1, pasted);
                }
            }
            previous_is_empty = piece.is_empty() && (previous_is_empty || !joins_previous);
            joins_previous = joins_next;
            output.append(&mut piece);
        }
        Ok(output)
    }
}

fn is_called(pending: &[Pending]) -> bool {
    let next = pending.iter().rev().find(|next| !matches!(next, Pending::End));
    matches!(next, Some(Pending::Token(token)) if token.is("("))
}

fn take_arguments(
    call: &Token,
    definition: &Macro,
    pending: &mut Vec<Pending>,
    open: &mut Vec<&str>,
) -> Result<Vec<Vec<Token>>, InputError> {
    let Some(parameters) = &definition.parameters else { return Ok(Vec::new()) };
    let (mut arguments, mut current, mut depth) = (Vec::new(), Vec::new(), 0);
    while let Some(next) = pending.pop() {
        let Pending::Token(token) = next else {
            open.pop();
            continue;
        };
        depth += i32::from(token.is("(")) - i32::from(token.is(")"));
        let in_last = definition.is_variadic && arguments.len() + 1 >= parameters.len();
        match (token.text(), depth) {
            ("(", 1) => {}
            (",", 1) if !in_last => arguments.push(std::mem::take(&mut current)),
            (_, 0) => {
                arguments.push(current);
                if definition.is_variadic || arguments.len() == parameters.len().max(1) {
                    return Ok(arguments);
                }
                let (name, wanted, found) =
                    (quoted(call.text()), parameters.len(), arguments.len());
                return Err(call.error(format!("{name} takes {wanted} arguments, not {found}")));
            }
            _ => current.push(token),
        }
    }
    Err(call.error(format!("the arguments of {} are never closed", quoted(call.text()))))
}

fn paste(call: &Token, left: &Token, right: &Token) -> Result<Vec<Token>, InputError> {
    let text = [left.text(), right.text()].concat();
    if text.len() > MAX_PASTED_LENGTH {
        return Err(call.error(format!("`##` makes a name longer than {MAX_PASTED_LENGTH} bytes")));
    }
    if left.kind == TokenKind::Mark || right.kind == TokenKind::Mark {
        let mut right = right.clone();
        right.spaced = false;
        return Ok(vec![left.clone(), right]);
    }
    let mut pasted = lex(Source::new(Some(format!("`##` at {}", call.place())), text))?;
    for token in &mut pasted {
        *token = token.used_at(call);
        token.spaced = left.spaced;
    }
    Ok(pasted)
}
