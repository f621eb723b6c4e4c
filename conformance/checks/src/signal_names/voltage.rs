//! Voltages as names spell them.

use panelspec_core::Ratio;

/// `3V3`, `3.3V`, `P5V` or `1V8A`, as a number.
pub(super) fn volts(word: &str) -> Option<Ratio> {
    if word == "VBUS" {
        return Some(Ratio::whole(5));
    }
    let (whole, rest) = word.strip_prefix('P').unwrap_or(word).split_once('V')?;
    let fraction =
        ["DC", "A", "D", "P"].iter().find_map(|kind| rest.strip_suffix(kind)).unwrap_or(rest);
    let is_number = |text: &str| text.bytes().all(|byte| byte.is_ascii_digit() || byte == b'.');
    if whole.is_empty() || !is_number(whole) || !is_number(fraction) {
        return None;
    }
    if fraction.is_empty() {
        whole.parse().ok()
    } else {
        format!("{whole}.{fraction}").parse().ok()
    }
}
