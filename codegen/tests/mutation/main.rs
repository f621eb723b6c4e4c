//! Changing any number in a spec changes a snapshot, or the spec is rejected.
//!
//! Each snapshot starts with a page's listing, which is made from the tables alone. So it is enough
//! to show that the listings are the snapshots' and that a mutant's listings differ.
//!
//! A mutant costs a reading of its whole spec, so a large spec is tried at evenly spaced numbers.
//! `MUTATE=st7789v` makes the ignored test try every number of the specs whose path has that text.

use std::fs;
use std::path::{Path, PathBuf};

use panelspec_codegen::{Draft, Spec};
use panelspec_core::Panel;
use panelspec_core::harness::Page;

fn root() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("..")
}

fn specs() -> Vec<(String, String)> {
    let paths = fs::read_dir(root().join("specs")).unwrap().map(|entry| entry.unwrap().path());
    let specs = paths.filter(|path| path.extension().is_some_and(|ending| ending == "yaml"));
    let specs: Vec<_> =
        specs.map(|path| (path.display().to_string(), fs::read_to_string(path).unwrap())).collect();
    assert!(!specs.is_empty());
    specs
}

fn listings(panel: &Panel) -> Vec<(String, String)> {
    Page::all(panel).into_iter().map(|page| (page.name(panel), page.listing(panel))).collect()
}

/// What lint says, which has a snapshot too. Only this shows a value under `also`.
fn findings(spec: &[u8]) -> Vec<String> {
    let draft = Draft::parse("spec", spec).unwrap();
    draft.findings().iter().chain(draft.advice()).map(|finding| finding.message.clone()).collect()
}

/// Where each number outside comments ends. `3.60` is two numbers, so both parts are tried.
fn last_digits(spec: &str) -> Vec<usize> {
    let (mut places, mut start) = (Vec::new(), 0);
    for line in spec.split_inclusive('\n') {
        let is_digit = |index: usize| line.as_bytes().get(index).is_some_and(u8::is_ascii_digit);
        if !line.trim_start().starts_with('#') {
            places.extend(
                (0..line.len())
                    .filter(|&index| is_digit(index) && !is_digit(index + 1))
                    .map(|index| start + index),
            );
        }
        start += line.len();
    }
    places
}

/// Tries at most `most` numbers. Returns how many mutants were rejected, and how many changed a page.
fn mutate(name: &str, spec: &str, most: usize) -> (usize, usize) {
    let original = listings(Spec::parse(name, spec.as_bytes()).unwrap().panel());
    let (mut rejected, mut changed, mut survivors) = (0, 0, Vec::new());
    let places = last_digits(spec);
    let stride = places.len().div_ceil(most);
    for place in places.into_iter().step_by(stride) {
        let mut mutant = spec.as_bytes().to_vec();
        // 0 and 1 swap, as do 2 and 3 and so on, so that a binary number stays one.
        mutant[place] ^= 1;
        match Spec::parse(name, &mutant) {
            Err(_) => rejected += 1,
            Ok(read) if listings(read.panel()) != original => changed += 1,
            Ok(_) if findings(&mutant) != findings(spec.as_bytes()) => changed += 1,
            Ok(_) => survivors.push(format!(
                "{name}:{}: ...{}",
                spec[..place].lines().count(),
                spec[..=place].lines().last().unwrap()
            )),
        }
    }
    assert!(survivors.is_empty(), "these numbers can change unnoticed:\n{}", survivors.join("\n"));
    (rejected, changed)
}

fn mutate_all(specs: Vec<(String, String)>, most: usize) {
    std::thread::scope(|scope| {
        for (name, spec) in specs {
            scope.spawn(move || {
                let (rejected, changed) = mutate(&name, &spec, most);
                println!("{name}: {rejected} mutants rejected, {changed} changed a snapshot");
                assert!(changed > 0, "every mutant of {name} was rejected, which shows nothing");
            });
        }
    });
}

#[test]
fn every_listing_is_in_its_snapshot() {
    for (name, spec) in specs() {
        for (page, listing) in listings(Spec::parse(&name, spec.as_bytes()).unwrap().panel()) {
            let snapshot = fs::read_to_string(
                root().join(format!("conformance/snapshots/harness/{page}.snap")),
            )
            .unwrap();
            assert!(snapshot.contains(listing.trim_end()), "{page} is not what its spec says");
        }
    }
}

#[test]
fn a_sample_of_numbers_cannot_change_unnoticed() {
    mutate_all(specs(), 12);
}

/// The invented controller has every key of one, and is small enough to try whole.
#[test]
fn no_number_of_a_controller_can_change_unnoticed() {
    let spec = include_str!("../../../docs/examples/controller/kc128.yaml");
    mutate_all(vec![("kc128.yaml".into(), spec.into())], usize::MAX);
}

#[test]
#[ignore = "takes minutes"]
fn many_numbers_cannot_change_unnoticed() {
    let mut specs = specs();
    let Ok(chosen) = std::env::var("MUTATE") else { return mutate_all(specs, 500) };
    specs.retain(|(path, _)| path.contains(&chosen));
    assert!(!specs.is_empty(), "no spec has `{chosen}` in its path");
    mutate_all(specs, usize::MAX);
}
