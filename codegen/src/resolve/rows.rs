//! Rows, and the tables of limits that hold them.

use std::collections::HashMap;

use panelspec_core::tables::{Firmness, Limits, Measure, Row, Section, Table};

use super::cell::Column;
use super::row_index::{Among, Entry, Scope};
use super::{Resolver, facts, keep, keep_all, keep_str, optional, prose};
use crate::written::{self, At, Text};

/// `h_front_porch` as `Horizontal front porch`.
fn label(measure: Measure) -> &'static str {
    let words = measure.name().split('_').map(|word| match word {
        "h" => "horizontal".into(),
        "v" => "vertical".into(),
        "de" | "cs" | "sda" | "scl" | "hsync" | "vsync" | "mprt" => word.to_uppercase(),
        "start" => "sync plus back porch".into(),
        _ => word.to_owned(),
    });
    let mut label = words.collect::<Vec<_>>().join(" ");
    label[..1].make_ascii_uppercase();
    keep_str(label)
}

impl Resolver<'_> {
    pub(super) fn tables(&mut self) -> &'static [Table] {
        let mut tables: Vec<Table> = Vec::new();
        let mut numbers = HashMap::new();
        for (section, table) in self.document.tables() {
            let number = numbers.entry(section).and_modify(|number| *number += 1).or_insert(0);
            let id = self.place(format!("{section}[{number}]"), table.span);
            let source = prose(&table.source);
            tables.push(Table {
                section,
                source,
                when: optional(&table.when),
                may_damage: table.may_damage,
                rows: self.rows(&table.rows, source),
                facts: facts(&table.facts),
                errata: self.errata(id, &table.errata),
                ..Table::BLANK
            });
        }
        keep_all(tables)
    }

    pub(super) fn rows(
        &mut self,
        rows: &[At<written::Row>],
        source: &'static str,
    ) -> &'static [&'static Row] {
        keep_all(rows.iter().filter_map(|row| self.row(row, source)))
    }

    fn row(&mut self, row: &At<written::Row>, source: &'static str) -> Option<&'static Row> {
        let entry = self.index.entry(row)?;
        let name = row.name.as_ref().map(prose).or(entry.measures.map(label));
        let symbol = row.symbol.as_ref().map(prose);
        let limits = self.limits(row, entry);
        let other = self.other_rows.as_ref().and_then(|rows| rows.get(entry.id));
        if other.is_some_and(|other| Some(other.unit) != entry.unit) {
            self.fail::<()>(
                row.span,
                "an open erratum cannot change the unit of a row; give the cell its own unit",
            );
        }
        self.row_claims(row, entry);
        let resolved = keep(Row {
            id: entry.id,
            symbol: symbol.or(name).unwrap_or(entry.key),
            name: name.or(symbol).unwrap_or(entry.key),
            source: row.source.as_ref().map_or(source, prose),
            when: optional(&row.when),
            measures: entry.measures,
            field: entry.field,
            limits,
            other_reading: other.map(|other| &other.limits).filter(|other| **other != limits),
            rating: self.rating(row, entry),
            inferred: optional(&row.inferred),
            errata: self.errata(entry.id, &row.errata),
            unit: entry.unit?,
            ..Row::BLANK
        });
        self.current(row, resolved, entry.scope);
        self.rows.insert(resolved.id, resolved);
        Some(resolved)
    }

    fn limits(&mut self, row: &At<written::Row>, entry: Entry) -> Limits {
        if let (Some(fixed), Some(_)) =
            (&row.fixed, row.min.as_ref().or(row.typ.as_ref()).or(row.max.as_ref()))
        {
            self.fail::<()>(fixed.span, "a row has either `fixed`, or `min`, `typ` and `max`");
        }
        let firmness = self.optional_word(&row.firmness).unwrap_or(Firmness::Firm);
        let mut cell = |text: Option<&Text>, column| self.cell(text?, column, entry, firmness);
        let (min, max) = (cell(row.min.as_ref(), Column::Min), cell(row.max.as_ref(), Column::Max));
        let typ = cell(row.fixed.as_ref().or(row.typ.as_ref()), Column::Typ);
        // Datasheets print the active size in the typical column, but no other size works.
        let is_size = matches!(entry.measures, Some(Measure::HActive | Measure::VActive));
        let fixed =
            typ.is_some() && (row.fixed.is_some() || (is_size && min.is_none() && max.is_none()));
        Limits { min, typ, max, fixed, ..Limits::BLANK }
    }

    /// The minimum, typical value and maximum that are quoted for a row, in its unit.
    pub(super) fn quoted_cells(
        &mut self,
        [min, typ, max]: [&Option<Text>; 3],
        entry: Entry,
    ) -> Limits {
        let mut cell =
            |text: &Option<Text>, column| self.cell(text.as_ref()?, column, entry, Firmness::Firm);
        Limits {
            min: cell(min, Column::Min),
            typ: cell(typ, Column::Typ),
            max: cell(max, Column::Max),
            ..Limits::BLANK
        }
    }

    /// The absolute rating that the row names, or else the one with its symbol.
    fn rating(&mut self, row: &written::Row, entry: Entry) -> Option<&'static str> {
        let absolute = Scope::Section(Section::Absolute);
        let dimension = |entry: &Entry| entry.unit.map(|unit| unit.dimension());
        if let Some(name) = &row.rating {
            let rating = self.find_rating(name)?;
            if dimension(&rating)? != dimension(&entry)? {
                return self
                    .fail(name.span, format!("`{name}` has another dimension than this row"));
            }
            return Some(rating.id);
        }
        let by_symbol = self.index.named(entry.symbol.unwrap_or(entry.key), Among::Scope(absolute));
        let by_symbol = by_symbol.map(|found| found.first);
        let rating = by_symbol.or_else(|| self.index.measuring(entry.measures?, absolute))?;
        (entry.scope != absolute && dimension(&rating) == dimension(&entry)).then_some(rating.id)
    }

    /// The id of the operating row that a pin or a field names.
    pub(super) fn row_id(&mut self, name: &Option<Text>) -> Option<&'static str> {
        let name = name.as_ref()?;
        Some(self.find_row(name.as_str(), name.span, Scope::Section(Section::Electrical))?.id)
    }
}
