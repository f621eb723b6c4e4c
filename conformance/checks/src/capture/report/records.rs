//! The records of the tally that no group of the report has taken yet.

use panelspec_core::tables::Row;

use super::entries;
use crate::capture::judge::tally::Record;
use crate::capture::read::pins::Pins;
use crate::report::Group;

/// A record leaves this only for a group, or by [`set_aside`](Self::set_aside). Whatever no part
/// of the report thought of is still here at the end, for [`add_rest`](Self::add_rest).
pub(super) struct Unreported<'a>(Vec<&'a Record>);

impl<'a> Unreported<'a> {
    pub(super) fn new(records: &'a [Record]) -> Self {
        Self(records.iter().filter(|record| record.entry.count > 0).collect())
    }

    /// Drops the records that turned out not to apply, such as those of another timing.
    pub(super) fn set_aside(&mut self, is_moot: impl Fn(&Record) -> bool) {
        self.0.retain(|record| !is_moot(record));
    }

    /// Adds the verdicts on `row`. `false` if there are none.
    pub(super) fn add_row(&mut self, group: &mut Group, row: &Row) -> bool {
        self.add(group, |record| record.row().is_some_and(|own| own.id == row.id))
    }

    /// Adds the verdicts that have no row and were seen on some of `pins`.
    pub(super) fn add_remarks(&mut self, group: &mut Group, pins: Pins) {
        let is_wanted = |record: &Record| record.row().is_none() && record.spot.pins & pins != 0;
        while let Some(topic) = self.0.iter().find(|it| is_wanted(it)).map(|first| first.topic) {
            self.add(group, |record| record.topic == topic);
        }
    }

    pub(super) fn add_rest(mut self, group: &mut Group) {
        while let Some(topic) = self.0.first().map(|first| first.topic) {
            self.add(group, |record| record.topic == topic);
        }
    }

    fn add(&mut self, group: &mut Group, is_wanted: impl Fn(&Record) -> bool) -> bool {
        let records: Vec<&Record> = self.0.extract_if(.., |record| is_wanted(record)).collect();
        entries::add(group, records)
    }
}
