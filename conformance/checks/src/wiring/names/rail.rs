//! The names of supplies and grounds.

use panelspec_core::Ratio;

use super::{Meaning, without_number};

const GROUNDS: &[&str] = &[
    "GND", "AGND", "DGND", "PGND", "SGND", "GNDA", "GNDD", "GNDS", "GNDPWR", "GNDREF", "VSS",
    "VSSA", "VSSD", "AVSS", "DVSS", "0V", "GROUND", "EARTH",
];

const RAILS: &[&str] = &[
    "VCC", "VDD", "VCCA", "VDDA", "VCCD", "VDDD", "AVCC", "AVDD", "DVCC", "DVDD", "PVCC", "PVDD",
    "VCCIO", "VDDIO", "IOVCC", "IOVDD", "VIO", "VCI", "VIN", "VBAT", "VBATT", "BATT", "VSYS",
];

/// `3V3`, `3.3V`, `P5V` or `1V8A`, as a number.
pub(super) fn volts(word: &str) -> Option<Ratio> {
    if word == "VBUS" {
        return Some(Ratio::whole(5));
    }
    let (whole, rest) = word.strip_prefix('P').unwrap_or(word).split_once('V')?;
    let fraction =
        ["DC", "A", "D", "P"].iter().find_map(|kind| rest.strip_suffix(kind)).unwrap_or(rest);
    let is_number = |text: &str| text.bytes().all(|byte| byte.is_ascii_digit() || byte == b'.');
    (!whole.is_empty() && is_number(whole) && is_number(fraction)).then_some(())?;
    if fraction.is_empty() {
        whole.parse().ok()
    } else {
        format!("{whole}.{fraction}").parse().ok()
    }
}

/// The meaning of a name that is made of nothing but such words.
pub(super) fn meaning(words: &[&str], is_negative: bool) -> Option<Meaning> {
    if matches!(words, [word] if GROUNDS.contains(&without_number(word))) {
        return Some(Meaning::Ground);
    }
    let mut found = None;
    for word in words.iter().filter(|word| !RAILS.contains(&without_number(word))) {
        let glued = || RAILS.iter().find_map(|rail| volts(word.strip_prefix(rail)?));
        if found.replace(volts(word).or_else(glued)?).is_some() {
            return None;
        }
    }
    let signed =
        if is_negative { found.and_then(|volts| Ratio::ZERO.checked_sub(volts)) } else { found };
    (!words.is_empty()).then_some(Meaning::Rail(signed))
}
