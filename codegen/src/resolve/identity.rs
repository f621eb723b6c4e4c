//! Dates, pages and the names by which others know the panel.

use panelspec_core::tables::Citation;

use super::{Resolver, keep_all, optional, prose};
use crate::diagnostics::Diagnostic;
use crate::written::Text;

/// Whether it is `vendor,model`, in the characters that device trees use for these.
fn is_compatible_string(text: &str) -> bool {
    let is_allowed = |char: char| char.is_ascii_alphanumeric() || "-_.+/,".contains(char);
    let has_both = |(vendor, model): (&str, &str)| !vendor.is_empty() && !model.is_empty();
    text.chars().all(is_allowed) && text.split_once(',').is_some_and(has_both)
}

impl Resolver<'_> {
    pub(super) fn date(&mut self, text: &Option<Text>) -> &'static str {
        if let Some(date) = text {
            let parts: Vec<_> =
                date.as_str().split('-').map(|part| (part.len(), part.parse::<u16>())).collect();
            match parts[..] {
                [(4, Ok(_)), (2, Ok(1..=12))] | [(4, Ok(_)), (2, Ok(1..=12)), (2, Ok(1..=31))] => {}
                _ => {
                    let message =
                        format!("`{date}` is not a date written as year-month-day or year-month");
                    self.fail::<()>(date.span, message);
                }
            }
        }
        optional(text)
    }

    pub(super) fn page(&mut self, text: &Option<Text>) -> Option<u16> {
        let text = text.as_ref()?;
        text.as_str().parse().ok().filter(|page| *page > 0).or_else(|| {
            let error = Diagnostic::at(text.span, format!("`{text}` is not the number of a page"));
            self.report(error.help("count the pages of the PDF from 1, and give the first one"))
        })
    }

    pub(super) fn citation(&mut self, source: &Text, page: &Option<Text>) -> Citation {
        Citation { source: prose(source), page: self.page(page) }
    }

    pub(super) fn compatible(&mut self, strings: &[Text]) -> &'static [&'static str] {
        if let Some(odd) = strings.iter().find(|text| !is_compatible_string(text.as_str())) {
            let error = Diagnostic::at(odd.span, format!("`{odd}` is not a compatible string"));
            self.errors.push(error.help("write each in quotes, as in `[\"acme,kx2440\"]`"));
        }
        keep_all(strings.iter().map(prose))
    }
}
