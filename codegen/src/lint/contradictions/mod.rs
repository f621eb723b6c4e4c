//! The rules whose findings an erratum must answer. Each file is named for what it guarantees.
//!
//! These refuse a spec, so none may be added or made stricter for keys that have been released: a
//! new rule on those is advice.

mod cells_in_order;
mod codes_apart;
mod equations_hold;
mod fields_apart;
mod fields_make_frame;
mod followers_cover_range;
mod formats_apart;
mod geometry_agrees;
mod limits_agree;
mod lines_cover_frame;
mod loads_possible;
mod module_fits_controller;
mod opcodes_apart;
mod parameters_fit;
mod pin_roles_agree;
mod pins_cited_rightly;
mod pins_numbered_once;
mod points_on_scale;
mod ranges_within_ratings;
mod registers_fit;
mod resets_agree;
mod revisions_agree;
mod sequences_do_their_job;
mod sequences_keep_rules;
mod settings_possible;
mod signals_have_pins;
mod tests_within_ratings;
mod timings_fit_panel;
mod tolerances_even;
mod typicals_add_up;
mod values_within_limits;
mod waits_agree;

use super::fault::Faults;
use super::subject::{Check, Subject};

const CHECKS: &[Check] = &[
    revisions_agree::check,
    cells_in_order::check,
    tolerances_even::check,
    ranges_within_ratings::check,
    tests_within_ratings::check,
    limits_agree::check,
    equations_hold::check,
    geometry_agrees::check,
    timings_fit_panel::check,
    loads_possible::check,
    typicals_add_up::check,
    fields_make_frame::check,
    lines_cover_frame::check,
    pins_numbered_once::check,
    pin_roles_agree::check,
    signals_have_pins::check,
    pins_cited_rightly::check,
    registers_fit::check,
    fields_apart::check,
    codes_apart::check,
    resets_agree::check,
    formats_apart::check,
    points_on_scale::check,
    values_within_limits::check,
    followers_cover_range::check,
    sequences_do_their_job::check,
    opcodes_apart::check,
    parameters_fit::check,
    settings_possible::check,
    waits_agree::check,
    module_fits_controller::check,
    sequences_keep_rules::check,
];

pub(super) fn check(subject: &Subject, faults: &mut Faults) {
    for check in CHECKS {
        check(subject, faults);
    }
}
