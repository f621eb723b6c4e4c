//! fb.modes(5), which is also what `fbset` prints.

use panelspec_core::{Hertz, Mode, Polarity, Ratio, Scan};

use super::words::{self, Line};
use crate::input::{InputError, quoted};
use crate::mode::file::{ModeFile, NamedMode, axis};

const GEOMETRY: [&str; 5] = ["xres", "yres", "vxres", "vyres", "depth"];
const TIMINGS: [&str; 7] = ["pixclock", "left", "right", "upper", "lower", "hslen", "vslen"];
const READ: [&str; 7] = ["geometry", "timings", "hsync", "vsync", "laced", "double", "endmode"];
const IGNORED: [&str; 8] =
    ["csync", "gsync", "extsync", "bcast", "accel", "rgba", "nonstd", "grayscale"];

pub(super) fn read(text: &str) -> Result<ModeFile, InputError> {
    let (mut modes, mut lines) = (Vec::new(), words::lines(text));
    while let Some(line) = lines.next() {
        if line.starts_with(&["mode"]) {
            modes.push(mode(&line, &mut lines)?);
        } else if line.starts_with(&["geometry"]) || line.starts_with(&["timings"]) {
            return Err(line.error("this line belongs between `mode \"NAME\"` and `endmode`"));
        }
    }
    Ok(ModeFile::new("fb.modes", modes))
}

/// The lines of one mode. What is left out is low or false.
#[derive(Default)]
struct Block {
    geometry: Option<[u32; 5]>,
    timings: Option<[u32; 7]>,
    hsync_high: bool,
    vsync_high: bool,
    laced: bool,
    double: bool,
}

fn mode<'a>(
    first: &Line,
    lines: &mut impl Iterator<Item = Line<'a>>,
) -> Result<NamedMode, InputError> {
    let name = format!("\"{}\", line {}", first.word(1, "name")?.text, first.number);
    let mut block = Block::default();
    for line in lines.take_while(|line| !line.starts_with(&["mode"])) {
        if line.starts_with(&["endmode"]) {
            return block.finish(name).map_err(|error| error.at_line(first.number));
        }
        block.take(&line)?;
    }
    Err(first.error("this mode has no `endmode`"))
}

impl Block {
    fn take(&mut self, line: &Line) -> Result<(), InputError> {
        let keyword = line.words[0];
        let mut length = 2;
        match keyword.text.to_ascii_lowercase().as_str() {
            "geometry" => (self.geometry, length) = (Some(line.counts(1, GEOMETRY)?), 6),
            "timings" => (self.timings, length) = (Some(line.counts(1, TIMINGS)?), 8),
            "hsync" => self.hsync_high = choice(line, ["low", "high"])?,
            "vsync" => self.vsync_high = choice(line, ["low", "high"])?,
            "laced" => self.laced = choice(line, ["false", "true"])?,
            "double" => self.double = choice(line, ["false", "true"])?,
            "sync" => {
                let [bits] = line.counts(1, ["sync flags"])?;
                self.hsync_high |= bits & 1 != 0;
                self.vsync_high |= bits & 2 != 0;
            }
            other if IGNORED.contains(&other) => return Ok(()),
            _ => {
                let known = READ.into_iter().chain(IGNORED);
                return Err(keyword.blame(InputError::unknown("keyword", keyword.text, known)));
            }
        }
        line.ends_at(length)
    }

    fn finish(self, name: String) -> Result<NamedMode, InputError> {
        let missing = |keyword| InputError::new(format!("this mode has no `{keyword}` line"));
        let [width, height, ..] = self.geometry.ok_or_else(|| missing("geometry"))?;
        let [picoseconds, left, right, upper, lower, hslen, vslen] =
            self.timings.ok_or_else(|| missing("timings"))?;
        let clock = Ratio::new(1_000_000_000_000, picoseconds.into()).ok_or_else(|| {
            InputError::new(
                "the pixclock is 0: the frame buffer's driver does not tell its timings",
            )
        })?;
        let level = |high| if high { Polarity::Positive } else { Polarity::Negative };
        let (across, down) =
            (axis([width, right, hslen, left]), axis([height, lower, vslen, upper]));
        let mut mode = Mode::progressive(Hertz::from_ratio(clock), across, down)
            .with_sync(level(self.hsync_high), level(self.vsync_high));
        mode.scan = if self.laced { Scan::Interlaced } else { Scan::Progressive };
        let mut named = NamedMode::new(name, mode)?;
        named.repeat_lines(if self.double { 2 } else { 1 });
        Ok(named)
    }
}

/// Whether the value is the second of the two words.
fn choice(line: &Line, [no, yes]: [&str; 2]) -> Result<bool, InputError> {
    let word = line.word(1, "value")?;
    if word.is(no) || word.is(yes) {
        Ok(word.is(yes))
    } else {
        Err(word.error(format!("expected `{no}` or `{yes}`, not {}", quoted(word.text))))
    }
}
