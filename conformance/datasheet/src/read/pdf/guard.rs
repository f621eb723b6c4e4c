//! Keeps the PDF library within bounds. It unpacks a stream whole, however large, and draws a form
//! as often as it is asked to, so both are measured first.

use std::collections::{HashMap, HashSet};

use flate2::{Decompress, FlushDecompress, Status};
use hayro_interpret::hayro_syntax::object::{Array, Dict, Name, Object, ObjectIdentifier, Stream};
use hayro_interpret::hayro_syntax::page::Page;
use hayro_interpret::hayro_syntax::{Filter, Pdf};
use memchr::memmem;
use panelspec_conformance::report::InputError;

/// The most that the streams of a file may come to, pictures aside.
const MAX_UNPACKED: u64 = 256 << 20;
/// The most that a stream which cannot be measured could come to.
const MAX_UNMEASURED: u64 = 1 << 30;
/// The most instructions that the pages may run, in bytes, with a form counted at each use.
const MAX_DRAWN: u64 = 256 << 20;
/// What a use of a form costs besides its instructions.
const COST_OF_A_FORM: u64 = 256;
const DEEPEST_FORM: usize = 32;
/// How far before a stream its dictionary is looked at.
const LONGEST_DICTIONARY: usize = 2_048;
const LONGEST_NAME: usize = 160;

fn too_large() -> InputError {
    InputError::new(format!("the PDF unpacks to more than {} MiB", MAX_UNPACKED >> 20))
}

/// Measures the streams that hold objects or their index, which opening a file unpacks.
pub(super) fn check_index(bytes: &[u8]) -> Result<(), InputError> {
    const START: &[u8] = b"stream";
    let mut left = MAX_UNPACKED;
    let mut done = 0;
    for at in memmem::find_iter(bytes, START) {
        let before = &bytes[at.saturating_sub(LONGEST_DICTIONARY)..at];
        let dictionary = &before[memmem::rfind(before, b"obj").unwrap_or(0)..];
        let count = |word: &str| memmem::find_iter(dictionary, word).count();
        if at < done || before.ends_with(b"end") || count("/First") + count("/XRef") == 0 {
            continue;
        }
        if count("/Fl") + count("/LZW") + count("/RunLength") + count("/RL") > 1 {
            return Err(InputError::new("the PDF's index is packed twice, and is not read"));
        }
        let data = bytes[at + START.len()..].trim_ascii_start();
        let inflated = inflate(data, left);
        left = left.checked_sub(inflated.size).ok_or_else(too_large)?;
        done = at + inflated.length;
    }
    Ok(())
}

/// What deflated data comes to.
struct Inflated {
    /// The bytes that it takes.
    length: usize,
    size: u64,
    /// Whether it cannot be decoded or fails its checksum. The library would draw what is left.
    is_damaged: bool,
}

/// Stops just past `most`. The library takes such data with or without the header of zlib.
fn inflate(data: &[u8], most: u64) -> Inflated {
    let has_header = matches!(data, [method, flags, ..]
        if method & 0x0F == 8 && u16::from_be_bytes([*method, *flags]).is_multiple_of(31));
    let mut decoder = Decompress::new(has_header);
    let mut room = [0; 1 << 14];
    loop {
        let before = [decoder.total_in(), decoder.total_out()];
        let status =
            decoder.decompress(&data[before[0] as usize..], &mut room, FlushDecompress::None);
        let size = decoder.total_out();
        if !matches!(status, Ok(Status::Ok)) || size > most || before == [decoder.total_in(), size]
        {
            return Inflated {
                length: decoder.total_in() as usize,
                size,
                is_damaged: status.is_err(),
            };
        }
    }
}

/// The most that `filter` can multiply a size by.
fn ratio(filter: &Filter) -> u64 {
    match filter {
        Filter::FlateDecode => 1_032,
        Filter::LzwDecode => 2_732,
        Filter::RunLengthDecode => 64,
        _ => 1,
    }
}

/// What a file may still unpack and draw.
pub(super) struct Allowance {
    unpacked: u64,
    drawn: u64,
    sizes: HashMap<ObjectIdentifier, u64>,
    damaged: HashSet<ObjectIdentifier>,
}

impl Allowance {
    /// What is left once each stream of `pdf` but its pictures is unpacked.
    pub(super) fn of(pdf: &Pdf) -> Result<Self, InputError> {
        let mut left = Self {
            unpacked: MAX_UNPACKED,
            drawn: MAX_DRAWN,
            sizes: HashMap::new(),
            damaged: HashSet::new(),
        };
        for stream in pdf.objects().into_iter().filter_map(|object| object.into_stream()) {
            if !is_picture(&stream) {
                left.size(&stream)?;
            }
        }
        Ok(left)
    }

    fn size(&mut self, stream: &Stream<'_>) -> Result<u64, InputError> {
        if let Some(&size) = self.sizes.get(&stream.obj_id()) {
            return Ok(size);
        }
        let data = stream.raw_data();
        let filters = stream.filters();
        let (mut size, rest) = match &filters[..] {
            [Filter::FlateDecode, rest @ ..] => {
                let inflated = inflate(&data, self.unpacked);
                self.damaged.extend(inflated.is_damaged.then(|| stream.obj_id()));
                (inflated.size, rest)
            }
            all => (data.len() as u64, all),
        };
        if !rest.is_empty() {
            if rest.iter().map(ratio).fold(size, u64::saturating_mul) > MAX_UNMEASURED {
                return Err(InputError::new(
                    "the PDF has a stream that could unpack to over 1 GiB",
                ));
            }
            size = stream.decoded().map_or(0, |data| data.len() as u64);
        }
        self.unpacked = self.unpacked.checked_sub(size).ok_or_else(too_large)?;
        self.sizes.insert(stream.obj_id(), size);
        Ok(size)
    }

    /// Pays for drawing `page`.
    pub(super) fn draw(&mut self, page: &Page<'_>) -> Result<(), InputError> {
        let mut contents = Vec::from_iter(page.raw().get::<Stream<'_>>(b"Contents"));
        if let Some(parts) = page.raw().get::<Array<'_>>(b"Contents") {
            let parts = parts.iter::<Object<'_>>();
            contents.extend(parts.filter_map(|part| part.into_stream()));
        }
        for stream in &contents {
            self.run(stream)?;
        }
        self.run_forms(page.page_stream().unwrap_or_default(), &page.resources().x_objects, 0)
    }

    fn run(&mut self, stream: &Stream<'_>) -> Result<(), InputError> {
        let cost = self.size(stream)? + COST_OF_A_FORM;
        if self.damaged.contains(&stream.obj_id()) {
            return Err(InputError::new("it is damaged"));
        }
        self.drawn = self.drawn.checked_sub(cost).ok_or_else(super::draws_too_much)?;
        Ok(())
    }

    fn run_forms(&mut self, code: &[u8], named: &Dict<'_>, depth: usize) -> Result<(), InputError> {
        if depth > DEEPEST_FORM {
            return Err(InputError::new("it is damaged: a form draws itself"));
        }
        for at in memmem::find_iter(code, b"Do") {
            let before = code[..at].trim_ascii_end();
            let before = &before[before.len().saturating_sub(LONGEST_NAME)..];
            let name = memchr::memrchr(b'/', before).and_then(|at| Name::new(&before[at + 1..]));
            let form = name.and_then(|name| named.get::<Stream<'_>>(&*name));
            let Some(form) = form.filter(|form| !is_picture(form)) else { continue };
            self.run(&form)?;
            let resources = form.dict().get::<Dict<'_>>(b"Resources");
            let own = resources.and_then(|resources| resources.get::<Dict<'_>>(b"XObject"));
            let code = form.decoded().unwrap_or_default();
            self.run_forms(&code, own.as_ref().unwrap_or(named), depth + 1)?;
        }
        Ok(())
    }
}

/// The reader never unpacks one.
fn is_picture(stream: &Stream<'_>) -> bool {
    stream.dict().get::<Name<'_>>(b"Subtype").is_some_and(|subtype| &*subtype == b"Image")
}
