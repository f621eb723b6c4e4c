//! What a mode asks of the registers, for reports that have no words to judge.

use panelspec_core::driver::Plan;
use panelspec_core::model::Controller;
use panelspec_core::tables::{Follower, Parity, Step};
use panelspec_core::{Mode, Panel, Quantity, Timing, Verdict};

use super::word_digits;

/// A sentence for each field whose reset value does not suit `mode`, where the rows allow the mode.
pub(crate) fn fields_to_set(panel: &'static Panel, timing: &Timing, mode: Mode) -> Vec<String> {
    let Some(reset) = Controller::new(panel) else { return Vec::new() };
    let sentence = |follower: &Follower| {
        let (field, measure) = (follower.field, follower.measures);
        let mut findings = timing.check(mode).findings();
        let is_wrong = findings.any(|it| it.row.is(measure) && it.verdict == Verdict::Fail);
        let expected = reset.expects(timing, measure).filter(|_| !is_wrong)?;
        let value = timing.on_bus(mode).measure(measure, Some(Parity::Odd), expected.unit)?;
        let wanted = Quantity::new(value, expected.unit);
        (wanted != expected).then(|| {
            format!("{field} must be set: {measure} is {wanted} here, but {expected} after a reset")
        })
    };
    timing.followers.iter().filter_map(sentence).collect()
}

/// Whether the registers select `timing` after a reset.
pub(crate) fn is_selected_at_reset(panel: &'static Panel, timing: &Timing) -> bool {
    Controller::new(panel).is_none_or(|reset| reset.timings().any(|it| it.name == timing.name))
}

/// A sentence with the words of power on; `None` if no registers fit.
pub(crate) fn words(panel: &Panel, timing: &'static Timing, mode: Mode) -> Option<String> {
    let (serial, plan) = (panel.serial?, Plan::new(panel, timing, mode).ok()?);
    let words = plan.power_on().filter_map(|step| match step {
        Step::Write { address, value } => serial.frame.write_word(address, value),
        _ => None,
    });
    let digits = word_digits(serial);
    let words: Vec<_> = words.map(|word| format!("{word:0digits$X}")).collect();
    Some(format!("These words start the panel in this mode: {}", words.join(" ")))
}
