//! Tables of pins, as connectors.

use panelspec_core::tables::{Io, Signal};

use super::sheet::{Doubt, Entry, Group, Home, Sheet, shortened};
use super::{signals, source};
use crate::printed::words::{Names, Words};
use crate::printed::{PinRow, PrintedTable, cells};

/// A package of a controller may list hundreds of outputs to the glass, with nothing said of any.
const MOST_BARE_PINS: usize = 128;
const MOST_TOUCH_PINS: usize = 12;

/// Not so the scraps of a drawing.
pub(super) fn are_pins(rows: &[PinRow]) -> bool {
    rows.iter().any(|row| numbers_and_names(row).is_some())
}

/// Takes out the pins of such a package, if the pads of its chip are described.
pub(super) fn drop_packages(sheet: &mut Sheet) {
    if !sheet.groups.iter().any(|group| group.head.get("numbered").is_some()) {
        return;
    }
    let is_package = |group: &mut Group| {
        group.home == Home::Connector
            && group.entries.len() > MOST_BARE_PINS
            && described(group) == 0
    };
    for Group { head, entries, .. } in sheet.groups.extract_if(.., is_package) {
        let count = entries.len();
        let text = format!("{}: the {count} pins of a package are not transcribed", head.label);
        sheet.doubts.push(Doubt { place: head.place, text });
    }
}

pub(super) fn add(sheet: &mut Sheet, table: &PrintedTable, rows: &[PinRow]) {
    let mut entries = Vec::from_iter(rows.iter().flat_map(entries));
    for row in table.unplaced.iter().filter(|row| row.cells.len() > 1) {
        entries.push(Entry::unplaced(row, "it has no number or no name of a pin"));
    }
    signals::settle_by_neighbours(&mut entries);
    // The I2C pins of a touch controller are no bus of the panel.
    let title = Words::of(&table.section.title);
    if title.has("touch*|ctp") && !title.has("lcd|tft") && entries.len() <= MOST_TOUCH_PINS {
        for entry in entries.iter_mut().filter(|entry| entry.get("signal").is_some()) {
            entry.set("signal", Signal::Touch.name());
        }
    }
    let first = entries.iter().find_map(|entry| entry.number("pin"));
    let are_pads = !rows.is_empty() && rows.iter().all(|row| row.numbers.is_empty());
    let last = sheet.groups.last_mut().filter(|group| group.home == Home::Connector);
    let goes_on = |group: &&mut Group| {
        let end = group.kept().filter_map(|entry| entry.number("pin")).last();
        are_pads && group.head.get("numbered").is_some()
            || end.is_some_and(|end| first == Some(end + 1.0))
    };
    if let Some(connector) = last.filter(goes_on) {
        return connector.entries.append(&mut entries);
    }
    let mut connector = Group::new(Home::Connector, &source(table), table.place);
    connector.entries = entries;
    if are_pads {
        connector.head.set("numbered", "false");
    }
    // A drawing often repeats the table, with less in it.
    let same =
        sheet.groups.iter_mut().find(|it| it.home == Home::Connector && alike(it, &connector));
    match same {
        Some(same) if described(same) < described(&connector) => *same = connector,
        Some(_) => {}
        None => sheet.groups.push(connector),
    }
}

fn alike(one: &Group, other: &Group) -> bool {
    fn pins(group: &Group) -> impl Iterator<Item = [Option<&str>; 2]> {
        group.entries.iter().map(|entry| [entry.get("pin"), entry.get("name")])
    }
    one.is_kept() && pins(one).eq(pins(other))
}

fn described(connector: &Group) -> usize {
    connector.kept().filter(|entry| entry.get("about").is_some()).count()
}

fn entries(row: &PinRow) -> Vec<Entry> {
    let about = cells::plain(&row.description);
    let entry = |number: &str, name: &str| {
        let mut entry = Entry::new(
            &format!("pin {}", shortened(if number.is_empty() { name } else { number }, 20)),
            row.place,
        );
        entry.set("pin", number);
        entry.set("name", name);
        entry.set("about", shortened(&about, 100));
        entry
    };
    let Some(pins) = numbers_and_names(row) else {
        let mut entry = entry(&row.numbers, &row.names);
        entry.leave_out("its numbers and names cannot be paired");
        return vec![entry];
    };
    let words = Words::of(&about);
    let mut entries = Vec::new();
    for (number, name) in pins {
        let name = latin(name);
        let mut entry = entry(&number, &name);
        let io = io(&row.direction, &Words::of(&name));
        entry.set("io", io.map_or("", Io::name));
        // An output dims the board's backlight driver, and is nothing that the board drives.
        let fits = |signal: &Signal| *signal != Signal::Pwm || io != Some(Io::Output);
        entry.set("signal", signals::of(&name, &words).filter(fits).map_or("", Signal::name));
        if io.is_none() && row.direction.contains(char::is_alphanumeric) {
            entry.doubts.push(format!("its direction, {}, is not understood", row.direction));
        }
        entries.push(entry);
    }
    entries
}

/// OCR takes some Latin capitals for Cyrillic ones. A name that is truly Cyrillic stays.
fn latin(name: String) -> String {
    let latin = cells::latin(&name).replace('З', "3");
    if latin.is_ascii() { latin } else { name }
}

/// The number of a pad is empty, and its name may be a run.
fn numbers_and_names(row: &PinRow) -> Option<Vec<(String, String)>> {
    if row.numbers.is_empty() {
        let names = row.names.split([',', '\n']).map(cells::symbol).filter(|name| !name.is_empty());
        return Some(names.map(|name| (String::new(), as_run(&name).unwrap_or(name))).collect());
    }
    let pins = cells::pins(&row.numbers, &row.names)?;
    Some(pins.into_iter().map(|(number, name)| (number.to_string(), name)).collect())
}

/// `D[7:0]` as `D7..D0`.
fn as_run(name: &str) -> Option<String> {
    let (stem, bits) = name.strip_suffix(']')?.split_once('[')?;
    let (first, last) = bits.split_once(':')?;
    Some(format!("{stem}{first}..{stem}{last}"))
}

pub(super) fn is_direction(text: &str) -> bool {
    io(text, &Words::of("")).is_some()
}

fn io(direction: &str, name: &Words) -> Option<Io> {
    let direction = Words::of(direction.split('(').next().unwrap_or_default());
    let directions = [
        ("i|in|input|di|ai", Io::Input),
        ("o|0|out|output|do|ao", Io::Output),
        ("i o|io|inout|input output", Io::Bidirectional),
        ("p|pi|po|ps|pwr|power|supply|power supply", Io::Power),
        ("g|gnd|ground", Io::Ground),
        ("c", Io::Capacitor),
        ("nc|n c", Io::Nc),
    ];
    let &(_, io) = directions.iter().find(|(words, _)| direction.is(words))?;
    let is_ground = name.has(signals::GROUNDS);
    Some(if io == Io::Power && is_ground { Io::Ground } else { io })
}

/// The connector with the most pins is taken to carry the video, and comes first.
pub(super) fn name_connectors(groups: &mut [Group]) {
    let size = |group: &Group| if group.home == Home::Connector { group.kept().count() } else { 0 };
    let Some(first) = groups.iter().position(|group| group.home == Home::Connector) else { return };
    let largest = (first..groups.len()).rev().max_by_key(|&index| size(&groups[index]));
    groups[first..=largest.unwrap_or(first)].rotate_right(1);
    let mut names = Names::default();
    for (index, group) in groups.iter_mut().enumerate().filter(|it| it.1.home == Home::Connector) {
        let title = Words::of(&group.head.label);
        let purpose = title.pick(&[("touch*|ctp", "touch"), ("backlight|led|lamp", "backlight")]);
        let name = if index == first { "main" } else { purpose.unwrap_or("other") };
        group.head.label = names.unique(name);
    }
}
