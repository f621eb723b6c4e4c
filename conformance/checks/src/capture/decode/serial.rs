//! The serial lines: their AC limits, and the frames that they carry.

use std::collections::BTreeMap;

use panelspec_core::tables::{Edge, Measure, Serial};
use panelspec_core::{Panel, Verdict};

use crate::capture::judge::device::Device;
use crate::capture::judge::distances::{DistanceCheck, SetupHold, rows_measuring};
use crate::capture::judge::tally::{Spot, Tally};
use crate::capture::read::pins::{CS, HIDDEN, Pins, SCL, SDA, SERIAL, Step};

/// Frames of this many bits or more are counted together.
pub(crate) const LONGEST_COUNTED: u64 = 128;

/// Past this many frames, only the first of each length is drawn.
const FRAMES_DRAWN: u64 = 64;

/// The bits of a frame of any length. Only its two ends can count.
#[derive(Default)]
struct Transfer {
    start: u64,
    count: u64,
    first: u64,
    last: u64,
    undefined: u64,
    /// The last sampling edge, and the last edge of either kind.
    sampled: Option<u64>,
    edge: Option<u64>,
    /// Whether a clock pulse lasted a single sample, so that others may be missing.
    is_coarse: bool,
    /// Whether the data changed in the same sample as a sampling edge, so that a bit may be wrong.
    is_raced: bool,
}

impl Transfer {
    fn push(&mut self, bit: Option<bool>) {
        self.last = self.last << 1 | u64::from(bit == Some(true));
        self.undefined = self.undefined << 1 | u64::from(bit.is_none());
        self.count += 1;
        if self.count <= 64 {
            self.first = self.last;
        }
    }

    fn bits(&self) -> impl Iterator<Item = bool> {
        let kept = self.count.min(64);
        (0..self.count).map(move |index| match index < kept {
            true => self.first >> (kept - 1 - index) & 1 == 1,
            false => self.last.unbounded_shr((self.count - 1 - index).min(64) as u32) & 1 == 1,
        })
    }
}

pub(crate) struct Decoder {
    serial: &'static Serial,
    captured: Pins,
    cs_setup: DistanceCheck,
    cs_hold: DistanceCheck,
    cs_gap: DistanceCheck,
    low: DistanceCheck,
    high: DistanceCheck,
    period: DistanceCheck,
    data: SetupHold,
    /// The frame under way, if its start was seen.
    frame: Option<Transfer>,
    released: Option<u64>,
    at: Spot,
    /// How many frames there were of each length.
    pub lengths: BTreeMap<u64, u64>,
    /// Whether the capture begins within a frame.
    pub begins_within: bool,
    /// The sampling edges since chip select was last high, if no frame is under way.
    unframed: u64,
    /// Whether the clock ran while chip select was high.
    pub clocks_others: bool,
    /// The frames to draw in case the model finds a fault in them.
    pub undrawn: Vec<Spot>,
}

impl Decoder {
    pub(crate) fn new(panel: &Panel, captured: Pins) -> Option<Self> {
        let check = |measure| DistanceCheck::new(rows_measuring(panel, &[], measure), SERIAL);
        Some(Self {
            serial: panel.serial.filter(|_| captured & CS != 0)?,
            captured,
            cs_setup: check(Measure::CsSetup),
            cs_hold: check(Measure::CsHold),
            cs_gap: check(Measure::CsGap),
            low: check(Measure::SclLow),
            high: check(Measure::SclHigh),
            period: check(Measure::SclPeriod),
            data: SetupHold::new(check(Measure::SdaSetup), check(Measure::SdaHold)),
            frame: None,
            released: None,
            at: Spot::default(),
            lengths: BTreeMap::new(),
            begins_within: false,
            unframed: 0,
            clocks_others: false,
            undrawn: Vec::new(),
        })
    }

    /// How many whole frames there were.
    pub(crate) fn frames(&self) -> u64 {
        self.at.word - u64::from(self.ends_within())
    }

    pub(crate) fn ends_within(&self) -> bool {
        self.frame.is_some()
    }

    /// Frames may have gone by unseen, so the next gap between two is not known.
    pub(crate) fn lose_track(&mut self) {
        self.released = None;
        self.data.restart();
    }

    pub(crate) fn step(
        &mut self,
        before: &Step,
        now: &Step,
        device: &mut Device,
        tally: &mut Tally,
    ) {
        let time = now.time;
        let edges = now.edges(before);
        let select = (edges & CS != 0).then_some(now.high & CS == 0);
        if now.changes(before) & CS != 0 {
            let clocks = std::mem::take(&mut self.unframed);
            if self.doubt_unframed(clocks, time, tally) {
                device.lose_track();
            }
        }
        if select == Some(true) {
            self.at.word += 1;
            if let Some(released) = self.released {
                self.cs_gap.measure(released, time, &self.at, tally);
            }
            self.frame = Some(Transfer { start: time, ..Transfer::default() });
        }
        if edges & SCL != 0 {
            self.clock(before, now, tally);
        }
        if now.changes(before) & SDA != 0 {
            self.data.change(time, &self.at, tally);
        }
        if select == Some(false) {
            // In a simulation, a low level with no clocks is only the host in reset.
            self.begins_within |= self.at.word == 0 && tally.timebase.blur > 0;
            self.released = (self.frame.is_some() || self.begins_within).then_some(time);
            if let Some(frame) = self.frame.take() {
                self.end(&frame, time, device, tally);
            }
        } else if now.undefined & (CS | SCL) & self.captured != 0 && self.frame.take().is_some() {
            let spot = Spot { time, until: time, pins: SERIAL, ..self.at };
            // All at once is a dump that was turned off, or a host that let go of the lines.
            if now.undefined & self.captured & SERIAL != self.captured & SERIAL {
                tally.remark(Verdict::Fail, "undefined serial line", spot, || {
                    "chip select or the clock is X or Z within a frame".to_owned()
                });
            } else if now.high & HIDDEN == 0 {
                tally.remark(Verdict::Unknown, "abandoned frame", spot, || {
                    "the serial lines all go to X or Z within it, so it is not decoded".to_owned()
                });
            }
            device.lose_track();
        }
    }

    /// The capture ends at `time`.
    pub(crate) fn finish(&mut self, time: u64, tally: &mut Tally) {
        let clocks = self.frame.as_ref().map_or(self.unframed, |frame| frame.count);
        self.doubt_unframed(clocks, time, tally);
    }

    /// Clocks that lack an edge of chip select on one side. Returns whether they may be a word.
    fn doubt_unframed(&self, clocks: u64, time: u64, tally: &mut Tally) -> bool {
        let may_be_word = clocks >= u64::from(self.serial.frame.bits);
        if may_be_word {
            let spot = Spot { time, until: time, pins: SERIAL, ..Spot::default() };
            tally.remark(Verdict::Unknown, "unframed clocks", spot, || {
                format!("{clocks} clocks have no edge of chip select before them, or none after them, so they are not decoded")
            });
        }
        may_be_word
    }

    fn clock(&mut self, before: &Step, now: &Step, tally: &mut Tally) {
        let rises = now.high & SCL != 0;
        let samples = rises == (self.serial.edge == Edge::Rising);
        let Some(frame) = &mut self.frame else {
            let is_deselected = now.level(CS) == Some(true);
            self.clocks_others |= is_deselected && samples && before.level(CS) == Some(true);
            self.unframed += u64::from(samples && !is_deselected);
            self.begins_within |= self.at.word == 0 && before.level(CS) == Some(false);
            return;
        };
        if let Some(edge) = frame.edge.replace(now.time) {
            frame.is_coarse |= now.time - edge <= tally.timebase.blur;
            let check = if rises { &mut self.low } else { &mut self.high };
            check.measure(edge, now.time, &self.at, tally);
        }
        if samples {
            match frame.sampled.replace(now.time) {
                Some(last) => self.period.measure(last, now.time, &self.at, tally),
                None => self.cs_setup.measure(frame.start, now.time, &self.at, tally),
            }
            if is_answer(self.serial, frame) {
                self.data.restart();
                frame.push(Some(false));
            } else {
                self.data.sample(now.time, &self.at, tally);
                frame.push(before.level(SDA));
                frame.is_raced |= tally.timebase.blur > 0 && now.edges(before) & SDA != 0;
            }
        }
    }

    fn end(&mut self, frame: &Transfer, time: u64, device: &mut Device, tally: &mut Tally) {
        if let Some(sampled) = frame.sampled {
            self.cs_hold.measure(sampled, time, &self.at, tally);
        }
        if self.captured & SCL == 0 {
            return;
        }
        let spot = Spot { time: frame.start, until: time, pins: SERIAL, ..self.at };
        let alike = self.lengths.entry(frame.count.min(LONGEST_COUNTED)).or_default();
        *alike += 1;
        if *alike == 1 || spot.word <= FRAMES_DRAWN {
            self.undrawn.push(spot);
        }
        let count = frame.count;
        let word = u64::from(self.serial.frame.bits);
        if frame.is_coarse && count != word {
            let message = || {
                format!(
                    "{count} clocks were seen, but some last one sample, so others may be missing; sample at least twice as fast"
                )
            };
            tally.remark(Verdict::Unknown, "frame length", spot, message);
            device.lose_track();
        } else if self.captured & SDA == 0 {
            if count < word {
                tally.remark(Verdict::Fail, "short frame", spot, || {
                    format!("{count} clocks, and a word has {word}")
                });
            }
        } else if frame.is_raced && count >= word {
            let message = || {
                "the data changes in the same sample as the clock, so the word is not known"
                    .to_owned()
            };
            tally.remark(Verdict::Unknown, "serial data", spot, message);
            device.lose_track();
        } else if frame.undefined != 0 {
            tally.remark(Verdict::Fail, "undefined serial data", spot, || {
                "the data line is X or Z at a sampling edge".to_owned()
            });
            device.lose_track();
        } else {
            device.receive(frame.bits(), spot, tally);
        }
    }
}

/// Whether the next bit is the panel's answer to a read, which the host does not drive.
fn is_answer(serial: &Serial, frame: &Transfer) -> bool {
    let layout = &serial.frame;
    let Some(place) = u64::from(layout.bits).checked_sub(frame.count + 1) else { return false };
    layout.read_flag.is_some_and(|flag| u64::from(flag.bit) > place)
        && layout.is_read((frame.last << (place + 1)) as u32)
        && layout.data_of(1 << place) != 0
}
