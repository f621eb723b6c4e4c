//! A text less its comments and preprocessor lines.

use std::collections::HashMap;
use std::ops::RangeInclusive;

use crate::input::InputError;

/// How many macros may stand for one another in a row.
const MOST_ALIASES: usize = 16;

pub(super) struct Code<'a> {
    /// With its lines where they were.
    pub(super) text: String,
    /// `None` for a macro whose value depends on where it is used, or on a condition.
    macros: HashMap<&'a str, Option<&'a str>>,
    /// The lines of each `#if`, `#else` and the like, but for the guard of a header.
    branches: Vec<usize>,
    /// How many conditions are open.
    depth: usize,
}

impl<'a> Code<'a> {
    pub(super) fn new(text: &'a str) -> Result<Self, InputError> {
        let (macros, branches) = (HashMap::new(), Vec::new());
        let mut code = Self { text: String::with_capacity(text.len()), macros, branches, depth: 0 };
        let (mut rest, mut line, mut is_first) = (text, 1, true);
        while let Some(start) = rest.find(['/', '#']) {
            let (before, from) = rest.split_at(start);
            code.text.push_str(before);
            line += before.matches('\n').count();
            is_first &= before.trim().is_empty();
            let length = if let Some(comment) = from.strip_prefix("/*") {
                let error = || InputError::new("this comment has no end");
                comment
                    .find("*/")
                    .ok_or_else(|| error().at_offset(text, text.len() - from.len()))?
                    + 4
            } else if from.starts_with('#') {
                code.directive(from, line, &mut is_first)
            } else if from.starts_with("//") {
                from.find('\n').unwrap_or(from.len())
            } else {
                code.text.push('/');
                rest = &from[1..];
                continue;
            };
            code.text.push(' ');
            code.text.extend(from[..length].matches('\n'));
            line += from[..length].matches('\n').count();
            rest = &from[length..];
        }
        code.text.push_str(rest);
        Ok(code)
    }

    /// Takes the directive or comment that `from` starts with, and gives its length.
    fn directive(&mut self, from: &'a str, line: usize, is_first: &mut bool) -> usize {
        let first_line = from.lines().next().unwrap_or(from);
        let is_in_name = |char: char| char.is_alphanumeric() || char == '_';
        let split =
            |text: &'a str| text.split_at(text.find(|it| !is_in_name(it)).unwrap_or(text.len()));
        let (word, rest) = split(&first_line[1..]);
        let (name, body) = split(rest.trim_start());
        match word {
            "ifndef" if std::mem::take(is_first) => {}
            "if" | "ifdef" | "ifndef" => {
                self.depth += 1;
                self.branches.push(line);
            }
            "elif" | "else" => self.branches.push(line),
            "endif" => self.depth = self.depth.saturating_sub(1),
            "define" | "undef" => {
                let is_plain = word == "define" && self.depth == 0 && !body.starts_with('(');
                let value =
                    ["/*", "//"].iter().fold(body, |it, mark| it.split(mark).next().unwrap_or(it));
                let value = is_plain.then(|| value.trim());
                self.macros
                    .entry(name)
                    .and_modify(|it| *it = it.filter(|_| *it == value))
                    .or_insert(value);
            }
            // In a list it is a comment, which a backslash does not continue.
            _ => return first_line.len(),
        }
        let mut ends = from.match_indices('\n').map(|(at, _)| at);
        let end = ends.find(|&at| !from[..at].ends_with('\\')).unwrap_or(from.len());
        // A comment that starts on this line may go on below it.
        from[..end].rfind("/*").filter(|&at| !from[at..end].contains("*/")).unwrap_or(end)
    }

    /// Refuses words on `lines` that only some builds would send.
    pub(super) fn ensure_unconditional(
        &self,
        lines: RangeInclusive<usize>,
    ) -> Result<(), InputError> {
        let cause = "the words depend on the preprocessor; paste only those that are sent";
        let branch = self.branches.iter().find(|line| lines.contains(line));
        branch.map_or(Ok(()), |&line| Err(InputError::new(cause).at_line(line)))
    }

    /// What `item` stands for, if it is a macro for one value; otherwise `item`.
    pub(super) fn expanded<'b>(&'b self, item: &'b str) -> &'b str {
        let value = |name: &&str| {
            let body = (*self.macros.get(*name)?)?;
            Some(body.strip_prefix('(').and_then(|it| it.strip_suffix(')')).unwrap_or(body).trim())
        };
        std::iter::successors(Some(item), value).take(MOST_ALIASES).last().unwrap_or(item)
    }
}
