//! A diff as plain text, and as Markdown.

use std::fmt;

#[cfg(feature = "templates")]
use minijinja::{Value, context};
use panelspec_core::Verdict;

use super::between::Diff;
use super::difference::{Difference, Kind};
use super::witness::LostMode;
#[cfg(feature = "templates")]
use crate::emit::{markdown::escape, template::fill};

const NO_API: &str = "The generated Rust is not compared, since lint refuses one side.";
const SAME: &str = "No change in meaning.";

impl Diff {
    /// The diff as a section of a Markdown document, under a second-level heading.
    #[cfg(feature = "templates")]
    pub fn to_markdown(&self) -> String {
        let line = |cells: [&str; 5]| cells.into_iter().map(escape).collect::<Value>();
        let group = |(title, differences): (&str, Vec<&Difference>)| {
            let rows = differences
                .iter()
                .map(|each| line([each.kind.name(), &each.item, &each.key, &each.old, &each.new]));
            context! { title, rows => rows.collect::<Value>() }
        };
        let lost = self.lost_modes.iter().map(|lost| {
            let (mode, now) = (lost.mode.to_string(), lost.now.to_string());
            context! { timing => escape(lost.timing), mode, before => before(lost), now => escape(&now) }
        });
        let page = context! {
            title => escape(&self.title()),
            notes => self.notes().collect::<Value>(),
            lost => lost.collect::<Value>(),
            groups => self.groups().map(group).collect::<Value>(),
        };
        fill(include_str!("diff.md.jinja"), page)
    }

    fn title(&self) -> String {
        let (old, new) = (self.old, self.new);
        let model = if old.model == new.model { String::new() } else { format!("{} ", new.model) };
        format!("{} {} -> {model}{}", old.model, old.revision, new.revision)
    }

    fn notes(&self) -> impl Iterator<Item = &'static str> {
        [self.is_same_in_meaning().then_some(SAME), self.api.is_none().then_some(NO_API)]
            .into_iter()
            .flatten()
    }

    /// The differences under their headings, with none that is empty.
    fn groups(&self) -> impl Iterator<Item = (&'static str, Vec<&Difference>)> {
        let (words, data): (Vec<_>, Vec<_>) =
            self.differences.iter().partition(|each| each.kind == Kind::Reworded);
        let groups = [
            ("Datasheet", data),
            ("Generated Rust", self.api.iter().flatten().collect()),
            ("Wording", words),
        ];
        groups.into_iter().filter(|(_, differences)| !differences.is_empty())
    }
}

fn before(lost: &LostMode) -> &'static str {
    if lost.before == Verdict::Pass {
        "passed before"
    } else {
        "was accepted with a warning before"
    }
}

impl fmt::Display for Diff {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, "{}", self.title())?;
        self.notes().try_for_each(|note| writeln!(f, "\n{note}"))?;
        for lost in &self.lost_modes {
            writeln!(
                f,
                "\nTiming {} accepts less. This mode {} and fails now:",
                lost.timing,
                before(lost)
            )?;
            writeln!(f, "  {}\n  {}", lost.mode, lost.now)?;
        }
        for (title, differences) in self.groups() {
            writeln!(f, "\n{title}")?;
            differences.iter().try_for_each(|difference| writeln!(f, "  {difference}"))?;
        }
        Ok(())
    }
}
