//! The validators and the planning of registers, on the tables of every part and on values known
//! only at run time.

#![cfg_attr(target_os = "none", no_std, no_main)]

use core::hint::black_box;

use panelspec::a025bn02::A025BN02;
use panelspec::driver::{Driver, Plan, Setup, max_clock};
use panelspec::tables::Variant;
use panelspec::{
    Axis, Finding, Hertz, Mode, Number, PANELS, Panel, Ratio, Timing, Volts, a050ftt04,
};
use panelspec_no_std::{Board, Event, record, record_number};

/// What a count is changed to: its neighbours, values far from it, and values that overflow.
const CHANGES: [fn(u32) -> u32; 8] = [
    |_| 0,
    |count| count / 2,
    |count| count.saturating_sub(1),
    |count| count + 1,
    |count| count + count / 8,
    |count| count * 2,
    |_| 1_000_003,
    |_| u32::MAX,
];

/// What the clock is multiplied by. The last two need the arithmetic of 128 bits.
const FACTORS: [(i64, i64); 9] = [
    (-1, 1),
    (0, 1),
    (1, 2),
    (999, 1_000),
    (100_001, 100_000),
    (5, 4),
    (2, 1),
    (10_000_000_019, 10_000_000_033),
    (3 << 58, 1 << 60),
];

/// Folds the exact numbers of a finding into `digest`, which keeps the output short.
fn fold(mut digest: u64, finding: &Finding) -> u64 {
    for ratio in [finding.measured, finding.min, finding.max, finding.margin()].iter().flatten() {
        for part in [ratio.numerator(), ratio.denominator()] {
            digest = digest.wrapping_mul(31).wrapping_add(part as u64);
        }
    }
    digest.wrapping_mul(31).wrapping_add(finding.verdict as u64 * 16 + finding.cause as u64)
}

#[inline(never)]
fn judge(timing: &Timing, mode: Mode) {
    let assessment = timing.check(mode);
    record(Event::Verdict, &[assessment.verdict() as u8, assessment.worst().is_some().into()]);
    let digest = assessment.findings().fold(0, |digest, finding| fold(digest, &finding));
    record(Event::Value, &digest.to_be_bytes());
}

fn changed(axis: Axis, change: fn(u32) -> u32) -> [Axis; 4] {
    [
        Axis { active: change(axis.active), ..axis },
        Axis { front_porch: change(axis.front_porch), ..axis },
        Axis { sync: change(axis.sync), ..axis },
        Axis { back_porch: change(axis.back_porch), ..axis },
    ]
}

fn judge_around_typical(timing: &Timing) {
    for change in CHANGES {
        let mut mode = timing.typical;
        for axis in changed(mode.horizontal, change) {
            mode.horizontal = axis;
            judge(timing, mode);
        }
        let mut mode = timing.typical;
        for axis in changed(mode.vertical, change) {
            mode.vertical = axis;
            judge(timing, mode);
        }
    }
    for (top, bottom) in FACTORS {
        let mut mode = timing.typical;
        let factor = Ratio::new(top, bottom);
        if let Some(clock) = factor.and_then(|factor| mode.clock.ratio().checked_mul(factor)) {
            mode.clock = Hertz::from_ratio(clock);
            judge(timing, mode);
        }
    }
}

#[inline(never)]
fn plan(panel: &Panel, timing: &'static Timing) -> Option<()> {
    let Ok(plan) = Plan::new(panel, timing, timing.typical) else { return Some(()) };
    record_number(Event::Verdict, plan.with(black_box(&Variant::BLANK)).is_ok().into());
    record_number(Event::Verdict, plan.without_backlight().is_ok().into());
    for register in panel.serial?.registers {
        record_number(Event::Value, plan.value(register.address)?);
    }
    match &Setup::<A025BN02>::new(&plan) {
        Ok(setup) => Driver::new(Board, Board, setup).power_on().ok(),
        Err(_) => Some(()),
    }
}

fn run() -> Option<()> {
    let volts = black_box(Volts::from_milli(3_300));
    a050ftt04::electrical::VDD.check(volts).passed().then_some(())?;
    a050ftt04::electrical::VIH.check(volts, [volts]).passed().then_some(())?;
    let r3 = a050ftt04::R3::RESET.with_brightness(black_box(Number::new(1)))?;
    (r3.brightness() == Number::new(1)).then_some(())?;
    for panel in black_box(PANELS) {
        if let Some(clock) = max_clock(panel) {
            record_number(Event::Value, clock.ratio().floor() as u32);
        }
        for timing in panel.timings {
            timing.accepts(timing.typical).then_some(())?;
            judge_around_typical(timing);
            plan(panel, timing)?;
        }
    }
    Some(())
}

panelspec_no_std::main!(run);
