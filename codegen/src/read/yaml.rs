//! The only module that knows serde_yaml.
//!
//! Asked for any value, serde_yaml turns `3.60` into a float and gives no positions. Asked for a
//! string, it lends the scalar's own text, whose address is its position. So the document is read
//! twice: once for its shape, and once more for the text of each scalar.

use std::cell::Cell;
use std::fmt;

use serde::de::{self, DeserializeSeed, Deserializer, MapAccess, SeqAccess, Visitor};

use super::node::{Content, Node};
use super::{MAX_DEPTH, MAX_EXPANSION, MAX_MAPS, MAX_VALUES, TOO_MANY_VALUES};
use crate::diagnostics::{Diagnostic, Span};

pub(super) fn parse(text: &str) -> Result<Node, Diagnostic> {
    let left = Allowance {
        bytes: Cell::new(text.len().saturating_mul(MAX_EXPANSION).max(1 << 16)),
        values: Cell::new(MAX_VALUES),
        maps: Cell::new(MAX_MAPS),
    };
    let shape = ShapeSeed { depth: 0, left: &left };
    let shape = shape
        .deserialize(serde_yaml::Deserializer::from_str(text))
        .map_err(|error| diagnose(error, text))?;
    let last = Cell::new(Span::default());
    let node = NodeSeed { shape: &shape, source: text, last: &last };
    node.deserialize(serde_yaml::Deserializer::from_str(text))
        .map_err(|error| diagnose(error, text))
}

fn diagnose(error: serde_yaml::Error, text: &str) -> Diagnostic {
    let message = error.to_string();
    let Some(place) = error.location() else {
        return Diagnostic::of_file(message);
    };
    let message =
        message.replacen(&format!(" at line {} column {}", place.line(), place.column()), "", 1);
    // Our own errors come back behind the path of the node, which the snippet already shows.
    let span = Span { start: place.index(), end: place.index() + 1 };
    if let Some((_, own)) = message.split_once(OWN_ERROR) {
        return Diagnostic::at(span, own);
    }
    let (before, rest) = text.split_at_checked(span.start).unwrap_or((text, ""));
    let help = match rest.chars().next() {
        _ if message.contains("recursion limit") => {
            format!("a spec may nest {MAX_DEPTH} levels deep")
        }
        _ if rest.starts_with("```") => "remove the Markdown fence".into(),
        _ if before
            .rsplit('\n')
            .take(2)
            .any(|line| line.contains(":\u{A0}") || line.starts_with('\u{A0}')) =>
        {
            "a no-break space stands here or just above, where YAML needs a plain one".into()
        }
        _ if before.ends_with('*') => {
            "YAML gives `*` a meaning here; if it is part of a value, put the value in quotes"
                .into()
        }
        Some('\t') => "indent with spaces, not tabs".into(),
        Some(sign @ ('-' | '%' | '>' | '|' | ':' | '[' | '{' | '*' | '&' | '@' | '`' | '?')) => {
            format!(
                "YAML gives `{sign}` a meaning here; if it is part of a value, put the value in quotes"
            )
        }
        _ => return Diagnostic::at(span, message),
    };
    Diagnostic::at(span, message).help(help)
}

const OWN_ERROR: &str = "\u{1}";

enum Shape {
    Empty,
    Scalar,
    List(Vec<Shape>),
    Map(Vec<(Shape, Shape)>),
}

/// How much more the document may expand to.
struct Allowance {
    /// Every node counts as at least one.
    bytes: Cell<usize>,
    values: Cell<usize>,
    maps: Cell<usize>,
}

fn take<E: de::Error>(left: &Cell<usize>, amount: usize, limit: fmt::Arguments) -> Result<(), E> {
    let rest = left.get().checked_sub(amount);
    left.set(rest.ok_or_else(|| E::custom(format!("{OWN_ERROR}{limit}")))?);
    Ok(())
}

#[derive(Clone, Copy)]
struct ShapeSeed<'a> {
    depth: usize,
    left: &'a Allowance,
}

impl ShapeSeed<'_> {
    fn spend<E: de::Error>(self, bytes: usize) -> Result<(), E> {
        let limit = format_args!("aliases expand the spec to over {MAX_EXPANSION} times its size");
        take(&self.left.bytes, bytes + 1, limit)?;
        take(&self.left.values, 1, format_args!("{TOO_MANY_VALUES}"))
    }

    fn inside<E: de::Error>(self) -> Result<Self, E> {
        self.spend(0)?;
        if self.depth == MAX_DEPTH {
            return Err(E::custom(format!("{OWN_ERROR}nested more than {MAX_DEPTH} levels deep")));
        }
        Ok(Self { depth: self.depth + 1, ..self })
    }
}

impl<'de> DeserializeSeed<'de> for ShapeSeed<'_> {
    type Value = Shape;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Shape, D::Error> {
        deserializer.deserialize_any(self)
    }
}

macro_rules! scalars {
    ($($method:ident: $type:ty),*) => {$(
        fn $method<E: de::Error>(self, _: $type) -> Result<Shape, E> {
            self.spend(0).map(|()| Shape::Scalar)
        }
    )*};
}

impl<'de> Visitor<'de> for ShapeSeed<'_> {
    type Value = Shape;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("plain YAML")
    }

    scalars!(visit_bool: bool, visit_i64: i64, visit_u64: u64, visit_i128: i128, visit_u128: u128, visit_f64: f64);

    fn visit_str<E: de::Error>(self, text: &str) -> Result<Shape, E> {
        self.spend(text.len()).map(|()| Shape::Scalar)
    }

    fn visit_unit<E: de::Error>(self) -> Result<Shape, E> {
        self.spend(0).map(|()| Shape::Empty)
    }

    fn visit_none<E: de::Error>(self) -> Result<Shape, E> {
        Err(E::custom(format!("{OWN_ERROR}the spec is empty")))
    }

    fn visit_enum<A: de::EnumAccess<'de>>(self, _: A) -> Result<Shape, A::Error> {
        Err(de::Error::custom(format!(
            "{OWN_ERROR}a value that starts with `!` is a YAML tag; quote it"
        )))
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut list: A) -> Result<Shape, A::Error> {
        let (inside, mut items) = (self.inside()?, Vec::new());
        while let Some(item) = list.next_element_seed(inside)? {
            items.push(item);
        }
        Ok(Shape::List(items))
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Shape, A::Error> {
        take(&self.left.maps, 1, format_args!("a spec may have at most 500,000 maps"))?;
        let (inside, mut entries) = (self.inside()?, Vec::new());
        while let Some(entry) = map.next_entry_seed(inside, inside)? {
            entries.push(entry);
        }
        Ok(Shape::Map(entries))
    }
}

#[derive(Clone, Copy)]
struct NodeSeed<'a> {
    shape: &'a Shape,
    source: &'a str,
    /// The place of the last scalar that had one. Folded and escaped scalars have none.
    last: &'a Cell<Span>,
}

impl<'a> NodeSeed<'a> {
    fn of(self, shape: &'a Shape) -> Self {
        Self { shape, ..self }
    }

    fn node(self, first: Option<&Node>) -> Span {
        first.map_or(self.last.get(), |node| node.span)
    }
}

impl<'de> DeserializeSeed<'de> for NodeSeed<'_> {
    type Value = Node;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Node, D::Error> {
        match self.shape {
            Shape::Empty | Shape::Scalar => deserializer.deserialize_str(self),
            Shape::List(_) => deserializer.deserialize_seq(self),
            Shape::Map(_) => deserializer.deserialize_map(self),
        }
    }
}

impl<'de> Visitor<'de> for NodeSeed<'_> {
    type Value = Node;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("what the first reading found")
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<Node, E> {
        let start = (text.as_ptr() as usize).wrapping_sub(self.source.as_ptr() as usize);
        if !text.is_empty() && start < self.source.len() {
            self.last.set(Span { start, end: start + text.len() });
        }
        let content = match self.shape {
            Shape::Empty => Content::Empty,
            _ => Content::Scalar(super::plain_spelling(text)),
        };
        Ok(Node { span: self.last.get(), content })
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut list: A) -> Result<Node, A::Error> {
        let mut items = Vec::new();
        if let Shape::List(shapes) = self.shape {
            items.reserve_exact(shapes.len());
            for shape in shapes {
                items.extend(list.next_element_seed(self.of(shape))?);
            }
        }
        Ok(Node { span: self.node(items.first()), content: Content::List(items) })
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Node, A::Error> {
        let mut entries = Vec::new();
        if let Shape::Map(shapes) = self.shape {
            entries.reserve_exact(shapes.len());
            for (key, value) in shapes {
                entries.extend(map.next_entry_seed(self.of(key), self.of(value))?);
            }
        }
        Ok(Node {
            span: self.node(entries.first().map(|(key, _)| key)),
            content: Content::Map(entries),
        })
    }
}
