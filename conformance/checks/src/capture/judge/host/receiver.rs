//! The controller at the far end of the bus: turns bytes and edges into the model's events.

use std::time::Duration;

use panelspec_core::model::{CommandFinding, CommandJudge, Control, Event, Observed};
use panelspec_core::tables::{CommandRole, Commands, PinChange, Role, Trigger};
use panelspec_core::{Panel, Ratio, Verdict};

use super::frame::FrameMemory;
use super::limits::NOWHERE;
use super::listing::{Item, Listing};
use crate::capture::judge::tally::Spot;
use crate::capture::judge::values::undecided;
use crate::capture::read::matching::{PinMap, waits_of_pins};
use crate::capture::read::pins::{POWER, Pins, RESET, Step};
use crate::capture::read::timebase::Timebase;
use crate::commands::{CommandLog, entry_of};
use crate::report::Entry;

/// No driver pauses for this long between an opcode and its parameters.
const LONG_SILENCE: Duration = Duration::from_millis(50);

/// Whether a byte is surely the one that was sent.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Trust {
    Sure,
    /// Its clock has pulses of one sample. Only the whole capture tells whether any are missing.
    Coarse,
    /// It may straddle two bytes.
    Doubtful,
}

pub(crate) struct Receiver {
    commands: &'static Commands,
    pub log: CommandLog,
    pub listing: Listing,
    pub memory: Option<FrameMemory>,
    /// What the module requires and does not get.
    pub audit: Vec<Entry>,
    /// The edges that waits of commands begin or end with: the pin, its new level, the trigger.
    edges: Vec<(Pins, bool, Trigger)>,
    pins: Pins,
    /// The rows of the waits between pins, which are judged from their timelines.
    judged_elsewhere: Vec<&'static str>,
    elapsed: Duration,
    /// Faults of the commands up to this number may be faults of the decoding.
    doubtful_through: u64,
    /// Whether a byte with D/C low may be a parameter of a command that was not seen.
    may_be_within: bool,
    is_in_pixels: bool,
    /// Whether every command since a reset was seen, and one of them turned the display on.
    pub follows_reset: bool,
    is_started: bool,
    /// Whether pixels were written while settings that place them may not have been seen.
    pub draws_blind: bool,
    /// Whether any byte may not be the one that was sent.
    pub has_doubts: bool,
    /// How many entries the log had at the first coarse byte.
    coarse_from: Option<usize>,
}

impl Receiver {
    pub(super) fn new(
        panel: &'static Panel,
        pin_map: &PinMap,
        timebase: &Timebase,
        wants_picture: bool,
    ) -> Option<Self> {
        let commands = panel.chip().commands?;
        let mut log = CommandLog::new(panel, 0);
        log.judge.set_resolution(duration(timebase.blur, timebase));
        log.judge.lose_track();
        let edges = edges_of_waits(panel, pin_map);
        let has_memory = wants_picture && panel.chip().memory.is_some();
        Some(Self {
            commands,
            log,
            listing: Listing::default(),
            memory: has_memory.then(|| FrameMemory::new(panel, commands)),
            audit: Vec::new(),
            pins: edges.iter().fold(RESET | POWER, |pins, edge| pins | edge.0),
            edges,
            judged_elsewhere: waits_of_pins(panel).map(|wait| wait.row.id).collect(),
            elapsed: Duration::ZERO,
            doubtful_through: 0,
            may_be_within: commands.params_as_commands,
            is_in_pixels: false,
            follows_reset: false,
            is_started: false,
            draws_blind: false,
            has_doubts: false,
            coarse_from: None,
        })
    }

    /// The pins that [`follow_pins`](Self::follow_pins) heeds.
    #[inline]
    pub(crate) fn pins(&self) -> Pins {
        self.pins
    }

    #[inline]
    pub(crate) fn judge(&self) -> &CommandJudge {
        &self.log.judge
    }

    /// The most bytes that the controller now answers with. `None` unless a read was just sent.
    pub(crate) fn longest_answer(&self) -> Option<u64> {
        let command = self.judge().current()?.command.filter(|command| command.is_read())?;
        let bytes = command.returns.last().map_or(0, |last| last.end() as u64);
        Some(if command.returns_stream { u64::MAX } else { bytes })
    }

    /// With 12 bits a pixel, a wide bus does not carry the bytes that a narrow one does.
    pub(crate) fn has_whole_bytes_per_pixel(&self) -> bool {
        if self.memory.is_none() {
            return true;
        }
        let Some((_, parameter, field)) = self.commands.field_with(Role::BitsPerPixel) else {
            return true;
        };
        let meaning = self.judge().code(parameter, field).and_then(|code| field.meaning(code));
        meaning.is_none_or(|meaning| meaning.value != Some(Ratio::whole(12)))
    }

    #[inline]
    pub(super) fn receive(&mut self, event: Event, time: u64, trust: Trust, timebase: &Timebase) {
        match event {
            // Nothing is left to judge in the midst of pixels, which are most of a capture.
            Event::DataByte(_) if self.is_in_pixels => {
                self.listing.pixel_byte(time);
                self.memory.iter_mut().for_each(|memory| memory.apply(event));
            }
            Event::CommandByte(None) => self.lose_track(time),
            Event::CommandByte(byte) | Event::DataByte(byte) => {
                self.receive_byte(event, byte, time, trust, timebase);
            }
            _ => {}
        }
    }

    fn receive_byte(
        &mut self,
        event: Event,
        byte: Option<u8>,
        time: u64,
        trust: Trust,
        timebase: &Timebase,
    ) {
        let is_data = matches!(event, Event::DataByte(_));
        let count = self.log.count();
        let is_pixel = is_data && self.judge().takes_pixels();
        let silence = duration(time, timebase).saturating_sub(self.elapsed);
        if std::mem::take(&mut self.may_be_within) && !is_data && silence < LONG_SILENCE {
            // Parameters that are taken for opcodes put the next few commands out of step too.
            let longest = self.commands.rows.iter().map(|it| it.most_bytes()).max().unwrap_or(0);
            self.doubtful_through = count + longest as u64;
        }
        if trust == Trust::Coarse {
            self.coarse_from.get_or_insert(self.log.others.len());
        } else if trust == Trust::Doubtful {
            self.doubtful_through = self.doubtful_through.max(count + u64::from(!is_data));
            self.has_doubts = true;
        }
        self.happen(event, time, timebase);
        self.is_in_pixels = is_pixel;
        self.draws_blind |= is_pixel && !self.follows_reset;
        match self.judge().current().filter(|sent| sent.number > count) {
            Some(sent) => {
                self.listing.opcode(time, sent);
                self.is_started |= sent.command.is_some_and(|it| it.is(CommandRole::DisplayOn));
            }
            None if is_pixel => self.listing.pixel_byte(time),
            None => self.listing.parameter(time, byte),
        }
    }

    /// Bytes may have gone by that could not be read.
    pub(super) fn lose_track(&mut self, time: u64) {
        self.log.judge.lose_track();
        self.listing.lose_track(time);
        self.memory.iter_mut().for_each(FrameMemory::lose_track);
        self.may_be_within = self.commands.params_as_commands;
        self.is_in_pixels = false;
        self.follows_reset = false;
    }

    /// A change of the reset pin or of a rail.
    pub(crate) fn follow_pins(&mut self, before: &Step, now: &Step, timebase: &Timebase) {
        let time = now.time;
        let edges = now.edges(before);
        if edges & now.high & POWER != 0 {
            self.happen(Event::Assert(Control::Supply), time, timebase);
        }
        for place in 0..self.edges.len() {
            let (pin, level, trigger) = self.edges[place];
            if now.level(pin) == Some(!level) {
                self.log.judge.watch(trigger);
            } else if edges & pin != 0 {
                self.happen(Event::Edge(trigger), time, timebase);
            }
        }
        match now.level(RESET) {
            Some(false) if !self.judge().is_in_reset() => {
                self.happen(Event::Assert(Control::Reset), time, timebase);
                self.listing.push(time, Item::Reset);
            }
            Some(true) | None if self.judge().is_in_reset() => {
                self.happen(Event::Release(Control::Reset), time, timebase);
                // With no edge to count from, no wait is known to have begun now.
                if edges & RESET == 0 {
                    self.lose_track(time);
                }
            }
            _ => {}
        }
        self.is_in_pixels = false;
    }

    /// The capture ends, maybe within a command and maybe within the start-up.
    pub(crate) fn finish(&mut self, may_miss_clocks: bool, timebase: &Timebase) {
        let sent = self.judge().current();
        let is_short = sent.is_some_and(|sent| {
            sent.command.is_some_and(|command| sent.bytes < command.fewest_bytes() as u64)
        });
        if is_short {
            self.doubtful_through = self.log.count();
        }
        self.judge_event(Event::EndCommand, 0, timebase);
        if let Some(first) = self.coarse_from.filter(|_| may_miss_clocks) {
            self.has_doubts = true;
            for entry in &mut self.log.others[first..] {
                entry.verdict = Verdict::Unknown;
                entry.finding = entry.finding.map(undecided);
            }
        }
        if self.is_audited() {
            self.audit = self.log.judge.audit().iter().map(entry_of).collect();
        }
    }

    /// Whether the capture shows a whole start-up, in which what a module requires must be.
    pub(crate) fn is_audited(&self) -> bool {
        self.follows_reset && self.is_started && !self.has_doubts
    }

    fn happen(&mut self, event: Event, time: u64, timebase: &Timebase) {
        let now = duration(time, timebase);
        let waited = now.saturating_sub(std::mem::replace(&mut self.elapsed, now));
        self.log.judge.apply(Event::Wait(waited));
        let resets = self.judge().resets();
        self.judge_event(event, time, timebase);
        self.memory.iter_mut().for_each(|memory| memory.apply(event));
        if self.judge().resets() > resets {
            self.follows_reset = true;
            self.is_started = false;
            self.may_be_within = false;
        }
    }

    fn judge_event(&mut self, event: Event, time: u64, timebase: &Timebase) {
        let place = Spot { time, ..NOWHERE }.place(timebase);
        let Self { log, judged_elsewhere, doubtful_through, .. } = self;
        log.apply_revising(event, &place, |mut finding: CommandFinding| {
            if let Observed::Wait { wait, .. } | Observed::Unordered { wait } = finding.about
                && judged_elsewhere.contains(&wait.row.id)
            {
                return None;
            }
            let is_doubtful = finding.number.is_some_and(|number| number <= *doubtful_through);
            if is_doubtful && matches!(finding.verdict, Verdict::Fail | Verdict::Warn) {
                finding.verdict = Verdict::Unknown;
                if let Observed::Wait { finding, .. } | Observed::OutOfRange { finding, .. } =
                    &mut finding.about
                {
                    *finding = undecided(*finding);
                }
            }
            Some(finding)
        });
    }

    /// Whether any fault may have been turned into an unknown.
    pub(crate) fn doubts_commands(&self) -> bool {
        self.doubtful_through > 0
    }
}

/// The changes of captured pins that some wait names, but for those of the reset pin.
fn edges_of_waits(panel: &Panel, pin_map: &PinMap) -> Vec<(Pins, bool, Trigger)> {
    let mut edges = Vec::new();
    let waits = (0..).map_while(|place| panel.wait(place));
    for trigger in waits.flat_map(|wait| [wait.after, wait.before]) {
        let Trigger::Pin { name, signal, change } = trigger else { continue };
        let Some(followed) = pin_map.followed.iter().find(|it| it.name == name) else { continue };
        if followed.pin == RESET || edges.iter().any(|&(pin, _, _)| pin == followed.pin) {
            continue;
        }
        let [up, down] = match change {
            PinChange::On | PinChange::Off => [PinChange::On, PinChange::Off],
            _ => [PinChange::Rise, PinChange::Fall],
        };
        edges.push((followed.pin, true, Trigger::Pin { name, signal, change: up }));
        edges.push((followed.pin, false, Trigger::Pin { name, signal, change: down }));
    }
    edges
}

fn duration(ticks: u64, timebase: &Timebase) -> Duration {
    let tick = timebase.clocking.tick;
    let scaled = u128::from(ticks).saturating_mul(tick.numerator() as u128 * 1_000_000_000);
    let nanoseconds = scaled.div_ceil(tick.denominator() as u128);
    Duration::from_nanos(u64::try_from(nanoseconds).unwrap_or(u64::MAX))
}
