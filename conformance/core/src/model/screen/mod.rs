//! A controller with its frame memory: the judge says what each byte is, and this keeps the pixels.

mod memory;
mod page_writer;
mod picture;
mod rgb_writer;

pub use picture::Picture;

use self::memory::Memory;
use self::page_writer::PageWriter;
use self::picture::Modes;
use self::rgb_writer::RgbWriter;
use super::event::{Control, Event};
use super::judge::{CommandFinding, CommandJudge};
use crate::Panel;
use crate::tables::{CommandRole, Commands, MemoryLayout, Role};

/// A judge and the frame memory that its commands write. `S` holds the bytes.
#[derive(Clone)]
pub struct Screen<S> {
    panel: &'static Panel,
    judge: CommandJudge,
    memory: Memory<S>,
    modes: Modes,
    rgb: RgbWriter,
    pages: PageWriter,
    /// The number of the last command that has acted here.
    followed: u64,
    resets: u64,
}

/// The fields of a controller, by their roles.
#[derive(Clone, Copy)]
struct Settings<'a> {
    commands: &'static Commands,
    judge: &'a CommandJudge,
}

impl<'a> Settings<'a> {
    fn new(panel: &'static Panel, judge: &'a CommandJudge) -> Self {
        Self { commands: panel.chip().commands.unwrap_or(&Commands::BLANK), judge }
    }

    /// The code of a field, or `absent` if the controller has none. `None` if it is not known.
    fn code_or(self, role: Role, absent: u32) -> Option<u32> {
        match self.commands.field_with(role) {
            Some((_, parameter, field)) => self.judge.code(parameter, field),
            None => Some(absent),
        }
    }

    /// Whether a switch acts, or `absent` if the controller has none.
    fn is_on_or(self, role: Role, absent: bool) -> Option<bool> {
        match self.commands.field_with(role) {
            Some((_, parameter, field)) => Some(self.judge.code(parameter, field)? == field.active),
            None => Some(absent),
        }
    }

    fn is_on(self, role: Role) -> Option<bool> {
        self.is_on_or(role, false)
    }

    fn has(self, role: CommandRole) -> bool {
        self.commands.with_role(role).is_some()
    }
}

impl<S: Extend<u8> + AsRef<[u8]> + AsMut<[u8]>> Screen<S> {
    /// The controller after power on. `storage` grows to four bytes for each pixel of its memory.
    pub fn new(panel: &'static Panel, storage: S) -> Self {
        let judge = CommandJudge::new(panel);
        Self {
            panel,
            memory: Memory::new(panel.chip().memory, storage),
            modes: Modes::after_reset(Settings::new(panel, &judge)),
            rgb: RgbWriter::default(),
            pages: PageWriter::default(),
            followed: 0,
            resets: 0,
            judge,
        }
    }

    /// The judge, for its state.
    pub fn judge(&self) -> &CommandJudge {
        &self.judge
    }

    /// The judge, to set it up or to audit it. Events must go through [`apply`](Self::apply).
    pub fn judge_mut(&mut self) -> &mut CommandJudge {
        &mut self.judge
    }

    /// Lets `event` happen, and reports each finding, kept waits too.
    pub fn apply(&mut self, event: Event, mut report: impl FnMut(&CommandFinding)) {
        match event {
            Event::DataByte(byte) if self.judge.takes_pixels() => self.pixel_byte(byte),
            Event::UnknownData if self.judge.takes_pixels() => self.memory.forget(),
            Event::Assert(Control::Supply) => self.memory.forget(),
            _ => {}
        }
        self.judge.apply(event).iter().for_each(&mut report);
        self.follow();
    }

    /// What the glass shows now. `None` if the controller has no frame memory.
    pub fn picture(&self) -> Option<Picture<'_>> {
        let shape = self.panel.chip().memory?;
        let glass = self.panel.controller.and_then(|controller| controller.glass);
        let settings = Settings::new(self.panel, &self.judge);
        Some(Picture::new(self.memory.view(), shape.layout, glass, self.modes, settings))
    }

    fn pixel_byte(&mut self, byte: Option<u8>) {
        match self.panel.chip().memory.map(|shape| shape.layout) {
            Some(MemoryLayout::Rgb) => self.rgb.write(byte, &mut self.memory),
            Some(MemoryLayout::Pages) => self.pages.write(byte, &mut self.memory),
            None => {}
        }
    }

    /// Acts on a reset, and on each command once its parameters are in.
    fn follow(&mut self) {
        let settings = Settings::new(self.panel, &self.judge);
        if self.judge.resets() != self.resets {
            self.resets = self.judge.resets();
            self.modes = Modes::after_reset(settings);
            self.rgb = RgbWriter::default();
            self.pages = PageWriter::default();
        }
        let Some(sent) = self.judge.current() else { return };
        if sent.number == self.followed || self.judge.expects_parameter() {
            return;
        }
        self.followed = sent.number;
        let Some(command) = sent.command else { return };
        self.modes.follow(command.role);
        match self.panel.chip().memory.map(|shape| shape.layout) {
            Some(MemoryLayout::Rgb) => self.rgb.follow(command.role, settings),
            Some(MemoryLayout::Pages) => self.pages.follow(command, settings, self.memory.size()),
            None => {}
        }
    }
}
