//! Whether a passage names a row of the spec, and has its numbers or a slip of them.

use panelspec_core::tables::{Measure, Row};
use panelspec_core::{Panel, Quantity, Unit};

use super::amounts::Amount;
use super::binding::{Agreement, Difference, Part};
use super::limits::is_wait;
use super::mentions::{Mention, Used};
use super::value::{self, Value};
use super::words::{Label, speaks_of_limits};
use crate::document::Place;

/// A row of the spec whose cells are all numbers.
pub(super) struct Wanted {
    pub(super) row: &'static Row,
    pub(super) label: Label,
    cells: Vec<(Part, Quantity)>,
    /// A wait is a minimum, whatever words its sentence has.
    pub(super) is_wait: bool,
}

impl Wanted {
    pub(super) fn of(panel: &Panel, row: &'static Row) -> Option<Self> {
        let is_pitch = matches!(row.measures, Some(Measure::PitchX | Measure::PitchY));
        let mut cells = Vec::new();
        for (part, text) in Part::CELLS.into_iter().zip(value::written(row)) {
            // A pitch may be printed for one of a pixel's three dots.
            let of_dot = text.strip_prefix("3 * ").filter(|_| is_pitch);
            match Value::of(of_dot.unwrap_or(text)) {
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

    pub(super) fn has_symbol(&self, mention: &Mention) -> bool {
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
    pub(super) fn rank(&self, mention: &Mention) -> Option<u32> {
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

    pub(super) fn is_surely_in(&self, mention: &Mention) -> bool {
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
    pub(super) fn confirmed_by(
        &self,
        mentions: &[Mention],
        index: usize,
        used: &Used,
    ) -> Option<Used> {
        let amounts = &mentions[index].amounts;
        let mut own = Used::new();
        for &cell in &self.cells {
            let is_it = |at: &usize| {
                self.is_telling(&mentions[index], &amounts[*at])
                    && self.is_printed_as(cell, &amounts[*at])
            };
            let same = (0..amounts.len()).filter(is_it);
            let is_taken = |&at: &usize| (own.contains(&(index, at)), used.contains(&(index, at)));
            let at = same.min_by_key(is_taken)?;
            own.insert((index, at));
        }
        // One number does not show that three columns are alike.
        (own.len() == self.cells.len() || self.row.limits.fixed).then_some(own)
    }

    /// What it means that the passage has the numbers of the row.
    pub(super) fn agreement(&self, mentions: &[Mention], amounts: &Used) -> Agreement {
        let printed = || amounts.iter().map(|&(index, at)| &mentions[index].amounts[at]);
        // Two bare numbers may be any two columns, and bare digits may have any prefix.
        let lacks_columns = amounts.len() == 2 && printed().all(|it| it.part.is_none());
        let lacks_unit = !value::counts(self.row.unit) && printed().all(|it| it.unit.is_none());
        match self.agreement_of_column(mentions, amounts) {
            Agreement::Same if lacks_columns || lacks_unit => Agreement::Unclear,
            agreement => agreement,
        }
    }

    /// A value with no word of a limit about it is typical, and a wait is a minimum.
    fn agreement_of_column(&self, mentions: &[Mention], amounts: &Used) -> Agreement {
        let (Some(&(index, at)), &[(part, _)]) = (amounts.first(), &self.cells[..]) else {
            return Agreement::Same;
        };
        let Mention { passage, amounts, .. } = &mentions[index];
        let amount = &amounts[at];
        let printed = if self.is_wait { Part::Min } else { Part::Typ };
        if amount.part.is_some() || printed == part {
            return Agreement::Same;
        }
        let text = passage.text();
        let is_bare =
            !speaks_of_limits(&text) && (amount.is_factor || !speaks_of_limits(&passage.lead));
        // The words of a limit may be those of another value.
        let are_taken = amounts.iter().any(|it| it.part.is_some_and(|it| it != Part::Typ));
        if !self.is_wait && !is_bare && !are_taken {
            return Agreement::Same;
        }
        if !self.row.inferred.is_empty() || !is_bare && value::counts(self.row.unit) {
            return Agreement::Unclear;
        }
        Agreement::Doubtful(Difference::moved(part, printed, format!("{:?}", amount.number)))
    }

    /// The amount that is one of its cells with another digit, prefix or column.
    pub(super) fn slip_from(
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
        let is_near = match self.row.inferred.is_empty() {
            true => name >= 50 || is_cited && name > 0 || is_of_wait,
            false => self.label.has_own_symbol && self.has_symbol(mention),
        };
        // A slip in the tolerance of `25±10` moves both ends.
        let is_tolerance =
            matches!(absent[..], [(Part::Min, _), (Part::Max, _)]) && self.cells.len() == 3;
        for (at, amount) in mention.amounts.iter().enumerate() {
            let is_another_cell = self.cells.iter().any(|cell| self.is_printed_as(*cell, amount));
            // One printed wait may hold for several supplies.
            let is_taken = used.contains(&(index, at))
                && amount.number != ours.value
                && !(is_of_wait && self.has_symbol(mention));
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
                (None, Some(Part::Min)) if is_tolerance && is_near => {
                    vec![Difference { part, printed }]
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
