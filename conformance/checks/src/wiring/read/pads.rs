//! The numbers of a connector's pads, and the pads that have none.

use panelspec_core::digits::{Digits, Radix};
use panelspec_core::tables::Connector;

use crate::input::{Fate, InputError, quoted};
use crate::wiring::names::Meaning;

/// Pads that hold the connector down or shield it.
const SHELL: &[&str] = &["mp", "sh", "shield", "shell", "mount", "ep"];

pub(super) fn number(pad: &str) -> Option<u16> {
    Digits::new(pad, Radix::Decimal).value().ok().filter(|_| !pad.contains('_'))
}

pub(super) fn is_shell(pad: &str) -> bool {
    let letters = pad.trim_end_matches(|char: char| char.is_ascii_digit());
    SHELL.iter().any(|shell| letters.eq_ignore_ascii_case(shell))
}

/// What becomes of a pad with no number, on the net `net`.
pub(super) fn unnumbered(pad: &str, net: &str, meaning: Meaning) -> Fate {
    let is_idle = matches!(meaning, Meaning::Ground | Meaning::Open);
    if is_idle || (is_shell(pad) && !meaning.is_known()) {
        Fate::PassedOver("it has no number, so it meets no pin of the panel".to_owned())
    } else {
        Fate::Unjudged(format!("it is on {}, and has no number to find its pin by", quoted(net)))
    }
}

/// What becomes of a pad that is none of those of `connector`, whose pads go by name.
pub(super) fn not_named(pad: &str, connector: &Connector) -> Result<Fate, InputError> {
    if pad.is_empty() || number(pad).is_some() {
        let example = connector.pins.first().map_or("", |pin| pin.name);
        return Err(InputError::new(format!(
            "the pads of `{}` have no numbers; give each by its name, such as `{example}`",
            connector.name
        )));
    }
    Ok(Fate::Unjudged(format!("the spec has no pad named {}", quoted(pad))))
}
