//! What C source says of a timing outside the structures that are judged.

use super::constants;
use super::libraries::Library;
use crate::c::{Cursor, PathId, TOP, TokenKind, Writes, Written};
use crate::input::{Account, InputError, quoted};
use crate::mode::convention::Meaning;

const MOST_ERRORS: usize = 200;

/// Notes each constant that is given to a member of a timing that is no holder, such as a copy.
pub(super) fn note_members(
    writes: &Writes,
    library: &Library,
    is_holder: impl Fn(PathId) -> bool,
    account: &mut Account,
) {
    for (index, write) in writes.all.iter().enumerate() {
        let name = library.key(writes.name(write.path));
        let Some(key) = library.convention.key(name) else { continue };
        let outer = Vec::from_iter(writes.lineage(write.path).skip(1));
        let is_in_timing = outer.iter().any(|&path| library.holders.contains(&writes.name(path)));
        let is_of_timing = match key.meaning {
            Meaning::Count(number) if number.is_blanking() => !outer.is_empty(),
            Meaning::Bits(_) => !outer.is_empty() && !library.common_names.contains(&name),
            _ => is_in_timing,
        };
        if is_of_timing
            && !outer.into_iter().any(&is_holder)
            && (is_in_timing || constants::value(writes, library.convention, index).is_ok())
        {
            let reason = "is set apart from any whole mode, and is not judged";
            account.unjudged(quoted(write.at.text()), reason).at_line(write.at.input_line());
        }
    }
}

/// The errors for timings that are a macro of another file.
pub(super) fn unknown_macros(writes: &Writes, library: &Library) -> Vec<InputError> {
    let mut errors = Vec::new();
    for write in &writes.all {
        let Written::Value([first, ..]) = write.value else { continue };
        let is_declared = writes.parent(write.path) == TOP
            && write.of_type.is_some_and(|name| library.types.contains(&name));
        let is_timing = is_declared || library.holders.contains(&writes.name(write.path));
        let is_macro = first.kind == TokenKind::Name
            && !first.text().contains(char::is_lowercase)
            && !first.is("NULL")
            && writes.find(&mut Cursor::new(std::slice::from_ref(first))).is_none();
        if is_timing && is_macro && errors.len() < MOST_ERRORS {
            errors.push(first.error(format!("unknown macro {}", quoted(first.text()))));
        }
    }
    errors
}
