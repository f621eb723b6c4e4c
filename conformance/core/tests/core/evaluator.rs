use panelspec_core::Verdict::{Fail, Pass, Unknown, Warn};
use panelspec_core::literal::*;
use panelspec_core::{Cause, Quantity};

const SUPPLY: Input = Input::Row("electrical.VDD");
const PULSE: Row = Row {
    unit: Unit::Nanosecond,
    limits: Limits { min: at("12"), max: at("20"), ..Limits::BLANK },
    ..Row::BLANK
};
const LEVEL: Row = Row {
    unit: Unit::Volt,
    limits: Limits {
        min: at("0"),
        max: Some(Bound { terms: &[times("0.3", SUPPLY)], ..Bound::BLANK }),
        ..Limits::BLANK
    },
    ..Row::BLANK
};

fn quantity(text: &str) -> Quantity {
    text.parse().unwrap()
}

#[test]
fn an_interval_is_judged_only_if_all_of_it_agrees() {
    let verdict = |(low, high)| PULSE.judge_between(quantity(low), quantity(high), &[]).verdict;
    let intervals = [
        ("12 ns", "20 ns"),
        ("11 ns", "13 ns"),
        ("0 ns", "1 us"),
        ("0 ns", "11 ns"),
        ("30 ns", "21 ns"),
    ];
    assert_eq!(intervals.map(verdict), [Pass, Unknown, Unknown, Fail, Fail]);
}

#[test]
fn another_dimension_is_not_a_measurement() {
    assert_eq!(PULSE.judge(quantity("15 V"), &[]), PULSE.unmeasured());
    assert_eq!(PULSE.unmeasured().verdict, Unknown);
}

#[test]
fn a_missing_input_hides_only_its_own_end() {
    assert_eq!(LEVEL.judge(quantity("0.5 V"), &[]).cause, Cause::MissingInput);
    assert_eq!(LEVEL.judge(quantity("-0.5 V"), &[]).verdict, Fail);
    let finding = LEVEL.judge(quantity("1 V"), &[(SUPPLY, quantity("3300 mV"))]);
    assert_eq!(
        (finding.verdict, finding.max, finding.margin()),
        (Fail, Some(number("0.99")), Some(number("-0.01")))
    );
}

#[test]
fn an_open_erratum_matters_only_where_its_readings_differ() {
    const DISPUTED: Row = Row {
        other_reading: Some(&Limits { min: at("10"), max: at("20"), ..Limits::BLANK }),
        ..PULSE
    };
    let judged = |text| DISPUTED.judge(quantity(text), &[]);
    let outcomes =
        ["9 ns", "11 ns", "12 ns"].map(judged).map(|finding| (finding.verdict, finding.disputed));
    assert_eq!(outcomes, [(Fail, false), (Warn, true), (Pass, false)]);
}

#[test]
fn a_lone_typical_value_passes_to_its_digits_and_fails_by_a_factor_of_two() {
    const CLOCK: Row = Row {
        measures: Some(Measure::Clock),
        unit: Unit::Megahertz,
        limits: min_typ_max("-", "9.20", "-"),
        ..Row::BLANK
    };
    let verdict = |low: &str, high: &str| {
        let megahertz = |text| amount(text, Unit::Megahertz);
        CLOCK.judge_between(megahertz(low), megahertz(high), &[]).verdict
    };
    let values = ["4.6", "4.61", "9.194", "9.195", "9.205", "9.206", "18.39", "18.4"];
    assert_eq!(values.map(|it| verdict(it, it)), [Fail, Warn, Warn, Pass, Pass, Warn, Warn, Fail]);
    assert_eq!(verdict("9.199", "9.201"), Pass);
    assert_eq!(verdict("9.2", "9.3"), Unknown);
    assert_eq!(verdict("9.3", "18"), Warn);
    assert_eq!(verdict("18", "19"), Unknown);
}

#[test]
fn the_digits_of_a_cell_count_in_its_own_unit() {
    const DELAY: Row = Row {
        unit: Unit::Nanosecond,
        limits: Limits { typ: worked_out("1.5 us", "1500", &[]), ..Limits::BLANK },
        ..Row::BLANK
    };
    const THIRD: Row = Row { limits: min_typ_max("-", "1/3", "-"), ..DELAY };
    let verdicts = ["1550 ns", "1551 ns", "9 us"].map(|it| DELAY.judge(quantity(it), &[]).verdict);
    assert_eq!(verdicts, [Pass, Warn, Warn]);
    assert_eq!(THIRD.judge(quantity("0.34 ns"), &[]).verdict, Warn);
}
