//! fb.modes(5), which is also what `fbset` prints.

use panelspec_core::{Hertz, Mode, Polarity, Ratio, Scan};

use super::words::{self, Line, Word};
use crate::input::{InputError, quoted};
use crate::mode::file::{ModeFile, NamedMode, axis};
use crate::mode::grain::Grain;

const GEOMETRY: [&str; 5] = ["xres", "yres", "vxres", "vyres", "depth"];
const TIMINGS: [&str; 7] = ["pixclock", "left", "right", "upper", "lower", "hslen", "vslen"];
const READ: [&str; 9] =
    ["mode", "geometry", "timings", "hsync", "vsync", "sync", "laced", "double", "endmode"];
const IGNORED: [&str; 8] =
    ["csync", "gsync", "extsync", "bcast", "accel", "rgba", "nonstd", "grayscale"];

pub(super) fn read(text: &str) -> Result<ModeFile, InputError> {
    let mut file = ModeFile::new("fb.modes", Vec::new());
    let mut lines = statements(text).into_iter();
    while let Some(line) = lines.next() {
        if line.starts_with(&["mode"]) {
            add(&mut file, &line, &mut lines)?;
        } else if line.starts_with(&["geometry"]) || line.starts_with(&["timings"]) {
            return Err(line.error("this line belongs between `mode \"NAME\"` and `endmode`"));
        }
    }
    Ok(file)
}

/// Each keyword with its values, as a line of its own: to `fbset`, line ends mean nothing.
fn statements(text: &str) -> Vec<Line<'_>> {
    let is_keyword =
        |word: &Word| !word.is_quoted && READ.iter().chain(&IGNORED).any(|known| word.is(known));
    let mut statements = Vec::<Line>::new();
    for Line { number, words } in words::lines(text) {
        let is_value = words[0].is_quoted || words[0].text.parse::<i64>().is_ok();
        let continued = statements.last_mut().filter(|it| is_value && is_keyword(&it.words[0]));
        if continued.is_none() && !is_keyword(&words[0]) {
            statements.push(Line { number, words });
            continue;
        }
        let mut parts = words.chunk_by(|_, next| !is_keyword(next));
        if let Some(last) = continued {
            last.words.extend(parts.next().unwrap_or_default());
        }
        statements.extend(parts.map(|words| Line { number, words: words.to_vec() }));
    }
    statements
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

fn add<'a>(
    file: &mut ModeFile,
    first: &Line,
    lines: &mut impl Iterator<Item = Line<'a>>,
) -> Result<(), InputError> {
    let name = format!("\"{}\", line {}", first.word(1, "name")?.text, first.number);
    let (mut block, mut taken) = (Block::default(), Ok(()));
    for line in lines.take_while(|line| !line.starts_with(&["mode"])) {
        if line.starts_with(&["endmode"]) {
            let size = [0, 1].map(|index| Some(block.geometry?[index]));
            let finish = |()| block.finish(&name).map_err(|error| error.at_line(first.number));
            file.add(&name, size, taken.and_then(finish));
            return Ok(());
        }
        taken = taken.and(block.take(&line));
    }
    taken.and(Err(first.error("this mode has no `endmode`")))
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
            other if IGNORED.contains(&other) => {}
            _ => {
                let known = READ.into_iter().chain(IGNORED);
                return Err(keyword.blame(InputError::unknown("keyword", keyword.text, known)));
            }
        }
        line.ends_at(length)
    }

    fn finish(self, name: &str) -> Result<NamedMode, InputError> {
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
        named.grain = Some(Grain::Picosecond);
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
