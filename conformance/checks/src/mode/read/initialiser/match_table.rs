//! The entry of a driver's `of_device_id` table for one `compatible`, and all that it points to.

use super::scan::{self, Initialiser, Member};
use super::{FoundModes, described, description, timing};
use crate::c::{Token, TokenKind};
use crate::input::{InputError, quoted};
use crate::mode::file::ModeFile;

const MEMBERS: [&str; 3] = ["compatible", "data", "size"];

/// What a description says beside its modes.
pub(in crate::mode) struct Match {
    pub(in crate::mode) variable: String,
    /// The width and height of the picture, in millimetres.
    pub(in crate::mode) size: [Option<u32>; 2],
}

/// Adds the modes of the panel that is called `compatible` to `file`.
pub(super) fn find(
    tokens: &[Token],
    compatible: &str,
    file: &mut ModeFile,
) -> Result<Match, InputError> {
    let is_read = |name: &str| super::is_read(name) || MEMBERS.contains(&name);
    let mut all = scan::scan(tokens, is_read)?.initialisers;
    description::unwrap_dsi(&mut all);
    let entry = entry_of(&all, compatible)?;
    let Some(variable) = last(entry, "data").and_then(|data| data.value.last()) else {
        return Err(entry.opening.error(format!("{} has no `.data`", quoted(compatible))));
    };
    let is_description =
        |it: &&Initialiser| variable.is(it.variable) && it.has_any(&description::POINTERS);
    let Some(description) = all.iter().find(is_description) else {
        return Err(variable.error(format!(
            "{} has no mode in this file: the driver takes it from elsewhere, such as the device tree",
            quoted(compatible)
        )));
    };
    add_modes(&all, description, file)?;
    Ok(Match { variable: variable.text().to_owned(), size: size(description)? })
}

fn last<'a>(initialiser: &Initialiser<'a>, name: &str) -> Option<Member<'a>> {
    initialiser.members.iter().rfind(|member| member.name.is(name)).copied()
}

fn string_of<'a>(initialiser: &Initialiser<'a>) -> Option<&'a str> {
    match last(initialiser, "compatible")?.value {
        [string] if string.kind == TokenKind::Text => Some(string.text().trim_matches('"')),
        _ => None,
    }
}

/// As in Linux, letter case does not count and the first entry wins.
fn entry_of<'a>(
    all: &'a [Initialiser<'a>],
    compatible: &str,
) -> Result<&'a Initialiser<'a>, InputError> {
    for initialiser in all {
        if string_of(initialiser).is_some_and(|own| own.eq_ignore_ascii_case(compatible)) {
            return Ok(initialiser);
        }
    }
    let known = Vec::from_iter(all.iter().filter_map(string_of));
    if known.is_empty() {
        return Err(InputError::new("this has no table with `.compatible`, as panel-simple.c has"));
    }
    Err(InputError::unknown("compatible", compatible, known))
}

fn add_modes(
    all: &[Initialiser],
    description: &Initialiser,
    file: &mut ModeFile,
) -> Result<(), InputError> {
    let mut found = FoundModes::default();
    for initialiser in all {
        if let Some(structure) = timing::structure(initialiser) {
            found.add(initialiser, structure)?;
        }
    }
    let indices = found.described_by(description);
    if indices.is_empty() {
        let cause = format!("the mode of {} is not in this file", quoted(description.variable));
        return Err(description.opening.error(cause));
    }
    if let Some(value) = description.unnamed {
        let reason = "may stand for a setting of the bus, and is not read";
        file.account.unjudged(quoted(value.text()), reason);
    }
    for index in indices {
        let mode = &found.all[index];
        let name = format!("{}, {}", mode.initialiser.variable, mode.initialiser.opening.place());
        let read = timing::mode(mode.initialiser, mode.structure, &name);
        let named = described(read, &description.members)?;
        if !named.has_clock {
            return Err(mode.initialiser.opening.error("this mode has a clock of 0"));
        }
        file.push(named)?;
    }
    Ok(())
}

fn size(description: &Initialiser) -> Result<[Option<u32>; 2], InputError> {
    let mut size = [None; 2];
    let members = description.members.iter().filter(|member| member.name.is("size"));
    for member in members.copied().flat_map(description::each_part) {
        match member.part.map(Token::text) {
            Some("width") => size[0] = Some(member.count()?),
            Some("height") => size[1] = Some(member.count()?),
            _ => {}
        }
    }
    Ok(size)
}
