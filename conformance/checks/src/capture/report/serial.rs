//! The serial interface's part of the report.

use panelspec_core::tables::Section;

use super::entries::{plural, show, unmeasured};
use super::records::Unreported;
use crate::capture::decode::analyser::Analyser;
use crate::capture::decode::serial::{Decoder, LONGEST_COUNTED};
use crate::capture::read::pins::{CS, SCL, SERIAL};
use crate::input::Account;
use crate::report::{Fact, Group, Obstacle};

const TITLE: &str = "Serial interface";

pub(super) fn group(analyser: &Analyser, records: &mut Unreported, account: &mut Account) -> Group {
    let mut group = Group::new(TITLE);
    let rows = || analyser.panel.rows_in(Section::SerialAc);
    let Some(decoder) = &analyser.serial else {
        let is_used = analyser.activity.pulsed & (CS | SCL) != 0;
        if is_used {
            show(rows(), account);
        }
        let why = "the capture has no chip select";
        match (analyser.panel.serial, is_used) {
            (Some(_), true) => _ = account.unjudged(TITLE, format!("its clock runs, but {why}")),
            (Some(_), false) => _ = account.pass_over(TITLE, why),
            (None, true) => _ = account.unjudged(TITLE, "the spec does not describe its words"),
            (None, false) => {}
        }
        return group;
    };
    if decoder.clocks_others {
        account.pass_over("Serial clocks", "those while chip select is high are not for the panel");
    }
    let has_frames = decoder.frames() > 0;
    for row in rows().filter(|row| row.measures.is_some()) {
        if !records.add_row(&mut group, row) && has_frames {
            group.entries.push(unmeasured(row, Obstacle::NotInCapture));
        }
    }
    records.add_remarks(&mut group, SERIAL);
    if has_frames || !group.entries.is_empty() {
        show(rows(), account);
    }
    if !has_frames {
        account.pass_over(TITLE, "the capture has no whole frame");
        return group;
    }
    group.facts.push(Fact::new("Frames", frames(decoder)));
    for (is_partial, end) in [(decoder.begins_within, "begins"), (decoder.ends_within(), "ends")] {
        if is_partial {
            group.notes.push(format!("the capture {end} within a frame, which is left out"));
        }
    }
    if !analyser.pin_map.has(SERIAL) {
        account.unjudged(
            "serial words",
            "they are not decoded, which takes chip select, clock and data",
        );
    } else if !analyser.context.device.has_video {
        let note =
            "with no video in the capture, each write is taken to have had its vertical sync";
        group.notes.push(note.to_owned());
    }
    group
}

/// `1 of 15 bits, 2 of 16 bits`.
fn frames(decoder: &Decoder) -> String {
    let mut lengths = Vec::new();
    for (&bits, count) in &decoder.lengths {
        let or_more = if bits == LONGEST_COUNTED { " or more" } else { "" };
        lengths.push(format!("{count} of {}{or_more}", plural(bits, "bit", "bits")));
    }
    if lengths.is_empty() { decoder.frames().to_string() } else { lengths.join(", ") }
}
