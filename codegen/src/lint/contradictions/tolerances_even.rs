//! A tolerance is as even as its neighbours'.

use std::collections::HashMap;

use panelspec_core::tables::{Measure, Row};
use panelspec_core::{Ratio, Unit};

use crate::lint::fault::Faults;
use crate::lint::phrases::Name;
use crate::lint::subject::Subject;

fault! {
    #[rule(Lopsided)]
    #[message("`{row}` allows {below} below its typical value, but {above} above")]
    struct Lopsided { row: Name, below: Ratio, above: Ratio }
}

/// How many even tolerances it takes in a table to make one uneven one stand out.
const EVEN_PER_UNEVEN: usize = 4;

pub(super) fn check(subject: &Subject, faults: &mut Faults) {
    for table in subject.panel.tables {
        let mut even: HashMap<Unit, usize> = HashMap::new();
        let mut uneven: HashMap<Unit, usize> = HashMap::new();
        let mut candidates = Vec::new();
        for &row in table.rows {
            let Some((below, above)) = tolerance(row) else { continue };
            if below == above {
                *even.entry(row.unit).or_default() += 1;
            } else {
                *uneven.entry(row.unit).or_default() += 1;
                candidates.push((row, Lopsided { row: row.id, below, above }));
            }
        }
        for (row, fault) in candidates {
            let even = even.get(&row.unit).copied().unwrap_or(0);
            if is_chromaticity(row) || even >= uneven[&row.unit] * EVEN_PER_UNEVEN {
                faults.add([row.id], fault);
            }
        }
    }
}

/// How far the range goes below the typical value, and how far above.
fn tolerance(row: &Row) -> Option<(Ratio, Ratio)> {
    let typical = row.typ()?.value;
    let below = typical.checked_sub(row.min()?.value)?;
    let above = row.max()?.value.checked_sub(typical)?;
    (below >= Ratio::ZERO && above >= Ratio::ZERO).then_some((below, above))
}

fn is_chromaticity(row: &Row) -> bool {
    use Measure::{BlueX, BlueY, GreenX, GreenY, RedX, RedY, WhiteX, WhiteY};
    matches!(row.measures, Some(RedX | RedY | GreenX | GreenY | BlueX | BlueY | WhiteX | WhiteY))
}
