//! What the driver knows of the panel's registers without reading them.

use core::marker::PhantomData;

use super::bus::serial;
use super::wire::{Placement, Wire};
use crate::Device;
use crate::register_state::{Edit, MAX_REGISTERS};
use crate::tables::{Latch, RegisterMap, Role};

/// The few numbers that a driver takes from the tables, all at compile time. The bits of each
/// [`Edit`] lie as in the word.
pub(super) struct Constants<D>(PhantomData<D>);

impl<D: Device> Constants<D> {
    const MAP: RegisterMap = serial::<D>().map();
    pub(super) const WIRE: Wire = Wire::of::<D>();
    pub(super) const RESET: Option<Edit> =
        Self::in_word(Edit::activate(Self::MAP, Role::GlobalReset));
    pub(super) const STANDBY: Edit = Self::standby(Edit::activate(Self::MAP, Role::Standby));
    pub(super) const RUN: Edit = Self::standby(Edit::deactivate(Self::MAP, Role::Standby));
    const WAITS_FOR_VSYNC: bool = matches!(serial::<D>().latch, Latch::Vsync);
    const RESETS_AT_ONCE: bool =
        matches!(Self::MAP.field_with(Role::GlobalReset), Some((_, field)) if field.immediate);

    const fn in_word(edit: Option<Edit>) -> Option<Edit> {
        match edit {
            Some(edit) if (edit.index as usize) < MAX_REGISTERS => {
                Some(Placement::InWord.place(serial::<D>(), edit))
            }
            _ => None,
        }
    }

    const fn standby(edit: Option<Edit>) -> Edit {
        Self::in_word(edit).expect("this panel has no standby field")
    }

    /// A change of nothing to the register at `address`.
    pub(super) const fn register(address: u32) -> Edit {
        Self::in_word(Edit::at(Self::MAP, address)).expect("the panel has this register")
    }

    pub(super) const fn read_word(address: u32) -> u32 {
        match serial::<D>().frame.read_word(address) {
            Some(word) if serial::<D>().readable => word,
            _ => panic!("the datasheet of this panel describes no read"),
        }
    }
}

/// A set of the registers of `D`.
struct Flags<D> {
    words: [u32; MAX_REGISTERS / 32],
    device: PhantomData<fn() -> D>,
}

impl<D: Device> Flags<D> {
    const NONE: Self = Self { words: [0; _], device: PhantomData };

    /// How many of the words are used. With one, as for most panels, each loop below is gone.
    const USED: usize = match serial::<D>().registers.len() {
        0 => 1,
        count @ ..MAX_REGISTERS => count.div_ceil(32),
        _ => MAX_REGISTERS / 32,
    };

    fn contains(&self, edit: &Edit) -> bool {
        self.words[edit.index as usize / 32 % Self::USED] & 1 << (edit.index % 32) != 0
    }

    fn insert(&mut self, edit: &Edit) {
        self.words[edit.index as usize / 32 % Self::USED] |= 1 << (edit.index % 32);
    }

    fn is_empty(&self) -> bool {
        // Unlike an iterator's, this loop is gone early enough for the words to stay in registers.
        let mut any = 0;
        let mut place = 0;
        while place < Self::USED {
            any |= self.words[place];
            place += 1;
        }
        any == 0
    }

    fn fill(&mut self, word: u32) {
        self.words[..Self::USED].fill(word);
    }
}

pub(super) struct Shadow<D: Device> {
    /// The last word that was sent to each register of `written`.
    words: D::Registers,
    /// The registers that were written since the last reset.
    written: Flags<D>,
    /// The registers where one more write could cancel the last.
    unsettled: Flags<D>,
}

impl<D: Device> Shadow<D> {
    pub(super) const fn new() -> Self {
        Self { words: D::ZEROS, written: Flags::NONE, unsettled: Flags::NONE }
    }

    /// The word that the register of `edit` holds.
    pub(super) fn word(&self, edit: &Edit) -> u32 {
        match self.words.as_ref().get(edit.index as usize) {
            Some(word) if self.written.contains(edit) => *word,
            _ => edit.reset,
        }
    }

    pub(super) fn is_settled(&self) -> bool {
        self.unsettled.is_empty()
    }

    pub(super) fn can_take(&self, edit: &Edit) -> bool {
        !self.unsettled.contains(edit)
    }

    pub(super) fn settle(&mut self) {
        self.unsettled.fill(0);
    }

    pub(super) fn forget(&mut self) {
        self.written.fill(0);
    }

    /// Before the bus is used: a word may arrive although the bus reports an error.
    pub(super) fn sending(&mut self, edit: &Edit, word: u32) {
        if !Constants::<D>::WAITS_FOR_VSYNC {
            return;
        }
        if edit.writing(word).sets(Constants::<D>::RESET) && !Constants::<D>::RESETS_AT_ONCE {
            self.unsettled.fill(u32::MAX);
        } else {
            self.unsettled.insert(edit);
        }
    }

    pub(super) fn sent(&mut self, edit: &Edit, word: u32) {
        if edit.writing(word).sets(Constants::<D>::RESET) {
            self.forget();
        } else if let Some(last) = self.words.as_mut().get_mut(edit.index as usize) {
            *last = word;
            self.written.insert(edit);
        }
    }
}
