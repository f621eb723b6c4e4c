//! Finds the initialisers of C source, and the statements that assign to a member.

use crate::c::{self, Cursor, Token, TokenKind};
use crate::input::{InputError, InputPart, quoted};

const MAX_DEPTH: usize = 64;
/// A longer value of a member that is not read is looked at only this far.
const LONGEST_GLANCE: usize = 32;

/// `.name = value`, or `.name.part = value`.
#[derive(Clone, Copy)]
pub(super) struct Member<'a> {
    pub(super) name: &'a Token,
    pub(super) part: Option<&'a Token>,
    pub(super) value: &'a [Token],
}

/// The structure that holds a mode.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Structure {
    DrmDisplayMode,
    /// Also `videomode`, which has one value for each range.
    DisplayTiming,
}

/// What stands between two braces.
pub(super) struct Initialiser<'a> {
    /// Counts the opening braces of the file.
    pub(super) id: usize,
    pub(super) parent: usize,
    pub(super) opening: &'a Token,
    pub(super) variable: &'a str,
    /// What its declaration says it is.
    pub(super) declared: Option<Structure>,
    pub(super) members: Vec<Member<'a>>,
    /// The first value with no `.name`. A macro there could stand for any of the members.
    pub(super) unnamed: Option<&'a Token>,
    /// What its elements are, if it is an array of modes.
    elements: Option<Structure>,
    open_brackets: usize,
}

/// `object->name = value;`, or the same with `.` or with an operator such as `|=`.
pub(super) struct Assignment<'a> {
    pub(super) object: &'a Token,
    pub(super) member: Member<'a>,
    pub(super) is_plain: bool,
}

#[derive(Default)]
pub(super) struct Code<'a> {
    pub(super) initialisers: Vec<Initialiser<'a>>,
    pub(super) assignments: Vec<Assignment<'a>>,
}

impl InputPart for Member<'_> {
    fn name(&self) -> String {
        match self.part {
            Some(part) => quoted(&format!(".{}.{}", self.name.text(), part.text())),
            None => quoted(&format!(".{}", self.name.text())),
        }
    }

    fn line(&self) -> Option<usize> {
        self.name.input_line()
    }
}

impl Member<'_> {
    pub(super) fn is_any(&self, names: &[&str]) -> bool {
        names.contains(&self.name.text())
    }

    /// The number that `value`, which is this member's or a part of it, comes to.
    pub(super) fn count_of(&self, value: &[Token]) -> Result<u32, InputError> {
        let name = self.name.text();
        if value.is_empty() {
            return Err(self.name.error(format!("`{name}` has no value")));
        }
        c::count(&value[0], name, c::evaluate(value, &Cursor::new(value))?)
    }

    pub(super) fn count(&self) -> Result<u32, InputError> {
        self.count_of(self.value)
    }

    /// Whether its value is made of numbers and macros, and so of no variable.
    pub(super) fn is_constant(&self) -> bool {
        let mut names = self.value.iter().filter(|token| token.kind == TokenKind::Name);
        names.all(|name| name.text().starts_with(char::is_uppercase))
    }
}

impl<'a> Initialiser<'a> {
    fn new(id: usize, parent: usize, opening: &'a Token, variable: &'a str) -> Self {
        Self {
            id,
            parent,
            opening,
            variable,
            declared: None,
            members: Vec::new(),
            unnamed: None,
            elements: None,
            open_brackets: 0,
        }
    }

    /// Whether its members stand in no braces.
    pub(super) fn is_bare(&self) -> bool {
        self.id == 0
    }

    pub(super) fn has_any(&self, names: &[&str]) -> bool {
        self.members.iter().any(|member| member.is_any(names))
    }
}

impl<'a> Code<'a> {
    fn keep(&mut self, initialiser: Initialiser<'a>) {
        let is_declared = initialiser.declared.or(initialiser.elements).is_some();
        if !initialiser.members.is_empty() || is_declared && initialiser.unnamed.is_some() {
            let declared = initialiser.declared.or(initialiser.elements);
            self.initialisers.push(Initialiser { declared, ..initialiser });
        }
    }
}

/// The values of the members that `is_read` accepts are taken whole. Others are looked into.
pub(super) fn scan<'a>(
    tokens: &'a [Token],
    is_read: impl Fn(&str) -> bool,
) -> Result<Code<'a>, InputError> {
    let mut code = Code::default();
    let Some(first) = tokens.first() else { return Ok(code) };
    // Members may be pasted without their braces.
    let mut current = Initialiser::new(0, 0, first, "");
    let mut outer = Vec::new();
    let mut braces = 0;
    let mut variable = "";
    let mut declaration = None;
    let mut is_array = false;
    let mut previous = ",";
    let mut cursor = Cursor::new(tokens);
    while let Some(token) = cursor.next() {
        let starts_item = matches!(previous, "{" | ",") && current.open_brackets == 0;
        match token.text() {
            "{" if outer.len() == MAX_DEPTH => {
                return Err(token.error(format!("braces are nested more than {MAX_DEPTH} deep")));
            }
            "{" => {
                braces += 1;
                let mut inner = Initialiser::new(braces, current.id, token, variable);
                match declaration.take().filter(|_| previous == "=") {
                    Some(structure) if is_array => inner.elements = Some(structure),
                    structure => inner.declared = structure.or(current.elements),
                }
                if current.declared.is_some() && starts_item {
                    current.unnamed.get_or_insert(token);
                }
                outer.push(std::mem::replace(&mut current, inner));
            }
            "}" => {
                let next = outer.pop().unwrap_or_else(|| Initialiser::new(0, 0, token, ""));
                code.keep(std::mem::replace(&mut current, next));
            }
            "(" => current.open_brackets += 1,
            ")" => {
                current.open_brackets = current.open_brackets.saturating_sub(1);
                declaration = None;
            }
            ";" => declaration = None,
            "[" => is_array = true,
            "." if matches!(previous, "{" | "," | ";" | "}") => {
                current.members.extend(member(&mut cursor, &is_read));
            }
            text if matches!(token.kind, TokenKind::Name | TokenKind::Number | TokenKind::Text) => {
                if starts_item && text != "0" {
                    current.unnamed.get_or_insert(token);
                }
                if let Some(structure) = structure(text) {
                    declaration = Some(structure).filter(|_| !cursor.sees("*"));
                    is_array = false;
                }
                let is_named = cursor.sees("=") || cursor.sees("[");
                let is_value = !outer.is_empty() && !current.members.is_empty();
                if is_named && !is_value && !matches!(previous, "." | "[") {
                    variable = text;
                }
                code.assignments.extend(assignment(token, &mut cursor, &is_read));
            }
            "]" => code.assignments.extend(assignment(token, &mut cursor, &is_read)),
            _ => {}
        }
        previous = token.text();
    }
    if !outer.is_empty() {
        return Err(current.opening.error("the input ends before this `{` is closed"));
    }
    code.keep(current);
    code.initialisers.sort_by_key(|initialiser| initialiser.id);
    Ok(code)
}

fn structure(name: &str) -> Option<Structure> {
    match name {
        "drm_display_mode" => Some(Structure::DrmDisplayMode),
        "display_timing" | "videomode" => Some(Structure::DisplayTiming),
        _ => None,
    }
}

/// The member after a dot.
fn member<'a>(cursor: &mut Cursor<'a>, is_read: impl Fn(&str) -> bool) -> Option<Member<'a>> {
    const ENDS: [&str; 4] = [",", "}", ";", "{"];
    let name = cursor.peek().filter(|name| name.kind == TokenKind::Name)?;
    cursor.next();
    let part = if cursor.eat(".") { cursor.next() } else { None };
    let value = if is_read(name.text()) && cursor.eat("=") {
        cursor.until(&ENDS[..3])
    } else {
        let rest = cursor.rest();
        Cursor::new(&rest[..rest.len().min(LONGEST_GLANCE)]).until(&ENDS)
    };
    Some(Member { name, part, value })
}

/// The assignment to a member of `object`, if that is what follows.
fn assignment<'a>(
    object: &'a Token,
    cursor: &mut Cursor<'a>,
    is_read: impl Fn(&str) -> bool,
) -> Option<Assignment<'a>> {
    let mut ahead = cursor.clone();
    if !ahead.eat(".") && !ahead.eat_all(&["-", ">"]) {
        return None;
    }
    let name = ahead.next().filter(|name| is_read(name.text()))?;
    let part = if ahead.eat(".") { ahead.next() } else { None };
    let is_plain = !["|", "&", "^", "+", "-", "*", "/"].iter().any(|operator| ahead.eat(operator));
    if !ahead.eat("=") || ahead.sees("=") {
        return None;
    }
    let value = ahead.until(&[";", ",", ")", "}"]);
    *cursor = ahead;
    Some(Assignment { object, member: Member { name, part, value }, is_plain })
}
