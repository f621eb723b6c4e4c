//! The one description of a panel for people. The harness's listings, the reference page, `show`
//! and `diff` are all made from it.
//!
//! A panel has [`Page`]s, a page has [`Table`]s, a table has [`Item`]s, and an item has
//! [`Property`]s. Each table of the datasheet is taken apart with a pattern that names all of its
//! fields, so a new field does not compile until it is described.

mod commands;
mod conditions;
mod controller;
mod hardware;
mod identity;
mod limits;
mod link;
mod page;
mod parameters;
pub mod phrases;
mod property;
mod registers;
mod serial;
mod settings;
mod table;
mod timings;
mod waits;

pub use conditions::Choosable;
pub use page::Page;
pub use property::{Property, Value};
pub use table::{Item, Printed, Subject, Table, View};
pub use timings::{is_own_row, timing_id};

use crate::Panel;
use settings::RegisterIndex;

/// A panel, ready to be described a page at a time.
pub struct Description<'a> {
    panel: &'a Panel,
    registers: RegisterIndex,
}

impl<'a> Description<'a> {
    /// The description of `panel`.
    pub fn of(panel: &'a Panel) -> Self {
        Self { panel, registers: RegisterIndex::of(panel) }
    }

    /// Hands over the tables of `page` one by one, so that a large map is never all in memory.
    pub fn tables(&self, page: Page, add: &mut dyn FnMut(Table)) {
        let panel = self.panel;
        let index = &self.registers;
        match page {
            Page::Identity => identity::datasheet(panel, add),
            Page::Pins => hardware::connectors(panel, add),
            Page::Section(section) => limits::section(panel, section, add),
            Page::Timing(timing) => timings::timing(timing, index, add),
            Page::Link => link::links(panel, add),
            Page::Edid => link::edid(panel, add),
            Page::Ycbcr => hardware::ycbcr(panel, add),
            Page::Serial => serial::interface(panel, index, add),
            Page::Registers => registers::map(panel, index, add),
            Page::Sequences => serial::sequences(panel, index, add),
            Page::Controller => controller::of_module(panel, index, add),
            Page::Buses => panel.buses.iter().for_each(|bus| controller::bus(bus, add)),
            Page::Memory => controller::memory(panel, add),
            Page::Commands => commands::set(panel, index, add),
            Page::Waits => waits::waits(panel, add),
            Page::CommandSequences => waits::sequences(panel, add),
            Page::Grids => hardware::grids(panel, add),
            Page::Reliability => hardware::reliability(panel, add),
            Page::Unknown => identity::unknown(panel, add),
        }
    }
}
