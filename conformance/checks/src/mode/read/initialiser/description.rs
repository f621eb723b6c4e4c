//! What a driver says of a panel beside its modes, as in Linux's `panel_desc`.

use super::flags;
use super::scan::{Initialiser, Member};
use crate::c::{Cursor, TokenKind};
use crate::input::{Account, Fate, InputError, InputPart, Parts};
use crate::mode::file::NamedMode;
use crate::mode::link_setting::{BusFormat, LinkSetting, LinkValue, Stage};
use crate::mode::read::stray;

/// The members that are read.
pub(super) const MEMBERS: [&str; 6] =
    ["bus_flags", "bus_format", "bpc", "connector_type", "lanes", "delay"];

/// The member for the format of DSI. Other structures have a `format` too, which says nothing here.
pub(super) const DSI_FORMAT: &str = "format";

/// The members that point to modes.
pub(super) const POINTERS: [&str; 5] = ["modes", "mode", "display_mode", "timings", "timing"];

/// Whether `name` is one of the members that are read, or nearly one of the longer ones.
pub(super) fn may_matter(name: &str) -> bool {
    MEMBERS.contains(&name)
        || stray::slip(name, ["bus_flags", "bus_format", "connector_type"]).is_some()
}

/// A `panel_desc_dsi` holds a `panel_desc`. This moves the lanes and the format into that.
pub(super) fn unwrap_dsi(initialisers: &mut [Initialiser]) {
    for index in 0..initialisers.len() {
        let inner = &initialisers[index];
        let outer = initialisers.binary_search_by_key(&inner.parent, |outer| outer.id).ok();
        let is_wrapper = |&outer: &usize| initialisers[outer].has_any(&["desc"]);
        let Some(outer) = outer.filter(|_| inner.has_any(&POINTERS)).filter(is_wrapper) else {
            continue;
        };
        let is_of_link = |member: &mut Member| member.name.is("lanes") || is_dsi_format(member);
        let moved: Vec<_> = initialisers[outer].members.extract_if(.., is_of_link).collect();
        initialisers[index].members.extend(moved);
    }
}

/// Gives `named` what `members` say of its bus.
pub(super) fn apply(members: &[Member], named: &mut NamedMode) -> Result<(), InputError> {
    let mut account = Account::default();
    let why_left = |member: &Member| stray::not_read(member.name.text(), MEMBERS);
    account.read(members.iter().copied(), |parts| read(parts, named), why_left)?;
    named.account.merge(&account);
    Ok(())
}

fn read(parts: &mut Parts<Member>, named: &mut NamedMode) -> Result<(), InputError> {
    if let Some(member) = parts.take(|it| it.name.is("bus_flags")) {
        flags::apply_bus_flags(&member, named)?;
    }
    let mut add = |member: &Member, value| {
        named.link.push(LinkSetting { name: member.name(), line: member.line(), value });
    };
    if let Some(member) = parts.take(|it| it.name.is("bus_format")) {
        let format = match member.value {
            [name] if name.kind == TokenKind::Name => BusFormat::from_name(name.text()),
            _ => BusFormat::from_code(member.count()?),
        };
        add(&member, LinkValue::Format(format));
    }
    if let Some(member) = parts.take(is_dsi_format) {
        add(&member, LinkValue::Format(BusFormat::from_name(member.value[0].text())));
    }
    if let Some(member) = parts.take(|it| it.name.is("connector_type")) {
        let name = if let [name] = member.value { name.text() } else { "" };
        match LinkValue::from_connector_type(name, member.count().ok()) {
            Some(kind) => add(&member, kind),
            None => {
                let why = "is none of LVDS, eDP, DSI and DPI".to_owned();
                parts.account().record(&member, Fate::Unjudged(why));
            }
        }
    }
    if let Some(member) = parts.take(|it| it.name.is("bpc")) {
        add(&member, LinkValue::BitsPerColour(member.count()?));
    }
    if let Some(member) = parts.take(|it| it.name.is("lanes")) {
        add(&member, LinkValue::Lanes(member.count()?));
    }
    let mut delays = Vec::new();
    for member in parts.take_all(|it| it.name.is("delay")) {
        delays.extend(each_part(member));
    }
    let read_delays = |delays: &mut Parts<Member>| {
        for stage in Stage::ALL {
            if let Some(member) = delays.take(|it| it.part.is_some_and(|it| it.is(stage.name()))) {
                add(&member, LinkValue::Delay { stage, milliseconds: member.count()? });
            }
        }
        Ok::<_, InputError>(())
    };
    parts.account().read(delays, read_delays, |_| "is a wait that is not judged".to_owned())?;
    parts.take_all(|it| it.is_any(&POINTERS) || it.is_any(&["num_modes", "num_timings"]));
    parts.pass_over(|it| !may_matter(it.name.text()), "it does not shape the signal");
    Ok(())
}

pub(super) fn is_dsi_format(member: &Member) -> bool {
    matches!(member.value, [name] if name.text().starts_with("MIPI_DSI_FMT_"))
}

/// `.delay = { .prepare = 10 }` as `.delay.prepare = 10`. Any other form stays as it is.
pub(super) fn each_part(member: Member) -> Vec<Member> {
    let mut cursor = Cursor::new(member.value);
    if !cursor.eat("{") {
        return vec![member];
    }
    let mut parts = Vec::new();
    while !cursor.sees("}") {
        let part = if cursor.eat(".") { cursor.next() } else { None };
        if part.is_none() || !cursor.eat("=") {
            return vec![member];
        }
        parts.push(Member { name: member.name, part, value: cursor.until(&[",", "}"]) });
        cursor.eat(",");
    }
    parts
}
