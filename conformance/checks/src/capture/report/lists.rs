//! The commands or words of a capture, in the order that they were sent.

use panelspec_core::tables::{Access, Command, Field};

use super::entries::plural;
use crate::capture::decode::analyser::Analyser;
use crate::capture::judge::host::limits::NOWHERE;
use crate::capture::judge::host::listing::{Item, Listing, MOST_LISTED};
use crate::capture::judge::tally::Spot;
use crate::capture::read::timebase::Timebase;
use crate::commands::hexadecimal;
use crate::fields;
use crate::registers::word_digits;
use crate::report::Table;

/// More fields than these, as of a gamma curve, say no more than their bytes do.
const MOST_FIELDS: usize = 8;

fn table(what: &str, headings: [&str; 3], rows: Vec<Vec<String>>, is_cut: bool) -> Option<Table> {
    let first = if is_cut { format!(", the first {MOST_LISTED} lines") } else { String::new() };
    let title = format!("{what} sent{first}");
    (!rows.is_empty()).then(|| Table { title, headings: headings.map(str::to_owned).into(), rows })
}

fn instant(time: u64, timebase: &Timebase) -> String {
    Spot { time, ..NOWHERE }.place(timebase).to_string()
}

fn setting(field: &Field, value: u32) -> String {
    let code = field.get(value);
    format!("{}={}", field.name, fields::meaning(field, code).unwrap_or_else(|| code.to_string()))
}

pub(super) fn commands(listing: &Listing, timebase: &Timebase) -> Option<Table> {
    let mut rows = Vec::new();
    for (time, item) in &listing.items {
        let (name, detail, bytes) = match item {
            Item::Command { opcode, command, params } => {
                let bytes = hexadecimal([Some(*opcode)].into_iter().chain(params.iter().copied()));
                match command {
                    Some(command) => (command.name, settings(command, *opcode, params), bytes),
                    None => ("?", String::new(), bytes),
                }
            }
            Item::Pixels(count) => ("(pixels)", plural(*count, "byte", "bytes"), String::new()),
            Item::Data(count) => ("(data)", plural(*count, "byte", "bytes"), String::new()),
            Item::Reset => ("(reset)", String::new(), String::new()),
            Item::Lost => ("(unreadable)", String::new(), String::new()),
        };
        let gap = if bytes.is_empty() || detail.is_empty() { "" } else { ": " };
        rows.push(vec![instant(*time, timebase), name.to_owned(), format!("{bytes}{gap}{detail}")]);
    }
    table("Commands", ["Time", "Command", "Bytes and fields"], rows, listing.is_cut)
}

fn settings(command: &Command, opcode: u8, params: &[Option<u8>]) -> String {
    let known: Vec<u8> = params.iter().map_while(|byte| *byte).collect();
    let mut settings = Vec::new();
    for parameter in command.all_sent() {
        if let Some(value) = command.value_of(parameter, opcode, &known) {
            settings.extend(parameter.fields().iter().map(|field| setting(field, value)));
        }
    }
    if settings.len() > MOST_FIELDS { String::new() } else { settings.join(", ") }
}

pub(super) fn words(analyser: &Analyser) -> Option<Table> {
    let serial = analyser.panel.serial?;
    let words = &analyser.context.device.words;
    let count = analyser.context.device.state()?.words();
    let timebase = &analyser.context.tally.timebase;
    let digits = word_digits(serial);
    let mut rows = Vec::new();
    for &(time, word) in words {
        let register = serial.register_at(serial.frame.address_of(word));
        let detail = match register {
            _ if serial.frame.is_read(word) => "a read".to_owned(),
            Some(register) => {
                let written = register.fields.iter().filter(|it| it.access != Access::ReadOnly);
                let value = serial.frame.data_of(word);
                written.map(|field| setting(field, value)).collect::<Vec<_>>().join(", ")
            }
            None => "no register".to_owned(),
        };
        let name = register.map_or("?", |register| register.name).to_owned();
        rows.push(vec![instant(time, timebase), name, format!("{word:0digits$X}: {detail}")]);
    }
    table(
        "Words",
        ["Time", "Register", "Word and fields"],
        rows,
        words.len() == MOST_LISTED && count > MOST_LISTED as u64,
    )
}
