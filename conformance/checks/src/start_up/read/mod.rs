//! Tells the form of a file, and has its reader find the sequences in it.

mod builder;
pub(super) mod counted;
mod dbi;
mod esphome;
mod item;
mod python;
mod rockchip;
mod source;
mod tables;

use panelspec_core::tables::Commands;

use super::MAX_BYTES;
use super::sequence::{Origin, Sequence};
use crate::c::{self, Preprocessed, ReadOptions, Relevance, Token};
use crate::input::{self, Account, InputError};

const MAX_SEQUENCES: usize = 500;
/// In all sequences of a file together.
const MAX_STEPS: usize = 50_000;

/// What a file holds.
#[derive(Clone, Debug, Default)]
pub(super) struct Found {
    pub(super) sequences: Vec<Sequence>,
    /// What belongs to no one sequence.
    pub(super) account: Account,
    pub(super) notes: Vec<String>,
}

pub(super) fn read(
    commands: &'static Commands,
    bytes: &[u8],
    options: &ReadOptions,
) -> Result<Found, InputError> {
    input::check_size(bytes, MAX_BYTES)?;
    let mut found = if bytes.starts_with(dbi::MAGIC) {
        Found::only(dbi::read_firmware(commands, bytes)?)
    } else {
        read_text(commands, &input::text(bytes, MAX_BYTES)?, options)?
    };
    if found.sequences.iter().map(|sequence| sequence.steps.len()).sum::<usize>() > MAX_STEPS {
        return Err(too_many_steps());
    }
    if found.sequences.len() > MAX_SEQUENCES {
        return Err(too_many_sequences());
    }
    if found.sequences.iter().all(|it| it.steps.is_empty() && it.faults.is_empty()) {
        let error = InputError::new("no commands were found");
        return Err(found.notes.iter().fold(error, |error, note| error.adding(note)));
    }
    found.make_names_unique();
    Ok(found)
}

fn read_text(
    commands: &'static Commands,
    text: &str,
    options: &ReadOptions,
) -> Result<Found, InputError> {
    let has_statements = text.lines().any(|line| {
        let code = line.split(['#', '/']).next().unwrap_or_default();
        code.trim_end().ends_with(';')
    });
    if rockchip::has_a_sequence(text) {
        rockchip::read(commands, text, options)
    } else if python::has_byte_strings(text) && (!has_statements || text.contains("import ")) {
        python::read(commands, text)
    } else if esphome::has_a_sequence(text) {
        esphome::read(commands, text)
    } else if dbi::is_its_text(text) && !(has_statements && text.contains(['(', '{'])) {
        Ok(Found::only(dbi::read_text(commands, text)?))
    } else if has_statements {
        source::read(commands, text, options)
    } else {
        let code = c::without_script_comments(text);
        let bare = commands.params_as_commands.then(|| tables::read_bare(commands, &code));
        match bare.flatten() {
            Some(list) => Ok(Found::only(list)),
            None => source::read(commands, &code, options),
        }
    }
}

fn too_many_steps() -> InputError {
    InputError::new(format!("there are more than {MAX_STEPS} commands and waits"))
}

fn too_many_sequences() -> InputError {
    InputError::new(format!("there are more than {MAX_SEQUENCES} sequences"))
}

impl Found {
    fn only(sequence: Sequence) -> Self {
        Self { sequences: vec![sequence], ..Self::default() }
    }

    /// Refuses a further sequence, which starts at `origin`, past the limit.
    fn ensure_room(&self, origin: &Origin) -> Result<(), InputError> {
        if self.sequences.len() < MAX_SEQUENCES {
            return Ok(());
        }
        Err(origin.error(too_many_sequences().cause()))
    }

    /// Notes the missing includes, and each unknown macro that may select a command.
    fn note_assumptions(
        &mut self,
        code: &Preprocessed,
        relevance: impl Fn(&[Token]) -> Relevance,
    ) -> Result<(), InputError> {
        self.notes.extend(code.missing_includes());
        for warning in code.assumptions("a command", relevance)? {
            self.account.doubt("unknown macro", warning).advising("say which it is with -D or -U");
        }
        Ok(())
    }

    /// The second `init` becomes `init#2`, so that it can be chosen.
    fn make_names_unique(&mut self) {
        let names: Vec<_> = self.sequences.iter().map(|it| it.name.clone()).collect();
        for (place, sequence) in self.sequences.iter_mut().enumerate() {
            let earlier = names[..place].iter().filter(|name| **name == sequence.name).count();
            if earlier > 0 || sequence.name.is_empty() && names.len() > 1 {
                sequence.name += &format!("#{}", earlier + 1);
            }
        }
    }
}
