//! The config.txt of a Raspberry Pi.

mod kms;
mod sections;
mod timings;

use std::collections::{BTreeMap, BTreeSet};

use super::words::Line;
use crate::input::InputError;
use crate::mode::file::ModeFile;
use sections::Setting;

/// The firmware ignores the rest of a line.
const LONGEST_LINE: usize = 98;

pub(super) fn is_timings(line: &Line) -> bool {
    timings::keyword(line).is_some() || kms::is_overlay(line)
}

/// The settings that make one mode: the one that opens it, then those that add to it.
type Source<'a> = Vec<&'a Setting<'a>>;

/// Gives each mode that some board would get, whichever sections hold for it.
pub(super) fn read(text: &str) -> Result<ModeFile, InputError> {
    let settings = sections::settings(text);
    let matters = |line: &Line| {
        let others = ["dpi_output_format", "dtoverlay", "dtparam"];
        is_timings(line) || others.iter().any(|name| line.starts_with(&[name]))
    };
    let relevant: Vec<_> = settings.iter().filter(|setting| matters(&setting.line)).collect();
    let mut sources = BTreeMap::new();
    for seen in sections::as_boards_see(&relevant)? {
        for source in timings::sources(&seen).into_iter().chain(kms::sources(&seen)) {
            sources.insert(source.iter().map(|it| it.line.number).collect::<Vec<_>>(), source);
        }
    }
    let mut file = ModeFile::new("Raspberry Pi config.txt", Vec::new());
    for source in sources.values() {
        add(&mut file, source);
    }
    let used: BTreeSet<_> = sources.keys().flatten().collect();
    for Setting { line, .. } in &settings {
        let number = line.number;
        if is_timings(line) && !used.contains(&number) {
            file.notes.push(format!("line {number} is replaced by a later one, or under [none]"));
        } else if line.starts_with(&["include"]) {
            file.notes.push(format!("the file that line {number} includes is not read"));
        }
    }
    Ok(file)
}

fn add(file: &mut ModeFile, source: &Source) {
    let line = &source[0].line;
    let filters: BTreeSet<_> = source.iter().flat_map(|it| it.filters.values()).collect();
    let filters: String = filters.into_iter().map(|filter| format!(" [{filter}]")).collect();
    let keyword = timings::keyword(line);
    let name = keyword.map_or(kms::OVERLAY, |at| line.words[at].text);
    let name = format!("{name}, line {}{filters}", line.number);
    let (size, mut read) = match keyword {
        Some(at) => (timings::size(line, at), timings::mode(&name, source, at)),
        None => (kms::size(source), kms::mode(&name, source)),
    };
    let too_long = source.iter().find(|setting| setting.text.len() > LONGEST_LINE);
    if let (Ok(named), Some(setting)) = (&mut read, too_long) {
        let message = format!("the firmware reads only its first {LONGEST_LINE} characters");
        named.warn(&format!("line {}", setting.line.number), message);
    }
    file.add(&name, size, read);
}
