//! `panelspec solve`.

use std::ops::RangeInclusive;

use panelspec_conformance::report::Outcome;
use panelspec_conformance::solve::{
    self, Clock, Condition, Conflict, Preference, Request, Solution, SolveError, Syntax,
};
use panelspec_core::{Axis, Counting, Hertz, Panel, Percent, Polarity, Scan};
use serde_json::{Value, json};

use crate::arguments::{self, Dividers, named};
use crate::conditions::ConditionArgs;
use crate::error::{Error, Result};
use crate::output::{self, Format, FormatArgs};
use crate::panel::{self, PanelArg};

const JSON_VERSION: u32 = 1;

/// Find a video mode near the datasheet, with the most margin
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Args {
    #[command(flatten)]
    panel: PanelArg,

    /// The timing of the datasheet [default: the first that has a mode]
    #[arg(long, value_name = "NAME")]
    timing: Option<String>,

    /// The clock of the mode, or a range such as 8MHz..10MHz; with --multiplier or --divider, the source that it is made from
    #[arg(long, value_name = "FREQ", value_parser = arguments::clocks)]
    clock: Option<RangeInclusive<Hertz>>,

    /// What the source may be multiplied by
    #[arg(long, value_name = "MIN..MAX", requires = "clock", value_parser = arguments::range)]
    multiplier: Option<RangeInclusive<u32>>,

    /// What the source may be divided by: a range, or a list such as 2,4,8
    #[arg(long, value_name = "MIN..MAX", requires = "clock", value_parser = arguments::dividers)]
    divider: Option<Dividers>,

    /// The refresh rate
    #[arg(long, value_name = "HZ", value_parser = arguments::frequency)]
    refresh: Option<Hertz>,

    /// How far the refresh rate may be off [default: 0.5]
    #[arg(long, value_name = "PERCENT", requires = "refresh", value_parser = arguments::percent)]
    tolerance: Option<Percent>,

    /// What decides among the modes that fit
    #[arg(long, value_enum, default_value_t = Prefer::Datasheet)]
    prefer: Prefer,

    /// The host's smallest porch: one number, or horizontal and vertical
    #[arg(long, value_name = "H[,V]", value_parser = arguments::pair)]
    min_porch: Option<[u32; 2]>,

    /// The host's largest porch: one number, or horizontal and vertical
    #[arg(long, value_name = "H[,V]", value_parser = arguments::pair)]
    max_porch: Option<[u32; 2]>,

    /// The host's widest sync pulse: one number, or horizontal and vertical
    #[arg(long, value_name = "H[,V]", value_parser = arguments::pair)]
    max_sync: Option<[u32; 2]>,

    /// What the horizontal porches and sync must be multiples of
    #[arg(long, value_name = "N", default_value_t = 1)]
    align: u32,

    /// Ask for progressive or for interlaced video
    #[arg(long, value_parser = named::<Scan>())]
    scan: Option<Scan>,

    /// What the clock and the horizontal numbers count, on an 8-bit bus [default: clocks]
    #[arg(long, value_parser = named::<Counting>())]
    counting: Option<Counting>,

    /// How to write the mode
    #[arg(long = "as", value_name = "FORMAT", default_value = "modeline", value_parser = named::<Syntax>())]
    syntax: Syntax,

    #[command(flatten)]
    conditions: ConditionArgs,

    #[command(flatten)]
    output: FormatArgs,
}

#[derive(Clone, Copy, clap::ValueEnum)]
enum Prefer {
    /// The typical refresh rate and the registers' reset values, then margin
    Datasheet,
    /// The most margin
    Margin,
}

const EXAMPLES: &str = "\
Examples:
  panelspec solve A050FTT04 --clock 9MHz --as dts
  panelspec solve A201SN01 --timing hv --refresh 60 --as verilog
  panelspec solve A050FTT04 --clock 24MHz --multiplier 4..32 --divider 2..64 --max-porch 64";

impl Args {
    fn clock(&self) -> Result<Clock> {
        let Some(range) = self.clock.clone() else { return Ok(Clock::Any) };
        let source = *range.start();
        let is_range = source != *range.end();
        if self.multiplier.is_none() && self.divider.is_none() {
            return Ok(if is_range { Clock::Range(range) } else { Clock::Fixed(source) });
        }
        if is_range {
            return Err(Error::new(
                "--multiplier and --divider need one source clock, not a range",
            ));
        }
        let multiplier = self.multiplier.clone().unwrap_or(1..=1);
        Ok(match self.divider.clone().unwrap_or(Dividers::Range(1..=1)) {
            Dividers::Range(divider) => Clock::Derived { source, multiplier, divider },
            Dividers::List(dividers) => Clock::Divided { source, multiplier, dividers },
        })
    }

    fn request(&self) -> Result<Request> {
        let mut request = Request::default();
        request.clock = self.clock()?;
        request.refresh = self.refresh;
        request.tolerance = self.tolerance.unwrap_or(request.tolerance);
        request.scan = self.scan.or((!self.syntax.can_interlace()).then_some(Scan::Progressive));
        request.counting = self.counting;
        let both = |pair: Option<[u32; 2]>| (pair.map(|pair| pair[0]), pair.map(|pair| pair[1]));
        (request.host.max_h_porch, request.host.max_v_porch) = both(self.max_porch);
        (request.host.max_h_sync, request.host.max_v_sync) = both(self.max_sync);
        (request.host.min_h_porch, request.host.min_v_porch) = both(self.min_porch);
        request.host.align = self.align;
        request.prefer = match self.prefer {
            Prefer::Datasheet => Preference::Datasheet,
            Prefer::Margin => Preference::Margin,
        };
        Ok(request)
    }
}

pub(super) fn run(args: Args) -> Result<Outcome> {
    let panel = args.conditions.narrow(args.panel.load()?)?;
    let timing = panel::timing(panel, args.timing.as_deref())?;
    let timings = if timing.is_some() { timing.as_slice() } else { panel.timings };
    let errors = match solve::solve_for(panel, timings, &args.request()?) {
        Ok(solution) => {
            let text = solution.write_for(panel, args.syntax)?;
            match args.output.format {
                Format::Text => output::print(&text)?,
                Format::Json => print_json(panel, solution_json(&solution, &text), &[])?,
            }
            return Ok(Outcome::Passed);
        }
        Err(errors) => errors,
    };
    let conflicts: Vec<_> = errors.iter().filter_map(conflict).collect();
    if conflicts.is_empty() {
        let cause = errors.first().map(ToString::to_string);
        return Err(Error::new(cause.unwrap_or_else(|| "the spec has no timings".to_owned())));
    }
    match args.output.format {
        Format::Text => {
            conflicts.iter().try_for_each(|one| output::print_prose(&format!("{one}\n")))?
        }
        Format::Json => print_json(panel, Value::Null, &conflicts)?,
    }
    Ok(Outcome::Failed)
}

fn conflict(error: &SolveError) -> Option<&Conflict> {
    if let SolveError::Conflict(conflict) = error { Some(conflict) } else { None }
}

fn print_json(panel: &Panel, solution: Value, conflicts: &[&Conflict]) -> Result<()> {
    output::print_json(&json!({
        "version": JSON_VERSION,
        "panel": panel::identity(panel),
        "solution": solution,
        "conflicts": conflicts.iter().copied().map(conflict_json).collect::<Vec<_>>(),
    }))
}

fn solution_json(solution: &Solution, text: &str) -> Value {
    let (timing, mode) = (solution.timing, solution.mode);
    let hertz = |hertz: Hertz| match hertz.ratio().to_whole() {
        Some(whole) => json!(whole),
        None => json!(hertz.ratio().to_f64()),
    };
    let axis = |Axis { active, front_porch, sync, back_porch }| json!({"active": active, "front_porch": front_porch, "sync": sync, "back_porch": back_porch});
    json!({
        "timing": timing.name,
        "verdict": timing.check(mode).verdict().name(),
        "clock": hertz(mode.clock),
        "multiplier": solution.multiplier,
        "divider": solution.divider,
        "refresh": solution.refresh().map(hertz),
        "horizontal": axis(mode.horizontal),
        "vertical": axis(mode.vertical),
        "scan": mode.scan.name(),
        "counting": timing.counting(&mode).name(),
        "hsync": mode.hsync.map(Polarity::name),
        "vsync": mode.vsync.map(Polarity::name),
        "de": mode.de.map(Polarity::name),
        "tightest": solution.tightest().map(|(row, percent)| json!({"row": row.id, "percent": percent})),
        "text": text,
    })
}

fn conflict_json(conflict: &Conflict) -> Value {
    let conditions = conflict.conditions().map(|(condition, text)| {
        let row = if let Condition::Row(row) = condition { Some(row.id) } else { None };
        json!({"row": row, "text": text})
    });
    let conditions: Vec<_> = conditions.collect();
    json!({"timing": conflict.timing().name, "conditions": conditions, "notes": conflict.notes()})
}
