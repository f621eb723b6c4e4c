//! The KMS overlay and the conditional sections of a Raspberry Pi.

use panelspec::{Verdict, a050ftt04, a201sn01};
use panelspec_conformance::mode;

use crate::plain_formats::CONFIG;
use crate::support::{GOOD, assert_has, checked, file, modes, refusal, subjects, verdict_saying};

pub(crate) const KMS: &str = "dtparam=audio=on
dtoverlay=vc4-kms-v3d
dtoverlay=vc4-kms-dpi-generic,hactive=480,hfp=8,hsync=41,hbp=4
dtparam=vactive=272,vfp=4,vsync=10,vbp=2 # down
dtparam=clock-frequency=9200000,rgb666-padhi,pixclk-invert
";

fn timings(clock: u32) -> String {
    format!("dpi_timings=480 0 8 41 4 272 0 4 10 2 0 0 0 60 0 {clock} 3\n")
}

fn names(text: &str) -> Vec<String> {
    file(text).modes().iter().map(|named| named.name().to_owned()).collect()
}

#[test]
fn the_parameters_of_the_overlay_are_read_up_to_the_next_overlay() {
    assert_eq!(checked(&a050ftt04::PANEL, KMS).verdict(), Verdict::Pass);
    assert_eq!(modes(format!("{KMS}dtoverlay=other\ndtparam=hfp=99")), [format!("{GOOD}, +de")]);
    assert_eq!(
        modes(format!("{KMS}dtparam=hsync-invert,vsync-invert=on,de-invert")),
        [format!("{GOOD}, -hsync, -vsync, -de")]
    );
    assert_has(&refusal(KMS.replace("vfp=4", "vfp=-4")), "line 4: the vfp must be a whole number");
    assert_has(&refusal(format!("{KMS}dtparam=de-invert=off")), "takes no value");
}

#[test]
fn a_default_a_slip_and_a_long_line_are_warnings() {
    let report = checked(&a050ftt04::PANEL, KMS.replace("vbp=2", "vpb=2"));
    assert_has(&report.to_text(), "default of 7 is assumed");
    assert_has(&report.to_text(), "is it a slip for");
    let long = KMS.replace("\ndtparam=vactive", ",width-mm=111,height-mm=63,vactive");
    assert_has(&checked(&a050ftt04::PANEL, long).to_text(), "only its first 98 characters");
}

#[test]
fn each_section_gives_its_own_mode() {
    let (good, slow) = (timings(9_200_000), timings(6_000_000));
    let text = format!("[pi3]\n{slow}[pi4]\n{good}[none]\n{slow}");
    assert_eq!(names(&text), ["dpi_timings, line 2 [pi3]", "dpi_timings, line 4 [pi4]"]);
    assert_eq!(checked(&a050ftt04::PANEL, &text).verdict(), Verdict::Fail);
    assert!(file(text).pick(&a050ftt04::PANEL, None).is_err());

    let text = format!("{KMS}[pi3]\ndtparam=hfp=9\n[pi4]\ndtparam=hfp=10\n[pi400]\ndtparam=hbp=5");
    let across: Vec<_> =
        file(text).modes().iter().map(|it| it.mode().unwrap().horizontal.to_string()).collect();
    assert_eq!(across, ["480/8/41/4", "480/9/41/4", "480/10/41/4", "480/10/41/5"]);
}

#[test]
fn the_output_format_of_one_section_leaves_the_others_alone() {
    let own = timings(9_200_000);
    assert_eq!(
        modes(format!("[pi3]\n{own}[pi4]\n{own}dpi_output_format=0x40015")),
        [GOOD.to_owned(), format!("{GOOD}, -de")]
    );
}

#[test]
fn a_line_that_a_later_one_replaces_is_not_judged() {
    let own = timings(9_200_000);
    let report =
        checked(&a050ftt04::PANEL, format!("[pi4]\n{own}[all]\n{}", own.replace("480", "800")));
    assert_eq!(report.verdict(), Verdict::Fail);
    assert_has(&report.to_text(), "line 2 is replaced by a later one");
}

#[test]
fn the_overlay_may_be_interlaced_under_either_spelling_of_its_keywords() {
    let long =
        KMS.replace("dtparam", "device_tree_param").replace("dtoverlay", "device_tree_overlay");
    assert_eq!(modes(&long), modes(KMS));
    for line in ["dtparam=interlaced", "device_tree_param=interlaced=on"] {
        assert_eq!(modes(format!("{KMS}{line}")), [format!("{GOOD}, interlaced, +de")]);
    }
    assert_eq!(modes(format!("{KMS}dtparam=interlaced,interlaced=off")), modes(KMS));
}

#[test]
fn a_parameter_that_is_not_read_is_unknown_unless_it_is_the_boards() {
    for (line, part) in [
        ("dtparam=interlace", "slip for `interlaced`"),
        ("dtparam=de-inverted", "slip for `de-invert`"),
        ("dtparam=rgb-order=bgr", "`rgb-order`"),
        ("dtparam=bgr888", "`bgr888`"),
        ("dtparam=rgb888", "RGB888 on 18 data pins"),
        ("dtparm=hfp=900", "slip for `dtparam`"),
        ("[pi4] dtparam=hfp=900", "a filter needs a line of its own"),
        ("dtoverlay=other\ndtparam=hfp=900", "has no effect unless it follows"),
        ("dtoverlay=vc4-kms-dpi-generc,hfp=900", "slip for `vc4-kms-dpi-generic`"),
        ("include more.txt", "may change the mode"),
    ] {
        assert_eq!(verdict_saying(format!("{KMS}{line}"), part), Verdict::Unknown, "{line}");
    }
    let boards = "dtparam=i2c_arm=off,spi=off\ndtparam=backlight-gpio=18,rotate=90\narm_boost=1";
    assert_eq!(verdict_saying(format!("{KMS}{boards}"), "other settings"), Verdict::Pass);
}

#[test]
fn timings_that_the_firmware_does_not_send_fail() {
    assert_eq!(checked(&a050ftt04::PANEL, CONFIG).verdict(), Verdict::Pass);
    for line in ["dpi_mode=9", "dpi_group=1", "enable_dpi_lcd=0"] {
        let text = format!("{CONFIG}[pi3]\n{line}");
        assert_eq!(verdict_saying(&text, &format!("with `{line}`")), Verdict::Fail);
        assert!(file(format!("{CONFIG}{line}")).pick(&a050ftt04::PANEL, None).is_err());
    }
    let hdmi = timings(9_200_000).replace("dpi", "hdmi") + "hdmi_group=2\nhdmi_mode=4";
    assert_eq!(verdict_saying(hdmi, "set `hdmi_mode=87`"), Verdict::Fail);
    assert_eq!(verdict_saying(CONFIG.replace("dpi_mode=87", ""), "is not set"), Verdict::Warn);
    assert_eq!(verdict_saying(format!("{CONFIG}dtoverlay=vc4-kms-v3d"), "KMS"), Verdict::Warn);
}

#[test]
fn timings_that_are_left_over_beside_the_overlay_are_listed() {
    let text = format!("{}{KMS}", timings(6_000_000));
    assert_eq!(verdict_saying(text, "or by KMS"), Verdict::Pass);
}

#[test]
fn the_output_format_gives_the_edge_and_data_enable() {
    for (bits, verdict, part) in [
        ("0x215", Verdict::Pass, "sampled on the rising edge, as the panel does"),
        ("0x33215", Verdict::Pass, "does not go by this signal"),
        ("0x15", Verdict::Warn, "DCLKpol"),
        ("0x40215", Verdict::Warn, "DEpol"),
        ("0x315", Verdict::Fail, "combined syncs"),
        ("0x4215", Verdict::Unknown, "bit 14"),
        ("0x400215", Verdict::Unknown, "bit 22"),
        ("0x225", Verdict::Unknown, "in order 2"),
        ("0x1000215", Verdict::Warn, "undocumented"),
    ] {
        let text = format!("{CONFIG}dpi_output_format={bits}");
        assert_eq!(verdict_saying(text, part), verdict, "{bits}");
    }
}

#[test]
fn the_sync_polarity_of_the_firmware_is_unknown_whatever_its_digit() {
    for digit in [0, 1] {
        let text =
            format!("dpi_timings=800 {digit} 38 128 90 600 {digit} 3 4 21 0 0 0 60 0 40000000");
        let report = mode::check(&a201sn01::PANEL, &file(text), Some(&a201sn01::timing::HV));
        assert_eq!(report.verdict(), Verdict::Unknown);
        assert!(subjects(&report, Verdict::Unknown).contains(&"sync polarity"));
    }
}
