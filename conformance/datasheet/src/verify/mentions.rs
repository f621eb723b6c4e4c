//! Binds the rows that a document prints in a sentence, or in a table of items and values.

use std::collections::HashSet;

use panelspec_core::tables::Row;
use panelspec_core::{Quantity, Unit};

use super::amounts::{Amount, amounts};
use super::binding::{Agreement, Binding, Difference, Found, Part};
use super::passages::Passage;
use super::value::{self, Value};
use super::words::{Label, Words, symbol_keys};
use crate::document::Place;

/// The most characters of a passage that a report quotes.
const QUOTED: usize = 160;

struct Mention<'a> {
    passage: &'a Passage,
    amounts: Vec<Amount>,
    words: Words,
    with_lead: Words,
    keys: Vec<String>,
}

/// A row of the spec whose cells are all numbers.
struct Wanted {
    row: &'static Row,
    label: Label,
    cells: Vec<(Part, Quantity)>,
}

/// Fills in the bindings that no table of limits settled.
pub(super) fn bind(bindings: &mut [Binding], passages: &[Passage]) {
    let is_open = |binding: &Binding| {
        binding.found.as_ref().is_none_or(|found| found.agreement == Agreement::Unclear)
    };
    if !bindings.iter().any(is_open) {
        return;
    }
    let mentions = Vec::from_iter(passages.iter().filter_map(Mention::of));
    let mut open = Vec::new();
    // The amounts that confirm a row, by the index of their passage and their own.
    let mut used = HashSet::new();
    for binding in bindings.iter_mut().filter(|binding| is_open(binding)) {
        let Some(wanted) = Wanted::of(binding.row) else { continue };
        let mut ranked = Vec::new();
        for (index, mention) in mentions.iter().enumerate() {
            ranked.extend(wanted.rank(mention).map(|rank| (rank, index)));
        }
        ranked.sort_by_key(|&(rank, index)| (std::cmp::Reverse(rank), index));
        let confirming = ranked.iter().find_map(|&(_, index)| {
            let is_used = |amount| used.contains(&(index, amount));
            Some((index, wanted.confirmed_by(&mentions[index], is_used)?))
        });
        match confirming {
            Some((index, amounts)) => {
                used.extend(amounts.into_iter().map(|amount| (index, amount)));
                binding.found = Some(mentions[index].found(Agreement::Same));
            }
            None => open.push((binding, wanted, ranked)),
        }
    }
    for (binding, wanted, ranked) in open {
        for &(_, index) in &ranked {
            let mention = &mentions[index];
            let is_used = |amount| used.contains(&(index, amount));
            if wanted.is_surely_in(mention)
                && let Some(difference) = wanted.slip_from(mention, is_used)
            {
                binding.found = Some(mention.found(Agreement::Differs(vec![difference])));
                break;
            }
        }
    }
}

impl<'a> Mention<'a> {
    fn of(passage: &'a Passage) -> Option<Self> {
        let text = passage.text();
        let amounts = amounts(passage);
        if amounts.is_empty() {
            return None;
        }
        Some(Self {
            passage,
            amounts,
            words: Words::of(&text).with_synonyms(),
            with_lead: Words::of(&format!("{} {text}", passage.lead)).with_synonyms(),
            keys: symbol_keys(if text.contains(char::is_alphabetic) {
                &text
            } else {
                &passage.lead
            }),
        })
    }

    fn found(&self, agreement: Agreement) -> Found {
        let text = self.passage.text().chars().take(QUOTED).collect();
        Found { place: self.passage.place, text, agreement }
    }
}

impl Wanted {
    fn of(row: &'static Row) -> Option<Self> {
        let mut cells = Vec::new();
        for (part, text) in Part::CELLS.into_iter().zip(value::written(row)) {
            match Value::of(text) {
                Value::Blank => {}
                Value::Number(number, unit) => {
                    cells.push((part, Quantity::new(number, unit.unwrap_or(row.unit))))
                }
                Value::Formula(..) => return None,
            }
        }
        let label = Label::of(row);
        (!cells.is_empty()).then_some(Self { row, label, cells })
    }

    fn has_symbol(&self, mention: &Mention) -> bool {
        self.label.symbol.len() > 1 && mention.keys.contains(&self.label.symbol)
    }

    /// Whether the passage is on the page that the spec cites; `None` if that cannot be told.
    fn is_on_page(&self, mention: &Mention) -> Option<bool> {
        match (self.row.page, mention.passage.place) {
            (Some(cited), Place::Page(page)) => {
                Some((cited..=cited.saturating_add(1)).contains(&page))
            }
            _ => None,
        }
    }

    /// How well the passage names the row; `None` if it does not.
    fn rank(&self, mention: &Mention) -> Option<u32> {
        let own = if self.has_symbol(mention) { 100 } else { self.label.named_by(&mention.words) };
        let with_lead = self.label.named_by(&mention.with_lead);
        let is_on_page = self.is_on_page(mention);
        let has_unit = || {
            let is_ours = |unit: Unit| unit.dimension() == self.row.unit.dimension();
            mention.amounts.iter().any(|amount| amount.unit.is_some_and(is_ours))
        };
        let is_whole_row = self.cells.len() > 1 && self.cells.len() == mention.amounts.len();
        let is_named = match is_on_page {
            Some(true) => with_lead > 0 || has_unit(),
            Some(false) => own == 100,
            None => {
                own >= 50
                    || (with_lead >= 50 || own > 0) && has_unit()
                    || with_lead > 0 && is_whole_row
            }
        };
        let page = if is_on_page == Some(true) { 200 } else { 0 };
        let row = if mention.passage.is_row { 50 } else { 0 };
        is_named.then(|| {
            page + 2 * own + with_lead + row + self.label.when.share_in(&mention.words) / 2
        })
    }

    fn is_surely_in(&self, mention: &Mention) -> bool {
        let name = self.label.named_by(&mention.words);
        let is_named = self.has_symbol(mention) || name == 100;
        if mention.passage.cells.iter().all(|cell| !cell.contains(char::is_alphabetic)) {
            return false;
        }
        match self.is_on_page(mention) {
            Some(is_on_page) => is_on_page && (is_named || name >= 50 && mention.passage.is_row),
            None => {
                let has_unit = mention.amounts.iter().any(|amount| amount.unit.is_some());
                is_named || name >= 50 && mention.passage.is_row && has_unit
            }
        }
    }

    fn is_printed_as(&self, (part, ours): (Part, Quantity), amount: &Amount) -> bool {
        let in_column = amount.part.is_none_or(|printed| printed == part || self.row.limits.fixed);
        in_column && value::same_amount(ours, amount.number, amount.unit)
    }

    /// The amounts that are its cells, if the passage has them all.
    fn confirmed_by(
        &self,
        mention: &Mention,
        is_used: impl Fn(usize) -> bool,
    ) -> Option<Vec<usize>> {
        let mut amounts = Vec::new();
        for &cell in &self.cells {
            let same = (0..mention.amounts.len())
                .filter(|&index| self.is_printed_as(cell, &mention.amounts[index]));
            amounts.push(same.min_by_key(|&index| is_used(index))?);
        }
        Some(amounts)
    }

    /// The one cell that the passage prints with another digit, prefix or column.
    fn slip_from(&self, mention: &Mention, is_used: impl Fn(usize) -> bool) -> Option<Difference> {
        let is_absent = |cell: &&(Part, Quantity)| {
            !mention.amounts.iter().any(|amount| self.is_printed_as(**cell, amount))
        };
        let absent = Vec::from_iter(self.cells.iter().filter(is_absent));
        let &(part, ours) = *absent.first()?;
        for (_, amount) in mention.amounts.iter().enumerate().filter(|(index, _)| !is_used(*index))
        {
            let other_unit = amount.unit.filter(|unit| value::units_differ(ours.unit, *unit));
            let is_another_cell = self.cells.iter().any(|cell| self.is_printed_as(*cell, amount));
            match other_unit {
                _ if is_another_cell => {}
                Some(unit)
                    if unit.dimension() == ours.unit.dimension() && amount.number == ours.value =>
                {
                    return Some(Difference { part: Part::Unit, printed: unit.to_string() });
                }
                None if absent.len() == 1 && amount.number == ours.value => {
                    return Some(Difference { part, printed: String::new() });
                }
                None if absent.len() == 1
                    && (amount.unit.is_some() || mention.passage.is_row)
                    && value::one_digit_apart(ours.value, amount.number) =>
                {
                    return Some(Difference { part, printed: format!("{:?}", amount.number) });
                }
                _ => {}
            }
        }
        None
    }
}
