//! Device trees, as source or compiled.

mod binary;
mod source;
mod timings;
mod tree;
mod value;

use super::c::{self, Dialect};
use crate::input::InputError;
use crate::mode::{ModeFile, ReadOptions};

pub(super) const MAGIC: [u8; 4] = [0xD0, 0x0D, 0xFE, 0xED];

pub(super) fn read_source(text: &str, options: &ReadOptions) -> Result<ModeFile, InputError> {
    let code = c::preprocess(text, options, Dialect::DeviceTree)?;
    let modes = source::parse(&code.tokens).and_then(|tree| timings::modes(&tree));
    code.annotate(modes.map(|modes| ModeFile::new("device tree source", modes)))
}

pub(super) fn read_binary(bytes: &[u8]) -> Result<ModeFile, InputError> {
    Ok(ModeFile::new("compiled device tree", timings::modes(&binary::parse(bytes)?)?))
}
