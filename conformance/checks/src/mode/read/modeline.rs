//! X modelines: in xorg.conf, from `cvt` and `gtf`, in Xorg's log and after `xrandr --newmode`.
//! Also the long form from `Mode` to `EndMode`, which `fbset -x` prints.

use panelspec_core::{Axis, Hertz, Mode, Polarity, Ratio, Scan};

use super::words::{self, Line, Word};
use crate::input::InputError;
use crate::mode::file::{ModeFile, NamedMode, axis_from_ends};
use crate::mode::unread::Size;

const HORIZONTAL: [&str; 4] = ["hdisplay", "hsync start", "hsync end", "htotal"];
const VERTICAL: [&str; 4] = ["vdisplay", "vsync start", "vsync end", "vtotal"];

const FLAGS: [&str; 12] = [
    "+hsync",
    "-hsync",
    "+vsync",
    "-vsync",
    "interlace",
    "doublescan",
    "composite",
    "+csync",
    "-csync",
    "hskew",
    "vscan",
    "bcast",
];

/// The index of the word after the one that announces a modeline.
fn start(line: &Line) -> Option<usize> {
    let announces = |index: usize| {
        let (word, next) = (line.words[index], line.words.get(index + 1));
        let in_log = || next.is_some_and(|name| name.is_quoted);
        !word.is_quoted && (word.is("--newmode") || word.is("modeline") && (index == 0 || in_log()))
    };
    (0..line.words.len()).position(announces).map(|index| index + 1)
}

pub(super) fn is_keyed(line: &Line) -> bool {
    start(line).is_some() || line.starts_with(&["DotClock"])
}

/// Whether the line is a modeline that lacks its keyword.
pub(super) fn is_bare(line: &Line) -> bool {
    let is_number = |word: &&Word| Ratio::parse(word.text).is_ok();
    line.words.iter().skip(1).take_while(is_number).count() >= 8
}

pub(super) fn read(text: &str) -> Result<ModeFile, InputError> {
    let has_keywords = words::lines(text).any(|line| is_keyed(&line));
    let (mut file, mut lines) = (ModeFile::new("X modeline", Vec::new()), words::lines(text));
    while let Some(line) = lines.next() {
        if line.starts_with(&["Mode"]) && has_keywords {
            file.modes.push(long_form(&line, &mut lines)?);
        } else if let Some(start) = start(&line).or((!has_keywords).then_some(0)) {
            let (name, at) = head(&line, start)?;
            file.add(&name, size(&line, at), one_line(&line, start));
        }
    }
    if file.modes.is_empty() && file.unread.is_empty() {
        return Err(InputError::new("no modeline found"));
    }
    Ok(file)
}

/// The name of the mode, and the index of its clock.
fn head(line: &Line, mut at: usize) -> Result<(String, usize), InputError> {
    let first = line.word(at, "clock")?;
    let starts_as_number = first.text.starts_with(|char: char| char.is_ascii_digit());
    let is_name = first.is_quoted || !starts_as_number || first.text.contains(['x', 'X', '_']);
    let name = if is_name { format!("\"{}\", ", first.text) } else { String::new() };
    at += usize::from(is_name);
    // Xorg's log puts the refresh rate after the name: "800x600"x60.3
    at += usize::from(line.word(at, "clock")?.text.starts_with('x'));
    Ok((format!("{name}line {}", line.number), at))
}

/// Unknown unless all nine numbers are there, since the others could have moved.
fn size(line: &Line, clock: usize) -> Size {
    let numbers = line.counts(clock + 1, ["number"; 8]).ok();
    [0, 4].map(|index| Some(numbers?[index]))
}

/// The modeline that starts at a word of `line`.
pub(super) fn one_line(line: &Line, start: usize) -> Result<NamedMode, InputError> {
    let (name, at) = head(line, start)?;
    let clock = line.word(at, "clock")?.megahertz()?;
    let horizontal = axis(line, at + 1, HORIZONTAL)?;
    let vertical = axis(line, at + 5, VERTICAL)?;
    let ends_flags = |word: &&Word| word.text.starts_with(['(', '&', ';', '|']);
    let flags = line.words[at + 9..].iter().take_while(|word| !ends_flags(word));
    build(name, line, Mode::progressive(clock, horizontal, vertical), flags.copied())
}

fn axis(line: &Line, at: usize, names: [&str; 4]) -> Result<Axis, InputError> {
    let direction = if names == HORIZONTAL { "horizontal" } else { "vertical" };
    axis_from_ends(direction, line.counts(at, names)?).map_err(|error| line.words[at].blame(error))
}

fn long_form<'a>(
    first: &Line,
    lines: &mut impl Iterator<Item = Line<'a>>,
) -> Result<NamedMode, InputError> {
    let name = format!("\"{}\", line {}", first.word(1, "name")?.text, first.number);
    let (mut clock, mut horizontal, mut vertical) = (None::<Hertz>, None, None);
    let mut flags = Vec::new();
    for line in lines {
        match line.words[0].text.to_ascii_lowercase().as_str() {
            "dotclock" => clock = Some(line.word(1, "clock")?.megahertz()?),
            "htimings" => horizontal = Some(axis(&line, 1, HORIZONTAL)?),
            "vtimings" => vertical = Some(axis(&line, 1, VERTICAL)?),
            "flags" => flags.extend(&line.words[1..]),
            "endmode" => {
                let (Some(clock), Some(across), Some(down)) = (clock, horizontal, vertical) else {
                    return Err(line.error("a mode needs DotClock, HTimings and VTimings"));
                };
                return build(name, first, Mode::progressive(clock, across, down), flags);
            }
            _ => flags.extend(&line.words),
        }
    }
    Err(first.error("the file ends before this mode's `EndMode`"))
}

/// `mode` with the flags of X applied.
pub(super) fn build<'a>(
    name: String,
    line: &Line,
    mode: Mode,
    flags: impl IntoIterator<Item = Word<'a>>,
) -> Result<NamedMode, InputError> {
    let mut named = NamedMode::new(name, mode).map_err(|error| error.at_line(line.number))?;
    let mut flags = flags.into_iter();
    while let Some(flag) = flags.next() {
        let lower = flag.text.to_ascii_lowercase().replace(['−', '–'], "-");
        let mut value = || match flags.next() {
            Some(word) => word.count(&lower),
            None => Err(flag.error(format!("`{lower}` needs a number"))),
        };
        match lower.as_str() {
            "+hsync" | "-hsync" => set_polarity(&mut named.mode.hsync, flag)?,
            "+vsync" | "-vsync" => set_polarity(&mut named.mode.vsync, flag)?,
            "interlace" | "interlaced" => named.mode.scan = Scan::Interlaced,
            "doublescan" => named.repeat_lines(2),
            "vscan" => named.repeat_lines(value()?),
            "hskew" => drop(value()?),
            "composite" | "csync" | "+csync" | "-csync" | "bcast" => {}
            _ => return Err(flag.blame(InputError::unknown("flag", flag.text, FLAGS))),
        }
    }
    Ok(named)
}

fn set_polarity(slot: &mut Option<Polarity>, flag: Word) -> Result<(), InputError> {
    let polarity = if flag.text.starts_with('+') { Polarity::Positive } else { Polarity::Negative };
    match slot.replace(polarity) {
        Some(earlier) if earlier != polarity => Err(flag.error("this sync has both polarities")),
        _ => Ok(()),
    }
}
