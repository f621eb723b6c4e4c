//! The numbers of a finding, as a table shows them.

use panelspec_core::tables::{Bound, Firmness};
use panelspec_core::{Cause, Finding, Interval, Quantity, Ratio};

/// The cells of one finding. A cell with nothing to show is `-`.
#[derive(Default)]
pub(super) struct Cells {
    pub(super) measured: String,
    pub(super) unit: &'static str,
    pub(super) min: String,
    pub(super) typ: String,
    pub(super) max: String,
    pub(super) margin: String,
}

impl Cells {
    /// `range` stands for a value that is not known more exactly.
    pub(super) fn of(finding: &Finding, range: Option<Interval>) -> Self {
        let (unit, limits) = (finding.row.unit, &finding.row.limits);
        let word = |value| Quantity::new(value, unit).word().map(str::to_owned);
        let limit = |value: Option<Ratio>, bound: &Option<Bound>, beyond: &str| {
            let Some(bound) = bound else { return "-".to_owned() };
            let number = value.map(|value| word(value).unwrap_or_else(|| value.to_string()));
            let sign = if bound.exclusive { beyond } else { "" };
            let firmness = if bound.firmness == Firmness::Tbd { " TBD" } else { "" };
            format!("{sign}{}{firmness}", number.as_deref().unwrap_or(bound.text))
        };
        let measured = |value: Ratio| {
            // Enough digits that a value just off a limit does not read as that limit.
            let apart = [finding.min, finding.typ, finding.max, Some(value)].into_iter().flatten();
            let places = apart.map(|limit| value.places_apart_from(limit)).max().unwrap_or(0);
            word(value).unwrap_or_else(|| format!("{value:.places$}"))
        };
        let margin =
            |margin: Ratio| format!("{}{margin}", if margin > Ratio::ZERO { "+" } else { "" });
        Self {
            measured: match range {
                Some(Interval { low, high }) => format!("{low} to {high}"),
                None => finding.measured.map_or_else(|| "-".to_owned(), measured),
            },
            unit: if unit.words().is_empty() { unit.symbol() } else { "" },
            min: limit(finding.min, &limits.min, ">"),
            typ: limit(finding.typ, &limits.typ, ""),
            max: limit(finding.max, &limits.max, "<"),
            margin: finding.margin().map_or_else(|| "-".to_owned(), margin),
        }
    }
}

/// The limit that the value is beyond, and what it is called.
pub(super) fn missed_limit(finding: &Finding) -> Option<(Ratio, &'static str)> {
    match finding.cause {
        Cause::BelowMin => Some((finding.min?, "minimum")),
        Cause::AboveMax => Some((finding.max?, "maximum")),
        Cause::OffFixed => Some((finding.typ?, "required")),
        Cause::OffTypical => Some((finding.typ?, "typical")),
        _ => None,
    }
}
