//! Errors in a spec, shown the way rustc shows its own.

use std::fmt;
use std::ops::Range;

use annotate_snippets::{AnnotationKind, Group, Level, Renderer, Snippet};

/// A range of bytes in the decoded text of a spec.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Span {
    pub(crate) start: usize,
    pub(crate) end: usize,
}

/// One thing that is wrong.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Diagnostic {
    pub(crate) span: Option<Span>,
    pub(crate) message: String,
    pub(crate) help: Option<String>,
    /// For what lint refuses in a spec that can be read: the rule, [`STALE`] or [`NAME`].
    pub(crate) code: Option<&'static str>,
}

/// The code of an erratum whose mistake has gone.
pub(crate) const STALE: &str = "stale";
/// The code of two names that generated code could not tell apart.
pub(crate) const NAME: &str = "name";

impl Diagnostic {
    pub(crate) fn at(span: Span, message: impl Into<String>) -> Self {
        Self { span: Some(span), message: message.into(), help: None, code: None }
    }

    /// Something that is wrong with the file as a whole.
    pub(crate) fn of_file(message: impl Into<String>) -> Self {
        Self { span: None, message: message.into(), help: None, code: None }
    }

    pub(crate) fn help(self, help: impl Into<String>) -> Self {
        Self { help: Some(help.into()), ..self }
    }

    pub(crate) fn code(self, code: &'static str) -> Self {
        Self { code: Some(code), ..self }
    }

    /// Suggests the candidate nearest to `written`, or lists them if they are few.
    pub(crate) fn suggest<'a>(
        self,
        written: &str,
        known: impl IntoIterator<Item = &'a str>,
    ) -> Self {
        if let Some(odd) = written.chars().find(|char| is_cyrillic(*char)) {
            let code = u32::from(odd);
            return self
                .help(format!("`{odd}` is a Cyrillic letter (U+{code:04X}); retype the name"));
        }
        let known: Vec<_> = known.into_iter().collect();
        match nearest(written, known.iter().copied()) {
            Some(name) => self.help(format!("did you mean `{name}`?")),
            None if (1..=24).contains(&known.len()) => {
                self.help(format!("expected one of: {}", known.join(", ")))
            }
            None => self,
        }
    }
}

/// The candidate that `written` could be a slip for: a third of the shorter one may differ.
pub(crate) fn nearest<'a>(written: &str, known: impl Iterator<Item = &'a str>) -> Option<&'a str> {
    // A distance takes time by the product of the lengths.
    let is_short = |text: &&str| text.len() <= 200;
    let folded = Some(written).filter(is_short)?.to_lowercase();
    let mut near = Vec::new();
    for name in known.filter(is_short) {
        let distance = strsim::osa_distance(&folded, &name.to_lowercase());
        if distance <= written.chars().count().min(name.chars().count()).div_ceil(3) {
            // Letter case only breaks ties: `MHs` is nearer to `MHz` than to `ms`.
            near.push(((distance, strsim::osa_distance(written, name)), name));
        }
    }
    Some(near.into_iter().min_by_key(|(distance, _)| *distance)?.1)
}

/// OCR gives a Cyrillic С for a Latin C, and nobody can see the difference.
pub(crate) fn is_cyrillic(char: char) -> bool {
    matches!(char, '\u{400}'..='\u{52F}')
}

/// The text of a spec, and the name to call it by.
#[derive(Clone, Debug)]
pub(crate) struct Source {
    pub(crate) name: String,
    pub(crate) text: String,
    line_starts: Vec<usize>,
    /// How many characters come before each block. A spec may be one very long line.
    chars_before: Vec<usize>,
}

const BLOCK_BYTES: usize = 1024;

/// How many characters start in these bytes of UTF-8.
fn char_count(bytes: &[u8]) -> usize {
    if bytes.is_ascii() {
        return bytes.len();
    }
    bytes.iter().filter(|&&byte| byte & 0xC0 != 0x80).count()
}

impl Source {
    pub(crate) fn new(name: impl fmt::Display, text: String) -> Self {
        let after_breaks = text.match_indices('\n').map(|(offset, _)| offset + 1);
        let line_starts = [0].into_iter().chain(after_breaks).collect();
        let mut chars_before = vec![0];
        for block in text.as_bytes().chunks(BLOCK_BYTES) {
            chars_before.push(chars_before[chars_before.len() - 1] + char_count(block));
        }
        Self { name: name.to_string(), text, line_starts, chars_before }
    }

    /// The line where `span` starts, from 1.
    pub(crate) fn line(&self, span: Span) -> usize {
        let start = self.range(span).start;
        self.line_starts.partition_point(|line_start| *line_start <= start)
    }

    /// The line and column where `span` starts, both from 1.
    fn position(&self, span: Span) -> (usize, usize) {
        let chars_to = |offset: usize| {
            let block = offset / BLOCK_BYTES;
            self.chars_before[block]
                + char_count(&self.text.as_bytes()[block * BLOCK_BYTES..offset])
        };
        let line = self.line(span);
        (line, chars_to(self.range(span).start) - chars_to(self.line_starts[line - 1]) + 1)
    }

    /// `span`, made safe to slice the text with.
    fn range(&self, span: Span) -> Range<usize> {
        let boundary = |offset: usize| {
            let mut offsets = (0..=offset.min(self.text.len())).rev();
            offsets.find(|&offset| self.text.is_char_boundary(offset)).unwrap_or(0)
        };
        boundary(span.start)..boundary(span.end.max(span.start))
    }

    fn render(&self, diagnostic: &Diagnostic) -> String {
        let title = |text: String| {
            let title = Level::ERROR.primary_title(text);
            Group::with_title(diagnostic.code.into_iter().fold(title, |title, code| title.id(code)))
        };
        let mut group = match diagnostic.span {
            Some(span) => {
                // Only its own line, since the renderer measures every line that it is given.
                let range = self.range(span);
                let line = self.line(span);
                let start = self.line_starts[line - 1];
                let text = self.text[start..].lines().next().unwrap_or_default();
                let within = |offset: usize| (offset - start).min(text.len());
                let snippet = Snippet::source(text).line_start(line).path(&self.name);
                let annotation =
                    AnnotationKind::Primary.span(within(range.start)..within(range.end));
                title(diagnostic.message.clone()).element(snippet.annotation(annotation))
            }
            None => title(format!("{}: {}", self.name, diagnostic.message)),
        };
        if let Some(help) = &diagnostic.help {
            // The renderer passes a message through as it is, and help can quote the spec.
            group = group.element(Level::HELP.message(help.replace(char::is_control, " ")));
        }
        Renderer::plain().term_width(panelspec_core::layout::PAGE_WIDTH).render(&[group])
    }
}

/// Everything that is wrong with one or more specs. It displays as rustc's errors do.
#[derive(Clone)]
pub struct Diagnostics {
    files: Vec<(Source, Vec<Diagnostic>)>,
}

/// One error of [`Diagnostics`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Problem<'a> {
    /// The name of the file.
    pub file: &'a str,
    /// The line and the column, both from 1, unless it is about the whole file.
    pub position: Option<(usize, usize)>,
    /// The name of the lint rule, `stale` or `name`. `None` if the spec cannot be read as it is.
    pub code: Option<&'static str>,
    /// What is wrong.
    pub message: &'a str,
    /// What to do about it.
    pub help: Option<&'a str>,
}

/// More than this are counted, not shown: by then the first ones are the cause.
pub(crate) const MOST_SHOWN: usize = 100;

impl Diagnostics {
    pub(crate) fn new(source: Source, mut errors: Vec<Diagnostic>) -> Self {
        errors.sort();
        errors.dedup();
        Self { files: vec![(source, errors)] }
    }

    /// One error about a file whose text is not at hand.
    pub(crate) fn of_file(name: impl fmt::Display, message: impl Into<String>) -> Self {
        Self::new(Source::new(name, String::new()), vec![Diagnostic::of_file(message)])
    }

    /// These errors, then those of `other`.
    pub(crate) fn and(mut self, other: Self) -> Self {
        self.files.extend(other.files);
        self
    }

    /// Each error as data, in the order shown.
    pub fn problems(&self) -> impl Iterator<Item = Problem<'_>> {
        self.all().map(|(source, error)| Problem {
            file: &source.name,
            position: error.span.map(|span| source.position(span)),
            code: error.code,
            message: &error.message,
            help: error.help.as_deref(),
        })
    }

    fn all(&self) -> impl Iterator<Item = (&Source, &Diagnostic)> {
        self.files
            .iter()
            .flat_map(|(source, errors)| errors.iter().map(move |error| (source, error)))
    }
}

impl fmt::Display for Diagnostics {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let shown = self.all().take(MOST_SHOWN).map(|(source, error)| source.render(error));
        f.write_str(&shown.collect::<Vec<_>>().join("\n\n"))?;
        match self.all().count().saturating_sub(MOST_SHOWN) {
            0 => Ok(()),
            hidden => write!(f, "\n\nerror: {hidden} more errors are not shown"),
        }
    }
}

/// The same as `Display`, so that `?` in a `main` shows the errors readably.
impl fmt::Debug for Diagnostics {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "\n{self}")
    }
}

impl std::error::Error for Diagnostics {}
