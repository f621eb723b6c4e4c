//! The RGB, LVDS, eDP and DSI parts, each against figures that its datasheet prints twice.

use panelspec::Polarity::Negative;
use panelspec::Verdict::{Fail, Pass, Warn};
use panelspec::{Hertz, Quantity, Seconds, Volts};
use panelspec::{am_480272h2, at070tn92, ls029b3sx02, n116bge_ea2, n156hge_lg1, st7262};

use crate::timings::{finds, progressive};

fn quantity(text: &str) -> Quantity {
    text.parse().unwrap()
}

#[test]
fn a_blanking_of_46_holds_the_sync() {
    let typical = progressive(33_300, [800, 210, 20, 26], [480, 22, 10, 13]);
    finds(&at070tn92::timing::HV, typical.with_sync(Negative, Negative), &[]);

    let counted_twice = progressive(33_333, [800, 210, 20, 46], [480, 22, 10, 23]);
    let counted_twice = counted_twice.with_sync(Negative, Negative);
    finds(&at070tn92::timing::HV, counted_twice, &[("h_start", Fail), ("v_start", Fail)]);
    finds(&at070tn92::timing::DE, counted_twice, &[]);
}

#[test]
fn the_gate_rails_are_over_10_ms_apart() {
    let wait = at070tn92::waits::VGL_ON_TO_VGH_ON;
    let verdict = |text| wait.row.judge(quantity(text), &[]).verdict;
    assert_eq!(["10 ms", "10.1 ms"].map(verdict), [Fail, Pass]);
    assert!(wait.needed);
}

#[test]
fn a_provisional_rail_only_warns() {
    let verdict = |millivolts| at070tn92::electrical::AVDD.check(Volts::from_milli(millivolts));
    assert_eq!([verdict(10_600).verdict, verdict(10_700).verdict], [Pass, Warn]);
}

#[test]
fn a_line_of_525_clocks_makes_the_printed_rates() {
    let hv = &am_480272h2::timing::HV;
    let typical = progressive(9_000, [480, 2, 41, 2], [272, 2, 10, 2]);
    finds(hv, typical.with_sync(Negative, Negative), &[]);

    // Its period is printed as 66.7 ns, which 15 MHz would miss.
    let fastest = progressive(15_000, [480, 82, 41, 2], [272, 130, 10, 2]);
    assert_eq!(hv.check(fastest.with_sync(Negative, Negative)).verdict(), Warn);
}

#[test]
fn two_ports_share_the_pixels_of_the_edid() {
    let de = &n156hge_lg1::timing::DE;
    finds(de, progressive(76_270, [960, 45, 30, 78], [1080, 6, 9, 47]), &[]);
    assert_eq!(de.typical.clock, Hertz::from_khz(152_540), "in pixels");

    let edid = n156hge_lg1::link::EDID.bytes;
    assert_eq!(u16::from_le_bytes([edid[54], edid[55]]), 15_254, "in tens of kHz");
    assert_eq!(&edid[77..88], b"N156HGE-LG1");
}

#[test]
fn the_mode_of_the_edid_passes_the_table() {
    let de = &n116bge_ea2::timing::DE;
    finds(de, progressive(76_420, [1366, 136, 30, 60], [768, 8, 12, 12]), &[]);

    let short_line = progressive(72_600, [1366, 49, 30, 60], [768, 8, 12, 16]);
    finds(de, short_line, &[("h_total", Fail)]);
}

#[test]
fn four_lanes_carry_the_printed_rates() {
    use ls029b3sx02::timing::{COMPRESSED_90, COMPRESSED_120, PLAIN_60};
    for (timing, mode, printed) in [
        (&PLAIN_60, progressive(130_000, [1440, 24, 4, 20], [1440, 8, 1, 7]), "780 Mbps"),
        (&COMPRESSED_90, progressive(102_000, [720, 38, 4, 16], [1440, 8, 2, 6]), "612 Mbps"),
        (&COMPRESSED_120, progressive(136_000, [720, 38, 4, 16], [1440, 8, 2, 6]), "816 Mbps"),
    ] {
        finds(timing, mode, &[]);
        let rate = ls029b3sx02::link::DSI.lane_rate(timing, mode, 4, 8).unwrap();
        let printed = quantity(printed);
        assert_eq!(rate.in_unit(printed.unit), Some(printed.value));
    }
}

#[test]
fn a_burst_is_prepared_for_40_ns_and_four_bits() {
    let bit = [Seconds::from_nano(2)];
    let verdict = |ns| ls029b3sx02::ac::THS_PREPARE.check(Seconds::from_nano(ns), bit).verdict;
    assert_eq!([47, 48, 97, 98].map(verdict), [Fail, Pass, Pass, Fail]);
}

#[test]
fn a_back_porch_of_8_holds_the_sync() {
    let hv = &st7262::timing::HV;
    finds(hv, progressive(25_000, [800, 8, 4, 4], [480, 8, 4, 4]), &[]);
    finds(hv, progressive(25_000, [800, 8, 4, 48], [480, 8, 4, 4]), &[("h_start", Fail)]);
}

#[test]
fn the_words_of_the_driver_chip() {
    use st7262::{Disp, R05, R10, R40};
    assert_eq!(R10::RESET.with_disp(Disp::Run).to_word(), 0x1009);
    assert_eq!(R40::RESET.with_vrhp(Volts::from_milli(5_600)).unwrap().to_word(), 0x4057);
    assert_eq!(R05::RESET.with_vmf_code(0x3E).unwrap().vmf(), Volts::from_milli(32));
}

#[test]
fn a_field_from_otp_must_be_named_to_be_encoded() {
    let encode = |fields: &[&str]| panelspec_conformance::writes::encode(&st7262::PANEL, fields);
    assert!(encode(&["PKP0=3"]).unwrap_err().to_string().contains("give PFP0 too"));
    assert_eq!(encode(&["PKP0=3", "PFP0=1"]).unwrap().words[0].word, 0x2223);
}
