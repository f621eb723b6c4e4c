//! Holds the registers against the video that was sent while they were in effect.

use panelspec_core::model::Problem;
use panelspec_core::tables::{Follower, Measure, Pixels};
use panelspec_core::{Polarity, Timing, Verdict};

use super::measures::active_lines;
use super::shapes::{Extent, Frame};
use crate::capture::judge::device::Registers;
use crate::capture::judge::tally::Spot;
use crate::capture::read::timebase::Timebase;
use crate::registers::{entry_of, with_evidence};
use crate::report::Entry;

const MOST_RUNS: usize = 64;

/// A run of frames with the same registers and the picture in the same place.
#[derive(Clone)]
struct SteadyRun {
    registers: Registers,
    /// Across, then down.
    extents: [Option<Extent>; 2],
    spot: Spot,
    frames: u64,
}

#[derive(Default)]
pub(crate) struct SteadyRuns {
    runs: Vec<SteadyRun>,
    /// The frames of the runs that there was no room for.
    pub frames_left_out: u64,
}

impl SteadyRun {
    /// Whether the two differ only in registers that do not place the picture.
    fn is_placed_like(&self, other: &Self) -> bool {
        let standing =
            |run: &Self| (run.extents, run.registers.is_awake, run.registers.state.words() > 0);
        let agree_on = |timing: &&Timing| {
            timing.followers.iter().all(|follower| {
                let expected = |run: &Self| {
                    let value = run.registers.state.expects(timing, follower.measures);
                    (value, run.registers.shows(follower.address))
                };
                expected(self) == expected(other)
            })
        };
        standing(self) == standing(other)
            && self.registers.state.panel().timings.iter().all(agree_on)
    }
}

fn are_alike(a: &Registers, b: &Registers) -> bool {
    a.is_awake == b.is_awake && a.state.values().eq(b.state.values())
}

impl SteadyRuns {
    pub(crate) fn add(&mut self, registers: &Registers, frame: &Frame, spot: Spot) {
        let extents = [frame.across, frame.down];
        let has_moved = |(old, new): (&Option<Extent>, Option<Extent>)| {
            old.zip(new).is_some_and(|(old, new)| {
                old.first != new.first && (old.is_marked || old.size() == new.size())
            })
        };
        match self.runs.last_mut() {
            Some(last)
                if are_alike(&last.registers, registers)
                    && !last.extents.iter().zip(extents).any(has_moved) =>
            {
                last.extents = [0, 1].map(|axis| {
                    extents[axis].map(|new| new.union(last.extents[axis])).or(last.extents[axis])
                });
                (last.frames, last.registers) = (last.frames + 1, registers.clone());
            }
            _ => {
                if self.runs.len() == MOST_RUNS {
                    self.make_room();
                }
                self.runs.push(SteadyRun {
                    registers: registers.clone(),
                    extents,
                    spot,
                    frames: 1,
                });
            }
        }
    }

    fn make_room(&mut self) {
        match self.runs.windows(2).position(|two| two[0].is_placed_like(&two[1])) {
            Some(index) => {
                let later = self.runs.remove(index + 1);
                self.runs[index].frames += later.frames;
            }
            None => self.frames_left_out += self.runs.pop().map_or(0, |run| run.frames),
        }
    }

    /// The state that the driver settled on: that at the end, unless it has powered off by then.
    fn settled(&self, end: &Registers) -> SteadyRun {
        let shown = self.runs.iter().rfind(|run| run.registers.is_awake).or(self.runs.last());
        match shown {
            Some(run) if are_alike(&run.registers, end) => {
                SteadyRun { registers: end.clone(), ..run.clone() }
            }
            Some(run) if run.registers.is_awake && !end.is_awake => run.clone(),
            _ => {
                let extents = shown.map_or([None; 2], |run| run.extents);
                SteadyRun { registers: end.clone(), extents, spot: Spot::default(), frames: 1 }
            }
        }
    }

    /// The timings that the capture shows the registers to select.
    pub(crate) fn selected(&self, end: &Registers) -> Vec<&'static Timing> {
        let registers = self.settled(end).registers;
        registers.state.timings().filter(|_| shows_format(&registers)).collect()
    }

    /// `polarities` are those that were measured.
    pub(crate) fn judge(
        &self,
        end: &Registers,
        timing: &'static Timing,
        polarities: &[(Measure, Polarity)],
        timebase: &Timebase,
    ) -> Vec<Entry> {
        let settled = self.settled(end);
        let registers = &settled.registers;
        let mut entries = Vec::new();
        let Some(serial) = registers.state.panel().serial else { return entries };
        if shows_format(registers) {
            registers.state.audit_video(timing, timing.typical, |fault| match fault.problem {
                Problem::WrongFormat { .. }
                | Problem::Conflict { .. }
                | Problem::NotAdvised { .. }
                | Problem::Shifted { .. } => entries.push(entry_of(serial, &fault)),
                // A source can do what no mode describes, and the fields are not placed apart.
                Problem::FieldsApart { .. } => {
                    entries.push(Entry { verdict: Verdict::Unknown, ..entry_of(serial, &fault) });
                }
                _ => {}
            });
        }
        for follower in timing.followers {
            if let Some(&(_, seen)) = polarities.iter().find(|seen| seen.0 == follower.measures) {
                let entry = polarity(registers, follower, timing, seen);
                entries.extend(entry.map(|entry| entry.inferring(follower.inferred)));
            }
            let placed = |run: &SteadyRun| {
                let entry = position(run, follower, timing)?;
                let entry = with_evidence(entry, &run.registers.state, timing, follower);
                let is_fault =
                    matches!(entry.verdict, Verdict::Fail | Verdict::Warn) && run.spot.frame > 0;
                Some(if is_fault {
                    entry.at(run.spot.place(timebase)).repeated(run.frames)
                } else {
                    entry
                })
            };
            let last = placed(&settled);
            // Before the first write, the driver has had no say.
            let earlier = self
                .runs
                .iter()
                .filter(|run| run.registers.is_awake && run.registers.state.words() > 0);
            let mut slips =
                earlier.filter_map(placed).filter(|entry| entry.verdict == Verdict::Fail);
            match slips
                .next()
                .filter(|_| last.as_ref().is_none_or(|last| last.verdict != Verdict::Fail))
            {
                Some(slip) => {
                    let frames = slip.count + slips.map(|slip| slip.count).sum::<u64>();
                    let message = format!("for a while, {}", slip.message);
                    entries.push(Entry {
                        verdict: Verdict::Warn,
                        ..slip.saying(message).repeated(frames)
                    });
                }
                None => entries.extend(last),
            }
        }
        entries.into_iter().map(|entry| entry.citing(serial.registers_citation())).collect()
    }
}

fn shows_format(registers: &Registers) -> bool {
    let formats = registers.state.panel().serial.map_or(&[][..], |serial| serial.formats);
    registers.state.words() > 0
        && formats
            .iter()
            .flat_map(|format| format.when)
            .all(|setting| registers.shows(setting.address))
}

/// A register that the capture does not show may have been set before it began.
fn disagreement(
    registers: &Registers,
    follower: &Follower,
    subject: &str,
    message: String,
) -> Entry {
    if registers.shows(follower.address) {
        return Entry::new(Verdict::Fail, subject, message);
    }
    let advice = format!(
        "the capture does not show {} being set, so this holds for its reset value",
        follower.field
    );
    Entry::new(Verdict::Warn, subject, message).advising(advice)
}

fn polarity(
    registers: &Registers,
    follower: &Follower,
    timing: &Timing,
    seen: Polarity,
) -> Option<Entry> {
    let expected = registers.state.polarity(timing, follower.measures)?;
    let subject = match follower.measures {
        Measure::HsyncPolarity => "HSYNC polarity",
        Measure::VsyncPolarity => "VSYNC polarity",
        _ => "DE polarity",
    };
    if expected != seen {
        let message =
            format!("it is {seen}, and {} makes the panel expect {expected}", follower.field);
        return Some(disagreement(registers, follower, subject, message));
    }
    let when = if registers.shows(follower.address) { "" } else { " at reset" };
    Some(Entry::new(Verdict::Pass, subject, format!("{seen}, as {} says{when}", follower.field)))
}

fn position(run: &SteadyRun, follower: &Follower, timing: &Timing) -> Option<Entry> {
    let across =
        if matches!(timing.pixels, Pixels::Dots | Pixels::Parallel) { "dot" } else { "clock" };
    let (subject, extent, size, unit, ways) = match follower.measures {
        Measure::HStart => (
            "horizontal position",
            run.extents[0],
            timing.active_clocks.into(),
            across,
            ["left", "right"],
        ),
        Measure::VStart => {
            ("vertical position", run.extents[1], active_lines(timing), "line", ["up", "down"])
        }
        _ => return None,
    };
    let (registers, field) = (&run.registers, follower.field);
    let expected = registers.state.expects(timing, follower.measures)?.value.floor();
    let is_shown = registers.shows(follower.address);
    let unknown = |why: &str| {
        is_shown.then(|| {
            Entry::new(
                Verdict::Unknown,
                subject,
                format!("{field} makes the panel expect the picture at {expected}, and {why}"),
            )
        })
    };
    let Some(extent) = extent else {
        return unknown("the capture does not show where it starts");
    };
    let Some((earliest, latest)) = extent.starts(size) else {
        let (first, end) = (extent.first, extent.end);
        return unknown(&format!(
            "the data changes from {first} to {end}, which is more than a picture"
        ));
    };
    let range = |low: i64, high: i64| {
        if low == high { low.to_string() } else { format!("{low} to {high}") }
    };
    let start = range(earliest, latest);
    if (earliest..=latest).contains(&expected) {
        return match earliest == latest {
            true => is_shown.then(|| {
                Entry::new(
                    Verdict::Pass,
                    subject,
                    format!("the picture starts at {start}, as {field} says"),
                )
            }),
            false => {
                unknown(&format!("it starts at {start}; its edges do not differ from the blanking"))
            }
        };
    }
    let (one, other) = ((earliest - expected).abs(), (latest - expected).abs());
    let (plural, way) =
        (if one.max(other) == 1 { "" } else { "s" }, ways[usize::from(earliest > expected)]);
    let shift = range(one.min(other), one.max(other));
    let message = format!(
        "picture shifted by {shift} {unit}{plural} {way}: it starts at {start}, and {field} makes the panel expect {expected}"
    );
    Some(disagreement(registers, follower, subject, message))
}
