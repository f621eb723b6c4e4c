//! What the report says.

use panelspec::{Verdict, st7701s};
use panelspec_conformance::{mode, start_up};

use crate::support::{ST7789V, assert_says, assert_verdict, check};

#[test]
fn each_command_is_explained_with_its_line() {
    let text = check(ST7789V, "\ncommand 0xBB 0x28\ndelay 3").to_text();
    for expected in ["Line 2: BB 28 is VCOMS", "1.1 V (0x28)", "waits 3 ms"] {
        assert!(text.contains(expected), "{text}");
    }
}

#[test]
fn undocumented_commands_share_one_warning() {
    let report = check(ST7789V, "command 0x80 1\ncommand 0x81\ncommand 0x80 2\ncommand 0x21");
    assert_eq!(report.count(Verdict::Warn), 1);
    assert_says(&report, Verdict::Warn, "no command 0x80, 0x81");
    assert_verdict(&report, Verdict::Warn);
}

#[test]
fn a_forgotten_page_select_is_told_apart_from_the_makers_own_commands() {
    let panel = &st7701s::PANEL;
    assert_says(&check(panel, "command 0xC0 0x3B 0"), Verdict::Warn, "is LNESET only on page bk0");
    let report = check(panel, "command 0xFF 0x77 1 0 0 0x11\ncommand 0xE0 0 0 2\ncommand 0xE3 0 0");
    assert_eq!(report.count(Verdict::Warn), 1);
    assert_says(&report, Verdict::Warn, "has no command 0xE0, 0xE3");
}

#[test]
fn a_failure_after_the_explained_commands_still_fails() {
    let report = check(ST7789V, &("command 0x21\n".repeat(1_200) + "command 0x2A 1\ncommand 0x21"));
    let failure = report.entries().find(|entry| entry.verdict == Verdict::Fail).unwrap();
    assert_eq!(failure.place.file_line, Some(1_201));
}

#[test]
fn a_display_that_is_never_woken_warns() {
    assert_says(&check(ST7789V, "command 0x29"), Verdict::Warn, "no SLPOUT");
}

#[test]
fn a_module_misses_what_it_requires() {
    let module = panelspec::PANELS.iter().find(|panel| panel.controller.is_some()).unwrap();
    let start = "command 0x11\ndelay 5\ncommand 0x29\n";
    assert_says(&check(module, start), Verdict::Warn, "INVON");
    assert_verdict(&check(module, &format!("{start}command 0x21")), Verdict::Pass);
}

#[test]
fn lines_and_porches_are_held_against_the_mode() {
    let panel = &st7701s::PANEL;
    let text = b"command 0xFF 0x77 1 0 0 0x10\ncommand 0xC0 0x3B 0\ncommand 0xC1 16 10";
    let code = start_up::read(panel, text).unwrap();
    let with = |modeline: &str| {
        start_up::check_with_mode(panel, &code, &mode::read(modeline.as_bytes()).unwrap()).unwrap()
    };
    assert_verdict(&with("16 480 490 500 520 480 490 494 510"), Verdict::Pass);
    assert_says(
        &with("25 480 490 500 520 800 810 814 830"),
        Verdict::Fail,
        "LNESET sets the active height",
    );
    assert_says(
        &with("16 480 490 500 520 480 490 494 512"),
        Verdict::Warn,
        "PORCTRL sets the vertical back porch",
    );
    assert_says(&with("40 480 490 500 520 480 490 494 510"), Verdict::Fail, "TCYCD");
}
