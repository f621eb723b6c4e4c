//! Arithmetic on intervals holds the true result.

use panelspec_core::{Interval, Ratio};

fn between(low: i64, high: i64) -> Interval {
    Interval::between(low.into(), high.into())
}

fn exactly(text: &str) -> Interval {
    Interval::point(text.parse().unwrap())
}

#[test]
fn both_kinds_of_arithmetic_give_the_least_interval_that_holds_every_result() {
    let mut all = Vec::new();
    for low in -3..=3 {
        all.extend((low..=3).map(|high| (low, high)));
    }
    for &(a, b) in &all {
        for &(c, d) in &all {
            let of = |operation: fn(i64, i64) -> i64| {
                let results = (a..=b).flat_map(|x| (c..=d).map(move |y| operation(x, y)));
                between(results.clone().min().unwrap(), results.max().unwrap())
            };
            let left = between(a, b);
            let right = between(c, d);
            assert_eq!([left + right, left.plus(right).unwrap()], [of(|x, y| x + y); 2]);
            assert_eq!([left - right, left.minus(right).unwrap()], [of(|x, y| x - y); 2]);
            assert_eq!([left * right, left.times(right).unwrap()], [of(|x, y| x * y); 2]);
        }
    }
}

#[test]
fn an_open_side_stays_open() {
    let from_two = Interval::from_ends(Some(Ratio::whole(2)), None);
    assert_eq!(between(1, 3) - from_two, Interval::from_ends(None, Some(Ratio::ONE)));
    assert_eq!(from_two * between(-1, 1), Interval::ALL);
    assert_eq!(from_two.reciprocal(), exactly("0").hull(exactly("0.5")));
}

#[test]
fn too_many_digits_open_a_side_or_are_rounded_outwards() {
    let third = exactly("0.333333333333333");
    let other = exactly("0.777777777777777");
    assert_eq!((third * other).high_end(), None);
    let rounded = exactly("0.259259259259258").hull(exactly("0.259259259259259"));
    assert_eq!(third.times(other), Some(rounded));
    assert_eq!(third.over(between(0, 1)), None);
}
