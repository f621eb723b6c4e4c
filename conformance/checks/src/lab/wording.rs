//! Lists of names, for messages.

/// How many names a list shows.
pub(super) const MOST_NAMED: usize = 8;

/// The first few names, and how many more there are.
pub(super) fn listed(names: impl IntoIterator<Item = String>) -> String {
    let mut names = names.into_iter();
    let first: Vec<_> = names.by_ref().take(MOST_NAMED).collect();
    first_of(&first, first.len() + names.count())
}

/// The `first` of `count` names, and how many more there are.
pub(super) fn first_of(first: &[String], count: usize) -> String {
    match count - first.len() {
        0 => first.join(", "),
        more => format!("{} and {more} more", first.join(", ")),
    }
}
