//! Initialisers of `struct drm_display_mode` and `struct display_timing`, known by their fields.

use panelspec_core::tables::Edge;
use panelspec_core::{Hertz, Mode, Polarity, Scan};

use super::preprocessed::preprocess;
use crate::c::{Cursor, Dialect, Token, TokenKind, count, evaluate};
use crate::input::InputError;
use crate::mode::ReadOptions;
use crate::mode::file::{ModeFile, NamedMode, axis_from_ends};
use crate::mode::grain::Grain;
use crate::mode::read::listed::{self, Triplet};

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
const PARTS: [&str; 3] = ["min", "typ", "max"];

/// `.name = value`, or `.name.part = value`.
struct Field<'a> {
    name: &'a Token,
    part: Option<&'a Token>,
    value: &'a [Token],
}

/// What stands between two braces.
struct Initialiser<'a> {
    opening: &'a Token,
    variable: &'a str,
    fields: Vec<Field<'a>>,
}

pub(super) fn read(text: &str, options: &ReadOptions) -> Result<ModeFile, InputError> {
    let code = preprocess(text, options, Dialect::C)?;
    code.annotate(modes(&code.tokens))
}

fn modes(tokens: &[Token]) -> Result<ModeFile, InputError> {
    let mut file = ModeFile::new("C", Vec::new());
    let Some(first) = tokens.first() else { return Ok(file) };
    // Fields may be pasted without their braces.
    let mut current = Initialiser { opening: first, variable: "", fields: Vec::new() };
    let (mut outer, mut cursor) = (Vec::new(), Cursor::new(tokens));
    let (mut variable, mut previous) = ("", ",");
    while let Some(token) = cursor.next() {
        match token.text() {
            "{" => {
                let inner = Initialiser { opening: token, variable, fields: Vec::new() };
                outer.push(std::mem::replace(&mut current, inner));
            }
            "}" => {
                current.add_to(&mut file);
                current.fields.clear();
                current = outer.pop().unwrap_or(current);
            }
            "." if matches!(previous, "{" | ",") => current.fields.extend(field(&mut cursor)),
            _ if token.kind == TokenKind::Name && previous != "." && previous != "[" => {
                if cursor.sees("=") || cursor.sees("[") {
                    variable = token.text();
                } else if matches!(previous, "{" | ",") && !current.fields.is_empty() {
                    // It could stand for any of the fields.
                    current.fields.push(Field { name: token, part: None, value: &[] });
                }
            }
            _ => {}
        }
        previous = token.text();
    }
    if !outer.is_empty() {
        return Err(current.opening.error("the input ends before this `{` is closed"));
    }
    current.add_to(&mut file);
    Ok(file)
}

/// The field after a dot, if a mode could have it. Others are left to be looked into.
fn field<'a>(cursor: &mut Cursor<'a>) -> Option<Field<'a>> {
    let others = ["clock", "flags", "vscan"];
    let mut known = HORIZONTAL.iter().chain(&VERTICAL).chain(&TIMING).chain(&others).chain(&PARTS);
    let name = cursor.peek().filter(|name| known.any(|known| name.is(known)))?;
    cursor.next();
    let part = if cursor.eat(".") { cursor.next() } else { None };
    cursor.eat("=").then(|| Field { name, part, value: cursor.until(&[",", "}", ";"]) })
}

impl Field<'_> {
    fn count(&self, value: &[Token]) -> Result<u32, InputError> {
        let name = self.name.text();
        if value.is_empty() {
            return Err(self.name.error(format!("`{name}` has no value")));
        }
        count(&value[0], name, evaluate(value, &Cursor::new(value))?)
    }

    /// Sets the parts of `triplet` that this field gives.
    fn fill(&self, triplet: &mut [Option<u32>; 3]) -> Result<(), InputError> {
        let index = |part: &Token| {
            let unknown = || part.blame(InputError::unknown("field", part.text(), PARTS));
            PARTS.iter().position(|name| part.is(name)).ok_or_else(unknown)
        };
        let [open, inside @ .., _] = self.value else { return self.fill_one(triplet, index) };
        if !open.is("{") {
            return self.fill_one(triplet, index);
        }
        let (mut cursor, mut at) = (Cursor::new(inside), 0);
        while cursor.peek().is_some() {
            if cursor.eat(".") {
                at = index(cursor.require("a field")?)?;
                cursor.expect("=")?;
            }
            let slot =
                triplet.get_mut(at).ok_or_else(|| cursor.expected("`}` after the maximum"))?;
            *slot = Some(self.count(cursor.until(&[","]))?);
            cursor.eat(",");
            at += 1;
        }
        Ok(())
    }

    fn fill_one(
        &self,
        triplet: &mut [Option<u32>; 3],
        index: impl Fn(&Token) -> Result<usize, InputError>,
    ) -> Result<(), InputError> {
        triplet[self.part.map_or(Ok(1), index)?] = Some(self.count(self.value)?);
        Ok(())
    }
}

impl Initialiser<'_> {
    fn named(&self, name: &str) -> impl Iterator<Item = &Field<'_>> {
        self.fields.iter().filter(move |field| field.name.is(name))
    }

    fn optional(&self, name: &str) -> Result<Option<u32>, InputError> {
        self.named(name).last().map(|field| field.count(field.value)).transpose()
    }

    fn lacks(&self, name: &str) -> InputError {
        self.opening.error(format!("this initialiser has no `.{name}`"))
    }

    fn required(&self, name: &str) -> Result<u32, InputError> {
        self.optional(name)?.ok_or_else(|| self.lacks(name))
    }

    fn triplet(&self, name: &str) -> Result<Triplet, InputError> {
        let mut parts = [None; 3];
        self.named(name).try_for_each(|field| field.fill(&mut parts))?;
        match parts {
            [min, Some(typ), max] => Ok([min.unwrap_or(typ), typ, max.unwrap_or(typ)]),
            [None, None, None] => Err(self.lacks(name)),
            _ => Err(self.lacks(&format!("{name}.typ"))),
        }
    }

    fn add_to(&self, file: &mut ModeFile) {
        let has = |names: &[&str]| names.iter().any(|name| self.named(name).next().is_some());
        let is_drm = has(&HORIZONTAL[1..]) || has(&VERTICAL[1..]);
        if !is_drm && !has(&TIMING[2..5]) && !has(&TIMING[6..]) {
            return;
        }
        let name = format!("{}, {}", self.variable, self.opening.place());
        let name = name.trim_start_matches(", ");
        let is_macro = |field: &&Field| field.name.text().starts_with(char::is_uppercase);
        let read = match self.fields.iter().find(is_macro) {
            Some(Field { name, .. }) => Err(name.error(format!("unknown macro `{}`", name.text()))),
            None if is_drm => self.drm_mode(name.to_owned()),
            None => self.display_timing(name.to_owned()),
        };
        let fields = if is_drm { ["hdisplay", "vdisplay"] } else { ["hactive", "vactive"] };
        let [width, height] = fields.map(|name| self.triplet(name).ok().map(|[_, typ, _]| typ));
        file.add(name, [width, height.filter(|_| !has(&["vscan"]))], read);
    }

    fn drm_mode(&self, name: String) -> Result<NamedMode, InputError> {
        let axis = |direction, names: [&str; 4]| {
            let [display, start, end, total] = names.map(|name| self.required(name));
            axis_from_ends(direction, [display?, start?, end?, total?])
                .map_err(|error| self.opening.blame(error))
        };
        let clock = Hertz::from_khz(self.required("clock")?);
        let mode =
            Mode::progressive(clock, axis("horizontal", HORIZONTAL)?, axis("vertical", VERTICAL)?);
        let mut named = NamedMode::new(name, mode).map_err(|error| self.opening.blame(error))?;
        named.grain = Some(Grain::Kilohertz);
        let flags = Flags { bits: self.optional("flags")?.unwrap_or(0), at: self.opening };
        named.mode.hsync = flags.polarity("hsync", 1, 0)?;
        named.mode.vsync = flags.polarity("vsync", 3, 2)?;
        flags.apply_scan(&mut named, [4, 5, 12]);
        named.repeat_lines(self.optional("vscan")?.unwrap_or(0));
        if flags.has(13) {
            named.warn("DRM_MODE_FLAG_CLKDIV2", "depends on the driver, and is not applied");
        }
        Ok(named)
    }

    fn display_timing(&self, name: String) -> Result<NamedMode, InputError> {
        let triplets =
            TIMING.iter().map(|name| self.triplet(name)).collect::<Result<Vec<_>, _>>()?;
        let mut named = listed::mode(name, &triplets).map_err(|error| self.opening.blame(error))?;
        let flags = Flags { bits: self.optional("flags")?.unwrap_or(0), at: self.opening };
        named.mode.hsync = flags.polarity("hsync", 0, 1)?;
        named.mode.vsync = flags.polarity("vsync", 2, 3)?;
        named.mode.de = flags.polarity("data enable", 4, 5)?;
        // The flags name the edge that drives the data.
        named.sampling_edge =
            flags.has(6).then_some(Edge::Falling).or(flags.has(7).then_some(Edge::Rising));
        flags.apply_scan(&mut named, [8, 9, 10]);
        Ok(named)
    }
}

/// The bits are numbered as in known_macros.h.
struct Flags<'a> {
    bits: u32,
    at: &'a Token,
}

impl Flags<'_> {
    fn has(&self, bit: u32) -> bool {
        self.bits >> bit & 1 == 1
    }

    fn polarity(&self, signal: &str, low: u32, high: u32) -> Result<Option<Polarity>, InputError> {
        match (self.has(low), self.has(high)) {
            (true, true) => Err(self.at.error(format!("the flags give {signal} both polarities"))),
            (true, false) => Ok(Some(Polarity::Negative)),
            (false, true) => Ok(Some(Polarity::Positive)),
            (false, false) => Ok(None),
        }
    }

    fn apply_scan(&self, named: &mut NamedMode, [interlace, double_scan, double_clock]: [u32; 3]) {
        if self.has(interlace) {
            named.mode.scan = Scan::Interlaced;
        }
        named.repeat_lines(1 + u32::from(self.has(double_scan)));
        if self.has(double_clock) {
            named.double_pixels();
        }
    }
}
