//! Puts together the report on a capture that has been measured.

mod entries;
mod irregularities;
pub(crate) mod picture;
mod video;

use panelspec_core::Verdict;
use panelspec_core::tables::Section;

use entries::{add, figure, unmeasured};
use picture::Picture;

use crate::capture::decode::analyser::Analyser;
use crate::capture::decode::serial::{Decoder, LONGEST_COUNTED};
use crate::capture::judge::tally::{Spot, Tally};
use crate::capture::read::Ending;
use crate::capture::read::pins;
use crate::capture::read::timebase::{Sampling, frequency};
use crate::report::figure::{self, Figure};
use crate::report::{Entry, Fact, Group, Report};

/// The outcome of checking a capture.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Checked {
    /// The verdicts.
    pub report: Report,
    /// The last frame that the panel would show, if one was asked for and there is pixel data.
    pub picture: Option<Picture>,
}

/// The capture ended at the tick `end`.
pub(crate) fn checked(mut analyser: Analyser, end: u64, ending: Ending) -> Checked {
    let is_running = analyser.video.as_ref().is_some_and(|video| video.is_running());
    let of_writes = analyser.context.device.finish(is_running);
    let (analyser, tally) = (&analyser, &analyser.context.tally);
    let mut report = Report::new("capture", analyser.panel);
    report.facts = facts(analyser, end);
    let (mut registers, mut picture) = (Group::new("Registers"), None);
    for entry in of_writes {
        let frame = analyser.frames.iter().find(|frame| Some(frame.0) == entry.place.word);
        registers
            .figures
            .extend(frame.map(|frame| figure(&entry, figure::Picture::Waveform(frame.1.clone()))));
        registers.entries.push(entry);
    }
    if let Some((summary, video)) = video::Summary::new(analyser).zip(analyser.video.as_ref()) {
        let mut group = summary.group();
        add_remarks(&mut group, tally, |spot| spot.pins & pins::VIDEO != 0);
        if let Some(kept) = &video.observer.canvas.kept {
            picture = Picture::draw(
                analyser.panel,
                summary.timing,
                kept,
                analyser.pin_map.data_pins,
                &mut group.notes,
            );
            group
                .figures
                .extend(picture.as_ref().map(|picture| frame_figure(picture, kept.number)));
        }
        if let Some(end) =
            analyser.context.device.registers().filter(|_| video.signalling.sync.is_some())
        {
            registers.entries.extend(video.observer.runs.judge(
                &end,
                summary.timing,
                &summary.polarities(),
                &tally.timebase,
            ));
            if !end.is_complete {
                report.notes.push("registers that the capture does not show being written are taken at their reset values".to_owned());
            }
        }
        report.groups.push(group);
    } else {
        let why = if analyser.pin_map.pins & pins::VIDEO == 0 {
            "the capture has no video pins"
        } else {
            "its pins mark no lines"
        };
        report.skipped.push(Fact::new("Video", why));
    }
    match &analyser.serial {
        Some(decoder) if decoder.frames() > 0 => report.groups.push(serial(analyser, decoder)),
        Some(_) => {
            report.skipped.push(Fact::new("Serial interface", "the capture has no whole frame"))
        }
        None if analyser.panel.serial.is_some() => {
            report.skipped.push(Fact::new("Serial interface", "the capture has no chip select"))
        }
        None => {}
    }
    report.groups.extend([registers, power(analyser, &mut report.skipped)]);
    report.groups.retain(|group| !group.entries.is_empty());
    let cut_off = (ending == Ending::CutOff).then(|| {
        let place = Spot { time: end, ..Spot::default() }.place(&tally.timebase);
        let message = "the file is cut off, and was checked as far as it goes";
        Entry::new(Verdict::Warn, "cut off", message).at(place)
    });
    let gaps = analyser.gaps.entry(end, analyser.serial.is_some(), &tally.timebase);
    add_file_warnings(&mut report, gaps.into_iter().chain(cut_off).collect());
    Checked { report, picture }
}

fn plural(count: u64, one: &str, many: &str) -> String {
    format!("{count} {}", if count == 1 { one } else { many })
}

fn facts(analyser: &Analyser, end: u64) -> Vec<Fact> {
    let timebase = &analyser.context.tally.timebase;
    let links: Vec<String> = analyser
        .pin_map
        .links
        .iter()
        .map(|link| format!("{} = {}", link.port, link.signal))
        .collect();
    let resolution = match (timebase.rate.map(frequency), timebase.clocking.sampling) {
        (Some(rate), Sampling::Unstated) => {
            format!("sampled at {rate} or more, to judge by its times")
        }
        (Some(rate), _) => format!("sampled at {rate}"),
        (None, _) => "exact, as a simulation is".to_owned(),
    };
    vec![
        Fact::new("Signals", links.join(", ")),
        Fact::new("Length", timebase.duration(end)),
        Fact::new("Resolution", resolution),
    ]
}

/// Adds the verdicts that have no row.
fn add_remarks(group: &mut Group, tally: &Tally, belongs: impl Fn(&Spot) -> bool) {
    let remarks =
        || tally.records.iter().filter(|record| record.row().is_none() && belongs(&record.spot));
    for (index, first) in remarks().enumerate() {
        let subject = &first.entry.subject;
        if remarks().take(index).all(|earlier| earlier.entry.subject != *subject) {
            add(group, remarks().filter(|record| record.entry.subject == *subject));
        }
    }
}

fn frame_figure(picture: &Picture, number: u64) -> Figure {
    let picture = figure::Picture::Frame {
        png: picture.to_png(),
        width: picture.width(),
        height: picture.height(),
    };
    Figure { caption: format!("Frame {number}, as the panel would show it"), picture }
}

fn serial(analyser: &Analyser, decoder: &Decoder) -> Group {
    let (mut group, tally) = (Group::new("Serial interface"), &analyser.context.tally);
    let lengths = decoder.lengths.iter().map(|(&bits, count)| {
        format!(
            "{count} of {}{}",
            plural(bits, "bit", "bits"),
            if bits == LONGEST_COUNTED { " or more" } else { "" }
        )
    });
    let lengths: Vec<String> = lengths.collect();
    group.facts.push(Fact::new(
        "Frames",
        if lengths.is_empty() { decoder.frames().to_string() } else { lengths.join(", ") },
    ));
    for row in analyser.panel.rows_in(Section::SerialAc).filter(|row| row.measures.is_some()) {
        if !add(
            &mut group,
            tally.records.iter().filter(|record| record.row().is_some_and(|own| own.id == row.id)),
        ) {
            group.entries.push(unmeasured(row, "the capture does not show it"));
        }
    }
    add_remarks(&mut group, tally, |spot| spot.pins == pins::SERIAL);
    for (is_partial, end) in [(decoder.begins_within, "begins"), (decoder.ends_within(), "ends")] {
        group.notes.extend(
            is_partial.then(|| format!("the capture {end} within a frame, which is left out")),
        );
    }
    if !analyser.pin_map.has(pins::SERIAL) {
        group
            .notes
            .push("the words are not decoded, which takes chip select, clock and data".to_owned());
    } else if !analyser.context.device.has_video {
        group.notes.push(
            "with no video in the capture, each write is taken to have had its vertical sync"
                .to_owned(),
        );
    }
    group
}

fn power(analyser: &Analyser, skipped: &mut Vec<Fact>) -> Group {
    let (mut group, mut unseen) = (Group::new("Power sequence"), Vec::new());
    for row in analyser.panel.rows_in(Section::PowerSequence) {
        let records = analyser.context.tally.records.iter();
        if !add(
            &mut group,
            records.filter(|record| record.row().is_some_and(|own| own.id == row.id)),
        ) {
            unseen.push(row.symbol);
        }
    }
    if !unseen.is_empty() {
        skipped.push(Fact::new(
            "Power sequence",
            format!("not wholly in the capture: {}", unseen.join(", ")),
        ));
    }
    group
}

/// These must not make a capture in which nothing was judged look as if something was.
fn add_file_warnings(report: &mut Report, entries: Vec<Entry>) {
    if report.entries().all(|entry| entry.verdict == Verdict::Unknown) {
        report.notes.extend(entries.into_iter().map(|entry| entry.message));
    } else if !entries.is_empty() {
        report.groups.push(Group { entries, ..Group::new("File") });
    }
}
