//! The check of bench measurements.

use panelspec_conformance::lab::{self, DecimalMark};
use panelspec_conformance::report::Report;

use super::{Part, Result};
use crate::conditions::ConditionArgs;
use crate::files::Source;

#[derive(clap::Args)]
pub(crate) struct Options {
    /// The decimal mark, for a file that does not show whether 1,234 is a fraction or thousands
    #[arg(long, value_enum, value_name = "MARK")]
    decimal: Option<Mark>,

    #[command(flatten)]
    pub(crate) conditions: ConditionArgs,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Mark {
    Point,
    Comma,
}

impl Options {
    pub(crate) fn check(&self, part: &Part, source: &Source) -> Result<Report> {
        let panel = part.under(&self.conditions)?;
        let mut options = lab::Options::default();
        options.decimal = self.decimal.map(|mark| match mark {
            Mark::Point => DecimalMark::Point,
            Mark::Comma => DecimalMark::Comma,
        });
        let mut input = source.read(lab::MAX_BYTES)?;
        // Growing may have left as much room again unused.
        input.shrink_to_fit();
        let mut report =
            lab::check(panel, &input, &options).map_err(|error| source.blame(error))?;
        source.name_in(&mut report);
        Ok(report)
    }
}
