//! Cleans what a table prints: a cell, a unit, a symbol, and a run of pins.

use panelspec_core::Unit;

/// The most pins that one printed run may stand for.
const LONGEST_RUN: u32 = 256;

/// The signs that East Asian fonts have for whole units.
const UNIT_SIGNS: [(char, &str); 19] = [
    ('㎡', "m2"),
    ('˚', "°"),
    ('㎳', "ms"),
    ('㎲', "us"),
    ('㎱', "ns"),
    ('㎰', "ps"),
    ('㎃', "mA"),
    ('㎂', "uA"),
    ('㎷', "mV"),
    ('㎸', "kV"),
    ('㎽', "mW"),
    ('㎐', "Hz"),
    ('㎑', "kHz"),
    ('㎒', "MHz"),
    ('㎜', "mm"),
    ('㎛', "um"),
    ('㏅', "cd"),
    ('㏀', "kohm"),
    ('㏁', "Mohm"),
];

/// `text` on one line, with plain dashes, brackets and spaces.
pub fn plain(text: &str) -> String {
    let mut plain = String::new();
    for char in text.chars() {
        match char {
            '\u{2010}'..='\u{2015}' | '−' | '─' | '﹣' | '\u{AD}' => plain.push('-'),
            '∼' | '〜' => plain.push('~'),
            '×' | '∗' | '·' => plain.push('*'),
            '【' => plain.push('('),
            '】' => plain.push(')'),
            '\u{200B}' | '\u{FEFF}' | '$' | '\\' => {}
            // The full-width forms of ASCII.
            '！'..='～' => plain.extend(char::from_u32(u32::from(char) - 0xFEE0)),
            _ => plain.push(char),
        }
    }
    Vec::from_iter(plain.split_whitespace()).join(" ")
}

/// A cell as a spec writes it, with no note marks. It is empty if it sets no limit.
///
/// The brackets of a provisional value stay. What is not understood is left as it is.
pub fn cell(text: &str) -> String {
    let text = without_notes(&plain(text));
    if text.chars().all(|char| "-_/= ".contains(char)) || ["NA", "N/A"].contains(&text.as_str()) {
        return String::new();
    }
    let text = text.replace("+/-", "±").replace("( ", "(").replace(" )", ")");
    let text = text.replace("± ", "±").replace(" ±", "±");
    let (open, inner, close) = match text.strip_prefix('(').and_then(|it| it.strip_suffix(')')) {
        Some(inner) if !inner.contains(['(', ')']) => ("(", inner, ")"),
        _ => ("", text.as_str(), ""),
    };
    format!("{open}{}{close}", number(inner).as_deref().unwrap_or(inner))
}

/// `- 0.3`, `+5`, `285-`, `1,200` and `10^5` as plain numbers.
fn number(text: &str) -> Option<String> {
    let sign = if text.starts_with('-') { "-" } else { "" };
    let digits = text.strip_prefix(['-', '+']).unwrap_or(text).trim_end_matches('-').trim();
    if let Some(power) = digits.strip_prefix("10^").filter(|it| it.parse::<i8>().is_ok()) {
        return Some(format!("{sign}1e{power}"));
    }
    let mut groups = digits.split('.').next()?.split(',');
    let first = groups.next()?;
    let is_grouped = (1..=3).contains(&first.len()) && !first.starts_with('0');
    let commas_group = groups.all(|group| is_grouped && group.len() == 3);
    let is_number = digits.starts_with(|char: char| char.is_ascii_digit())
        && digits.chars().all(|char| char.is_ascii_digit() || ".,".contains(char));
    (is_number && commas_group).then(|| format!("{sign}{}", digits.replace(',', "")))
}

/// `text` without `(*1)`, `(Note 2)`, `Note 2`, a raised `(1)` or a closing star.
pub fn without_notes(text: &str) -> String {
    let mut kept = String::new();
    let mut rest = text;
    while let Some(first) = rest.chars().next() {
        let length = note_length(&kept, rest);
        if length == 0 {
            kept.push(first);
        }
        rest = &rest[length.max(first.len_utf8())..];
    }
    kept.trim_end_matches(['*', ' ', '^']).trim().to_owned()
}

/// The length of the note mark that starts `rest`, or 0.
fn note_length(before: &str, rest: &str) -> usize {
    let is_mark = |char: char| char.is_ascii_digit() || " ,.*-".contains(char);
    let is_note = |text: &str| text.get(..4).is_some_and(|it| it.eq_ignore_ascii_case("note"));
    let raised = rest.strip_prefix('^');
    if let Some((inner, after)) =
        raised.unwrap_or(rest).strip_prefix('(').and_then(|it| it.split_once(')'))
    {
        let inner = inner.trim();
        let is_marked = raised.is_some() || inner.starts_with('*');
        if is_note(inner) || is_marked && inner.chars().all(is_mark) {
            return rest.len() - after.len();
        }
    }
    let word = raised.unwrap_or(rest);
    if is_note(word) && !before.ends_with(char::is_alphabetic) {
        let after = word[4..].trim_start_matches(is_mark);
        if !after.starts_with(char::is_alphabetic) {
            return rest.len() - after.len();
        }
    }
    match raised.and_then(|it| it.strip_prefix('*')) {
        Some(after) => rest.len() - after.trim_start_matches(is_mark).len(),
        None => 0,
    }
}

/// A unit as a spec writes it, or as it is printed if we know no such unit. A dash is empty.
pub fn unit(text: &str) -> String {
    let text = without_notes(&plain(text));
    if let Some(known) = before_brackets(&text) {
        return known;
    }
    let text = text.trim_matches(['(', ')', '[', ']', ' ']);
    if text.chars().all(|char| char == '-') {
        return String::new();
    }
    let mut tight = text.replace([' ', '^', '{', '}'], "");
    if !tight.is_ascii() {
        for (sign, letters) in UNIT_SIGNS {
            tight = tight.replace(sign, letters);
        }
        // A unit in two languages.
        let latin =
            tight.trim_end_matches(|char| ('\u{4E00}'..='\u{9FFF}').contains(&char)).to_owned();
        if !latin.is_empty() {
            tight = latin;
        }
    }
    let bare = tight.trim_matches('.');
    if let Some(known) = [text, &tight, bare].into_iter().find(|it| it.parse::<Unit>().is_ok()) {
        return known.to_owned();
    }
    // Letter case may differ only where it cannot be a prefix or another unit.
    let is_spelt = |known: &&&str| {
        known.len() > 2 && !known.starts_with(['m', 'M']) && known.eq_ignore_ascii_case(bare)
    };
    let known = Unit::ALL.iter().flat_map(|unit| unit.spellings()).find(is_spelt);
    known.map_or(text, |known| known).to_owned()
}

/// The unit of `V(rms)`, of `H (1)` with its note mark, and of `cd/m2 (nit)`, which says it twice.
fn before_brackets(text: &str) -> Option<String> {
    let (first, second) = text.strip_suffix(')')?.split_once('(')?;
    let first = first.trim();
    let known = first.parse::<Unit>().ok().filter(|unit| *unit != Unit::One)?;
    if matches!(second.as_bytes(), [b'1'..=b'9']) || second.parse::<Unit>().ok() == Some(known) {
        return Some(first.to_owned());
    }
    let whole = format!("{first}{second}");
    (second.len() > 1 && whole.parse::<Unit>().is_ok()).then_some(whole)
}

/// `text` with Latin letters for the Cyrillic and Greek ones that OCR takes them for.
pub fn latin(text: &str) -> String {
    const LOOK_ALIKES: &str = "АВЕКМНОРСТХаеорсухΑΒΕΗΙΚΜΝΟΡΤΧ";
    const LATIN: &str = "ABEKMHOPCTXaeopcyxABEHIKMNOPTX";
    if text.is_ascii() {
        return text.to_owned();
    }
    let twin = |char| LOOK_ALIKES.chars().zip(LATIN.chars()).find(|(alike, _)| *alike == char);
    text.chars().map(|char| twin(char).map_or(char, |(_, latin)| latin)).collect()
}

/// A symbol with no note marks, spaces or marks of a subscript.
pub fn symbol(text: &str) -> String {
    let symbol = without_notes(&plain(text)).replace("_{", "").replace([' ', '^', '{', '}'], "");
    if symbol.chars().all(|char| char == '-') { String::new() } else { symbol }
}

/// What two printings of one symbol or name share: its letters and digits, in one case, with those
/// that OCR or a font confuses made the same. It is for comparing, not for showing.
pub fn likeness(text: &str) -> String {
    let mut likeness = String::new();
    for char in latin(&symbol(text)).to_lowercase().chars() {
        match char {
            'i' | 'l' | '|' | 'ι' => likeness.push('1'),
            'o' | 'ο' => likeness.push('0'),
            'μ' | 'µ' => likeness.push('u'),
            'ν' => likeness.push('v'),
            'τ' => likeness.push('t'),
            'η' => likeness.push('h'),

            'ɵ' | 'ϑ' | 'ө' => likeness.push('θ'),
            'ϕ' | 'ø' | 'ф' | 'ψ' => likeness.push('φ'),
            _ if char.is_alphanumeric() => likeness.push(char),
            _ => {}
        }
    }
    likeness
}

/// Each pin of `5~12` and `R0~R7`, or of `1, 2` and `GND`, with its name.
///
/// It is `None` if the numbers cannot be read, or the names are a run of another length.
pub fn pins(numbers: &str, names: &str) -> Option<Vec<(u32, String)>> {
    let numbers = pin_numbers(numbers)?;
    let name = symbol(names);
    if let [number] = numbers[..] {
        return Some(vec![(number, name)]);
    }
    let listed = Vec::from_iter(names.split([',', '\n']).map(symbol).filter(|it| !it.is_empty()));
    let names = match name_run(&name) {
        Some(run) => run,
        None if listed.len() == numbers.len() => listed,
        None if name.contains([',', '~']) => return None,
        None => vec![name; numbers.len()],
    };
    (names.len() == numbers.len()).then(|| numbers.into_iter().zip(names).collect())
}

pub(crate) fn pin_numbers(text: &str) -> Option<Vec<u32>> {
    let text = without_notes(&plain(text)).replace("to", "~").replace("..", "~").replace('-', "~");
    let text = text.replace(" ~", "~").replace("~ ", "~");
    let mut numbers = Vec::new();
    for part in text.split([',', ' ', '、', '/', '&']).filter(|part| !part.is_empty()) {
        let (first, last) = part.split_once('~').unwrap_or((part, part));
        numbers.extend(run(first, last.trim_end_matches('.'))?);
    }
    (!numbers.is_empty()).then_some(numbers)
}

/// The names of `R0~R7`, `DB15-DB8`, `R0-7` or `D[7:0]`.
pub fn name_run(name: &str) -> Option<Vec<String>> {
    let name = name.replace(['[', ']', '<', '>', '(', ')'], "").replace("..", "~");
    let (first, last) = name.split_once(['~', '-', ':'])?;
    let stem = first.trim_end_matches(|char: char| char.is_ascii_digit());
    let numbers = run(&first[stem.len()..], last.strip_prefix(stem).unwrap_or(last))?;
    Some(numbers.iter().map(|number| format!("{stem}{number}")).collect())
}

fn run(first: &str, last: &str) -> Option<Vec<u32>> {
    let first: u32 = first.parse().ok()?;
    let last: u32 = last.parse().ok()?;
    if first.abs_diff(last) >= LONGEST_RUN {
        return None;
    }
    Some(if first <= last { (first..=last).collect() } else { (last..=first).rev().collect() })
}
