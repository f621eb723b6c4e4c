//! The numbers and the compressed stretches of an FST file. No size is trusted: what is allocated
//! follows what the file really holds.

use std::io::{self, BufRead, BufReader, Read, Seek, SeekFrom};
use std::ops::Range;

use flate2::bufread::ZlibDecoder;

/// The most bytes that a table may take, unpacked.
pub(super) const MOST_BYTES: u64 = 1 << 30;

/// LZ4 and FastLZ make at most 255 bytes of one.
const LARGEST_GAIN: u64 = 256;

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

    /// `stored` begins with its unpacked size, which is zero if it is not packed.
    pub(super) fn unpack(self, mut stored: impl Read, room: u64) -> io::Result<Vec<u8>> {
        let (size, mut packed) = (varint(&mut stored)?, Vec::new());
        stored.take(room + 1).read_to_end(&mut packed)?;
        if size.max(packed.len() as u64) > room {
            return Err(invalid("the changes in one block take more than 1 GiB"));
        }
        if size == 0 {
            return Ok(packed);
        }
        let mut bytes = match self {
            Self::Zlib => Vec::new(),
            _ => vec![0; size.min(packed.len() as u64 * LARGEST_GAIN) as usize],
        };
        let unpacked = match self {
            Self::Lz4 => lz4_flex::decompress_into(&packed, &mut bytes).ok(),
            Self::FastLz => fastlz_rs::decompress_to_buf(&packed, &mut bytes).ok(),
            Self::Zlib => ZlibDecoder::new(&packed[..]).take(size + 1).read_to_end(&mut bytes).ok(),
        };
        match unpacked == Some(size as usize) {
            true => Ok(bytes),
            false => Err(invalid("the changes of a signal do not unpack")),
        }
    }
}
