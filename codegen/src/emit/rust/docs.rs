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
    for (index, char) in text.char_indices() {
        let (before, after) = (&text[..index], &text[index + char.len_utf8()..]);
        let is_markup = match char {
            '\\' | '`' | '[' | ']' | '<' | '*' | '|' | '~' => true,
            '&' => after.starts_with(|next: char| next.is_alphanumeric() || next == '#'),
            '_' => {
                !(before.ends_with(char::is_alphanumeric)
                    && after.starts_with(char::is_alphanumeric))
            }
            // A bare URL is a rustdoc warning.
            ':' => after.starts_with("//"),
            _ => false,
        };
        match (is_markup, char) {
            (true, ':') => escaped.push_str("\u{2060}:"),
            (true, _) => escaped.extend(['\\', char]),
            (false, _) => escaped.push(char),
        }
    }
    escaped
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
fn opening(word: &str) -> String {
    let digits = word.len() - word.trim_start_matches(|char: char| char.is_ascii_digit()).len();
    match word.split_at(digits) {
        ("", _) if word.starts_with(['-', '+', '#', '>', '=']) => format!("\\{word}"),
        (number, mark @ ("." | ")")) if digits > 0 => format!("{number}\\{mark}"),
        _ => word.to_owned(),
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
        in_code ^= (word.matches('`').count() - word.matches("\\`").count()) % 2 == 1;
    }
    words
}

fn comment_lines(paragraph: &str) -> Vec<String> {
    let mut lines = wrap(words(paragraph), WIDTH);
    for line in &mut lines {
        let (first, rest) = line.split_at(line.find(' ').unwrap_or(line.len()));
        *line = format!(" {}{rest}", opening(first));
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
