//! What C source says of a mode besides its numbers.

use panelspec::{Verdict, a050ftt04};

use crate::c_source::{DRM, TIMING};
use crate::support::{GOOD, assert_has, checked, file, modes, refusal, verdict_saying};

fn described(members: &str) -> String {
    DRM.replace(".flags = SOMETHING_ELSE,", members)
}

#[test]
fn bus_flags_give_data_enable_and_the_edge() {
    let good = ".bus_flags = DRM_BUS_FLAG_DE_HIGH | DRM_BUS_FLAG_PIXDATA_DRIVE_NEGEDGE,
        .bpc = 6, .bus_format = MEDIA_BUS_FMT_RGB666_1X18, .num_modes = 1,";
    assert_eq!(verdict_saying(described(good), "rising edge, as the panel"), Verdict::Pass);
    for (members, verdict, part) in [
        (".bus_flags = DRM_BUS_FLAG_DE_LOW,", Verdict::Warn, "DEpol"),
        (".bus_flags = DRM_BUS_FLAG_PIXDATA_SAMPLE_NEGEDGE,", Verdict::Warn, "DCLKpol"),
        (".bus_flags = DRM_BUS_FLAG_SHARP_SIGNALS,", Verdict::Unknown, "0x100"),
        (".bus_flag = DRM_BUS_FLAG_DE_LOW,", Verdict::Unknown, "slip for `bus_flags`"),
        (".bpc = 6, MORE_MEMBERS,", Verdict::Unknown, "`MORE_MEMBERS`"),
        (".bpc = 8,", Verdict::Warn, "8 bits to a colour"),
        (".delay = { .prepare = 5, .enable = 2 * 10 },", Verdict::Unknown, "20 ms to enable"),
        (".delay.unprepare = 500,", Verdict::Unknown, "500 ms to unprepare"),
    ] {
        assert_eq!(verdict_saying(described(members), part), verdict, "{members}");
    }
    assert_has(&refusal(described(".bus_flags = MY_FLAGS,")), "unknown macro `MY_FLAGS`");
}

#[test]
fn each_description_belongs_to_the_modes_that_it_points_to_or_holds() {
    let low = ".bus_flags = DRM_BUS_FLAG_DE_LOW";
    let own = format!("{GOOD}, -hsync, +vsync");
    let elsewhere = format!("{DRM} struct panel_desc other = {{ .modes = &other_mode, {low} }};");
    assert_eq!(modes(elsewhere), [own.as_str()]);
    let twice =
        described(".bpc = 6,") + &format!("struct d b = {{ .modes = &small_mode, {low} }};");
    assert_eq!(modes(&twice), [own.clone(), format!("{own}, -de")]);
    assert_eq!(file(twice).modes()[1].name(), "small_mode, line 2, for b");
    let numbers = DRM.split(['{', '}']).nth(1).unwrap();
    let inline = format!("struct d all[] = {{ {{ .mode = {{ {numbers} }}, {low} }} }};");
    assert_eq!(modes(inline), [format!("{own}, -de")]);
    let assigned = format!("{DRM} int f(void) {{ connector->display_info{low}; }}");
    assert_eq!(modes(assigned), [format!("{own}, -de")]);
}

#[test]
fn bus_flags_that_contradict_the_timing_are_judged_with_a_warning() {
    let flags = ".bus_flags = DRM_BUS_FLAG_DE_HIGH";
    let text = TIMING.replace("DE_HIGH", "DE_LOW")
        + &format!("struct panel_desc d = {{ .timings = &small_timing, {flags} }};");
    assert_eq!(verdict_saying(text, "differs from `.flags` on data enable"), Verdict::Warn);
}

#[test]
fn no_member_of_a_mode_and_no_constant_change_to_it_goes_unseen() {
    for (text, part) in [
        (DRM.replace(".type", ".flag"), "slip for `flags`"),
        (DRM.replace(".type = DRM", ".hskew = 3, .type = DRM"), "`.hskew`"),
        (DRM.replace("FLAG_PVSYNC", "FLAG_CSYNC"), "0x40"),
        (format!("{DRM} void f(void) {{ mode->htotal = 900; }}"), "changed by a statement"),
        (format!("{DRM} void f(void) {{ small_mode.clock *= 2; }}"), "changed by a statement"),
        (format!("{DRM} struct drm_display_mode m[] = {{ {{ 1, 480 }} }};"), "declared as a mode"),
        (format!("{DRM} struct videomode m = {{ MY_MODE }};"), "declared as a mode"),
    ] {
        assert_eq!(verdict_saying(&text, part), Verdict::Unknown, "{text}");
    }
    let ordinary = "int f(struct drm_display_mode *mode) { struct videomode vm = { 0 };
        message.flags = 0; mode->type |= DRM_MODE_TYPE_PREFERRED; info->bpc = desc->bpc; }";
    assert_eq!(checked(&a050ftt04::PANEL, format!("{DRM}{ordinary}")).verdict(), Verdict::Pass);
    assert_has(&refusal(DRM.replace("\t.clock", "COMMON, .clock")), "unknown macro `COMMON`");
}
