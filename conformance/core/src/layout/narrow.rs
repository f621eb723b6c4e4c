//! A table that fits the page, however wide its cells are.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use unicode_width::UnicodeWidthStr;

use super::{Column, Layout, PAGE_WIDTH, fill, paragraph, side_by_side};

const GAP: usize = 2;

/// A column up to this wide is never narrowed.
const NARROW: usize = 14;

/// A column can always be narrowed to this, even if a word must be cut.
const WIDE: usize = 36;

/// A column that stays in the table.
struct Kept {
    index: usize,
    /// The width of its widest cell.
    whole: usize,
    /// The least at which it still reads well.
    least: usize,
    width: usize,
}

impl Kept {
    fn new<'a>(index: usize, cells: impl Iterator<Item = &'a str>) -> Self {
        let mut whole = 0;
        let mut longest_word = 0;
        for cell in cells {
            whole = whole.max(cell.width());
            longest_word = cell.split(' ').map(str::width).fold(longest_word, usize::max);
        }
        let in_two_lines = whole.div_ceil(2).clamp(NARROW, 2 * NARROW);
        let least = in_two_lines.max(longest_word).min(WIDE).min(whole);
        Self { index, whole, least, width: whole.min(PAGE_WIDTH) }
    }
}

/// The rows under their headings, within [`PAGE_WIDTH`]; nothing if there are no rows. The widest
/// cells are wrapped. If that is not enough, the widest columns move to a line under each row.
pub fn narrow_table(headings: &[&str], rows: &[Vec<String>], indent: &str) -> String {
    if rows.is_empty() {
        return String::new();
    }
    let kept = columns(headings, rows, PAGE_WIDTH.saturating_sub(indent.width()));
    let mut layout = Layout::default();
    for column in &kept {
        let gap = if layout.columns.is_empty() { 0 } else { GAP };
        layout.columns.push(Column { width: column.width, gap, is_right_aligned: false });
    }
    let mut text = String::new();
    let write = |row: &[String], text: &mut String| {
        let cells = kept.iter().map(|column| fill(cell(row, column.index), column.width));
        for line in side_by_side(cells.collect()) {
            layout.write(indent, &line, text);
        }
    };
    write(&Vec::from_iter(headings.iter().copied().map(String::from)), &mut text);
    let mut is_moved = alloc::vec![true; headings.len()];
    for column in &kept {
        is_moved[column.index] = false;
    }
    for row in rows {
        write(row, &mut text);
        let mut moved = Vec::new();
        for (index, heading) in headings.iter().enumerate() {
            if is_moved[index] && !cell(row, index).is_empty() {
                moved.push(format!("{heading}: {}", row[index]));
            }
        }
        if !moved.is_empty() {
            text += &paragraph(&format!("{indent}    "), &moved.join("; "));
        }
    }
    text
}

fn cell(row: &[String], index: usize) -> &str {
    row.get(index).map_or("", String::as_str)
}

/// The columns that fit into `room`, each with its width.
fn columns(headings: &[&str], rows: &[Vec<String>], room: usize) -> Vec<Kept> {
    let mut kept = Vec::new();
    // More than these cannot fit, even at one character each.
    for (index, &heading) in headings.iter().enumerate().take(room / GAP) {
        kept.push(Kept::new(index, rows.iter().map(|row| cell(row, index)).chain([heading])));
    }
    let overruns = |kept: &[Kept], width: fn(&Kept) -> usize| {
        kept.iter().map(|column| width(column) + GAP).sum::<usize>() > room + GAP
    };
    while overruns(&kept, |column| column.least) {
        // The first column names the row.
        let Some(widest) = (1..kept.len()).max_by_key(|&at| kept[at].whole) else { break };
        kept.remove(widest);
    }
    while overruns(&kept, |column| column.width) {
        let yielding = kept.iter_mut().filter(|column| column.width > column.least);
        let Some(widest) = yielding.max_by_key(|column| column.width) else { break };
        widest.width -= 1;
    }
    kept
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_widest_cell_wraps_in_its_column() {
        let word = "x".repeat(30);
        let row = Vec::from(["a".into(), format!("{word} {word} {word} {word}"), "1".into()]);
        let text = narrow_table(&["key", "about", "n"], &[row], "");
        let lines = Vec::from_iter(text.lines());
        assert_eq!(lines[1], format!("a    {word} {word} {word}  1"));
        assert_eq!(lines[2], format!("     {word}"));
    }

    #[test]
    fn a_column_with_no_room_moves_under_its_row() {
        let row = Vec::from([30, 35, 30, 30].map(|width| "x".repeat(width)));
        let text = narrow_table(&["a", "b", "c", "d"], core::slice::from_ref(&row), "");
        let lines = Vec::from_iter(text.lines());
        assert_eq!(lines[0].replace(' ', ""), "acd");
        assert_eq!(lines[2], format!("    b: {}", row[1]));
    }
}
