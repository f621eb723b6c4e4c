//! Copies the tables of a panel with some rows changed or left out.

use panelspec_core::tables::{BusRow, Case, Chosen, HostBus, ModuleController, Row, Table, Wait};
use panelspec_core::{Choice, Panel, Rule, Timing};

/// What becomes of each row.
#[derive(Clone, Copy)]
enum Edit<'a> {
    /// It goes if it gives way under these choices.
    Narrow(&'static [Choice]),
    /// It is replaced, if this gives another for it.
    Change(&'a dyn Fn(&Row) -> Option<Row>),
}

/// `whole` without the rows that give way under the choices `at`.
pub(super) fn narrowed(whole: &'static Panel, at: &'static [Choice]) -> &'static Panel {
    Edit::Narrow(at).panel(whole)
}

/// `panel` with each row for which `change` gives another replaced by that.
pub(crate) fn with_changed_rows(
    panel: &'static Panel,
    change: &dyn Fn(&Row) -> Option<Row>,
) -> &'static Panel {
    Edit::Change(change).panel(panel)
}

fn keep<T>(value: T) -> &'static T {
    Box::leak(Box::new(value))
}

fn keep_all<T>(values: impl Iterator<Item = T>) -> &'static [T] {
    values.collect::<Vec<_>>().leak()
}

impl Edit<'_> {
    fn row(self, row: &'static Row) -> Option<&'static Row> {
        match (self, row.case) {
            (Self::Narrow(_), None) => Some(row),
            // One that stays remembers the choices, as they may leave it open.
            (Self::Narrow(at), Some(case)) => {
                let case = Case { chosen: at, ..*case };
                (!row.gives_way(at)).then(|| keep(Row { case: Some(keep(case)), ..*row }))
            }
            (Self::Change(change), None) => Some(change(row).map_or(row, keep)),
            (Self::Change(change), Some(case)) => {
                let case = Case { alternatives: self.rows(case.alternatives), ..*case };
                Some(keep(Row { case: Some(keep(case)), ..change(row).unwrap_or(*row) }))
            }
        }
    }

    fn rows(self, rows: &[&'static Row]) -> &'static [&'static Row] {
        keep_all(rows.iter().filter_map(|row| self.row(row)))
    }

    fn timing(self, timing: &Timing) -> &'static Timing {
        let mut judging = Vec::from_iter(timing.rule_rows());
        let mut copy = *timing;
        match self {
            Self::Narrow(at) => copy = timing.at(at),
            // A lone typical value has no rule where another row gives the same measure a range.
            Self::Change(change) => {
                for &row in timing.rows {
                    let has_no_rule = judging.iter().all(|rule| rule.id != row.id);
                    let is_measured = judging.iter().any(|rule| rule.measures == row.measures);
                    if has_no_rule && is_measured && change(row).is_some() {
                        judging.push(row);
                    }
                }
            }
        }
        let rules = keep_all(judging.into_iter().filter_map(|row| self.row(row)).map(Rule::new));
        keep(Timing { rows: self.rows(timing.rows), rules, ..copy })
    }

    fn buses(self, buses: &[&HostBus]) -> &'static [&'static HostBus] {
        let line = |line: &BusRow| Some(BusRow { row: self.row(line.row)?, ..*line });
        let bus = |bus: &&HostBus| {
            keep(HostBus { rows: keep_all(bus.rows.iter().filter_map(line)), ..**bus })
        };
        keep_all(buses.iter().map(bus))
    }

    fn controller(self, controller: &ModuleController) -> &'static ModuleController {
        let part = self.panel(controller.part);
        keep(ModuleController { part, buses: self.buses(controller.buses), ..*controller })
    }

    fn panel(self, whole: &'static Panel) -> &'static Panel {
        let table = |table: &Table| Table { rows: self.rows(table.rows), ..*table };
        let wait = |wait: &Wait| Some(Wait { row: self.row(wait.row)?, ..*wait });
        let chosen = match self {
            Self::Narrow(at) => Some(keep(Chosen { choices: at, whole, ..Chosen::BLANK })),
            Self::Change(_) => whole.chosen,
        };
        keep(Panel {
            tables: keep_all(whole.tables.iter().map(table)),
            timings: keep_all(whole.timings.iter().map(|timing| self.timing(timing))),
            buses: self.buses(whole.buses),
            waits: keep_all(whole.waits.iter().filter_map(wait)),
            controller: whole.controller.map(|controller| self.controller(controller)),
            chosen,
            ..*whole
        })
    }
}
