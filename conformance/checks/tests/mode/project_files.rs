//! Modes in the settings of CubeMX, embassy, ESPHome, PlatformIO, U-Boot and Zephyr.

use panelspec::{Verdict, a050ftt04};
use panelspec_conformance::report::Report;

use crate::support::{
    GOOD, PROPERTIES, advice, assert_has, checked, fact, file, modes, refusal, subjects, summaries,
};

const IOC: &str = "#MicroXplorer Configuration settings - do not modify
LTDC.ActiveH=272
LTDC.ActiveW=WIDTH
LTDC.HBP=4
LTDC.HFP=8
LTDC.HSync=41
LTDC.IPParameters=ActiveH,ActiveW
LTDC.PCPolarity=LTDC_PCPOLARITY_IIPC
LTDC.VFP=4
LTDC.VSync=10
LTDC.WindowX1_L0=480
Mcu.UserConstants=WIDTH,480;OTHER,2
RCC.LTDCFreq_Value=9200000
";

const EMBASSY: &str = "const WIDTH: usize = 480;
const BACK: u16 = 2 * 02;
async fn main<'d>() {
    let v_sync = 10;
    let config = LtdcConfiguration {
        active_width: WIDTH as _, active_height: 272u16,
        h_back_porch: self::BACK, h_front_porch: 8, h_sync: 41,
        v_back_porch: 2, v_front_porch: 4, v_sync,
        h_sync_polarity: PolarityActive::ActiveLow,
        v_sync_polarity: ltdc::PolarityActive::ActiveHigh,
        data_enable_polarity: PolarityActive::ActiveLow,
        pixel_clock_polarity: PolarityEdge::FallingEdge,
    };
    let driver = Ltdc::<_, ltdc::Rgb666>::new_with_pins();
}";

const ESPHOME: &str = "substitutions:
  porch: '8'
  clock: 9.2
wifi:
  password: !secret password
display:
  - platform: ssd1306_i2c
  - platform: rpi_dpi_rgb
    id: glass
    dimensions: 480x272
    pclk_frequency: ${clock}MHz
    hsync_front_porch: $porch
    hsync_pulse_width: 41
    hsync_back_porch: 4
    vsync_front_porch: 4
    vsync_back_porch: 2
    lambda: !lambda return;
";

const BOARD: &str = r#"{ "build": { "extra_flags": [
    "'-D WIDTH=480'", "-DX_TIMINGS_V_RES=272 -DPSRAM -mfix",
    "'-D X_TIMINGS_PCLK_HZ=(9.2*1000000)'",
    "'-D X_TIMINGS_H_RES=WIDTH'",
    "'-D X_TIMINGS_HSYNC_FRONT_PORCH=8'", "'-D X_TIMINGS_HSYNC_PULSE_WIDTH=41'",
    "'-D X_TIMINGS_HSYNC_BACK_PORCH=4'", "'-D X_TIMINGS_VSYNC_FRONT_PORCH=4'",
    "'-D X_TIMINGS_VSYNC_PULSE_WIDTH=10'", "'-D X_TIMINGS_VSYNC_BACK_PORCH=2'",
    "'-D X_TIMINGS_FLAGS_DE_IDLE_HIGH=false'", "'-D X_DATA_WIDTH=16'", "'-D SPI_PCLK_HZ=1'"
] } }"#;

const U_BOOT: &str = "CONFIG_ARM=y
CONFIG_VIDEO_LCD_MODE=\"x:480,y:272,depth:18,pclk_khz:9200,le:4,ri:8,up:2,lo:4,hs:41,vs:10,sync:3,vmode:0\"
";

pub(crate) const ALL: [&str; 5] = [IOC, EMBASSY, ESPHOME, BOARD, U_BOOT];

fn judged(text: impl AsRef<[u8]>) -> Report {
    checked(&a050ftt04::PANEL, text)
}

#[test]
fn cubemx_leaves_out_its_defaults() {
    assert_eq!(modes(IOC), [format!("{GOOD}, -hsync, -vsync, +de")]);
    assert_eq!(judged(IOC).verdict(), Verdict::Pass);
    let bare = "LTDC.Layers=0\nRCC.LCDTFTFreq_Value=33333333.333333332\n";
    assert_has(&modes(bare)[0], "H 640/6/8/7, V 480/2/4/2");
    let short = judged(IOC.replace("HFP=8", "HFP=0").replace("HBP=4", "HBP=1"));
    assert_has(advice(&short, "Horizontal total (tH)"), "write `LTDC.HFP=");
    let pins = format!("{IOC}PA3.Signal=LTDC_B5\nPA4.Signal=LTDC_DE\n");
    assert_eq!(subjects(&judged(pins), Verdict::Unknown), ["`colour pins`"]);
    assert_has(&refusal(IOC.replace("HFP=8", "HFP=B")), "line 5: `B` is no number");
    assert_eq!(
        subjects(&judged(IOC.replace("VFP=4", "VFP=4\nLTDC.X=1")), Verdict::Unknown).len(),
        1
    );
}

#[test]
fn embassy_passes_its_polarities_straight_to_the_register() {
    assert_eq!(summaries(EMBASSY), ["no clock, H 480/8/41/4, V 272/4/10/2, -hsync, +vsync, +de"]);
    let report = judged(EMBASSY);
    assert!(subjects(&report, Verdict::Pass).contains(&"clock edge"));
    assert!(subjects(&report, Verdict::Pass).contains(&"`Ltdc`"));
    let high = EMBASSY
        .replace("enable_polarity: PolarityActive::ActiveLow", "enable_polarity: ActiveHigh");
    assert_has(advice(&judged(high), "DEpol"), "`data_enable_polarity: ActiveLow`");
    assert_has(&refusal(EMBASSY.replace("let v_sync", "let mut v_sync")), "more than one value");
    assert_has(&refusal(EMBASSY.replace("2 * 02", "BACK")), "rests on too many constants");
    let changed = judged(format!("{EMBASSY} fn f() {{ config.h_sync += 1; }}"));
    assert!(subjects(&changed, Verdict::Unknown).contains(&"`h_sync`"));
}

#[test]
fn esphome_has_substitutions_tags_and_defaults() {
    let expected = [format!("{GOOD}, -hsync, -vsync, +de")];
    assert_eq!(modes(ESPHOME), expected);
    assert_eq!(judged(ESPHOME).verdict(), Verdict::Pass);
    assert_eq!(modes(ESPHOME.replace("480x272", "{width: 480, height: 272}")), expected);
    let anchored = ESPHOME.replace("hsync_pulse_width: 41", "<<: *pulse");
    assert_eq!(modes(format!(".pulse: &pulse {{hsync_pulse_width: 41}}\n{anchored}")), expected);
    let slow = judged(ESPHOME.replace("9.2", "8"));
    assert_has(advice(&slow, "Frame rate"), "write `pclk_frequency: 8.");
    let unknown = refusal(ESPHOME.replace("$porch", "$other"));
    assert_has(&unknown, "line 12: the substitution `other` is not in this file");
    assert_has(
        &refusal(ESPHOME.replace("$porch", "!include a.yaml")),
        "`!include` is not followed",
    );
    // Keys from another file, or of a model, may take the place of a default.
    let included = ESPHOME.replace("id: glass", "<<: !include more.yaml");
    assert_has(&refusal(included), "has no `vsync_pulse_width`");
    let model = ESPHOME.replace("rpi_dpi_rgb", "mipi_rgb\n    model: ANY");
    assert_has(&refusal(model), "what the model `ANY` sets is not known");
    assert_has(&refusal("esphome:\n  name: a\n"), "has no RGB or DSI display");
}

#[test]
fn a_platformio_board_defines_the_esp_timing_as_macros() {
    assert_eq!(modes(BOARD), [format!("{GOOD}, +de")]);
    assert_eq!(subjects(&judged(BOARD), Verdict::Unknown), ["`X_DATA_WIDTH`"]);
    assert_has(advice(&judged(BOARD.replace("9.2*", "8*")), "Frame rate"), "`X_TIMINGS_PCLK_HZ=8");
    assert_has(&refusal(BOARD.replace("D WIDTH", "D W")), "line 4: unknown macro `WIDTH`");
    assert_has(&refusal(&BOARD[..BOARD.len() - 2]), "this is not JSON");
}

#[test]
fn the_margins_of_u_boot_exclude_the_sync_pulse() {
    assert_eq!(modes(U_BOOT), [GOOD]);
    assert_eq!(judged(U_BOOT).verdict(), Verdict::Pass);
    assert_has(advice(&judged(U_BOOT.replace("9200", "8000")), "Frame rate"), "`pclk_khz:8");
    assert_has(&refusal(U_BOOT.replace("le:4,", "")), "line 2: this mode has no `le`");
    assert_has(&refusal(U_BOOT.replace("le:4", "le:0x4")), "not a decimal number");
    let lvds = format!("{U_BOOT}CONFIG_VIDEO_LCD_PANEL_LVDS=y\n");
    assert_eq!(subjects(&judged(lvds), Verdict::Fail), ["`CONFIG_VIDEO_LCD_PANEL_LVDS`"]);
}

#[test]
fn zephyrs_ltdc_turns_data_enable_and_the_clock_edge_round() {
    let blanking = PROPERTIES.replace("hactive = <480>;", "").replace("vactive = <272>;", "");
    let tree = |controller: &str, de: u8, edge: u8| {
        format!(
            "{controller} {{ width = <480>; height = <272>; display-timings {{
             compatible = \"zephyr,panel-timing\"; {blanking}
             de-active = <{de}>; pixelclk-active = <{edge}>; }}; }};"
        )
    };
    assert_eq!(judged(tree("&ltdc", 0, 1)).verdict(), Verdict::Pass);
    assert_eq!(judged(tree("&lcdif", 1, 0)).verdict(), Verdict::Pass);
    let by_binding = judged(tree("&ltdc", 1, 0));
    assert_has(advice(&by_binding, "DEpol"), "write `de-active = <0>`");
    assert_has(advice(&by_binding, "clock edge"), "write `pixelclk-active = <1>`");
    let linux = format!("&ltdc {{ panel-timing {{ {PROPERTIES} de-active = <1>; }}; }};");
    assert_eq!(modes(linux), [format!("{GOOD}, +de")]);
}

#[test]
fn a_clock_of_zero_is_no_clock() {
    for text in [
        format!("/ {{ panel-timing {{ {} }}; }};", PROPERTIES.replace("9200000", "0")),
        "Modeline \"a\" 0 480 488 529 533 272 276 286 288".to_owned(),
        "mode \"a\"\ngeometry 480 272 480 272 32\ntimings 0 4 8 2 4 41 10\nendmode".to_owned(),
        "dpi_timings=480 0 8 41 4 272 0 4 10 2 0 0 0 60 0 0 1".to_owned(),
        IOC.replace("9200000", "0"),
        U_BOOT.replace("9200", "0"),
    ] {
        assert_eq!(file(&text).modes()[0].mode(), None, "{text}");
        assert!(subjects(&judged(&text), Verdict::Unknown).contains(&"Frame rate"), "{text}");
        let clocked = file(&text).with_clock(panelspec::Hertz::from_khz(9_200));
        assert_has(&clocked.modes()[0].mode().unwrap().to_string(), GOOD);
    }
}

#[test]
fn swapped_horizontal_and_vertical_blanking_is_named() {
    let report = judged("Modeline \"a\" 9.2 480 484 494 496 272 280 321 325");
    let cause = "horizontal and vertical blanking are swapped; try H 480/8/41/4, V 272/4/10/2";
    assert_eq!(fact(&report, "likely cause"), Some(cause));
}

#[test]
fn a_label_or_a_variable_does_not_make_a_file_a_configuration() {
    let tree = format!("/ {{\ndisplay: panel {{ panel-timing {{ {PROPERTIES} }}; }}; }};");
    assert_eq!(modes(tree), [GOOD]);
    assert_eq!(file(format!("{EMBASSY}\nLTDC.enabled = true;")).format(), "embassy");
}

#[test]
fn a_finding_points_at_the_line_of_its_value() {
    for (text, line) in [(ESPHOME.replace("9.2", "8"), 11), (IOC.replace("_IIPC", "_IPC"), 8)] {
        let json: String = judged(text).to_json().split_whitespace().collect();
        assert!(json.contains(&format!("\"file_line\":{line}")), "{json}");
    }
}
