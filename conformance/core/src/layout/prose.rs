//! Sentences in lines of a given width, broken where that hurts least.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use unicode_width::{UnicodeWidthChar, UnicodeWidthStr};

use super::{PAGE_WIDTH, wrap};

/// A clause up to this wide is not broken.
const SHORT_CLAUSE: usize = 32;

/// However far a paragraph is indented, its lines have this much room.
const LEAST_ROOM: usize = 40;

/// Whether a line may break at the space between these two texts.
type Break = fn(&str, &str) -> bool;

/// From the best place for a break to the worst.
const BREAKS: [Break; 3] = [ends_clause, |before, after| !is_bound(before, after), |_, _| true];

/// `text` in lines of at most `width`, and at least one. A short clause stays on one line, and so
/// does a number with its unit. A word that is wider than a line is cut.
pub fn fill(text: &str, width: usize) -> Vec<String> {
    if text.width() <= width {
        return Vec::from([text.into()]);
    }
    let mut phrases = Vec::new();
    add_phrases(text, width, 0, &mut phrases);
    let mut lines = wrap(phrases, width);
    for line in &mut lines {
        *line = line.trim_matches(' ').into();
    }
    lines.retain(|line| !line.is_empty());
    if lines.is_empty() { Vec::from([String::new()]) } else { lines }
}

/// `lead` and then `text`, whose further lines start under its first, within [`PAGE_WIDTH`].
pub fn paragraph(lead: &str, text: &str) -> String {
    let indent = " ".repeat(lead.width());
    let mut paragraph = String::new();
    for line in fill(text, PAGE_WIDTH.saturating_sub(indent.len()).max(LEAST_ROOM)) {
        let start = if paragraph.is_empty() { lead } else { &indent };
        paragraph.push_str(format!("{start}{line}").trim_end_matches(' '));
        paragraph.push('\n');
    }
    paragraph
}

/// `text`, with each line that is wider than [`PAGE_WIDTH`] going on below, further indented.
pub fn fitted(text: &str) -> String {
    const HANG: usize = 2;
    let mut lines = Vec::new();
    for line in text.split('\n') {
        if line.width() <= PAGE_WIDTH {
            lines.push(line.into());
            continue;
        }
        let words = line.trim_start_matches(' ');
        let indent = (line.len() - words.len()).min(PAGE_WIDTH - LEAST_ROOM);
        for (index, part) in fill(words, PAGE_WIDTH - indent - HANG).iter().enumerate() {
            let indent = if index == 0 { indent } else { indent + HANG };
            lines.push(format!("{:indent$}{part}", ""));
        }
    }
    lines.join("\n")
}

/// `text`, or its start and `...` if it is wider than `width`.
pub fn shortened(text: &str, width: usize) -> String {
    if text.width() <= width {
        return text.into();
    }
    format!("{}...", text[..fitting_length(text, width.saturating_sub(3))].trim_end())
}

/// Splits `text` at the breaks of one rank, and whatever is still too wide at those of the next.
fn add_phrases<'a>(text: &'a str, width: usize, rank: usize, phrases: &mut Vec<&'a str>) {
    let Some(may_break) = BREAKS.get(rank) else { return cut(text, width, phrases) };
    let widest = if rank == 0 { width.min(SHORT_CLAUSE) } else { width };
    let mut start = 0;
    let spaces = text.match_indices(' ').map(|(at, _)| at);
    for end in spaces.filter(|&at| may_break(&text[..at], &text[at + 1..])).chain([text.len()]) {
        let phrase = &text[start..end];
        if phrase.width() <= widest {
            phrases.push(phrase);
        } else {
            add_phrases(phrase, width, rank + 1, phrases);
        }
        start = end + 1;
    }
}

fn ends_clause(before: &str, after: &str) -> bool {
    let is_marked = before.ends_with([',', ';', ':', '.', ']']) || after.starts_with('[');
    is_marked && !is_bound(before, after)
}

/// Whether the words on both sides of a space are read as one: `5 ms`, `line 4`, `R5 = 0x5F`, or
/// the counts of a mode, `9 MHz, H 480/8/4/43, V 272/8/4/12`.
fn is_bound(before: &str, after: &str) -> bool {
    const SIGNS: [&str; 6] = ["=", "x", "*", "+", "-", "->"];
    const LONGEST_LABEL: usize = 8;
    let last = before.rsplit(' ').next().unwrap_or_default();
    let mut following = after.split(' ');
    let next = following.next().unwrap_or_default();
    let is_number = |word: &str| {
        word.trim_start_matches(['+', '-']).starts_with(|first: char| first.is_ascii_digit())
    };
    let is_label = last.len() <= LONGEST_LABEL && last.ends_with(char::is_alphabetic);
    let starts_counts = next.len() == 1 && following.next().is_some_and(|word| word.contains('/'));
    last.ends_with(|end: char| end.is_ascii_digit()) && !next.starts_with('[')
        || is_label && is_number(next)
        || starts_counts
        || SIGNS.contains(&last)
        || SIGNS.contains(&next)
}

/// Cuts a word into pieces of at most `width`, a path after a slash.
fn cut<'a>(mut word: &'a str, width: usize, pieces: &mut Vec<&'a str>) {
    while !word.is_empty() {
        let mut length = fitting_length(word, width);
        if length < word.len() {
            length = word[..length].rfind(['/', '\\']).map_or(length, |slash| slash + 1);
        }
        pieces.push(&word[..length]);
        word = &word[length..];
    }
}

/// How many bytes at the start of `text` fit into `width`. It is at least one character.
fn fitting_length(text: &str, width: usize) -> usize {
    // This mark has no width of its own, but widens the character before it.
    const EMOJI_FORM: char = '\u{FE0F}';
    let mut filled = 0;
    for (at, char) in text.char_indices() {
        filled += if char == EMOJI_FORM { 1 } else { char.width().unwrap_or(1) };
        if filled > width && at > 0 {
            return at;
        }
    }
    text.len()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn quantities_modes_and_short_clauses_stay_whole_at_any_width() {
        let text = "the driver of this board divides its source and sends 9.6 MHz, \
                    H 480/8/4/43, V 272/8/4/12 to a panel that was told R5 = 0x5F after waiting \
                    for no more than 120 ms; sync is counted twice";
        for width in 48..text.len() {
            let lines = fill(text, width);
            assert_eq!(lines.join(" "), text);
            assert!(lines.iter().all(|line| line.len() <= width));
            for whole in ["9.6 MHz, H 480/8/4/43, V 272/8/4/12", "R5 = 0x5F", "120 ms", "d twice"] {
                assert!(lines.iter().any(|line| line.contains(whole)), "{whole} in {lines:?}");
            }
        }
    }

    #[test]
    fn a_long_word_is_cut_and_loses_nothing() {
        assert_eq!(fill("in /home/boards/rev-b.dts", 12), ["in /home/", "boards/", "rev-b.dts"]);
        assert_eq!(fill("電圧電圧電", 5), ["電圧", "電圧", "電"]);
        assert_eq!(shortened("電圧電圧電", 8), "電圧...");
    }

    #[test]
    fn only_a_line_that_is_too_wide_changes() {
        let word = "x".repeat(60);
        let text = fitted(&format!("a  b\n  {word} {word}\n"));
        assert_eq!(text, format!("a  b\n  {word}\n    {word}\n"));
        assert_eq!(paragraph("a: ", &format!("{word} {word}")), format!("a: {word}\n   {word}\n"));
    }
}
