use std::fs;

use crate::support::{panelspec, panelspec_with_input};
use crate::{GOOD, SLOW};

#[test]
fn the_exit_status_follows_the_verdict() {
    let check = |modeline| panelspec(&["check", "mode", "a050ftt04", "--modeline", modeline]);
    check(GOOD).exits(0).prints("Verdict: pass");
    check(SLOW).exits(1).prints("50.518 Hz");
    assert_eq!(check("9.2 480").refuses("--modeline:1: the line ends before").stdout, "");
}

#[test]
fn strict_fails_on_a_warning() {
    let svga = "40 800 840 968 1056 600 601 605 628 -hsync -vsync";
    let args = ["check", "mode", "A201SN01", "--timing", "HV", "--modeline", svga, "--strict"];
    panelspec(&args[..7]).exits(0).prints("Verdict: warn");
    panelspec(&args).exits(1).prints("Verdict: warn");
}

#[test]
fn every_format_comes_on_standard_output() {
    let check = |format| {
        panelspec_with_input(&["check", "mode", "A050FTT04", "-", "--format", format], SLOW)
            .exits(1)
    };
    let json = check("json").json();
    assert_eq!((&json["version"], &json["verdict"]), (&1.into(), &"fail".into()));
    let junit = check("junit").stdout;
    assert_eq!(
        roxmltree::Document::parse(&junit).unwrap().root_element().attribute("failures"),
        Some("1")
    );
    check("html").prints("<svg");
}

#[test]
fn unusable_input_names_its_file() {
    panelspec(&["check", "mode", "A050FTT04", "absent.dts"]).refuses("absent.dts: no such file");
    panelspec(&["check", "mode", "A050FTT04", "specs"]).refuses("specs: this is a directory");
    panelspec(&["check", "mode", "A050FTT04", "-"]).refuses("standard input: the input is empty");
    panelspec_with_input(&["check", "mode", "A050FTT04", "-"], vec![b'0'; 5 << 20])
        .refuses("limit of 4 MiB");
}

#[test]
fn includes_macros_and_the_clock_can_be_given() {
    let folder = tempfile::tempdir().unwrap();
    let dts = panelspec(&["solve", "A050FTT04", "--clock", "9MHz", "--as", "dts"]).stdout;
    fs::write(folder.path().join("panel.dtsi"), dts.replace("9000000", "CLOCK")).unwrap();
    let check = |more: &[&str]| {
        let args = ["check", "mode", "A050FTT04", "-", "-I", folder.path().to_str().unwrap()];
        panelspec_with_input(&[&args, more].concat(), "#include <panel.dtsi>")
    };
    check(&[]).refuses("unknown macro `CLOCK`");
    check(&["-DCLOCK=9000000"]).exits(0);
    check(&["-DCLOCK=9000000", "--clock", "8MHz"]).exits(1);
}

#[test]
fn a_bad_mode_is_refused_only_if_it_may_be_the_panels() {
    let check = |odd| {
        let text = format!("Modeline {GOOD}\nModeline {odd}");
        panelspec_with_input(&["check", "mode", "A050FTT04", "-"], text)
    };
    check("33 800 8 8 8 480 8 8 8").exits(0).prints("800x480 is another resolution");
    check("9 480 8 8 8 272 8 8 8").refuses("standard input:2:12: the horizontal sync start");
}
