//! Keeps the one mode of a file that the user names.

use panelspec_core::Panel;

use super::file::ModeFile;
use super::read::{self, ReadOptions};
use crate::input::InputError;

/// [`read_for`](super::read_for), keeping only what goes by `name`: a mode as reports call it or
/// any part of that, a label of a device tree, or a `compatible` string.
#[doc(hidden)]
pub fn read_named(
    panel: &Panel,
    others: &[&Panel],
    bytes: &[u8],
    options: &ReadOptions,
    name: &str,
) -> Result<ModeFile, InputError> {
    let is_compatible = name.contains(',') && !name.contains(' ');
    if is_compatible && let Some(file) = read::of_driver_table(bytes, options, name)? {
        return Ok(file);
    }
    let mut file = read::read_for(panel, others, bytes, options)?;
    let mut known = Vec::new();
    for named in &file.modes {
        known.extend(names(&named.name).into_iter().take(1).map(str::to_owned));
        known.extend(named.known_as.iter().cloned());
    }
    known.sort();
    known.dedup();

    let count = file.count();
    let is_meant = |own: &str| own.eq_ignore_ascii_case(name);
    file.unread.retain(|unread| names(&unread.name).into_iter().any(is_meant));
    file.modes.retain(|named| {
        let aliases = named.known_as.iter().map(String::as_str);
        names(&named.name).into_iter().chain(aliases).any(is_meant)
    });
    if file.modes.is_empty() {
        return Err(match file.unread.first() {
            Some(unread) => unread.error.clone(),
            None => InputError::unknown("mode", name, known),
        });
    }
    if file.count() < count {
        let others = format!("{} of {count} modes", count - file.count());
        file.account.pass_over(others, "another was chosen by name");
    }
    Ok(file)
}

/// What a user may copy from a title such as `"480x272", line 3` or `/panel/panel-timing`. The
/// first is the one to suggest.
fn names(title: &str) -> Vec<&str> {
    let mut names = Vec::new();
    for part in title.split(", ") {
        let part = part.trim_matches('"');
        names.push(part);
        names.extend(part.split(['/', ' ']).map(|word| word.trim_matches('"')));
    }
    names.push(title);
    // The number of a line is no name.
    names.retain(|name| !name.bytes().all(|byte| byte.is_ascii_digit()) && *name != "line");
    names
}
