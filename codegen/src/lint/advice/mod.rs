//! The rules whose findings need no erratum. Each file is named for what it looks for.
//!
//! Advice must not nag: a table that is copied faithfully from a sound datasheet gets none, other
//! than an end that no mode reaches.

mod codes_within_rows;
mod conditions_within_ratings;
mod edid_agrees;
mod ends_reached;
mod link_agrees;
mod pulses_fit_duty;
mod ratings_leave_room;
pub(super) mod reasons_current;
mod reprints_agree;
mod states_reached;
mod steps_even;
mod totals_hold_start;
mod usual_ranges;
mod values_plausible;

use super::fault::Faults;
use super::subject::{Check, Subject};

const CHECKS: &[Check] = &[
    ends_reached::check,
    values_plausible::check,
    steps_even::check,
    pulses_fit_duty::check,
    ratings_leave_room::check,
    codes_within_rows::check,
    totals_hold_start::check,
    conditions_within_ratings::check,
    reprints_agree::check,
    edid_agrees::check,
    link_agrees::check,
    states_reached::check,
];

pub(super) fn check(subject: &Subject, faults: &mut Faults) {
    for check in CHECKS {
        check(subject, faults);
    }
}
