//! The byte strings of CircuitPython's drivers.

use panelspec_core::tables::Commands;

use super::Found;
use super::counted::{Dialect, Reading};
use super::item::Item;
use super::tables;
use crate::input::{InputError, quoted};
use crate::start_up::sequence::{Form, Origin, Pace};

/// What displayio waits after a command that has no wait of its own, in microseconds.
const PAUSE: u64 = 10_000;

/// Adjacent literals, which Python joins.
struct ByteString<'a> {
    /// What it is assigned to.
    name: &'a str,
    items: Vec<Item>,
}

struct Scanner<'a> {
    rest: &'a str,
    line: usize,
}

pub(super) fn has_byte_strings(text: &str) -> bool {
    ["b\"\\x", "b'\\x"].iter().any(|start| text.contains(start))
}

pub(super) fn read(commands: &'static Commands, text: &str) -> Result<Found, InputError> {
    let mut found = Found::default();
    let mut scanner = Scanner { rest: text, line: 1 };
    let mut strings: Vec<ByteString> = Vec::new();
    let mut name = "";
    let mut is_joined = false;
    let mut is_for_displayio = false;
    let mut depth = 0_usize;
    while let Some(first) = scanner.rest.chars().next() {
        let word = scanner.word();
        if scanner.rest.starts_with(['"', '\'']) {
            let items = scanner.string(word)?;
            match (items, strings.last_mut()) {
                (Some(items), Some(last)) if is_joined => last.items.extend(items),
                (Some(items), _) => strings.push(ByteString { name, items }),
                (None, _) => {}
            }
            is_joined = is_bytes(word);
        } else if word.is_empty() {
            match first {
                '#' => scanner.skip(scanner.rest.find('\n').unwrap_or(scanner.rest.len())),
                '\\' if scanner.rest.starts_with("\\\n") => scanner.skip(2),
                _ => scanner.skip(first.len_utf8()),
            }
            match first {
                '(' | '[' | '{' => depth += 1,
                ')' | ']' | '}' => depth = depth.saturating_sub(1),
                '\n' if depth == 0 => name = "",
                _ => {}
            }
            is_joined &=
                matches!(first, ' ' | '\t' | '#' | '\\' | '+') || first == '\n' && depth > 0;
        } else {
            is_joined = false;
            is_for_displayio |= matches!(word, "displayio" | "busdisplay" | "BusDisplay");
            let after = scanner.rest.trim_start_matches(' ');
            if after.starts_with("+=") || after.starts_with('=') && !after.starts_with("==") {
                name = word;
            } else if is_changed_in_place(after) && tables::is_named_as_start_up(word) {
                let reason = "the program changes bytes of it, and those are not read";
                found.account.unjudged(quoted(word), reason).at_line(scanner.line);
            }
        }
    }
    let is_alone = strings.len() == 1;
    for ByteString { name, items } in strings {
        let Some(first) = items.first() else { continue };
        let reading = Reading::new(&items, Dialect::Plain);
        if !is_alone
            && !tables::is_named_as_start_up(name)
            && !tables::is_plausible(commands, &reading)
        {
            let subject = if name.is_empty() { "byte string".to_owned() } else { quoted(name) };
            found.account.pass_over(subject, tables::NO_COMMANDS).at_line(first.origin.line());
            continue;
        }
        let mut sequence = reading.sequence(commands, name, Form::ByteString);
        if is_for_displayio {
            sequence.pace = Pace::Pause(PAUSE);
        }
        found.sequences.push(sequence);
    }
    Ok(found)
}

/// Whether `[...] =` follows a name.
fn is_changed_in_place(after: &str) -> bool {
    const LONGEST_INDEX: usize = 80;
    let end = after.bytes().take(LONGEST_INDEX).position(|byte| byte == b']');
    let Some(end) = end.filter(|_| after.starts_with('[')) else { return false };
    let operator = after[end + 1..].trim_start_matches([' ', '|', '&', '^', '+', '-']);
    operator.starts_with('=') && !operator.starts_with("==")
}

fn is_bytes(prefix: &str) -> bool {
    prefix.eq_ignore_ascii_case("b")
}

impl<'a> Scanner<'a> {
    fn skip(&mut self, length: usize) {
        self.line += self.rest[..length].matches('\n').count();
        self.rest = &self.rest[length..];
    }

    fn word(&mut self) -> &'a str {
        let end = self.rest.find(|char: char| !char.is_alphanumeric() && char != '_');
        let word = &self.rest[..end.unwrap_or(self.rest.len())];
        self.skip(word.len());
        word
    }

    /// Steps over a string, and gives its bytes if `prefix` makes it one of bytes.
    fn string(&mut self, prefix: &str) -> Result<Option<Vec<Item>>, InputError> {
        let opening = Origin::Line(self.line);
        let is_triple = self.rest.starts_with("\"\"\"") || self.rest.starts_with("'''");
        let quote = &self.rest[..if is_triple { 3 } else { 1 }];
        self.skip(quote.len());
        let mut items = Vec::new();
        while !self.rest.starts_with(quote) {
            let next = self.rest.chars().next().filter(|&char| is_triple || char != '\n');
            let Some(next) = next else { return Err(opening.error("this string is never closed")) };
            self.skip(next.len_utf8());
            let origin = Origin::Line(self.line);
            match next {
                '\\' if is_bytes(prefix) => {
                    items.extend(self.escape()?.map(|byte| Item::number(byte, origin)));
                }
                '\\' => self.skip(self.rest.chars().next().map_or(0, char::len_utf8)),
                _ if !is_bytes(prefix) => {}
                _ if next.is_ascii() => items.push(Item::number(next as u8, origin)),
                _ => return Err(origin.error("a byte string holds only ASCII")),
            }
        }
        self.skip(quote.len());
        Ok(is_bytes(prefix).then_some(items))
    }

    /// The byte that follows a backslash; `None` for a line end.
    fn escape(&mut self) -> Result<Option<u8>, InputError> {
        let origin = Origin::Line(self.line);
        let (byte, length) = match self.rest.as_bytes() {
            [b'\n', ..] => (None, 1),
            [b'x', rest @ ..] => {
                let is_pair = rest.get(..2).is_some_and(|it| it.iter().all(u8::is_ascii_hexdigit));
                if !is_pair {
                    return Err(origin.error("`\\x` needs two hexadecimal digits"));
                }
                (u8::from_str_radix(&self.rest[1..3], 16).ok(), 3)
            }
            all @ [b'0'..=b'7', ..] => {
                let length = all.iter().take(3).take_while(|it| matches!(it, b'0'..=b'7')).count();
                let byte = u8::from_str_radix(&self.rest[..length], 8);
                (Some(byte.map_err(|_| origin.error("this escape is no byte"))?), length)
            }
            [letter, ..] if let Some(place) = b"abtnvfr".iter().position(|it| it == letter) => {
                (Some(7 + place as u8), 1)
            }
            [mark @ (b'\\' | b'"' | b'\''), ..] => (Some(*mark), 1),
            _ => (Some(b'\\'), 0),
        };
        self.skip(length);
        Ok(byte)
    }
}
