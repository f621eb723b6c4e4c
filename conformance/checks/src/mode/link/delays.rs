//! The delays of a driver, held against the waits and the power sequence.

use panelspec_core::describe::phrases::list;
use panelspec_core::tables::{Io, Measure, PinChange, Row, Trigger, Wait};
use panelspec_core::{Cause, Dimension, Panel, Quantity, Ratio, Unit, Verdict};

use crate::mode::fit::Fit;
use crate::mode::link_setting::{LinkSetting, LinkValue, Stage};
use crate::report::{Entry, Group};

/// The rows that limit the delay of `stage`.
fn rows(panel: &Panel, stage: Stage) -> Vec<&'static Row> {
    let measure = stage.measure();
    let of_tables = panel.tables.iter().flat_map(|table| table.rows).copied();
    let waits = panel.waits.iter().filter(|wait| stage_of(panel, wait) == Some(stage));
    of_tables.filter(|row| row.is(measure)).chain(waits.map(|wait| wait.row)).collect()
}

/// The step of a driver that lies between the two ends of `wait`.
fn stage_of(panel: &Panel, wait: &Wait) -> Option<Stage> {
    use PinChange::{Fall, Off, On, Rise};
    use Trigger::{BacklightOff, BacklightOn, Pin, VideoOff, VideoOn};
    let is_output = |name| {
        let mut pins = panel.connectors.iter().flat_map(|connector| connector.pins_named(name));
        pins.any(|pin| pin.io == Io::Output)
    };
    match (wait.after, wait.before) {
        (Pin { name, .. }, _) | (_, Pin { name, .. }) if is_output(name) => None,
        (Pin { change: On | Rise, .. }, VideoOn) => Some(Stage::Prepare),
        (VideoOn, BacklightOn | Pin { change: On | Rise, .. }) => Some(Stage::Enable),
        (BacklightOff | Pin { change: Off | Fall, .. }, VideoOff) => Some(Stage::Disable),
        (Pin { name: first, change: Off, .. }, Pin { name: second, change: On, .. }) => {
            (first == second).then_some(Stage::Unprepare)
        }
        _ => None,
    }
}

pub(super) fn judge(
    panel: &Panel,
    fit: Fit,
    setting: &LinkSetting,
    stage: Stage,
    milliseconds: u32,
) -> Vec<Entry> {
    let LinkSetting { name, value, .. } = setting;
    let delay = Quantity::new(Ratio::whole(milliseconds.into()), Unit::Millisecond);
    let mut entries = Vec::new();
    for row in rows(panel, stage) {
        let finding = match row.unit.dimension() {
            Dimension::Frames => in_frames(delay, fit).map(|frames| row.judge_at(frames, &[], &[])),
            _ => Some(row.judge_at(delay, &[], &[])),
        };
        let finding = finding.unwrap_or(row.unmeasured());
        let mut entry = Entry::from(finding).saying(format!("{name} is {delay}"));
        entry.advice = match finding.cause {
            Cause::BelowMin => Some(format!("lengthen {name}")),
            Cause::AboveMax => Some(format!("shorten {name}")),
            _ => entry.advice.take(),
        };
        entries.push(entry);
    }
    if entries.is_empty() {
        let message = format!("the file gives {value}, and the datasheet has no such wait");
        entries.push(Entry::new(Verdict::Unknown, name, message));
    }
    entries
}

fn in_frames(delay: Quantity, fit: Fit) -> Option<Quantity> {
    let rate = fit.measure(Measure::FrameRate, Unit::Hertz).filter(|_| fit.has_clock)?;
    Some(Quantity::new(delay.in_unit(Unit::Second)?.checked_mul(rate.value)?, Unit::Frame))
}

/// A delay that is left out is none. Where the file has no delays at all, other code may keep them.
pub(super) fn remark_on_missing(panel: &Panel, settings: &[LinkSetting], group: &mut Group) {
    if settings.is_empty() {
        return;
    }
    let mut stated = Vec::new();
    for setting in settings {
        if let LinkValue::Delay { stage, .. } = setting.value {
            stated.push(stage);
        }
    }
    let mut unstated = Vec::new();
    for stage in Stage::ALL.into_iter().filter(|stage| !stated.contains(stage)) {
        for row in rows(panel, stage) {
            let Some(least) = row.min().filter(|least| least.value > Ratio::ZERO) else { continue };
            let name = stage.name();
            if stated.is_empty() {
                unstated.push(format!("{least} to {name}"));
                continue;
            }
            let message = format!("none is given, but {} is at least {least}", row.symbol);
            let entry = Entry::new(Verdict::Warn, format!("delay to {name}"), message)
                .advising("give it, unless a regulator or the backlight waits that long");
            group.entries.push(entry.citing(row.citation()).inferring(row.inferred));
        }
    }
    if !unstated.is_empty() {
        group.notes.push(format!("the file has no delays; the panel needs {}", list(unstated)));
    }
}
