//! The `panel-init-sequence` of Rockchip's device trees: packets of a type, a wait, a length and bytes.

use panelspec_core::Verdict;
use panelspec_core::tables::Commands;

use super::Found;
use super::builder::Builder;
use super::item::Item;
use crate::c::{self, Cursor, Dialect, Language, ReadOptions, Relevance, Token, TokenKind};
use crate::input::{InputError, quoted};
use crate::start_up::sequence::{Form, Origin, Sequence};

const INIT: &str = "panel-init-sequence";
const EXIT: &str = "panel-exit-sequence";

/// The types of packet on SPI and on the 8080 bus.
const COMMAND: u8 = 0x00;
const DATA: u8 = 0x01;
/// DSI's generic and DCS writes. The driver picks the short or long one by the length alone.
const DSI_WRITES: [u8; 7] = [0x03, 0x13, 0x23, 0x29, 0x05, 0x15, 0x39];
/// DSI's compression mode and picture parameters.
const DSI_COMPRESSION: [u8; 2] = [0x07, 0x0A];

struct Property<'a> {
    name: String,
    first: &'a Token,
    value: &'a [Token],
}

pub(super) fn has_a_sequence(text: &str) -> bool {
    let is_set = |name: &&str| text.split(*name).skip(1).any(|it| it.trim_start().starts_with('='));
    [INIT, EXIT].iter().any(is_set)
}

pub(super) fn read(
    commands: &'static Commands,
    text: &str,
    options: &ReadOptions,
) -> Result<Found, InputError> {
    let language = Language { dialect: Dialect::DeviceTree, known_macros: "" };
    let code = c::preprocess(text, options, language)?;
    let mut found = Found::default();
    let mut open = vec![Vec::new()];
    let mut rest = &code.tokens[..];
    while !rest.is_empty() {
        let length = rest.iter().position(|token| matches!(token.text(), ";" | "{" | "}"));
        let (statement, after) = rest.split_at(length.unwrap_or(rest.len()));
        if let (Some(equals), Some(node)) =
            (statement.iter().position(|it| it.is("=")), open.last_mut())
        {
            let start = statement[..equals].iter().rposition(|token| token.spaced).unwrap_or(0);
            let name = statement[start..equals].iter().map(Token::text).collect();
            node.push(Property { name, first: &statement[start], value: &statement[equals + 1..] });
        }
        match after.first().map(Token::text) {
            Some("{") => open.push(Vec::new()),
            Some("}") if open.len() > 1 => {
                add_node(commands, &open.pop().unwrap_or_default(), &mut found)?;
            }
            _ => {}
        }
        rest = after.get(1..).unwrap_or_default();
    }
    for node in &open {
        add_node(commands, node, &mut found)?;
    }
    found.note_assumptions(&code, relevance)?;
    Ok(found)
}

fn relevance(line: &[Token]) -> Relevance {
    let is_packet = line.len() > 3 && line.iter().all(|token| hexadecimal(token).is_some());
    if is_packet || line.iter().any(|token| token.is("sequence")) {
        Relevance::Possible
    } else {
        Relevance::None
    }
}

fn add_node(
    commands: &'static Commands,
    node: &[Property],
    found: &mut Found,
) -> Result<(), InputError> {
    for property in node.iter().filter(|it| it.name == INIT || it.name == EXIT) {
        found.ensure_room(&Origin::of(property.first))?;
        let mut builder = Builder::new(commands, &property.name, Form::Rockchip);
        if property.name == INIT {
            add_reset(&mut builder, node);
        }
        found.sequences.push(packets(builder, &bytes(property.value)?));
    }
    Ok(())
}

/// The driver holds the panel in reset for one delay, and waits another before the first packet.
fn add_reset(builder: &mut Builder, node: &[Property]) {
    let named = |name: &str| node.iter().find(|property| property.name == name);
    let Some(pin) = named("reset-gpios") else { return };
    for (is_high, delay) in [(false, "reset-delay-ms"), (true, "init-delay-ms")] {
        let origin = Origin::of(named(delay).unwrap_or(pin).first);
        builder.reset_pin(is_high, &origin);
        let milliseconds = match named(delay).map(|property| property.value) {
            Some([_, cell @ .., _]) => c::value_of(cell, &|_| None),
            _ => None,
        };
        let item = milliseconds.map(|value| Item::number(value, origin.clone()));
        builder.wait(item.and_then(|item| item.milliseconds()), &origin);
    }
}

fn bytes(value: &[Token]) -> Result<Vec<Item>, InputError> {
    let mut items = Vec::new();
    let mut cursor = Cursor::new(value);
    while cursor.peek().is_some() {
        let are_cells = cursor.eat_all(&["/", "bits", "/", "8", "<"]);
        if !are_cells {
            cursor.expect("[")?;
        }
        let end = if are_cells { ">" } else { "]" };
        while !cursor.eat(end) {
            let token = cursor.require(&quoted(end))?;
            let origin = Origin::of(token);
            let bytes = match are_cells {
                true => c::value_of(std::slice::from_ref(token), &|_| None).map(|it| vec![it]),
                false => hexadecimal(token),
            };
            match bytes {
                Some(bytes) => {
                    items.extend(bytes.iter().map(|&it| Item::number(it, origin.clone())))
                }
                None if token.kind == TokenKind::Name && token.text().len() > 2 => {
                    items.push(Item::unknown(token.text(), origin));
                }
                None => {
                    let text = quoted(token.text());
                    return Err(
                        token.error(format!("{text} is not a byte of two hexadecimal digits"))
                    );
                }
            }
        }
        cursor.eat(",");
    }
    Ok(items)
}

/// The bytes of `3A` or `0c0c`.
fn hexadecimal(token: &Token) -> Option<Vec<i64>> {
    let text = token.text();
    let pairs = (0..text.len()).step_by(2).map(|at| text.get(at..at + 2));
    pairs.map(|pair| i64::from_str_radix(pair?, 16).ok()).collect()
}

fn packets(mut builder: Builder, mut rest: &[Item]) -> Sequence {
    while let Some(first) = rest.first() {
        let origin = &first.origin;
        let [kind, wait, length, after @ ..] = rest else {
            let message = "the sequence ends inside the head of a packet; a length is wrong";
            builder.fault(Verdict::Fail, "length", message.to_owned(), origin);
            break;
        };
        let (Some(kind), Some(length)) = (kind.byte(), length.byte()) else {
            let reason = "it cannot be read past a type or length whose value is unknown";
            builder.unread("rest of the sequence", reason, origin);
            break;
        };
        let Some((payload, after)) = after.split_at_checked(length.into()) else {
            let left = after.len();
            let message = format!("a packet declares {length} bytes, and only {left} are left");
            builder.fault(Verdict::Fail, "length", message, origin);
            break;
        };
        match kind {
            COMMAND => payload.iter().for_each(|item| builder.opcode(item)),
            DATA => payload.iter().for_each(|item| builder.data(item)),
            _ if DSI_WRITES.contains(&kind) => builder.command(payload),
            _ if DSI_COMPRESSION.contains(&kind) => {
                builder.unread("packet", "compression is not judged", origin);
            }
            _ => {
                let message =
                    format!("{kind:#04X} is no type of packet; the length before it may be wrong");
                builder.fault(Verdict::Fail, "length", message, origin);
                break;
            }
        }
        builder.wait(wait.milliseconds(), origin);
        rest = after;
    }
    builder.sequence
}
