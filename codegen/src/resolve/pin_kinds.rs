//! The electrical kind of a pin, where the pin table has no I/O column.

use panelspec_core::tables::{Io, Signal};

/// `GND`, `AGND`, `LED_GND`, `VSS2`; not `GND_DET`, which is a signal.
fn names_ground(name: &str) -> bool {
    let stem = name.trim_end_matches(|char: char| char.is_ascii_digit());
    let last_word = stem.rsplit(['_', ' ', '-']).next().unwrap_or(stem);
    let with_one_letter = |ground: &str| {
        let rest = last_word.strip_prefix(ground).or(last_word.strip_suffix(ground));
        rest.is_some_and(|rest| rest.len() <= 1)
    };
    last_word == "GROUND" || with_one_letter("GND") || with_one_letter("VSS")
}

pub(super) fn implied(name: &str, signal: Option<Signal>, has_supply: bool) -> Io {
    let name = name.to_ascii_uppercase();
    match signal {
        Some(signal) => signal.usual_io(),
        None if names_ground(&name) => Io::Ground,
        None if has_supply => Io::Power,
        None if matches!(name.as_str(), "NC" | "N.C." | "N.C" | "N/C") => Io::Nc,
        None => Io::Unknown,
    }
}
