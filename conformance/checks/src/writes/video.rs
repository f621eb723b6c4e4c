//! The registers held against a video mode.

use panelspec_core::model::Controller;
use panelspec_core::tables::{Edge, Follower, Parity, Role, Serial};
use panelspec_core::{Mode, Timing, Verdict};

use crate::mode::{Picked, has_resolution, nearest_timing};
use crate::registers::start_up::StartUp;
use crate::registers::{Checker, with_evidence};
use crate::report::{Entry, Fact, Group};

pub(super) fn group(
    serial: &Serial,
    checker: &mut Checker,
    picked: &Picked,
    timing: Option<&'static Timing>,
) -> Group {
    let mode = picked.mode;
    let mut group = Group::new("Video mode");
    group.facts.push(Fact::new("Mode", mode));
    group.facts.extend(picked.title.iter().map(|title| Fact::new("From", title)));
    let Some(timing) = timing else {
        let message = "the datasheet prints no timing for what the registers select";
        group.entries.push(Entry::new(Verdict::Unknown, "timing", message));
        return group;
    };
    group.facts.push(Fact::new("Timing", timing.name));
    checker.audit_video(timing, mode);
    group.entries = checker.take_entries();

    let state = checker.state();
    if state.timings().any(|selected| selected.name == timing.name) {
        let entry =
            Entry::new(Verdict::Pass, "format", format!("the registers select `{}`", timing.name));
        group.entries.push(entry.citing(serial.registers_citation()));
    }
    for follower in timing.followers {
        if let Some(entry) = agreement(state, timing, follower, mode) {
            let entry = with_evidence(entry, state, timing, follower);
            group.entries.push(entry.citing(serial.registers_citation()));
        }
    }
    if let Some(edge) = picked.sampling_edge {
        group.entries.push(clock_edge(serial, state, timing, edge));
    }
    let is_amiss = |entry: &Entry| matches!(entry.verdict, Verdict::Fail | Verdict::Warn);
    if group.entries.iter().any(is_amiss)
        && let Some(start_up) = StartUp::new(state.panel(), timing, mode, picked.sampling_edge)
    {
        group.notes.push(start_up.note());
    }
    if timing.check(mode).findings().any(|finding| finding.verdict == Verdict::Warn) {
        group.notes.push("The mode itself has warnings, which `check mode` shows.".to_owned());
    }
    group
}

/// `None` where the registers select something that has no printed timing to judge by.
pub(super) fn timing_of(state: &Controller, mode: Mode) -> Option<&'static Timing> {
    let all = || state.panel().timings.iter().copied();
    let accepts = |timing: &&Timing| timing.accepts(mode);
    if state.format().is_some_and(|format| format.timings.is_empty()) {
        return None;
    }
    nearest_timing(state.timings().filter(accepts), mode)
        .or_else(|| nearest_timing(state.timings().filter(|it| has_resolution(it, mode)), mode))
        .or_else(|| nearest_timing(all().filter(accepts), mode))
        .or_else(|| nearest_timing(state.timings(), mode))
        .or_else(|| nearest_timing(all().filter(|_| state.format().is_none()), mode))
}

/// The entry for a follower that the model has no fault for.
fn agreement(
    state: &Controller,
    timing: &Timing,
    follower: &Follower,
    mode: Mode,
) -> Option<Entry> {
    let name = follower.field;
    let measure = follower.measures;
    let words = measure.in_words();
    let Some(expected) = state.expects(timing, measure) else {
        let message = format!("its code does not say what the panel expects {words} to be");
        return Some(Entry::new(Verdict::Unknown, name, message));
    };
    let (verdict, remark) =
        match timing.on_bus(mode).measure(measure, Some(Parity::Odd), expected.unit) {
            Some(value) if value == expected.value => (Verdict::Pass, "as the mode has it"),
            Some(_) => return None,
            None => (Verdict::Unknown, "and the mode does not state it"),
        };
    Some(Entry::new(verdict, name, format!("the panel expects {words} to be {expected}, {remark}")))
}

/// A difference only warns: files often misstate the edge, and data may be stable over both.
fn clock_edge(serial: &Serial, state: &Controller, timing: &Timing, host: Edge) -> Entry {
    let subject =
        serial.field_with(Role::InvertClock).map_or("clock edge", |(_, field)| field.name);
    let (verdict, panel) = match state.edge(timing) {
        Some(edge) if edge == host => (Verdict::Pass, "as the panel does".to_owned()),
        Some(edge) => (Verdict::Warn, format!("but the panel samples on the {edge} one")),
        None => {
            (Verdict::Unknown, "and the datasheet does not say which the panel takes".to_owned())
        }
    };
    let message = format!("the mode has the data sampled on the {host} edge, {panel}");
    Entry::new(verdict, subject, message)
        .citing(serial.registers_citation())
        .inferring(timing.inferred)
}
