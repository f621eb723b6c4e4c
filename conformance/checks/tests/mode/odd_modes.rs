//! A mode that cannot be read, beside one that can.

use panelspec::{Verdict, a050ftt04};
use panelspec_conformance::mode;

use crate::support::{PROPERTIES, assert_has, file};
use crate::{c_source, plain_formats};

/// Files with a good mode and a bad one of this size, and the cause.
fn files(width: u32, height: u32) -> Vec<(String, &'static str)> {
    let size = format!("hactive = <{width}>; vactive = <{height}>;");
    let tree = |odd: &str| {
        format!(
            "lcd {{ panel-info {{ bpp = <16>; }}; display-timings {{
            480x272 {{ {PROPERTIES} }}; odd {{ {size} {odd} }}; }}; }};"
        )
    };
    let fb =
        format!("mode \"odd\"\ntimings 9 -8 8 8 8 8 8\ngeometry {width} {height} 1 1 8\nendmode");
    let c = format!(
        "struct drm_display_mode odd = {{ .hdisplay = {width}, .vdisplay = {height}, .htotal = X }};"
    );
    vec![
        (tree("MORE_TIMINGS"), "unknown macro `MORE_TIMINGS`"),
        (
            format!(
                "a {{ panel-timing {{ {PROPERTIES} }}; }}; b {{ panel-timing {{ {size} }}; }};"
            ),
            "has no `clock-frequency`",
        ),
        (plain_formats::FBSET.to_owned() + &fb, "the left must be a whole number"),
        (
            format!("{}Modeline \"odd\" 9 {width} 8 8 8 {height} 8 8 8", plain_formats::XORG),
            "not widths",
        ),
        (
            format!("{}hdmi_timings={width} 0 -1", plain_formats::CONFIG),
            "the h_front_porch must be",
        ),
        (c_source::DRM.to_owned() + &c, "has no `.clock`"),
    ]
}

#[test]
fn one_of_another_size_is_skipped_with_its_cause() {
    for (text, cause) in files(800, 480) {
        let file = file(&text);
        assert_eq!(file.ensure_read(&a050ftt04::PANEL, None), Ok(()), "{text}");
        let report = mode::check(&a050ftt04::PANEL, &file, None);
        assert_eq!(report.verdict(), Verdict::Pass, "{}", report.to_text());
        let odd = report.skipped.iter().find(|it| it.text.contains("is another resolution"));
        assert_has(&odd.expect("a skipped mode").text, cause);
    }
}

#[test]
fn one_that_may_be_the_panels_is_an_error() {
    // Half the size may be doubled by a flag.
    for (text, cause) in [files(480, 272), files(240, 136)].concat() {
        let file = file(&text);
        assert_has(&file.ensure_read(&a050ftt04::PANEL, None).unwrap_err().to_string(), cause);
        assert_has(&file.pick(&a050ftt04::PANEL, None).unwrap_err().to_string(), cause);
        assert_eq!(mode::check(&a050ftt04::PANEL, &file, None).verdict(), Verdict::Fail);
    }
}

#[test]
fn one_of_unknown_size_is_an_error_unless_it_is_disabled() {
    let with = |status| {
        let odd = format!("odd {{ status = \"{status}\"; panel-timing {{ hactive = <W>; }}; }};");
        file(format!("panel-timing {{ {PROPERTIES} }}; {odd}")).ensure_read(&a050ftt04::PANEL, None)
    };
    assert!(with("okay").is_err() && with("disabled").is_ok());
}

#[test]
fn a_native_one_is_still_a_warning() {
    let text =
        format!("display-timings {{ odd {{ hactive = <800>; MORE }}; own {{ {PROPERTIES} }}; }};");
    assert_eq!(mode::check(&a050ftt04::PANEL, &file(text), None).verdict(), Verdict::Warn);
}
