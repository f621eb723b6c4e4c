//! Binds the rows that a document prints in a sentence, or in a table of items and values.

use std::cmp::Reverse;
use std::collections::BTreeSet;

use panelspec_core::tables::Row;
use panelspec_core::{Panel, Quantity, Unit};

use super::amounts::{Amount, amounts};
use super::binding::{Agreement, Binding, Difference, Found, Part};
use super::limits::is_wait;
use super::passages::Passage;
use super::value::{self, Value};
use super::words::{Label, Words, speaks_of_limits, symbol_keys};
use crate::document::Place;

/// The most characters of a passage that a report quotes.
const QUOTED: usize = 160;

/// A passage with numbers.
pub(super) struct Mention {
    pub(super) passage: Passage,
    pub(super) amounts: Vec<Amount>,
    pub(super) is_item: bool,
    words: Words,
    with_lead: Words,
    keys: Vec<String>,
}

/// The amounts that the spec has, by the index of their mention and their own.
pub(super) type Used = BTreeSet<(usize, usize)>;

/// A row of the spec whose cells are all numbers.
struct Wanted {
    row: &'static Row,
    label: Label,
    cells: Vec<(Part, Quantity)>,
    /// A wait is a minimum, whatever words its sentence has.
    is_wait: bool,
}

/// Fills in the bindings that no table of limits settled.
pub(super) fn bind(panel: &Panel, bindings: &mut [Binding], mentions: &[Mention]) -> Used {
    let mut used = Used::new();
    let mut open = Vec::new();
    for binding in bindings {
        if binding.found.as_ref().is_some_and(|found| found.agreement != Agreement::Unclear) {
            continue;
        }
        let Some(wanted) = Wanted::of(panel, binding.row) else { continue };
        let mut ranked = Vec::new();
        for (index, mention) in mentions.iter().enumerate() {
            ranked.extend(wanted.rank(mention).map(|rank| (rank, index)));
        }
        ranked.sort_by_key(|&(rank, index)| (Reverse(rank), index));
        let confirming = ranked.iter().enumerate().find_map(|(position, &(_, index))| {
            Some((position, wanted.confirmed_by(mentions, index, &used)?))
        });
        // Only a passage that names the row better casts doubt on the one that confirms it, or one
        // that names it as well if another row has those amounts already.
        if let Some((position, amounts)) = &confirming {
            let (rank, index) = ranked[*position];
            let is_shared = !wanted.is_wait && amounts.is_subset(&used);
            let is_sure = wanted.is_surely_in(&mentions[index]);
            ranked.retain(|&(other, at)| match is_shared {
                true => other >= rank && at != index,
                false => !is_sure && other > rank && wanted.is_surely_in(&mentions[at]),
            });
            used.extend(amounts);
            binding.found = Some(mentions[index].found(wanted.agreement(mentions, amounts)));
        }
        open.push((binding, wanted, ranked));
    }
    for (binding, wanted, ranked) in open {
        for &(_, index) in &ranked {
            let mention = &mentions[index];
            let Some((amount, differences)) = wanted.slip_from(mentions, index, &used) else {
                continue;
            };
            let is_confirmed =
                binding.found.as_ref().is_some_and(|it| it.agreement == Agreement::Same);
            let is_named = wanted.is_surely_in(mention) && !is_confirmed;
            let mut found = mention.found(match is_named {
                true => Agreement::Differs(differences),
                false => Agreement::Doubtful(differences),
            });
            found.is_sure = is_named
                && mention.passage.table.is_some()
                && mention.amounts.len() == 1
                && wanted.label.named_by(&mention.words) == 100;
            binding.found = Some(found);
            used.insert((index, amount));
            break;
        }
    }
    used
}

impl Mention {
    pub(super) fn of(passage: &Passage) -> Option<Self> {
        let text = passage.text();
        let amounts = amounts(passage);
        if amounts.is_empty() {
            return None;
        }
        let has_letters = text.contains(char::is_alphabetic);
        Some(Self {
            passage: passage.clone(),
            amounts,
            is_item: passage.is_item(),
            words: Words::of(&text).with_synonyms(),
            with_lead: Words::of(&format!("{} {text}", passage.lead)).with_synonyms(),
            keys: symbol_keys(if has_letters { &text } else { &passage.lead }),
        })
    }

    pub(super) fn quote(&self) -> String {
        self.passage.text().chars().take(QUOTED).collect()
    }

    fn found(&self, agreement: Agreement) -> Found {
        let Passage { place, table, .. } = self.passage;
        Found { place, table, text: self.quote(), agreement, is_sure: false }
    }
}

impl Wanted {
    fn of(panel: &Panel, row: &'static Row) -> Option<Self> {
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
        (!cells.is_empty()).then_some(Self { row, label, cells, is_wait: is_wait(panel, row) })
    }

    fn has_symbol(&self, mention: &Mention) -> bool {
        self.label.symbols.iter().any(|symbol| symbol.len() > 1 && mention.keys.contains(symbol))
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
        let is_on_page = self.is_on_page(mention);
        let own = if self.has_symbol(mention) { 100 } else { self.label.named_by(&mention.words) };
        if is_on_page == Some(false) && own < 100 {
            return None;
        }
        let with_lead = self.label.named_by(&mention.with_lead);
        let has_unit = || {
            let is_ours = |unit: Unit| unit.dimension() == self.row.unit.dimension();
            let is_count = |amount: &Amount| amount.is_factor && is_ours(Unit::One);
            mention
                .amounts
                .iter()
                .any(|amount| amount.unit.is_some_and(is_ours) || is_count(amount))
        };
        let is_whole_row = self.cells.len() > 1 && self.cells.len() == mention.amounts.len();
        let is_named = match is_on_page {
            Some(true) => with_lead > 0 || has_unit(),
            Some(false) => true,
            None => {
                own >= 50
                    || (with_lead >= 50 || own > 0) && has_unit()
                    || with_lead > 0 && is_whole_row
            }
        };
        let page = if is_on_page == Some(true) { 200 } else { 0 };
        let row = if mention.passage.table.is_some() { 50 } else { 0 };
        is_named.then(|| {
            page + 2 * own + with_lead + row + self.label.when.share_in(&mention.words) / 2
        })
    }

    fn is_surely_in(&self, mention: &Mention) -> bool {
        let name = self.label.named_by(&mention.words);
        let is_named = self.has_symbol(mention) || name == 100;
        let is_its_row = name >= 50 && mention.passage.table.is_some();
        if mention.passage.cells.iter().all(|cell| !cell.contains(char::is_alphabetic)) {
            return false;
        }
        match self.is_on_page(mention) {
            Some(is_on_page) => is_on_page && (is_named || is_its_row),
            None => is_named || is_its_row && mention.amounts.iter().any(|it| it.unit.is_some()),
        }
    }

    /// Whether both are counts, or neither is.
    fn is_of_kind(&self, amount: &Amount) -> bool {
        amount.unit.is_none_or(|unit| value::counts(unit) == value::counts(self.row.unit))
    }

    /// A lone digit among other numbers may be anything, such as the number of a note.
    fn is_telling(&self, mention: &Mention, amount: &Amount) -> bool {
        let is_digit = amount.number.to_whole().is_some_and(|it| (0..10).contains(&it));
        let is_bare = amount.unit.is_none() && amount.part.is_none() && !amount.is_factor;
        !(is_digit && is_bare && self.cells.len() == 1 && mention.amounts.len() > 1)
            || self.label.named_by(&mention.words) == 100
    }

    fn is_printed_as(&self, (part, ours): (Part, Quantity), amount: &Amount) -> bool {
        let is_any_column = self.row.limits.fixed || self.is_wait && part == Part::Min;
        (is_any_column || amount.part.is_none_or(|printed| printed == part))
            && self.is_of_kind(amount)
            && value::same_amount(ours, amount.number, amount.unit)
    }

    /// The amounts that are its cells, if the passage has them all.
    fn confirmed_by(&self, mentions: &[Mention], index: usize, used: &Used) -> Option<Used> {
        let amounts = &mentions[index].amounts;
        let mut own = Used::new();
        for &cell in &self.cells {
            let is_it = |at: &usize| {
                self.is_telling(&mentions[index], &amounts[*at])
                    && self.is_printed_as(cell, &amounts[*at])
            };
            let same = (0..amounts.len()).filter(is_it);
            own.insert((index, same.min_by_key(|&at| used.contains(&(index, at)))?));
        }
        Some(own)
    }

    /// A value with no word of a limit about it is typical, and a wait is a minimum.
    fn agreement(&self, mentions: &[Mention], amounts: &Used) -> Agreement {
        let (Some(&(index, at)), &[(part, _)]) = (amounts.first(), &self.cells[..]) else {
            return Agreement::Same;
        };
        let Mention { passage, amounts, is_item, .. } = &mentions[index];
        let is_alone = || {
            let unit = amounts[at].unit;
            amounts.iter().filter(|it| unit.is_none() || it.unit == unit).count() == 1
                && (amounts.len() == 1
                    || self.row.symbol != self.row.name && self.has_symbol(&mentions[index]))
        };
        let is_bare = || {
            *is_item
                && (amounts[at].is_factor || is_alone())
                && !speaks_of_limits(&format!("{} {}", passage.lead, passage.text()))
        };
        let printed = match amounts[at].part {
            None if !self.row.inferred.is_empty() => part,
            None if self.is_wait => Part::Min,
            None if is_bare() => Part::Typ,
            _ => part,
        };
        if printed == part {
            return Agreement::Same;
        }
        Agreement::Doubtful(Difference::moved(part, printed, format!("{:?}", amounts[at].number)))
    }

    /// The amount that is one of its cells with another digit, prefix or column.
    fn slip_from(
        &self,
        mentions: &[Mention],
        index: usize,
        used: &Used,
    ) -> Option<(usize, Vec<Difference>)> {
        let mention = &mentions[index];
        let is_absent = |cell: &&(Part, Quantity)| {
            !mention.amounts.iter().any(|amount| self.is_printed_as(**cell, amount))
        };
        let absent = Vec::from_iter(self.cells.iter().filter(is_absent));
        let &(part, ours) = *absent.first()?;
        let is_sure = self.is_surely_in(mention);
        let name = self.label.named_by(&mention.words);
        let is_cited = self.row.page.map(Place::Page) == Some(mention.passage.place);
        let is_of_wait = self.is_wait && self.is_on_page(mention) == Some(true);
        let is_near =
            self.row.inferred.is_empty() && (name >= 50 || is_cited && name > 0 || is_of_wait);
        for (at, amount) in mention.amounts.iter().enumerate() {
            let is_another_cell = self.cells.iter().any(|cell| self.is_printed_as(*cell, amount));
            let is_taken = used.contains(&(index, at)) && amount.number != ours.value;
            if is_another_cell
                || is_taken
                || !self.is_of_kind(amount)
                || !self.is_telling(mention, amount)
            {
                continue;
            }
            let printed = format!("{:?}", amount.number);
            let other_unit = amount.unit.filter(|unit| value::units_differ(ours.unit, *unit));
            let differences = match (other_unit, amount.part) {
                (Some(unit), _)
                    if unit.dimension() == ours.unit.dimension() && amount.number == ours.value =>
                {
                    vec![Difference { part: Part::Unit, printed: unit.to_string() }]
                }
                (None, Some(theirs)) if amount.number == ours.value => {
                    Difference::moved(part, theirs, printed)
                }
                (None, _)
                    if (absent.len() == 1 || amount.part == Some(Part::Typ))
                        && (amount.unit.is_some() && is_near
                            || is_sure && (mention.is_item || amount.part.is_some()))
                        && self.is_close(ours, amount, absent.len()) =>
                {
                    vec![Difference {
                        part: amount.part.filter(|_| absent.len() > 1).unwrap_or(part),
                        printed,
                    }]
                }
                _ => continue,
            };
            return Some((at, differences));
        }
        None
    }

    /// Whether a slip of one digit makes `amount` of ours. In `42.8±0.2` it moves all three cells.
    fn is_close(&self, ours: Quantity, amount: &Amount, absent: usize) -> bool {
        let ours = if absent == 1 { Some(ours) } else { self.row.typ() };
        ours.is_some_and(|ours| value::one_digit_apart(ours.value, amount.number))
    }
}
