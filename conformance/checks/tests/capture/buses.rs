//! The buses of a command controller: which one it is, its AC rows, and the frame.

use panelspec::Verdict;
use panelspec::tables::Measure::*;
use proptest::prelude::*;

use crate::host::{Bus, Host};
use crate::wave::{MS, NS, US};
use crate::*;

const MIPI_BUSES: [Bus; 4] = [Bus::Spi, Bus::NineBit, Bus::Parallel(8), Bus::Parallel(16)];

fn drawn(panel: &'static Panel, file: &[u8]) -> capture::Picture {
    let checked = check_with(panel, file, |options| options.picture = true);
    checked.report.has_faults(&[]);
    checked.picture.expect("pixels were written")
}

#[test]
fn each_bus_is_told_from_its_pins_and_draws_the_same_frame() {
    let names = ["spi4, SPI with a D/C pin", "spi3, 9-bit SPI", "i8080, 8080 on 8 lines"];
    for (bus, name) in
        MIPI_BUSES.into_iter().zip(names.into_iter().chain(["i8080, 8080 on 16 lines"]))
    {
        let file = Host::new(bus).start().draw(&[0xF800, 0x07E0, 0x001F]).wave.vcd();
        let report = check(ST7789V, &file);
        assert_eq!(report.fact("Bus"), name);
        let expected =
            ["(reset)", "SLPOUT", "COLMOD", "DISPON", "CASET", "RASET", "RAMWR", "(pixels)"];
        assert_eq!(listed(&report), expected);
        let picture = drawn(ST7789V, &file);
        let pixels = [(2, 5), (3, 5), (2, 6)].map(|(x, y)| picture.pixel(x, y).unwrap());
        assert_eq!(pixels, [[255, 0, 0], [0, 255, 0], [0, 0, 255]], "{bus:?}");
    }
}

#[test]
fn a_good_start_up_has_nothing_but_passes() {
    for bus in [Bus::Spi, Bus::NineBit] {
        let report = check(ST7789V, &Host::new(bus).start().wave.vcd());
        assert_eq!(report.verdict(), Verdict::Pass, "{}", report.to_text());
        assert_eq!(report.passed(SclPeriod), "400");
    }
}

#[test]
fn a_cycle_is_judged_on_and_just_under_its_limit() {
    for bus in MIPI_BUSES {
        for (cycle, faults) in [(66 * NS, &[][..]), (66 * NS - 4, &["fail scl_period"])] {
            let mut host = Host::new(bus);
            host.cycle = cycle;
            check(ST7789V, &host.start().wave.vcd()).has_faults(faults);
        }
    }
}

#[test]
fn the_answer_to_a_read_is_held_to_the_rows_of_reads() {
    let read = |cycle| {
        let mut host = Host::new(Bus::Spi);
        host.cycle = 140 * NS;
        host.start().set(US, "cs", 0).word(0, 0x04).cycle = cycle;
        host.bits(0x0123_4567, 25).set(US, "cs", 1).send(0x36, &[0]);
        check(ST7789V, &host.wave.vcd())
    };
    assert_eq!(listed(read(150 * NS).has_faults(&[]))[4..], ["RDDID", "MADCTL"]);
    let fast = read(140 * NS);
    let fault =
        fast.has_faults(&["fail scl_period"]).entries().find(|it| it.verdict == Verdict::Fail);
    assert_eq!(fault.unwrap().finding.unwrap().row.symbol, "TSCYCR");
    let access = fast.entries().find(|entry| entry.subject.contains("TACC"));
    assert_eq!(access.unwrap().verdict, Verdict::Unknown);
}

#[test]
fn a_short_read_strobe_fails_and_so_does_dc_that_changes_within_a_pulse() {
    let mut host = Host::new(Bus::Parallel(8));
    host.start().set(US, "cs", 0).word(0, 0x04).set(US, "dc", 1);
    let mut late = host.clone();
    host.set(US, "rd", 0).set(44 * NS, "rd", 1).set(US, "cs", 1);
    check(ST7789V, &host.wave.vcd()).has_faults(&["fail scl_low"]);
    late.set(US, "wr", 0).set(10 * NS, "dc", 0).set(0, "db", 0).set(US, "wr", 1).set(US, "cs", 1);
    check(ST7789V, &late.wave.vcd()).has_faults(&["fail dc_setup"]);
}

#[test]
fn i2c_draws_a_frame_and_leaves_other_devices_alone() {
    let mut host = Host::new(Bus::I2c(0x3C));
    host.reset(10 * US, MS).transfer(&[0x20, 0x00, 0x21, 4, 9, 0x22, 1, 1, 0xAF], &[]);
    host.cycle = US;
    host.i2c(0x48, 0x00, &[0xAE]).cycle = 4 * US;
    let file = host.transfer(&[], &[0x01, 0x80]).wave.vcd();
    let report = check(SSD1306, &file);
    assert_eq!(report.fact("Bus"), "i2c, I2C at 3Ch");
    let measures = [SclPeriod, StartHold, SdaSetup, SdaHold, StopSetup, BusFree];
    assert_eq!(measures.map(|it| report.passed(it)), ["4", "1", "1000", "1000", "1", "3"]);
    let picture = drawn(SSD1306, &file);
    let pixels = [(4, 8), (4, 9), (5, 15)].map(|(x, y)| picture.pixel(x, y).unwrap()[0]);
    assert_eq!(pixels, [255, 0, 255]);
    host.cycle = 2 * US;
    check(SSD1306, &host.send(0xAE, &[]).wave.vcd()).has_faults(&["fail scl_period"]);
}

#[test]
fn i2c_to_another_address_is_no_pass() {
    let report = check(SSD1306, &Host::new(Bus::I2c(0x3E)).send(0xAF, &[]).wave.vcd());
    assert!(report.about("Command bus").message.contains("none goes to 3Ch or 3Dh"));
    assert_eq!(report.count(Verdict::Pass), 0);
}

#[test]
fn spi_without_its_dc_pin_is_not_read_as_nine_bits() {
    let file = Host::new(Bus::Spi).start().wave.vcd();
    let without = |bus| {
        check_with(ST7789V, &file, |options| {
            options.map = vec![("DC".to_owned(), "none".to_owned())];
            options.bus = bus;
        })
    };
    let report = without(None).report;
    assert_eq!(report.has_faults(&[]).about("Commands").verdict, Verdict::Unknown);
    assert_eq!(report.passed(SclPeriod), "400");
    let nine_bit = ST7789V.buses.iter().copied().find(|bus| bus.name == "spi3");
    assert_eq!(without(nine_bit).report.about("incomplete byte").verdict, Verdict::Warn);
}

#[test]
fn spi_needs_no_chip_select_and_may_be_named_after_its_pads() {
    let file =
        String::from_utf8(Host::new(Bus::Spi).start().send(0x36, &[0, 1]).wave.vcd()).unwrap();
    let tied = check_with(ST7789V, file.as_bytes(), |options| {
        options.map = vec![("CS".to_owned(), "none".to_owned())];
    });
    tied.report.has_faults(&["fail byte count"]);
    let pads = file.replace(" sck ", " DCX ").replace(" dc ", " WRX ");
    check(ST7789V, pads.as_bytes()).has_faults(&["fail byte count"]);
}

#[test]
fn clocks_that_the_analyser_misses_fail_nothing() {
    let mut host = Host::new(Bus::Spi);
    host.send(0x3A, &[0x55]).draw(&[0x1234; 20]).draw(&[0xABCD; 20]);
    for rate in [2_000_000, 3_000_000, 4_000_000] {
        let report = check(ST7789V, &host.wave.sr(rate, stored()));
        assert_eq!(report.has_faults(&[]).verdict(), Verdict::Unknown);
    }
}

#[test]
fn two_samples_a_clock_are_enough_if_every_transfer_comes_out_whole() {
    let mut host = Host::new(Bus::Spi);
    host.send(0x36, &[0, 1]).draw(&[0x1234; 2]).draw(&[0xABCD; 2]);
    check(ST7789V, &host.wave.sr(5_000_000, stored())).has_faults(&["fail byte count"]);
}

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn any_pixels_on_any_bus_at_any_legal_speed_are_drawn(
        bus in prop::sample::select(&MIPI_BUSES[..]),
        cycle in 17..500_u64,
        pixels in prop::collection::vec(any::<u16>(), 1..12),
    ) {
        let mut host = Host::new(bus);
        host.cycle = 4 * cycle * NS;
        let picture = drawn(ST7789V, &host.start().draw(&pixels).wave.vcd());
        for (place, &pixel) in (0..).zip(&pixels) {
            let [red, green, blue] = picture.pixel(2 + place % 2, 5 + place / 2).unwrap().map(u16::from);
            prop_assert_eq!(red >> 3 << 11 | green >> 2 << 5 | blue >> 3, pixel);
        }
    }
}
