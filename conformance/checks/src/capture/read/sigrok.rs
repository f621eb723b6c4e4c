//! sigrok session files: a ZIP archive of `metadata` and raw samples.

use std::fmt::Display;
use std::io::{self, BufReader, Read, Seek, SeekFrom};

use panelspec_core::Ratio;
use panelspec_core::digits::{Digits, Radix};
use zip::ZipArchive;

use super::chunks::text;
use super::recorder::Route;
use super::timebase::{Clocking, Sampling, parse_rate};
use super::{Body, Ending, Header, Recorder, Signals, Wire};
use crate::input::{Account, InputError};

const MOST_METADATA: u64 = 1 << 20;
/// Enough for some 200,000 files of samples, of which sigrok writes one for each 4 MiB.
const MOST_INDEX: u64 = 32 << 20;
const SAMPLES_PER_READ: usize = 64 << 10;

pub(super) struct Sigrok<R> {
    archive: ZipArchive<R>,
    /// The archive's files of samples, in order.
    parts: Vec<usize>,
    /// Bytes per sample.
    unit: usize,
}

impl<R: Read + Seek> Sigrok<R> {
    pub(super) fn open(mut input: R) -> Result<(Header, Self), InputError> {
        check_index_size(&mut input)?;
        let mut archive = ZipArchive::new(input).map_err(damaged)?;
        let metadata = metadata(&mut archive)?;
        let entries = first_device(&metadata);
        let entry = |key: &str| {
            let found = entries.iter().find(|entry| entry.0 == key).map(|entry| entry.1);
            found.ok_or_else(|| {
                InputError::new(format!(
                    "the session's metadata gives no `{key}` of logic channels"
                ))
            })
        };
        let stem = entry("capturefile")?;
        let rate = entry("samplerate")?;
        let unit = entry("unitsize")?;
        let rate =
            parse_rate(rate).ok_or_else(|| damaged(format!("`{rate}` is not a sample rate")))?;
        let unit = numbered(unit, "")
            .map(|unit| unit as usize)
            .filter(|unit| (1..=8).contains(unit))
            .ok_or_else(|| {
                InputError::new(format!("a sample has `{unit}` bytes, and the limit is 1 to 8"))
            })?;
        let mut signals = Signals::default();
        let mut account = Account::default();
        for (key, name) in &entries {
            let name = name.replace("\\s", " ");
            match (numbered(key, "probe"), numbered(key, "analog")) {
                (Some(number), _) if (1..=unit as u32 * 8).contains(&number) => {
                    signals.declare(&name, 1, number - 1)?;
                }
                (Some(_), _) => _ = account.pass_over(name, "the samples do not hold this channel"),
                (_, Some(_)) => _ = account.pass_over(name, "it is an analog channel"),
                (None, None) => {}
            }
        }
        if metadata.lines().filter(|line| line.trim().starts_with("[device")).count() > 1 {
            account.unjudged("further devices", "only the first device of a session is read");
        }
        let tick = Ratio::ONE
            .checked_div(rate)
            .ok_or_else(|| damaged("its sample rate is out of range"))?;
        let clocking = Clocking { tick, origin: 0, sampling: Sampling::Stated(rate) };
        let parts = parts(&archive, stem)?;
        Ok((Header { signals, clocking, no_unit: None, account }, Self { archive, parts, unit }))
    }
}

impl<R: Read + Seek> Body for Sigrok<R> {
    fn stream(
        mut self: Box<Self>,
        wires: &[Wire],
        recorder: &mut Recorder,
    ) -> Result<Ending, InputError> {
        let route = Route::new(wires.iter().map(|wire| (wire.source, wire.pin)));
        let used = wires.iter().fold(0, |used, wire| used | 1 << wire.source);
        let mut samples = Samples { route, used, unit: self.unit, count: 0, last: None };
        let mut buffer = vec![0; SAMPLES_PER_READ * self.unit];
        let mut filled = 0;
        for &part in &self.parts {
            let mut file = self.archive.by_index(part).map_err(damaged)?;
            while let count @ 1.. = file.read(&mut buffer[filled..]).map_err(damaged)? {
                filled += count;
                let whole = filled - filled % self.unit;
                samples.scan(&buffer[..whole], recorder)?;
                buffer.copy_within(whole..filled, 0);
                filled -= whole;
            }
        }
        if !recorder.advance(samples.count) {
            return Err(recorder.refusal(samples.count));
        }
        Ok(if filled == 0 { Ending::Whole } else { Ending::CutOff })
    }
}

struct Samples {
    route: Route,
    /// The channels that are pins.
    used: u64,
    unit: usize,
    count: u64,
    last: Option<u64>,
}

impl Samples {
    fn scan(&mut self, bytes: &[u8], recorder: &mut Recorder) -> Result<(), InputError> {
        // Most samples repeat the last one, so as many as fit in eight bytes are skipped at once.
        let unit = self.unit;
        let per_word = 8 / self.unit;
        let repeat = (0..per_word).fold(0_u64, |ones, index| ones | 1 << (index * unit * 8));
        let mut at = 0;
        let used = self.used * repeat;
        while at < bytes.len() {
            let word = match bytes[at..].first_chunk() {
                Some(word) => u64::from_le_bytes(*word),
                None => bytes[at..].iter().rev().fold(0, |word, &byte| word << 8 | u64::from(byte)),
            };
            let differing = self.last.map_or(1, |last| (word ^ (last * repeat)) & used);
            let same = if differing == 0 {
                per_word
            } else {
                differing.trailing_zeros() as usize / 8 / unit
            };
            at += same * unit;
            if differing != 0 && at < bytes.len() {
                let sample = word >> (same * unit * 8) & self.used;
                let time = self.count + (at / unit) as u64;
                if !recorder.advance(time) {
                    return Err(recorder.refusal(time));
                }
                recorder.set(self.route.pins, self.route.spread(sample), 0);
                self.last = Some(sample);
                at += unit;
            }
        }
        self.count += (bytes.len() / unit) as u64;
        Ok(())
    }
}

/// A file of which only so much may be read.
struct Rationed<R> {
    input: R,
    left: u64,
}

impl<R: Read> Read for Rationed<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self.input.read(buffer)?;
        self.left = self.left.saturating_sub(count as u64);
        if self.left == 0 { Err(io::ErrorKind::FileTooLarge.into()) } else { Ok(count) }
    }
}

impl<R: Seek> Seek for Rationed<R> {
    fn seek(&mut self, to: SeekFrom) -> io::Result<u64> {
        self.input.seek(to)
    }
}

/// The ZIP reader keeps the whole index in memory, and has no limit of its own.
fn check_index_size(input: &mut (impl Read + Seek)) -> Result<(), InputError> {
    let mut rationed = Rationed { input: BufReader::new(input), left: MOST_INDEX };
    match ZipArchive::new(&mut rationed).map(drop) {
        Err(_) if rationed.left == 0 => Err(damaged(format!(
            "its index is missing, or past the limit of {} MiB",
            MOST_INDEX >> 20
        ))),
        opened => opened.map_err(damaged),
    }
}

fn metadata<R: Read + Seek>(archive: &mut ZipArchive<R>) -> Result<String, InputError> {
    let index = archive.index_for_name("metadata").ok_or_else(|| {
        InputError::new("the archive has no `metadata`, so it is not a sigrok session; from Saleae Logic, export the raw data as CSV")
    })?;
    let mut bytes = Vec::new();
    let file = archive.by_index(index).map_err(damaged)?;
    file.take(MOST_METADATA + 1).read_to_end(&mut bytes).map_err(damaged)?;
    if bytes.len() as u64 > MOST_METADATA {
        return Err(InputError::new("the session's metadata is past the limit of 1 MiB"));
    }
    Ok(text(&bytes))
}

/// The 3 of `probe3`.
fn numbered(key: &str, stem: &str) -> Option<u32> {
    Digits::new(key.strip_prefix(stem)?, Radix::Decimal).value().ok()
}

/// The keys and values of the first `[device N]`.
fn first_device(metadata: &str) -> Vec<(&str, &str)> {
    let lines =
        metadata.lines().map(str::trim).skip_while(|line| !line.starts_with("[device")).skip(1);
    let pairs =
        lines.take_while(|line| !line.starts_with('[')).filter_map(|line| line.split_once('='));
    pairs.map(|(key, value)| (key.trim(), value.trim())).collect()
}

/// The samples are in one file `stem`, or in `stem-1`, `stem-2` and so on.
fn parts<R: Read + Seek>(archive: &ZipArchive<R>, stem: &str) -> Result<Vec<usize>, InputError> {
    let prefix = format!("{stem}-");
    let count = archive.file_names_raw().filter(|name| name.starts_with(prefix.as_bytes())).count();
    match archive.index_for_name(stem) {
        Some(only) if count == 0 => return Ok(vec![only]),
        Some(_) => return Err(damaged(format!("it has samples in `{stem}` and in parts of it"))),
        None => {}
    }
    let part = |number| {
        let name = format!("{prefix}{number}");
        archive.index_for_name(&name).ok_or_else(|| damaged(format!("`{name}` is missing")))
    };
    (1..=count.max(1)).map(part).collect()
}

fn damaged(cause: impl Display) -> InputError {
    InputError::new(format!("the sigrok archive is damaged: {cause}"))
}
