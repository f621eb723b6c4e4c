//! The report on a list of words.

use panelspec_core::model::{Control, Event, Problem, Transfer};
use panelspec_core::tables::{Purpose, Serial, Step};
use panelspec_core::{Mode, Panel, Timing, Verdict};

use super::{Frame, Writes, explain, serial_of, video, waits};
use crate::input::InputError;
use crate::mode::ModeFile;
use crate::registers::Checker;
use crate::report::{Entry, Fact, Group, OpenReport, Place, Report, duration_text};

/// Words after this many are judged but not explained, and their findings are counted.
const MOST_EXPLAINED: usize = 1_000;

/// Runs `writes` through the model of `panel`, with a vertical sync after each word.
/// The report explains each word, and then the state that they leave.
pub fn check(panel: &'static Panel, writes: &Writes) -> Result<Report, InputError> {
    let mut report = OpenReport::new("writes", panel);
    for list in writes.lists() {
        run(panel, list, !writes.others.is_empty(), None, &mut report)?;
    }
    Ok(close(report, writes))
}

/// [`check`], and also holds the registers against the mode that [`ModeFile::pick`] picks. Without
/// a `timing` it takes one that the registers select for that size, or else one that accepts it.
pub fn check_with_mode(
    panel: &'static Panel,
    writes: &Writes,
    modes: &ModeFile,
    timing: Option<&'static Timing>,
) -> Result<Report, InputError> {
    Ok(check_serving(panel, writes, modes, timing)?.0)
}

/// [`check_with_mode`], and the timings under which the registers were held against the mode.
pub(crate) fn check_serving(
    panel: &'static Panel,
    writes: &Writes,
    modes: &ModeFile,
    timing: Option<&'static Timing>,
) -> Result<(Report, Vec<&'static Timing>), InputError> {
    if let Some(timing) = timing.filter(|timing| timing.panel != panel.model) {
        return Err(InputError::new(format!("`{}` is a timing of {}", timing.name, timing.panel)));
    }
    let picked = modes.picked(panel, timing)?;
    let mut report = OpenReport::new("writes", panel);
    let mut timings = Vec::new();
    for list in writes.lists() {
        let mut checker =
            run(panel, list, !writes.others.is_empty(), Some(picked.mode), &mut report)?;
        match &mut checker {
            _ if list.is_power_off => {
                report.skipped.push(Fact::new("Video mode", "a list that switches off sets none"))
            }
            Some(checker) => {
                let timing = timing.or_else(|| video::timing_of(checker.state(), picked.mode));
                timings.extend(timing);
                let mut group = video::group(serial_of(panel)?, checker, &picked, timing);
                group.point_at_the_end(last_line(list));
                report.add_group(group, &picked.account);
            }
            None => report.skipped.push(Fact::new("Video mode", NO_REGISTER)),
        }
    }
    Ok((close(report, writes), timings))
}

fn last_line(writes: &Writes) -> Option<usize> {
    writes.frames.last()?.line
}

const NO_REGISTER: &str = "no word writes a register";

fn close(mut report: OpenReport, writes: &Writes) -> Report {
    let count: usize = writes.lists().map(|list| list.frames.len()).sum();
    report.facts.push(Fact::new("Words", count));
    report.facts.extend(writes.reading.iter().map(|reading| Fact::new("Read as", reading)));
    report.notes.push("A list has no timing, so a VSYNC is assumed after each word.".to_owned());
    report.notes.extend(writes.lists().flat_map(|list| &list.notes).cloned());
    report.close(&writes.account)
}

/// Adds the groups of one list to `report`. Gives the model, unless no word wrote a register.
fn run(
    panel: &'static Panel,
    writes: &Writes,
    is_one_of_several: bool,
    mode: Option<Mode>,
    report: &mut OpenReport,
) -> Result<Option<Checker>, InputError> {
    let serial = serial_of(panel)?;
    let checker = Checker::new(panel).ok_or_else(|| InputError::new("the panel has no model"))?;
    let mut checker = checker.itemising(MOST_EXPLAINED as u64);
    if writes.is_power_off {
        start(serial, &mut checker);
    }
    let earlier_words = checker.state().words();
    let mut groups = Vec::new();
    let mut writes_a_register = false;
    // The microseconds since the panel last started or stopped, if it did.
    let mut settling: Option<u64> = None;
    for (index, frame) in writes.frames.iter().enumerate() {
        let place = Place { file_line: frame.line, ..Place::default() };
        let was_standby = checker.state().is_standby();
        let word = checker.apply(Event::Write(frame.bits.iter().copied().collect()), &place);
        checker.apply(Event::Assert(Control::Vsync), &place);
        if checker.state().is_standby() != was_standby {
            settling = Some(0);
        }
        settling = settling.map(|time| time.saturating_add(frame.wait));
        writes_a_register |= word.is_some_and(|word| is_register_write(serial, word));
        if index < MOST_EXPLAINED {
            let mut group = word_group(serial, index + 1, frame, word);
            if frame.wait > 0 {
                group.facts.push(Fact::new("Then", format!("waits {}", duration_text(frame.wait))));
            }
            groups.push(group);
        }
    }
    let count = writes.frames.len();
    if count > MOST_EXPLAINED {
        groups.push(Group::new(format!("Words {} to {count}", MOST_EXPLAINED + 1)));
    }

    let mut last = Group::new("Final state");
    if writes_a_register {
        last.facts = explain::state(serial, checker.state());
        checker.audit(|problem| !writes.is_power_off || matches!(problem, Problem::Pending { .. }));
    } else {
        last.entries.push(nothing_written(serial, writes));
    }
    for mut entry in checker.take_entries() {
        entry.place.word =
            entry.place.word.and_then(|word| word.checked_sub(earlier_words)).filter(|&it| it > 0);
        let index = entry.place.word.map(|word| (word as usize - 1).min(MOST_EXPLAINED));
        let group = index.and_then(|it| groups.get_mut(it)).unwrap_or(&mut last);
        group.entries.push(if writes_a_register { entry } else { entry.about_the_input() });
    }
    if writes_a_register {
        let state = checker.state();
        for group in &mut groups {
            pass_if_clean(group, "word", "as the datasheet defines it", serial);
        }
        if writes.is_power_off && !state.is_standby() {
            let entry = Entry::new(
                Verdict::Warn,
                "state",
                "a list that switches off leaves the panel running",
            );
            last.entries.push(entry.citing(serial.registers_citation()));
        }
        let good = if writes.is_power_off { "in standby" } else { "running in a defined format" };
        pass_if_clean(&mut last, "state", good, serial);
        if let Some(time) = settling.filter(|&time| time > 0) {
            let mode = mode.or(state.timings().next().map(|timing| timing.typical));
            last.entries.extend(waits::settling(panel, !state.is_standby(), time, mode));
        }
    }
    if count > 0 {
        last.point_at_the_end(last_line(writes));
        groups.push(last);
    }
    for mut group in groups {
        if is_one_of_several {
            group.title = format!("{}: {}", writes.name, group.title);
        }
        report.groups.push(group);
    }
    Ok((writes_a_register || count == 0).then_some(checker))
}

/// Brings the model to where the datasheet's own start-up leaves it.
fn start(serial: &Serial, checker: &mut Checker) {
    let sequence = serial.sequences.iter().find(|sequence| sequence.purpose == Purpose::PowerOn);
    for step in sequence.map_or(&[][..], |sequence| sequence.steps) {
        if let Step::Write { address, value } = *step
            && let Some(word) = serial.frame.write_word(address, value)
        {
            checker
                .apply(Event::Write(Transfer::of_word(word, serial.frame.bits)), &Place::default());
            checker.apply(Event::Assert(Control::Vsync), &Place::default());
        }
    }
    checker.take_entries();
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
    let Some(word) = word else { return Group::step(format!("Word {number}: {sent} is ignored")) };
    let address = serial.frame.address_of(word);
    let value = serial.frame.data_of(word);
    let register = serial.register_at(address);
    let target =
        register.map_or_else(|| format!("address {address:#04X}"), |it| it.name.to_owned());
    if serial.frame.is_read(word) {
        return Group::step(format!("Word {number}: {sent} reads {target}"));
    }
    let mut group = Group::step(format!("Word {number}: {sent} writes {target} = {value:#04X}"));
    group.facts = register.map(|register| explain::fields(register, value)).unwrap_or_default();
    group
}
