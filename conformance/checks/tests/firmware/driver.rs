use embedded_hal::spi::{ErrorKind, MODE_0};
use panelspec::a025bn02::{self as bn02, A025BN02};
use panelspec::a025cn05::{self as cn05, A025CN05};
use panelspec::a050ftt04::{self as ftt04, A050FTT04};
use panelspec::driver::{AsyncDriver, Driver, Setup, SpiSettings};
use panelspec::model::Model;
use panelspec::tables::Role;
use panelspec::{Device, Timing};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use crate::support::{Recorder, block_on};

const fn typical<D: Device>(timing: &'static Timing) -> Setup<D> {
    Setup::require(timing, timing.typical)
}

const FTT04: Setup<A050FTT04> = typical(&ftt04::timing::DE);
const BN02: Setup<A025BN02> = typical(&bn02::timing::UPS051);
const CN05: Setup<A025CN05> = typical(&cn05::timing::UPS051);

/// 550 x 288 clocks at 9.5 MHz, and half of 858 x 525 at 13.5 MHz, in nanoseconds.
const FTT04_FRAME: u64 = 16_673_685;
const BN02_FRAME: u64 = 16_683_334;

fn power_on_words<D: Device>(setup: Setup<D>) -> Vec<u16> {
    let bus = Recorder::default();
    Driver::new(&bus, &bus, &setup).power_on().unwrap();
    bus.take_words()
}

#[test]
fn power_on_sends_the_words_of_the_datasheet() {
    use bn02::timing::*;
    let words = |timing| power_on_words(typical::<A025BN02>(timing));
    assert_eq!(words(&UPS051), [0x0516, 0x040B, 0x0557]);
    assert_eq!(words(&UPS052_320_PAL), [0x0516, 0x041B, 0x0557]);
    assert_eq!(words(&UPS052_360_NTSC), [0x0516, 0x042B, 0x0557]);
    assert_eq!(words(&CCIR656_NTSC), [0x0516, 0x046B, 0x0616, 0x0557]);
    assert_eq!(words(&CCIR656_PAL), [0x0516, 0x046B, 0x0557]);
    assert_eq!(words(&YUV720_NTSC), [0x0516, 0x046B, 0x0043, 0x0557]);
    assert_eq!(words(&YUV640_PAL), [0x0516, 0x044B, 0x0043, 0x0557]);
    assert_eq!(power_on_words(FTT04), [0x0A1E, 0x0A5E, 0x0A5F]);
}

#[test]
fn a_panel_with_no_printed_sequence_is_reset_set_and_lit() {
    assert_eq!(power_on_words(CN05), [0x0005, 0x6000, 0x000F]);
    assert_eq!(power_on_words(CN05.without_backlight()), [0x0005, 0x6000, 0x000D]);
    let ccir656 = typical::<A025CN05>(&cn05::timing::CCIR656);
    assert_eq!(power_on_words(ccir656), [0x0005, 0x6007, 0xA004, 0x000F]);
}

#[test]
fn a_variant_holds_from_power_on_to_power_off() {
    use bn02::sequences::{EXTERNAL_LED_DRIVER, THREE_LEDS};
    for (variant, run, stop) in
        [(EXTERNAL_LED_DRIVER, 0x0555, 0x0554), (THREE_LEDS, 0x05DF, 0x05DE)]
    {
        let (bus, setup) = (Recorder::default(), BN02.with(&variant));
        let mut driver = Driver::new(&bus, &bus, &setup);
        driver.power_on().unwrap();
        driver.standby().unwrap();
        driver.wake().unwrap();
        driver.power_off().unwrap();
        assert_eq!(bus.take_words(), [0x0516, 0x040B, run, stop, run, stop]);
    }
}

#[test]
fn waits_count_from_when_the_write_takes_effect() {
    let bus = Recorder::default();
    let mut driver = Driver::new(&bus, &bus, &FTT04);
    type Action = fn(&mut Driver<A050FTT04, &Recorder, &Recorder>) -> Result<(), ErrorKind>;
    let actions: [Action; 4] =
        [|it| it.power_on(), |it| it.standby(), |it| it.wake(), |it| it.power_off()];
    for action in actions {
        action(&mut driver).unwrap();
        let (words, after) = bus.take();
        assert!(words.iter().skip(1).all(|&(before, _)| before >= FTT04_FRAME), "{words:?}");
        assert!((11 * FTT04_FRAME..12 * FTT04_FRAME).contains(&after), "{after}");
    }
    Driver::new(&bus, &bus, &BN02).power_off().unwrap();
    assert!((6 * BN02_FRAME..7 * BN02_FRAME).contains(&bus.take().1));
}

#[test]
fn only_a_second_write_to_a_register_waits_a_frame() {
    let bus = Recorder::default();
    let mut driver = Driver::new(&bus, &bus, &FTT04);
    let brightness = |code| ftt04::R3::from_bits(code).unwrap();
    driver.write(brightness(1)).unwrap();
    driver.write(ftt04::R13::RESET).unwrap();
    driver.write(brightness(2)).unwrap();
    driver.vsync_passed();
    driver.write(brightness(3)).unwrap();
    let waits: Vec<_> = bus.take().0.into_iter().map(|(before, _)| before).collect();
    assert_eq!([waits[0], waits[1], waits[3]], [400_000; 3], "the longer reading of the gap");
    assert!(waits[2] > FTT04_FRAME);
}

#[test]
fn a_bus_error_is_returned_and_leaves_the_shadow_alone() {
    let bus = Recorder::default();
    let mut driver = Driver::new(&bus, &bus, &CN05);
    driver.modify(|r6: cn05::R6| r6.with_vcsl(cn05::Vcsl::V4_8)).unwrap();
    bus.is_broken.set(true);
    assert_eq!(driver.write(cn05::R6::RESET), Err(ErrorKind::Other));
    assert_eq!(driver.power_on(), Err(ErrorKind::Other));
    assert_eq!(driver.get::<cn05::R6>().vcsl(), cn05::Vcsl::V4_8);
}

#[test]
fn a_reset_resets_the_shadow() {
    let bus = Recorder::default();
    let mut driver = Driver::new(&bus, &bus, &BN02);
    let dim = bn02::R3::from_bits(0x10).unwrap();
    driver.write(dim).unwrap();
    driver.modify(|r5: bn02::R5| r5.with_grb(bn02::Grb::Reset)).unwrap();
    assert_eq!((driver.get(), driver.get()), (bn02::R3::RESET, bn02::R5::RESET));
    driver.write(dim).unwrap();
    driver.reset_happened();
    assert_eq!(driver.get::<bn02::R3>(), bn02::R3::RESET);
}

#[test]
fn reads_come_back_on_every_frame_layout() {
    let model =
        Model::of::<A025CN05>().with_video(&cn05::timing::UPS051, cn05::timing::UPS051.typical);
    let mut driver = Driver::new(&model, &model, &CN05);
    assert_eq!(driver.read::<cn05::T6>().map(cn05::T6::bits), Ok(0x18));
    assert_eq!(driver.read::<cn05::T5>().map(cn05::T5::bits), Ok(0x88));

    let model =
        Model::of::<A025BN02>().with_video(&bn02::timing::UPS051, bn02::timing::UPS051.typical);
    let mut driver = Driver::new(&model, &model, &BN02);
    let Ok(()) = driver.write(bn02::R3::from_bits(0xA5).unwrap());
    assert_eq!(driver.read::<bn02::R3>().map(bn02::R3::bits), Ok(0xA5), "it waits for the write");

    let model = Model::of::<A050FTT04>();
    let read = block_on(AsyncDriver::new(&model, &model, &FTT04).read::<ftt04::R5>());
    assert_eq!(read.map(ftt04::R5::bits), Ok(0x5E));
}

#[test]
fn the_async_driver_sends_the_same_words_and_waits() {
    let (blocking, not) = (Recorder::default(), Recorder::default());
    let mut driver = Driver::new(&blocking, &blocking, &FTT04);
    driver.power_on().unwrap();
    driver.modify(|r3: ftt04::R3| r3).unwrap();
    driver.standby().and_then(|()| driver.wake()).and_then(|()| driver.power_off()).unwrap();
    let mut driver = AsyncDriver::new(&not, &not, &FTT04);
    block_on(async {
        driver.power_on().await?;
        driver.modify(|r3: ftt04::R3| r3).await?;
        driver.standby().await?;
        driver.wake().await?;
        driver.power_off().await
    })
    .unwrap();
    assert_eq!(blocking.events, not.events);
    assert_eq!(not.take_words().len(), 7);
}

#[test]
fn each_panel_states_its_clock_and_spi_mode() {
    let clocks = [A025BN02::MAX_CLOCK_HZ, A025CN05::MAX_CLOCK_HZ, A050FTT04::MAX_CLOCK_HZ];
    assert_eq!(clocks, [10_000_000; 3]);
    assert_eq!([A025BN02::SPI_MODE, A025CN05::SPI_MODE, A050FTT04::SPI_MODE], [MODE_0; 3]);
}

/// Any calls at any phase of the video: the shadow is what the panel holds, and nothing is lost.
macro_rules! shadow_matches_the_model {
    ($test:ident, $setup:ident, $device:ty, $timing:expr, $switches:ty, $a:ty, $b:ty) => {
        proptest! {
            #![proptest_config(Config { cases: 48, rng_seed: RngSeed::Fixed(5), failure_persistence: None, ..Config::default() })]
            #[test]
            fn $test(calls in prop::collection::vec((0..9, any::<u8>()), 1..24)) {
                let model = Model::of::<$device>().with_video(&$timing, $timing.typical);
                let mut driver = Driver::new(&model, &model, &$setup);
                for (call, byte) in calls {
                    let Ok(()) = match call {
                        0 => driver.power_on(),
                        1 => driver.standby(),
                        2 => driver.wake(),
                        3 => driver.power_off(),
                        4 => driver.write(<$switches>::from_bits(byte.into()).unwrap()),
                        5 | 6 => driver.write(<$a>::from_bits(byte.into()).unwrap()),
                        7 => driver.write(<$b>::from_bits(byte.into()).unwrap()),
                        _ => {
                            embedded_hal::delay::DelayNs::delay_us(&mut &model, u32::from(byte) * 70);
                            Ok(())
                        }
                    };
                }
                driver.settle();
                prop_assert_eq!(driver.get::<$switches>(), model.get());
                prop_assert_eq!(driver.get::<$a>(), model.get());
                prop_assert_eq!(driver.get::<$b>(), model.get());
                let faults = model.faults();
                let lost = ["overwritten", "too_soon", "pending"];
                prop_assert!(!faults.iter().any(|it| lost.contains(&it.problem.name())), "{faults}");
                prop_assert!(model.chip_select_gap().is_none_or(|gap| gap.passed()));
            }
        }
    };
}

shadow_matches_the_model!(
    ftt04_shadow,
    FTT04,
    A050FTT04,
    ftt04::timing::DE,
    ftt04::R5,
    ftt04::R3,
    ftt04::R12
);
shadow_matches_the_model!(
    bn02_shadow,
    BN02,
    A025BN02,
    bn02::timing::UPS051,
    bn02::R5,
    bn02::R4,
    bn02::R7
);
shadow_matches_the_model!(
    cn05_shadow,
    CN05,
    A025CN05,
    cn05::timing::UPS051,
    cn05::R0,
    cn05::R3,
    cn05::T5
);

#[test]
fn standby_keeps_the_registers() {
    let model =
        Model::of::<A025CN05>().with_video(&cn05::timing::UPS051, cn05::timing::UPS051.typical);
    let mut driver = Driver::new(&model, &model, &CN05);
    let Ok(()) = driver.power_on().and_then(|()| driver.standby());
    assert!(model.state().is_standby());
    let Ok(()) = driver.wake();
    assert!(!model.state().is_active(Role::BacklightOff));
    model.assert_no_faults();
}
