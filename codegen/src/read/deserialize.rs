//! Lets serde fill the spec as written from the tree, with places and with every unknown key reported.

use std::cell::{Cell, RefCell};
use std::collections::HashSet;
use std::fmt;

use serde::de::value::{MapDeserializer, SeqDeserializer};
use serde::de::{self, DeserializeOwned, DeserializeSeed, IntoDeserializer, SeqAccess, Visitor};

use super::errata;
use super::node::{Content, Node};
use crate::diagnostics::{Diagnostic, MOST_SHOWN, Span};
use crate::written::{AT, SEVERAL, TEXT_OR, WORDS};

/// Each item that cannot be read costs another pass over the tree, so only so many are reported.
const MOST_SKIPPED: usize = 20;

/// What is carried from pass to pass.
#[derive(Default)]
struct Progress {
    errors: Vec<Diagnostic>,
    /// The keys that have been reported as unknown.
    unknown_keys: HashSet<*const Node>,
    /// The items of lists and maps that cannot be read.
    skipped: HashSet<*const Node>,
    /// Every scalar in those.
    skipped_words: HashSet<String>,
}

/// Fills a `T` without the items that have the wrong shape, so that the errors of the others can
/// be reported too. Also gives the words of those items, to which nothing can now refer.
pub(super) fn from_node<T: DeserializeOwned>(
    node: &Node,
    errors: &mut Vec<Diagnostic>,
) -> Option<(T, HashSet<String>)> {
    let progress = RefCell::new(Progress::default());
    let mut value = None;
    for pass in 0..=MOST_SKIPPED {
        let result = T::deserialize(Reader { node, progress: &progress });
        value = result.map_err(|error| progress.borrow_mut().errors.extend(error.diagnostic)).ok();
        if value.is_some() || progress.borrow().skipped.len() == pass {
            break;
        }
    }
    let progress = progress.into_inner();
    errors.extend(progress.errors);
    Some((value?, progress.skipped_words))
}

#[derive(Debug)]
struct Error {
    /// `None` if what went wrong has already been reported.
    diagnostic: Option<Diagnostic>,
    /// Whether the next pass will leave out the item that it is in.
    is_skipped: bool,
}

impl From<Option<Diagnostic>> for Error {
    fn from(diagnostic: Option<Diagnostic>) -> Self {
        Self { diagnostic, is_skipped: false }
    }
}

impl Error {
    fn or_at(mut self, span: Span) -> Self {
        self.diagnostic.iter_mut().for_each(|error| error.span = error.span.or(Some(span)));
        self
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.diagnostic.as_ref().map_or("unknown key", |error| &error.message))
    }
}

impl std::error::Error for Error {}

impl de::Error for Error {
    fn custom<T: fmt::Display>(message: T) -> Self {
        Some(Diagnostic::of_file(message.to_string())).into()
    }

    fn missing_field(field: &'static str) -> Self {
        Self::custom(format!("the key `{field}` is missing here"))
    }
}

#[derive(Clone, Copy)]
struct Reader<'a> {
    node: &'a Node,
    progress: &'a RefCell<Progress>,
}

impl<'a> Reader<'a> {
    fn of(self, node: &'a Node) -> Self {
        Self { node, ..self }
    }

    fn expected(self, what: &str) -> Error {
        let message = format!("expected {what}, found {}", self.node.description());
        Some(Diagnostic::at(self.node.span, message)).into()
    }

    /// Whether `item` is to be read, in which case it becomes the `last` that was.
    fn is_read(self, item: &'a Node, last: &Cell<Option<&'a Node>>) -> bool {
        let is_read = !self.progress.borrow().skipped.contains(&std::ptr::from_ref(item));
        last.set(is_read.then_some(item));
        is_read
    }

    /// Has the next pass leave out `item`, unless something inside it is left out instead.
    fn skip(self, item: Option<&Node>, error: Error) -> Error {
        if let Some(item) = item.filter(|_| !error.is_skipped) {
            let mut progress = self.progress.borrow_mut();
            progress.skipped.insert(item);
            item.collect_words(&mut progress.skipped_words);
        }
        Error { is_skipped: true, ..error }
    }

    fn entries(self) -> Result<&'a [(Node, Node)], Error> {
        self.node.entries().ok_or_else(|| self.expected("a map of keys and values"))
    }
}

impl<'a> IntoDeserializer<'a, Error> for Reader<'a> {
    type Deserializer = Self;

    fn into_deserializer(self) -> Self {
        self
    }
}

impl<'de> de::Deserializer<'de> for Reader<'de> {
    type Error = Error;

    fn deserialize_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Error> {
        visitor.visit_str(self.node.text().ok_or_else(|| self.expected("a single value"))?)
    }

    fn deserialize_bool<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Error> {
        let flag = self.node.text().and_then(|text| text.to_lowercase().parse().ok());
        visitor.visit_bool(flag.ok_or_else(|| self.expected("true or false"))?)
    }

    fn deserialize_option<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Error> {
        match self.node.content {
            Content::Empty => visitor.visit_none(),
            _ => visitor.visit_some(self),
        }
    }

    fn deserialize_newtype_struct<V: Visitor<'de>>(
        self,
        name: &'static str,
        visitor: V,
    ) -> Result<V::Value, Error> {
        match name {
            AT => visitor.visit_seq(Placed { reader: self, step: 0 }),
            SEVERAL => match self.node.content {
                Content::List(_) => self.deserialize_seq(visitor),
                _ => visitor.visit_seq(SeqDeserializer::new([self].into_iter())),
            },
            TEXT_OR if self.node.text().is_none() => visitor.visit_some(self),
            WORDS => visitor.visit_string(errata::in_words(self.node)),
            _ => visitor.visit_newtype_struct(self),
        }
    }

    fn deserialize_seq<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Error> {
        let Content::List(items) = &self.node.content else {
            return Err(self.expected("a list"));
        };
        let last = Cell::new(None);
        // With an exact count, a list of one does not get room for four.
        let mut read: Vec<_> = items.iter().collect();
        read.retain(|item| !self.progress.borrow().skipped.contains(&std::ptr::from_ref(*item)));
        let items = read.into_iter().map(|item| {
            last.set(Some(item));
            self.of(item)
        });
        let result = visitor.visit_seq(SeqDeserializer::new(items));
        result.map_err(|error| self.skip(last.get(), error))
    }

    fn deserialize_map<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Error> {
        let (entries, last) = (self.entries()?, Cell::new(None));
        let read = entries.iter().filter(|(_, value)| self.is_read(value, &last));
        let result = visitor.visit_map(MapDeserializer::new(
            read.map(|(key, value)| (self.of(key), self.of(value))),
        ));
        result.map_err(|error: Error| {
            let failed = entries
                .iter()
                .find(|(_, value)| last.get().is_some_and(|last| std::ptr::eq(last, value)));
            let name = failed.filter(|_| !error.is_skipped).map(|(key, _)| key.to_string());
            self.progress.borrow_mut().skipped_words.extend(name);
            self.skip(last.get(), error)
        })
    }

    fn deserialize_struct<V: Visitor<'de>>(
        self,
        _: &'static str,
        fields: &'static [&'static str],
        visitor: V,
    ) -> Result<V::Value, Error> {
        let entries = self.entries()?;
        let is_known = |key: &Node| key.text().is_some_and(|name| fields.contains(&name));
        let mut misspelt = false;
        for (key, _) in entries.iter().filter(|(key, _)| !is_known(key)) {
            misspelt = true;
            let mut progress = self.progress.borrow_mut();
            if progress.unknown_keys.insert(key) {
                let error = Diagnostic::at(key.span, format!("unknown key `{key}`"));
                let is_shown = progress.errors.len() < MOST_SHOWN;
                let known = fields.iter().copied().filter(|_| is_shown);
                progress.errors.push(error.suggest(&key.to_string(), known));
            }
        }
        let known = entries.iter().filter(|(key, _)| is_known(key));
        let result = visitor.visit_map(MapDeserializer::new(
            known.map(|(key, value)| (self.of(key), self.of(value))),
        ));
        result.map_err(|error: Error| match &error.diagnostic {
            // A key that is missing beside an unknown one is the same mistake.
            Some(Diagnostic { span: None, .. }) if misspelt && !error.is_skipped => None.into(),
            _ => error.or_at(self.node.span),
        })
    }

    serde::forward_to_deserialize_any! {
        i8 i16 i32 i64 i128 u8 u16 u32 u64 u128 f32 f64 char str string bytes byte_buf
        unit unit_struct tuple tuple_struct enum identifier ignored_any
    }
}

struct Placed<'a> {
    reader: Reader<'a>,
    step: u8,
}

impl<'de> SeqAccess<'de> for Placed<'de> {
    type Error = Error;

    fn next_element_seed<S: DeserializeSeed<'de>>(
        &mut self,
        seed: S,
    ) -> Result<Option<S::Value>, Error> {
        self.step += 1;
        let span = self.reader.node.span;
        match self.step {
            1 => seed.deserialize(span.start.into_deserializer()).map(Some),
            2 => seed.deserialize(span.end.into_deserializer()).map(Some),
            _ => seed.deserialize(self.reader).map(Some),
        }
    }
}
