//! SPI with a D/C pin, and SPI with nine bits a byte.

use panelspec_core::Verdict;
use panelspec_core::model::byte_event;
use panelspec_core::tables::{BusKind, Edge, Measure, Transfer};

use super::choice::Wiring;
use crate::capture::judge::distances::SetupHold;
use crate::capture::judge::host::limits::{Limits, NOWHERE};
use crate::capture::judge::host::{Context, Trust};
use crate::capture::read::pins::{RESET, Step};

/// A clock that rests for this many cycles has most likely ended a byte.
const CYCLES_OF_A_PAUSE: u64 = 16;

/// How well it is known where bytes begin.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Alignment {
    Lost,
    /// From a pause or a change of D/C, until a second one bears it out.
    Guessed,
    /// From chip select or a reset, or borne out.
    Sure,
}

/// The bits so far of a byte.
#[derive(Default)]
struct Shift {
    count: u32,
    bits: u32,
    start: u64,
    is_unreadable: bool,
}

pub(super) struct Spi {
    wiring: Wiring,
    bits_per_byte: u32,
    limits: Limits,
    data: SetupHold,
    dc: SetupHold,
    alignment: Alignment,
    shift: Shift,
    /// Whether a clock pulse of this frame lasted one sample or raced the data, so that others may be missing.
    is_coarse: bool,
    /// The clocks so far of an answer, while the controller gives one.
    answer: Option<u64>,
    selected_at: Option<u64>,
    released_at: Option<u64>,
    /// The first sampling edge of the frame, and the last one with its direction.
    first_sample: Option<u64>,
    last_sample: Option<(u64, Transfer)>,
    last_edge: Option<u64>,
    quiet_since: u64,
}

impl Spi {
    /// The capture begins at `start`.
    pub(super) fn new(wiring: Wiring, start: u64) -> Self {
        let limits = Limits::new(wiring.bus, wiring.pins());
        Self {
            wiring,
            bits_per_byte: if wiring.bus.kind == BusKind::Spi9Bit { 9 } else { 8 },
            data: limits.setup_hold(Measure::SdaSetup, Measure::SdaHold),
            dc: limits.setup_hold(Measure::DcSetup, Measure::DcHold),
            limits,
            alignment: Alignment::Lost,
            shift: Shift::default(),
            is_coarse: false,
            answer: None,
            selected_at: None,
            released_at: None,
            first_sample: None,
            last_sample: None,
            last_edge: None,
            quiet_since: start,
        }
    }

    /// Forgets all that was seen so far.
    pub(super) fn restart(&mut self) {
        self.data.restart();
        self.dc.restart();
        self.released_at = None;
        self.quiet_since = u64::MAX;
        self.begin_frame(None, Alignment::Lost);
    }

    fn begin_frame(&mut self, selected_at: Option<u64>, alignment: Alignment) {
        self.selected_at = selected_at;
        self.alignment = alignment;
        self.shift = Shift::default();
        self.is_coarse = false;
        self.answer = None;
        self.first_sample = None;
        self.last_sample = None;
        self.last_edge = None;
    }

    #[inline]
    pub(super) fn step(&mut self, before: &Step, now: &Step, context: &mut Context) {
        let Wiring { select, clock, data, dc, .. } = self.wiring;
        let time = now.time;
        let changes = now.changes(before);
        let edges = now.edges(before);
        let was_selected = (before.high | before.undefined) & select == 0;
        let is_selected = (now.high | now.undefined) & select == 0;
        if edges & now.high & RESET != 0 {
            self.begin_frame(self.selected_at, Alignment::Sure);
        }
        if edges & select != 0 && is_selected {
            if let Some(released) = self.released_at {
                self.limits.write.cs_gap.measure(released, time, &NOWHERE, &mut context.tally);
            }
            self.begin_frame(Some(time), Alignment::Sure);
        }
        if edges & clock != 0 && (was_selected || is_selected) {
            self.clock(before, now, context);
        } else if edges & clock != 0 {
            context.traffic.is_shared = true;
        }
        if changes & data != 0 {
            self.data.change(time, &NOWHERE, &mut context.tally);
        }
        if changes & dc != 0 {
            self.dc.change(time, &NOWHERE, &mut context.tally);
        }
        if edges & dc != 0 && is_selected {
            self.dc_edge(now, context);
        }
        if was_selected && now.undefined & changes & (select | clock) != 0 {
            if self.shift.count > 0 {
                context.undefined_line(time, self.wiring.pins());
                context.lose_track(time);
            }
            self.restart();
        } else if was_selected && !is_selected {
            self.end_frame(time, context);
        }
    }

    #[inline]
    fn clock(&mut self, before: &Step, now: &Step, context: &mut Context) {
        let time = now.time;
        let rises = now.high & self.wiring.clock != 0;
        let samples = rises == (self.wiring.bus.edge == Edge::Rising);
        if self.alignment != Alignment::Sure {
            self.watch_for_pause(time, context);
        }
        let direction = if self.answer.is_some() { Transfer::Read } else { Transfer::Write };
        let tally = &mut context.tally;
        if let Some(edge) = self.last_edge.replace(time) {
            self.is_coarse |= time - edge <= tally.timebase.blur;
            context.traffic.has_short_pulses |= self.is_coarse;
            // The phase after a sampling edge still belongs to its bit.
            let of_bit = self.last_sample.filter(|_| !samples).map_or(direction, |last| last.1);
            let checks = self.limits.of(of_bit);
            let check = if rises { &mut checks.low } else { &mut checks.high };
            check.measure(edge, time, &NOWHERE, tally);
        }
        if !samples {
            return;
        }
        let checks = self.limits.of(direction);
        let first = *self.first_sample.get_or_insert(time);
        match (self.last_sample.replace((time, direction)), self.selected_at) {
            (Some((last, same)), _) if same == direction => {
                checks.period.measure(last, time, &NOWHERE, tally);
            }
            // Only now is it known that the frame is one of a read.
            (_, Some(selected)) => checks.cs_setup.measure(selected, first, &NOWHERE, tally),
            _ => {}
        }
        context.traffic.note(direction);
        match self.answer {
            Some(clocks) => self.answer_bit(clocks + 1, time, context),
            None => self.bit(before, now, context),
        }
    }

    fn watch_for_pause(&mut self, time: u64, context: &mut Context) {
        let quiet = time.saturating_sub(self.quiet_since);
        // A simulation begins with a shorter one.
        let is_first_ever = context.tally.timebase.blur == 0 && !context.traffic.has_writes;
        let cycles = if is_first_ever { 1 } else { CYCLES_OF_A_PAUSE };
        self.quiet_since = time;
        if quiet > self.wiring.period.saturating_mul(cycles) {
            self.likely_boundary(time, context);
        }
    }

    fn dc_edge(&mut self, now: &Step, context: &mut Context) {
        let is_command_next = now.high & self.wiring.dc == 0;
        if self.answer.is_some() {
            self.answer = self.answer.filter(|_| !is_command_next);
        } else if self.alignment != Alignment::Sure || self.is_coarse || self.wiring.select == 0 {
            self.likely_boundary(now.time, context);
        }
    }

    /// Something happened that drivers do between bytes.
    fn likely_boundary(&mut self, time: u64, context: &mut Context) {
        if self.shift.count > 0 {
            context.broken_transfer(time, self.wiring.pins());
            self.shift = Shift::default();
            self.alignment = Alignment::Guessed;
        } else if self.alignment == Alignment::Lost {
            self.alignment = Alignment::Guessed;
        } else if self.shift.start > 0 {
            self.alignment = Alignment::Sure;
            context.traffic.whole_transfers += u64::from(self.is_coarse);
            self.shift = Shift::default();
        }
    }

    #[inline]
    fn bit(&mut self, before: &Step, now: &Step, context: &mut Context) {
        let Wiring { data, dc, .. } = self.wiring;
        let time = now.time;
        self.data.sample(time, &NOWHERE, &mut context.tally);
        if self.alignment == Alignment::Lost {
            context.traffic.unframed_clocks += 1;
            return;
        }
        if self.shift.count == 0 {
            self.shift = Shift { start: time, ..Shift::default() };
        }
        self.shift.count += 1;
        self.shift.bits = self.shift.bits << 1 | u32::from(before.high & data != 0);
        self.shift.is_unreadable |= !context.can_read(data, before, now, self.wiring.pins());
        self.is_coarse |= self.shift.is_unreadable && context.tally.timebase.blur > 0;
        if self.shift.count < self.bits_per_byte {
            return;
        }
        self.shift.count = 0;
        if dc != 0 {
            self.dc.sample(time, &NOWHERE, &mut context.tally);
        }
        if !self.wiring.shows_bytes() {
            return;
        }
        let is_dc_unreadable = match dc {
            0 => self.shift.is_unreadable,
            _ => !context.can_read(dc, before, now, self.wiring.pins()),
        };
        if is_dc_unreadable {
            return context.lose_track(time);
        }
        let is_data = before.high & dc != 0 || self.shift.bits > 0xFF;
        let value = (!self.shift.is_unreadable).then_some(self.shift.bits as u8);
        let trust = match self.alignment {
            Alignment::Sure if self.is_coarse => Trust::Coarse,
            Alignment::Sure => Trust::Sure,
            _ => Trust::Doubtful,
        };
        context.receive(byte_event(is_data, value), time, trust);
        if !is_data && context.receiver.longest_answer().is_some() {
            self.answer = Some(0);
        }
    }

    /// The controller drives the data line, so its times are not the host's to keep.
    fn answer_bit(&mut self, clocks: u64, time: u64, context: &mut Context) {
        self.data.restart();
        self.answer = Some(clocks);
        let bytes = context.receiver.longest_answer().unwrap_or(0);
        // Drivers read a whole word, with a dummy clock, whatever the length of the answer.
        if clocks > bytes.saturating_add(4).saturating_mul(9) {
            context.remark(Verdict::Unknown, "end of a read", time, self.wiring.pins(), || {
                "the clock runs on past the answer, and nothing shows where the next command begins"
                    .to_owned()
            });
            context.lose_track(time);
            self.begin_frame(None, Alignment::Lost);
        }
    }

    fn end_frame(&mut self, time: u64, context: &mut Context) {
        if let Some((sampled, direction)) = self.last_sample {
            self.limits.of(direction).cs_hold.measure(sampled, time, &NOWHERE, &mut context.tally);
        }
        // In a simulation, a low level with no clocks is only the host in reset.
        self.released_at = self.selected_at.or(self.last_edge).map(|_| time);
        if self.wiring.shows_bytes() {
            if self.shift.count > 0 && self.alignment == Alignment::Sure && !self.is_coarse {
                context.incomplete_byte(self.shift.count, time, self.wiring.pins());
            } else {
                self.likely_boundary(time, context);
            }
        }
        self.begin_frame(None, Alignment::Lost);
    }
}
