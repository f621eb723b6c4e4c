//! The rows of a datasheet that a bench can measure, and how they bear on each other.

use std::collections::HashMap;

use panelspec_core::Panel;
use panelspec_core::tables::{Input, Measure, Row, Section, Table};

use super::auxiliary::Auxiliary;

/// What a value may be a value of.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(in crate::lab) enum Parameter {
    /// The index of an [`Item`].
    Item(usize),
    Auxiliary(Auxiliary),
}

/// A row that a bench can measure.
#[derive(Clone)]
pub(in crate::lab) struct Item {
    pub(in crate::lab) row: &'static Row,
    pub(in crate::lab) table: &'static Table,
    /// The symbol, with the condition if that is needed to tell it from another.
    pub(in crate::lab) short_name: String,
    /// The item that is the absolute rating of the same quantity.
    pub(in crate::lab) rating: Option<usize>,
    /// The items whose rating it is. It is measured along with them.
    pub(in crate::lab) rates: Vec<usize>,
    /// The items that its limits depend on.
    pub(in crate::lab) supplies: Vec<usize>,
    /// Whether a pin is fed from it, or the limit of another row depends on it.
    pub(in crate::lab) is_supply: bool,
    /// For a row with alternatives, the item that takes the values whose condition picks none.
    pub(in crate::lab) undecided: Option<usize>,
    /// Whether it is such an item, whose values the alternatives judge too.
    pub(in crate::lab) is_undecided: bool,
}

pub(super) struct Items {
    pub(super) all: Vec<Item>,
    /// Each row with its item. A row of the overview has the item of the row that it repeats.
    pub(super) printed: Vec<(&'static Row, usize)>,
}

impl Parameter {
    pub(in crate::lab) fn item(self) -> Option<usize> {
        match self {
            Self::Item(item) => Some(item),
            Self::Auxiliary(_) => None,
        }
    }
}

impl Item {
    pub(in crate::lab) fn is_absolute(&self) -> bool {
        self.table.section == Section::Absolute
    }
}

impl Items {
    pub(super) fn of(panel: &'static Panel) -> Self {
        let mut rows = Vec::new();
        for table in panel.tables.iter().filter(|table| table.section != Section::Packing) {
            rows.extend(table.rows.iter().map(|&row| (row, table)));
        }
        let originals = originals(&rows);
        let mut all = Vec::new();
        let mut by_id = HashMap::new();
        for (&(row, table), original) in rows.iter().zip(&originals) {
            if original.id == row.id {
                by_id.entry(row.id).or_insert(all.len());
                all.push(Item {
                    row,
                    table,
                    short_name: row.symbol.to_owned(),
                    rating: None,
                    rates: Vec::new(),
                    supplies: Vec::new(),
                    is_supply: false,
                    undecided: None,
                    is_undecided: false,
                });
            }
        }
        let mut printed = Vec::new();
        for (&(row, _), original) in rows.iter().zip(&originals) {
            printed.extend(by_id.get(original.id).map(|&item| (row, item)));
        }
        let mut items = Self { all, printed };
        items.link(panel, &by_id);
        items.tell_twins_apart();
        items.add_undecided();
        items
    }

    fn link(&mut self, panel: &Panel, by_id: &HashMap<&str, usize>) {
        for item in 0..self.all.len() {
            let row = self.all[item].row;
            if let Some(&rating) = row.rating.and_then(|id| by_id.get(id)) {
                self.all[item].rating = Some(rating);
                self.all[rating].rates.push(item);
            }
            for input in row.inputs() {
                if let Input::Row(id) = input
                    && let Some(&supply) = by_id.get(id)
                {
                    self.all[item].supplies.push(supply);
                    self.all[supply].is_supply = true;
                }
            }
        }
        for pin in panel.connectors.iter().flat_map(|connector| connector.pins) {
            if let Some(&supply) = pin.supply.and_then(|id| by_id.get(id)) {
                self.all[supply].is_supply = true;
            }
        }
    }

    fn tell_twins_apart(&mut self) {
        let mut conditions = HashMap::<_, Vec<_>>::new();
        for item in self.all.iter().filter(|item| !item.is_absolute()) {
            // Two different ones are enough to know that each row has a twin.
            let known = conditions.entry(item.row.symbol).or_default();
            if known.len() < 2 && !known.contains(&item.row.when) {
                known.push(item.row.when);
            }
        }
        for item in self.all.iter_mut().filter(|item| !item.row.when.is_empty()) {
            let Row { symbol, when, .. } = item.row;
            if conditions.get(symbol).into_iter().flatten().any(|other| other != when) {
                item.short_name = format!("{symbol} ({when})");
            }
        }
    }

    fn add_undecided(&mut self) {
        for index in 0..self.all.len() {
            let item = &self.all[index];
            if item.row.case.is_some() {
                let short_name = item.row.symbol.to_owned();
                let twin = Item { short_name, is_undecided: true, ..item.clone() };
                self.all[index].undecided = Some(self.all.len());
                self.all.push(twin);
            }
        }
    }

    pub(super) fn measuring(&self, measure: Measure) -> Option<usize> {
        self.all.iter().position(|item| item.row.is(measure))
    }

    /// White luminance at the centre is a row, if the datasheet limits it.
    pub(super) fn parameter_for(&self, auxiliary: Auxiliary) -> Parameter {
        if auxiliary == Auxiliary::White
            && let Some(item) = self.measuring(Measure::Luminance)
        {
            return Parameter::Item(item);
        }
        Parameter::Auxiliary(auxiliary)
    }
}

/// For each row, itself or the row that it repeats: the overview at the front of a datasheet has
/// typical values of the later tables.
fn originals(rows: &[(&'static Row, &Table)]) -> Vec<&'static Row> {
    let mut by_measure = HashMap::new();
    for in_overview in [false, true] {
        for &(row, table) in rows {
            if let Some(measure) = row.measures
                && (table.section == Section::Physical) == in_overview
            {
                by_measure.entry(measure).or_insert(row);
            }
        }
    }
    let mut originals = Vec::new();
    for &(row, table) in rows {
        let is_typical = !row.limits.has_range() && !row.limits.fixed;
        originals.push(match row.measures {
            Some(measure) if is_typical && table.section == Section::Physical => {
                by_measure[&measure]
            }
            _ => row,
        });
    }
    originals
}
