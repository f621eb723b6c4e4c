//! Puts together the report on a capture that has been measured.

mod commands;
mod dead_signals;
mod entries;
mod irregularities;
mod lists;
pub(crate) mod picture;
mod records;
mod sequence;
mod serial;
mod unmeasured;
mod video;

use panelspec_core::Verdict;
use panelspec_core::tables::Section;

use entries::{add_waveform, show};
use picture::Picture;
use records::Unreported;
use video::VideoPart;

use crate::capture::decode::analyser::Analyser;
use crate::capture::judge::tally::Spot;
use crate::capture::read::timebase::{Sampling, frequency};
use crate::capture::read::{Ending, Recording, pins};
use crate::input::Account;
use crate::report::{Entry, Fact, Group, OpenReport, Report};

/// The outcome of checking a capture.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Checked {
    /// The verdicts.
    pub report: Report,
    /// The last frame that the panel would show, if one was asked for and there is pixel data.
    pub picture: Option<Picture>,
}

/// `account` is that of the file and its signals.
pub(crate) fn checked(
    mut analyser: Analyser,
    recording: &Recording,
    mut account: Account,
) -> Checked {
    let is_running = analyser.video.as_ref().is_some_and(|video| video.is_running());
    let of_writes = analyser.context.device.finish(is_running);
    let analyser = &analyser;
    let mut records = Unreported::new(&analyser.context.tally.records);
    let mut report = OpenReport::new("capture", analyser.panel);
    report.facts = facts(analyser, recording.end);
    let mut registers = writes(analyser, of_writes);
    let mut picture = None;
    match VideoPart::new(analyser) {
        Some(part) => {
            let mut group = part.group(&mut records, &mut account);
            sequence::add_straps(analyser, part.timing, &mut group, &mut account);
            picture = draw(analyser, &part, &mut group);
            registers.entries.extend(part.agreement(&mut report.notes, &mut account));
            group.entries.extend(part.against_commands(&mut account));
            report.groups.push(group);
        }
        None => account_for_no_video(analyser, &mut account),
    }
    report.groups.push(serial::group(analyser, &mut records, &mut account));
    report.groups.push(registers);
    report.tables.extend(lists::words(analyser));
    if let Some(host) = &analyser.host {
        let panel = analyser.panel;
        let receiver = &host.context.receiver;
        report.groups.push(commands::bus(panel, host, &mut account));
        let mut group = commands::commands(panel, receiver, analyser.pin_map, &mut account);
        picture = picture.or_else(|| commands::frame(panel, receiver, &mut group));
        if group.entries.is_empty() {
            report.notes.append(&mut group.notes);
            report.figures.append(&mut group.figures);
        }
        report.groups.push(group);
        report.tables.extend(lists::commands(&receiver.listing, &host.context.tally.timebase));
    }
    report.groups.push(sequence::power(analyser, &mut records, &mut account));
    report.groups.push(sequence::dimming(analyser, &mut records, &mut account));
    let mut others = Group::new("Other limits");
    records.add_rest(&mut others);
    report.groups.push(others);
    report.groups.push(file(analyser, recording));
    report.groups.retain(|group| !group.entries.is_empty());
    Checked { report: report.close(&account), picture }
}

/// What the writes come to, each fault with the waveform of its frame.
fn writes(analyser: &Analyser, entries: Vec<Entry>) -> Group {
    let mut group = Group::new("Registers");
    for entry in &entries {
        if let Some((_, waveform)) =
            analyser.frames.iter().find(|it| Some(it.0) == entry.place.word)
        {
            add_waveform(&mut group, entry, waveform);
        }
    }
    Group { entries, ..group }
}

fn account_for_no_video(analyser: &Analyser, account: &mut Account) {
    if analyser.activity.pulsed & (pins::CLOCK | pins::SYNCS) != 0 {
        account.unjudged("Video", "its pins change, but mark no lines of any timing");
        if analyser.panel.timings.is_empty() {
            show(analyser.panel.rows_in(Section::Ac), account);
        }
    } else if analyser.pin_map.pins & pins::VIDEO != 0 {
        account.pass_over("Video", "its pins mark no lines");
    } else if analyser.host.is_none() {
        account.pass_over("Video", "the capture has no video pins");
    }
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
        (None, Sampling::Scaled(_)) => "whole clocks, at the rate of --clock".to_owned(),
        (None, _) => "exact, as a simulation is".to_owned(),
    };
    vec![
        Fact::new("Signals", links.join(", ")),
        Fact::new("Length", timebase.duration(end)),
        Fact::new("Resolution", resolution),
    ]
}

/// Draws the frame that was kept, if any, and adds it to `group`.
fn draw(analyser: &Analyser, part: &VideoPart, group: &mut Group) -> Option<Picture> {
    let kept = analyser.video.as_ref()?.observer.canvas.kept.as_ref()?;
    let data_pins = analyser.pin_map.data_pins;
    let picture = Picture::draw(analyser.panel, part.timing, kept, data_pins, &mut group.notes)?;
    let caption = format!("Frame {}, as the panel would show it", kept.number);
    #[cfg(feature = "html")]
    group.figures.push(picture.figure(caption));
    Some(picture)
}

/// The times that the file leaves out.
fn file(analyser: &Analyser, recording: &Recording) -> Group {
    let timebase = &analyser.context.tally.timebase;
    let mut group = Group::new("File");
    group.entries.extend(analyser.gaps.entry(
        recording.end,
        analyser.serial.is_some() || analyser.host.is_some(),
        timebase,
    ));
    if recording.ending == Ending::CutOff {
        let place = Spot { time: recording.end, ..Spot::default() }.place(timebase);
        let message = "the file is cut off, and was checked as far as it goes";
        group
            .entries
            .push(Entry::new(Verdict::Warn, "cut off", message).at(place).about_the_input());
    }
    group
}
