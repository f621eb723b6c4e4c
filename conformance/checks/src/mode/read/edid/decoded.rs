//! The detailed timings as edid-decode prints them, for a dump that lacks its hex.

use panelspec_core::{Axis, Mode, Polarity};

use crate::input::InputError;
use crate::mode::file::{NamedMode, axis, both_fields};
use crate::mode::read::words::{self, Line};

pub(super) fn modes(text: &str) -> Result<Vec<NamedMode>, InputError> {
    let (mut modes, mut lines) = (Vec::new(), words::lines(text));
    while let Some(line) = lines.next() {
        let is_timing = line.starts_with(&["DTD"]) || line.starts_with(&["DTD:"]);
        let Some(unit) = line.words.iter().position(|word| word.is("MHz")).filter(|_| is_timing)
        else {
            continue;
        };
        let clock = line.words[unit - 1].megahertz()?;
        let size = line.words.iter().find_map(|word| word.text.split_once('x'));
        let (width, height) = size.ok_or_else(|| line.error("this timing has no size"))?;
        let number = |text: &str| text.parse().map_err(|_| line.error("this timing has no size"));
        let (across, hsync) = direction(&line, lines.next(), 'H', number(width)?)?;
        let (down, vsync) =
            direction(&line, lines.next(), 'V', number(height.trim_end_matches('i'))?)?;
        let mut mode = if height.ends_with('i') {
            Mode::interlaced(clock, across, both_fields(Axis { active: down.active / 2, ..down }))
        } else {
            Mode::progressive(clock, across, down)
        };
        (mode.hsync, mode.vsync) = (hsync, vsync);
        let name = format!("detailed timing {}, line {}", modes.len() + 1, line.number);
        modes.push(NamedMode::new(name, mode).map_err(|error| error.at_line(line.number))?);
    }
    Ok(modes)
}

/// Reads `Hfront 48 Hsync 32 Hback 80 Hpol P`, or the same with `V`.
fn direction(
    first: &Line,
    line: Option<Line>,
    letter: char,
    active: u32,
) -> Result<(Axis, Option<Polarity>), InputError> {
    let line = line.ok_or_else(|| first.error("the input ends inside this timing"))?;
    let count = |name: &str| line.count_after(&format!("{letter}{name}"));
    // edid-decode takes both borders out of the back porch.
    let back = count("back")?.saturating_add(count("border").unwrap_or(0).saturating_mul(2));
    let polarity = line.words.windows(2).find(|pair| pair[0].is(&format!("{letter}pol")));
    let polarity =
        polarity.map(|pair| if pair[1].is("P") { Polarity::Positive } else { Polarity::Negative });
    Ok((axis([active, count("front")?, count("sync")?, back]), polarity))
}
