//! The levels of the strap pins while there is video.

use panelspec_core::tables::{PinLevel, Strap, StrapLevel};
use panelspec_core::{Panel, Timing, Verdict};

use super::SlowPins;
use super::timeline::{Stretch, Timeline};
use crate::capture::judge::tally::Spot;
use crate::capture::read::timebase::Timebase;
use crate::report::Entry;

pub(crate) fn strap_named(panel: &Panel, name: &str) -> Option<&'static Strap> {
    panel.connectors.iter().flat_map(|it| it.pins_named(name)).find_map(|pin| pin.strap)
}

/// `high (DE mode)`.
pub(crate) fn level_in_words(strap: Option<&Strap>, is_high: bool) -> String {
    let level = if is_high { StrapLevel::High } else { StrapLevel::Low };
    match strap {
        Some(strap) => format!("{level} ({})", strap.meaning(level)),
        None => level.to_string(),
    }
}

/// Those of `timings` that no strap pin rules out at `time`.
pub(crate) fn selected(
    panel: &Panel,
    timings: &[&'static Timing],
    pins: &SlowPins,
    time: u64,
) -> Vec<&'static Timing> {
    // A sync that one timing wants held is at either level in the other.
    let rules_out = |held: &PinLevel| {
        let level = pins.named(held.pin).and_then(|timeline| timeline.level_at(time));
        level == Some(!held.high) && strap_named(panel, held.pin).is_some()
    };
    timings.iter().copied().filter(|timing| !timing.straps.iter().any(rules_out)).collect()
}

/// The stretches of `pin` that overlap a run of `video`, each from when it does.
pub(crate) fn during(video: &Timeline, pin: &Timeline) -> Vec<Stretch> {
    let mut found = Vec::new();
    for (index, run) in video.stretches.iter().enumerate() {
        let Some(first) = pin.index_at(run.time).filter(|_| run.level == Some(true)) else {
            continue;
        };
        let end = video.end_of(index).unwrap_or(u64::MAX);
        found.push(Stretch { time: run.time, ..pin.stretches[first] });
        found.extend(pin.stretches[first + 1..].iter().take_while(|next| next.time < end));
    }
    found
}

/// The verdict on a pin that `timing` needs `held`, and that had the levels `seen`.
pub(crate) fn judge(
    panel: &Panel,
    timing: &Timing,
    held: &PinLevel,
    seen: &[Stretch],
    timebase: &Timebase,
) -> Entry {
    let strap = strap_named(panel, held.pin);
    let pulled = strap.and_then(|strap| strap.pull).map(|pull| pull == StrapLevel::High);
    let name = timing.name;
    let needed = level_in_words(strap, held.high);
    let entry = |verdict, message: String| {
        Entry::new(verdict, format!("pin {}", held.pin), message).citing(timing.citation())
    };
    let at = |stretch: &Stretch| Spot { time: stretch.time, ..Spot::default() }.place(timebase);
    if let Some(wrong) = seen.iter().find(|stretch| stretch.level == Some(!held.high)) {
        let level = level_in_words(strap, !held.high);
        let message =
            format!("it is {level} during the video, but timing {name} needs it {needed}");
        return entry(Verdict::Fail, message).at(at(wrong));
    }
    match seen.iter().find(|stretch| stretch.level.or(pulled) != Some(held.high)) {
        None if !seen.is_empty() => {
            entry(Verdict::Pass, format!("it is {needed}, as timing {name} needs"))
        }
        _ => {
            let message = format!("its level is not known, and timing {name} needs it {needed}");
            entry(Verdict::Unknown, message)
        }
    }
}
