//! Writes start-up code in another form.

mod plain;
mod print;
mod rust;

use panelspec_core::tables::Commands;
use panelspec_core::{Panel, Verdict};

use super::sequence::{Form, Pace, Sequence};
use super::{StartUpCode, commands_of};
use crate::input::{InputError, Weight, quoted};
use crate::report::{Entry, duration_text};
pub use rust::RustNames;

/// A form that [`convert`] writes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Target {
    /// The `command` and `delay` lines of Linux's panel-mipi-dbi.
    MipiDbi,
    /// The rows of structs of ESP-IDF's esp_lcd drivers.
    EspLcd,
    /// Counted bytes, as Adafruit's ST77xx drivers play them.
    Counted,
    /// A `const` program for panelspec's own driver, which the compiler checks. Here its commands
    /// are plain bytes; the command line names their types.
    Rust,
}

/// Start-up code in a new form.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Converted {
    /// The code.
    pub text: String,
    /// What the form could not carry as it was, and what the reader assumed.
    pub warnings: Vec<String>,
}

/// Writes the chosen sequence of `code`, or else its only start-up, as `target`. It is an error if
/// a byte or a wait of it is not known.
pub fn convert(
    panel: &'static Panel,
    code: &StartUpCode,
    target: Target,
) -> Result<Converted, InputError> {
    convert_with(panel, code, target, &RustNames::RAW)
}

/// [`convert`], with the generated types in place of bytes.
#[doc(hidden)]
pub fn convert_with(
    panel: &'static Panel,
    code: &StartUpCode,
    target: Target,
    names: &RustNames,
) -> Result<Converted, InputError> {
    let commands = commands_of(panel)?;
    let mut warnings = Vec::new();
    let mut sequence = only_sequence(commands, code)?;
    // A function that plays a table often adds commands whose values only the program knows.
    let mut tables = code
        .found
        .sequences
        .iter()
        .filter(|it| it.form != Form::Calls && sequence.plays.contains(&it.name));
    if let (Some(table), None, None) = (tables.next(), tables.next(), code.chosen)
        && plain::steps(sequence).is_err()
    {
        sequence = table;
    }
    if code.chosen.is_none() && code.found.sequences.len() > 1 {
        let others = code
            .names()
            .filter(|name| *name != sequence.name && !sequence.plays.iter().any(|it| it == name));
        let others = Vec::from_iter(others).join(", ");
        warnings.extend(
            (!others.is_empty())
                .then(|| format!("only {} is written, not {others}", quoted(&sequence.name))),
        );
    }
    if let Some(fault) = sequence.faults.iter().find(|fault| fault.verdict == Verdict::Fail) {
        let error = InputError::new(&fault.message);
        return Err(fault.place.file_line.into_iter().fold(error, InputError::at_line));
    }
    let steps = plain::steps(sequence)?;
    warnings.extend(assumptions(code, sequence));
    let text = print::print(panel, commands, steps, target, names, &mut warnings)?;
    let chosen = code.clone().choose(&sequence.name)?;
    let report = super::check(panel, &chosen)?;
    let failures = report.entries().filter(|entry| entry.verdict == Verdict::Fail);
    warnings.extend(failures.map(|entry| format!("it fails the check: {}", placed(entry))));
    Ok(Converted { text, warnings })
}

fn only_sequence<'a>(
    commands: &Commands,
    code: &'a StartUpCode,
) -> Result<&'a Sequence, InputError> {
    let wanted = code.wanted();
    let start_ups: Vec<_> = wanted.iter().copied().filter(|it| it.is_start_up(commands)).collect();
    let tables: Vec<_> = wanted.iter().copied().filter(|it| it.form != Form::Calls).collect();
    match (&wanted[..], &start_ups[..], &tables[..]) {
        ([only], ..) | (_, [only], _) | (_, [], [only]) => Ok(only),
        _ => {
            let names = Vec::from_iter(code.names()).join(", ");
            Err(InputError::new(format!(
                "there are several sequences; choose one of {names} with --sequence"
            )))
        }
    }
}

/// What the new form would hide.
fn assumptions(code: &StartUpCode, sequence: &Sequence) -> Vec<String> {
    let mut warnings: Vec<_> = sequence.faults.iter().map(placed).collect();
    let remarks = code.found.account.remarks().iter().chain(sequence.account.remarks());
    for remark in remarks.filter(|remark| remark.weight != Weight::PassedOver) {
        warnings.push(format!("{}: {}", remark.subject, remark.reason));
    }
    if !sequence.other_paths.is_empty() {
        warnings
            .push("where the file does not tell which branch is taken, the first is".to_owned());
    }
    match sequence.pace {
        Pace::AsWritten => {}
        Pace::Unknown => {
            warnings.push("the input carries no waits, so none are written".to_owned())
        }
        Pace::Pause(time) => {
            let time = duration_text(time);
            warnings.push(format!("displayio's own {time} after each command are not written"));
        }
    }
    warnings
}

fn placed(entry: &Entry) -> String {
    match entry.place.file_line {
        Some(line) => format!("line {line}: {}", entry.message),
        None => entry.message.clone(),
    }
}
