//! The check of a video mode.

use panelspec_conformance::mode::{self, ModeFile};
use panelspec_conformance::report::Report;
use panelspec_core::{Hertz, Panel, Timing};

use super::{Part, Result};
use crate::conditions::ConditionArgs;
use crate::files::Source;
use crate::preprocessor::PreprocessorArgs;

#[derive(Clone, Default, clap::Args)]
pub(crate) struct Options {
    /// Only the mode of this name, device tree label or `compatible` string [default: each one]
    #[arg(long, visible_alias = "compatible", value_name = "NAME")]
    pub(super) name: Option<String>,

    /// The timing of the datasheet to check against [default: the nearest]
    #[arg(long, value_name = "NAME")]
    pub(crate) timing: Option<String>,

    /// The clock that the hardware really makes, in place of the file's
    #[arg(long, value_name = "FREQ", value_parser = crate::arguments::clock)]
    pub(crate) clock: Option<Hertz>,

    #[command(flatten)]
    pub(super) preprocessor: PreprocessorArgs,

    #[command(flatten)]
    pub(super) conditions: ConditionArgs,
}

impl Options {
    /// The rows that hold, and the timing if one is named.
    pub(crate) fn target(&self, part: &Part) -> Result<(&'static Panel, Option<&'static Timing>)> {
        let panel = part.under(&self.conditions)?;
        Ok((panel, part.timing_in(panel, self.timing.as_deref())?))
    }

    /// The modes of a file, with the includes that can be found from where it is.
    pub(crate) fn read(&self, panel: &Panel, source: &Source) -> Result<ModeFile> {
        let bytes = source.read(mode::MAX_BYTES)?;
        let options = self.preprocessor.options(source);
        let file = match &self.name {
            Some(name) => mode::read_named(panel, panelspec::PANELS, &bytes, &options, name),
            None => mode::read_for(panel, panelspec::PANELS, &bytes, &options),
        };
        Ok(self.with_clock(file.map_err(|error| source.blame(error))?))
    }

    pub(crate) fn with_clock(&self, file: ModeFile) -> ModeFile {
        match self.clock {
            Some(clock) => file.with_clock(clock),
            None => file,
        }
    }

    pub(crate) fn check(&self, part: &Part, source: &Source) -> Result<Report> {
        let (panel, _) = self.target(part)?;
        self.check_modes(part, source, &self.read(panel, source)?)
    }

    /// [`check`](Self::check), for a `source` that has been read.
    pub(crate) fn check_modes(
        &self,
        part: &Part,
        source: &Source,
        modes: &ModeFile,
    ) -> Result<Report> {
        let (panel, timing) = self.target(part)?;
        modes.ensure_read(panel, timing).map_err(|error| source.blame(error))?;
        let mut report = mode::check(panel, modes, timing);
        source.name_in(&mut report);
        Ok(report)
    }
}
