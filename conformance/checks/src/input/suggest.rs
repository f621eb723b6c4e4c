//! Finds the name that someone probably meant.

/// The candidate nearest to `name`, ignoring case, if it is near enough to be a slip.
pub(crate) fn nearest<S: AsRef<str>>(
    name: &str,
    candidates: impl IntoIterator<Item = S>,
) -> Option<S> {
    let name = name.to_lowercase();
    let allowed = name.chars().count().div_ceil(3);
    let scored = candidates.into_iter().filter_map(|candidate| {
        let known = candidate.as_ref().to_lowercase();
        // Lengths first, so that a megabyte of nonsense costs nothing.
        let comparable = known.chars().count() + allowed >= name.chars().count();
        let distance = comparable.then(|| strsim::osa_distance(&name, &known))?;
        // With one of its two letters changed, a name is another name.
        let is_other = name.chars().count() <= 2 && !name.chars().all(|it| known.contains(it));
        (distance <= allowed && !is_other).then_some((distance, candidate))
    });
    scored.min_by_key(|(distance, _)| *distance).map(|(_, candidate)| candidate)
}

#[cfg(test)]
mod tests {
    use super::nearest;

    #[test]
    fn suggests_for_a_slip_but_not_for_another_word() {
        let names = ["hactive", "vactive", "hsync-len"];
        assert_eq!(nearest("HSYNC_LEN", names), Some("hsync-len"));
        assert_eq!(nearest("vactvie", names), Some("vactive"));
        assert_eq!(nearest("compatible", names), None);
        assert_eq!(nearest("Lv", ["LL"]), None);
    }
}
