//! Strap pins, the controls of the backlight, and pads that have no numbers.

use panelspec::Verdict::{self, Fail, Pass, Unknown, Warn};

use crate::invented::strapped;
use crate::support::*;

/// The entry on `pin` of a good board with `changes`, which is the only one that may not pass.
#[track_caller]
fn assert_pin(changes: &[(u16, &str)], pin: &str, verdict: Verdict, part: &str) {
    let report = rewired(strapped(&[]), changes);
    let entry = report.entries().find(|entry| entry.subject.contains(pin)).unwrap();
    assert_eq!(entry.verdict, verdict, "{}", report.to_text());
    assert_has(&entry.message, part);
    assert_eq!(report.count(Fail), usize::from(verdict == Fail), "{}", report.to_text());
}

#[test]
fn a_strap_says_what_its_level_chooses() {
    assert_pin(&[(5, "+3.3V")], "MODE", Pass, "held high: DE mode, which leaves the timings de");
    assert_pin(&[(5, "")], "MODE", Pass, "open, and pulled high: DE mode");
    assert_pin(&[(5, "GND"), (9, "GND")], "MODE", Pass, "leaves the timings hv");
    assert_pin(&[(6, "GND")], "L/R", Pass, "held low: mirrored");
    assert_pin(&[(6, "")], "L/R", Fail, "a strap pin is left open");
    assert_pin(&[(6, "+5V")], "L/R", Fail, "5");
    assert_pin(&[(6, "BL_PWM")], "L/R", Fail, "PWM");
}

#[test]
fn straps_and_syncs_must_leave_a_timing() {
    assert_pin(&[(5, ""), (9, "GND")], "MODE", Fail, "hv, needs this pin low");
    assert_pin(&[(5, "GND"), (10, "GND"), (11, "GND")], "MODE", Fail, "de, needs this pin high");
    assert_pin(&[(5, "GND"), (9, "+3.3V")], "(DE)", Fail, "needs this pin low");
}

#[test]
fn the_controls_are_known_by_their_usual_names() {
    let usual = [(12, "BL_PWM"), (13, "BL_EN"), (14, "EDP_HPD"), (15, "LCD_TE"), (16, "LCD_DC")];
    assert_pin(&usual, "7-16", Pass, "on the right signal");
    assert_pin(&[(16, "LCD_RS")], "7-13, 16", Pass, "on the right signal");
    assert_pin(&[(16, "LCD_TE")], "REGSEL", Fail, "it takes data/command");
    assert_pin(&[(16, "GND")], "REGSEL", Fail, "is ground");
    assert_pin(&[(14, "BL_EN")], "SENSE", Fail, "the panel drives this pin");
    assert_pin(&[(12, "+3.3V")], "ADJ", Pass, "full brightness");
    assert_pin(&[(12, "GND")], "ADJ", Fail, "keeps the backlight off");
    assert_pin(&[(12, "BL_PWM"), (13, "BL_PWM")], "LAMP", Warn, "may be meant");
}

#[test]
fn a_control_on_a_pin_with_no_signal_in_its_spec_is_no_failure() {
    let report = rewired(strapped(&[(", signal: pwm", "")]), &[(12, "BL_PWM")]);
    assert_eq!(report.count(Fail), 0);
    assert_has(&with(&report, Unknown).concat(), "`BL_PWM` is the backlight's PWM");
}

#[test]
fn pads_with_no_numbers_are_matched_by_name() {
    let pads = "connectors:
  pads:
    source: '1'
    numbered: false
    pins:
      - {name: VSS, io: ground}
      - {name: IM1..IM0, io: input, strap: {low: off, high: on}}
";
    let panel = strapped(&[("connectors:\n", pads)]);
    let report = try_wiring(panel, "pad,net\nim0,GND\nVSS,+3V3\nIM1,\nS120,COLUMN\n").unwrap();
    assert_eq!(with(&report, Pass), ["pad IM0: held low: off"]);
    assert_eq!(
        with(&report, Fail),
        ["pad VSS: `+3V3` is a supply on a ground pin", "pad IM1: a strap pin is left open"]
    );
    assert_has(&with(&report, Unknown)[0], "no pad named `S120`");
    let refusal = |input| try_wiring(panel, input).unwrap_err().to_string();
    assert_has(&refusal("pin,net\n1,GND\n"), "by its name, such as `VSS`");
    assert_has(&refusal("(export (version E))"), "give a table");
}
