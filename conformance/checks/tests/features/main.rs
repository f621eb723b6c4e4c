//! An input names its reader's feature just when that is off. `.ci/features` runs this with none.

use std::io::Cursor;

use panelspec::a025bn02::PANEL;
use panelspec_conformance::report::InputError;
use panelspec_conformance::{capture, lab};

const ZIP: &[u8] = b"PK\x03\x04 cut off";

#[track_caller]
fn assert_asks_unless(is_on: bool, feature: &str, error: Option<InputError>) {
    let error = error.expect("the input is damaged").to_string();
    assert_eq!(error.contains(&format!("its feature `{feature}`")), !is_on, "{error}");
}

fn capture_error(file: &[u8]) -> Option<InputError> {
    capture::check(&PANEL, Cursor::new(file), &capture::Options::default()).err()
}

#[test]
fn a_workbook_needs_xlsx() {
    let error = lab::check(&PANEL, ZIP, &lab::Options::default()).err();
    assert_asks_unless(cfg!(feature = "xlsx"), "xlsx", error);
}

#[test]
fn a_session_needs_sigrok() {
    assert_asks_unless(cfg!(feature = "sigrok"), "sigrok", capture_error(ZIP));
}

#[test]
fn a_plain_or_wrapped_fst_file_needs_fst() {
    for file in [[0, 0, 0, 0, 0], [254, 0, 0, 0, 0]] {
        assert_asks_unless(cfg!(feature = "fst"), "fst", capture_error(&file));
    }
}
