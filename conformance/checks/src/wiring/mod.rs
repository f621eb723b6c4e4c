//! Holds a board's connector against the pin table, from a board, a netlist or a list of pins.
//!
//! ```
//! use panelspec_conformance::wiring;
//!
//! let csv = "pin,net\n3,+3V3\n";
//! let report = wiring::check(&panelspec::a050ftt04::PANEL, csv.as_bytes(), &wiring::Options::default())?;
//! assert!(report.to_text().contains("a supply on a ground pin"));
//! # Ok::<(), panelspec_conformance::report::InputError>(())
//! ```

mod board;
mod limits;
mod names;
mod placement;
mod read;
mod rules;
mod summary;

use panelspec_core::Panel;

pub use limits::MAX_BYTES;

use crate::input::Account;
use crate::report::{InputError, Report};

/// Which connectors to hold against each other.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Options {
    /// The reference of the connector on the board, such as `J1`. It may be left out if only one fits.
    pub reference: Option<String>,
    /// The name of the panel's connector. The default is the one that carries the video.
    pub connector: Option<String>,
}

/// Judges a CSV file or an .xlsx workbook of pins and nets, a KiCad board or netlist, or an
/// Eagle board.
pub fn check(panel: &'static Panel, input: &[u8], options: &Options) -> Result<Report, InputError> {
    crate::input::check_size(input, MAX_BYTES)?;
    let mut connectors = panel.connectors.iter().copied();
    let connector = match &options.connector {
        None => connectors.next().ok_or_else(|| InputError::new("the spec has no pin table"))?,
        Some(name) => {
            connectors.find(|each| each.name.eq_ignore_ascii_case(name)).ok_or_else(|| {
                InputError::unknown(
                    "connector",
                    name,
                    panel.connectors.iter().map(|each| each.name),
                )
            })?
        }
    };
    limits::check_pins(connector.pins.len())?;
    let mut account = Account::default();
    let board = read::board(input, connector, options.reference.as_deref(), &mut account)?;
    Ok(summary::report(panel, connector, &board).close(&account))
}
