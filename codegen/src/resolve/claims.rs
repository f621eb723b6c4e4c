//! What an item says about others. Only lint looks at this.

use panelspec_core::tables::{Row, Section};
use panelspec_core::{Dimension, Ratio, Unit};

use super::literals::{Pattern, unit_phrase};
use super::row_index::{Entry, Scope};
use super::{Resolver, expression, keep, keep_str, prose};
use crate::written::{self, At, Current, Text};

/// A row's `equals`: a sum of products of other rows.
pub(crate) struct Equation {
    pub(crate) row: &'static str,
    pub(crate) text: &'static str,
    /// Each a factor and the ids of the rows that it multiplies.
    pub(crate) products: Vec<(Ratio, Vec<&'static str>)>,
}

/// A row's mention of a pin.
pub(crate) struct Citation {
    pub(crate) row: &'static str,
    pub(crate) name: &'static str,
    pub(crate) number: u32,
}

/// What another place of the datasheet prints for an item.
pub(crate) struct Reprint {
    pub(crate) item: &'static str,
    /// The id of the timing or register that the item is in.
    pub(crate) holder: Option<String>,
    pub(crate) source: &'static str,
    pub(crate) value: Reprinted,
}

pub(crate) enum Reprinted {
    /// The row as that place has it.
    Cells(&'static Row),
    /// A reset or an address: the item's `own`, and the `other` that is written as `text`.
    Code { what: &'static str, own: u32, other: Pattern, text: &'static str },
}

/// `None` if no unit measures the product.
fn dimension_of_product(units: &[Unit]) -> Option<Dimension> {
    use Dimension::{Current, Frequency, Number, Power, Resistance, Time, Voltage};
    let mut dimensions: Vec<_> = units.iter().map(|unit| unit.dimension()).collect();
    dimensions.retain(|dimension| *dimension != Number);
    dimensions.sort();
    match dimensions[..] {
        [] | [Time, Frequency] => Some(Number),
        [only] => Some(only),
        [Voltage, Current] | [Current, Current, Resistance] => Some(Power),
        [Current, Resistance] => Some(Voltage),
        _ => None,
    }
}

/// The default of `current`, for specs that were written before the key was.
fn currents_by_words(row: &Row) -> Vec<Current> {
    let texts = [row.name, row.when].map(|text| text.to_lowercase().replace(['-', ' '], ""));
    let mut named = vec![Current::Standby, Current::Inrush];
    named.retain(|current| {
        texts.iter().any(|text| text.contains(panelspec_core::Named::name(*current)))
    });
    if named.is_empty() { vec![Current::Operating] } else { named }
}

impl Resolver<'_> {
    pub(super) fn row_claims(&mut self, written: &written::Row, entry: Entry) {
        for (name, number) in written.pin.iter() {
            if let Some(number) = self.integer(number) {
                let name = keep_str(name.as_str());
                self.resolved.citations.push(Citation { row: entry.id, name, number });
            }
        }
        let equation = written.equals.as_ref().and_then(|text| self.equation(text, entry));
        self.resolved.equations.extend(equation);
        for also in &written.also {
            let Some(row) = self.reprinted_row(also, entry).map(keep) else { continue };
            let holder = match entry.scope {
                Scope::Timing(name) => Some(format!("timings.{name}")),
                Scope::Bus(name) => Some(format!("buses.{name}")),
                Scope::Section(_) | Scope::Waits => None,
            };
            let value = Reprinted::Cells(row);
            self.resolved.reprints.push(Reprint {
                item: row.id,
                holder,
                source: row.source,
                value,
            });
        }
    }

    /// Records which current of a supply the row is.
    pub(super) fn current(&mut self, written: &written::Row, row: &'static Row, scope: Scope) {
        let is_supply_current = scope == Scope::Section(Section::Electrical)
            && row.unit.dimension() == Dimension::Current;
        let currents = match &written.current {
            Some(word) if is_supply_current => self.word(word).into_iter().collect(),
            Some(word) => {
                self.fail::<()>(word.text.span, "only a current of `electrical` has this key");
                return;
            }
            None if is_supply_current => currents_by_words(row),
            None => return,
        };
        self.resolved.currents.extend(currents.into_iter().map(|current| (row, current)));
    }

    fn equation(&mut self, text: &Text, entry: Entry) -> Option<Equation> {
        let parsed =
            expression::parse(text.as_str(), text.span, &|word| self.is_multiplied(word, entry));
        let expression = parsed.map_err(|error| self.errors.push(error)).ok()?;
        let mut products = Vec::new();
        for product in &expression.products {
            if product.unit.is_some() || product.names.is_empty() {
                let message = "each part of `equals` is one or more rows, times a plain number";
                return self.fail(text.span, message);
            }
            let rows = product.names.iter().map(|name| self.find_row(name, text.span, entry.scope));
            let rows: Vec<_> = rows.collect::<Option<_>>()?;
            let units: Vec<_> = rows.iter().map(|row| row.unit).collect::<Option<_>>()?;
            if dimension_of_product(&units) != Some(entry.unit?.dimension()) {
                let product = product.names.join(" * ");
                let expected = unit_phrase(entry.unit?);
                return self
                    .fail(text.span, format!("`{product}` is not {expected}, as this row is"));
            }
            products.push((product.factor, rows.iter().map(|row| row.id).collect()));
        }
        Some(Equation { row: entry.id, text: keep_str(expression.text), products })
    }

    fn reprinted_row(&mut self, also: &At<written::RowReprint>, entry: Entry) -> Option<Row> {
        let limits = self.quoted_cells([&also.min, &also.typ, &also.max], entry);
        if limits.bounds().next().is_none() {
            return self.fail(also.span, "`also` needs a `min`, a `typ` or a `max`");
        }
        Some(Row {
            id: entry.id,
            source: keep_str(self.citation(&also.source, &also.page).to_string()),
            unit: entry.unit?,
            limits,
            ..Row::BLANK
        })
    }

    /// Records what else is printed for the reset of a register or field, and for an address.
    /// A field gives the id of its `register`.
    pub(super) fn reprinted_codes(
        &mut self,
        item: &'static str,
        register: Option<&str>,
        also: &[At<written::CodeReprint>],
        reset: u32,
        address: Option<u32>,
    ) {
        for also in also {
            if also.address.is_some() && address.is_none()
                || also.reset.is_none() && also.address.is_none()
            {
                self.fail::<()>(also.span, "`also` needs a `reset`, or on a register an `address`");
            }
            let source = keep_str(self.citation(&also.source, &also.page).to_string());
            for (what, own, text) in
                [("reset", Some(reset), &also.reset), ("address", address, &also.address)]
            {
                if let Some((own, text)) = own.zip(text.as_ref())
                    && let Some(other) = self.pattern(text)
                {
                    let value = Reprinted::Code { what, own, other, text: prose(text) };
                    let holder = register.map(String::from);
                    self.resolved.reprints.push(Reprint { item, holder, source, value });
                }
            }
        }
    }
}
