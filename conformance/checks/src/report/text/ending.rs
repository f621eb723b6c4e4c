//! The last lines: what failed, and the verdict.

use std::collections::HashMap;

use panelspec_core::layout::{PAGE_WIDTH, fill, shortened, width_of};
use panelspec_core::{Quantity, Verdict};

use super::page::{BOLD, INDENT, Page, style_of};
use crate::report::cells::missed_limit;
use crate::report::{Entry, Group, Place, Report, Strictness, file_name, printable};

/// The items for one verdict. The last of them names the rest.
const MOST_ITEMS: usize = 5;

const LABEL_WIDTH: usize = "Verdict: ".len();
const ROOM: usize = PAGE_WIDTH - LABEL_WIDTH;

/// The first entry on one subject, and how many have the same verdict.
struct Item<'a> {
    file: Option<&'a str>,
    /// The title of its group, where that is what tells it from others.
    title: &'a str,
    entry: &'a Entry,
    count: usize,
}

pub(super) fn write(page: &mut Page, report: &Report, strictness: Strictness) {
    page.text.push('\n');
    let labels =
        [(Verdict::Unknown, "Unknown:"), (Verdict::Warn, "Warned:"), (Verdict::Fail, "Failed:")];
    for (verdict, mut label) in labels {
        for line in lines(&items(report, verdict, strictness)) {
            let spare = LABEL_WIDTH - label.len();
            page.text += &format!("{}{:spare$}{line}\n", page.styled(style_of(verdict), label), "");
            label = "";
        }
    }
    let verdict = page.styled(style_of(report.verdict()), report.verdict().name());
    page.text += &format!("{}{verdict} ({})\n", page.styled(BOLD, "Verdict: "), report.tally());
}

fn items(report: &Report, verdict: Verdict, strictness: Strictness) -> Vec<Item<'_>> {
    let mut items: Vec<Item> = Vec::new();
    let mut places = HashMap::new();
    for part in report.parts.iter().chain([report]) {
        // A file that cannot be used sets the exit status, whatever the strictness.
        if !strictness.rejects(verdict) && part.error.is_none() {
            continue;
        }
        let file = part.input.as_deref().filter(|_| !std::ptr::eq(part, report));
        let has_numbers = |group: &&Group| group.entries.iter().any(|it| it.finding.is_some());
        let has_several = part.groups.iter().filter(has_numbers).nth(1).is_some();
        for group in &part.groups {
            for entry in group.entries.iter().filter(|entry| entry.counted_verdict() == verdict) {
                let needs_title = has_several && entry.place == Place::default();
                let title = if needs_title { group.title.as_str() } else { "" };
                let place = *places.entry((file, title, &entry.subject)).or_insert(items.len());
                match items.get_mut(place) {
                    Some(item) => item.count += 1,
                    None => items.push(Item { file, title, entry, count: 1 }),
                }
            }
        }
    }
    items
}

fn lines(items: &[Item]) -> Vec<String> {
    let whole = if items.len() > MOST_ITEMS { MOST_ITEMS - 1 } else { items.len() };
    let (first, rest) = items.split_at(whole);
    let mut lines = Vec::from_iter(first.iter().map(Item::line));
    if !rest.is_empty() {
        let names = rest.iter().take(ROOM).map(|item| item.in_file(item.entry.short_subject()));
        lines.push(format!("and {} more: {}", rest.len(), Vec::from_iter(names).join("; ")));
    }
    lines.iter().flat_map(|line| in_two_lines(&printable(line))).collect()
}

fn in_two_lines(text: &str) -> Vec<String> {
    let mut lines = fill(text, ROOM);
    let rest = lines.split_off(1).join(" ");
    if !rest.is_empty() {
        lines.push(shortened(&format!("{INDENT}{rest}"), ROOM));
    }
    lines
}

impl Item<'_> {
    fn line(&self) -> String {
        let mut parts = vec![self.in_file(&self.entry.subject)];
        if let Some(amount) = self.entry.amount() {
            parts[0] += &format!(" is {amount}");
        }
        if let Some(finding) = &self.entry.finding
            && let Some((limit, name)) = missed_limit(finding)
        {
            parts[0] += &format!(" ({name} {})", Quantity::new(limit, finding.row.unit));
        }
        if self.entry.place != Place::default() {
            parts.push(format!("at {}", self.entry.place));
        }
        if !self.title.is_empty() {
            parts.push(format!("in {}", self.title));
        }
        if self.count > 1 {
            parts.push(format!("and {} more like it", self.count - 1));
        }
        // The cause of an unknown may be that of many, and has been said once.
        let needs_message = self.entry.finding.is_none() && self.entry.verdict != Verdict::Unknown;
        match self.entry.message.as_str() {
            message if needs_message && !message.is_empty() => {
                format!("{}: {message}", parts.join(", "))
            }
            _ => parts.join(", "),
        }
    }

    /// `text` after the file, or after only its name if the path would leave no room.
    fn in_file(&self, text: &str) -> String {
        match self.file {
            Some(path) if width_of(path) <= ROOM / 2 => format!("{path}: {text}"),
            Some(path) => format!("{}: {text}", file_name(path)),
            None => text.to_owned(),
        }
    }
}
