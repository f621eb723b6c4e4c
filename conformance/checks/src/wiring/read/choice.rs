//! Chooses the connector among the parts of a file.

use crate::input::InputError;

/// The reference that was asked for, or else the only one of `likely`. With none of those, an
/// error offers the `possible` ones.
pub(super) fn choose<'a>(
    wanted: Option<&str>,
    all: &[&'a str],
    likely: &[&'a str],
    possible: &[&'a str],
) -> Result<&'a str, InputError> {
    let listed = if likely.is_empty() { possible } else { likely };
    match (wanted, likely) {
        (Some(wanted), _) => all
            .iter()
            .copied()
            .find(|each| each.eq_ignore_ascii_case(wanted))
            .ok_or_else(|| InputError::unknown("reference", wanted, listed)),
        (None, [only]) => Ok(only),
        (None, _) if listed.is_empty() => Err(InputError::new(
            "no part looks like a connector; say which it is with `--reference`",
        )),
        (None, _) => {
            let some = listed.iter().take(12).copied().collect::<Vec<_>>().join(", ");
            Err(InputError::new(format!(
                "say which part is the connector with `--reference`; the file has {some}"
            )))
        }
    }
}
