//! Matches what the rules find with the errata that answer it.

use std::collections::{HashMap, HashSet};

use panelspec_core::tables::Erratum;
use panelspec_core::{Named, Ratio};

use super::{Fault, Finding, faults};
use crate::diagnostics::{Diagnostic, STALE, Source, Span};
use crate::resolve::{Resolved, WrittenErratum};

/// What lint makes of a spec.
pub(crate) struct Review {
    pub(crate) findings: Vec<Finding>,
    pub(crate) errors: Vec<Diagnostic>,
    /// Where the errata are that answer a finding that has gone.
    pub(crate) stale: Vec<Span>,
    /// Whether correct code can be generated from the tables, whatever is unanswered.
    pub(crate) is_sound: bool,
}

/// An erratum's claim to answer a rule: where it is written, where its item is, and the rule.
/// Places are the same in every reading, while an erratum can change an id.
type Claim = (Span, Span, &'static str);

/// The errata of one reading, by the place of their item. The pins of a run share one.
struct Errata<'a> {
    reading: &'a Resolved,
    by_place: HashMap<Span, Vec<&'a WrittenErratum>>,
}

impl<'a> Errata<'a> {
    fn of(reading: &'a Resolved) -> Self {
        let mut errata = Self { reading, by_place: HashMap::new() };
        for entry in &reading.errata {
            errata.by_place.entry(errata.place(entry.erratum.item)).or_default().push(entry);
        }
        errata
    }

    fn place(&self, item: &str) -> Span {
        self.reading.places.get(item).copied().unwrap_or_default()
    }

    /// The first erratum that answers `fault`. The claims of all that do are upheld.
    fn answer(&self, fault: &Fault, upheld: &mut HashSet<Claim>) -> Option<Erratum> {
        let (rule, mut first) = (fault.rule.name(), None);
        for place in fault.items.iter().map(|item| self.place(item)) {
            let errata = self.by_place.get(&place).into_iter().flatten();
            let answers = |written: &&&WrittenErratum| {
                written.erratum.answers.contains(&rule) && has_all(&fault.message, &written.numbers)
            };
            for WrittenErratum { erratum, span, .. } in errata.filter(answers) {
                upheld.insert((*span, place, rule));
                first = first.or(Some(*erratum));
            }
        }
        first
    }

    fn stale(&self, upheld: &HashSet<Claim>) -> impl Iterator<Item = Diagnostic> {
        self.reading.errata.iter().flat_map(move |WrittenErratum { erratum, span, numbers }| {
            let place = self.place(erratum.item);
            let gone = erratum.answers.iter();
            gone.filter(move |rule| !upheld.contains(&(*span, place, **rule))).map(|rule| {
                let such = if numbers.is_empty() { "" } else { " with its `numbers`" };
                let message = format!(
                    "stale erratum: it answers `{rule}`, which finds nothing{such} in `{}`",
                    erratum.item
                );
                let help = "if a revision fixed the mistake, delete the erratum";
                Diagnostic::at(*span, message).code(STALE).help(help)
            })
        })
    }
}

/// The numbers that stand as words in a finding, as written and as values.
fn numbers(message: &str) -> impl Iterator<Item = (&str, Ratio)> {
    let words = message.split(' ').map(|word| word.trim_end_matches([',', ':', ';']));
    words.filter_map(|word| Some((word, Ratio::parse(word).ok()?)))
}

/// Whether a finding has each number at least as often as it is listed.
fn has_all(message: &str, listed: &[Ratio]) -> bool {
    listed.iter().all(|number| {
        let found = numbers(message).filter(|(_, it)| it == number).count();
        found >= listed.iter().filter(|it| *it == number).count()
    })
}

/// Lints the printed reading, and the used one for what the errata leave or bring in.
/// `is_whole` is false if some item could not be read.
pub(crate) fn review(
    source: &Source,
    used: &Resolved,
    printed: Option<&Resolved>,
    is_whole: bool,
) -> Review {
    let mut review =
        Review { findings: Vec::new(), errors: Vec::new(), stale: Vec::new(), is_sound: is_whole };
    let (mut upheld, mut listed, mut refused) = (HashSet::new(), HashSet::new(), HashSet::new());
    let readings = printed.map(|printed| (printed, false)).into_iter().chain([(used, true)]);
    for (reading, is_used) in readings {
        let (errata, mut seen) = (Errata::of(reading), Vec::new());
        for fault in faults(reading) {
            if !is_whole && fault.rule.needs_every_item() && !fault.is_fatal {
                continue;
            }
            let (span, erratum) =
                (errata.place(&fault.items[0]), errata.answer(&fault, &mut upheld));
            let (stays, key) = (is_used && fault.is_fatal, (fault.rule, span));
            review.is_sound &= !stays;
            if (erratum.is_none() || stays) && !refused.contains(&key) {
                review.errors.push(refusal(&fault, span, erratum.is_some()));
            }
            if !listed.contains(&key) {
                let Fault { rule, mut items, message, .. } = fault;
                let (item, line) = (items.swap_remove(0), source.position(span).0);
                review.findings.push(Finding { rule, item, line, message, erratum });
            }
            seen.push((key, erratum.is_none()));
        }
        listed.extend(seen.iter().map(|(key, _)| *key));
        refused.extend(seen.iter().filter(|(_, is_refused)| *is_refused).map(|(key, _)| *key));
    }
    if is_whole {
        let stale: Vec<_> = Errata::of(used).stale(&upheld).collect();
        review.stale = stale.iter().filter_map(|error| error.span).collect();
        review.errors.extend(stale);
    }
    review.findings.sort_by_key(|finding| finding.line);
    review
}

fn refusal(fault: &Fault, span: Span, is_answered: bool) -> Diagnostic {
    let (rule, item) = (fault.rule, &fault.items[0]);
    let correction = "whose `used` is a map of the corrected keys";
    let advice = format!(
        "check the transcription; if it is as printed, give `{item}` an erratum with \
         `answers: [{rule}]`"
    );
    let help = match (is_answered, fault.is_fatal) {
        (true, _) => format!("generated code would be wrong: this needs an erratum {correction}"),
        (false, true) => format!("{advice}, {correction}"),
        (false, false) => {
            let mut seen = HashSet::new();
            let words = numbers(&fault.message).map(|(word, _)| word);
            match words.filter(|word| seen.insert(*word)).collect::<Vec<_>>().join(", ") {
                none if none.is_empty() => advice,
                numbers => format!("{advice} and `numbers: [{numbers}]`"),
            }
        }
    };
    Diagnostic::at(span, &fault.message).code(rule.name()).help(help)
}
