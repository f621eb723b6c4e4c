//! The pins of each connector against the printed tables of pins.

use panelspec_codegen::AsPrinted;
use panelspec_conformance::report::{Entry, Group};
use panelspec_core::Verdict;
use panelspec_core::tables::{Connector, Io, Pin};

use super::entries::{confirmed, contradicted, lacking, not_found};
use super::passages::Passage;
use super::subject::Subject;
use super::words::{symbol_key, symbol_keys};
use crate::document::{Place, Row};
use crate::printed::{Printed, PrintedTable, Rows, cells};

/// The longest text that is taken for a name in a table with no known headings.
const LONGEST_NAME: usize = 24;

struct PrintedPin {
    number: u32,
    name: String,
    direction: String,
    place: Place,
}

impl PrintedPin {
    fn is_named(&self, name: &str) -> bool {
        let ours = symbol_key(name);
        symbol_key(&self.name) == ours || symbol_keys(&self.name).contains(&ours)
    }

    fn io(&self) -> Option<Io> {
        match self.direction.trim().to_lowercase().as_str() {
            "i" | "in" | "input" => Some(Io::Input),
            "o" | "out" | "output" => Some(Io::Output),
            _ => None,
        }
    }
}

pub(super) fn check(spec: &AsPrinted, printed: &Printed, passages: &[Passage]) -> Group {
    let mut group = Group::new("Pins");
    let mut tables = Vec::from_iter(printed.tables.iter().map(pins_of));
    tables.extend(lists(passages));
    for connector in spec.panel().connectors {
        let entries = match connector.numbered {
            true => numbered(spec, connector, &tables),
            false => pads(connector, printed, &tables, passages),
        };
        for entry in entries {
            let is_lacking = entry.verdict == Verdict::Warn;
            group.entries.push(if is_lacking { entry } else { entry.citing(connector.citation()) });
        }
    }
    group
}

fn pins_of(table: &PrintedTable) -> Vec<PrintedPin> {
    let mut pins = Vec::new();
    let mut add = |numbers: &str, names: &str, direction: &str, place| {
        for (number, name) in cells::pins(numbers, names).unwrap_or_default() {
            pins.push(PrintedPin { number, name, direction: direction.to_owned(), place });
        }
    };
    let others: &[Row] = match &table.rows {
        Rows::Pins(rows) => {
            rows.iter().for_each(|row| add(&row.numbers, &row.names, &row.direction, row.place));
            &[]
        }
        Rows::Other(rows) => rows,
        _ => &[],
    };
    for row in others {
        for pair in row.cells.windows(2) {
            let name = &pair[1].text;
            if name.len() <= LONGEST_NAME && name.contains(char::is_alphabetic) {
                add(&pair[0].text, name, "", row.place);
            }
        }
    }
    pins
}

/// Lines such as `7 GND Ground`, in runs of rising numbers: a table that lost its layout.
fn lists(passages: &[Passage]) -> Vec<Vec<PrintedPin>> {
    let mut lists: Vec<Vec<PrintedPin>> = Vec::new();
    for passage in passages.iter().filter(|passage| passage.table.is_none()) {
        let text = passage.text();
        let mut words = text.split(' ');
        let (Some(Ok(number)), Some(name)) = (words.next().map(str::parse::<u32>), words.next())
        else {
            continue;
        };
        let pin = PrintedPin {
            number,
            name: name.to_owned(),
            direction: String::new(),
            place: passage.place,
        };
        let follows = |list: &&mut Vec<PrintedPin>| {
            list.last().is_some_and(|last| (1..=3).contains(&number.saturating_sub(last.number)))
        };
        match lists.last_mut().filter(follows) {
            Some(list) => list.push(pin),
            None => lists.push(vec![pin]),
        }
    }
    lists
}

/// The tables that list this connector, with the best first.
fn own_tables<'a>(connector: &Connector, tables: &'a [Vec<PrintedPin>]) -> Vec<&'a [PrintedPin]> {
    let mut own = Vec::new();
    for table in tables {
        let is_same = |theirs: &&PrintedPin| {
            let ours = u16::try_from(theirs.number).ok().and_then(|number| connector.pin(number));
            ours.is_some_and(|ours| theirs.is_named(ours.name))
        };
        let same = table.iter().filter(is_same).count();
        // Swapped pins of a small connector leave only the names alike.
        let has_name =
            |theirs: &&PrintedPin| connector.pins.iter().any(|ours| theirs.is_named(ours.name));
        let is_small_twin = table.len() <= connector.pins.len() + 1
            && table.len() + 1 >= connector.pins.len()
            && table.len() <= 6
            && table.iter().filter(has_name).count() >= table.len().max(2);
        if same * 2 > table.len() && same > 1 || is_small_twin {
            own.push((same, table.as_slice()));
        }
    }
    own.sort_by_key(|(same, _)| std::cmp::Reverse(*same));
    own.into_iter().map(|(_, table)| table).collect()
}

fn numbered(spec: &AsPrinted, connector: &Connector, tables: &[Vec<PrintedPin>]) -> Vec<Entry> {
    let own = own_tables(connector, tables);
    let mut printed = Vec::from_iter(own.iter().copied().flatten());
    let mut entries = Vec::new();
    for pin in connector.pins {
        let id = Subject::pin(connector, pin.number.into());
        let same_number = || printed.iter().filter(|theirs| theirs.number == u32::from(pin.number));
        let theirs =
            same_number().find(|theirs| theirs.is_named(pin.name)).or(same_number().next());
        let line = Some(spec.line_of_pin(connector.name, pin.number));
        entries.push(match theirs {
            None => not_found(id, pin.name),
            Some(theirs) => of_pin(id, pin, line, theirs),
        });
    }
    printed
        .retain(|theirs| connector.pins.iter().all(|ours| u32::from(ours.number) != theirs.number));
    printed.sort_by_key(|theirs| theirs.number);
    printed.dedup_by_key(|theirs| theirs.number);
    for theirs in printed {
        let id = Subject::pin(connector, theirs.number);
        entries.push(lacking(id, &format!("{} {}", theirs.number, theirs.name), theirs.place));
    }
    entries
}

fn of_pin(id: Subject, pin: &Pin, line: Option<usize>, theirs: &PrintedPin) -> Entry {
    if !theirs.is_named(pin.name) {
        let is_legible = theirs.name.is_ascii() && theirs.name.contains(char::is_alphabetic);
        return match is_legible {
            true => contradicted(id, pin.name, line, &theirs.name, theirs.place),
            false => not_found(id, pin.name),
        };
    }
    match theirs.io() {
        Some(io) if io != pin.io && matches!(pin.io, Io::Input | Io::Output) => {
            let ours = format!("{} as an {}", pin.name, pin.io);
            contradicted(id, &ours, line, &format!("it as an {io}"), theirs.place)
        }
        _ => confirmed(id, pin.name, theirs.place),
    }
}

/// The pads of a chip have no numbers, so a row that starts with the name confirms one.
fn pads(
    connector: &Connector,
    printed: &Printed,
    tables: &[Vec<PrintedPin>],
    passages: &[Passage],
) -> Vec<Entry> {
    let mut names = Vec::new();
    for passage in passages {
        let is_near = match (connector.page, passage.place) {
            (Some(cited), Place::Page(page)) => page >= cited,
            _ => true,
        };
        // A table of limits names supplies and signals, which need not be pads.
        let may_list_pads =
            passage.table.is_some_and(|it| !matches!(printed.tables[it].rows, Rows::Limits(_)));
        for cell in passage.cells.iter().take(2).filter(|_| may_list_pads && is_near) {
            names.extend(pad_names(cell).into_iter().map(|name| (name, passage.place)));
        }
    }
    names.extend(tables.iter().flatten().map(|pin| (symbol_key(&pin.name), pin.place)));
    let mut entries = Vec::new();
    for pin in connector.pins {
        let id = Subject::pin(connector, pin.number.into());
        let key = symbol_key(pin.name);
        entries.push(match names.iter().find(|(name, _)| *name == key) {
            Some((_, place)) => confirmed(id, pin.name, *place),
            None => not_found(id, pin.name),
        });
    }
    entries
}

fn pad_names(cell: &str) -> Vec<String> {
    if cell.len() > 2 * LONGEST_NAME {
        return Vec::new();
    }
    let mut names = symbol_keys(cell);
    names.push(symbol_key(cell));
    for part in cell.split([' ', ',']).chain([cell]) {
        let run = cells::name_run(&cells::symbol(part)).unwrap_or_default();
        names.extend(run.iter().map(|name| symbol_key(name)));
    }
    names
}
