//! Finds the row that a project file names.

use panelspec_core::Panel;
use panelspec_core::tables::Row;

/// One row of a panel, with the rows that hold instead of it if it was named by its symbol.
#[derive(Clone, Debug)]
pub struct RowName {
    pub(super) rows: Vec<&'static Row>,
}

/// Why a name is not that of one row.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum NoRow {
    /// No row goes by it. These are the names that there are.
    Unknown(Vec<String>),
    /// Several do. These are their ids.
    Ambiguous(Vec<String>),
}

/// A module's row may have the id of one of its controller's.
pub(super) fn is_same(a: &Row, b: &Row) -> bool {
    a.id == b.id && a.source == b.source
}

impl RowName {
    /// Takes the id of a row, the end of that, its symbol or its name, in any letter case.
    pub fn find(panel: &'static Panel, written: &str) -> Result<Self, NoRow> {
        let all = all_rows(panel);
        let ending = format!(".{}", written.to_lowercase());
        let mut found = Vec::from_iter(all.iter().filter(|(id, _)| id == written));
        if found.is_empty() {
            found.extend(all.iter().filter(|(_, row)| row.symbol == written));
        }
        if found.is_empty() {
            found.extend(all.iter().filter(|(id, row)| {
                let names = [id.as_str(), row.symbol, row.name];
                names.iter().any(|name| name.eq_ignore_ascii_case(written))
                    || id.to_lowercase().ends_with(&ending)
            }));
        }
        let Some(&&(_, first)) = found.first() else {
            let names = all.iter().flat_map(|(id, row)| [id.as_str(), row.symbol, row.name]);
            return Err(NoRow::Unknown(names.map(str::to_owned).collect()));
        };
        let is_alternative = |row| first.alternatives().iter().any(|other| is_same(other, row));
        if found[1..].iter().all(|(_, row)| is_alternative(row)) {
            return Ok(Self { rows: found.iter().map(|(_, row)| *row).collect() });
        }
        Err(NoRow::Ambiguous(found.iter().map(|(id, _)| id.clone()).collect()))
    }

    /// The row, or the first of the alternatives.
    pub fn row(&self) -> &'static Row {
        self.rows[0]
    }

    /// Whether the two have a row in common.
    pub fn overlaps(&self, other: &Self) -> bool {
        other.rows.iter().any(|row| self.covers(row))
    }

    pub(super) fn covers(&self, row: &Row) -> bool {
        self.rows.iter().any(|own| is_same(own, row))
    }
}

/// Each row that a check can cite, with the id that a project calls it by.
fn all_rows(panel: &'static Panel) -> Vec<(String, &'static Row)> {
    let mut rows = Vec::from_iter(panel.rows());
    rows.extend(panel.timings.iter().flat_map(|timing| timing.rule_rows()));
    rows.extend(panel.host_buses().iter().flat_map(|bus| bus.rows).map(|line| line.row));
    rows.extend(panel.controller.iter().flat_map(|controller| controller.part.rows()));
    let mut all: Vec<(String, &'static Row)> = Vec::new();
    for row in rows {
        match all.iter().find(|(_, known)| known.id == row.id) {
            None => all.push((row.id.to_owned(), row)),
            Some((_, known)) if is_same(known, row) => {}
            Some(_) => all.push((format!("controller.{}", row.id), row)),
        }
    }
    all
}
