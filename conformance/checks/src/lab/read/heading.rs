//! The heading of a column of values: `VDD [V]`, `IDD (SPD on) / A`, `VDD uncertainty in mV`.

use crate::lab::catalog::Catalog;
use crate::lab::units::{LONGEST_UNIT, unit_named};
use crate::sheet::Cell;

#[derive(Debug, Default, PartialEq)]
pub(in crate::lab) struct Heading<'a> {
    pub(in crate::lab) name: &'a str,
    pub(in crate::lab) unit: &'a str,
    pub(in crate::lab) condition: &'a str,
    /// Whether the column holds the uncertainty of the column of the same name and condition.
    pub(in crate::lab) is_uncertainty: bool,
}

impl<'a> Heading<'a> {
    /// `knows` says whether some text is a name, since names have brackets and slashes too.
    pub(in crate::lab) fn parse(text: &'a str, knows: impl Fn(&str) -> bool) -> Self {
        let with_unit =
            unit_splits(text).map(|(rest, unit)| Self { unit, ..Self::named(rest, &knows) });
        let before_condition = text.split_once('@').into_iter().flat_map(|(head, condition)| {
            unit_splits(head.trim_end()).map(move |(name, unit)| Self {
                name,
                unit,
                condition: condition.trim(),
                is_uncertainty: false,
            })
        });
        let mut readings: Vec<_> =
            with_unit.chain(before_condition).chain([Self::named(text, &knows)]).collect();
        let best = readings.iter().position(|heading| knows(heading.name));
        readings.swap_remove(best.unwrap_or(0))
    }

    fn named(text: &'a str, knows: &impl Fn(&str) -> bool) -> Self {
        let marked = without_uncertainty(text);
        let is_uncertainty = marked.is_some();
        let text = marked.unwrap_or(text).trim();
        let split = text.rfind(['@', '(', ',']).filter(|_| !knows(text));
        let (name, condition) = split.map_or((text, ""), |at| (&text[..at], &text[at + 1..]));
        let condition = condition.trim_end_matches(')').trim();
        Self { name: name.trim(), unit: "", condition, is_uncertainty }
    }
}

pub(super) fn is_parameter(cell: Cell, catalog: &Catalog) -> bool {
    catalog.knows(Heading::parse(cell.text, |name| catalog.knows(name)).name)
}

/// Each way to take a unit off the end of `text`, the longest unit first.
fn unit_splits(text: &str) -> impl Iterator<Item = (&str, &str)> {
    let joints = text.match_indices([' ', '\n', '_', '/', ',', '(', '[']);
    let near_the_end = joints.filter(|(at, _)| text.len() - at <= LONGEST_UNIT);
    near_the_end.filter_map(|(at, joint)| {
        let unit = text[at + 1..].trim_matches(['[', ']', '(', ')', ' ']);
        let rest = text[..at].trim_end_matches([' ', '/', ',', '_']);
        let is_unit = (joint == "[" && text.ends_with(']')) || unit_named(unit, None).is_some();
        is_unit.then_some((rest.strip_suffix(" in").unwrap_or(rest), unit))
    })
}

fn without_uncertainty(text: &str) -> Option<&str> {
    let ending = |mark: &str| {
        let (rest, end) = text.split_at_checked(text.len().checked_sub(mark.len())?)?;
        end.eq_ignore_ascii_case(mark).then_some(rest.trim_end_matches(['_', ' ']))
    };
    let wrapped = || text.strip_prefix("u(").or(text.strip_prefix("U("))?.strip_suffix(')');
    ["uncertainty", "±", "+/-"]
        .into_iter()
        .find_map(ending)
        .or(text.strip_prefix('±'))
        .or_else(wrapped)
}

#[cfg(test)]
mod tests {
    use super::Heading;

    #[test]
    fn takes_headings_apart() {
        let knows = |name: &str| ["IDD", "VON/OFF", "point 1", "YL"].contains(&name);
        let cases = [
            ("IDD [mA]", ("IDD", "mA", "", false)),
            ("IDD(mA)", ("IDD", "mA", "", false)),
            ("IDD / mA", ("IDD", "mA", "", false)),
            ("IDD_mA", ("IDD", "mA", "", false)),
            ("IDD in mA", ("IDD", "mA", "", false)),
            ("IDD (SPD on) [A]", ("IDD", "A", "SPD on", false)),
            ("IDD @ SPD on (A)", ("IDD", "A", "SPD on", false)),
            ("IDD [A] @ 25 °C", ("IDD", "A", "25 °C", false)),
            ("IDD [furlong]", ("IDD", "furlong", "", false)),
            ("IDD uncertainty [%]", ("IDD", "%", "", true)),
            ("u(IDD)", ("IDD", "", "", true)),
            ("YL cd/m2", ("YL", "cd/m2", "", false)),
            ("VON/OFF", ("VON/OFF", "", "", false)),
            ("point 1", ("point 1", "", "", false)),
            ("IDX [mA]", ("IDX", "mA", "", false)),
        ];
        for (text, (name, unit, condition, is_uncertainty)) in cases {
            assert_eq!(
                Heading::parse(text, knows),
                Heading { name, unit, condition, is_uncertainty },
                "{text}"
            );
        }
    }
}
