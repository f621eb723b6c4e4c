//! The model under drivers that are not ours.

use embedded_hal::delay::DelayNs;
use embedded_hal::spi::{Operation, SpiDevice};
use panelspec::Verdict;
use panelspec::a050ftt04::timing::DE;
use panelspec::a050ftt04::{A050FTT04, R3};
use panelspec::model::{Control, Event, Model, Simulation, Transfer};

use crate::support::summary;

/// Sends words with a pause after each, from some way into a frame.
fn run(start_ms: u32, words: &[u16], pause_ms: u32) -> Model {
    let mut model = Model::of::<A050FTT04>().with_video(&DE, DE.typical);
    model.delay_ms(start_ms);
    for word in words {
        let Ok(()) = model.write(&word.to_be_bytes());
        model.delay_ms(pause_ms);
    }
    model.delay_ms(20);
    model
}

#[test]
fn a_pause_shorter_than_a_frame_is_a_fault_at_every_phase() {
    for start_ms in 0..17 {
        for words in [[0x0A1E, 0x0A5F], [0x0A1E, 0x0610]] {
            let kinds = summary(&run(start_ms, &words, 10).faults());
            let is_about_timing = |kind: &String| !kind.contains("standby");
            assert_eq!(kinds.iter().filter(|it| is_about_timing(it)).count(), 1, "{kinds:?}");
        }
        run(start_ms, &[0x0A1E, 0x0A5E, 0x0A5F], 17).assert_no_faults();
    }
    assert_eq!(summary(&run(10, &[0x0A1E, 0x0A5F], 10).faults()), ["warn too_soon 2"]);
}

#[test]
fn a_driver_that_waits_for_vsync_needs_no_pause() {
    let mut model = Model::of::<A050FTT04>().with_video(&DE, DE.typical);
    for word in [0x0A1E_u16, 0x0A5F] {
        let Ok(()) = model.write(&word.to_be_bytes());
        model.vsync();
    }
    model.assert_no_faults();
    assert_eq!(model.chip_select_gap().map(|gap| gap.verdict), Some(Verdict::Fail));
}

#[test]
fn without_video_nothing_takes_effect() {
    let mut model = Model::of::<A050FTT04>();
    let Ok(()) = model.write(&[0x0A, 0x5F]);
    model.delay_ms(1_000);
    assert_eq!(summary(&model.faults()), ["warn pending 1", "warn standby"]);
    assert_eq!(model.elapsed(), panelspec::Seconds::new(1));
}

#[test]
fn a_transaction_is_one_frame() {
    let mut model = Model::of::<A050FTT04>();
    let Ok(()) = model.transaction(&mut [Operation::Write(&[0x06]), Operation::Write(&[0x12])]);
    model.vsync();
    assert_eq!(model.get::<R3>().bits(), 0x12);
    let mut answer = [0xFF; 2];
    let Ok(()) = model.transfer(&mut answer, &[0x07]);
    assert_eq!(answer, [0, 0x12]);
    let Ok(()) = model.write(&[0x0A]).and_then(|()| model.write(&[0x5F]));
    assert_eq!(
        summary(&model.faults()),
        ["fail short_frame 3", "fail short_frame 4", "warn standby"]
    );
}

#[test]
fn a_failure_after_a_flood_of_warnings_still_counts() {
    let mut model = run(0, &[0x0800; 100], 0);
    let Ok(()) = model.write(&[0]);
    let faults = model.faults();
    assert_eq!((faults.len(), faults.omitted(), faults.verdict()), (64, 38, Verdict::Fail));
}

#[test]
#[should_panic(expected = "warn: the panel is left in standby: R5.STB is 0")]
fn the_assertion_lists_the_faults() {
    Model::of::<A050FTT04>().assert_no_faults();
}

#[test]
fn a_delay_inside_a_transaction_is_no_gap() {
    const RUN: Operation<u8> = Operation::Write(&[0x0A, 0x5F]);
    const PAUSE: Operation<u8> = Operation::DelayNs(500_000);
    let gap = |mut first: [Operation<u8>; 2], between_us| {
        let mut model = Model::of::<A050FTT04>();
        let Ok(()) = model.transaction(&mut first);
        model.delay_us(between_us);
        let Ok(()) = model.transaction(&mut [PAUSE, RUN]);
        assert!(model.elapsed() >= panelspec::Seconds::from_milli(1));
        model.chip_select_gap().unwrap().verdict
    };
    assert_eq!(gap([RUN, PAUSE], 0), Verdict::Fail);
    assert_eq!(gap([PAUSE, RUN], 0), Verdict::Fail);
    assert_eq!(gap([RUN, PAUSE], 399), Verdict::Warn);
    assert_eq!(gap([RUN, PAUSE], 400), Verdict::Pass);
}

#[test]
fn a_write_while_the_reset_pin_is_active_is_lost() {
    let mut panel = Simulation::new(&panelspec::a050ftt04::PANEL).unwrap();
    let mut found = Vec::new();
    for event in [
        Event::Assert(Control::Reset),
        Event::Write(Transfer::of_word(0x0650, 16)),
        Event::Release(Control::Reset),
        Event::Write(Transfer::of_word(0x0A5F, 16)),
        Event::Assert(Control::Vsync),
    ] {
        panel.apply(event, &mut |fault| found.push(fault));
    }
    assert_eq!(summary(&found), ["warn lost_to_reset 1"]);
    assert_eq!((panel.state().value(3), panel.is_awake()), (Some(0x40), true));
}
