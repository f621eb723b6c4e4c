//! The parameters of the overlay `vc4-kms-dpi-generic`.

use panelspec_core::tables::Edge;
use panelspec_core::{Polarity, Scan};

use super::keys::{self, Key, OVERLAY};
use super::sections::{Setting, Source};
use crate::input::{Account, Fate, InputError, InputPart, Parts, quoted};
use crate::mode::file::{NamedMode, Size};
use crate::mode::link_setting::{BusFormat, LinkSetting, LinkValue};
use crate::mode::read::{listed, stray, words};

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
/// They take effect whatever value they are given.
const SWITCHES: [&str; 4] = ["hsync-invert", "vsync-invert", "de-invert", "pixclk-invert"];
const INTERLACED: &str = "interlaced";
const FORMATS: [&str; 8] = [
    "bus-format",
    "rgb565",
    "rgb565-padhi",
    "rgb666-padhi",
    "rgb888",
    "bgr666",
    "bgr666-padhi",
    "bgr888",
];
const COLOUR_ORDER: &str = "rgb-order";
const WITHOUT_EFFECT: [&str; 3] = ["width-mm", "height-mm", "rotate"];

#[derive(Clone, Copy)]
struct Parameter<'a> {
    name: &'a str,
    value: Option<&'a str>,
    line: usize,
    /// Whether it is on the overlay's own line. One on a `dtparam` line may be the board's.
    is_the_overlays: bool,
}

impl InputPart for Parameter<'_> {
    fn name(&self) -> String {
        quoted(self.name)
    }

    fn line(&self) -> Option<usize> {
        Some(self.line)
    }
}

/// A `dtparam` belongs to the overlay that was loaded last.
pub(super) fn sources<'a>(settings: &[&'a Setting<'a>]) -> Vec<Source<'a>> {
    let mut sources = Vec::new();
    for scope in settings.chunk_by(|_, next| next.key != Some(Key::Overlay)) {
        if keys::overlay(&scope[0].line) == Some(OVERLAY) {
            let adds = |it: &&Setting| it.key == Some(Key::Parameter) && it.may_shape_signal();
            sources.push(
                scope[..1].iter().copied().chain(scope.iter().copied().filter(adds)).collect(),
            );
        }
    }
    sources
}

/// Why a `dtparam` that follows no load of the overlay is a doubt, if it has a parameter of that.
pub(super) fn misplaced(setting: &Setting) -> Option<String> {
    let parameter = parameters(setting).find(|it| names().any(|name| name == it.name))?;
    Some(format!("{} has no effect unless it follows `dtoverlay={OVERLAY}`", parameter.name()))
}

fn names() -> impl Iterator<Item = &'static str> {
    let numbers = NUMBERS.into_iter().map(|(name, _)| name);
    numbers.chain(SWITCHES).chain(FORMATS).chain([INTERLACED, COLOUR_ORDER])
}

impl Setting<'_> {
    /// Each board asks this, so the answer is kept.
    fn may_shape_signal(&self) -> bool {
        *self.shapes_signal.get_or_init(|| parameters(self).any(|it| it.may_shape_signal()))
    }
}

fn parameters<'a>(setting: &Setting<'a>) -> impl Iterator<Item = Parameter<'a>> + use<'a> {
    let is_the_overlays = setting.key == Some(Key::Overlay);
    let line = setting.line.number;
    let is_gap = |char: char| char == '=' || char.is_whitespace();
    let list =
        setting.text.split_once(is_gap).map_or("", |(_, list)| list.trim_start_matches(is_gap));
    let mut items = list.split([',', ':']);
    // A blank where the comma after the overlay's name should be.
    let glued = items.clone().next().and_then(|first| first.split_once(char::is_whitespace));
    let glued = glued.filter(|(_, rest)| is_the_overlays && !rest.trim().is_empty());
    let glued = glued.map(|(name, _)| Parameter { name, value: None, line, is_the_overlays });
    if is_the_overlays {
        items.next();
    }
    let items = items.filter(|item| !item.trim().is_empty());
    glued.into_iter().chain(items.map(move |item| {
        let (name, value) = item.split_once('=').map_or((item, None), |(a, b)| (a, Some(b.trim())));
        Parameter { name: name.trim(), value, line, is_the_overlays }
    }))
}

impl Parameter<'_> {
    fn is_without_effect(&self) -> bool {
        WITHOUT_EFFECT.contains(&self.name) || self.name.starts_with("backlight-")
    }

    /// Whether it is or may be meant as a setting of the signal.
    fn may_shape_signal(&self) -> bool {
        const WORDS: [&str; 8] = ["sync", "invert", "porch", "active", "clk", "lace", "rgb", "bgr"];
        let is_near = WORDS.iter().any(|word| self.name.contains(word))
            || self.value.is_some_and(|value| value.contains('='))
            || stray::slip(self.name, names()).is_some();
        !self.is_without_effect() && (self.is_the_overlays || is_near)
    }

    fn count(&self) -> Result<u32, InputError> {
        let count = words::count(self.value.unwrap_or_default(), self.name);
        count.map_err(|error| error.at_line(self.line))
    }

    fn is_on(&self) -> Result<bool, InputError> {
        match self.value.map(str::to_ascii_lowercase).as_deref() {
            None | Some("on" | "1" | "true" | "yes" | "y") => Ok(true),
            Some("off" | "0" | "false" | "no" | "n") if self.name == INTERLACED => Ok(false),
            Some(_) => {
                let cause = format!("`{}` takes no value: to undo it, leave it out", self.name);
                Err(InputError::new(cause).at_line(self.line))
            }
        }
    }
}

pub(super) fn size(source: &Source) -> Size {
    ["hactive", "vactive"].map(|name| {
        let all = source.iter().flat_map(|setting| parameters(setting));
        all.filter(|it| it.name == name).last()?.count().ok()
    })
}

pub(super) fn mode(name: &str, source: &Source) -> Result<NamedMode, InputError> {
    let all = source.iter().flat_map(|setting| parameters(setting));
    let read = |parts: &mut Parts<Parameter>| read(name, source[0].line.number, parts);
    let mut account = Account::default();
    let mut named = account.read(all, read, |it| stray::not_read(it.name, names()))?;
    named.account.merge(&account);
    Ok(named)
}

/// The last parameter with one of `names`, which replaces the others.
fn last<'a>(parts: &mut Parts<Parameter<'a>>, names: &[&str]) -> Option<Parameter<'a>> {
    let mut all = parts.take_all(|it| names.contains(&it.name));
    let last = all.pop();
    for earlier in all {
        parts.account().record(&earlier, Fate::PassedOver("a later one replaces it".to_owned()));
    }
    last
}

fn read(name: &str, line: usize, parts: &mut Parts<Parameter>) -> Result<NamedMode, InputError> {
    parts.pass_over(|it| !it.may_shape_signal(), "it does not shape the signal");
    let mut triplets = Vec::new();
    for (name, default) in NUMBERS {
        let given = last(parts, &[name]);
        if given.is_none() {
            let reason = format!("is not given, so the overlay's default of {default} is assumed");
            parts.account().doubt(name, reason);
        }
        triplets.push([given.map_or(Ok(default), |it| it.count())?; 3]);
    }
    let mut named =
        listed::mode(name.to_owned(), &triplets).map_err(|error| error.at_line(line))?;
    let mut is_on = |name| last(parts, &[name]).map_or(Ok(false), |it| it.is_on());
    let [hsync, vsync, de, clock] = SWITCHES.map(&mut is_on);
    // Versions of the overlay differ in the sync polarities that they start with.
    named.mode.hsync = hsync?.then_some(Polarity::Negative);
    named.mode.vsync = vsync?.then_some(Polarity::Negative);
    named.mode.de = Some(if de? { Polarity::Negative } else { Polarity::Positive });
    named.sampling_edge = Some(if clock? { Edge::Rising } else { Edge::Falling });
    if is_on(INTERLACED)? {
        named.mode.scan = Scan::Interlaced;
    }
    if let Some(parameter) = last(parts, &FORMATS) {
        let format = match parameter.name {
            "bus-format" => BusFormat::from_code(parameter.count()?),
            name => BusFormat::from_name(name),
        };
        let value = LinkValue::Format(format);
        named.link.push(LinkSetting { name: parameter.name(), line: parameter.line(), value });
    }
    parts.take_all(|it| it.name == COLOUR_ORDER && it.value == Some("rgb"));
    Ok(named)
}
