//! The `init_sequence` of a display in ESPHome's YAML.

use panelspec_core::digits::{Digits, Notation};
use panelspec_core::tables::Commands;
use panelspec_core::{Quantity, Unit};

use super::Found;
use super::builder::Builder;
use super::item::Item;
use crate::input::{InputError, quoted};
use crate::start_up::sequence::{Action, Form, Origin, Pace};

const KEY: &str = "init_sequence:";

/// A line that is not blank, less its comment.
#[derive(Clone, Copy)]
struct Line<'a> {
    number: usize,
    indent: usize,
    text: &'a str,
}

/// An entry of the list: a scalar, or a list of them.
#[derive(Default)]
struct Element<'a> {
    scalars: Vec<(&'a str, Origin)>,
    is_list: bool,
}

fn lines(text: &str) -> impl Iterator<Item = Line<'_>> {
    (1..).zip(text.lines()).filter_map(|(number, line)| {
        let code = line.split('#').next().unwrap_or_default().trim_end();
        let text = code.trim_start();
        (!text.is_empty()).then_some(Line { number, indent: code.len() - text.len(), text })
    })
}

impl<'a> Line<'a> {
    /// The line less the dash that may stand before the first key of a mapping.
    fn as_key(self) -> Self {
        let text = self.text.trim_start_matches(['-', ' ']);
        Self { indent: self.indent + self.text.len() - text.len(), text, ..self }
    }

    fn value_of(self, key: &str) -> Option<&'a str> {
        Some(self.as_key().text.strip_prefix(key)?.trim().trim_matches(['"', '\'']))
    }
}

pub(super) fn has_a_sequence(text: &str) -> bool {
    // Python may give a parameter of that name a type.
    let starts_list =
        |value: &str| value.is_empty() || value.starts_with(['[', '!', '&', '*', '$']);
    lines(text).any(|line| line.value_of(KEY).is_some_and(starts_list))
}

pub(super) fn read(commands: &'static Commands, text: &str) -> Result<Found, InputError> {
    let all: Vec<_> = lines(text).collect();
    let mut found = Found::default();
    for (place, line) in all.iter().enumerate() {
        let Some(value) = line.value_of(KEY) else { continue };
        found.ensure_room(&Origin::Line(line.number))?;
        let indent = line.as_key().indent;
        let is_inside = |next: &&Line| {
            next.indent > indent || next.indent == indent && next.text.starts_with(['-', ']'])
        };
        let mut body = vec![Line { text: value, ..*line }];
        body.extend(all[place + 1..].iter().take_while(is_inside));

        let platform = sibling(&all, place, "platform:");
        let name = sibling(&all, place, "id:").unwrap_or("init_sequence");
        let mut builder = Builder::new(commands, name, Form::EspHome);
        for element in elements(&body)? {
            add(&mut builder, &element, platform)?;
        }
        builder.note("ESPHome adds commands and waits of its own, which are not judged.");
        let mut sequence = builder.sequence;
        let has_waits = sequence.steps.iter().any(|step| matches!(step.action, Action::Wait(_)));
        if platform == Some("ili9xxx") && !has_waits {
            sequence.pace = Pace::Unknown;
        }
        found.sequences.push(sequence);
    }
    Ok(found)
}

/// The value of another key of the mapping that the line at `place` is in.
fn sibling<'a>(all: &[Line<'a>], place: usize, key: &str) -> Option<&'a str> {
    let indent = all[place].as_key().indent;
    let start = all[..=place].iter().rposition(|line| line.indent < indent).unwrap_or(0);
    let later = all[start + 1..].iter().take_while(|line| line.indent >= indent);
    let mut keys = [&all[start]].into_iter().chain(later);
    keys.find_map(|line| line.value_of(key).filter(|_| line.as_key().indent == indent))
}

/// The entries of a list in block or flow style.
fn elements<'a>(body: &[Line<'a>]) -> Result<Vec<Element<'a>>, InputError> {
    let mut elements: Vec<Element> = Vec::new();
    let dash_indent = body.iter().find(|line| line.text.starts_with('-')).map(|line| line.indent);
    // How many lists are open around a scalar that is an entry itself.
    let outer = usize::from(dash_indent.is_none());
    let mut depth = 0_usize;
    for line in body {
        let origin = Origin::Line(line.number);
        let mut text = line.text;
        if depth == 0 && text.starts_with('-') {
            if Some(line.indent) == dash_indent {
                elements.push(Element::default());
                text = text[1..].trim_start();
            }
            if let (Some(inner), Some(last)) = (text.strip_prefix("- "), elements.last_mut()) {
                last.is_list = true;
                text = inner;
            }
        }
        for piece in text.split_inclusive(['[', ']', ',']) {
            let scalar = piece.trim_end_matches(['[', ']', ',']).trim().trim_matches(['"', '\'']);
            if !scalar.is_empty() && !scalar.starts_with('&') {
                if depth <= outer && dash_indent.is_none() || elements.is_empty() {
                    elements.push(Element::default());
                }
                elements
                    .last_mut()
                    .into_iter()
                    .for_each(|it| it.scalars.push((scalar, origin.clone())));
            }
            if piece.ends_with('[') {
                depth += 1;
                if depth > outer + 1 {
                    return Err(origin.error("a command is a list of numbers, not of lists"));
                }
                if depth == 2 {
                    elements.push(Element::default());
                }
                if let Some(last) = elements.last_mut().filter(|_| depth > outer) {
                    last.is_list = true;
                }
            } else if piece.ends_with(']') {
                depth =
                    depth.checked_sub(1).ok_or_else(|| origin.error("this `]` closes no list"))?;
            }
        }
    }
    match body.last() {
        Some(last) if depth > 0 => Err(Origin::Line(last.number).error("a `[` is never closed")),
        _ => Ok(elements),
    }
}

fn add(builder: &mut Builder, element: &Element, platform: Option<&str>) -> Result<(), InputError> {
    if let ([(text, origin)], false) = (&element.scalars[..], element.is_list) {
        if let Some(time) = text.to_lowercase().strip_prefix("delay ") {
            builder.wait(microseconds(time.trim(), origin)?, origin);
            return Ok(());
        }
        if platform == Some("st7701s") || text.starts_with(['!', '*', '$']) {
            builder.unread(
                &quoted(text),
                "it stands for commands that are not in the list",
                origin,
            );
            return Ok(());
        }
    }
    let items = element.scalars.iter().map(|(text, origin)| item(text, origin));
    builder.command(&items.collect::<Result<Vec<_>, _>>()?);
    Ok(())
}

fn item(text: &str, origin: &Origin) -> Result<Item, InputError> {
    match Digits::of(text, Notation::C).value::<u8>() {
        Ok(byte) => Ok(Item::number(byte, origin.clone())),
        Err(_) if text.starts_with(['$', '*', '!']) => Ok(Item::unknown(text, origin.clone())),
        Err(_) => Err(origin.error(format!("{} is neither a byte nor a delay", quoted(text)))),
    }
}

fn microseconds(time: &str, origin: &Origin) -> Result<Option<u64>, InputError> {
    if time.contains('$') {
        return Ok(None);
    }
    let value = time.parse::<Quantity>().ok().and_then(|time| time.in_unit(Unit::Microsecond));
    match value.and_then(|value| u64::try_from(value.floor()).ok()) {
        Some(value) => Ok(Some(value)),
        None => Err(origin.error(format!("{} is not a time such as 120ms", quoted(time)))),
    }
}
