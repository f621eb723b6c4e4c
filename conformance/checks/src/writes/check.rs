//! The report on a list of words.

use panelspec_core::model::{Control, Event};
use panelspec_core::tables::Serial;
use panelspec_core::{Panel, Timing, Verdict};

use super::{Frame, Writes, explain, serial_of, video};
use crate::input::InputError;
use crate::mode::ModeFile;
use crate::registers::Checker;
use crate::report::{Entry, Fact, Group, OpenReport, Place, Report};

/// Words after this many are judged but not explained, and their findings are counted.
const MOST_EXPLAINED: usize = 1_000;

/// Runs `writes` through the model of `panel`, with a vertical sync after each word.
/// The report explains each word, and then the state that they leave.
pub fn check(panel: &'static Panel, writes: &Writes) -> Result<Report, InputError> {
    Ok(run(panel, writes)?.report.close(&writes.account))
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
    let Run { mut report, mut checker, writes_a_register } = run(panel, writes)?;
    let picked = modes.picked(panel, timing)?;
    if writes_a_register || writes.frames.is_empty() {
        let group = video::group(serial_of(panel)?, &mut checker, &picked, timing);
        report.add_group(group, &picked.account);
    } else {
        report.skipped.push(Fact::new("Video mode", NO_REGISTER));
    }
    Ok(report.close(&writes.account))
}

const NO_REGISTER: &str = "no word writes a register";

/// A list that has been through the model.
struct Run {
    report: OpenReport,
    checker: Checker,
    writes_a_register: bool,
}

fn run(panel: &'static Panel, writes: &Writes) -> Result<Run, InputError> {
    let serial = serial_of(panel)?;
    let checker = Checker::new(panel).ok_or_else(|| InputError::new("the panel has no model"))?;
    let mut checker = checker.itemising(MOST_EXPLAINED as u64);
    let mut report = OpenReport::new("writes", panel);
    let mut writes_a_register = false;
    for (index, frame) in writes.frames.iter().enumerate() {
        let place = Place { file_line: frame.line, ..Place::default() };
        let word = checker.apply(Event::Write(frame.bits.iter().copied().collect()), &place);
        checker.apply(Event::Assert(Control::Vsync), &place);
        writes_a_register |= word.is_some_and(|word| is_register_write(serial, word));
        if index < MOST_EXPLAINED {
            report.groups.push(word_group(serial, index + 1, frame, word));
        }
    }
    let count = writes.frames.len();
    if count > MOST_EXPLAINED {
        report.groups.push(Group::new(format!("Words {} to {count}", MOST_EXPLAINED + 1)));
    }

    let mut last = Group::new("Final state");
    if writes_a_register {
        last.facts = explain::state(serial, checker.state());
        checker.audit(|_| true);
    } else {
        last.entries.push(nothing_written(serial, writes));
    }
    for entry in checker.take_entries() {
        let index = entry.place.word.map(|word| (word as usize - 1).min(MOST_EXPLAINED));
        let group = index.and_then(|it| report.groups.get_mut(it)).unwrap_or(&mut last);
        group.entries.push(if writes_a_register { entry } else { entry.about_the_input() });
    }
    if writes_a_register {
        for group in &mut report.groups {
            pass_if_clean(group, "word", "as the datasheet defines it", serial);
        }
        pass_if_clean(&mut last, "state", "running in a defined format", serial);
    }
    if count > 0 {
        report.groups.push(last);
    }

    report.facts.push(Fact::new("Words", count));
    report.facts.extend(writes.reading.iter().map(|reading| Fact::new("Read as", reading)));
    report.notes.push("A list has no timing, so a VSYNC is assumed after each word.".to_owned());
    report.notes.extend(writes.notes.iter().cloned());
    Ok(Run { report, checker, writes_a_register })
}

fn is_register_write(serial: &Serial, word: u32) -> bool {
    !serial.frame.is_read(word) && serial.register_at(serial.frame.address_of(word)).is_some()
}

/// The state is then that of a reset, and a verdict on it would say nothing about the list.
fn nothing_written(serial: &Serial, writes: &Writes) -> Entry {
    let is_swapped = |frame: &Frame| {
        let bits = frame.bits.rchunks(8).flatten();
        let word = bits.fold(0, |word, &bit| word << 1 | u32::from(bit));
        frame.bits.len() == usize::from(serial.frame.bits) && is_register_write(serial, word)
    };
    let advice = if writes.frames.iter().all(is_swapped) {
        "each would if its bytes were swapped; the highest byte is sent first"
    } else {
        "check the panel, and what the numbers are (--layout)"
    };
    Entry::new(Verdict::Unknown, "state", NO_REGISTER).advising(advice)
}

fn pass_if_clean(group: &mut Group, subject: &str, message: &str, serial: &Serial) {
    if group.entries.is_empty() {
        let entry = Entry::new(Verdict::Pass, subject, message);
        group.entries.push(entry.citing(serial.registers_citation()));
    }
}

fn word_group(serial: &Serial, number: usize, frame: &Frame, word: Option<u32>) -> Group {
    const MOST_DIGITS: usize = 32;
    let mut sent = frame.to_hex();
    if sent.len() > MOST_DIGITS {
        sent.replace_range(MOST_DIGITS.., "...");
    }
    let Some(word) = word else { return Group::new(format!("Word {number}: {sent} is ignored")) };
    let address = serial.frame.address_of(word);
    let value = serial.frame.data_of(word);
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
