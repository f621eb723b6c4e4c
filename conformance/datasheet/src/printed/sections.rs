//! The headings of a document's sections.

const LONGEST_TITLE: usize = 80;

/// A section, with those around it.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Section {
    /// Such as `3.1.1` or `C`. It may be empty.
    pub number: String,
    /// Its title.
    pub title: String,
    /// The titles of the sections around it, outermost first.
    pub within: Vec<String>,
}

/// The sections that are open.
#[derive(Default)]
pub(super) struct Outline(Vec<Section>);

impl Outline {
    pub(super) fn section(&self) -> Section {
        self.0.last().cloned().unwrap_or_default()
    }

    /// Opens a section if `line` is its heading.
    pub(super) fn follow(&mut self, line: &str) {
        // The number may end in a Chinese comma or after a space, and a bullet may stand for it.
        let line = line.replacen('、', ". ", 1).replacen(" .", ".", 1);
        let line =
            line.trim_start_matches(|char: char| !char.is_ascii() && !char.is_alphanumeric());
        let Some((number, title)) = heading(line) else { return };
        let is_caption =
            number.is_empty() && (title.starts_with("Table") || title.starts_with("Fig"));
        if is_caption && self.0.iter().any(|open| !open.number.is_empty()) {
            return;
        }
        let is_around = |outer: &Section| {
            let rest =
                number.strip_prefix(outer.number.strip_suffix(".0").unwrap_or(&outer.number));
            rest.is_some_and(|rest| rest.starts_with(['.', '-']) && outer.number != number)
                || depth(&outer.number).zip(depth(number)).is_some_and(|(outer, own)| outer < own)
        };
        self.0.retain(is_around);
        let within = self.0.iter().map(|outer| outer.title.clone()).collect();
        self.0.push(Section { number: number.to_owned(), title: title.to_owned(), within });
    }
}

/// Where the kinds of numbering are mixed, `B` holds `2`, which holds `a`.
fn depth(number: &str) -> Option<u8> {
    Some(match number.chars().next()? {
        'A'..='Z' => 0,
        'a'..='z' => 2,
        _ => 1,
    })
}

/// The number and the title of a heading.
fn heading(line: &str) -> Option<(&str, &str)> {
    const ENDINGS: [&str; 7] = [
        "characteristics",
        "ratings",
        "description",
        "specifications",
        "assignment",
        "of revision",
        "revision history",
    ];
    let line = line.trim();
    // A title such as `8080 Interface` needs a number that no measurement could be.
    let is_deep = line.split(' ').next().is_some_and(|number| number.matches('.').count() >= 2);
    let is_title = |title: &str| {
        title.len() <= LONGEST_TITLE
            && title.starts_with(|char: char| char.is_uppercase() || is_deep && char.is_ascii_digit())
            && title.chars().filter(char::is_ascii_alphabetic).count() >= 3
            && !title.contains("...")
            && !title.contains('…')
            // A numbered note is a sentence.
            && title.split(' ').count() <= if title.contains(". ") || title.ends_with('.') { 6 } else { 12 }
    };
    let digits =
        line.find(|char: char| !char.is_ascii_digit() && !".-".contains(char)).unwrap_or(0);
    let lettered = matches!(line.as_bytes(), [b'A'..=b'Z' | b'a'..=b'z', b'.', b' ', ..]);
    let is_under_letter =
        matches!(line.as_bytes(), [b'A'..=b'Z' | b'a'..=b'z', b'.', b'1'..=b'9', b' ', ..]);
    let (number, title) = line.split_at(if lettered {
        2
    } else if is_under_letter {
        3
    } else {
        digits
    });
    let number = number.trim_end_matches(['.', '-']);
    let title = title.trim();
    // `2.0 Ratings` is a chapter, but `3.0 V` starts a sentence.
    let is_chapter = title.split(' ').next().is_some_and(|word| word.len() > 3 || word == "PIN");
    let parts = number.strip_suffix(".0").filter(|_| is_chapter).unwrap_or(number);
    let is_number =
        parts.split(['.', '-']).all(|part| (1..=2).contains(&part.len()) && part != "0");
    let is_named = || {
        let lower = title.to_lowercase();
        lower.split(' ').count() <= 5 && ENDINGS.iter().any(|ending| lower.ends_with(ending))
    };
    (is_title(title) && (is_number || number.is_empty() && is_named())).then_some((number, title))
}
