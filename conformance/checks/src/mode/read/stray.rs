//! Tells what a reader does not know apart: what is beside the point, and what may be a mode.

use super::words::{self, Line};
use crate::input::{Account, Fate, InputError, Weight, quoted};

/// Words that announce a mode or a part of one, in any of the formats.
const SIGNS: [&str; 9] = [
    "modeline",
    "--newmode",
    "dpi_timings",
    "hdmi_timings",
    "DotClock",
    "HTimings",
    "VTimings",
    "hback-porch",
    "hfront-porch",
];

/// The name among `known` that `name` is, but for its case and a letter or two.
pub(super) fn slip<'a>(name: &str, known: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let mut best = None;
    for candidate in known {
        let allowed = (candidate.len() / 4).clamp(1, 2);
        if name.len().abs_diff(candidate.len()) > allowed {
            continue;
        }
        let distance = strsim::osa_distance(&name.to_lowercase(), &candidate.to_lowercase());
        if distance <= allowed && best.is_none_or(|(least, _)| distance < least) {
            best = Some((distance, candidate));
        }
    }
    best.map(|(_, candidate)| candidate)
}

/// Why a name that is not among `known` is not read, with the one that was probably meant.
pub(super) fn not_read<'a>(name: &str, known: impl IntoIterator<Item = &'a str>) -> String {
    match slip(name, known).filter(|&meant| meant != name) {
        Some(meant) => format!("is not read: is it a slip for `{meant}`?"),
        None => "is not read, and may change the signal".to_owned(),
    }
}

/// The error for a file with no mode, with the first few things that may be the cause.
pub(super) fn with_doubts(mut error: InputError, account: &Account) -> InputError {
    let doubts = account.remarks().iter().filter(|remark| remark.weight != Weight::PassedOver);
    for doubt in doubts.take(3) {
        error = error.adding(&format!("{}: {}", doubt.subject, doubt.reason));
    }
    error
}

/// The fate of a line that the format has no place for.
pub(super) fn fate(line: &Line) -> Fate {
    let first = line.words[0].text;
    let has_number = line.words.iter().any(|word| word.text.contains(char::is_numeric));
    if has_number && slip(first, SIGNS).is_some() || has_numbers_of_mode(line) {
        return Fate::Unjudged(format!(
            "the line of {} may be a mode, but is not read",
            quoted(first)
        ));
    }
    Fate::PassedOver("it states no mode".to_owned())
}

/// Whether seven numbers stand in a row, of which two could be sizes.
fn has_numbers_of_mode(line: &Line) -> bool {
    let is_size = |text: &str| {
        words::count(text, "size").is_ok_and(|size| (100..=u16::MAX.into()).contains(&size))
    };
    let mut runs = line.words.split(|word| !word.is_number());
    runs.any(|run| run.len() >= 7 && run.iter().filter(|word| is_size(word.text)).count() >= 2)
}
