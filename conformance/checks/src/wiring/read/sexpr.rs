//! The S-expressions of KiCad's files.

use std::borrow::Cow;

use crate::input::InputError;

/// Far deeper than any netlist, and shallow enough for the stack.
const DEEPEST: usize = 64;

/// `(name atom ... (list) ...)`.
#[derive(Debug, Default)]
pub(super) struct List<'a> {
    /// Where it starts in the text.
    pub(super) offset: usize,
    atoms: Vec<Cow<'a, str>>,
    lists: Vec<List<'a>>,
}

impl<'a> List<'a> {
    /// The lists of this name directly inside this one.
    pub(super) fn all(&self, name: &'static str) -> impl Iterator<Item = &List<'a>> {
        self.lists.iter().filter(move |list| list.atoms.first().is_some_and(|atom| atom == name))
    }

    /// The value of `(name value)`.
    pub(super) fn value(&self, name: &'static str) -> Option<&str> {
        Some(self.all(name).next()?.atoms.get(1)?)
    }
}

/// The one list that `text` holds.
pub(super) fn parse(text: &str) -> Result<List<'_>, InputError> {
    let (mut open, mut rest) = (Vec::<List>::new(), text.trim_start());
    loop {
        let offset = text.len() - rest.len();
        let error = |cause: &str| InputError::new(cause).at_offset(text, offset);
        let after = match rest.chars().next() {
            None => {
                return Err(error(
                    "the netlist ends before its brackets are closed; it may be cut off",
                ));
            }
            Some('(') if open.len() == DEEPEST => {
                return Err(error("the brackets are nested too deeply"));
            }
            Some('(') => {
                open.push(List { offset, ..List::default() });
                &rest[1..]
            }
            Some(')') => match (open.pop().unwrap_or_default(), open.last_mut()) {
                (list, Some(outer)) => {
                    outer.lists.push(list);
                    &rest[1..]
                }
                (list, None) if rest[1..].trim().is_empty() => return Ok(list),
                (_, None) => {
                    return Err(error("this bracket ends the netlist, but more text follows"));
                }
            },
            Some(_) => {
                let (atom, after) = atom(rest).ok_or_else(|| error("this quote is not closed"))?;
                open.last_mut().ok_or_else(|| error("expected `(`"))?.atoms.push(atom);
                after
            }
        };
        rest = after.trim_start();
    }
}

fn atom(text: &str) -> Option<(Cow<'_, str>, &str)> {
    let Some(quoted) = text.strip_prefix('"') else {
        let end = text.find(|char: char| char.is_whitespace() || matches!(char, '(' | ')'));
        let (atom, rest) = text.split_at(end.unwrap_or(text.len()));
        return Some((atom.into(), rest));
    };
    let (mut atom, mut chars) = (String::new(), quoted.chars());
    loop {
        atom.push(match chars.next()? {
            '"' => return Some((atom.into(), chars.as_str())),
            '\\' => chars.next().map(|escaped| if escaped == 'n' { '\n' } else { escaped })?,
            char => char,
        });
    }
}
