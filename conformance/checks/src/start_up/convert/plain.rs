//! A sequence in which every byte and wait is known.

use panelspec_core::model::CommandJudge;
use panelspec_core::tables::Command;

use crate::input::InputError;
use crate::start_up::sequence::{Action, Byte, Origin, Sequence};

pub(super) const UNDOCUMENTED: &str = "undocumented";

pub(super) enum Plain {
    /// An opcode and its parameters.
    Command(Vec<u8>),
    /// In microseconds.
    Wait(u64),
    ResetPin {
        is_high: bool,
    },
}

/// The steps of `sequence`, with adjacent waits joined.
pub(super) fn steps(sequence: &Sequence) -> Result<Vec<(Plain, &Origin)>, InputError> {
    let mut steps = Vec::new();
    for step in &sequence.steps {
        let refuse = |what: &str| step.origin.error(format!("{what}, so it cannot be written"));
        let plain = match &step.action {
            Action::Send(sent) if sent.is_open_ended => {
                return Err(refuse("the number of this command's bytes is not known"));
            }
            Action::Send(sent) => {
                let bytes = [&sent.opcode].into_iter().chain(&sent.params).map(|byte| match byte {
                    Byte::Known(byte) => Ok(*byte),
                    Byte::Unknown(text) => {
                        Err(refuse(&format!("the value of {text} is not known")))
                    }
                });
                Plain::Command(bytes.collect::<Result<_, _>>()?)
            }
            Action::Wait(None) => return Err(refuse("the length of this wait is not known")),
            Action::Wait(Some(time)) if let Some((Plain::Wait(last), _)) = steps.last_mut() => {
                *last = time.saturating_add(*last);
                continue;
            }
            Action::Wait(Some(time)) => Plain::Wait(*time),
            Action::ResetPin { is_high } => Plain::ResetPin { is_high: *is_high },
            Action::Unread => return Err(refuse("this code may send or wait, and is not read")),
        };
        steps.push((plain, &step.origin));
    }
    Ok(steps)
}

/// The command in `bytes`, on the page that earlier ones have brought `judge` to.
pub(super) fn command_of(judge: &mut CommandJudge, bytes: &[u8]) -> Option<&'static Command> {
    let params: Vec<_> = bytes.iter().skip(1).copied().map(Some).collect();
    let number = judge.current().map_or(0, |sent| sent.number) + 1;
    judge.send(bytes.first().copied(), &params);
    judge.end();
    judge.current().filter(|sent| sent.number == number)?.command
}

pub(super) fn listed(bytes: &[u8], joint: &str) -> String {
    Vec::from_iter(bytes.iter().map(|byte| format!("{byte:#04X}"))).join(joint)
}

pub(super) fn ensure_fits(bytes: &[u8], most: usize, origin: &Origin) -> Result<(), InputError> {
    if bytes.len() > most + 1 {
        return Err(origin.error(format!("this form carries at most {most} bytes of parameters")));
    }
    Ok(())
}
