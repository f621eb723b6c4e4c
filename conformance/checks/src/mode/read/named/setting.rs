//! One named value of a file, and its place.

use panelspec_core::Ratio;

use crate::c::Token;
use crate::input::{Account, Fate, InputError, InputPart, quoted};
use crate::report::Origin;

/// Where something is written.
#[derive(Clone)]
pub(super) enum Spot {
    Token(Token),
    Line(usize),
}

/// One named value of a file.
#[derive(Clone)]
pub(super) struct Setting {
    /// The name as a table would have it.
    pub(super) key: String,
    /// The name as the file has it.
    pub(super) spelled: String,
    pub(super) spot: Spot,
    pub(super) value: Result<Ratio, InputError>,
}

impl Spot {
    pub(super) fn blame(&self, error: InputError) -> InputError {
        match self {
            Self::Token(token) => token.blame(error),
            Self::Line(line) => error.at_line(*line),
        }
    }

    pub(super) fn origin(&self) -> Origin {
        match self {
            Self::Token(token) => token.origin(),
            Self::Line(line) => Origin::line(*line),
        }
    }

    fn line(&self) -> Option<usize> {
        match self {
            Self::Token(token) => token.input_line(),
            Self::Line(line) => Some(*line),
        }
    }
}

impl InputPart for Setting {
    fn name(&self) -> String {
        quoted(&self.spelled)
    }

    fn line(&self) -> Option<usize> {
        self.spot.line()
    }
}

impl Setting {
    /// A setting of a line of text. An error of its value is placed there.
    pub(super) fn on_line(name: &str, line: usize, value: Result<Ratio, InputError>) -> Self {
        let value = value.map_err(|error| InputError::new(error.cause()).at_line(line));
        Self { key: name.to_owned(), spelled: name.to_owned(), spot: Spot::Line(line), value }
    }

    pub(super) fn error(&self, cause: &str) -> InputError {
        self.spot.blame(InputError::new(format!("{} {cause}", self.name())))
    }

    pub(super) fn count(&self) -> Result<u32, InputError> {
        let value = self.value.clone().map_err(|it| it.adding(&format!("in {}", self.name())))?;
        let count = value.to_whole().and_then(|whole| u32::try_from(whole).ok());
        count.ok_or_else(|| self.error(&format!("is {value}, but must be a whole number from 0")))
    }

    /// The value; if there is none, that is noted as unknown.
    pub(super) fn known(&self, account: &mut Account) -> Option<u32> {
        let cause = match (&self.value, self.count()) {
            (_, Ok(count)) => return Some(count),
            (Err(error), _) => format!("is not known: {}", error.cause()),
            (Ok(value), _) => format!("is {value}, which means nothing here"),
        };
        account.record(self, Fate::Unjudged(cause));
        None
    }
}
