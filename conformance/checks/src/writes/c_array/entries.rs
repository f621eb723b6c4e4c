//! The numbers of an array.

use panelspec_core::tables::Serial;

use super::extent::{Array, CLOSE, OPEN};
use crate::input::{InputError, quoted};
use crate::writes::code::Code;
use crate::writes::number::Number;

const CASTS: [&str; 6] = ["(u8)", "(u16)", "(u32)", "(uint8_t)", "(uint16_t)", "(uint32_t)"];

/// What a named member of an entry holds.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Member {
    Address,
    Value,
}

type Item = (Option<Member>, Number);

/// The numbers in each innermost pair of brackets.
pub(super) fn groups(
    serial: &Serial,
    code: &Code,
    array: &Array,
) -> Result<Vec<Vec<Number>>, InputError> {
    let text = CASTS.iter().fold(array.text.to_owned(), |text, cast| text.replace(cast, " "));
    let (mut groups, mut items, mut line) = (Vec::new(), Vec::new(), array.line);
    let is_mark = |char| OPEN.contains(&char) || CLOSE.contains(&char) || char == ',';
    for piece in text.split_inclusive(is_mark) {
        let body = piece.strip_suffix(is_mark).unwrap_or(piece);
        let leading = &body[..body.len() - body.trim_start().len()];
        if leading != body {
            items.push(item(serial, code, body.trim(), line + leading.matches('\n').count())?);
        }
        line += piece.matches('\n').count();
        if !piece.ends_with(',') && !items.is_empty() {
            groups.push(in_order(std::mem::take(&mut items))?);
        }
    }
    Ok(groups)
}

/// A number or a macro for one, which may follow `.name =`.
fn item(serial: &Serial, code: &Code, text: &str, line: usize) -> Result<Item, InputError> {
    let (member, value) = match text.strip_prefix('.').and_then(|it| it.split_once('=')) {
        Some((name, value)) => (Some(member(name.trim(), line)?), value.trim()),
        None => (None, text),
    };
    Ok((member, Number::literal(serial, code.expanded(value), line)?))
}

fn member(name: &str, line: usize) -> Result<Member, InputError> {
    let has = |parts: &[&str]| parts.iter().any(|part| name.to_lowercase().contains(part));
    // `reg_val` is a value.
    if has(&["val", "data"]) || name == "def" {
        Ok(Member::Value)
    } else if has(&["reg", "addr"]) {
        Ok(Member::Address)
    } else {
        let cause = format!("the member {} is neither an address nor a value", quoted(name));
        Err(InputError::new(cause).at_line(line))
    }
}

fn in_order(items: Vec<Item>) -> Result<Vec<Number>, InputError> {
    match items[..] {
        [(Some(Member::Address), address), (Some(Member::Value), value)]
        | [(Some(Member::Value), value), (Some(Member::Address), address)] => {
            Ok(vec![address, value])
        }
        [(_, first), ..] if items.iter().any(|(member, _)| member.is_some()) => {
            Err(first
                .error("an entry with named members needs one address and one value".to_owned()))
        }
        _ => Ok(items.into_iter().map(|(_, number)| number).collect()),
    }
}
