//! Turns the marks of the pins into a report that says each thing once.

use panelspec_core::tables::{Connector, Pin};
use panelspec_core::{Panel, Verdict};

use super::board::{Board, Label, Net};
use super::names::Meaning;
use super::placement::{self, Placement};
use super::rules::Mark;
use crate::input::quoted;
use crate::report::figure::{Figure, Picture, PinMark};
use crate::report::{Entry, Fact, Group, OpenReport};
use crate::signal_names::without_sheet;

pub(super) fn report(
    panel: &'static Panel,
    connector: &'static Connector,
    board: &Board,
) -> OpenReport {
    let marks = Placement::STRAIGHT.judge(panel, connector, board);
    let mut group = Group::new("");
    match placement::misplacement(panel, connector, board, &marks) {
        Some((placement, remaining)) => {
            group.entries.push(misplaced(connector, board, placement, &marks));
            let faults = entries(connector, board, placement, &remaining)
                .into_iter()
                .filter(|entry| entry.verdict == Verdict::Fail);
            group.entries.extend(faults.map(|entry| {
                let message = format!("even with that mended, {}", entry.message);
                entry.saying(message)
            }));
        }
        None => {
            group.entries = entries(connector, board, Placement::STRAIGHT, &marks);
            group.entries.extend(spare_pins(connector, board));
        }
    }
    group.figures.extend(connector.numbered.then(|| figure(connector, board, &marks)));

    let mut report = OpenReport::new("wiring", panel);
    let on_board =
        board.reference.as_ref().map(|reference| format!(", on {reference} of the board"));
    let about = format!(
        "{}, {} pins{}",
        connector.name,
        connector.pins.len(),
        on_board.unwrap_or_default()
    );
    report.facts.push(Fact::new("connector", about));
    report.groups.push(group);
    report
}

fn entries(
    connector: &'static Connector,
    board: &Board,
    placement: Placement,
    marks: &[Mark],
) -> Vec<Entry> {
    let mut alike: Vec<(&Mark, Vec<&Pin>)> = Vec::new();
    for (pin, mark) in connector.pins.iter().zip(marks) {
        // A pin with an erratum stands alone, so that the erratum can be cited.
        let cites = |pin: &Pin| !pin.errata.is_empty() && mark.verdict == Verdict::Unknown;
        match alike
            .iter_mut()
            .find(|(other, pins)| *other == mark && !cites(pin) && !cites(pins[0]))
        {
            Some((_, pins)) => pins.push(pin),
            None => alike.push((mark, vec![pin])),
        }
    }
    let mut entries = Vec::new();
    for (mark, pins) in alike {
        let net_of = |pin: &&Pin| board.nets.get(&placement.board_pin(pin.number)?);
        let nets: Vec<&Net> = pins.iter().filter_map(net_of).collect();
        let errata = pins.iter().map(|pin| pin.errata).find(|errata| !errata.is_empty());
        let mut entry =
            Entry::new(mark.verdict, subject(&pins, connector.numbered), message(mark, &nets))
                .citing(connector.citation())
                .inferring(mark.inferred)
                .resting_on(errata.unwrap_or(&[]));
        entry.advice = mark.advice.map(str::to_owned);
        if mark.verdict != Verdict::Pass {
            entry.place.file_line = nets.iter().find_map(|net| net.line);
        }
        entries.push(entry);
    }
    entries
}

/// The words of `mark`. A finding ends with those of its nets that they leave out.
fn message(mark: &Mark, nets: &[&Net]) -> String {
    const MOST_NETS: usize = 24;
    let is_said = |label: &Label| mark.message.contains(&quoted(&label.name));
    let mut names = Vec::new();
    for net in nets.iter().filter(|net| net.own.meaning != Meaning::Open) {
        let farthest = net.feed().map_or(&net.own, |feed| &feed.farthest);
        let name = net.telling_label().in_words();
        if ![&net.own, net.telling_label(), farthest].into_iter().any(is_said)
            && !names.contains(&name)
        {
            names.push(name);
        }
    }
    if mark.verdict == Verdict::Pass || names.is_empty() {
        return mark.message.clone();
    }
    let plural = if names.len() == 1 { "" } else { "s" };
    if names.len() > MOST_NETS {
        let more = format!("and {} more", names.len() - MOST_NETS);
        names.splice(MOST_NETS.., [more]);
    }
    format!("{} (net{plural} {})", mark.message, names.join(", "))
}

/// `pins 4-5, 10 (GND)`, or `pad GND` where there are no numbers.
fn subject(pins: &[&Pin], numbered: bool) -> String {
    const MOST_NAMES: usize = 8;
    let runs =
        pins.chunk_by(|a, b| a.number.checked_add(1) == Some(b.number)).map(|run| match run {
            [first, .., last] => format!("{}-{}", first.number, last.number),
            _ => run[0].number.to_string(),
        });
    let mut names = Vec::new();
    for pin in pins {
        names.extend(Some(pin.name).filter(|name| !names.contains(name)));
    }
    if names.len() > MOST_NAMES {
        names.splice(MOST_NAMES / 2.., ["..."]);
    }
    let plural = if pins.len() == 1 { "" } else { "s" };
    if !numbered {
        return format!("pad{plural} {}", names.join(", "));
    }
    format!("pin{plural} {} ({})", runs.collect::<Vec<_>>().join(", "), names.join(", "))
}

fn misplaced(
    connector: &Connector,
    board: &Board,
    placement: Placement,
    straight: &[Mark],
) -> Entry {
    let example = connector.pins.iter().zip(straight).find_map(|(pin, mark)| {
        let on_board = placement.board_pin(pin.number)?;
        let net = board.nets.get(&on_board)?.telling_label();
        let is_telling = mark.verdict == Verdict::Fail
            && !matches!(net.meaning, Meaning::Open | Meaning::Unknown | Meaning::Ground);
        is_telling.then(|| {
            format!(
                "; {} belongs on pin {} and is on pin {on_board}",
                quoted(&net.name),
                pin.number
            )
        })
    });
    let failures = placement::count(straight, Verdict::Fail);
    let message = format!(
        "{}, which puts {failures} pins on wrong nets{}",
        placement.in_words(connector),
        example.unwrap_or_default()
    );
    let advice = match placement {
        Placement::Mirrored(_) => {
            "check which end is pin 1, and which side of the cable has the contacts"
        }
        _ => "check how the symbol and the footprint number their pins",
    };
    let mut entry = Entry::new(Verdict::Fail, "all pins", message);
    entry.place.file_line = board.nets.values().find_map(|net| net.line);
    entry.citing(connector.citation()).advising(advice)
}

/// Pins that the panel does not have are fine for holding the connector down, and for nothing else.
fn spare_pins(connector: &Connector, board: &Board) -> Option<Entry> {
    let mut wired = Vec::new();
    for (&pin, net) in &board.nets {
        let is_idle = matches!(net.own.meaning, Meaning::Open | Meaning::Ground);
        if connector.pin(pin).is_none() {
            let names = Some(&net.own.name).filter(|_| !is_idle).into_iter().chain(&net.also);
            wired.extend(names.map(|name| format!("pin {pin} has {}", quoted(name))));
        }
    }
    if wired.is_empty() {
        return None;
    }
    let message = format!("the panel has no such pin: {}", wired.join(", "));
    // On their own, such pins hold nothing against the datasheet.
    let entry = Entry::new(Verdict::Warn, "other pins", message).about_the_input();
    Some(entry.citing(connector.citation()))
}

fn figure(connector: &'static Connector, board: &Board, marks: &[Mark]) -> Figure {
    let mark = |(pin, mark): (&Pin, &Mark)| {
        let net = board
            .nets
            .get(&pin.number)
            .map(Net::telling_label)
            .filter(|net| net.meaning != Meaning::Open);
        PinMark {
            pin: pin.number,
            net: net.map(|net| without_sheet(&net.name)).unwrap_or_default(),
            verdict: mark.verdict,
        }
    };
    Figure {
        caption:
            "The connector as it is wired, with the panel's pins above and the board's nets below."
                .to_owned(),
        picture: Picture::Connector {
            connector,
            pins: connector.pins.iter().zip(marks).map(mark).collect(),
        },
    }
}
