//! Tables of limits, and their rows.

use alloc::format;
use alloc::string::{String, ToString};
use alloc::vec::Vec;

use super::phrases::{LimitColumn, in_any_unit, joined, labelled, list, only_if, optional, sorted};
use super::property::{Property, Value, data, remark, spelt, words};
use super::table::{Item, Table};
use crate::tables::{self, Bound, Citation, Fact, Limits, Row, Section};
use crate::{Named, Panel, Quantity, Unit};

pub(super) const COLUMNS: &[&str] =
    &["key", "symbol", "name", "min", "typ", "max", "unit", "when", "note"];

pub(super) fn section(panel: &Panel, wanted: Section, add: &mut dyn FnMut(Table)) {
    for table in panel.tables {
        let tables::Table {
            section,
            source,
            page,
            when,
            may_damage,
            rows,
            facts,
            errata,
            non_exhaustive: (),
        } = *table;
        if section != wanted {
            continue;
        }
        let source = Citation { source, page };
        let mut head = Item::part_of(section).errata(errata).with([
            remark("Conditions", when),
            remark("Beyond these", only_if(may_damage, "the panel may be damaged")),
        ]);
        let mut statements = Table::detail(&["fact", "text"]);
        for &Fact { name, text, non_exhaustive: () } in facts {
            head.properties.push(remark(name, text).listed_as(""));
            let fact = Item::whole(format!("{section}.facts.{name}"), text);
            statements.rows.push(fact.with([remark("fact", name), data("text", text)]));
        }
        // A table has no id, so what it says of its rows is compared on each of them.
        let harm = data("may_damage", only_if(may_damage, "true")).compared_only();
        let rows = rows.iter().map(|each| row(each, source, when).with([harm.clone()]));
        add(Table::new(source, COLUMNS, head).with_rows(rows));
        add(statements);
    }
}

pub(super) fn row(row: &'static Row, table_source: Citation, table_when: &str) -> Item {
    let Row {
        id,
        symbol,
        name,
        source,
        page,
        when,
        measures,
        field,
        unit,
        ref limits,
        other_reading,
        rating,
        inferred,
        errata,
        // The source of such a row says so.
        own_rule: _,
        // It follows from `when`.
        case: _,
        non_exhaustive: (),
    } = *row;
    let mut cells = Vec::new();
    let mut summary = Vec::new();
    for &column in LimitColumn::ALL {
        if let Some(bound) = column.bound(limits) {
            cells.push(cell(row, column, bound));
            summary.push(format!("{column} {}", column.in_full(bound, unit)));
        }
    }
    let symbol = only_if(symbol != name, symbol);
    let source = Citation { source, page };
    let measure = optional(measures);
    let field = optional(field);
    Item::whole(id, list(summary)).errata(errata).with(cells).with([
        remark("key", row.key()),
        remark("unit", only_if(unit.words().is_empty(), unit.symbol())),
        other(other_reading.unwrap_or(&Limits::BLANK), unit).detail(),
        data("amplitude", optional(unit.amplitude())).compared_only(),
        data("field", &field)
            .under("when")
            .shown_as(only_if(!field.is_empty(), &format!("{field} field"))),
        data("when", joined([when, table_when])).shown_as(when),
        data("measures", &measure).shown_as(only_if(measure != row.key(), &measure)).detail(),
        data("rating", optional(rating)).detail(),
        words("symbol", symbol).listed_as(only_if(symbol != row.key(), symbol)),
        words("name", name),
        words("source", source)
            .under("note")
            .shown_as(labelled("From", only_if(source != table_source, &source.to_string()))),
        remark(
            "note",
            labelled("Alternative to", &list(row.alternatives().iter().map(|other| other.key()))),
        ),
        words("inferred", inferred).under("note").shown_as(labelled("Inferred:", inferred)),
    ])
}

fn cell(row: &'static Row, column: LimitColumn, bound: &'static Bound) -> Property {
    let listed = match column.written(&row.limits) {
        Some(bound) if row.limits.fixed && column == LimitColumn::Typ => {
            format!("only {}", worked_out(column, bound))
        }
        Some(bound) => worked_out(column, bound),
        None => String::new(),
    };
    let mut cell = remark(column.name(), column.qualified(bound.text, bound)).listed_as(listed);
    cell.value = Some(Value::Limit { row, column, bound });
    cell
}

/// The cell as written and, where constants or arithmetic hide it, its value: `GND = 0`.
fn worked_out(column: LimitColumn, bound: &Bound) -> String {
    let is_word = bound.text.chars().all(|char| char.is_ascii_lowercase());
    match bound.constant() {
        Some(value) if !is_word && bound.text.parse() != Ok(value) => {
            column.qualified(&format!("{} = {value:?}", bound.text), bound)
        }
        _ => column.qualified(bound.text, bound),
    }
}

/// The cells as they are if an open erratum turns out the other way.
fn other(limits: &Limits, unit: Unit) -> Property {
    let mut shown = Vec::new();
    let mut meaning = Vec::new();
    for &column in LimitColumn::ALL {
        let Some(bound) = column.written(limits) else { continue };
        let key = if limits.fixed && column == LimitColumn::Typ { "fixed" } else { column.name() };
        let offset = in_any_unit(Quantity::new(bound.offset, unit));
        let terms = sorted(bound.terms.iter().map(|term| format!("{term:?}")));
        shown.push(format!("{key} {}", column.in_full(bound, unit)));
        meaning.push(format!("{key} {} {terms}", column.qualified(&offset, bound)));
    }
    spelt("other", list(shown), list(meaning)).under("or else")
}
