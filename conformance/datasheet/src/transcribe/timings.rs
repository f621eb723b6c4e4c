//! Makes a timing of its rows, and settles by arithmetic what their names leave open.

use panelspec_core::tables::Measure;
use panelspec_core::{Dimension, Named, Unit};

use super::sheet::{Entry, Group, Home, OpenErratum, Reading};
use crate::printed::words::{Names, Words};

/// The measures of one direction.
struct Axis {
    total: Measure,
    active: Measure,
    blanking: Measure,
    front: Measure,
    sync: Measure,
    back: Measure,
    start: Measure,
}

const ACROSS: Axis = Axis {
    total: Measure::HTotal,
    active: Measure::HActive,
    blanking: Measure::HBlanking,
    front: Measure::HFrontPorch,
    sync: Measure::HSync,
    back: Measure::HBackPorch,
    start: Measure::HStart,
};

const DOWN: Axis = Axis {
    total: Measure::VTotal,
    active: Measure::VActive,
    blanking: Measure::VBlanking,
    front: Measure::VFrontPorch,
    sync: Measure::VSync,
    back: Measure::VBackPorch,
    start: Measure::VStart,
};

/// Half of a frame rate that a panel may have, in hertz.
const HALF_RATES: std::ops::Range<f64> = 24.0..38.0;

pub(super) fn has(timing: &Group, measure: Measure) -> bool {
    row(timing, measure).is_some()
}

fn row(timing: &Group, measure: Measure) -> Option<&Entry> {
    timing.kept().find(|entry| entry.get("measures") == Some(measure.name()))
}

fn row_mut(timing: &mut Group, measure: Measure) -> Option<&mut Entry> {
    let mut kept = timing.entries.iter_mut().filter(|entry| entry.left_out.is_none());
    kept.find(|entry| entry.get("measures") == Some(measure.name()))
}

/// A cell in clocks, lines, hertz or seconds.
fn value(timing: &Group, measure: Measure, column: &str) -> Option<f64> {
    let entry = row(timing, measure)?;
    let number = entry.number(column).or(entry.number("fixed"))?;
    let factor = entry.get("unit")?.parse::<Unit>().ok()?.factor();
    Some(number * factor.numerator() as f64 / factor.denominator() as f64)
}

pub(super) fn typical(timing: &Group, measure: Measure) -> Option<f64> {
    value(timing, measure, "typ")
}

fn clock(timing: &Group) -> Option<f64> {
    typical(timing, Measure::Clock).or_else(|| Some(1.0 / typical(timing, Measure::ClockPeriod)?))
}

/// The total that the typical rates give.
fn total_by_rates(timing: &Group, axis: &Axis) -> Option<f64> {
    let by_period = || Some(1.0 / typical(timing, Measure::LinePeriod)?);
    let line_rate = typical(timing, Measure::LineRate).or_else(by_period)?;
    match axis.total {
        Measure::HTotal => Some(clock(timing)? / line_rate),
        _ => Some(line_rate / typical(timing, Measure::FrameRate)?),
    }
}

/// Gives a timing its `sync` and its name. `has_two_ports` is whether the text speaks of two.
pub(super) fn finish(timing: &mut Group, has_two_ports: bool) {
    for axis in [&ACROSS, &DOWN] {
        settle_back_porch(timing, axis);
    }
    let pulses = [ACROSS.sync, ACROSS.start, ACROSS.back, DOWN.sync, DOWN.start, DOWN.back];
    let title = Words::of(&format!("{} {}", timing.head.label, timing.head.remark));
    let is_de = title.has("de mode|de only") && !title.has("sync|hv");
    let has_pulses = pulses.iter().any(|&measure| has(timing, measure));
    let sync = if has_pulses && !is_de { "hv" } else { "de" };
    timing.head.set("sync", sync);
    timing.head.label = sync.to_owned();
    if !is_de {
        let rows = if has_pulses { "rows" } else { "no rows" };
        timing.head.set("inferred", format!("It is {sync} since it has {rows} for sync pulses."));
    }
    if !settle_ports(timing, has_two_ports) {
        let ways = [Front::Least, Front::Rest];
        timing.spare_modes = ways.into_iter().filter_map(|it| spare_mode(timing, it)).collect();
    }
    if typical(timing, DOWN.total).is_some_and(|lines| lines.fract() != 0.0) {
        let doubt = "half lines make it interlaced: give it `scan`, and rows for each field";
        timing.head.doubts.push(doubt.to_owned());
    }
}

/// An active width is the pulse for some makers, and the picture for others. No pulse fills half
/// of the total.
pub(super) fn sync_or_active(timing: &Group, measure: Measure, entry: &Entry) -> Measure {
    let Some(axis) = [&ACROSS, &DOWN].into_iter().find(|axis| axis.sync == measure) else {
        return measure;
    };
    let size = entry.number("typ").or(entry.number("min"));
    match size.zip(typical(timing, axis.total)) {
        Some((size, total)) if 2.0 * size > total => axis.active,
        _ => measure,
    }
}

/// Some call the total a display period. Its range gives it away, and the resolution confirms it.
pub(super) fn settle_ranged_actives(timing: &mut Group, sizes: Option<[u32; 2]>) {
    for (index, axis) in [&ACROSS, &DOWN].into_iter().enumerate() {
        let [min, max] = ["min", "max"].map(|column| value(timing, axis.active, column));
        if has(timing, axis.total) || !min.zip(max).is_some_and(|(min, max)| min != max) {
            continue;
        }
        let parts = sizes.map(|sizes| f64::from(sizes[index])).zip(typical(timing, axis.blanking));
        let total = typical(timing, axis.active);
        let Some(entry) = row_mut(timing, axis.active) else { continue };
        match parts.filter(|(size, blanking)| Some(size + blanking) == total) {
            Some((size, blanking)) => {
                entry.set("measures", axis.total.name());
                entry.set("inferred", format!("It is the total: {size} + {blanking} of blanking."));
            }
            None => entry.query("a range", "an active size", "with a range, it may be the total"),
        }
    }
}

/// Many datasheets count the sync pulse into the back porch, and some call that blanking.
fn settle_back_porch(timing: &mut Group, axis: &Axis) {
    let printed = match has(timing, axis.back) {
        true => axis.back,
        false if has(timing, axis.front) => axis.blanking,
        false => return,
    };
    if has(timing, axis.start) {
        return;
    }
    let settled = by_arithmetic(timing, axis, printed);
    let Some(entry) = row_mut(timing, printed) else { return };
    match settled {
        Some((measure, _)) if measure == axis.blanking => {}
        Some((measure, sum)) => {
            let verb = if measure == axis.start { "includes" } else { "excludes" };
            entry.set("measures", measure.name());
            entry.set("inferred", format!("It {verb} the sync pulse: {sum}."));
        }
        None => entry.query(
            "no word on the sync pulse",
            printed.name(),
            &format!("no sum shows whether this is {} or {}", printed.name(), axis.start.name()),
        ),
    }
}

/// What the row `printed` measures, with the sum that shows it.
fn by_arithmetic(timing: &Group, axis: &Axis, printed: Measure) -> Option<(Measure, String)> {
    let active = typical(timing, axis.active)?;
    let totals = [
        ("typ", typical(timing, axis.total)),
        ("typ", total_by_rates(timing, axis)),
        ("min", value(timing, axis.total, "min")),
    ];
    for (column, total) in totals {
        let Some(total) = total else { continue };
        let part = |measure| value(timing, measure, column);
        let sums = [
            (axis.blanking, vec![part(axis.blanking)]),
            (axis.start, vec![part(axis.front), part(printed)]),
            (axis.back, vec![part(axis.front), part(axis.sync), part(printed)]),
        ];
        for (measure, parts) in sums {
            if measure == axis.blanking && printed != measure {
                continue;
            }
            let Some(parts) = parts.into_iter().collect::<Option<Vec<f64>>>() else { continue };
            let sum = active + parts.iter().sum::<f64>();
            if (sum - total).abs() < 0.4 {
                let terms = Vec::from_iter(parts.iter().map(f64::to_string)).join(" + ");
                return Some((measure, format!("{active} + {terms} = {sum}")));
            }
        }
    }
    None
}

/// A clock for each of two ports, beside totals in pixels, gives half the frame rate. Tells
/// whether the rows now count pixels.
fn settle_ports(timing: &mut Group, has_two_ports: bool) -> bool {
    let rate =
        || Some(clock(timing)? / typical(timing, ACROSS.total)? / typical(timing, DOWN.total)?);
    let Some(rate) = rate().filter(|rate| HALF_RATES.contains(rate)) else { return false };
    if typical(timing, Measure::FrameRate).is_some_and(|printed| HALF_RATES.contains(&printed)) {
        return false;
    }
    let evidence = format!("as printed, the typical values give {rate:.1} Hz");
    if !has_two_ports {
        let why =
            format!("{evidence}; with two ports, set `clocks_per_pixel: 1/2` and count pixels");
        timing.head.query("a low frame rate", "as printed", &why);
        return false;
    }
    timing.head.set("clocks_per_pixel", "1/2");
    for entry in &mut timing.entries {
        let measure = entry.get("measures").and_then(Measure::from_name);
        if let Some(unit) = entry.get("unit").map(str::to_owned)
            && measure.is_some_and(|measure| measure.dimension() == Dimension::Clocks)
        {
            entry.errata.push(OpenErratum {
                answers: None,
                printed: Reading::Unit(unit),
                used: Reading::Unit("Pixel".to_owned()),
                why: format!("{evidence}, and the text speaks of two ports, so this counts pixels"),
            });
        }
    }
    true
}

/// What a spare mode takes for its front porches.
#[derive(Clone, Copy)]
enum Front {
    /// What the typical totals leave.
    Rest,
    /// Their own typical or least values.
    Least,
}

/// A mode near the typical values, as `typical` is written.
fn spare_mode(timing: &Group, front: Front) -> Option<String> {
    let across = spare_counts(timing, &ACROSS, front)?;
    let down = spare_counts(timing, &DOWN, front)?;
    let frame = across.iter().sum::<f64>() * down.iter().sum::<f64>();
    let by_line = || Some(across.iter().sum::<f64>() / typical(timing, Measure::LinePeriod)?);
    let by_frame = || frame * typical(timing, Measure::FrameRate).unwrap_or(60.0);
    let hertz = clock(timing).or_else(by_line).unwrap_or_else(by_frame);
    let [across, down] = [across, down].map(|counts| counts.map(|it| it.to_string()).join("/"));
    Some(format!("{{clock: {:.3} MHz, horizontal: {across}, vertical: {down}}}", hertz / 1e6))
}

/// The active size, front porch, sync and back porch.
fn spare_counts(timing: &Group, axis: &Axis, front: Front) -> Option<[f64; 4]> {
    let usual = |measure| typical(timing, measure).or(value(timing, measure, "min"));
    let active = typical(timing, axis.active)?;
    let sync = usual(axis.sync).unwrap_or(1.0);
    let back = usual(axis.back).or(usual(axis.start).map(|start| start - sync)).unwrap_or(1.0);
    let blanking = usual(axis.total).map(|total| total - active).or(usual(axis.blanking));
    let rest = blanking.map(|blanking| blanking - sync - back);
    let front = match front {
        Front::Rest => rest.or(usual(axis.front))?,
        Front::Least => usual(axis.front).or(rest)?,
    };
    (front >= 0.0 && back >= 0.0).then_some([active, front, sync, back])
}

/// Numbers the timings that would share a name.
pub(super) fn name_apart(groups: &mut [Group]) {
    let mut names = Names::default();
    for timing in groups.iter_mut().filter(|group| group.home == Home::Timing) {
        timing.head.label = names.unique(&timing.head.label);
    }
}
