//! The waits of a list of words.

use panelspec_core::tables::Measure;
use panelspec_core::{BusMode, Mode, Panel, Quantity, Ratio, Unit, Verdict};

use crate::input::{InputError, quoted};
use crate::report::Entry;

/// The microseconds of a line such as `delay 20` or `wait 50 us`; `None` if it is no wait.
pub(super) fn of_line(text: &str) -> Option<Result<u64, InputError>> {
    let text = text.trim().to_lowercase();
    let time = ["delay", "wait"].iter().find_map(|word| text.strip_prefix(word))?;
    let time = time.trim_start_matches([' ', '\t', ',', ';', ':', '=']);
    if !time.starts_with(|char: char| char.is_ascii_digit()) {
        return None;
    }
    let microseconds = time.parse::<Quantity>().ok().and_then(|time| match time.unit {
        Unit::One => Quantity::new(time.value, Unit::Millisecond).in_unit(Unit::Microsecond),
        _ => time.in_unit(Unit::Microsecond),
    });
    let microseconds = microseconds.and_then(|value| u64::try_from(value.floor()).ok());
    let cause = || format!("{} is not a time such as 20 or 20 ms", quoted(time));
    Some(microseconds.ok_or_else(|| InputError::new(cause())))
}

/// Holds the time from the panel's last start or stop to the end of the list against its row.
/// The program may wait on after the list, so too short a time only warns.
pub(super) fn settling(
    panel: &Panel,
    is_running: bool,
    microseconds: u64,
    mode: Option<Mode>,
) -> Option<Entry> {
    let row =
        panel.row_measuring(if is_running { Measure::WakeTime } else { Measure::SleepTime })?;
    let seconds =
        Ratio::whole(microseconds.try_into().ok()?).checked_div(Ratio::whole(1_000_000))?;
    let time = Quantity::new(seconds, Unit::Second);
    let value = time.in_unit(row.unit).or_else(|| {
        seconds.checked_mul(BusMode::new(mode?, Ratio::ONE, &[]).measure(
            Measure::FrameRate,
            None,
            Unit::Hertz,
        )?)
    });
    let Some(value) = value else { return Some(row.unmeasured().into()) };
    let mut entry = Entry::from(row.judge_at(Quantity::new(value, row.unit), &[], &[]));
    if entry.verdict != Verdict::Pass {
        let next =
            if is_running { "the backlight comes on" } else { "the video or the power goes" };
        entry.verdict = entry.verdict.min(Verdict::Warn);
        entry = entry.saying(format!("the list ends sooner, so the rest must pass before {next}"));
    }
    Some(entry)
}
