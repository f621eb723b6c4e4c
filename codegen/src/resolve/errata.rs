//! Errata, and the rows that their reasons rest on.

use panelspec_core::tables::{Erratum, Row, Status};
use panelspec_core::{Named, Ratio, Unit};

use super::{Goal, Resolver, keep, keep_all, one_line, prose};
use crate::diagnostics::{Diagnostic, STALE, Span};
use crate::math::{Cell, Side};
use crate::written::{self, At, Text};

/// An erratum, with what only lint needs of it.
pub(crate) struct WrittenErratum {
    pub(crate) erratum: Erratum,
    pub(crate) span: Span,
    /// The numbers that a finding must have to be answered by it.
    pub(crate) numbers: Vec<Ratio>,
}

impl Resolver<'_> {
    pub(super) fn errata(
        &mut self,
        item: &'static str,
        errata: &[At<written::Erratum>],
    ) -> &'static [Erratum] {
        keep_all(errata.iter().map(|written| self.erratum(item, written)))
    }

    fn erratum(&mut self, item: &'static str, written: &At<written::Erratum>) -> Erratum {
        let rules = written.answers.iter().filter_map(|rule| self.word(rule));
        let erratum = Erratum {
            item,
            answers: keep_all(rules.map(Named::name)),
            printed: one_line(&written.printed.0),
            used: one_line(&written.used.0),
            why: prose(&written.why),
            status: self.word(&written.status).unwrap_or(Status::Settled),
            ..Erratum::BLANK
        };
        let numbers = written.numbers.iter().filter_map(|text| self.amount(text, Unit::One));
        let numbers = numbers.collect();
        self.resolved.errata.push(WrittenErratum { erratum, span: written.span, numbers });
        if matches!(self.goal, Goal::Use { .. }) {
            self.premises.extend(written.rests_on.iter().cloned());
        }
        erratum
    }

    /// Holds what errata quote under `rests_on` against the rows, once all are known.
    pub(super) fn check_premises(&mut self) {
        for (id, quoted) in std::mem::take(&mut self.premises) {
            let row = self.rows.get(id.as_str()).copied();
            let Some((row, entry)) = row.zip(self.index.by_id(id.as_str())) else {
                if !self.document.unread.is_empty() {
                    continue;
                }
                self.errors.push(stale(&id, format!("it rests on `{id}`, but no row has that id")));
                continue;
            };
            let limits = self.quoted_cells([&quoted.min, &quoted.typ, &quoted.max], entry);
            let then = keep(Row { limits, ..*row });
            let columns = [
                (&quoted.min, then.limits.min.as_ref(), Side::Min.cell(row)),
                (&quoted.typ, then.limits.typ.as_ref(), Cell::typical(row)),
                (&quoted.max, then.limits.max.as_ref(), Side::Max.cell(row)),
            ];
            for (text, bound, now) in columns {
                let Some(text) = text else { continue };
                let quoted = bound.map(|bound| Cell { row: then, bound });
                let is_same = match (quoted, now) {
                    (Some(quoted), Some(now)) => quoted.is_same_as(now),
                    (quoted, now) => quoted.is_none() && now.is_none(),
                };
                if !is_same {
                    let now = now.map_or("empty".into(), |now| now.to_string());
                    let cause = format!("it rests on {text} in `{id}`, but that cell is {now}");
                    self.errors.push(stale(text, cause));
                }
            }
        }
    }
}

fn stale(text: &Text, cause: String) -> Diagnostic {
    let error = Diagnostic::at(text.span, format!("stale erratum: {cause}")).code(STALE);
    error.help("see whether its `why` still holds, and correct that and `rests_on`")
}
