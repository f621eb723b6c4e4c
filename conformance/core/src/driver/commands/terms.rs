//! What a driver must know of a program or a command, so that it needs none of the tables.

use crate::driver::bus::saturated;
use crate::tables::{Bound, Command, CommandRole, Commands, Trigger, Wait};
use crate::{Panel, Quantity, Ratio, Unit};

/// A set of command pages, with bit 0 for the first.
pub(super) type Pages = u32;

pub(super) const FIRST_PAGE: Pages = 1;

/// What must hold before something is sent, and what holds after it.
#[derive(Clone, Copy)]
pub(super) struct Terms {
    /// The pages that it may begin on. `None` if it may on any, even an undocumented one.
    pub(super) needs_pages: Option<Pages>,
    /// The page that it selects, if it selects one. The set is empty for an undocumented one.
    pub(super) selects: Option<Pages>,
    /// Whether it holds something that a wait singles out, so that all waits must be over first.
    pub(super) is_guarded: bool,
    /// The microseconds after it before any command may follow.
    pub(super) then_wait: u32,
    /// The microseconds after it before something guarded may follow.
    pub(super) owes: u32,
}

impl Terms {
    pub(super) const NONE: Self =
        Self { needs_pages: None, selects: None, is_guarded: false, then_wait: 0, owes: 0 };

    /// The terms of a single command. Its state is not known, so every wait is taken to bind.
    pub(super) const fn of_command(panel: &Panel, command: &Command) -> Self {
        let mut terms = Self::NONE;
        terms.needs_pages = pages_of(commands_of(panel), command);
        terms.is_guarded = guards_command(panel, command);
        if command.is(CommandRole::SoftwareReset) {
            terms.selects = Some(FIRST_PAGE);
        }
        let mut place = 0;
        while let Some(wait) = panel.wait(place) {
            if wait.after.is_command(Some(command.index)) {
                terms.keep(wait, 0);
            }
            place += 1;
        }
        terms
    }

    /// Adds what is left of a wait that has run for this many nanoseconds.
    pub(super) const fn keep(&mut self, wait: &Wait, nanoseconds: u64) {
        let left = microseconds(wait).saturating_sub(saturated((nanoseconds / 1_000) as i64));
        let time = match wait.before {
            Trigger::AnyCommand => &mut self.then_wait,
            _ => &mut self.owes,
        };
        if left > *time {
            *time = left;
        }
    }
}

pub(super) const fn commands_of(panel: &Panel) -> &'static Commands {
    panel.chip().commands.expect("a command device has commands")
}

/// The pages that a command is on, unless it is on all.
pub(super) const fn pages_of(commands: &Commands, command: &Command) -> Option<Pages> {
    let is_shared = command.on_pages.count_ones() as usize >= commands.pages.len();
    if is_shared { None } else { Some(command.on_pages) }
}

pub(super) const fn guards_command(panel: &Panel, command: &Command) -> bool {
    let mut place = 0;
    while let Some(wait) = panel.wait(place) {
        if matches!(wait.before, Trigger::Command { index, .. } if index == command.index) {
            return true;
        }
        place += 1;
    }
    false
}

pub(super) const fn guards_reset(panel: &Panel, high: bool) -> bool {
    let mut place = 0;
    while let Some(wait) = panel.wait(place) {
        if wait.before.is_reset_edge(high) {
            return true;
        }
        place += 1;
    }
    false
}

/// The longest wait that a command or the reset pin starts, in microseconds.
pub(super) const fn longest_wait(panel: &Panel) -> u32 {
    let mut longest = 0;
    let mut place = 0;
    while let Some(wait) = panel.wait(place) {
        let is_own = matches!(wait.after, Trigger::AnyCommand | Trigger::Command { .. })
            || wait.after.is_reset_edge(false)
            || wait.after.is_reset_edge(true);
        if is_own && microseconds(wait) > longest {
            longest = microseconds(wait);
        }
        place += 1;
    }
    longest
}

/// The least whole time that keeps a wait under both readings of an open erratum. It is 0 for one
/// that is not a time.
const fn microseconds(wait: &Wait) -> u32 {
    let used = least(&wait.row.limits.min, wait.row.unit);
    let other = match wait.row.other_reading {
        Some(other) => least(&other.min, wait.row.unit),
        None => 0,
    };
    if used > other { used } else { other }
}

const fn least(min: &Option<Bound>, unit: Unit) -> u32 {
    if let Some(min) = min
        && let Some(value) = min.constant()
        && let Some(time) = Quantity::new(value, unit).in_unit(Unit::Microsecond)
    {
        let is_on_limit = Ratio::whole(time.ceil()).compare(time).is_eq();
        return saturated(time.ceil().saturating_add((min.exclusive && is_on_limit) as i64));
    }
    0
}
