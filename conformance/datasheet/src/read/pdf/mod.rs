//! A PDF: `marks` takes the glyphs and strokes of a page, `rules` joins the strokes, `grid` finds
//! the cells between them, `words` reads the glyphs, and `pages` joins the pages.

mod grid;
mod guard;
mod marks;
mod open;
mod pages;
mod rules;
mod symbols;
mod words;

use hayro_interpret::InterpreterCache;
use panelspec_conformance::report::InputError;

use crate::document::{Document, Place};
use pages::{Item, Piece};

/// Readers accept a header anywhere in the first kilobyte.
pub(super) fn is_one(bytes: &[u8]) -> bool {
    bytes[..bytes.len().min(1024)].windows(5).any(|start| start == b"%PDF-")
}

pub(super) fn read(bytes: &[u8]) -> Result<Document, InputError> {
    guard::check_inflated_size(bytes)?;
    let pdf = guard::quietly(|| open::open(bytes)).unwrap_or_else(|_| Err(open::damaged()))?;
    let cache = InterpreterCache::new();
    let mut budget = marks::MAX_MARKS;
    let mut all = Vec::new();
    for (number, page) in (1..).zip(pdf.pages().iter()) {
        let place = Place::Page(number);
        let marks = marks::of(page, &cache, &mut budget)
            .map_err(|error| InputError::new(format!("{place}: {error}")))?;
        all.push(items(marks, place));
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
