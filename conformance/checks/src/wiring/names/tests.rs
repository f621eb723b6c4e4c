use super::*;

fn all_mean(names: &str, expected: Meaning) {
    for name in names.split(' ') {
        assert_eq!(meaning(name, &Connector::BLANK), expected, "{name}");
    }
}

fn rail(volts: &str) -> Meaning {
    Meaning::Rail(Some(volts.parse().unwrap()))
}

#[test]
fn supplies_and_grounds() {
    all_mean("GND gnd AGND GNDA /power/PGND VSS 0V LCD_GND GND2", Meaning::Ground);
    all_mean("+3V3 3.3V +3.3VA VCC_3V3 VDD3V3 P3V3 LCD_3V3 +3V3_SW 3,3V", rail("3.3"));
    all_mean("+5V 5V0 VBUS", rail("5"));
    all_mean("-12V", rail("-12"));
    all_mean("VCC AVDD VDDIO IOVCC VBAT LCD_VDD", Meaning::Rail(None));
}

#[test]
fn signals() {
    all_mean("LCD_CLK PCLK /display/DCLK LTDC_CLK LCD0_PCLK", Meaning::Signal(Signal::Clock));
    all_mean("SPI1_CLK SCK LCD_SCL", Meaning::Signal(Signal::Scl));
    all_mean("~{CS} CS# LCD_CS_N /~{LCD_CS}", Meaning::Signal(Signal::Cs));
    all_mean("R5 LCD_R5 LCDR5 red[5] LCD_R_5 R5_3V3", Meaning::Bit(Signal::Red, 5));
    all_mean("LCD_DATA05 DPI_D5", Meaning::Bit(Signal::Data, 5));
    all_mean("LED- LEDK VLED_K", Meaning::Signal(Signal::LedCathode));
    all_mean("XP TP_XL X-", Meaning::Touch('X'));
    all_mean("NC N/C n.c. NC3 - unconnected-(J1-Pad4)", Meaning::Open);
}

#[test]
fn halves_of_pairs() {
    let half = |port, lane, is_plus| Meaning::Pair(PairHalf { port, lane, is_plus });
    all_mean("LVDS_ODD_D2_P LVDS_TXO2+ LVDS_O2P", half(Some(Port::Odd), Lane::Data(2), true));
    all_mean("LVDS_RxECLKIN- LVDS_E_CLK_N LVDS_TXEC-", half(Some(Port::Even), Lane::Clock, false));
    all_mean(
        "LVDS1_TX0_N LVDS_B0M LVDS_CH1_DN0",
        half(Some(Port::Numbered(1)), Lane::Data(0), false),
    );
    all_mean("LVDS_TXOUT3+ LVDS3P", half(None, Lane::Data(3), true));
}

#[test]
fn a_name_with_a_strange_word_means_nothing() {
    all_mean("3V3_EN VDD_SENSE LCD_PWR TOUCH_CS SD_CLK CAM_D5 GND_DET", Meaning::Unknown);
    all_mean("Net-(R1-Pad2) N$12 PA5 C1P VGH R999 3V3_5V ??? 蓝", Meaning::Unknown);
}
