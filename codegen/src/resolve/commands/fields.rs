//! The fields of a command: those of a register, with resets by kind and forbidden codes.

use panelspec_core::Named;
use panelspec_core::tables::{Bits, Field, ResetKind, ResetValue, Role};

use crate::diagnostics::Diagnostic;
use crate::resolve::Resolver;
use crate::written::{self, At, Pairs, RegisterField, Resets, Text, TextOr};

/// What each kind of reset does to a value, in the order of [`ResetKind`].
pub(super) type ResetValues = [ResetValue; 3];

/// The keys that a field shares with those of a register. `bits` are its own if it gives none.
pub(super) fn as_of_register(
    field: &At<written::Parameter>,
    name: &Text,
    bits: Option<Text>,
) -> At<RegisterField> {
    let role = field.role.as_ref().and_then(|role| Role::from_name(role.text.as_str()));
    let at_one = role.filter(|role| role.is_switch()).map(|_| Text::new(field.span, "1"));
    let item = RegisterField {
        name: name.clone(),
        about: field.about.clone(),
        bits: field.bits.clone().or(bits),
        joins: field.joins.clone(),
        role: field.role.clone(),
        active: field.active.clone().or(at_one),
        unit: field.unit.clone(),
        codes: field.codes.clone(),
        values: field.values.clone(),
        scale: field.scale.clone(),
        limit: field.limit.clone(),
        // These are read as a command has them.
        reset: None,
        when: Pairs::default(),
        also: Vec::new(),
        errata: Vec::new(),
        // A command has none of these.
        access: None,
        immediate: false,
        ignored_in: Vec::new(),
    };
    At { span: field.span, item }
}

/// Puts what the resets do to the code of `field` into what they do to its parameter.
pub(super) fn merge(whole: &mut ResetValues, field: &Field, own: &ResetValues) {
    for (whole, own) in whole.iter_mut().zip(own) {
        let put = |bits: u32, code: u32| bits & !field.mask() | Bits::scatter(field.bits, code);
        *whole = ResetValue {
            value: put(whole.value, own.value),
            known: put(whole.known, own.known),
            kept: put(whole.kept, own.kept),
        };
    }
}

impl Resolver<'_> {
    /// The resets of a value whose highest code is `most`. One at power on that is beyond it is
    /// left to lint, so that an erratum can answer it.
    pub(super) fn resets(&mut self, written: &TextOr<Resets>, most: u32) -> Option<ResetValues> {
        let texts = match written {
            TextOr::Text(text) => [Some(text); 3],
            TextOr::Long(each) => [&each.power, &each.hardware, &each.software].map(Option::as_ref),
        };
        let mut all = [ResetValue::UNKNOWN; 3];
        for (&kind, text) in ResetKind::ALL.iter().zip(texts) {
            let Some(text) = text else { continue };
            let reset = self.reset(kind, text)?;
            if kind != ResetKind::Power && reset.value > most && reset != all[0] {
                return self.fail(text.span, format!("the reset `{text}` does not fit its bits"));
            }
            all[kind as usize] = reset;
        }
        Some(all)
    }

    fn reset(&mut self, kind: ResetKind, text: &Text) -> Option<ResetValue> {
        match text.as_str() {
            "unknown" => Some(ResetValue::UNKNOWN),
            "kept" if kind == ResetKind::Power => {
                let error = Diagnostic::at(text.span, "nothing is `kept` at power on");
                self.report(error.help("write a map, as in `{power: 0, software: kept}`"))
            }
            "kept" => Some(ResetValue { kept: u32::MAX, ..ResetValue::UNKNOWN }),
            _ => {
                let pattern = self.pattern(text)?;
                Some(ResetValue { value: pattern.code, known: !pattern.dont_care, kept: 0 })
            }
        }
    }

    /// The runs of codes that `valid` leaves out or `forbidden` lists, in order and apart.
    pub(super) fn forbidden_runs(
        &mut self,
        written: &written::Parameter,
        field: &Field,
    ) -> Vec<(u32, u32)> {
        let mut forbidden = self.code_runs(&written.forbidden, field);
        let valid = self.code_runs(&written.valid, field);
        let mut next = valid.first().map(|_| 0);
        for (first, last) in valid {
            forbidden.extend(next.filter(|next| *next < first).map(|next| (next, first - 1)));
            next = last.checked_add(1).filter(|next| *next <= field.max_code());
        }
        forbidden.extend(next.map(|next| (next, field.max_code())));
        merged(forbidden)
    }

    fn code_runs(&mut self, texts: &[Text], field: &Field) -> Vec<(u32, u32)> {
        let mut runs = Vec::new();
        for text in texts {
            let run: Option<(u32, u32)> = self.run(text, 0, field.max_code());
            runs.extend(run.map(|(first, last)| (first.min(last), first.max(last))));
        }
        merged(runs)
    }
}

fn merged(mut runs: Vec<(u32, u32)>) -> Vec<(u32, u32)> {
    runs.sort_unstable();
    let mut apart: Vec<(u32, u32)> = Vec::new();
    for (first, last) in runs {
        match apart.last_mut() {
            Some(run) if first <= run.1.saturating_add(1) => run.1 = run.1.max(last),
            _ => apart.push((first, last)),
        }
    }
    apart
}
