//! Follows a supply or a ground to its source.

use std::cell::RefCell;
use std::collections::HashMap;
use std::mem::discriminant;
use std::rc::Rc;

use super::part::Role;
use super::surroundings::{Drive, Hop, Surroundings};
use super::walk::{Step, Walk, too_many_parts};
use crate::input::quoted;
use crate::signal_names::SignalName;
use crate::wiring::board::{Feed, MOST_OHMS_IN_A_SUPPLY, Source};
use crate::wiring::limits::MOST_FOLLOWED;
use crate::wiring::names::Meaning;

/// The feeds of rails, each worked out once.
pub(super) struct Rails<'a> {
    around: &'a Surroundings<'a>,
    known: RefCell<HashMap<usize, Rc<Feed>>>,
}

/// How many rails are followed in one netlist. Each may take a whole walk.
const MOST_RAILS: usize = MOST_FOLLOWED;

impl<'a> Rails<'a> {
    pub(super) fn new(around: &'a Surroundings<'a>) -> Self {
        Self { around, known: RefCell::default() }
    }

    /// The feed of a net that is named as a rail or as ground.
    pub(super) fn feed(&self, net: usize) -> Rc<Feed> {
        let mut known = self.known.borrow_mut();
        if known.len() >= MOST_RAILS && !known.contains_key(&net) {
            let source = Source::Doubtful(too_many_parts());
            return Rc::new(Feed::of(&self.around.label(net, None), source));
        }
        known.entry(net).or_insert_with(|| Rc::new(feed(self.around, net))).clone()
    }
}

fn feed(around: &Surroundings, start: usize) -> Feed {
    let mut walk = Walk::new(around, start);
    spread(&mut walk, |_| false);
    if source_step(&walk).is_none() {
        // Other resistors are pull-ups and dividers, unless the rail has no better source.
        let kind = discriminant(&around.meaning(start));
        walk = Walk::new(around, start);
        spread(&mut walk, |hop| discriminant(&around.meaning(hop.far.net)) == kind);
    }
    let found = source_step(&walk);
    let source = if found.is_some() { Source::Present } else { weak_source(&walk) };
    let mut feed = Feed::of(&around.label(start, None), source);
    walk.describe_way(found.unwrap_or(0), &mut feed);
    for step in walk.steps.iter().filter(|step| names_a_rail(around, step)) {
        let label = around.label(step.net, step.part());
        if label.meaning.contradicts(feed.farthest.meaning) {
            let joined =
                format!("{} is joined to {}", quoted(&feed.farthest.name), label.in_words());
            // A jumper chooses one of several rails.
            let is_certain = walk_is_certain(&walk, step);
            let slot = if is_certain { &mut feed.short } else { &mut feed.doubt };
            slot.get_or_insert(joined);
        } else if feed.farthest.meaning == Meaning::Rail(None)
            && label.meaning != Meaning::Rail(None)
        {
            feed.farthest = label;
        }
    }
    feed.nearest = feed.farthest.clone();
    feed
}

/// Whether the way to `step` has no jumper, and no part that may be missing.
fn walk_is_certain<'a>(walk: &'a Walk, mut step: &'a Step) -> bool {
    while let Some((from, part)) = step.from {
        let is_jumper = matches!(walk.around.role(part), Role::Jumper { .. });
        if is_jumper || walk.around.doubt_about(part).is_some() {
            return false;
        }
        step = &walk.steps[from];
    }
    true
}

/// Walks through links and small resistors, and through those others that `is_also` accepts.
fn spread(walk: &mut Walk, is_also: impl Fn(&Hop) -> bool) {
    let around = walk.around;
    let conducts = |hop: &Hop| match around.role(hop.part) {
        Role::Resistor(Some(ohms)) if ohms <= MOST_OHMS_IN_A_SUPPLY => true,
        _ => is_also(hop),
    };
    let mut next = 0;
    while next < walk.steps.len() {
        let load = around.load(walk.steps[next].net);
        walk.follow(next, &load.links, |_| true);
        walk.follow(next, &load.resistors, conducts);
        next += 1;
    }
}

fn names_a_rail(around: &Surroundings, step: &Step) -> bool {
    let is_behind_coil = step.part().is_some_and(|part| around.role(part) == Role::Coil);
    around.meaning(step.net).is_tied()
        && !step.is_guess
        && !(is_behind_coil && SignalName::new(&around.name(step.net)).may_be_switch_node())
}

/// The first step with a part that may feed the rail. For ground, any active part will do.
fn source_step(walk: &Walk) -> Option<usize> {
    let is_ground = walk.around.meaning(walk.steps[0].net) == Meaning::Ground;
    let least = if is_ground { Drive::Takes } else { Drive::Possible };
    walk.steps.iter().position(|step| walk.drive(step) >= Some(least))
}

/// The source of a rail that has no part on it that may feed it.
fn weak_source(walk: &Walk) -> Source {
    let around = walk.around;
    let own = around.meaning(walk.steps[0].net);
    let nets: Vec<usize> = walk.steps.iter().map(|step| step.net).collect();
    let loads = || nets.iter().map(|&net| around.load(net));
    if walk.is_cut_short() {
        return Source::Doubtful(too_many_parts());
    }
    let diodes = loads().flat_map(|load| &load.diodes).take(MOST_FOLLOWED);
    let mut feeding = diodes.filter(|hop| around.meaning(hop.far.net) != Meaning::Ground);
    if let Some(diode) = feeding.next().filter(|_| own != Meaning::Ground) {
        let far = around.label(diode.far.net, Some(diode.part));
        if far.meaning.contradicts(own) {
            return Source::Doubtful(format!("its only source may be {}", far.in_words()));
        }
        return Source::Present;
    }
    if let Some(part) = loads().find_map(|load| load.opaque) {
        return Source::Doubtful(format!(
            "it cannot be followed through {}",
            around.reference(part)
        ));
    }
    let absence = around.absence(&nets, walk.steps.last().and_then(Step::part));
    let Some((_, taker)) = loads().find_map(|load| load.strongest) else { return absence };
    // The symbols of modules often have every power pin as an input.
    let is_cut_off = loads().any(|load| load.not_fitted.or(load.dead_end).is_some());
    if is_cut_off || around.graph.has_power_outputs {
        let taker = around.reference(taker);
        Source::Doubtful(format!("its net has no source, unless an input of {taker} is one"))
    } else {
        Source::Present
    }
}
