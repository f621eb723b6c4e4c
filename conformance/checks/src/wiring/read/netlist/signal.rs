//! Follows a net that is not named as a rail through its series parts, to its source.

use panelspec_core::Ratio;

use super::part::Role;
use super::rail::Rails;
use super::surroundings::{Drive, Hop, Surroundings};
use super::walk::{Step, Walk, too_many_parts};
use crate::input::quoted;
use crate::wiring::board::{Feed, Label, Pull, Source};
use crate::wiring::limits::{MOST_FOLLOWED, MOST_PULLS};
use crate::wiring::names::Meaning;

/// A resistor from this size up, between the halves of a pair, is its termination.
const LEAST_TERMINATION_OHMS: Ratio = Ratio::whole(75);

/// Whether a walk goes through resistors to other pins of the connector.
#[derive(Clone, Copy, PartialEq, Eq)]
enum OtherPins {
    Avoided,
    Entered,
}

pub(super) fn feed(around: &Surroundings, rails: &Rails, start: usize) -> Feed {
    let mut walk = spread(around, start, OtherPins::Avoided);
    if source_step(&walk).is_none() {
        walk = spread(around, start, OtherPins::Entered);
    }
    let (ties, signals): (Vec<&Step>, Vec<&Step>) =
        walk.steps.iter().partition(|step| around.meaning(step.net).is_tied());
    let mut feed = match ties.iter().find(|step| step.is_linked && !step.is_guess) {
        Some(tie) => linked_to_rail(&walk, rails, tie),
        None => driven(&walk, &signals),
    };
    for step in ties {
        let rail = rails.feed(step.net);
        let to = behind(around, &rail.farthest, step);
        if step.is_linked && feed.farthest.meaning.contradicts(to.meaning) && !step.is_guess {
            let joined = format!("{} is joined to {}", feed.farthest.in_words(), to.in_words());
            feed.short.get_or_insert(joined);
        } else if !step.is_linked && !matches!(rail.source, Source::Absent(_)) {
            let is_sure = step.part().and_then(|part| around.doubt_about(part)).is_none();
            if is_sure && feed.pulls.len() == MOST_PULLS {
                feed.doubt = Some(format!("it is pulled to more than {MOST_PULLS} rails"));
            } else if is_sure {
                feed.pulls.push(Pull { to, resistor: step.resistor.clone() });
            }
        }
    }
    let on_connector = signals.iter().filter(|step| around.is_on_connector[step.net]);
    feed.connector_nets = on_connector.map(|step| around.name(step.net)).collect();
    feed
}

/// The walk ends at rails, and at a net that is surely driven.
fn spread<'a>(around: &'a Surroundings<'a>, start: usize, other_pins: OtherPins) -> Walk<'a> {
    let mut walk = Walk::new(around, start);
    let mut next = 0;
    while let Some(step) = walk.steps.get(next) {
        let own = around.meaning(step.net);
        if !own.is_tied() {
            let load = around.load(step.net);
            let is_driven = walk.drive(step) == Some(Drive::Drives);
            let far = |hop: &Hop| around.meaning(hop.far.net);
            let leads_on = |hop: &Hop| {
                let is_other_pin = around.is_on_connector[hop.far.net];
                !is_driven
                    && (other_pins == OtherPins::Entered || !is_other_pin)
                    && !is_termination(around.role(hop.part), own, far(hop))
            };
            // A differential link may be coupled through capacitors.
            let couples = |hop: &Hop| {
                let is_pair = [own, far(hop)].iter().any(|net| matches!(net, Meaning::Pair(_)));
                is_pair && !far(hop).is_tied() && !around.is_on_connector[hop.far.net]
            };
            walk.follow(next, &load.links, |_| true);
            walk.follow(next, &load.resistors, |hop| far(hop).is_tied() || leads_on(hop));
            walk.follow(next, &load.capacitors, |hop| !is_driven && couples(hop));
        }
        next += 1;
    }
    walk
}

fn is_termination(role: Role, near: Meaning, far: Meaning) -> bool {
    let (Role::Resistor(Some(ohms)), Meaning::Pair(near), Meaning::Pair(far)) = (role, near, far)
    else {
        return false;
    };
    ohms >= LEAST_TERMINATION_OHMS && near.lane == far.lane && near.is_plus != far.is_plus
}

/// The step that drives the net best: of equals, the nearest that has a name that says something.
fn source_step(walk: &Walk) -> Option<usize> {
    let mut best = None;
    for (index, step) in walk.steps.iter().enumerate() {
        let meaning = walk.around.meaning(step.net);
        let merit = (walk.drive(step), meaning.is_known());
        if !meaning.is_tied()
            && merit.0 >= Some(Drive::Possible)
            && best.is_none_or(|(_, highest)| merit > highest)
        {
            best = Some((index, merit));
        }
    }
    best.map(|(index, _)| index)
}

/// `label`, as seen through the last part on the way to `step`.
fn behind(around: &Surroundings, label: &Label, step: &Step) -> Label {
    let through = step.part().map(|part| around.reference(part));
    Label { through: label.through.clone().or(through), ..label.clone() }
}

fn linked_to_rail(walk: &Walk, rails: &Rails, tie: &Step) -> Feed {
    let around = walk.around;
    let start = walk.steps[0].net;
    let mut feed = Feed::clone(&rails.feed(tie.net));
    feed.farthest = behind(around, &feed.farthest, tie);
    feed.nearest = feed.farthest.clone();
    if let Some(doubt) = tie.part().and_then(|part| around.doubt_about(part)) {
        feed.doubt.get_or_insert(doubt);
    }
    let is_signal = matches!(around.meaning(start), Meaning::Signal(_) | Meaning::Bit(..));
    if let Some((Drive::Drives, part)) = around.load(start).strongest.filter(|_| is_signal) {
        let part = around.reference(part);
        feed.doubt = Some(format!("{part} may drive it against {}", feed.farthest.in_words()));
    }
    feed
}

fn driven(walk: &Walk, signals: &[&Step]) -> Feed {
    let around = walk.around;
    let own = around.label(walk.steps[0].net, None);
    let Some(end) = source_step(walk) else {
        let mut feed = Feed::of(&own, weak_source(walk, signals));
        take_names(around, signals.iter().copied().take(1), signals, &mut feed);
        return feed;
    };
    let mut feed = Feed::of(&own, Source::Present);
    walk.describe_way(end, &mut feed);
    let path = walk.path_to(end);
    take_names(around, path.iter().map(|&index| &walk.steps[index]), signals, &mut feed);

    let source = &walk.steps[end];
    // A header or a protector looks like a source, although the way to the real one is cut.
    let gap = path.iter().find_map(|&index| around.load(walk.steps[index].net).gap);
    if let Some(part) = gap.filter(|_| walk.drive(source) == Some(Drive::Possible)) {
        let part = around.reference(part);
        feed.doubt
            .get_or_insert(format!("{part} is not fitted, and no pin before it is an output"));
    }
    let linked = signals.iter().filter(|step| step.is_linked && source.is_linked);
    feed.origin = around.name(linked.map(|step| step.net).min().unwrap_or(source.net));

    for (index, step) in walk.steps.iter().enumerate() {
        let label = around.label(step.net, step.part());
        let is_on_the_way = index != end && path.binary_search(&index).is_ok();
        let is_rival = !is_on_the_way
            && !label.meaning.is_tied()
            && walk.drive(step) >= Some(Drive::Possible)
            && label.meaning.contradicts(feed.farthest.meaning);
        if is_rival {
            let is_sure =
                step.is_linked && !step.is_guess && walk.drive(step) == Some(Drive::Drives);
            let joined =
                format!("{} is joined to {}", quoted(&feed.farthest.name), label.in_words());
            let slot = if is_sure { &mut feed.short } else { &mut feed.doubt };
            slot.get_or_insert(joined);
        }
    }
    feed
}

/// Takes the first and the last telling name on `path`, or else the first of any step.
fn take_names<'a>(
    around: &Surroundings,
    path: impl Iterator<Item = &'a Step>,
    all: &[&'a Step],
    feed: &mut Feed,
) {
    let is_telling = |step: &&Step| !step.is_guess && around.meaning(step.net).is_known();
    let mut telling: Vec<&Step> = path.filter(is_telling).collect();
    if telling.is_empty() {
        telling.extend(all.iter().copied().find(is_telling));
    }
    if let (Some(first), Some(last)) = (telling.first(), telling.last()) {
        feed.nearest = around.label(first.net, first.part());
        feed.farthest = around.label(last.net, last.part());
    }
}

/// The source of a net that no part is seen to drive.
fn weak_source(walk: &Walk, signals: &[&Step]) -> Source {
    let around = walk.around;
    if walk.is_cut_short() {
        return Source::Doubtful(too_many_parts());
    }
    let nets: Vec<usize> = signals.iter().map(|step| step.net).collect();
    let loads = || nets.iter().map(|&net| around.load(net));
    let leads_on = |hop: &&Hop| {
        let far = hop.far.net;
        around.has_others(hop) && !around.meaning(far).is_tied() && !walk.has_reached(far)
    };
    let hops = loads().flat_map(|load| load.diodes.iter().chain(&load.capacitors));
    let blocking = hops.take(MOST_FOLLOWED).find(leads_on).map(|hop| hop.part);
    if let Some(part) = blocking.or_else(|| loads().find_map(|load| load.opaque)) {
        return Source::Doubtful(format!(
            "it cannot be followed through {}",
            around.reference(part)
        ));
    }
    match loads().find_map(|load| load.strongest) {
        Some((_, part)) => Source::OnlyInputs {
            part: around.reference(part),
            is_certain: around.graph.parts[part].has_outputs,
        },
        None => around.absence(&nets, signals.last().and_then(|step| step.part())),
    }
}
