//! Counted bytes: an opcode, a count and that many parameters. The top bit of a count asks for a wait.

use panelspec_core::Verdict;
use panelspec_core::tables::Commands;

use super::builder::Builder;
use super::item::Item;
use crate::start_up::sequence::{Form, Pace, Sequence};

pub(in crate::start_up) const WAIT_FLAG: u8 = 0x80;
/// The wait byte 255 stands for so many milliseconds.
pub(in crate::start_up) const LONG_WAIT: u64 = 500;
const FIXED_WAIT: u64 = 150;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Dialect {
    /// The number of commands comes first, and a byte after the parameters gives a wait.
    /// Adafruit's ST77xx drivers and TFT_eSPI have it.
    Total,
    /// The same with no number of commands, as CircuitPython and LovyanGFX have it.
    Plain,
    /// Opcode 0 ends the list, and every wait is as long. Adafruit's other drivers have it.
    Terminated,
}

/// A list, read in one dialect.
pub(super) struct Reading<'a> {
    dialect: Dialect,
    total: Option<&'a Item>,
    entries: Vec<Counted<'a>>,
    end: End<'a>,
}

struct Counted<'a> {
    /// The opcode, the count and the parameters.
    items: &'a [Item],
    wait: Wait<'a>,
}

#[derive(Clone, Copy)]
enum Wait<'a> {
    None,
    Fixed,
    Given(&'a Item),
}

#[derive(Clone, Copy)]
enum End<'a> {
    Exact,
    Marked,
    /// These items follow the mark of the end, which is the first of them.
    Early(&'a [Item]),
    /// The command that these items start needs more of them.
    Short(&'a [Item]),
    UnknownCount(&'a Item),
}

impl<'a> Reading<'a> {
    /// The reading in which `items` make most sense.
    pub(super) fn best(commands: &Commands, items: &'a [Item]) -> Self {
        let mut best = Self::new(items, Dialect::Plain);
        for dialect in [Dialect::Terminated, Dialect::Total] {
            let other = Self::new(items, dialect);
            if other.score(commands) > best.score(commands) {
                best = other;
            }
        }
        best
    }

    pub(super) fn new(items: &'a [Item], dialect: Dialect) -> Self {
        let total = items.first().filter(|_| dialect == Dialect::Total);
        let mut rest = &items[total.iter().count()..];
        let mut entries = Vec::new();
        let end = loop {
            if let Some(end) = end_at(rest, dialect) {
                break end;
            }
            let Some(count) = rest.get(1) else { break End::Short(rest) };
            let Some(count) = count.byte().or(count.as_count) else {
                break End::UnknownCount(count);
            };
            let length = 2 + usize::from(count & !WAIT_FLAG);
            let Some((own, after)) = rest.split_at_checked(length) else { break End::Short(rest) };
            let wait = match (count & WAIT_FLAG, dialect, after.first()) {
                (0, ..) => Wait::None,
                (_, Dialect::Terminated, _) => Wait::Fixed,
                (_, _, Some(wait)) => Wait::Given(wait),
                (_, _, None) => break End::Short(rest),
            };
            rest = &after[usize::from(matches!(wait, Wait::Given(_)))..];
            entries.push(Counted { items: own, wait });
        };
        Self { dialect, total, entries, end }
    }

    /// How many of its commands the datasheet lists with that many parameters. Zeros do not count,
    /// since any table of zeros would be a list of commands that do nothing.
    pub(super) fn hits(&self, commands: &Commands) -> usize {
        let is_hit = |entry: &&Counted| {
            let Some(opcode) = entry.items[0].opcode().filter(|&it| it != 0) else { return false };
            let mut rows = commands.rows.iter().filter(|row| row.has_opcode(opcode));
            rows.any(|row| !row.is_read() && row.takes(entry.items.len() - 2))
        };
        self.entries.iter().filter(is_hit).count()
    }

    pub(super) fn len(&self) -> usize {
        self.entries.len()
    }

    /// Whether the counts lead exactly to the end.
    pub(super) fn is_whole(&self) -> bool {
        matches!(self.end, End::Exact | End::Marked)
    }

    fn score(&self, commands: &Commands) -> usize {
        let ends_as_it_should = match self.dialect {
            Dialect::Total => self.total.and_then(|it| it.value) == Some(self.len() as i64),
            Dialect::Plain => matches!(self.end, End::Exact),
            Dialect::Terminated => matches!(self.end, End::Marked),
        };
        2 * self.hits(commands)
            + 2 * usize::from(self.is_whole())
            + usize::from(ends_as_it_should)
            + 2 * usize::from(ends_as_it_should && self.dialect == Dialect::Total)
    }

    pub(super) fn sequence(&self, commands: &'static Commands, name: &str, form: Form) -> Sequence {
        let mut builder = Builder::new(commands, name, form);
        for entry in &self.entries {
            builder.opcode(&entry.items[0]);
            entry.items[2..].iter().for_each(|param| builder.param(param));
            match entry.wait {
                Wait::None => {}
                Wait::Fixed => {
                    builder.wait(Some(FIXED_WAIT * 1_000), &entry.items[1].origin);
                    builder.note(format!(
                        "The top bit of a count is taken for {FIXED_WAIT} ms, as in Adafruit's drivers."
                    ));
                }
                Wait::Given(wait) if wait.value == Some(255) => {
                    builder.wait(Some(LONG_WAIT * 1_000), &wait.origin);
                }
                Wait::Given(wait) => builder.wait(wait.milliseconds(), &wait.origin),
            }
        }
        self.judge_counts(&mut builder);
        // With no mark of any dialect, nothing shows that its player knows of waits.
        let has_waits = self.entries.iter().any(|entry| !matches!(entry.wait, Wait::None));
        if form == Form::Counted && self.dialect == Dialect::Plain && !has_waits {
            builder.sequence.pace = Pace::Unknown;
        }
        builder.sequence
    }

    fn judge_counts(&self, builder: &mut Builder) {
        match self.end {
            End::Exact | End::Marked => {}
            End::Early(rest) => {
                let unsent = rest.len() - 1;
                let message = format!(
                    "a 0 ends the list here, before its last {unsent} bytes; a count may be wrong"
                );
                builder.fault(Verdict::Fail, "count", message, &rest[0].origin);
            }
            End::Short(rest) => {
                let label = builder.label(&rest[0]);
                let message =
                    format!("the list ends inside {label}; its count or an earlier one is wrong");
                builder.fault(Verdict::Fail, "count", message, &rest[0].origin);
            }
            End::UnknownCount(count) => {
                let reason = "it cannot be read past a count whose value is unknown";
                builder.unread("rest of the list", reason, &count.origin);
            }
        }
        let Some(total) = self.total.filter(|_| self.is_whole()) else { return };
        match total.value {
            Some(declared) if declared == self.len() as i64 => {}
            Some(declared) => {
                let message =
                    format!("the list declares {declared} commands and has {}", self.len());
                builder.fault(Verdict::Fail, "count", message, &total.origin);
            }
            None => {
                let remark =
                    builder.account().unjudged("number of commands", "its value is unknown");
                remark.at_line(total.origin.line());
            }
        }
    }
}

/// How the list ends, if it does where an opcode would start `rest`.
fn end_at(rest: &[Item], dialect: Dialect) -> Option<End<'_>> {
    let are_all = |value| rest.iter().all(|item| item.value == Some(value));
    match (rest, dialect) {
        ([], _) => Some(End::Exact),
        ([first, ..], Dialect::Terminated) if first.value == Some(0) => {
            Some(if are_all(0) { End::Marked } else { End::Early(rest) })
        }
        ([_], Dialect::Plain) if are_all(0) => Some(End::Marked),
        ([_, _], Dialect::Plain) if are_all(0xFF) => Some(End::Marked),
        _ => None,
    }
}
