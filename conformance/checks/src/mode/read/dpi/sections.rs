//! The conditional filters of config.txt, such as `[pi4]`.

use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;

use crate::input::InputError;
use crate::mode::read::words::{self, Line};

const MAX_BOARDS: usize = 1_024;
const MAX_SETTINGS: usize = 2_000;
/// As many kinds of filter as make `MAX_BOARDS` with one filter each.
const MAX_KINDS: usize = 10;

/// Models that also see the sections of another.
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
    pub(super) filters: Rc<Filters>,
}

fn kind(filter: &str) -> &str {
    match filter {
        _ if filter.starts_with("pi") || filter.starts_with("cm") => "model",
        _ if filter.starts_with("0x") => "serial number",
        _ => filter.split(['=', ':', '&', '<', '>']).next().unwrap_or(filter),
    }
}

pub(super) fn settings(text: &str) -> Vec<Setting<'_>> {
    let written: Vec<_> = text.lines().collect();
    let (mut settings, mut filters) = (Vec::new(), Rc::new(Filters::new()));
    for line in words::lines(text) {
        let text = written[line.number - 1].split('#').next().unwrap_or_default().trim();
        match text.strip_prefix('[').and_then(|rest| rest.split_once(']')) {
            Some((filter, _)) if filter.eq_ignore_ascii_case("all") => filters = Rc::default(),
            // Past the limit the file is refused if it matters, so more need not be kept.
            Some(_) if filters.len() > MAX_KINDS + 1 => {}
            Some((filter, _)) => {
                let filter = filter.to_ascii_lowercase();
                Rc::make_mut(&mut filters).insert(kind(&filter).to_owned(), filter);
            }
            None => settings.push(Setting { line, text, filters: Rc::clone(&filters) }),
        }
    }
    settings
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

fn family(model: &str) -> &'static [&'static str] {
    ALSO_SEES.iter().find(|(own, _)| *own == model).map_or(&[], |(_, others)| others)
}
