//! The value of a property. It is worked out only when asked for, so an unknown macro in a
//! property that is no timing does no harm.

use crate::c::{self, Cursor, Token, TokenKind};
use crate::input::{InputError, Location};

/// Where a node or a property stands in the input.
#[derive(Clone, Copy)]
pub(super) enum Origin<'a> {
    Source(&'a Token),
    Byte(usize),
}

pub(super) enum Value<'a> {
    Source(&'a [Token]),
    Compiled(&'a [u8]),
}

pub(super) struct Property<'a> {
    pub(super) origin: Origin<'a>,
    pub(super) value: Value<'a>,
}

impl Origin<'_> {
    pub(super) fn blame(self, error: InputError) -> InputError {
        match self {
            Self::Source(token) => token.blame(error),
            Self::Byte(offset) => error.at(Location::Byte(offset as u64)),
        }
    }

    pub(super) fn error(self, cause: impl Into<String>) -> InputError {
        self.blame(InputError::new(cause))
    }
}

impl Property<'_> {
    /// The 32-bit cells.
    pub(super) fn cells(&self, name: &str) -> Result<Vec<u32>, InputError> {
        match self.value {
            Value::Source(tokens) => source_cells(name, tokens),
            Value::Compiled(bytes) => match bytes.as_chunks() {
                (cells, []) => Ok(cells.iter().copied().map(u32::from_be_bytes).collect()),
                _ => Err(self.origin.error(format!("`{name}` is not made of 32-bit cells"))),
            },
        }
    }

    pub(super) fn strings(&self) -> Vec<String> {
        match self.value {
            Value::Source(tokens) => {
                let texts = tokens.iter().filter(|token| token.kind == TokenKind::Text);
                // dtc decompiles a list to one string with `\0` in it.
                let each = texts.flat_map(|token| token.text().trim_matches('"').split("\\0"));
                each.map(str::to_owned).collect()
            }
            Value::Compiled(bytes) => {
                String::from_utf8_lossy(bytes).split_terminator('\0').map(str::to_owned).collect()
            }
        }
    }

    /// Whether one of its strings is `text`.
    pub(super) fn has_string(&self, text: &str) -> bool {
        self.strings().iter().any(|own| own == text)
    }

    /// What follows the `&` of `<&label>` or `<&{/path}>`.
    pub(super) fn reference(&self) -> Option<String> {
        let Value::Source(tokens) = self.value else { return None };
        let text: String = tokens.iter().map(Token::text).collect();
        Some(text.trim_matches(['<', '>']).strip_prefix('&')?.trim_matches(['{', '}']).to_owned())
    }
}

fn source_cells(name: &str, tokens: &[Token]) -> Result<Vec<u32>, InputError> {
    let (mut cursor, mut cells) = (Cursor::new(tokens), Vec::new());
    while let Some(first) = cursor.peek() {
        if first.kind == TokenKind::Name {
            return Err(first.error(format!("unknown macro `{}`", first.text())));
        }
        cursor.eat_all(&["/", "bits", "/", "32"]);
        cursor.expect("<")?;
        while !cursor.eat(">") {
            let rest = cursor.rest();
            let first = cursor.require("`>`")?;
            if first.kind == TokenKind::Name && cursor.eat(":") {
                continue;
            }
            if first.is("(") {
                cursor.until(&[")"]);
                cursor.expect(")")?;
            } else if first.kind == TokenKind::Mark {
                return Err(Cursor::new(rest).expected("a number, or arithmetic in brackets"));
            }
            let cell = &rest[..rest.len() - cursor.rest().len()];
            cells.push(c::count(first, name, c::evaluate(cell, &cursor)?)?);
        }
        if cursor.peek().is_some() && !cursor.eat(",") {
            return Err(cursor.expected("`;`"));
        }
    }
    Ok(cells)
}
