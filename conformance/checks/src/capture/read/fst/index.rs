//! The index of a block, which says where the changes of each signal are.

use std::io;
use std::ops::Range;

use super::blocks::BlockType;
use super::bytes::{invalid, signed_varint, varint};

/// What the index says about the next signal, or the next few.
enum IndexEntry {
    /// This many signals do not change.
    Still(u64),
    /// Its changes begin this far after those of the signal before.
    After(u64),
    /// It has the same changes as this signal.
    Alias(u64),
}

/// Walks the index, giving each entry with the signal that it begins at.
fn entries(
    mut index: &[u8],
    kind: BlockType,
) -> impl Iterator<Item = io::Result<(u64, IndexEntry)>> {
    let mut signal = 0_u64;
    let mut alias = 0;
    std::iter::from_fn(move || {
        let is_odd = index.first()? & 1 == 1;
        let mut read = || {
            let entry = match (kind, is_odd) {
                (BlockType::SignedChanges, true) => match signed_varint(&mut index)? >> 1 {
                    distance @ 1.. => IndexEntry::After(distance as u64),
                    0 => IndexEntry::Alias(alias),
                    negative => {
                        alias = !negative as u64;
                        IndexEntry::Alias(alias)
                    }
                },
                _ => match varint(&mut index)? {
                    0 if kind == BlockType::Changes => {
                        IndexEntry::Alias(varint(&mut index)?.wrapping_sub(1))
                    }
                    value if is_odd => IndexEntry::After(value >> 1),
                    value => IndexEntry::Still(value >> 1),
                },
            };
            let first = signal;
            signal =
                signal.saturating_add(if let IndexEntry::Still(count) = entry { count } else { 1 });
            Ok((first, entry))
        };
        Some(read())
    })
}

/// Where the changes of `wanted` are, among the bytes `all`; `None` if it has none.
pub(super) fn locate(
    index: &[u8],
    kind: BlockType,
    mut wanted: u64,
    all: &Range<u64>,
) -> io::Result<Option<Range<u64>>> {
    for entry in entries(index, kind) {
        if let (signal, IndexEntry::Alias(original)) = entry?
            && signal == wanted
        {
            if original >= signal {
                return Err(invalid("an alias comes before its signal"));
            }
            wanted = original;
            break;
        }
    }
    let mut offset = all.start;
    let mut start = None;
    for entry in entries(index, kind) {
        match entry? {
            (signal, IndexEntry::After(distance)) => {
                offset = offset.saturating_add(distance);
                if offset > all.end {
                    return Err(invalid("an index points outside its block"));
                }
                if let Some(start) = start {
                    return Ok(Some(start..offset));
                }
                start = (signal == wanted).then_some(offset);
            }
            (signal, IndexEntry::Alias(_)) if signal == wanted => {
                return Err(invalid("an alias names another alias"));
            }
            _ => {}
        }
    }
    Ok(start.map(|start| start..all.end))
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Signal 0 begins at byte 1, signals 1 and 2 are still, 3 begins 9 later, and 4 and 5 are 0.
    #[test]
    fn both_kinds_of_index_give_places_and_follow_aliases() {
        let unsigned = (BlockType::Changes, &[3, 4, 19, 0, 1, 0, 1][..]);
        for (kind, index) in [unsigned, (BlockType::SignedChanges, &[3, 4, 19, 0x7F, 1])] {
            let places =
                [0, 1, 2, 3, 4, 5].map(|signal| locate(index, kind, signal, &(100..130)).unwrap());
            let first = || Some(101..110);
            assert_eq!(places, [first(), None, None, Some(110..130), first(), first()]);
            assert!(locate(index, kind, 3, &(100..105)).is_err());
        }
    }
}
