//! The first things that the controller received, for the report to list.

use panelspec_core::model::Sent;
use panelspec_core::tables::Command;

/// How many lines a list of commands or words has at most.
pub(crate) const MOST_LISTED: usize = 1000;

/// How many parameters of a command are kept.
const MOST_BYTES: usize = 32;

pub(crate) enum Item {
    Command {
        opcode: u8,
        command: Option<&'static Command>,
        params: Vec<Option<u8>>,
    },
    /// A number of bytes for the frame memory.
    Pixels(u64),
    /// A number of bytes whose command was not seen.
    Data(u64),
    Reset,
    /// Bytes may have gone by that could not be read.
    Lost,
}

#[derive(Default)]
pub(crate) struct Listing {
    /// Each with its time in ticks.
    pub items: Vec<(u64, Item)>,
    pub is_cut: bool,
    pub pixel_bytes: u64,
}

impl Listing {
    pub(super) fn push(&mut self, time: u64, item: Item) {
        if self.items.len() < MOST_LISTED {
            self.items.push((time, item));
        } else {
            self.is_cut = true;
        }
    }

    fn last(&mut self) -> Option<&mut Item> {
        self.items.last_mut().filter(|_| !self.is_cut).map(|last| &mut last.1)
    }

    pub(super) fn opcode(&mut self, time: u64, sent: Sent) {
        if let Some(opcode) = sent.opcode {
            self.push(time, Item::Command { opcode, command: sent.command, params: Vec::new() });
        }
    }

    pub(super) fn parameter(&mut self, time: u64, byte: Option<u8>) {
        match self.last() {
            Some(Item::Command { params, .. }) if params.len() < MOST_BYTES => params.push(byte),
            Some(Item::Command { .. }) => {}
            Some(Item::Data(count)) => *count += 1,
            _ => self.push(time, Item::Data(1)),
        }
    }

    #[inline]
    pub(super) fn pixel_byte(&mut self, time: u64) {
        self.pixel_bytes += 1;
        match self.last() {
            Some(Item::Pixels(count)) => *count += 1,
            _ => self.push(time, Item::Pixels(1)),
        }
    }

    pub(super) fn lose_track(&mut self, time: u64) {
        if !matches!(self.last(), Some(Item::Lost)) {
            self.push(time, Item::Lost);
        }
    }
}
