use panelspec::{Verdict, a025bn02};
use panelspec_conformance::mode::read_modeline;

use crate::support::{GOOD, assert_has, modes, refusal, shown};

pub(crate) const XORG: &str = r#"Section "Monitor"
    Identifier "Panel"  # Modeline "old" 1 2 3
    # 480x272 59.93 Hz (CVT) hsync: 17.26 kHz; pclk: 9.20 MHz
    ModeLine "480x272_60.00"  9.20  480 488 529 533  272 276 286 288 -HSync +Vsync
EndSection
"#;

pub(crate) const XRANDR: &str =
    "Screen 0: minimum 320 x 200, current 480 x 272, maximum 4096 x 4096
DPI-1 connected primary 480x272+0+0 (0x44) normal (normal left) 111mm x 63mm
\tEDID:
\t\t00ffffffffffff000000000000000000
  480x272 (0x44)  9.200MHz -HSync +VSync *current +preferred
        h: width   480 start  488 end  529 total  533 skew    0 clock  17.26KHz
        v: height  272 start  276 end  286 total  288           clock  59.93Hz
  320x200 (0x45) 12.587MHz -HSync +VSync DoubleScan
        h: width   320 start  328 end  376 total  400 skew    0 clock  31.47KHz
        v: height  200 start  206 end  207 total  225           clock  69.93Hz
";

pub(crate) const FBSET: &str = "
mode \"480x272-62\"
    # D: 10.000 MHz
    geometry 480 272 480 544 16
    timings 100000 4 8 2 5 41 10
    vsync high
    accel false
    rgba 5/11,6/5,5/0,0/0
endmode

Frame buffer device information:
    Name        : test
";

pub(crate) const CONFIG: &str = "[all]
#dpi_timings=1 2 3
enable_dpi_lcd=1
dpi_group=2
dpi_mode=87
dpi_timings=480 1 8 41 4 272 0 4 10 2 0 0 0 60 0 9200000 3
";

#[test]
fn a_modeline_is_found_wherever_it_stands() {
    let numbers = "9.20  480 488 529 533  272 276 286 288 -hsync +vsync";
    let long = "Mode \"a\"\n DotClock 9.2\n HTimings 480 488 529 533\n VTimings 272 276 286 288\n \
                Flags \"-HSync\" \"+VSync\"\nEndMode";
    for text in [
        XORG.to_owned(),
        long.to_owned(),
        numbers.to_owned(),
        format!("\"a b\" {numbers}"),
        format!("Modeline “a” {numbers}"),
        format!("xrandr --newmode 480x272_60 {numbers}"),
        format!("[ 4.2] (II) modeset(0): Modeline \"480x272\"x59.9   {numbers} (17.3 kHz eP)"),
    ] {
        assert_eq!(modes(&text), [format!("{GOOD}, -hsync, +vsync")], "{text}");
    }
}

#[test]
fn a_bad_modeline_is_refused_with_its_place() {
    let cases = [
        ("9.2 480 488 529 533 272 276 286", "line 1: the line ends before the vtotal"),
        (
            "9.2 480 8 41 4 272 4 10 2",
            "column 5: the horizontal sync start 8 is less than the display 480",
        ),
        ("9,2 480 488 529 533 272 276 286 288", "decimal comma"),
        ("9200000 480 488 529 533 272 276 286 288", "wrong unit"),
        ("9.2 480 488 529 533 272 276 286 288 -hsyn", "did you mean `-hsync`?"),
        ("9.2 480 488 529 533 272 276 286 288 -hsync +hsync", "both polarities"),
        ("9.2 480 488 529 533 272 276 286 70000", "above 65535"),
    ];
    for (text, cause) in cases {
        assert_has(&read_modeline(text).map(|file| shown(&file)).unwrap_err().to_string(), cause);
    }
}

#[test]
fn xrandr_gives_every_mode_and_double_scan_doubles_the_lines() {
    let doubled = "12.587 MHz, H 320/8/48/24, V 400/12/2/36, -hsync, +vsync".to_owned();
    assert_eq!(modes(XRANDR), [format!("{GOOD}, -hsync, +vsync"), doubled]);
    assert_has(&refusal(XRANDR.rsplit_once("5  ").unwrap().0), "line 10: the line is cut off");
    assert_has(&refusal("DPI-1 connected 480x272+0+0\n   480x272  59.93*+"), "xrandr --verbose");
}

#[test]
fn the_left_and_upper_margins_of_fb_modes_are_the_back_porches() {
    assert_eq!(modes(FBSET), ["10 MHz, H 480/8/41/4, V 272/5/10/2, -hsync, +vsync"]);
    assert_has(&modes(FBSET.replace("accel false", "laced true"))[0], "V 272/5/10/2, interlaced");
    assert_has(&modes(FBSET.replace("accel false", "double true"))[0], "V 544/10/20/4");
}

#[test]
fn line_ends_mean_nothing_in_fb_modes() {
    let text = "mode \"a\" geometry 480 272 480 272 16\n timings 100000 4 8\n 2 5 41 10 accel false
        hsync high vsync high endmode mode \"b\"\n geometry 8 6 8 6 8 timings 1000 1 2 3 4 5 6 endmode";
    let second = "1000 MHz, H 8/2/5/1, V 6/4/6/3, -hsync, -vsync";
    assert_eq!(modes(text), ["10 MHz, H 480/8/41/4, V 272/5/10/2, +hsync, +vsync", second]);
    assert_has(
        &refusal(FBSET.replace("false", "false hsnyc high")),
        "`hsnyc` is one value too many",
    );
}

#[test]
fn a_rounded_clock_is_the_typical_one_to_its_printed_digits() {
    // 27 MHz is 37,037.04 ps, and 27.5 MHz is 36,363.6 ps.
    let verdict = |period| {
        let text = format!(
            "mode \"a\" geometry 1440 480 1440 480 32 timings {period} 240 35 40 3 1 2 laced true endmode"
        );
        let timing = &a025bn02::timing::UPS052_360_NTSC;
        panelspec_conformance::mode::check(
            &a025bn02::PANEL,
            &crate::support::file(text),
            Some(timing),
        )
        .verdict()
    };
    let expected = [Verdict::Warn, Verdict::Pass, Verdict::Pass, Verdict::Warn];
    assert_eq!([36_363, 36_364, 37_037, 37_736].map(verdict), expected);
}

#[test]
fn bad_fb_modes_are_refused() {
    assert_has(
        &refusal(FBSET.replace("100000 4 8 2 5 41 10", "0 0 0 0 0 0 0")),
        "does not tell its timings",
    );
    assert_has(&refusal(FBSET.replace("vsync", "vsnyc")), "line 6, column 5: unknown keyword");
    assert_has(
        &refusal(FBSET.split("endmode").next().unwrap()),
        "line 2: this mode has no `endmode`",
    );
}

#[test]
fn raspberry_pi_timings_are_read() {
    assert_eq!(modes(CONFIG), [GOOD]);
    let no_sync = "hdmi_timings:1=480 0 8 0 45 272 0 4 0 12 0 0 0 60 0 9200000 3";
    assert_eq!(modes(no_sync), ["9.2 MHz, H 480/8/0/45, V 272/4/0/12"]);
    assert_eq!(modes(CONFIG.replace("00 3", "00")), modes(CONFIG));
    assert_has(&refusal(CONFIG.replace(" 0 0 0 ", " 0 0 ")), "the interlaced must be 0 or 1");
    assert_has(
        &refusal(CONFIG.replace(" 9200000 3", "")),
        "line 6: the line ends before the pixel_freq",
    );
    assert_has(&refusal(CONFIG.replace("480 1 8", "480 8 1")), "h_sync_polarity must be 0 or 1");
}
