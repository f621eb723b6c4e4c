//! The order and waits of rails and pins, straps, dimming, and the period of the serial clock.

use panelspec::Verdict::{Fail, Pass, Unknown};

use crate::invented::strapped;
use crate::source::{Source, WIDE};
use crate::wave::{MS, US, Wave};
use crate::*;

/// High from the first to the second time, in milliseconds.
fn pulse([on, off]: [u64; 2]) -> [(u64, u32); 3] {
    [(0, 0), (on * MS, 1), (off * MS, 0)]
}

/// A board that keeps every wait, but for `changes`. Its video runs from 20 to 118 ms.
fn board(changes: &[(&'static str, [u64; 2])]) -> Wave {
    let source = Source { signals: "de", ..WIDE };
    let mut wave = source.lines(Wave::default().with("de", &[(0, 0)]), 20 * MS, 0..6 * 288);
    let good = [
        ("dvdd", [1, 200]),
        ("vgl_en", [4, 190]),
        ("vgh_en", [5, 180]),
        ("lcd_reset_n", [10, 170]),
        ("bl_en", [60, 100]),
        ("mode", [1, 200]),
    ];
    for (name, times) in good {
        let changed = changes.iter().find(|(changed, _)| *changed == name);
        wave = wave.with(name, &pulse(changed.map_or(times, |&(_, times)| times)));
    }
    wave.end += 10 * MS;
    wave
}

/// The symbols of the waits with this verdict.
fn waits(report: &Report, verdict: Verdict) -> String {
    let group = report.groups.iter().filter(|group| group.title == "Power sequence");
    let entries = group.flat_map(|group| &group.entries).filter(|entry| entry.verdict == verdict);
    let symbols = entries.map(|entry| {
        let mut words = entry.subject.split(|char: char| !char.is_alphanumeric());
        words.find(|word| word.len() == 2 && word.starts_with('t') && *word != "to").unwrap()
    });
    symbols.collect::<Vec<_>>().join(" ")
}

#[track_caller]
fn assert_says(report: &Report, part: &str) {
    let text = report.to_text().split_whitespace().collect::<Vec<_>>().join(" ");
    assert!(text.contains(part), "no {part:?} in\n{}", report.to_text());
}

#[test]
fn a_board_that_keeps_every_wait_passes() {
    let report = check(strapped(&[]), &board(&[]).vcd());
    assert_eq!(waits(report.has_faults(&[]), Pass), "t1 t2 t3 t4 t5 t6 t7");
    assert_says(&report, "not wholly in the capture: t8");
    assert_eq!(report.about("pin MODE").verdict, Pass);
}

#[test]
fn the_video_may_end_with_the_first_rail_whatever_the_backlight_has() {
    let own_rail = "waits:\n  - {after: VLED.on, before: ADJ.on, needed: true, source: '6'}";
    let pin = "      - {pin: 17, name: VLED, io: power}\nelectrical:";
    let panel = strapped(&[("waits:", own_rail), ("electrical:", pin)]);
    check(panel, &board(&[]).vcd()).has_faults(&[]);
}

#[test]
fn each_breach_fails_its_own_wait() {
    let panel = strapped(&[]);
    for (change, failed, part) in [
        (("vgl_en", [2, 190]), "t1", "1 ms"),
        (("vgh_en", [3, 180]), "t2", "VGH.on comes 1 ms before VGL.on"),
        (("lcd_reset_n", [17, 170]), "t4", "RESET.rise"),
        (("lcd_reset_n", [30, 170]), "t4", "before RESET.rise"),
        (("bl_en", [50, 100]), "t5", "frames"),
        (("bl_en", [10, 100]), "t5", "before video.on"),
        (("bl_en", [60, 115]), "t6", "10"),
        (("bl_en", [60, 130]), "t6", "before backlight.off"),
        (("dvdd", [1, 110]), "t7", "before video.off"),
    ] {
        let report = check(panel, &board(&[change]).vcd());
        assert_eq!(waits(&report, Fail), failed, "{}", report.to_text());
        assert_says(&report, part);
    }
}

fn rails(levels: &[(&'static str, &[(u64, u32)])]) -> Wave {
    let mut wave = Wave::default();
    for (name, levels) in levels {
        let levels: Vec<_> = levels.iter().map(|&(time, level)| (time * US, level)).collect();
        wave = wave.with(name, &levels);
    }
    wave.end += MS;
    wave
}

#[test]
fn a_pulse_and_a_time_off_need_no_video() {
    let panel = strapped(&[]);
    let reset = |end| rails(&[("lcd_reset_n", &[(0, 1), (1000, 0), (end, 1)])]).vcd();
    assert_eq!(waits(&check(panel, &reset(2000)), Pass), "t3");
    assert_eq!(waits(&check(panel, &reset(1999)), Fail), "t3");
    let cycled = rails(&[("power_en", &[(0, 1), (1000, 0), (400_000, 1)])]);
    assert_eq!(waits(&check(panel, &cycled.vcd()), Fail), "t8");
}

#[test]
fn a_rail_must_be_on_and_not_only_have_been() {
    let panel = strapped(&[]);
    let again = rails(&[("vgl", &[(0, 0), (10, 1), (30, 0)]), ("vgh", &[(0, 0), (40, 1)])]);
    assert_says(&check(panel, &again.vcd()), "VGH.on comes without VGL.on before it");
    let early = rails(&[("vgl", &[(0, 0), (10, 1)]), ("vgh", &[(0, 1)])]);
    assert_eq!(waits(&check(panel, &early.vcd()), Fail), "t2");
}

#[test]
fn what_the_capture_does_not_show_is_not_judged() {
    let panel = strapped(&[]);
    let late = rails(&[("dvdd", &[(0, 1)]), ("vgl", &[(0, 0), (10, 1)])]);
    assert_eq!(check(panel, &late.vcd()).entries().count(), 0);
    let hidden = rails(&[("vgl", &[(0, 0), (300, 1)]), ("vgh", &[(0, 0), (200, 1)])]);
    assert_eq!(waits(&check(panel, &hidden.vcd_with_gap(100 * US, 400 * US)), Fail), "");
    let together = rails(&[("vgl", &[(0, 0), (100, 1)]), ("vgh", &[(0, 0), (100, 1)])]);
    assert_eq!(waits(&check(panel, &together.sr(1_000_000, stored())), Unknown), "t2");
    // The capture ends before it is clear that the video has stopped.
    let panel = strapped(&[("before: DVDD.off", "before: VGH.off")]);
    let cut = board(&[("vgh_en", [5, 125])]).between(0, 130 * MS);
    assert_eq!(waits(&check(panel, &cut.vcd()), Fail), "");
}

#[test]
fn video_that_never_comes_is_overdue() {
    let idle = rails(&[("de", &[(0, 0)]), ("lcd_reset_n", &[(0, 0), (2000, 1), (60_000, 1)])]);
    assert_eq!(waits(&check(strapped(&[]), &idle.vcd()), Fail), "t4");
}

#[test]
fn a_rail_is_mapped_by_its_name() {
    let wave = rails(&[("a", &[(0, 0), (20, 1)]), ("b", &[(0, 0), (10, 1)])]);
    let map = [("vgl", "a"), ("VGH", "b")].map(|(pin, signal)| (pin.into(), signal.into()));
    let report = check_with(strapped(&[]), &wave.vcd(), |options| options.map = map.into()).report;
    assert_eq!(waits(&report, Fail), "t2");
    assert!(refusal(strapped(&[]), &wave.vcd()).contains("VGL, VGH"));
}

#[test]
fn a_strap_selects_the_timing_and_must_suit_it() {
    let panel = strapped(&[]);
    let sent = |signals, mode| {
        let wave = Source { signals, ..WIDE }.frames(2).with("mode", &[(0, mode)]);
        check(panel, &wave.with("lr", &[(0, 0)]).vcd())
    };
    assert_eq!(sent("de hsync vsync", 1).has_faults(&[]).fact("L/R"), "low (mirrored)");
    sent("hsync vsync", 0).has_faults(&[]);
    sent("de hsync vsync", 0).has_faults(&["fail pin DE"]);
    let report = sent("de", 0);
    assert_says(report.has_faults(&["fail pin MODE"]), "needs it high (DE mode)");
}

/// Twenty periods from 1 ms on, in microseconds.
fn dimmed(high: u64, period: u64) -> Wave {
    let mut levels = vec![(0, 0)];
    for start in (0..20).map(|index| MS + index * period * US) {
        levels.extend([(start, 1), (start + high * US, 0)]);
    }
    Wave::default().with("bl_pwm", &levels)
}

#[test]
fn the_dimming_keeps_its_limits() {
    let panel = strapped(&[]);
    let report = check(panel, &dimmed(50, 1000).vcd());
    assert_eq!(report.has_faults(&[]).passed(Measure::PwmFrequency), "1000");
    assert_eq!(report.passed(Measure::PwmDuty), "5");
    check(panel, &dimmed(49, 1000).vcd()).has_faults(&["fail pwm_duty"]);
    check(panel, &dimmed(29, 500).vcd()).has_faults(&["fail pwm_pulse"]);
    check(panel, &dimmed(200, 499).vcd()).has_faults(&["fail pwm_frequency"]);
    check(panel, &dimmed(5000, 10_000).vcd()).has_faults(&["fail pwm_frequency"]);
}

#[test]
fn a_pulse_of_the_dimming_is_no_switching_of_the_backlight() {
    let mut levels = vec![(0, 0)];
    for start in 60..100 {
        levels.extend([(start * MS, 1), (start * MS + 500 * US, 0)]);
    }
    let wave = board(&[("bl_en", [2, 150])]).with("bl_pwm", &levels);
    let report = check(strapped(&[]), &wave.vcd());
    assert_eq!(waits(report.has_faults(&[]), Pass), "t1 t2 t3 t4 t5 t6 t7");
}

#[test]
fn the_serial_clock_keeps_its_period() {
    let with_period = |nanoseconds: u32| {
        let serial = format!(
            "serial: {{source: '7', frame: [A7..A0, D7..D0], edge: rising, long_frame: first, latch: immediate}}
registers: {{source: '7', rows: [{{name: R0, address: 0, reset: 0, fields: [{{name: X, bits: 7..0}}]}}]}}
serial_ac:
  - source: '7'
    rows:
      - {{measures: scl_period, min: {nanoseconds}, unit: ns}}
      - {{measures: scl_high, min: 15, unit: ns}}
waits:"
        );
        let pins = "      - {pin: 17, name: CS, io: input, signal: cs}
      - {pin: 18, name: SCL, io: input, signal: scl}
      - {pin: 19, name: SDA, io: input, signal: sda}
electrical:";
        strapped(&[("waits:", &serial), ("electrical:", pins)])
    };
    let words = Wave::default().with_words(US, &[0x0001]).vcd();
    check(with_period(1000), &words).has_faults(&[]).passed(Measure::SclPeriod);
    check(with_period(1001), &words).has_faults(&["fail scl_period"]);
    let fastest = panelspec::driver::max_clock(with_period(66)).unwrap();
    assert_eq!(fastest.ratio().floor(), 15_151_515);
}
