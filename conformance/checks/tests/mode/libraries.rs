//! The structures of ESP-IDF, the STM32 HAL, NXP's SDK and frame buffers, in C.

use std::fs;

use panelspec::{Hertz, Verdict, a025cn05, a050ftt04};
use panelspec_conformance::mode::{self, ReadOptions};
use panelspec_conformance::report::Report;

use crate::support::{
    GOOD, advice, assert_has, checked, fact, file, modes, refusal, shown, subjects, summaries,
};

const PORCHES: &str = ".hsync_front_porch = 8, .hsync_pulse_width = 41, .hsync_back_porch = 4,
    .vsync_front_porch = 4, .vsync_pulse_width = 10, .vsync_back_porch = 2";

const USUAL: &str = "-hsync, -vsync, +de";

const LTDC: &str = "h.Init.HorizontalSync = 40; h.Init.VerticalSync = 9;
    h.Init.AccumulatedHBP = 44; h.Init.AccumulatedVBP = 11;
    h.Init.AccumulatedActiveW = 524; h.Init.AccumulatedActiveH = 283;
    h.Init.TotalWidth = 532; h.Init.TotalHeigh = 287;";

fn esp(clock: &str, more: &str) -> String {
    format!("{{ .pclk_hz = {clock}, .h_res = 480, .v_res = 272, {PORCHES}, {more} }}")
}

fn good() -> String {
    esp("9200000", ".flags.pclk_active_neg = true")
}

fn judged(text: impl AsRef<[u8]>) -> Report {
    checked(&a050ftt04::PANEL, text)
}

#[test]
fn an_esp_timing_is_read_however_it_is_wrapped() {
    let good = good();
    let nested = esp("9.2 * 1000 * 1000", ".flags = { .pclk_active_neg = 1, },");
    let with_constants = esp("(uint32_t)(CLOCK * 1e6)", ".flags.pclk_active_neg = IS_NEGATIVE");
    for text in [
        format!("esp_lcd_rgb_timing_t t = {good};"),
        format!("void f(void) {{ esp_lcd_rgb_panel_config_t c = {{ .timings = {nested} }}; }}"),
        format!("void f(void) {{ c->timings = (esp_lcd_rgb_timing_t){good}; }}"),
        format!("void f(void) {{ e = new_panel(&(config_t){{ .timings = {good} }}, &p); }}"),
        format!("#define TIMING() {}\n", good.replace('\n', "\\\n")),
        format!("#define T() {}\nconfig_t c = {{ .timings = T() }};", good.replace('\n', "")),
        format!("enum {{ IS_NEGATIVE = 1 }}; const float CLOCK = 9.2f; x t = {with_constants};"),
    ] {
        assert_eq!(modes(&text), [format!("{GOOD}, {USUAL}")], "{text}");
        assert_eq!(judged(&text).verdict(), Verdict::Pass, "{text}");
    }
}

#[test]
fn esp_flags_name_the_idle_level_and_the_edge_that_drives() {
    let flags = ".flags = { .hsync_idle_low = 1, .vsync_idle_low = 1, .de_idle_high = 1 }";
    let text = format!("x t = {};", esp("9200000", flags));
    assert_eq!(modes(&text), [format!("{GOOD}, +hsync, +vsync, -de")]);
    let report = judged(&text);
    assert_has(advice(&report, "DEpol"), "write `de_idle_high = false`");
    assert_has(advice(&report, "clock edge"), "write `pclk_active_neg = true`");
}

#[test]
fn what_stands_beside_an_esp_timing_is_judged() {
    let config = |more: &str| format!("x c = {{ .timings = {}, .num_fbs = N, {more} }};", good());
    assert_eq!(judged(config(".data_width = 18")).verdict(), Verdict::Pass);
    for width in ["16", "WIDTH"] {
        let report = judged(config(&format!(".data_width = {width}")));
        assert_eq!(subjects(&report, Verdict::Unknown), ["`data_width`"]);
    }
    let report = judged(config(".de_gpio_num = GPIO_NUM_NC, .hsync_gpio_num = -1"));
    assert_eq!(subjects(&report, Verdict::Warn), ["`de_gpio_num`"]);
    let apart = format!("x t = {}; f() {{ y c = {{ .data_width = 16, .timings = t }}; }}", good());
    assert_eq!(subjects(&judged(apart), Verdict::Unknown), ["`data_width`"]);
}

#[test]
fn on_a_serial_bus_only_the_esp_width_counts_pixels() {
    let timing = good().replace("480", "160").replace("272", "240");
    let text = format!("x c = {{ .data_width = 8, .bits_per_pixel = 24, .timings = {timing} }};");
    assert_has(fact(&checked(&a025cn05::PANEL, text), "mode").unwrap(), "H 480/8/41/4,");
}

#[test]
fn an_esp_dpi_panel_has_its_clock_in_megahertz_and_its_lanes_elsewhere() {
    let text = format!(
        "void f(void) {{ bus_t bus = {{ .num_data_lanes = 2 }};
         esp_lcd_dpi_panel_config_t c = {{ .dpi_clock_freq_mhz = 9.2,
         .video_timing = {{ .h_size = 480, .v_size = 272, {PORCHES} }} }}; }}"
    );
    assert_eq!(modes(&text), [GOOD]);
    assert_eq!(subjects(&judged(&text), Verdict::Fail), ["`num_data_lanes`"]);
}

#[test]
fn a_value_that_cannot_be_worked_out_is_never_guessed() {
    let with = |old: &str, new: &str| format!("x t = {};", good().replace(old, new));
    assert_has(&refusal(with("= 41", "= HSYNC")), "unknown macro `HSYNC`");
    assert_has(&refusal(with("= 41", "= 4.5")), "`hsync_pulse_width` is 4.5");
    for changes in ["void f() { w = 2; }", "void f() { get(&w); }", "void f() { w++; }"] {
        let text = format!("int w = 41; {changes} {}", with("= 41", "= w"));
        assert_has(&refusal(text), "`w` is not a constant here");
    }
    assert_eq!(file(with("9200000", "clock()")).modes()[0].mode(), None);
    assert_eq!(subjects(&judged(with("true", "EDGE")), Verdict::Unknown), ["`pclk_active_neg`"]);
    // A macro may stand for the flags, so none is taken as clear.
    let text = with(".flags.pclk_active_neg = true", "FLAGS");
    assert_eq!(modes(&text), [GOOD]);
    assert_eq!(subjects(&judged(&text), Verdict::Unknown), ["`FLAGS`"]);
    let elsewhere = "esp_lcd_rgb_panel_config_t c = { .timings = PANEL_TIMING() };";
    assert_has(&refusal(elsewhere), "unknown macro `PANEL_TIMING`");
    let whole = with("", "");
    assert_has(&refusal(&whole[..whole.len() - 3]), "ends before this `{` is closed");
}

#[test]
fn a_project_gives_its_headers_and_its_sdkconfig() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("main/lcd.c");
    fs::create_dir_all(folder.path().join("main/include")).unwrap();
    let header =
        "#if CONFIG_OTHER\n#define HZ 1\n#elif CONFIG_OURS\n#define HZ CONFIG_HZ\n#endif\n";
    fs::write(folder.path().join("main/include/lcd.h"), header).unwrap();
    let text = format!(
        "#include \"lcd.h\"\n#if UNKNOWN\nint vsync_count;\n#endif\nx t = {};",
        esp("HZ", "")
    );
    fs::write(&path, &text).unwrap();
    let mut options = ReadOptions::default();
    options.path = Some(path);
    let error = mode::read_with(text.as_bytes(), &options).unwrap_err();
    assert_has(error.cause(), "unknown macro `CONFIG_OTHER`");

    fs::write(folder.path().join("sdkconfig"), "CONFIG_OURS=y\nCONFIG_HZ=9200000\n").unwrap();
    let read = mode::read_with(text.as_bytes(), &options).unwrap();
    assert_eq!(shown(&read), [format!("{GOOD}, {USUAL}")]);
    options.define.push("CONFIG_HZ=9000000".to_owned());
    assert_has(&shown(&mode::read_with(text.as_bytes(), &options).unwrap())[0], "9 MHz");
}

#[test]
fn an_ltdc_counts_sums_less_one_and_names_data_enable_the_other_way_round() {
    let with = |more: &str| format!("void f(void) {{ {LTDC} {more} h.Init.Backcolor.Red = 0; }}");
    let blanking = "no clock, H 480/8/41/4, V 272/4/10/2";
    assert_eq!(summaries(with("")), [blanking]);
    assert_eq!(summaries(with("").replace("h.Init.", "init->LTDC_")), [blanking]);
    let low = with("h.Init.DEPolarity = LTDC_DEPOLARITY_AL; h.Init.PCPolarity = 1 << 28;");
    assert_eq!(summaries(&low), [format!("{blanking}, +de")]);
    let clocked = file(&low).with_clock(Hertz::from_khz(9_200));
    assert_eq!(mode::check(&a050ftt04::PANEL, &clocked, None).verdict(), Verdict::Pass);
    let high = judged(with("h.Init.DEPolarity = LTDC_DEPOLARITY_AH;"));
    assert_has(advice(&high, "DEpol"), "write `DEPolarity = LTDC_DEPOLARITY_AL`");
    let sum = with("").replace("= 44", "= h.Init.HorizontalSync + ((uint16_t)4)");
    assert_eq!(summaries(sum), [blanking]);
    assert_has(&refusal(with("").replace("= 44", "= 4")), "running sums, not widths");
}

#[test]
fn advice_for_an_ltdc_gives_the_sums_and_they_mend_the_mode() {
    let text = LTDC.replace("= 532", "= 900");
    let report = judged(&text);
    let (_, edits) = advice(&report, "Horizontal total (tH)").split_once("write ").unwrap();
    let edit = edits.split('`').nth(1).unwrap();
    assert_has(edit, "TotalWidth = ");
    let mended = text.replace("TotalWidth = 900", edit);
    assert!(!subjects(&judged(mended), Verdict::Fail).contains(&"Horizontal total (tH)"));
}

#[test]
fn each_branch_that_sets_a_timing_is_a_mode() {
    let branches = [
        "if (a) { h.Init.TotalWidth = 540; } else { h.Init.TotalWidth = 550; }",
        "if (a) h.Init.TotalWidth = 540; else h.Init.TotalWidth = 550;",
        "switch (a) { case 1: h.Init.TotalWidth = 540; break; default: h.Init.TotalWidth = 550; }",
    ];
    for branch in branches {
        let common = LTDC.replace("h.Init.TotalWidth = 532;", branch);
        let found = summaries(format!("void f(void) {{ {common} }}"));
        let expected = [16, 26].map(|it| format!("no clock, H 480/{it}/41/4, V 272/4/10/2"));
        assert_eq!(found, expected, "{branch}");
    }
}

#[test]
fn a_timing_of_run_time_is_unknown_beside_one_that_is_read() {
    let computed = format!("void g(void) {{ {} }}", LTDC.replace("= ", "= p->n + "));
    assert_has(&refusal(&computed), "`p` is not a constant here");
    let report = judged(format!("void f(void) {{ {LTDC} }} {computed}"));
    assert!(subjects(&report, Verdict::Unknown).contains(&"other code"));
    let report = judged(format!("void f() {{ {LTDC} }} void g() {{ h.Init.TotalWidth = 9; }}"));
    assert!(subjects(&report, Verdict::Unknown).contains(&"`TotalWidth`"));
}

#[test]
fn elcdif_has_its_polarities_in_one_member() {
    let with = |flags: &str| {
        format!(
            "const elcdif_rgb_mode_config_t c = {{ .panelWidth = 480, .panelHeight = 272, .hsw = 41,
             .hfp = 8, .hbp = 4, .vsw = 10, .vfp = 4, .vbp = 2, .bufferAddr = (uint32_t)buffer[0],
             .dataBus = kELCDIF_DataBus18Bit, .polarityFlags = {flags} }};"
        )
    };
    let usual = with("kELCDIF_DataEnableActiveHigh | kELCDIF_DriveDataOnFallingClkEdge");
    let read = file(usual).with_clock(Hertz::from_khz(9_200));
    assert_eq!(shown(&read), [format!("{GOOD}, {USUAL}")]);
    assert_eq!(mode::check(&a050ftt04::PANEL, &read, None).verdict(), Verdict::Pass);
    let other = with("(kELCDIF_VsyncActiveHigh | kELCDIF_DriveDataOnRisingClkEdge)");
    assert_has(&summaries(&other)[0], "-hsync, +vsync, -de");
    assert_has(advice(&judged(other), "clock edge"), "kELCDIF_DriveDataOnFallingClkEdge");
}

#[test]
fn an_fb_videomode_may_name_its_members_or_not() {
    let named = ".name = \"lcd\", .xres = 480, .yres = 272, .pixclock = KHZ2PICOS(10000),
        .left_margin = 4, .right_margin = 8, .upper_margin = 2, .lower_margin = 4, .hsync_len = 41,
        .vsync_len = 10, .sync = FB_SYNC_VERT_HIGH_ACT, .vmode = FB_VMODE_NONINTERLACED";
    let plain = "\"lcd\", 60, 480, 272, 100000, 4, 8, 2, 4, 41, 10, FB_SYNC_VERT_HIGH_ACT, 0";
    let expected = "10 MHz, H 480/8/41/4, V 272/4/10/2, -hsync, +vsync";
    for text in [
        format!("struct display_info_t displays[] = {{ {{ .bus = 1, .mode = {{ {named} }} }} }};"),
        format!("static struct fb_videomode modes[] __initdata = {{ {{ {plain} }}, }};"),
        format!("struct drm_display_mode *other; struct fb_videomode m = {{ {named} }};"),
    ] {
        assert_eq!(modes(&text), [expected], "{text}");
    }
    let external = format!("x m = {{ {} }};", named.replace("VERT_HIGH_ACT", "EXT"));
    assert_eq!(subjects(&judged(external), Verdict::Unknown), ["`sync`"]);
}

#[test]
fn the_one_guard_around_all_timings_is_taken_as_defined() {
    let timing = format!("x t = {};", good());
    for guard in ["#ifdef CONFIG_VIDEO", "#if CONFIG_VIDEO"] {
        let text = format!("{guard}\n{timing}\n#endif\n");
        assert_eq!(judged(&text).verdict(), Verdict::Pass);
        assert_has(&judged(&text).notes[0], "`CONFIG_VIDEO` is taken as defined");
    }
    // Neither a choice nor a value is guessed.
    let other = timing.replace("= 41", "= 42");
    for text in [
        format!("#if A\n{timing}\n#elif B\n{other}\n#endif\n"),
        format!("#if A\n{timing}\n#else\n{other}\n#endif\n"),
        format!("#if A\n{}\n#endif\n", timing.replace("= 41", "= A")),
    ] {
        assert_has(&refusal(text), "unknown macro `A`, which selects a timing");
    }
}

#[test]
fn a_change_to_a_copy_of_a_timing_is_not_dropped() {
    let text = format!(
        "esp_lcd_rgb_timing_t PANEL = {};
         void f() {{ x c = {{ .timings = PANEL }}; c.timings.pclk_hz = 1; spi.pclk_hz = 2; }}",
        good()
    );
    assert_eq!(subjects(&judged(&text), Verdict::Unknown), ["`pclk_hz`"]);
    assert_eq!(judged(text.replace("c.timings.pclk_hz = 1;", "")).verdict(), Verdict::Pass);
    let report = judged(format!("{LTDC} other->Init.DEPolarity = LTDC_DEPOLARITY_AH;"));
    assert!(subjects(&report, Verdict::Unknown).contains(&"`DEPolarity`"));
}
