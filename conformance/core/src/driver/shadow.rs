//! What the driver knows of the panel's registers without reading them.

use core::marker::PhantomData;

use super::bus::{Wire, serial};
use super::script::Edit;
use crate::Device;
use crate::model::MAX_REGISTERS;
use crate::tables::{Latch, Role};

/// The few numbers that a driver takes from the tables, all at compile time.
pub(super) struct Facts<D>(PhantomData<D>);

impl<D: Device> Facts<D> {
    pub(super) const WIRE: Wire = Wire::of::<D>();
    pub(super) const RESET: Option<Edit> = Edit::switch(serial::<D>(), Role::GlobalReset, true);
    pub(super) const STANDBY: Edit = Self::standby(true);
    pub(super) const RUN: Edit = Self::standby(false);
    const WAITS_FOR_VSYNC: bool = matches!(serial::<D>().latch, Latch::Vsync);
    const RESETS_AT_ONCE: bool =
        matches!(serial::<D>().field_with(Role::GlobalReset), Some((_, field)) if field.immediate);

    const fn standby(acts: bool) -> Edit {
        Edit::switch(serial::<D>(), Role::Standby, acts).expect("this panel has no standby field")
    }

    /// A change of nothing to the register at `address`.
    pub(super) const fn register(address: u32) -> Edit {
        Edit::new(serial::<D>(), address, 0, 0).expect("the panel has this register")
    }

    pub(super) const fn read_word(address: u32) -> u32 {
        match serial::<D>().frame.read_word(address) {
            Some(word) if serial::<D>().readable => word,
            _ => panic!("the datasheet of this panel describes no read"),
        }
    }
}

/// One bit per register.
type Set = [u32; MAX_REGISTERS / 32];

pub(super) struct Shadow<D: Device> {
    /// For each register, the last word sent XOR its reset word, so that zeros mean reset.
    changes: D::Registers,
    /// The registers where one more write could cancel the last.
    unsettled: Set,
}

impl<D: Device> Shadow<D> {
    pub(super) const NEW: Self = Self { changes: D::ZEROS, unsettled: [0; _] };

    /// The word that the register of `edit` holds.
    pub(super) fn word(&self, edit: &Edit) -> u32 {
        edit.reset ^ self.changes.as_ref().get(usize::from(edit.index)).unwrap_or(&0)
    }

    pub(super) fn is_settled(&self) -> bool {
        self.unsettled.iter().all(|bits| *bits == 0)
    }

    pub(super) fn can_take(&self, edit: &Edit) -> bool {
        self.unsettled[usize::from(edit.index / 32)] >> (edit.index % 32) & 1 == 0
    }

    pub(super) fn settle(&mut self) {
        self.unsettled = [0; _];
    }

    pub(super) fn forget(&mut self) {
        self.changes = D::ZEROS;
    }

    /// Before the bus is used: a word may arrive although the bus reports an error.
    pub(super) fn sending(&mut self, edit: &Edit, word: u32) {
        if !Facts::<D>::WAITS_FOR_VSYNC {
            return;
        }
        if Self::resets(edit, word) && !Facts::<D>::RESETS_AT_ONCE {
            self.unsettled = [u32::MAX; _];
        } else {
            self.unsettled[usize::from(edit.index / 32)] |= 1 << (edit.index % 32);
        }
    }

    pub(super) fn sent(&mut self, edit: &Edit, word: u32) {
        if Self::resets(edit, word) {
            self.forget();
        } else if let Some(change) = self.changes.as_mut().get_mut(usize::from(edit.index)) {
            *change = word ^ edit.reset;
        }
    }

    fn resets(edit: &Edit, word: u32) -> bool {
        Facts::<D>::RESET.is_some_and(|reset| reset.is_in(edit.index, word))
    }
}
