//! Lets serde fill the model from the tree, with places and with every unknown key reported.

use std::cell::RefCell;
use std::fmt;

use serde::de::value::{MapDeserializer, SeqDeserializer};
use serde::de::{self, DeserializeOwned, DeserializeSeed, IntoDeserializer, SeqAccess, Visitor};

use super::node::{Kind, Node};
use crate::diagnostics::{Diagnostic, Span};

/// The name of a newtype that asks for a value's place too: it is given start, end and value.
pub(crate) const AT: &str = "$at";
/// The name of a newtype that asks for any node as words.
pub(crate) const WORDS: &str = "$words";

pub(super) fn from_node<T: DeserializeOwned>(
    node: &Node,
    errors: &mut Vec<Diagnostic>,
) -> Option<T> {
    let unknown_keys = RefCell::new(Vec::new());
    let result = T::deserialize(Reader { node, unknown_keys: &unknown_keys });
    errors.append(&mut unknown_keys.borrow_mut());
    result.map_err(|error| errors.extend(error.0)).ok()
}

/// `None` if what went wrong has already been reported.
#[derive(Debug)]
struct Error(Option<Diagnostic>);

impl Error {
    fn or_at(mut self, span: Span) -> Self {
        self.0.iter_mut().for_each(|error| error.span = error.span.or(Some(span)));
        self
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.0.as_ref().map_or("unknown key", |error| &error.message))
    }
}

impl std::error::Error for Error {}

impl de::Error for Error {
    fn custom<T: fmt::Display>(message: T) -> Self {
        Self(Some(Diagnostic::of_file(message.to_string())))
    }

    fn missing_field(field: &'static str) -> Self {
        Self::custom(format!("the key `{field}` is missing here"))
    }
}

#[derive(Clone, Copy)]
struct Reader<'a> {
    node: &'a Node,
    unknown_keys: &'a RefCell<Vec<Diagnostic>>,
}

impl<'a> Reader<'a> {
    fn of(self, node: &'a Node) -> Self {
        Self { node, ..self }
    }

    fn expected(self, what: &str) -> Error {
        let message = format!("expected {what}, found {}", self.node.description());
        Error(Some(Diagnostic::at(self.node.span, message)))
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
        match self.node.kind {
            Kind::Empty => visitor.visit_none(),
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
            WORDS => visitor.visit_string(self.node.to_string()),
            _ => visitor.visit_newtype_struct(self),
        }
    }

    fn deserialize_seq<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Error> {
        let Kind::List(items) = &self.node.kind else {
            return Err(self.expected("a list"));
        };
        visitor.visit_seq(SeqDeserializer::new(items.iter().map(|item| self.of(item))))
    }

    fn deserialize_map<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Error> {
        let entries = self.entries()?.iter().map(|(key, value)| (self.of(key), self.of(value)));
        visitor.visit_map(MapDeserializer::new(entries))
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
            let error = Diagnostic::at(key.span, format!("unknown key `{key}`"));
            self.unknown_keys
                .borrow_mut()
                .push(error.suggest(&key.to_string(), fields.iter().copied()));
            misspelt = true;
        }
        let known = entries.iter().filter(|(key, _)| is_known(key));
        let result = visitor.visit_map(MapDeserializer::new(
            known.map(|(key, value)| (self.of(key), self.of(value))),
        ));
        result.map_err(|error: Error| match &error.0 {
            // A key that is missing beside an unknown one is the same mistake.
            Some(Diagnostic { span: None, .. }) if misspelt => Error(None),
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
