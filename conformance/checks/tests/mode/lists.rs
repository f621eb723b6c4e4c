//! `display-timings` as Linux reads it, and the other properties in and around a timing.

use panelspec::{Verdict, a050ftt04, m255uw02};

use crate::support::{PROPERTIES, checked, file, subjects, verdict_saying};

fn list(content: &str) -> String {
    format!("/ {{ lcd {{ display-timings {{ {content} }}; }}; }};")
}

fn panel(own: &str, in_timing: &str) -> String {
    format!("/ {{ panel {{ {own} panel-timing {{ {PROPERTIES} {in_timing} }}; }}; }};")
}

#[test]
fn one_incomplete_timing_discards_the_list() {
    let wide = PROPERTIES.replace("<480>", "<800>");
    for broken in [wide.replace("vsync-len = <10>;", ""), wide.replace("<10>", "<9 10>")] {
        let text = list(&format!("t0 {{ {PROPERTIES} }}; t1 {{ {broken} }};"));
        assert_eq!(verdict_saying(&text, "t1 has no usable `vsync-len`"), Verdict::Fail);
        assert!(file(&text).pick(&a050ftt04::PANEL, None).is_err());
        let amendment = text.replace("/ {", "&soc {");
        assert_eq!(verdict_saying(amendment, "unless another file"), Verdict::Unknown);
    }
}

#[test]
fn status_turns_off_a_device_but_not_a_timing() {
    let fast = PROPERTIES.replace("9200000", "33000000");
    let off = "status = \"disabled\";";
    let text = list(&format!("t0 {{ {off} {fast} }}; t1 {{ {PROPERTIES} }};"));
    assert_eq!(verdict_saying(text, "t0 (native"), Verdict::Fail);
    let good = format!("good {{ panel-timing {{ {PROPERTIES} }}; }};");
    for (device, timing, verdict) in [
        ("", off, Verdict::Fail),
        (off, "", Verdict::Pass),
        ("status = \"fail\";", "", Verdict::Pass),
        ("status = \"ok\";", "", Verdict::Fail),
    ] {
        let text = format!("{good} bad {{ {device} panel-timing {{ {timing} {fast} }}; }};");
        assert_eq!(checked(&a050ftt04::PANEL, &text).verdict(), verdict, "{text}");
    }
    let wide = PROPERTIES.replace("<480>", "<800>");
    let text = format!("{} wide {{ panel-timing {{ {wide} }}; }};", panel(off, ""));
    assert_eq!(verdict_saying(text, "only a disabled node"), Verdict::Warn);
}

#[test]
fn a_native_mode_that_misses_is_no_pass() {
    let timings = format!("a: t0 {{ {PROPERTIES} }};");
    let with = |native: &str| list(&format!("{native} {timings}"));
    assert_eq!(verdict_saying(with("native-mode = <&a>;"), "(native)"), Verdict::Pass);
    assert_eq!(verdict_saying(with("native-mode = <&b>;"), "points to none"), Verdict::Warn);
    assert_eq!(verdict_saying(with("native_mode = <&a>;"), "slip for"), Verdict::Unknown);
}

#[test]
fn no_property_of_a_timing_goes_unseen() {
    for (property, verdict, part) in [
        ("de-actve = <0>;", Verdict::Unknown, "slip for `de-active`"),
        ("interlace;", Verdict::Unknown, "slip for `interlaced`"),
        ("vendor,swap-rb;", Verdict::Unknown, "`vendor,swap-rb`"),
        ("de-active = <2>;", Verdict::Warn, "the binding forbids"),
        ("hactive = <480>;", Verdict::Warn, "is given twice"),
        ("\n#ifdef LOW\nde-active = <0>;\n#endif\n", Verdict::Warn, "`LOW`"),
        ("syncclk-active = <1>; bootph-all;", Verdict::Pass, "sync edge"),
    ] {
        assert_eq!(verdict_saying(panel("", property), part), verdict, "{property}");
    }
    let misnamed = panel("", "").replace("panel-timing", "panel-timings");
    assert_eq!(verdict_saying(misnamed, "Linux looks for"), Verdict::Warn);
    let amended = panel("", "") + "&mode0 { de-active = <0>; }; &i2c0 { clock-frequency = <1>; };";
    assert_eq!(subjects(&checked(&a050ftt04::PANEL, amended), Verdict::Unknown), ["`de-active`"]);
}

#[test]
fn the_link_is_judged_by_the_pins_and_the_interface() {
    let far = "port { endpoint { remote-endpoint = <&out>; }; };";
    let host =
        |width| format!("&lcdc {{ port {{ out: endpoint {{ bus-width = <{width}>; }}; }}; }};");
    for (text, verdict, part) in [
        (panel("bus-format = <0x1009>; backlight = <&b>;", ""), Verdict::Pass, "RGB666, as"),
        (panel("bus-format = <MEDIA_BUS_FMT_RGB888_1X24>;", ""), Verdict::Unknown, "RGB888 on 18"),
        (panel(far, "") + &host(18), Verdict::Pass, "18 data lines"),
        (panel(far, "") + &host(16), Verdict::Unknown, "16 data lines"),
        (panel("data-lanes = <1 2 3>;", ""), Verdict::Fail, "3 data lanes"),
        (panel("enable-delay-ms = <5>;", ""), Verdict::Unknown, "5 ms to enable"),
        (panel("data-maping = \"vesa-24\";", ""), Verdict::Unknown, "slip for `data-mapping`"),
        (panel("de-active = <0>;", ""), Verdict::Unknown, "outside the timing"),
    ] {
        assert_eq!(verdict_saying(&text, part), verdict, "{text}");
    }
    let lvds = "panel { data-mapping = \"jeida-18\"; panel-timing { clock-frequency = <156720000>;
        hactive = <1920>; hfront-porch = <130>; hsync-len = <30>; hback-porch = <70>;
        vactive = <1200>; vfront-porch = <5>; vsync-len = <5>; vback-porch = <5>; }; };";
    assert_eq!(subjects(&checked(&m255uw02::PANEL, lvds), Verdict::Fail), ["`data-mapping`"]);
}

#[test]
fn a_verdict_on_an_inferred_edge_says_so() {
    let inferred = a050ftt04::timing::DE.inferred;
    for (edge, verdict) in [(0, Verdict::Pass), (1, Verdict::Warn)] {
        let text = panel("", &format!("pixelclk-active = <{edge}>;"));
        assert_eq!(verdict_saying(text, inferred), verdict);
    }
    assert!(!checked(&a050ftt04::PANEL, panel("", "")).to_json().contains(inferred));
}

#[test]
fn the_ends_of_a_range_are_doubled_with_the_mode() {
    let half = |clocks| {
        format!(
            "panel-timing {{ clock-frequency = <{clocks}>; doubleclk;
            hactive = <240>; hfront-porch = <4>; hsync-len = <20>; hback-porch = <3>;
            vactive = <272>; vfront-porch = <4>; vsync-len = <10>; vback-porch = <2>; }};"
        )
    };
    assert_eq!(verdict_saying(half("2500000 4600000 6000000"), "9.2 MHz"), Verdict::Pass);
    assert_eq!(verdict_saying(half("4600000 4600000 7000000"), "maximum of 14 MHz"), Verdict::Warn);
}
