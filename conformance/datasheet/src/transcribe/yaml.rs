//! Writes a sheet as YAML, and remembers which entry each line came from.

use std::collections::HashMap;

use panelspec_core::Named;

use super::sheet::{CELLS, Entry, Group, Home, OpenErratum, Reading, Sheet, one_line};

/// The order of the keys in a line. Any other comes last.
const ORDER: [&str; 14] = [
    "pin", "symbol", "key", "name", "opcode", "io", "signal", "measures", "min", "typ", "fixed",
    "max", "unit", "when",
];

const ALIGNED: [&str; 4] = ["measures", "min", "typ", "max"];

/// A longer key and value does not widen its column.
const WIDEST_COLUMN: usize = 36;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Owner {
    Identity,
    Group(usize),
    Entry(usize, usize),
}

#[derive(Default)]
pub(super) struct Yaml {
    pub(super) text: String,
    lines: Vec<Option<Owner>>,
    /// By line, the column at which each key starts. Both count from 1.
    keys: HashMap<usize, Vec<(usize, &'static str)>>,
}

impl Yaml {
    pub(super) fn of(sheet: &Sheet) -> Self {
        let mut yaml = Self::default();
        yaml.line(None, "format: 1");
        yaml.line(Some(Owner::Identity), "panel:");
        yaml.head(Owner::Identity, &sheet.identity, "  ", "  ");
        if !sheet.grounds.is_empty() {
            let grounds = Vec::from_iter(sheet.grounds.iter().map(|name| format!("{name}: 0 V")));
            yaml.line(None, "");
            yaml.line(None, &format!("constants: {{{}}}", grounds.join(", ")));
        }
        let tables = panelspec_core::tables::Section::ALL.iter().copied().map(Home::Table);
        for home in tables.chain([Home::Timing, Home::Connector, Home::Commands]) {
            yaml.home(sheet, home);
        }
        yaml
    }

    pub(super) fn owner(&self, line: usize) -> Option<Owner> {
        *self.lines.get(line.checked_sub(1)?)?
    }

    pub(super) fn key_at(&self, line: usize, column: usize) -> Option<&'static str> {
        self.keys.get(&line)?.iter().rfind(|(start, _)| *start <= column).map(|&(_, key)| key)
    }

    fn line(&mut self, owner: Option<Owner>, text: &str) {
        self.text.extend([text.trim_end(), "\n"]);
        self.lines.push(owner);
    }

    fn home(&mut self, sheet: &Sheet, home: Home) {
        let groups = Vec::from_iter(sheet.groups.iter().enumerate().filter(|it| it.1.home == home));
        let Some(&(first, _)) = groups.first() else { return };
        let key = match home {
            Home::Table(section) => section.name(),
            Home::Timing => "timings",
            Home::Connector => "connectors",
            Home::Commands => "commands",
        };
        let kept = groups.iter().find(|(_, group)| group.is_kept());
        let mark = if kept.is_some() { "" } else { "# " };
        self.line(None, "");
        self.line(Some(Owner::Group(kept.map_or(first, |it| it.0))), &format!("{mark}{key}:"));
        for (index, group) in groups {
            if index != first {
                self.line(None, "");
            }
            self.group(index, group);
        }
    }

    fn group(&mut self, index: usize, group: &Group) {
        let owner = Owner::Group(index);
        let margin = if group.is_kept() { "  " } else { "  # " };
        if let Some(why) = &group.head.left_out {
            self.line(None, &format!("  # Left out: {}", one_line(why)));
        }
        let indent = format!("{margin}{}", if group.home == Home::Commands { "" } else { "  " });
        let mut first_indent = indent.clone();
        match group.home {
            Home::Table(_) => first_indent = format!("{margin}- "),
            Home::Commands => {}
            _ => self.line(Some(owner), &format!("{margin}{}:", group.head.label)),
        }
        self.head(owner, &group.head, &first_indent, &indent);
        let list = if group.home == Home::Connector { "pins" } else { "rows" };
        self.line(Some(owner), &format!("{indent}{list}:"));
        let widths = widths(group);
        for (number, entry) in group.entries.iter().enumerate() {
            self.entry(Owner::Entry(index, number), entry, &format!("{indent}  "), &widths);
        }
    }

    fn head(&mut self, owner: Owner, head: &Entry, first_indent: &str, indent: &str) {
        for (number, (key, value)) in head.keys.iter().enumerate() {
            let indent = if number == 0 { first_indent } else { indent };
            self.line(Some(owner), &format!("{indent}{key}: {}", written(key, value)));
            self.keys.insert(self.lines.len(), vec![(1, *key)]);
        }
        if !head.errata.is_empty() {
            self.line(Some(owner), &format!("{indent}errata:"));
        }
        for open in &head.errata {
            self.line(Some(owner), &format!("{indent}  - {}", erratum(open)));
        }
    }

    fn entry(&mut self, owner: Owner, entry: &Entry, indent: &str, widths: &Widths) {
        let mut line = indent.to_owned();
        if let Some(why) = &entry.left_out {
            self.line(None, &format!("{indent}# Left out: {}", one_line(why)));
            line += "# ";
        }
        if entry.keys.is_empty() {
            return self.line(None, &(line + &one_line(&entry.remark)));
        }
        line += "- {";
        let mut keys = Vec::from_iter(&entry.keys);
        keys.sort_by_key(|(key, _)| ORDER.iter().position(|it| it == key).unwrap_or(ORDER.len()));
        let mut starts = Vec::new();
        let mut column = 0;
        for (number, (key, value)) in keys.iter().enumerate() {
            // A row that lacks a cell leaves its column empty.
            let own = ORDER.iter().position(|it| it == key).unwrap_or(column);
            for skipped in ORDER.iter().take(own).skip(column).filter(|it| ALIGNED.contains(it)) {
                line += &" ".repeat(widths.get(skipped).map_or(0, |width| width + 2));
            }
            column = own + 1;
            starts.push((line.chars().count() + 1, *key));
            let pair = format!("{key}: {}", written(key, value));
            let width = widths.get(key).map_or(0, |width| width + 1);
            match number + 1 == keys.len() {
                true => line += &pair,
                false => line += &format!("{:width$} ", pair + ","),
            }
        }
        let errata: &[OpenErratum] = if entry.left_out.is_some() { &[] } else { &entry.errata[..] };
        line += if errata.is_empty() { "}" } else { ", errata: [" };
        if !entry.remark.is_empty() {
            line += &format!("  # {}", one_line(&entry.remark));
        }
        self.line(Some(owner), &line);
        self.keys.insert(self.lines.len(), starts);
        for (number, open) in (1..).zip(errata) {
            let end = if number == errata.len() { "]}" } else { "," };
            self.line(Some(owner), &format!("{indent}    {}{end}", erratum(open)));
        }
    }
}

type Widths = HashMap<&'static str, usize>;

/// The width of each key that lines up from row to row.
fn widths(group: &Group) -> Widths {
    let mut widths = Widths::new();
    for (key, value) in group.kept().flat_map(|entry| &entry.keys) {
        let width = key.len() + 2 + scalar(value).chars().count();
        if width <= WIDEST_COLUMN && (CELLS.contains(key) || ORDER[..8].contains(key)) {
            let widest = widths.entry(*key).or_default();
            *widest = width.max(*widest);
        }
    }
    widths
}

/// The values of a few keys are YAML already.
fn written(key: &str, value: &str) -> String {
    if ["typical", "numbered", "fields"].contains(&key) { value.to_owned() } else { scalar(value) }
}

fn erratum(open: &OpenErratum) -> String {
    let reading = |reading: &Reading| match reading {
        Reading::Words(words) => scalar(words),
        Reading::Unit(unit) => format!("{{unit: {}}}", scalar(unit)),
        Reading::Range { min, max, unit } => {
            format!("{{min: {}, max: {}, unit: {}}}", scalar(min), scalar(max), scalar(unit))
        }
    };
    let answers = open.answers.map(|rule| format!("answers: [{rule}], ")).unwrap_or_default();
    let printed = reading(&open.printed);
    let used = reading(&open.used);
    let why = scalar(&format!("A person must look: {}", open.why));
    format!("{{{answers}printed: {printed}, used: {used}, why: {why}, status: open}}")
}

/// `text` as YAML reads it back, inside braces too.
pub(crate) fn scalar(text: &str) -> String {
    let text = one_line(text);
    let is_safe = |char: char| char.is_alphanumeric() || " _./+-*()°℃±=%^".contains(char);
    let body = text.strip_prefix(['-', '+', '(', '°', '℃']).unwrap_or(&text);
    let starts_well = body.starts_with(|char: char| char.is_alphanumeric() || char == '-');
    let is_keyword = ["null", "true", "false"].contains(&text.to_ascii_lowercase().as_str());
    if starts_well
        && !text.starts_with("--")
        && !text.ends_with('-')
        && text.chars().all(is_safe)
        && !is_keyword
    {
        return text;
    }
    format!("\"{}\"", text.replace('\\', "\\\\").replace('"', "\\\""))
}
