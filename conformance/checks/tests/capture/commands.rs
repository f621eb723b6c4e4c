//! What a capture's commands come to: waits, faults, a part of a stream, and an RGB input.

use panelspec::Verdict;
use proptest::prelude::*;

use crate::host::{Bus, Host};
use crate::wave::{MS, NS, US, Wave};
use crate::*;

/// The least time of each wait that fails, with its unit.
fn broken_waits(host: &Host) -> Vec<String> {
    let report = check(ST7789V, &host.wave.vcd());
    let faults = report.entries().filter(|entry| entry.verdict == Verdict::Fail);
    faults.map(|entry| entry.finding.unwrap().row.min().unwrap().to_string()).collect()
}

#[test]
fn the_reset_pulse_and_each_wait_are_judged_once() {
    let start = |pulse, recovery, wake| {
        let mut host = Host::new(Bus::Spi);
        broken_waits(host.reset(pulse, recovery).send(0x11, &[]).wait(wake).send(0x29, &[]))
    };
    assert!(start(10 * US, 120 * MS, 5 * MS).is_empty());
    assert_eq!(start(9 * US, 120 * MS, 5 * MS), ["10 us"]);
    assert_eq!(start(10 * US, 119 * MS, 5 * MS), ["120 ms"]);
    assert_eq!(start(10 * US, 120 * MS, 4 * MS), ["5 ms"]);
}

#[test]
fn repeats_of_a_fault_are_counted_and_the_list_is_cut() {
    let mut host = Host::new(Bus::Parallel(8));
    host.start();
    for _ in 0..1100 {
        host.send(0x2A, &[0, 0, 9]);
    }
    let report = check(ST7789V, &host.send(0x00, &[]).wave.vcd());
    assert_eq!(report.has_faults(&["fail byte count"]).about("byte count").count, 1100);
    assert_eq!(listed(&report).len(), 1000);
}

#[test]
fn with_no_reset_nothing_is_assumed() {
    // SLPIN must wait only for a SLPOUT that woke the controller.
    let mut host = Host::new(Bus::Spi);
    host.send(0x11, &[]).wait(6 * MS).send(0x10, &[]);
    let report = check(ST7789V, &host.wave.vcd());
    assert_eq!(report.has_faults(&[]).verdict(), Verdict::Unknown);
    // B0h has a meaning only on some pages.
    let report = check(ST7701S, &Host::new(Bus::NineBit).send(0xB0, &[1]).send(0, &[]).wave.vcd());
    assert_eq!(report.has_faults(&[]).about("unknown command").verdict, Verdict::Unknown);
}

#[test]
fn a_gap_in_the_dump_breaks_no_command() {
    let mut host = Host::new(Bus::Spi);
    let off = host.start().now + 8 * US;
    let on = host.draw(&[0x2A2A; 8]).now - 20 * US;
    check(ST7789V, &host.send(0, &[]).wave.vcd_with_gap(off, on))
        .has_faults(&["warn gap in the dump"]);
}

#[test]
fn what_a_module_requires_is_missed_only_in_a_whole_start_up() {
    let module = panelspec::panel("NHD-2.4-240320AF").unwrap();
    let is_missed = |wave: &Wave| {
        check(module, &wave.vcd()).entries().any(|entry| entry.subject.starts_with("missing"))
    };
    assert!(is_missed(&Host::new(Bus::Parallel(8)).start().wave));
    assert!(!is_missed(&Host::new(Bus::Parallel(8)).send(0x29, &[]).wave));
}

/// Three frames of `lines` lines with a picture, after a start-up that asks for 16.
fn rgb_input(lines: u32) -> Report {
    let mut host = Host::new(Bus::NineBit);
    host.reset(20 * US, 121 * MS).send(0xFF, &[0x77, 0x01, 0, 0, 0x10]);
    host.send(0xC0, &[0x01, 0x00]).send(0xC1, &[6, 4]);
    for name in ["vsync", "hsync"] {
        host.set(0, name, 1);
    }
    for count in 0..4 * 60 * (lines + 12) {
        let x = count % 60;
        let y = count / 60 % (lines + 12);
        let is_active = (12..52).contains(&x) && (8..8 + lines).contains(&y);
        host.set(50 * NS, "pclk", 0).set(0, "hsync", (x >= 4).into());
        host.set(0, "vsync", (y >= 2).into()).set(0, "de", is_active.into()).set(
            50 * NS,
            "pclk",
            1,
        );
    }
    check(ST7701S, &host.wave.vcd())
}

#[test]
fn an_rgb_input_is_held_against_what_the_commands_set() {
    let verdict = |report: Report, text: &str| {
        let found = report.entries().find(|entry| entry.message.contains(text));
        found.unwrap_or_else(|| panic!("{}", report.to_text())).verdict
    };
    assert_eq!(verdict(rgb_input(16), "sets the active height"), Verdict::Pass);
    assert_eq!(verdict(rgb_input(16), "sets the vertical back porch"), Verdict::Pass);
    assert_eq!(verdict(rgb_input(16), "sets the vertical front porch"), Verdict::Pass);
    assert_eq!(verdict(rgb_input(18), "sets the active height"), Verdict::Fail);
    rgb_input(16).has_faults(&[]);
}

#[test]
fn the_words_of_a_word_panel_are_listed() {
    let report = check(A025BN02, &Wave::default().with_words(US, &[0x0348, 0x0557]).vcd());
    assert_eq!(listed(&report), ["R3", "R5"]);
    assert!(report.tables[0].rows[1][2].starts_with("0557: "));
}

fn good_stream(bus: Bus) -> (&'static Panel, Host) {
    let mut host = Host::new(bus);
    if let Bus::I2c(_) = bus {
        for byte in [0x81, 0xA8, 0xD5, 0x80, 0x21, 0x20, 0x7F, 0x22, 0, 7, 0x81, 0x22, 0xAF] {
            host.transfer(&[byte], &[]);
        }
        host.transfer(&[], &[0xA8; 4]);
        return (SSD1306, host);
    }
    host.send(0x36, &[0x08]).draw(&[0x2A10, 0x0111]).draw(&[0x1101; 3]);
    (ST7789V, host)
}

proptest! {
    #![proptest_config(seeded(96))]

    #[test]
    fn no_part_of_a_good_stream_has_a_fault(
        bus in prop::sample::select(&[Bus::Spi, Bus::NineBit, Bus::Parallel(8), Bus::I2c(0x3C)][..]),
        start in 0..1000_u64,
        length in 100..1000_u64,
    ) {
        let (panel, host) = good_stream(bus);
        let part = host.now / 1000;
        let wave = host.wave.between(start * part, (start + length) * part);
        check(panel, &wave.vcd()).has_faults(&[]);
    }
}

#[test]
fn a_fault_after_a_long_rest_is_drawn_at_its_own_scale() {
    let mut host = Host::new(Bus::Spi);
    host.cycle = 40 * NS;
    let page = check(ST7789V, &host.start().wave.vcd()).to_html();
    let waveform = page.split("<figure>").nth(1).unwrap().split("</svg>").next().unwrap();
    assert!(waveform.contains("0 ns<") && !waveform.contains(" ms<"), "{waveform}");
}
