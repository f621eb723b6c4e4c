//! The members of `struct drm_display_mode` and `struct display_timing`.

use panelspec_core::{Hertz, Mode};

use super::flags;
use super::scan::{Initialiser, Member, Structure};
use crate::c::{Cursor, Token};
use crate::input::{Account, Fate, InputError, Parts, quoted};
use crate::mode::clock_step::ClockStep;
use crate::mode::file::{NamedMode, Size, axis_from_ends};
use crate::mode::number::ModeNumber;
use crate::mode::read::listed::{self, Triplet};
use crate::mode::read::{modeline, stray};

const HORIZONTAL: [&str; 4] = ["hdisplay", "hsync_start", "hsync_end", "htotal"];
const VERTICAL: [&str; 4] = ["vdisplay", "vsync_start", "vsync_end", "vtotal"];
const TIMING: [&str; 9] = [
    "pixelclock",
    "hactive",
    "hfront_porch",
    "hsync_len",
    "hback_porch",
    "vactive",
    "vfront_porch",
    "vsync_len",
    "vback_porch",
];
/// Members whose names many other structures have too.
pub(super) const COMMON_NAMES: [&str; 2] = ["clock", "flags"];
const OPTIONAL: [&str; 2] = ["vscan", "hskew"];
const WITHOUT_EFFECT: [&str; 7] =
    ["name", "type", "status", "width_mm", "height_mm", "picture_aspect_ratio", "vrefresh"];
const PARTS: [&str; 3] = ["min", "typ", "max"];

/// The members that are read.
pub(super) fn names() -> impl Iterator<Item = &'static str> {
    HORIZONTAL.into_iter().chain(VERTICAL).chain(TIMING).chain(COMMON_NAMES).chain(OPTIONAL)
}

/// Whether `member` is a number of a mode, or nearly one, wherever it stands.
pub(super) fn is_number(member: &Member) -> bool {
    stray::slip(member.name.text(), names()).is_some_and(|name| name != "flags")
}

/// What `initialiser` is, by its members or else by its declaration, if it is a mode.
pub(super) fn structure(initialiser: &Initialiser) -> Option<Structure> {
    if initialiser.has_any(&["left_margin", "right_margin"]) && !initialiser.has_any(&TIMING[..3]) {
        // An `fb_videomode`, which has a reader of its own.
        None
    } else if initialiser.has_any(&HORIZONTAL[1..]) || initialiser.has_any(&VERTICAL[1..]) {
        Some(Structure::DrmDisplayMode)
    } else if initialiser.has_any(&TIMING[2..5]) || initialiser.has_any(&TIMING[6..]) {
        Some(Structure::DisplayTiming)
    } else {
        initialiser.declared.filter(|_| initialiser.has_any(&["clock", "pixelclock"]))
    }
}

pub(super) fn size(initialiser: &Initialiser) -> Size {
    let typical = |names: [&str; 2]| {
        let members = initialiser.members.iter().filter(|member| member.is_any(&names));
        let members: Vec<_> = members.copied().collect();
        triplet_of(&members).ok()?[1]
    };
    let height = typical(["vdisplay", "vactive"]).filter(|_| !initialiser.has_any(&["vscan"]));
    [typical(["hdisplay", "hactive"]), height]
}

pub(super) fn mode<'a>(
    initialiser: &Initialiser<'a>,
    structure: Structure,
    name: &str,
) -> Result<NamedMode, InputError> {
    if let Some(value) = initialiser.unnamed {
        let text = quoted(value.text());
        return Err(value.error(match value.text().starts_with(char::is_uppercase) {
            true => format!("unknown macro {text}"),
            false => format!("{text} needs the name of its member, as in `.clock = 9000`"),
        }));
    }
    let read = |parts: &mut Parts<Member<'a>>| {
        parts.pass_over(|member| member.is_any(&WITHOUT_EFFECT), "it does not shape the signal");
        let mut reader = Reader { opening: initialiser.opening, parts };
        match structure {
            Structure::DrmDisplayMode => reader.drm_mode(name),
            Structure::DisplayTiming => reader.display_timing(name),
        }
    };
    let why_left = |member: &Member| stray::not_read(member.name.text(), names());
    let mut account = Account::default();
    let mut named = account.read(initialiser.members.iter().copied(), read, why_left)?;
    named.account.merge(&account);
    named.origins.of_mode = Some(initialiser.opening.origin());
    let of_drm = ["clock"].into_iter().chain(HORIZONTAL).chain(VERTICAL);
    for ((number, of_drm), of_timing) in ModeNumber::ALL.into_iter().zip(of_drm).zip(TIMING) {
        if let Some(member) = initialiser.members.iter().rfind(|it| it.is_any(&[of_drm, of_timing]))
        {
            named.origins.add(number, member.name.origin());
        }
    }
    Ok(named)
}

struct Reader<'a, 'p, 'r> {
    opening: &'a Token,
    parts: &'r mut Parts<'p, Member<'a>>,
}

impl<'a> Reader<'a, '_, '_> {
    /// Every member of this name. As in C, a later one replaces an earlier one.
    fn take(&mut self, name: &str) -> Vec<Member<'a>> {
        let members = self.parts.take_all(|member| member.name.is(name));
        let mut seen = Vec::new();
        for member in &members {
            let part = member.part.map(Token::text);
            if seen.contains(&part) {
                let reason = "is given twice, and the last is judged";
                self.parts.account().doubt(quoted(&format!(".{name}")), reason);
                break;
            }
            seen.extend(Some(part).filter(|_| seen.len() <= PARTS.len()));
        }
        members
    }

    fn lacks(&self, name: &str) -> InputError {
        self.opening.error(format!("this initialiser has no `.{name}`"))
    }

    fn required(&mut self, name: &str) -> Result<u32, InputError> {
        self.take(name).pop().ok_or_else(|| self.lacks(name))?.count()
    }

    fn triplet(&mut self, name: &str) -> Result<Triplet, InputError> {
        match triplet_of(&self.take(name))? {
            [min, Some(typ), max] => Ok([min.unwrap_or(typ), typ, max.unwrap_or(typ)]),
            [None, None, None] => Err(self.lacks(name)),
            _ => Err(self.lacks(&format!("{name}.typ"))),
        }
    }

    fn drm_mode(&mut self, name: &str) -> Result<NamedMode, InputError> {
        let clock = Hertz::from_khz(self.required("clock")?);
        let mut axis = |direction, names: [&str; 4]| {
            let mut ends = [0; 4];
            for (end, name) in ends.iter_mut().zip(names) {
                *end = self.required(name)?;
            }
            axis_from_ends(direction, ends).map_err(|error| self.opening.blame(error))
        };
        let mode =
            Mode::progressive(clock, axis("horizontal", HORIZONTAL)?, axis("vertical", VERTICAL)?);
        let mut named = NamedMode::new(name, mode).map_err(|error| self.opening.blame(error))?;
        named.clock_step = Some(ClockStep::Kilohertz);
        if let Some(member) = self.take("flags").pop() {
            flags::apply_to_drm_mode(&member, &mut named)?;
        }
        if let Some(member) = self.take("vscan").pop() {
            named.repeat_lines(member.count()?).map_err(|error| member.name.blame(error))?;
        }
        if let Some(member) = self.take("hskew").pop()
            && member.count()? != 0
        {
            named.account.record(&member, Fate::Unjudged(modeline::SKEW.to_owned()));
        }
        Ok(named)
    }

    fn display_timing(&mut self, name: &str) -> Result<NamedMode, InputError> {
        let mut triplets = Vec::new();
        for name in TIMING {
            triplets.push(self.triplet(name)?);
        }
        let named = listed::mode(name.to_owned(), &triplets);
        let mut named = named.map_err(|error| self.opening.blame(error))?;
        if let Some(member) = self.take("flags").pop() {
            flags::apply_to_timing(&member, &mut named)?;
        }
        Ok(named)
    }
}

/// The minimum, typical and maximum value, as far as `members` give them.
fn triplet_of(members: &[Member]) -> Result<[Option<u32>; 3], InputError> {
    let mut triplet = [None; 3];
    for member in members {
        let inside = match member.value {
            [open, inside @ .., _] if open.is("{") => inside,
            _ => {
                triplet[member.part.map_or(Ok(1), part_index)?] = Some(member.count()?);
                continue;
            }
        };
        let mut cursor = Cursor::new(inside);
        let mut at = 0;
        while cursor.peek().is_some() {
            if cursor.eat(".") {
                at = part_index(cursor.require("a field")?)?;
                cursor.expect("=")?;
            }
            let slot =
                triplet.get_mut(at).ok_or_else(|| cursor.expected("`}` after the maximum"))?;
            *slot = Some(member.count_of(cursor.until(&[","]))?);
            cursor.eat(",");
            at += 1;
        }
    }
    Ok(triplet)
}

fn part_index(part: &Token) -> Result<usize, InputError> {
    let unknown = || part.blame(InputError::unknown("field", part.text(), PARTS));
    PARTS.iter().position(|name| part.is(name)).ok_or_else(unknown)
}
