//! From field values to words.

use panelspec_core::model::{Controller, Fault, Problem};
use panelspec_core::tables::{Access, Field, Register, Serial};
use panelspec_core::{Panel, Verdict};

use super::serial_of;
use crate::fields::{self, normalised};
use crate::input::{InputError, quoted};
use crate::registers::word_digits;

/// The words for some field values.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Encoded {
    /// One word per register, in the order that the registers were first named.
    pub words: Vec<EncodedWord>,
    /// What the model holds against the values, such as one outside the operating range.
    pub warnings: Vec<String>,
}

/// The word that writes one register, with the fields that were not named at reset.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct EncodedWord {
    /// The word.
    pub word: u32,
    /// The word in hexadecimal, with all its digits.
    pub hex: String,
    /// The register.
    pub register: &'static Register,
    /// The value of the register.
    pub value: u32,
    /// The fields that were named.
    pub fields: Vec<EncodedField>,
}

/// A field at a code.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct EncodedField {
    /// The field.
    pub field: &'static Field,
    /// The code.
    pub code: u32,
    /// Its name or physical value, if the datasheet gives one.
    pub meaning: Option<String>,
}

/// Encodes assignments of the form `FIELD=VALUE` or `REGISTER.FIELD=VALUE`.
///
/// A value is physical (`4.8V`, `-1`) or a name; `0x` or `0b` gives the code itself.
pub fn encode(
    panel: &'static Panel,
    assignments: &[impl AsRef<str>],
) -> Result<Encoded, InputError> {
    let serial = serial_of(panel)?;
    let mut words: Vec<EncodedWord> = Vec::new();
    for assignment in assignments {
        let (register, named) = resolve(serial, assignment.as_ref())?;
        let index = words.iter().position(|it| it.register.address == register.address);
        let index = index.unwrap_or_else(|| {
            let value = register.reset;
            words.push(EncodedWord {
                word: 0,
                hex: String::new(),
                register,
                value,
                fields: Vec::new(),
            });
            words.len() - 1
        });
        words[index].add(named)?;
    }
    for it in &mut words {
        it.check_complete()?;
        it.word = serial.frame.write_word(it.register.address, it.value).unwrap_or_default();
        it.hex = format!("{:01$X}", it.word, word_digits(serial));
    }
    Ok(Encoded { warnings: warnings(panel, &words), words })
}

impl EncodedWord {
    /// A field that is not named keeps its reset, so it must have one.
    fn check_complete(&self) -> Result<(), InputError> {
        let named = self.fields.iter().fold(0, |bits, it| bits | it.field.mask());
        for field in self.register.fields {
            if field.access != Access::ReadOnly
                && field.mask() & self.register.unknown_bits & !named != 0
            {
                return Err(InputError::new(format!(
                    "give {} too: it is written with the rest of {}, and its reset is unknown",
                    field.name, self.register.name,
                )));
            }
        }
        Ok(())
    }

    fn add(&mut self, new: EncodedField) -> Result<(), InputError> {
        self.value = new.field.set(self.value, new.code).unwrap_or(self.value);
        match self.fields.iter().find(|old| old.field.get(self.value) != old.code) {
            Some(old) => Err(InputError::new(format!(
                "{} = {} contradicts {} = {}",
                new.field.name,
                fields::setting(new.field, new.code),
                old.field.name,
                fields::setting(old.field, old.code),
            ))),
            None if self.fields.iter().any(|old| old.field.name == new.field.name) => Ok(()),
            None => {
                self.fields.push(new);
                Ok(())
            }
        }
    }
}

fn resolve(
    serial: &Serial,
    assignment: &str,
) -> Result<(&'static Register, EncodedField), InputError> {
    let (name, text) = fields::assignment(assignment)?;
    let (register, field) = find(serial, name)?;
    if field.access == Access::ReadOnly {
        return Err(InputError::new(format!("{}.{} is read-only", register.name, field.name)));
    }
    let (field, code) = fields::resolve(register, field, text)?;
    Ok((register, EncodedField { field, code, meaning: fields::meaning(field, code) }))
}

fn find(serial: &Serial, name: &str) -> Result<(&'static Register, &'static Field), InputError> {
    let wanted = normalised(name);
    let full =
        |(register, field): &(&Register, &Field)| format!("{}.{}", register.name, field.name);
    let is_named = |it: &(&Register, &Field)| {
        normalised(it.1.name) == wanted || normalised(&full(it)) == wanted
    };
    match serial.fields().filter(is_named).collect::<Vec<_>>()[..] {
        [only] => Ok(only),
        [] => {
            let (head, tail) = name.split_once('.').unwrap_or((name, ""));
            Err(match serial.registers.iter().find(|it| normalised(it.name) == normalised(head)) {
                Some(register) if tail.is_empty() => {
                    let fields: Vec<_> = register.fields.iter().map(|it| it.name).collect();
                    let (name, fields) = (register.name, fields.join(", "));
                    InputError::new(format!(
                        "{name} is a register; name one of its fields: {fields}"
                    ))
                }
                Some(register) => {
                    let what = format!("field of {}", register.name);
                    InputError::unknown(&what, tail, register.fields.iter().map(|it| it.name))
                }
                None => InputError::unknown("field", name, serial.fields().map(|it| it.1.name)),
            })
        }
        ref several => {
            let names: Vec<_> = several.iter().map(full).collect();
            Err(InputError::new(format!("{} could be {}", quoted(name), names.join(" or "))))
        }
    }
}

/// What `check writes` holds against these words, less what only says that they are no whole
/// start-up.
fn warnings(panel: &'static Panel, words: &[EncodedWord]) -> Vec<String> {
    let mut warnings = Vec::new();
    let Some(mut state) = Controller::new(panel) else { return warnings };
    let mut note = |fault: Fault| warnings.push(fault.problem.to_string());
    for it in words {
        state.receive_word(it.word, &mut note);
        state.vsync(&mut note);
    }
    state.audit(|fault| {
        let is_in_a_value = matches!(
            fault.problem,
            Problem::OutOfRange { .. } | Problem::Required { .. } | Problem::PumpOff { .. }
        );
        if is_in_a_value || fault.verdict() == Verdict::Fail {
            note(fault);
        }
    });
    warnings
}
