//! The flattened device tree of the Devicetree Specification, chapter 5.

use super::tree::{MAX_NAME_LENGTH, ROOT, Tree};
use super::value::{Origin, Property, Value};
use crate::input::InputError;

const BEGIN_NODE: usize = 1;
const END_NODE: usize = 2;
const PROPERTY: usize = 3;
const NOP: usize = 4;
const END: usize = 9;

/// The versions with the layout that is read here.
const VERSIONS: [usize; 2] = [16, 17];

#[derive(Clone, Copy)]
struct Reader<'a> {
    bytes: &'a [u8],
    at: usize,
}

impl<'a> Reader<'a> {
    fn error(&self, cause: impl Into<String>) -> InputError {
        Origin::Byte(self.at.min(self.bytes.len())).error(cause)
    }

    /// `length` bytes, and the padding to the next multiple of four.
    fn take(&mut self, length: usize) -> Result<&'a [u8], InputError> {
        let taken = self.bytes.get(self.at..).and_then(|rest| rest.get(..length));
        let taken = taken.ok_or_else(|| self.error("the device tree is cut off or damaged"))?;
        self.at = (self.at + length).next_multiple_of(4);
        Ok(taken)
    }

    fn word(&mut self) -> Result<usize, InputError> {
        Ok(self.take(4)?.iter().fold(0, |word, &byte| word << 8 | usize::from(byte)))
    }

    fn name(&mut self) -> Result<String, InputError> {
        let rest = self.bytes.get(self.at..).unwrap_or_default();
        let length = rest.iter().take(MAX_NAME_LENGTH).position(|&byte| byte == 0);
        let length = length.ok_or_else(|| self.error("a name in the device tree has no end"))?;
        Ok(String::from_utf8_lossy(&self.take(length + 1)?[..length]).into_owned())
    }
}

pub(super) fn parse(bytes: &[u8]) -> Result<Tree<'_>, InputError> {
    let header = |index: usize| Reader { bytes, at: 4 * index }.word();
    let (size, structure, strings) = (header(1)?, header(2)?, header(3)?);
    let (version, oldest_compatible) = (header(5)?, header(6)?);
    if version < VERSIONS[0] || oldest_compatible > VERSIONS[1] {
        return Err(
            Origin::Byte(20).error(format!("device tree version {version} is not supported"))
        );
    }
    let bytes = bytes.get(..size).ok_or_else(|| {
        let cause = format!("the device tree is cut off: its header gives it {size} bytes");
        Origin::Byte(bytes.len()).error(cause)
    })?;
    let mut reader = Reader { bytes, at: structure };
    let (mut tree, mut open) = (Tree::new(Origin::Byte(structure)), Vec::new());
    loop {
        let origin = Origin::Byte(reader.at);
        match (reader.word()?, open.last().copied()) {
            (BEGIN_NODE, parent) => {
                let name = reader.name()?;
                open.push(parent.map_or(Ok(ROOT), |parent| tree.child(parent, &name, origin))?);
            }
            (END_NODE, Some(_)) => drop(open.pop()),
            (PROPERTY, Some(node)) => {
                let (length, name_offset) = (reader.word()?, reader.word()?);
                let name = Reader { bytes, at: strings.saturating_add(name_offset) }.name()?;
                let value = Value::Compiled(reader.take(length)?);
                tree[node].set(name, Property::new(origin, value));
            }
            (NOP, _) => {}
            (END, None) => return Ok(tree),
            (token, _) => {
                return Err(origin.error(format!(
                    "the device tree is damaged: token {token:#x} is out of place"
                )));
            }
        }
    }
}
