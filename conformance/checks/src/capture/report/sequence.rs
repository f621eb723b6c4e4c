//! The power sequence, the backlight's dimming and the strap pins in the report.

use panelspec_core::tables::{Measure, Row, Section, Signal};
use panelspec_core::{Timing, Verdict};

use super::records::Unreported;
use crate::capture::decode::analyser::Analyser;
use crate::capture::judge::sequence::straps;
use crate::capture::judge::sequence::timeline::MOST_CHANGES;
use crate::capture::read::matching::waits_of_pins;
use crate::capture::read::pins::SYNCS;
use crate::input::Account;
use crate::report::{Fact, Group};

pub(super) fn power(analyser: &Analyser, records: &mut Unreported, account: &mut Account) -> Group {
    const TITLE: &str = "Power sequence";
    let panel = analyser.panel;
    let outcome = &analyser.waits;
    let mut group = Group::new(TITLE);
    let mut unseen = Vec::new();
    let of_waits = waits_of_pins(panel).map(|wait| wait.row);
    for row in panel.rows_in(Section::PowerSequence).chain(of_waits) {
        let breach = outcome.breaches.iter().find(|(own, _)| own.id == row.id);
        if let Some((_, entry)) = breach {
            group.entries.push(entry.clone());
            records.set_aside(|it| it.topic == row.id && it.entry.verdict == Verdict::Pass);
        }
        let is_judged = records.add_row(&mut group, row) || breach.is_some();
        if outcome.unmeasured.iter().any(|own| own.id == row.id) {
            account.shows(row);
        } else if !is_judged && !unseen.contains(&row.symbol) {
            unseen.push(row.symbol);
        }
    }
    if !unseen.is_empty() {
        account.pass_over(TITLE, format!("not wholly in the capture: {}", unseen.join(", ")));
    }
    for followed in analyser.pin_map.followed.iter().filter(|it| it.pin & SYNCS == 0) {
        if analyser.slow_pins.named(followed.name).is_some_and(|timeline| timeline.is_full()) {
            let why = format!("only its first {MOST_CHANGES} changes are followed");
            account.unjudged(format!("pin {}", followed.name), why);
        }
    }
    group
}

pub(super) fn dimming(
    analyser: &Analyser,
    records: &mut Unreported,
    account: &mut Account,
) -> Group {
    const TITLE: &str = "Backlight dimming";
    let mut group = Group::new(TITLE);
    if analyser.pin_map.followed_as(Signal::Pwm).is_none() {
        return group;
    }
    let measures = [Measure::PwmFrequency, Measure::PwmDuty, Measure::PwmPulse];
    let is_of_pwm = |row: &&Row| measures.iter().any(|&measure| row.is(measure));
    for row in analyser.panel.rows().filter(is_of_pwm) {
        records.add_row(&mut group, row);
    }
    if group.entries.is_empty() {
        account.pass_over(TITLE, "the capture has no whole period, or the datasheet no limit");
    }
    group
}

/// Adds the strap pins to the group of the video, which is of `timing`.
pub(super) fn add_straps(
    analyser: &Analyser,
    timing: &Timing,
    group: &mut Group,
    account: &mut Account,
) {
    let Analyser { panel, slow_pins, context, .. } = analyser;
    let video = context.device.sequence.video.timeline(slow_pins.start.unwrap_or(0));
    if video.stretches.iter().all(|run| run.level != Some(true)) {
        return;
    }
    for held in timing.straps {
        let Some(timeline) = slow_pins.named(held.pin) else {
            let why = format!("it is not in the capture, and must be {}", held.level());
            account.pass_over(format!("pin {}", held.pin), why);
            continue;
        };
        let seen = straps::during(&video, timeline);
        group.entries.push(straps::judge(panel, timing, held, &seen, &context.tally.timebase));
    }
    for name in analyser.pin_map.followed.iter().map(|followed| followed.name) {
        let is_judged = timing.straps.iter().any(|held| held.pin == name);
        let strap = straps::strap_named(panel, name).filter(|_| !is_judged);
        let Some((strap, timeline)) = strap.zip(slow_pins.named(name)) else { continue };
        let seen = straps::during(&video, timeline);
        let level = seen.first().and_then(|first| first.level);
        let text = match level.filter(|_| seen.iter().all(|stretch| stretch.level == level)) {
            Some(is_high) => straps::level_in_words(Some(strap), is_high),
            None => "not at one level during the video".to_owned(),
        };
        group.facts.push(Fact::new(name, text));
    }
}
