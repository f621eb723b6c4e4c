//! fb.modes(5), which is also what `fbset` prints.

use panelspec_core::{Hertz, Mode, Polarity, Ratio, Scan};

use super::modeline::OTHER_SYNC;
use super::stray;
use super::words::{self, Line, Word};
use crate::input::{Account, Fate, InputError, quoted};
use crate::mode::clock_step::ClockStep;
use crate::mode::file::{ModeFile, NamedMode, axis};
use crate::report::Origin;

const GEOMETRY: [&str; 5] = ["xres", "yres", "vxres", "vyres", "depth"];
const TIMINGS: [&str; 7] = ["pixclock", "left", "right", "upper", "lower", "hslen", "vslen"];
const SIGNAL: [&str; 13] = [
    "mode", "geometry", "timings", "hsync", "vsync", "sync", "laced", "double", "endmode", "csync",
    "gsync", "extsync", "bcast",
];
const MEMORY: [&str; 4] = ["accel", "rgba", "nonstd", "grayscale"];

/// The bits of `sync` that make horizontal and vertical sync active high.
const HSYNC_HIGH: u32 = 1;
const VSYNC_HIGH: u32 = 2;

pub(super) fn read(text: &str) -> Result<ModeFile, InputError> {
    let mut file = ModeFile::new("fb.modes");
    let mut account = Account::default();
    // The statements so far of the mode that is being read.
    let mut open: Vec<Line> = Vec::new();
    account.each(statements(text), |line, _| {
        if line.starts_with(&["mode"]) {
            refuse_unclosed(&open)?;
            open.push(line.clone());
        } else if open.is_empty() {
            if SIGNAL.iter().any(|keyword| line.starts_with(&[keyword])) {
                return Err(line.error("this line belongs between `mode \"NAME\"` and `endmode`"));
            }
            return Ok(stray::fate(line));
        } else if line.starts_with(&["endmode"]) {
            line.ends_at(1)?;
            add(&mut file, &std::mem::take(&mut open))?;
        } else {
            open.push(line.clone());
        }
        Ok(Fate::Read)
    })?;
    refuse_unclosed(&open)?;
    Ok(ModeFile { account, ..file })
}

/// A misspelt `endmode` shows as the unknown keyword that it is.
fn refuse_unclosed(open: &[Line]) -> Result<(), InputError> {
    let Some((first, rest)) = open.split_first() else { return Ok(()) };
    let mut block = Block::default();
    for line in rest {
        block.take(line)?;
    }
    Err(first.error("this mode has no `endmode`"))
}

/// Each keyword with its values, as a line of its own: to `fbset`, line ends mean nothing.
fn statements(text: &str) -> Vec<Line<'_>> {
    let is_keyword =
        |word: &Word| !word.is_quoted && SIGNAL.iter().chain(&MEMORY).any(|known| word.is(known));
    let mut statements = Vec::<Line>::new();
    for Line { number, words } in words::lines(text) {
        let is_value = words[0].is_quoted || words[0].is_number();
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
    hsync_high: Option<bool>,
    vsync_high: Option<bool>,
    sync_bits: Option<u32>,
    laced: Option<bool>,
    double: Option<bool>,
    account: Account,
}

/// Adds the mode of the statements from `mode` to before `endmode`.
fn add(file: &mut ModeFile, lines: &[Line]) -> Result<(), InputError> {
    let first = &lines[0];
    let name = format!("\"{}\", line {}", first.word(1, "name")?.text, first.number);
    let mut block = Block::default();
    let mut taken = first.ends_at(2);
    for line in &lines[1..] {
        taken = taken.and(block.take(line));
    }
    let size = [0, 1].map(|index| Some(block.geometry?[index]));
    let finish = |()| block.finish(&name).map_err(|error| error.at_line(first.number));
    let mut read = taken.and_then(finish);
    if let Ok(named) = &mut read {
        let timings = lines.iter().rfind(|line| line.words[0].is("timings"));
        named.origins.of_mode = Some(Origin::line(timings.unwrap_or(first).number));
    }
    file.add(&name, size, read)
}

impl Block {
    fn take(&mut self, line: &Line) -> Result<(), InputError> {
        let fate = self.fate(line)?;
        self.account.record(&line.words[0], fate);
        Ok(())
    }

    fn fate(&mut self, line: &Line) -> Result<Fate, InputError> {
        const LEVEL: [&str; 2] = ["low", "high"];
        const TRUTH: [&str; 2] = ["false", "true"];
        let keyword = line.words[0];
        match keyword.text.to_ascii_lowercase().as_str() {
            "geometry" => line.set_once(&mut self.geometry, line.counts(1, GEOMETRY)?, 6)?,
            "timings" => line.set_once(&mut self.timings, line.counts(1, TIMINGS)?, 8)?,
            "hsync" => line.set_once(&mut self.hsync_high, choice(line, LEVEL)?, 2)?,
            "vsync" => line.set_once(&mut self.vsync_high, choice(line, LEVEL)?, 2)?,
            "laced" => line.set_once(&mut self.laced, choice(line, TRUTH)?, 2)?,
            "double" => line.set_once(&mut self.double, choice(line, TRUTH)?, 2)?,
            "sync" => {
                let [bits] = line.counts(1, ["sync flags"])?;
                line.set_once(&mut self.sync_bits, bits, 2)?;
                let others = bits & !(HSYNC_HIGH | VSYNC_HIGH);
                if others != 0 {
                    let reason = format!("what the bits {others:#x} do depends on the driver");
                    return Ok(Fate::Unjudged(reason));
                }
            }
            name @ ("csync" | "gsync" | "extsync" | "bcast") => {
                line.ends_at(2)?;
                if choice(line, if matches!(name, "csync" | "gsync") { LEVEL } else { TRUTH })? {
                    return Ok(Fate::Unjudged(OTHER_SYNC.to_owned()));
                }
            }
            name if MEMORY.contains(&name) => {
                line.ends_at(2)?;
                return Ok(Fate::PassedOver("it concerns the frame buffer".to_owned()));
            }
            _ => {
                let known = SIGNAL.into_iter().chain(MEMORY);
                return Err(keyword.blame(InputError::unknown("keyword", keyword.text, known)));
            }
        }
        Ok(Fate::Read)
    }

    fn finish(self, name: &str) -> Result<NamedMode, InputError> {
        let missing = |keyword| InputError::new(format!("this mode has no `{keyword}` line"));
        let [width, height, ..] = self.geometry.ok_or_else(|| missing("geometry"))?;
        let [picoseconds, left, right, upper, lower, hslen, vslen] =
            self.timings.ok_or_else(|| missing("timings"))?;
        if self.timings == Some([0; 7]) {
            return Err(InputError::new(
                "the pixclock is 0: the frame buffer's driver does not tell its timings",
            ));
        }
        let clock = Ratio::new(1_000_000_000_000, picoseconds.into()).unwrap_or(Ratio::ZERO);
        let level = |keyword: Option<bool>, bit: u32| {
            let is_high = keyword == Some(true) || self.sync_bits.unwrap_or(0) & bit != 0;
            if is_high { Polarity::Positive } else { Polarity::Negative }
        };
        let across = axis([width, right, hslen, left]);
        let down = axis([height, lower, vslen, upper]);
        let mut mode = Mode::progressive(Hertz::from_ratio(clock), across, down)
            .with_sync(level(self.hsync_high, HSYNC_HIGH), level(self.vsync_high, VSYNC_HIGH));
        if self.laced == Some(true) {
            mode.scan = Scan::Interlaced;
        }
        let mut named = NamedMode::new(name, mode)?;
        named.clock_step = Some(ClockStep::Picosecond);
        named.account = self.account;
        if self.double == Some(true) {
            named.repeat_lines(2)?;
        }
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
