//! Which rows judge a mode. Generated code states how many do, so the choice can never change.

use crate::tables::{Measure, Row};

/// The measures of a mode that some row gives a range for, one bit each.
#[derive(Clone, Copy)]
pub struct Ranged(u32);

impl Ranged {
    /// Of the rows of a timing, and those that it shares with others.
    pub const fn of(own: &[&Row], shared: &[&Row]) -> Self {
        let mut measures = 0;
        each!(rows in &[own, shared] as &[&[&Row]] => {
            each!(row in *rows => {
                if let Some(measure) = row.measures
                    && measure.is_of_mode()
                    && row.limits.has_range()
                    && !row.own_rule
                {
                    measures |= 1 << measure as u32;
                }
            });
        });
        Self(measures)
    }

    /// Whether `row` judges a mode. A lone typical value does only where no row gives a range.
    pub const fn binds(self, row: &Row) -> bool {
        let measure = match row.measures {
            Some(Measure::FrameLines) => Measure::VTotal,
            Some(measure) if measure.is_of_mode() => measure,
            _ => return false,
        };
        // The range of an alternative says nothing of the condition that this row is for.
        if row.limits.has_range() || row.case.is_some() {
            return true;
        }
        let is_outranked = self.0 & 1 << measure as u32 != 0;
        row.limits.typ.is_some()
            && (row.limits.fixed || row.other_reading.is_some() || !is_outranked)
    }
}
