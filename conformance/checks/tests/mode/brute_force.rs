//! Holds the solver against trying every mode, on invented timings small enough for that.

use panelspec::tables::{Bound, Input, Limits, Measure, Row, Term};
use panelspec::{Axis, Hertz, Mode, Ratio, Timing, Unit, a050ftt04};
use panelspec_conformance::solve::{Clock, Preference, Request, solve};
use proptest::prelude::*;
use proptest::sample::select;

use crate::solving::at;
use crate::support::{axis, mode, seeded};

const ACTIVE: [u32; 2] = [8, 6];
const MOST_BLANKING: u32 = 6;

/// Whether `mode` is all that `request` asks for, and `timing` accepts it.
pub(crate) fn meets(timing: &Timing, request: &Request, mode: Mode) -> bool {
    let host = request.host;
    let within = |axis: Axis, porch: Option<u32>, sync: Option<u32>| {
        axis.front_porch.max(axis.back_porch) <= porch.unwrap_or(u32::MAX)
            && axis.sync <= sync.unwrap_or(u32::MAX)
    };
    let Axis { front_porch, sync, back_porch, .. } = mode.horizontal;
    let has_refresh = |wanted: Hertz| {
        let rate = timing.on_bus(mode).measure(Measure::FrameRate, None, Unit::Hertz).unwrap();
        let share = rate.checked_div(wanted.ratio()).unwrap();
        (Ratio::new(995, 1_000).unwrap()..=Ratio::new(1_005, 1_000).unwrap()).contains(&share)
    };
    within(mode.horizontal, host.max_h_porch, host.max_h_sync)
        && within(mode.vertical, host.max_v_porch, host.max_v_sync)
        && [front_porch, sync, back_porch].iter().all(|count| count % host.align == 0)
        && request.refresh.is_none_or(has_refresh)
        && timing.accepts(mode)
}

fn clocks(request: &Request) -> Vec<Hertz> {
    let Clock::Derived { source, multiplier, divider } = &request.clock else { unreachable!() };
    let factors = multiplier
        .clone()
        .flat_map(|m| divider.clone().map(move |d| Ratio::new(m.into(), d.into())));
    factors
        .map(|factor| Hertz::from_ratio(source.ratio().checked_mul(factor.unwrap()).unwrap()))
        .collect()
}

fn axes(active: u32) -> Vec<Axis> {
    let counts = || 0..=MOST_BLANKING;
    let all = counts()
        .flat_map(|a| counts().flat_map(move |b| counts().map(move |c| axis([active, a, b, c]))));
    all.filter(|axis| axis.blanking() <= MOST_BLANKING.into()).collect()
}

fn all_modes(timing: &Timing, request: &Request) -> Vec<Mode> {
    // Rows of one direction are tried first, alone, only to save time.
    let passes =
        |unit, mode| timing.check(mode).findings().all(|f| f.row.unit != unit || f.passed());
    let with = |across, down| Mode::progressive(timing.typical.clock, across, down);
    let (mut across, mut down) = (axes(ACTIVE[0]), axes(ACTIVE[1]));
    across.retain(|&axis| passes(Unit::Clock, with(axis, timing.typical.vertical)));
    down.retain(|&axis| passes(Unit::Line, with(timing.typical.horizontal, axis)));
    let mut modes = Vec::new();
    for clock in clocks(request) {
        for &across in &across {
            modes.extend(down.iter().map(|&down| Mode::progressive(clock, across, down)));
        }
    }
    modes.retain(|&mode| meets(timing, request, mode));
    modes
}

fn row(measure: Measure, unit: Unit, min: Option<Bound>, max: Option<Bound>) -> &'static Row {
    let limits = Limits { min, max, ..Limits::BLANK };
    Box::leak(Box::new(Row {
        id: measure.name(),
        measures: Some(measure),
        unit,
        limits,
        ..Row::BLANK
    }))
}

fn bound(value: i64) -> Option<Bound> {
    Some(Bound { offset: Ratio::whole(value), ..Bound::BLANK })
}

/// Perhaps a row, from somewhere in `mins` to a little above that.
fn some_row(
    measure: Measure,
    unit: Unit,
    mins: std::ops::Range<i64>,
    widest: i64,
) -> BoxedStrategy<Option<&'static Row>> {
    let range =
        (mins, 1..=widest, prop::bool::weighted(0.2)).prop_map(move |(min, width, exclusive)| {
            row(measure, unit, bound(min), bound(min + width).map(|max| Bound { exclusive, ..max }))
        });
    prop::option::weighted(0.45, range).boxed()
}

fn timings(with_times: bool) -> impl Strategy<Value = &'static Timing> {
    const HALF_START: &[Term] =
        &[Term { factor: Ratio::new(1, 2).unwrap(), input: Input::Mode(Measure::HStart) }];
    let relative = row(
        Measure::HFrontPorch,
        Unit::Clock,
        None,
        Some(Bound { terms: HALF_START, ..Bound::BLANK }),
    );
    let mut rows = vec![
        some_row(Measure::HSync, Unit::Clock, 1..3, 3),
        some_row(Measure::HBackPorch, Unit::Clock, 1..3, 3),
        some_row(Measure::HStart, Unit::Clock, 1..5, 3),
        some_row(Measure::HTotal, Unit::Clock, 9..14, 5),
        some_row(Measure::VFrontPorch, Unit::Line, 1..3, 3),
        some_row(Measure::VStart, Unit::Line, 1..5, 3),
        some_row(Measure::Clock, Unit::Hertz, 5_000..9_000, 6_000),
        some_row(Measure::LinePeriod, Unit::Microsecond, 1_000..1_700, 700),
        some_row(Measure::FrameRate, Unit::Hertz, 45..75, 25),
        prop::option::weighted(0.3, Just(relative)).boxed(),
    ];
    rows.extend(
        with_times.then(|| some_row(Measure::VSync, Unit::Microsecond, 1_000..4_000, 1_500)),
    );
    rows.prop_map(|rows| {
        let most = bound(MOST_BLANKING.into());
        let caps = [
            row(Measure::HBlanking, Unit::Clock, None, most),
            row(Measure::VBlanking, Unit::Line, None, most),
        ];
        let rules = rows
            .into_iter()
            .flatten()
            .chain(caps)
            .map(panelspec::Rule::new)
            .collect::<Vec<_>>()
            .leak();
        let typical = mode(8, [ACTIVE[0], 1, 1, 2], [ACTIVE[1], 1, 1, 2]);
        &*Box::leak(Box::new(Timing { rules, typical, active_clocks: ACTIVE[0], ..Timing::BLANK }))
    })
}

prop_compose! {
    fn requests()(
        source in 15_000..30_000_u32,
        refresh in prop::option::weighted(0.3, 50..80_u32),
        limits in prop::array::uniform4(prop::option::weighted(0.3, 1..4_u32)),
        align in select(&[1, 1, 2][..]),
    ) -> Request {
        let mut request = Request::default();
        request.prefer = Preference::Margin;
        request.clock = Clock::Derived { source: Hertz::from_hz(source), multiplier: 1..=1, divider: 2..=4 };
        request.refresh = refresh.map(Hertz::from_hz);
        let host = &mut request.host;
        [host.max_h_porch, host.max_h_sync, host.max_v_porch, host.max_v_sync] = limits;
        host.align = align;
        request
    }
}

/// The margins of a mode in rising order, worked out from the evaluator's findings.
fn margins(timing: &Timing, mode: Mode) -> Vec<f64> {
    let mut margins = Vec::new();
    for finding in timing.check(mode).findings() {
        let value = finding.measured.unwrap().to_f64();
        margins.extend(finding.min.map(|min| value / min.to_f64()));
        margins.extend(finding.max.map(|max| max.to_f64() / value));
    }
    margins.sort_by(f64::total_cmp);
    margins.into_iter().map(|margin| (margin.min(2.0) * 1e9).round()).collect()
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn a_mode_is_found_exactly_when_there_is_one(timing in timings(true), request in requests()) {
        let (solved, all) = (solve(timing, &request), all_modes(timing, &request));
        prop_assert_eq!(solved.is_ok(), !all.is_empty(), "{:?}", all.first());
        if let Ok(solution) = solved {
            prop_assert!(meets(timing, &request, solution.mode));
            prop_assert!(clocks(&request).contains(&solution.mode.clock));
        }
    }

    #[test]
    fn no_mode_has_more_margin(timing in timings(false), mut request in requests()) {
        (request.refresh, request.host) = (None, Default::default());
        let is_full = |axis: Axis| axis.front_porch * axis.sync * axis.back_porch > 0;
        let all = all_modes(timing, &request).into_iter().filter(|mode| is_full(mode.horizontal) && is_full(mode.vertical));
        let best = all.map(|mode| margins(timing, mode)).reduce(|a, b| if b > a { b } else { a });
        if let Some(best) = best {
            prop_assert_eq!(margins(timing, solve(timing, &request).unwrap().mode), best);
        }
    }
}

#[test]
fn on_a_real_panel_it_agrees_with_trying_every_pair_of_totals() {
    let timing = &a050ftt04::timing::DE;
    for (kilohertz, refresh) in
        [(8_142, 55), (8_143, 55), (9_000, 61), (9_000, 62), (12_000, 70), (12_001, 60)]
    {
        let mut request = at(kilohertz);
        request.refresh = Some(Hertz::from_hz(refresh));
        let mut pairs = (0..=330).flat_map(|across| (0..=130).map(move |down| (across, down)));
        let exists = pairs
            .any(|(h, v)| meets(timing, &request, mode(kilohertz, [480, h, 0, 0], [272, v, 0, 0])));
        assert_eq!(solve(timing, &request).is_ok(), exists, "{kilohertz} kHz, {refresh} Hz");
    }
}
