use panelspec_core::tables::Signal;

use super::*;

fn best(name: &str) -> Option<Reading> {
    SignalName::new(name).readings().into_iter().next()
}

#[track_caller]
fn all_are(names: &str, signal: Signal, bit: Option<u8>) {
    for name in names.split(' ') {
        let found = best(name).map(|reading| (reading.purpose, reading.bit));
        assert_eq!(found, Some((Purpose::Pin(signal), bit)), "{name}");
    }
}

#[test]
fn the_names_of_boards_and_of_designs_are_one_vocabulary() {
    all_are("PXCLK PCK DOTCLOCK clk_lcd o_lcd_pclk /display/DCLK LCD0_PCLK", Signal::Clock, None);
    all_are("video_on blank_n VGA_BLANK_N lcd_en o_lcd_en PF10_LTDC_DE", Signal::De, None);
    all_are("LCDIF_HSYNC VGA_HS hsync_n lcd.hs GPIO_3_DPI_HSYNC", Signal::Hsync, None);
    all_are("SPI1_MOSI spimosi spi_mosi_o PA7/SPI1_MOSI", Signal::Sda, None);
    all_are("SPI1_CLK spiclk SCK LCD_SPI_CLK", Signal::Scl, None);
    all_are("SSEL SPI0_SSEL ~{CS} CS# LCD_CS_N /~{LCD_CS} P0.13_TFTCS", Signal::Cs, None);
    all_are("PE5_LCD_R0 LCD_R0_PE5 LCDR0 red[0] r_out[0] R0_3V3 IO4_R0", Signal::Red, Some(0));
    all_are("LCD_DATA05 DPI_D5", Signal::Data, Some(5));
    all_are("DISP LCD_DISP disp_o", Signal::Display, None);
    all_are("LED- LEDK VLED_K LED_N", Signal::LedCathode, None);
}

#[test]
fn a_name_with_a_strange_word_means_nothing() {
    for name in "TOUCH_CS SD_CLK CAM_D5 3V3_EN LCD_3V3_EN PA5 R999 SPI_D0 blank ??? 蓝".split(' ')
    {
        assert_eq!(best(name), None, "{name}");
    }
    assert_eq!(best("DISP_PWR").map(|reading| reading.purpose), Some(Purpose::PowerSwitch));
}

#[test]
fn a_name_says_how_surely_it_goes_to_the_panel() {
    let tier = |name| best(name).unwrap().rank.tier;
    assert_eq!(["clk_lcd", "lcd_rst_n"].map(tier), [Tier::Addressed; 2]);
    assert_eq!(["pclk", "video_on", "fpga_hsync"].map(tier), [Tier::Plain; 3]);
    assert_eq!(["clk", "lcd_en"].map(tier), [Tier::Vague; 2]);
    assert_eq!(["rst_n", "sys_clk", "mcu_clk"].map(tier), [Tier::OnlyOnConnector; 3]);
    let as_pin = |name, pin| SignalName::new(name).rank_as(pin).map(|rank| rank.tier);
    assert_eq!(as_pin("o_grb", "GRB"), Some(Tier::Plain));
    assert_eq!(as_pin("clk", "CLK"), Some(Tier::Vague));
    assert_eq!(as_pin("spi_clk", "CLK"), None);
}

#[test]
fn a_bus_may_name_its_port() {
    let port = |name| best(name).unwrap().port;
    assert_eq!(["r_odd", "odd_red", "ro3", "rgb_odd"].map(port), [Some(Port::Odd); 4]);
    assert_eq!(["be", "even_rgb"].map(port), [Some(Port::Even); 2]);
    assert_eq!(["red", "blue"].map(port), [None; 2]);
}

#[test]
fn supplies_and_grounds() {
    let all_are = |names: &str, expected| {
        for name in names.split(' ') {
            assert_eq!(SignalName::new(name).supply(), expected, "{name}");
        }
    };
    let rail = |volts: &str| Some(Supply::Rail(volts.parse().ok()));
    all_are("GND gnd AGND GNDA /power/PGND VSS 0V LCD_GND GND2", Some(Supply::Ground));
    all_are("+3V3 3.3V +3.3VA VCC_3V3 VDD3V3 P3V3 LCD_3V3 +3V3_SW 3,3V", rail("3.3"));
    all_are("+5V 5V0 VBUS 5V_IN VBUS_5V", rail("5"));
    all_are("-12V", rail("-12"));
    all_are("VCC AVDD VDDIO IOVCC VBAT LCD_VDD", Some(Supply::Rail(None)));
    all_are("3V3_EN VDD_SENSE LCD_PWR GND_DET 3V3_5V PE5_3V3 IO4_3V3", None);
}

#[test]
fn halves_of_pairs() {
    let all_are = |names: &str, expected| {
        for name in names.split(' ') {
            assert_eq!(SignalName::new(name).pair_half(), expected, "{name}");
        }
    };
    let half = |port, lane, is_plus| Some(PairHalf { port, lane, is_plus });
    all_are("LVDS_ODD_D2_P LVDS_TXO2+ LVDS_O2P", half(Some(Port::Odd), Lane::Data(2), true));
    all_are("LVDS_RxECLKIN- LVDS_E_CLK_N TXEC-", half(Some(Port::Even), Lane::Clock, false));
    let second = Some(Port::Numbered(1));
    all_are("LVDS1_TX0_N LVDS_B0M CH1_DN0", half(second, Lane::Data(0), false));
    all_are("LVDS_TXOUT3+ LVDS3P TXP3", half(None, Lane::Data(3), true));
    all_are("N1 N30 P2 M3 N_4 PA5 PC3 PIN1 PAD2 CN1 CON2 EN1 AN0 1N 2-", None);
}
