//! Doc comments. Text from a spec stays text, whatever Markdown would make of it.

use panelspec_core::layout::wrap;
use panelspec_core::tables::Erratum;
use proc_macro2::TokenStream;
use quote::{ToTokens, quote};

const WIDTH: usize = 91;

/// Paragraphs of Markdown, each as its lines. As tokens, it documents the item that follows.
#[derive(Clone, Default)]
pub(super) struct Docs(Vec<Vec<String>>);

pub(super) fn escape(text: &str) -> String {
    let mut escaped = String::with_capacity(text.len());
    let mut copied = 0;
    for (index, byte) in text.bytes().enumerate() {
        let after = || &text[index + 1..];
        let is_markup = match byte {
            b'\\' | b'`' | b'[' | b']' | b'<' | b'*' | b'|' | b'~' => true,
            b'&' => after().starts_with(|next: char| next.is_alphanumeric() || next == '#'),
            b'_' => {
                !(text[..index].ends_with(char::is_alphanumeric)
                    && after().starts_with(char::is_alphanumeric))
            }
            // A bare URL is a rustdoc warning.
            b':' => after().starts_with("//"),
            _ => false,
        };
        if is_markup {
            escaped += &text[copied..index];
            escaped.push(if byte == b':' { '\u{2060}' } else { '\\' });
            copied = index;
        }
    }
    escaped + &text[copied..]
}

/// `text` in code style.
pub(super) fn code(text: &str) -> String {
    if text.contains('`') { escape(text) } else { format!("`{text}`") }
}

/// `text` with a full stop.
pub(super) fn sentence(text: &str) -> String {
    let text = escape(text);
    if text.is_empty() || text.ends_with(['.', '!', '?']) { text } else { text + "." }
}

/// `name: about.`, or `name.` if there is nothing to say.
pub(super) fn titled(name: &str, about: &str) -> String {
    if about.is_empty() { format!("{name}.") } else { format!("{name}: {}", sentence(about)) }
}

/// Keeps the first word of a line from starting a list, a heading or a quotation.
fn escape_opening(line: &mut String) {
    let bytes = line.as_bytes();
    let digits = bytes.iter().take_while(|byte| byte.is_ascii_digit()).count();
    let is_markup = match bytes[digits..] {
        [b'-' | b'+' | b'#' | b'>' | b'=', ..] => digits == 0,
        [b'.' | b')'] | [b'.' | b')', b' ', ..] => digits > 0,
        _ => false,
    };
    if is_markup {
        line.insert(digits, '\\');
    }
}

/// The words of a paragraph. A span of code counts as one, since a line break would show in it.
fn words(paragraph: &str) -> Vec<String> {
    let mut words: Vec<String> = Vec::new();
    let mut in_code = false;
    for word in paragraph.split(' ').filter(|word| !word.is_empty()) {
        match words.last_mut() {
            Some(span) if in_code => span.extend([" ", word]),
            _ => words.push(word.into()),
        }
        if word.as_bytes().contains(&b'`') {
            in_code ^= (word.matches('`').count() - word.matches("\\`").count()) % 2 == 1;
        }
    }
    words
}

fn is_single_spaced(text: &str) -> bool {
    let mut last = b' ';
    for &byte in text.as_bytes() {
        if byte == b' ' && last == b' ' {
            return false;
        }
        last = byte;
    }
    last != b' '
}

fn comment_lines(paragraph: &str) -> Vec<String> {
    // Most fit as they are: no text is wider than its bytes.
    let mut lines = match paragraph.len() {
        0 => Vec::new(),
        1..=WIDTH if is_single_spaced(paragraph) => vec![paragraph.to_owned()],
        _ => wrap(words(paragraph), WIDTH),
    };
    for line in &mut lines {
        escape_opening(line);
        line.insert(0, ' ');
    }
    lines
}

impl Docs {
    pub(super) fn new(paragraph: impl Into<String>) -> Self {
        Self::default().and(paragraph)
    }

    /// Adds a paragraph, unless it is empty.
    pub(super) fn and(mut self, paragraph: impl Into<String>) -> Self {
        self.0.extend(Some(comment_lines(&paragraph.into())).filter(|lines| !lines.is_empty()));
        self
    }

    /// Adds a list with bullets.
    pub(super) fn list(mut self, items: impl Iterator<Item = String>) -> Self {
        let bulleted = |(index, line)| format!(" {}{line}", if index == 0 { '-' } else { ' ' });
        self.0.push(
            items
                .flat_map(|item| comment_lines(&item).into_iter().enumerate().map(bulleted))
                .collect(),
        );
        self
    }

    /// Adds `label: text.`, unless the text is empty.
    pub(super) fn labelled(self, label: &str, text: &str) -> Self {
        if text.is_empty() { self } else { self.and(titled(label, text)) }
    }

    pub(super) fn source(self, citation: impl ToString) -> Self {
        self.labelled("Datasheet", &citation.to_string())
    }

    pub(super) fn errata<'a>(self, errata: impl IntoIterator<Item = &'a Erratum>) -> Self {
        errata.into_iter().fold(self, |docs, erratum| {
            let [printed, used, why] = [erratum.printed, erratum.used, erratum.why].map(sentence);
            docs.and(format!(
                "**Erratum ({}).** Printed: {printed} Used: {used} {why}",
                erratum.status
            ))
        })
    }

    fn lines(&self) -> Vec<String> {
        self.0.join(&String::new())
    }

    /// The docs of the module that they stand in.
    pub(super) fn inner(&self) -> TokenStream {
        let lines = self.lines();
        quote!(#(#![doc = #lines])*)
    }
}

impl ToTokens for Docs {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        let lines = self.lines();
        tokens.extend(quote!(#(#[doc = #lines])*));
    }
}
