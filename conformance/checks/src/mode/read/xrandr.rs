//! The output of `xrandr --verbose`, in which a mode takes three lines.

use panelspec_core::{Axis, Mode};

use super::modeline;
use super::words::{self, Line};
use crate::input::InputError;
use crate::mode::file::{ModeFile, Standing, axis_from_ends};

pub(super) fn read(text: &str) -> Result<ModeFile, InputError> {
    let (mut modes, mut output, mut lines) = (Vec::new(), "", words::lines(text));
    while let Some(line) = lines.next() {
        if line.words.get(1).is_some_and(|word| word.is("connected") || word.is("disconnected")) {
            output = line.words[0].text;
        }
        if line.starts_with(&["h:", "width"]) {
            return Err(line.error("the line before this one should give a name and a clock"));
        }
        let Some(at) = clock_index(&line) else { continue };
        let clock = line.words[at].megahertz()?;
        let horizontal = axis(&line, lines.next(), "horizontal", ["h:", "width"])?;
        let vertical = axis(&line, lines.next(), "vertical", ["v:", "height"])?;
        let marks = &line.words[at + 1..];
        let flags = marks.iter().filter(|word| !word.is("*current") && !word.is("+preferred"));
        let name = format!("{output} {}, line {}", line.words[0].text, line.number);
        let mode = Mode::progressive(clock, horizontal, vertical);
        let mut named = modeline::build(name.trim_start().to_owned(), &line, mode, flags.copied())?;
        if marks.iter().any(|word| word.is("+preferred")) {
            named.standing = Standing::Preferred;
        }
        modes.push(named);
    }
    Ok(ModeFile::new("xrandr --verbose", modes))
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
    line: Option<Line>,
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
