//! What a file says of the signals that no row of the timing judges: edges and polarities.

use panelspec_core::tables::{Measure, Role, Signal, Sync};
use panelspec_core::{Panel, Polarity, Timing, Verdict};

use super::convention::Aspect;
use super::file::NamedMode;
use super::fit::{Fit, has_several_ports};
use super::own_terms;
use crate::input::Account;
use crate::report::Entry;

const NOT_USED: &str = "the timing does not go by this signal";

/// The verdicts on the signals of `named`. What does not concern the timing goes into `account`.
pub(super) fn judge(
    panel: &Panel,
    fit: Fit,
    named: &NamedMode,
    account: &mut Account,
) -> Vec<Entry> {
    let mut entries = Vec::new();
    let edge = clock_edge(panel, fit.timing, named, account);
    entries.extend(edge.map(|entry| named.origins.pointing(entry, Aspect::ClockEdge)));
    entries.extend(polarities(panel, fit, named, account));
    entries.extend(missing_pulses(fit));
    for trouble in &named.signal_troubles {
        if trouble.signals.iter().any(|&signal| goes_by(fit.timing, signal)) {
            let entry = Entry::new(trouble.verdict, &trouble.subject, trouble.message);
            entries.push(entry.citing(fit.timing.citation()).inferring(fit.timing.inferred));
        } else {
            account.pass_over(&trouble.subject, NOT_USED);
        }
    }
    let data_edge = named.sampling_edge.or(fit.timing.edge);
    if let Some(edge) = named.sync_edge.filter(|&edge| Some(edge) != data_edge) {
        if goes_by(fit.timing, Signal::Hsync) {
            let reason = format!("the file has the syncs sampled on the {edge} edge: not judged");
            account.unjudged("sync edge", reason);
        } else {
            account.pass_over("sync edge", NOT_USED);
        }
    }
    entries
}

fn goes_by(timing: &Timing, signal: Signal) -> bool {
    match timing.sync {
        Sync::De => signal == Signal::De,
        Sync::Hv => matches!(signal, Signal::Hsync | Signal::Vsync),
        _ => false,
    }
}

/// A signal that never changes cannot mark the picture, whether or not a row says so.
fn missing_pulses(fit: Fit) -> Vec<Entry> {
    let across = fit.mode.horizontal;
    let down = fit.mode.vertical;
    let pulses = [
        (Signal::Hsync, Measure::HSync, "horizontal sync", across.sync.into()),
        (Signal::Vsync, Measure::VSync, "vertical sync", down.sync.into()),
        (Signal::De, Measure::HBlanking, "horizontal blanking", across.blanking()),
        (Signal::De, Measure::VBlanking, "vertical blanking", down.blanking()),
    ];
    let mut entries = Vec::new();
    for (signal, measure, subject, length) in pulses {
        let is_missing = length == 0 && goes_by(fit.timing, signal);
        if is_missing && !fit.failures().any(|finding| finding.row.is(measure)) {
            let message = format!(
                "it is 0, so {signal} cannot mark the picture (our rule: no row limits it)"
            );
            entries.push(Entry::new(Verdict::Fail, subject, message));
        }
    }
    entries
}

/// The other edge only warns: files often misstate it, and data may be stable over both.
fn clock_edge(
    panel: &Panel,
    timing: &Timing,
    named: &NamedMode,
    account: &mut Account,
) -> Option<Entry> {
    const SUBJECT: &str = "clock edge";
    let stated = named.sampling_edge?;
    if has_several_ports(timing) {
        account.pass_over(SUBJECT, "it concerns the LVDS transmitter, not the panel");
        return None;
    }
    let has_register = panel.serial.is_some_and(|it| it.field_with(Role::InvertClock).is_some());
    let start = format!("the file has the data sampled on the {stated} edge");
    let entry = match timing.edge {
        Some(own) if own == stated => {
            Entry::new(Verdict::Pass, SUBJECT, format!("{start}, as the panel does"))
        }
        // It is among the writes that the mode needs.
        Some(_) if has_register => return None,
        Some(own) => {
            let message = format!("{start}, but the panel samples on the {own} one");
            let mut advice = format!("drive the data on the {stated} edge");
            if let Some(edit) = own_terms::for_other_edge(named) {
                advice = format!("{advice}: {edit}");
            }
            Entry::new(Verdict::Warn, SUBJECT, message).advising(advice)
        }
        None => {
            let message = format!("{start}, and the datasheet does not say which the panel takes");
            return Some(Entry::new(Verdict::Unknown, SUBJECT, message));
        }
    };
    Some(entry.citing(timing.citation()).inferring(timing.inferred))
}

/// The polarities that neither a row nor a register settles.
fn polarities(panel: &Panel, fit: Fit, named: &NamedMode, account: &mut Account) -> Vec<Entry> {
    let timing = fit.timing;
    let signals = [
        (Signal::Hsync, Measure::HsyncPolarity, fit.mode.hsync, Polarity::Negative),
        (Signal::Vsync, Measure::VsyncPolarity, fit.mode.vsync, Polarity::Negative),
        (Signal::De, Measure::DePolarity, fit.mode.de, Polarity::Positive),
    ];
    let mut entries = Vec::new();
    for (signal, measure, stated, usual) in signals {
        let Some(stated) = stated else { continue };
        let is_settled = timing.rule_rows().any(|row| row.is(measure))
            || timing.followers.iter().any(|follower| follower.measures == measure);
        if is_settled {
            continue;
        }
        let subject = format!("{signal} polarity");
        if !goes_by(timing, signal) {
            if has_pin(panel, signal) && !timing.inferred.is_empty() {
                let entry = Entry::new(Verdict::Pass, subject, NOT_USED);
                entries.push(entry.citing(timing.citation()).inferring(timing.inferred));
            } else {
                account.pass_over(subject, NOT_USED);
            }
        } else if stated == usual {
            account.pass_over(subject, format!("the datasheet gives none, and {usual} is usual"));
        } else {
            let message = format!("it is {stated}, which is unusual, and the datasheet gives none");
            let entry = Entry::new(Verdict::Unknown, subject, message);
            entries.push(named.origins.pointing(entry, Aspect::Polarity(signal)));
        }
    }
    entries
}

fn has_pin(panel: &Panel, signal: Signal) -> bool {
    let mut pins = panel.connectors.iter().flat_map(|connector| connector.pins);
    pins.any(|pin| pin.signal == Some(signal))
}
