//! The characters of East Asian keyboards, as those that mean the same elsewhere.

use std::borrow::Cow;

/// How far the full-width forms are above ASCII.
const FULL_WIDTH_OFFSET: u32 = 0xFEE0;

const COMPATIBLE: [(char, &str); 40] = [
    ('\u{3000}', " "),
    ('〜', "~"),
    ('∼', "~"),
    ('≧', "≥"),
    ('≦', "≤"),
    ('﹪', "%"),
    ('﹣', "-"),
    ('∶', ":"),
    ('【', "["),
    ('】', "]"),
    ('〔', "["),
    ('〕', "]"),
    ('㏅', "cd"),
    ('㎡', "m2"),
    ('㎠', "cm2"),
    ('㎛', "um"),
    ('㎜', "mm"),
    ('㎝', "cm"),
    ('㎂', "uA"),
    ('㎃', "mA"),
    ('㎶', "uV"),
    ('㎷', "mV"),
    ('㎸', "kV"),
    ('㎼', "uW"),
    ('㎽', "mW"),
    ('㎰', "ps"),
    ('㎱', "ns"),
    ('㎲', "us"),
    ('㎳', "ms"),
    ('㎐', "Hz"),
    ('㎑', "kHz"),
    ('㎒', "MHz"),
    ('㏀', "kohm"),
    ('㏁', "Mohm"),
    ('㎊', "pF"),
    ('㎋', "nF"),
    ('㎌', "uF"),
    ('㎎', "mg"),
    ('㎏', "kg"),
    ('㏈', "dB"),
];

/// `cd/㎡` is `cd/m2`, and `３．３Ｖ` is `3.3V`.
pub(super) fn plain(text: &str) -> Cow<'_, str> {
    if text.is_ascii() {
        return Cow::Borrowed(text);
    }
    let mut plain = String::with_capacity(text.len());
    for char in text.chars() {
        if ('！'..='～').contains(&char) {
            plain.extend(char::from_u32(u32::from(char) - FULL_WIDTH_OFFSET));
        } else if let Some((_, spelling)) = COMPATIBLE.iter().find(|known| known.0 == char) {
            plain.push_str(spelling);
        } else {
            plain.push(char);
        }
    }
    Cow::Owned(plain)
}
