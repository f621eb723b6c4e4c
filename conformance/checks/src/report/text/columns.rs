//! The table of a group's numbers, fitted to the page.

use panelspec_core::layout::{Layout, PAGE_WIDTH, fill, paragraph, width_of};

use super::page::{BOLD, INDENT, Page};
use crate::report::cells::Cells;
use crate::report::citations::Footnotes;
use crate::report::{Entry, printable};

type Line = [String; 9];

const HEADINGS: [&str; 9] = ["", "Row", "Measured", "", "Min", "Typ", "Max", "Margin", "Section"];
const STANDING: usize = 0;
const NAME: usize = 1;
const UNIT: usize = 3;
const SECTION: usize = 8;
const RIGHT_ALIGNED: [usize; 5] = [2, 4, 5, 6, 7];

/// The room for the names of rows, which wrap to fit.
const NARROWEST_NAME: usize = 20;
const WIDEST_NAME: usize = 48;

/// A row with a wider number is written as a sentence.
const WIDEST_NUMBER: usize = 24;

/// The cells of one entry.
pub(super) struct Row(Line);

pub(super) struct Columns {
    layout: Layout,
    widest_number: usize,
    name_width: usize,
    has_headings: bool,
    /// The sections, if they have no room in the rows, which then have a letter for each.
    legend: Option<Footnotes<String>>,
}

impl Row {
    /// `None` for an entry with no numbers.
    pub(super) fn of(entry: &Entry, citation: &str) -> Option<Self> {
        let Cells { measured, unit, min, typ, max, margin } =
            Cells::of(entry.finding.as_ref()?, entry.range);
        let standing = entry.standing();
        let cells =
            [standing, &entry.subject, &measured, unit, &min, &typ, &max, &margin, citation];
        Some(Self(cells.map(|cell| printable(cell).into_owned())))
    }

    fn widest_number(&self) -> usize {
        self.0[NAME + 1..SECTION].iter().map(|cell| width_of(cell)).max().unwrap_or(0)
    }
}

impl Columns {
    /// The columns for `rows`, with `standing_width` for the verdicts. `None` if no row fits.
    pub(super) fn fit(rows: &[&Row], standing_width: usize) -> Option<Self> {
        let widest_of = |column: usize| rows.iter().map(|row| width_of(&row.0[column])).max();
        let name = widest_of(NAME)?.max(HEADINGS[NAME].len());
        let section = widest_of(SECTION)?.max(HEADINGS[SECTION].len());
        let mark = mark(rows.len()).len();
        for widest_number in (1..=WIDEST_NUMBER).rev() {
            let mut layout = numbers(rows, widest_number, standing_width)?;
            let room = PAGE_WIDTH.saturating_sub(INDENT.len() + layout.width_up_to(SECTION + 1));
            let has_sections = name <= WIDEST_NAME && name + section <= room;
            let name_width = name.min(WIDEST_NAME).min(room.saturating_sub(mark));
            if name_width >= name.min(NARROWEST_NAME) {
                layout.fit(&["", " ".repeat(name_width).as_str()]);
                let legend = (!has_sections).then(Footnotes::default);
                return Some(Self {
                    layout,
                    widest_number,
                    name_width,
                    has_headings: false,
                    legend,
                });
            }
        }
        None
    }

    pub(super) fn holds(&self, row: &Row) -> bool {
        row.widest_number() <= self.widest_number
    }

    fn write_headings(&self, page: &mut Page) {
        let count = if self.legend.is_some() { SECTION } else { HEADINGS.len() };
        let mut line = String::new();
        self.layout.write(INDENT, &HEADINGS[..count], &mut line);
        page.text += &(page.styled(BOLD, line.trim_end()) + "\n");
    }

    pub(super) fn write(&mut self, page: &mut Page, entry: &Entry, Row(mut cells): Row) {
        if !std::mem::replace(&mut self.has_headings, true) {
            self.write_headings(page);
        }
        if let Some(legend) = self.legend.as_mut().filter(|_| !cells[SECTION].is_empty()) {
            cells[SECTION] = mark(legend.cite(std::mem::take(&mut cells[SECTION])));
        }
        let mut name = fill(&cells[NAME], self.name_width).into_iter();
        cells[NAME] = name.next().unwrap_or_default();
        let standing = page.standing(entry);
        self.layout.write_with(INDENT, &cells, &mut page.text, |column, cell, text| {
            text.push_str(if column == STANDING { &standing } else { cell });
        });
        for rest in name {
            self.layout.write(INDENT, &["", rest.as_str()], &mut page.text);
        }
    }

    pub(super) fn write_legend(self, page: &mut Page) {
        for (number, section) in (1..).zip(self.legend.unwrap_or_default().0) {
            page.text += &paragraph(&format!("{INDENT}{} ", mark(number)), &section);
        }
    }
}

/// The layout with no room yet for names or sections; `None` if every row has too wide a number.
fn numbers(rows: &[&Row], widest_number: usize, standing_width: usize) -> Option<Layout> {
    let lines = rows.iter().filter(|row| row.widest_number() <= widest_number);
    let mut lines = lines.map(|row| row.0.each_ref().map(String::as_str)).peekable();
    lines.peek()?;
    let mut layout = Layout::default();
    layout.fit(&[" ".repeat(standing_width)]);
    for mut cells in lines.chain([HEADINGS]) {
        cells[NAME] = "";
        cells[SECTION] = "";
        layout.fit(&cells);
    }
    layout.columns[UNIT].gap = 1;
    for column in RIGHT_ALIGNED {
        layout.columns[column].is_right_aligned = true;
    }
    Some(layout)
}

/// `[a]` for 1, and `[aa]` for 27. Errata have the numbers.
fn mark(mut number: usize) -> String {
    let mut letters = String::new();
    while number > 0 {
        number -= 1;
        letters.insert(0, char::from(b'a' + (number % 26) as u8));
        number /= 26;
    }
    format!("[{letters}]")
}
