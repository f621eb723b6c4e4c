//! The conditional filters of config.txt, such as `[pi4]`.

use std::cell::OnceCell;
use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;

use super::keys::{self, Key};
use crate::input::{InputError, InputPart};
use crate::mode::read::words::{self, Line};

/// The firmware ignores the rest of a line.
pub(super) const LONGEST_LINE: usize = 98;

const MAX_BOARDS: usize = 1_024;
const MAX_SETTINGS: usize = 2_000;
const MAX_FILTERS: usize = 2_000;
/// Of a filter or of a display setting.
const MAX_LINE_LENGTH: usize = 1_000;
/// As many kinds of filter as make `MAX_BOARDS` with one filter each.
const MAX_KINDS: usize = 10;

/// Boards that also see the sections of another.
const ALSO_SEES: [(&str, &[&str]); 12] = [
    ("pi3+", &["pi3"]),
    ("pi400", &["pi4"]),
    ("pi500", &["pi5"]),
    ("cm0", &["pi02", "pi0w", "pi0"]),
    ("cm1", &["pi1"]),
    ("cm3", &["pi3"]),
    ("cm3+", &["pi3+", "pi3"]),
    ("cm4", &["pi4"]),
    ("cm4s", &["pi4"]),
    ("cm5", &["pi5"]),
    ("pi0w", &["pi0"]),
    ("pi02", &["pi0w", "pi0"]),
];

/// The filter of each kind. One replaces another of its kind, and those of different kinds add up.
type Filters = BTreeMap<String, String>;

/// A line, with the filters that it stands under.
pub(super) struct Setting<'a> {
    pub(super) line: Line<'a>,
    /// The line as it is written, less its comment.
    pub(super) text: &'a str,
    pub(super) key: Option<Key>,
    pub(super) filters: Rc<Filters>,
    /// Whether it has a parameter for the KMS overlay, once that has been asked.
    pub(super) shapes_signal: OnceCell<bool>,
}

/// The settings that make one mode: the one that opens it, then those that add to it.
pub(super) type Source<'a> = Vec<&'a Setting<'a>>;

impl InputPart for &Setting<'_> {
    fn name(&self) -> String {
        "other settings".to_owned()
    }

    fn line(&self) -> Option<usize> {
        Some(self.line.number)
    }
}

impl Setting<'_> {
    /// The one number that it sets.
    pub(super) fn number(&self) -> Result<u32, InputError> {
        let at = keys::position(&self.line) + 1;
        let [number] = self.line.counts(at, ["value"])?;
        self.line.ends_at(at + 1).map(|()| number)
    }
}

fn filter_kind(filter: &str) -> &str {
    match filter {
        _ if filter.starts_with("pi") || filter.starts_with("cm") => "board",
        _ if filter.starts_with("0x") => "serial number",
        _ => filter.split(['=', ':', '&', '<', '>']).next().unwrap_or(filter),
    }
}

pub(super) fn settings(text: &str) -> Result<Vec<Setting<'_>>, InputError> {
    let written: Vec<_> = text.lines().collect();
    let mut settings = Vec::new();
    let mut filters = Rc::new(Filters::new());
    let mut filter_count = 0;
    for line in words::lines(text) {
        let text = written[line.number - 1].split('#').next().unwrap_or_default().trim();
        let key = Key::of(&line);
        let header = text.strip_prefix('[').and_then(|rest| rest.split_once(']'));
        if text.len() > MAX_LINE_LENGTH && (key.is_some() || header.is_some()) {
            return Err(line.error(format!("this line is over {MAX_LINE_LENGTH} characters")));
        }
        if let Some((filter, rest)) = header {
            filter_count += 1;
            if filter_count > MAX_FILTERS {
                return Err(line.error(format!("there are over {MAX_FILTERS} filters")));
            }
            let filter = filter.to_ascii_lowercase();
            if filter == "all" {
                filters = Rc::default();
            } else if filters.len() <= MAX_KINDS + 1 {
                // Past the limit the file is refused if it matters, so more need not be kept.
                Rc::make_mut(&mut filters).insert(filter_kind(&filter).to_owned(), filter);
            }
            if rest.is_empty() {
                continue;
            }
        }
        let filters = Rc::clone(&filters);
        settings.push(Setting { line, text, key, filters, shapes_signal: OnceCell::new() });
    }
    Ok(settings)
}

/// For each board that the filters tell apart, the settings that hold for it.
pub(super) fn as_boards_see<'a>(
    settings: &[&'a Setting<'a>],
) -> Result<Vec<Vec<&'a Setting<'a>>>, InputError> {
    if let Some(setting) = settings.get(MAX_SETTINGS) {
        return Err(setting.line.error(format!("there are over {MAX_SETTINGS} display settings")));
    }
    let mut kinds = BTreeMap::<&str, BTreeSet<&str>>::new();
    for (kind, filter) in settings.iter().flat_map(|setting| setting.filters.iter()) {
        kinds.entry(kind).or_default().insert(filter);
    }
    kinds.remove("none");
    let mut boards: Vec<Vec<&str>> = vec![Vec::new()];
    for filters in kinds.values() {
        if boards.len() * (filters.len() + 1) > MAX_BOARDS {
            let cause = format!("the conditional filters combine in over {MAX_BOARDS} ways");
            return Err(InputError::new(cause));
        }
        for board in boards.clone() {
            boards.extend(
                filters.iter().map(|&filter| [&board, &[filter][..], family(filter)].concat()),
            );
        }
    }
    let seen_by = |board: &Vec<&str>| {
        let holds = |it: &&Setting| it.filters.values().all(|own| board.contains(&own.as_str()));
        settings.iter().copied().filter(holds).collect()
    };
    Ok(boards.iter().map(seen_by).collect())
}

fn family(board: &str) -> &'static [&'static str] {
    ALSO_SEES.iter().find(|(own, _)| *own == board).map_or(&[], |(_, others)| others)
}
