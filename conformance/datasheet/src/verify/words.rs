//! The words of a label, in a form that a spec and its datasheet share.

use std::sync::LazyLock;

use panelspec_core::tables::Row;

use super::value::without_markup;
use crate::printed::cells;

/// Words are cut to this, which also ends most misspellings.
const STEM: usize = 4;

const EMPTY_WORDS: [&str; 16] = [
    "the", "of", "and", "at", "in", "to", "for", "with", "a", "an", "is", "per", "note", "from",
    "or", "by",
];

/// A word of ours, and what datasheets print for it.
const SYNONYMS: [(&str, &str); 45] = [
    ("width", "dimension size outline area horizontal"),
    ("height", "dimension size outline area vertical"),
    ("length", "dimension size outline"),
    ("depth", "dimension size outline thickness"),
    ("thickness", "dimension size outline depth"),
    ("columns", "resolution pixels dots matrix format"),
    ("rows", "resolution pixels dots matrix format"),
    ("diagonal", "size inch"),
    ("weight", "mass"),
    ("luminance", "brightness"),
    ("horizontal", "h hsync hs hsd hsy line"),
    ("vertical", "v vsync vs vsd vsy frame field"),
    ("h", "horizontal hsync hs hsd hsy line"),
    ("v", "vertical vsync vs vsd vsy frame field"),
    ("active", "display valid resolution viewing"),
    ("total", "period cycle"),
    ("period", "cycle time"),
    ("sync", "pulse width hsync vsync"),
    ("start", "back blanking"),
    ("clock", "dclk clk pclk dotclk frequency"),
    ("rate", "frequency"),
    ("frame", "vertical vsync refresh"),
    ("rise", "rising"),
    ("top", "up upper 12"),
    ("bottom", "down lower 6"),
    ("left", "9"),
    ("right", "3"),
    ("supply", "power voltage input"),
    ("power", "consumption"),
    ("level", "voltage"),
    ("high", "h"),
    ("low", "l"),
    ("gamut", "ntsc saturation"),
    ("box", "carton packing package"),
    ("panels", "pcs modules quantity pieces"),
    ("lamp", "ccfl"),
    ("life", "lifetime"),
    ("x", "pitch h"),
    ("y", "pitch v"),
    ("standby", "sleep"),
    ("humidity", "rh"),
    ("temperature", "temp"),
    ("range", "temperature"),
    ("backlight", "led bl"),
    ("contrast", "cr"),
];

/// Each word of ours with one that stands for it, as stems.
static MEANINGS: LazyLock<Vec<(Stem, Stem)>> = LazyLock::new(|| {
    let mut meanings = Vec::new();
    for (ours, theirs) in SYNONYMS {
        meanings.extend(theirs.split(' ').map(|word| (stem(word), stem(ours))));
    }
    meanings.sort_unstable();
    meanings
});

/// The first characters of a word, packed into a number.
type Stem = u128;

/// Sorted, with each once.
#[derive(Clone, Debug, Default)]
pub(super) struct Words(Vec<Stem>);

fn stem(word: &str) -> Stem {
    word.chars().take(STEM).fold(0, |stem, char| stem << u32::BITS | Stem::from(char))
}

impl Words {
    pub(super) fn of(text: &str) -> Self {
        Self::those_of(text, |_| true)
    }

    /// Only the words of three letters or more, as of a section's title.
    pub(super) fn long(text: &str) -> Self {
        Self::those_of(text, |word| word.len() > 2 && word.chars().all(char::is_alphabetic))
    }

    fn those_of(text: &str, is_wanted: fn(&str) -> bool) -> Self {
        let text = cells::latin(text).to_lowercase();
        let words = text.split(|char: char| !char.is_alphanumeric());
        let counts =
            |word: &&str| !word.is_empty() && !EMPTY_WORDS.contains(word) && is_wanted(word);
        Self::sorted(words.filter(counts).map(stem).collect())
    }

    fn sorted(mut stems: Vec<Stem>) -> Self {
        stems.sort_unstable();
        stems.dedup();
        Self(stems)
    }

    /// These, and each word of ours that one of them stands for.
    pub(super) fn with_synonyms(self) -> Self {
        let mut all = self.0.clone();
        for word in self.0 {
            let first = MEANINGS.partition_point(|(theirs, _)| *theirs < word);
            let meant = MEANINGS[first..].iter().take_while(|(theirs, _)| *theirs == word);
            all.extend(meant.map(|(_, ours)| ours));
        }
        Self::sorted(all)
    }

    /// How many of these words `other` has, in percent.
    pub(super) fn share_in(&self, other: &Self) -> u32 {
        let shared = self.0.iter().filter(|word| other.0.binary_search(word).is_ok()).count();
        (shared * 100 / self.0.len().max(1)) as u32
    }
}

/// What a symbol is compared by. Its closing sign counts, as in `θx+`.
pub(super) fn symbol_key(text: &str) -> String {
    let text = without_markup(&cells::symbol(text)).replace("theta", "θ").replace("Delta", "Δ");
    let sign = text.chars().last().filter(|last| "+-".contains(*last));
    cells::likeness(&text).chars().chain(sign).collect()
}

/// The keys of each symbol that may stand in `text`.
pub(super) fn symbol_keys(text: &str) -> Vec<String> {
    let text = cells::plain(text).replace(" _", "_");
    let parts =
        text.split([' ', ',', '(', ')', '=', ':', ';', '/', '<', '>', '≤', '≥']).map(symbol_key);
    parts.filter(|key| !key.is_empty()).collect()
}

/// Whether `text` has a word or a sign that makes a limit of a value.
pub(super) fn speaks_of_limits(text: &str) -> bool {
    const WORDS: &str = "min minimum max maximum less more least most exceed exceeds exceeding \
        within below above over under limit limits limited absolute allowable acceptable required must should";
    let text = text.to_lowercase();
    let mut words = text.split(|char: char| !char.is_alphabetic());
    text.contains(['<', '>', '≤', '≥', '≦', '≧'])
        || words.any(|word| WORDS.split(' ').any(|it| it == word))
}

/// What names a row of the spec.
pub(super) struct Label {
    /// The key of its symbol, then those of both halves of `PWDH/PWDL`. Empty if it has none.
    pub(super) symbols: Vec<String>,
    /// Whether the symbol is more than its name again.
    pub(super) has_own_symbol: bool,
    pub(super) name: Words,
    measure: Words,
    pub(super) when: Words,
}

impl Label {
    pub(super) fn of(row: &Row) -> Self {
        let is_symbol = row.symbol != row.name || !row.symbol.contains(' ');
        let field = row.field.map_or("", |field| field.name());
        let mut symbols = vec![symbol_key(row.symbol)];
        if let Some((one, other)) = row.symbol.split_once('/').filter(|(one, _)| one.len() > 1) {
            symbols.extend([one, other].map(symbol_key));
        }
        symbols.retain(|symbol| is_symbol && !symbol.is_empty());
        Self {
            has_own_symbol: !symbols.is_empty() && row.symbol != row.name,
            symbols,
            name: Words::of(row.name),
            measure: Words::of(row.measures.map_or("", |measure| measure.name())),
            when: Words::of(&format!("{} {field}", row.when)),
        }
    }

    /// How much of its name `words` have, in percent.
    pub(super) fn named_by(&self, words: &Words) -> u32 {
        self.name.share_in(words).max(self.measure.share_in(words))
    }
}
