use panelspec_core::{ParseError, Quantity, Ratio, Unit};
use proptest::prelude::*;

fn number(text: &str) -> Ratio {
    text.parse().unwrap()
}

#[test]
fn decimals_are_exact() {
    assert_eq!(number("0.1").checked_add(number("0.2")), Some(number("0.3")));
    assert_eq!(number("3.60"), number("18/5"));
    assert_eq!(number("\u{2212}1.5e3"), Ratio::whole(-1_500));
    assert_eq!([number("-2.5").floor(), number("-2.5").ceil()], [-3, -2]);
}

#[test]
fn what_is_not_exact_is_refused() {
    let error = |text: &str| text.parse::<Quantity>().unwrap_err();
    assert_eq!(["3,3", "10,000 h"].map(error), [ParseError::Comma; 2]);
    assert_eq!(
        ["1e19", "0.12345678901234567891", "1e99999999999"].map(error),
        [ParseError::TooManyDigits; 3]
    );
    assert_eq!(["", ".", "V"].map(error), [ParseError::NotANumber; 3]);
    assert_eq!(["3 MV", "3 mHz", "1.2.3"].map(error), [ParseError::UnknownUnit; 3]);
    assert_eq!(Ratio::whole(i64::MAX).checked_add(Ratio::ONE), None);
    assert_eq!(Ratio::ONE.checked_div(Ratio::ZERO), None);
}

#[test]
fn units_convert_within_a_dimension_only() {
    let quantity = |text: &str| text.parse::<Quantity>().unwrap();
    for (a, b) in [
        ("0.4 µs", "400ns"),
        ("52 KHz", "52000 Hz"),
        ("1 inch", "25.4 mm"),
        ("250 nit", "250 cd/m²"),
        ("9.80665 N", "1000 gf"),
    ] {
        assert_eq!(quantity(a), quantity(b));
    }
    assert_eq!(quantity("50 %").in_unit(Unit::One), None);
    assert_ne!(quantity("1 g"), quantity("1 G"));
}

#[test]
fn no_spelling_has_two_units() {
    for &unit in Unit::ALL {
        unit.spellings()
            .iter()
            .for_each(|spelling| assert_eq!(spelling.parse(), Ok(unit), "{spelling}"));
    }
}

#[test]
fn display_is_short_and_never_hides_a_difference() {
    assert_eq!(
        ["3.60", "1/3", "-1/64", "155911680", "1e-12"].map(|text| number(text).to_string()),
        ["3.6", "0.33333", "-0.015625", "155911680", "0.000000000001"]
    );
    assert_eq!(format!("{:+.2}|{:>6}", number("1/8"), number("-2")), "+0.13|    -2");
    assert_eq!(number("54.9999999").places_apart_from(number("55")), 7);
}

fn ratio() -> impl Strategy<Value = Ratio> {
    let part = || prop_oneof![any::<i64>(), -1_000_000..1_000_000_i64];
    (part(), part()).prop_filter_map("a zero denominator", |(top, bottom)| Ratio::new(top, bottom))
}

proptest! {
    #![proptest_config(crate::seeded())]

    #[test]
    fn arithmetic_is_exact_or_refused(a in ratio(), b in ratio()) {
        if let Some(back) = a.checked_add(b).and_then(|sum| sum.checked_sub(b)) {
            prop_assert_eq!(back, a);
        }
        if let Some(back) = a.checked_mul(b).and_then(|product| product.checked_div(b)) {
            prop_assert_eq!(back, a);
        }
        if let Some(difference) = a.checked_sub(b) {
            prop_assert_eq!(difference.cmp(&Ratio::ZERO), a.cmp(&b));
        }
    }

    #[test]
    fn debug_reads_back(a in ratio()) {
        prop_assert_eq!(format!("{a:?}").parse(), Ok(a));
    }
}
