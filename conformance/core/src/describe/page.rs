//! The parts of a datasheet.

use alloc::format;
use alloc::string::String;
use alloc::vec::Vec;

use crate::tables::Section;
use crate::{Named, Panel, Timing};

/// A part of a datasheet. Each has a snapshot of its own, and belongs to a chapter of the reference.
#[derive(Clone, Copy, Debug)]
pub enum Page {
    /// Which datasheet it is, and its record of revision.
    Identity,
    /// The connectors.
    Pins,
    /// The tables of one section.
    Section(Section),
    /// One timing.
    Timing(&'static Timing),
    /// The interfaces that carry the video.
    Link,
    /// The EDID.
    Edid,
    /// The conversion from YCbCr.
    Ycbcr,
    /// The serial frame and the input formats.
    Serial,
    /// The registers.
    Registers,
    /// The command sequences and variants.
    Sequences,
    /// What a module adds to its controller.
    Controller,
    /// The buses that carry commands.
    Buses,
    /// The frame memory.
    Memory,
    /// The commands, with their states and pages.
    Commands,
    /// The waits between events.
    Waits,
    /// The sequences of commands.
    CommandSequences,
    /// The look-up tables.
    Grids,
    /// The reliability tests.
    Reliability,
    /// What the datasheet does not say.
    Unknown,
}

impl Page {
    /// Every page that `panel` has, in the order of the reference.
    pub fn all(panel: &Panel) -> Vec<Self> {
        let Panel {
            // These are on the first page, which every panel has.
            vendor: _,
            model: _,
            revision: _,
            date: _,
            about: _,
            compatible: _,
            chosen: _,
            revisions: _,
            renamed: _,
            errata: _,
            connectors,
            tables,
            timings,
            links,
            edid,
            serial,
            controller,
            buses,
            memory,
            commands,
            waits,
            command_sequences,
            ycbcr,
            grids,
            reliability,
            unknown,
            non_exhaustive: (),
        } = *panel;
        let mut pages = Vec::from([Self::Identity]);
        if !connectors.is_empty() {
            pages.push(Self::Pins);
        }
        for &section in Section::ALL {
            if tables.iter().any(|table| table.section == section) {
                pages.push(Self::Section(section));
            }
        }
        pages.extend(timings.iter().copied().map(Self::Timing));
        if !links.is_empty() {
            pages.push(Self::Link);
        }
        if edid.is_some() {
            pages.push(Self::Edid);
        }
        if ycbcr.is_some() {
            pages.push(Self::Ycbcr);
        }
        if serial.is_some() {
            pages.extend([Self::Serial, Self::Registers, Self::Sequences]);
        }
        pages.extend(controller.map(|_| Self::Controller));
        pages.extend(buses.first().map(|_| Self::Buses));
        pages.extend(memory.map(|_| Self::Memory));
        pages.extend(commands.map(|_| Self::Commands));
        pages.extend(waits.first().map(|_| Self::Waits));
        pages.extend(command_sequences.first().map(|_| Self::CommandSequences));
        if !grids.is_empty() {
            pages.push(Self::Grids);
        }
        if !reliability.is_empty() {
            pages.push(Self::Reliability);
        }
        if !unknown.is_empty() {
            pages.push(Self::Unknown);
        }
        pages
    }

    fn key_and_title(self) -> (&'static str, &'static str) {
        match self {
            Self::Identity => ("panel", "Datasheet"),
            Self::Pins => ("connectors", "Pins"),
            Self::Section(section) => (section.name(), section.title()),
            Self::Timing(_) => ("timings", "Video timings"),
            Self::Link => ("link", "Link"),
            Self::Edid => ("edid", "EDID"),
            Self::Ycbcr => ("ycbcr", "Colour conversion"),
            Self::Serial => ("serial", "Serial interface"),
            Self::Registers => ("registers", "Registers"),
            Self::Sequences | Self::CommandSequences => ("sequences", "Command sequences"),
            Self::Controller => ("controller", "Controller"),
            Self::Buses => ("buses", "Buses"),
            Self::Memory => ("memory", "Frame memory"),
            Self::Commands => ("commands", "Commands"),
            Self::Waits => ("waits", "Waits"),
            Self::Grids => ("grids", "Look-up tables"),
            Self::Reliability => ("reliability", "Reliability tests"),
            Self::Unknown => ("unknown", "Not known"),
        }
    }

    /// The key of the spec that it comes from. Pages with one key make one chapter.
    pub fn key(self) -> &'static str {
        self.key_and_title().0
    }

    /// The heading of its chapter.
    pub fn title(self) -> &'static str {
        self.key_and_title().1
    }

    /// What its test and its snapshot are named after.
    pub fn stem(self) -> String {
        match self {
            Self::Identity => "identity".into(),
            Self::Pins => "pins".into(),
            Self::Timing(timing) => format!("timing_{}", timing.name),
            page => page.key().into(),
        }
    }
}
