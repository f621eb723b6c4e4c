//! A row is not specified under a condition that the absolute ratings forbid.

use std::collections::HashMap;

use panelspec_core::tables::{Measure, Row, Section};
use panelspec_core::when::{self, Stated};
use panelspec_core::{Dimension, Quantity, Ratio};

use crate::lint::fault::Faults;
use crate::lint::phrases::{Breach, Name};
use crate::lint::subject::Subject;
use crate::math::{Cell, Side};
use crate::resolve::Item;

fault! {
    #[rule(Condition)]
    #[message("`{item}` holds at {value}, beyond the {side} {limit} of `{rating}`")]
    struct ConditionBeyondRating { item: String, value: Quantity, side: Side, limit: Cell, rating: Name }
}

pub(super) fn check(subject: &Subject, faults: &mut Faults) {
    let ratings = Ratings::of(subject);
    let mut numbers = HashMap::new();
    for table in subject.panel.tables {
        let section = table.section;
        let number = numbers.entry(section).and_modify(|number| *number += 1).or_insert(0);
        // The conditions of a rating divide its range, and packed panels do not run.
        if matches!(section, Section::Absolute | Section::Packing) {
            continue;
        }
        ratings.check(format!("{section}[{number}]").into(), table.when, section, faults);
        for row in table.rows.iter().filter(|row| !row.is(Measure::StorageTemperature)) {
            ratings.check(row.id.into(), row.when, section, faults);
        }
    }
    for row in subject.panel.timings.iter().flat_map(|timing| timing.rows) {
        ratings.check(row.id.into(), row.when, Section::Ac, faults);
    }
}

/// The rows of one section and dimension: the highest rating of any, and the most that any takes.
#[derive(Default)]
struct Ceiling {
    rating: Option<Cell>,
    operating: Option<Ratio>,
}

struct Ratings<'a> {
    subject: &'a Subject<'a>,
    /// By the symbol of the rating, or of a row that it rates, in lower case.
    by_symbol: HashMap<String, &'static Row>,
    ceilings: HashMap<(Section, Dimension), Ceiling>,
}

impl<'a> Ratings<'a> {
    fn of(subject: &'a Subject<'a>) -> Self {
        let mut by_symbol = HashMap::new();
        let mut ceilings: HashMap<_, Ceiling> = HashMap::new();
        for table in subject.panel.tables {
            for &row in table.rows {
                let rating = match table.section {
                    Section::Absolute => Some(row),
                    _ => row.rating.and_then(|id| subject.rows.get(id)),
                };
                if let Some(rating) = rating {
                    by_symbol.entry(row.symbol.to_lowercase()).or_insert(rating);
                }
                let ceiling = ceilings.entry((table.section, row.unit.dimension())).or_default();
                let own = Side::Max.cell(row).or(Cell::typical(row)).or(Side::Min.cell(row));
                ceiling.operating = ceiling.operating.max(own.and_then(Cell::value));
                let highest = rating.and_then(|rating| Side::Max.cell(rating));
                if highest.and_then(Cell::value) > ceiling.rating.and_then(Cell::value) {
                    ceiling.rating = highest;
                }
            }
        }
        Self { subject, by_symbol, ceilings }
    }

    fn check(&self, item: Item, condition: &'static str, section: Section, faults: &mut Faults) {
        for stated in when::quantities(condition) {
            for value in stated.ends() {
                if let Some(Breach { side, limit, .. }) = self.breach(&stated, value, section) {
                    let rating = limit.row.id;
                    let fault = ConditionBeyondRating {
                        item: item.to_string(),
                        value,
                        side,
                        limit,
                        rating,
                    };
                    return faults.add([item, rating.into()], fault);
                }
            }
        }
    }

    fn breach(&self, stated: &Stated, value: Quantity, section: Section) -> Option<Breach> {
        let named = stated.name.and_then(|name| self.by_symbol.get(&name.to_lowercase()).copied());
        let rating = match value.unit.dimension() {
            Dimension::Temperature => named.or(self.subject.rating(Measure::OperatingTemperature)),
            Dimension::Humidity => named.or(self.subject.rating(Measure::OperatingHumidity)),
            _ if stated.name.is_some() => named,
            _ => self.exceeded_ceiling(value, section),
        };
        Breach::of(rating?, value, &[])
    }

    /// A value with no name may be of any row of its section, so it must be above them all.
    fn exceeded_ceiling(&self, value: Quantity, section: Section) -> Option<&'static Row> {
        let section = match section {
            // Light is specified at a setting of the backlight, and speed at a supply.
            Section::Optical | Section::Physical => Section::Backlight,
            Section::Ac | Section::SerialAc => Section::Electrical,
            _ => section,
        };
        let dimension = value.unit.dimension();
        let ceiling = self.ceilings.get(&(section, dimension))?;
        let rating = ceiling.rating?;
        let highest = ceiling.operating.max(rating.value());
        (value.in_unit(dimension.base_unit()) > highest).then_some(rating.row)
    }
}
