//! Waits: two events, and a row of limits on the time between them.

use panelspec_core::tables::{PinChange, Row, Trigger, Wait};
use panelspec_core::{Dimension, Named, Ratio, Unit};

use super::names::Names;
use crate::diagnostics::Diagnostic;
use crate::resolve::cell::is_blank;
use crate::resolve::row_index::{Scope, key_from};
use crate::resolve::{Resolver, alternatives, keep};
use crate::written::{self, At, Text};

const EVENTS: &str = "an event is a command, `any`, or PIN.on, PIN.off, PIN.rise, PIN.fall, \
    video.on, video.off, backlight.on or backlight.off";

/// `> 20 ms` as `> 20` and `ms`.
fn split_unit(cell: &str) -> (&str, &str) {
    let number = cell.trim_end_matches(char::is_alphabetic);
    (number.trim_end(), &cell[number.len()..])
}

/// The unit of the first cell that has one, as in `5 ms` or `(5 ms)`.
fn unit_of_cells<'a>(cells: &[&'a Text]) -> Option<(&'a Text, &'a str)> {
    for cell in cells {
        let text = cell.as_str().trim_end_matches("(TBD)").trim_end_matches([')', ' ']);
        let (_, unit) = split_unit(text);
        if !unit.is_empty() && unit != "TBD" {
            return Some((cell, unit));
        }
    }
    None
}

/// A cell without the unit of its row, as a table has it.
fn bare(cell: &Option<Text>, unit: &Text) -> Option<Text> {
    let cell = cell.as_ref()?;
    let (number, own) = split_unit(cell.as_str());
    let is_plain = Ratio::parse(number.trim_start_matches(['<', '>', ' '])).is_ok();
    Some(if is_plain && own == unit.as_str() { Text::new(cell.span, number) } else { cell.clone() })
}

fn in_words(event: &Text) -> &str {
    if event.as_str() == "any" { "any command" } else { event.as_str() }
}

/// `SWRESET to SLPOUT while asleep`, with `any` spelt by `word`.
fn described(wait: &written::Wait, word: fn(&Text) -> &str) -> Text {
    let mut text = format!("{} to {}", word(&wait.after), word(&wait.before));
    for (index, (_, values)) in wait.during.iter().enumerate() {
        let values: Vec<_> = values.iter().map(Text::as_str).collect();
        text.extend([if index == 0 { " while " } else { " and " }, &values.join(" or ")]);
    }
    Text::new(wait.after.span, text)
}

impl Resolver<'_> {
    /// A module's controller has `inherited` waits of its own.
    pub(super) fn waits(&mut self, names: &Names, inherited: usize) -> &'static [Wait] {
        let most = Wait::MOST.saturating_sub(inherited);
        let written = self.at_most(&self.document.waits, most, "waits", |wait| wait.span);
        alternatives::in_waits(written.iter().filter_map(|wait| self.wait(wait, names)).collect())
    }

    fn wait(&mut self, written: &At<written::Wait>, names: &Names) -> Option<Wait> {
        let row = self.wait_row(written);
        let after = self.trigger(&written.after, names);
        let before = self.trigger(&written.before, names);
        let during = self.state_values(names.commands.states, &written.during);
        let needed = written.needed;
        Some(Wait { row: row?, after: after?, before: before?, needed, during, ..Wait::BLANK })
    }

    fn trigger(&mut self, text: &Text, names: &Names) -> Option<Trigger> {
        let has_commands = self.document.takes_commands();
        match text.as_str() {
            "any" if has_commands => return Some(Trigger::AnyCommand),
            "video.on" => return Some(Trigger::VideoOn),
            "video.off" => return Some(Trigger::VideoOff),
            "backlight.on" => return Some(Trigger::BacklightOn),
            "backlight.off" => return Some(Trigger::BacklightOff),
            _ => {}
        }
        let parts = text.as_str().rsplit_once('.');
        let is_only_pin =
            names.pin(text.as_str()).is_some() && names.commands.named(text.as_str()).is_none();
        if parts.is_none() && has_commands && !is_only_pin {
            let command = self.find_command(text, names)?;
            return Some(Trigger::Command { index: command.index, name: command.name });
        }
        let edge = parts.and_then(|(pin, change)| Some((pin, PinChange::from_name(change)?)));
        let Some((pin, change)) = edge else {
            let error = Diagnostic::at(text.span, format!("`{text}` is not an event of this part"));
            return self.report(error.help(EVENTS));
        };
        let pin = self.find_pin(&Text::new(text.span, pin), names)?;
        Some(Trigger::Pin { name: pin.name, signal: pin.signal, change })
    }

    fn wait_row(&mut self, wait: &At<written::Wait>) -> Option<&'static Row> {
        let cells: Vec<_> = [&wait.min, &wait.typ, &wait.max].into_iter().flatten().collect();
        let is_order = cells.is_empty();
        if is_order && !wait.needed {
            let error = Diagnostic::at(wait.span, "nothing could break this wait");
            return self.report(error.help("give it a `min` or a `max`, or `needed: true`"));
        }
        let key = wait.key.clone().or(wait.symbol.clone());
        let key = key.unwrap_or_else(|| described(wait, Text::as_str));
        let unit = self.wait_unit(wait, &key, &cells)?;
        let item = written::Row {
            symbol: wait.symbol.clone(),
            name: wait.name.clone().or(Some(described(wait, in_words))),
            key: Some(key),
            min: if is_order { Some(Text::new(wait.span, "0")) } else { bare(&wait.min, &unit) },
            typ: bare(&wait.typ, &unit),
            max: bare(&wait.max, &unit),
            unit: Some(unit),
            firmness: wait.firmness.clone(),
            when: wait.when.clone(),
            inferred: wait.inferred.clone(),
            ..written::Row::default()
        };
        // The index knows a row by its address, so no later one may take this one's.
        let written = keep(At { span: wait.span, item });
        self.index_row(written, Scope::Waits, None);
        let citation = self.citation(&wait.source, &wait.page);
        let row = *self.rows(std::slice::from_ref(written), citation).first()?;
        let row = keep(Row { errata: self.errata(row.id, &wait.errata), ..*row });
        self.rows.insert(row.id, row);
        Some(row)
    }

    fn wait_unit(&mut self, wait: &At<written::Wait>, key: &Text, cells: &[&Text]) -> Option<Text> {
        let has_number = |cell: &&Text| !is_blank(cell.as_str()) && cell.as_str() != "TBD";
        let text = match (&wait.unit, unit_of_cells(cells)) {
            (Some(unit), _) => unit.clone(),
            (None, Some((cell, unit))) => Text::new(cell.span, unit),
            (None, None) => match cells.iter().copied().find(has_number) {
                Some(cell) => {
                    return self.fail(cell.span, format!("`{cell}` needs a unit, such as ms"));
                }
                None => Text::new(wait.span, Unit::Millisecond.symbol()),
            },
        };
        let unit = self.unit_for(&text, Some(Dimension::Time))?;
        let lengths = [Dimension::Time, Dimension::Frames, Dimension::Lines, Dimension::Clocks];
        if !lengths.contains(&unit.dimension()) {
            return self
                .fail(text.span, format!("a wait is a time, and `{text}` is no unit of one"));
        }
        // An open erratum may turn 10 us into 10 ms, and both readings of a row have one unit.
        let id = format!("waits.{}", key_from(key.as_str()));
        let other = self.other_rows.as_ref().and_then(|rows| rows.get(&id));
        match other
            .filter(|other| wait.unit.is_none() && other.unit.dimension() == unit.dimension())
        {
            Some(other) if other.unit != unit => Some(Text::new(text.span, other.unit.symbol())),
            _ => Some(text),
        }
    }
}
