//! The output of `xrandr --verbose`, in which a mode takes three lines.

use panelspec_core::{Axis, Mode};

use super::words::{self, Line};
use super::{modeline, stray};
use crate::input::{Account, Fate, InputError};
use crate::mode::file::{ModeFile, NamedMode, Standing, axis_from_ends};

pub(super) fn read(text: &str) -> Result<ModeFile, InputError> {
    let mut file = ModeFile::new("xrandr --verbose");
    let mut account = Account::default();
    let mut output = "";
    // The lines so far of the mode that is being read.
    let mut open: Vec<Line> = Vec::new();
    account.each(words::lines(text), |line, _| {
        if !open.is_empty() || clock_index(line).is_some() {
            open.push(line.clone());
            if open.len() == 3 {
                file.push(mode(output, &std::mem::take(&mut open))?)?;
            }
        } else if line.starts_with(&["h:"]) || line.starts_with(&["v:"]) {
            return Err(line.error("the lines before this one should give a name and a clock"));
        } else if line.words.get(1).is_some_and(|it| it.is("connected") || it.is("disconnected")) {
            output = line.words[0].text;
        } else {
            return Ok(stray::fate(line));
        }
        Ok(Fate::Read)
    })?;
    if !open.is_empty() {
        file.push(mode(output, &open)?)?;
    }
    Ok(ModeFile { account, ..file })
}

fn mode(output: &str, lines: &[Line]) -> Result<NamedMode, InputError> {
    let first = &lines[0];
    let at = clock_index(first).ok_or_else(|| first.error("this mode has no clock"))?;
    let clock = first.words[at].megahertz()?;
    let horizontal = axis(first, lines.get(1), "horizontal", ["h:", "width"])?;
    let vertical = axis(first, lines.get(2), "vertical", ["v:", "height"])?;
    let marks = &first.words[at + 1..];
    let flags = marks.iter().filter(|word| !word.is("*current") && !word.is("+preferred"));
    let name = format!("{output} {}, line {}", first.words[0].text, first.number);
    let mode = Mode::progressive(clock, horizontal, vertical);
    let mut named = modeline::build(name.trim_start().to_owned(), first, mode, flags.copied())?;
    if marks.iter().any(|word| word.is("+preferred")) {
        named.standing = Standing::Preferred;
    }
    if lines[1].words.iter().any(|word| word.is("skew")) && lines[1].count_after("skew")? != 0 {
        named.account.unjudged("`skew`", modeline::SKEW).at_line(lines[1].number);
    }
    Ok(named)
}

/// Where the clock is, in a line such as `800x600 (0x4a) 40.000MHz +HSync +VSync`.
fn clock_index(line: &Line) -> Option<usize> {
    let mut pairs = line.words.windows(2);
    let id =
        pairs.position(|pair| pair[0].text.starts_with("(0x") && pair[1].text.ends_with("MHz"));
    id.map(|id| id + 1)
}

fn axis(
    first: &Line,
    line: Option<&Line>,
    direction: &str,
    keys: [&str; 2],
) -> Result<Axis, InputError> {
    let line = line.filter(|line| line.starts_with(&keys));
    let line =
        line.ok_or_else(|| first.error(format!("this mode lacks its `{}` line", keys[0])))?;
    let [size, start, end, total] =
        [keys[1], "start", "end", "total"].map(|key| line.count_after(key));
    let ends = [size?, start?, end?, total?];
    // Something always follows the total, so a total that was cut short shows.
    if !line.words.iter().any(|word| word.is("clock")) {
        return Err(line.error("the line is cut off"));
    }
    axis_from_ends(direction, ends).map_err(|error| error.at_line(line.number))
}
