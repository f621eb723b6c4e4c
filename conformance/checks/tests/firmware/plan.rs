use panelspec::a025bn02::{self as bn02, A025BN02};
use panelspec::a025cn05::{self as cn05, A025CN05};
use panelspec::driver::{Driver, Misfit, Plan, Setup};
use panelspec::model::Model;
use panelspec::tables::{Measure, Parity};
use panelspec::{Device, Mode, Polarity, Ratio, Timing, Unit, a050ftt04, m255uw02};

use crate::support::with_h_start;

#[test]
fn hblk_is_sync_plus_back_porch() {
    let timing = &bn02::timing::UPS051;
    let setup = Setup::<A025BN02>::require(timing, with_h_start(timing, 4, 56));
    assert_eq!(setup.get::<bn02::R7>().bits(), 60);
}

#[test]
fn ddl_follows_its_own_table_of_signs() {
    let timing = &cn05::timing::UPS051;
    for (start, code) in [(96, 0b10011), (99, 0b10000), (84, 0b11111), (100, 0), (115, 0b01111)] {
        let plan = Plan::new(&cn05::PANEL, timing, with_h_start(timing, 1, start - 1)).unwrap();
        assert_eq!(plan.value(cn05::R4::ADDRESS), Some(code), "a start of {start}");
    }
}

/// The typical mode with its picture this many lines of each field later.
fn lower(timing: &Timing, lines: i32) -> Option<Mode> {
    let mut mode = timing.typical;
    let lines = lines * (1 + mode.scan as i32);
    mode.vertical.back_porch = mode.vertical.back_porch.checked_add_signed(lines)?;
    mode.vertical.front_porch = mode.vertical.front_porch.checked_add_signed(-lines)?;
    Some(mode)
}

#[test]
fn vertical_porches_follow_the_odd_field() {
    let value = |panel, timing, lines, address| {
        Plan::new(panel, timing, lower(timing, lines).unwrap()).unwrap().value(address).unwrap()
    };
    assert_eq!(value(&cn05::PANEL, &cn05::timing::UPS051, 8, cn05::R5::ADDRESS), 0b1000);
    assert_eq!(value(&cn05::PANEL, &cn05::timing::UPS051, -1, cn05::R5::ADDRESS), 0b1001);
    assert_eq!(value(&bn02::PANEL, &bn02::timing::UPS051, -3, bn02::R6::ADDRESS), 18);
    assert_eq!(value(&bn02::PANEL, &bn02::timing::UPS052_360_PAL, -2, bn02::R6::ADDRESS), 19);
}

#[test]
fn yuv_enables_hblk_only_off_its_fixed_porch() {
    let timing = &bn02::timing::YUV720_NTSC;
    let registers = |start: u32| {
        let setup = Setup::<A025BN02>::require(timing, with_h_start(timing, 1, start - 1));
        (setup.get::<bn02::R6>().bits(), setup.get::<bn02::R7>().bits())
    };
    assert_eq!(registers(240), (0x15, 0x1E));
    assert_eq!(registers(244), (0x95, 244));
}

#[test]
fn polarities_follow_the_mode() {
    let timing = &bn02::timing::UPS051;
    let mode = timing.typical.with_sync(Polarity::Positive, Polarity::Negative);
    assert_eq!(Setup::<A025BN02>::require(timing, mode).get::<bn02::R12>().bits(), 0b100);
    let timing = &a050ftt04::timing::DE;
    let plan = Plan::new(&a050ftt04::PANEL, timing, timing.typical.with_de(Polarity::Negative));
    assert_eq!(plan.unwrap().value(a050ftt04::R12::ADDRESS), Some(0b1000));
}

/// Every porch that a timing accepts has registers, and the model then expects just that porch.
fn every_accepted_porch_is_planned<D: Device>() {
    let mut planned = 0;
    for &timing in D::PANEL.timings.iter().filter(|timing| !timing.followers.is_empty()) {
        let across = (2..=270).step_by(7).map(|start| (start, timing.typical));
        let bus = timing.on_bus(timing.typical);
        let room = bus.measure(Measure::HBlanking, None, Unit::Clock).unwrap().floor() as u32;
        let across = across.filter(|it| it.0 < room).map(|it| with_h_start(timing, 1, it.0 - 1));
        for mode in across.chain((-20..12).filter_map(|lines| lower(timing, lines))) {
            let plan = Plan::new(D::PANEL, timing, mode);
            assert_eq!(plan.is_ok(), timing.accepts(mode), "{} {mode}: {plan:?}", timing.name);
            let Ok(setup) = plan.and_then(|plan| Setup::<D>::new(&plan)) else { continue };
            let model = Model::of::<D>().with_video(timing, mode);
            let Ok(()) = Driver::new(&model, &model, &setup).power_on();
            assert_ne!(model.faults().verdict(), panelspec::Verdict::Fail, "{}", model.faults());
            let start = timing.on_bus(mode).measure(Measure::VStart, Some(Parity::Odd), Unit::Line);
            assert_eq!(model.state().expects(timing, Measure::VStart).map(|it| it.value), start);
            planned += 1;
        }
    }
    assert!(planned > 50, "{planned}");
}

#[test]
fn every_accepted_porch_has_registers() {
    every_accepted_porch_is_planned::<A025BN02>();
    every_accepted_porch_is_planned::<A025CN05>();
}

#[test]
fn it_says_why_no_registers_fit() {
    let timing = &cn05::timing::UPS051;
    let why = Plan::new(&cn05::PANEL, timing, with_h_start(timing, 1, 115)).unwrap_err();
    assert!(why.to_string().contains("(thbp) is 116 clk, above the maximum of 115 clk"), "{why}");

    let other = Plan::new(&bn02::PANEL, timing, timing.typical);
    assert_eq!(other.unwrap_err(), Misfit::OtherPanel("ups051"));
    let plan = Plan::new(&cn05::PANEL, timing, timing.typical).unwrap();
    assert_eq!(
        plan.with(&bn02::sequences::THREE_LEDS).unwrap_err(),
        Misfit::OtherPanel("three_leds")
    );
    assert_eq!(Setup::<A025BN02>::new(&plan).unwrap_err(), Misfit::OtherPanel("ups051"));
    let de = m255uw02::PANEL.timings[0];
    assert_eq!(Plan::new(&m255uw02::PANEL, de, de.typical).unwrap_err(), Misfit::NoRegisters);
}

#[test]
fn a_porch_beyond_the_field_has_no_code() {
    static WITHOUT_ROWS: Timing = Timing { rules: &[], ..cn05::timing::UPS051 };
    let why =
        Plan::new(&cn05::PANEL, &WITHOUT_ROWS, with_h_start(&WITHOUT_ROWS, 1, 115)).unwrap_err();
    assert!(matches!(why, Misfit::NoCode { value, .. } if value.value == Ratio::whole(16)));
    assert_eq!(why.to_string(), "DDL has no code for 16 clk");
}

#[test]
#[should_panic(expected = "no registers of A025BN02 fit: ")]
fn require_names_the_panel() {
    let timing = &bn02::timing::UPS052_320_NTSC;
    let _ = Setup::<A025BN02>::require(timing, with_h_start(timing, 1, 239));
}
