//! The KMS overlay and the conditional sections of a Raspberry Pi.

use panelspec::{Verdict, a050ftt04};

use crate::support::{GOOD, assert_has, checked, file, modes, refusal};

pub(crate) const KMS: &str = "dtparam=audio=on
dtoverlay=vc4-kms-v3d
dtoverlay=vc4-kms-dpi-generic,hactive=480,hfp=8,hsync=41,hbp=4
dtparam=vactive=272,vfp=4,vsync=10,vbp=2 # down
dtparam=clock-frequency=9200000,rgb666-padhi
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
        modes(format!("[pi3]\n{own}[pi4]\n{own}dpi_output_format=0x30015")),
        [format!("{GOOD}, +hsync, +vsync"), format!("{GOOD}, -hsync, -vsync")]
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
