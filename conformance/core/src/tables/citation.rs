//! Where the datasheet prints something.

use core::fmt;

use super::{
    Command, CommandSequence, Commands, Connector, Edid, Grid, HostBus, Link, MemoryShape,
    ModuleController, ModuleRequirement, ReliabilityTest, Row, Sequence, Serial, Table, Variant,
    YCbCr,
};
use crate::Timing;
use crate::const_text::ConstText;

/// A place in the datasheet. It displays as `4.5, page 17`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Citation {
    /// The section.
    pub source: &'static str,
    /// The page of the PDF, counted from 1.
    pub page: Option<u16>,
}

impl Citation {
    const fn before_page(self) -> &'static str {
        if self.source.is_empty() { "page " } else { ", page " }
    }

    pub(crate) const fn write(self, text: &mut ConstText) {
        text.push(self.source);
        if let Some(page) = self.page {
            text.push(self.before_page());
            text.push_digits(page as u128, 1);
        }
    }
}

/// A section with no page.
impl From<&'static str> for Citation {
    fn from(source: &'static str) -> Self {
        Self { source, page: None }
    }
}

impl fmt::Display for Citation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.source)?;
        match self.page {
            Some(page) => write!(f, "{}{page}", self.before_page()),
            None => Ok(()),
        }
    }
}

macro_rules! cited {
    ($($table:ty,)*) => {$(
        impl $table {
            /// Its section and page.
            #[doc(hidden)]
            pub const fn citation(&self) -> Citation {
                Citation { source: self.source, page: self.page }
            }
        }
    )*};
}

cited! {
    Command,
    CommandSequence,
    Commands,
    Connector,
    Edid,
    Grid,
    HostBus,
    Link,
    MemoryShape,
    ModuleController,
    ModuleRequirement,
    ReliabilityTest,
    Row,
    Sequence,
    Serial,
    Table,
    Timing,
    Variant,
    YCbCr,
}

impl Serial {
    /// The section and page that list the registers.
    #[doc(hidden)]
    pub const fn registers_citation(&self) -> Citation {
        Citation { source: self.registers_source, page: self.registers_page }
    }
}
