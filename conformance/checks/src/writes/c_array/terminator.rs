//! A last entry that only marks the end of its array.

use panelspec_core::tables::Serial;

use crate::writes::Layout;
use crate::writes::layout::listed;
use crate::writes::number::Number;

pub(super) enum End {
    Dropped {
        line: usize,
    },
    /// It looks like a mark, but is also a write to a register of the datasheet.
    Kept,
}

/// Takes a last entry of zeros, or one that starts with all ones, out of `groups`, unless it could
/// be a write.
pub(super) fn take(
    serial: &Serial,
    groups: &mut Vec<Vec<Number>>,
    is_nested: bool,
    layout: Option<Layout>,
) -> Option<End> {
    let (last, earlier) = groups.split_last_mut()?;
    let has_words = match (layout, earlier.last()) {
        (Some(layout), _) => layout == Layout::Words,
        (None, Some(entry)) => entry.len() == 1,
        (None, None) => last[..last.len() - 1].iter().any(|number| number.is_wide),
    };
    let length = match is_nested {
        true => last.len(),
        false if has_words => 1,
        false => 2 - last.len() % 2,
    };
    let start = last.len() - length;
    let entry = &last[start..];
    let is_ones = match entry[0].value {
        0xFF => !has_words,
        value => [0xFFFF, u32::MAX].contains(&value),
    };
    let is_alone = start == 0 && earlier.is_empty();
    if is_alone || !is_ones && entry.iter().any(|number| number.value != 0) {
        return None;
    }
    // The other entries tell how this one would be read.
    let others = [&earlier.concat(), &last[..start]].concat();
    let layout = layout.or(has_words.then_some(Layout::Words));
    let layout = layout.or_else(|| Layout::of_small(serial, &others).ok())?;
    if layout.frames(serial, entry).is_ok_and(|frames| listed(serial, &frames) > 0) {
        return Some(End::Kept);
    }
    let line = entry[0].line?;
    last.truncate(start);
    groups.retain(|group| !group.is_empty());
    Some(End::Dropped { line })
}
