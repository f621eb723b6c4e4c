//! The S-expressions of KiCad's files.

use std::borrow::Cow;

use crate::input::InputError;
use crate::wiring::limits::DEEPEST;

/// A text and where its atoms and lists stand. That takes eight bytes each, whatever their shape.
pub(super) struct Document<'a> {
    text: &'a str,
    items: Vec<Item>,
}

/// An atom, or a list, whose contents follow it in `items`.
#[derive(Clone, Copy)]
struct Item {
    offset: u32,
    /// The index of the first item that is not part of this one.
    end: u32,
}

/// `(name atom ... (list) ...)`.
#[derive(Clone, Copy)]
pub(super) struct List<'d, 'a> {
    document: &'d Document<'a>,
    index: usize,
}

impl<'a> Document<'a> {
    /// `text` must start with a bracket, and be shorter than 4 GiB.
    pub(super) fn parse(text: &'a str) -> Result<Self, InputError> {
        let mut items: Vec<Item> = Vec::new();
        let mut open = Vec::new();
        let mut rest = text.trim_start();
        loop {
            let offset = text.len() - rest.len();
            let error = |cause: &str| InputError::new(cause).at_offset(text, offset);
            let item = Item { offset: offset as u32, end: items.len() as u32 + 1 };
            let length = match rest.as_bytes().first() {
                None => {
                    let cause = "the file ends before its brackets are closed; it may be cut off";
                    return Err(error(cause));
                }
                Some(b'(') if open.len() == DEEPEST => {
                    let cause =
                        format!("the brackets are nested too deeply: over {DEEPEST} levels");
                    return Err(error(&cause));
                }
                Some(b'(') => {
                    open.push(items.len());
                    items.push(item);
                    1
                }
                Some(b')') => {
                    let list = open.pop().ok_or_else(|| error("expected `(`"))?;
                    items[list].end = items.len() as u32;
                    if open.is_empty() && rest[1..].trim().is_empty() {
                        return Ok(Self { text, items });
                    } else if open.is_empty() {
                        return Err(error("this bracket ends the design, but more text follows"));
                    }
                    1
                }
                Some(_) => {
                    items.push(item);
                    atom_length(rest).ok_or_else(|| error("this quote is not closed"))?
                }
            };
            rest = rest[length..].trim_start();
        }
    }

    pub(super) fn root(&self) -> List<'_, 'a> {
        List { document: self, index: 0 }
    }

    fn text_from(&self, index: usize) -> &'a str {
        &self.text[self.items[index].offset as usize..]
    }

    fn is_list(&self, index: usize) -> bool {
        self.text_from(index).starts_with('(')
    }

    fn atom(&self, index: usize) -> Cow<'a, str> {
        let text = self.text_from(index);
        let atom = &text[..atom_length(text).unwrap_or(0)];
        match atom.strip_prefix('"').and_then(|atom| atom.strip_suffix('"')) {
            Some(inside) if inside.contains('\\') => unescaped(inside).into(),
            Some(inside) => inside.into(),
            None => atom.into(),
        }
    }
}

impl<'a> List<'_, 'a> {
    fn contents(self) -> impl Iterator<Item = usize> {
        let items = &self.document.items;
        let end = items[self.index].end as usize;
        let inside = move |index: usize| (index < end).then_some(index);
        std::iter::successors(inside(self.index + 1), move |&index| {
            inside(items[index].end as usize)
        })
    }

    /// The atoms directly inside this list, its name first.
    pub(super) fn atoms(self) -> impl Iterator<Item = Cow<'a, str>> {
        let atoms = self.contents().filter(move |&index| !self.document.is_list(index));
        atoms.map(move |index| self.document.atom(index))
    }

    /// The atom at a position, from 0.
    pub(super) fn atom(self, position: usize) -> Option<Cow<'a, str>> {
        self.atoms().nth(position)
    }

    pub(super) fn name(self) -> Cow<'a, str> {
        self.atom(0).unwrap_or_default()
    }

    /// The lists directly inside this one.
    pub(super) fn lists(self) -> impl Iterator<Item = Self> {
        let lists = self.contents().filter(move |&index| self.document.is_list(index));
        lists.map(move |index| Self { index, ..self })
    }

    pub(super) fn all(self, name: &'static str) -> impl Iterator<Item = Self> {
        self.lists().filter(move |list| list.name() == name)
    }

    /// The value of `(name value)`.
    pub(super) fn value(self, name: &'static str) -> Option<Cow<'a, str>> {
        self.all(name).next()?.atom(1)
    }

    /// Where it starts in the text.
    pub(super) fn offset(self) -> usize {
        self.document.items[self.index].offset as usize
    }

    /// `error`, placed at the start of this list.
    pub(super) fn blame(self, error: InputError) -> InputError {
        error.at_offset(self.document.text, self.offset())
    }
}

/// The length of the atom that `text` starts with, quotes included. `None` if a quote stays open.
fn atom_length(text: &str) -> Option<usize> {
    if !text.starts_with('"') {
        let end = text.find(|char: char| char.is_whitespace() || matches!(char, '(' | ')'));
        return Some(end.unwrap_or(text.len()));
    }
    let mut index = 1;
    loop {
        index += match text.as_bytes().get(index)? {
            b'"' => return Some(index + 1),
            b'\\' => 2,
            _ => 1,
        };
    }
}

fn unescaped(text: &str) -> String {
    let mut plain = String::new();
    let mut chars = text.chars();
    while let Some(char) = chars.next() {
        match char {
            '\\' => plain.extend(chars.next().map(|next| if next == 'n' { '\n' } else { next })),
            _ => plain.push(char),
        }
    }
    plain
}
