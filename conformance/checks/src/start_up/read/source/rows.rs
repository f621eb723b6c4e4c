//! Rows of structs, as esp_lcd has them: an opcode, its data, their length and a wait.

use panelspec_core::Verdict;

use super::outline::Span;
use super::values::{Source, Variables};
use crate::start_up::read::builder::Builder;
use crate::start_up::read::counted::WAIT_FLAG;
use crate::start_up::read::item::Item;
use crate::start_up::sequence::{Form, Pace, Sequence};

/// In rows with no member for a wait, the length that ends the list.
const END: i64 = 0xFF;
/// What the top bit of a length asks for there, in milliseconds.
const FLAGGED_WAIT: u64 = 100;

#[derive(Default)]
struct Row {
    opcode: Option<Span>,
    data: Option<Span>,
    length: Option<Span>,
    wait: Option<Span>,
}

/// The sequence in `elements`; `None` if they are no such rows.
pub(super) fn read(source: &Source, name: &str, elements: &[Span]) -> Option<Sequence> {
    let outline = &source.outline;
    let members = elements.iter().map(|span| Some(outline.split(&outline.braces(span)?)));
    let members: Vec<_> = members.collect();
    let has_data_at = |place: usize| {
        let mut rows = members.iter().flatten().filter(|row| matches!(row.len(), 3 | 4));
        rows.any(|row| outline.braces(&row[place]).is_some() || is_null(source, &row[place]))
    };
    let data_place = [1, 2].into_iter().find(|&place| has_data_at(place));
    let rows: Vec<_> =
        members.iter().map(|it| Row::new(source, it.as_ref()?, data_place)).collect();
    if !rows.iter().flatten().any(|row| row.opcode.is_some() && row.length.is_some()) {
        return None;
    }
    let has_waits = rows.iter().flatten().any(|row| row.wait.is_some());
    let is_flagged = |row: &Row| row.declared(source).is_some_and(|it| it >= WAIT_FLAG.into());
    let has_flags = !has_waits && rows.iter().flatten().any(is_flagged);
    let mut builder = Builder::new(source.commands, name, Form::Rows);
    let mut carries_waits = has_waits || has_flags;
    for (place, (span, row)) in elements.iter().zip(&rows).enumerate() {
        let origin = source.origin(span);
        let Some((row, opcode)) = row.as_ref().and_then(|row| Some((row, row.opcode.as_ref()?)))
        else {
            if outline.braces(span).is_none_or(|content| !content.is_empty()) {
                builder.unread("row", "it has not the members of the others", &origin);
            }
            continue;
        };
        let opcode = source.item(opcode, &Variables::new());
        let declared = row.declared(source);
        let is_last = place + 1 == rows.len();
        if has_flags && declared == Some(END) || opcode.text.contains("END_OF") {
            if !is_last {
                let message = "this row ends the list, so those after it are never sent";
                builder.fault(Verdict::Fail, "length", message.to_owned(), &origin);
            }
        } else if data_place == Some(2) && is_wait_mark(&opcode) {
            // The rows of MediaTek's drivers: a mark that is no opcode, and milliseconds.
            if !is_last {
                let time = declared.map(|value| Item::number(value, origin.clone()));
                builder.wait(time.and_then(|time| time.milliseconds()), &origin);
                carries_waits = true;
            }
        } else if has_flags && is_flagged(row) {
            row.send(source, &mut builder, &opcode, declared.map(|it| it & !i64::from(WAIT_FLAG)));
            builder.wait(Some(FLAGGED_WAIT * 1_000), &origin);
            builder.note(format!(
                "The top bit of a length is taken for {FLAGGED_WAIT} ms, as in ESP-IDF's example."
            ));
        } else {
            row.send(source, &mut builder, &opcode, declared);
        }
    }
    if !carries_waits {
        builder.sequence.pace = Pace::Unknown;
    }
    Some(builder.sequence)
}

fn is_null(source: &Source, span: &Span) -> bool {
    span.len() == 1 && matches!(source.outline.text(span.start), "NULL" | "nullptr")
}

fn is_wait_mark(opcode: &Item) -> bool {
    opcode.text.contains("DELAY") || opcode.value.is_some_and(|value| value > 0xFF)
}

impl Row {
    fn new(source: &Source, members: &[Span], data_place: Option<usize>) -> Option<Self> {
        let outline = &source.outline;
        let mut row = Self::default();
        for (place, member) in members.iter().enumerate() {
            let mut value = member.clone();
            let slot = if outline.text(member.start) == "." {
                value.start = (member.start + 3).min(member.end);
                row.member_named(&outline.text(member.start + 1).to_lowercase())?
            } else {
                match (place, data_place?) {
                    (0, _) => &mut row.opcode,
                    (1, 1) | (2, 2) => &mut row.data,
                    (1 | 2, _) => &mut row.length,
                    (3, _) => &mut row.wait,
                    _ => return None,
                }
            };
            *slot = Some(value);
        }
        let is_number = |span: &Span| {
            outline.braces(span).is_none() && !outline.text(span.start).starts_with('"')
        };
        let are_numbers =
            [&row.opcode, &row.length, &row.wait].into_iter().flatten().all(is_number);
        are_numbers.then_some(row)
    }

    fn member_named(&mut self, name: &str) -> Option<&mut Option<Span>> {
        let has = |words: &[&str]| words.iter().any(|word| name.contains(word));
        if has(&["delay", "wait"]) {
            Some(&mut self.wait)
        } else if has(&["len", "bytes", "size", "count", "num"]) {
            Some(&mut self.length)
        } else if has(&["data", "para"]) {
            Some(&mut self.data)
        } else {
            has(&["cmd", "command", "reg", "addr"]).then_some(&mut self.opcode)
        }
    }

    /// A member that is left out is 0.
    fn declared(&self, source: &Source) -> Option<i64> {
        self.length.as_ref().map_or(Some(0), |span| source.flagged_count(span))
    }

    /// Its data, if the file gives them.
    fn data(&self, source: &Source) -> Option<Vec<Item>> {
        let outline = &source.outline;
        let none = Variables::new();
        let Some(span) = self.data.as_ref().filter(|it| source.value(it, &none) != Some(0)) else {
            return Some(Vec::new());
        };
        let named = || {
            let array = outline.arrays.iter().find(|it| it.name == outline.before(span.end))?;
            Some(array.content.clone())
        };
        Some(source.items(&outline.braces(span).or_else(named)?, &none))
    }

    fn send(&self, source: &Source, builder: &mut Builder, opcode: &Item, declared: Option<i64>) {
        builder.opcode(opcode);
        let is_sizeof =
            self.length.as_ref().is_some_and(|it| source.outline.text(it.start) == "sizeof");
        match (self.data(source), declared.and_then(|it| usize::try_from(it).ok())) {
            (Some(mut data), Some(declared)) => {
                // An array inside the struct is filled up with zeros.
                let is_inline =
                    self.data.as_ref().is_some_and(|it| source.outline.text(it.start) == "{");
                fit(builder, opcode, &mut data, declared, is_inline);
                data.iter().for_each(|item| builder.param(item));
            }
            (Some(data), None) if is_sizeof => data.iter().for_each(|item| builder.param(item)),
            (None, Some(0)) => {}
            _ => builder.unknown_params(),
        }
        if let Some(wait) = &self.wait {
            let wait = source.item(wait, &Variables::new());
            builder.wait(wait.milliseconds(), &wait.origin);
        }
    }
}

/// Holds `data` against its declared length, and leaves what is sent.
pub(super) fn fit(
    builder: &mut Builder,
    opcode: &Item,
    data: &mut Vec<Item>,
    declared: usize,
    is_padded: bool,
) {
    const MOST_PADDED: usize = 255;
    let message =
        format!("{} declares {declared} bytes and has {}", builder.label(opcode), data.len());
    // C has no empty array, so `{0}` stands for none.
    let is_placeholder = matches!(&data[..], [only] if only.value == Some(0));
    if declared > data.len() && is_padded && declared <= MOST_PADDED {
        if !is_placeholder {
            builder.fault(Verdict::Warn, "length", message + "; zeros follow them", &opcode.origin);
        }
        data.resize(declared, Item::number(0, opcode.origin.clone()));
    } else if declared > data.len() {
        builder.fault(Verdict::Fail, "length", message, &opcode.origin);
    } else if declared < data.len() {
        if !is_placeholder {
            builder.fault(
                Verdict::Warn,
                "length",
                message + "; the rest is not sent",
                &opcode.origin,
            );
        }
        data.truncate(declared);
    }
}
