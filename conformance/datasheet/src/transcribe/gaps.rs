//! What the document has and the spec lacks: pictures, and tables of other kinds.

use std::collections::BTreeSet;

use panelspec_core::Panel;

use super::sheet::{Doubt, Home, Sheet, one_line};
use super::source;
use crate::document::Place;
use crate::printed::words::{Words, joined};
use crate::printed::{Printed, PrintedTable};

/// The titles under which a table is expected.
const TABLES: &str = "characteristic*|rating*|pin assignment*|pin description*|pinassignment*|\
                      pin definition*|electrical|optical|operation condition*|operating condition*";

pub(super) fn note(sheet: &mut Sheet, printed: &Printed, passed_over: &[&PrintedTable]) {
    let has_timing = has(sheet, Home::Timing);
    let mut doubts = BTreeSet::new();
    let is_read = |title: &str| sheet.groups.iter().any(|it| it.head.get("source") == Some(title));
    for (section, place) in &printed.pictures {
        let title = one_line(&format!("{} {}", section.number, section.title));
        let own = Words::of(&section.title);
        let is_timing = own.has("timing*") || Words::of(&section.within.join(" ")).has("timing*");
        if own.has("diagram*|waveform*") && has_timing {
            continue;
        }
        let what = match is_timing && !has_timing && !has(sheet, Home::Commands) {
            true => "the timing table",
            false if own.has(TABLES) && !is_read(&title) => "a table",
            false => continue,
        };
        let text = format!("{title}: a picture, which could not be read; it may be {what}");
        doubts.insert(Doubt { place: Some(*place), text });
    }

    let mut others = BTreeSet::new();
    for table in passed_over {
        let title = source(table);
        if Words::of(&table.section.title).has(TABLES) && !is_read(&title) {
            let text = format!("{title}: a table whose headings are not understood");
            doubts.insert(Doubt { place: Some(table.place), text });
        } else {
            others.insert(table.place);
        }
    }
    if !others.is_empty() {
        let text = format!("tables of other kinds are not transcribed: {}", places(&others));
        doubts.insert(Doubt { place: None, text });
    }
    if !has_timing && !has(sheet, Home::Commands) {
        let pictures = BTreeSet::from_iter(printed.pictures.iter().map(|(_, place)| *place));
        let mut text = "no video timing was transcribed".to_owned();
        if !pictures.is_empty() {
            text += &format!("; pictures could not be read on {}", places(&pictures));
        }
        doubts.insert(Doubt { place: None, text });
    }
    if !has(sheet, Home::Connector) {
        doubts.insert(Doubt { place: None, text: "no pins were transcribed".to_owned() });
    }
    sheet.doubts.extend(doubts);
}

/// A module's missing tables may be those of its controller.
pub(super) fn point_to_controller(sheet: &mut Sheet, text: &Words, built_in: &[&Panel]) {
    if has(sheet, Home::Timing) || has(sheet, Home::Commands) {
        return;
    }
    let own = joined(sheet.identity.get("model").unwrap_or_default(), " ").to_ascii_lowercase();
    for Panel { model, .. } in built_in {
        // Modules often leave out the letter that ends a controller's name.
        let whole = model.to_ascii_lowercase();
        let stem = whole.trim_end_matches(char::is_alphabetic);
        let Some(named) = text.starting(&whole).or(text.starting(stem)) else { continue };
        if stem.len() >= 5 && !own.starts_with(stem) {
            let text = format!(
                "the text names {}, and the spec of {model} is built in: see `panelspec show {model}`",
                named.to_ascii_uppercase()
            );
            sheet.doubts.push(Doubt { place: None, text });
        }
    }
}

fn has(sheet: &Sheet, home: Home) -> bool {
    sheet.groups.iter().any(|group| group.home == home && group.is_kept())
}

/// Such as `pages 1-3, 7`.
pub(super) fn places(places: &BTreeSet<Place>) -> String {
    let mut runs: Vec<[usize; 2]> = Vec::new();
    let mut noun = "page";
    for place in places {
        let number = match *place {
            Place::Page(page) => usize::from(page),
            Place::Line(line) => {
                noun = "line";
                line
            }
        };
        match runs.last_mut() {
            Some([_, last]) if *last + 1 == number => *last = number,
            _ => runs.push([number; 2]),
        }
    }
    let run = |&[first, last]: &[usize; 2]| match first == last {
        true => first.to_string(),
        false => format!("{first}-{last}"),
    };
    let plural = if places.len() == 1 { "" } else { "s" };
    format!("{noun}{plural} {}", Vec::from_iter(runs.iter().map(run)).join(", "))
}
