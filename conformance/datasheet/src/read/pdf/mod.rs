//! A PDF: `marks` takes the glyphs and strokes of a page, `rules` joins the strokes, `walls`
//! finds the cells between them, `grid` makes those tables, `words` reads the glyphs, and `pages`
//! joins the pages.

mod grid;
mod guard;
mod marks;
mod open;
mod pages;
mod rules;
mod symbols;
mod walls;
mod words;

use std::panic::{AssertUnwindSafe, catch_unwind};

use hayro_interpret::InterpreterCache;
use panelspec_conformance::report::InputError;

use crate::document::{Document, Place};
use pages::{Item, Piece};

/// The most bytes that the lines and cells of a file may take.
const MAX_TEXT: usize = 64 << 20;

/// Readers accept a header anywhere in the first kilobyte.
pub(super) fn is_one(bytes: &[u8]) -> bool {
    bytes[..bytes.len().min(1024)].windows(5).any(|start| start == b"%PDF-")
}

/// The PDF library may panic on a damaged file.
pub(super) fn read(bytes: &[u8]) -> Result<Document, InputError> {
    catch_unwind(AssertUnwindSafe(|| read_pages(bytes))).unwrap_or_else(|_| Err(open::damaged()))
}

fn draws_too_much() -> InputError {
    InputError::new("it draws more than the limit")
}

fn read_pages(bytes: &[u8]) -> Result<Document, InputError> {
    guard::check_index(bytes)?;
    let pdf = open::open(bytes)?;
    let mut allowance = guard::Allowance::of(&pdf)?;
    let cache = InterpreterCache::new();
    let mut budget = marks::MAX_MARKS;
    let mut size = 0;
    let mut all = Vec::new();
    for (number, page) in (1..).zip(pdf.pages().iter()) {
        let place = Place::Page(number);
        let on_page = |error: InputError| InputError::new(format!("{place}: {}", error.cause()));
        allowance.draw(page).map_err(on_page)?;
        let items = items(marks::of(page, &cache, &mut budget).map_err(on_page)?, place);
        size += items.iter().map(Item::size).sum::<usize>();
        if size > MAX_TEXT {
            let cause = format!("its text and tables take more than {} MiB", MAX_TEXT >> 20);
            return Err(InputError::new(cause));
        }
        all.push(items);
    }
    if all.iter().flatten().all(|item| matches!(item.piece, Piece::Picture(_))) {
        return Err(InputError::new(
            "the PDF has no text, only pictures: run it through OCR first",
        ));
    }
    Ok(pages::join(all))
}

/// What is on one page, from the top.
fn items(marks: marks::Marks, place: Place) -> Vec<Item> {
    let rules = rules::Rules::new(marks.strokes, marks.height);
    let (mut items, loose) = grid::tables(marks.glyphs, &rules, place);
    for line in words::lines(loose) {
        let piece = Piece::Line(line.spaced(place));
        items.push(Item { top: line.baseline, piece });
    }
    items.extend(marks.pictures.into_iter().map(|top| Item { top, piece: Piece::Picture(place) }));
    items.sort_by(|a, b| a.top.total_cmp(&b.top));
    items
}
