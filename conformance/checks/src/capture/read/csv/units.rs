//! Units of time, in the title of a column or after a number.

use crate::capture::read::chunks::text;

/// The names of each unit, and how many places of picoseconds it has.
const UNITS: [(&[&str], i32); 6] = [
    (&["s", "sec", "secs", "second", "seconds"], 12),
    (&["ms", "msec", "milliseconds", "㎳"], 9),
    (&["us", "µs", "μs", "usec", "µsec", "μsec", "microseconds", "㎲"], 6),
    (&["ns", "nsec", "nanoseconds", "㎱"], 3),
    (&["ps", "psec", "picoseconds", "㎰"], 0),
    (&["fs", "femtoseconds"], -3),
];

fn places(unit: &str) -> Option<i32> {
    let unit = unit.to_lowercase();
    UNITS.iter().find(|known| known.0.contains(&&*unit)).map(|known| known.1)
}

fn words(title: &str) -> impl Iterator<Item = &str> {
    let is_in_word = |it: char| it.is_alphanumeric() || ('㎰'..='㎳').contains(&it);
    title.split(move |it| !is_in_word(it)).filter(|word| !word.is_empty())
}

/// The letters of `title` after any `Time` or `Timestamp`.
pub(super) fn unit_in(title: &str) -> String {
    let letters: String = title.to_lowercase().chars().filter(|it| it.is_alphabetic()).collect();
    // The plural is no unit.
    if letters == "timestamps" && !title.contains(['[', '(', ' ', '_'])
        || title.eq_ignore_ascii_case("times")
    {
        return String::new();
    }
    let unit = letters.strip_prefix("timestamp").or(letters.strip_prefix("time"));
    unit.unwrap_or(&letters).to_owned()
}

/// The unit of `Time [ns]`, `timeNs`, `t/us` or `Sim time in ps`. `Time [10 ns]` has none of ours.
pub(super) fn places_in_title(title: &str) -> Option<i32> {
    let is_multiple = |word: &str| word.starts_with(|it: char| it.is_ascii_digit()) && word != "1";
    if words(title).any(is_multiple) {
        return None;
    }
    places(&unit_in(title)).or_else(|| places(words(title).last()?))
}

/// Whether `title` may stand above times, though it does not start with `Time`.
pub(super) fn suggests_time(title: &str) -> bool {
    title.to_lowercase().contains("time")
        || title.eq_ignore_ascii_case("t")
        || places_in_title(title).is_some()
}

/// Whether `cell` is only a unit, such as `(us)`.
pub(super) fn is_unit(cell: &str) -> bool {
    words(cell).count() == 1 && words(cell).all(|word| places(word).is_some())
}

/// The number of `12.5 ns`, and the places of its unit.
pub(super) fn split_unit(cell: &[u8]) -> Option<(&[u8], i32)> {
    let (number, unit) = cell.split_at(cell.iter().rposition(u8::is_ascii_digit)? + 1);
    let unit = unit.trim_ascii();
    let places = match str::from_utf8(unit) {
        Ok(unit) => places(unit.trim()),
        Err(_) => places(text(unit).trim()),
    };
    Some((number, places?))
}
