//! Matches what the rules find with the errata that answer it.

use std::collections::{BTreeMap, HashMap, HashSet};

use panelspec_core::tables::Erratum;
use panelspec_core::{Named, Panel, Quantity, Ratio};

use super::fault::Fault;
use super::numbers::Numbers;
use crate::diagnostics::{Diagnostic, STALE, Span};
use crate::resolve::{Item, Resolved, WrittenErratum};
use crate::rule::Rule;

/// An erratum's claim to answer a rule. Places are the same in every reading, while an erratum
/// can change an id.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Claim {
    erratum: Span,
    item: Span,
    rule: &'static str,
}

/// How many of the results that one erratum answers are remembered.
const MOST_RESULTS: usize = 16;

/// The claims that have met a fault in some reading, each with the results of those faults.
#[derive(Default)]
pub(super) struct Upheld(HashMap<Claim, Vec<Quantity>>);

impl Upheld {
    fn claims<'a>(
        reading: &Resolved,
        written: &'a WrittenErratum,
    ) -> impl Iterator<Item = Claim> + use<'a> {
        let item = reading.place(&written.erratum.item.into());
        written.erratum.answers.iter().map(move |rule| Claim { erratum: written.span, item, rule })
    }

    /// What lint has worked out in the faults that `written` answers.
    pub(super) fn results(&self, reading: &Resolved, written: &WrittenErratum) -> Vec<Quantity> {
        let mut seen = HashSet::new();
        let claims = Self::claims(reading, written).filter(|claim| seen.insert(*claim));
        claims.filter_map(|claim| self.0.get(&claim)).flatten().copied().collect()
    }

    /// An error for each claim that has met no fault.
    pub(super) fn stale(&self, reading: &Resolved) -> Vec<Diagnostic> {
        let mut errors = Vec::new();
        let conditional = items_with_alternatives(reading.panel);
        for written in &reading.errata {
            for claim in Self::claims(reading, written) {
                // The first release held alternatives against each other, and needed an answer.
                let was_needed =
                    ONCE_ACROSS_ALTERNATIVES.iter().any(|rule| rule.name() == claim.rule)
                        && conditional.contains(written.erratum.item);
                if !self.0.contains_key(&claim) && !was_needed {
                    errors.push(stale(written, claim.rule));
                }
            }
        }
        errors
    }
}

const ONCE_ACROSS_ALTERNATIVES: [Rule; 4] =
    [Rule::Conflict, Rule::Total, Rule::Typical, Rule::Unreachable];

/// The ids of the rows that have alternatives, and of the timings that have such, with their rows.
fn items_with_alternatives(panel: &Panel) -> HashSet<String> {
    let rows = panel.rows().filter(|row| row.case.is_some());
    let mut ids: HashSet<_> = rows.map(|row| row.id.to_owned()).collect();
    for timing in panel.timings {
        if timing.rule_rows().any(|row| row.case.is_some()) {
            ids.insert(format!("timings.{}", timing.name));
            ids.extend(
                timing.rule_rows().chain(timing.rows.iter().copied()).map(|row| row.id.to_owned()),
            );
        }
    }
    ids
}

fn stale(written: &WrittenErratum, rule: &str) -> Diagnostic {
    let item = written.erratum.item;
    let mut message = format!("stale erratum: it answers `{rule}`, which finds nothing");
    let mut help = String::from("if a revision fixed the mistake, delete the erratum");
    if !written.numbers.is_empty() {
        message += " with its `numbers`";
        help += "; if it changed them, correct the `numbers` and the words";
    }
    Diagnostic::at(written.span, format!("{message} in `{item}`")).code(STALE).help(help)
}

/// The errata of one item that answer one rule with the same numbers.
#[derive(Default)]
struct Alike {
    /// Their places in the list of all errata.
    indices: Vec<usize>,
    /// How many faults they have answered.
    uses: usize,
}

/// The errata of one reading, to be found by a fault.
pub(super) struct Answers<'a> {
    reading: &'a Resolved,
    /// By the place of their item and by rule, then by their sorted numbers. The pins of a run
    /// share one place.
    errata: HashMap<(Span, &'static str), BTreeMap<Vec<Ratio>, Alike>>,
}

impl<'a> Answers<'a> {
    pub(super) fn of(reading: &'a Resolved) -> Self {
        let mut errata: HashMap<_, BTreeMap<_, Alike>> = HashMap::new();
        for (index, written) in reading.errata.iter().enumerate() {
            let mut numbers = written.numbers.clone();
            numbers.sort();
            let claims: HashSet<_> = Upheld::claims(reading, written).collect();
            for claim in claims {
                let by_numbers = errata.entry((claim.item, claim.rule)).or_default();
                by_numbers.entry(numbers.clone()).or_default().indices.push(index);
            }
        }
        Self { reading, errata }
    }

    /// The first erratum that answers `fault`. The claims of all that do are upheld.
    pub(super) fn answer(
        &mut self,
        items: &[Item],
        fault: &dyn Fault,
        upheld: &mut Upheld,
    ) -> Option<Erratum> {
        let rule = fault.rule().name();
        let mut numbers = None;
        let mut first = None;
        for item in items {
            let item = self.reading.place(item);
            let Some(by_numbers) = self.errata.get_mut(&(item, rule)) else { continue };
            let numbers = numbers.get_or_insert_with(|| Numbers::of(fault));
            let mut earliest = None;
            for listed in matching(by_numbers, numbers) {
                let Some(alike) = by_numbers.get_mut(&listed) else { continue };
                earliest = alike.indices.first().copied().into_iter().chain(earliest).min();
                alike.uses += 1;
                if alike.uses <= MOST_RESULTS {
                    for &index in &alike.indices {
                        let claim = Claim { erratum: self.reading.errata[index].span, item, rule };
                        upheld.0.entry(claim).or_default().extend(&numbers.results);
                    }
                }
            }
            first = first.or(earliest);
        }
        Some(self.reading.errata[first?].erratum)
    }
}

/// The lists that `numbers` include. Only those that start with one of them are tried.
fn matching(lists: &BTreeMap<Vec<Ratio>, Alike>, numbers: &Numbers) -> Vec<Vec<Ratio>> {
    let mut found = vec![Vec::new()];
    let starts: HashSet<_> = numbers.values.iter().chain(&numbers.in_names).collect();
    for &start in starts {
        let from_start = lists.range(vec![start]..).map(|(list, _)| list);
        let candidates = from_start.take_while(|list| list.first() == Some(&start));
        found.extend(candidates.filter(|list| numbers.include(list)).cloned());
    }
    found
}
