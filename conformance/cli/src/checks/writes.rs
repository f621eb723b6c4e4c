//! The check of serial words, or of a controller's start-up code.

use panelspec_conformance::mode::ModeFile;
use panelspec_conformance::project::{Served, serve_with_code, serve_with_words};
use panelspec_conformance::report::{InputError, Report};
use panelspec_conformance::start_up::{self, StartUpCode};
use panelspec_conformance::writes::{self, Writes};
use panelspec_core::{Panel, Timing};

use super::{Part, Result, mode};
use crate::conditions::ConditionArgs;
use crate::files::Source;
use crate::preprocessor::PreprocessorArgs;

#[derive(clap::Args)]
pub(crate) struct Options {
    /// What the numbers are, where the input does not show it
    #[arg(long, value_enum)]
    layout: Option<Layout>,

    /// Only the table or function of this name [default: each one]
    #[arg(long, value_name = "NAME")]
    sequence: Option<String>,

    /// The words switch a running panel off [default: if their array is named so]
    #[arg(long)]
    pub(crate) power_off: bool,

    /// Also hold the registers against the video mode in this file
    #[arg(long, value_name = "FILE")]
    pub(crate) mode: Option<Source>,

    /// The timing of that mode [default: one that accepts it]
    #[arg(long, value_name = "NAME")]
    timing: Option<String>,

    #[command(flatten)]
    preprocessor: PreprocessorArgs,

    #[command(flatten)]
    conditions: ConditionArgs,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Layout {
    /// Each number is a whole word
    Words,
    /// An address, then a value, in turn
    Pairs,
    /// The bytes of the words, as they are sent
    Bytes,
}

/// What is sent to a panel.
pub(crate) enum Sent {
    Words(Writes),
    Commands(StartUpCode),
}

impl Options {
    /// The rows that hold. It refuses options that the panel has no use for.
    pub(crate) fn panel(&self, part: &Part) -> Result<&'static Panel> {
        let panel = part.under(&self.conditions)?;
        self.timing(part, panel, None)?;
        let is_for_words = self.layout.is_some() || self.timing.is_some() || self.power_off;
        if is_for_words && panel.chip().commands.is_some() {
            let cause = "--layout, --timing and --power-off are for panels that take words";
            return Err(InputError::new(cause));
        }
        Ok(panel)
    }

    /// Its own timing, or else that of the mode, or else the part's.
    pub(crate) fn timing(
        &self,
        part: &Part,
        panel: &Panel,
        of_mode: Option<&str>,
    ) -> Result<Option<&'static Timing>> {
        part.timing_in(panel, self.timing.as_deref().or(of_mode))
    }

    /// How to read the file of [`mode`](Self::mode), where nothing else says.
    pub(crate) fn of_mode(&self) -> mode::Options {
        mode::Options {
            preprocessor: self.preprocessor.clone(),
            conditions: self.conditions.clone(),
            ..mode::Options::default()
        }
    }

    pub(crate) fn layout(&self) -> Option<writes::Layout> {
        self.layout.map(|layout| match layout {
            Layout::Words => writes::Layout::Words,
            Layout::Pairs => writes::Layout::Pairs,
            Layout::Bytes => writes::Layout::Bytes,
        })
    }

    pub(crate) fn read(&self, panel: &Panel, source: &Source) -> Result<Sent> {
        if panel.chip().commands.is_some() {
            let code = read_code(panel, source, &self.preprocessor, self.sequence.as_deref());
            return code.map(Sent::Commands);
        }
        let bytes = source.read(writes::MAX_BYTES)?;
        let options = self.preprocessor.options(source);
        let words = writes::read_with(panel, &bytes, self.layout(), &options);
        self.chosen(words.map_err(|error| source.blame(error))?)
    }

    /// The list that the options pick from `words`.
    pub(crate) fn chosen(&self, mut words: Writes) -> Result<Sent> {
        if let Some(name) = &self.sequence {
            words = words.choose(name)?;
        }
        if self.power_off {
            words = words.powering_off();
        }
        Ok(Sent::Words(words))
    }
}

impl Sent {
    pub(crate) fn check(&self, panel: &'static Panel) -> Result<Report> {
        match self {
            Self::Words(words) => writes::check(panel, words),
            Self::Commands(code) => start_up::check(panel, code),
        }
    }

    /// [`check`](Self::check), and also holds what it leaves against the `modes` of `source`.
    pub(crate) fn serve(
        &self,
        panel: &'static Panel,
        modes: &ModeFile,
        source: &Source,
        timing: Option<&'static Timing>,
    ) -> Result<Served> {
        let served = match self {
            Self::Words(words) => serve_with_words(panel, words, modes, timing),
            Self::Commands(code) => serve_with_code(panel, code, modes),
        };
        let mut served = served.map_err(|error| source.blame(error))?;
        served.point_at_mode(modes, &source.name());
        Ok(served)
    }
}

/// The start-up code in `file`, or only its `sequence`.
pub(crate) fn read_code(
    panel: &Panel,
    file: &Source,
    preprocessor: &PreprocessorArgs,
    sequence: Option<&str>,
) -> Result<StartUpCode> {
    let bytes = file.read(start_up::MAX_BYTES)?;
    let mut code = start_up::read_with(panel, &bytes, &preprocessor.options(file));
    if let Some(name) = sequence {
        code = code.and_then(|code| code.choose(name));
    }
    code.map_err(|error| file.blame(error))
}
