//! The first block of an FST file, which says what its times are.

use std::io::{self, BufRead, Read, Seek};

use panelspec_core::Ratio;

use super::blocks::Block;
use super::bytes::{byte, invalid, number, stretch};
use crate::capture::read::chunks::text;
use crate::capture::read::timebase::Clocking;
use crate::capture::read::vcd::sampling_of_writer;

/// The block's length, less the eight bytes that give it.
const LENGTH: u64 = 321;

pub(super) struct Summary {
    pub end_time: u64,
    pub clocking: Clocking,
}

impl Summary {
    pub(super) fn read(input: &mut (impl BufRead + Seek), block: &Block) -> io::Result<Self> {
        let mut fields = stretch(input, block.place.clone())?;
        if fields.limit() != LENGTH {
            return Err(invalid("its header has the wrong length"));
        }
        let _start_time = number(&mut fields)?;
        let end_time = number(&mut fields)?;
        // A test of the byte order of real numbers, and five counts.
        fields.read_exact(&mut [0; 48])?;
        let tick = tick(byte(&mut fields)?.cast_signed());
        let tick = tick.ok_or_else(|| invalid("its timescale is out of range"))?;
        let mut writer = [0; 128];
        fields.read_exact(&mut writer)?;
        let writer = writer.split(|&byte| byte == 0).next().unwrap_or_default();
        let sampling = sampling_of_writer(&text(writer));
        Ok(Self { end_time, clocking: Clocking { tick, origin: 0, sampling } })
    }
}

/// Ten to the power of `exponent`.
fn tick(exponent: i8) -> Option<Ratio> {
    let scale = 10_i64.checked_pow(exponent.unsigned_abs().into())?;
    if exponent < 0 { Ratio::new(1, scale) } else { Ratio::new(scale, 1) }
}
