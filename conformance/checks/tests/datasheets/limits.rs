use panelspec::Verdict::{Fail, Pass, Unknown, Warn};
use panelspec::tables::{Cell, Io, Stress};
use panelspec::{Amperes, Number, Ohms, Seconds, Volts, Watts};
use panelspec::{a025bn02, a025cn05, a050ftt04, a201sn01, m255uw02};

#[test]
fn a_limit_is_inside_its_range() {
    let verdict =
        |microvolts| a050ftt04::electrical::VDD.check(Volts::from_micro(microvolts)).verdict;
    assert_eq!([2_999_999, 3_000_000, 3_600_000, 3_600_001].map(verdict), [Fail, Pass, Pass, Fail]);
    assert_eq!(
        a050ftt04::physical::POWER_CONSUMPTION.check(Watts::from_milli(900)).verdict,
        Fail,
        "printed as < 900"
    );
    assert!(a050ftt04::touch::INSULATION_RESISTANCE.check(Ohms::new(20_000_000)).passed());
}

#[test]
fn logic_levels_follow_the_supply() {
    let high = |supply| {
        a025cn05::electrical::VIH.check(Volts::from_milli(2_100), [Volts::from_milli(supply)])
    };
    assert_eq!([2_000, 3_000, 3_300].map(|supply| high(supply).verdict), [Fail, Pass, Fail]);
    assert_eq!(
        high(3_300).to_string(),
        "Input high level (VIH) is 2.1 V, below the minimum of 2.31 V = 0.7 * VCC [B.3.1 Typical operating conditions]"
    );
    assert!(a201sn01::absolute::VLH.check(Volts::from_milli(5_300), [Volts::new(5)]).passed());
}

#[test]
fn errata_are_applied() {
    assert!(
        a025bn02::electrical::VIH
            .check(Volts::from_milli(3_300), [Volts::from_milli(3_300)])
            .passed()
    );
    assert_eq!(a201sn01::electrical::IRUSH.max(), Some(Amperes::from_milli(1_500)));
    let gap =
        |nanoseconds| a050ftt04::serial_ac::TW2.check(Seconds::from_nano(nanoseconds)).verdict;
    assert_eq!([399, 400, 399_999, 400_000].map(gap), [Fail, Warn, Warn, Pass]);
}

#[test]
fn what_is_not_settled_does_not_fail_and_what_is_not_printed_does_not_pass() {
    assert_eq!(a025cn05::optical::WHITE_X.check(Number::from_milli(356)).verdict, Warn);
    assert_eq!(a025cn05::electrical::VCDC.check(Volts::new(1)).verdict, Unknown);
}

#[test]
fn power_sequence_delays_are_typed() {
    assert_eq!(m255uw02::power_sequence::T3.min(), Some(Seconds::from_milli(300)));
    assert_eq!(m255uw02::power_sequence::T7.min(), Some(Seconds::new(1)));
}

#[test]
fn pins_by_number_and_name() {
    let counts = [
        ("A025BN02", 40),
        ("A025CN05", 39),
        ("A050FTT04", 67),
        ("A201SN01", 50),
        ("M255UW02", 30),
        ("NHD-2.4-240320AF", 40),
    ];
    for (model, count) in counts {
        let panel = panelspec::PANELS.iter().find(|panel| panel.model == model).unwrap();
        assert_eq!(panel.connectors[0].pins.len(), count, "{model}");
    }
    assert_eq!(a050ftt04::pins::MAIN.pin(59), Some(&a050ftt04::pins::main::CLK));
    assert_eq!(
        a201sn01::pins::MAIN.pins_named("vcc").map(|pin| pin.number).collect::<Vec<_>>(),
        [6, 7, 8, 9]
    );
    assert_eq!((a025cn05::pins::main::D0.number, a025cn05::pins::main::D0.bit), (39, Some(0)));
    assert_eq!(
        (m255uw02::pins::main::RXEIN1_MINUS.number, m255uw02::pins::main::NC.io),
        (15, Io::Nc)
    );
}

#[test]
fn tests_grids_and_the_catalogue() {
    let shock = m255uw02::reliability::THERMAL_SHOCK;
    assert_eq!(shock.condition(Stress::Dwell), Some(Seconds::new(30 * 60).into()));
    assert_eq!(
        a025bn02::grids::GAMMA_POSITIVE.cell("V8", "step 1"),
        Some(Cell::Number("1.95".parse().unwrap()))
    );
    assert_eq!(panelspec::panel("m255Uw02").map(|panel| panel.revision), Some("0.2"));
    assert_eq!(panelspec::panel("M255"), None);
}
