//! The interface, mapping, lanes and bits that a file states, held against the link.

use std::fmt::Display;

use panelspec_core::Verdict::{Fail, Pass, Unknown, Warn};
use panelspec_core::tables::{Link, LinkKind, LvdsMapping};
use panelspec_core::{Panel, Timing, Verdict};

use super::parallel;
use crate::mode::link_setting::{BusFormat, LinkSetting, LinkValue};
use crate::report::Entry;

/// A verdict on one setting, in words that follow its value.
struct Outcome {
    verdict: Verdict,
    words: String,
    advice: Option<String>,
}

impl Outcome {
    fn new(verdict: Verdict, words: impl Into<String>) -> Self {
        Self { verdict, words: words.into(), advice: None }
    }

    fn advising(self, advice: impl Into<String>) -> Self {
        Self { advice: Some(advice.into()), ..self }
    }
}

/// The link of `timing` that `settings` are about. It may have several, of different kinds.
pub(super) fn link_for(
    panel: &Panel,
    timing: &Timing,
    settings: &[LinkSetting],
) -> Option<&'static Link> {
    let is_meant = |link: &&Link| settings.iter().any(|setting| setting.value.implies(link.kind));
    let mut carrying = panel.links.iter().filter(|link| link.carries(timing));
    carrying.find(is_meant).or(panel.link_of(timing))
}

pub(super) fn judge(panel: &Panel, timing: &Timing, setting: &LinkSetting) -> Entry {
    let link = link_for(panel, timing, std::slice::from_ref(setting));
    let judged = link.and_then(|link| Some((link, outcome(panel, link, &setting.value)?)));
    let Some((link, Outcome { verdict, words, advice })) = judged else {
        return parallel::judge(panel, setting);
    };
    let mut entry = Entry::new(verdict, &setting.name, format!("{}, {words}", setting.value));
    entry.advice = advice;
    entry.citing(link.citation()).inferring(link.inferred).resting_on(link.errata)
}

/// `None` if it is for the data pins to tell.
fn outcome(panel: &Panel, link: &Link, value: &LinkValue) -> Option<Outcome> {
    let kind = link.kind;
    Some(match *value {
        LinkValue::Kind(stated) if stated == kind => Outcome::new(Pass, "as the panel has"),
        LinkValue::Format(BusFormat::Lvds(stated)) if kind == LinkKind::Lvds => {
            mapping(link, stated)
        }
        LinkValue::Lanes(stated) if kind != LinkKind::Rgb => lanes(link, stated),
        LinkValue::Kind(_) | LinkValue::Format(BusFormat::Lvds(_)) | LinkValue::Lanes(_) => {
            other_interface(panel, link, value)
        }
        LinkValue::BitsPerColour(_) if kind == LinkKind::Rgb && link.bits.is_empty() => {
            return None;
        }
        LinkValue::BitsPerColour(stated) => bits(link, stated),
        _ if kind == LinkKind::Rgb => return None,
        LinkValue::Format(BusFormat::Rgb(_)) | LinkValue::Width(_) if kind == LinkKind::Lvds => {
            before_transmitter(link, value)
        }
        LinkValue::Format(BusFormat::Rgb(_)) | LinkValue::Width(_) => match value.bits() {
            Some(stated) => bits(link, stated),
            None if link.bits.is_empty() => not_given("the bits of a colour"),
            None => Outcome::new(Fail, takes_bits(link)),
        },
        _ => return None,
    })
}

/// `1, 2 or 4`.
fn either(choices: &[impl Display]) -> String {
    let mut texts: Vec<_> = choices.iter().map(ToString::to_string).collect();
    let last = texts.pop().unwrap_or_default();
    if texts.is_empty() { last } else { format!("{} or {last}", texts.join(", ")) }
}

fn allows(choices: &[u8], stated: u32) -> bool {
    choices.iter().any(|&choice| u32::from(choice) == stated)
}

fn not_given(what: &str) -> Outcome {
    Outcome::new(Unknown, format!("and the datasheet does not give {what}"))
}

fn takes_bits(link: &Link) -> String {
    format!("but the panel takes {} bits to a colour", either(link.bits))
}

fn other_interface(panel: &Panel, link: &Link, value: &LinkValue) -> Outcome {
    let title = link.kind.title();
    match panel.links.iter().find(|other| value.implies(other.kind)) {
        Some(other) => {
            let advice = format!("give --timing {}", either(other.timings));
            Outcome::new(Unknown, format!("but this timing is one of {title}")).advising(advice)
        }
        None => Outcome::new(Fail, format!("but the panel takes {title}"))
            .advising("if a bridge converts it, put this on the bridge's input"),
    }
}

fn mapping(link: &Link, stated: LvdsMapping) -> Outcome {
    let starts_with = |own: &LvdsMapping| {
        own.has_high_bits_first() && stated.has_high_bits_first() && own.lanes() < stated.lanes()
    };
    let taken = either(link.mappings);
    if link.mappings.contains(&stated) {
        Outcome::new(Pass, "as the panel takes")
    } else if link.mappings.iter().any(starts_with) {
        let words = format!("but the panel takes {taken}: it works, less the lowest bits");
        Outcome::new(Warn, words).advising(format!("use {taken}, so that the host can dither"))
    } else if !link.mappings.is_empty() {
        Outcome::new(Fail, format!("but the panel takes {taken}")).advising(format!("use {taken}"))
    } else if link.lanes.first().is_some_and(|&fewest| stated.lanes() < fewest) {
        let words =
            format!("on {} pairs, but the panel has {}", stated.lanes(), either(link.lanes));
        Outcome::new(Fail, words)
    } else {
        not_given("the mapping")
    }
}

fn lanes(link: &Link, stated: u32) -> Outcome {
    let Some(&most) = link.lanes.last() else { return not_given("the number of lanes") };
    let taken = either(link.lanes);
    let of_port = if link.ports > 1 { " on each port" } else { "" };
    if allows(link.lanes, stated) {
        Outcome::new(Pass, "as the panel has")
    } else if link.kind == LinkKind::Edp && stated > most.into() {
        Outcome::new(Warn, format!("but the panel has {most}: link training uses no more"))
    } else {
        Outcome::new(Fail, format!("but the panel takes {taken}{of_port}"))
            .advising(format!("use {taken}"))
    }
}

fn bits(link: &Link, stated: u32) -> Outcome {
    if link.bits.is_empty() {
        return not_given("the bits of a colour");
    }
    if allows(link.bits, stated) {
        return Outcome::new(Pass, "as the panel takes");
    }
    // Pins take whatever is wired to them, so there the number only steers the host's dithering.
    let verdict = if link.kind == LinkKind::Rgb { Warn } else { Fail };
    Outcome::new(verdict, takes_bits(link)).advising(format!("use {} bits", either(link.bits)))
}

/// A parallel bus that a transmitter on the board turns into LVDS.
fn before_transmitter(link: &Link, value: &LinkValue) -> Outcome {
    let is_width = matches!(value, LinkValue::Width(_));
    if is_width && value.bits().is_some_and(|stated| allows(link.bits, stated)) {
        return Outcome::new(Pass, "as many bits as the panel takes");
    }
    Outcome::new(Unknown, "but the panel takes LVDS: it depends on how the transmitter is wired")
}
