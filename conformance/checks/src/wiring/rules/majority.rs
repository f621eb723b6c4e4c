//! What most pins of a group agree on.

use std::cmp::Reverse;

/// The value that most of `values` have. Of equals, the first by `rank` wins.
pub(super) fn commonest<T: Copy + PartialEq, R: Ord>(
    values: &[T],
    rank: impl Fn(T) -> R,
) -> Option<T> {
    let count = |value: T| values.iter().filter(|&&other| other == value).count();
    values.iter().copied().min_by_key(|&value| (Reverse(count(value)), rank(value)))
}
