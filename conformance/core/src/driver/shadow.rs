//! What the driver knows of the panel's registers without reading them.

use core::marker::PhantomData;

use super::bus::serial;
use super::wire::{Placement, Wire};
use crate::Device;
use crate::register_state::{Edit, MAX_REGISTERS, RegisterState};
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

pub(super) struct Shadow<D: Device> {
    /// The last word that was sent to each register.
    words: RegisterState<D::Registers>,
    /// One bit for each register where one more write could cancel the last.
    unsettled: [u32; MAX_REGISTERS / 32],
}

/// The place in `unsettled` of the register of `edit`, and its bit there.
#[inline]
const fn flag_of(edit: &Edit) -> (usize, u32) {
    let index = edit.index as usize % MAX_REGISTERS;
    (index / 32, 1 << (index % 32))
}

impl<D: Device> Shadow<D> {
    pub(super) const NEW: Self = Self { words: RegisterState::new(D::ZEROS), unsettled: [0; _] };

    /// The word that the register of `edit` holds.
    pub(super) fn word(&self, edit: &Edit) -> u32 {
        self.words.value(edit)
    }

    pub(super) fn is_settled(&self) -> bool {
        self.unsettled.iter().all(|bits| *bits == 0)
    }

    pub(super) fn can_take(&self, edit: &Edit) -> bool {
        let (place, bit) = flag_of(edit);
        self.unsettled[place] & bit == 0
    }

    pub(super) fn settle(&mut self) {
        self.unsettled = [0; _];
    }

    pub(super) fn forget(&mut self) {
        self.words.reset();
    }

    /// Before the bus is used: a word may arrive although the bus reports an error.
    pub(super) fn sending(&mut self, edit: &Edit, word: u32) {
        if !Constants::<D>::WAITS_FOR_VSYNC {
            return;
        }
        if edit.writing(word).sets(Constants::<D>::RESET) && !Constants::<D>::RESETS_AT_ONCE {
            self.unsettled = [u32::MAX; _];
        } else {
            let (place, bit) = flag_of(edit);
            self.unsettled[place] |= bit;
        }
    }

    pub(super) fn sent(&mut self, edit: &Edit, word: u32) {
        self.words.write(&edit.writing(word), Constants::<D>::RESET);
    }
}
