//! The 8080 bus: a byte or a pixel for each pulse of a strobe.

use panelspec_core::Verdict;
use panelspec_core::model::{Event, byte_event};
use panelspec_core::tables::{Edge, Measure, Transfer};

use super::choice::Wiring;
use crate::capture::judge::distances::SetupHold;
use crate::capture::judge::host::limits::{LeadingSetup, Limits, NOWHERE};
use crate::capture::judge::host::{Context, Trust};
use crate::capture::read::pins::{Pins, Step};

#[derive(Clone, Copy, Default)]
struct Strobe {
    /// The edge that began the pulse under way.
    began: Option<u64>,
    /// The edge that ended the last pulse for the controller.
    ended: Option<u64>,
}

pub(super) struct Parallel {
    wiring: Wiring,
    limits: Limits,
    data: SetupHold,
    dc_setup: LeadingSetup,
    select_setup: LeadingSetup,
    /// For writes, then for reads.
    strobes: [Strobe; 2],
    /// Until the first pulse after it.
    selected_at: Option<u64>,
    released_at: Option<u64>,
    dc_changed: Option<u64>,
    /// The end of the last pulse: since chip select fell, and since D/C changed.
    last_pulse: Option<(u64, Transfer)>,
    dc_sampled: Option<(u64, Transfer)>,
}

impl Parallel {
    pub(super) fn new(wiring: Wiring) -> Self {
        let limits = Limits::new(wiring.bus, wiring.pins());
        Self {
            wiring,
            data: limits.setup_hold(Measure::SdaSetup, Measure::SdaHold),
            dc_setup: limits.leading_setup(Measure::DcSetup),
            select_setup: limits.leading_setup(Measure::CsSetup),
            limits,
            strobes: Default::default(),
            selected_at: None,
            released_at: None,
            dc_changed: None,
            last_pulse: None,
            dc_sampled: None,
        }
    }

    /// Forgets all that was seen so far.
    pub(super) fn restart(&mut self) {
        self.data.restart();
        self.strobes = Default::default();
        self.selected_at = None;
        self.released_at = None;
        self.dc_changed = None;
        self.last_pulse = None;
        self.dc_sampled = None;
    }

    #[inline]
    pub(super) fn step(&mut self, before: &Step, now: &Step, context: &mut Context) {
        let Wiring { select, clock, read_strobe, data, dc, .. } = self.wiring;
        let time = now.time;
        let changes = now.changes(before);
        let edges = now.edges(before);
        let was_selected = (before.high | before.undefined) & select == 0;
        for (pin, direction) in [(clock, Transfer::Write), (read_strobe, Transfer::Read)] {
            if edges & pin == 0 {
                continue;
            }
            if self.is_active(pin, now) {
                self.strobes[direction as usize].began = Some(time);
            } else if was_selected {
                self.pulse(direction, before, now, context);
            } else {
                context.traffic.is_shared = true;
            }
        }
        let tally = &mut context.tally;
        if changes & data != 0 {
            self.data.change(time, &NOWHERE, tally);
        }
        if changes & dc != 0 {
            if let Some((sampled, direction)) = self.dc_sampled.take() {
                self.limits.of(direction).dc_hold.measure(sampled, time, &NOWHERE, tally);
            }
            self.dc_changed = (edges & dc != 0).then_some(time);
        }
        if edges & select != 0 && !was_selected {
            if let Some(released) = self.released_at {
                self.limits.write.cs_gap.measure(released, time, &NOWHERE, tally);
            }
            self.selected_at = Some(time);
        } else if edges & select != 0 {
            self.release(now, context);
        }
    }

    fn is_active(&self, strobe: Pins, step: &Step) -> bool {
        let ends_high = strobe != self.wiring.clock || self.wiring.bus.edge == Edge::Rising;
        step.level(strobe) == Some(!ends_high)
    }

    fn release(&mut self, now: &Step, context: &mut Context) {
        let time = now.time;
        let last_pulse = self.last_pulse.take();
        if let Some((ended, direction)) = last_pulse {
            self.limits.of(direction).cs_hold.measure(ended, time, &NOWHERE, &mut context.tally);
        }
        let is_seen_whole = self.selected_at.take().is_some() || last_pulse.is_some();
        self.released_at = is_seen_whole.then_some(time);
        if is_seen_whole && self.is_active(self.wiring.clock, now) {
            context.remark(Verdict::Unknown, "write strobe", time, self.wiring.pins(), || {
                "chip select rises while it is active, so the byte is not decoded".to_owned()
            });
            context.lose_track(time);
        }
    }

    /// A pulse ends `now`.
    fn pulse(&mut self, direction: Transfer, before: &Step, now: &Step, context: &mut Context) {
        let time = now.time;
        let tally = &mut context.tally;
        let strobe = &mut self.strobes[direction as usize];
        // A strobe that is active from the start only goes to its idle level.
        let Some(began) = strobe.began.take() else { return };
        let checks = self.limits.of(direction);
        let mut shortest = time - began;
        checks.low.measure(began, time, &NOWHERE, tally);
        if let Some(ended) = strobe.ended.replace(time) {
            shortest = shortest.min(began - ended);
            checks.high.measure(ended, began, &NOWHERE, tally);
            checks.period.measure(ended, time, &NOWHERE, tally);
        }
        if let Some(selected) = self.selected_at.take() {
            checks.cs_setup.measure(selected, time, &NOWHERE, tally);
            self.select_setup.measure(direction, selected, began, tally);
        }
        if let Some(changed) = self.dc_changed.take() {
            self.dc_setup.measure(direction, changed, began, tally);
        }
        context.traffic.has_short_pulses |= shortest <= tally.timebase.blur;
        self.last_pulse = Some((time, direction));
        self.dc_sampled = self.last_pulse;
        context.traffic.note(direction);
        if direction == Transfer::Read {
            return self.data.restart();
        }
        self.data.sample(time, &NOWHERE, &mut context.tally);
        if self.wiring.shows_bytes() {
            self.write(before, now, context);
        }
    }

    fn write(&mut self, before: &Step, now: &Step, context: &mut Context) {
        let Wiring { data, dc, .. } = self.wiring;
        let time = now.time;
        if !context.can_read(dc, before, now, self.wiring.pins()) {
            return context.lose_track(time);
        }
        let is_data = before.high & dc != 0;
        // No count of clocks would show that a pulse is missing, so one doubt holds for all.
        let trust = if context.traffic.has_short_pulses { Trust::Coarse } else { Trust::Sure };
        let lowest = data.trailing_zeros();
        let byte = |place: u32, context: &mut Context| {
            let is_readable = context.can_read(0xFF << place, before, now, self.wiring.pins());
            is_readable.then_some((before.high >> place) as u8)
        };
        // Commands and parameters take the lowest eight lines, and only pixels all of them.
        let is_pixel = is_data && context.receiver.judge().takes_pixels();
        match data.count_ones() {
            16 if is_pixel && context.receiver.has_whole_bytes_per_pixel() => {
                let high = byte(lowest + 8, context);
                context.receive(Event::DataByte(high), time, trust);
            }
            9.. if is_pixel => return context.receive(Event::DataByte(None), time, trust),
            _ => {}
        }
        let low = byte(lowest, context);
        context.receive(byte_event(is_data, low), time, trust);
    }
}
