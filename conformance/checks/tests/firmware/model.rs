use panelspec::model::{Controller, Fault};
use panelspec::tables::{Edge, Measure, Role};
use panelspec::{Panel, Polarity, Volts, a025bn02, a025cn05, a050ftt04};

use crate::support::{after, summary, with_h_start, with_registers};

const BN02: &Panel = &a025bn02::PANEL;
const CN05: &Panel = &a025cn05::PANEL;
const FTT04: &Panel = &a050ftt04::PANEL;

fn faults(panel: &'static Panel, words: &[u32]) -> Vec<String> {
    summary(&after(panel, words).1)
}

fn timings(state: &Controller) -> Vec<&'static str> {
    state.timings().map(|timing| timing.name).collect()
}

fn none(fault: Fault) {
    panic!("{fault}");
}

#[test]
fn the_words_of_drivers_for_sibling_panels() {
    let standby_after = |count| after(FTT04, &[0x0A1E, 0x0A5E, 0x0A5F][..count]).0.is_standby();
    assert_eq!([1, 2, 3].map(standby_after), [true, true, false]);
    assert_eq!(faults(FTT04, &[0x0A1E, 0x0A5E, 0x0A5F]), [""; 0]);

    let (state, found) = after(CN05, &[0x000F, 0x4003, 0x6001, 0xC006]);
    assert_eq!((timings(&state), found), (vec!["ups052-320"], vec![]));
    let vcsl = CN05.serial.unwrap().register_at(0xC).unwrap().field("VCSL").unwrap();
    assert_eq!(vcsl.value(state.value(0xC).unwrap()), Some(Volts::new(5).into()));

    let (state, found) = after(BN02, &[0x0003, 0x042B, 0x055D]);
    assert_eq!((timings(&state), found), (vec!["ups052-360-ntsc", "ups052-360-pal"], vec![]));
    assert!(!state.is_standby() && state.is_active(Role::BacklightOff));
}

fn frame(panel: &'static Panel, value: u64, clocks: u32) -> (Option<u32>, Vec<String>) {
    let (mut state, mut found) = (Controller::new(panel).unwrap(), Vec::new());
    let bits = (0..clocks).rev().map(|place| value >> place & 1 == 1);
    (state.receive(bits, |fault| found.push(fault)), summary(&found))
}

#[test]
fn each_panel_keeps_its_own_end_of_a_long_frame() {
    let long = vec!["warn long_frame 1".to_owned()];
    assert_eq!(frame(FTT04, 0x06_4112, 24), (Some(0x0641), long.clone()));
    assert_eq!(frame(CN05, 0x6002 << 1 | 1, 17), (Some(0x6002), long.clone()));
    assert_eq!(frame(BN02, 0xFFFF_FFFF_0341, 56), (Some(0x0341), long));
    for panel in with_registers() {
        assert_eq!(frame(panel, 0, 15), (None, vec!["fail short_frame 1".to_owned()]));
    }
}

#[test]
fn the_last_write_before_vsync_wins() {
    let (mut state, mut found) = (Controller::new(FTT04).unwrap(), Vec::new());
    for word in [0x0610, 0x0610, 0x0620] {
        state.receive_word(word, |fault| found.push(fault));
    }
    assert_eq!(state.value(3), Some(0x40));
    state.audit(|fault| found.push(fault));
    state.vsync(none);
    assert_eq!(state.value(3), Some(0x20));
    assert_eq!(summary(&found), ["warn overwritten 2", "warn pending 3", "warn standby"]);
}

#[test]
fn a_reset_that_is_overwritten_never_happens() {
    let (mut state, mut found) = (after(FTT04, &[0x0610]).0, Vec::new());
    for word in [0x0A1E, 0x0A5F] {
        state.receive_word(word, |fault| found.push(fault));
    }
    state.vsync(none);
    assert_eq!((state.value(3), summary(&found)), (Some(0x10), vec!["warn overwritten 2".into()]));
}

#[test]
fn immediate_fields_do_not_wait() {
    let mut state = Controller::new(BN02).unwrap();
    state.receive_word(0x046B, none);
    assert_eq!(state.value(4), Some(0x4B), "YUV has changed, and SEL has not");
    state.vsync(none);
    assert_eq!(state.value(4), Some(0x6B));
    state.receive_word(0x0516, |_| {});
    assert_eq!((state.value(4), state.value(5)), (Some(0x0B), Some(0x56)));
}

#[test]
fn writes_before_a_reset_are_lost_unless_they_have_served() {
    assert_eq!(faults(BN02, &[0x042B, 0x0340, 0x0516, 0x0557]), ["warn lost_to_reset 1"]);
    assert_eq!(faults(CN05, &[0x6000, 0x0005]), ["warn lost_to_reset 1", "warn in_reset"]);
    assert_eq!(faults(BN02, &[0x042B, 0x0557, 0x0556, 0x0516, 0x0557]), [""; 0]);
    assert_eq!(faults(BN02, &[0x0557, 0x0556, 0x042B, 0x0516, 0x0557]), ["warn lost_to_reset 3"]);

    let (mut state, mut found) = (Controller::new(FTT04).unwrap(), Vec::new());
    state.receive_word(0x0A1E, none);
    state.receive_word(0x0610, none);
    state.vsync(|fault| found.push(fault));
    assert_eq!(
        (state.value(3), summary(&found)),
        (Some(0x40), vec!["warn lost_to_reset 2".into()])
    );
}

#[test]
fn what_is_undocumented_warns() {
    assert_eq!(faults(FTT04, &[0x0A5F, 0x0800]), ["warn unknown_address 2"]);
    assert_eq!(faults(FTT04, &[0x0A41]), ["warn reserved_bits 1"]);
    assert_eq!(faults(CN05, &[0xA030]), ["warn undefined_code 1"]);
    assert_eq!(faults(BN02, &[0x0043, 0x0557]), ["warn undefined_format"]);
    assert_eq!(faults(BN02, &[0x044B, 0x0557]), ["warn disputed_format"]);
    assert_eq!(faults(BN02, &[0x042B]), ["warn standby"]);
    let off_typical = faults(BN02, &[0x0557, 0x0655, 0x0615]);
    assert_eq!(off_typical, ["warn out_of_range 2"], "but not for the reset value");
}

#[test]
fn what_is_forbidden_fails() {
    assert_eq!(faults(BN02, &[0x0577]), ["fail reserved_bits 1"]);
    assert_eq!(faults(BN02, &[0x0557, 0x0004]), [""; 0], "4.4 V is the maximum");
    assert_eq!(faults(BN02, &[0x0557, 0x000C]), ["fail out_of_range 2"], "4.5 V");
    assert_eq!(faults(BN02, &[0x0557, 0x0779]), [""; 0]);
    assert_eq!(faults(BN02, &[0x0557, 0x077A]), ["fail out_of_range 2"], "a back porch of 122");
    assert_eq!(faults(BN02, &[0x0557, 0x077A, 0x041B]), [""; 0], "UPS052 ignores HBLK");
}

#[test]
fn read_only_fields_keep_their_value() {
    let (state, found) = after(CN05, &[0xD018, 0xD09F]);
    assert_eq!(state.value(0xD), Some(0x98));
    assert_eq!(summary(&found), ["warn read_only 2", "fail required"]);
}

#[test]
fn a_read_changes_nothing() {
    let (state, found) = after(FTT04, &[0x0A5F, 0x0B00]);
    assert_eq!((state.is_standby(), found), (false, vec![]));
}

#[test]
fn registers_are_held_against_the_video() {
    let against = |words: &[u32], timing, mode| {
        let mut found = Vec::new();
        after(BN02, words).0.audit_video(timing, mode, |fault| found.push(fault));
        summary(&found)
    };
    let ups051 = &a025bn02::timing::UPS051;
    let moved = with_h_start(ups051, 4, 56);
    assert_eq!(against(&[0x073C], ups051, moved), [""; 0]);
    assert_eq!(against(&[0x0738], ups051, moved), ["fail disagrees"]);
    assert_eq!(against(&[0x073C, 0x041B], ups051, moved), ["fail wrong_format"]);
    let positive = moved.with_sync(Polarity::Positive, Polarity::Negative);
    assert_eq!(against(&[0x073C], ups051, positive), ["fail disagrees"]);
    assert_eq!(against(&[0x070A], ups051, with_h_start(ups051, 1, 9)), ["fail mode"]);
    let ntsc = &a025bn02::timing::CCIR656_NTSC;
    assert_eq!(against(&[0x0463], ntsc, ntsc.typical), ["fail conflict", "warn not_advised"]);
}

#[test]
fn the_state_says_how_video_is_taken() {
    let (de, state) = (&a050ftt04::timing::DE, after(FTT04, &[0x1809]).0);
    assert_eq!(state.polarity(de, Measure::DePolarity), Some(Polarity::Negative));
    assert_eq!(state.edge(de), Some(Edge::Falling));
    let pal = &a025bn02::timing::YUV720_PAL;
    let start =
        |words: &[u32], measure| after(BN02, words).0.expects(pal, measure).unwrap().to_string();
    assert_eq!(start(&[0x0764], Measure::HStart), "240 clk");
    assert_eq!(start(&[0x0764, 0x0695], Measure::HStart), "100 clk");
    assert_eq!(start(&[], Measure::VStart), "24 lines");
}
