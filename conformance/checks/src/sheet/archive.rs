//! The zip file around a workbook, held to limits before the workbook is opened.

use std::borrow::Cow;
use std::fmt::Display;
use std::io::{Cursor, Read};

use zip::ZipArchive;

use crate::input::{InputError, quoted};

const MOST_UNPACKED: usize = 1 << 30;
/// The parts that are held in memory whole have limits of their own.
const MOST_SHARED_TEXT: usize = 128 << 20;
const MOST_SETTINGS: usize = 32 << 20;
const MOST_STYLE_TAGS: usize = 1_000_000;
/// No cell that a spreadsheet can hold takes more.
const LONGEST_TEXT: usize = 1 << 20;

pub(super) fn damaged(error: impl Display) -> InputError {
    InputError::new(format!("not a readable .xlsx workbook: {error}"))
}

/// A zip file gives the time of each part twice. Some writers let the two differ and spreadsheets
/// do not mind, but the library refuses such a part.
pub(super) fn with_agreeing_times(bytes: &[u8]) -> Cow<'_, [u8]> {
    const LOCAL_TIME: usize = 10;
    const CENTRAL_TIME: usize = 12;
    let time_at = |header: u64, offset: usize| {
        let start = usize::try_from(header).ok()?.checked_add(offset)?;
        Some((start, bytes.get(start..)?.get(..4)?))
    };
    let mut mended = Cow::Borrowed(bytes);
    let Ok(archive) = ZipArchive::new(Cursor::new(bytes)) else { return mended };
    for index in 0..archive.len() {
        if let Ok(part) = archive.by_index_data(index)
            && let Some((start, local)) = time_at(part.header_start(), LOCAL_TIME)
            && let Some((_, central)) = time_at(part.central_header_start(), CENTRAL_TIME)
            && local != central
        {
            mended.to_mut()[start..start + 4].copy_from_slice(central);
        }
    }
    mended
}

/// The sizes that the archive states may be missing or wrong, so each part is unpacked and counted.
pub(super) fn open(bytes: &[u8]) -> Result<ZipArchive<Cursor<&[u8]>>, InputError> {
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
    if archive.index_for_name("content.xml").is_some() {
        return Err(InputError::new("this is an OpenDocument file; save it as .xlsx or as CSV"));
    }
    if archive.decompressed_size().is_some_and(|size| size > MOST_UNPACKED as u128) {
        return Err(too_large());
    }
    let mut unpacked = 0;
    let mut buffer = vec![0; 1 << 16];
    for index in 0..archive.len() {
        // A part that cannot be unpacked matters only if the workbook needs it.
        let Ok(mut part) = archive.by_index(index) else { continue };
        let mut count = Count::of(&part.name().map_err(damaged)?);
        while let Ok(length @ 1..) = part.read(&mut buffer) {
            count.add(&buffer[..length])?;
            unpacked += length;
            if unpacked > MOST_UNPACKED {
                return Err(too_large());
            }
        }
    }
    Ok(archive)
}

fn too_large() -> InputError {
    InputError::new("the workbook unpacks to more than the limit of 1 GiB")
}

/// What one part has unpacked to so far.
struct Count {
    name: String,
    bytes: usize,
    tags: usize,
    since_tag: usize,
}

impl Count {
    fn of(name: &str) -> Self {
        Self { name: name.to_lowercase(), bytes: 0, tags: 0, since_tag: 0 }
    }

    fn add(&mut self, bytes: &[u8]) -> Result<(), InputError> {
        self.bytes += bytes.len();
        self.since_tag = match memchr::memrchr(b'<', bytes) {
            Some(at) => bytes.len() - at,
            None => self.since_tag + bytes.len(),
        };
        let is = |ending| self.name.ends_with(ending);
        let is_styles = is("styles.xml");
        let is_settings = is_styles || is("workbook.xml") || is("theme1.xml") || is(".rels");
        let is_shared_text = is("sharedstrings.xml");
        let is_read = is_settings || is_shared_text || self.name.contains("worksheets/");
        if is_styles {
            self.tags += memchr::memchr_iter(b'<', bytes).count();
        }
        let limit = if is_settings && self.bytes > MOST_SETTINGS {
            format!("{} MiB", MOST_SETTINGS >> 20)
        } else if is_shared_text && self.bytes > MOST_SHARED_TEXT {
            format!("{} MiB", MOST_SHARED_TEXT >> 20)
        } else if self.tags > MOST_STYLE_TAGS {
            format!("{MOST_STYLE_TAGS} tags")
        } else if is_read && self.since_tag > LONGEST_TEXT {
            format!("{} MiB for one text", LONGEST_TEXT >> 20)
        } else {
            return Ok(());
        };
        let part = quoted(&self.name);
        Err(InputError::new(format!("part {part} of the workbook is over the limit of {limit}")))
    }
}
