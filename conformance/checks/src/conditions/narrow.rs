//! Copies the tables of a panel without the rows that a choice rules out.

use panelspec_core::tables::{BusRow, Case, Chosen, HostBus, ModuleController, Row, Table, Wait};
use panelspec_core::{Choice, Panel, Rule, Timing};

type At = &'static [Choice];

fn keep<T>(value: T) -> &'static T {
    Box::leak(Box::new(value))
}

fn keep_all<T>(values: impl Iterator<Item = T>) -> &'static [T] {
    values.collect::<Vec<_>>().leak()
}

/// `None` if it gives way. One that stays remembers the choices, as they may leave it open.
fn row(row: &'static Row, at: At) -> Option<&'static Row> {
    let Some(case) = row.case else { return Some(row) };
    let case = Case { chosen: at, ..*case };
    (!row.gives_way(at)).then(|| keep(Row { case: Some(keep(case)), ..*row }))
}

fn rows(rows: &[&'static Row], at: At) -> &'static [&'static Row] {
    keep_all(rows.iter().filter_map(|each| row(each, at)))
}

fn timing(timing: &Timing, at: At) -> &'static Timing {
    let rules = keep_all(timing.rule_rows().filter_map(|each| row(each, at)).map(Rule::new));
    keep(Timing { rows: rows(timing.rows, at), rules, ..timing.at(at) })
}

fn buses(buses: &[&HostBus], at: At) -> &'static [&'static HostBus] {
    let line = |line: &BusRow| Some(BusRow { row: row(line.row, at)?, ..*line });
    let bus = |bus: &&HostBus| {
        keep(HostBus { rows: keep_all(bus.rows.iter().filter_map(line)), ..**bus })
    };
    keep_all(buses.iter().map(bus))
}

fn controller(controller: &ModuleController, at: At) -> &'static ModuleController {
    let part = panel(controller.part, at);
    keep(ModuleController { part, buses: buses(controller.buses, at), ..*controller })
}

pub(super) fn panel(whole: &'static Panel, at: At) -> &'static Panel {
    let table = |table: &Table| Table { rows: rows(table.rows, at), ..*table };
    let wait = |wait: &Wait| Some(Wait { row: row(wait.row, at)?, ..*wait });
    keep(Panel {
        tables: keep_all(whole.tables.iter().map(table)),
        timings: keep_all(whole.timings.iter().map(|each| timing(each, at))),
        buses: buses(whole.buses, at),
        waits: keep_all(whole.waits.iter().filter_map(wait)),
        controller: whole.controller.map(|each| controller(each, at)),
        chosen: Some(keep(Chosen { choices: at, whole, ..Chosen::BLANK })),
        ..*whole
    })
}
