//! A value that may be written as one scalar, or at length.

use std::fmt;
use std::marker::PhantomData;

use serde::de::{Deserialize, Deserializer, Visitor};

use super::Text;

/// The name of a newtype that asks the reader for a node's shape. A scalar is given as a newtype,
/// and anything else as `Some`.
pub(crate) const TEXT_OR: &str = "$text_or";

/// A scalar, or a list or a map.
#[derive(Debug)]
pub(crate) enum TextOr<T> {
    Text(Text),
    Long(T),
}

struct ByShape<T>(PhantomData<T>);

impl<'de, T: Deserialize<'de>> Deserialize<'de> for TextOr<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_newtype_struct(TEXT_OR, ByShape(PhantomData))
    }
}

impl<'de, T: Deserialize<'de>> Visitor<'de> for ByShape<T> {
    type Value = TextOr<T>;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a single value, a list or a map")
    }

    fn visit_newtype_struct<D: Deserializer<'de>>(self, node: D) -> Result<TextOr<T>, D::Error> {
        Text::deserialize(node).map(TextOr::Text)
    }

    fn visit_some<D: Deserializer<'de>>(self, node: D) -> Result<TextOr<T>, D::Error> {
        T::deserialize(node).map(TextOr::Long)
    }
}
