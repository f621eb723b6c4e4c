//! A relative limit whose input the sample lacks.

use panelspec::Verdict::{Fail, Pass, Unknown};
use panelspec::tables::{Bound, Input, Limits, Row, Section, Table, Term};
use panelspec::{Panel, Ratio, Unit};

use crate::support::*;

const fn volts(value: i64) -> Option<Bound> {
    Some(Bound { offset: Ratio::whole(value), ..Bound::BLANK })
}

static RATING: Row = Row {
    id: "absolute.VDD",
    symbol: "VDD",
    unit: Unit::Volt,
    limits: Limits { min: volts(0), max: volts(4), ..Limits::BLANK },
    ..Row::BLANK
};

const TIMES_VDD: &[Term] = &[Term { factor: Ratio::ONE, input: Input::Row("absolute.VDD") }];

static INPUT: Row = Row {
    id: "electrical.VI",
    symbol: "VI",
    unit: Unit::Volt,
    limits: Limits { max: Some(Bound { terms: TIMES_VDD, ..Bound::BLANK }), ..Limits::BLANK },
    ..Row::BLANK
};

static ONLY_RATED: Panel = Panel {
    tables: &[
        Table { section: Section::Absolute, rows: &[&RATING], ..Table::BLANK },
        Table { section: Section::Electrical, rows: &[&INPUT], ..Table::BLANK },
    ],
    ..Panel::BLANK
};

#[test]
fn a_value_that_no_legal_supply_allows_fails() {
    // VIH is 0.7 to 1 times VDDIO, which is from 1.65 V to VDD, which is at most 3.6 V.
    let cases = [
        ("VIH,99,V", Fail),
        ("VIH,3.601,V", Fail),
        ("VIH,3.6,V", Unknown),
        ("VIH,3.5,V\nVDD,3.3,V", Fail),
        ("VIH,3.3,V\nVDD,3.3,V", Unknown),
        ("VIH,1.155,V", Unknown),
        ("VIH,1.154,V", Fail),
        ("VIH,3.7 ± 0.2,V", Unknown),
    ];
    for (lines, verdict) in cases {
        assert_eq!(entry(&measure(A050, lines), "electrical.VIH").verdict, verdict, "{lines}");
    }
    let report = measure(A050, "VIH,99,V");
    let failure = entry(&report, "electrical.VIH");
    assert_eq!(failure.finding.unwrap().max, number("3.6"));
    assert_has(&failure.message, "for every VDDIO that the datasheet allows");
}

#[test]
fn an_absolute_rating_is_no_range_to_operate_in() {
    assert_eq!(measure(&ONLY_RATED, "VI,5,V").verdict(), Unknown);
    let report = measure(&ONLY_RATED, "VDD,1.2,V\nVI,1,V");
    assert_eq!(entry(&report, "electrical.VI").verdict, Pass);
    assert_has(&with(&report, Unknown).concat(), "a rating, but no range to operate in");
    assert_eq!(measure(&ONLY_RATED, "VDD,4.1,V").verdict(), Fail);
}
