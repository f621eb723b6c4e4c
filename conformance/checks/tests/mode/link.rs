//! The link, the lane rate, a driver's delays, and trees that name only a `compatible`.

use panelspec::Verdict::{Fail, Pass, Unknown, Warn};
use panelspec::{Panel, Verdict, a050ftt04, m255uw02};
use panelspec_conformance::mode::{self, ReadOptions};
use panelspec_conformance::report::Report;

use crate::c_source::DRM;
use crate::invented::strapped;
use crate::support::{PROPERTIES, assert_has, checked, fact, refusal, subjects};

const RGB: &str = "kind: rgb, bits: 6";
const LVDS_18: &str = "kind: lvds, lanes: 3, bits: 6, mapping: jeida-18";
const EDP: &str = "kind: edp, lanes: [1, 2], bits: [6, 8], lane_rates: [1.62 Gbps, 2.7 Gbps]";
const DSI: &str = "kind: dsi, lanes: [2, 4], bits: 8";

fn linked(link: &str) -> &'static Panel {
    strapped(&[(RGB, link)])
}

fn tree(properties: &str) -> String {
    format!("/ {{ panel {{ {properties} panel-timing {{ {PROPERTIES} }}; }}; }};")
}

fn described(members: &str) -> String {
    DRM.replace(".flags = SOMETHING_ELSE,", members).replace("PVSYNC", "NVSYNC")
}

fn modeline(megahertz: &str) -> String {
    format!("{megahertz} 480 488 529 533 272 276 286 288")
}

#[track_caller]
fn assert_verdict(report: &Report, verdict: Verdict, part: &str) {
    let text = report.to_text().split_whitespace().collect::<Vec<_>>().join(" ");
    assert_eq!(report.verdict(), verdict, "{text}");
    assert_has(&text, part);
}

#[test]
fn a_device_tree_is_held_against_the_link() {
    let jeida_24 = "kind: lvds, lanes: 4, bits: 8, mapping: jeida-24";
    let unmapped = "kind: lvds, lanes: 4, bits: 8";
    let freescale = r#"fsl,data-mapping = "spwg"; fsl,data-width = <18>;"#;
    for (link, properties, verdict, part) in [
        (LVDS_18, r#"data-mapping = "jeida-18";"#, Pass, "as the panel takes"),
        (LVDS_18, r#"data-mapping = "vesa-24";"#, Fail, "vesa-24, but the panel takes jeida-18"),
        (LVDS_18, r#"data-mapping = "jeida-24";"#, Warn, "less the lowest bits"),
        (LVDS_18, "bus-format = <0x1011>;", Fail, "vesa-24"),
        (LVDS_18, freescale, Pass, "LVDS as jeida-18"),
        (LVDS_18, "bus-width = <24>;", Unknown, "transmitter"),
        (LVDS_18, "port { endpoint { data-lanes = <1 2 3 4>; }; };", Fail, "takes 3"),
        (jeida_24, r#"data-mapping = "jeida-18";"#, Fail, "takes jeida-24"),
        (unmapped, r#"data-mapping = "vesa-24";"#, Unknown, "does not give the mapping"),
        (unmapped, r#"data-mapping = "jeida-18";"#, Fail, "on 3 pairs"),
        (RGB, r#"data-mapping = "jeida-18";"#, Fail, "takes RGB"),
        (DSI, "data-lanes = <1 2>;", Pass, "each of 2 DSI lanes"),
        (DSI, "dsi,lanes = <3>;", Fail, "takes 2 or 4"),
        (EDP, "data-lanes = <0 1 2 3>;", Warn, "link training"),
        (EDP, "bus-width = <30>;", Fail, "6 or 8 bits"),
    ] {
        assert_verdict(&checked(linked(link), tree(properties)), verdict, part);
    }
}

#[test]
fn a_panel_desc_is_held_against_the_link() {
    let good = ".bpc = 6, .bus_format = MEDIA_BUS_FMT_RGB666_1X7X3_SPWG,
        .connector_type = DRM_MODE_CONNECTOR_LVDS,";
    for (link, members, verdict, part) in [
        (LVDS_18, good, Pass, "a connector for LVDS"),
        (LVDS_18, ".bpc = 8,", Fail, "takes 6 bits"),
        (LVDS_18, ".connector_type = DRM_MODE_CONNECTOR_DPI,", Fail, "takes LVDS"),
        (LVDS_18, ".connector_type = DRM_MODE_CONNECTOR_VGA,", Unknown, "none of LVDS"),
        (EDP, ".connector_type = 14,", Pass, "a connector for eDP"),
        (DSI, ".lanes = 4, .format = MIPI_DSI_FMT_RGB888,", Pass, "RGB888"),
        (DSI, ".lanes = 4, .format = MIPI_DSI_FMT_RGB565,", Fail, "takes 8 bits"),
    ] {
        assert_verdict(&checked(linked(link), described(members)), verdict, part);
    }
}

#[test]
fn the_lanes_of_dsi_are_read_where_drivers_put_them() {
    let (mode, _) = DRM.split_once("static const struct panel_desc").unwrap();
    let mode = mode.replace("PVSYNC", "NVSYNC");
    let wrapped = "struct panel_desc_dsi d = { .desc = { .modes = &small_mode },
        .format = MIPI_DSI_FMT_RGB565, .lanes = 3 };";
    let assigned = "int probe(void) { dsi->format = MIPI_DSI_FMT_RGB565; dsi->lanes = 3;
        image->format = FORMAT_GREY; }";
    for driver in [wrapped, assigned] {
        let report = checked(linked(DSI), format!("{mode}{driver}"));
        assert_eq!(subjects(&report, Fail), ["`.format`", "`.lanes`"], "{driver}");
        assert_eq!(report.count(Unknown), 0);
    }
}

#[test]
fn a_chip_with_two_links_is_judged_by_the_one_that_the_file_is_about() {
    let both = format!(r#"link: [{{source: "4", {RGB}}}, {{source: "4", {LVDS_18}}}]"#);
    let panel = strapped(&[(&format!(r#"link: {{source: "4", {RGB}}}"#), &both)]);
    assert_verdict(&checked(panel, tree(r#"data-mapping = "jeida-18";"#)), Pass, "64.40 Mbps");
    assert_eq!(fact(&checked(panel, modeline("9.2")), "lane rate"), None);
}

#[test]
fn the_lane_rate_follows_from_the_mode() {
    let rate = |panel, input: String| fact(&checked(panel, input), "lane rate").unwrap().to_owned();
    assert_has(&rate(linked(DSI), modeline("10")), "60.00 Mbps on each of 4 DSI lanes");
    assert_has(&rate(linked(EDP), modeline("10")), "150.00 Mbps on each of 2 eDP lanes");
    let monitor = "154 1920 1968 2000 2080 1200 1203 1209 1235".to_owned();
    assert_eq!(rate(&m255uw02::PANEL, monitor), "539.00 Mbps on each LVDS pair of 2 ports");
}

#[test]
fn a_mode_must_fit_the_fastest_fixed_rate() {
    let panel = linked("kind: edp, lanes: 1, bits: 6, lane_rates: 1.62 Gbps");
    assert_verdict(&checked(panel, modeline("72")), Pass, "fits in 1.62 Gbps");
    let report = checked(panel, modeline("72.001"));
    assert_eq!(subjects(&report, Fail), ["lane rate"]);
}

#[test]
fn a_range_of_rates_binds_dsi_only_from_above() {
    let row =
        "ac:\n  - {source: '7', rows: [{measures: lane_rate, min: 60, max: 300, unit: Mbps}]}";
    let ranged = |link| strapped(&[(RGB, link), ("timings:", &format!("{row}\ntimings:"))]);
    assert_verdict(&checked(ranged(DSI), modeline("50")), Pass, "300");
    assert_verdict(&checked(ranged(DSI), modeline("50.1")), Fail, "lower the clock");
    assert_verdict(&checked(ranged(DSI), modeline("9")), Warn, "burst");
    assert_verdict(&checked(ranged(LVDS_18), modeline("8")), Fail, "56 Mbps");
    assert_verdict(&checked(ranged("kind: dsi"), modeline("50")), Unknown, "does not measure it");
}

#[test]
fn the_delays_of_a_driver_are_held_against_the_waits() {
    let panel = strapped(&[]);
    let delays = |[prepare, enable, disable, unprepare]: [u32; 4]| {
        let members = format!(
            ".delay = {{ .prepare = {prepare}, .enable = {enable}, .disable = {disable},
                .unprepare = {unprepare} }},"
        );
        let report = checked(panel, described(&members));
        let failed = report.entries().filter(|entry| entry.verdict != Pass);
        failed.map(|entry| entry.finding.unwrap().row.symbol).collect::<Vec<_>>()
    };
    // Two frames of this mode take 33.4 ms.
    assert_eq!(delays([5, 34, 10, 500]), [""; 0]);
    assert_eq!(delays([4, 33, 9, 499]), ["t4", "t5", "t6", "t8"]);
    assert_eq!(delays([51, 34, 10, 500]), ["t4"]);
    let report = checked(panel, described(".delay = { .prepare = 5, .enable = 40 },"));
    assert_eq!(subjects(&report, Warn), ["delay to disable", "delay to unprepare"]);
    assert_verdict(&checked(panel, described(".bpc = 6,")), Pass, "500 ms to unprepare");
}

#[test]
fn they_are_held_against_the_rows_of_a_power_sequence_too() {
    let driver = |enable: u32| {
        format!(
            "struct drm_display_mode m = {{ .clock = 156720, .hdisplay = 1920, .hsync_start = 1968,
                .hsync_end = 2000, .htotal = 2150, .vdisplay = 1200, .vsync_start = 1203,
                .vsync_end = 1209, .vtotal = 1215 }};
            struct panel_desc d = {{ .modes = &m, .delay.enable = {enable} }};"
        )
    };
    assert_eq!(subjects(&checked(&m255uw02::PANEL, driver(300)), Fail), [""; 0]);
    assert_verdict(&checked(&m255uw02::PANEL, driver(299)), Fail, "lengthen `.delay.enable`");
}

#[test]
fn the_report_says_which_straps_the_timing_needs() {
    assert_eq!(
        fact(&checked(strapped(&[]), modeline("9.2")), "board must hold"),
        Some("MODE high")
    );
}

fn read_for(text: &str) -> Result<Report, String> {
    let panel = strapped(&[]);
    let read =
        mode::read_for(panel, &[&a050ftt04::PANEL], text.as_bytes(), &ReadOptions::default());
    read.map(|file| mode::check(panel, &file, None)).map_err(|error| error.to_string())
}

#[test]
fn a_tree_with_only_a_compatible_is_told_what_to_do() {
    let naming = |strings: &str| {
        format!(
            "/dts-v1/; / {{ compatible = \"acme,board\"; lcd {{ compatible = \"acme,lcdc\"; interrupts = <1>; }};
            panel-power {{ compatible = \"regulator-fixed\"; }};
            panel {{ compatible = {strings}; }}; }};"
        )
    };
    for (strings, part) in [
        (r#""acme,little", "simple-panel""#, "`acme,little`, which is the X1. Linux takes"),
        (r#""auo,a050ftt04""#, "which is the A050FTT04, not the X1"),
        (r#""other,big""#, "`other,big`, which is no part known here"),
        (r#""edp-panel""#, "EDID"),
        (r#""panel-lvds""#, "`panelspec solve X1 --as dts`"),
    ] {
        let error = read_for(&naming(strings)).unwrap_err();
        assert_has(&error, part);
        assert_has(&error, "line 3");
    }
    assert_has(&refusal(naming(r#""other,big""#)), "check mode PANEL panel-simple.c");
    let disabled = naming(r#""acme,little"; status = "disabled""#);
    assert!(read_for(&disabled).unwrap_err().ends_with("`display-timings`"));
}

#[test]
fn a_compatible_beside_timings_may_say_that_they_are_not_the_panels() {
    let own = read_for(&tree(r#"compatible = "acme,little", "panel-dpi";"#)).unwrap();
    assert_eq!(own.verdict(), Pass);
    let other = read_for(&tree(r#"compatible = "auo,a050ftt04", "panel-dpi";"#)).unwrap();
    assert_verdict(&other, Warn, "is the A050FTT04, not the X1");
    let elsewhere = tree("") + r#"/ { second { compatible = "acme,little"; }; };"#;
    assert_verdict(&read_for(&elsewhere).unwrap(), Unknown, "its driver's");
}
