//! The one judge of a stream of commands and of the waits between events. It runs in the compiler,
//! in the model and in the command line, so all of it is `const fn`.

mod audit;
mod finding;
mod kept;
mod parameters;
mod receive;
mod timers;
mod unseen;
mod wording;

use core::time::Duration;

pub use audit::Expected;
pub use finding::{CommandFinding, Observed};
pub(crate) use kept::selects_page;
pub use receive::Sent;

use self::finding::Findings;
use self::kept::Kept;
use self::receive::Reception;
use self::timers::{Happening, Timers};
use super::event::{Control, Event};
use crate::Panel;
use crate::tables::{
    Command, CommandRole, Commands, Field, Parameter, PinChange, ResetKind, Role, Signal, Trigger,
};

/// A controller, or any panel with waits, that events happen to.
///
/// Each call returns only its own findings. They include the waits that were kept.
#[derive(Clone)]
pub struct CommandJudge {
    panel: &'static Panel,
    commands: &'static Commands,
    kept: Kept,
    timers: Timers,
    reception: Reception,
    findings: Findings,
    is_in_reset: bool,
    resets: u64,
}

impl CommandJudge {
    /// The panel in its state after power on, with no wait pending.
    pub const fn new(panel: &'static Panel) -> Self {
        let commands = match panel.chip().commands {
            Some(commands) => commands,
            None => &Commands::BLANK,
        };
        Self {
            panel,
            commands,
            kept: Kept::after_power_on(commands),
            timers: Timers::new(panel),
            reception: Reception::NONE,
            findings: Findings::NONE,
            is_in_reset: false,
            resets: 0,
        }
    }

    /// Takes the time between any two events as uncertain by this much, as it is in a capture.
    pub const fn set_resolution(&mut self, resolution: Duration) {
        self.timers.resolution = timers::nanoseconds(resolution);
    }

    /// Gives the length of a frame, for the waits that are counted in frames.
    pub const fn set_frame_period(&mut self, period: Duration) {
        self.timers.frame_period = timers::nanoseconds(period);
    }

    /// Says that the stream would show this event. Any other pin may have changed unseen, so it is
    /// not missed where the datasheet wants it first.
    pub const fn watch(&mut self, event: Trigger) {
        self.timers.watch(event);
    }

    /// Lets `event` happen. A wrong number of parameters is found when the command ends.
    pub const fn apply(&mut self, event: Event) -> &[CommandFinding] {
        self.findings.clear();
        self.happen(event);
        self.findings.as_slice()
    }

    /// Sends a whole command. `None` stands for a byte that is not known.
    ///
    /// Where parameters are sent as opcodes, nothing on the wire marks the end of a command, so
    /// the bytes may hold several commands, or a part of one.
    pub const fn send(&mut self, opcode: Option<u8>, params: &[Option<u8>]) -> &[CommandFinding] {
        self.findings.clear();
        self.command_byte(opcode);
        each!(byte in params => { self.parameter_on_wire(*byte) });
        if !self.commands.params_as_commands {
            self.close();
        }
        self.findings.as_slice()
    }

    /// [`send`](Self::send) for known bytes. If they are `meant` as a command that they do not mean
    /// on the selected page, that fails.
    pub(crate) const fn send_as(
        &mut self,
        meant: Option<&'static Command>,
        opcode: u8,
        params: &[u8],
    ) -> &[CommandFinding] {
        self.findings.clear();
        match meant {
            Some(_) => self.open(Some(opcode), meant),
            None => self.command_byte(Some(opcode)),
        }
        each!(byte in params => { self.parameter_on_wire(Some(*byte)) });
        if !self.commands.params_as_commands {
            self.close();
        }
        self.findings.as_slice()
    }

    /// The least nanoseconds that the wait at `place` has run for, if it still runs.
    pub(crate) const fn running_for(&self, place: usize) -> Option<u64> {
        self.timers.running_for(place)
    }

    /// Ends the latest command.
    pub const fn end(&mut self) -> &[CommandFinding] {
        self.apply(Event::EndCommand)
    }

    /// The latest command, whether or not it has ended.
    pub const fn current(&self) -> Option<Sent> {
        if self.reception.sent.number == 0 { None } else { Some(self.reception.sent) }
    }

    /// Whether the latest command has room for another byte of parameters.
    pub const fn expects_parameter(&self) -> bool {
        self.reception.expects_parameter()
    }

    /// Whether a byte with D/C high would go to the frame memory.
    pub const fn takes_pixels(&self) -> bool {
        if self.is_in_reset {
            return false;
        }
        match self.reception.sent.command {
            _ if self.commands.params_as_commands => true,
            Some(command) if self.reception.is_open && !self.expects_parameter() => {
                command.is(CommandRole::WriteMemory) || command.is(CommandRole::WriteMemoryContinue)
            }
            _ => false,
        }
    }

    /// The place of the selected command page. `None` if it is undocumented or not known.
    pub const fn page(&self) -> Option<usize> {
        self.kept.page
    }

    /// The place of the value of the state at `place`, if that is known.
    pub const fn state(&self, place: usize) -> Option<u8> {
        if place < self.commands.states.len() { self.kept.state(place) } else { None }
    }

    /// The code that a field holds, if that is known.
    pub const fn code(&self, parameter: &Parameter, field: &Field) -> Option<u32> {
        self.kept.code(parameter, field)
    }

    /// The code of the first field with this role, if there is one and it is known.
    pub const fn code_of(&self, role: Role) -> Option<u32> {
        let (_, parameter, field) = some!(self.commands.field_with(role));
        self.code(parameter, field)
    }

    /// How many resets of any kind there were.
    pub const fn resets(&self) -> u64 {
        self.resets
    }

    /// Whether the reset pin is active.
    pub const fn is_in_reset(&self) -> bool {
        self.is_in_reset
    }

    const fn happen(&mut self, event: Event) {
        match event {
            Event::DataByte(byte) => self.data_byte(byte),
            Event::CommandByte(byte) => self.command_byte(byte),
            Event::UnknownData => self.unknown_data(),
            Event::EndCommand => self.close(),
            Event::Wait(time) => self.timers.pass(time, Some(time)),
            Event::WaitBetween(least, most) => self.timers.pass(least, most),
            Event::Edge(edge) => self.edge(edge),
            Event::Assert(Control::Reset) => self.edge(reset_pin(PinChange::Fall)),
            Event::Release(Control::Reset) => self.edge(reset_pin(PinChange::Rise)),
            Event::Assert(Control::Supply) => {
                self.close();
                self.reset(ResetKind::Power);
            }
            Event::Write(_) => self.mark(Happening::Command(None)),
            Event::Assert(_) | Event::Release(_) => {}
        }
    }

    const fn edge(&mut self, edge: Trigger) {
        let begins_reset = edge.is_reset_edge(false);
        let ends_reset = edge.is_reset_edge(true);
        if begins_reset || ends_reset {
            self.close();
        }
        self.mark(Happening::Edge(edge));
        if begins_reset {
            self.is_in_reset = true;
        }
        // Only now, since the wait after a reset depends on the state that it interrupted.
        if ends_reset {
            self.is_in_reset = false;
            self.reset(ResetKind::Hardware);
        }
    }

    /// Ends the waits before something that takes no time, and starts those after it.
    const fn mark(&mut self, happening: Happening) {
        self.timers.end(happening, None, &self.kept, &mut self.findings);
        self.timers.start(happening, self.timers.now, &self.kept);
    }

    const fn reset(&mut self, kind: ResetKind) {
        self.resets += 1;
        self.kept.reset(self.commands, kind);
        if !matches!(kind, ResetKind::Software) {
            self.timers.forget_commands();
        }
    }
}

const fn reset_pin(change: PinChange) -> Trigger {
    Trigger::Pin { name: "", signal: Some(Signal::Reset), change }
}
