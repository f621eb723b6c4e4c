//! What a mode asks of the registers, for reports that have no words to judge.

use std::fmt;

use panelspec_core::driver::Plan;
use panelspec_core::model::Controller;
use panelspec_core::tables::{Edge, Follower, Measure, Parity, Step};
use panelspec_core::{Mode, Panel, Quantity, Timing, Verdict};

use super::word_digits;

/// What a mode asks of one field.
pub(crate) struct Demand {
    pub(crate) follower: &'static Follower,
    pub(crate) effort: Effort,
    /// The mode's value of what the field follows.
    wanted: Quantity,
    /// What the panel expects of it after a reset.
    at_reset: Quantity,
}

/// What it takes to meet a [`Demand`].
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Effort {
    /// The reset value meets it.
    Nothing,
    Write,
    /// No code of the field meets it.
    Impossible,
}

impl fmt::Display for Demand {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { wanted, at_reset, .. } = self;
        let Follower { field, measures, .. } = self.follower;
        let measures = measures.in_words();
        match self.effort {
            Effort::Nothing => write!(f, "{measures} is {wanted}, as {field} has it after a reset"),
            Effort::Write => write!(
                f,
                "{field} must be set: {measures} is {wanted} here, but {at_reset} after a reset"
            ),
            Effort::Impossible => {
                write!(f, "{measures} is {wanted} here, and no code of {field} gives that")
            }
        }
    }
}

/// What `mode` asks of each field that follows it, where the rows allow that value.
pub(crate) fn demands(panel: &'static Panel, timing: &Timing, mode: Mode) -> Vec<Demand> {
    let Some(reset) = Controller::new(panel) else { return Vec::new() };
    timing.followers.iter().filter_map(|follower| demand(&reset, timing, follower, mode)).collect()
}

fn demand(
    reset: &Controller,
    timing: &Timing,
    follower: &'static Follower,
    mode: Mode,
) -> Option<Demand> {
    let measure = follower.measures;
    let mut findings = timing.check(mode).findings();
    if findings.any(|it| it.row.is(measure) && it.verdict == Verdict::Fail) {
        return None;
    }
    let (_, field) = reset.panel().serial?.map().field_at(follower.address, follower.field)?;
    let at_reset = reset.expects(timing, measure)?;
    let wanted = timing.on_bus(mode).measure(measure, Some(Parity::Odd), at_reset.unit)?;
    let unshifted = match reset.shift(timing) {
        Some(shift) if measure == Measure::VStart => wanted.checked_sub(shift.odd)?,
        _ => wanted,
    };
    let effort = if wanted == at_reset.value {
        Effort::Nothing
    } else if follower.otherwise == Some(unshifted) || follower.code_for(field, unshifted).is_ok() {
        Effort::Write
    } else {
        Effort::Impossible
    };
    Some(Demand { follower, effort, wanted: Quantity::new(wanted, at_reset.unit), at_reset })
}

/// A sentence for each field whose reset value does not suit `mode`.
pub(crate) fn fields_to_set(panel: &'static Panel, timing: &Timing, mode: Mode) -> Vec<String> {
    let demands = demands(panel, timing, mode);
    demands.iter().filter(|it| it.effort != Effort::Nothing).map(Demand::to_string).collect()
}

/// Whether the registers select `timing` after a reset.
pub(crate) fn is_selected_at_reset(panel: &'static Panel, timing: &Timing) -> bool {
    Controller::new(panel).is_none_or(|reset| reset.timings().any(|it| it.name == timing.name))
}

/// The words of power on for one mode.
pub(crate) struct StartUp {
    words: Vec<String>,
    /// The evidence for their sequence, where the datasheet does not print all of it.
    inferred: &'static str,
}

impl StartUp {
    /// `edge` is the one that the host has the data sampled on. `None` if no registers fit.
    pub(crate) fn new(
        panel: &Panel,
        timing: &'static Timing,
        mode: Mode,
        edge: Option<Edge>,
    ) -> Option<Self> {
        let serial = panel.serial?;
        let mut plan = Plan::new(panel, timing, mode).ok()?;
        if edge.zip(timing.edge).is_some_and(|(host, at_reset)| host != at_reset) {
            plan = plan.with_inverted_clock().unwrap_or(plan);
        }
        let digits = word_digits(serial);
        let mut words = Vec::new();
        for step in plan.power_on() {
            if let Step::Write { address, value } = step {
                words.push(format!("{:0digits$X}", serial.frame.write_word(address, value)?));
            }
        }
        Some(Self { words, inferred: plan.inferred() })
    }

    /// The sentence, and then what it rests on.
    pub(crate) fn note(&self) -> String {
        match self.inferred {
            "" => self.to_string(),
            evidence => format!("{self}. The sequence is inferred: {evidence}"),
        }
    }
}

impl fmt::Display for StartUp {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "These words start the panel in this mode: {}", self.words.join(" "))
    }
}

/// A sentence with the words of power on; `None` if no registers fit.
pub(crate) fn words(panel: &Panel, timing: &'static Timing, mode: Mode) -> Option<String> {
    Some(StartUp::new(panel, timing, mode, None)?.to_string())
}
