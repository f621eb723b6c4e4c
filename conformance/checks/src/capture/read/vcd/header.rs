//! The declarations of a dump.

use std::collections::HashMap;

use panelspec_core::digits::{Digits, Radix};
use panelspec_core::{Ratio, Unit};

use super::body::Scanner;
use super::codes::Codes;
use crate::capture::read::chunks::{Chunks, quoted, text};
use crate::capture::read::recorder::Route;
use crate::capture::read::timebase::{Clocking, Sampling, parse_rate};
use crate::capture::read::{Body, Ending, Header, Recorder, Signals, Wire};
use crate::input::{Account, InputError};

/// The words of a command that are kept. Only a comment has more.
const MOST_WORDS: usize = 64;

pub(in crate::capture::read) struct Vcd<'a> {
    chunks: Chunks<'a>,
    /// The source that each code stands for.
    sources: HashMap<Box<[u8]>, u32>,
}

impl<'a> Vcd<'a> {
    pub(crate) fn open(chunks: Chunks<'a>) -> Result<(Header, Self), InputError> {
        let mut vcd = Self { chunks, sources: HashMap::new() };
        let mut signals = Signals::default();
        let mut account = Account::default();
        let mut tick = None;
        let mut sampling = Sampling::Exact;
        loop {
            let (keyword, words) = vcd.command(&mut account)?;
            let done = match (&keyword[..], &words[..]) {
                (b"$enddefinitions", _) => break,
                (b"$scope", [.., name]) => signals.enter(&text(name)),
                (b"$scope", []) => signals.enter(""),
                (b"$upscope", _) => {
                    signals.leave();
                    Ok(())
                }
                (b"$var", _) => vcd.declare(&words, &mut signals),
                (b"$timescale", _) => set_timescale(&mut tick, &words.concat()),
                (b"$version", _) if sampling == Sampling::Exact => {
                    sampling = sampling_of_writer(&text(&words.join(&b' ')));
                    Ok(())
                }
                (b"$comment", _) => {
                    sampling =
                        stated_rate(&text(&words.join(&b' '))).map_or(sampling, Sampling::Stated);
                    Ok(())
                }
                // Beyond the standard's: the notes that GTKWave's tools put on signals and times.
                (b"$version" | b"$date" | b"$attrbegin" | b"$attrend" | b"$timezero", _) => Ok(()),
                _ => {
                    let why = "this is no declaration, so all up to its $end is left out";
                    account.unjudged(quoted(&keyword), why);
                    Ok(())
                }
            };
            done.map_err(|error| error.at_line(vcd.chunks.line_at(0)))?;
        }
        let message = "the VCD has no $timescale, so its times have no unit; give the real rate of its clock with --clock";
        let no_unit = tick.is_none().then(|| InputError::new(message));
        let clocking = Clocking { tick: tick.unwrap_or(Ratio::ONE), origin: 0, sampling };
        Ok((Header { signals, clocking, no_unit, account }, vcd))
    }

    fn declare(&mut self, words: &[Vec<u8>], signals: &mut Signals) -> Result<(), InputError> {
        let [kind, width, code, reference @ ..] = words else {
            return Err(InputError::new("$var needs a type, a width, a code and a name"));
        };
        let width = Digits::new(&text(width), Radix::Decimal).value().map_err(|_| {
            InputError::new(format!("the width of a $var is {}, not a number", quoted(width)))
        })?;
        signals.count(&text(code))?;
        let next = self.sources.len() as u32;
        let source = *self.sources.entry(code[..].into()).or_insert(next);
        // These are declared too, so that they count against the limits, but with no bits to match.
        let has_levels =
            !matches!(&kind[..], b"real" | b"realtime" | b"string" | b"event" | b"parameter");
        signals.declare(&text(&reference.join(&b' ')), if has_levels { width } else { 0 }, source)
    }

    /// The next `$keyword`, and its words up to `$end`.
    fn command(&mut self, account: &mut Account) -> Result<(Vec<u8>, Vec<Vec<u8>>), InputError> {
        let mut keyword = self.word()?;
        // sigrok-cli prints a line `META samplerate: 24000000` ahead of a dump on standard output.
        if self.sources.is_empty() && !keyword.starts_with(b"$") {
            account.pass_over("Ahead of the signals", "text that is no declaration");
        }
        while self.sources.is_empty() && !keyword.starts_with(b"$") {
            keyword = self.word()?;
        }
        if !keyword.starts_with(b"$") {
            let message =
                format!("expected a declaration or $enddefinitions, found {}", quoted(&keyword));
            return Err(self.chunks.error(0, message));
        }
        let mut words = Vec::new();
        loop {
            match self.word()? {
                word if word == b"$end" => return Ok((keyword, words)),
                word if words.len() < MOST_WORDS => words.push(word),
                _ => {}
            }
        }
    }

    fn word(&mut self) -> Result<Vec<u8>, InputError> {
        loop {
            let blank = self.chunks.rest().iter().take_while(|&&byte| byte <= b' ').count();
            self.chunks.consume(blank);
            let length = self.chunks.rest().iter().take_while(|&&byte| byte > b' ').count();
            if length == self.chunks.rest().len() && self.chunks.fill()? {
                continue;
            }
            if length == 0 {
                return Err(self
                    .chunks
                    .error(0, "the VCD ends before $enddefinitions, so it holds no values"));
            }
            let word = self.chunks.rest()[..length].to_vec();
            self.chunks.consume(length);
            return Ok(word);
        }
    }
}

impl Body for Vcd<'_> {
    fn stream(
        self: Box<Self>,
        wires: &[Wire],
        recorder: &mut Recorder,
    ) -> Result<Ending, InputError> {
        let used = Route::all(wires);
        let first = Codes::UNUSED + 1;
        let route_of =
            |source| used.iter().position(|used| used.0 == source).map(|index| first + index as u8);
        let codes = self
            .sources
            .into_iter()
            .map(|(code, source)| (code, route_of(source).unwrap_or(Codes::UNUSED)));
        let codes = Codes::new(codes);
        let mut routes = vec![Route::default(); first.into()];
        routes.extend(used.into_iter().map(|(_, route)| route));
        Scanner::new(codes, routes).run(self.chunks, recorder)
    }
}

fn set_timescale(tick: &mut Option<Ratio>, written: &[u8]) -> Result<(), InputError> {
    let seconds = timescale(written)?;
    match tick.replace(seconds) {
        Some(earlier) if earlier != seconds => {
            Err(InputError::new("a second $timescale differs from the first"))
        }
        _ => Ok(()),
    }
}

/// `10ns` in seconds.
fn timescale(written: &[u8]) -> Result<Ratio, InputError> {
    let scale = text(written).to_ascii_lowercase();
    let (count, unit) = scale.split_at(scale.find(char::is_alphabetic).unwrap_or(0));
    let unit = match unit {
        "fs" => Ratio::new(1, 1_000_000_000_000_000),
        _ => unit
            .parse()
            .ok()
            .filter(|unit: &Unit| unit.dimension() == Unit::Second.dimension())
            .map(Unit::factor),
    };
    let count = count.parse::<Ratio>().ok().filter(|&count| count > Ratio::ZERO);
    let seconds = count.zip(unit).and_then(|(count, unit)| count.checked_mul(unit));
    seconds.ok_or_else(|| {
        InputError::new(format!("the timescale {} is not a time such as 1 ns", quoted(written)))
    })
}

/// The rate in sigrok's comment, `Acquisition with 4/8 channels at 24 MHz`.
fn stated_rate(comment: &str) -> Option<Ratio> {
    parse_rate(comment.strip_prefix("Acquisition with")?.split_once(" at ")?.1)
}

/// A dump is taken for a simulation unless the program that wrote it is that of an analyser.
pub(in crate::capture::read) fn sampling_of_writer(version: &str) -> Sampling {
    const ANALYSERS: [&str; 8] =
        ["sigrok", "pulseview", "dsview", "saleae", "chronovu", "kingst", "waveforms", "analy"];
    let version = version.to_ascii_lowercase();
    if ANALYSERS.iter().any(|name| version.contains(name)) {
        Sampling::Unstated
    } else {
        Sampling::Exact
    }
}
