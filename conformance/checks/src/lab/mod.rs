//! Judges bench measurements of one sample or a lot, and logs of reliability tests.
//!
//! ```
//! use panelspec_conformance::lab;
//!
//! let csv = "sample,parameter,value,unit\nS1,VDD,3700,mV\n";
//! let report = lab::check(&panelspec::a050ftt04::PANEL, csv.as_bytes(), &lab::Options::default())?;
//! assert_eq!(report.verdict(), panelspec::Verdict::Fail);
//! # Ok::<(), panelspec_conformance::report::InputError>(())
//! ```

mod amount;
mod catalog;
mod colours;
mod condition;
mod derive;
mod heading;
mod judge;
mod lot;
mod part;
mod read;
mod reliability;
mod sample;
mod summary;
mod template;
mod value;

use std::collections::HashSet;

use panelspec_core::Panel;

use crate::report::{Fact, InputError, Report};
pub use crate::sheet::DecimalMark;
use crate::sheet::{self, Row};
use catalog::Catalog;
pub use template::{reliability_template, template};

/// The largest input that is read, in bytes.
pub const MAX_BYTES: u64 = sheet::LIMIT;

/// How to read the input.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Options {
    /// The decimal mark, for a file that does not show whether `1,234` is a fraction or thousands.
    pub decimal: Option<DecimalMark>,
}

const EXPECTED: &str = "the columns `sample,parameter,value,unit,condition`, or `sample` and one \
                        column per parameter, or `sample,test,result` for a reliability log";

/// Judges a CSV file or an .xlsx workbook of measurements, of reliability tests or of both.
pub fn check(panel: &'static Panel, input: &[u8], options: &Options) -> Result<Report, InputError> {
    let catalog = Catalog::of(panel);
    let likeness = |row: Row| reliability::likeness(row).max(read::likeness(row, &catalog));
    let book = sheet::read(input, &likeness, EXPECTED)?;
    let mut report = Report::new("lab", panel);
    report
        .skipped
        .extend(book.skipped.iter().map(|(name, why)| Fact::new(format!("sheet {name}"), why)));

    if book.sheets.len() > 1 {
        let names: Vec<_> = book.sheets.iter().filter_map(|sheet| sheet.name.as_deref()).collect();
        report.facts.push(Fact::new("sheets", names.join(", ")));
    }

    let (logs, tables): (Vec<_>, Vec<_>) =
        book.sheets.iter().partition(|sheet| reliability::is_log(sheet.header()));
    if !tables.is_empty() {
        let mut readings = read::Readings::new(&catalog, options.decimal);
        readings.add(&tables)?;
        report.notes.append(&mut readings.notes);
        readings.sort();
        summary::write(&lot::Lot::judge(&catalog, &readings), &mut report);
    }
    if !logs.is_empty() {
        reliability::check(&logs, options.decimal, &mut report)?;
    }
    // Sheets of one form have the same remarks.
    let mut said = HashSet::new();
    report.notes.retain(|note| said.insert(note.clone()));
    Ok(report)
}
