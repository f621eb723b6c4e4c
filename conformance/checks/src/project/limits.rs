//! A team's own limits. They go into a copy of the panel, so that the one evaluator judges them.

use panelspec_core::tables::{Bound, Limits, Row, Section};
use panelspec_core::{Panel, Quantity};

use super::bounds::{Bounds, End};
use super::rows::RowName;
use crate::conditions::with_changed_rows;
use crate::input::quoted;
use crate::report::Report;

/// A minimum or a maximum that the datasheet leaves open, or a tighter one than it prints.
#[derive(Clone, Debug)]
pub struct TeamLimit {
    name: RowName,
    bounds: Bounds,
    reason: Option<String>,
}

impl TeamLimit {
    /// Refuses bounds that would let a value pass that the datasheet rules out.
    pub fn new(
        panel: &Panel,
        name: RowName,
        bounds: Bounds,
        reason: Option<String>,
    ) -> Result<Self, String> {
        if bounds.is_empty() {
            return Err("a limit needs `min`, `max` or both".to_owned());
        }
        for row in &name.rows {
            check(panel, row, bounds)?;
        }
        Ok(Self { name, bounds, reason })
    }

    /// The row that it is for.
    pub fn name(&self) -> &RowName {
        &self.name
    }

    fn applied_to(&self, row: &Row) -> Row {
        let with_bounds = |limits: &Limits| Limits {
            min: self.bound(End::Min, row).or(limits.min),
            max: self.bound(End::Max, row).or(limits.max),
            ..*limits
        };
        let other_reading = row.other_reading.map(|other| &*Box::leak(with_bounds(other).into()));
        Row { limits: with_bounds(&row.limits), other_reading, ..*row }
    }

    fn bound(&self, end: End, row: &Row) -> Option<Bound> {
        let offset = self.bounds.get(end, row)?;
        Some(Bound { text: offset.to_string().leak(), offset, ..Bound::BLANK })
    }

    /// What each verdict on the row says of it.
    fn remark(&self, row: &Row) -> String {
        let which = match End::BOTH.map(|end| self.bounds.get(end, row).is_some()) {
            [true, true] => "minimum and maximum are",
            [true, false] => "minimum is",
            [false, _] => "maximum is",
        };
        match &self.reason {
            Some(reason) => format!("the {which} the team's own ({reason})"),
            None => format!("the {which} the team's own"),
        }
    }
}

fn check(panel: &Panel, row: &'static Row, bounds: Bounds) -> Result<(), String> {
    let symbol = quoted(row.symbol);
    if row.limits.fixed {
        return Err(format!("the datasheet fixes {symbol} at one value"));
    }
    let mut ratings =
        panel.rows_in(Section::Absolute).chain(panel.chip().rows_in(Section::Absolute));
    if ratings.any(|rating| rating.id == row.id) {
        return Err(format!("{} is an absolute rating, which only the maker sets", quoted(row.id)));
    }
    // With one end alone, even a clock that has stopped would pass.
    let typical = row.typ().filter(|_| !row.limits.has_range());
    if typical.is_some_and(|typical| row.half_and_twice(typical.value).is_some())
        && End::BOTH.iter().any(|&end| bounds.get(end, row).is_none())
    {
        return Err(format!("{symbol} can be too low and too high: give both `min` and `max`"));
    }
    if !row.own_rule {
        for printed in [Some(&row.limits), row.other_reading].into_iter().flatten() {
            check_against(printed, row, bounds)?;
        }
    }
    Ok(())
}

fn check_against(printed: &Limits, row: &Row, bounds: Bounds) -> Result<(), String> {
    let symbol = quoted(row.symbol);
    for (end, cell) in [(End::Min, printed.min), (End::Max, printed.max)] {
        let Some(cell) = cell else { continue };
        let which = end.name();
        let own = bounds.get(end, row);
        let Some(limit) = cell.constant() else {
            if own.is_none() {
                continue;
            }
            return Err(format!("the datasheet gives {symbol} a {which} of {} already", cell.text));
        };
        let amount = Quantity::new(limit, row.unit);
        if own.is_some_and(|own| end.excludes(limit, own) || cell.exclusive && own == limit) {
            return Err(format!(
                "this would loosen the printed {which} of {symbol}, {amount}; a waiver is for that"
            ));
        }
        if bounds.get(end.other(), row).is_some_and(|other| end.excludes(limit, other)) {
            return Err(format!("no value could meet this and the printed {which} of {amount}"));
        }
    }
    Ok(())
}

/// `panel` with `limits` in its rows. The result is kept until the program ends.
pub fn with_limits(panel: &'static Panel, limits: &[TeamLimit]) -> &'static Panel {
    if limits.is_empty() {
        return panel;
    }
    with_changed_rows(panel, &|row| Some(limit_of(row, limits)?.applied_to(row)))
}

/// Has each entry on a row with one of `limits` say whose the limit is.
pub fn mark_limits(report: &mut Report, limits: &[TeamLimit]) {
    for entry in report.groups.iter_mut().flat_map(|group| &mut group.entries) {
        let Some(row) = entry.finding.map(|finding| finding.row) else { continue };
        let Some(limit) = limit_of(row, limits) else { continue };
        if !entry.message.is_empty() {
            entry.message += "; ";
        }
        entry.message += &limit.remark(row);
        entry.is_team_limit = true;
    }
}

fn limit_of<'a>(row: &Row, limits: &'a [TeamLimit]) -> Option<&'a TeamLimit> {
    limits.iter().find(|limit| limit.name.covers(row))
}
