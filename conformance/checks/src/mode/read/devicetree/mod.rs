//! Device trees, as source or compiled.

mod binary;
mod link;
mod lists;
mod overlay;
mod source;
mod timing;
mod tree;
mod value;

use super::preprocessed::preprocess;
use crate::c::{Dialect, ReadOptions};
use crate::input::InputError;
use crate::mode::file::ModeFile;

pub(super) const MAGIC: [u8; 4] = [0xD0, 0x0D, 0xFE, 0xED];

pub(super) fn read_source(text: &str, options: &ReadOptions) -> Result<ModeFile, InputError> {
    let code = preprocess(text, options, Dialect::DeviceTree)?;
    code.annotate(source::parse(&code.tokens).and_then(|tree| modes(tree, "device tree source")))
}

pub(super) fn read_binary(bytes: &[u8]) -> Result<ModeFile, InputError> {
    modes(binary::parse(bytes)?, "compiled device tree")
}

fn modes(mut tree: tree::Tree, format: &'static str) -> Result<ModeFile, InputError> {
    tree.index_phandles();
    overlay::apply(&mut tree)?;
    lists::modes(&tree, format)
}
