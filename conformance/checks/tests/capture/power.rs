//! The waits of the power sequence.

use panelspec::tables::Measure::*;

use crate::source::{Axis, SVGA, Source, WIDE};
use crate::wave::{MS, US, Wave};
use crate::*;

/// Times in milliseconds. The video runs from 50 to 702.
fn monitor(supply: [u64; 2], backlight: [u64; 2]) -> Vec<u8> {
    let (across, down) = (
        Axis { sync: 1, start: 60, active: 960, total: 1072 },
        Axis { sync: 1, start: 0, active: 1200, total: 1212 },
    );
    let source = Source { period: 12_860, across, down, signals: "de", ..SVGA };
    let pulse = |[on, off]: [u64; 2]| [(0, 0), (on * MS, 1), (off * MS, 0)];
    let mut wave = source.lines(Wave::default().with("de", &[(0, 0)]), 50 * MS, 0..39 * 1212);
    wave = wave.with("vdd", &pulse(supply)).with("bl_en", &pulse(backlight));
    wave.with("vdd", &[(1800 * MS, 1)]).vcd()
}

#[test]
fn a_monitor_that_keeps_every_wait_passes() {
    let report = check(M255UW02, &monitor([10, 720], [360, 390]));
    let waits =
        [PowerToData, DataToBacklight, BacklightOffToDataOff, DataOffToPowerOff, PowerOffTime];
    let rounded =
        waits.map(|measure| report.has_faults(&[]).passed(measure).parse::<f64>().unwrap().round());
    assert_eq!(rounded, [40.0, 310.0, 311.0, 19.0, 1080.0]);
}

#[test]
fn waits_that_are_short_long_or_in_the_wrong_order_fail() {
    let faults = [
        "fail data_to_backlight",
        "fail backlight_off_to_data_off",
        "fail data_off_to_power_off",
        "fail power_off_time",
    ];
    check(M255UW02, &monitor([10, 900], [20, 710])).has_faults(&faults);
}

/// Wakes the panel in the first of `frames`, and puts it in standby in the 13th.
fn woken_and_stopped(frames: u32, backlight: u64) -> Wave {
    let video = Source { signals: "de", ..WIDE }
        .frames(frames)
        .with("bl_en", &[(0, 0), (backlight * MS, 1)]);
    video.with_words(2 * MS, &[0x0A5F]).with_words(200 * MS, &[0x0A5E])
}

#[test]
fn the_frames_after_waking_and_after_standby_are_counted() {
    let stopped = |mut wave: Wave| {
        wave.end += 100 * MS;
        check(A050FTT04, &wave.vcd())
    };
    let report = stopped(woken_and_stopped(22, 170));
    assert_eq!(
        [WakeTime, SleepTime].map(|measure| report.has_faults(&[]).passed(measure)),
        ["10", "10"]
    );
    stopped(woken_and_stopped(21, 150)).has_faults(&["fail wake_time", "fail sleep_time"]);
}

#[test]
fn a_wait_that_the_capture_cuts_off_is_not_judged() {
    let report = check(A050FTT04, &woken_and_stopped(15, 170).vcd());
    assert!(report.has_faults(&[]).entries().all(|entry| topic(entry) != "sleep_time"));
    assert!(report.skipped.iter().any(|skipped| skipped.text.ends_with("Sleep time")));
}

#[test]
fn the_standby_pin_alone_keeps_the_panel_awake() {
    let video = Source { signals: "de", ..WIDE }.frames(1).with_words(US, &[0x0650]);
    check(A050FTT04, &video.clone().with("disp", &[(0, 0)]).vcd()).has_faults(&["warn standby"]);
    check(A050FTT04, &video.with("disp", &[(0, 1)]).vcd()).has_faults(&[]);
}
