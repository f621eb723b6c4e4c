//! Entries that are no writes: one that marks the end of its array, or a wait.

use panelspec_core::tables::{Bits, Serial};

use crate::input::Account;
use crate::writes::Layout;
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
pub(super) fn take_end(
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
    let is_ones = is_all_ones(entry[0].value) && !(has_words && entry[0].value == 0xFF);
    let is_alone = start == 0 && earlier.is_empty();
    if is_alone || !is_ones && entry.iter().any(|number| number.value != 0) {
        return None;
    }
    // The other entries tell how this one would be read.
    let others = [&earlier.concat(), &last[..start]].concat();
    let layout = layout.or(has_words.then_some(Layout::Words));
    let layout = layout.or_else(|| Layout::of_small(serial, &others).ok())?;
    if layout.hits(serial, entry) > 0 {
        return Some(End::Kept);
    }
    let line = entry[0].line?;
    last.truncate(start);
    groups.retain(|group| !group.is_empty());
    Some(End::Dropped { line })
}

/// Takes out each pair that starts with all ones where no address can. Drivers mark a wait so.
pub(super) fn take_others(
    serial: &Serial,
    numbers: &mut Vec<Number>,
    layout: Layout,
    account: &mut Account,
) {
    if layout != Layout::Pairs {
        return;
    }
    let mut writes = Vec::with_capacity(numbers.len());
    for pair in numbers.chunks(2) {
        match pair {
            [mark, _]
                if is_all_ones(mark.value) && !Bits::fit(serial.frame.address, mark.value) =>
            {
                let subject = format!("entry that starts with {:#X}", mark.value);
                let reason = "that is no address; it may mark a wait, which is not judged";
                account.unjudged(subject, reason).at_line(mark.line);
            }
            _ => writes.extend_from_slice(pair),
        }
    }
    *numbers = writes;
}

fn is_all_ones(value: u32) -> bool {
    [0xFF, 0xFFFF, u32::MAX].contains(&value)
}
