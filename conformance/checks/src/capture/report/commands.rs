//! A command controller's part of the report: its bus, its commands and its frame.

use panelspec_core::tables::{BusKind, BusRow, Measure, Role, Transfer, Trigger};
use panelspec_core::{Panel, Verdict};

use super::entries::{plural, show, unmeasured};
use super::picture::Picture;
use super::records::Unreported;
use crate::capture::decode::host::HostPort;
use crate::capture::decode::host::choice::{Doubt, Wiring};
use crate::capture::judge::host::Traffic;
use crate::capture::judge::host::frame::USUAL_BITS_PER_PIXEL;
use crate::capture::judge::host::receiver::Receiver;
use crate::capture::judge::values::undecided;
use crate::capture::read::matching::{PinMap, waits_of_pins};
use crate::capture::read::pins::{BACKLIGHT, Pins, SYNCS};
use crate::commands::state;
use crate::input::Account;
use crate::report::{Entry, Fact, Group, Obstacle, label};

const BUS: &str = "Command bus";
const COMMANDS: &str = "Commands";

fn in_words(kind: BusKind) -> &'static str {
    match kind {
        BusKind::SpiDc => "SPI with a D/C pin",
        BusKind::Spi9Bit => "9-bit SPI",
        BusKind::I8080 => "8080",
        _ => "I2C",
    }
}

/// The AC rows, and whatever kept bytes from being read.
pub(super) fn bus(panel: &Panel, port: &HostPort, account: &mut Account) -> Group {
    let mut group = Group::new(BUS);
    let wiring = match port.wiring.unwrap_or(Err(Doubt::Idle)) {
        Ok(wiring) => wiring,
        Err(doubt) => {
            account_for_no_bus(panel, doubt, account);
            return group;
        }
    };
    let traffic = &port.context.traffic;
    let mut records = Unreported::new(&port.context.tally.records);
    group.facts.push(Fact::new("Bus", description(&wiring, traffic)));
    let mut unseen = Vec::new();
    for line in wiring.bus.rows {
        if records.add_row(&mut group, line.row) {
            continue;
        }
        match line.row.measures {
            _ if !is_shown(line, &wiring, traffic) => unseen.push(label(line.row)),
            Some(_) => group.entries.push(unmeasured(line.row, Obstacle::NotInCapture)),
            // A rise time, or how fast the controller answers.
            None if line.row.limits.min.is_none() || line.access == Some(Transfer::Read) => {
                account_for_unmeasured(line, account);
            }
            None => show([line.row].into_iter(), account),
        }
    }
    records.add_rest(&mut group);
    if traffic.may_miss_clocks() {
        group.entries.iter_mut().for_each(doubt_pass);
    }
    if !unseen.is_empty() {
        account.pass_over(BUS, format!("nothing in the capture is bound by {}", unseen.join("; ")));
    }
    account_for_traffic(&wiring, traffic, account);
    group
}

/// A time to or from a clock edge may be shorter than it looks, if edges are missing.
fn doubt_pass(entry: &mut Entry) {
    if let Some(finding) = entry.finding.filter(|it| it.passed())
        && !matches!(finding.row.measures, Some(Measure::CsGap | Measure::BusFree))
    {
        let why = "some clock pulses last one sample, so others may be missing from the capture";
        *entry = Entry::from(undecided(finding)).saying(why);
    }
}

fn account_for_unmeasured(line: &BusRow, account: &mut Account) {
    if line.access.is_none() {
        account.pass_over(label(line.row), "logic levels do not show it");
    } else {
        show([line.row].into_iter(), account);
    }
}

/// Whether the capture has the transfers and the pins that a row is about.
fn is_shown(line: &BusRow, wiring: &Wiring, traffic: &Traffic) -> bool {
    let binds = |direction| traffic.has(direction) && line.binds(direction);
    let has_pins = match line.row.measures {
        Some(Measure::CsSetup | Measure::CsHold) => wiring.select != 0,
        // These are shown only where they are measured: a host need never do what they limit.
        Some(Measure::CsGap | Measure::StartSetup | Measure::BusFree) => false,
        Some(Measure::DcSetup | Measure::DcHold) => false,
        _ => true,
    };
    has_pins && (binds(Transfer::Write) || binds(Transfer::Read))
}

fn description(wiring: &Wiring, traffic: &Traffic) -> String {
    let mut text = format!("{}, {}", wiring.bus.name, in_words(wiring.bus.kind));
    match (wiring.bus.kind, traffic.address) {
        (BusKind::I8080, _) => text += &format!(" on {} lines", wiring.data.count_ones()),
        (_, Some(address)) => text += &format!(" at {address:02X}h"),
        _ => {}
    }
    if wiring.select == 0 && wiring.bus.kind != BusKind::I2c {
        text += "; chip select is taken to be tied low";
    }
    text
}

fn account_for_no_bus(panel: &Panel, doubt: Doubt, account: &mut Account) {
    let names: Vec<&str> = panel.host_buses().iter().map(|bus| bus.name).collect();
    let choose = format!("give --bus with one of {}", names.join(", "));
    match doubt {
        Doubt::Idle => {
            account.pass_over(BUS, "its clock or strobe is not in the capture, or rests")
        }
        Doubt::NoClock => account
            .unjudged(BUS, "the capture has no clock or write strobe for it")
            .advising("give --map SCL=SIGNAL, or --map WR=SIGNAL"),
        Doubt::Unframed => account
            .unjudged(BUS, "its clock runs, but neither D/C nor chip select tells which bus it is")
            .advising(format!("give --map DC=SIGNAL or --map CS=SIGNAL, or {choose}")),
        Doubt::NotOffered(kind) => {
            let why = format!("it looks like {}, which the {} lacks", in_words(kind), panel.model);
            account.unjudged(BUS, why).advising(format!("if it is not, {choose}"))
        }
    };
}

fn account_for_traffic(wiring: &Wiring, traffic: &Traffic, account: &mut Account) {
    if !wiring.shows_bytes() {
        let (missing, advice) = match wiring.bus.kind {
            BusKind::SpiDc | BusKind::I8080 if wiring.dc == 0 => ("D/C", "--map DC=SIGNAL"),
            BusKind::I8080 => ("all data lines of one width", "--map D=SIGNAL"),
            _ => ("the data line", "--map SDA=SIGNAL"),
        };
        account
            .unjudged(COMMANDS, format!("they are not decoded, which takes {missing}"))
            .advising(format!("if the file has it, give {advice}"));
    }
    if traffic.is_shared {
        account.pass_over("Bus clocks", "those while chip select is high are not for the panel");
    }
    if traffic.unframed_clocks > 0 {
        let clocks = plural(traffic.unframed_clocks, "clock comes", "clocks come");
        let why = format!("{clocks} before anything shows where a byte begins");
        account.pass_over("Partial transfer", why);
    }
    if !traffic.other_addresses.is_empty() {
        let others: Vec<_> =
            traffic.other_addresses.iter().map(|it| format!("{it:02X}h")).collect();
        let others = match others.len() {
            ..=8 => others.join(", "),
            count => format!("{count} other addresses"),
        };
        let why = format!("transfers to {others} are not for this controller");
        if traffic.has_writes {
            account.pass_over("Other devices", why);
        } else {
            let own: Vec<_> = wiring.bus.addresses.iter().map(|it| format!("{it:02X}h")).collect();
            account.unjudged(BUS, format!("{why}, and none goes to {}", own.join(" or ")));
        }
    }
}

/// What the model holds against the commands and their waits.
pub(super) fn commands(
    panel: &Panel,
    receiver: &Receiver,
    pin_map: &PinMap,
    account: &mut Account,
) -> Group {
    let mut group = Group::new(COMMANDS);
    let found = &receiver.log.others;
    let row_of = |entry: &Entry| entry.finding.map(|finding| finding.row.id);
    // A wait that was kept once and broken once is broken.
    let is_outdone = |entry: &Entry| {
        let is_worse =
            |other: &Entry| other.verdict != Verdict::Pass && row_of(other) == row_of(entry);
        entry.verdict == Verdict::Pass && found.iter().any(is_worse)
    };
    group.entries.extend(found.iter().filter(|entry| !is_outdone(entry)).cloned());
    group.entries.extend(receiver.audit.iter().cloned());
    let count = receiver.log.count();
    let Some(commands) = panel.chip().commands.filter(|_| count > 0) else { return group };
    let mut sent = plural(count, "command", "commands");
    if receiver.listing.pixel_bytes > 0 {
        sent += &format!(", {} of pixels", plural(receiver.listing.pixel_bytes, "byte", "bytes"));
    }
    group.facts.push(Fact::new("Sent", sent));
    group.facts.extend(state(commands, receiver.judge()));
    let is_clean = |entry: &Entry| entry.verdict == Verdict::Pass || entry.finding.is_some();
    if group.entries.iter().all(is_clean) && !receiver.has_doubts {
        let entry = Entry::new(Verdict::Pass, "commands", "each is as the datasheet defines it");
        group.entries.push(entry.citing(commands.citation()));
    }
    if receiver.has_doubts {
        let why = "some were read from clock pulses of one sample, or with no sure start of a byte, so a fault in them is unknown";
        account
            .unjudged(COMMANDS, why)
            .advising("sample faster, and capture chip select or the reset");
    } else if receiver.doubts_commands() && group.verdict() == Some(Verdict::Unknown) {
        group
            .notes
            .push("a fault in a command that an end of the capture may cut is unknown".to_owned());
    }
    if !receiver.follows_reset {
        let note = "the capture does not show all commands since a reset, so nothing is assumed of earlier ones";
        group.notes.push(note.to_owned());
    }
    let requires = panel.controller.is_some_and(|controller| !controller.required.is_empty());
    if requires && !receiver.is_audited() {
        let why = "the capture does not show a whole start-up, from a reset to the display on";
        account.pass_over("Settings that the module requires", why);
    }
    account_for_waits(panel, &group, pin_map, account);
    group
}

/// The waits of commands that have no verdict.
fn account_for_waits(panel: &Panel, group: &Group, pin_map: &PinMap, account: &mut Account) {
    let unfollowed = |end| -> Pins {
        match end {
            Trigger::VideoOn | Trigger::VideoOff => SYNCS,
            Trigger::BacklightOn | Trigger::BacklightOff => BACKLIGHT,
            _ => 0,
        }
    };
    let mut unseen = Vec::new();
    for wait in (0..).map_while(|place| panel.wait(place)) {
        let is_its = |entry: &Entry| entry.finding.is_some_and(|it| it.row.id == wait.row.id);
        if group.entries.iter().any(is_its)
            || waits_of_pins(panel).any(|it| it.row.id == wait.row.id)
        {
            continue;
        }
        if pin_map.pins & (unfollowed(wait.after) | unfollowed(wait.before)) != 0 {
            account.shows(wait.row);
        } else {
            unseen.push(format!("{} to {}", wait.after, wait.before));
        }
    }
    if !unseen.is_empty() {
        account.pass_over("Waits", format!("not wholly in the capture: {}", unseen.join(", ")));
    }
}

/// What the glass shows at the end. Adds it to `group`, with all that had to be assumed.
pub(super) fn frame(panel: &Panel, receiver: &Receiver, group: &mut Group) -> Option<Picture> {
    let mut memory = receiver.memory.clone().filter(|_| receiver.listing.pixel_bytes > 0)?;
    let is_dark = !memory.screen.picture()?.is_shown();
    if is_dark {
        memory.switch_on();
    }
    let Some((picture, unknown)) = Picture::of_glass(&memory.screen.picture()?) else {
        let note = "no pixel of the glass is known: it is in reset, scrolled or partial, or the capture does not show where the pixels go";
        group.notes.push(note.to_owned());
        return None;
    };
    if is_dark {
        group
            .notes
            .push("the display is off, so the picture is what it would show once on".to_owned());
    }
    if receiver.draws_blind {
        let mut note = "for the picture, settings that the capture does not show are taken at their reset values".to_owned();
        if panel.chip().commands?.field_with(Role::BitsPerPixel).is_some() {
            note += &format!(", and a pixel at {USUAL_BITS_PER_PIXEL} bits");
        }
        group.notes.push(note);
    }
    if unknown > 0 {
        let pixels = plural(unknown, "pixel is", "pixels are");
        group.notes.push(format!("{pixels} not shown by the capture, and drawn as a grey checker"));
    }
    #[cfg(feature = "html")]
    group.figures.push(picture.figure("The frame memory at the end, as the glass would show it"));
    Some(picture)
}
