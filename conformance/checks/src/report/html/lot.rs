//! A lot: the spread of each row, and the values of each sample.

use minijinja::{Value, context};
use panelspec_core::Finding;

use super::bar;
use crate::report::cells::Cells;
use crate::report::figure::{ListedSample, LotListing, LotRow, Statistics};

/// The most rows of the datasheet that stand side by side in one table of samples.
const MOST_COLUMNS: usize = 13;

pub(super) fn tables(lot: &LotListing) -> Value {
    let table_count = lot.rows.len().div_ceil(MOST_COLUMNS);
    let columns = lot.rows.chunks(lot.rows.len().div_ceil(table_count.max(1)).max(1));
    context! {
        rows => lot.rows.iter().map(|row| spread(row, &lot.samples)).collect::<Value>(),
        tables => columns.map(|rows| samples(rows, &lot.samples)).collect::<Value>(),
        listed => lot.samples.len(),
        all => lot.sample_count,
    }
}

/// The values of a sample for a row. `None` stands for more than are listed.
fn values<'a>(
    sample: &'a ListedSample,
    row: &LotRow,
) -> impl Iterator<Item = Option<Finding>> + use<'a> {
    let number = row.number;
    sample.values.iter().filter(move |value| value.row == number).map(|value| value.finding)
}

fn spread(row: &LotRow, samples: &[ListedSample]) -> Value {
    let Statistics { count, mean, deviation, cpk } = row.statistics;
    let findings = Vec::from_iter(samples.iter().flat_map(|sample| values(sample, row)).flatten());
    let cells = Cells::of(&row.finding, None);
    // Three digits of the deviation, and the mean to the same place. A hair's breadth is added so
    // that 0.0999... counts as 0.1.
    let scale = deviation.filter(|&deviation| deviation > 0.0).unwrap_or(mean.abs()) * 1.000_001;
    let places =
        if scale > 0.0 { (2.0 - scale.log10().floor()).clamp(0.0, 9.0) as usize } else { 0 };
    let shown = |value: Option<f64>, places: usize| match value {
        Some(value) => format!("{value:.places$}"),
        None => "-".to_owned(),
    };
    context! {
        name => row.name.as_str(),
        about => if row.name == row.finding.row.name { "" } else { row.finding.row.name },
        unit => cells.unit,
        count,
        mean => shown(Some(mean), places),
        deviation => shown(deviation, places),
        cpk => shown(cpk, 2),
        is_one_sided => cpk.is_some() && row.finding.min.is_some() != row.finding.max.is_some(),
        bar => bar::draw_all(&row.finding, &cells, &findings).into_value(),
    }
}

fn samples(rows: &[LotRow], samples: &[ListedSample]) -> Value {
    let heading = |row: &LotRow| context!(name => row.name.as_str(), unit => Cells::of(&row.finding, None).unit);
    let value = |finding: Option<Finding>| match finding {
        Some(finding) => {
            context!(text => Cells::of(&finding, None).measured, verdict => finding.verdict.name())
        }
        None => context!(text => "…", verdict => "pass"),
    };
    let line = |sample: &ListedSample| {
        let cells = rows.iter().map(|row| values(sample, row).map(value).collect::<Value>());
        context!(name => sample.name.as_str(), verdict => sample.verdict.name(), cells => cells.collect::<Value>())
    };
    context! {
        headings => rows.iter().map(heading).collect::<Value>(),
        samples => samples.iter().map(line).collect::<Value>(),
    }
}
