//! Replaces pieces of a text, and nothing around them.

use std::ops::Range;

#[derive(Clone, Debug)]
pub(super) struct Edit {
    pub(super) range: Range<usize>,
    pub(super) text: String,
}

/// Edits at one place are made in their order.
pub(super) fn apply(text: &str, edits: &[Edit]) -> String {
    let mut sorted = Vec::from_iter(edits);
    sorted.sort_by_key(|edit| edit.range.start);
    let mut edited = String::new();
    let mut done = 0;
    for edit in sorted {
        edited += &text[done..edit.range.start];
        edited += &edit.text;
        done = edit.range.end;
    }
    edited + &text[done..]
}

/// Makes the edits of `text` in the file that it was read from, which keeps its byte-order mark and
/// its line ends. `None` if that file is not UTF-8.
pub(super) fn apply_as_saved(text: &str, saved: &[u8], edits: &[Edit]) -> Option<String> {
    let saved = str::from_utf8(saved).ok()?;
    let body = saved.trim_start_matches('\u{FEFF}');
    if body.replace("\r\n", "\n").replace('\r', "\n") != text {
        return None;
    }
    // Where each line end of two bytes stands in `text`.
    let pairs = body.match_indices("\r\n").enumerate();
    let pairs = Vec::from_iter(pairs.map(|(earlier, (at, _))| at - earlier));
    let moved = |at: usize| saved.len() - body.len() + at + pairs.partition_point(|&it| it < at);
    let line_end = ["\r\n", "\r"].into_iter().find(|end| body.contains(end)).unwrap_or("\n");
    let mut as_saved = Vec::new();
    for Edit { range, text } in edits {
        let range = moved(range.start)..moved(range.end);
        as_saved.push(Edit { range, text: text.replace('\n', line_end) });
    }
    Some(apply(saved, &as_saved))
}
