//! An array pasted from a driver. Those of Rust and Python are read too.

mod entries;
mod extent;
mod terminator;

use panelspec_core::tables::Serial;

use super::code::Code;
use super::{Layout, Writes};
use crate::input::InputError;

pub(super) fn has_one(code: &Code) -> bool {
    extent::start(&code.text).is_some()
}

pub(super) fn read(
    serial: &Serial,
    code: &Code,
    layout: Option<Layout>,
) -> Result<Writes, InputError> {
    let array = extent::find(&code.text)?;
    let last_line = array.line + array.text.matches('\n').count();
    code.ensure_unconditional(array.line..=last_line)?;
    let mut groups = entries::groups(serial, code, &array)?;
    let is_nested = groups.len() > 1 || array.text.matches('{').count() > 1;
    let end = terminator::take(serial, &mut groups, is_nested, layout);
    let numbers = groups.concat();
    let layout = match layout {
        Some(layout) => layout,
        None if is_nested && groups.iter().all(|group| group.len() == 1) => Layout::Words,
        None if is_nested => {
            if let Some(odd) = groups.iter().find(|group| group.len() != 2) {
                let cause =
                    format!("expected an address and a value, but found {} numbers", odd.len());
                return Err(odd[0].error(cause));
            }
            Layout::of_small(serial, &numbers)?
        }
        None if numbers.is_empty() || numbers.iter().any(|it| it.is_wide) => Layout::Words,
        None => Layout::of_small(serial, &numbers)?,
    };
    let mut writes = layout.read(serial, &numbers, "an array")?;
    match end {
        Some(terminator::End::Dropped { line }) => {
            writes
                .skipped
                .push((line, "the last entry is taken for the end of the array".to_owned()));
        }
        Some(terminator::End::Kept) => writes.notes.push(
            "The last entry is taken for a write. If it only marks the end, leave it out."
                .to_owned(),
        ),
        None => {}
    }
    if array.has_calls_around {
        writes.notes.push("Only the array is read, not the code around it.".to_owned());
    }
    Ok(writes)
}
