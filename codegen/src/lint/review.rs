//! Runs the rules on the readings of a spec, and sorts what they find into findings, advice and errors.

use std::collections::HashSet;

use panelspec_core::Named;
use panelspec_core::tables::Erratum;

use super::answers::{Answers, Upheld};
use super::fault::{Fault, Faults};
use super::numbers::Numbers;
use super::subject::Subject;
use super::{Finding, advice, contradictions};
use crate::diagnostics::{Diagnostic, Source, Span};
use crate::resolve::{Item, Resolved};
use crate::rule::Rule;

/// How many findings, pieces of advice and refusals are kept, of each. The rest are still judged.
const MOST_KEPT: usize = 10_000;

/// Whether every item of a spec could be read.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Completeness {
    Whole,
    Partial,
}

/// What lint makes of a spec.
#[derive(Default)]
pub(crate) struct Review {
    /// The contradictions, and the advice that errata answer.
    pub(crate) findings: Vec<Finding>,
    /// The advice that no erratum answers.
    pub(crate) advice: Vec<Finding>,
    pub(crate) errors: Vec<Diagnostic>,
    /// Where the errata are that answer a finding that has gone.
    pub(crate) stale: HashSet<Span>,
    /// Whether code generated from the tables as used would be wrong, whatever errata say.
    pub(crate) has_fatal_fault: bool,
}

impl Review {
    /// Lints the printed reading, if errata make it differ, and then the used one for what the
    /// errata leave or bring in.
    pub(crate) fn of(
        source: &Source,
        printed: Option<&Resolved>,
        used: &Resolved,
        completeness: Completeness,
    ) -> Self {
        let mut reviewer = Reviewer {
            source,
            completeness,
            review: Self::default(),
            upheld: Upheld::default(),
            listed: HashSet::new(),
            refused: HashSet::new(),
        };
        if let Some(printed) = printed {
            reviewer.lint(printed, Stage::Printed);
        }
        reviewer.lint(used, Stage::Used);
        let mut review = reviewer.review;
        if completeness == Completeness::Whole {
            let stale = reviewer.upheld.stale(used);
            review.stale = stale.iter().filter_map(|error| error.span).collect();
            review.errors.extend(stale);
        }
        review.findings.sort_by_key(|finding| finding.line);
        review.advice.sort_by_key(|finding| finding.line);
        review
    }
}

/// Whether code generated from these tables would be wrong.
pub(crate) fn has_fatal_fault(reading: &Resolved) -> bool {
    let mut is_found = false;
    let mut take = |_: &[Item], fault: &dyn Fault| is_found |= fault.is_fatal();
    contradictions::check(&Subject::of(reading), &mut Faults(&mut take));
    is_found
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Stage {
    Printed,
    Used,
}

struct Reviewer<'a> {
    source: &'a Source,
    completeness: Completeness,
    review: Review,
    upheld: Upheld,
    /// The rules and places that the printed reading has a finding for, so as not to repeat it.
    listed: HashSet<(Rule, Span)>,
    /// Those of them that are unanswered.
    refused: HashSet<(Rule, Span)>,
}

/// A fault, with where it is shown and what answers it.
struct Judged<'a> {
    fault: &'a dyn Fault,
    item: &'a Item,
    span: Span,
    erratum: Option<Erratum>,
}

impl Reviewer<'_> {
    fn lint(&mut self, reading: &Resolved, stage: Stage) {
        let subject = Subject::of(reading);
        let mut answers = Answers::of(reading);
        self.run(reading, stage, &mut answers, |faults| {
            contradictions::check(&subject, faults);
            advice::check(&subject, faults);
        });
        // This rule looks at what the others have found.
        let errata = reading.errata.iter();
        let results: Vec<_> = errata.map(|written| self.upheld.results(reading, written)).collect();
        self.run(reading, stage, &mut answers, |faults| {
            advice::reasons_current::check(&subject, &results, faults);
        });
    }

    fn run(
        &mut self,
        reading: &Resolved,
        stage: Stage,
        answers: &mut Answers,
        checks: impl FnOnce(&mut Faults),
    ) {
        checks(&mut Faults(&mut |items, fault| {
            let is_partial = self.completeness == Completeness::Partial;
            if is_partial && fault.rule().needs_every_item() && !fault.is_fatal() {
                return;
            }
            let Some(item) = items.first() else { return };
            let erratum = answers.answer(items, fault, &mut self.upheld);
            self.take(&Judged { fault, item, span: reading.place(item), erratum }, stage);
        }));
    }

    fn take(&mut self, judged: &Judged, stage: Stage) {
        let rule = judged.fault.rule();
        let review = &mut self.review;
        if rule.is_advice() && judged.erratum.is_none() {
            // What an erratum has corrected needs no advice.
            if stage == Stage::Used && review.advice.len() < MOST_KEPT {
                review.advice.push(judged.finding(self.source));
            }
            return;
        }
        let key = (rule, judged.span);
        let stays_fatal = stage == Stage::Used && judged.fault.is_fatal();
        review.has_fatal_fault |= stays_fatal;
        let is_repeated = |seen: &mut HashSet<_>| match stage {
            Stage::Printed => {
                seen.insert(key);
                false
            }
            Stage::Used => seen.contains(&key),
        };
        let is_refused = judged.erratum.is_none() || stays_fatal;
        if is_refused && review.errors.len() < MOST_KEPT && !is_repeated(&mut self.refused) {
            let error = Diagnostic::at(judged.span, judged.fault.to_string());
            review.errors.push(error.code(rule.name()).help(judged.help()));
        }
        if review.findings.len() < MOST_KEPT && !is_repeated(&mut self.listed) {
            review.findings.push(judged.finding(self.source));
        }
    }
}

impl Judged<'_> {
    fn finding(&self, source: &Source) -> Finding {
        Finding {
            rule: self.fault.rule(),
            item: self.item.to_string(),
            line: source.line(self.span),
            message: self.fault.to_string(),
            numbers: Numbers::of(self.fault).values,
            erratum: self.erratum,
            help: self.erratum.is_none().then(|| self.help()),
        }
    }

    fn help(&self) -> String {
        const CORRECTION: &str = "whose `used` is a map of the corrected keys";
        let Self { fault, item, .. } = self;
        let rule = fault.rule();
        if self.erratum.is_some() {
            return format!("generated code would be wrong: this needs an erratum {CORRECTION}");
        }
        if rule == Rule::Why {
            return "correct the `why`, and add the result to `numbers`".into();
        }
        let give = if rule.is_advice() { "you may give" } else { "give" };
        let help = format!(
            "check the transcription; if it is as printed, {give} `{item}` an erratum with \
             `answers: [{rule}]`"
        );
        match Numbers::of(*fault).as_list() {
            _ if fault.is_fatal() => format!("{help}, {CORRECTION}"),
            none if none.is_empty() => help,
            numbers => format!("{help} and `numbers: [{numbers}]`"),
        }
    }
}
