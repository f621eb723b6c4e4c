//! The value of a property. It is worked out only when asked for, so an unknown macro in a
//! property that is no timing does no harm.

use crate::c::{self, Cursor, Token, TokenKind};
use crate::input::{InputError, InputPart, Location, quoted};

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
    /// Counts the blocks of the source, such as `/ { }` and `&label { }`.
    pub(super) block: usize,
    /// The earlier value that it takes the place of.
    pub(super) replaces: Option<Replaced>,
}

#[derive(Clone, Copy)]
pub(super) enum Replaced {
    /// A later block amends an earlier one, as it is meant to.
    InEarlierBlock {
        line: Option<usize>,
    },
    InSameBlock,
}

/// A property with its name.
#[derive(Clone, Copy)]
pub(super) struct NamedProperty<'a> {
    pub(super) name: &'a str,
    pub(super) property: &'a Property<'a>,
}

impl InputPart for NamedProperty<'_> {
    fn name(&self) -> String {
        quoted(self.name)
    }

    fn line(&self) -> Option<usize> {
        self.property.origin.line()
    }
}

impl Origin<'_> {
    /// The line, unless it is in an included file.
    pub(super) fn line(self) -> Option<usize> {
        match self {
            Self::Source(token) => token.input_line(),
            Self::Byte(_) => None,
        }
    }

    /// The line, in whichever file it is.
    pub(super) fn in_source(self) -> Option<crate::report::Origin> {
        match self {
            Self::Source(token) => Some(token.origin()),
            Self::Byte(_) => None,
        }
    }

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

impl<'a> Property<'a> {
    pub(super) fn new(origin: Origin<'a>, value: Value<'a>) -> Self {
        Self { origin, value, block: 0, replaces: None }
    }

    /// Whether it has no value, as a switch should.
    pub(super) fn is_empty(&self) -> bool {
        matches!(self.value, Value::Source([]) | Value::Compiled([]))
    }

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

    /// Its first string, if it is text and not numbers.
    pub(super) fn text(&self) -> Option<String> {
        self.strings().into_iter().next().filter(|text| !text.is_empty())
    }

    /// The name in `<NAME>`, which is a macro that is not defined.
    pub(super) fn macro_name(&self) -> Option<&str> {
        match self.value {
            Value::Source([_, name, _]) if name.kind == TokenKind::Name => Some(name.text()),
            _ => None,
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
    let mut cursor = Cursor::new(tokens);
    let mut cells = Vec::new();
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
