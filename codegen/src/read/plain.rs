//! Any small YAML file, with the reader and the diagnostics of a spec.

use std::cell::RefCell;

use super::node::{Content, Node};
use super::{decode, keys, parse_versioned};
use crate::diagnostics::{Diagnostic, Diagnostics, Source};

/// A file whose YAML is sound. It collects the errors of whoever reads its values.
pub struct YamlFile {
    source: Source,
    root: Node,
    errors: RefCell<Vec<Diagnostic>>,
}

/// A key or a value. Asking for a shape that it does not have is an error of its file.
#[derive(Clone, Copy)]
pub struct YamlValue<'a> {
    file: &'a YamlFile,
    node: &'a Node,
}

impl YamlFile {
    /// Reads a map whose `format` is at most `newest`. Errors call it `name`, and a `kind` of file.
    pub fn parse(name: &str, bytes: &[u8], kind: &str, newest: u32) -> Result<Self, Diagnostics> {
        let text = decode(bytes).map_err(|message| Diagnostics::of_file(name, message))?;
        if text.lines().map(str::trim).all(|line| line.is_empty() || line.starts_with('#')) {
            return Err(Diagnostics::of_file(name, "the file is empty"));
        }
        let source = Source::new(name, text);
        let mut root = match parse_versioned(&source.text, kind, newest) {
            Ok(root) => root,
            Err(error) => return Err(Diagnostics::new(source, vec![error])),
        };
        let mut errors = Vec::new();
        keys::check(&mut root, &source.text, &mut errors);
        Ok(Self { source, root, errors: RefCell::new(errors) })
    }

    /// The whole of it.
    pub fn root(&self) -> YamlValue<'_> {
        YamlValue { file: self, node: &self.root }
    }

    /// Every error so far, if there is any.
    pub fn errors(&self) -> Option<Diagnostics> {
        let errors = self.errors.borrow();
        (!errors.is_empty()).then(|| Diagnostics::new(self.source.clone(), errors.clone()))
    }
}

impl<'a> YamlValue<'a> {
    /// The line on which it starts, from 1.
    pub fn line(self) -> usize {
        self.file.source.line(self.node.span)
    }

    /// Whether it is a map.
    pub fn is_map(self) -> bool {
        self.node.entries().is_some()
    }

    /// Whether nothing is written, as after a key whose items are all commented out.
    pub fn is_empty(self) -> bool {
        matches!(self.node.content, Content::Empty)
    }

    /// A scalar as it is written.
    pub fn text(self) -> Option<&'a str> {
        let text = self.node.text().filter(|text| !text.trim().is_empty());
        if text.is_none() {
            self.expected("a single value");
        }
        text
    }

    /// The items of a list, or else this value alone.
    pub fn items(self) -> Vec<Self> {
        match &self.node.content {
            Content::List(items) => items.iter().map(|node| Self { node, ..self }).collect(),
            _ => vec![self],
        }
    }

    /// The keys of a map, each with its value.
    pub fn entries(self) -> Option<Vec<(Self, Self)>> {
        let Some(entries) = self.node.entries() else {
            self.expected("a map of keys and values");
            return None;
        };
        let within = |node| Self { node, ..self };
        Some(entries.iter().map(|(key, value)| (within(key), within(value))).collect())
    }

    /// Adds an error at this value.
    pub fn refuse(self, message: impl Into<String>) {
        self.add(Diagnostic::at(self.node.span, message));
    }

    /// Adds an error, and what to do about it.
    pub fn refuse_with(self, message: impl Into<String>, help: impl Into<String>) {
        self.add(Diagnostic::at(self.node.span, message).help(help));
    }

    /// Adds the error that this is no `kind` of those that are `known`, and suggests one.
    pub fn refuse_unknown<'k>(self, kind: &str, known: impl IntoIterator<Item = &'k str>) {
        let written = self.node.to_string();
        let error = Diagnostic::at(self.node.span, format!("unknown {kind} `{written}`"));
        self.add(error.suggest(&written, known));
    }

    fn expected(self, shape: &str) {
        self.refuse(format!("expected {shape}, found {}", self.node.description()));
    }

    fn add(self, error: Diagnostic) {
        self.file.errors.borrow_mut().push(error);
    }
}
