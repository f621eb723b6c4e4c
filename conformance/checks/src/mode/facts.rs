//! What a report says of a mode and its timing above the verdicts.

use panelspec_core::tables::{Measure, Row};
use panelspec_core::{Counting, Ratio, Scan, Timing, Unit, Verdict};

use super::fit::{Fit, has_several_ports, is_ycbcr};
use crate::report::{Fact, label};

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
    let nearest = fits[0].timing;
    let (alike, others): (Vec<&Fit>, Vec<_>) = fits
        .iter()
        .filter(|fit| fit.has_resolution())
        .partition(|fit| is_ycbcr(fit.timing) == is_ycbcr(nearest));
    let none = || format!("no timing; the nearest is {}", nearest.name);
    let none_in_rgb = || format!("no RGB timing; the nearest is {}", nearest.name);
    let meets =
        met(&alike).unwrap_or_else(|| if others.is_empty() { none() } else { none_in_rgb() });
    let mut facts = vec![Fact::new("meets", meets)];
    if let Some(names) = met(&others) {
        let text = format!("RGB. As YCbCr it would meet {names}: choose that with `--timing`");
        facts.push(Fact::new("taken for", text));
    } else if is_ycbcr(nearest) && fits.iter().any(|fit| !is_ycbcr(fit.timing)) {
        facts.push(Fact::new("taken for", "YCbCr, since no RGB timing has this resolution"));
    }
    for fit in alike.iter().skip(1).chain(&others).filter(|fit| fit.verdict() == Verdict::Fail) {
        let rows = fit.failures().map(|finding| label(finding.row));
        let scan = fit.has_unknown_scan().then(|| Measure::Scan.name().to_owned());
        let failed: Vec<_> = rows.chain(scan).collect();
        facts.push(Fact::new(format!("fails {}", fit.timing.name), failed.join("; ")));
    }
    facts
}

/// The timings that do not fail; `None` if all do.
fn met(fits: &[&Fit]) -> Option<String> {
    let names = fits.iter().filter_map(|fit| match fit.verdict() {
        Verdict::Fail => None,
        Verdict::Pass => Some(fit.timing.name.to_owned()),
        verdict => Some(format!("{} ({verdict})", fit.timing.name)),
    });
    names.reduce(|list, name| format!("{list}, {name}"))
}

pub(super) fn how_to_know(fit: Fit, row: &Row) -> Option<&'static str> {
    match row.measures? {
        Measure::HsyncPolarity | Measure::VsyncPolarity | Measure::DePolarity => {
            Some("state the polarity, or measure it: the file does not settle it")
        }
        _ => (!fit.has_clock).then_some("give the clock: the file does not state it"),
    }
}
