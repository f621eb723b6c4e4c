//! Start-up code for a command controller, as it stands in a driver: reads it, holds it against
//! the datasheet, and writes it in another form.
//!
//! ```
//! use panelspec::{Verdict, st7789v};
//! use panelspec_conformance::start_up;
//!
//! // The controller needs 5 ms after SLPOUT.
//! let code = start_up::read(&st7789v::PANEL, b"command 0x11\ndelay 2\ncommand 0x29\n")?;
//! assert_eq!(start_up::check(&st7789v::PANEL, &code)?.verdict(), Verdict::Fail);
//! # Ok::<(), panelspec_conformance::report::InputError>(())
//! ```

mod check;
mod convert;
mod encode;
mod judge;
mod read;
mod sequence;
mod unlisted;
mod video;

use panelspec_core::Panel;
use panelspec_core::tables::Commands;

pub use check::{check, check_with_mode};
pub use convert::{Converted, Target, convert};
#[doc(hidden)]
pub use convert::{RustNames, convert_with};
pub use encode::{EncodedCommand, EncodedCommands, encode};

pub use crate::c::ReadOptions;
use crate::input::InputError;
use read::Found;
use sequence::Sequence;

/// The size of the largest file that [`read()`] takes.
pub const MAX_BYTES: u64 = 4 << 20;

/// The sequences of commands in one file. There is at least one.
#[derive(Clone, Debug)]
pub struct StartUpCode {
    found: Found,
    /// The place of the one sequence that is wanted.
    chosen: Option<usize>,
}

/// Reads start-up code for `panel`, and tells its form from its content.
pub fn read(panel: &Panel, bytes: &[u8]) -> Result<StartUpCode, InputError> {
    read_with(panel, bytes, &ReadOptions::default())
}

/// [`read()`], with macros, and following the includes that can be found.
pub fn read_with(
    panel: &Panel,
    bytes: &[u8],
    options: &ReadOptions,
) -> Result<StartUpCode, InputError> {
    Ok(StartUpCode { found: read::read(commands_of(panel)?, bytes, options)?, chosen: None })
}

impl StartUpCode {
    /// The names of its sequences: those of tables, functions or properties.
    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.found.sequences.iter().map(|sequence| sequence.name.as_str())
    }

    /// The same code with only the sequence of this name.
    pub fn choose(self, name: &str) -> Result<Self, InputError> {
        let chosen = self.names().position(|own| own == name);
        if chosen.is_none() {
            let names = self.names().filter(|name| !name.is_empty());
            return Err(InputError::unknown("sequence", name, names));
        }
        Ok(Self { chosen, ..self })
    }

    /// The chosen sequence, or else all that are no part of another.
    fn wanted(&self) -> Vec<&Sequence> {
        let all = &self.found.sequences;
        if let Some(place) = self.chosen {
            return vec![&all[place]];
        }
        let mut wanted: Vec<&Sequence> = Vec::new();
        for sequence in all {
            // Another plays it with arguments of its own, which may leave out some of its commands.
            let holds_it =
                |other: &Sequence| other.plays.contains(&sequence.name) && other.covers(sequence);
            // Of two that play each other, the first stays.
            let is_part = |other: &Sequence| {
                holds_it(other)
                    && (!sequence.plays.contains(&other.name)
                        || wanted.iter().any(|it| it.name == other.name))
            };
            if !all.iter().any(is_part) {
                wanted.push(sequence);
            }
        }
        wanted
    }

    /// Whether `sequence` may start in any state, since it is not what starts the panel.
    fn is_fragment(&self, commands: &Commands, sequence: &Sequence) -> bool {
        sequence.is_power_off(commands)
            || self.found.sequences.len() > 1
                && (!sequence.is_start_up(commands) || sequence.begins_on_another_page(commands))
    }
}

fn commands_of(panel: &Panel) -> Result<&'static Commands, InputError> {
    panel
        .chip()
        .commands
        .ok_or_else(|| InputError::new(format!("{} takes no commands", panel.model)))
}
