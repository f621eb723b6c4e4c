//! How many typing slips in the cells of the five specs lint notices. docs/lint.md has the figures.

use std::collections::BTreeMap;
use std::fs;
use std::ops::Range;

use panelspec_codegen::Spec;
use panelspec_codegen::lint::Rule;
use proptest::prelude::Rng;
use proptest::test_runner::{RngAlgorithm, TestRng};

use crate::released::{FROZEN, released};
use crate::root;

const SLIPS_PER_KIND_AND_SPEC: usize = 20;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Slip {
    WrongDigit,
    SwappedDigits,
    DoubledDigit,
    /// A digit or the decimal point.
    Dropped,
    /// The next larger or smaller prefix.
    WrongUnit,
}

/// Where the values of the `keys` are that `is_part` spells, outside errata.
fn places(text: &str, keys: &[&str], is_part: fn(char) -> bool) -> Vec<Range<usize>> {
    let mut places = Vec::new();
    for key in keys {
        for (at, _) in text.match_indices(key) {
            let line = text[..at].rsplit('\n').next().unwrap();
            let start = at + key.len();
            let length = text[start..].find(|char| !is_part(char)).unwrap();
            if length > 0 && !["printed:", "used:", "other:"].iter().any(|key| line.contains(key)) {
                places.push(start..start + length);
            }
        }
    }
    places
}

fn mistyped(word: &str, slip: Slip, pick: usize) -> Option<String> {
    let mut chars: Vec<_> = word.chars().collect();
    let at = pick % chars.len();
    match slip {
        Slip::WrongDigit => {
            chars[at] =
                char::from_digit((chars[at].to_digit(10)? + 1 + (pick / 64 % 9) as u32) % 10, 10)?
        }
        Slip::SwappedDigits if chars.get(at..at + 2)?.iter().all(char::is_ascii_digit) => {
            chars.swap(at, at + 1)
        }
        Slip::DoubledDigit if chars[at].is_ascii_digit() => chars.insert(at, chars[at]),
        Slip::Dropped if chars.len() > 1 => drop(chars.remove(at)),
        Slip::WrongUnit => {
            let pairs = [
                ("ns", "us"),
                ("ms", "s"),
                ("mV", "V"),
                ("uA", "mA"),
                ("kHz", "MHz"),
                ("um", "mm"),
                ("mW", "W"),
            ];
            let other = |&(a, b): &(&'static str, &'static str)| {
                [(a, b), (b, a)].into_iter().find(|pair| pair.0 == word)
            };
            return Some(pairs.iter().find_map(other)?.1.into());
        }
        _ => return None,
    }
    let typed: String = chars.into_iter().collect();
    // A slip that keeps the value, as 3.30 for 3.3 does, is none.
    (typed.parse::<f64>().ok()? != word.parse::<f64>().ok()?).then_some(typed)
}

#[test]
#[ignore = "takes a minute"]
fn advice_notices_slips_that_contradictions_do_not() {
    let mut random = TestRng::from_seed(RngAlgorithm::ChaCha, &[1; 32]);
    let mut texts = ["a025cn05", "a050ftt04", "a201sn01", "m255uw02"].map(released).to_vec();
    texts.push(fs::read_to_string(root().join(FROZEN)).unwrap());
    // For each kind: how many were tried, noticed by the first release's rules, and noticed by all.
    let mut counts: BTreeMap<Slip, [usize; 3]> = BTreeMap::new();
    for text in &texts {
        let known = Spec::parse("spec", text.as_bytes()).unwrap().advice().to_vec();
        let cells = places(text, &[" min: ", " typ: ", " max: ", " fixed: "], |char| {
            char.is_ascii_digit() || char == '.'
        });
        let units = places(text, &[" unit: "], char::is_alphabetic);
        for slip in [
            Slip::WrongDigit,
            Slip::SwappedDigits,
            Slip::DoubledDigit,
            Slip::Dropped,
            Slip::WrongUnit,
        ] {
            let places = if slip == Slip::WrongUnit { &units } else { &cells };
            let mut left = SLIPS_PER_KIND_AND_SPEC;
            while left > 0 {
                let place = places[random.next_u32() as usize % places.len()].clone();
                let Some(typed) = mistyped(&text[place.clone()], slip, random.next_u32() as usize)
                else {
                    continue;
                };
                left -= 1;
                let mut slipped = text.clone();
                slipped.replace_range(place, &typed);
                let [tried, before, after] = counts.entry(slip).or_default();
                *tried += 1;
                let Ok(spec) = Spec::parse("spec", slipped.as_bytes()) else {
                    *before += 1;
                    *after += 1;
                    continue;
                };
                let mut new = spec.advice().to_vec();
                new.retain(|advice| {
                    !known.iter().any(|old| (old.rule, old.line) == (advice.rule, advice.line))
                });
                *before += usize::from(new.iter().any(|advice| advice.rule == Rule::Unreachable));
                *after += usize::from(!new.is_empty());
            }
        }
    }
    println!("{counts:?}");
    let total = |column: usize| counts.values().map(|counts| counts[column]).sum::<usize>();
    assert_eq!([0, 1, 2].map(total), [500, 302, 338], "update docs/lint.md");
}
