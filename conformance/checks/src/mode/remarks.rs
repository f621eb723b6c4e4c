//! What a report says about a mode besides the verdicts on its rows.

use panelspec_core::tables::{Measure, Row, Sync};
use panelspec_core::{Counting, Ratio, Scan, Timing, Unit, Verdict};

use super::NamedMode;
use super::fit::{Fit, has_several_ports};
use crate::report::{Entry, Fact, Group, label};

/// `480x272`, with the width in clocks as well where a driver may count either.
pub(super) fn resolution_of(timing: &Timing) -> String {
    let (clocks, typical) = (Ratio::whole(timing.active_clocks.into()), timing.typical);
    let height = match typical.scan {
        Scan::Progressive => typical.vertical.active.to_string(),
        Scan::Interlaced => format!("{}i", typical.vertical.active),
    };
    match clocks.checked_div(timing.clocks_per_pixel).and_then(Ratio::to_whole) {
        Some(pixels) if timing.clocks_per_pixel <= Ratio::ONE => format!("{pixels}x{height}"),
        Some(pixels) => format!("{pixels}x{height} ({clocks} clocks wide)"),
        None => format!("{clocks}x{height} (in clocks)"),
    }
}

pub(super) fn facts(fit: Fit) -> Vec<Fact> {
    let (timing, mut mode) = (fit.timing, fit.mode.to_string());
    if !fit.has_clock {
        mode = mode.split_once(", ").map_or(mode.clone(), |(_, rest)| format!("no clock, {rest}"));
    } else if let Some(rate) = fit.measure(Measure::FrameRate, Unit::Hertz) {
        mode = format!("{mode}; {rate:.2}");
    }
    let joint = if timing.about.is_empty() { "" } else { ": " };
    let about = format!("{}{joint}{}", timing.name, timing.about);
    let mut facts = vec![Fact::new("mode", mode), Fact::new("timing", about)];
    facts.extend(counting(fit).map(|text| Fact::new("counted in", text)));
    facts
}

fn counting(fit: Fit) -> Option<String> {
    let (ratio, width) = (fit.timing.clocks_per_pixel, fit.mode.horizontal.active);
    let why = match fit.mode.counting {
        Some(_) => String::new(),
        None => format!(", going by the active width of {width}"),
    };
    Some(match fit.timing.counting(&fit.mode) {
        _ if ratio == Ratio::ONE => return None,
        Counting::Clocks => format!("clocks{why}"),
        Counting::Pixels if has_several_ports(fit.timing) => {
            format!(
                "pixels, {} to a clock; the rows count one port",
                Ratio::ONE.checked_div(ratio)?
            )
        }
        Counting::Pixels => format!("pixels of {ratio} clocks each{why}; the rows count clocks"),
    })
}

/// Which timings the mode meets, and what keeps it from the others of its resolution.
pub(super) fn other_timings(fits: &[Fit]) -> Vec<Fact> {
    let (mut met, mut facts) = (Vec::new(), Vec::new());
    for fit in fits.iter().filter(|fit| fit.has_resolution()) {
        let (name, failed) = (fit.timing.name, fit.failures().map(|finding| label(finding.row)));
        match fit.verdict() {
            Verdict::Fail if fit.timing.name == fits[0].timing.name => {}
            Verdict::Fail => {
                facts.push(Fact::new(
                    format!("fails {name}"),
                    failed.collect::<Vec<_>>().join("; "),
                ));
            }
            Verdict::Pass => met.push(name.to_owned()),
            verdict => met.push(format!("{name} ({verdict})")),
        }
    }
    let met = match met.is_empty() {
        true => format!("no timing; the nearest is {}", fits[0].timing.name),
        false => met.join(", "),
    };
    facts.insert(0, Fact::new("meets", met));
    facts
}

pub(super) fn how_to_know(fit: Fit, row: &Row) -> Option<&'static str> {
    match row.measures? {
        Measure::HsyncPolarity | Measure::VsyncPolarity | Measure::DePolarity => {
            Some("state the polarity: the file leaves it to the driver")
        }
        _ => (!fit.has_clock).then_some("give the clock: the file does not state it"),
    }
}

/// Holds the ends of min/typ/max triplets against the rows, one at a time.
pub(super) fn ranges(fit: Fit, named: &NamedMode, group: &mut Group) {
    if !named.ranges.is_empty() {
        group.notes.push("of each min/typ/max, the table judges the typical value".to_owned());
    }
    for &(knob, ends) in &named.ranges {
        for (end, value) in ["minimum", "maximum"].into_iter().zip(ends) {
            let varied = fit.with(knob.set(fit.mode, value));
            let new =
                || varied.failures().filter(|new| fit.judge(new.row).verdict != Verdict::Fail);
            let subject = format!("{} at its {end} of {}", knob.name(), knob.show(varied.mode));
            // A range that another number can make up for is no mistake.
            if let Some(finding) = new().find(|finding| finding.row.is(knob.measure())) {
                let entry = Entry::new(Verdict::Warn, subject, "the datasheet does not allow it");
                group.entries.push(entry.citing(finding.row.source));
            } else if let Some(finding) = new().next() {
                group.notes.push(format!("with the {subject} and the rest typical, {finding}"));
            }
        }
    }
}

pub(super) fn notes(fit: Fit, named: &NamedMode) -> Vec<String> {
    let (timing, mut notes) = (fit.timing, Vec::new());
    if let (Some(file), Some(panel)) = (named.sampling_edge, timing.edge)
        && file != panel
        && !has_several_ports(timing)
    {
        let unless =
            if timing.followers.is_empty() { "" } else { ", unless its registers say otherwise" };
        notes.push(format!(
            "the file expects data to be sampled on the {file} edge of the clock; the panel samples \
             on the {panel} edge{unless}"
        ));
    }
    if timing.sync == Sync::Hv && !timing.followers.is_empty() {
        let mut fields: Vec<_> = timing.followers.iter().map(|follower| follower.field).collect();
        fields.dedup();
        notes
            .push(format!("the panel's registers must agree with the mode: {}", fields.join(", ")));
    }
    notes.extend(timing.errata.iter().map(ToString::to_string));
    notes
}
