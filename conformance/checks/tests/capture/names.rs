//! Which signal is taken for which pin.

use super::*;

/// Words are `scope{`, `}`, `name` or `name:width`.
fn vcd(declarations: &str) -> Vec<u8> {
    let declare =
        |(code, word): (usize, &str)| match (word.strip_suffix('{'), word.rsplit_once(':')) {
            (Some(scope), _) => format!("$scope module {scope} $end\n"),
            _ if word == "}" => "$upscope $end\n".to_owned(),
            (_, Some((name, width))) => format!("$var wire {width} c{code} {name} $end\n"),
            _ => format!("$var wire 1 c{code} {word} $end\n"),
        };
    let declarations: String = declarations.split(' ').enumerate().map(declare).collect();
    format!("$timescale 1ns $end\n{declarations}$enddefinitions $end\n").into_bytes()
}

/// The pairs of pin and signal, or the error.
fn matched(panel: &'static Panel, declarations: &str, map: &[(&str, &str)]) -> String {
    let mut options = Options::default();
    options.map = map.iter().map(|&(pin, signal)| (pin.to_owned(), signal.to_owned())).collect();
    match capture::check_stream(panel, &vcd(declarations)[..], &options) {
        Ok(checked) => checked.report.fact("Signals").to_owned(),
        Err(error) => error.to_string(),
    }
}

#[test]
fn usual_aliases_match_at_any_depth() {
    for (clock, enable, select, data) in [
        ("CLK", "DE", "CS", "SDA"),
        ("dclk", "den", "csb", "mosi"),
        ("o_lcd_pclk", "LCD_DE", "CS#", "spi_mosi_o"),
    ] {
        let found =
            matched(A050FTT04, &format!("a{{ b{{ {clock} {enable} {select} sck {data} }} }}"), &[]);
        assert_eq!(
            found,
            format!(
                "CLK = a.b.{clock}, DEN = a.b.{enable}, CSB = a.b.{select}, SCL = a.b.sck, SDA = a.b.{data}"
            )
        );
    }
}

#[test]
fn buses_are_vectors_or_single_bits() {
    assert_eq!(
        matched(A050FTT04, "clk red:8 g[7] g[6] lcd_b7", &[]),
        "CLK = clk, R = red, G = g[7] and 1 more, B = lcd_b7"
    );
    assert_eq!(
        matched(M255UW02, "clk de rgb_odd:24 rgb_even:24", &[]),
        "CLK = clk, DE = de, RGB = rgb_odd, RGB_EVEN = rgb_even"
    );
}

#[test]
fn a_pixel_clock_wins_over_a_system_clock_and_a_port_over_its_copies() {
    assert_eq!(
        matched(A050FTT04, "tb{ clk pclk de dut{ clk pclk de } }", &[]),
        "CLK = tb.pclk, DEN = tb.de"
    );
    assert_eq!(matched(A050FTT04, "cpu{ clk } lcd{ clk de }", &[]), "CLK = lcd.clk, DEN = lcd.de");
}

#[test]
fn a_bare_clock_beside_chip_select_is_not_the_video_clock() {
    assert_eq!(matched(A025BN02, "MISO CS# MOSI CLK", &[]), "CS = CS#, SCL = CLK, SDA = MOSI");
    assert_eq!(matched(A025BN02, "clk cs sck mosi", &[]), "CS = cs, SCL = sck, SDA = mosi");
}

#[test]
fn a_designs_own_reset_and_enables_are_no_pins() {
    assert_eq!(matched(A050FTT04, "de rst reset enable disp_en", &[]), "DEN = de");
}

#[test]
fn an_ambiguous_or_missing_match_lists_the_signals() {
    let two = "a{ de pclk } b{ de pclk }";
    let error = matched(A050FTT04, two, &[]);
    assert!(
        error.starts_with("the pin CLK could be a.pclk, b.pclk;")
            && error.ends_with("the file has a.de, a.pclk, b.de, b.pclk"),
        "{error}"
    );
    assert_eq!(matched(A050FTT04, two, &[("de", "b.de")]), "DEN = b.de, CLK = b.pclk");
    assert!(matched(A050FTT04, "x y", &[]).ends_with("the file has x, y"));
}

#[test]
fn a_map_overrides_selects_bits_and_leaves_out() {
    let map = [("CS", "D0"), ("dclk", "bus[9]"), ("HSYNC", "none")];
    assert_eq!(matched(A025BN02, "D0 D1 D2 bus:10 hsync", &map), "CS = D0, DCLK = bus");
    let error = |pin, signal| matched(A050FTT04, "de bus:8", &[(pin, signal)]);
    assert_eq!(error("CLK", "bus[8]"), "cannot map `bus[8]` to CLK: its bits are [7:0]");
    assert_eq!(
        error("CLK", "bus"),
        "cannot map `bus` to CLK: it has 8 bits; choose one, as in `bus[0]`"
    );
    assert_eq!(
        error("CLK", "pclk"),
        "cannot map `pclk` to CLK: there is no such signal; the file has de, bus"
    );
    assert!(error("R0", "de").starts_with("unknown pin `R0`"));
}

#[test]
fn the_names_of_nets_are_those_of_signals_too() {
    assert_eq!(
        matched(A201SN01, "PXCLK video_on LCDIF_HSYNC VGA_VS PE5_LCD_R0", &[]).split(", ").count(),
        5
    );
    assert_eq!(
        matched(A050FTT04, "SSEL SPI1_SCK SPI1_MOSI GRB", &[]),
        "CSB = SSEL, SCL = SPI1_SCK, SDA = SPI1_MOSI, GRB = GRB"
    );
    assert_eq!(matched(A050FTT04, "clk lcd_en cs sck", &[]), "CSB = cs, SCL = sck");
}

#[test]
fn two_signals_for_one_bit_are_ambiguous() {
    assert!(matched(A050FTT04, "pclk r7 r6 r[7]", &[]).starts_with("the pin R could be"));
}
