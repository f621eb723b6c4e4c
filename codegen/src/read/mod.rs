//! From the bytes of a file to the spec as [written](crate::written).

mod deserialize;
mod errata;
mod keys;
mod maps;
mod node;
mod plain;
mod yaml;

use std::borrow::Cow;
use std::collections::HashSet;

pub(crate) use errata::Reading;
pub use maps::{WrittenKey, written_maps};
use node::Node;
pub use plain::{YamlFile, YamlValue};

use crate::diagnostics::{Diagnostic, Span};
use crate::written::Document;

/// The newest `format` that this release reads.
const FORMAT: u32 = 1;
pub(crate) const MAX_BYTES: usize = 16 << 20;
const MAX_DEPTH: usize = 32;
/// How many times its own size aliases may expand a spec to.
const MAX_EXPANSION: usize = 8;
/// A key or value takes some 250 bytes of memory while it is read, and a map a few thousand.
const MAX_VALUES: usize = 4_000_000;
const MAX_MAPS: usize = 500_000;
const TOO_MANY_VALUES: &str = "a spec may have at most 4,000,000 keys and values";

/// The text of a spec, whatever it was saved as.
pub(crate) fn decode(bytes: &[u8]) -> Result<String, String> {
    if bytes.len() > MAX_BYTES {
        return Err(format!("a spec may have at most {} MiB", MAX_BYTES >> 20));
    }
    // Plain UTF-8 needs no pass over its characters.
    if let Ok(text) = str::from_utf8(bytes)
        && !text.starts_with('\u{FEFF}')
        && !bytes.contains(&b'\r')
        && !bytes.contains(&0)
    {
        return Ok(text.to_owned());
    }
    let chars = panelspec_core::text::decode(bytes);
    chars.map(String::from_iter).map_err(|error| format!("line {}: {error}", error.line))
}

/// A spec whose YAML is sound.
pub(crate) struct Tree {
    root: Node,
    has_corrections: bool,
}

impl Tree {
    /// Errors that reading can go on after are added to `errors` too.
    pub(crate) fn parse(text: &str, errors: &mut Vec<Diagnostic>) -> Option<Self> {
        let root = parse_versioned(text, "spec", FORMAT);
        let mut root = root.map_err(|error| errors.push(error)).ok()?;
        keys::check(&mut root, text, errors);
        let has_corrections = errata::any(&root, errata::is_correction);
        Some(Self { root, has_corrections })
    }

    /// Whether any erratum changes a value, so that the readings of this spec differ.
    pub(crate) fn has_corrections(&self) -> bool {
        self.has_corrections
    }

    /// Whether any open erratum changes a value, so that there is another reading.
    pub(crate) fn has_open_corrections(&self) -> bool {
        self.has_corrections && errata::any(&self.root, errata::is_open_correction)
    }

    /// One reading of the spec, without the errata at `withdrawn`.
    /// Errors that reading can go on after are added to `errors` too.
    pub(crate) fn document(
        &self,
        reading: Reading,
        withdrawn: &HashSet<Span>,
        errors: &mut Vec<Diagnostic>,
    ) -> Option<Document> {
        let mut root = Cow::Borrowed(&self.root);
        if self.has_corrections() {
            errata::apply(root.to_mut(), reading, withdrawn, errors);
        }
        let (document, unread) = deserialize::from_node(&root, errors)?;
        Some(Document { unread, ..document })
    }
}

/// The tree of a `kind` of file whose `format` is at most `newest`.
fn parse_versioned(text: &str, kind: &str, newest: u32) -> Result<Node, Diagnostic> {
    check_punctuation(text)?;
    let root = yaml::parse(text)?;
    check_format(&root, kind, newest)?;
    Ok(root)
}

/// The YAML parser takes quadratic time over open brackets, and holds every value before it gives
/// the first, so both are counted before it runs. The margin is for punctuation in text; the exact
/// limits are applied to the tree.
fn check_punctuation(text: &str) -> Result<(), Diagnostic> {
    let mut depth = 0_usize;
    let mut separators = 0;
    for (start, byte) in text.bytes().enumerate() {
        match byte {
            b'[' | b'{' => {
                depth += 1;
                separators += 1;
            }
            b']' | b'}' => depth = depth.saturating_sub(1),
            b',' | b':' => separators += 1,
            b'-' | b'?' if matches!(text.as_bytes().get(start + 1), Some(..=b' ')) => {
                separators += 1;
            }
            _ => continue,
        }
        if separators > MAX_VALUES + MAX_VALUES / 8 {
            return Err(Diagnostic::at(Span { start, end: start + 1 }, TOO_MANY_VALUES));
        }
        if depth > MAX_DEPTH * 32 {
            let message = format!("nested more than {MAX_DEPTH} levels deep");
            return Err(Diagnostic::at(Span { start, end: start + 1 }, message));
        }
    }
    Ok(())
}

/// Checked before anything else, since a newer format may mean anything by the rest.
fn check_format(root: &Node, kind: &str, newest: u32) -> Result<(), Diagnostic> {
    let Some(format) = root.get("format") else {
        let error = Diagnostic::at(root.span, format!("this is not a {kind}: it has no `format`"));
        return Err(
            error.help(format!("a {kind} is a YAML map that starts with `format: {newest}`"))
        );
    };
    match format.text().and_then(|text| text.parse::<u32>().ok()) {
        Some(known @ 1..) if known <= newest => Ok(()),
        Some(newer @ 1..) => {
            let message =
                format!("format {newer} is newer than this panelspec, which reads format {newest}");
            Err(Diagnostic::at(format.span, message).help("update panelspec"))
        }
        _ => Err(Diagnostic::at(
            format.span,
            format!("expected format {newest}, found {}", format.description()),
        )),
    }
}

/// Replaces characters that PDFs and word processors put in place of plain ones.
fn plain_spelling(text: &str) -> String {
    let text = text.trim();
    if text.is_ascii() {
        return text.to_owned();
    }
    text.replace('\u{2212}', "-")
        .replace(['\u{A0}', '\u{202F}', '\u{2009}'], " ")
        .replace('℃', "°C")
}
