//! The video's part of the report.

use panelspec_core::tables::{Measure, Parity, Row, Section, Sync};
use panelspec_core::{Polarity, Quantity, Ratio, Timing, Unit, Verdict};

use super::entries::{add, sample_at, unmeasured};
use super::{irregularities, plural};
use crate::capture::decode::analyser::Analyser;
use crate::capture::decode::video::Video;
use crate::capture::decode::video::signalling::{ClockUse, SAMPLES_PER_CLOCK};
use crate::capture::judge::values::undecided;
use crate::capture::judge::video::choice;
use crate::capture::judge::video::edges::SAMPLED;
use crate::capture::judge::video::measures::{active_lines, typical};
use crate::capture::read::pins::{CLOCK, DATA, DE, HSYNC, Pins, SYNCS, VSYNC};
use crate::capture::read::timebase::{Timebase, frequency, whole};
use crate::report::{Entry, Fact, Group};

const POLARITIES: [(Pins, Measure); 3] =
    [(HSYNC, Measure::HsyncPolarity), (VSYNC, Measure::VsyncPolarity), (DE, Measure::DePolarity)];

pub(super) struct Summary<'a> {
    analyser: &'a Analyser<'a>,
    video: &'a Video,
    pub timing: &'static Timing,
}

impl<'a> Summary<'a> {
    /// `None` if the capture has no video pin that moves.
    pub(super) fn new(analyser: &'a Analyser) -> Option<Self> {
        let video = analyser
            .video
            .as_ref()
            .filter(|video| video.signalling.sync.is_some() || video.signalling.has_clock())?;
        let selected =
            analyser.context.device.registers().map(|end| video.observer.runs.selected(&end));
        let tally = &analyser.context.tally;
        let timing = choice::nearest(
            &video.observer,
            mean_clock(video, &tally.timebase),
            tally,
            &selected.unwrap_or_default(),
        )?;
        Some(Self { analyser, video, timing })
    }

    pub(super) fn group(&self) -> Group {
        let (context, timing) = (&self.analyser.context, self.timing);
        let mut group = Group::new("Video");
        group.facts = self.facts();
        for row in self.rows() {
            let of_row = context.tally.records.iter().filter(|record| {
                record.row().is_some_and(|own| own.id == row.id)
                    && record.timing.is_none_or(|own| own.name == timing.name)
            });
            if let Some(&(_, seen)) = self.polarities().iter().find(|seen| row.is(seen.0)) {
                group.entries.push(
                    row.judge(Quantity::new(Ratio::whole(seen as i64), Unit::Polarity), &[]).into(),
                );
            } else if !add(&mut group, of_row) {
                group.entries.extend(self.unmeasured(row));
            }
        }
        if self.video.known_edge(context).is_none()
            && self.video.signalling.clock == ClockUse::Counted
        {
            group.notes.push(
                "the datasheet does not say which edge samples; if you know, give --edge"
                    .to_owned(),
            );
            group.entries.iter_mut().for_each(|entry| self.doubt_edge(entry));
        }
        let is_stated = |measure| {
            timing.rule_rows().any(|row| row.is(measure))
                || timing.followers.iter().any(|it| it.measures == measure)
        };
        if timing.sync == Sync::De
            && self.video.signalling.inverted & DE != 0
            && !is_stated(Measure::DePolarity)
        {
            let message = "it is low during the picture, and the panel has no setting for that";
            group
                .entries
                .push(Entry::new(Verdict::Fail, "DE polarity", message).citing(timing.source));
        }
        if self.video.signalling.sync.is_none()
            && self.analyser.pin_map.pins & self.needed_syncs() != 0
            && self.video.signalling.clock == ClockUse::Counted
        {
            group.entries.push(Entry::new(
                Verdict::Warn,
                "no video",
                "the clock runs, but the syncs mark no lines",
            ));
        }
        if timing.sync == Sync::Hv {
            let observer = &self.video.observer;
            group.entries.extend(irregularities::late_vsync(
                observer,
                timing,
                &context.tally.timebase,
            ));
            group.entries.extend(irregularities::oversized(observer, timing));
        }
        let missing = self.analyser.pin_map.data_pins & !self.analyser.pin_map.pins;
        if missing != 0 && self.analyser.pin_map.pins & DATA != 0 {
            group.notes.push(format!(
                "{} not in the capture, and taken as 0",
                plural(missing.count_ones().into(), "data pin is", "data pins are")
            ));
        }
        group
    }

    /// The polarity of each sync that the timing goes by, if its pulses were seen.
    pub(super) fn polarities(&self) -> Vec<(Measure, Polarity)> {
        let signalling = &self.video.signalling;
        let seen = signalling.syncs
            & self.needed_syncs()
            & if self.video.observer.frame_count == 0 { !VSYNC } else { SYNCS };
        let polarity = |pin| {
            if signalling.inverted & pin != 0 { Polarity::Negative } else { Polarity::Positive }
        };
        POLARITIES
            .into_iter()
            .filter(|(pin, _)| seen & pin != 0)
            .map(|(pin, measure)| (measure, polarity(pin)))
            .collect()
    }

    fn needed_syncs(&self) -> Pins {
        match self.timing.sync {
            Sync::De => DE,
            Sync::Hv => HSYNC | VSYNC,
            _ => 0,
        }
    }

    /// The timing's rules, then the other rows of its table and the AC tables that apply to it.
    fn rows(&self) -> impl Iterator<Item = &'static Row> {
        let others =
            self.timing.rows.iter().copied().chain(self.analyser.panel.rows_in(Section::Ac));
        let applies = |measure: Measure| {
            !measure.is_of_mode() && sampled_pins(measure) & SYNCS & !self.needed_syncs() == 0
        };
        let others = others.filter(move |row| row.measures.is_some_and(applies));
        self.timing
            .rule_rows()
            .filter(|row| row.measures.is_some_and(Measure::is_of_mode))
            .chain(others)
    }

    /// `None` for a row of a field that the video does not have.
    fn unmeasured(&self, row: &'static Row) -> Option<Entry> {
        let (signalling, observer, measure) =
            (&self.video.signalling, &self.video.observer, row.measures?);
        if observer.last_frame.is_some_and(|frame| {
            !frame.is_interlaced()
                && row.field.is_some_and(|field| field != frame.parity() || field == Parity::Even)
        }) {
            return None;
        }
        let captured = self.analyser.pin_map.pins;
        let is_of_clock = matches!(
            measure,
            Measure::Clock | Measure::ClockPeriod | Measure::ClockDuty | Measure::ClockPulse
        );
        let pins = sampled_pins(measure);
        let needs_clock = is_of_clock || pins != 0 || row.unit == Unit::Clock;
        let is_of_frame = measure.dimension() == Unit::Line.dimension()
            || matches!(
                measure,
                Measure::FrameRate | Measure::Scan | Measure::VsyncPolarity | Measure::SyncPhase
            );
        let [across, down] = observer.largest_content;
        let is_oversized = match is_of_frame {
            true => down > active_lines(self.timing),
            false => across > self.timing.active_clocks.into(),
        };
        let why = match signalling.clock {
            ClockUse::Undersampled if needs_clock => {
                let clock = typical(self.timing, Measure::Clock).map_or(0.0, Ratio::to_f64);
                let rate = self.analyser.context.tally.timebase.rate.map_or(0.0, Ratio::to_f64);
                let shortest = row
                    .min()
                    .and_then(|min| min.in_unit(Unit::Second))
                    .filter(|&min| min > Ratio::ZERO);
                let needed = (clock * SAMPLES_PER_CLOCK)
                    .max(2.0 * rate)
                    .max(shortest.map_or(0.0, |min| 2.0 / min.to_f64()));
                return Some(
                    unmeasured(row, "the sampling is too slow to follow the clock")
                        .advising(sample_at(needed)),
                );
            }
            ClockUse::Absent if needs_clock && captured & CLOCK == 0 => "the capture has no clock",
            ClockUse::Absent if needs_clock => "the clock does not run",
            _ if pins != 0 && captured & pins == 0 => "the capture does not have this signal",
            _ if pins != 0 => "the signal does not change",
            _ if is_of_clock => "the capture has no whole cycle",
            _ if is_of_frame && observer.last_frame.is_none() => "the capture has no whole frame",
            _ if observer.line_count == 0 => "the capture has no whole line",
            _ if is_oversized && !matches!(measure, Measure::FrameLines | Measure::VSync) => {
                "the data changes over more than a picture, so its edges are not known"
            }
            _ if self.timing.sync == Sync::Hv
                && signalling.syncs & DE == 0
                && !matches!(measure, Measure::FrameLines | Measure::VSync) =>
            {
                "the capture does not show the edges of the picture"
            }
            _ => "the capture is too short to show it",
        };
        Some(unmeasured(row, why))
    }

    /// Setup and hold were measured against the better edge, so only a failure is certain.
    fn doubt_edge(&self, entry: &mut Entry) {
        let is_sampled = |row: &Row| row.measures.is_some_and(|measure| sampled_pins(measure) != 0);
        if let Some(finding) =
            entry.finding.filter(|finding| finding.passed() && is_sampled(finding.row))
        {
            let edge = self.video.edge;
            *entry = Entry::from(undecided(finding))
                .saying(format!("it is met if the panel samples on the {edge} edge"));
        }
    }

    fn facts(&self) -> Vec<Fact> {
        let (observer, timebase) = (&self.video.observer, &self.analyser.context.tally.timebase);
        let is_chosen =
            self.analyser.options.timing.is_none() && self.analyser.panel.timings.len() > 1;
        let how = if is_chosen { ", the nearest to the capture" } else { "" };
        let mut parts = Vec::new();
        parts.extend(mean_clock(self.video, timebase).map(|clock| frequency(clock).to_string()));
        parts.extend(observer.usual().map(|line| match line.clocks {
            0 => format!("lines of {}", timebase.duration(line.ticks)),
            clocks => format!("{clocks} clocks a line"),
        }));
        if let Some(frame) = observer.last_frame {
            let name = if frame.is_interlaced() { "field" } else { "frame" };
            parts.extend(
                frame
                    .half_lines
                    .and_then(|half| Ratio::new(half as i64, 2))
                    .map(|lines| format!("{lines} lines a {name}")),
            );
            let rate =
                frame.ticks.and_then(|ticks| Ratio::ONE.checked_div(timebase.seconds(ticks)?));
            parts.extend(rate.map(|rate| frequency(rate).to_string()));
        }
        for (measure, polarity) in self.polarities() {
            let sign = if polarity == Polarity::Negative { '-' } else { '+' };
            parts.push(format!("{sign}{}", measure.name().trim_end_matches("_polarity")));
        }
        let counts = format!(
            "{}, {}",
            plural(observer.frame_count, "whole frame", "whole frames"),
            plural(observer.line_count, "line", "lines")
        );
        let mut facts = vec![Fact::new("Timing", format!("{}{how}", self.timing.name))];
        facts.extend((!parts.is_empty()).then(|| Fact::new("Measured", parts.join(", "))));
        facts.push(Fact::new("Judged", counts));
        facts.extend(
            (self.video.signalling.clock == ClockUse::Counted)
                .then(|| Fact::new("Clock edge", self.video.edge)),
        );
        facts
    }
}

/// The pins whose setup or hold this is.
fn sampled_pins(measure: Measure) -> Pins {
    SAMPLED.iter().find(|(_, measures)| measures.contains(&measure)).map_or(0, |sampled| sampled.0)
}

fn mean_clock(video: &Video, timebase: &Timebase) -> Option<Ratio> {
    let (cycles, ticks) = video.clock.total;
    whole(cycles).checked_div(timebase.seconds(ticks)?)
}
