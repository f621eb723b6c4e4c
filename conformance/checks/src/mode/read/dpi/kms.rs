//! The parameters of the overlay `vc4-kms-dpi-generic`.

use panelspec_core::Polarity;
use panelspec_core::tables::Edge;

use super::Source;
use super::sections::Setting;
use crate::input::{InputError, nearest, quoted};
use crate::mode::file::NamedMode;
use crate::mode::read::listed;
use crate::mode::read::words::{self, Line};
use crate::mode::unread::Size;

pub(super) const OVERLAY: &str = "vc4-kms-dpi-generic";

/// With the overlay's defaults, in the order that [`listed::mode`] takes.
const NUMBERS: [(&str, u32); 9] = [
    ("clock-frequency", 29_500_000),
    ("hactive", 800),
    ("hfp", 24),
    ("hsync", 72),
    ("hbp", 96),
    ("vactive", 480),
    ("vfp", 3),
    ("vsync", 10),
    ("vbp", 7),
];
const SWITCHES: [&str; 4] = ["hsync-invert", "vsync-invert", "de-invert", "pixclk-invert"];

struct Parameter<'a> {
    name: &'a str,
    value: Option<&'a str>,
    line: &'a Line<'a>,
}

pub(super) fn is_overlay(line: &Line) -> bool {
    let name = line.words.get(1).and_then(|word| word.text.split([',', ':']).next());
    line.starts_with(&["dtoverlay"]) && name == Some(OVERLAY)
}

/// A `dtparam` belongs to the overlay that was loaded last.
pub(super) fn sources<'a>(settings: &[&'a Setting<'a>]) -> Vec<Source<'a>> {
    let is_timing = |it: Parameter| names().any(|name| name == it.name) || slip(it.name).is_some();
    let adds = |it: &&Setting| it.line.starts_with(&["dtparam"]) && parameters(it).any(is_timing);
    let scopes = settings.chunk_by(|_, next| !next.line.starts_with(&["dtoverlay"]));
    let source = |scope: &[&'a Setting<'a>]| {
        std::iter::once(scope[0]).chain(scope.iter().copied().filter(adds)).collect()
    };
    scopes.filter(|scope| is_overlay(&scope[0].line)).map(source).collect()
}

fn names() -> impl Iterator<Item = &'static str> {
    NUMBERS.into_iter().map(|(name, _)| name).chain(SWITCHES)
}

/// The timing parameter that `name` is nearly.
fn slip(name: &str) -> Option<&'static str> {
    nearest(name, names()).filter(|&known| known != name)
}

fn parameters<'a>(setting: &'a Setting) -> impl Iterator<Item = Parameter<'a>> {
    let list = setting.text.split_once('=').map_or("", |(_, list)| list);
    list.split([',', ':']).map(|item| {
        let (name, value) = item.split_once('=').map_or((item, None), |(a, b)| (a, Some(b.trim())));
        Parameter { name: name.trim(), value, line: &setting.line }
    })
}

fn last<'a>(source: &Source<'a>, name: &str) -> Option<Parameter<'a>> {
    source.iter().flat_map(|it| parameters(it)).filter(|it| it.name == name).last()
}

fn number(source: &Source, (name, default): (&str, u32)) -> Result<u32, InputError> {
    let Some(Parameter { value, line, .. }) = last(source, name) else { return Ok(default) };
    words::count(value.unwrap_or_default(), name).map_err(|error| error.at_line(line.number))
}

fn is_on(source: &Source, name: &str) -> Result<bool, InputError> {
    match last(source, name) {
        None => Ok(false),
        Some(Parameter { value: None | Some("on" | "1" | "true" | "yes"), .. }) => Ok(true),
        Some(it) => {
            Err(it.line.error(format!("`{name}` takes no value: to undo it, leave it out")))
        }
    }
}

pub(super) fn size(source: &Source) -> Size {
    ["hactive", "vactive"].map(|name| words::count(last(source, name)?.value?, name).ok())
}

pub(super) fn mode(name: &str, source: &Source) -> Result<NamedMode, InputError> {
    let triplets = NUMBERS.into_iter().map(|it| Ok([number(source, it)?; 3]));
    let named = listed::mode(name.to_owned(), &triplets.collect::<Result<Vec<_>, InputError>>()?);
    let mut named = named.map_err(|error| error.at_line(source[0].line.number))?;
    let [hsync, vsync, de, clock] = SWITCHES.map(|name| is_on(source, name));
    // Versions of the overlay differ in the sync polarities that they start with.
    named.mode.hsync = hsync?.then_some(Polarity::Negative);
    named.mode.vsync = vsync?.then_some(Polarity::Negative);
    named.mode.de = Some(if de? { Polarity::Negative } else { Polarity::Positive });
    named.sampling_edge = Some(if clock? { Edge::Rising } else { Edge::Falling });
    for (name, default) in NUMBERS.into_iter().filter(|(name, _)| last(source, name).is_none()) {
        named.warn(name, format!("is not given, so the overlay's default of {default} is assumed"));
    }
    for Parameter { name, .. } in source.iter().flat_map(|it| parameters(it)) {
        if let Some(meant) = slip(name) {
            named.warn(&quoted(name), format!("is not read: is it a slip for `{meant}`?"));
        }
    }
    Ok(named)
}
