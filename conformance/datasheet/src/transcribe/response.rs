//! The rows of a response time, which only their table as a whole explains.

use panelspec_core::tables::Measure;
use panelspec_core::{Dimension, Named};

use super::rows::Loose;

/// For the rows of an optical table, once they have their measures.
pub(super) fn settle(rows: &mut [Loose]) {
    let is_response =
        |row: &&mut Loose| row.name.has("response") && row.dimension() == Some(Dimension::Time);
    let measure = |row: &Loose| row.entry.get("measures").and_then(Measure::from_name);
    match &mut Vec::from_iter(rows.iter_mut().filter(is_response))[..] {
        [only] if measure(only).is_none() && !only.in_full.has("gray|grey|g to g|gtg") => {
            only.measure(Measure::ResponseTime);
        }
        [rise, fall]
            if fall.shares_cells
                && measure(rise) == Some(Measure::RiseTime)
                && measure(fall) == Some(Measure::FallTime) =>
        {
            let doubt = "one value stands beside the rise and the fall, and is taken as their sum";
            rise.measure(Measure::ResponseTime);
            rise.entry.set("inferred", "One value beside the rise and the fall is their sum.");
            rise.entry.doubts.push(doubt.to_owned());
            fall.entry.take("measures");
        }
        _ => {}
    }
}
