//! Rows, and the tables of limits that hold them.

use std::collections::HashMap;

use panelspec_core::tables::{Citation, Firmness, Limits, Measure, Row, Section, Table};

use super::cell::{Column, is_blank};
use super::row_index::{Among, Entry, Scope};
use super::{Resolver, alternatives, facts, keep, keep_all, keep_str, optional, prose, tolerance};
use crate::written::{self, At, Text};

/// `h_front_porch` as `Horizontal front porch`.
fn label(measure: Measure) -> &'static str {
    let words = measure.name().split('_').map(|word| match word {
        "h" => "horizontal".into(),
        "v" => "vertical".into(),
        "de" | "cs" | "sda" | "scl" | "hsync" | "vsync" | "mprt" => word.to_uppercase(),
        "dc" => "D/C".into(),
        "start" if measure.is_of_mode() => "sync plus back porch".into(),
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
            let citation = self.citation(&table.source, &table.page);
            tables.push(Table {
                section,
                source: citation.source,
                page: citation.page,
                when: optional(&table.when),
                may_damage: table.may_damage,
                rows: self.rows(&table.rows, citation),
                facts: facts(&table.facts),
                errata: self.errata(id, &table.errata),
                ..Table::BLANK
            });
        }
        alternatives::in_tables(&mut tables);
        keep_all(tables)
    }

    pub(super) fn rows(
        &mut self,
        rows: &[At<written::Row>],
        table: Citation,
    ) -> &'static [&'static Row] {
        keep_all(rows.iter().filter_map(|row| self.row(row, table)))
    }

    fn row(&mut self, row: &At<written::Row>, table: Citation) -> Option<&'static Row> {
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
            source: row.source.as_ref().map_or(table.source, prose),
            // Another section need not be on the page of the table.
            page: self.page(&row.page).or(table.page.filter(|_| row.source.is_none())),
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
        let typ = if row.fixed.is_some() { &row.fixed } else { &row.typ };
        let Limits { min, typ, max, .. } = self.cells([&row.min, typ, &row.max], entry, firmness);
        if let Some(fixed) = &row.fixed
            && tolerance::split(fixed.as_str()).is_some()
        {
            self.fail::<()>(
                fixed.span,
                "a value with a tolerance is not `fixed`; write it as `typ`",
            );
        }
        // Datasheets print the active size in the typical column, but no other size works.
        let is_size = matches!(entry.measures, Some(Measure::HActive | Measure::VActive));
        let fixed =
            typ.is_some() && (row.fixed.is_some() || (is_size && min.is_none() && max.is_none()));
        Limits { min, typ, max, fixed, ..Limits::BLANK }
    }

    /// The minimum, typical value and maximum that are quoted for a row, in its unit.
    pub(super) fn quoted_cells(&mut self, cells: [&Option<Text>; 3], entry: Entry) -> Limits {
        self.cells(cells, entry, Firmness::Firm)
    }

    fn cells(&mut self, cells: [&Option<Text>; 3], entry: Entry, firmness: Firmness) -> Limits {
        let [min, typ, max] = cells.map(Option::as_ref);
        if let Some(typ) = typ.filter(|typ| tolerance::split(typ.as_str()).is_some()) {
            if let Some(end) = min.into_iter().chain(max).find(|end| !is_blank(end.as_str())) {
                let message = format!("`{typ}` already gives the minimum and the maximum");
                self.fail::<()>(end.span, message);
            }
            return self.with_tolerance(typ, entry, firmness).unwrap_or(Limits::BLANK);
        }
        let mut cell = |text: Option<&Text>, column| self.cell(text?, column, entry, firmness);
        Limits {
            min: cell(min, Column::Min),
            max: cell(max, Column::Max),
            typ: cell(typ, Column::Typ),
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
