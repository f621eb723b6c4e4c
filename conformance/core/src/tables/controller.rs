//! A controller's frame memory, and what a module adds to its controller.

use super::{Erratum, Firmness, HostBus, Panel, Setting};

named! {
    /// How the frame memory holds pixels.
    #[non_exhaustive]
    pub enum MemoryLayout {
        /// Red, green and blue for each pixel.
        Rgb = "rgb",
        /// One bit for each pixel. A byte is eight rows of one column, with bit 0 on top.
        Pages = "pages",
    }
}

table! {
    /// The size and layout of a controller's frame memory.
    pub struct MemoryShape {
        /// The section of the datasheet.
        pub source: &'static str = "",
        /// The page of the PDF.
        pub page: Option<u16> = None,
        /// What else there is to know.
        pub about: &'static str = "",
        /// Pixels across.
        pub columns: u16 = 0,
        /// Pixels down.
        pub rows: u16 = 0,
        /// How it holds them.
        pub layout: MemoryLayout = MemoryLayout::Rgb,
        /// The evidence for whatever in it the datasheet does not print.
        pub inferred: &'static str = "",
        /// Corrections to it.
        pub errata: &'static [Erratum] = &[],
    }
}

table! {
    /// The part of the frame memory that a module shows, and how.
    pub struct Glass {
        /// Pixels across.
        pub columns: u16 = 0,
        /// Pixels down.
        pub rows: u16 = 0,
        /// The first column of the memory that shows.
        pub column_offset: u16 = 0,
        /// The first row of the memory that shows.
        pub row_offset: u16 = 0,
        /// Whether its red and blue are the other way round. `None` if the datasheet does not say.
        pub bgr: Option<bool> = None,
        /// Whether it shows a negative unless the controller inverts. `None` likewise.
        pub inverted: Option<bool> = None,
    }
}

table! {
    /// Settings, or a command, that a module needs of its controller.
    pub struct ModuleRequirement {
        /// What must be set.
        pub settings: &'static [Setting] = &[],
        /// The place in [`Commands::rows`](super::Commands::rows) of a command that must be sent.
        pub command: Option<u16> = None,
        /// Why the module needs it.
        pub about: &'static str = "",
        /// The section of the module's datasheet.
        pub source: &'static str = "",
        /// The page of the PDF.
        pub page: Option<u16> = None,
        /// Only a firm requirement fails.
        pub firmness: Firmness = Firmness::Firm,
        /// The evidence for whatever in this the datasheet does not print.
        pub inferred: &'static str = "",
        /// Corrections to it.
        pub errata: &'static [Erratum] = &[],
    }
}

table! {
    /// The controller of a module, and what the module adds to it.
    pub struct ModuleController {
        /// The controller's own datasheet.
        pub part: &'static Panel = &Panel::BLANK,
        /// The section of the module's datasheet.
        pub source: &'static str = "",
        /// The page of the PDF.
        pub page: Option<u16> = None,
        /// What else there is to know.
        pub about: &'static str = "",
        /// The buses of the controller that the module brings out.
        pub buses: &'static [&'static HostBus] = &[],
        /// The glass, if the datasheet describes it.
        pub glass: Option<Glass> = None,
        /// What the module needs to be set or sent.
        pub required: &'static [ModuleRequirement] = &[],
        /// The evidence for whatever in this the datasheet does not print.
        pub inferred: &'static str = "",
        /// Corrections to this.
        pub errata: &'static [Erratum] = &[],
    }
}

impl ModuleController {
    pub(super) fn all_errata(&self) -> impl Iterator<Item = &'static Erratum> + use<> {
        self.errata.iter().chain(self.required.iter().flat_map(|required| required.errata))
    }
}
