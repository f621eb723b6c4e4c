//! Finds the writes among tokens, without knowing the types of C.

use super::{BlockId, Step, TOP, Write, Writes, Written};
use crate::c::{Cursor, Token, TokenKind};
use crate::input::InputError;

const MAX_DEPTH: usize = 64;
/// Of the values with no name in one pair of braces, only so many are kept.
const MAX_POSITIONS: usize = 16;
const LONGEST_INDEX: usize = 16;

/// A `{` that is not closed yet.
struct Open<'a> {
    brace: &'a Token,
    outer: BlockId,
    own: BlockId,
}

impl<'a> Writes<'a> {
    /// Reads the body of a macro, if that is an initialiser, as that of a variable of its name.
    pub(crate) fn read_macro(
        &mut self,
        name: &'a Token,
        body: &'a [Token],
    ) -> Result<(), InputError> {
        let mut cursor = Cursor::new(body);
        if !sees_braces(&mut cursor) {
            return Ok(());
        }
        let path = self.path(TOP, Step::Name(name.text().to_owned()));
        let block = self.block(TOP);
        let write = Write { path, block, at: name, value: Written::Braces, of_type: None };
        self.initialiser(write, &mut cursor, 0)
    }

    pub(crate) fn read(&mut self, tokens: &'a [Token]) -> Result<(), InputError> {
        let mut cursor = Cursor::new(tokens);
        let mut open: Vec<Open> = Vec::new();
        let mut block = TOP;
        let mut of_type = None;
        while let Some(token) = cursor.peek() {
            let before = &tokens[..tokens.len() - cursor.rest().len()];
            let back = |count: usize| before.iter().nth_back(count).map_or("", Token::text);
            // With no `=` before them, braces hold values if they name a member or follow a variable.
            let names_member = cursor.rest().get(1).is_some_and(|next| next.is("."));
            let follows_variable = of_type.is_some_and(|name| back(1) == name && back(0) != ")");
            if token.is("{") && (names_member || follows_variable) {
                let path = self.path(TOP, Step::Nameless(self.paths.len()));
                let write = Write { path, block, at: token, value: Written::Braces, of_type };
                self.initialiser(write, &mut cursor, 0)?;
                continue;
            }
            match token.text() {
                "{" if open.len() == MAX_DEPTH => return Err(too_deep(token)),
                "{" => {
                    let is_enum = back(0) == "enum" || back(1) == "enum";
                    let own = if is_enum { block } else { self.block(block) };
                    open.push(Open { brace: token, outer: block, own });
                    block = own;
                }
                "}" => block = open.pop().map_or(TOP, |closed| closed.outer),
                "case" | "default" => block = self.block(open.last().map_or(TOP, |it| it.own)),
                text if self.types.contains(&text) => of_type = Some(text),
                _ if token.kind == TokenKind::Name && !matches!(back(0), "." | ">") => {
                    let is_guarded = matches!(back(0), ")" | "else");
                    let is_exposed = matches!([back(1), back(0)], ["(" | ",", "&"])
                        || matches!([back(1), back(0)], ["+", "+"] | ["-", "-"]);
                    let Some((steps, value)) = target(&mut cursor, is_exposed) else { continue };
                    let block = if is_guarded { self.block(block) } else { block };
                    let mut write = Write { path: TOP, block, at: token, value, of_type };
                    for (step, at) in steps {
                        write.path = self.path(write.path, step);
                        write.at = at;
                    }
                    self.statement(write, &mut cursor)?;
                    continue;
                }
                _ => {}
            }
            if matches!(token.text(), ";" | "{" | "}" | "(") {
                of_type = None;
            }
            cursor.next();
        }
        open.last().map_or(Ok(()), |it| Err(never_closed(it.brace)))
    }

    /// Takes what follows the `=`.
    fn statement(&mut self, write: Write<'a>, cursor: &mut Cursor<'a>) -> Result<(), InputError> {
        if matches!(write.value, Written::Changed) {
            self.push(write);
            return Ok(());
        }
        if sees_braces(cursor) {
            return self.initialiser(write, cursor, 0);
        }
        // Braces in a value may hold an initialiser, so they are left to be read.
        let rest = cursor.rest();
        let mut brackets = 0_usize;
        while let Some(token) = cursor.peek() {
            match token.text() {
                "{" | "}" | ";" => break,
                "," | ")" if brackets == 0 => break,
                "(" => brackets += 1,
                ")" => brackets -= 1,
                _ => {}
            }
            cursor.next();
        }
        if cursor.peek().is_none() {
            return Err(write.at.error("the input ends inside this statement"));
        }
        let value = &rest[..rest.len() - cursor.rest().len()];
        let value = if cursor.sees("{") { Written::Changed } else { Written::Value(value) };
        self.push(Write { value, ..write });
        Ok(())
    }

    /// Takes a `{` and all up to its `}`.
    fn initialiser(
        &mut self,
        whole: Write<'a>,
        cursor: &mut Cursor<'a>,
        depth: usize,
    ) -> Result<(), InputError> {
        let brace = cursor.require("`{`")?;
        if depth == MAX_DEPTH {
            return Err(too_deep(brace));
        }
        self.push(Write { value: Written::Braces, ..whole });
        let mut position = 0;
        while !cursor.eat("}") {
            let first = cursor.peek().ok_or_else(|| never_closed(brace))?;
            let mut part = Write { at: first, ..whole };
            let mut ahead = cursor.clone();
            let designator = later_steps(&mut ahead);
            let is_named = !designator.is_empty() && (ahead.eat("=") || ahead.sees("{"));
            if is_named {
                *cursor = ahead;
                for (step, at) in designator {
                    part.path = self.path(part.path, step);
                    part.at = at;
                }
            }
            let is_row = !is_named && whole.of_type.is_none() && sees_plain_row(cursor);
            let has_braces = !is_row && sees_braces(cursor);
            // A table of numbers is of no use here, but a name may be a macro for members.
            let is_of_use = whole.of_type.is_some() || first.kind == TokenKind::Name;
            let is_kept = is_named || has_braces || is_of_use && position < MAX_POSITIONS;
            if is_kept && !is_named {
                part.path = self.path(part.path, Step::Position(position));
            }
            if has_braces {
                self.initialiser(part, cursor, depth + 1)?;
            } else {
                let value = Written::Value(cursor.until(&[",", "}"]));
                if is_kept {
                    self.push(Write { value, ..part });
                }
            }
            cursor.eat(",");
            position += 1;
        }
        Ok(())
    }
}

fn too_deep(brace: &Token) -> InputError {
    brace.error(format!("braces are nested more than {MAX_DEPTH} deep"))
}

fn never_closed(brace: &Token) -> InputError {
    brace.error("the input ends before this `{` is closed")
}

/// Whether braces follow. It steps over a cast before them, as in `(struct a){`.
fn sees_braces(cursor: &mut Cursor) -> bool {
    let mut ahead = cursor.clone();
    ahead.eat("&");
    if ahead.eat("(") {
        while ahead.peek().is_some_and(|token| token.kind == TokenKind::Name) {
            ahead.next();
        }
        ahead.eat_all(&["[", "]"]);
        if !ahead.eat(")") {
            return false;
        }
    }
    let has_braces = ahead.sees("{");
    if has_braces {
        *cursor = ahead;
    }
    has_braces
}

/// Whether braces follow that name no member, as the rows of a table of numbers do.
fn sees_plain_row(cursor: &Cursor) -> bool {
    cursor.sees("{") && !cursor.clone().until(&[",", "}"]).iter().any(|token| token.is("."))
}

type Steps<'a> = Vec<(Step, &'a Token)>;

/// Steps over a path, and over the `=` after it. `None` if it is only read.
fn target<'a>(cursor: &mut Cursor<'a>, is_exposed: bool) -> Option<(Steps<'a>, Written<'a>)> {
    let steps = steps(cursor);
    // Such as `__initdata`.
    if cursor.peek().is_some_and(|token| token.text().starts_with("__")) {
        cursor.next();
    }
    let value = match cursor.rest() {
        [first, second, ..] if first.is("=") && second.is("=") => return None,
        [first, ..] if first.is("=") => {
            cursor.next();
            Written::Value(&[])
        }
        [first, second, ..] if "|&^+-*/%".contains(first.text()) && second.is("=") => {
            Written::Changed
        }
        [first, second, ..] if "+-".contains(first.text()) && second.is(first.text()) => {
            Written::Changed
        }
        _ if is_exposed => Written::Changed,
        _ => return None,
    };
    Some((steps, value))
}

/// Steps over a name and the members and indices after it.
pub(super) fn steps<'a>(cursor: &mut Cursor<'a>) -> Steps<'a> {
    let Some(first) = cursor.next() else { return Vec::new() };
    let mut steps = vec![(Step::Name(first.text().to_owned()), first)];
    steps.extend(later_steps(cursor));
    steps
}

fn later_steps<'a>(cursor: &mut Cursor<'a>) -> Steps<'a> {
    let mut steps = Vec::new();
    while steps.len() < MAX_DEPTH {
        let mut ahead = cursor.clone();
        if ahead.eat(".") || ahead.eat_all(&["-", ">"]) {
            let Some(name) = ahead.next().filter(|it| it.kind == TokenKind::Name) else { break };
            steps.push((Step::Name(name.text().to_owned()), name));
        } else if let Some(bracket) = ahead.next().filter(|token| token.is("[")) {
            let mut near = ahead.rest().iter().take(LONGEST_INDEX);
            let Some(length) = near.position(|token| token.is("]")) else { break };
            let index = ahead.rest()[..length].iter().map(Token::text).collect();
            ahead.nth(length);
            steps.push((Step::Index(index), bracket));
        } else {
            break;
        }
        *cursor = ahead;
    }
    steps
}
