//! Judges what a host sends to a command controller.

pub(crate) mod frame;
pub(crate) mod limits;
pub(crate) mod listing;
pub(crate) mod receiver;
pub(crate) mod rgb_input;

use std::collections::BTreeSet;

use panelspec_core::model::Event;
use panelspec_core::tables::Transfer;
use panelspec_core::{Panel, Verdict};

use receiver::Receiver;
pub(crate) use receiver::Trust;

use super::tally::{Spot, Tally};
use crate::capture::read::matching::PinMap;
use crate::capture::read::pins::{Pins, Step};
use crate::capture::read::timebase::Timebase;

/// What the decoders of all buses report to.
pub(crate) struct Context {
    pub tally: Tally,
    pub receiver: Receiver,
    pub traffic: Traffic,
}

/// What went over the bus, beside the controller's bytes.
#[derive(Default)]
pub(crate) struct Traffic {
    pub has_writes: bool,
    pub has_reads: bool,
    /// Whether the analyser was so slow that it may have missed pulses of the clock.
    pub has_short_pulses: bool,
    /// How many transfers with such pulses came to whole bytes, and whether any transfer did not.
    pub whole_transfers: u64,
    pub has_broken_transfer: bool,
    /// Whether the clock ran while chip select was high.
    pub is_shared: bool,
    /// The clocks that came before anything showed where a byte begins.
    pub unframed_clocks: u64,
    /// The I2C address of the controller, and those of other devices.
    pub address: Option<u8>,
    pub other_addresses: BTreeSet<u8>,
}

impl Traffic {
    /// With pulses missing, a transfer comes to whole bytes only by chance, and so many hardly do.
    pub(crate) fn may_miss_clocks(&self) -> bool {
        const CONVINCING: u64 = 6;
        self.has_short_pulses && (self.has_broken_transfer || self.whole_transfers < CONVINCING)
    }

    #[inline]
    pub(crate) fn note(&mut self, direction: Transfer) {
        match direction {
            Transfer::Write => self.has_writes = true,
            Transfer::Read => self.has_reads = true,
        }
    }

    pub(crate) fn has(&self, direction: Transfer) -> bool {
        match direction {
            Transfer::Write => self.has_writes,
            Transfer::Read => self.has_reads,
        }
    }
}

impl Context {
    /// `None` if the panel takes no commands.
    pub(crate) fn new(
        panel: &'static Panel,
        pin_map: &PinMap,
        timebase: Timebase,
        wants_picture: bool,
    ) -> Option<Self> {
        Some(Self {
            receiver: Receiver::new(panel, pin_map, &timebase, wants_picture)?,
            tally: Tally::new(timebase),
            traffic: Traffic::default(),
        })
    }

    #[inline]
    pub(crate) fn receive(&mut self, byte: Event, time: u64, trust: Trust) {
        self.receiver.receive(byte, time, trust, &self.tally.timebase);
    }

    pub(crate) fn lose_track(&mut self, time: u64) {
        self.receiver.lose_track(time);
    }

    pub(crate) fn remark(
        &mut self,
        verdict: Verdict,
        subject: &'static str,
        time: u64,
        pins: Pins,
        message: impl FnOnce() -> String,
    ) {
        // A controller in reset heeds nothing, and hosts set up their pins meanwhile.
        if !self.receiver.judge().is_in_reset() {
            let spot = Spot { time, until: time, pins, ..Spot::default() };
            self.tally.remark(verdict, subject, spot, message);
        }
    }

    /// Whether the levels of `lines` at a sampling edge are known. If not, it says why.
    #[inline]
    pub(crate) fn can_read(&mut self, lines: Pins, before: &Step, now: &Step, bus: Pins) -> bool {
        if before.undefined & lines != 0 {
            self.undefined_line(now.time, bus);
            return false;
        }
        let is_raced = now.edges(before) & lines != 0 && self.tally.timebase.blur > 0;
        if is_raced {
            self.remark(Verdict::Unknown, "bus data", now.time, bus, || {
                "it changes in the same sample as the edge that takes it, so the byte is not known"
                    .to_owned()
            });
        }
        !is_raced
    }

    pub(crate) fn undefined_line(&mut self, time: u64, bus: Pins) {
        self.remark(Verdict::Fail, "undefined bus line", time, bus, || {
            "a line is X or Z within a byte".to_owned()
        });
    }

    /// The clocks so far make no whole bytes, and the capture may be to blame.
    pub(crate) fn broken_transfer(&mut self, time: u64, bus: Pins) {
        self.traffic.has_broken_transfer = true;
        self.remark(Verdict::Unknown, "byte boundary", time, bus, || {
            "the clocks before it make no whole bytes, so some may be missing from the capture"
                .to_owned()
        });
        self.lose_track(time);
    }

    pub(crate) fn incomplete_byte(&mut self, bits: u32, time: u64, bus: Pins) {
        if self.traffic.has_short_pulses {
            return self.broken_transfer(time, bus);
        }
        self.remark(Verdict::Warn, "incomplete byte", time, bus, || {
            format!("the transfer ends after {bits} of its bits, which are taken as lost")
        });
    }
}
