//! The word on the wire joined to the registers behind it.

use super::bank::{Bank, Write};
use super::event::Transfer;
use super::fault::{Fault, Problem};
use super::word::{word_of, write_of};
use crate::Panel;
use crate::tables::Serial;

/// The registers of a panel, driven by serial frames and vertical sync. It has no clock.
///
/// What it finds on the way goes to a `report` function; [`audit`](Self::audit) adds what is
/// wrong with the state at the end.
#[derive(Clone)]
pub struct Controller {
    pub(super) panel: &'static Panel,
    pub(super) serial: &'static Serial,
    pub(super) bank: Bank,
    words: u64,
}

impl Controller {
    /// The panel just after power on. `None` if it has no registers, or over
    /// [`MAX_REGISTERS`](super::MAX_REGISTERS).
    pub fn new(panel: &'static Panel) -> Option<Self> {
        let serial = panel.serial?;
        let bank = Bank::new(panel, serial.map(), serial.latch)?;
        Some(Self { panel, serial, bank, words: 0 })
    }

    /// How many frames it has received, which is the number of the last one.
    pub const fn words(&self) -> u64 {
        self.words
    }

    /// Receives the bits that were clocked in while chip select was active, in that order.
    /// Returns the word that counts, or `None` if the panel ignores the frame.
    pub fn receive(
        &mut self,
        bits: impl IntoIterator<Item = bool>,
        mut report: impl FnMut(Fault),
    ) -> Option<u32> {
        self.receive_transfer(bits.into_iter().collect(), &mut report)
    }

    /// Receives a frame of exactly one word: the low bits of `word`.
    pub fn receive_word(&mut self, word: u32, mut report: impl FnMut(Fault)) {
        self.receive_transfer(Transfer::of_word(word, self.serial.frame.bits), &mut report);
    }

    /// Vertical sync: the writes since the last one take effect.
    pub fn vsync(&mut self, mut report: impl FnMut(Fault)) {
        self.bank.vsync(&mut report);
    }

    /// A pulse on the reset pin: every register goes back to its reset value at once.
    pub fn reset_by_pin(&mut self, mut report: impl FnMut(Fault)) {
        self.bank.reset(None, &mut report);
    }

    pub(super) fn receive_transfer(
        &mut self,
        transfer: Transfer,
        report: &mut dyn FnMut(Fault),
    ) -> Option<u32> {
        self.words += 1;
        let number = self.words;
        let mut blame = |problem| report(Fault { word: Some(number), problem });
        let word = word_of(self.serial, transfer, &mut blame)?;
        if let Some((register, value)) = write_of(self.serial, word, &mut blame) {
            self.bank.write(register, Write { value, word: number }, report);
        }
        Some(word)
    }

    /// A frame that comes while the reset pin is active. Whatever its shape, it does nothing.
    pub(super) fn lose_transfer(&mut self, transfer: Transfer, report: &mut dyn FnMut(Fault)) {
        self.words += 1;
        if let Some(word) = word_of(self.serial, transfer, &mut |_| {})
            && let Some((register, value)) = write_of(self.serial, word, &mut |_| {})
            && value != register.reset
        {
            let problem = Problem::LostToReset { register, by: None };
            report(Fault { word: Some(self.words), problem });
        }
    }
}
