//! The numbers and the compressed stretches of an FST file. No size is trusted: what is allocated
//! follows what the file really holds.

use std::io::{self, BufRead, BufReader, Read, Seek, SeekFrom};
use std::ops::Range;

use flate2::bufread::ZlibDecoder;

/// The most bytes that a table may take, unpacked.
pub(super) const MOST_BYTES: u64 = 1 << 30;

/// No packing makes more bytes than this of one.
const LARGEST_GAIN: u64 = 1032;

pub(super) fn invalid(cause: &'static str) -> io::Error {
    io::Error::new(io::ErrorKind::InvalidData, cause)
}

#[inline]
pub(super) fn byte(input: &mut impl Read) -> io::Result<u8> {
    let mut byte = [0];
    input.read_exact(&mut byte).map(|()| byte[0])
}

pub(super) fn number(input: &mut impl Read) -> io::Result<u64> {
    let mut bytes = [0; 8];
    input.read_exact(&mut bytes).map(|()| u64::from_be_bytes(bytes))
}

/// Seven bits a byte, lowest first. Also gives how many bits that was.
#[inline]
fn groups(input: &mut impl Read) -> io::Result<(u64, u32)> {
    let mut value = 0;
    for shift in (0..64).step_by(7) {
        let byte = byte(input)?;
        value |= u64::from(byte & 0x7F) << shift;
        if byte < 0x80 {
            return Ok((value, shift + 7));
        }
    }
    Err(invalid("a number is too long"))
}

#[inline]
pub(super) fn varint(input: &mut impl Read) -> io::Result<u64> {
    Ok(groups(input)?.0)
}

pub(super) fn signed_varint(input: &mut impl Read) -> io::Result<i64> {
    let (value, bits) = groups(input)?;
    let unused = 64_u32.saturating_sub(bits);
    Ok((value as i64) << unused >> unused)
}

/// The bytes of the file in `place`.
pub(super) fn stretch<R: BufRead + Seek>(
    input: &mut R,
    place: Range<u64>,
) -> io::Result<io::Take<&mut R>> {
    input.seek(SeekFrom::Start(place.start))?;
    Ok(input.take(place.end.saturating_sub(place.start)))
}

/// A table of `size` bytes, as a stream. It is compressed unless that would have saved nothing.
pub(super) fn table<'a>(
    input: &'a mut (impl BufRead + Seek),
    place: Range<u64>,
    size: u64,
) -> io::Result<BufReader<Box<dyn Read + 'a>>> {
    if size > MOST_BYTES {
        return Err(invalid("a table claims more than 1 GiB"));
    }
    let stored = stretch(input, place)?;
    Ok(BufReader::new(match stored.limit() == size {
        true => Box::new(stored),
        false => Box::new(ZlibDecoder::new(stored).take(size)),
    }))
}

/// How a block compresses the changes of each signal.
#[derive(Clone, Copy)]
pub(super) enum Packing {
    Lz4,
    FastLz,
    Zlib,
}

impl Packing {
    pub(super) fn from_mark(mark: u8) -> Self {
        match mark {
            b'4' => Self::Lz4,
            b'F' => Self::FastLz,
            _ => Self::Zlib,
        }
    }

    /// `stored` begins with its unpacked size, which is zero if it is not packed. Both forms
    /// together may take `room` bytes.
    pub(super) fn unpack(self, mut stored: io::Take<impl Read>, room: u64) -> io::Result<Vec<u8>> {
        let size = varint(&mut stored)?;
        let packed = all_of(stored, room.saturating_sub(size))?;
        if size == 0 { Ok(packed) } else { self.expand(&packed, size) }
    }

    pub(super) fn expand(self, packed: &[u8], size: u64) -> io::Result<Vec<u8>> {
        let mut bytes = vec![0; size.min(packed.len() as u64 * LARGEST_GAIN) as usize];
        let unpacked = match self {
            Self::Lz4 => lz4_flex::decompress_into(packed, &mut bytes).ok(),
            Self::FastLz => fastlz_rs::decompress_to_buf(packed, &mut bytes).ok(),
            Self::Zlib => {
                let mut decoder = ZlibDecoder::new(packed);
                // Reading past the end has the checksum compared.
                let more = decoder.read_exact(&mut bytes).and_then(|()| decoder.read(&mut [0]));
                more.ok().map(|more| bytes.len() + more)
            }
        };
        match unpacked.is_some_and(|unpacked| unpacked as u64 == size) {
            true => Ok(bytes),
            false => Err(invalid("a compressed part does not unpack")),
        }
    }
}

/// The bytes of a stretch of a block, if they fit in `room`.
pub(super) fn all_of(mut stored: io::Take<impl Read>, room: u64) -> io::Result<Vec<u8>> {
    if stored.limit() > room {
        return Err(invalid("the changes in one block are past the limit of 1 GiB"));
    }
    let mut bytes = vec![0; stored.limit() as usize];
    stored.read_exact(&mut bytes)?;
    Ok(bytes)
}
