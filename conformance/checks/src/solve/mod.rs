//! Finds the best video mode that a panel and a host both accept.
//!
//! ```
//! use panelspec::Hertz;
//! use panelspec_conformance::solve::{Clock, Request, Syntax, solve};
//!
//! let mut request = Request::default();
//! request.clock = Clock::Fixed(Hertz::from_mhz(9));
//! let solution = solve(&panelspec::a050ftt04::timing::DE, &request)?;
//! assert!(solution.write(Syntax::Dts)?.contains("clock-frequency = <9000000>;"));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! The margin of a limit is the factor by which the value could move before it is reached, and
//! a factor above 2 counts as 2. Among the modes that the [`Preference`] leaves, the best has the largest smallest margin; of several, the
//! largest next smallest, and so on.

mod clocks;
mod condition;
mod conflict;
mod constraint;
mod formats;
mod left_out;
mod linear;
mod margin;
mod mode_space;
mod preference;
mod problem;
mod rates;
mod relax;
mod request;
mod search;
mod solution;
mod split;
mod syntax;
mod write;

use std::cell::LazyCell;

use panelspec_core::tables::Measure;
use panelspec_core::{Mode, Panel, Quantity, Scan, Timing, Verdict};

use crate::input::InputError;
use crate::mode::is_ycbcr;
use clocks::ClockSet;
pub use condition::Condition;
pub use conflict::Conflict;
use problem::Problem;
pub use request::{Clock, Host, Preference, Request};
pub use solution::Solution;
pub use syntax::Syntax;

/// Why there is no solution.
#[derive(Clone, Debug, thiserror::Error)]
#[non_exhaustive]
pub enum SolveError {
    /// The request makes no sense, whatever the limits are.
    #[error(transparent)]
    Request(#[from] InputError),
    /// No mode meets both the request and the datasheet.
    #[error("{0}")]
    Conflict(Conflict),
}

/// The best mode among those with the fewest warnings. [`solve_for`] also knows the registers.
pub fn solve(timing: &'static Timing, request: &Request) -> Result<Solution, SolveError> {
    solve_any(&[timing], request).map_err(|mut errors| errors.remove(0))
}

/// Solves the first of `timings` that has a mode with no warning, or else the first that has any.
/// If none has, it gives the error of each. YCbCr timings are tried only if there is no RGB one
/// among them, since [`check`](crate::mode::check) too takes a mode for RGB unless it is told.
pub fn solve_any(
    timings: &[&'static Timing],
    request: &Request,
) -> Result<Solution, Vec<SolveError>> {
    first_solved(None, timings, request)
}

/// [`solve_any`] for timings of `panel`, whose registers it leaves at their reset values if it can.
pub fn solve_for(
    panel: &'static Panel,
    timings: &[&'static Timing],
    request: &Request,
) -> Result<Solution, Vec<SolveError>> {
    first_solved(Some(panel), timings, request)
}

fn first_solved(
    panel: Option<&'static Panel>,
    timings: &[&'static Timing],
    request: &Request,
) -> Result<Solution, Vec<SolveError>> {
    let clocks = request.validate().and_then(|()| ClockSet::new(&request.clock));
    let clocks = clocks.map_err(|error| vec![error.into()])?;
    let mut unsolved = Vec::new();
    let mut with_warnings = None;
    let has_rgb = timings.iter().any(|timing| !is_ycbcr(timing));
    for &timing in timings.iter().filter(|timing| !has_rgb || !is_ycbcr(timing)) {
        let at_reset =
            panel.map(|panel| preference::reset_counts(panel, timing)).unwrap_or_default();
        let problems = match Problem::for_each_scan(timing, request, request.host.align, &at_reset)
        {
            Ok(problems) => problems,
            Err(error) => {
                unsolved.push(Err(error));
                continue;
            }
        };
        let Some((warnings, mode)) = preferred(&problems, request, &at_reset, &clocks) else {
            unsolved.push(Ok((timing, problems)));
            continue;
        };
        let solution = Solution::new(timing, mode, clocks.setting(mode.clock));
        if warnings == 0 {
            return Ok(solution);
        }
        with_warnings.get_or_insert(solution);
    }
    let explain = |unsolved| match unsolved {
        Ok((timing, problems)) => {
            SolveError::Conflict(conflict::explain(timing, request, problems, &clocks))
        }
        Err(error) => SolveError::Request(error),
    };
    with_warnings.ok_or_else(|| unsolved.into_iter().map(explain).collect())
}

/// The best mode near the typical rate, if that is preferred and costs no further warning, or
/// else the best at any rate. That is the wider search, so it is made only when it can matter.
fn preferred(
    problems: &[Problem],
    request: &Request,
    at_reset: &[(Measure, Quantity)],
    clocks: &ClockSet,
) -> Option<(usize, Mode)> {
    let timing = problems.first()?.timing;
    let at_any_rate = LazyCell::new(|| best(problems, request.scan, clocks));
    for nearer in preference::at_typical_rate(timing, request) {
        let Ok(near) = Problem::for_each_scan(timing, &nearer, nearer.host.align, at_reset) else {
            break;
        };
        let Some((warnings, mode)) = best(&near, nearer.scan, clocks) else { continue };
        if warnings == 0 || at_any_rate.is_none_or(|(fewest, _)| warnings <= fewest) {
            return Some((warnings, mode));
        }
    }
    *at_any_rate
}

/// A mode and its number of warnings.
/// Of two scans with as many warnings the first wins, which is progressive: more hosts have it.
fn best(problems: &[Problem], scan: Option<Scan>, clocks: &ClockSet) -> Option<(usize, Mode)> {
    let mut best = None;
    for problem in problems.iter().filter(|problem| scan.is_none_or(|scan| scan == problem.scan()))
    {
        // The evaluator has the last word.
        let is_accepted = |&mode: &Mode| problem.timing.check(mode).verdict() != Verdict::Fail;
        let Some(mode) = relax::solve(problem, clocks).filter(is_accepted) else { continue };
        let warnings = problem.warnings(mode);
        if best.is_none_or(|(fewest, _)| warnings < fewest) {
            best = Some((warnings, mode));
        }
        if warnings == 0 {
            break;
        }
    }
    best
}
