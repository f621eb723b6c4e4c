//! Device trees, as source or compiled.

mod binary;
mod compatible;
mod link;
mod lists;
mod ltdc;
mod overlay;
mod source;
mod timing;
mod tree;
mod value;

use super::preprocessed::preprocess;
use crate::c::{Dialect, ReadOptions};
use crate::input::InputError;
use crate::mode::compatible::Parts;
use crate::mode::file::ModeFile;

pub(super) const MAGIC: [u8; 4] = [0xD0, 0x0D, 0xFE, 0xED];

pub(super) fn read_source(
    text: &str,
    options: &ReadOptions,
    parts: Parts,
) -> Result<ModeFile, InputError> {
    let code = preprocess(text, options, Dialect::DeviceTree)?;
    code.annotate(
        source::parse(&code.tokens).and_then(|tree| modes(tree, "device tree source", parts)),
    )
}

pub(super) fn read_binary(bytes: &[u8], parts: Parts) -> Result<ModeFile, InputError> {
    modes(binary::parse(bytes)?, "compiled device tree", parts)
}

fn modes(mut tree: tree::Tree, format: &'static str, parts: Parts) -> Result<ModeFile, InputError> {
    tree.index_phandles();
    overlay::apply(&mut tree)?;
    let mut file = lists::modes(&tree, format)?;
    if file.count() == 0 {
        return Err(no_timing(&tree, parts.refusal(&file)));
    }
    parts.remark(&mut file);
    Ok(file)
}

/// `of_compatible` is the error for a tree that names its panel.
fn no_timing(tree: &tree::Tree, of_compatible: Option<InputError>) -> InputError {
    let error = InputError::new("the device tree has no `panel-timing` or `display-timings`");
    match tree.ids().find_map(|id| tree[id].unknown_macro) {
        Some(name) => {
            let remark = format!("unknown macro `{}`", name.text());
            name.blame(of_compatible.unwrap_or(error).adding(&remark))
        }
        None => of_compatible.unwrap_or(error),
    }
}
