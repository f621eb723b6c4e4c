//! The cells of a row are in order, and a tolerance is as even as its neighbours'.

use std::collections::HashMap;

use panelspec_core::tables::{Bound, Measure, Row};
use panelspec_core::{Ratio, Unit};

use super::{Faults, Rule};
use crate::math::{Cell, Rows};
use crate::resolve::Resolved;

pub(super) fn check(reading: &Resolved, faults: &mut Faults) {
    let rows = Rows::of(reading.panel);
    reading.panel.rows().for_each(|row| order(row, &rows, faults));
    reading.panel.tables.iter().for_each(|table| lopsided(table.rows, faults));
}

fn order(row: &'static Row, rows: &Rows, faults: &mut Faults) {
    let cell = |bound: &'static Option<Bound>| Some(Cell { row, bound: bound.as_ref()? });
    let [min, typ, max] = [&row.limits.min, &row.limits.typ, &row.limits.max].map(cell);
    // A relative limit is out of order only if it is so for every value of its inputs.
    let reversed = |low: Option<Cell>, high: Option<Cell>| {
        let (low, high) = (low?, high?);
        let room = rows.greatest_difference(high, low)?;
        let is_open = low.bound.exclusive || high.bound.exclusive;
        (room < Ratio::ZERO || (is_open && room == Ratio::ZERO)).then_some((low, high))
    };
    let id = row.id;
    if let Some((min, max)) = reversed(min, max) {
        let message = format!("no value of `{id}` is between its minimum {min} and maximum {max}");
        faults.add_fatal(Rule::Order, [id], message);
    } else if let Some((min, typ)) = reversed(min, typ) {
        faults.add(
            Rule::Order,
            [id],
            format!("the typical {typ} of `{id}` breaks its minimum {min}"),
        );
    } else if let Some((typ, max)) = reversed(typ, max) {
        faults.add(
            Rule::Order,
            [id],
            format!("the typical {typ} of `{id}` breaks its maximum {max}"),
        );
    }
}

/// How many even tolerances it takes in a table to make one uneven one stand out.
const EVEN_PER_UNEVEN: usize = 4;

fn lopsided(rows: &[&'static Row], faults: &mut Faults) {
    let sides = |row: &Row| {
        let (min, typ, max) = (row.min()?.value, row.typ()?.value, row.max()?.value);
        (min <= typ && typ <= max).then_some((typ.checked_sub(min)?, max.checked_sub(typ)?))
    };
    let tolerances: Vec<_> = rows.iter().filter_map(|row| Some((*row, sides(row)?))).collect();
    let mut counts: HashMap<Unit, (usize, usize)> = HashMap::new();
    for (row, (below, above)) in &tolerances {
        let (even, uneven) = counts.entry(row.unit).or_default();
        *if below == above { even } else { uneven } += 1;
    }
    for (row, (below, above)) in tolerances.into_iter().filter(|(_, (below, above))| below != above)
    {
        let (even, uneven) = counts[&row.unit];
        if is_chromaticity(row) || even >= uneven * EVEN_PER_UNEVEN {
            let message =
                format!("`{}` allows {below} below its typical value, but {above} above", row.id);
            faults.add(Rule::Lopsided, [row.id], message);
        }
    }
}

fn is_chromaticity(row: &Row) -> bool {
    use Measure::{BlueX, BlueY, GreenX, GreenY, RedX, RedY, WhiteX, WhiteY};
    matches!(row.measures, Some(RedX | RedY | GreenX | GreenY | BlueX | BlueY | WhiteX | WhiteY))
}
