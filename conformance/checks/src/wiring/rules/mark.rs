//! A verdict on one pin.

use panelspec_core::Verdict;

/// Pins with the same one are reported together.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(in crate::wiring) struct Mark {
    pub(in crate::wiring) verdict: Verdict,
    pub(in crate::wiring) message: String,
    pub(in crate::wiring) advice: Option<&'static str>,
    /// The evidence for a limit that it rests on and that the datasheet does not print.
    pub(in crate::wiring) inferred: &'static str,
}

impl Mark {
    pub(super) fn new(verdict: Verdict, message: impl Into<String>) -> Self {
        Self { verdict, message: message.into(), advice: None, inferred: "" }
    }

    pub(super) fn pass(message: impl Into<String>) -> Self {
        Self::new(Verdict::Pass, message)
    }

    pub(super) fn warn(message: impl Into<String>) -> Self {
        Self::new(Verdict::Warn, message)
    }

    pub(super) fn unknown(message: impl Into<String>) -> Self {
        Self::new(Verdict::Unknown, message)
    }

    pub(super) fn fail(message: impl Into<String>) -> Self {
        Self::new(Verdict::Fail, message)
    }

    pub(super) fn unrecognised() -> Self {
        Self::unknown("the name of the net does not say what it carries")
    }

    /// The mark of a pin on a rail, named in words, whose voltage is needed and is not known.
    pub(super) fn unknown_voltage(rail: &str) -> Self {
        let advice = Some("put the voltage in the name of the rail, as in `VDD_3V3`");
        Self { advice, ..Self::unknown(format!("the voltage of {rail} is not known")) }
    }

    /// Becomes `other` if that is worse.
    pub(super) fn worsen(&mut self, other: Self) {
        if other.verdict > self.verdict {
            *self = other;
        }
    }
}
