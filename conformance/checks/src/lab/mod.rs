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

mod catalog;
mod choices;
mod colours;
mod condition;
mod derive;
mod judge;
mod listing;
mod lot;
mod read;
mod readings;
mod reliability;
mod sample;
mod statistics;
mod summary;
mod supplies;
mod tally;
mod template;
mod units;
mod value;
mod wording;

use std::collections::HashSet;

use panelspec_core::{Choice, Panel, Verdict};

use crate::input::{Account, Fate, InputError};
use crate::report::{Fact, OpenReport, Report};
pub use crate::sheet::DecimalMark;
use crate::sheet::{self, Likeness, Row, Sheet};
use catalog::Catalog;
use lot::Lot;
use read::outside::{self, OutsideValues};
use reliability::TestNames;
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

/// Whether `choice` picks among rows whose conditions are only words, such as `SPD on`.
pub(crate) fn is_told_apart_by(panel: &'static Panel, choice: Choice) -> bool {
    Catalog::of(panel).is_told_apart_by(&choice.to_string())
}

/// Judges a CSV file or an .xlsx workbook of measurements, of reliability tests or of both.
pub fn check(panel: &'static Panel, input: &[u8], options: &Options) -> Result<Report, InputError> {
    let catalog = Catalog::of(panel);
    let tests = TestNames::of(panel.reliability);
    let mut account = Account::default();
    let mut outside = OutsideValues::new(&catalog, options.decimal);
    let likeness = |row: Row| match reliability::is_log(row) {
        true => Likeness::Certain,
        false => read::likeness(row, &catalog),
    };
    // `Test item` and `Result` head a table of measurements too.
    let is_log = |header: Row, body: &[Row]| {
        reliability::is_log(header)
            && (body.iter().any(|&row| reliability::fits_under(row, header, &tests))
                || !body.iter().any(|&row| read::names_a_row(row, &catalog)))
    };
    let cut = |sheet: &Sheet| read::layout::tables(sheet, &catalog, &is_log);
    let sheets = sheet::cut_tables(
        input,
        &likeness,
        &cut,
        EXPECTED,
        &mut account,
        &mut |row, header, _| {
            let fate = outside.read(row);
            let is_data = match header.filter(|header| row.number() < header.number()) {
                Some(header) if reliability::is_log(header) => {
                    reliability::fits_under(row, header, &tests)
                }
                Some(header) => {
                    matches!(fate, Fate::Unjudged(_)) && read::fits_under(row, header, &catalog)
                }
                None => false,
            };
            if is_data { Err(outside::above_the_header(row)) } else { Ok(fate) }
        },
    )?;

    let mut report = OpenReport::new("lab", panel);
    let mut names: Vec<_> = sheets.iter().filter_map(|(sheet, _)| sheet.name.as_deref()).collect();
    names.dedup();
    if names.len() > 1 {
        report.facts.push(Fact::new("sheets", names.join(", ")));
    }
    let (logs, tables): (Vec<_>, Vec<_>) = sheets
        .iter()
        .partition(|(sheet, plan)| plan.is_plain() && reliability::is_log(sheet.header()));
    let logs: Vec<_> = logs.into_iter().map(|(sheet, _)| sheet).collect();
    let mut has_samples = false;
    if !tables.is_empty() {
        let notes = &mut report.notes;
        let readings =
            read::readings(&catalog, &tables, options.decimal, &mut outside, &mut account, notes)?;
        has_samples = !readings.packed.is_empty();
        let lot = Lot::judge(&readings, &mut account);
        summary::write(&lot, &mut report, &mut account);
    }
    if !logs.is_empty() {
        has_samples |=
            reliability::check(&logs, &tests, options.decimal, &mut report, &mut account)? > 0;
    }
    let approval = outside.approval;
    report.groups.extend(outside.group(has_samples, &mut account));
    if let Some(line) = approval.filter(|_| report.verdict() == Verdict::Fail) {
        account.doubt("the sheet's judgement", "it is OK, though values fail").at_line(line);
    }
    // Sheets of one form have the same remarks.
    let mut said = HashSet::new();
    report.notes.retain(|note| said.insert(note.clone()));
    Ok(report.close(&account))
}
