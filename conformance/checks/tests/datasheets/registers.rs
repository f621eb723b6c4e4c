use panelspec::{Clocks, Degrees, Lines, Number, UndefinedCode, Volts};
use panelspec::{a025bn02, a025cn05, a050ftt04};

#[test]
fn each_panel_has_its_own_frame() {
    assert_eq!(a025bn02::R5::RESET.with_stb(a025bn02::Stb::Run).to_word(), 0x0557);
    assert_eq!(a050ftt04::R5::RESET.with_stb(a050ftt04::Stb::Run).to_word(), 0x0A5F);
    assert_eq!(a025cn05::R6::RESET.with_vcsl(a025cn05::Vcsl::V4_8).to_word(), 0xC004);
}

#[test]
fn the_commands_of_the_application_note() {
    use a025bn02::{Ccir601, Grb, R0, R4, R5, Yuv};
    let format = |yuv, sel| R4::RESET.with_yuv(yuv).with_sel(sel).unwrap().bits();
    assert_eq!([format(Yuv::Rgb, 0), format(Yuv::Rgb, 1), format(Yuv::Rgb, 2)], [0x0B, 0x1B, 0x2B]);
    assert_eq!([format(Yuv::Yuv, 0), format(Yuv::Yuv, 2)], [0x4B, 0x6B]);
    assert_eq!(R0::RESET.with_ccir601(Ccir601::On).bits(), 0x43);
    assert_eq!([R5::RESET.with_grb(Grb::Reset).bits(), R5::default().bits()], [0x16, 0x56]);
}

#[test]
fn a_word_decodes_only_as_its_own_register() {
    assert_eq!(
        a050ftt04::R5::from_word(0x0A1E).map(a050ftt04::R5::grb),
        Some(a050ftt04::Grb::Reset)
    );
    assert_eq!(a050ftt04::R3::from_word(0x0A1E), None);
    assert_eq!(a050ftt04::R5::from_word(0x0B1E), None, "a read");
    assert_eq!(a025cn05::R0::from_bits(0x800), None, "12 bits");
}

#[test]
fn names_are_not_addresses() {
    assert_eq!((a025cn05::R5::ADDRESS, a025cn05::T2::ADDRESS), (0xA, 0x5));
    assert_eq!((a025bn02::R13::ADDRESS, a025bn02::R14::ADDRESS), (0x0D, 0x0E));
    assert_eq!(a025cn05::T3::RESET.bits(), 0x40);
}

#[test]
fn the_two_delays_are_signed_differently() {
    use a025cn05::{Ddl, Hdl, R4, R5};
    let ddl =
        |clocks| Ddl::from_value(Clocks::new(clocks)).map(|ddl| R4::RESET.with_ddl(ddl).bits());
    assert_eq!(
        [-17, -16, -4, -1, 15, 16].map(ddl),
        [None, Some(0b11111), Some(0b10011), Some(0b10000), Some(0b01111), None]
    );
    let hdl = |lines| Hdl::from_value(Lines::new(lines)).map(|hdl| R5::RESET.with_hdl(hdl).bits());
    assert_eq!([-8, -7, -1, 8, 9].map(hdl), [None, Some(0b1111), Some(0b1001), Some(0b1000), None]);
}

#[test]
fn bit_3_is_the_lowest_of_the_vcom_amplitude() {
    use a025bn02::{R0, VcomAcLevel};
    let millivolts = |bits| R0::from_bits(bits).unwrap().vcom_ac_level().value();
    assert_eq!(
        [0b0011, 0b1011, 0b1000, 0b0110, 0b1111].map(millivolts),
        [4200, 4300, 3700, 4800, 4800].map(Volts::from_milli)
    );
    assert_eq!(R0::RESET.with_vcom_ac_level(VcomAcLevel::V4_7).bits(), 0b1101);
    assert_eq!(VcomAcLevel::from_value(Volts::from_milli(4250)), None);
}

#[test]
fn dont_care_codes_and_codes_of_one_meaning() {
    use a025cn05::{R1, R5, Swd, T4, Wnsel};
    assert_eq!(
        [0b010, 0b011].map(|code| R1::from_bits(code << 3).unwrap().swd()),
        [Swd::BrgRgb; 2]
    );
    assert_eq!([0b00, 0b11].map(|code| T4::from_bits(code).unwrap().wnsel()), [Wnsel::Normal; 2]);
    assert_eq!(R5::from_bits(0b11 << 4).unwrap().frad(), Err(UndefinedCode(0b11)));
}

#[test]
fn scales_give_their_printed_points() {
    let level = |millivolts| {
        a025cn05::T2::RESET
            .with_vcomdc(Volts::from_milli(millivolts))
            .map(a025cn05::T2::vcomdc_code)
    };
    assert_eq!(
        [672, 688, 1200, 1208, 1696, 1712].map(level),
        [None, Some(0), Some(0x20), None, Some(0x3F), None]
    );
    assert_eq!(a025bn02::R1::RESET.vcom_dc(), Volts::from_milli(840));
    assert_eq!(a025cn05::T5::RESET.with_hue(Degrees::new(-40)).unwrap().bits(), 0x80);
    assert_eq!(a025cn05::T3::RESET.with_bradj(Number::new(252)).unwrap().bits(), 0x7F);
    // The datasheet rounds 255/64 to 3.984. Both select the code.
    for gain in [Number::from_milli(3_984), Number::from_micro(3_984_375)] {
        assert_eq!(a050ftt04::R13::RESET.with_contrast_rgb(gain).unwrap().bits(), 0xFF);
    }
}

#[test]
fn a_value_that_does_not_fit_is_refused() {
    assert_eq!(a025bn02::R4::RESET.with_sel(4), None);
    assert_eq!(a025bn02::R6::RESET.with_vblk(Lines::new(32)), None);
    assert_eq!(a025bn02::R7::RESET.with_hblk(Clocks::new(256)), None);
}

#[test]
fn debug_shows_the_fields() {
    use panelspec::a025cn05::{R4, R5};
    let undefined = format!("{:?}", R5::from_word(0xA030).unwrap());
    assert_eq!(undefined, "R5 { FRAD: undefined (0b11), HDL: 0 lines }");
    assert_eq!(format!("{:?}", R4::from_bits(0x20).unwrap()), "R4 { DDL: 0 clk, reserved: 32 }");
}
