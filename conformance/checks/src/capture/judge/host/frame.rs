//! The frame memory. Unlike a verdict, a picture may rest on guesses, if the report names them.

use panelspec_core::model::{Event, Screen};
use panelspec_core::tables::{CommandRole, Commands, Role};
use panelspec_core::{Panel, Ratio};

/// What nearly all drivers choose.
pub(crate) const USUAL_BITS_PER_PIXEL: i64 = 16;

#[derive(Clone)]
pub(crate) struct FrameMemory {
    commands: &'static Commands,
    pub screen: Screen<Vec<u8>>,
}

impl FrameMemory {
    /// As a driver would have left it, since the capture may begin at any time.
    pub(super) fn new(panel: &'static Panel, commands: &'static Commands) -> Self {
        let mut memory = Self { commands, screen: Screen::new(panel, Vec::new()) };
        memory.switch_on();
        if let Some((command, _, field)) = commands.field_with(Role::BitsPerPixel)
            && command.most_bytes() == 1
            && let Some(usual) =
                field.codes.iter().find(|it| it.value == Some(Ratio::whole(USUAL_BITS_PER_PIXEL)))
        {
            memory.apply(Event::CommandByte(Some(command.opcode)));
            memory.apply(Event::DataByte(field.set(0, usual.code).map(|value| value as u8)));
        }
        memory.lose_track();
        memory
    }

    #[inline]
    pub(super) fn apply(&mut self, event: Event) {
        self.screen.apply(event, |_| ());
    }

    /// Data goes nowhere until the next command.
    pub(super) fn lose_track(&mut self) {
        self.apply(Event::EndCommand);
    }

    /// Wakes the controller and turns its display on.
    pub(crate) fn switch_on(&mut self) {
        self.apply(Event::EndCommand);
        for role in [CommandRole::Wake, CommandRole::DisplayOn] {
            if let Some(command) = self.commands.with_role(role) {
                self.apply(Event::CommandByte(Some(command.opcode)));
            }
        }
    }
}
