//! Characters that a PDF's fonts name in their own ways.

/// The character that a reader sees. Word puts those of the Symbol font in a private area.
pub(super) fn plain(char: char) -> char {
    match char {
        '\u{F044}' => 'Δ',
        '\u{F046}' => 'Φ',
        '\u{F057}' => 'Ω',
        '\u{F064}' => 'δ',
        '\u{F066}' | '\u{F06A}' | '\u{F0C6}' => 'φ',
        '\u{F06D}' => 'µ',
        '\u{F071}' => 'θ',
        '\u{F074}' => 'τ',
        '\u{F079}' => 'ψ',
        '\u{F07E}' => '~',
        '\u{F0A3}' => '≤',
        '\u{F0B0}' => '°',
        '\u{F0B1}' => '±',
        '\u{F0B3}' => '≥',
        '\u{F0B4}' => '×',
        '\u{F020}'..='\u{F03E}' => shifted(char, 0xF000),
        // The full-width forms of Chinese and Japanese fonts.
        '\u{FF01}'..='\u{FF5E}' => shifted(char, 0xFEE0),
        '\u{AD}' | '\u{2010}'..='\u{2013}' | '\u{2212}' => '-',
        _ if char.is_whitespace() => ' ',
        _ if char.is_control() => char::REPLACEMENT_CHARACTER,
        _ => char,
    }
}

fn shifted(char: char, by: u32) -> char {
    char::from_u32(u32::from(char) - by).unwrap_or(char)
}
