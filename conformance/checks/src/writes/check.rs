//! The report on a list of words.

use panelspec_core::tables::Serial;
use panelspec_core::{Panel, Timing, Verdict};

use super::{Checker, Frame, Writes, explain, serial_of, video};
use crate::input::InputError;
use crate::mode::ModeFile;
use crate::report::{Entry, Fact, Group, OpenReport, Place, Report};

/// Words after this many are judged but not explained, and their findings are counted.
const MOST_EXPLAINED: usize = 1_000;

/// Runs `writes` through the model of `panel`, with a vertical sync after each word.
/// The report explains each word, and then the state that they leave.
pub fn check(panel: &'static Panel, writes: &Writes) -> Result<Report, InputError> {
    Ok(run(panel, writes)?.0.close(&writes.account))
}

/// [`check`], and also holds the registers against the mode that [`ModeFile::pick`] picks. Without
/// a `timing` it takes one that the registers select for that size, or else one that accepts it.
pub fn check_with_mode(
    panel: &'static Panel,
    writes: &Writes,
    modes: &ModeFile,
    timing: Option<&'static Timing>,
) -> Result<Report, InputError> {
    if let Some(timing) = timing.filter(|timing| timing.panel != panel.model) {
        return Err(InputError::new(format!("`{}` is a timing of {}", timing.name, timing.panel)));
    }
    let (mut report, mut checker) = run(panel, writes)?;
    let picked = modes.picked(panel, timing)?;
    report.groups.push(video::group(serial_of(panel)?, &mut checker, picked, timing));
    Ok(report.close(&writes.account))
}

fn run(panel: &'static Panel, writes: &Writes) -> Result<(OpenReport, Checker), InputError> {
    let serial = serial_of(panel)?;
    let checker = Checker::new(panel).ok_or_else(|| InputError::new("the panel has no model"))?;
    let mut checker = checker.itemising(MOST_EXPLAINED as u64);
    let mut report = OpenReport::new("writes", panel);
    for (index, frame) in writes.frames.iter().enumerate() {
        let place = Place { file_line: frame.line, ..Place::default() };
        let word = checker.frame(frame.bits.iter().copied(), place);
        checker.vsync();
        if index < MOST_EXPLAINED {
            report.groups.push(word_group(serial, index + 1, frame, word));
        }
    }
    let count = writes.frames.len();
    if count > MOST_EXPLAINED {
        report.groups.push(Group::new(format!("Words {} to {count}", MOST_EXPLAINED + 1)));
    }
    let mut last = Group::new("Final state");
    last.facts = explain::state(serial, checker.state());
    checker.audit();
    for entry in checker.take_entries() {
        let index = entry.place.word.map(|word| (word as usize - 1).min(MOST_EXPLAINED));
        index.and_then(|it| report.groups.get_mut(it)).unwrap_or(&mut last).entries.push(entry);
    }
    pass_the_rest(&mut report.groups, "word", "as the datasheet defines it", serial);
    if count > 0 {
        pass_the_rest(
            std::slice::from_mut(&mut last),
            "state",
            "running in a defined format",
            serial,
        );
        report.groups.push(last);
    }

    report.facts.push(Fact::new("Words", count));
    report.facts.extend(writes.reading.iter().map(|reading| Fact::new("Read as", reading)));
    report.notes.push("A list has no timing, so a VSYNC is assumed after each word.".to_owned());
    report.notes.extend(writes.notes.iter().cloned());
    Ok((report, checker))
}

fn pass_the_rest(groups: &mut [Group], subject: &str, message: &str, serial: &Serial) {
    for group in groups.iter_mut().filter(|group| group.entries.is_empty()) {
        let entry = Entry::new(Verdict::Pass, subject, message);
        group.entries.push(entry.citing(serial.registers_source));
    }
}

fn word_group(serial: &Serial, number: usize, frame: &Frame, word: Option<u32>) -> Group {
    const MOST_DIGITS: usize = 32;
    let mut sent = frame.to_hex();
    if sent.len() > MOST_DIGITS {
        sent.replace_range(MOST_DIGITS.., "...");
    }
    let Some(word) = word else { return Group::new(format!("Word {number}: {sent} is ignored")) };
    let (address, value) = (serial.frame.address_of(word), serial.frame.data_of(word));
    let register = serial.register_at(address);
    let target =
        register.map_or_else(|| format!("address {address:#04X}"), |it| it.name.to_owned());
    if serial.frame.is_read(word) {
        return Group::new(format!("Word {number}: {sent} reads {target}"));
    }
    let mut group = Group::new(format!("Word {number}: {sent} writes {target} = {value:#04X}"));
    group.facts = register.map(|register| explain::fields(register, value)).unwrap_or_default();
    group
}
