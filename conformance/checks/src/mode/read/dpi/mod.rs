//! The config.txt of a Raspberry Pi.

mod keys;
mod kms;
mod output_format;
mod sections;
mod timings;

use std::collections::{BTreeMap, BTreeSet};

use super::stray;
use super::words::Line;
use crate::input::{Fate, InputError, quoted};
use crate::mode::file::{ModeFile, check_mode_count};
use crate::report::Origin;
use keys::{KEYS, Key, OVERLAY};
use sections::{LONGEST_LINE, Setting, Source};

pub(super) fn is_timings(line: &Line) -> bool {
    Key::of(line).is_some_and(Key::is_timings) || keys::overlay(line) == Some(OVERLAY)
}

/// Gives each mode that some board would get, whichever sections hold for it.
pub(super) fn read(text: &str) -> Result<ModeFile, InputError> {
    let settings = sections::settings(text)?;
    let relevant: Vec<_> = settings.iter().filter(|setting| setting.key.is_some()).collect();
    let mut sources = BTreeMap::new();
    for seen in sections::as_boards_see(&relevant)? {
        let mut own = kms::sources(&seen);
        own.extend(timings::sources(&seen, !own.is_empty()));
        for source in own {
            sources.insert(source.iter().map(|it| it.line.number).collect::<Vec<_>>(), source);
        }
        check_mode_count(sources.len())?;
    }
    let mut file = ModeFile::new("Raspberry Pi config.txt");
    for source in sources.values() {
        add(&mut file, source)?;
    }
    let used: BTreeSet<_> = sources.keys().flatten().copied().collect();
    file.account.each(&settings, |setting, _| {
        let is_used = used.contains(&setting.line.number);
        let follows_a_mode = used.first().is_some_and(|&first| first < setting.line.number);
        Ok::<_, InputError>(if is_used { Fate::Read } else { unused(setting, follows_a_mode) })
    })?;
    Ok(file)
}

fn add(file: &mut ModeFile, source: &Source) -> Result<(), InputError> {
    let first = source[0];
    let filters: BTreeSet<_> = source.iter().flat_map(|it| it.filters.values()).collect();
    let filters: String = filters.into_iter().map(|filter| format!(" [{filter}]")).collect();
    let is_overlay = first.key == Some(Key::Overlay);
    let name =
        if is_overlay { OVERLAY } else { first.line.words[keys::position(&first.line)].text };
    let name = format!("{name}, line {}{filters}", first.line.number);
    let size = if is_overlay { kms::size(source) } else { timings::size(&first.line) };
    let mut read = if is_overlay { kms::mode(&name, source) } else { timings::mode(&name, source) };
    if let Ok(named) = &mut read {
        named.origins.of_mode = Some(Origin::line(first.line.number));
    }
    let too_long = source.iter().find(|setting| setting.text.len() > LONGEST_LINE);
    if let (Ok(named), Some(setting)) = (&mut read, too_long) {
        let message = format!("the firmware reads only its first {LONGEST_LINE} characters");
        named.account.doubt(format!("line {}", setting.line.number), message);
    }
    file.add(&name, size, read)
}

/// The fate of a setting that is part of no board's mode.
fn unused(setting: &Setting, follows_a_mode: bool) -> Fate {
    let line = &setting.line;
    let number = line.number;
    if setting.filters.contains_key("none") {
        return Fate::PassedOver("it is under [none]".to_owned());
    }
    if is_timings(line) {
        return Fate::PassedOver(format!("line {number} is replaced by a later one, or by KMS"));
    }
    if line.starts_with(&["include"]) {
        let reason = format!("the file that line {number} includes is not read");
        return match follows_a_mode {
            true => Fate::Unjudged(format!("{reason}, and may change the mode")),
            false => Fate::PassedOver(reason),
        };
    }
    let doubt = match setting.key {
        Some(Key::Parameter) => kms::misplaced(setting),
        Some(Key::Overlay) => keys::overlay(line).and_then(|name| {
            let is_near = name.starts_with(OVERLAY) || stray::slip(name, [OVERLAY]).is_some();
            is_near.then(|| format!("is {} a slip for `{OVERLAY}`?", quoted(name)))
        }),
        Some(_) => return Fate::PassedOver("it applies to no mode here".to_owned()),
        None => unknown_key(setting),
    };
    doubt.map_or_else(|| stray::fate(line), Fate::Unjudged)
}

fn unknown_key(setting: &Setting) -> Option<String> {
    let name = setting.line.words[0].text.split(':').next()?;
    let names = KEYS.map(|(name, _)| name);
    if name.eq_ignore_ascii_case("hdmi_cvt") {
        Some("the mode that `hdmi_cvt` makes is not worked out".to_owned())
    } else if name.starts_with('[') {
        Some(format!("{} is not read: a filter needs a line of its own", quoted(setting.text)))
    } else {
        stray::slip(name, names)
            .map(|_| format!("{} {}", quoted(name), stray::not_read(name, names)))
    }
}
