//! X modelines: in xorg.conf, from `cvt` and `gtf`, in Xorg's log and after `xrandr --newmode`.
//! Also the long form from `Mode` to `EndMode`, which `fbset -x` prints.

use panelspec_core::{Axis, Mode, Polarity, Scan};

use super::stray;
use super::words::{self, Line, Word};
use crate::input::{Account, Fate, InputError, quoted};
use crate::mode::file::{ModeFile, NamedMode, Size, axis_from_ends};
use crate::report::Origin;

pub(super) const SKEW: &str = "what a skew does depends on the driver";
pub(super) const OTHER_SYNC: &str = "it asks for another kind of sync, which is not judged";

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
    line.words.iter().skip(1).take_while(|word| word.is_number()).count() >= 8
}

pub(super) fn read(text: &str) -> Result<ModeFile, InputError> {
    let has_keywords = words::lines(text).any(|line| is_keyed(&line));
    let mut file = ModeFile::new("X modeline");
    let mut account = Account::default();
    // The lines so far of a mode in the long form.
    let mut open: Vec<Line> = Vec::new();
    account.each(words::lines(text), |line, account| {
        if !open.is_empty() && line.starts_with(&["EndMode"]) {
            line.ends_at(1)?;
            file.push(long_form(&std::mem::take(&mut open), line)?)?;
        } else if !open.is_empty() || has_keywords && line.starts_with(&["Mode"]) {
            open.push(line.clone());
        } else if !has_keywords || start(line).is_some() {
            add_commands(&mut file, line, account)?;
        } else {
            return Ok(stray::fate(line));
        }
        Ok::<_, InputError>(Fate::Read)
    })?;
    if let Some(first) = open.first() {
        return Err(first.error("the file ends before this mode's `EndMode`"));
    }
    if file.count() == 0 {
        return Err(InputError::new("no modeline found"));
    }
    Ok(ModeFile { account, ..file })
}

/// A line of a shell script may hold several commands, and Xorg's log a remark in brackets.
fn add_commands(file: &mut ModeFile, line: &Line, account: &mut Account) -> Result<(), InputError> {
    let opens = |word: &Word| !word.is_quoted && word.text.starts_with(['(', '&', ';', '|']);
    let chunks = line.words.chunk_by(|_, next| !opens(next));
    let commands = chunks.map(|words| Line { number: line.number, words: words.to_vec() });
    let mut is_bare = start(line).is_none();
    account.each(commands, |command, _| {
        let Some(start) = start(command).or(std::mem::take(&mut is_bare).then_some(0)) else {
            // Flags after a remark would be lost.
            if let Some(flag) = command.words.iter().find(|it| FLAGS.iter().any(|own| it.is(own))) {
                return Ok(Fate::Unjudged(format!("{} belongs to no mode", quoted(flag.text))));
            }
            return Ok(stray::fate(command));
        };
        let (name, at) = head(command, start)?;
        file.add(&name, size(command, at), one_line(command, start))?;
        Ok(Fate::Read)
    })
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
    let flags = line.words[at + 9..].iter();
    build(name, line, Mode::progressive(clock, horizontal, vertical), flags.copied())
}

fn axis(line: &Line, at: usize, names: [&str; 4]) -> Result<Axis, InputError> {
    let direction = if names == HORIZONTAL { "horizontal" } else { "vertical" };
    axis_from_ends(direction, line.counts(at, names)?).map_err(|error| line.words[at].blame(error))
}

fn long_form(lines: &[Line], end: &Line) -> Result<NamedMode, InputError> {
    let first = &lines[0];
    let name = format!("\"{}\", line {}", first.word(1, "name")?.text, first.number);
    first.ends_at(2)?;
    let mut clock = None;
    let mut horizontal = None;
    let mut vertical = None;
    let mut flags = Vec::new();
    for line in &lines[1..] {
        match line.words[0].text.to_ascii_lowercase().as_str() {
            "dotclock" => line.set_once(&mut clock, line.word(1, "clock")?.megahertz()?, 2)?,
            "htimings" => line.set_once(&mut horizontal, axis(line, 1, HORIZONTAL)?, 5)?,
            "vtimings" => line.set_once(&mut vertical, axis(line, 1, VERTICAL)?, 5)?,
            "flags" => flags.extend(&line.words[1..]),
            _ => flags.extend(&line.words),
        }
    }
    let (Some(clock), Some(across), Some(down)) = (clock, horizontal, vertical) else {
        return Err(end.error("a mode needs DotClock, HTimings and VTimings"));
    };
    build(name, first, Mode::progressive(clock, across, down), flags)
}

/// `mode` with the flags of X applied.
pub(super) fn build<'a>(
    name: String,
    line: &Line,
    mode: Mode,
    flags: impl IntoIterator<Item = Word<'a>>,
) -> Result<NamedMode, InputError> {
    let mut named = NamedMode::new(name, mode).map_err(|error| error.at_line(line.number))?;
    named.origins.of_mode = Some(Origin::line(line.number));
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
            "doublescan" => named.repeat_lines(2).map_err(|error| flag.blame(error))?,
            "vscan" => named.repeat_lines(value()?).map_err(|error| flag.blame(error))?,
            "hskew" => {
                if value()? != 0 {
                    named.account.record(&flag, Fate::Unjudged(SKEW.to_owned()));
                }
            }
            "composite" | "csync" | "+csync" | "-csync" | "bcast" => {
                named.account.record(&flag, Fate::Unjudged(OTHER_SYNC.to_owned()));
            }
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
