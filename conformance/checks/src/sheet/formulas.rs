//! Formulas that were never calculated. A program that writes a workbook cannot work them out, so
//! it stores no result, or stores 0 and asks the spreadsheet to calculate when it opens the file.

use std::io::{Cursor, Read};

use calamine::DataRef;
use zip::ZipArchive;

/// Whether the stored results of a workbook's formulas are those of a calculation.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Results {
    Calculated,
    Pending,
}

impl Results {
    pub(super) fn of(archive: &mut ZipArchive<Cursor<&[u8]>>) -> Self {
        let count = archive.len();
        let asks = |index| {
            let mut xml = Vec::new();
            let mut part = archive.by_index(index).ok()?;
            part.name().ok()?.to_lowercase().ends_with("workbook.xml").then_some(())?;
            part.read_to_end(&mut xml).ok()?;
            let xml = String::from_utf8_lossy(&xml);
            let (_, value) = xml.split_once("fullCalcOnLoad")?;
            value.trim_start_matches(['=', '"', '\'', ' ']).starts_with(['1', 't']).then_some(())
        };
        (0..count).find_map(asks).map_or(Self::Calculated, |()| Self::Pending)
    }

    /// Whether `value`, if it is that of a formula, only stands in for its result.
    pub(super) fn is_placeholder(self, value: &DataRef) -> bool {
        match value {
            DataRef::Empty => true,
            _ if self == Self::Calculated => false,
            DataRef::Int(number) => *number == 0,
            DataRef::Float(number) => *number == 0.0,
            DataRef::DateTime(date) => date.as_f64() == 0.0,
            DataRef::String(text) => text.is_empty(),
            _ => false,
        }
    }
}
