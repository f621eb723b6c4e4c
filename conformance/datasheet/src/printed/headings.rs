//! What the columns of a table hold, by their headings.

use std::ops::Range;

use crate::document::Row;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Column {
    Name,
    Signal,
    Symbol,
    Condition,
    Min,
    Typ,
    Max,
    /// One column in place of those three.
    Value,
    Unit,
    Note,
    Pin,
    Direction,
    Description,
    Command,
    Opcode,
}

/// The Latin letters of each heading, in lower case.
const SPELLINGS: [(Column, &[&str]); 15] = [
    (Column::Min, &["min", "minimum", "mini", "mim", "minvalue"]),
    (Column::Typ, &["typ", "typical", "type", "nom", "nominal", "tpy", "typvalue"]),
    (Column::Max, &["max", "maximum", "maxvalue"]),
    (Column::Value, &["value", "values", "rating", "ratings", "ratedvalue", "range", "limit"]),
    (Column::Unit, &["unit", "units", "uint"]),
    (Column::Symbol, &["symbol", "symbols", "sym", "pinname", "signalname", "name"]),
    (Column::Name, &["item", "items", "parameter", "parameters", "characteristics"]),
    (Column::Signal, &["signal", "signals"]),
    (Column::Condition, &["condition", "conditions", "testcondition", "testconditions"]),
    (Column::Note, &["note", "notes", "remark", "remarks", "comment", "comments"]),
    (
        Column::Pin,
        &["pin", "pinno", "no", "pinnumber", "pins", "pinnum", "pn", "terminal", "terminalno"],
    ),
    (Column::Direction, &["io", "iop", "direction", "pintype", "iotype"]),
    (
        Column::Description,
        &[
            "description",
            "function",
            "functions",
            "functiondescription",
            "descriptions",
            "pinfunction",
            "pindescription",
        ],
    ),
    (Column::Command, &["instruction", "command", "commandfunction"]),
    (Column::Opcode, &["hex", "opcode", "code"]),
];

#[derive(Clone, Debug, Default)]
pub(super) struct Headings(Vec<(Column, Range<usize>)>);

impl Column {
    /// A heading may be in two languages, or have one letter wrong.
    fn named(heading: &str) -> Option<Self> {
        Self::spelt(heading).or_else(|| {
            let (one, other) = heading.split_once(['/', '\n'])?;
            let is_word = |text: &str| !text.trim().contains([' ', '/', '\n']);
            match (Self::spelt(one), Self::spelt(other)) {
                _ if !is_word(one) || !is_word(other) => None,
                (Some(one), Some(other)) if one != other => None,
                (one, other) => one.or(other),
            }
        })
    }

    fn spelt(heading: &str) -> Option<Self> {
        let letters: String = heading.chars().filter(char::is_ascii_alphabetic).collect();
        let letters = letters.to_ascii_lowercase();
        let find = |matches: &dyn Fn(&str) -> bool| {
            SPELLINGS
                .iter()
                .find(|(_, all)| all.iter().any(|it| matches(it)))
                .map(|&(column, _)| column)
        };
        let is_near = |known: &str| known.len() >= 6 && strsim::osa_distance(known, &letters) == 1;
        find(&|known| known == letters).or_else(|| find(&is_near).filter(|_| letters.len() < 24))
    }
}

impl Headings {
    fn of(rows: &[Row]) -> Self {
        let mut headings = Self::default();
        for cell in rows.iter().flat_map(|row| &row.cells).filter(|cell| !cell.is_continued) {
            headings
                .0
                .extend(Column::named(&cell.text).map(|column| (column, cell.columns.clone())));
        }
        headings.0.sort_by_key(|(_, columns)| columns.start);
        headings
    }

    /// The columns under each heading of this kind, from the left.
    pub(super) fn all(&self, wanted: Column) -> impl Iterator<Item = Range<usize>> {
        self.0.iter().filter(move |(column, _)| *column == wanted).map(|(_, range)| range.clone())
    }

    pub(super) fn has(&self, column: Column) -> bool {
        self.all(column).next().is_some()
    }

    /// The text of `row` under the headings of this kind.
    pub(super) fn text(&self, row: &Row, column: Column) -> String {
        let mut texts = Vec::from_iter(
            self.all(column).flat_map(|it| row.under(it)).map(|it| it.text.as_str()),
        );
        texts.dedup();
        texts.join("\n")
    }

    pub(super) fn are_of_limits(&self) -> bool {
        self.has(Column::Max) && (self.has(Column::Min) || self.has(Column::Typ))
            || self.has(Column::Min) && self.has(Column::Typ)
            || self.are_of_values()
    }

    /// Whether one column holds each value or range.
    pub(super) fn are_of_values(&self) -> bool {
        self.has(Column::Value)
            && self.has(Column::Symbol)
            && self.has(Column::Unit)
            && !self.has_limit()
    }

    fn has_limit(&self) -> bool {
        self.has(Column::Min) || self.has(Column::Typ) || self.has(Column::Max)
    }

    pub(super) fn are_of_commands(&self) -> bool {
        self.has(Column::Command) && self.has(Column::Opcode)
    }

    fn are_of_pins(&self) -> bool {
        let has_names = self.has(Column::Symbol) || self.has(Column::Signal);
        // The pads of a bare chip have no numbers.
        let has_direction = self.has(Column::Direction) || self.has(Column::Typ);
        let are_of_pads = has_direction && self.has(Column::Description);
        has_names && (self.has(Column::Pin) || are_of_pads) && !self.has(Column::Unit)
    }

    fn are_known(&self) -> bool {
        self.are_of_limits() || self.are_of_commands() || self.are_of_pins()
    }
}

/// The runs of rows under each set of headings, which may take one row or two.
pub(super) fn parts(rows: &[Row]) -> Vec<(Option<Headings>, &[Row])> {
    let mut parts = Vec::new();
    let mut current = None;
    let mut start = 0;
    for index in 0..rows.len() {
        let own = Headings::of(&rows[index..=index]);
        let is_divided_below =
            || rows.get(index + 1..index + 2).is_some_and(|next| Headings::of(next).has_limit());
        if !own.are_known() || own.are_of_values() && is_divided_below() {
            continue;
        }
        let above = index.saturating_sub(1).max(start);
        let first = if Headings::of(&rows[above..index]).0.len() >= 2 { above } else { index };
        parts.push((current.replace(Headings::of(&rows[first..=index])), &rows[start..first]));
        start = index + 1;
    }
    parts.push((current, &rows[start..]));
    parts
}
