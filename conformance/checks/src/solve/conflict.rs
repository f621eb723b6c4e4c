//! Names the conditions that cannot hold together.

use std::fmt;

use panelspec_core::tables::{Bound, Measure, Row};
use panelspec_core::{Counting, Hertz, Quantity, Ratio, Timing};

use super::clocks::ClockSet;
use super::condition::Condition;
use super::problem::{Dependence, Problem};
use super::relax;
use super::request::{Clock, Request};
use super::search::Search;
use crate::mode::has_several_ports;
use crate::mode::number::megahertz;
use crate::report::choices;
use crate::report::{label, printable};

/// Conditions that no mode meets together, though one does if any of them is dropped.
#[derive(Clone, Debug)]
pub struct Conflict {
    timing: &'static Timing,
    conditions: Vec<Condition>,
    request: Box<Request>,
    notes: Vec<String>,
}

pub(super) fn explain(
    timing: &'static Timing,
    request: &Request,
    problems: Vec<Problem>,
    clocks: &ClockSet,
) -> Conflict {
    let unaligned =
        (request.host.align > 1).then(|| Problem::for_each_scan(timing, request, 1, &[]));
    let unaligned = unaligned.and_then(Result::ok);
    let has_mode = |conditions: &[Condition]| {
        let has = |condition| conditions.contains(&condition);
        let problems = unaligned.as_ref().filter(|_| !has(Condition::Align)).unwrap_or(&problems);
        let scan = request.scan.filter(|_| has(Condition::Scan));
        let clocks = if has(Condition::Clock) { clocks } else { &ClockSet::Any };
        let mut allowed =
            problems.iter().filter(|problem| scan.is_none_or(|scan| scan == problem.scan()));
        allowed.any(|problem| relax::least(problem, has, clocks).is_some())
    };
    // Dropped from the end: the rows that limit what was asked for say the most, so they go last.
    let asked = [Condition::Clock, Condition::Refresh, Condition::Scan, Condition::Align];
    let host = [
        Condition::MaxHPorch,
        Condition::MaxVPorch,
        Condition::MaxHSync,
        Condition::MaxVSync,
        Condition::MinHPorch,
        Condition::MinVPorch,
    ];
    let mut rows = timing.rule_rows().collect::<Vec<_>>();
    rows.sort_by_key(|row| match row.measures {
        Some(Measure::Scan) => 0,
        Some(Measure::FrameRate) if request.refresh.is_some() => 0,
        Some(Measure::Clock) if request.clock != Clock::Any => 0,
        _ => 1,
    });
    let rows = rows.into_iter().map(Condition::Row);
    let mut conditions: Vec<_> = asked.into_iter().chain(host).chain(rows).collect();
    for index in (0..conditions.len()).rev() {
        let dropped = conditions.remove(index);
        if has_mode(&conditions) {
            conditions.insert(index, dropped);
        }
    }
    let mut notes = Vec::new();
    if conditions.contains(&Condition::Clock) {
        notes.extend(workable_clocks(&problems, request));
        if has_several_ports(timing) {
            notes.push(
                "the clock is that of the whole picture's pixels, not of one port".to_owned(),
            );
        }
    }
    let open = conditions.iter().find_map(|condition| match condition {
        Condition::Row(row) => choices::how_to_choose(row),
        _ => None,
    });
    notes
        .extend(open.map(|how| format!("the mode had to meet the rows of every condition; {how}")));
    if request.counting == Some(Counting::Pixels) && timing.clocks_per_pixel > Ratio::ONE {
        notes.push(format!("only whole pixels of {} clocks were tried", timing.clocks_per_pixel));
    }
    let forms = problems.iter().flat_map(|problem| &problem.constraints);
    if forms
        .into_iter()
        .any(|(_, form)| matches!(form, Dependence::Coupled(_) | Dependence::Opaque))
    {
        notes
            .push("some rows tie the porches to the clock, so not every mode was tried".to_owned());
    }
    Conflict { timing, conditions, request: Box::new(request.clone()), notes }
}

fn workable_clocks(problems: &[Problem], request: &Request) -> Option<String> {
    let allowed =
        problems.iter().filter(|problem| request.scan.is_none_or(|scan| scan == problem.scan()));
    let ranges = allowed.filter_map(|problem| {
        Search::new(
            problem,
            &relax::least(problem, |condition| condition != Condition::Clock, &ClockSet::Any)?,
            &ClockSet::Any,
        )
        .clock_range()
    });
    let [low, high] = ranges.reduce(|a, b| [a[0].min(b[0]), a[1].max(b[1])])?;
    let shown = |kilohertz: f64| megahertz(Hertz::from_khz(kilohertz as u32));
    let from = shown((low / 1e3).ceil());
    Some(match high.is_finite() {
        true => format!(
            "the other conditions need a clock from {from} to {}",
            shown((high / 1e3).floor())
        ),
        false => format!("the other conditions need a clock of at least {from}"),
    })
}

impl Conflict {
    /// The timing that has no mode.
    pub fn timing(&self) -> &'static Timing {
        self.timing
    }

    /// The conditions, each with a sentence that states it.
    pub fn conditions(&self) -> impl Iterator<Item = (Condition, String)> {
        self.conditions.iter().map(|&condition| (condition, self.sentence(condition)))
    }

    /// What may help, such as the clocks that would work.
    pub fn notes(&self) -> &[String] {
        &self.notes
    }

    fn sentence(&self, condition: Condition) -> String {
        let Request { clock, refresh, tolerance, scan, host, .. } = &*self.request;
        let at_most = |what, most: Option<u32>| format!("{what} is at most {}", most.unwrap_or(0));
        let at_least =
            |what, least: Option<u32>| format!("{what} is at least {}", least.unwrap_or(0));
        match (condition, clock) {
            (Condition::Row(row), _) => {
                format!("{} is {} [{}]", label(row), limits(row), row.citation())
            }
            (Condition::Clock, Clock::Fixed(clock)) => {
                format!("the clock is {}", megahertz(*clock))
            }
            (Condition::Clock, Clock::Derived { source, multiplier: m, divider: d }) => {
                let [times, over] =
                    [m, d].map(|range| format!("{}..{}", range.start(), range.end()));
                format!("the clock is {} times {times} over {over}", megahertz(*source))
            }
            (Condition::Clock, Clock::Divided { source, multiplier, dividers }) => {
                let times = format!("{}..{}", multiplier.start(), multiplier.end());
                format!(
                    "the clock is {} times {times} over one of {dividers:?}",
                    megahertz(*source)
                )
            }
            (Condition::Clock, Clock::Range(range)) => {
                format!(
                    "the clock is from {} to {}",
                    megahertz(*range.start()),
                    megahertz(*range.end())
                )
            }
            (Condition::Clock, Clock::Any) => "the clock is any".to_owned(),
            (Condition::Refresh, _) => {
                format!(
                    "the refresh rate is {} within {tolerance}",
                    refresh.unwrap_or(Hertz::from_hz(0))
                )
            }
            (Condition::Scan, _) => format!("the video is {}", scan.map_or("", |scan| scan.name())),
            (Condition::MaxHPorch, _) => at_most("each horizontal porch", host.max_h_porch),
            (Condition::MaxVPorch, _) => at_most("each vertical porch", host.max_v_porch),
            (Condition::MaxHSync, _) => at_most("horizontal sync", host.max_h_sync),
            (Condition::MaxVSync, _) => at_most("vertical sync", host.max_v_sync),
            (Condition::MinHPorch, _) => at_least("each horizontal porch", host.min_h_porch),
            (Condition::MinVPorch, _) => at_least("each vertical porch", host.min_v_porch),
            (Condition::Align, _) => {
                format!("horizontal porches and sync are multiples of {}", host.align)
            }
        }
    }
}

fn limits(row: &Row) -> String {
    let cell = |bound: Bound| match bound.constant() {
        Some(value) => Quantity::new(value, row.unit).to_string(),
        None => bound.text.to_owned(),
    };
    match (row.limits.min.map(cell), row.limits.max.map(cell)) {
        (Some(min), Some(max)) if min == max => min,
        (Some(min), Some(max)) => format!("from {min} to {max}"),
        (Some(min), None) => format!("at least {min}"),
        (None, Some(max)) => format!("at most {max}"),
        (None, None) => row.limits.typ.map(cell).unwrap_or_default(),
    }
}

impl fmt::Display for Conflict {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let [panel, name] = [self.timing.panel, self.timing.name].map(printable);
        write!(f, "{panel} `{name}` has no mode in which all of these hold:")?;
        self.conditions()
            .try_for_each(|(_, sentence)| write!(f, "\n  {}", printable(&sentence)))?;
        self.notes.iter().try_for_each(|note| write!(f, "\n  note: {note}"))
    }
}
