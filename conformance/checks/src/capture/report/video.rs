//! The video's part of the report.

use panelspec_core::tables::{Measure, Row, Section, Sync};
use panelspec_core::{Polarity, Quantity, Ratio, Timing, Unit, Verdict};

use super::dead_signals::DeadSignals;
use super::entries::{plural, show};
use super::records::Unreported;
use super::{irregularities, unmeasured};
use crate::capture::decode::analyser::Analyser;
use crate::capture::decode::video::Video;
use crate::capture::decode::video::signalling::ClockUse;
use crate::capture::judge::host::rgb_input;
use crate::capture::judge::values::undecided;
use crate::capture::judge::video::choice;
use crate::capture::judge::video::edges::sampled_pins;
use crate::capture::judge::video::measures::{of_frame, of_line};
use crate::capture::read::pins::{DATA, DE, HSYNC, Pins, SYNCS, VIDEO, VSYNC, marking_pins};
use crate::capture::read::timebase::{Timebase, frequency, whole};
use crate::input::Account;
use crate::report::{Entry, Fact, Group};

const POLARITIES: [(Pins, Measure); 3] =
    [(HSYNC, Measure::HsyncPolarity), (VSYNC, Measure::VsyncPolarity), (DE, Measure::DePolarity)];

pub(super) struct VideoPart<'a> {
    analyser: &'a Analyser<'a>,
    video: &'a Video,
    pub timing: &'static Timing,
    /// The timings that the registers are known to select.
    selected: Vec<&'static Timing>,
}

impl<'a> VideoPart<'a> {
    /// `None` if the capture has no video pin that moves.
    pub(super) fn new(analyser: &'a Analyser) -> Option<Self> {
        let video = analyser
            .video
            .as_ref()
            .filter(|video| video.signalling.sync.is_some() || video.signalling.has_clock())?;
        let selected =
            analyser.context.device.registers().map(|end| video.observer.runs.selected(&end));
        let selected = selected.unwrap_or_default();
        let tally = &analyser.context.tally;
        let timing =
            choice::nearest(&video.observer, mean_clock(video, &tally.timebase), tally, &selected)?;
        Some(Self { analyser, video, timing, selected })
    }

    pub(super) fn group(&self, records: &mut Unreported, account: &mut Account) -> Group {
        let mut group = Group::new("Video");
        group.facts = self.facts();
        self.add_rows(&mut group, records, account);
        self.qualify_by_edge(&mut group);
        group.entries.extend(self.inverted_enable());
        let dead = DeadSignals { analyser: self.analyser, video: self.video };
        group.entries.extend(dead.clock(self.timing));
        group.entries.extend(dead.lines(&self.possible_timings()));
        let observer = &self.video.observer;
        if self.timing.sync == Sync::Hv {
            let timebase = &self.analyser.context.tally.timebase;
            group.entries.extend(irregularities::late_vsync(observer, self.timing, timebase));
            group.entries.extend(irregularities::oversized(observer, self.timing));
        }
        records.add_remarks(&mut group, VIDEO);
        if observer.standard_lines.explain_the_stream() {
            let text = "that of the BT.656 standard, which the datasheet's table departs from";
            group.facts.push(Fact::new("Line table", text));
        }
        if observer.line_count > 0 {
            let why =
                "the first line, the clock before it and partial frames are not judged in full";
            account.pass_over("Ends of the video", why);
        }
        self.account_for_pins(&mut group, account);
        group
    }

    /// The registers, held against the video.
    pub(super) fn agreement(&self, notes: &mut Vec<String>, account: &mut Account) -> Vec<Entry> {
        let context = &self.analyser.context;
        let Some(end) = context.device.registers().filter(|_| self.video.signalling.sync.is_some())
        else {
            return Vec::new();
        };
        if !end.is_complete {
            let note = "registers that the capture does not show being written are taken at their reset values";
            notes.push(note.to_owned());
        }
        let runs = &self.video.observer.runs;
        if runs.frames_left_out > 0 && !self.timing.followers.is_empty() {
            let frames = plural(runs.frames_left_out, "frame was", "frames were");
            let why =
                format!("it moves too often to follow, so {frames} not held against the registers");
            account.unjudged("position of the picture", why);
        }
        runs.judge(&end, self.timing, &self.polarities(), &context.tally.timebase)
    }

    /// What a controller's commands set, held against the last line and frame.
    pub(super) fn against_commands(&self, account: &mut Account) -> Vec<Entry> {
        let Video { signalling, observer, .. } = self.video;
        let Some(host) = self.analyser.host.as_ref().filter(|_| signalling.sync.is_some()) else {
            return Vec::new();
        };
        let timebase = &self.analyser.context.tally.timebase;
        let line = observer.last_line.map(|line| of_line(&line, self.timing, timebase));
        let frame = observer.last_frame.map(|frame| of_frame(&frame, self.timing, timebase));
        let values: Vec<_> = line.into_iter().chain(frame).collect();
        let polarities = self.polarities_of(signalling.syncs);
        rgb_input::hold(host.context.receiver.judge(), &values, &polarities, account)
    }

    fn add_rows(&self, group: &mut Group, records: &mut Unreported, account: &mut Account) {
        let panel = self.analyser.panel;
        records.set_aside(|record| record.timing.is_some_and(|own| own.name != self.timing.name));
        let polarities = self.polarities();
        for row in self.rows() {
            if let Some(&(_, seen)) = polarities.iter().find(|seen| row.is(seen.0)) {
                let polarity = Quantity::new(Ratio::whole(seen as i64), Unit::Polarity);
                group.entries.push(row.judge_at(polarity, &[], &[]).into());
            } else if !records.add_row(group, row) {
                group.entries.extend(unmeasured::entry(
                    self.analyser,
                    self.video,
                    self.timing,
                    row,
                ));
            }
        }
        // The other rows of these tables are for other timings, or for syncs that this one ignores.
        let of_timings = panel.timings.iter().flat_map(|timing| timing.rows).copied();
        for row in of_timings.chain(panel.rows_in(Section::Ac)) {
            records.set_aside(|record| record.row().is_some_and(|own| own.id == row.id));
        }
        show(self.table_rows().filter(|row| row.measures.is_none()), account);
    }

    /// What the user or the registers leave for the video to be.
    fn possible_timings(&self) -> Vec<&'static Timing> {
        let mut timings = self.video.signalling.timings.clone();
        let is_selected = |timing: &&Timing| self.selected.iter().any(|it| it.name == timing.name);
        if timings.iter().any(is_selected) {
            timings.retain(is_selected);
        }
        timings.sort_by_key(|timing| timing.name != self.timing.name);
        timings
    }

    /// Setup and hold are only as certain as the edge that they were measured against.
    fn qualify_by_edge(&self, group: &mut Group) {
        if self.video.signalling.clock != ClockUse::Counted || self.analyser.options.edge.is_some()
        {
            return;
        }
        let is_known = self.video.known_edge(&self.analyser.context).is_some();
        if !is_known {
            let note = "the datasheet does not say which edge samples; if you know, give --edge";
            group.notes.push(note.to_owned());
        }
        for entry in &mut group.entries {
            let Some(finding) = entry.finding else { continue };
            if finding.row.measures.is_none_or(|measure| sampled_pins(measure) == 0) {
                continue;
            }
            if is_known && finding.verdict != Verdict::Unknown {
                *entry = entry.clone().inferring(self.timing.inferred);
            } else if finding.passed() {
                // The better edge was taken, so only a failure is certain.
                let why = format!("it is met if the panel samples on the {} edge", self.video.edge);
                *entry = Entry::from(undecided(finding)).saying(why);
            }
        }
    }

    fn inverted_enable(&self) -> Option<Entry> {
        let timing = self.timing;
        let is_stated = timing.rule_rows().any(|row| row.is(Measure::DePolarity))
            || timing.followers.iter().any(|follower| follower.measures == Measure::DePolarity);
        let is_inverted = timing.sync == Sync::De && self.video.signalling.inverted & DE != 0;
        let message = "it is low during the picture, and the panel has no setting for that";
        let entry = Entry::new(Verdict::Fail, "DE polarity", message).citing(timing.citation());
        (is_inverted && !is_stated).then_some(entry)
    }

    /// The pins that the timing has and the capture has not, and the other way round.
    fn account_for_pins(&self, group: &mut Group, account: &mut Account) {
        let pin_map = self.analyser.pin_map;
        let missing = pin_map.data_pins & !pin_map.pins;
        if missing != 0 && pin_map.pins & DATA != 0 {
            let pins = plural(missing.count_ones().into(), "data pin is", "data pins are");
            group.notes.push(format!("{pins} not in the capture, and taken as 0"));
        }
        let followed = self.needed_syncs() | self.video.signalling.syncs;
        let ignored = self.analyser.activity.pulsed & SYNCS & !followed;
        for link in pin_map.links.iter().filter(|link| link.pins & ignored != 0) {
            let why = format!("the timing `{}` does not go by it", self.timing.name);
            account.pass_over(&link.port, why);
        }
        let is_cited = |entry: &Entry| entry.inferred.contains(&self.timing.inferred);
        let is_relied_on = self.analyser.options.edge.is_none() || ignored != 0;
        if is_relied_on && !self.timing.inferred.is_empty() && !group.entries.iter().any(is_cited) {
            group.notes.push(format!("the timing rests on an inference: {}", self.timing.inferred));
        }
    }

    /// The polarity of each sync that the timing goes by, if its pulses were seen.
    fn polarities(&self) -> Vec<(Measure, Polarity)> {
        self.polarities_of(self.needed_syncs())
    }

    fn polarities_of(&self, syncs: Pins) -> Vec<(Measure, Polarity)> {
        let Video { signalling, observer, .. } = self.video;
        let seen = signalling.syncs
            & syncs
            & if observer.frame_count == 0 { !VSYNC } else { SYNCS }
            & if observer.line_count == 0 { !DE } else { SYNCS };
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
        marking_pins(self.timing.sync) & SYNCS
    }

    /// The timing's rules, then the other rows of its table and the AC tables that apply to it.
    fn rows(&self) -> impl Iterator<Item = &'static Row> {
        let applies = |measure: Measure| {
            !measure.is_of_mode() && sampled_pins(measure) & SYNCS & !self.needed_syncs() == 0
        };
        let others = self.table_rows().filter(move |row| row.measures.is_some_and(applies));
        self.timing
            .rule_rows()
            .filter(|row| row.measures.is_some_and(Measure::is_of_mode))
            .chain(others)
    }

    /// The rows of the timing's own table and of the AC tables.
    fn table_rows(&self) -> impl Iterator<Item = &'static Row> {
        self.timing.rows.iter().copied().chain(self.analyser.panel.rows_in(Section::Ac))
    }

    fn facts(&self) -> Vec<Fact> {
        let observer = &self.video.observer;
        let timebase = &self.analyser.context.tally.timebase;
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

fn mean_clock(video: &Video, timebase: &Timebase) -> Option<Ratio> {
    let (cycles, ticks) = video.clock.total;
    whole(cycles).checked_div(timebase.seconds(ticks)?)
}
