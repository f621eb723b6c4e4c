//! What the first lines of video show, and must be known before any can be measured: how the
//! picture is marked, each polarity, and whether the analyser was fast enough for the clock.

use panelspec_core::geometry::typical;
use panelspec_core::pixels::TimingCode;
use panelspec_core::tables::{Edge, Measure, Sync};
use panelspec_core::{Ratio, Timing};

use super::by_codes::is_code;
use crate::capture::judge::video::edges::level_after;
use crate::capture::judge::video::shapes::Span;
use crate::capture::read::pins::{CLOCK, DATA, DE, HSYNC, Pins, SYNCS, Step, VSYNC};
use crate::capture::read::timebase::Timebase;

/// Enough lines for a vertical sync pulse to be the lesser part of them.
pub(crate) const LINES: usize = 48;
/// A phase of 40 % of a clock period still gets a sample.
pub(crate) const SAMPLES_PER_CLOCK: f64 = 2.5;

#[derive(Clone, Debug)]
pub(crate) struct Signalling {
    /// `None` if there is only a clock.
    pub sync: Option<Sync>,
    /// The timings that the video may be of.
    pub timings: Vec<&'static Timing>,
    /// The syncs to go by, and those of them that are active low.
    pub syncs: Pins,
    pub inverted: Pins,
    /// Those whose pulses last one sample at most.
    pub lossy: Pins,
    pub clock: ClockUse,
    /// The edge that is farther from the changes of what it samples.
    pub quieter_edge: Edge,
    pub line: Option<Span>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum ClockUse {
    Counted,
    /// It is not in the capture, or stands still.
    Absent,
    /// The analyser was too slow to see every cycle.
    Undersampled,
}

/// The times at which `pin` changes, each with the level that it changes to.
fn edges_of(steps: &[Step], pin: Pins) -> Vec<(u64, bool)> {
    let edges = steps.windows(2).filter(|pair| pair[1].edges(&pair[0]) & pin != 0);
    edges.map(|pair| (pair[1].time, pair[1].high & pin != 0)).collect()
}

/// How long each whole stay at `level` lasts.
fn phases(edges: &[(u64, bool)], level: bool) -> Vec<u64> {
    edges.windows(2).filter(|pair| pair[0].1 == level).map(|pair| pair[1].0 - pair[0].0).collect()
}

fn median(mut values: Vec<u64>) -> Option<u64> {
    values.sort_unstable();
    values.get(values.len().checked_sub(1)? / 2).copied()
}

/// The places in `steps` where the bytes that `edge` samples end a timing code.
pub(crate) fn codes(steps: &[Step], edge: Edge) -> impl Iterator<Item = usize> {
    let mut last_bytes = 0;
    (1..steps.len()).filter(move |&index| {
        let before = &steps[index - 1];
        let now = &steps[index];
        let samples = now.edges(before) & CLOCK != 0 && now.high & CLOCK == level_after(edge);
        if samples {
            last_bytes = last_bytes << 8 | before.high as u32 & 0xFF;
        }
        samples && is_code(last_bytes) && last_bytes & 0x80 != 0
    })
}

impl Signalling {
    pub(crate) fn has_clock(&self) -> bool {
        self.clock != ClockUse::Absent
    }

    /// `timings` are those that the user allows, and `captured` the pins that there are.
    pub(crate) fn new(
        steps: &[Step],
        timings: &[&'static Timing],
        captured: Pins,
        timebase: &Timebase,
    ) -> Self {
        let [enable, hsync, vsync] = [DE, HSYNC, VSYNC].map(|pin| edges_of(steps, pin));
        let quieter_edge = quieter_edge(steps);
        let allows = |sync| timings.iter().any(|timing| timing.sync == sync);
        let codes: Vec<u64> = match allows(Sync::Embedded) {
            true => codes(steps, quieter_edge).map(|index| steps[index].time).collect(),
            false => Vec::new(),
        };
        let code_lines: Vec<u64> = codes.windows(3).map(|three| three[2] - three[0]).collect();
        // RGB data can hold `FF 00 00` too, but not exactly twice in every line.
        let has_codes = median(code_lines.clone()).is_some_and(|line| {
            let periods = timings.iter().filter_map(|timing| typical(timing, Measure::LinePeriod));
            let is_a_line = periods
                .map(|period| timebase.ticks(period))
                .any(|period| period / 2 < line && line / 2 < period);
            is_a_line && (hsync.len() < 4 || are_protected(steps, quieter_edge))
        });
        let sync = match () {
            () if has_codes => Some(Sync::Embedded),
            () if enable.len() >= 4 && allows(Sync::De) => Some(Sync::De),
            () if (hsync.len() >= 4
                || vsync.len() >= 2
                || captured & HSYNC == 0 && !vsync.is_empty())
                && allows(Sync::Hv) =>
            {
                Some(Sync::Hv)
            }
            () => None,
        };
        let moving = |pin: Pins, edges: &[(u64, bool)]| if edges.len() >= 4 { pin } else { 0 };
        let syncs = match sync {
            Some(Sync::De) => DE,
            Some(Sync::Hv) => captured & VSYNC | moving(HSYNC, &hsync) | moving(DE, &enable),
            _ => 0,
        };
        let timings: Vec<_> = timings
            .iter()
            .copied()
            .filter(|timing| sync.is_none_or(|sync| timing.sync == sync))
            .collect();
        let mut inverted = 0;
        let mut lossy = 0;
        for (pin, edges) in [(DE, &enable), (HSYNC, &hsync), (VSYNC, &vsync)] {
            let is_low = match pin {
                DE => enable_is_low(edges),
                HSYNC => median(phases(edges, false)) < median(phases(edges, true)),
                _ => is_mostly_high(steps, edges, hsync.len() >= 4),
            };
            let longest = phases(edges, !is_low).into_iter().max();
            inverted |= if is_low { pin } else { 0 };
            lossy |= if longest.is_some_and(|longest| longest <= timebase.blur) { pin } else { 0 };
        }
        let lines = if sync == Some(Sync::De) { &enable } else { &hsync };
        let periods = lines.windows(3).map(|three| three[2].0 - three[0].0);
        let line = median(if has_codes { code_lines } else { periods.collect() });
        let rises: Vec<u64> =
            edges_of(steps, CLOCK).into_iter().filter(|edge| edge.1).map(|edge| edge.0).collect();
        let clock = clock_use(&rises, &timings, timebase);
        let line = line.map(|ticks| {
            let between = |from, to| {
                (rises.partition_point(|&rise| rise < to)
                    - rises.partition_point(|&rise| rise < from)) as u64
            };
            let starts: Vec<u64> =
                if has_codes { codes } else { lines.iter().map(|edge| edge.0).collect() };
            let clocks =
                median(starts.windows(3).map(|three| between(three[0], three[2])).collect());
            Span {
                ticks,
                clocks: clocks.filter(|_| clock == ClockUse::Counted).unwrap_or(0),
                ..Span::default()
            }
        });
        Self {
            sync,
            timings,
            syncs,
            inverted: inverted & syncs,
            lossy: lossy & syncs,
            clock,
            quieter_edge,
            line,
        }
    }
}

/// Whether most codes are valid, and SAV and EAV come in turn.
fn are_protected(steps: &[Step], edge: Edge) -> bool {
    let code = |index: usize| TimingCode::from_byte(steps[index - 1].high as u8);
    let codes: Vec<_> = codes(steps, edge).map(code).collect();
    let in_turn =
        codes.windows(2).filter(|two| two[0].zip(two[1]).is_some_and(|(a, b)| a.end != b.end));
    in_turn.count() * 2 > codes.len()
}

/// The vertical blanking shows the idle level. Failing that, the picture is the longer part of a line.
fn enable_is_low(edges: &[(u64, bool)]) -> bool {
    let lows = phases(edges, false);
    let highs = phases(edges, true);
    let Some((low, high)) = median(lows.clone()).zip(median(highs.clone())) else { return false };
    // The first stay may be that of a source in reset.
    let has_blanking = |stays: &[u64]| stays.iter().skip(1).any(|&stay| stay / 2 > low + high);
    if has_blanking(&lows) != has_blanking(&highs) { has_blanking(&highs) } else { low > high }
}

/// Whether vertical sync is high in most lines, or with no lines for most of the time.
fn is_mostly_high(steps: &[Step], edges: &[(u64, bool)], has_lines: bool) -> bool {
    let stays = median(phases(edges, false)).zip(median(phases(edges, true)));
    if let Some((low, high)) = stays.filter(|_| !has_lines) {
        return low < high;
    }
    let weight = |pair: &[Step]| {
        if has_lines {
            u64::from(pair[1].edges(&pair[0]) & HSYNC != 0)
        } else {
            pair[1].time - pair[0].time
        }
    };
    let weight_at = |level| -> u64 {
        steps.windows(2).filter(|pair| pair[0].level(VSYNC) == Some(level)).map(weight).sum()
    };
    weight_at(true) > weight_at(false)
}

fn quieter_edge(steps: &[Step]) -> Edge {
    // For each kind of edge: the last one, and the summed distance of the changes from such edges.
    let (mut last, mut distance) = ([None; 2], [0_u128; 2]);
    let mut waiting = [None; 2];
    for pair in steps.windows(2) {
        let before = &pair[0];
        let now = &pair[1];
        if now.edges(before) & CLOCK != 0 {
            let kind = usize::from(now.high & CLOCK != 0);
            if let Some((time, after)) = waiting[kind].take() {
                distance[kind] += u128::from(u64::min(after, now.time - time));
            }
            last[kind] = Some(now.time);
        }
        if now.edges(before) & (DATA | SYNCS) != 0 {
            waiting = last.map(|edge| Some((now.time, now.time - edge?)));
        }
    }
    if distance[0] > distance[1] { Edge::Falling } else { Edge::Rising }
}

/// A clock above half the sample rate shows as a slower one. It is believed only if none of the
/// clocks that would look the same is nearer to what the panel takes.
fn clock_use(rises: &[u64], timings: &[&'static Timing], timebase: &Timebase) -> ClockUse {
    let [first, .., last] = *rises else { return ClockUse::Absent };
    let Some(rate) = timebase.rate.map(Ratio::to_f64) else { return ClockUse::Counted };
    let seen = (rises.len() - 1) as f64 / ((last - first) as f64 * timebase.clocking.tick.to_f64());
    let oddness = |hertz: f64| {
        let usual = timings.iter().filter_map(|timing| typical(timing, Measure::Clock));
        usual
            .map(|usual| (hertz / usual.to_f64()).max(usual.to_f64() / hertz))
            .fold(f64::INFINITY, f64::min)
    };
    let aliases =
        (1..=64).flat_map(|turns| [-seen, seen].map(|offset| f64::from(turns) * rate + offset));
    let is_alias = aliases.into_iter().any(|alias| oddness(alias) < oddness(seen).min(1.5));
    if is_alias || rate < SAMPLES_PER_CLOCK * seen {
        ClockUse::Undersampled
    } else {
        ClockUse::Counted
    }
}
