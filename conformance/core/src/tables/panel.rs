//! A whole datasheet.

use super::{
    CommandSequence, Commands, Connector, Edid, Erratum, Grid, HostBus, Link, Measure, MemoryShape,
    ModuleController, ReliabilityTest, Row, Section, Serial, Wait, YCbCr,
};
use crate::Timing;
use crate::const_text::same_text;

table! {
    /// A statement of the datasheet that is not a number.
    pub struct Fact {
        /// What it is about.
        pub name: &'static str = "",
        /// The statement.
        pub text: &'static str = "",
    }
}

table! {
    /// One printed table of limits.
    pub struct Table {
        /// Its kind.
        pub section: Section = Section::Physical,
        /// The section of the datasheet.
        pub source: &'static str = "",
        /// The page of the PDF, counted from 1.
        pub page: Option<u16> = None,
        /// The conditions that all of its rows hold under.
        pub when: &'static str = "",
        /// Whether the datasheet says that a value beyond its rows may damage the panel.
        pub may_damage: bool = false,
        /// The rows that are numbers.
        pub rows: &'static [&'static Row] = &[],
        /// The rows that are words.
        pub facts: &'static [Fact] = &[],
        /// Corrections to the table as a whole.
        pub errata: &'static [Erratum] = &[],
    }
}

table! {
    /// One entry of a datasheet's record of revision.
    pub struct Revision {
        /// The version.
        pub version: &'static str = "",
        /// The date, as year-month-day or year-month.
        pub date: &'static str = "",
        /// What changed.
        pub changes: &'static str = "",
        /// Corrections to this entry.
        pub errata: &'static [Erratum] = &[],
    }
}

table! {
    /// Every table of one datasheet.
    pub struct Panel {
        /// The maker.
        pub vendor: &'static str = "",
        /// The model name.
        pub model: &'static str = "",
        /// The version of the datasheet.
        pub revision: &'static str = "",
        /// The date of the datasheet, as year-month-day or year-month.
        pub date: &'static str = "",
        /// What the panel is, in a few words.
        pub about: &'static str = "",
        /// The `compatible` strings by which device trees name it.
        pub compatible: &'static [&'static str] = &[],
        /// The record of revision.
        pub revisions: &'static [Revision] = &[],
        /// The connectors, with the one that carries the video first.
        pub connectors: &'static [&'static Connector] = &[],
        /// The tables of limits, other than timings.
        pub tables: &'static [Table] = &[],
        /// The video timings that it accepts.
        pub timings: &'static [&'static Timing] = &[],
        /// The interfaces that carry the video.
        pub links: &'static [Link] = &[],
        /// Its EDID, if the datasheet prints it.
        pub edid: Option<&'static Edid> = None,
        /// The serial interface and its registers.
        pub serial: Option<&'static Serial> = None,
        /// The buses that carry commands. For a module, see [`host_buses`](Self::host_buses).
        pub buses: &'static [&'static HostBus] = &[],
        /// The command set. For a module, see [`chip`](Self::chip).
        pub commands: Option<&'static Commands> = None,
        /// The frame memory. For a module, see [`chip`](Self::chip).
        pub memory: Option<&'static MemoryShape> = None,
        /// The controller, if this is a module with one that has its own datasheet.
        pub controller: Option<&'static ModuleController> = None,
        /// The sequences of commands.
        pub command_sequences: &'static [&'static CommandSequence] = &[],
        /// The waits between rails, pins, video and commands. A module's controller has its own.
        pub waits: &'static [Wait] = &[],
        /// How it turns YCbCr into RGB.
        pub ycbcr: Option<YCbCr> = None,
        /// The look-up tables.
        pub grids: &'static [&'static Grid] = &[],
        /// The reliability tests.
        pub reliability: &'static [&'static ReliabilityTest] = &[],
        /// What users may look for and the datasheet does not say.
        pub unknown: &'static [Fact] = &[],
        /// The ids that items had in earlier revisions, each with today's.
        pub renamed: &'static [(&'static str, &'static str)] = &[],
        /// What has been chosen, if this is only the rows that hold under some conditions.
        #[doc(hidden)]
        pub chosen: Option<&'static super::Chosen> = None,
        /// Corrections to the identity of the datasheet.
        pub errata: &'static [Erratum] = &[],
    }
}

impl Panel {
    /// The datasheet that has the commands and the frame memory: a module's controller's, or this.
    pub const fn chip(&self) -> &Self {
        match self.controller {
            Some(controller) => controller.part,
            None => self,
        }
    }

    /// The buses over which a host can send commands.
    pub const fn host_buses(&self) -> &'static [&'static HostBus] {
        match self.controller {
            Some(controller) => controller.buses,
            None => self.buses,
        }
    }

    /// The wait at `place` among all that bind: its own, then its controller's.
    #[doc(hidden)]
    pub const fn wait(&self, place: usize) -> Option<&'static Wait> {
        if place < self.waits.len() {
            return Some(&self.waits[place]);
        }
        some!(self.controller).part.wait(place - self.waits.len())
    }

    /// The timing of this name.
    pub const fn timing(&self, name: &str) -> Option<&'static Timing> {
        each!(timing in self.timings => {
            if same_text(timing.name, name) {
                return Some(timing);
            }
        });
        None
    }

    /// The first link that carries `timing`.
    pub const fn link_of(&self, timing: &Timing) -> Option<&'static Link> {
        each!(link in self.links => {
            if link.carries(timing) {
                return Some(link);
            }
        });
        None
    }

    /// The first row outside the timings that measures `measure`.
    pub const fn row_measuring(&self, measure: Measure) -> Option<&'static Row> {
        each!(table in self.tables => {
            each!(row in table.rows => {
                if row.is(measure) {
                    return Some(row);
                }
            });
        });
        None
    }

    /// The rows of one section.
    pub fn rows_in(&self, section: Section) -> impl Iterator<Item = &'static Row> + use<> {
        let tables = self.tables.iter().filter(move |table| table.section == section);
        tables.flat_map(|table| table.rows).copied()
    }

    /// Every row: those of the tables, then those of the timings, the buses and the waits.
    pub fn rows(&self) -> impl Iterator<Item = &'static Row> + use<> {
        let of_tables = self.tables.iter().flat_map(|table| table.rows);
        let of_timings = self.timings.iter().flat_map(|timing| timing.rows);
        let of_buses = self.buses.iter().flat_map(|bus| bus.rows).map(|line| line.row);
        let of_waits = self.waits.iter().map(|wait| wait.row);
        of_tables.chain(of_timings).copied().chain(of_buses).chain(of_waits)
    }

    /// The row of this id. If chosen conditions have ruled it out, the one that holds instead.
    pub fn row(&self, id: &str) -> Option<&'static Row> {
        self.rows().find(|row| row.stands_for(id))
    }

    /// The look-up table of this name.
    pub fn grid(&self, name: &str) -> Option<&'static Grid> {
        self.grids.iter().copied().find(|grid| grid.name == name)
    }

    /// Every erratum of the datasheet, whatever it touches.
    pub fn all_errata(&self) -> impl Iterator<Item = &'static Erratum> + use<> {
        let Self {
            revisions,
            connectors,
            tables,
            timings,
            links,
            edid,
            serial,
            buses,
            commands,
            memory,
            controller,
            command_sequences,
            grids,
            reliability,
            errata,
            // These have no errata of their own.
            vendor: _,
            model: _,
            revision: _,
            date: _,
            about: _,
            waits: _,
            compatible: _,
            chosen: _,
            ycbcr: _,
            unknown: _,
            renamed: _,
            non_exhaustive: (),
        } = *self;
        let pins = connectors.iter().flat_map(|connector| connector.pins);
        let lines = timings.iter().flat_map(|timing| timing.lines);
        let grid_rows = grids.iter().flat_map(|grid| grid.rows);
        (errata.iter())
            .chain(revisions.iter().flat_map(|revision| revision.errata))
            .chain(connectors.iter().flat_map(|connector| connector.errata))
            .chain(pins.flat_map(|pin| pin.errata))
            .chain(tables.iter().flat_map(|table| table.errata))
            .chain(timings.iter().flat_map(|timing| timing.errata))
            .chain(self.rows().flat_map(|row| row.errata))
            .chain(lines.flat_map(|range| range.errata))
            .chain(links.iter().flat_map(|link| link.errata))
            .chain(edid.into_iter().flat_map(|edid| edid.errata))
            .chain(serial.into_iter().flat_map(Serial::all_errata))
            .chain(buses.iter().flat_map(|bus| bus.errata))
            .chain(commands.into_iter().flat_map(Commands::all_errata))
            .chain(memory.into_iter().flat_map(|memory| memory.errata))
            .chain(controller.into_iter().flat_map(ModuleController::all_errata))
            .chain(command_sequences.iter().flat_map(|sequence| sequence.errata))
            .chain(grids.iter().flat_map(|grid| grid.errata))
            .chain(grid_rows.flat_map(|row| row.errata))
            .chain(reliability.iter().flat_map(|test| test.errata))
    }
}
