//! A diff as plain text, and as Markdown.

use std::fmt;

use panelspec_core::Verdict;

use super::between::Diff;
use super::difference::{Difference, Kind};
use super::witness::LostMode;
use crate::emit::markdown::{escape, headings, row};

const NO_API: &str = "The generated Rust is not compared, since lint refuses one side.";
const SAME: &str = "No change in meaning.";

impl Diff {
    /// The diff as a section of a Markdown document, under a second-level heading.
    pub fn to_markdown(&self) -> String {
        let mut page = format!("## {}\n", escape(&self.title()));
        for note in self.notes() {
            page += &format!("\n{note}\n");
        }
        for lost in &self.lost_modes {
            page += &format!(
                "\n**Timing {} accepts less.** `{}` {} and fails now: {}\n",
                escape(lost.timing),
                lost.mode,
                before(lost),
                escape(&lost.now.to_string())
            );
        }
        for (title, differences) in self.groups() {
            page += &format!("\n### {title}\n\n");
            page += &headings(&["change", "item", "key", "before", "after"]);
            for each in differences {
                page += &row(&[each.kind.name(), &each.item, &each.key, &each.old, &each.new]);
            }
        }
        page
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
