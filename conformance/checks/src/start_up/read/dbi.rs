//! The `command` and `delay` lines of Linux's panel-mipi-dbi, and the firmware made from them.

use panelspec_core::digits::{Digits, Notation, Radix};
use panelspec_core::tables::Commands;

use super::builder::Builder;
use super::item::Item;
use crate::input::{InputError, quoted};
use crate::start_up::sequence::{Form, Origin, Sequence};

pub(super) const MAGIC: &[u8] = b"MIPI DBI\0\0\0\0\0\0\0";

fn words(line: &str) -> std::str::SplitWhitespace<'_> {
    line.split('#').next().unwrap_or_default().split_whitespace()
}

/// Whether a line is `command` and a number.
pub(super) fn is_its_text(text: &str) -> bool {
    text.lines().any(|line| {
        let mut words = words(line);
        words.next() == Some("command")
            && words.next().is_some_and(|word| word.starts_with(char::is_alphanumeric))
    })
}

pub(super) fn read_text(commands: &'static Commands, text: &str) -> Result<Sequence, InputError> {
    let mut builder = Builder::new(commands, "", Form::DbiText);
    for (number, line) in (1..).zip(text.lines()) {
        let origin = Origin::Line(number);
        let mut words = words(line);
        match words.next() {
            None => {}
            Some("command") => {
                let items: Vec<_> = words.map(|it| byte(it, &origin)).collect::<Result<_, _>>()?;
                if items.is_empty() {
                    return Err(origin.error("`command` needs an opcode"));
                }
                add(&mut builder, &items);
            }
            Some("delay") => {
                let (Some(word), None) = (words.next(), words.next()) else {
                    return Err(origin.error("`delay` takes one number of milliseconds"));
                };
                let item = Item::number(value(word, &origin)?, origin.clone());
                if item.byte().is_none() {
                    builder.note("mipi-dbi-cmd takes no delay over 255 ms: write it as several.");
                }
                builder.wait(item.milliseconds(), &origin);
            }
            Some(other) => {
                return Err(
                    InputError::unknown("keyword", other, ["command", "delay"]).at_line(number)
                );
            }
        }
    }
    Ok(builder.sequence)
}

/// `bytes` start with [`MAGIC`].
pub(super) fn read_firmware(
    commands: &'static Commands,
    bytes: &[u8],
) -> Result<Sequence, InputError> {
    let mut at = MAGIC.len();
    if bytes.get(at) != Some(&1) {
        return Err(Origin::Byte(at).error("only version 1 of the firmware is known"));
    }
    at += 1;
    let mut builder = Builder::new(commands, "", Form::DbiFirmware);
    while let Some(opcode) = bytes.get(at) {
        let origin = Origin::Byte(at);
        let count = bytes.get(at + 1).copied().map_or(0, usize::from);
        let Some(params) = bytes.get(at + 2..at + 2 + count) else {
            return Err(origin.error("the file ends inside this command"));
        };
        let sent = [opcode].into_iter().chain(params);
        add(&mut builder, &Vec::from_iter(sent.map(|&it| Item::number(it, origin.clone()))));
        at += 2 + count;
    }
    Ok(builder.sequence)
}

/// The driver takes opcode 0 with one parameter for a wait.
fn add(builder: &mut Builder, items: &[Item]) {
    match items {
        [opcode, wait] if opcode.value == Some(0) => {
            builder.wait(wait.milliseconds(), &wait.origin)
        }
        _ => builder.command(items),
    }
}

fn byte(word: &str, origin: &Origin) -> Result<Item, InputError> {
    match u8::try_from(value(word, origin)?) {
        Ok(byte) => Ok(Item::number(byte, origin.clone())),
        Err(_) => Err(origin.error(format!("{} does not fit in a byte", quoted(word)))),
    }
}

fn value(word: &str, origin: &Origin) -> Result<u32, InputError> {
    let digits = Digits::of(word, Notation::C);
    let has_lost_its_prefix = digits.radix == Radix::Octal
        && !word.starts_with("0o")
        && !word.trim_matches('0').is_empty();
    match digits.value() {
        Ok(value) if !has_lost_its_prefix => Ok(value),
        _ => {
            let cause = format!("{} is not a number such as 0x3A or 120", quoted(word));
            Err(origin.error(cause))
        }
    }
}
