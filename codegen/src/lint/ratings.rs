//! Nothing that the datasheet asks for is beyond its own absolute ratings.

use panelspec_core::tables::{Measure, ReliabilityTest, Row, Section, Stress};
use panelspec_core::{Cause, Ratio};

use super::{Faults, Rule};
use crate::math::{Cell, Rows, Side};
use crate::resolve::Resolved;

pub(super) fn check(reading: &Resolved, faults: &mut Faults) {
    let (panel, rows) = (reading.panel, Rows::of(reading.panel));
    for row in panel.rows() {
        if let Some(rating) = row.rating.and_then(|id| rows.get(id)) {
            operating_range(row, rating, &rows, faults);
        }
    }
    let ratings: Vec<_> =
        panel.rows_in(Section::Absolute).filter(|row| row.measures.is_some()).collect();
    panel.reliability.iter().for_each(|test| conditions(test, &ratings, faults));
}

fn operating_range(row: &'static Row, rating: &'static Row, rows: &Rows, faults: &mut Faults) {
    for side in Side::BOTH {
        let Some((own, limit)) = side.cell(row).or(Cell::typical(row)).zip(side.cell(rating))
        else {
            continue;
        };
        let excess = match side {
            Side::Min => rows.greatest_difference(limit, own),
            Side::Max => rows.greatest_difference(own, limit),
        };
        if excess.is_some_and(|excess| excess > Ratio::ZERO) {
            let message =
                format!("`{}` reaches {own}, beyond the {side} {limit} of `{}`", row.id, rating.id);
            faults.add(Rule::Rating, [row.id, rating.id], message);
        }
    }
}

fn conditions(test: &ReliabilityTest, ratings: &[&'static Row], faults: &mut Faults) {
    let (temperature, humidity) = match test.powered {
        Some(true) => (Measure::OperatingTemperature, Measure::OperatingHumidity),
        _ => (Measure::StorageTemperature, Measure::StorageHumidity),
    };
    let stresses = [
        (Stress::LowTemperature, temperature),
        (Stress::HighTemperature, temperature),
        (Stress::Humidity, humidity),
    ];
    let breaches = stresses.into_iter().filter_map(|(stress, measure)| {
        let (value, rating) =
            (test.condition(stress)?, ratings.iter().find(|row| row.is(measure))?);
        let side = match rating.judge(value, &[]).cause {
            Cause::BelowMin => Side::Min,
            Cause::AboveMax => Side::Max,
            _ => return None,
        };
        Some(format!("at {value}, beyond the {side} {} of `{}`", side.cell(rating)?, rating.id))
    });
    let breaches: Vec<_> = breaches.collect();
    if !breaches.is_empty() {
        let message = format!("`{}` runs {}", test.id, breaches.join(", and "));
        faults.add(Rule::Rating, [test.id], message);
    }
}
