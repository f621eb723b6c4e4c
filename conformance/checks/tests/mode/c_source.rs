use crate::support::{GOOD, assert_has, file, modes, refusal};

pub(crate) const DRM: &str = "#include <drm/drm_modes.h>
static const struct drm_display_mode small_mode = {
	.clock = 9200, /* kHz */
	.hdisplay = 480,
	.hsync_start = 480 + 8,
	.hsync_end = 480 + 8 + 41,
	.htotal = 480 + 8 + 41 + 4,
	.vdisplay = 272,
	.vsync_start = 272 + 4,
	.vsync_end = 272 + 4 + 10,
	.vtotal = 272 + 4 + 10 + 2,
	.type = DRM_MODE_TYPE_DRIVER | DRM_MODE_TYPE_PREFERRED,
	.flags = DRM_MODE_FLAG_NHSYNC | DRM_MODE_FLAG_PVSYNC,
};

static const struct panel_desc small = {
	.modes = &small_mode,
	.size = { .width = 111, .height = 63 },
	.flags = SOMETHING_ELSE,
};
";

pub(crate) const TIMING: &str = "static const struct display_timing small_timing = {
	.pixelclock = { 9000000, 9200000U, 12000000 },
	.hactive = { 480, 480, 480 },
	.hfront_porch = { .min = 2, .typ = 8, .max = 20 },
	.hsync_len.typ = 41,
	.hback_porch = { 4, 4, 4, },
	.vactive = { 272, 272, 272 },
	.vfront_porch = { 4, 4, 4 },
	.vsync_len = { 10, 10, 10 },
	.vback_porch = { 2, 2, 2 },
	.flags = DISPLAY_FLAGS_HSYNC_HIGH | DISPLAY_FLAGS_VSYNC_LOW |
		 DISPLAY_FLAGS_DE_HIGH | DISPLAY_FLAGS_PIXDATA_NEGEDGE
};";

#[test]
fn a_drm_display_mode_is_read_with_or_without_its_braces() {
    let fields = DRM.split(['{', '}']).nth(1).unwrap();
    let call = "struct drm_display_mode modes[] = { { DRM_MODE(\"a\", DRM_MODE_TYPE_DRIVER, 9200, \
        480, 488, 529, 533, 0, 272, 276, 286, 288, 0, DRM_MODE_FLAG_NHSYNC | DRM_MODE_FLAG_PVSYNC) }, };";
    for text in [DRM, fields, call] {
        assert_eq!(modes(text), [format!("{GOOD}, -hsync, +vsync")], "{text}");
    }
    assert_eq!(file(DRM).modes()[0].name(), "small_mode, line 2");
}

#[test]
fn flags_change_what_is_on_the_wires() {
    let with = |flag| modes(DRM.replace("DRM_MODE_FLAG_NHSYNC | DRM_MODE_FLAG_PVSYNC", flag));
    assert_eq!(with("DRM_MODE_FLAG_INTERLACE"), [format!("{GOOD}, interlaced")]);
    assert_eq!(with("DRM_MODE_FLAG_DBLCLK"), ["18.4 MHz, H 960/16/82/8, V 272/4/10/2"]);
    assert_eq!(with("DRM_MODE_FLAG_DBLSCAN"), ["9.2 MHz, H 480/8/41/4, V 544/8/20/4"]);
}

#[test]
fn a_display_timing_is_read() {
    assert_eq!(modes(TIMING), [format!("{GOOD}, +hsync, -vsync, +de")]);
    assert_eq!(modes([DRM, TIMING].concat()).len(), 2);
}

#[test]
fn a_bad_initialiser_is_refused() {
    assert_has(&refusal(DRM.replace("9200", "CLOCK")), "line 3, column 11: unknown macro `CLOCK`");
    assert_has(&refusal(DRM.replace(".vtotal", ".vtotl")), "has no `.vtotal`");
    assert_has(&refusal(DRM.replace(".vdisplay = 272", "HEIGHT(272)")), "unknown macro `HEIGHT`");
    assert_has(&refusal(DRM.replace("PVSYNC", "PHSYNC")), "both polarities");
    assert_has(&refusal(DRM.split(" + 2,").next().unwrap()), "ends before this `{` is closed");
    assert_has(&refusal(TIMING.replace("{ 2, 2, 2 }", "{ 2 }")), "has no `.vback_porch.typ`");
}
